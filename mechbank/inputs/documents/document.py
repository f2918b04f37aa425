"""What every kind of document is turned into, and the limits that they share."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from mechbank.inputs.names import tidy
from mechbank.inputs.notices import NoticeLimitError, notice

MAX_CHARACTERS = 500_000
MAX_COLUMNS = 200
PICTURE = "[?]"
"""Stands for a picture within a line, so that the text on its two sides does not run together."""

Row = list[str]
"""A paragraph is one cell, and a table's row is several. An empty row stands before and after a table."""

_MATHS_LETTERS = re.compile("[\U0001d400-\U0001d7ff\u210e]")
_UNSEEN_OPERATORS = re.compile("[\u2061-\u2064\ufe00-\ufe0f]")
_SYMBOL_FONT = dict(
    zip(
        "abcdefghijklmnpqrstuwxyzABCDEFGHIKLMNOPQRSTUWXYZ-\xa2\xa3\xb3\xb4\xb7\xb8\xb9\xbb\xd6\xd7\xde\xe5",
        "αβχδεφγηιφκλμνπθρστυωξψζΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖ−′≤≥×•÷≠≈√·⇒Σ",
        strict=True,
    )
)
_SYMBOL_CODES = str.maketrans({0xF000 + code: _SYMBOL_FONT.get(chr(code), chr(code)) for code in range(32, 256)})
_SINGLE_TERM = re.compile(r"[-−+]?[\w.,]+")


@dataclass(frozen=True)
class Document:
    rows: list[Row]
    pictures: int = 0
    """With drawings, and formulas that are kept as pictures."""
    scanned_pages: tuple[int, ...] = ()
    margins: tuple[Row, ...] = ()
    """The page headers and footers, which may name the author."""


def require_short(characters: int, place: str) -> None:
    if characters > MAX_CHARACTERS:
        raise NoticeLimitError(notice("too_much_text", place, limit=MAX_CHARACTERS))


def from_symbol_font(text: str) -> str:
    """In the Symbol font the key s gives σ."""
    return "".join(_SYMBOL_FONT.get(letter, letter) for letter in text)


def plain(text: str) -> str:
    """With ordinary letters for an equation's italic ones and for the Symbol font's private codes."""
    text = _MATHS_LETTERS.sub(lambda letter: unicodedata.normalize("NFKC", letter[0]), text)
    text = _UNSEEN_OPERATORS.sub("", text.translate(_SYMBOL_CODES))
    return tidy(text.replace("∆", "Δ").replace("∗", "*").replace("ϕ", "φ"))


def with_script(before: str, sign: str, script: str) -> str:
    """`before` and then an index (`sign` is _) or a power (^), as they would be typed on one line."""
    core = script.strip()
    if not sign or not core:
        return before + script
    after = script[len(script.rstrip()) :]
    # A raised o or 0 is how a degree is often typed.
    if sign == "^" and core in ("o", "о", "0") and before[-1:].isdigit() and not re.search(r"[^\w\s] ?10$", before):
        return f"{before}°{after}"
    if not core.strip("′'″°"):
        return before + core + after
    return f"{before.rstrip(' ')}{sign}{core}{after}"


def fraction(above: str, below: str) -> str:
    terms = (term.strip() for term in (above, below))
    return " " + "/".join(term if _SINGLE_TERM.fullmatch(term) else f"({term})" for term in terms) + " "


def paragraph_rows(text: str) -> list[Row]:
    """A line break starts a row, and a tab a cell, as in a text file."""
    rows = []
    for line in text.split("\n"):
        # A picture after the text is an illustration, unless it is the answer itself.
        bare = line.rstrip()
        while bare.endswith(PICTURE) and not bare.removesuffix(PICTURE).rstrip().endswith("="):
            bare = bare.removesuffix(PICTURE).rstrip()
        if any(cells := [plain(cell) for cell in bare.strip().split("\t")]):
            rows.append(cells)
    return rows


def table_row(cells: Sequence[Sequence[Row]]) -> list[Row]:
    """One row of a table, from the rows within each cell. Where cells only lay out working, it is read cell by cell."""
    if any(map(_holds_a_page, cells)):
        return [row for cell in cells for row in cell]
    texts = [_run_together(cell) for cell in cells]
    return [texts] if any(texts) else []


def _holds_a_page(cell: Sequence[Row]) -> bool:
    has_table = any(not row for row in cell)
    return has_table or sum("=" in " ".join(row)[1:] for row in cell) > 1


def _run_together(rows: Sequence[Row]) -> str:
    text = ""
    for line in map(" ".join, rows):
        # Two lines must not be taken for one number with a space between its thousands.
        text += " ; " if text[-1:].isdigit() and line[:1].isdigit() else " "
        text += line
    return tidy(text)
