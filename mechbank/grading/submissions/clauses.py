"""Where an answer ends in a line that goes on: ``σ = 111 МПа ≤ [σ] = 120 МПа``, ``d_min = 40,4, отже d = 42``."""

from __future__ import annotations

import re
from typing import NamedTuple

from mechbank.inputs.numbers import is_number
from mechbank.inputs.units import is_unit

_COMPARISON = re.compile(r"<=|(?<![-=])>=?|<|[≤≥⩽⩾≦≧≠≪≫]|\\[lg]eq?\b")
_ARROW = re.compile(r"[-=]>|[→⇒⟹⟶]")
# Other Latin words may be functions or products: "2 sin α".
_LINKING_WORD = re.compile(
    r"(?i)[\s,;(]+(?=([а-яіїєґ'’]+|so|and|but|then|thus|hence|take|at|for|when|with|where|which|is|less|more)[\s,:]+[^\s=])"
)
_CONDITION = re.compile(r"(?i)(?:при|коли|якщо|at|when|with)\s")
_LIMIT_WORD = re.compile(r"(?i)менш|більш|перевищ|less|more|greater|exceed")


class Clauses(NamedTuple):
    first: str
    rest: str = ""
    is_aside: bool = False
    """Whether the rest is a limit or a condition, which need not be an answer."""


def at_comparison(text: str, start: int = 0) -> Clauses:
    """Cut at the first inequality sign from `start` on."""
    sign = _COMPARISON.search(text, start)
    first = text[: sign.start()].rstrip(" ,;(") if sign else ""
    if not sign or not first[start:].strip():
        return Clauses(text)
    return Clauses(first, text[sign.end() :].strip(" )"), is_aside=True)


def clauses_of(equation: str) -> Clauses:
    """The first clause gives the value of the equation's left side. What follows is about something else."""
    equals = re.search("[=≈]", equation)
    start = equals.end() if equals else 0
    whole = at_comparison(equation, start)
    if (link := _link(whole.first, start)) is None:
        return whole
    rest = equation[link.end() :].strip()
    is_aside = bool(_CONDITION.match(rest) or _LIMIT_WORD.search(rest.partition("=")[0]))
    return Clauses(equation[: link.start()].rstrip(" ,;"), rest, is_aside)


def _link(text: str, start: int) -> re.Match[str] | None:
    """An arrow or a word between a finished value and another equation."""
    last_equals = text.rfind("=")
    if last_equals < start:
        return None
    arrows = [arrow for arrow in _ARROW.finditer(text, start) if arrow.end() < last_equals]
    for word in _LINKING_WORD.finditer(text, start, arrows[0].start() if arrows else last_equals):
        value = re.split("[=≈]", text[: word.start()])[-1].strip()
        if not is_unit(word[1]) and is_number(value):
            return word
    return arrows[0] if arrows else None
