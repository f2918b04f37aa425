"""Telling ``[0,5, 0,7]``, which YAML cuts into four values, from ``[10,20,30]``, which is three.

`glued[n]` says that only a comma, with no space, parts item n from the one before it.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

_WHOLE_PART = re.compile(r"(?<![\w.])[0-9]+$")
_FRACTION = re.compile(r"[0-9]+(?![0-9]|\.[0-9])")
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]{1,15}(?:\.[0-9]+)?")


def may_be_decimal(before: str, after: str) -> bool:
    """Whether a comma between these two could be a decimal one."""
    return bool(_WHOLE_PART.search(before) and _FRACTION.match(after))


def split_number(items: Sequence[str], glued: Sequence[bool]) -> str:
    """A number that seems to have been cut at its decimal comma; empty if there is none."""
    if number := split_number_in_spaced(items, glued):
        return number
    doubtful = _doubtful_commas(items, glued)
    for n in doubtful:
        is_formula = not (_PLAIN_NUMBER.fullmatch(items[n - 1]) and _PLAIN_NUMBER.fullmatch(items[n]))
        if is_formula or re.match("0[0-9]", items[n]):
            return _rejoined(items, n)
    if doubtful and all(map(_PLAIN_NUMBER.fullmatch, items)) and _reads_better_with_decimals(items, doubtful):
        return _rejoined(items, doubtful[0])
    return ""


def split_number_in_spaced(items: Sequence[str], glued: Sequence[bool]) -> str:
    """The same, going only by the spaces: values are parted by a comma and a space, and some comma has none."""
    doubtful = _doubtful_commas(items, glued)
    has_spaces = not all(glued[1:])
    # In 10,20,30 some comma with no space must part values, so the spaces tell nothing.
    is_compact = any(first and second for first, second in pairwise(glued))
    if doubtful and has_spaces and not is_compact:
        return _rejoined(items, doubtful[0])
    return ""


def _doubtful_commas(items: Sequence[str], glued: Sequence[bool]) -> list[int]:
    return [n for n in range(1, len(items)) if glued[n] and may_be_decimal(items[n - 1], items[n])]


def _rejoined(items: Sequence[str], n: int) -> str:
    return f"{items[n - 1]},{items[n]}"


def _reads_better_with_decimals(items: Sequence[str], doubtful: Sequence[int]) -> bool:
    """Lists are mostly written in order: ``[1,5,2,2,5]`` is in none, but 1.5, 2, 2.5 rises."""
    values = [float(item) for item in items]
    if values in (sorted(values), sorted(values, reverse=True)):
        return False
    if sum(items[n - 1] == "0" for n in doubtful) > 1:
        return True
    # For each count of items read, the lowest last value of a rising reading of them.
    lowest = {0: float("-inf")}
    for start in range(len(items)):
        readings = {start + 1: values[start]}
        if start + 1 in doubtful and not re.fullmatch("[0-9]+0", items[start + 1]):
            readings[start + 2] = float(f"{items[start]}.{items[start + 1]}")
        for end, value in readings.items():
            if start in lowest and value > lowest[start]:
                lowest[end] = min(value, lowest.get(end, value))
    return len(items) in lowest
