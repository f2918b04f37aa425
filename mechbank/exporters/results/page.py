"""What the report and the feedback pages share: their styles, and lines as HTML."""

from __future__ import annotations

from functools import cache, lru_cache
from pathlib import Path

from mechbank.exporters.document import Inline, Line
from mechbank.exporters.html import HtmlWriter


@cache
def asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def line_html(line: Line) -> str:
    """With its text escaped."""
    return _line_html(tuple(line))


@lru_cache(maxsize=4096)
def _line_html(line: tuple[Inline, ...]) -> str:
    """A class's labels and hints are mostly the same."""
    return HtmlWriter().line(line)
