"""A statically determinate plane frame: its reactions, and N, Q and M by the method of sections.

Each bar is looked at with its first node on the left. It then has a beam's signs, and tension is positive.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar, NamedTuple

from mechbank.inputs.errors import MechbankError
from mechbank.language import phrase
from mechbank.language.teacher import tr
from mechbank.solvers.diagrams import Diagram, DiagramKind, Piece
from mechbank.solvers.explanations import Calculation, Illustration, InternalForces, Sentence, Z
from mechbank.solvers.formula.linear import collect
from mechbank.solvers.formula.tree import ZERO, Expr, Name, largest_magnitude, opposite, total
from mechbank.solvers.steps import Equation
from mechbank.structures.cuts import BothSides, takes_left_side
from mechbank.structures.equilibrium import Equilibrium, FreeBody, solved_for
from mechbank.structures.frame import results
from mechbank.structures.frame.joints import CutJoint, cut_ends, joint_sums, joint_to_check
from mechbank.structures.frame.scheme import Frame
from mechbank.structures.frame.tree import BarEnd, FrameTree
from mechbank.structures.plane.layout import PlaneLayout, lay_out
from mechbank.structures.plane.scheme import Action, Bar, Couple, moment_sum, projection_sum
from mechbank.structures.plane.statics import check_by_unused, require_determinate, whole_structure
from mechbank.structures.results import unless_zero
from mechbank.structures.solver import Solver

_DIAGRAMS: dict[str, DiagramKind] = {"N": "axial", "Q": "shear", "M": "moment"}
_JOINT_SUMS = {"ΣF_x": "joint_sum_x", "ΣF_y": "joint_sum_y"}


class Intensities(NamedTuple):
    """Of the distributed loads on a bar."""

    along: Expr
    across: Expr


def intensities(layout: PlaneLayout, bar: Bar) -> Intensities:
    geometry, loads = layout.geometry_of(bar), layout.loads_on(bar)
    q_x = total(load.size for load in loads if load.axis == "x")
    q_y = total(load.size for load in loads if load.axis == "y")
    return Intensities(q_x * geometry.cosine + q_y * geometry.sine, q_y * geometry.cosine - q_x * geometry.sine)


class FrameSolver(Solver):
    stages: ClassVar = {"reactions": (), "diagrams": ("reactions",)}
    groups: ClassVar = {
        "reactions": ("reactions",),
        "hinges": ("reactions",),
        "N": ("diagrams",),
        "Q": ("diagrams",),
        "M": ("diagrams",),
        "largest": ("diagrams",),
    }
    layout: PlaneLayout

    def lay_out(self, scheme: Frame) -> PlaneLayout:
        return lay_out(scheme, self.writer, needs_lengths=True)

    def possible_stages(self) -> list[str]:
        return ["diagrams"]

    def reactions(self) -> None:
        writer, layout = self.writer, self.layout
        self._check_hinges()
        tree = self.tree = FrameTree(layout)
        reactions = {each.name: each for support in layout.scheme.supports for each in support.reactions}
        pin_forces = {end.force_name(letter): (end, letter) for end in tree.opened for letter in "XY"}

        bodies = [FreeBody(whole_structure(layout), phrase("heading_reactions"))]
        for end in tree.hinged_ends:
            balance = tree.body(tree.side(end.bar, end)).moments_about([end.node])
            bodies.append(FreeBody(balance, phrase("heading_hinge_side", node=end.node, bar=end.bar.name)))
        equilibrium = Equilibrium(writer, bodies, [*reactions, *pin_forces])
        freedoms = 3 + len(tree.hinged_ends) - len(layout.scheme.hinges)
        require_determinate(layout, equilibrium, freedoms, tree.rigid_loops)

        def write(name: str, formula: Expr, equation: Equation | None) -> Expr:
            routes = equilibrium.other_routes(name) if formula != ZERO else ()
            if name in reactions:
                return unless_zero(reactions[name].write(writer, formula, equation, routes), formula)
            end, letter = pin_forces[name]
            fields: dict[str, Any] = {
                "letter": letter,
                "node": end.node,
                "other": end.bar.other_end(end.node),
                "bar": end.bar.name,
            }
            return unless_zero(results.HINGE_FORCE.write(writer, formula, equation=equation, **fields), formula)

        writer.state(phrase("convention_beam_reactions"))
        self.found: Mapping[str, Expr] = equilibrium.solve(write)
        self.found_reactions += reactions.values()
        check_by_unused(writer, equilibrium, equilibrium.bodies[0].balances, phrase("check_whole_frame"))

    def _check_hinges(self) -> None:
        scheme = self.layout.scheme
        turning = [(load.node, load.place) for load in scheme.loads if isinstance(load, Couple)]
        turning += [(support.name, support.place) for support in scheme.supports if support.type == "fixed"]
        for node, place in turning:
            if node in scheme.hinges:
                cause = tr("a couple or a fixed support cannot stand on a hinge: it is unclear which side it acts on")
                raise MechbankError(cause, place)

    def diagrams(self) -> None:
        writer = self.writer
        writer.state(phrase("convention_frame"))
        self.end_moments: dict[BarEnd, Expr] = {}
        pieces = [self._bar(bar) for bar in self.layout.scheme.bars]
        writer.heading(phrase("heading_largest"))
        for letter, kind in _DIAGRAMS.items():
            unit = results.LARGEST[letter].unit
            assert unit is not None
            steps = [step for step in writer.steps if step.group == letter and step.unit == unit and not step.obvious]
            results.LARGEST[letter].write(writer, largest_magnitude(Name(step.name) for step in steps))
            writer.diagrams.append(
                Diagram(letter, unit, tuple(each[letter] for each in pieces), kind=kind, name=letter)
            )
        if node := joint_to_check(self.layout):
            self._check_joint(node, pieces)

    def _check_joint(self, node: str, pieces: Sequence[Mapping[str, Piece]]) -> None:
        writer, layout = self.writer, self.layout
        ends = []
        for bar, own in zip(layout.scheme.bars, pieces, strict=True):
            ends += [end for end in cut_ends(bar, own["N"], own["Q"], own["M"]) if end.node == node]
        actions = [action for end in ends for action in end.actions_on_joint(layout)]
        actions += layout.loads_at(node)
        for reaction in self.found_reactions:
            if reaction.support.name == node:
                actions.append(layout.action_of(reaction, self.found[reaction.name]))
        sums = joint_sums(layout, node, actions)
        if not sums:
            return
        figure = Illustration((CutJoint(node, tuple(ends)),))
        writer.conclude(Sentence(phrase("check_frame_joint", node=node)), figure)
        for symbol, formula in sums.items():
            label = phrase(_JOINT_SUMS.get(symbol, "joint_sum_moments"))
            writer.conclude(Calculation(label, symbol, formula, writer.unit_for(formula)))
        writer.conclude(Sentence(phrase("joint_is_balanced", node=node)))

    def _internal_forces(self, bar: Bar, from_first: Expr, from_second: Expr) -> dict[str, BothSides]:
        """At the cut that is so far from each of the bar's ends."""
        layout, geometry = self.layout, self.layout.geometry_of(bar)
        cosine, sine = geometry.cosine, geometry.sine
        start, end = layout.point(bar.first), layout.point(bar.second)
        if from_second in (ZERO, Z):
            cut = collect(end[0] - from_second * cosine), collect(end[1] - from_second * sine)
        else:
            cut = collect(start[0] + from_first * cosine), collect(start[1] + from_first * sine)
        left: list[Action] = [
            *self.before,
            *(load.action_over(start, cut, from_first) for load in layout.loads_on(bar)),
        ]
        right: list[Action] = [*self.after, *(load.action_over(cut, end, from_second) for load in layout.loads_on(bar))]
        return {
            "N": BothSides(opposite(projection_sum(left, cosine, sine)), projection_sum(right, cosine, sine)),
            "Q": BothSides(projection_sum(left, -sine, cosine), opposite(projection_sum(right, -sine, cosine))),
            "M": BothSides(opposite(moment_sum(left, *cut)), moment_sum(right, *cut)),
        }

    def _bar(self, bar: Bar) -> dict[str, Piece]:
        writer, length = self.writer, self.layout.geometry_of(bar).length
        self.before, held_before = self.tree.beyond(BarEnd(bar, bar.first), self.found)
        self.after, held_after = self.tree.beyond(BarEnd(bar, bar.second), self.found)
        at_first, at_second = self._internal_forces(bar, ZERO, length), self._internal_forces(bar, length, ZERO)
        self.left_side = takes_left_side(held_before, held_after, [*at_first.values(), *at_second.values()])

        origin = bar.first if self.left_side else bar.second
        at_z = self._internal_forces(bar, *((Z, length - Z) if self.left_side else (length - Z, Z)))
        laws = tuple((letter, sums.formula(self.left_side)) for letter, sums in at_z.items())
        writer.heading(phrase("heading_frame_bar", bar=bar.name, node=origin))
        writer.introduce(InternalForces(phrase("cut_from_node", node=origin), length, laws))

        q, pieces = intensities(self.layout, bar), {}
        for letter, intensity in (("N", q.along), ("Q", q.across)):
            if intensity == ZERO:
                first = second = self._ordinate(letter, BarEnd(bar, bar.first), "along", at_first[letter])
            else:
                first = self._ordinate(letter, BarEnd(bar, bar.first), "at", at_first[letter])
                second = self._ordinate(letter, BarEnd(bar, bar.second), "at", at_second[letter])
            pieces[letter] = Piece(first, second)
        pieces["M"] = self._moment(bar, at_first["M"], at_second["M"], pieces["Q"], q.across)
        return pieces

    def _ordinate(
        self, letter: str, end: BarEnd, where: str, sums: BothSides, same_as: Expr | None = None, *by_area: Expr
    ) -> Expr:
        formula = sums.formula(self.left_side)
        if letter == "M" and end.node in self.layout.scheme.hinges:
            formula = ZERO
        if formula != ZERO and same_as:
            formula = same_as
        is_obvious = formula in (ZERO, same_as)
        routes = () if is_obvious else (*sums.other_routes(self.left_side), *by_area)
        fields: dict[str, Any] = {
            "node": end.node,
            "other": end.bar.other_end(end.node),
            "bar": end.bar.name,
            "where": where,
        }
        name = results.ORDINATE[letter].write(self.writer, formula, routes=routes, obvious=is_obvious, **fields)
        return unless_zero(name, formula)

    def _moment(self, bar: Bar, at_first: BothSides, at_second: BothSides, shear: Piece, q: Expr) -> Piece:
        writer, length = self.writer, self.layout.geometry_of(bar).length
        start, end = BarEnd(bar, bar.first), BarEnd(bar, bar.second)
        left = self.end_moments[start] = self._ordinate("M", start, "at", at_first, self._round_corner(start))
        area = (shear.left if q == ZERO else (shear.left + shear.right) / 2) * length
        same_as = left if shear.left == shear.right == ZERO else self._round_corner(end)
        right = self.end_moments[end] = self._ordinate("M", end, "at", at_second, same_as, left + area)
        if q == ZERO:
            return Piece(left, right)

        middle = (left + right) / 2 - q * length**2 / 8
        if not writer.is_negative(shear.left * shear.right):
            return Piece(left, right, (middle,))
        equation = Equation("Q", shear.left + q * Name(f"x_{bar.name}"))
        x = results.PLACE_OF_PEAK.write(
            writer, solved_for(q, shear.left), equation=equation, bar=bar.name, node=bar.first
        )
        by_sums = self._internal_forces(bar, x, length - x)["M"]
        routes = (*by_sums, left + shear.left * x / 2)
        peak = results.MOMENT_PEAK.write(writer, left + shear.left * x + q * x**2 / 2, routes=routes, bar=bar.name)
        return Piece(left, right, (middle,), ((x, peak),))

    def _round_corner(self, end: BarEnd) -> Expr | None:
        """Where just two bars meet and no couple acts, the moment passes from one to the other."""
        layout = self.layout
        others = [bar for bar in layout.bars_at(end.node) if bar != end.bar]
        is_clamped = any(each.name == end.node and each.type == "fixed" for each in layout.scheme.supports)
        has_couple = any(action.couple != ZERO for action in layout.loads_at(end.node))
        if len(others) != 1 or is_clamped or has_couple or BarEnd(others[0], end.node) not in self.end_moments:
            return None
        known = self.end_moments[BarEnd(others[0], end.node)]
        run_on = (end.node == end.bar.first) != (end.node == others[0].first)
        return known if run_on else -known
