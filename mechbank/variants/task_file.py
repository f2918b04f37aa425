"""Reading a task from its YAML file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

from mechbank.inputs.fields import Field
from mechbank.solvers.mechanics.scheme import Scheme
from mechbank.solvers.steps import Step
from mechbank.variants.problem import PartPlan
from mechbank.variants.scheme_file import read_scheme
from mechbank.variants.step_file import quantity_name, read_instruction
from mechbank.variants.task import Given, SchemeSource, TableEntry, Task

_PART_FIELDS = ("member", "steps", "ask")


def read_task(task_id: str, file: Field) -> Task:
    own = ("parts",) if "parts" in file else _PART_FIELDS
    file.only("title", "text", "source", "note", "givens", "table", "schemes", *own)
    givens = tuple(_given(name, item) for name, item in file["givens"].items())
    plans = [_named_plan(name, item) for name, item in file["parts"].items()] if "parts" in file else [_plan(file)]
    schemes = [SchemeSource(name, item) for name, item in file.get("schemes", {}).items()]
    return Task(
        task_id,
        file["title"].text(),
        givens,
        partial(_members, plans, givens),
        _table(file, givens, schemes or [SchemeSource("", file.get("schemes", {}))]),
        *(file.get(key, "").text() for key in ("text", "source", "note")),
    )


def _given(name: str, item: Field) -> Given:
    item.only("unit", "label", "symbol", "value", "above", "below")
    unit = item.get("unit", "").unit()
    above, below = (item[key].number(unit) if key in item else None for key in ("above", "below"))
    label, symbol = item.get("label", "").text(), item.get("symbol", "").string()
    return Given(quantity_name(name, item), unit, label, symbol, above=above, below=below)


def _named_plan(name: str, item: Field) -> PartPlan:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]{0,11}", name):
        item.fail("a part's name is a few Latin letters, such as II")
    item.only("title", "text", *_PART_FIELDS)
    return _plan(item, name)


def _plan(item: Field, name: str = "") -> PartPlan:
    title, text = (item.get(key, "").text() if name else item.get("", "").text() for key in ("title", "text"))
    instructions = tuple(map(read_instruction, item.get("steps", [])))
    return PartPlan(
        name,
        title,
        text,
        item["member"] if "member" in item else None,
        instructions,
        tuple(item["ask"]) if "ask" in item else None,
    )


def _members(
    plans: Sequence[PartPlan], givens: Sequence[Given], source: SchemeSource
) -> list[tuple[PartPlan, Scheme | None]]:
    if plans[0].name:
        source.field.only(*(plan.name for plan in plans))
    members: list[tuple[PartPlan, Scheme | None]] = []
    for plan in plans:
        own = source.field.get(plan.name, {}) if plan.name else source.field
        if plan.member is not None:
            own = own.over(plan.member) if own.data else plan.member
        later = frozenset(item.action.name for item in plan.instructions if isinstance(item.action, Step))
        members.append((plan, read_scheme(own, {g.name: g.unit for g in givens}, later) if own.data else None))
    return members


def _table(file: Field, givens: Sequence[Given], schemes: Sequence[SchemeSource]) -> dict[str, TableEntry]:
    """Every scheme with every row: the variant's number is the scheme's followed by the row's."""
    units = {given.name: given.unit for given in givens}
    fixed = {name: item["value"].number(units[name]) for name, item in file["givens"].items() if "value" in item}
    table = file["table"].only("columns", "rows")
    columns = [column.one_of(units) for column in table["columns"]]
    if missing := [name for name in units if name not in (*columns, *fixed)]:
        table["columns"].fail(f"the given '{missing[0]}' has neither a column nor a 'value'")
    entries: dict[str, TableEntry] = {}
    for row_name, row in table["rows"].items():
        if len(cells := list(row)) != len(columns):
            row.fail(f"{len(cells)} values for {len(columns)} columns (inside [ ] write decimals with a point)")
        values = fixed | {name: cell.number(units[name]) for name, cell in zip(columns, cells, strict=True)}
        entries |= {scheme.name + row_name: TableEntry(scheme, values) for scheme in schemes}
    return entries
