"""Faults in how a task is written that do not stop it from being solved. A stored task is never held to these."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from mechbank.exporters.document import formula_faults, stray_tex
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import Field
from mechbank.inputs.lookalikes import lookalike_hint
from mechbank.language import LANGUAGES
from mechbank.variants.task import Setting, Task, Variant

_TYPESET = ("text", "label", "heading", "source", "note")
_PRINTED_AS_WRITTEN = {"title": "such as σ or M₁", "alt": "such as σ or M₁", "symbol": "such as σ_max"}
_DECIMAL_COMMA = re.compile(r"(?<![\w.,])[0-9]+,[0-9]+(?![0-9]|[.,][0-9])")
_SPACED_ARGUMENTS = re.compile(r"(?:max|min|select)\(.*, ")
_TEX = re.compile(r"\\[A-Za-z]{2}|[_^]\{")


def wording_faults(task: Task) -> list[str]:
    """Formulas that would be garbled on the sheet."""
    faults = []
    for _, text, is_typeset in _texts(task.definition):
        if is_typeset:
            faults += [f"{text.place}: {fault}" for fault in formula_faults(text.text())]
    return faults


def split_arguments(task: Task) -> list[str]:
    """Decimal commas among a function's arguments, which would change its value."""
    faults = []
    for key, text, is_typeset in _texts(task.definition):
        if is_typeset or key in _PRINTED_AS_WRITTEN:
            continue
        if number := _split_argument(str(text.data)):
            cause = f"a comma parts arguments, so '{number}' would be two; write decimals with a point"
            faults.append(f"{text.place}: {cause}")
    return faults


def wording_doubts(task: Task) -> list[str]:
    """What may be a slip, but leaves the task fit for use. Only `check` speaks of these."""
    doubts = []
    for key, text, is_typeset in _texts(task.definition):
        if is_typeset:
            doubts += [f"{text.place}: {doubt}" for doubt in stray_tex(text.text())]
        elif key in _PRINTED_AS_WRITTEN and any(_TEX.search(text.text()[lang]) for lang in LANGUAGES):
            example = _PRINTED_AS_WRITTEN[key]
            doubts.append(f"{text.place}: TeX is not typeset here; write the letters themselves, {example}")
    return [*doubts, *_lookalike_names(task.definition)]


def asked_in_vain(task: Task, variants: Sequence[Variant]) -> list[str]:
    """Groups of answers that are asked, and that no stage solves on any of the task's schemes."""
    problems = {variant.problem for variant in variants}
    some = variants[0]
    for scheme in task.schemes:
        with suppress(MechbankError):
            problems.add(task.problem(Setting("", scheme, some.givens)))
    unsolved = [{place: cause for part in problem.parts for place, cause in part.unsolved} for problem in problems]
    everywhere = set(unsolved[0]).intersection(*unsolved)
    own = (pair for part in some.problem.parts for pair in part.unsolved)
    return [f"{place}: {cause}" for place, cause in own if place in everywhere]


def _texts(item: Field) -> Iterator[tuple[str, Field, bool]]:
    """Every text at any depth, with its key, and whether formulas in it are typeset."""
    if isinstance(item.data, list):
        for entry in item.counted():
            yield from _texts(entry)
    if not isinstance(item.data, dict):
        return
    for key, child in item.items():
        is_text = isinstance(child.data, str) or (isinstance(child.data, dict) and set(child.data) <= set(LANGUAGES))
        if is_text:
            yield key, child, key in _TYPESET or (key == "title" and item.path.endswith(".show"))
        else:
            yield from _texts(child)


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
