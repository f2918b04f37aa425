"""Putting a question's drawn data into its words: ``{q}`` is a value and ``{q*l/2}`` is worked out."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import TypeAlias

from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.rounding import half_up
from mechbank.language import Language, Text, with_decimal_sign
from mechbank.language.teacher import tr
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import parse
from mechbank.solvers.formula.tree import names_in

Values: TypeAlias = Mapping[str, float | Text]

EXACT_DIGITS = 5
ROUNDED_DIGITS = 3
ALWAYS_ROUNDED = "~"
"""``{~9/32}`` is 0.281, though five digits would hold it exactly."""
_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_MATHS = re.compile(r"(\$[^$]+\$)")


def fill(text: Text, values: Values) -> Text:
    """Braces are ordinary characters in a question that has no data."""
    if not values:
        return text
    # The two languages mostly have the same placeholders, and each is worked out once.
    known: dict[str, str | Text] = {}

    def value_of(source: str) -> str | Text:
        if source not in known:
            known[source] = _value(source, values)
        return known[source]

    return Text(_filled(text.uk, value_of, "uk"), _filled(text.en, value_of, "en"))


def _filled(words: str, value_of: Callable[[str], str | Text], lang: Language) -> str:
    def piece(source: str, is_maths: bool) -> str:
        return _PLACEHOLDER.sub(lambda found: _shown(value_of(found[1].strip()), lang, is_maths), source)

    return "".join(piece(source, bool(n % 2)) for n, source in enumerate(_MATHS.split(words)))


def _value(source: str, values: Values) -> str | Text:
    if (given := values.get(source)) is not None:
        return given if isinstance(given, Text) else _digits(given, 12)
    formula = parse(source.removeprefix(ALWAYS_ROUNDED))
    numbers = {name: value for name, value in values.items() if not isinstance(value, Text)}
    for name in names_in(formula):
        if name not in numbers:
            hint = choices_hint(name, values) if name not in values else tr("it holds words")
            raise MechbankError(
                tr(
                    "'{name}' in {{{source}}} is not a number from 'vary' or 'cases'; {hint}",
                    name=name,
                    source=source,
                    hint=hint,
                )
            )
    value = float(evaluate(formula, numbers))
    if not math.isfinite(value):
        drawn = ", ".join(f"{name} = {numbers[name]:g}" for name in names_in(formula))
        raise MechbankError(tr("{{{source}}} has no value when {drawn}", source=source, drawn=drawn))
    if not source.startswith(ALWAYS_ROUNDED) and (exact := _digits(value, 12)) == _digits(value, EXACT_DIGITS):
        return exact
    return _digits(value, max(ROUNDED_DIGITS, len(str(int(abs(value))))))


def _digits(value: float, significant: int) -> str:
    return format(Decimal(f"{half_up(value, significant):.{significant}g}"), "f")


def _shown(value: str | Text, lang: Language, is_maths: bool) -> str:
    if isinstance(value, Text):
        return value[lang]
    if is_maths:  # the formula printer sets the decimal sign; brackets keep (-3)^2 from becoming -3^2
        return f"({value})" if value.startswith("-") else value
    return with_decimal_sign(value.replace("-", "−"), lang)
