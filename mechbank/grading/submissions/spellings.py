"""The ways to write a quantity: its code, its symbol or its label; and its unit, in words."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from mechbank.inputs.names import header_key, quantity_key, unprefixed
from mechbank.language import LANGUAGES
from mechbank.language.subscripts import printed_forms
from mechbank.solvers.steps import Chain, Quantity, Step, default_symbol

_REMARK = re.compile(r"\([^()]*\)")
_SHORTEST_LABEL = 5
_UNIT_WORDS = {
    "мілімет|millimet": "mm", "сантимет|centimet": "cm", "метрах|metres|meters": "m",
    "кілоньютон|kilonewton": "kN", "ньютонах|newtons": "N", "мегапаскал|megapascal": "MPa", "паскалях|pascals": "Pa",
    "радіанах|radians": "rad", "градусах|degrees": "deg",
}  # fmt: skip


def unit_for(word: str) -> str:
    """The symbol of a unit that is spelled out, as in «у ньютонах». Any other text stays as it is."""
    spelled = (unit for start, unit in _UNIT_WORDS.items() if re.fullmatch(rf"(?:{start})\w*", word.casefold()))
    return next(spelled, word)


def folded(name: str) -> str:
    return quantity_key(quantity_key(name).lower())


def symbols_of(quantity: Quantity) -> tuple[str, ...]:
    """Its symbol and its code as each language prints them: sigma_br may be typed σ_зм whatever its symbol."""
    return *printed_forms(quantity.symbol), *printed_forms(default_symbol(unprefixed(quantity.name)))


def printed(quantity: Quantity) -> tuple[str, ...]:
    """Its symbols, after the name of its part."""
    prefix = "".join(quantity.name.rpartition(".")[:2])
    return tuple(prefix + symbol for symbol in symbols_of(quantity))


def names_of(quantity: Quantity) -> tuple[str, ...]:
    return quantity.name, unprefixed(quantity.name), *symbols_of(quantity), *printed(quantity)


@lru_cache(maxsize=4096)
def label_key(text: str) -> str:
    return folded(header_key(text))


def label_keys(quantity: Quantity) -> set[str]:
    """In each language, with and without a remark in brackets."""
    labels = [quantity.label[lang] for lang in LANGUAGES]
    keys = {label_key(text) for label in labels for text in (label, _REMARK.sub("", label))}
    return {key for key in keys if len(key) >= _SHORTEST_LABEL}


def is_name_of(step: Step, typed: str) -> bool:
    """The case of a first letter counts, because nothing here says whether the task has both d and D."""
    key = quantity_key(typed)
    for name in map(quantity_key, names_of(step)):
        if key[:1] == name[:1] and folded(key) == folded(name):
            return True
    return label_key(typed) in label_keys(step)


def _translated_symbols(quantity: Quantity) -> list[str]:
    """A code may be typed in any case, so these may too: they stand for it on a Ukrainian sheet."""
    return [symbol for symbol in symbols_of(quantity) if symbol != quantity.symbol]


_Match = Callable[[Quantity, str], bool]
_MATCHES: tuple[_Match, ...] = (
    lambda q, typed: q.name == typed,
    lambda q, typed: quantity_key(typed) in map(quantity_key, (q.name, *printed(q))),
    lambda q, typed: quantity_key(typed) in map(quantity_key, (unprefixed(q.name), *symbols_of(q))),
    lambda q, typed: folded(q.name) == folded(typed),
    lambda q, typed: folded(unprefixed(q.name)) == folded(typed),
    lambda q, typed: folded(typed) in map(folded, _translated_symbols(q)),
    lambda q, typed: label_key(typed) in label_keys(q),
)
"""From the strictest. Case is dropped late, because a shaft has both d and D."""
_CASE_KEPT = 3


@lru_cache(maxsize=65536)
def matching(chain: Chain, typed: str, part: str = "") -> tuple[int, list[Step]]:
    """How loosely the best steps match, and those steps. With `part`, only that part's steps are looked at."""
    prefix = f"{part}." if part else ""
    quantities = [quantity for quantity in chain.quantities.values() if quantity.name.startswith(prefix)]
    entered = [step for step in chain.entered if step.name.startswith(prefix)]
    for looseness, matches in enumerate(_MATCHES):
        # The given q is not the answer Q in another case.
        if looseness == _CASE_KEPT and any(m(q, typed) for m in _MATCHES[:looseness] for q in quantities):
            break
        if steps := [step for step in entered if matches(step, typed)]:
            return looseness, steps
    return len(_MATCHES), []
