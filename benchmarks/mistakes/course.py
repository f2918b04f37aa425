"""Mistakes with triangular loads, heating, hanger rods, principal axes and stresses, and buckling."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random

from benchmarks.mistakes.kinds import in_steps
from benchmarks.mistakes.loads import loads_of, with_loads
from benchmarks.working import Mistake, Working, honest_working, local_name, with_formula
from mechbank.inputs.fields import Field
from mechbank.solvers.formula.tree import Expr
from mechbank.solvers.steps import Chain, Step
from mechbank.structures.fields import read_formula
from mechbank.structures.member.loads import LinearLoad, Load, UniformLoad
from mechbank.variants.task import Variant


@dataclass(frozen=True)
class _AtMiddle(LinearLoad):
    def moment_about(self, x: Expr) -> Expr:
        return self.fy * ((self.start + self.end) / 2 - x)


@dataclass(frozen=True)
class _AtOtherThird(LinearLoad):
    def moment_about(self, x: Expr) -> Expr:
        return LinearLoad(self.start, self.end, self.at_end, self.at_start).moment_about(x)


def _triangles_taken(change: Callable[[LinearLoad], Load]) -> Mistake:
    def taken(load: Load) -> Load:
        assert isinstance(load, LinearLoad)
        return change(load)

    def mistake(variant: Variant, rng: Random) -> Working | None:
        found = [(position, load) for position, load in loads_of(variant) if isinstance(load, LinearLoad)]
        return with_loads(variant, found, taken) if found else None

    return mistake


def _given_times(name: str, factor: float) -> Mistake:
    def mistake(variant: Variant, rng: Random) -> Working | None:
        if not variant.task.id.startswith("course/") or name not in variant.givens:
            return None
        return replace(honest_working(variant), givens={**variant.givens, name: factor * variant.givens[name]})

    return mistake


def _written(having: str, **formulas: str) -> Mistake:
    """In a task that has the quantity `having`, the student's formulas for these steps."""

    def change(step: Step, chain: Chain) -> Step | None:
        if having not in chain.quantities or local_name(step.name) not in formulas:
            return None
        return with_formula(step, read_formula(Field(formulas[local_name(step.name)], step.name), step.unit))

    return in_steps(change)


MISTAKES = {
    "a triangle taken as a rectangle": _triangles_taken(
        lambda load: UniformLoad(load.start, load.end, load.at_start + load.at_end)
    ),
    "a triangle's resultant at the middle": _triangles_taken(
        lambda load: _AtMiddle(load.start, load.end, load.at_start, load.at_end)
    ),
    "a triangle's resultant at the wrong third": _triangles_taken(
        lambda load: _AtOtherThird(load.start, load.end, load.at_start, load.at_end)
    ),
    "heating left out": _given_times("dt", 0),
    "cooling for heating": _given_times("dt", -1),
    "a rod's slope left out of its elongation": _written("rods.r_2", k="b/a"),
    "a rod's slope left out of its arm": _written("rods.r_2", r_2="b"),
    "a sloping rod's height for its length": _written("rods.r_2", L_2="h"),
    "a misfit's sign reversed": _given_times("delta", -1),
    "the sign of an angle's product of inertia": _given_times("J_xyL", -1),
    "an angle's product of inertia left out": _given_times("J_xyL", 0),
    "the half lost in Mohr's radius": _written("tau_x", R="sqrt((sigma_x - sigma_y)^2 + tau_x^2)"),
    "the double angle not halved": _written("tau_x", alpha_0="atan(-2*tau_x/(sigma_x - sigma_y))"),
    "the zero principal stress overlooked": _written("tau_x", sigma_1="sigma_max", sigma_3="sigma_min"),
    "the length factor left out": _written("sigma_cr", **{"lambda": "l/i_min"}),
    "the greater second moment for the least": _written("sigma_cr", J_min="max(J_x, J_y)"),
    "Euler's formula at any slenderness": _written("sigma_cr", sigma_cr="pi^2*E/lambda^2"),
}
