"""A long formula as short pieces of TeX, between which a browser may start a new line.

MathJax never breaks a formula by itself. Pieces stand side by side on a wide screen, and so read as one line there.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from mechbank.typesetting.boxes import MINUS, SPACE, TIMES, Box, Fenced, Over, Raised, Root, Row, Sign, Word
from mechbank.typesetting.dialects import tex
from mechbank.typesetting.widths import Ruler, is_tall

ROOM = 17.5
"""In ems of MathJax: what Moodle leaves for a question's text on a phone, less a margin for the estimate."""
_FENCE = 0.8
_SHORT = 4.0
"""So little, such as a lone letter, is not left at the end of a line."""
_RELATIONS = frozenset("=<>≤≥≈≠→")
_TEX_FENCES = {" ": ".", "{": r"\lbrace", "}": r"\rbrace"}


class LinePiece(NamedTuple):
    tex: str
    width: float
    is_tall: bool = False


class WideFraction(NamedTuple):
    """One whose numerator or denominator must itself break. TeX cannot do that, so the page draws its bar."""

    upper: Sequence[Part]
    lower: Sequence[Part]


class WideRoot(NamedTuple):
    """Likewise, the page draws its sign."""

    radicand: Sequence[Part]
    degree: int


class Abreast(NamedTuple):
    """Parts that stay on one line: a wide fraction and its brackets."""

    parts: Sequence[Part]


Part = LinePiece | WideFraction | WideRoot | Abreast


def _before_relation(items: Sequence[Box], index: int) -> bool:
    item = items[index]
    return isinstance(item, Sign) and item.text in _RELATIONS


def _before_remark_or_next_in_list(items: Sequence[Box], index: int) -> bool:
    """The space between a number and its unit is no place to break."""
    if index < 2 or items[index - 1] != SPACE:
        return False
    item, earlier = items[index], items[index - 2]
    is_remark = isinstance(item, Fenced) or (isinstance(item, Word) and item.text.startswith("—"))
    return is_remark or (isinstance(earlier, Sign) and earlier.text in ",;")


def _before_term(items: Sequence[Box], index: int) -> bool:
    item = items[index]
    return isinstance(item, Sign) and item.spaced and item.text in ("+", MINUS, "±")


def _before_factor(items: Sequence[Box], index: int) -> bool:
    """But for the power of ten in 12·10³, which belongs to its number."""
    item, following = items[index], items[index + 1 : index + 2]
    if not isinstance(item, Sign) or item.text not in "·×/":
        return False
    is_power_of_ten = any(isinstance(box, Raised) and tex(box.base) == "10" for box in following)
    return not is_power_of_ten


_BREAKS = (_before_relation, _before_remark_or_next_in_list, _before_term, _before_factor)
"""From the best place to the worst. A worse one is used only in what is still too wide."""


def broken(box: Box, filled: Callable[[str], str] = str) -> list[Part]:
    """`filled` puts digits in place of a form's blanks, to measure them; the pieces keep the blanks."""
    return _Breaker(filled).parts(box, ROOM)


class _Breaker:
    def __init__(self, filled: Callable[[str], str]) -> None:
        self.ruler = Ruler(filled)

    def parts(self, box: Box, room: float) -> list[Part]:
        items = box.items if isinstance(box, Row) else (box,)
        return self._row(items, list(map(self.ruler.width, items)), room, 0)

    def _piece(self, box: Box) -> LinePiece:
        return LinePiece(tex(box), self.ruler.width(box), is_tall(box))

    def _row(self, items: tuple[Box, ...], widths: list[float], room: float, level: int) -> list[Part]:
        if (whole := sum(widths)) <= room:
            return [LinePiece("".join(map(tex, items)), whole, any(map(is_tall, items)))]
        if level == len(_BREAKS):
            return self._item_by_item(items, room)
        starts = [0, *(index for index in range(1, len(items)) if _BREAKS[level](items, index))]
        parts: list[Part] = []
        is_after_short = False
        for start, end in zip(starts, [*starts[1:], len(items)], strict=True):
            first, *others = self._row(items[start:end], widths[start:end], room, level + 1)
            if start and isinstance(first, LinePiece):
                # With nothing on its left TeX would set a plus or a dot without its spaces.
                first = LinePiece("{ }" + first.tex, first.width, first.is_tall)
            parts = _joined(parts, [first, *others], room if is_after_short else 0)
            is_after_short = sum(widths[start:end]) < _SHORT
        return parts

    def _item_by_item(self, items: Sequence[Box], room: float) -> list[Part]:
        parts: list[Part] = []
        for item in items:
            needed = self.ruler.width(item)
            if (
                isinstance(item, Fenced)
                and not isinstance(item.inner, Over)
                and parts
                and isinstance(parts[-1], LinePiece)
            ):
                # Brackets are opened rather than parted from their function's name.
                needed += parts[-1].width
            own: list[Part] = [self._piece(item)] if needed <= room else self._opened(item, room)
            if isinstance(item, Sign) and (item.spaced or item == TIMES):
                # It may end a piece, and needs something on its right too.
                own = [LinePiece(tex(item) + "{ }", needed)]
            parts = _joined(parts, own, room)
        return parts

    def _opened(self, box: Box, room: float) -> list[Part]:
        """The inside of something that is too wide by itself."""
        match box:
            case Over(upper, lower):
                return [WideFraction(self.parts(upper, room - 0.5), self.parts(lower, room - 0.5))]
            case Fenced():
                return self._in_fences(box, "", room)
            case Raised(Fenced() as base, exponent):
                power = Raised(Row(()), exponent)
                return self._in_fences(base, tex(power), room - self.ruler.width(power))
            case Root(radicand, degree):
                return [WideRoot(self.parts(radicand, room - 1.2), degree)]
            case Word(text):
                # A user's words stay `Upright`, which is escaped more strictly.
                return [self._piece(replace(box, text=word)) for word in re.split("(?= )", text) if word]
        return [self._piece(box)]

    def _in_fences(self, box: Fenced, power: str, room: float) -> list[Part]:
        """The two fences go to different pieces, so each is told its size."""
        tall = is_tall(box.inner)
        size = "bigg" if tall else "big"
        left, right = (_TEX_FENCES.get(fence, fence) for fence in box.fences)
        opening = LinePiece(f"\\{size}l{left} ", _FENCE, tall)
        closing = LinePiece(f" \\{size}r{right} {power}", _FENCE, tall)
        inside = self.parts(box.inner, room - 2 * _FENCE)
        if isinstance(box.inner, Over):
            return [Abreast([opening, *inside, closing])]
        return _joined(_joined([opening], inside, room), [closing], room)


def _joined(before: list[Part], after: list[Part], room: float) -> list[Part]:
    """One after the other, with the two pieces that meet made one if that fits."""
    if not before:
        return after
    last, first = before[-1], after[0]
    if isinstance(last, LinePiece) and isinstance(first, LinePiece) and last.width + first.width <= room:
        both = LinePiece(last.tex + first.tex, last.width + first.width, last.is_tall or first.is_tall)
        return [*before[:-1], both, *after[1:]]
    return [*before, *after]
