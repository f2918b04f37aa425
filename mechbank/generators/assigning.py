"""Assigning variants to a class so that nobody gains by copying."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from mechbank.generators.classmates import SAME_VARIANT, Classmates
from mechbank.generators.seeding import RandomStream
from mechbank.generators.variant_pool import MOST_SCHEMES, Candidate, VariantPool, candidates_of, draw_ahead
from mechbank.variants.task import Setting, Task, Variant

FAIR_SHARE = 0.2
"""Of a task's answers, a classmate's sheet should get fewer than this share right."""
_SHEET_SHARE = 0.15
"""The same for a whole sheet, less a margin for answers that agree to two figures."""
ALIKE_SHARE = 0.6
"""From this share on, two variants count as interchangeable."""
_SEARCHES = [(1, ALIKE_SHARE), (4, SAME_VARIANT), (16, SAME_VARIANT)]
"""How many times the usual number of batches to draw from, and the likeness below which the search ends there."""
_FEWEST_BATCHES = 16
_FEWEST_ALIKE_BATCHES = 5
"""Where all batches have the same steps, more of them bring only more numbers, and these are hundreds already."""
_TRIES = 24
_REDRAWS = 4


@dataclass(frozen=True)
class AssignedVariants:
    variants: dict[str, Variant]
    """By the name that each was drawn for."""
    alike: int
    """How many are interchangeable with an earlier one, because the task had no other."""


def _solved(task: Task, settings: Mapping[str, Setting], alike: int) -> AssignedVariants:
    return AssignedVariants(dict(zip(settings, task.solve(list(settings.values())), strict=True)), alike)


class _Assigner:
    """Assigns the variants of one task."""

    def __init__(self, task: Task, seed: str, earlier: Sequence[Variant]) -> None:
        self.pool, self.classmates = VariantPool(task, seed), Classmates()
        for candidate in candidates_of(earlier):
            self.classmates.add(candidate)
        self.assigned: dict[str, Setting] = {}
        self.alike = 0
        self.searches = _SEARCHES

    @property
    def usual_batches(self) -> int:
        return self.batches_for(self.classmates.count)

    def batches_for(self, students: int) -> int:
        """Enough that most of their candidates are still free, and that few students share a scheme."""
        if self.pool.has_one_solution:
            return max(_FEWEST_ALIKE_BATCHES, min(students // 6, _FEWEST_BATCHES), students // 30)
        return max(_FEWEST_BATCHES, min(students // 2, MOST_SCHEMES), students // 30)

    def offers(self, rng: RandomStream, batches: int) -> Iterator[Candidate]:
        return (rng.choice(self.pool.batch(rng.below(batches))) for _ in range(_TRIES))

    def least_alike(self, name: str) -> Candidate:
        rng = RandomStream(self.pool.seed, self.pool.task.id, name)
        weighed: list[tuple[float, Candidate]] = []
        wanted = ALIKE_SHARE if self.classmates.is_crowd else FAIR_SHARE
        for times, good_enough in self.searches:
            for candidate in self.offers(rng, times * self.usual_batches):
                likeness = self.classmates.likeness(candidate)
                if likeness < FAIR_SHARE and self.classmates.has_multiple(candidate):
                    likeness = FAIR_SHARE
                weighed.append((likeness, candidate))
                if likeness < wanted:
                    break
            least, best = min(weighed, key=lambda offer: offer[0])
            if least < good_enough:
                return best
        # The task has run out: searching as widely for everyone after would only waste time.
        self.searches = _SEARCHES[:2]
        return best

    def give(self, name: str, candidate: Candidate) -> None:
        self.alike += self.classmates.likeness(candidate) >= ALIKE_SHARE
        self.classmates.add(candidate)
        self.assigned[name] = candidate.setting

    def result(self) -> AssignedVariants:
        return _solved(self.pool.task, self.assigned, self.alike)


def assign_variants(task: Task, seed: str, names: Iterable[str]) -> AssignedVariants:
    """A new variant for each name, in the order given, unlike each other."""
    return assign_sheets({task: ()}, seed, names)[task.id]


def assign_sheets(
    earlier: Mapping[Task, Sequence[Variant]], seed: str, names: Iterable[str]
) -> dict[str, AssignedVariants]:
    """For each name a variant of each task, unlike the others' and those assigned `earlier`. By task id."""
    assigners = [_Assigner(task, seed, earlier[task]) for task in sorted(earlier, key=lambda task: task.id)]
    names = list(names)
    # Fewer students would leave most of the batches untouched.
    if len(names) >= _FEWEST_BATCHES:
        draw_ahead({assigner.pool: assigner.batches_for(len(names)) for assigner in assigners})
    for name in names:
        candidates = {assigner: assigner.least_alike(name) for assigner in assigners}
        if len(assigners) > 1 and not assigners[0].classmates.is_crowd:
            _redraw_look_alikes(candidates, RandomStream(seed, name, "sheet"))
        for assigner, candidate in candidates.items():
            assigner.give(name, candidate)
    return {assigner.pool.task.id: assigner.result() for assigner in assigners}


def _redraw_look_alikes(candidates: dict[_Assigner, Candidate], rng: RandomStream) -> None:
    """Chance likenesses in several tasks can add up against one classmate; then the worst of them are drawn again."""
    limit = _SHEET_SHARE * sum(len(candidate.key) for candidate in candidates.values())
    matches = {assigner: assigner.classmates.matches(candidate) for assigner, candidate in candidates.items()}

    def excess(together: np.ndarray) -> float:
        return float(np.square(np.maximum(together - limit, 0)).sum())

    for _ in range(_REDRAWS):
        together = np.sum(list(matches.values()), axis=0)
        if not (least := excess(together)):
            return
        assigner = max(matches, key=lambda assigner: (1 + rng.fraction()) * matches[assigner][together > limit].sum())
        others = together - matches[assigner]
        for candidate in assigner.offers(rng, assigner.usual_batches):
            own = assigner.classmates.matches(candidate)
            if (left := excess(others + own)) < least and assigner.classmates.likeness(candidate) < ALIKE_SHARE:
                candidates[assigner], matches[assigner], least = candidate, own, left
                if not least:
                    return


def assign_from_table(
    task: Task, seed: str, wanted: Mapping[str, str | None], earlier: Sequence[Variant] = ()
) -> AssignedVariants:
    """Each name gets the table variant that it wants; the others get the least used ones, in a seeded order."""
    uses = dict.fromkeys(RandomStream(seed, task.id, "table").shuffled(sorted(task.table)), 0)
    for label in (*(variant.label for variant in earlier), *wanted.values()):
        if label in uses:
            uses[label] += 1
    labels = {}
    for name, label in wanted.items():
        labels[name] = label if label is not None else min(uses, key=uses.__getitem__)
        uses[labels[name]] += label is None
    repeats = len(labels) - len(set(labels.values()) - {variant.label for variant in earlier})
    return _solved(task, {name: task.table[label] for name, label in labels.items()}, repeats)


def assign_by_scheme(task: Task, seed: str, count: int, schemes: int) -> AssignedVariants:
    """`count` variants on only so many schemes, as Moodle's calculated questions need; fewer if there are no more."""
    pool = VariantPool(task, seed)
    settings: dict[str, Setting] = {}
    for number in range(schemes):
        wanted = count * (number + 1) // schemes
        for candidate in pool.numbers_for(number):
            if len(settings) >= wanted:
                break
            settings.setdefault(candidate.setting.label, candidate.setting)
    return _solved(task, settings, count - len(settings))
