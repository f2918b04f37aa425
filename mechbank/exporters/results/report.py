"""The teacher's report, as one HTML file that needs no network."""

from __future__ import annotations

import statistics
from collections import Counter
from collections.abc import Iterable, Sequence
from html import escape

from mechbank.exporters.document import rich
from mechbank.exporters.handouts import student_title
from mechbank.exporters.mark_tables import correction_words, score_text, shown_band
from mechbank.exporters.results.page import asset, line_html, page
from mechbank.exporters.statement import step_label
from mechbank.grading.marks import AnswerMark, StudentMarks, Verdict
from mechbank.grading.results import Results
from mechbank.grading.statistics import Difficulties, MistakeTally, TopicTally, tally
from mechbank.inputs.notices import Notice
from mechbank.language import Language
from mechbank.solvers.steps import Step
from mechbank.solvers.tolerance import Band
from mechbank.variants.task import Variant

MOST_SHEETS = 300
"""More would make the page slow to open; those with a flag come first."""
_MOST_LISTED, _MOST_STEPS, _TALLEST_BAR = 1000, 12, 110
_MOST_NAMED = 3
_BY_TEACHER = '<span class="teacher">yours</span>'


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
    if files := _files(results):
        sections["files"] = ("Files", files)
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


def _notes(notices: Iterable[Notice]) -> str:
    items = "".join(f"<li>{escape(str(each))}</li>" for each in notices)
    return f"<ul>{items}</ul>" if items else ""


def _attention(results: Results) -> str:
    flagged, unread, absent = [], [], []
    for number, marks in enumerate(results.students):
        link = f'<a href="#s{number}">{escape(student_title(marks.homework.student))}</a>'
        if marks.handed_in and marks.flags:
            flagged.append(link + _notes(flag for flag in marks.notices if flag.is_problem))
        elif not marks.handed_in and marks.sheet.sent_unread:
            unread.append(f"{link}: {escape(marks.sheet.sent_unread)}")
        elif not marks.handed_in:
            absent.append(link + _notes(marks.notices if marks.sheet.is_excused else ()))
    problems = [f"{escape(str(each))} <small>[{each.id}]</small>" for each in results.notices if each.is_problem]
    lists = (
        _listed("Problems in the files", problems)
        + _listed("Something came, but no answer was read", unread)
        + _listed("Sheets to look at", flagged)
        + _listed("No answers, so no grade goes to Moodle", absent)
    )
    if not lists:
        return "<p>Nothing.</p>"
    how = "<p>To settle any of these for good, see <code>mechbank decide --help</code>.</p>"
    return f'<div class="attention">{lists}{how}</div>'


def _files(results: Results) -> str:
    rows = []
    for file in results.files[:_MOST_LISTED]:
        whose = ", ".join(file.students) if len(file.students) <= _MOST_NAMED else f"{len(file.students)} students"
        badge = f" {_BY_TEACHER}" if file.given_by_teacher else ""
        rows.append((escape(file.place), escape(whose) + badge, file.answers))
    table = _table(("File", "Of", "Answers read"), rows) if rows else ""
    passed_over = [escape(str(each)) for each in results.notices if not each.is_problem]
    return table + _listed("Passed over", passed_over)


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
    concerning: dict[str, list[Notice]] = {}
    for each in results.notices:
        if each.is_problem or each.kind == "scan_beside_answers":
            concerning.setdefault(each.student, []).append(each)
    parts = ['<input id="search" type="search" aria-label="Find a student" placeholder="Find a student" hidden>']
    for number, marks in enumerate(students):
        badge = ' <span class="flag">flagged</span>' * bool(marks.flags)
        if not marks.handed_in:
            badge = f' <span class="blank">{"not read" if marks.sheet.sent_unread else "no answers"}</span>'
        notices = [*marks.notices, *concerning.get(marks.homework.student.id, [])]
        grade = f" · {marks.grade}" * (marks.policy.scale != "points")
        rest = "<p>See details.csv: the class is too large to show every sheet.</p>" if marks.handed_in else ""
        parts.append(
            f'<details class="student" id="s{number}"><summary><span class="score">'
            f"{score_text(marks.score, marks.max_score, ' / ')} · {marks.percent:g}%{grade}</span>"
            f"{escape(student_title(marks.homework.student))}{badge}</summary>{_notes(notices[:_MOST_STEPS])}"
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
    if marks.by_eye:
        rows = [(escape(own.title), score_text(own.points, own.out_of), escape(own.comment)) for own in marks.by_eye]
        parts.append(f"<h3>Marked by eye {_BY_TEACHER}</h3>" + _table(("For", "Points", "Comment"), rows))
    return "".join(parts)


def _shown(step: Step, band: Band) -> list[str]:
    ends = shown_band(step, (band.value, band.low, band.high))
    return [end if isinstance(end, str) else f"{float(f'{end:.4g}'):g}" for end in ends]


def _answer(mark: AnswerMark, variant: Variant, lang: Language) -> Sequence[str]:
    step, answer = mark.step, mark.answer
    expected, low, high = _shown(step, mark.expected)
    is_unread = answer and answer.value is None and not mark.is_overruled
    why = [answer.trouble if answer and is_unread else mark.reason]
    if answer and answer.by_teacher:
        why.append(correction_words(answer))
    if mark.followed and mark.verdict != Verdict.RIGHT and (own := _shown(step, mark.followed)[0]) != expected:
        why.append(f"own earlier values give {own}")
    return (
        f"<code>{escape(step.name)}</code>",
        _label(variant, step, lang),
        f'<span title="{escape(answer.place)}">{escape(answer.typed)}</span>' if answer else "",
        escape(expected),
        escape(f"{low}\xa0…\xa0{high}") if low != high else "",
        escape(step.answer_unit.shown("en")),
        f'<span class="{mark.verdict}">{mark.verdict}</span>{f" {_BY_TEACHER}" if mark.by_teacher else ""}',
        score_text(mark.points, mark.max_points),
        escape("; ".join(filter(None, why))),
    )
