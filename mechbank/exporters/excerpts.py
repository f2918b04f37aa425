"""The standard tables that a statement prints, so that a student needs no handbook."""

from __future__ import annotations

import math
from collections.abc import Iterable

from mechbank.exporters.document import Block, Line, Paragraph, Table, Together
from mechbank.language import Language, say, with_decimal_sign
from mechbank.solvers import standards
from mechbank.solvers.standards import Column, Excerpt
from mechbank.solvers.steps import Step
from mechbank.typesetting.boxes import symbol
from mechbank.typesetting.text import rich

_EMPTY = "—"
_MOST_CELLS_ACROSS = 18


def excerpts(steps: Iterable[Step], lang: Language) -> list[Block]:
    return [_block(excerpt, lang) for excerpt in dict.fromkeys(step.excerpt for step in steps) if excerpt]


def _block(excerpt: Excerpt, lang: Language) -> Block:
    columns = [standards.column(excerpt.table, name) for name, _ in excerpt.columns]
    heads: list[Line] = [
        [symbol(letters, lang), f", {column.unit.shown(lang)}" if column.unit.factors else ""]
        for (_, letters), column in zip(excerpt.columns, columns, strict=True)
    ]
    title: Line = rich(excerpt.title[lang], lang)
    if len(columns) == 1 and not excerpt.names:
        return Paragraph([*title, " ", *heads[0], ": ", _series(excerpt, columns[0], lang)], small=True)
    if excerpt.is_grid:
        title, lines = [*title, " ", *heads[2]], _grid(heads, columns, lang, bool(excerpt.names))
    else:
        lines = _transposed(excerpt, heads, columns, lang)
    return Together([Paragraph(title, small=True), *(Table([], band) for band in _bands(lines))])


def _bands(lines: list[list[Line]]) -> list[list[list[Line]]]:
    """A table too wide for the page goes on underneath, with its heads repeated."""
    cells = len(lines[0]) - 1
    width = math.ceil(cells / math.ceil(cells / _MOST_CELLS_ACROSS))
    return [[[line[0], *line[first : first + width]] for line in lines] for first in range(1, cells + 1, width)]


def _cell(column: Column, value: float | None, lang: Language) -> str:
    return _EMPTY if value is None else with_decimal_sign(f"{value / column.unit.scale:.9g}", lang)


def _series(excerpt: Excerpt, column: Column, lang: Language) -> str:
    first = standards.first_choice(excerpt.table, excerpt.columns[0][0])
    sizes = (
        ("({})" if first and size not in first else "{}").format(_cell(column, size, lang))
        for size in sorted(set(column.cells.values()))
    )
    return f"{'; '.join(sizes)}. {say('second_row', lang) * bool(first)}".strip()


def _transposed(excerpt: Excerpt, heads: list[Line], columns: list[Column], lang: Language) -> list[list[Line]]:
    """A line for each column: standard tables are long and narrow, and a page is wide."""
    rows = list(columns[0].cells)
    lines: list[list[Line]] = [
        [head, *([_cell(column, column.cells.get(row), lang)] for row in rows)]
        for head, column in zip(heads, columns, strict=True)
    ]
    names: list[Line] = [[excerpt.names[lang]], *([standards.row_name(row)[lang]] for row in rows)]
    return [names, *lines] if excerpt.names else lines


def _grid(heads: list[Line], columns: list[Column], lang: Language, named: bool) -> list[list[Line]]:
    """With `named`, a line of the rows' names stands over each line of values."""
    groups, keys, values = columns
    cells = {(groups.cells[row], keys.cells[row]): value for row, value in values.cells.items() if row in keys.cells}
    across = sorted({key for _, key in cells})
    lines: list[list[Line]] = [[[*heads[0], " ↓   ", *heads[1], " →"], *([_cell(keys, key, lang)] for key in across)]]
    names = {(groups.cells[row], key): standards.row_name(row)[lang] for row, key in keys.cells.items()}
    for group in sorted({group for group, _ in cells}):
        head = [_cell(groups, group, lang)]
        if named:
            lines.append([head, *([names.get((group, key), _EMPTY)] for key in across)])
        lines.append([heads[2] if named else head, *([_cell(values, cells.get((group, k)), lang)] for k in across)])
    return lines
