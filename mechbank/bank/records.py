"""A question as a student got it, in JSON, so that marking never depends on a seed or a later edit of the bank."""

from __future__ import annotations

from typing import Any

from mechbank.bank.figure_file import PICTURE, read_figure
from mechbank.bank.letters import LETTERS, read_letter
from mechbank.bank.question import Figure, Option, Question
from mechbank.inputs.errors import located
from mechbank.inputs.fields import Field
from mechbank.language import Language


def question_record(question: Question, lang: Language) -> dict[str, Any]:
    return {
        "id": question.id,
        "topic": question.topic,
        "text": question.text[lang],
        **_figure_record(question.figure),
        "options": [_figure_record(option.figure) or option.text[lang] for option in question.options],
        "key": LETTERS[question.right],
    }


def _figure_record(figure: Figure | None) -> dict[str, Any]:
    """A teacher's picture is left out: it is on the sheet, and a copy for each student would swell the file."""
    return {"figure": {"kind": figure.kind, **figure.settings}} if figure and figure.kind != PICTURE else {}


def stored_question(record: Field) -> Question:
    options = tuple(
        Option(figure=read_figure(item["figure"])) if isinstance(item.data, dict) else Option(item.text())
        for item in record["options"]
    )
    with located(record["key"].place):
        key = read_letter(record["key"].string(), len(options))
    return Question(
        id=record["id"].string(),
        topic=record["topic"].string(),
        text=record["text"].text(),
        options=options,
        right=LETTERS.index(key),
        figure=read_figure(record["figure"]) if "figure" in record else None,
    )
