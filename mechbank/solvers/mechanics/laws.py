"""What any true set of reactions and diagrams obeys, written in the names of the answers.

A student's own numbers can be put into these, to find where they go wrong with no look at the key.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from mechbank.inputs.units import KN
from mechbank.language import Text, phrase
from mechbank.solvers.diagrams import Diagram, Drawing
from mechbank.solvers.formula.tree import ZERO, Expr, Name, terms_of, total
from mechbank.solvers.mechanics.layout import Layout, Segment
from mechbank.solvers.mechanics.rod import axial_sum
from mechbank.solvers.mechanics.scheme import Couple, Distributed, Force, Load
from mechbank.solvers.mechanics.statics import Reaction, moment_sum, vertical_sum
from mechbank.solvers.steps import Step

LawId = Literal["forces_balance", "moments_balance", "no_jump", "jump", "closes", "level", "slope", "area", "plane"]
Ends = tuple[Expr, Expr]


@dataclass(frozen=True, eq=False)
class Law:
    id: LawId
    terms: tuple[Expr, ...]
    """They add up to zero."""
    diagram: Diagram | None = None
    stations: tuple[int, ...] = ()
    """Where it holds: at one station, or between two. Segment n runs from station n − 1 to station n."""

    @cached_property
    def breach(self) -> Text:
        """What is wrong on a sheet that breaks it."""
        if self.diagram is None:
            return phrase(f"law_{self.id}")
        key: str = self.id
        if self.id == "closes":
            key = "closes_right" if self.stations[0] else "closes_left"
        load = phrase("law_load_force" if self.diagram.unit == KN else "law_load_couple")
        before = self.stations[0]
        return phrase(f"law_{key}", symbol=self.diagram.symbol, before=before, after=before + 1, load=load)


@dataclass(frozen=True)
class Curve:
    """A segment under a distributed load, where a diagram has an extremum if the one above it changes sign."""

    length: Expr
    slopes: Ends
    """Q at both ends for the M diagram; N or T for the displacements."""
    start: Expr
    place: str
    peak: str
    """The names of the extremum's two steps; empty where the key has none."""


def ordinates_of(diagram: Diagram, steps: Sequence[Step]) -> list[Ends]:
    """For each segment. An ordinate that is always zero is a name only where the sheet asks for it."""
    asked = {step.name.rpartition(".")[2]: step.name for step in steps if step.asked}

    def named(value: Expr, n: int, end: str) -> Expr:
        name = asked.get(f"{diagram.name}_{n}{end}") or asked.get(f"{diagram.name}_{n}")
        return Name(name) if value == ZERO and name else value

    return [(named(piece.left, n, "L"), named(piece.right, n, "R")) for n, piece in enumerate(diagram.pieces, start=1)]


def laws_of(
    layout: Layout, steps: Sequence[Step], reactions: Sequence[tuple[Reaction, Step]], drawings: Sequence[Drawing]
) -> list[list[Law]]:
    """The laws of equilibrium, and then each diagram's from left to right."""
    diagrams = [drawing for drawing in drawings if isinstance(drawing, Diagram)]
    loads = [*layout.scheme.loads, *(reaction.as_load(Name(step.name)) for reaction, step in reactions)]
    found = [list(_beam_balance(layout, loads))] if layout.scheme.kind == "beam" else []
    shears: list[Ends] = []
    for diagram in diagrams:
        ordinates = ordinates_of(diagram, steps)
        if diagram.kind == "shear":
            shears = ordinates
            found.append(list(_shear_laws(layout, loads, diagram, ordinates)))
        elif diagram.kind == "moment":
            found.append(list(_moment_laws(layout, loads, diagram, ordinates, shears)))
        elif diagram.kind == "axial":
            balance: LawId = "forces_balance" if layout.scheme.kind == "bar" else "moments_balance"
            found.append([Law(balance, terms_of(axial_sum(diagram.loads)))])
            found.append(list(_axial_laws(layout, diagram, ordinates)))
        elif diagram.kind == "plane":
            found.append(list(_plane_balance(diagram)))
            found.append(list(_plane_laws(layout, diagram, ordinates)))
    return [laws for laws in found if laws]


def _beam_balance(layout: Layout, loads: Sequence[Load]) -> Iterator[Law]:
    yield Law("forces_balance", terms_of(vertical_sum(loads)))
    yield Law("forces_balance", terms_of(total(load.fx for load in loads if isinstance(load, Force))))
    yield Law("moments_balance", terms_of(moment_sum(loads, layout.scheme.supports[0].x)))


def _plane_balance(diagram: Diagram) -> Iterator[Law]:
    yield Law("forces_balance", tuple(size for _, size in diagram.forces))
    yield Law("moments_balance", tuple(size * x for x, size in diagram.forces))


def _at(layout: Layout, loads: Sequence[Load], station: int) -> list[Load]:
    return [load for load in loads if not isinstance(load, Distributed) and load.x == layout.stations[station]]


def _spread_over(layout: Layout, loads: Sequence[Load], segment: Segment) -> Expr:
    """The resultant of the distributed loads on this segment."""
    covering = (load for load in loads if isinstance(load, Distributed) and layout.covers(load, segment))
    return total(load.size * segment.length for load in covering)


def _jump_law(diagram: Diagram, ordinates: Sequence[Ends], station: int, jump: Expr) -> Law:
    """Off the member every diagram is zero."""
    before = ordinates[station - 1][1] if station else ZERO
    after = ordinates[station][0] if station < len(ordinates) else ZERO
    law: LawId = "jump"
    if station in (0, len(ordinates)):
        law = "closes"
    elif jump == ZERO:
        law = "no_jump"
    return Law(law, (before, *terms_of(jump), -after), diagram, (station,))


def _force_laws(
    diagram: Diagram, ordinates: Sequence[Ends], jumps: Sequence[Expr], rises: Sequence[Expr]
) -> Iterator[Law]:
    for station, (left, right) in enumerate(ordinates):
        yield _jump_law(diagram, ordinates, station, jumps[station])
        law: LawId = "level" if rises[station] == ZERO else "slope"
        yield Law(law, (left, rises[station], -right), diagram, (station, station + 1))
    yield _jump_law(diagram, ordinates, len(ordinates), jumps[-1])


def _shear_laws(layout: Layout, loads: Sequence[Load], diagram: Diagram, ordinates: Sequence[Ends]) -> Iterator[Law]:
    jumps = [vertical_sum(_at(layout, loads, station)) for station in range(len(layout.stations))]
    rises = [_spread_over(layout, loads, segment) for segment in layout.segments]
    return _force_laws(diagram, ordinates, jumps, rises)


def _axial_laws(layout: Layout, diagram: Diagram, ordinates: Sequence[Ends]) -> Iterator[Law]:
    """N and T are the sums of the loads to the right of a cut, so each load is lost as the cut passes it."""
    jumps = [-axial_sum(_at(layout, diagram.loads, station)) for station in range(len(layout.stations))]
    rises = [-_spread_over(layout, diagram.loads, segment) for segment in layout.segments]
    return _force_laws(diagram, ordinates, jumps, rises)


def _moment_laws(
    layout: Layout, loads: Sequence[Load], diagram: Diagram, ordinates: Sequence[Ends], shears: Sequence[Ends]
) -> Iterator[Law]:
    for station in range(len(layout.stations)):
        couples = total(load.size for load in _at(layout, loads, station) if isinstance(load, Couple))
        yield _jump_law(diagram, ordinates, station, -couples)
        if station < len(ordinates):
            left, right = ordinates[station]
            area = (shear * layout.segments[station].length / 2 for shear in shears[station])
            yield Law("area", (left, *area, -right), diagram, (station, station + 1))


def _plane_laws(layout: Layout, diagram: Diagram, ordinates: Sequence[Ends]) -> Iterator[Law]:
    """Over a segment, M grows by its length times the forces on its left."""
    for segment, (left, right) in zip(layout.segments, ordinates, strict=True):
        n = segment.number
        rise = (size * segment.length for x, size in diagram.forces if layout.index(x) < n)
        yield Law("plane", (left, *rise, -right), diagram, (n - 1, n))


def curves_of(layout: Layout, steps: Sequence[Step], drawings: Sequence[Drawing]) -> list[Curve]:
    found = []
    slopes: list[Ends] = []
    for diagram in (drawing for drawing in drawings if isinstance(drawing, Diagram)):
        if diagram.kind in ("shear", "axial"):
            slopes = ordinates_of(diagram, steps)
        if diagram.kind not in ("moment", "displacement"):
            continue
        for segment, piece, ends in zip(layout.segments, diagram.pieces, slopes, strict=True):
            if piece.middle is not None:
                place, peak = (part.name if isinstance(part, Name) else "" for part in piece.peak or (ZERO, ZERO))
                found.append(Curve(segment.length, ends, piece.left, place, peak))
    return found
