"""What a workbook shows that its values do not: hidden sheets and rows, struck-out cells, leading zeros."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from dataclasses import dataclass, field
from typing import Any

_MOST_ZEROS = 30


@dataclass
class Looks:
    """Of one sheet. Rows and columns count from 0. Only XLSX gives more than `is_hidden`."""

    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)
    digits: dict[tuple[int, int], int] = field(default_factory=dict)
    """How many digits the cell's format pads its number to."""


def looks_of(data: bytes) -> dict[str, Looks]:
    """By sheet, for a workbook that `read_sheets` has read, and so found to be within the limits."""
    from lxml import etree
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    sheets = CalamineWorkbook.from_filelike(io.BytesIO(data)).sheets_metadata
    looks = {sheet.name: Looks(sheet.visible != SheetVisibleEnum.Visible) for sheet in sheets}
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _read_xlsx(archive, looks)
    except (zipfile.BadZipFile, KeyError, ValueError, etree.XMLSyntaxError):
        pass  # Another format, or a workbook without styles: its values are all that there is.
    return looks


def _read_xlsx(archive: zipfile.ZipFile, looks: dict[str, Looks]) -> None:
    from lxml import etree

    def part(name: str) -> Any:
        return etree.fromstring(archive.read(name), etree.XMLParser(resolve_entities=False))

    digits, struck = _styles(part("xl/styles.xml"))
    targets = {link.get("Id"): link.get("Target", "") for link in part("xl/_rels/workbook.xml.rels")}
    for sheet in part("xl/workbook.xml").iterfind("{*}sheets/{*}sheet"):
        link = next((value for name, value in sheet.items() if name.endswith("}id")), "")
        own = looks[sheet.get("name")]
        with archive.open(posixpath.join("/xl", targets[link]).lstrip("/")) as xml:
            for _, row in etree.iterparse(xml, tag="{*}row", resolve_entities=False):
                _read_row(row, own, digits, struck)
                row.clear()


def _styles(styles: Any) -> tuple[dict[str, int], set[str]]:
    """By a style's number: the digits of those that pad with zeros, and those that strike out."""
    codes = {own.get("numFmtId"): own.get("formatCode", "") for own in styles.iterfind("{*}numFmts/{*}numFmt")}
    struck_fonts = set()
    for number, font in enumerate(styles.iterfind("{*}fonts/{*}font")):
        if any(strike.get("val") not in ("0", "false") for strike in font.iterfind("{*}strike")):
            struck_fonts.add(str(number))
    digits, struck = {}, set()
    for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        if zeros := re.fullmatch(r"#*(00+)(?:;.*)?", codes.get(style.get("numFmtId"), "")):
            digits[str(number)] = min(len(zeros[1]), _MOST_ZEROS)
        if style.get("fontId") in struck_fonts:
            struck.add(str(number))
    return digits, struck


def _read_row(row: Any, looks: Looks, digits: dict[str, int], struck: set[str]) -> None:
    index = int(row.get("r", "0")) - 1
    if row.get("hidden") in ("1", "true"):
        looks.hidden_rows.add(index)
    for cell in row:
        style = cell.get("s")
        if style in digits and cell.get("t", "n") == "n":
            looks.digits[index, _column(cell.get("r", ""))] = digits[style]
        if style in struck:
            looks.struck.add((index, _column(cell.get("r", ""))))


def _column(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789").upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
