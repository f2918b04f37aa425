"""Reading the steps that pick a value: from a range, a series of sizes or a standard table."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from mechbank.inputs.errors import located
from mechbank.inputs.fields import Field
from mechbank.inputs.units import Unit
from mechbank.language.teacher import tr
from mechbank.solvers import standards
from mechbank.solvers.choices import Direction, Interpolation, Listed, Lookup, Rounding, Rule, Series, Within
from mechbank.solvers.formula.tree import Expr
from mechbank.solvers.steps import default_symbol
from mechbank.structures.fields import read_formula, read_rounding

Choice = tuple[tuple[Expr, ...], Rule]
Sizes = TypeVar("Sizes", bound=Series)
_DIRECTIONS: dict[str, Direction] = {
    "round_up": "up",
    "round_down": "down",
    "round": "nearest",
    "round_either": "either",
}
_PREFERENCES: dict[str, Direction] = {"up": "up", "down": "down", "nearest": "nearest"}
_SERIES = ("series", "table", "column", "answer", "strictly", "show")
_TABLE = ("table", "key", "column", "group", "group_key", "show")


def read_choice(item: Field, unit: Unit, common: Sequence[str]) -> Choice | None:
    """`common` are the fields that every step may have."""
    for key, direction in _DIRECTIONS.items():
        if key in item:
            own = ("prefer",) if direction == "either" else ()
            item.only(*common, key, "to", "endings", *_SERIES, "under", "over", "at_least", "leeway", *own)
            return _formulas(item, unit, key, "at_least"), _sizing(item, unit, direction)
    if "look_up" in item and item.get("answer", "value").one_of(("value", "row")) == "row":
        return _table_row(item.only(*common, "look_up", "answer", *(key for key in _TABLE if key != "column")))
    if "look_up" in item:
        return _table_cell(item.only(*common, "look_up", *_TABLE, "name_row", "answer"), "look_up", unit)
    if "interpolate" in item:
        item.only(*common, "interpolate", *_TABLE, "step", "extend", "strictly", "leeway")
        inputs, table = _table_cell(item, "interpolate", unit)
        is_open = not item.is_set("strictly")
        leeway = _share(item, "leeway") if "leeway" in item else math.inf
        return inputs, Interpolation(table, item.is_set("extend"), leeway, grid=_grid(item, unit), is_open=is_open)
    if "choose" not in item:
        return None
    if "series" not in item and "table" not in item:
        item.only(*common, "choose", "from", "to", "step")
        return tuple(read_formula(item[key], unit) for key in ("choose", "from", "to")), Within(grid=_grid(item, unit))
    rule = _series(item.only(*common, "choose", "from", "to", "divides", *_SERIES), unit, Listed)
    least, greatest = (f"{size / unit.scale:.12g}" for size in (rule.values[0], rule.values[-1]))
    fields = item["choose"], item.get("from", least), item.get("to", greatest)
    return (*(read_formula(field, unit) for field in fields), *_formulas(item, unit, "divides")), rule


def read_excerpt(item: Field) -> standards.Excerpt:
    """By default, the columns that the step itself reads."""
    show = item["show"].only("title", "columns", "symbols", "names")
    own = [item[key] for key in ("group_key", "key", "column") if key in item]
    fields = list(show["columns"]) if "columns" in show else own
    if not fields:
        show.fail(tr("'show' prints a standard table, so the step needs a 'table' and a 'column'"))
    for field in fields:
        _column(item, field)
    names = [field.string() for field in fields]
    symbols = show.get("symbols", {}).only(*names)
    return standards.Excerpt(
        show["title"].text(),
        item["table"].string(),
        tuple((name, symbols.get(name, default_symbol(name)).string()) for name in names),
        show.get("names", "").text(),
        is_grid="group" in item and "columns" not in show,
    )


def _formulas(item: Field, unit: Unit, *keys: str) -> tuple[Expr, ...]:
    return tuple(read_formula(item[key], unit) for key in keys if key in item)


def _grid(item: Field, unit: Unit) -> float:
    if "step" in item and item["step"].number(unit) <= 0:
        item["step"].fail(tr("the step must be positive"))
    return item.get("step", 0).number(unit) * unit.scale


def _share(item: Field, key: str) -> float:
    if not 0 <= (share := item.get(key, 0).number()) < 1:
        item[key].fail(tr("a share from 0 to 1 is expected, such as 0.05"))
    return share


def _column(item: Field, name: Field, unit: Unit | None = None) -> standards.Column:
    table = item["table"].string()
    with located(name.place):
        column = standards.column(table, name.string())
    if unit is not None and unit.dimension != column.unit.dimension:
        name.fail(tr("this column is in {found}, and the step's unit is {unit}", found=column.unit, unit=unit))
    return column


def _table_cell(item: Field, kind: str, unit: Unit) -> tuple[tuple[Expr, ...], Lookup]:
    return _look_up(item, kind, _column(item, item["column"], unit).cells)


def _table_row(item: Field) -> tuple[tuple[Expr, ...], Lookup]:
    """No one cell tells the rows of a two-way table apart, so the step's value is the row's number."""
    if "unit" in item:
        item["unit"].fail(tr("the name of a row has no unit"))
    numbers = {row: float(number) for number, row in enumerate(_column(item, item["key"]).cells, start=1)}
    inputs, rule = _look_up(item, "look_up", numbers)
    return inputs, replace(rule, numbered_rows=Series(tuple(numbers.values()), tuple(numbers)))


def _look_up(item: Field, kind: str, cells: Mapping[str, float]) -> tuple[tuple[Expr, ...], Lookup]:
    keys = _column(item, item["key"])
    rows = sorted((row for row in keys.cells if row in cells), key=keys.cells.__getitem__)
    inputs = [read_formula(item[kind], keys.unit)]
    rule = Lookup(tuple(keys.cells[row] for row in rows), tuple(cells[row] for row in rows), keys.unit)
    if "group" in item or "group_key" in item:
        groups = _column(item, item["group_key"])
        if not groups.cells.keys() >= set(rows):
            item["group_key"].fail(tr("this column has empty cells, so it cannot group the rows"))
        inputs.append(read_formula(item["group"], groups.unit))
        rule = replace(rule, groups=tuple(groups.cells[row] for row in rows), group_unit=groups.unit)
    return tuple(inputs), replace(rule, names=tuple(map(standards.row_name, rows)) if item.is_set("name_row") else ())


def _series(item: Field, unit: Unit, kind: type[Sizes]) -> Sizes:
    if "table" not in item:
        if not (values := tuple(sorted({size.number(unit) * unit.scale for size in item["series"]}))):
            item["series"].fail(tr("the series is empty"))
        return kind(values)
    cells, column = _column(item, item["column"], unit).cells, item["column"].string()
    first_choice = standards.first_choice(item["table"].string(), column)
    if first_choice and item.is_set("strictly"):
        cells, first_choice = {row: size for row, size in cells.items() if size in first_choice}, ()
    if item.get("answer", "value").one_of(("value", "row")) == "value":
        return kind(tuple(sorted(set(cells.values()))), (), column, first_choice)
    rows = tuple(sorted(cells, key=cells.__getitem__))
    return kind(tuple(cells[row] for row in rows), rows, column, first_choice)


def _sizing(item: Field, unit: Unit, direction: Direction) -> Rounding | Series:
    is_listed = "table" in item or "series" in item
    sizes = _series(item, unit, Series) if is_listed else read_rounding(item, unit)
    prefer = _PREFERENCES[item.get("prefer", "nearest").one_of(_PREFERENCES)]
    under, over, leeway = (_share(item, key) for key in ("under", "over", "leeway"))
    return replace(sizes, direction=direction, prefer=prefer, under=under, over=over, leeway=leeway)
