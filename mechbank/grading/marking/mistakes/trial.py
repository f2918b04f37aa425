"""How a mistake is described, so that it can be tried on any sheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from mechbank.inputs.names import unprefixed
from mechbank.solvers.formula.operations import Change, Node
from mechbank.solvers.formula.tree import Expr
from mechbank.solvers.steps import Quantity, Step
from mechbank.solvers.working import Plan


class Mistake(NamedTuple):
    """What is charged once."""

    id: str
    subject: str = ""
    """The load that it concerns."""
    scope: str = ""
    """Tells apart two of a kind, such as the signs of two diagrams."""


@dataclass(frozen=True)
class Trial:
    mistake: Mistake
    scaled: Mapping[Node, float] = field(default_factory=dict)
    """Names and parts of formulas that are taken so many times too large, wherever they stand."""
    changed: Mapping[Node, Change] = field(default_factory=dict)
    """Parts of formulas that are worked out in some other way."""
    edited: Mapping[str, Callable[[Expr], Expr]] = field(default_factory=dict)
    """By step, what becomes of its formulas."""
    written: Mapping[str, float] = field(default_factory=dict)
    """By step, a factor that comes in only as the result is written down."""
    is_subtle: bool = False
    """It moves an answer by only a few percent, so it is named even there, on a close match."""
    needs_two_answers: bool = False
    """There are so many of its kind that one of them would often give a single answer by chance."""
    needs_no_right_minus: bool = False
    """A habit with signs, which one rightly written minus among its answers disproves."""

    @property
    def is_reworked(self) -> bool:
        return bool(self.scaled or self.changed or self.edited)


def names_read(plan: Plan, is_wanted: Callable[[Quantity], bool]) -> dict[Node, Quantity]:
    """The wanted givens and answers, as formulas read them. An unasked step inherits what is done to these."""
    found = {}
    for quantity in (*plan.chain.givens, *plan.chain.asked):
        if quantity.name in plan.read and is_wanted(quantity):
            found[plan.operations.node("name", detail=quantity.name)] = quantity
    return found


def formula_steps(plan: Plan) -> list[Step]:
    """As the task writes them."""
    needed = {line.name for line in plan.lines}
    return [step for step in plan.chain.steps if not step.rule and step.name in needed]


def short_name(quantity: Quantity) -> str:
    """Without its part's name."""
    return unprefixed(quantity.name)
