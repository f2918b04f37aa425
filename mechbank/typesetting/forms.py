"""Mathematics that is laid out and printed once, and then filled with each variant's digits."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from typing import NamedTuple, cast

from mechbank.typesetting.boxes import Box, Digits, Row

_BLANK = re.compile("\0([0-9]+)\0")
_shapes: dict[tuple[tuple[Box, ...], ...], int] = {}
"""A number for each set of things that stand around a numeral's digits: a minus, a power of ten, a degree sign."""
_shape_numbers = count(1)


def as_template(printed: str) -> str:
    """With a field of `str.format` for each blank."""
    return _BLANK.sub(r"{\1}", printed.replace("{", "{{").replace("}", "}}"))


class Form:
    def __init__(self, box: Box) -> None:
        self.box = box
        self._printed: dict[Callable[[Box], str], str] = {}

    def printed(self, dialect: Callable[[Box], str]) -> str:
        if dialect not in self._printed:
            self._printed[dialect] = as_template(dialect(self.box))
        return self._printed[dialect]


@dataclass(frozen=True, slots=True)
class Filled(Box):
    form: Form
    digits: tuple[str, ...] = ()

    def printed(self, dialect: Callable[[Box], str], digits: Callable[[str], str] = str) -> str:
        return self.form.printed(dialect).format(*map(digits, self.digits))

    def text(self, text: str) -> str:
        return _BLANK.sub(lambda blank: self.digits[int(blank[1])], text) if "\0" in text else text


class Numeral(NamedTuple):
    box: Box
    digits: str
    shape: int
    """Equal for numerals that differ only in their digits. Unlike a box, it is quick to hash."""

    @classmethod
    def of(cls, box: Box) -> Numeral:
        if isinstance(box, Digits):
            return cls(box, box.text, 0)
        assert isinstance(box, Row)
        place = _place_of_digits(box)
        around = box.items[:place], box.items[place + 1 :]
        return cls(box, cast(Digits, box.items[place]).text, _shapes.setdefault(around, next(_shape_numbers)))

    def with_blank(self, index: int) -> Box:
        """With the blank numbered `index` in place of its digits."""
        if not isinstance(self.box, Row):
            return _blank(index)
        items, place = self.box.items, _place_of_digits(self.box)
        return Row((*items[:place], _blank(index), *items[place + 1 :]))


def _place_of_digits(numeral: Row) -> int:
    return next(place for place, item in enumerate(numeral.items) if isinstance(item, Digits))


@lru_cache(maxsize=256)
def _blank(index: int) -> Digits:
    return Digits(f"\0{index}\0")
