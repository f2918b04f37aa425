"""The teacher's report, as one HTML file that needs no network."""

from __future__ import annotations

import statistics
from collections import Counter
from collections.abc import Iterable, Sequence
from html import escape

from mechbank.exporters.document import rich
from mechbank.exporters.handouts import student_title
from mechbank.exporters.mark_tables import score_text, shown_band
from mechbank.exporters.results.page import asset, line_html, page
from mechbank.exporters.statement import step_label
from mechbank.grading.marks import AnswerMark, StudentMarks, Verdict
from mechbank.grading.results import Results
from mechbank.grading.statistics import Difficulties, MistakeTally, TopicTally, tally
from mechbank.language import Language
from mechbank.solvers.steps import Step
from mechbank.solvers.tolerance import Band
from mechbank.variants.task import Variant

MOST_SHEETS = 300
"""More would make the page slow to open; those with a flag come first."""
_MOST_LISTED, _MOST_STEPS, _TALLEST_BAR = 1000, 12, 110


def report(results: Results) -> bytes:
    students = results.students
    handed_in = [marks for marks in students if marks.handed_in]
    difficulties = tally(handed_in)
    sections = {
        "attention": ("Needs your attention", _attention(results)),
        "spread": ("Spread of marks", _spread([marks.percent for marks in handed_in])),
        "steps": ("Hardest steps", _hardest(difficulties, results.lang)),
        "mistakes": ("Commonest mistakes", _mistakes(difficulties.mistakes)),
        "students": ("Students", _students(results)),
    }
    title = escape(f"Marks: {results.title}")
    policy = students[0].policy.source if students else ""
    body = (
        f"<h1>{title}</h1><p>{len(handed_in)} of {len(students)} students handed in answers. "
        f"{f'Marked by the policy in {escape(policy)}. ' if policy else ''}"
        "<strong>This page holds the answers: do not give it to students.</strong></p><nav>"
        + "".join(f'<a href="#{key}">{heading}</a>' for key, (heading, _) in sections.items())
        + "</nav>\n"
        + "\n".join(f'<section id="{key}"><h2>{name}</h2>{html}</section>' for key, (name, html) in sections.items())
    )
    return page(title, body, "en", asset("report.js"))


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Its cells are HTML."""
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>\n" for row in rows)
    return f"<table><thead><tr>{''.join(f'<th>{title}</th>' for title in header)}</tr></thead>{body}</table>"


def _listed(heading: str, items: Sequence[str]) -> str:
    more = [f"… and {len(items) - _MOST_LISTED} more; see marks.xlsx."] * (len(items) > _MOST_LISTED)
    lines = "".join(f"<li>{item}</li>" for item in (*items[:_MOST_LISTED], *more))
    return f"<h3>{heading} ({len(items)})</h3><ul>{lines}</ul>" if items else ""


def _flags(marks: StudentMarks) -> str:
    return f"<ul>{''.join(f'<li>{escape(flag)}</li>' for flag in marks.flags)}</ul>" if marks.flags else ""


def _attention(results: Results) -> str:
    flagged, absent = [], []
    for number, marks in enumerate(results.students):
        link = f'<a href="#s{number}">{escape(student_title(marks.homework.student))}</a>'
        if not marks.handed_in:
            absent.append(link)
        elif marks.flags:
            flagged.append(link + _flags(marks))
    lists = (
        _listed("Problems in the files", list(map(escape, results.problems)))
        + _listed("Sheets to look at", flagged)
        + _listed("No answers, so no grade goes to Moodle", absent)
    )
    return f'<div class="attention">{lists}</div>' if lists else "<p>Nothing.</p>"


def _spread(percents: Sequence[float]) -> str:
    if not percents:
        return "<p>Nobody has a mark yet.</p>"
    counts = Counter(min(int(percent // 10), 9) for percent in percents)
    bars = "".join(
        f'<div>{counts[n] or ""}<b style="height:{_TALLEST_BAR * counts[n] // max(counts.values())}px"></b>'
        f"{10 * n}–{10 * n + 9 + (n == 9)}</div>"
        for n in range(10)
    )
    return (
        f"<p>Of those who handed in: mean {statistics.fmean(percents):.1f}%, "
        f"median {statistics.median(percents):.1f}%, from {min(percents):g}% to {max(percents):g}%. "
        "The bars count students by percent.</p>"
        f'<div class="spread">{bars}</div>'
    )


def _label(variant: Variant, step: Step, lang: Language) -> str:
    return f'<span lang="{lang}">{line_html(step_label(variant, step, lang))}</span>'


def _words(text: str) -> str:
    return line_html(rich(text, "en"))


def _missed(topic: TopicTally) -> list[object]:
    bar = f'<span class="share"><b style="width:{topic.share_missed:.0%}"></b></span>'
    return [f"{topic.missed}\xa0of\xa0{topic.verdicts.total()}", bar]


def _topic_row(topic: TopicTally) -> list[object]:
    students = f"{len(topic.missed_by)}\xa0of\xa0{len(topic.asked_of)}"
    counts = [topic.verdicts[verdict] or "" for verdict in (Verdict.WRONG, Verdict.SLIP, Verdict.BLANK)]
    return [_words(topic.title.en), *_missed(topic), students, *counts, escape(", ".join(sorted(topic.sources)))]


def _question_row(question: TopicTally, lang: Language) -> list[object]:
    text = f'<span lang="{lang}">{line_html(rich(question.title[lang], lang))}</span>'
    return [f"<code>{escape(min(question.sources))}</code>", *_missed(question), text]


def _hardest(found: Difficulties, lang: Language) -> str:
    if not found.topics and not found.questions:
        return "<p>No step was missed.</p>"
    html = (
        '<p class="quiet">Among those who tried the task. An error carried from an earlier step is not counted. '
        "What only one or two students missed comes last.</p>"
    )
    if found.topics:
        header = ("Topic", "Answers missed", "", "By students", "Wrong", "Slip", "Blank", "Tasks")
        html += _table(header, map(_topic_row, found.topics[:_MOST_STEPS]))
    if found.questions:
        rows = [_question_row(question, lang) for question in found.questions[:_MOST_STEPS]]
        html += "<h3>Self-test</h3>" + _table(("Id", "Missed", "", "Question"), rows)
    return html


def _mistakes(mistakes: dict[str, MistakeTally]) -> str:
    rows = []
    for wording, own in mistakes.items():
        mostly_in = "; ".join(f"{topic.en} ({count})" for topic, count in own.topics.most_common(3))
        rows.append(
            (_words(wording[:1].upper() + wording[1:]), len(own.students), own.topics.total(), _words(mostly_in))
        )
    return _table(("Mistake", "Students", "Answers", "Mostly in"), rows) if rows else "<p>None was recognised.</p>"


def _students(results: Results) -> str:
    students = results.students
    with_answers = [number for number, marks in enumerate(students) if marks.handed_in]
    in_full = set(sorted(with_answers, key=lambda number: not students[number].flags)[:MOST_SHEETS])
    parts = ['<input id="search" type="search" aria-label="Find a student" placeholder="Find a student" hidden>']
    for number, marks in enumerate(students):
        badge = ' <span class="flag">flagged</span>' * bool(marks.flags)
        badge = badge if marks.handed_in else ' <span class="blank">no answers</span>'
        grade = f" · {marks.grade}" * (marks.policy.scale != "points")
        rest = "<p>See details.csv: the class is too large to show every sheet.</p>" if marks.handed_in else ""
        parts.append(
            f'<details class="student" id="s{number}"><summary><span class="score">'
            f"{score_text(marks.score, marks.max_score, ' / ')} · {marks.percent:g}%{grade}</span>"
            f"{escape(student_title(marks.homework.student))}{badge}</summary>{_flags(marks)}"
            f"{_sheet(marks, results.lang) if number in in_full else rest}</details>\n"
        )
    return "".join(parts)


def _sheet(marks: StudentMarks, lang: Language) -> str:
    header = ("Code", "Quantity", "Typed", "Expected", "Accepted", "Unit", "Verdict", "Points", "Why")
    parts = []
    for task in marks.tasks:
        variant = marks.homework.variants[task.task]
        name = escape(f"{task.task}, variant {variant.label}" if variant.label else task.task)
        parts.append(f"<h3>{name}: {score_text(task.score, task.max_score, ' / ')}</h3>")
        parts.append(_table(header, (_answer(mark, variant, lang) for mark in task.answers(marks.sheet))))
    return "".join(parts)


def _shown(step: Step, band: Band) -> list[str]:
    ends = shown_band(step, (band.value, band.low, band.high))
    return [end if isinstance(end, str) else f"{float(f'{end:.4g}'):g}" for end in ends]


def _answer(mark: AnswerMark, variant: Variant, lang: Language) -> Sequence[str]:
    step, answer = mark.step, mark.answer
    expected, low, high = _shown(step, mark.expected)
    why = [answer.trouble if answer and answer.value is None else mark.reason]
    if mark.followed and mark.verdict != Verdict.RIGHT and (own := _shown(step, mark.followed)[0]) != expected:
        why.append(f"own earlier values give {own}")
    return (
        f"<code>{escape(step.name)}</code>",
        _label(variant, step, lang),
        f'<span title="{escape(answer.place)}">{escape(answer.typed)}</span>' if answer else "",
        escape(expected),
        escape(f"{low}\xa0…\xa0{high}") if low != high else "",
        escape(step.answer_unit.shown("en")),
        f'<span class="{mark.verdict}">{mark.verdict}</span>',
        score_text(mark.points, mark.max_points),
        escape("; ".join(filter(None, why))),
    )
