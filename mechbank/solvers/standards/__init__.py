"""Standard tables, each kept once as a CSV file whose first column names the row."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.units import Unit, read_unit
from mechbank.language import Text
from mechbank.language.teacher import tr

RANK = "rank"
"""In a table of sizes, the column that holds 1 for the standard's first row and 2 for its second."""


class Column(NamedTuple):
    unit: Unit
    cells: dict[str, float]
    """In SI, by row name. Empty cells are left out."""


@dataclass(frozen=True)
class Excerpt:
    """What a statement prints of a table."""

    title: Text
    table: str
    columns: tuple[tuple[str, str], ...]
    """The name and the symbol of each. One column alone is a series of sizes."""
    names: Text = Text()
    """The heading of the rows' names, where they are printed."""
    is_grid: bool = False
    """The columns are a group, a key and a value: a line for each group, with the keys across."""


@cache
def _lines(table: str) -> list[list[str]]:
    tables = {file.stem: file for file in Path(__file__).parent.glob("*.csv")}
    if table not in tables:
        raise MechbankError(
            tr("there is no standard table '{table}'; {hint}", table=table, hint=choices_hint(table, sorted(tables)))
        )
    lines = tables[table].read_text(encoding="utf-8").splitlines()
    return list(csv.reader(line for line in lines if not line.startswith("#")))


def column_names(table: str) -> list[str]:
    return [title.partition(" ")[0] for title in _lines(table)[0][1:]]


@cache
def column(table: str, name: str) -> Column:
    (header, *rows), names = _lines(table), column_names(table)
    if name not in names:
        raise MechbankError(
            tr(
                "the table {table} has no column '{name}'; {hint}",
                table=table,
                name=name,
                hint=choices_hint(name, names),
            )
        )
    index = names.index(name) + 1
    unit = read_unit(header[index].partition(" ")[2])
    return Column(unit, {row[0]: float(f"{float(row[index]) * unit.scale:.15g}") for row in rows if row[index]})


def first_choice(table: str, name: str) -> tuple[float, ...]:
    """The sizes of the standard's first row; none where it has one row only."""
    ranks = column(table, RANK).cells if RANK in column_names(table) else {}
    return tuple(sorted(size for row, size in column(table, name).cells.items() if ranks.get(row) == 1))


def row_name(row: str) -> Text:
    """A name that differs between the languages is written ``Б|B``."""
    uk, _, en = row.partition("|")
    return Text(uk, en or uk)
