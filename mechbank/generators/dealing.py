"""Dealing variants to a class so that nobody gains by copying."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from mechbank.generators.classmates import SAME_VARIANT, Classmates
from mechbank.generators.deck import Card, Deck, cards_of
from mechbank.generators.seeding import Dice
from mechbank.variants.task import Setting, Task, Variant

FAIR_SHARE = 0.2
"""Of a task's answers, a classmate's sheet should get fewer than this share right."""
_SHEET_SHARE = 0.15
"""The same for a whole sheet, less a margin for answers that agree to two figures."""
ALIKE_SHARE = 0.6
"""From this share on, two variants count as interchangeable."""
_SEARCHES = [(1, ALIKE_SHARE), (4, SAME_VARIANT), (16, SAME_VARIANT)]
"""How many times the usual number of packs to draw from, and the likeness below which the search ends there."""
_FEWEST_PACKS = 16
_TRIES = 24
_REDRAWS = 4


@dataclass(frozen=True)
class Deal:
    variants: dict[str, Variant]
    """By the name that each was drawn for."""
    alike: int
    """How many are interchangeable with an earlier one, because the task had no other."""


def _solved(task: Task, settings: Mapping[str, Setting], alike: int) -> Deal:
    return Deal(dict(zip(settings, task.solve(list(settings.values())), strict=True)), alike)


class _Dealer:
    """Deals one task."""

    def __init__(self, task: Task, seed: str, earlier: Sequence[Variant]) -> None:
        self.deck, self.classmates = Deck(task, seed), Classmates()
        for card in cards_of(earlier):
            self.classmates.add(card)
        self.dealt: dict[str, Setting] = {}
        self.alike = 0
        self.searches = _SEARCHES

    @property
    def usual_packs(self) -> int:
        """Enough that most of their cards are still free."""
        return max(_FEWEST_PACKS, self.classmates.count // 30)

    def offers(self, dice: Dice, packs: int) -> Iterator[Card]:
        return (dice.choice(self.deck.pack(dice.below(packs))) for _ in range(_TRIES))

    def least_alike(self, name: str) -> Card:
        dice, best = Dice(self.deck.seed, self.deck.task.id, name), (math.inf, self.deck.pack(0)[0])
        wanted = ALIKE_SHARE if self.classmates.is_crowd else FAIR_SHARE
        for times, good_enough in self.searches:
            for card in self.offers(dice, times * self.usual_packs):
                best = min(best, (self.classmates.likeness(card), card), key=lambda offer: offer[0])
                if best[0] < wanted:
                    break
            if best[0] < good_enough:
                return best[1]
        # The task has run out: searching as widely for everyone after would only waste time.
        self.searches = _SEARCHES[:2]
        return best[1]

    def give(self, name: str, card: Card) -> None:
        self.alike += self.classmates.likeness(card) >= ALIKE_SHARE
        self.classmates.add(card)
        self.dealt[name] = card.setting

    def result(self) -> Deal:
        return _solved(self.deck.task, self.dealt, self.alike)


def deal(task: Task, seed: str, names: Iterable[str]) -> Deal:
    """A new variant for each name, in the order given, unlike each other."""
    return deal_sheets({task: ()}, seed, names)[task.id]


def deal_sheets(earlier: Mapping[Task, Sequence[Variant]], seed: str, names: Iterable[str]) -> dict[str, Deal]:
    """For each name a variant of each task, unlike the others' and those dealt `earlier`. By task id."""
    dealers = [_Dealer(task, seed, earlier[task]) for task in sorted(earlier, key=lambda task: task.id)]
    for name in names:
        cards = {dealer: dealer.least_alike(name) for dealer in dealers}
        if len(dealers) > 1 and not dealers[0].classmates.is_crowd:
            _part_from_look_alikes(cards, Dice(seed, name, "sheet"))
        for dealer, card in cards.items():
            dealer.give(name, card)
    return {dealer.deck.task.id: dealer.result() for dealer in dealers}


def _part_from_look_alikes(cards: dict[_Dealer, Card], dice: Dice) -> None:
    """Chance likenesses in several tasks can add up against one classmate; then the worst of them are drawn again."""
    limit = _SHEET_SHARE * sum(len(card.key) for card in cards.values())
    matches = {dealer: dealer.classmates.matches(card) for dealer, card in cards.items()}

    def excess(together: np.ndarray) -> float:
        return float(np.square(np.maximum(together - limit, 0)).sum())

    for _ in range(_REDRAWS):
        together = np.sum(list(matches.values()), axis=0)
        if not (least := excess(together)):
            return
        dealer = max(matches, key=lambda dealer: (1 + dice.fraction()) * matches[dealer][together > limit].sum())
        others = together - matches[dealer]
        for card in dealer.offers(dice, dealer.usual_packs):
            own = dealer.classmates.matches(card)
            if (left := excess(others + own)) < least and dealer.classmates.likeness(card) < ALIKE_SHARE:
                cards[dealer], matches[dealer], least = card, own, left
                if not least:
                    return


def deal_from_table(task: Task, seed: str, wanted: Mapping[str, str | None], earlier: Sequence[Variant] = ()) -> Deal:
    """Each name gets the table variant that it wants; the others get the least used ones, in a seeded order."""
    uses = dict.fromkeys(Dice(seed, task.id, "table").shuffled(sorted(task.table)), 0)
    for label in (*(variant.label for variant in earlier), *wanted.values()):
        if label in uses:
            uses[label] += 1
    labels = {}
    for name, label in wanted.items():
        labels[name] = label if label is not None else min(uses, key=uses.__getitem__)
        uses[labels[name]] += label is None
    repeats = len(labels) - len(set(labels.values()) - {variant.label for variant in earlier})
    return _solved(task, {name: task.table[label] for name, label in labels.items()}, repeats)


def deal_by_scheme(task: Task, seed: str, count: int, schemes: int) -> Deal:
    """`count` variants on only so many schemes, as Moodle's calculated questions need; fewer if there are no more."""
    deck = Deck(task, seed)
    settings: dict[str, Setting] = {}
    for number in range(schemes):
        wanted = count * (number + 1) // schemes
        for card in deck.numbers_for(number):
            if len(settings) >= wanted:
                break
            settings.setdefault(card.setting.label, card.setting)
    return _solved(task, settings, count - len(settings))
