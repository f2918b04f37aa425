"""Telling how the answers in a file are laid out: as tables, as lines or as YAML."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial

from mechbank.grading.sheets import Entry, Stamp
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.lines import line_entries
from mechbank.grading.submissions.tables import field_of, is_known_table, table_entries
from mechbank.grading.submissions.yaml_answers import yaml_entries
from mechbank.inputs.delimited import split_lines
from mechbank.inputs.errors import LimitError, MechbankError
from mechbank.inputs.fields import parse_yaml
from mechbank.inputs.files import decode
from mechbank.inputs.notices import Notice
from mechbank.inputs.tables import Grid, find_table
from mechbank.inputs.worksheet import Worksheet, is_worksheet, read_worksheet

_NUMERIC = re.compile(r"\W{0,3}[0-9][0-9.,]*\s?\S*$|.*=\s*\W?[0-9]")
_NO_ANSWERS = (
    "no answers were found; a table needs the columns student, task, quantity and value, as in key.csv, "
    "or a student column and a column for each quantity; a student's own file needs lines such as R_A = 12.5 kN"
)

Found = Entry | Stamp | Worksheet | Notice | MechbankError
"""An error among the entries costs only its own row or line."""


def _some(found: Iterator[Entry | MechbankError], place: str) -> Iterator[Found]:
    listed = list(found)
    if not any(isinstance(item, Entry) for item in listed):
        raise MechbankError(_NO_ANSWERS, place)
    return iter(listed)


def _text_rows(text: str) -> list[list[str]]:
    return [line.split("\t") for line in split_lines(text)]


def _yaml(text: str, place: str, codes: Codes) -> Iterator[Entry | MechbankError]:
    text = "\n".join(split_lines(text))
    try:
        document = parse_yaml(text, place)
    except LimitError:
        raise
    except MechbankError as error:
        # A repeated name or a tab for an indent leaves the lines readable; anything else may change their meaning.
        if not re.search("given twice|not tabs", error.cause) or re.search("[{[]", text):
            raise
        document = None
    if document is None or isinstance(document.data, str):
        return line_entries(_text_rows(re.sub(r"""(?m)\s#.*$|^#.*$|["']""", "", text)), place, codes)
    return yaml_entries(document, codes)


def found_in_sheets(sheets: Sequence[Sequence[Grid]], place: str, codes: Codes, text: bytes | None) -> Iterator[Found]:
    tables = [find_table(readings, partial(field_of, codes=codes), is_known_table) for readings in sheets]
    if not any(tables) and text is not None:
        return _some(line_entries(_text_rows(decode(text, place)), place, codes), place)
    headless = [readings[0] for readings, table in zip(sheets, tables, strict=True) if table is None]
    if not any(tables):
        return _some((found for grid in headless for found in _grid_lines(grid, codes)), place)

    def found() -> Iterator[Found]:
        for table in filter(None, tables):
            try:
                if is_worksheet(set(table.columns)):
                    yield read_worksheet(table)
                    continue
                above = line_entries(table.above, table.grid.source, codes)
                yield from (entry for entry in above if isinstance(entry, Entry))
                yield from table_entries(table, codes)
            except MechbankError as error:
                yield error
        for grid in headless:
            # A sheet of notes has words; one of answers has numbers.
            if sum(bool(_NUMERIC.match(cell)) for row in grid.rows() for cell in row or ()) > 1:
                yield MechbankError("this sheet has no header row of a table of answers, and was not read", grid.source)

    return found()


def _grid_lines(grid: Grid, codes: Codes) -> Iterator[Entry | MechbankError]:
    return line_entries([row or () for row in grid.rows()], grid.source, codes)


def found_in_yaml(text: str, place: str, codes: Codes) -> Iterator[Found]:
    return _some(_yaml(text, place, codes), place)
