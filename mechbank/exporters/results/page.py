"""The frame of a page that works offline and can load nothing."""

from __future__ import annotations

from base64 import b64encode
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path

from mechbank.exporters.document import Inline, Line
from mechbank.exporters.html import NO_NETWORK, HtmlWriter, page_head
from mechbank.language import Language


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


def page(title: str, body: str, lang: Language, script: str = "") -> bytes:
    """`title` and `body` are HTML. No script but this one can run."""
    policy = NO_NETWORK
    if script:
        policy += f"; script-src 'sha256-{b64encode(sha256(script.encode()).digest()).decode()}'"
    return (
        f"{page_head(title, lang, asset('page.css'), policy)}<body><main>{body}</main>"
        f"{f'<script>{script}</script>' if script else ''}</body></html>\n"
    ).encode(errors="replace")
