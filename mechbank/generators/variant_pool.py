"""Drawing sound variants of a task: in batches that share a scheme, so that each batch is screened at once."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mechbank.generators.dependent_givens import with_dependent_givens
from mechbank.generators.schemes import Model, model_of, rearranged
from mechbank.generators.screening import Screener, SoundNumbers
from mechbank.generators.seeding import RandomStream
from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import tr
from mechbank.processes.second_core import shared_map
from mechbank.solvers.formula.evaluation import Value
from mechbank.solvers.steps import Chain
from mechbank.solvers.tolerance import Outcome, remember_outcomes
from mechbank.variants.problem import Problem
from mechbank.variants.task import SchemeSource, Setting, Task, Variant, outcomes_of

_TRIED_AT_ONCE = 600
MOST_SCHEMES = 32
"""Further batches put new numbers on these, since writing a scheme's steps is the slow part."""
_MOST_MODELS = 10
"""One seed rearranges only so many of the task's own schemes, for the same reason."""
_ENOUGH = 6
"""Candidates in a batch. A class of 30 takes two from each."""
_TRIES_OF_A_MODEL = 3
_ATTEMPTS = 40


@dataclass(frozen=True)
class Candidate:
    setting: Setting
    chain: Chain
    key: Outcome


class _Batch(NamedTuple):
    """As it passes between processes."""

    scheme: SchemeSource
    problem: Problem
    numbers: list[SoundNumbers]


def variant_code(task: Task, scheme: SchemeSource, givens: Mapping[str, float]) -> str:
    """Digits, because Moodle can vary nothing else in a calculated question's text."""
    digest = hashlib.sha256(json.dumps([task.id, scheme.key, givens], sort_keys=True).encode()).digest()
    return str(100_000 + int.from_bytes(digest[:8], "big") % 900_000)


def _row(columns: Mapping[str, Value], row: int) -> dict[str, float]:
    return {name: float(column[row]) for name, column in columns.items()}


def _renumbered(columns: Mapping[str, Value], scheme: SchemeSource) -> dict[str, Value]:
    return {name: columns[scheme.drawn_as.get(name, name)] for name in columns}


def _size(batch: _Batch | None) -> int:
    return len(batch.numbers) if batch else 0


class VariantPool:
    """Each batch depends on the task, the seed and its own number alone, so any process can draw it."""

    def __init__(self, task: Task, seed: str) -> None:
        self.task, self.seed = task, seed
        self._batches: dict[int, list[Candidate]] = {}
        self._screener = Screener(task)
        self._scheme_order = RandomStream(seed, task.id, "schemes").shuffled(range(len(task.schemes)))
        self._models: dict[int, Model | None] = {}
        """By the scheme's place in the task."""

    @cached_property
    def has_one_solution(self) -> bool:
        """Whether the same steps solve every variant, so that one batch is as good as another."""
        if self.task.draw.vary or len(self.task.schemes) > 1:
            return False
        model = self._model(0)
        return model is not None and not model.has_guards

    def batch(self, number: int) -> list[Candidate]:
        """Never empty. All its candidates are solved by the same steps."""
        if number not in self._batches:
            if number < MOST_SCHEMES:
                self._batches[number] = self._candidates(self._new_batch(number))
            else:
                older = self.batch(number % MOST_SCHEMES)
                rng = RandomStream(self.seed, self.task.id, "pack", number)
                self._batches[number] = self._more_like(older[0], rng) or older
        return self._batches[number]

    def numbers_for(self, number: int) -> Iterator[Candidate]:
        """A batch's candidates, and then more for the same steps."""
        yield from self.batch(number)
        rng = RandomStream(self.seed, self.task.id, "more", number)
        for _ in range(_ATTEMPTS):
            yield from self._more_like(self.batch(number)[0], rng)

    def _more_like(self, candidate: Candidate, rng: RandomStream) -> list[Candidate]:
        scheme, problem = candidate.setting.scheme, self.task.problem(candidate.setting)
        columns = _renumbered(_random_numbers(self.task, rng), scheme)
        return self._candidates(_Batch(scheme, problem, self._screener.screened(problem, columns)))

    def _candidates(self, batch: _Batch) -> list[Candidate]:
        chain = self.task.adopt(batch.scheme, batch.problem).chain
        remember_outcomes(chain, batch.numbers)
        return [
            Candidate(Setting(variant_code(self.task, batch.scheme, givens), batch.scheme, givens), chain, ways[0])
            for givens, ways in batch.numbers
        ]

    def _model(self, place: int) -> Model | None:
        if place not in self._models:
            self._models[place] = _own_model((self.task, place))
        return self._models[place]

    def _some_model(self, batch: int, attempt: int, rng: RandomStream) -> Model:
        """Batches take the schemes in turn, so that a class meets many. Only those that are picked get solved."""
        order = self._scheme_order
        usual = order[:_MOST_MODELS] if self.task.draw.vary else order
        in_turn = [] if attempt else [usual[batch % len(usual)]]
        for place in (*in_turn, *rng.shuffled(usual), *order):
            if model := self._model(place):
                return model
        # This fails as they all did, and says why.
        return model_of(self.task.solve([Setting("", self.task.schemes[0], _numbers(self.task, rng))])[0])

    def _is_usual_size(self, answers: int, model: Model) -> bool:
        """Whether some scheme of the task's own asks no more answers than this, and some no fewer."""
        sizes = [model.answer_count]
        for place in self._scheme_order[:_MOST_MODELS]:
            if min(sizes) <= answers <= max(sizes):
                break
            if other := self._model(place):
                sizes.append(other.answer_count)
        return min(sizes) <= answers <= max(sizes)

    def _new_batch(self, number: int) -> _Batch:
        rng = RandomStream(self.seed, self.task.id, "pack", number)
        columns, ways = _random_numbers(self.task, rng), self.task.draw.vary
        count = len(next(iter(columns.values())))
        best: _Batch | None = None
        for attempt in range(_ATTEMPTS):
            if attempt % _TRIES_OF_A_MODEL == 0 or not ways:
                model = self._some_model(number, attempt, rng)
            # If no rearrangement works, the task's own schemes get the last attempts.
            scheme = rearranged(model, ways if attempt < _ATTEMPTS - 5 else (), rng) if ways else model.scheme
            batch = self._tried(scheme, _renumbered(columns, scheme), rng.below(count), model)
            best = max(best, batch, key=_size)
            if _size(best) >= min(_ENOUGH, count / 4) or (best and attempt >= 3 and not ways):
                break
        if not best:
            cause = self._screener.refusals.most_common(1)[0][0]
            raise MechbankError(
                tr("no sound variant can be drawn (seed {seed}); most often {cause}", seed=self.seed, cause=cause),
                self.task.id,
            )
        return best

    def _tried(self, scheme: SchemeSource, columns: Mapping[str, Value], sample: int, model: Model) -> _Batch | None:
        """Those of the numbers that make sound variants with the steps that solve the row `sample`."""
        refusals = self._screener.refusals
        try:
            problem = self.task.problem(Setting("", scheme, _row(columns, sample)))
        except MechbankError as error:
            refusals[error.cause] += _TRIED_AT_ONCE // 10
            return None
        if not self._is_usual_size(len(problem.chain.asked), model):
            refusals[tr("the number of answers is unlike that of the task's own schemes")] += 1
            return None
        numbers = self._screener.screened(problem, columns)
        return _Batch(scheme, problem, numbers) if numbers else None


def draw_ahead(wanted: Mapping[VariantPool, int]) -> None:
    """So many first batches of each pool, shared between the cores. The batches are those that it would draw itself."""
    schemes = [(pool, place) for pool in wanted if pool.task.draw.vary for place in pool._scheme_order[:_MOST_MODELS]]
    models = shared_map(_own_model, [(pool.task, place) for pool, place in schemes])
    for (pool, place), model in zip(schemes, models, strict=True):
        pool._models[place] = model
    numbers = [(pool, number) for pool, count in wanted.items() for number in range(min(count, MOST_SCHEMES))]
    for (pool, number), batch in zip(numbers, shared_map(_batch_of, numbers), strict=True):
        pool._batches[number] = pool._candidates(batch)


def _batch_of(wanted: tuple[VariantPool, int]) -> _Batch:
    pool, number = wanted
    return pool._new_batch(number)


def _own_model(wanted: tuple[Task, int]) -> Model | None:
    """Of the task's scheme in this place, with no load or length struck out if that can be."""
    task, place = wanted
    scheme = task.schemes[place]
    for givens in _numbers_to_try(task, scheme):
        with suppress(MechbankError):
            return model_of(task.solve([Setting("", scheme, givens)])[0])
    return None


def _numbers_to_try(task: Task, scheme: SchemeSource) -> Iterator[Mapping[str, float]]:
    tabled = [row.givens for row in task.table.values() if row.scheme is scheme and all(row.givens.values())]
    yield from tabled[:1]
    rng = RandomStream(task.id, "models", scheme.name)
    fullest = {given.name: max(given.drawn_from, key=abs) for given in task.givens}
    for _ in range(_ATTEMPTS):
        yield {name: value or fullest[name] for name, value in _numbers(task, rng).items()}


def _numbers(task: Task, rng: RandomStream) -> dict[str, float]:
    numbers = {given.name: rng.choice(given.drawn_from) for given in task.givens}
    return with_dependent_givens(task, numbers, rng)


def _random_numbers(task: Task, rng: RandomStream) -> dict[str, Value]:
    columns = {}
    for given in task.givens:
        picked = (rng.fractions(_TRIED_AT_ONCE) * len(given.drawn_from)).astype(int)
        columns[given.name] = np.array(given.drawn_from)[picked]
    columns = with_dependent_givens(task, columns, rng)
    first_seen: dict[bytes, int] = {}
    for place, row in enumerate(np.column_stack(list(columns.values()))):
        first_seen.setdefault(row.tobytes(), place)
    distinct = np.array(list(first_seen.values()))
    return {name: column[distinct] for name, column in columns.items()}


def candidates_of(variants: Sequence[Variant]) -> list[Candidate]:
    found = zip(variants, outcomes_of(variants), strict=True)
    return [Candidate(variant.setting, variant.chain, ways[0]) for variant, ways in found]
