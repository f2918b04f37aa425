"""The step chain: a solution as a student would write it. Keys, solutions, questions and marks are all read off it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, Literal

import numpy as np

from mechbank.inputs.names import GREEK
from mechbank.inputs.units import Unit
from mechbank.language import Text
from mechbank.solvers.choices import (
    AnyOf,
    AtMost,
    FarthestPoint,
    Interpolation,
    Largest,
    Lookup,
    Rule,
    Series,
    Sizing,
    Within,
)
from mechbank.solvers.explanations import Explanation
from mechbank.solvers.formula.angles import refuse_bare_degrees_among
from mechbank.solvers.formula.dimensions import KnownUnits, dimension_of, require
from mechbank.solvers.formula.evaluation import Value, evaluate
from mechbank.solvers.formula.tree import ZERO, Expr, Name, names_in
from mechbank.solvers.standards import Excerpt

MethodRole = Literal["", "unit_displacement", "load_displacement", "redundant"]


@lru_cache(maxsize=4096)
def default_symbol(name: str) -> str:
    """``sigma_1L`` is σ with the subscript 1L, ``F1`` is F₁, and ``tau_allow`` is [τ]."""
    base, _, index = re.sub(r"^([^\W\d_]+)(\d)", r"\1_\2", name).partition("_")
    base = GREEK.get(base, base)
    if index == "allow":
        return f"[{base}]"
    return f"{base}_{GREEK.get(index, index).replace('_', ',')}" if index else base


@dataclass(frozen=True)
class Quantity:
    """A given; and what every step has too."""

    name: str
    unit: Unit
    label: Text = field(default_factory=Text)
    symbol: str = ""
    """Letters, then a subscript after an underscore. By default it is made from the name."""
    recorded: bool = field(default=False, kw_only=True)
    """A reading that the student takes in the laboratory and hands in with the answers."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "symbol", self.symbol or default_symbol(self.name))

    def in_unit(self, value: float) -> float:
        """An SI value in this quantity's unit, without the last digits' float noise."""
        return float(f"{value / self.unit.scale:.12g}") + 0.0


@dataclass(frozen=True)
class Equation:
    """The condition that a step was solved from, shown before it: ``ΣM_A = … = 0``."""

    symbol: str
    left_side: Expr


@dataclass(frozen=True, kw_only=True)
class Step(Quantity):
    inputs: tuple[Expr, ...]
    """The formula; or, for a choice, what its rule reads."""
    rule: Rule | None = None
    other_routes: tuple[Expr, ...] = ()
    """Other usual ways to the same value, which round differently. They may use later steps."""
    alternatives: tuple[Expr, ...] = ()
    """Formulas of other accepted rules. Each gives a value of its own, and later steps follow the one taken."""
    equation: Equation | None = None
    heading: Text = field(default_factory=Text)
    """Set on the step that opens a stage of the solution."""
    before: tuple[Explanation, ...] = field(default=(), compare=False)
    after: tuple[Explanation, ...] = field(default=(), compare=False)
    """What the worked solution shows around it. These call the steps of their own part by their short names."""
    group: str = ""
    """What kind of result this is, so that a task can ask for all of a kind; empty for mere working."""
    obvious: bool = False
    """Zero whatever the givens, or a repeat of another step: shown, but not worth a mark."""
    asked: bool = False
    is_extra: bool = False
    """Asked to show the working. It takes a share of the task's points, and does not add to them."""
    is_listed: bool = False
    """No sheet asks for it, but `solve` gives it among the answers: a verdict that has given way to its margin."""
    has_minor_terms: bool = False
    """Its formula is to stay whole, though some term or case of it is known to make little difference."""
    weight: float | None = None
    """Against an ordinary answer's 1, where the task sets it."""
    force_method: MethodRole = ""
    """What this is in the canonical equations."""
    of_extremum: bool = False
    """The place or the size of an extremum, which a student's own diagram may lack."""
    for_other_routes: bool = False
    """Only another usual method needs it, so the worked solution shows it only if it is asked or used."""
    idle_where_zero: bool = False
    """Where it comes to zero there was nothing to work out, and the worked solution passes over it."""
    exact: bool = False
    """A count, a limit size or exact geometry: only the key itself is right."""
    checks: Expr | None = None
    """Of a verdict that a design must pass: the name of the choice that is at fault when it does not."""
    prefixes: tuple[str, ...] = ()
    """What may be written before the number, as in Ст3."""
    tolerance: float = 0.0
    """The share by which the value may be off, where the task states one; 0 leaves that to hand rounding."""
    table: str = ""
    """The name of the standard table that it reads."""
    excerpt: Excerpt | None = None
    """The standard table that the statement prints for this step."""
    empirical: bool = False
    """A formula for numbers in set units: its ``1[mm]`` factors only carry the units, and are not printed."""

    @property
    def formula(self) -> Expr:
        return self.inputs[0]

    @property
    def reads(self) -> set[str]:
        """The givens and steps that its formula or its rule reads."""
        return {name for expr in self.inputs for name in names_in(expr)}

    def value(self, values: Mapping[str, Value], known: dict[Expr, Value] | None = None) -> Value:
        inputs = [evaluate(expr, values, known) for expr in self.inputs]
        return self.rule.pick(inputs) if self.rule else inputs[0]

    def answer(self, value: float) -> float | str:
        """What a student writes for this SI value: a number in the step's unit, or a table row's name."""
        return rows.label(value) if (rows := self.named_rows) else self.in_unit(value)

    @property
    def answer_unit(self) -> Unit:
        return Unit() if self.named_rows else self.unit

    @property
    def named_rows(self) -> Series | None:
        """The table, where the answer is the name of one of its rows."""
        if isinstance(self.rule, Lookup):
            return self.rule.numbered_rows
        return self.rule if isinstance(self.rule, Series) and self.rule.labels else None

    @property
    def is_verdict(self) -> bool:
        """A yes or no, or the number of the case that governs."""
        return isinstance(self.rule, AtMost | Largest | AnyOf)

    @property
    def is_open_choice(self) -> bool:
        """Whether the manual leaves the value to the student."""
        return isinstance(self.rule, Within | Sizing) and self.rule.is_open

    def check_dimensions(self, units: Mapping[str, Unit]) -> None:
        table = self.rule.table if isinstance(self.rule, Interpolation) else self.rule
        if isinstance(table, Lookup):
            wanted = [table.key_unit.dimension, table.group_unit.dimension]
        elif isinstance(self.rule, AtMost | Largest):
            refuse_bare_degrees_among(self.inputs, units)
            wanted = [dimension_of(next((e for e in self.inputs if e != ZERO), ZERO), units)] * len(self.inputs)
        elif isinstance(self.rule, FarthestPoint):
            wanted = [self.unit.dimension]
        else:
            wanted = [self.unit.dimension] * len(self.inputs)
        for expr, dimension in zip(self.inputs, wanted, strict=False):
            require(expr, dimension, units)
        for formula in self.alternatives:
            require(formula, self.unit.dimension, units)

    def changed(self, **fields: Any) -> Step:
        """As `dataclasses.replace`, which takes ten times as long for so many fields."""
        step = object.__new__(Step)
        step.__dict__.update(self.__dict__, **fields)
        return step

    def with_formulas(self, change: Callable[[Expr], Expr], **fields: Any) -> Step:
        return self.changed(
            **fields,
            inputs=tuple(map(change, self.inputs)),
            other_routes=tuple(map(change, self.other_routes)),
            alternatives=tuple(map(change, self.alternatives)),
            checks=self.checks and change(self.checks),
            equation=self.equation and Equation(self.equation.symbol, change(self.equation.left_side)),
        )


@dataclass(frozen=True, eq=False)
class Chain:
    givens: tuple[Quantity, ...]
    steps: tuple[Step, ...]

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {quantity.name: quantity for quantity in (*self.givens, *self.steps)}

    @cached_property
    def units(self) -> dict[str, Unit]:
        return KnownUnits({name: quantity.unit for name, quantity in self.quantities.items()})

    @cached_property
    def asked(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.asked)

    @cached_property
    def listed(self) -> tuple[Step, ...]:
        """The answers that `solve` gives."""
        return tuple(step for step in self.steps if step.asked or step.is_listed)

    @cached_property
    def recorded(self) -> tuple[Step, ...]:
        """The readings that the student hands in, as steps so that they are listed and read as answers are."""
        own = (given for given in self.givens if given.recorded)
        return tuple(Step(g.name, g.unit, g.label, g.symbol, inputs=(Name(g.name),), recorded=True) for g in own)

    @cached_property
    def entered(self) -> tuple[Step, ...]:
        """All that a student hands in; only the asked steps earn marks."""
        return (*self.recorded, *self.asked)

    def leading_to(self, names: Iterable[str]) -> set[str]:
        """These names, and all the givens and steps that they stand on."""
        needed = set(names)
        for step in reversed(self.steps):
            if step.name in needed:
                needed |= step.reads
        return needed

    def evaluate(self, givens: Mapping[str, Value], instead: Mapping[str, Value] | None = None) -> dict[str, Value]:
        """Every value in SI, from givens in their own units. Steps named in `instead` take that SI value."""
        values = {given.name: givens[given.name] * given.unit.scale for given in self.givens}
        known: dict[Expr, Value] = {}
        with np.errstate(all="ignore"):
            for step in self.steps:
                if instead and step.name in instead:
                    values[step.name] = instead[step.name]
                else:
                    values[step.name] = step.value(values, known)
        return values
