"""Typeset mathematics as nested boxes that know nothing of the output format."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from mechbank.inputs.units import DEG, Unit
from mechbank.language import Language, with_decimal_sign
from mechbank.language.subscripts import symbol_in

SHOWN_FIGURES = 4
EXACT_FIGURES = 10
MINUS = "−"
MACRON = "\u0304"


class Box:
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Symbol(Box):
    letters: str
    subscript: str = ""


@dataclass(frozen=True, slots=True)
class Digits(Box):
    text: str


@dataclass(frozen=True, slots=True)
class Word(Box):
    """Upright: a unit, a function's name, a word."""

    text: str


@dataclass(frozen=True, slots=True)
class Upright(Word):
    """Words inside a user's TeX, which may hold any character."""


@dataclass(frozen=True, slots=True)
class Sign(Box):
    text: str
    spaced: bool = True


@dataclass(frozen=True, slots=True)
class Row(Box):
    items: tuple[Box, ...]


@dataclass(frozen=True, slots=True)
class Over(Box):
    upper: Box
    lower: Box


@dataclass(frozen=True, slots=True)
class Raised(Box):
    base: Box
    exponent: Box


@dataclass(frozen=True, slots=True)
class Lowered(Box):
    """An index that is more than a `Symbol`'s subscript can hold, or that belongs to something else than a letter."""

    base: Box
    index: Box


@dataclass(frozen=True, slots=True)
class Accented(Box):
    base: Box
    accent: str
    """TeX's name for it: vec, bar, dot, ddot, hat or tilde."""


@dataclass(frozen=True, slots=True)
class Root(Box):
    radicand: Box
    degree: int = 2


@dataclass(frozen=True, slots=True)
class Fenced(Box):
    inner: Box
    fences: str = "()"
    """A space stands for no fence on that side."""


EQUALS, TIMES, NEGATE, SPACE = Sign("="), Sign("·", spaced=False), Sign(MINUS, spaced=False), Sign(" ", spaced=False)


def row(*items: Box) -> Box:
    flat: list[Box] = []
    for item in items:
        if type(item) is Row:
            flat += item.items
        else:
            flat.append(item)
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


def joined(items: list[Box], *between: Box) -> Box:
    return row(*[box for item in items for box in (*between, item)][len(between) :])


@lru_cache(maxsize=4096)
def symbol(text: str, lang: Language) -> Box:
    """From a quantity's symbol: letters, then a subscript after an underscore, which is put into the language."""
    letters, _, subscript = symbol_in(text, lang).partition("_")
    if letters.endswith(MACRON):
        barred = Accented(Symbol(letters.removesuffix(MACRON)), "bar")
        return Lowered(barred, Word(subscript)) if subscript else barred
    return Symbol(letters, subscript)


def listed(items: list[Box], lang: Language) -> Box:
    """A comma would be taken for a decimal one in Ukrainian."""
    return joined(items, Sign(";" if lang == "uk" else ",", spaced=False), SPACE)


def rounded(value: float, figures: int) -> Decimal:
    """Halves go up, as on paper, and whole digits are never blanked."""
    exact = Decimal(f"{value:.12g}")
    place = exact.adjusted() + 1 - figures
    return exact.quantize(Decimal(1).scaleb(min(place, 0) if abs(value) < 1e6 else place), ROUND_HALF_UP).normalize()


@lru_cache(maxsize=8192)
def numeral(value: float, lang: Language, figures: int = SHOWN_FIGURES, power_of_ten: int = 0) -> Box:
    """``value·10^power``. Very large and very small values bring a power of their own."""
    size = abs(rounded(value, figures))
    if size and (size < Decimal("1e-4") or size >= 10**6 or size % 10**4 == 0):
        size, power_of_ten = size.scaleb(-size.adjusted()), power_of_ten + size.adjusted()
    digits: Box = Digits(with_decimal_sign(format(size, "f"), lang))
    if power_of_ten and size:
        digits = row(digits, TIMES, Raised(Digits("10"), numeral(power_of_ten, lang)))
    return row(NEGATE, digits) if value < 0 else digits


def with_unit(value: Box, unit: Unit, lang: Language) -> Box:
    if unit == DEG:
        return row(value, Sign("°", spaced=False))
    return row(value, SPACE, Word(unit.shown(lang))) if unit.factors else value
