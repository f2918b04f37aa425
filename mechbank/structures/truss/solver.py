"""A statically determinate plane truss: its reactions, and the forces in its bars by a section and by joints."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import ClassVar

from mechbank.inputs.units import KN
from mechbank.language import Text, phrase
from mechbank.solvers.diagrams import Diagram, Piece
from mechbank.solvers.explanations import Illustration, Sentence
from mechbank.solvers.formula.tree import ZERO, Expr, largest_magnitude, names_in
from mechbank.solvers.steps import Equation
from mechbank.structures.equilibrium import Equilibrium, FreeBody
from mechbank.structures.plane.layout import PlaneLayout, lay_out
from mechbank.structures.plane.scheme import Action, Bar
from mechbank.structures.plane.statics import Body, check_by_unused, require_determinate, whole_structure
from mechbank.structures.results import Result, unless_zero
from mechbank.structures.solver import Solver
from mechbank.structures.truss.scheme import Truss

_FORCE = Result("N_{bar}", KN, "truss_force", "N")
_LARGEST_FORCE = Result("N_max", KN, "bar_force_max", "largest")


@dataclass(frozen=True)
class CutFree:
    """To be drawn: these joints, with a force pulling along each bar that leaves them."""

    nodes: tuple[str, ...]
    title: Text


def force_name(bar: Bar) -> str:
    return f"N_{bar.name}"


def joints_as_body(layout: PlaneLayout, nodes: Collection[str]) -> Body:
    """Each bar that leaves these joints is taken to pull on them, so tension is positive."""
    unknown: dict[str, list[Action]] = {}
    for bar in layout.scheme.bars:
        inside = [node for node in bar.ends if node in nodes]
        if len(inside) == 1:
            unknown[force_name(bar)] = [Action(*layout.point(inside[0]), *layout.direction_from(inside[0], bar))]
    for support in layout.scheme.supports:
        for reaction in support.reactions if support.name in nodes else ():
            unknown[reaction.name] = [layout.action_of(reaction)]
    return Body(layout, [action for node in nodes for action in layout.loads_at(node)], unknown)


class TrussSolver(Solver):
    stages: ClassVar = {"forces": ()}
    groups: ClassVar = {"reactions": ("forces",), "N": ("forces",), "largest": ("forces",)}
    layout: PlaneLayout

    def lay_out(self, scheme: Truss) -> PlaneLayout:
        return lay_out(scheme, self.writer, needs_lengths=False)

    def possible_stages(self) -> list[str]:
        return ["forces"]

    def forces(self) -> None:
        writer, layout = self.writer, self.layout
        truss = layout.scheme
        assert isinstance(truss, Truss)
        reactions = {each.name: each for support in truss.supports for each in support.reactions}
        bars = {force_name(bar): bar for bar in truss.bars}

        bodies = [FreeBody(whole_structure(layout), phrase("heading_reactions"))]
        if truss.cut:
            bodies.append(self._section(truss))
        # A student starts from the joints with the fewest bars.
        nodes = sorted(layout.nodes, key=lambda node: len(layout.bars_at(node)))
        bodies += map(self._joint, nodes)
        equilibrium = Equilibrium(writer, bodies, [*reactions, *bars])
        require_determinate(layout, equilibrium, freedoms=2 * len(nodes))

        def write(name: str, formula: Expr, equation: Equation | None) -> Expr:
            # Nobody finds a force from one that is itself still to be found, and the rounding of such detours
            # would widen every later range.
            waiting = {*reactions, *bars} - equilibrium.found.keys()
            routes = equilibrium.other_routes(name) if formula != ZERO else ()
            routes = tuple(route for route in routes if waiting.isdisjoint(names_in(route)))
            if name in reactions:
                written = reactions[name].write(writer, formula, equation, routes)
            else:
                written = _FORCE.write(writer, formula, equation=equation, routes=routes, bar=bars[name].name)
            return unless_zero(written, formula)

        writer.state(phrase("convention_truss_reactions"))
        writer.state(phrase("convention_truss"))
        found = equilibrium.solve(write)
        self.found_reactions += reactions.values()

        # The last joints have equations to spare.
        joints = list(zip(nodes, equilibrium.bodies[-len(nodes) :], strict=True))
        spare = [(node, body) for node, body in joints if any(each not in equilibrium.used for each in body.balances)]
        for node, body in spare[-1:]:
            check_by_unused(writer, equilibrium, body.balances, phrase("check_joint", node=node))

        writer.heading(phrase("heading_largest"))
        _LARGEST_FORCE.write(writer, largest_magnitude(found[name] for name in bars))
        writer.conclude(Sentence(phrase("truss_conclusion")))
        pieces = tuple(Piece(found[name], found[name]) for name in bars)
        writer.diagrams.append(Diagram("N", KN, pieces, kind="axial", name="N"))

    def _joint(self, node: str) -> FreeBody:
        title = phrase("heading_joint", node=node)
        figure = Illustration((CutFree((node,), title),))
        return FreeBody(joints_as_body(self.layout, [node]).projections(), title, (figure,))

    def _section(self, truss: Truss) -> FreeBody:
        """Ritter's method: moments are taken where two of the cut bars meet. The side with less on it is kept."""
        sides = [truss.side_of_cut(node) for node in truss.cut[0].ends]
        supported = {support.name for support in truss.supports}
        side = min(sides, key=lambda nodes: (len(nodes & supported), len(nodes)))
        nodes = tuple(node for node in self.layout.nodes if node in side)
        body = joints_as_body(self.layout, nodes)
        pivots = [node for bar in truss.cut for node in bar.ends]
        title = phrase("heading_ritter", bars=", ".join(bar.name for bar in truss.cut))
        figure = Illustration((CutFree(nodes, phrase("kept_side")),))
        return FreeBody((*body.moments_about(pivots), *body.projections()), title, (figure,))
