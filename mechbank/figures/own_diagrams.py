"""A student's diagrams, as the numbers on their sheet make them.

Nothing here evaluates a step. The task's diagrams only say which answer stands where, so no key can get in.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from mechbank.grading.marks import AnswerMark, Verdict
from mechbank.solvers.diagrams import Diagram
from mechbank.solvers.formula.tree import ZERO, Expr, Name, split_sign
from mechbank.solvers.steps import Step
from mechbank.structures.laws import Law, ordinates_of
from mechbank.structures.member.layout import MemberLayout
from mechbank.variants.problem import Part


class Ordinate(NamedTuple):
    value: float | None = None
    """In the answer's unit; None where the sheet has no number."""
    mark: AnswerMark | None = None
    """None where the sheet does not ask for it."""

    @property
    def is_error(self) -> bool:
        """A carried answer is none."""
        return self.mark is not None and self.mark.verdict in (Verdict.WRONG, Verdict.SLIP)


class OwnPiece(NamedTuple):
    left: Ordinate
    right: Ordinate
    slopes: tuple[Ordinate, Ordinate] | None
    """Where the piece is curved, the student's Q, N or T at its ends."""
    place: Ordinate
    peak: Ordinate
    """The extremum: its distance from the left end in metres, and its ordinate."""


class DiagramFault(NamedTuple):
    """A place to point at: a broken law, or else a wrong answer."""

    stations: tuple[int, ...]
    """One station, or the two ends of a segment. A frame has no stations, and its fault is found by `mark`."""
    law: Law | None
    mark: AnswerMark | None
    """The wrong answer there. With none, the law is broken by an error that was made earlier."""


@dataclass(frozen=True)
class OwnDiagram:
    diagram: Diagram
    pieces: Sequence[OwnPiece]
    faults: Sequence[DiagramFault]
    """From left to right."""


def own_diagrams(part: Part, marks: Mapping[str, AnswerMark], broken_laws: Sequence[Law]) -> list[OwnDiagram]:
    """Those in which the student wrote at least one ordinate. `marks` are by the answers' names."""
    is_frame = part.layout is not None and part.layout.scheme.kind == "frame"
    if not is_frame and not isinstance(part.layout, MemberLayout):
        return []
    found = []
    slopes: list[tuple[Ordinate, Ordinate]] = []
    for diagram, sources in _sources(part):
        rows = [[_ordinate(source, marks) for source in row] for row in sources]
        if diagram.kind in ("shear", "axial"):
            slopes = [(row[0], row[1]) for row in rows]
        pieces = []
        for n, (left, right, place, peak) in enumerate(rows):
            piece = diagram.pieces[n]
            is_settled = diagram.kind != "shear" and piece.follows_end_slopes
            own_slopes = slopes[n] if piece.inner and is_settled else (Ordinate(), Ordinate())
            pieces.append(OwnPiece(left, right, own_slopes if piece.inner else None, place, peak))
        if any(ordinate.mark and ordinate.value is not None for row in rows for ordinate in row):
            law = next((law for law in broken_laws if law.diagram == diagram), None)
            found.append(OwnDiagram(diagram, pieces, _faults(pieces, law)))
    return found


class _Answer(NamedTuple):
    name: str
    sign: int
    """Round a frame's corner, a moment may go on with the other sign."""


_Source = _Answer | Ordinate
"""An answer, or an ordinate that is the same on every sheet."""


@lru_cache(maxsize=512)
def _sources(part: Part) -> list[tuple[Diagram, list[list[_Source]]]]:
    """For each segment of each diagram: its two ends, then the place and the size of its extremum."""
    steps = {step.name: step for step in part.steps}
    found = []
    for diagram in part.diagrams:
        if not isinstance(diagram, Diagram) or not diagram.kind:
            continue
        rows: list[list[_Source]] = []
        for piece, ends in zip(diagram.pieces, ordinates_of(diagram, part.steps), strict=True):
            left, right = (_source(end, steps) for end in ends)
            # These are asked once a station, and a zero on the other side of it would give that answer away.
            if rows and diagram.kind in ("plane", "resultant"):
                left = rows[-1][1]
            extremum = [_source(value, steps) for value in piece.peaks[0]] if piece.peaks else [Ordinate(), Ordinate()]
            rows.append([left, right, *extremum])
        found.append((diagram, rows))
    return found


def _source(ordinate: Expr, steps: Mapping[str, Step], sign: int = 1) -> _Source:
    if ordinate == ZERO:
        return Ordinate(0.0)
    step = steps.get(ordinate.name) if isinstance(ordinate, Name) else None
    if step and step.asked:
        return _Answer(step.name, sign)
    if not step or not step.obvious:
        return Ordinate()
    own_sign, repeated = split_sign(step.formula)
    return _source(repeated, steps, sign * own_sign) if isinstance(repeated, Name) else Ordinate(0.0)


def _ordinate(source: _Source, marks: Mapping[str, AnswerMark]) -> Ordinate:
    if isinstance(source, Ordinate):
        return source
    mark = marks[source.name]
    if mark.answer is None or mark.answer.says_none or mark.answer.value is None:
        return Ordinate(None, mark)
    return Ordinate(source.sign * mark.answer.value, mark)


def _faults(pieces: Sequence[OwnPiece], law: Law | None) -> list[DiagramFault]:
    """The first broken law; and the first wrong answer, unless the law already points at it."""
    first = next(_wrong_answers(pieces), None)
    if law is None:
        return [first] if first else []
    wrong = [ordinate.mark for ordinate in _bound_by(law, pieces) if ordinate.is_error]
    faults = [DiagramFault(law.stations, law, wrong[0] if wrong else None)]
    if first and not any(mark is first.mark for mark in wrong):
        faults.append(first)
    return sorted(faults, key=lambda fault: fault.stations)


def _wrong_answers(pieces: Sequence[OwnPiece]) -> Iterator[DiagramFault]:
    for n, piece in enumerate(pieces):
        segment = (n, n + 1)
        start = segment if piece.left.mark is piece.right.mark else (n,)
        in_order = ((piece.left, start), (piece.place, segment), (piece.peak, segment), (piece.right, (n + 1,)))
        for ordinate, stations in in_order:
            if ordinate.is_error:
                yield DiagramFault(stations, None, ordinate.mark)


def _bound_by(law: Law, pieces: Sequence[OwnPiece]) -> list[Ordinate]:
    station = law.stations[0]
    if len(law.stations) == 2:
        return [pieces[station].left, pieces[station].right]
    before = [pieces[station - 1].right] if station else []
    after = [pieces[station].left] if station < len(pieces) else []
    return before + after
