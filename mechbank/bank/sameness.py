"""Telling whether two options give the same answer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from mechbank.bank.question import Option
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.numbers import read_number
from mechbank.language import LANGUAGES

_FORMULA_MARKS = re.compile(r"(?<!\\)\$|\\[()]")


def alike(first: Option, second: Option) -> bool:
    """In either language, since a student sees only one."""
    same_words = any(_spelling(first.text[lang]) == _spelling(second.text[lang]) for lang in LANGUAGES)
    same_number = any(_same_number(first.text[lang], second.text[lang]) for lang in LANGUAGES)
    return (same_words or same_number) and first.figure == second.figure


def repeated_options(options: Sequence[Option]) -> list[Option]:
    """The first option that is offered more than once, in each of its spellings; or nothing."""
    for index, option in enumerate(options):
        if repeats := [other for other in options[index + 1 :] if alike(option, other)]:
            return [option, *repeats]
    return []


def _spelling(words: str) -> str:
    return "".join(_FORMULA_MARKS.sub("", words).split()).replace("'", "’")


def _same_number(first: str, second: str) -> bool:
    return _number(first) is not None and _number(first) == _number(second)


@lru_cache(maxsize=1024)
def _number(words: str) -> tuple[float, str] | None:
    """With its unit as typed. 500 N and 0.5 kN stay apart, as a question may be about the units."""
    bare = _FORMULA_MARKS.sub("", words).replace("{,}", ",")
    if bare.startswith(("≈", "~")):
        return None
    try:
        value, unit = read_number(bare)
    except MechbankError:
        return None
    return value, _spelling(unit)
