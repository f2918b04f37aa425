"""Mistakes in writing a result down: its sign, its unit."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping

from mechbank.grading.marking.mistakes.trial import Mistake, Trial, short_name
from mechbank.inputs.units import M
from mechbank.solvers.steps import Quantity, Step
from mechbank.solvers.working import Plan

DEGREES = 180 / math.pi
_MOST_POWERS_OF_TEN = 12
_ORDINATE = re.compile(r"(.+)_(?:[0-9]+(?:L|R|ext)?|max)")
_DIAGRAM_GROUPS = ("Q", "M", "N", "T", "sigma", "tau", "u", "phi", "largest")


def _numbers(plan: Plan) -> list[Step]:
    return [step for step in plan.chain.asked if not step.is_verdict and not step.named_rows]


def _kept_to(plan: Plan, mistake: Mistake, written: Mapping[str, float]) -> Trial:
    """The student goes on with the true values, and only writes them in this way."""
    read = [name for name in written if name in plan.read]
    restored = {plan.operations.node("name", detail=name): 1 / written[name] for name in read}
    return Trial(mistake, scaled=restored, written=written)


def signs(plan: Plan) -> Iterator[Trial]:
    """One mistake in each diagram, and one in a group such as the reactions where it is a habit."""
    diagrams: dict[str, dict[str, float]] = {}
    groups: dict[str, dict[str, float]] = {}
    namesakes: dict[str, dict[str, float]] = {}
    for step in (step for step in plan.chain.asked if not step.rule):
        ordinate = _ORDINATE.fullmatch(step.name)
        if ordinate and step.group in _DIAGRAM_GROUPS:
            diagrams.setdefault(ordinate[1], {})[step.name] = -1
        else:
            groups.setdefault(step.group, {})[step.name] = -1
            namesakes.setdefault(short_name(step), {})[step.name] = -1
    for diagram, written in diagrams.items():
        yield _kept_to(plan, Mistake("sign", scope=f"diagram {diagram}"), written)
    for name, written in namesakes.items():
        yield Trial(Mistake("sign", scope=name), written=written)
    for group, written in groups.items():
        yield Trial(Mistake("sign", scope=f"group {group}"), written=written, needs_no_right_minus=True)


def length_units(plan: Plan) -> Iterator[Trial]:
    """Centimetres where millimetres are asked, or the reverse; in areas and section constants too."""
    for asked, factor in (("mm", 0.1), ("cm", 10.0)):
        written = {}
        for step in _numbers(plan):
            if len(step.unit.factors) == 1 and step.unit.factors[0][0] == asked:
                written[step.name] = factor ** step.unit.factors[0][1]
        yield _kept_to(plan, Mistake("centimetres"), written)


def powers_of_ten(plan: Plan) -> Iterator[Trial]:
    names = [step.name for step in _numbers(plan)]
    for power in range(-_MOST_POWERS_OF_TEN, _MOST_POWERS_OF_TEN + 1):
        if power:
            yield Trial(Mistake("power_of_ten", scope=str(power)), written=dict.fromkeys(names, 10.0**power))


def angle_units(plan: Plan) -> Iterator[Trial]:
    written = {}
    for step in _numbers(plan):
        atoms = [name for name, _ in step.unit.factors]
        if "deg" in atoms:
            written[step.name] = 1 / DEGREES
        elif "rad" in atoms or "mrad" in atoms:
            written[step.name] = DEGREES
    yield _kept_to(plan, Mistake("degrees"), written)
    yield Trial(Mistake("degrees"), written={name: 1 / factor for name, factor in written.items()})


def radius_written_for_diameter(plan: Plan) -> Iterator[Trial]:
    names = [step.name for step in _numbers(plan) if is_radial(step)]
    for factor in (0.5, 2.0):
        yield Trial(Mistake("radius"), written=dict.fromkeys(names, factor))


def is_radial(quantity: Quantity) -> bool:
    """A diameter or a radius: a length whose symbol says so."""
    return quantity.unit.dimension == M.dimension and bool(re.fullmatch("[dDrR]′?(_.*)?", quantity.symbol))
