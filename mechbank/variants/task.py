"""A task, and its variants: a scheme with a set of givens."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from mechbank.inputs.errors import MechbankError, choices_hint, located
from mechbank.inputs.fields import Field
from mechbank.inputs.numbers import read_value
from mechbank.language import Text
from mechbank.solvers.mechanics.scheme import Scheme
from mechbank.solvers.notebook import finite
from mechbank.solvers.steps import Chain, Quantity
from mechbank.variants.problem import PartPlan, Problem, build_problem


@dataclass(frozen=True, kw_only=True)
class Given(Quantity):
    above: float | None = None
    below: float | None = None

    def check(self, value: float) -> None:
        if self.above is not None and not value > self.above:
            raise MechbankError(f"{self.name} = {value:g} is not allowed: it must be above {self.above:g}")
        if self.below is not None and not value < self.below:
            raise MechbankError(f"{self.name} = {value:g} is not allowed: it must be below {self.below:g}")


@dataclass(frozen=True, eq=False)
class SchemeSource:
    """A scheme as it is written, for all the parts of its task."""

    name: str
    field: Field

    @cached_property
    def key(self) -> str:
        return json.dumps(self.field.data, sort_keys=True)


@dataclass(frozen=True)
class TableEntry:
    scheme: SchemeSource
    givens: Mapping[str, float]


@dataclass(frozen=True, eq=False)
class Task:
    id: str
    title: Text
    givens: tuple[Given, ...]
    members: Callable[[SchemeSource], Sequence[tuple[PartPlan, Scheme | None]]]
    table: Mapping[str, TableEntry]
    """By variant number."""
    text: Text = field(default_factory=Text)
    source: Text = field(default_factory=Text)
    note: Text = field(default_factory=Text)
    """For the teacher's key: where the task departs from its manual."""
    _problems: dict[str, list[Problem]] = field(default_factory=dict, init=False, repr=False)

    def table_variant(self, number: str | int, changes: Mapping[str, str | float] | None = None) -> Variant:
        typed = str(number).strip()
        label = next((label for label in self.table if _order(label) == _order(typed)), None)
        if label is None:
            extent = f"its variants run from {min(self.table, key=_order)} to {max(self.table, key=_order)}"
            raise MechbankError(f"there is no variant '{typed}'; {extent}", self.id)
        entry, changed = self.table[label], self._read_changes(changes or {})
        return self.variant(label, entry.scheme, {**entry.givens, **changed}, changed=bool(changed))

    def table_variants(self, changes: Mapping[str, str | float] | None = None) -> list[Variant]:
        return [self.table_variant(label, changes) for label in sorted(self.table, key=_order)]

    def _read_changes(self, changes: Mapping[str, str | float]) -> dict[str, float]:
        units = {given.name: given.unit for given in self.givens}
        changed = {}
        for name, typed in changes.items():
            if name not in units:
                raise MechbankError(f"there is no given '{name}'; {choices_hint(name, units)}", self.id)
            with located(f"{self.id}, {name}"):
                changed[name] = read_value(str(typed), units[name])
        return changed

    def variant(self, label: str, scheme: SchemeSource, givens: Mapping[str, float], changed: bool = False) -> Variant:
        with located(f"{self.id}, variant {label}" if label else self.id):
            for given in self.givens:
                given.check(givens[given.name])
            problems = self._problems.setdefault(scheme.key, [])
            for problem in problems:
                if problem.fits(values := problem.chain.evaluate(givens)):
                    break
            else:
                problems.append(problem := build_problem(self.givens, givens, self.members(scheme)))
                values = problem.chain.evaluate(givens)
            values |= {step.name: finite(step, values[step.name]) for step in problem.chain.steps}
        return Variant(self, label, scheme, {g.name: givens[g.name] for g in self.givens}, problem, values, changed)


def _order(label: str) -> tuple[int, str]:
    """Equal for ``7`` and ``07``."""
    digits = label.lstrip("0") or label[:1]
    return len(digits), digits


@dataclass(frozen=True, eq=False)
class Variant:
    task: Task
    label: str
    scheme: SchemeSource
    givens: Mapping[str, float]
    """In their own units."""
    problem: Problem
    values: Mapping[str, float]
    """Every given and step, in SI."""
    changed: bool = False
    """Whether some givens differ from the table's."""

    @property
    def chain(self) -> Chain:
        return self.problem.chain

    @property
    def answers(self) -> dict[str, float | str]:
        return {step.name: step.answer(self.values[step.name]) for step in self.chain.asked}
