"""A task whose parts are other tasks, written out as one plain task, so that what is stored stands alone."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

from mechbank.inputs.fields import Field
from mechbank.language.teacher import tr
from mechbank.solvers.formula.syntax import NAME

_PART_FIELDS = ("title", "text", "steps", "ask", "ask_working", "ask_instead", "figure", "tolerance")
_ADAPTING = ("use", "with", "take", "change", "first", "intro", "keep_conditions")
_WHOLE_TASK_FIELDS = ("givens", "draw", "source", "note", "report")
_WORDS = ("name", "unit", "label", "symbol", "heading", "condition", "conclusion", "table", "key", "column", "show")
"""The fields of a step that hold none of its formulas."""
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
        used = _adapted(_usable(part.only(*_ADAPTING, *_PART_FIELDS), definition_of), part)
        bound = part.get("with", {}).only(*used["givens"].data)
        found_first = {step.get("name", "").string() for step in part.get("first", [])}
        for given, item in used["givens"].items():
            if given in bound or given in found_first:
                continue
            earlier = givens.setdefault(given, item.data)
            if earlier != item.data:
                _require_same_unit(part, given, item, replace(item, data=earlier))
        parts[name] = _part(part, used, bound)
        local = [step["name"] for step in parts[name]["steps"] if isinstance(step, dict) and "name" in step]
        if "keep_conditions" not in part or part.is_set("keep_conditions"):
            required = used.get("draw", {}).get("require", [])
            conditions += [_qualified(item.string(), name, local) for item in required]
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


def _adapted(used: Field, part: Field) -> Field:
    """The task with only the steps that the part takes, and with its changes to them."""
    if "take" in part:
        used = _with_only_a_run_of_steps(used, part["take"])
    changes = part.get("change", {}).only(*_step_names(used))
    steps = [changes[step["name"].string()].over(step) if _is_in(step, changes) else step for step in used["steps"]]
    data = used.data | {"steps": [step.data for step in steps]}
    # A margin is asked by the used task's own text, in place of one of its own answers.
    if "ask" in part or "text" in part:
        data.pop("ask_instead", None)
    return replace(used, data=data)


def _step_names(task: Field) -> list[str]:
    return [step["name"].string() for step in task["steps"] if "name" in step]


def _is_in(step: Field, changes: Field) -> bool:
    return "name" in step and step["name"].string() in changes


def _with_only_a_run_of_steps(used: Field, take: Field) -> Field:
    """The task's questions and conditions may name any step, so they leave, as do the givens that the run lacks."""
    names = [step.get("name", "").string() for step in used["steps"]]
    first, last = (names.index(take.only("from", "to")[end].one_of(_step_names(used))) for end in ("from", "to"))
    if first > last:
        take.fail(tr("'from' must not exceed 'to'"))
    steps = used["steps"].data[first : last + 1]
    formulas = [str(value) for step in steps for key, value in step.items() if key not in _WORDS]
    read = _NAME_OR_UNIT.findall(" ".join(formulas))
    givens = {name: given for name, given in used["givens"].data.items() if name in read}
    kept = {key: value for key, value in used.data.items() if key in ("title", "text", "figure", "tolerance")}
    return replace(used, data=kept | {"steps": steps, "givens": givens})


def _require_same_unit(part: Field, name: str, item: Field, earlier: Field) -> None:
    if item.get("unit", "").unit() != earlier.get("unit", "").unit():
        part["use"].fail(
            tr("an earlier part has a given '{name}' in another unit; bind this one under 'with'", name=name)
        )


def _part(part: Field, used: Field, bound: Field) -> dict[str, Any]:
    """A part's `first` steps go before those of the task that it uses, and its `steps` after them. Its other fields
    replace that task's."""
    handed_over = [
        {"name": name, "formula": formula.data}
        | {key: item.data for key, item in used["givens"][name].items() if key in ("unit", "symbol")}
        | {"label": _as_step_label(used["givens"][name].get("label", ""))}
        for name, formula in bound.items()
    ]
    own = [step.data for step in (*part.get("first", []), *used["steps"], *part.get("steps", []))]
    fields = {key: source[key].data for source in (used, part) for key in _PART_FIELDS if key in source}
    if "intro" in part:
        intro, text = part["intro"].text(), replace(part, data=fields.get("text", "")).text()
        fields["text"] = {"uk": f"{intro.uk} {text.uk}", "en": f"{intro.en} {text.en}"}
    asked = [step["name"] for step in own if isinstance(step, dict) and "name" in step]
    return {"ask": asked, **fields, "steps": [*handed_over, *own]}


def _as_step_label(label: Field) -> dict[str, str]:
    """A given's label runs on in a sentence, and a step's starts one."""
    text = label.text()
    return {"uk": text.uk[:1].upper() + text.uk[1:], "en": text.en[:1].upper() + text.en[1:]}


def _qualified(condition: str, part: str, local: Collection[str]) -> str:
    return _NAME_OR_UNIT.sub(lambda found: f"{part}.{found[0]}" if found[0] in local else found[0], condition)
