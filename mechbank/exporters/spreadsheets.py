"""Tables as CSV and XLSX in which text stays text."""

from __future__ import annotations

import codecs
import csv
import datetime
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import tr

Cell = str | float
Rows = Iterable[Sequence[Cell]]
_WIDEST_COLUMN = 70


def csv_bytes(rows: Rows) -> bytes:
    """UTF-8 with the mark that Excel needs to show Cyrillic."""
    data = io.BytesIO(codecs.BOM_UTF8)
    data.seek(0, io.SEEK_END)
    with io.TextIOWrapper(data, "utf-8", errors="replace", newline="") as text:
        csv.writer(text).writerows(map(_csv_cell, row) for row in rows)
        text.flush()
        return data.getvalue()


@lru_cache(maxsize=1024)
def _csv_cell(cell: Cell) -> str:
    if not isinstance(cell, str):
        return f"{cell:.10g}"
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) and cell != "-" else cell


@contextmanager
def workbook_bytes() -> Iterator[tuple[Any, io.BytesIO]]:
    """A workbook to fill, and where its bytes are once the block ends. The same content gives the same bytes."""
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        yield book, data


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    """xlsxwriter takes a string between <r> and </r> for ready XML; an invisible joiner keeps it text."""
    text = text.encode(errors="replace").decode()
    if text.startswith("<r>") and text.endswith("</r>"):
        text += "\u2060"
    sheet.write_string(row, column, text, style)


def xlsx_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """Each sheet's first row is its header. Empty cells are formatted as text, so Excel makes no date of 1.5."""
    with workbook_bytes() as (book, data):
        bold, text = book.add_format({"bold": True}), book.add_format({"num_format": "@"})
        for name, rows in sheets.items():
            sheet, widths = book.add_worksheet(name), dict[int, int]()
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if not isinstance(cell, str):
                        sheet.write_number(number, column, cell)
                    elif cell:
                        write_text(sheet, number, column, cell, text if number else bold)
                    else:
                        sheet.write_blank(number, column, None, text)
                    widths[column] = max(widths.get(column, 10), len(str(cell)))
            for column, width in widths.items():
                sheet.set_column(column, column, min(width, _WIDEST_COLUMN) + 2)
            sheet.freeze_panes(1, 0)
    return data.getvalue()


def table_bytes(path: Path, rows: Rows, sheet: str) -> bytes:
    """In the format that the file's name asks for."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise MechbankError(tr("a table is written as .csv or .xlsx"), str(path))
    return csv_bytes(rows) if path.suffix.lower() == ".csv" else xlsx_bytes({sheet: rows})
