"""Named mistakes: each is the working done again with one typical slip put in."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np

from mechbank.grading.marking.trials import OwnWork, matches
from mechbank.inputs.units import KN_PER_M, PURE, M
from mechbank.solvers.choices import Sizing
from mechbank.solvers.formula.evaluation import Value, apply
from mechbank.solvers.formula.functions import TRIGONOMETRIC
from mechbank.solvers.formula.operations import Calculator, Change, Node
from mechbank.solvers.formula.tree import Name, Number, Product, product, walk
from mechbank.solvers.steps import Quantity
from mechbank.solvers.working import Plan

NONE = -1
_APART = 0.08
"""A slip's value must differ from the right one by this share, and from other slips' by twice the slack."""
_DEGREES = 180 / math.pi
_MOST_POWERS_OF_TEN = 12
_OTHER_SECTION = (
    {"k_Wp": 0.5, "k_Jp": 0.5, "pi_16": 0.5, "pi_32": 0.5},
    {"k_W": 2.0, "k_J": 2.0, "pi_32": 2.0, "pi_64": 2.0},
)
"""An axial constant for a polar one, and the reverse. π/32 is in both W and Jp."""


class Slip(NamedTuple):
    id: str
    subject: str = ""
    """The given that it concerns."""


SIGN, POWER_OF_TEN, ROUNDED_DOWN = Slip("sign"), Slip("power_of_ten"), Slip("rounded_down")
_ANGLE_UNIT, _RADIUS = Slip("degrees"), Slip("radius")


def name_slips(work: OwnWork, right: np.ndarray) -> tuple[np.ndarray, list[Slip]]:
    """For each answer, the position in the list of the one slip that gives it, or NONE. `right` holds its band."""
    papers, slack = work.papers, work.slack
    typed, own = papers.typed, work.fit.bands
    trials = [*_plain_guesses(work, own[..., 0]), *_plain_guesses(work, right[..., 0]), *_reworked(work)]
    slips = list(dict.fromkeys([ROUNDED_DOWN, *(slip for slip, _ in trials)]))
    numbers = np.array([slips.index(slip) for slip, _ in trials])[:, None]

    found = np.full(typed.shape, NONE)
    at = np.nonzero(~work.fit.fits & papers.computed & (typed == typed) & (typed != 0))
    guesses, slack, answers = np.array([guess[at] for _, guess in trials]), slack[at], typed[at]
    apart = _is_apart(guesses, own[at], slack) & _is_apart(guesses, right[at], slack)
    hits = apart & matches(answers, guesses, slack, papers.scales[at[1]])
    named = numbers[hits.argmax(axis=0), 0]
    rivals = apart & (numbers != named) & (np.abs(guesses - answers) <= 2 * slack * np.abs(answers))
    found[at] = np.where(hits.any(axis=0) & ~rivals.any(axis=0), named, NONE)

    calculator = Calculator(work.fit.values)
    for line in papers.plan.lines:
        if isinstance(rule := line.step.rule, Sizing) and rule.direction == "up" and line.column is not None:
            size, below = typed[:, line.column], rule.below(calculator(line.inputs[0]))
            is_size_below = np.isclose(size, below, atol=0) & (size < own[:, line.column, 0])
            found[is_size_below, line.column] = slips.index(ROUNDED_DOWN)
    return found, slips


def _is_apart(guesses: np.ndarray, bands: np.ndarray, slack: np.ndarray) -> np.ndarray:
    value, low, high = bands.T
    margin = 2 * slack * np.abs(guesses)
    near = (np.abs(guesses - value) < _APART * np.abs(value)) | ((low - margin <= guesses) & (guesses <= high + margin))
    return np.asarray(~near)


def _plain_guesses(work: OwnWork, value: np.ndarray) -> Iterator[tuple[Slip, np.ndarray]]:
    """Slips in writing a result down."""
    steps = work.papers.plan.chain.asked
    yield SIGN, -value
    powers = np.rint(np.log10(work.papers.typed / value))
    yield POWER_OF_TEN, value * 10.0 ** np.where(np.abs(powers) <= _MOST_POWERS_OF_TEN, powers, np.nan)
    for slip, concerns, factor in ((_ANGLE_UNIT, _has_angle, _DEGREES), (_RADIUS, _is_radial, 2.0)):
        if any(columns := [concerns(step) for step in steps]):
            yield slip, np.where(columns, value * factor, np.nan)
            yield slip, np.where(columns, value / factor, np.nan)


def _has_angle(quantity: Quantity) -> bool:
    return any(name in ("rad", "mrad", "deg") for name, _ in quantity.unit.factors)


def _is_radial(quantity: Quantity) -> bool:
    """A diameter or a radius: a length whose symbol says so."""
    return quantity.unit.dimension == M.dimension and bool(re.fullmatch("[dDrR]′?(_.*)?", quantity.symbol))


def _is_load(quantity: Quantity) -> bool:
    force, length, time = map(float, quantity.unit.dimension)
    return force == 1 and (length, time) in ((-1, 0), (0, 0), (1, 0), (1, -1))


def _reworked(work: OwnWork) -> list[tuple[Slip, np.ndarray]]:
    """Slips inside the formulas, all tried at once: a layer of every array for each."""
    plan = work.papers.plan
    if not (trials := [(slip, changes) for slip, changes in _changes(plan) if changes]):
        return []
    by_node: dict[Node, list[tuple[np.ndarray, Change]]] = {}
    for layer, (_, changes) in zip(np.eye(len(trials), dtype=bool)[..., None], trials, strict=True):
        for node, change in changes.items():
            by_node.setdefault(node, []).append((layer, change))

    def changed(layers: list[tuple[np.ndarray, Change]], calculator: Calculator, value: Value) -> Value:
        for layer, change in layers:
            value = np.where(layer, change(calculator, value), value)
        return value

    calculator = Calculator({}, {node: partial(changed, layers) for node, layers in by_node.items()})
    work.rework(calculator)
    guesses = np.full((len(trials), *work.papers.typed.shape), np.nan)
    for line in plan.lines:
        if line.column is not None and not line.step.rule:
            guesses[:, :, line.column] = calculator(line.inputs[0])
    return [(slip, guess) for (slip, _), guess in zip(trials, guesses, strict=True)]


def _times(factor: float) -> Change:
    return lambda _, value: value * factor


def _called(function: str, angle: Node, factor: float = 1.0) -> Change:
    return lambda calculator, _: apply(function, [calculator(angle) * factor])


def _changes(plan: Plan) -> Iterator[tuple[Slip, Mapping[Node, Change]]]:
    nodes, quantities = list(plan.operations.nodes.values()), plan.chain.quantities
    trigonometric = [node for node in nodes if node.kind == "call" and node.detail in TRIGONOMETRIC]
    yield _ANGLE_UNIT, {node: _called(node.detail, node.operands[0], _DEGREES) for node in trigonometric}
    other = {"sin": "cos", "cos": "sin"}
    yield Slip("sine"), {n: _called(other[n.detail], n.operands[0]) for n in trigonometric if n.detail in other}

    names = {node.detail: node for node in nodes if node.kind == "name" and node.detail in plan.read}
    radial = [node for name, node in names.items() if _is_radial(quantities[name])]
    for factor in (0.5, 2.0):
        yield _RADIUS, dict.fromkeys(radial, _times(factor))
    for factors in _OTHER_SECTION:
        constants = (node for node in nodes if node.kind == "constant" and node.detail in factors)
        yield Slip("section"), {node: _times(factors[node.detail]) for node in constants}
    for given in plan.chain.givens:
        if given.name in names and _is_load(given):
            yield Slip("load", given.name), {names[given.name]: _times(0.0)}
    moments = list(_distributed_moments(plan))
    for side in (1, -1):
        yield Slip("arm"), {moment: partial(_arm_to_end, side, q, force) for moment, q, force in moments}


def _distributed_moments(plan: Plan) -> Iterator[tuple[Node, Node, Node]]:
    """Each product ``q·length·arm``, with its ``q`` and its ``q·length``."""
    loads = {Name(name) for name, unit in plan.chain.units.items() if unit.dimension == KN_PER_M.dimension}
    formulas = (line.step.formula for line in plan.lines if loads and not line.step.rule)
    for factors in (part.factors for formula in formulas for part in walk(formula) if isinstance(part, Product)):
        sized = [n for n, factor in enumerate(factors, 1) if not (isinstance(factor, Number) and factor.unit == PURE)]
        if len(sized) > 2 and isinstance(first := factors[sized[0] - 1], Name) and first in loads:
            whole, load, resultant = (plan.operations.of(product(factors[:end])) for end in (None, *sized[:2]))
            yield whole, load, resultant


def _arm_to_end(side: int, load: Node, resultant: Node, calculator: Calculator, moment: Value) -> Value:
    """The arm is measured to the load's far or near end, not to its middle."""
    force = calculator(resultant)
    return moment + side * np.sign(moment) * np.abs(force * force / calculator(load)) / 2
