"""A task whose parts are other tasks, written out as one plain task, so that what is stored stands alone."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

from mechbank.inputs.fields import Field
from mechbank.language.teacher import tr
from mechbank.solvers.formula.syntax import NAME

_PART_FIELDS = ("title", "text", "steps", "ask", "ask_working", "figure")
_WHOLE_TASK_FIELDS = ("givens", "draw", "source", "note")
_NAME_OR_UNIT = re.compile(rf"\[[^\]]*\]|(?<![\w.]){NAME}(?:\.{NAME})?")


def with_parts_resolved(file: Field, definition_of: Callable[[Field], Field]) -> Field:
    """A part with `use` takes that task's text, steps and figure. Each of the task's givens is either bound, under
    `with`, to a formula and becomes a step of the part, or joins the givens of the whole."""
    if "parts" not in file or not any("use" in part for _, part in file["parts"].items()):
        return file
    parts: dict[str, Any] = {}
    givens: dict[str, Any] = {}
    conditions: list[str] = []
    for name, part in file["parts"].items():
        if "use" not in part:
            parts[name] = part.data
            continue
        used = _usable(part.only("use", "with", *_PART_FIELDS), definition_of)
        bound = part.get("with", {}).only(*used["givens"].data)
        for given, item in used["givens"].items():
            if given not in bound and givens.setdefault(given, item.data) != item.data:
                _require_same_unit(part, given, item, replace(item, data=givens[given]))
        parts[name] = _part(part, used, bound)
        local = [step["name"] for step in parts[name]["steps"] if isinstance(step, dict) and "name" in step]
        conditions += [_qualified(item.string(), name, local) for item in used.get("draw", {}).get("require", [])]
    draw = file.get("draw", {})
    own_conditions = [item.data for item in draw.get("require", [])]
    resolved = {
        "givens": file.get("givens", {}).over(replace(file, data=givens)).data,
        "parts": parts,
        "draw": {**draw.data, "require": [*conditions, *own_conditions]},
    }
    return replace(file, data=resolved).over(file)


def _usable(part: Field, definition_of: Callable[[Field], Field]) -> Field:
    used = definition_of(part["use"])
    if extra := [key for key, _ in used.items() if key not in (*_PART_FIELDS, *_WHOLE_TASK_FIELDS)]:
        part["use"].fail(
            tr("this task has '{name}'; only a task of givens and steps can be a part of another", name=extra[0])
        )
    return used


def _require_same_unit(part: Field, name: str, item: Field, earlier: Field) -> None:
    if item.get("unit", "").unit() != earlier.get("unit", "").unit():
        part["use"].fail(
            tr("an earlier part has a given '{name}' in another unit; bind this one under 'with'", name=name)
        )


def _part(part: Field, used: Field, bound: Field) -> dict[str, Any]:
    """A part's own `steps` follow those of the task that it uses; its other fields replace that task's."""
    handed_over = [
        {"name": name, "formula": formula.data}
        | {key: item.data for key, item in used["givens"][name].items() if key in ("unit", "symbol")}
        | {"label": _as_step_label(used["givens"][name].get("label", ""))}
        for name, formula in bound.items()
    ]
    own = [step.data for step in (*used["steps"], *part.get("steps", []))]
    fields = {key: source[key].data for source in (used, part) for key in _PART_FIELDS if key in source}
    asked = [step["name"] for step in own if isinstance(step, dict) and "name" in step]
    return {"ask": asked, **fields, "steps": [*handed_over, *own]}


def _as_step_label(label: Field) -> dict[str, str]:
    """A given's label runs on in a sentence, and a step's starts one."""
    text = label.text()
    return {"uk": text.uk[:1].upper() + text.uk[1:], "en": text.en[:1].upper() + text.en[1:]}


def _qualified(condition: str, part: str, local: Collection[str]) -> str:
    return _NAME_OR_UNIT.sub(lambda found: f"{part}.{found[0]}" if found[0] in local else found[0], condition)
