"""A task, and its variants: a scheme with a set of givens."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from mechbank.inputs.errors import MechbankError, choices_hint, located
from mechbank.inputs.fields import Field
from mechbank.inputs.numbers import read_value
from mechbank.inputs.places import variant_of
from mechbank.language import Text
from mechbank.language.teacher import tr
from mechbank.processes.second_core import shared_map
from mechbank.solvers.formula.evaluation import Value
from mechbank.solvers.formula.tree import Expr
from mechbank.solvers.step_writer import finite
from mechbank.solvers.steps import Chain, Quantity
from mechbank.solvers.tolerance import Outcome, outcomes
from mechbank.structures.scheme import Scheme
from mechbank.variants.dependent_givens import DependentGivens
from mechbank.variants.narrowed_problem import narrowed_problem
from mechbank.variants.picks import Pick
from mechbank.variants.plausibility import Limit
from mechbank.variants.problem import PartPlan, Problem, build_problem
from mechbank.variants.readings import BlankRule
from mechbank.variants.report_form import ReportForm

Changes = Mapping[str, str | float]
"""New values for givens, by name; text may carry a unit."""


@dataclass(frozen=True, kw_only=True)
class Given(Quantity):
    above: float | None = None
    below: float | None = None
    drawn_from: tuple[float, ...] = ()
    """The values that the generator picks among. A given that follows others has one typical value here."""
    is_reading: bool = False
    """Whether it is measured in a laboratory."""
    division: float = 0.0
    """The finest that a reading's instrument can be read to, in the reading's unit; 0 where that is not known."""
    gauge: str = ""
    """Names the gauge of a reading, if that gauge may run either way."""
    if_blank: BlankRule | None = None

    def allows(self, values: Value) -> Value:
        return (self.above is None or values > self.above) & (self.below is None or values < self.below)

    def check(self, value: float) -> None:
        if self.above is not None and not value > self.above:
            raise MechbankError(
                tr(
                    "{name} = {value:g} is not allowed: it must be above {above:g}",
                    name=self.name,
                    value=value,
                    above=self.above,
                )
            )
        if self.below is not None and not value < self.below:
            raise MechbankError(
                tr(
                    "{name} = {value:g} is not allowed: it must be below {below:g}",
                    name=self.name,
                    value=value,
                    below=self.below,
                )
            )


@dataclass(frozen=True, eq=False)
class SchemeSource:
    """A scheme as it is written, for all the parts of its task."""

    name: str
    field: Field
    drawn_as: Mapping[str, str] = dataclasses.field(default_factory=dict)
    """While it is being drawn: the givens that were renumbered, each with the one whose range it takes."""

    @cached_property
    def key(self) -> str:
        return json.dumps(self.field.data, sort_keys=True)


@dataclass(frozen=True)
class Setting:
    """A variant before it is solved."""

    label: str
    scheme: SchemeSource
    givens: Mapping[str, float]
    changed: bool = False


@dataclass(frozen=True)
class DrawPlan:
    """How new variants are drawn."""

    vary: tuple[str, ...] = ()
    """What may change in a scheme."""
    require: tuple[tuple[Expr, Expr, str], ...] = ()
    """Pairs whose first must not exceed the second, each with its place in the file."""
    dependent: DependentGivens = field(default_factory=DependentGivens)


@dataclass(frozen=True, eq=False)
class Task:
    id: str
    title: Text
    givens: tuple[Given, ...]
    members: Callable[[SchemeSource], Sequence[tuple[PartPlan, Scheme | None]]]
    table: Mapping[str, Setting]
    """By variant number."""
    schemes: tuple[SchemeSource, ...]
    definition: Field
    """The whole task as it is written, which is what an assignment stores."""
    draw: DrawPlan = field(default_factory=DrawPlan)
    text: Text = field(default_factory=Text)
    source: Text = field(default_factory=Text)
    note: Text = field(default_factory=Text)
    """For the teacher's key: where the task departs from its manual."""
    table_note: Text = field(default=Text(), kw_only=True)
    """The same, of the variant table alone. It would mislead under a drawn variant."""
    plausible: tuple[Limit, ...] = field(default=(), kw_only=True)
    report: ReportForm | None = field(default=None, kw_only=True)
    tolerance: float = field(default=0.0, kw_only=True)
    """For working that three figures are too few for: the share by which any step may be off."""
    keeps_slivers: bool = field(default=False, kw_only=True)
    """Only for reading stored variants whose segments were numbered so; see `StepWriter`."""
    skipped_stages: tuple[str, ...] = field(default=(), kw_only=True)
    """Only for a stored task with no `steps`: what its solver can do now, but its sheets did not ask."""
    picks: tuple[Pick, ...] = field(default=(), kw_only=True)
    """The only parts and groups of answers that are asked; with none, the task is whole."""
    asked_earlier: frozenset[str] = field(default=frozenset(), kw_only=True)
    """In a later stage of a narrowed task: the answers that the earlier stages asked."""
    _problems: dict[str, list[Problem]] = field(default_factory=dict, init=False, repr=False)

    def __getstate__(self) -> dict[str, object]:
        """Another process is sent a solved scheme only with the variants that it needs it for."""
        return self.__dict__ | {"_problems": {}}

    @property
    def readings(self) -> tuple[Given, ...]:
        """A task that has any is a lab."""
        return tuple(given for given in self.givens if given.is_reading)

    @cached_property
    def varied(self) -> frozenset[str]:
        """The givens that are not the same for everyone."""
        rows = [setting.givens for setting in self.table.values()]
        differing = (g.name for g in self.givens if len({*g.drawn_from, *(row[g.name] for row in rows)}) > 1)
        return frozenset(differing) | {dependent_given.name for dependent_given in self.draw.dependent.givens_in_order}

    @property
    def table_labels(self) -> list[str]:
        return sorted(self.table, key=_order)

    def table_label(self, number: str | int) -> str | None:
        return next((label for label in self.table if _order(label) == _order(str(number).strip())), None)

    def table_variant(self, number: str | int, changes: Changes | None = None) -> Variant:
        if (label := self.table_label(number)) is None:
            labels = self.table_labels
            extent = (
                tr("its variants run from {first} to {last}", first=labels[0], last=labels[-1])
                if any(labels)
                else tr("it has no variant table")
            )
            raise MechbankError(tr("there is no variant '{number}'; {extent}", number=number, extent=extent), self.id)
        return self.solve([self.table[label]], changes)[0]

    def table_variants(self, changes: Changes | None = None) -> list[Variant]:
        return self.solve([self.table[label] for label in self.table_labels], changes)

    def solve(self, settings: Sequence[Setting], changes: Changes | None = None) -> list[Variant]:
        """All the variants of a scheme are worked out at once."""
        if changed := self._read_changes(changes or {}):
            settings = [replace(s, givens={**s.givens, **changed}, changed=True) for s in settings]
        waiting: dict[str, list[int]] = {}
        for index, setting in enumerate(settings):
            waiting.setdefault(setting.scheme.key, []).append(index)
        unsolved = [settings[indices[0]] for key, indices in waiting.items() if key not in self._problems]
        for setting, problem in zip(unsolved, shared_map(self.problem, unsolved), strict=True):
            self.adopt(setting.scheme, problem)
        solved: dict[int, Variant] = {}
        for indices in waiting.values():
            while indices:
                problem = self.problem(settings[indices[0]])
                variants = self._solved_by(problem, [settings[index] for index in indices])
                solved |= {index: variant for index, variant in zip(indices, variants, strict=True) if variant}
                indices = [index for index in indices if index not in solved]
        return [solved[index] for index in range(len(settings))]

    def problem(self, setting: Setting) -> Problem:
        """The steps that solve this setting; they are written once for all the settings that they fit."""
        if known := self._known_problem(setting):
            return known
        with located(self._place(setting)):
            self._check_givens(setting)
            members = self.members(setting.scheme)
            problem = build_problem(self.givens, setting.givens, members, self.keeps_slivers, self.skipped_stages)
            if self.picks:
                problem = narrowed_problem(problem, self.picks, self.asked_earlier)
        self._check_lab_formulas(problem.chain)
        if self.tolerance:
            problem = problem.with_steps(lambda step: replace(step, tolerance=self.tolerance))
        self._problems.setdefault(setting.scheme.key, []).append(problem)
        return problem

    def adopt(self, scheme: SchemeSource, problem: Problem) -> Problem:
        """Keeps the steps that another process wrote for this scheme, unless the same are here already."""
        problems = self._problems.setdefault(scheme.key, [])
        # Equal guards mean that every decision went the same way.
        if same := next((known for known in problems if known.guards == problem.guards), None):
            return same
        problems.append(problem)
        return problem

    def _known_problem(self, setting: Setting) -> Problem | None:
        for problem in self._problems.get(setting.scheme.key, ()):
            if not problem.guards or problem.fits(problem.chain.evaluate(setting.givens)):
                return problem
        return None

    def _check_lab_formulas(self, chain: Chain) -> None:
        """They are used only in marking, when it is too late to mend the file."""
        for limit in self.plausible:
            limit.check_dimensions(chain.units)
        for given in self.readings:
            if given.if_blank:
                given.if_blank.check_dimensions(given.unit, chain.units)

    def _solved_by(self, problem: Problem, settings: Sequence[Setting]) -> list[Variant | None]:
        chain, count = problem.chain, len(settings)
        givens = {given.name: np.array([setting.givens[given.name] for setting in settings]) for given in self.givens}
        values = chain.evaluate(givens)
        fits = np.array(np.broadcast_to(problem.fits(values), count))
        fits[0] = True  # the steps were chosen for it
        rows = np.column_stack([np.broadcast_to(value, count) for value in values.values()])
        sound = np.isfinite(rows).all(axis=1) | ~fits
        for given in self.givens:
            sound &= given.allows(givens[given.name])
        columns = {name: column for column, name in enumerate(values)}
        for row in np.flatnonzero(~sound)[:1]:
            with located(self._place(settings[row])):
                self._check_givens(settings[row])
                for step in chain.steps:
                    finite(step, rows[row, columns[step.name]])
        return [
            Variant(self, s.label, s.scheme, s.givens, problem, _Row(columns, rows, row), s.changed) if fit else None
            for row, (s, fit) in enumerate(zip(settings, fits.tolist(), strict=True))
        ]

    def _check_givens(self, setting: Setting) -> None:
        for given in self.givens:
            given.check(setting.givens[given.name])

    def _place(self, setting: Setting) -> str:
        name = self.id if "/" in self.id else self.definition.source  # a teacher's own task is known by its file
        return variant_of(name, setting.label) if setting.label else name

    def _read_changes(self, changes: Changes) -> dict[str, float]:
        units = {given.name: given.unit for given in self.givens}
        changed = {}
        for name, typed in changes.items():
            if name not in units:
                raise MechbankError(
                    tr("there is no given '{name}'; {hint}", name=name, hint=choices_hint(name, units)), self.id
                )
            with located(f"{self.id}, {name}"):
                changed[name] = read_value(str(typed), units[name])
        return changed


class _Row(Mapping[str, float]):
    """One variant's values, left in the array that holds its whole batch."""

    __slots__ = ("_columns", "_row", "_rows")

    def __init__(self, columns: Mapping[str, int], rows: np.ndarray, row: int) -> None:
        self._columns, self._rows, self._row = columns, rows, row

    def __getitem__(self, name: str) -> float:
        return self._rows.item(self._row, self._columns[name])  # type: ignore[no-any-return]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)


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
    def setting(self) -> Setting:
        return Setting(self.label, self.scheme, self.givens, self.changed)

    @property
    def answers(self) -> dict[str, float | str]:
        return {step.name: step.answer(self.values[step.name]) for step in self.chain.listed}


def outcomes_of(variants: Sequence[Variant]) -> list[list[Outcome]]:
    """For each variant, the answers that honest work can give."""
    groups: dict[Chain, list[Variant]] = {}
    for variant in variants:
        groups.setdefault(variant.chain, []).append(variant)
    found: dict[Variant, list[Outcome]] = {}
    for chain, group in groups.items():
        found.update(zip(group, outcomes(chain, [variant.givens for variant in group]), strict=True))
    return [found[variant] for variant in variants]
