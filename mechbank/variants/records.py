"""Variants as JSON that stands alone: the whole task, the scheme, the givens and the key."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import Field
from mechbank.inputs.files import read_text
from mechbank.variants.catalogue import read_definition
from mechbank.variants.task import SchemeSource, Setting, Task, Variant

FORMAT = 1


def givens_and_answers(variant: Variant) -> dict[str, Any]:
    """As ``solve --json`` prints it."""
    answers = variant.answers
    return {
        "task": variant.task.id,
        "variant": variant.label,
        "givens": {g.name: {"value": variant.givens[g.name], "unit": str(g.unit)} for g in variant.chain.givens},
        "answers": {s.name: {"value": answers[s.name], "unit": str(s.answer_unit)} for s in variant.chain.asked},
    }


def variant_record(variant: Variant) -> dict[str, Any]:
    return givens_and_answers(variant) | {"scheme_name": variant.scheme.name, "scheme": variant.scheme.field.data}


def record_bytes(tasks: Iterable[Task], fields: Mapping[str, Any], list_name: str, items: Iterable[Any]) -> bytes:
    """A line for each field and each item, so that a person can find their way in it."""

    def line(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False)

    head = {"format": FORMAT, **fields, "tasks": {task.id: task.definition.data for task in tasks}}
    lines = [f"{line(name)}: {line(value)}," for name, value in head.items()]
    return "\n".join(["{", *lines, f"{line(list_name)}: [", ",\n".join(map(line, items)), "]}", ""]).encode()


def open_record(path: Path) -> Field:
    try:
        file = Field(json.loads(read_text(path)), str(path))
    except json.JSONDecodeError as error:
        raise MechbankError(f"not valid JSON: {error.msg}", f"{path}, line {error.lineno}") from None
    except (RecursionError, ValueError):
        raise MechbankError("this is not a file that mechbank wrote", str(path)) from None
    if (found := file["format"].string()) != str(FORMAT):
        file.fail(f"it has format {found}, and this mechbank reads format {FORMAT}; install a newer one")
    return file


def stored_tasks(file: Field) -> dict[str, Task]:
    return {task_id: read_definition(task_id, definition) for task_id, definition in file["tasks"].items()}


def stored_variants(records: Sequence[Field], tasks: Mapping[str, Task]) -> tuple[list[Variant], list[str]]:
    """The variants solved again from what is stored, and a warning for each whose stored key says otherwise."""
    by_task: dict[str, dict[int, Setting]] = {task_id: {} for task_id in tasks}
    schemes: dict[tuple[str, str], SchemeSource] = {}
    for index, record in enumerate(records):
        task = tasks[record["task"].one_of(tasks)]
        scheme = SchemeSource(record["scheme_name"].string(), record["scheme"])
        scheme = schemes.setdefault((scheme.name, scheme.key), scheme)
        givens = {given.name: _number(record["givens"], given.name) for given in task.givens}
        by_task[task.id][index] = Setting(record["variant"].string(), scheme, givens)
    solved = {
        index: variant
        for task_id, settings in by_task.items()
        for index, variant in zip(settings, tasks[task_id].solve(list(settings.values())), strict=True)
    }
    variants = [solved[index] for index in range(len(records))]
    warnings = [
        f"{record.place}: the stored key of {', '.join(names)} is not what the stored task and givens give, "
        "so the worked-out one is used"
        for record, variant in zip(records, variants, strict=True)
        if (names := _disagreements(record["answers"], variant))
    ]
    return variants, warnings


def _number(givens: Field, name: str) -> float:
    value = _stored_value(givens, name)
    return float(value) if isinstance(value, float | int) else givens[name]["value"].number()


def _stored_value(values: Field, name: str) -> Any:
    entry = values.data.get(name) if isinstance(values.data, dict) else None
    return entry.get("value") if isinstance(entry, dict) else None


def _disagreements(stored: Field, variant: Variant) -> list[str]:
    def agrees(old: Any, new: float | str) -> bool:
        return old == new or (isinstance(old, float | int) and isinstance(new, float) and math.isclose(old, new))

    return [name for name, answer in variant.answers.items() if not agrees(_stored_value(stored, name), answer)]
