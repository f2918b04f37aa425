"""What any true set of reactions and diagrams obeys, written in the names of the answers.

A student's own numbers can be put into these, to find where they go wrong with no look at the key.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from mechbank.inputs.names import unprefixed
from mechbank.inputs.units import KN
from mechbank.language import Text, phrase
from mechbank.solvers.diagrams import Diagram, Piece
from mechbank.solvers.formula.tree import ZERO, Expr, Name
from mechbank.solvers.steps import Step
from mechbank.structures.scheme import SolvedPart

Ends = tuple[Expr, Expr]


@dataclass(frozen=True, eq=False)
class Law:
    id: str
    """With ``law_`` before it, the key of the phrase that words a breach."""
    terms: tuple[Expr, ...]
    """They add up to zero."""
    diagram: Diagram | None = None
    stations: tuple[int, ...] = ()
    """Where it holds: at one station, or between two. Segment n runs from station n − 1 to station n."""
    subject: str = ""
    """The joint or the bar that it is about."""

    @cached_property
    def breach(self) -> Text:
        """What is wrong on a sheet that breaks it."""
        if self.diagram is None:
            return phrase(f"law_{self.id}", name=self.subject)
        key = self.id
        if self.id == "closes":
            key = "closes_right" if self.stations[0] else "closes_left"
        load = phrase("law_load_force" if self.diagram.unit == KN else "law_load_couple")
        before = self.stations[0]
        return phrase(f"law_{key}", symbol=self.diagram.symbol, before=before, after=before + 1, load=load)


@dataclass(frozen=True)
class Curve:
    """A segment under a distributed load, where a diagram has an extremum if the one above it changes sign."""

    diagram: Diagram
    index: int
    """Among the diagram's pieces."""
    length: Expr
    slopes: Ends
    """Q at both ends for the M diagram; N or T for the displacements."""
    place: str
    peak: str
    """The names of the extremum's two steps; empty where the key has none."""

    @property
    def piece(self) -> Piece:
        return self.diagram.pieces[self.index]


def ordinates_of(diagram: Diagram, steps: Sequence[Step]) -> list[Ends]:
    """For each segment. An ordinate that is always zero is a name only where the sheet asks for it."""
    asked = {unprefixed(step.name): step.name for step in steps if step.asked}

    def named(value: Expr, n: int, end: str) -> Expr:
        name = asked.get(f"{diagram.name}_{n}{end}") or asked.get(f"{diagram.name}_{n}")
        return Name(name) if value == ZERO and name else value

    return [(named(piece.left, n, "L"), named(piece.right, n, "R")) for n, piece in enumerate(diagram.pieces, start=1)]


def diagrams_in(part: SolvedPart) -> list[Diagram]:
    return [drawing for drawing in part.diagrams if isinstance(drawing, Diagram)]


def curves_of(part: SolvedPart) -> list[Curve]:
    found = []
    slopes: list[Ends] = []
    for diagram in diagrams_in(part):
        if diagram.kind in ("shear", "axial"):
            slopes = ordinates_of(diagram, part.steps)
        if diagram.kind not in ("moment", "displacement") or not part.layout:
            continue
        for index, (length, piece, ends) in enumerate(zip(part.layout.lengths, diagram.pieces, slopes, strict=True)):
            if piece.inner and piece.follows_end_slopes:
                place, peak = (_name_of(each) for each in piece.peaks[0]) if piece.peaks else ("", "")
                found.append(Curve(diagram, index, length, ends, place, peak))
    return found


def _name_of(expr: Expr) -> str:
    return expr.name if isinstance(expr, Name) else ""
