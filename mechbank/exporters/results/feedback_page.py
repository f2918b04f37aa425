"""A student's feedback as one HTML file that needs no network."""

from __future__ import annotations

from functools import cache, partial
from typing import TYPE_CHECKING

from mechbank.exporters.html import NO_NETWORK, page_template
from mechbank.exporters.results.feedback import Feedback
from mechbank.exporters.results.page import asset, line_html
from mechbank.language import say

if TYPE_CHECKING:
    from jinja2 import Template


def feedback_page(feedback: Feedback) -> bytes:
    html = _template().render(feedback=feedback, say=partial(_say, feedback))
    return html.encode(errors="replace")


def _say(feedback: Feedback, key: str) -> str:
    return say(key, feedback.lang)


@cache
def _template() -> Template:
    from markupsafe import Markup

    template = page_template(asset("feedback.html"), policy=NO_NETWORK, style=asset("page.css") + asset("feedback.css"))
    # A class's lines are mostly the same, and this filter remembers them.
    template.environment.filters["line"] = lambda line: Markup(line_html(line))
    return template
