"""Finding the task and the step that a typed name means."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from mechbank.generators.assignment import Homework
from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.names import header_key, quantity_key
from mechbank.language import LANGUAGES
from mechbank.solvers.steps import Chain, Quantity, Step

_TASK_NUMBER = re.compile(r"(?i)(?:задача|завдання|task|problem|exercise)\s*(?:№|#|no\.?)?\s*([0-9]{1,3})\b")
_PART_WORD = re.compile(r"(?i)^(?:балка|схема|частина|вал|стержень|стрижень|beam|scheme|part|shaft|bar)\s+")
_UNIT_AFTER = re.compile(r"(.+?)\s*(?:\(([^()]*)\)|\[([^\[\]]*)\]|,\s*([^,]+))")
_LONGEST_NAME = 120


class Code(NamedTuple):
    """What a column's header or the left side of a line says: ``bar N_1, кН``."""

    task: str
    quantity: str
    unit: str = ""


def _folded(name: str) -> str:
    return quantity_key(quantity_key(name).lower())


def _unprefixed(name: str) -> str:
    return name.rpartition(".")[2]


def _printed(quantity: Quantity) -> str:
    return "".join(quantity.name.rpartition(".")[:2]) + quantity.symbol


_Match = Callable[[Quantity, str], bool]
_MATCHES: tuple[_Match, ...] = (
    lambda q, typed: q.name == typed,
    lambda q, typed: quantity_key(typed) in (quantity_key(q.name), quantity_key(_printed(q))),
    lambda q, typed: quantity_key(typed) in (quantity_key(_unprefixed(q.name)), quantity_key(q.symbol)),
    lambda q, typed: _folded(q.name) == _folded(typed),
    lambda q, typed: _folded(_unprefixed(q.name)) == _folded(typed),
)
"""From the strictest. Case goes last, because a shaft has both d and D."""
_CASE_KEPT = 3


@lru_cache(maxsize=65536)
def _matching(chain: Chain, typed: str) -> tuple[int, list[Step]]:
    """The steps that match best, and how loosely."""
    for looseness, matches in enumerate(_MATCHES):
        # The given q is not the answer Q in another case.
        if looseness == _CASE_KEPT and any(
            m(q, typed) for m in _MATCHES[:looseness] for q in chain.quantities.values()
        ):
            break
        if steps := [step for step in chain.entered if matches(step, typed)]:
            return looseness, steps
    return len(_MATCHES), []


class Codes:
    def __init__(self, homework: Sequence[Homework]) -> None:
        self._homework = homework
        self._first = homework[0].variants if homework else {}
        self._tasks: dict[str, list[str]] = {}
        for number, (task_id, variant) in enumerate(self._first.items(), start=1):
            titles = (variant.task.title[lang] for lang in LANGUAGES)
            for key in {header_key(name) for name in (task_id, task_id.rpartition("/")[2], *titles)} - {""}:
                self._tasks.setdefault(key, []).append(task_id)
            self._tasks.setdefault(str(number), [task_id])

    def task_named(self, text: str) -> str | None:
        """From an id, its last word, a title, a number, or a sheet's heading such as ``Задача 2. Title (id)``."""
        if text in self._first:
            return text
        numbered, bracketed = _TASK_NUMBER.match(text), re.search(r"\(([^(),]+)[^()]*\)\W*$", text[:300])
        for name in (text, bracketed and bracketed[1], numbered and numbered[1]):
            if name and len(found := self._tasks.get(header_key(name), [])) == 1:
                return found[0]
        return None

    def heading(self, text: str) -> str | None:
        """The task that a heading opens. An unknown one is passed on as typed, to be reported with its answers."""
        return self.task_named(text) or (text if _TASK_NUMBER.match(text) else None)

    def part_named(self, text: str) -> str | None:
        bare = _PART_WORD.sub("", text.partition("(")[0]).strip(" .:)")
        return self._parts.get(_folded(text.strip(" .:"))) or self._parts.get(_folded(bare))

    def code(self, text: str) -> Code | None:
        """None unless the text names something that at least one student hands in."""
        if len(text) > _LONGEST_NAME:
            return None
        with_unit = _UNIT_AFTER.fullmatch(text)
        readings = [(text, ""), *([(with_unit[1], "".join(filter(None, with_unit.groups()[1:])))] if with_unit else [])]
        for name, unit in readings:
            if _folded(name) in self._quantities:
                return Code("", name, unit)
            for gap in re.finditer(r"[\s:./|_]+", name):
                task, quantity = name[: gap.start()], name[gap.end() :]
                if _folded(quantity) in self._quantities and (task_id := self._task_alone(task)):
                    return Code(task_id, quantity, unit)
        return None

    def step(self, homework: Homework, task: str, typed: str, part: str = "") -> tuple[str, Step]:
        tasks = list(homework.variants)
        if task:
            if (task_id := self.task_named(task)) is None:
                raise MechbankError(f"there is no task '{task[:60]}'; {choices_hint(task[:60], homework.variants)}")
            tasks = [task_id]
        typed = typed[:_LONGEST_NAME]
        name = f"{part}.{typed}" if part else typed
        found = {task_id: _matching(homework.variants[task_id].chain, name) for task_id in tasks}
        best = min(looseness for looseness, _ in found.values())
        steps = [(task_id, step) for task_id, (looseness, own) in found.items() if looseness == best for step in own]
        if part and len(steps) != 1:
            # Under a part's heading may stand a full code, or the code of a task that has no parts.
            task_id, step = self.step(homework, task, typed)
            if "." not in step.name or _folded(typed) == _folded(step.name):
                return task_id, step
        if len(steps) > 1:
            raise MechbankError(f"'{typed}' could be {' or '.join(f'{t} {step.name}' for t, step in steps)}")
        if not steps:
            asked = (step.name for task_id in tasks for step in homework.variants[task_id].chain.entered)
            where = f" in {tasks[0]}" if len(tasks) == 1 else ""
            raise MechbankError(f"'{name}' was not asked{where}; {choices_hint(name, dict.fromkeys(asked))}")
        return steps[0]

    def is_given(self, task: str, typed: str) -> bool:
        """Whether a statement gives it: that of the task, or with none that of any task."""
        tasks = [self.task_named(task) or ""] if task else self._givens
        return any(quantity_key(typed) in self._givens.get(task_id, ()) for task_id in tasks)

    def is_reading(self, typed: str) -> bool:
        """Whether students measure it in a lab, so that it is handed in although a report lists it as given."""
        return quantity_key(typed) in self._readings

    @cached_property
    def _readings(self) -> set[str]:
        recorded = [step for variant in self._first.values() for step in variant.chain.recorded]
        return {quantity_key(name) for step in recorded for name in (step.name, step.symbol)}

    @cached_property
    def _givens(self) -> dict[str, set[str]]:
        givens: dict[str, set[str]] = {}
        for task, chain in {(task, v.chain) for own in self._homework for task, v in own.variants.items()}:
            entered = {step.name for step in chain.entered}
            stated = [given for given in chain.givens if given.name not in entered]
            givens.setdefault(task, set()).update(quantity_key(name) for g in stated for name in (g.name, g.symbol))
        return givens

    def _task_alone(self, text: str) -> str | None:
        numbered = _TASK_NUMBER.match(text)
        return None if numbered and numbered.end() < len(text) else self.task_named(text)

    @cached_property
    def _quantities(self) -> set[str]:
        chains = {variant.chain for own in self._homework for variant in own.variants.values()}
        names = {(step.name, step.symbol): step for chain in chains for step in chain.entered}.values()
        return {_folded(name) for s in names for name in (s.name, _unprefixed(s.name), s.symbol, _printed(s))}

    @cached_property
    def _parts(self) -> dict[str, str]:
        plans = [part.plan for variant in self._first.values() for part in variant.problem.parts if part.plan.name]
        names = ((name, plan.name) for plan in plans for name in (plan.name, plan.title.uk, plan.title.en))
        return {_folded(name): part for name, part in names if name}
