"""GIFT, which can hold numerical and multiple-choice questions."""

from __future__ import annotations

import re

from mechbank.exporters.moodle.markup import MoodleHtml
from mechbank.exporters.moodle.questions import Category, Question, short_name

HEAD = TAIL = b""


def category_bytes(category: Category) -> bytes:
    return f"$CATEGORY: {category.moodle_path}\n\n".encode()


def question_bytes(question: Question) -> bytes:
    html = MoodleHtml(attach=False)
    lines = [
        f"{'=' if option.is_right else '~'}[html]{_escaped(html.line(option.line))}" for option in question.options
    ]
    for answer in question.answers:
        feedback = f"#{_escaped(html.text(answer.feedback))}" if answer.feedback else ""
        lines.append(f"=%{answer.percent}%{answer.value}:{answer.tolerance:.6g}{feedback}")
    if question.feedback:
        lines.append(f"####[html]{_escaped(html.blocks(question.feedback))}")
    labels = [("id", question.idnumber), *(("tag", short_name(tag, 50)) for tag in question.tags)]
    comment = " ".join(f"[{kind}:{' '.join(text.replace(']', ')').split())}]" for kind, text in labels)
    text = f"::{_escaped(short_name(question.name))}::[html]{_escaped(html.blocks(question.text))}"
    return "\n".join([f"// {comment}", text + ("{#" if question.answers else "{"), *lines, "}\n\n"]).encode()


def _escaped(text: str) -> str:
    """On one line, since a blank one ends the question and one that starts with // is dropped."""
    return re.sub(r"([\\~=#{}:])", r"\\\1", re.sub(r"[\r\n]+", " ", text))
