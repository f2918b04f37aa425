"""Refusing an output that would destroy what cannot be made again."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from mechbank.exporters.mark_tables import SUMMARY_COLUMNS, headings
from mechbank.generators.assignment_file import FILE_NAME
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import read_bytes
from mechbank.inputs.tables import grids_in
from mechbank.language import LANGUAGES
from mechbank.language.teacher import tr

_ISSUED = re.compile(rf"(?i){re.escape(FILE_NAME)}|key\.csv|(answers|print|teacher-key)( \(\d+\))?\.(xlsx|csv|pdf)")
_TELLING_COLUMNS = SUMMARY_COLUMNS[:5]


def require_folder(output: Path) -> None:
    if output.is_file():
        raise MechbankError(
            tr("this is a file, and -o needs a folder here; give a new name, such as -o out1"), str(output)
        )


def spare_assignment(output: Path) -> None:
    if output.exists() and _ISSUED.fullmatch(output.name) and output.with_name(FILE_NAME).exists():
        raise MechbankError(tr("this file is part of an assignment; choose another name for the output"), str(output))


def spare_others_work(output: Path, inputs: Sequence[Path]) -> None:
    """Marks replace only earlier marks: any other table may be a roster, a register or a student's answers."""
    if output.is_dir() and output.resolve() in (path.resolve() for path in inputs):
        cause = tr('the results would be mixed with the submissions; try -o "{output}"', output=output / "results")
        raise MechbankError(cause, str(output))
    if output.is_file() and output.stat().st_size and not _holds_marks(output):
        raise MechbankError(tr("this file holds something other than marks; give -o a new name"), str(output))


def _holds_marks(path: Path) -> bool:
    try:
        sheets = grids_in(read_bytes(path), str(path))
        headers = (row for readings in sheets for grid in readings for row in islice(grid.rows(), 1) if row)
        ours = [headings(*_TELLING_COLUMNS, lang=lang) for lang in LANGUAGES]
        return any(list(header[: len(_TELLING_COLUMNS)]) in ours for header in headers)
    except MechbankError:
        return False
