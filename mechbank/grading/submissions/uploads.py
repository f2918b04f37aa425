"""Telling what kind of file was handed in, and reading it into entries."""

from __future__ import annotations

import re
from collections.abc import Iterator

from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.layouts import Found, found_in_sheets, found_in_yaml
from mechbank.inputs.archives import Upload
from mechbank.inputs.errors import LimitError, MechbankError
from mechbank.inputs.files import decode
from mechbank.inputs.tables import Grid, grids_in
from mechbank.inputs.web_text import page_rows
from mechbank.inputs.workbooks import is_workbook

MAX_TEXT_BYTES = 5 * 2**20
"""Of YAML and HTML; a page is large only when a picture is pasted into it."""

_FOR_THE_EYE = (
    *(".pdf", ".doc", ".docx", ".odt", ".rtf", ".jpg", ".jpeg", ".png", ".gif", ".bmp", ".heic", ".webp", ".tif"),
    *(".tiff", ".svg", ".djvu", ".dwg", ".cdw", ".xmcd", ".mcdx", ".mp4", ".mov", ".rar", ".7z"),
)


def is_for_the_eye(upload: Upload) -> bool:
    """Scans, drawings and documents, which are not opened at all."""
    return upload.suffix in _FOR_THE_EYE


def read_upload(upload: Upload, codes: Codes) -> Iterator[Found]:
    """Raises, before it yields anything, where nothing in the file can be used."""
    place = upload.place
    if is_for_the_eye(upload):
        raise MechbankError(f"{upload.suffix} files are not read; type its answers into answers.xlsx", place)
    data = upload.read()
    if upload.suffix in (".yaml", ".yml", ".json"):
        return found_in_yaml(_short_text(data, place), place, codes)
    if upload.suffix in (".html", ".htm"):
        rows = page_rows(_short_text(data, place))
        # Moodle keeps a page for the empty text box of a student who attached a file, or for "see the file".
        if upload.names[-1].endswith("onlinetext.html") and not re.search("[0-9=]", " ".join(map("".join, rows))):
            return iter(())
        return found_in_sheets([[Grid(place, rows.__iter__)]], place, codes, None)
    return found_in_sheets(grids_in(data, place), place, codes, None if is_workbook(data) else data)


def _short_text(data: bytes, place: str) -> str:
    if len(data) > MAX_TEXT_BYTES:
        raise LimitError(f"a YAML or HTML file is read only up to {MAX_TEXT_BYTES // 2**20} MB", place)
    return decode(data, place)
