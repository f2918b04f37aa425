"""A Cloze question's text taken apart as Moodle's importer does it: in a backup each field is a question of its own."""

from __future__ import annotations

import re
from dataclasses import dataclass
from html import unescape

_FIELD = re.compile(r"\{([0-9]*):(NUMERICAL|NM|MULTICHOICE|MC|MULTICHOICE_S|MCS):(.+?)(?<!\\)\}", re.DOTALL)
# A # starts the feedback, unless it is escaped or belongs to an entity such as &#40;.
_ALTERNATIVE = re.compile(r"(=|%-?[0-9.]+%)?(.+?)(?:(?<![\\&])#(.*))?", re.DOTALL)


@dataclass(frozen=True)
class Alternative:
    text: str
    fraction: float
    feedback: str
    tolerance: str = "0"


@dataclass(frozen=True)
class ClozeField:
    source: str
    """As it stood in the text. Moodle's editor puts it back there."""
    weight: int
    is_numerical: bool
    """Otherwise it is a drop-down."""
    is_shuffled: bool
    alternatives: list[Alternative]


def split_cloze(html: str) -> tuple[str, list[ClozeField]]:
    """The text with ``{#1}``, ``{#2}`` and so on where its fields were, and the fields."""
    fields: list[ClozeField] = []

    def take(found: re.Match[str]) -> str:
        weight, kind, listed = found.groups()
        is_numerical = kind in ("NUMERICAL", "NM")
        alternatives = [_alternative(text, is_numerical) for text in listed.split("~")]
        fields.append(ClozeField(found[0], int(weight or 1), is_numerical, kind.endswith("S"), alternatives))
        return f"{{#{len(fields)}}}"

    return _FIELD.sub(take, html), fields


def _alternative(written: str, is_numerical: bool) -> Alternative:
    found = _ALTERNATIVE.fullmatch(written)
    assert found, "we write no empty alternative"
    credit, text, feedback = found.groups("")
    fraction = 1.0 if credit == "=" else float(credit.strip("%") or 0) / 100
    if is_numerical:
        value, _, tolerance = text.partition(":")
        return Alternative(value, fraction, _unescaped(feedback), tolerance or "0")
    return Alternative(_unescaped(text), fraction, _unescaped(feedback))


def _unescaped(text: str) -> str:
    return unescape(text).replace("\\}", "}").replace("\\#", "#")
