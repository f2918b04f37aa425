"""A student's feedback as one HTML file that needs no network."""

from __future__ import annotations

from functools import cache, partial
from typing import TYPE_CHECKING

from mechbank.exporters.html import NO_NETWORK, HtmlWriter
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
    from jinja2 import Environment, StrictUndefined
    from markupsafe import Markup

    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    # These escape every text that they are given.
    writer = HtmlWriter()
    environment.filters["line"] = lambda line: Markup(line_html(line))
    environment.filters["blocks"] = lambda blocks: Markup(writer.blocks(blocks))
    environment.filters["image"] = lambda picture: Markup(writer.image(picture))
    constants = {"policy": Markup(NO_NETWORK), "style": Markup(asset("page.css") + asset("feedback.css"))}
    return environment.from_string(asset("feedback.html"), constants)
