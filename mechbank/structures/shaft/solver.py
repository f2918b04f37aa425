"""A round shaft in torsion: pulley torques, the torque diagram, shear stresses, angles of twist."""

from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.units import MPA, read_unit
from mechbank.language import phrase
from mechbank.language.teacher import tr
from mechbank.solvers.diagrams import Diagram, Piece, ShaftOutline
from mechbank.solvers.explanations import Calculation, Sentence
from mechbank.solvers.formula.tree import ZERO, Call, Constant, Expr, Name, largest_magnitude, split_sign, total
from mechbank.solvers.step_writer import StepWriter
from mechbank.solvers.steps import Equation
from mechbank.structures.equilibrium import solved_for
from mechbank.structures.member.layout import MemberLayout, Segment
from mechbank.structures.member.loads import Couple, Load, Pulley, axial_sum
from mechbank.structures.member.rod_solver import RodSolver
from mechbank.structures.member.scheme import Member, MemberReaction, Portion
from mechbank.structures.shaft import results
from mechbank.structures.shaft.scheme import Shaft, ShaftSizing
from mechbank.structures.solver import require_positive


def without_idle_speed(layout: MemberLayout) -> MemberLayout:
    """With no power to turn into a torque, the speed would be an idle given in the statement."""
    shaft = layout.scheme
    assert isinstance(shaft, Shaft)
    if any(isinstance(load, Pulley) and not load.balances for load in shaft.loads):
        return layout
    return replace(layout, scheme=replace(shaft, speed=None))


class ShaftSolver(RodSolver):
    stages: ClassVar = {"torques": (), "stresses": ("torques",), "twist": ("torques",), "sizing": ("torques",)}
    groups: ClassVar = {
        "pulleys": ("torques",),
        "reactions": ("torques",),
        "coefficients": ("torques",),
        "T": ("torques",),
        "largest": ("torques",),
        "diameters": ("sizing",),
        "tau": ("stresses",),
        "deformations": ("twist",),
        "phi": ("twist",),
    }
    modulus_name = "G"
    scheme: Shaft

    def __init__(self, scheme: Shaft, writer: StepWriter) -> None:
        super().__init__(scheme, writer)
        self.results = results.of_rod(scheme)
        self.modulus_factor = Constant("pi_16" if scheme.exact_pi else "k_Wp")
        self.inertia_factor = Constant("pi_32" if scheme.exact_pi else "k_Jp")

    def lay_out(self, scheme: Member) -> MemberLayout:
        return without_idle_speed(super().lay_out(scheme))

    def possible_stages(self) -> list[str]:
        sized = ["sizing"] if self.scheme.sizing else []
        if not self.scheme.portions and not sized:
            return ["torques"]
        return [*sized, "stresses", "twist"] if self.scheme.stiffness else [*sized, "stresses"]

    def section_constant(self, segment: Segment) -> Expr:
        """One step serves all the segments that have the same section."""
        portion = self.portion(segment)
        alike = [other.number for other in self.layout.segments if _section(self.portion(other)) == _section(portion)]
        result = results.POLAR_INERTIA if len(alike) == len(self.layout.segments) else results.POLAR_INERTIA_OF_SOME
        name = result.name.format(first=alike[0])
        if not self.writer.has_step(name):
            formula = self.inertia_factor * self.diameter_power(portion, 4)
            result.write(self.writer, formula, first=alike[0], n=", ".join(map(str, alike)))
        return Name(name)

    def torques(self) -> None:
        writer, supports = self.writer, self.scheme.supports
        writer.state(phrase("convention_shaft"))
        pulleys = [load for load in self.loads if isinstance(load, Pulley)]
        pulleys.sort(key=lambda pulley: (pulley.balances, pulley.name))
        self.loads = [load for load in self.loads if load not in pulleys]
        balancing = [pulley for pulley in pulleys if pulley.balances]
        if len(balancing) + bool(supports) > 1:
            raise MechbankError(tr("equilibrium gives one unknown: keep either the supports or one balancing pulley"))

        if pulleys:
            writer.heading(phrase("heading_coupling" if pulleys[0].is_coupling else "heading_pulleys"))
        powers = [self._balancing_power(pulley, pulleys) if pulley.balances else pulley.size for pulley in pulleys]
        for pulley, power in zip(pulleys, powers, strict=True):
            self.loads.append(self._pulley_torque(pulley, power))

        if supports:
            writer.state(phrase("convention_shaft_reactions"))
            reactions = [MemberReaction(support, "torque", self.scheme.torque_unit) for support in supports]
            self.found_reactions += reactions
            self.find_reactions(reactions[0], reactions[1:])
        elif not balancing and writer.sign(axial_sum(self.loads)):
            raise MechbankError(
                tr(
                    "the shaft is a mechanism: its torques add up to {total:g} kN*m, not zero; "
                    "add a fixed support, or a load of type 'balance' ('coupling' on a bent shaft)",
                    total=writer.value(axial_sum(self.loads)) / 1000,
                )
            )
        self.find_internal_forces()

    def _balancing_power(self, pulley: Pulley, pulleys: list[Pulley]) -> Expr | None:
        """Signed like the other powers. Where some load is given as a torque, there is none: torques are balanced."""
        convention = "convention_coupling" if pulley.is_coupling else "convention_balance"
        self.writer.state(phrase(convention, name=pulley.name))
        if self.loads or len(pulleys) == 1:
            return None
        rest = total(other.size for other in pulleys if not other.balances)
        equation = Equation("ΣP", rest + pulley.size * Name(f"P_{pulley.name}"))
        power = results.POWER.write(self.writer, solved_for(pulley.size, rest), equation=equation, name=pulley.name)
        return pulley.size * power

    def _pulley_torque(self, pulley: Pulley, power: Expr | None) -> Load:
        result, sign = results.pulley_torque(self.scheme, pulley), split_sign(pulley.size)[0]
        by_balance = solved_for(pulley.size, axial_sum(self.loads))
        if power is None:
            equation = Equation("ΣT", axial_sum(self.loads) + sign * Name(result.name))
            torque = result.write(self.writer, by_balance, equation=equation, name=pulley.name)
        else:
            speed = require_positive(self.writer, self.scheme.speed or ZERO, tr("the speed 'omega'"))
            routes = (by_balance,) if pulley.balances else ()
            torque = result.write(self.writer, split_sign(power)[1] / speed, routes=routes, name=pulley.name)
        return Couple(pulley.x, sign * torque)

    def sizing(self) -> None:
        """Each segment gets the least standard diameter that its own torque allows."""
        writer, rules = self.writer, self.scheme.sizing
        if rules is None:
            raise MechbankError(tr("this stage needs the shaft's field 'sizing'"))
        if len(self.scheme.supports) > 1:
            raise MechbankError(
                tr("an indeterminate shaft cannot be sized by segments: its torques follow its diameters")
            )
        writer.heading(phrase("heading_sizing"))
        letter = self.results.symbol
        writer.introduce(Sentence(phrase("condition_of_torsion", torque=letter)))
        if rules.twist:
            writer.introduce(Sentence(phrase("condition_of_twist", torque=letter)))
        segments, diameters = [], []
        for segment, piece in zip(self.layout.segments, self.force_pieces, strict=True):
            diameters.append(self._size(segment.number, largest_magnitude(piece.ordinates), rules))
            segments.append(replace(segment, portion=Portion(segment.length, diameter=diameters[-1])))
        adopted = ", ".join(f"${diameter.name}$ = {{{diameter.name}}}" for diameter in diameters)
        writer.conclude(Sentence(phrase("sizing_conclusion", diameters=adopted)))
        self.layout = replace(self.layout, segments=tuple(segments))
        writer.diagrams.append(ShaftOutline(tuple(diameters)))

    def _size(self, n: int, torque: Expr, rules: ShaftSizing) -> Name:
        writer = self.writer
        if not writer.sign(torque):
            raise MechbankError(tr("segment {number} carries no torque, so nothing gives it a diameter", number=n))
        for_strength = Call("cbrt", (torque / (self.modulus_factor * rules.stress),))
        needed: Expr = results.DIAMETER_FOR_STRENGTH.write(writer, for_strength, n=n)
        if rules.twist:
            for_stiffness = Call("root4", (torque / (self.inertia_factor * self.modulus(None) * rules.twist),))
            needed = Call("max", (needed, results.DIAMETER_FOR_STIFFNESS.write(writer, for_stiffness, n=n)))
        diameter = results.DIAMETER.choose(writer, rules.diameters, needed, n=n)

        stress = torque / (self.modulus_factor * diameter**3)
        writer.conclude(Calculation(phrase("check_stress", n=n), f"τ_{n}", stress, MPA, at_most=rules.stress))
        if rules.twist:
            twist = torque / (self.modulus(None) * self.inertia_factor * diameter**4)
            label = phrase("check_twist", n=n)
            writer.conclude(Calculation(label, f"θ_{n}", twist, read_unit("rad/m"), at_most=rules.twist))
        return diameter

    def stresses(self) -> None:
        writer, pieces = self.writer, []
        writer.heading(phrase("heading_shear_stresses"))
        for segment, ordinates in zip(self.layout.segments, self.ordinates, strict=True):
            modulus = self._section_modulus(self.portion(segment))
            n = segment.number
            written = [results.STRESS.write(writer, torque / modulus, n=n, end=end) for end, torque in ordinates]
            pieces.append(Piece(written[0], written[-1]))
        every = [stress for piece in pieces for stress in piece.ordinates]
        results.LARGEST_STRESS.write(writer, largest_magnitude(every))
        writer.diagrams.append(Diagram("τ", MPA, tuple(pieces), kind="stress", name="tau"))

    def _section_modulus(self, portion: Portion) -> Expr:
        if portion.diameter and portion.bore != ZERO:
            return self.modulus_factor * (self.diameter_power(portion, 4) / portion.diameter)
        return self.modulus_factor * self.diameter_power(portion, 3)

    def twist(self) -> None:
        supports = self.scheme.supports
        datum = phrase("datum_support", support=supports[0].name) if supports else phrase("datum_left_end")
        self.writer.state(phrase("convention_twist", datum=datum))
        self.writer.heading(phrase("heading_twist"))
        self.find_displacements(self.find_deformations(self.layout.segments), leftward=-1)


def _section(portion: Portion) -> tuple[Expr | None, Expr]:
    return portion.diameter, portion.bore
