"""About how wide mathematics comes out in TeX's fonts, in ems. The estimates err on the wide side."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from mechbank.typesetting.boxes import (
    SPACE,
    Accented,
    Box,
    Digits,
    Fenced,
    Lowered,
    Over,
    Raised,
    Root,
    Row,
    Sign,
    Symbol,
    Word,
)
from mechbank.typesetting.forms import Filled

_DIGIT, _LETTER, _CAPITAL = 0.5, 0.58, 0.85
_SCRIPT = 0.72
"""The size of an index or an exponent."""
_SIGNS = {SPACE.text: 0.17, "·": 0.73, "°": 0.45, ",": 0.45, ";": 0.56}


def width(box: Box) -> float:
    return Ruler(str).width(box)


class Ruler:
    def __init__(self, filled: Callable[[str], str]) -> None:
        """`filled` puts digits in place of a form's blanks."""
        self.filled = filled

    def width(self, box: Box) -> float:
        # Nine boxes in ten are of these kinds, and a `match` takes several times as long to tell them.
        if type(box) is Sign:
            return _SIGNS.get(box.text, 1.4 if box.spaced else 0.78)
        if type(box) is Symbol:
            return _letters(box.letters) + _SCRIPT * _letters(box.subscript)
        if type(box) is Digits:
            return _DIGIT * len(self.filled(box.text))
        if type(box) is Row:
            return sum(map(self.width, box.items))
        match box:
            case Word(text):
                return _letters(text)
            case Over(upper, lower):
                return max(self.width(upper), self.width(lower)) + 0.45
            case Raised(base, script) | Lowered(base, script):
                return self.width(base) + _SCRIPT * self.width(script) + 0.1
            case Fenced(inner):
                return self.width(inner) + (1.7 if is_tall(inner) else 1.1)
            case Accented(base):
                return self.width(base)
            case Root(radicand):
                return self.width(radicand) + 1.1
            case Filled(form):
                return Ruler(box.text).width(form.box)
        raise TypeError(box)


@lru_cache(maxsize=4096)
def _letters(text: str) -> float:
    return sum(_CAPITAL if char.isupper() or char in "mwωжмфшщю№—" else _LETTER for char in text)


def is_tall(box: Box) -> bool:
    """Whether it holds a fraction of full size."""
    if type(box) in (Sign, Symbol, Digits):
        return False
    match box:
        case Filled(form):
            return is_tall(form.box)
        case Row(items):
            return any(map(is_tall, items))
        case Fenced(inner) | Raised(inner) | Lowered(inner) | Accented(inner) | Root(inner):
            return is_tall(inner)
    return isinstance(box, Over)
