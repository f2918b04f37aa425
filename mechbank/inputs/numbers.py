"""Numbers as people type them: a decimal comma or point, any dash, powers of ten, a unit after them."""

from __future__ import annotations

import math
import re

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.units import FROM_SUPERSCRIPT, Unit, convert, read_unit

_DASHES = str.maketrans(dict.fromkeys("−–—‐‑‒―﹣－", "-"))
_RAISED_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
_POWER_OF_TEN = r"10\s*(?:\^|\*\*)\s*\(?\s*(?P<{}>[-+]?[0-9]{{1,3}})\s*\)?"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*
    (?: {_POWER_OF_TEN.format("bare")}
      | (?P<digits> (?:[1-9][0-9]{{0,2}}(?:\s[0-9]{{3}})+|[0-9]+) (?:[.,][0-9]*)? | [.,][0-9]+ )
        (?: \s*[eEеЕ](?P<e>[-+]?[0-9]{{1,3}}) | \s*[*·⋅∙•×xXхХ]\s*{_POWER_OF_TEN.format("power")} )?
    )\s*(?P<unit>(?:[^\W\d]|[°%(\[]|1/).*)?""",
    re.VERBOSE,
)


def read_number(typed: str) -> tuple[float, str]:
    """The number, and whatever unit was typed after it. A comma is always a decimal comma."""
    text = typed.strip().lstrip("'’=≈ ").translate(_DASHES)
    text = _RAISED_RUN.sub(lambda run: "^" + run[0].translate(FROM_SUPERSCRIPT), text)
    found = _NUMBER.fullmatch(text) if len(text) <= 100 else None
    if found is None:
        raise MechbankError(f"'{typed.strip()[:60]}' is not a number")
    digits = re.sub(r"\s", "", found["digits"] or "1").replace(",", ".")
    value = float(f"{found['sign']}{digits}e{found['bare'] or found['e'] or found['power'] or 0}")
    if not math.isfinite(value):
        raise MechbankError(f"'{typed.strip()}' is too large")
    return value, found["unit"] or ""


def read_value(typed: str, unit: Unit, stated_unit: str = "") -> float:
    """The value in `unit`. A unit typed with the number overrides `stated_unit`; with neither, `unit` is meant."""
    value, typed_unit = read_number(typed)
    spelled = typed_unit or stated_unit
    if not spelled:
        return value
    source = read_unit(spelled)
    return convert(value, source, unit) if source.factors else value
