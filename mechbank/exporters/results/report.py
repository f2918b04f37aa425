"""The teacher's report, as one HTML file that needs no network."""

from __future__ import annotations

from base64 import b64encode
from functools import cache
from hashlib import sha256

from jinja2 import Environment, Template
from markupsafe import Markup

from mechbank.exporters.html import NO_NETWORK
from mechbank.exporters.results.answer_rows import answer_rows
from mechbank.exporters.results.page import asset
from mechbank.exporters.templates import equip, results_templates
from mechbank.grading.results import Results
from mechbank.grading.statistics import spread_of, tally
from mechbank.inputs.notices import Notice

MOST_SHEETS = 300
"""More would make the page slow to open; those with a flag come first."""


def report(results: Results) -> bytes:
    students = results.students
    handed_in = [marks for marks in students if marks.handed_in]
    with_answers = [number for number, marks in enumerate(students) if marks.handed_in]
    without = [number for number, marks in enumerate(students) if not marks.handed_in]
    concerning: dict[str, list[Notice]] = {}
    for notice in results.notices:
        if notice.is_problem or notice.kind == "scan_beside_answers":
            concerning.setdefault(notice.student, []).append(notice)
    html = _template().render(
        results=results,
        handed_in=len(handed_in),
        spread=spread_of(handed_in),
        difficulties=tally(handed_in),
        concerning=concerning,
        flagged=[number for number in with_answers if students[number].flags],
        unread=[number for number in without if students[number].sheet.sent_unread],
        absent=[number for number in without if not students[number].sheet.sent_unread],
        in_full=set(sorted(with_answers, key=lambda number: not students[number].flags)[:MOST_SHEETS]),
        answer_rows=answer_rows,
    )
    return html.encode(errors="replace")


@cache
def _template() -> Template:
    script = asset("report.js")
    # No script but this one can run.
    policy = f"{NO_NETWORK}; script-src 'sha256-{b64encode(sha256(script.encode()).digest()).decode()}'"
    style = asset("page.css") + asset("class_parts.css")
    constants = {"policy": Markup(policy), "style": Markup(style), "script": Markup(script)}
    return equip(Environment(loader=results_templates())).get_template("report.html", globals=constants)
