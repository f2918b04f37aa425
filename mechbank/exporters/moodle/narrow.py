"""Layouts that fit a phone and spread out on a desktop.

A question can bring no style sheet, and so no rule for narrow screens: everything here is made of parts that are
narrow enough for a phone, and that stand side by side where there is room.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from html import escape

from mechbank.exporters.document import Line, Markup, Paragraph
from mechbank.exporters.plain import plain_line
from mechbank.typesetting import dialects
from mechbank.typesetting.boxes import Box
from mechbank.typesetting.breaking import Abreast, Part, WideFraction, WideRoot, broken
from mechbank.typesetting.forms import Filled, Form, as_template

UNBROKEN, END = Markup('<span style="white-space:nowrap">'), Markup("</span>")

_DRAWN = "display:inline-block;position:relative;vertical-align:middle;margin:.2em 0"
_RADICAL = (
    '<svg viewBox="0 0 10 20" preserveAspectRatio="none" style="position:absolute;left:0;top:0;width:1em;height:100%">'
    '<path d="M0 13 2 12 5 20 10 0" fill="none" stroke="currentColor" vector-effect="non-scaling-stroke"/></svg>'
)
_USUAL_DIGITS = 5
"""Shorter numbers are measured as this long, so that most variants share one layout of a line."""
_TABLE_ROOM, _CELL_PADDING, _DIGIT, _LETTER = 300, 10, 7.6, 8.2
"""In pixels, for a table's small type."""


def formula_html(box: Box) -> str:
    """TeX for Moodle's MathJax filter."""
    if not isinstance(box, Filled):
        return _parts_html(broken(box))
    lengths = tuple([max(len(digits), _USUAL_DIGITS) for digits in box.digits])
    return _form_template(box.form, lengths).format(*map(dialects.tex_digits, box.digits))


@lru_cache(maxsize=8192)
def _form_template(form: Form, lengths: tuple[int, ...]) -> str:
    sample = Filled(form, tuple("0" * length for length in lengths))
    return as_template(_parts_html(broken(form.box, sample.text)))


def _parts_html(parts: Sequence[Part]) -> str:
    return "<wbr>".join(_part_html(part, is_alone=len(parts) == 1) for part in parts)


def _part_html(part: Part, is_alone: bool) -> str:
    if isinstance(part, WideFraction):
        return _fraction_html(part)
    if isinstance(part, WideRoot):
        return _root_html(part)
    if isinstance(part, Abreast):
        inside = "".join(_part_html(own, is_alone=True) for own in part.parts)
        return _span("display:inline-flex;align-items:center;vertical-align:middle", inside)
    html = f"\\({escape(part.tex, quote=False)}\\)"
    # Fractions on neighbouring lines would touch.
    return _span("display:inline-block;margin:.2em 0", html) if part.is_tall and not is_alone else html


def _fraction_html(fraction: WideFraction) -> str:
    upper = _span("display:block;border-bottom:1px solid", _parts_html(fraction.upper))
    lower = _span("display:block", _parts_html(fraction.lower))
    return _span(f"{_DRAWN};text-align:center", _unseen("[(") + upper + _unseen(")/(") + lower + _unseen(")]"))


def _root_html(root: WideRoot) -> str:
    index = f'<sup style="position:absolute;left:0;top:30%">{root.degree}</sup>' if root.degree > 2 else ""
    radicand = _span("display:block;border-top:1px solid;padding:.15em 0 0 .15em", _parts_html(root.radicand))
    sign = _unseen("[") + index + _RADICAL + _unseen("√(")
    return _span(f"{_DRAWN};padding-left:1em", sign + radicand + _unseen(")]"))


def _unseen(signs: str) -> str:
    """What a screen reader needs in place of a drawn bar. A site that cleans HTML drops the drawing, and shows this."""
    return _span("position:absolute;opacity:0", signs.replace("(", "&#40;").replace(")", "&#41;"))


def _span(style: str, html: str) -> str:
    return f'<span style="{style}">{html}</span>'


def field_row(label: Line, field: Line) -> Paragraph:
    """The field is beside its label on a desktop, and under it on a phone."""
    flowing = "display:flex;flex-wrap:wrap;align-items:center;gap:.25em .5em"
    return Paragraph(
        [
            Markup(f'<span style="{flowing};max-width:46em"><span style="flex:1 1 16em">'),
            *label,
            Markup(f'</span> <span style="{flowing};flex:0 1 19em">'),
            *field,
            Markup("</span></span>"),
        ]
    )


def bands(rows: Sequence[Sequence[Line]]) -> list[list[list[Line]]]:
    """A table whose heads are its first column, cut into as few narrow ones as will do. Each repeats the heads."""
    heads, *cells = (max(map(_least_width, column)) for column in zip(*rows, strict=True))
    most = max(1, int((_TABLE_ROOM - heads) // max(cells)))
    each = math.ceil(len(cells) / math.ceil(len(cells) / most))
    return [[[row[0], *row[first : first + each]] for row in rows] for first in range(1, len(cells) + 1, each)]


def _least_width(cell: Line) -> float:
    """That of its longest word."""
    words = plain_line(cell).split(" ")
    return _CELL_PADDING + max(sum(_LETTER if char.isalpha() else _DIGIT for char in word) for word in words)
