"""Standard tables, each kept once as a CSV file whose first column names the row."""

from __future__ import annotations

import csv
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.units import Unit, read_unit


class Column(NamedTuple):
    unit: Unit
    cells: dict[str, float]
    """In SI, by row name. Empty cells are left out."""


@cache
def column(table: str, name: str) -> Column:
    tables = {file.name.removesuffix(".csv"): file for file in files(__name__).iterdir() if file.name.endswith(".csv")}
    if table not in tables:
        raise MechbankError(f"there is no standard table '{table}'; {choices_hint(table, sorted(tables))}")
    lines = tables[table].read_text(encoding="utf-8").splitlines()
    header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    columns = {title.partition(" ")[0]: index for index, title in enumerate(header) if index}
    if name not in columns:
        raise MechbankError(f"the table {table} has no column '{name}'; {choices_hint(name, columns)}")
    index = columns[name]
    unit = read_unit(header[index].partition(" ")[2])
    return Column(unit, {row[0]: float(f"{float(row[index]) * unit.scale:.12g}") for row in rows if row[index]})
