"""Reading a task from its YAML file."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from mechbank.inputs.errors import located
from mechbank.inputs.fields import Field
from mechbank.inputs.numbers import DASHES
from mechbank.inputs.units import read_unit
from mechbank.language import Text
from mechbank.language.teacher import tr, tr_count
from mechbank.structures.fields import SizeReader
from mechbank.structures.scheme import Scheme
from mechbank.variants.dependent_givens import DependentGivens
from mechbank.variants.problem import PartPlan
from mechbank.variants.readers.dependent_given_file import is_dependent, read_dependent_givens
from mechbank.variants.readers.figure_file import read_figures
from mechbank.variants.readers.lab_file import READING_FIELDS, read_limit, read_report_form, with_reading_rules
from mechbank.variants.readers.member_file import read_scheme
from mechbank.variants.readers.step_file import quantity_name, read_condition, read_instruction
from mechbank.variants.task import DrawPlan, Given, SchemeSource, Setting, Task

VARIATIONS = ("mirror", "lengths", "sections", "positions", "directions")
_PART_FIELDS = ("member", "steps", "ask", "ask_working", "ask_instead")
_WORDING = ("title", "text", "source", "note", "table_note")
_LAB_FIELDS = ("readings", "plausible", "report")
_MOST_VALUES = 10_000


def read_task(task_id: str, file: Field) -> Task:
    own = ("parts",) if "parts" in file else _PART_FIELDS
    file.only(*_WORDING, "givens", "table", "schemes", "draw", "figure", "tolerance", *_LAB_FIELDS, *own)
    recorded = file.get("readings", "simulated").one_of(("simulated", "recorded")) == "recorded"
    givens = _givens(file["givens"], recorded)
    plans = [_named_plan(name, item) for name, item in file["parts"].items()] if "parts" in file else [_plan(file)]
    holders = [item for _, item in file["parts"].items()] if "parts" in file else [file]
    plans = _illustrated(plans, holders, file, [given.name for given in givens])
    plans = [_without_charts_of(plan, [given.name for given in givens if given.recorded]) for plan in plans]
    if not givens or not any(plan.instructions or plan.member or "schemes" in file for plan in plans):
        file.fail(tr("a task needs some 'givens', and 'steps' or 'schemes' to work them through"))
    schemes = tuple(SchemeSource(name, item) for name, item in file.get("schemes", {}).items())
    schemes = schemes or (SchemeSource("", file.get("schemes", {})),)
    fixed = {
        given.name: item["value"].number(given.unit)
        for given in givens
        if "value" in (item := file["givens"][given.name])
    }
    table = _table(file["table"], givens, fixed, schemes) if "table" in file else {}
    drawable = [_drawable(given, file["givens"][given.name], fixed, table) for given in givens]
    dependent = _dependent_givens(file, drawable)
    limits = tuple(map(read_limit, file.get("plausible", [])))
    plan = _draw_plan(file.get("draw", {}), len(schemes))
    conditions = (condition for limit in limits for condition in limit.conditions)
    return Task(
        task_id,
        file["title"].text(),
        _with_typical_values(drawable, dependent),
        partial(_members, plans, givens),
        table,
        schemes,
        file,
        replace(plan, require=(*plan.require, *conditions), dependent=dependent),
        *(file.get(key, "").text() for key in ("text", "source", "note")),
        table_note=file.get("table_note", "").text(),
        plausible=limits,
        report=read_report_form(file["report"]) if "report" in file else None,
        tolerance=_tolerance(file["tolerance"]) if "tolerance" in file else 0.0,
    )


def _tolerance(item: Field) -> float:
    percent = item.number(read_unit("%"))
    if not 1 <= percent <= 4:
        item.fail(tr("the tolerance is from 1% to 4%"))
    return percent / 100


def _givens(items: Field, recorded: bool) -> tuple[Given, ...]:
    givens: dict[str, Given] = {}
    for name, item in items.items():
        givens[name] = with_reading_rules(_given(name, item, recorded), item, earlier=givens)
    return tuple(givens.values())


def _given(name: str, item: Field, recorded: bool = False) -> Given:
    item.only("unit", "label", "symbol", "value", "draw", "above", "below", "reading", *READING_FIELDS)
    unit = item.get("unit", "").unit()
    above, below = (item[key].number(unit) if key in item else None for key in ("above", "below"))
    label, symbol = item.get("label", "").text(), item.get("symbol", "").string()
    is_reading = item.is_set("reading")
    given = Given(quantity_name(name, item), unit, label, symbol, above=above, below=below)
    return replace(given, is_reading=is_reading, recorded=is_reading and recorded)


def _drawable(given: Given, item: Field, fixed: Mapping[str, float], table: Mapping[str, Setting]) -> Given:
    """With no `draw` of its own, a given takes the values that the table has for it."""
    if is_dependent(item):
        return given
    if "draw" not in item:
        values = sorted({setting.givens[given.name] for setting in table.values()})
        values = values or [value for name, value in fixed.items() if name == given.name]
    elif isinstance(item["draw"].data, list):
        item["draw"].refuse_lone_fraction()
        values = [value.number(given.unit) for value in item["draw"]]
    else:
        span = item["draw"].only("from", "to", "step")
        low, high, step = (field.number(given.unit) for field in (span["from"], span["to"], span.get("step", 1)))
        if step <= 0 or not 0 <= (high - low) / step <= _MOST_VALUES:
            span.fail(
                tr(
                    "'from' must not exceed 'to', with a positive 'step' that gives at most {limit} values",
                    limit=_MOST_VALUES,
                )
            )
        values = [float(f"{low + n * step:.12g}") for n in range(int((high - low) / step + 1e-9) + 1)]
    if not values:
        item.fail(tr("this given needs a 'value', a 'draw', or a column in the table"))
    with located(item.place):
        for value in (min(values), max(values)):
            given.check(value)
    return replace(given, drawn_from=tuple(values))


def _dependent_givens(file: Field, givens: Sequence[Given]) -> DependentGivens:
    items, hidden = dict(file["givens"].items()), []
    for name, item in file.get("draw", {}).get("hidden", {}).items():
        if items.setdefault(name, item) is not item:
            item.fail(tr("'{name}' is already the name of a given", name=name))
        hidden.append(_drawable(_given(name, item.only("unit", "draw")), item, {}, {}))
    units = {quantity.name: quantity.unit for quantity in (*givens, *hidden)}
    return DependentGivens(
        read_dependent_givens(items, units), {h.name: h.drawn_from for h in hidden if h.drawn_from}, units
    )


def _with_typical_values(givens: Sequence[Given], dependent: DependentGivens) -> tuple[Given, ...]:
    pools = {**{given.name: given.drawn_from for given in givens}, **dependent.hidden}
    typical = dependent.apply({name: pool[len(pool) // 2] for name, pool in pools.items() if pool}, lambda: 0.0)
    return tuple(replace(given, drawn_from=given.drawn_from or (float(typical[given.name]),)) for given in givens)


def _without_charts_of(plan: PartPlan, recorded: Sequence[str]) -> PartPlan:
    """A statement cannot draw readings that the student has yet to take."""
    kept = (figure for figure in plan.figures if figure.in_solution or figure.uses.keys().isdisjoint(recorded))
    return replace(plan, figures=tuple(kept))


def _draw_plan(item: Field, scheme_count: int) -> DrawPlan:
    """The text of a task with one scheme may describe it, so that scheme changes only on request."""
    item.only("vary", "require", "hidden")
    vary = tuple(entry.one_of(VARIATIONS) for entry in item.get("vary", list(VARIATIONS) if scheme_count > 1 else []))
    return DrawPlan(vary, tuple((*read_condition(entry), entry.place) for entry in item.get("require", [])))


def _named_plan(name: str, item: Field) -> PartPlan:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]{0,11}", name):
        item.fail(tr("a part's name is a few Latin letters, such as II"))
    item.only("title", "text", "figure", "tolerance", *_PART_FIELDS)
    return replace(_plan(item, name), tolerance=_tolerance(item["tolerance"]) if "tolerance" in item else 0.0)


def _plan(item: Field, name: str = "") -> PartPlan:
    title, text = (item.get(key, "").text() if name else Text() for key in ("title", "text"))
    instructions = tuple(map(read_instruction, item.get("steps", [])))
    return PartPlan(
        name,
        title,
        text,
        item["member"] if "member" in item else None,
        instructions,
        tuple(item["ask"]) if "ask" in item else None,
        tuple(item.get("ask_working", [])),
        ask_instead=tuple((replace(margin, data=name), margin) for name, margin in item.get("ask_instead", {}).items()),
    )


def _illustrated(
    plans: Sequence[PartPlan], holders: Sequence[Field], file: Field, givens: Sequence[str]
) -> list[PartPlan]:
    """Figures of a whole task of several parts go before its first part's, or in the solution after its last's."""
    common = read_figures(file.get("figure", []), givens) if "parts" in file else ()
    common = tuple(replace(figure, is_common=True) for figure in common)
    illustrated = []
    for plan, holder in zip(plans, holders, strict=True):
        before = [figure for figure in common if plan is plans[0] and not figure.in_solution]
        after = [figure for figure in common if plan is plans[-1] and figure.in_solution]
        illustrated.append(replace(plan, figures=(*before, *read_figures(holder.get("figure", []), givens), *after)))
    return illustrated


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
        later = frozenset(plan.written_steps)
        sizes = SizeReader({given.name: given.unit for given in givens}, later)
        members.append((plan, read_scheme(own, sizes) if own.data else None))
    return members


def _table(
    table: Field, givens: Sequence[Given], fixed: Mapping[str, float], schemes: Sequence[SchemeSource]
) -> dict[str, Setting]:
    """A row goes with the scheme in its column `scheme`; with no such column, with each scheme, whose name then starts
    the variant's number. A dash is a zero."""
    units = {given.name: given.unit for given in givens}
    by_name = {scheme.name: scheme for scheme in schemes}
    columns = [column.one_of([*units, "scheme"]) for column in table.only("columns", "rows")["columns"]]
    if len(set(columns)) < len(columns):
        table["columns"].fail(tr("a column is named twice"))
    if missing := [name for name in units if name not in (*columns, *fixed)]:
        table["columns"].fail(tr("the given '{name}' has neither a column nor a 'value'", name=missing[0]))
    settings: dict[str, Setting] = {}
    for row_name, row in table["rows"].items():
        if isinstance(row.data, list) and len(row.data) != len(columns):
            row.fail(
                tr_count(
                    "{count} value for {columns} (inside [ ] write decimals with a point)",
                    "{count} values for {columns} (inside [ ] write decimals with a point)",
                    len(row.data),
                    columns=tr_count("{count} column", "{count} columns", len(columns)),
                )
            )
        cells = dict(zip(columns, row.counted(), strict=True))
        own = by_name[cells.pop("scheme").one_of(by_name)] if "scheme" in cells else None
        values = {**fixed, **{n: 0.0 if c.string() in DASHES else c.number(units[n]) for n, c in cells.items()}}
        for scheme in [own] if own else schemes:
            label = row_name if own or len(schemes) == 1 else scheme.name + row_name
            if label in settings:
                row.fail(tr("two variants would have the number {label}", label=label))
            settings[label] = Setting(label, scheme, {name: values[name] for name in units})
    return settings
