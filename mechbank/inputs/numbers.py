"""Numbers as people type them: a decimal comma or point, any dash, powers of ten, a unit after them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import tidy
from mechbank.inputs.units import FROM_SUPERSCRIPT, Unit, convert, read_unit
from mechbank.language.teacher import tr

DASHES = ("-", "–", "—", "−")
"""In a table of variants, any of these is a zero."""
_LONGEST = 100
_PLAIN = re.compile(r"-?[0-9]{1,20}(?:[.,][0-9]{1,20})?")
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒―﹣－", "-") | {chr(0xFF10 + n): str(n) for n in range(10)} | {"．": ".", "，": ","}
)
_RAISED_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
_POWER_OF_TEN = r"10\s*(?:\^|\*\*)\s*[({{]?\s*(?P<{}>[-+]?[0-9]{{1,3}})\s*[)}}]?"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*
    (?: {_POWER_OF_TEN.format("bare")}
      | (?P<digits> (?:[1-9][0-9]{{0,2}}(?:[\s'’][0-9]{{3}})+|[0-9]+) (?:[.,][0-9]*)? | [.,][0-9]+ )
        (?: \s*[eEеЕ](?P<e>[-+]?[0-9]{{1,3}}) | \s*[*·⋅∙•×xXхХ]\s*{_POWER_OF_TEN.format("power")} )?
    )\s*(?P<unit>(?:[^\W\d]|[°%(\[]|(?<=\s)1/).*)?""",
    re.VERBOSE,
)
# A mark parts thousands only where it cannot be the decimal one: it is repeated, or the other mark follows.
_GROUPED = re.compile(
    r"^([-+]?\s*[1-9][0-9]{0,2})(?=([.,]))((?:\2[0-9]{3}){2,}(?![0-9])|\2[0-9]{3}(?=(?!\2)[.,][0-9]))(?!\2)"
)
_ARC = re.compile(r"""(-?)([0-9]{1,3}) ?[°º] ?([0-5]?[0-9]) ?['’′](?: ?([0-5]?[0-9]) ?(?:["”″]|['’′]{2}))?""")
_DECIMAL = r"[0-9]{1,12}(?:[.,][0-9]{1,12})?"
_FRACTION = re.compile(rf"([-+]? ?{_DECIMAL}) ?[/⁄] ?({_DECIMAL})(?![0-9.,/]*[0-9])((?: ?[^\W\d]| ?[°%(\[]| 1/).*|\.?)")
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
    r"|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек)[^\W\d]*\.?"
)
_DATE = re.compile(
    rf"(?i)[0-9]{{1,4}}([-./])[0-9]{{1,2}}\1[0-9]{{2,4}}(?:[T ][0-9:]+)?"
    rf"|[0-9]{{1,2}}[-. ]{_MONTH}(?:[-. ][0-9]+)?|{_MONTH}[-. ][0-9]+"
)


def read_number(typed: str) -> tuple[float, str]:
    """The number, and whatever unit was typed after it. A lone comma is always a decimal comma."""
    if _PLAIN.fullmatch(typed):
        return float(typed.replace(",", ".")), ""
    text = tidy(typed).lstrip("'’=≈~ ").rstrip(";, ").translate(_SIGNS)
    shown = typed.strip()[:60]
    if len(text) > _LONGEST:
        raise MechbankError(tr("'{typed}' is not a number", typed=shown))
    if _DATE.fullmatch(text):
        raise MechbankError(
            tr("'{typed}' is a date, which a spreadsheet may have made of a number such as 12.5", typed=shown)
        )
    if arc := _ARC.fullmatch(text):
        return (-1 if arc[1] else 1) * (int(arc[2]) + int(arc[3]) / 60 + int(arc[4] or 0) / 3600), "deg"
    text = _RAISED_RUN.sub(lambda run: "^" + run[0].translate(FROM_SUPERSCRIPT), text)
    text = _GROUPED.sub(lambda grouped: grouped[1] + grouped[3].replace(grouped[2], ""), text)
    found = _NUMBER.fullmatch(text) or _NUMBER.fullmatch(text.removesuffix("."))
    if found is None:
        raise MechbankError(tr("'{typed}' is not a number", typed=shown))
    digits = re.sub(r"[\s'’]", "", found["digits"] or "1").replace(",", ".")
    value = float(f"{found['sign']}{digits}e{found['bare'] or found['e'] or found['power'] or 0}")
    if not math.isfinite(value):
        raise MechbankError(tr("'{typed}' is too large", typed=shown))
    return value, found["unit"] or ""


def without_fraction(typed: str) -> str:
    """``25/2 кН`` as ``12.5 кН``. This is for answers only: in a task's file a fraction is a formula, or text."""
    found = _FRACTION.fullmatch(tidy(typed[:_LONGEST]).lstrip("'≈ ").translate(_SIGNS))
    if not found or len(typed) > _LONGEST:
        return typed
    upper, lower = (float(side.replace(" ", "").replace(",", ".")) for side in found.groups()[:2])
    return f"{upper / lower!r} {found[3].strip(' .')}".strip() if lower else typed


def is_number(text: str) -> bool:
    """Whether the text is a number or a fraction, with a known unit or none."""
    try:
        read_unit(read_number(without_fraction(text) if "/" in text else text)[1])
    except MechbankError:
        return False
    return True


def misread_thousands(values: Sequence[str]) -> set[str]:
    """Those like 12,500 in a file that has 1,250.5 and never a decimal comma; and the same for points."""
    numbers = {value: value.rpartition("=")[2].lstrip("' ").translate(_SIGNS) for value in values}
    doubtful: set[str] = set()
    for mark in {found[2] for text in numbers.values() if (found := _GROUPED.match(text))}:
        lone = re.compile(rf"[-+]?[0-9]+\{mark}[0-9]+(?![0-9.,])")
        with_mark = {value for value, text in numbers.items() if lone.match(text)}
        if all(re.match(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])", numbers[value]) for value in with_mark):
            doubtful |= with_mark
    return doubtful


def read_value(typed: str, unit: Unit, stated_unit: str = "") -> float:
    """The value in `unit`. A unit typed with the number overrides `stated_unit`; with neither, `unit` is meant."""
    if _PLAIN.fullmatch(typed) and (not stated_unit or read_unit(stated_unit).factors == unit.factors):
        return float(typed.replace(",", "."))
    value, typed_unit = read_number(typed)
    spelled = typed_unit or stated_unit
    if not spelled:
        return value
    source = read_unit(spelled)
    # A unit of "1" beside a force is more likely the second half of an unquoted 12,1, so it is refused below.
    if source.factors == unit.factors or not (source.factors or "1" in spelled):
        return value
    if (source.factors, unit.factors) == ((("s", -1),), (("rpm", 1),)):
        raise MechbankError(tr("'{unit}' may mean revolutions or radians a second; write rpm or rad/s", unit=spelled))
    if not math.isfinite(converted := convert(value, source, unit)):
        raise MechbankError(tr("'{typed}' is too large", typed=typed.strip()[:60]))
    return converted
