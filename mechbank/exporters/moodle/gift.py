"""GIFT, which can hold numerical and multiple-choice questions."""

from __future__ import annotations

import re
from decimal import Decimal

from mechbank.exporters.moodle.markup import MoodleHtml
from mechbank.exporters.moodle.questions import Category, MoodleQuestion, short_name

HEAD = TAIL = b""


def category_bytes(category: Category) -> bytes:
    return f"$CATEGORY: {category.moodle_path}\n\n".encode()


def question_bytes(question: MoodleQuestion) -> bytes:
    html = MoodleHtml(attach=False)
    lines: list[str] = []
    for option in question.options:
        mark = "=" if option.is_right else "~"
        # With no ~ among its options, a question whose every option is right would be read as a short answer.
        if option.is_right and any(line.startswith("=") for line in lines):
            mark = "~%100%"
        lines.append(f"{mark}[html]{_escaped(html.line(option.line))}")
    for answer in question.answers:
        feedback = f"#{_escaped(html.text(answer.feedback))}" if answer.feedback else ""
        value, tolerance = _without_exponent(answer.value), _without_exponent(f"{answer.tolerance:.6g}")
        lines.append(f"=%{answer.percent}%{value}:{tolerance}{feedback}")
    if question.feedback:
        lines.append(f"####[html]{_escaped(html.field(question.feedback))}")
    labels = [("id", question.idnumber), *(("tag", short_name(tag, 50)) for tag in question.tags)]
    comment = " ".join(f"[{kind}:{' '.join(text.replace(']', ')').split())}]" for kind, text in labels)
    text = f"::{_escaped(short_name(question.name))}::[html]{_escaped(html.field(question.text))}"
    return "\n".join([f"// {comment}", text + ("{#" if question.answers else "{"), *lines, "}\n\n"]).encode()


def _without_exponent(number: str) -> str:
    """Moodle reads 2e-05, but other readers of GIFT refuse it."""
    return format(Decimal(number), "f")


def _escaped(text: str) -> str:
    """On one line, since a blank one ends the question and one that starts with // is dropped."""
    return re.sub(r"([\\~=#{}:])", r"\\\1", re.sub(r"[\r\n]+", " ", text))
