"""A problem is a task on one scheme, solved in symbols: the chain, and what is needed to draw and word it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import NamedTuple, TypeVar

import numpy as np

from mechbank.drawing.figure import Figure
from mechbank.inputs.errors import MechbankError, choices_hint, located
from mechbank.inputs.fields import Field
from mechbank.inputs.names import unprefixed
from mechbank.language import Text
from mechbank.language.teacher import tr
from mechbank.solvers.diagrams import Drawing, ShearDiagram
from mechbank.solvers.explanations import Sentence
from mechbank.solvers.formula.dimensions import dimension_of
from mechbank.solvers.formula.evaluation import Value
from mechbank.solvers.formula.nested import map_formulas, names_within
from mechbank.solvers.formula.tree import Expr, Name, renaming
from mechbank.solvers.step_writer import Guard, StepWriter
from mechbank.solvers.steps import Chain, Quantity, Step
from mechbank.structures import KINDS, kind_named
from mechbank.structures.reactions import Reaction
from mechbank.structures.scheme import Layout, Scheme
from mechbank.structures.solver import Solver
from mechbank.typesetting.placeholders import words_and_names

T = TypeVar("T")
_COEFFICIENTS = "coefficients"
"""Those of the canonical equations. They depend on the primary system, so they are asked only by name."""


class Unsolved(NamedTuple):
    """Something that is asked, and that no step gives."""

    place: str
    name: str
    stage: str = ""
    """The one that would solve it, if there is any."""


@dataclass(frozen=True)
class Instruction:
    action: Step | ShearDiagram | str
    """A string names a stage of the member's solver."""
    place: str


@dataclass(frozen=True)
class PartPlan:
    """What a task says to do with one of its members, whatever the scheme."""

    name: str = ""
    """Goes before the names of the part's steps, ``II.M_max``; empty in a task of one part."""
    title: Text = Text()
    text: Text = Text()
    member: Field | None = None
    """The fields that all of its schemes share."""
    instructions: tuple[Instruction, ...] = ()
    """With none, the solver does all that the scheme allows."""
    ask: tuple[Field, ...] | None = None
    """Names of steps and of groups of steps. With none, every result is asked, obvious ones too."""
    ask_working: tuple[Field, ...] = ()
    """Steps that are asked besides, and share the task's points without adding to them."""
    figures: tuple[Figure, ...] = ()
    ask_instead: tuple[tuple[Field, Field], ...] = ()
    """Verdicts that could be guessed, each with the step that sheets ask in its place."""
    tolerance: float = 0.0
    """As a task's, for this part alone."""

    @property
    def written_steps(self) -> set[str]:
        """The names of the steps that the task writes itself, apart from its solver's."""
        return {item.action.name for item in self.instructions if isinstance(item.action, Step)}


@dataclass(frozen=True, eq=False)
class Part:
    plan: PartPlan
    steps: tuple[Step, ...]
    layout: Layout | None
    reactions: tuple[tuple[Reaction, Step], ...]
    diagrams: tuple[Drawing, ...]
    conventions: tuple[Text, ...]
    unsolved: tuple[Unsolved, ...] = ()
    """What is asked, but that no step gives. `check` refuses this; a stored task may have it."""

    @property
    def title(self) -> Text:
        return self.plan.title

    @cached_property
    def full_names(self) -> dict[str, str]:
        """The names of its steps in the chain, by their short names: ``II.M_max`` for ``M_max``."""
        return {unprefixed(step.name): step.name for step in self.steps}


@dataclass(frozen=True, eq=False)
class Problem:
    chain: Chain
    parts: tuple[Part, ...]
    guards: tuple[Guard, ...]
    left_out: frozenset[str] = frozenset()
    """Where only some of the task is asked: the givens and steps that are still in the chain, but are not shown."""
    asks_choices_too: bool = False
    """Whether, besides what the teacher picked, it asks for the open choices which that depends on."""

    def fits(self, values: Mapping[str, Value]) -> Value:
        """For each variant in `values`, whether these steps are its solution."""
        known: dict[Expr, Value] = {}
        return reduce(np.logical_and, (guard.holds(values, known) for guard in self.guards), np.True_)

    def with_steps(self, change: Callable[[Step], Step]) -> Problem:
        """A copy with a chain of its own, every step changed."""
        steps = {step.name: change(step) for step in self.chain.steps}
        parts = tuple(replace(part, steps=tuple(steps[step.name] for step in part.steps)) for part in self.parts)
        return replace(self, chain=Chain(self.chain.givens, tuple(steps.values())), parts=parts)

    @cached_property
    def shown_givens(self) -> tuple[Quantity, ...]:
        """Where there is a scheme, givens that are zero or that it does not use are left out of the statement."""
        layouts = tuple(part.layout for part in self.parts if part.layout)
        used = {name for step in self.chain.steps for name in step.reads}
        used |= names_within(layouts)
        givens = (given for given in self.chain.givens if given.name not in self.left_out)
        return tuple(given for given in givens if given.name in used or not layouts)


def build_problem(
    givens: Sequence[Quantity],
    sample: Mapping[str, float],
    members: Sequence[tuple[PartPlan, Scheme | None]],
    keeps_slivers: bool = False,
    skipped_stages: Collection[str] = (),
) -> Problem:
    """Write the steps, taking every decision as the `sample` givens (in their own units) would have it."""
    values = {given.name: sample[given.name] * given.unit.scale for given in givens}
    parts: list[Part] = []
    steps: list[Step] = []
    guards: list[Guard] = []
    for plan, scheme in members:
        writer = StepWriter([*_seen_from(plan, givens), *steps], values, keeps_slivers)
        part, part_guards = _solve_part(plan, scheme, writer, skipped_stages)
        values |= {step.name: writer.values[local.name] for step, local in zip(part.steps, writer.steps, strict=True)}
        parts.append(part)
        steps += part.steps
        guards += part_guards
    return Problem(Chain(tuple(givens), tuple(steps)), tuple(parts), tuple(dict.fromkeys(guards)))


def _seen_from(plan: PartPlan, givens: Sequence[Quantity]) -> list[Quantity]:
    """A part's step hides a given of the same name: a belt's centre distance a, and a linkage's size a."""
    own = plan.written_steps
    return [given for given in givens if not plan.name or given.name not in own]


def _solve_part(
    plan: PartPlan, scheme: Scheme | None, writer: StepWriter, skipped_stages: Collection[str]
) -> tuple[Part, tuple[Guard, ...]]:
    solver = kind_named(scheme.kind).solver(scheme, writer) if scheme else None
    stages = [stage for stage in solver.possible_stages() if stage not in skipped_stages] if solver else []
    for instruction in plan.instructions or [Instruction(stage, "") for stage in stages]:
        with located(instruction.place):
            if isinstance(instruction.action, Step):
                writer.add(instruction.action)
                _check_shown_names(instruction.action, writer)
            elif isinstance(instruction.action, ShearDiagram):
                for expr in (instruction.action.diameter, instruction.action.bore, instruction.action.stress):
                    writer.value(expr)
                writer.diagrams.append(instruction.action)
            elif solver:
                solver.solve(instruction.action)
            else:
                raise MechbankError(
                    tr("'solve' needs a structure, such as a beam: give the task a 'member' or 'schemes'")
                )

    names = {step.name: f"{plan.name}.{step.name}" if plan.name else step.name for step in writer.steps}
    qualified = renaming(names)

    def in_full(thing: T) -> T:
        return map_formulas(thing, qualified) if plan.name else thing

    asked = _asked(plan, writer.steps, solver)
    listed = _named([verdict for verdict, _ in plan.ask_instead], writer.steps, solver) & asked
    margins = [margin for verdict, margin in plan.ask_instead if verdict.string() in listed]
    asked = (asked - listed) | _named(margins, writer.steps, solver)
    extra = _named(plan.ask_working, writer.steps, solver) - asked
    steps = {
        step.name: step.with_formulas(
            qualified,
            name=names[step.name],
            asked=step.name in asked or step.name in extra,
            is_extra=step.name in extra,
            is_listed=step.name in listed,
            tolerance=plan.tolerance or step.tolerance,
        )
        for step in writer.steps
    }
    part = Part(
        plan,
        tuple(steps.values()),
        in_full(solver.layout) if solver else None,
        tuple((reaction, steps[reaction.name]) for reaction in solver.found_reactions) if solver else (),
        in_full(tuple(writer.diagrams)),
        tuple(writer.conventions),
        tuple(_unsolved((*(plan.ask or ()), *plan.ask_working), writer.steps, solver)),
    )
    return part, tuple(Guard(qualified(guard.expr), guard.signs) for guard in writer.guards)


def _check_shown_names(step: Step, writer: StepWriter) -> None:
    """A step's condition and conclusion can show its own value, and those found before it."""
    sentences = [each for each in (*step.before, *step.after) if isinstance(each, Sentence)]
    for sentence in sentences:
        for words in (sentence.text.uk, sentence.text.en, sentence.if_no.uk, sentence.if_no.en):
            for name in words_and_names(words)[1::2]:
                dimension_of(Name(name), writer.units)  # refuses a name that is not known


def _asked(plan: PartPlan, steps: Sequence[Step], solver: Solver | None) -> set[str]:
    if plan.ask is None:
        written = plan.written_steps
        return {step.name for step in steps if step.group or step.name in written}
    return _named(plan.ask, steps, solver)


def _named(fields: Sequence[Field], steps: Sequence[Step], solver: Solver | None) -> set[str]:
    found = set()
    own = [*(solver.groups if solver else ()), *(step.name for step in steps)]
    for field in fields:
        wanted = field.string()
        # Another kind's group is no mistake: the task's other schemes may be of that kind.
        if wanted not in own and wanted not in (known := [*_all_groups(), *own]):
            field.fail(
                tr(
                    "'{wanted}' is neither a step nor a group of steps; {hint}",
                    wanted=wanted,
                    hint=choices_hint(wanted, known),
                )
            )
        found |= {step.name for step in steps if step.name == wanted or _is_in_group(step, wanted)}
    return found


def _all_groups() -> list[str]:
    return list(dict.fromkeys(group for name in KINDS for group in kind_named(name).solver.groups))


def _unsolved(asked: Sequence[Field], steps: Sequence[Step], solver: Solver | None) -> Iterator[Unsolved]:
    """A group may be empty on some scheme; but if its stage is not solved, it is empty on all."""
    for field in asked:
        wanted = field.string()
        if any(wanted in (step.name, step.group) for step in steps):
            continue
        if solver is None or wanted not in solver.groups:
            yield Unsolved(field.place, wanted)
        elif not any(stage in solver.done for stage in solver.groups[wanted]):
            yield Unsolved(field.place, wanted, solver.groups[wanted][0])


def _is_in_group(step: Step, group: str) -> bool:
    if group == _COEFFICIENTS:
        return step.force_method in ("unit_displacement", "load_displacement")
    return step.group == group and not step.obvious
