"""Faults in how a task is written that do not stop it from being solved. A stored task is never held to these."""

from __future__ import annotations

import re
from collections.abc import Iterator

from mechbank.exporters.document import formula_faults
from mechbank.inputs.fields import Field
from mechbank.inputs.lookalikes import lookalike_hint
from mechbank.language import LANGUAGES
from mechbank.variants.task import Task

_TYPESET = ("text", "label", "heading", "source", "note")
_PRINTED_AS_WRITTEN = {"title": "such as σ or M₁", "alt": "such as σ or M₁", "symbol": "such as σ_max"}
_DECIMAL_COMMA = re.compile(r"(?<![\w.,])[0-9]+,[0-9]+(?![0-9]|[.,][0-9])")
_SPACED_ARGUMENTS = re.compile(r"(?:max|min|select)\(.*, ")
_TEX = re.compile(r"\\[A-Za-z]{2}|[_^]\{")


def wording_faults(task: Task) -> list[str]:
    return [*_text_faults(task.definition), *_lookalike_names(task.definition)]


def _text_faults(item: Field) -> Iterator[str]:
    if isinstance(item.data, list):
        for entry in item.counted():
            yield from _text_faults(entry)
    if not isinstance(item.data, dict):
        return
    for key, child in item.items():
        is_text = isinstance(child.data, str) or (isinstance(child.data, dict) and set(child.data) <= set(LANGUAGES))
        if not is_text:
            yield from _text_faults(child)
        elif key in _TYPESET or (key == "title" and item.path.endswith(".show")):
            yield from (f"{child.place}: {fault}" for fault in formula_faults(child.text()))
        elif key in _PRINTED_AS_WRITTEN and any(_TEX.search(child.text()[lang]) for lang in LANGUAGES):
            yield f"{child.place}: TeX is not typeset here; write the letters themselves, {_PRINTED_AS_WRITTEN[key]}"
        elif key not in _PRINTED_AS_WRITTEN and (number := _split_argument(str(child.data))):
            yield f"{child.place}: a comma parts arguments, so '{number}' would be two; write decimals with a point"


def _split_argument(formula: str) -> str:
    """As in ``max(0,5*F, G)``, whose arguments are parted by a comma and a space."""
    found = _DECIMAL_COMMA.search(formula)
    return found[0] if found and _SPACED_ARGUMENTS.search(formula) else ""


def _lookalike_names(file: Field) -> Iterator[str]:
    """Neither the students nor the marking could tell two such quantities apart."""
    givens = file.get("givens", {}).items()
    parts = [part for _, part in file["parts"].items()] if "parts" in file else [file]
    for part in parts:
        steps = [(step["name"].string(), step) for step in part.get("steps", []) if "name" in step]
        earlier: list[str] = []
        for name, item in (*givens, *steps):
            if hint := lookalike_hint(name, earlier):
                yield f"{item.place}: two names look the same: {hint}"
            earlier.append(name)
