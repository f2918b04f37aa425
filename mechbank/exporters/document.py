"""What a page says, apart from its format. The same blocks become PDF, HTML and plain text."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from mechbank.exporters.figures.canvas import Picture
from mechbank.exporters.maths.boxes import Box
from mechbank.exporters.maths.forms import Filled, Form
from mechbank.exporters.maths.in_text import faults_in, pieces_of, read_formula, stray_tex_in
from mechbank.exporters.maths.typeset import in_symbols
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.units import PURE
from mechbank.language import LANGUAGES, Language, Text
from mechbank.solvers.formula.syntax import NAME
from mechbank.solvers.steps import Quantity


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Code:
    text: str


@dataclass(frozen=True)
class Markup:
    """Goes into HTML as it is: a Moodle wildcard or answer field. Never a user's text."""

    html: str


Inline = str | Box | Strong | Code | Markup | Picture
Line = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    line: Line
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    line: Line
    small: bool = False


@dataclass(frozen=True)
class Working:
    """One step of a solution: what is found, then its lines of mathematics."""

    label: Line
    lines: Sequence[Box]


@dataclass(frozen=True)
class Figures:
    """Side by side where they fit."""

    pictures: Sequence[Picture]
    captions: Sequence[str] = ()
    """One for each picture, or none."""


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Sequence[Line]]
    widths: Sequence[float] = ()
    """On paper, in mm: 0 fits the content, and -1 takes what is left."""


@dataclass(frozen=True)
class Together:
    """Blocks that a page break does not part, unless they take over half a page."""

    blocks: Sequence[Block]


Block = Heading | Paragraph | Working | Figures | Table | Together


@dataclass(frozen=True)
class Chapter:
    """Starts a page, numbers its pages from 1, and names itself at the foot of each."""

    title: str
    blocks: Sequence[Block]


def rich(text: str, lang: Language, quantities: Mapping[str, Quantity] | None = None) -> list[Inline]:
    """Text with its ``$formulas$`` typeset. One that cannot be read stays as it is: a stored task may have such."""
    if "$" not in text and "\\" not in text:
        return [text] if text else []
    known = quantities or {}
    return list(_typeset(text, lang, tuple((name, known[name].symbol) for name in _names_in(text) if name in known)))


def formula_faults(text: Text) -> list[str]:
    """Why `rich` would leave parts of this text as they are, in either language."""
    return list(dict.fromkeys(fault for lang in LANGUAGES for fault in faults_in(text[lang])))


def stray_tex(text: Text) -> list[str]:
    return list(dict.fromkeys(doubt for lang in LANGUAGES for doubt in stray_tex_in(text[lang])))


@lru_cache(maxsize=4096)
def _names_in(text: str) -> list[str]:
    return [name for piece in pieces_of(text) for name in re.findall(rf"{NAME}(?:\.{NAME})?", piece.formula)]


@lru_cache(maxsize=4096)
def _typeset(text: str, lang: Language, symbols: tuple[tuple[str, str], ...]) -> list[Inline]:
    setter = in_symbols(lang, {name: Quantity(name, PURE, symbol=letters) for name, letters in symbols})
    line: list[Inline] = []
    for piece in pieces_of(text):
        try:
            line.append(Filled(Form(read_formula(piece, setter))) if piece.formula else piece.written)
        except MechbankError:
            line.append(piece.written)
    return [piece for piece in line if piece != ""]
