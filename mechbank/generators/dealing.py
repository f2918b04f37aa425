"""Dealing variants to a class so that nobody gains by copying."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from mechbank.generators.deck import Card, Deck, cards_of
from mechbank.generators.seeding import Dice
from mechbank.solvers.steps import Chain
from mechbank.variants.task import Task, Variant

FAIR_SHARE = 0.2
"""Of a task's answers, a classmate's sheet should get fewer than this share right."""
ALIKE_SHARE = 0.6
"""From this share on, two variants count as interchangeable."""
_SAME_VARIANT = 2.0
_SEARCHES = [(16, ALIKE_SHARE), (64, _SAME_VARIANT), (256, _SAME_VARIANT), (1024, _SAME_VARIANT)]
"""Ever more packs to draw from, each with the likeness below which the search ends there."""
_TRIES = 24
_REMEMBERED = 600
"""Each variant is compared with this many before it, which keeps the time linear for a whole university."""


@dataclass(frozen=True)
class Deal:
    variants: dict[str, Variant]
    """By the name that each was drawn for."""
    alike: int
    """How many are interchangeable with an earlier one, because the task had no other."""


class _Classmates:
    """The keys dealt so far, a column for each answer's name."""

    def __init__(self) -> None:
        self.labels: set[str] = set()
        self.columns: dict[str, int] = {}
        self.places: dict[Chain, tuple[np.ndarray, np.ndarray]] = {}
        self.bands = np.full((3, 0, _REMEMBERED), np.nan)
        self.sizes = np.ones(_REMEMBERED)
        self.count = 0

    def _rows(self, card: Card) -> tuple[np.ndarray, np.ndarray]:
        """Open choices are left out: every key takes the same ones, and a copied sheet earns nothing for them."""
        if card.chain not in self.places:
            counted = [(n, step.name) for n, step in enumerate(card.chain.asked) if not step.is_open_choice]
            rows = [self.columns.setdefault(name, len(self.columns)) for _, name in counted]
            self.places[card.chain] = np.array(rows, int), np.array([n for n, _ in counted], int)
            more = np.full((3, len(self.columns) - self.bands.shape[1], _REMEMBERED), np.nan)
            self.bands = np.concatenate([self.bands, more], axis=1)
        columns, steps = self.places[card.chain]
        return columns, card.key.array[steps].T

    def add(self, card: Card) -> None:
        rows, bands = self._rows(card)
        place = self.count % _REMEMBERED
        self.bands[:, :, place] = np.nan
        self.bands[:, rows, place] = bands
        self.sizes[place] = len(card.key) or 1
        self.labels.add(card.setting.label)
        self.count += 1

    def likeness(self, card: Card) -> float:
        """The largest share of answers that copying, either way, gets right."""
        if card.setting.label in self.labels:
            return _SAME_VARIANT
        rows, bands = self._rows(card)
        (value, low, high), (theirs, their_low, their_high) = bands[:, :, None], self.bands[:, rows, : self.count]
        matches = (((low <= theirs) & (theirs <= high)) | ((their_low <= value) & (value <= their_high))).sum(axis=0)
        return float((matches / np.minimum(self.sizes[: self.count], len(card.key) or 1)).max(initial=0))


def deal(task: Task, seed: str, names: Iterable[str], earlier: Sequence[Variant] = ()) -> Deal:
    """A new variant for each name, in the order given, unlike each other and those dealt `earlier`."""
    deck, classmates = Deck(task, seed), _Classmates()
    for card in cards_of(earlier):
        classmates.add(card)
    dealt: dict[str, Card] = {}
    alike, searches = 0, _SEARCHES
    for name in names:
        dice, best = Dice(seed, task.id, name), (math.inf, deck.pack(0)[0])
        for packs, good_enough in searches:
            for card in islice(_offers(deck, dice, packs), _TRIES):
                best = min(best, (classmates.likeness(card), card), key=lambda offer: offer[0])
                if best[0] < FAIR_SHARE:
                    break
            if best[0] < good_enough:
                break
        else:
            # The task has run out: searching as widely for everyone after would only waste time.
            searches = _SEARCHES[:2]
        alike += best[0] >= ALIKE_SHARE
        classmates.add(dealt.setdefault(name, best[1]))
    return Deal(dict(zip(dealt, task.solve([card.setting for card in dealt.values()]), strict=True)), alike)


def _offers(deck: Deck, dice: Dice, packs: int) -> Iterator[Card]:
    while True:
        yield dice.choice(deck.pack(dice.below(packs)))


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
    return Deal(dict(zip(labels, task.solve([task.table[label] for label in labels.values()]), strict=True)), repeats)


def deal_by_scheme(task: Task, seed: str, count: int, schemes: int) -> Deal:
    """`count` variants on only so many schemes, as Moodle's calculated questions need; fewer if there are no more."""
    deck = Deck(task, seed)
    cards: dict[str, Card] = {}
    for number in range(schemes):
        wanted = count * (number + 1) // schemes
        for card in deck.numbers_for(number):
            if len(cards) >= wanted:
                break
            cards.setdefault(card.setting.label, card)
    return Deal(
        dict(zip(cards, task.solve([card.setting for card in cards.values()]), strict=True)), count - len(cards)
    )
