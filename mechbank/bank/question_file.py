"""Reading one question, or a teacher's change to one, from YAML."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from mechbank.bank.figure_file import check_settings, read_figure
from mechbank.bank.letters import LETTERS
from mechbank.bank.members import DIAGRAM_LETTERS, LAYOUTS
from mechbank.bank.numeric_options import WRONG_OFFERED, wrong_values
from mechbank.bank.placeholders import Values
from mechbank.bank.question import DiagramRequest, Option, Question
from mechbank.bank.sameness import alike, repeated_options
from mechbank.bank.short_forms import matching_options, numeric_options, tidy_text
from mechbank.inputs.errors import MechbankError, both, located
from mechbank.inputs.fields import Field
from mechbank.inputs.numbers import read_number
from mechbank.language import LANGUAGES, Text
from mechbank.language.teacher import tr, tr_count
from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.syntax import NAME

MAX_VERSIONS = 2000
_FIELDS = ("text", "right", "wrong", "last", "why", "figure", "family", "note", "vary", "cases")
_BUILT_IN_FIELDS = (*_FIELDS, "cues", "counterparts", "value", "slips", "unit", "rounded", "pairs", "diagram")


def read_question(question_id: str, topic: str, item: Field) -> Question:
    item.only(*_FIELDS)
    return _with_extras(Question(id=question_id, topic=topic, text=_words(item["text"]), options=_options(item)), item)


def read_built_in(number: str, topic: str, item: Field) -> Question:
    """A built-in question may give its options in a short form, or leave them to a solver."""
    item.only(*_BUILT_IN_FIELDS)
    question = Question(
        id=number,
        topic=topic,
        text=_words(item["text"]),
        options=(),
        cues=tuple(name.string() for name in item.get("cues", [])),
        counterparts=tuple(name.string() for name in item.get("counterparts", [])),
    )
    if "diagram" in item:
        asked = item["diagram"].only("of", "layout")
        request = DiagramRequest(asked["of"].one_of(DIAGRAM_LETTERS), asked["layout"].one_of(LAYOUTS))
        question = replace(question, diagram=request)
    elif "pairs" in item:
        options, cases = matching_options(item)
        question = replace(question, options=options, data=(cases,))
    elif "value" in item:
        question = replace(question, options=numeric_options(item), has_spare_options=True)
    else:
        question = replace(question, options=_options(item))
    return _with_extras(question, item)


def read_change(old: Question, item: Field) -> Question:
    """The fields given replace the old ones. `right` on its own moves the key to another of the same options."""
    item.only(*_FIELDS)
    new = replace(old, text=_words(item["text"])) if "text" in item else old
    if "wrong" in item:
        new = replace(new, options=_options(item), right=0, has_spare_options=False, diagram=None)
    elif "right" in item:
        new = replace(new, right=_index_of(item["right"], old, tr("or give 'wrong' too, to replace them all")))
    if new.options and _index_among(new.options[new.right], old) != old.right:
        new = replace(new, why=Text())  # it would argue for the old key
    return _with_extras(replace(new, note=""), item)


def verified(question: Question, item: Field) -> Question:
    """Try every version, so that no draw can fail later or offer one answer twice."""
    if question.version_count > MAX_VERSIONS:
        item.fail(
            tr_count(
                "its data give {count} version, and at most {limit} can be checked",
                "its data give {count} versions, and at most {limit} can be checked",
                question.version_count,
                limit=MAX_VERSIONS,
            )
        )
    with located(item.place):
        for version in question.versions():
            for figure in version.figures:
                check_settings(figure, item)
            if version.has_spare_options:
                _require_enough_values(version, item)
            elif repeated := repeated_options(version.options):
                cause = _repetition(repeated)
                if question.data:
                    cause = tr("{cause} when it asks '{text}'", cause=cause, text=version.text.uk)
                item.fail(cause)
    return question


def _require_enough_values(version: Question, item: Field) -> None:
    smaller, larger = wrong_values(version)
    if len(smaller) + len(larger) < WRONG_OFFERED:
        item.fail(tr("too few of its options differ from the key when it asks '{text}'", text=version.text.uk))


def _repetition(options: list[Option]) -> str:
    spellings = list(dict.fromkeys(f"'{_words_of(option)}'" for option in options))
    if len(spellings) == 1:
        return tr("two options are the same, {option}", option=spellings[0])
    return tr("two options are the same, {options}: they are one value", options=both(spellings))


def _words_of(option: Option) -> str:
    return option.text.uk or tr("a figure")


def _with_last(question: Question, item: Field) -> Question:
    """`item` names one of the options, or lists several in the order that they are to keep."""
    named = list(item) if isinstance(item.data, list) else [item]
    pinned = [_index_of(name, question, tr("as it stands under 'right' or 'wrong'")) for name in named]
    if len(set(pinned)) < len(pinned):
        item.fail(tr("an option is named twice"))
    order = [index for index in range(len(question.options)) if index not in pinned] + pinned
    options = tuple(replace(question.options[index], is_pinned=index in pinned) for index in order)
    return replace(question, options=options, right=order.index(question.right))


def _with_extras(question: Question, item: Field) -> Question:
    if "last" in item:
        question = _with_last(question, item["last"])
    return replace(
        question,
        why=tidy_text(item["why"]) if "why" in item else question.why,
        figure=read_figure(item["figure"]) if "figure" in item else question.figure,
        family=item.get("family", question.family).string(),
        note=item.get("note", "").string(),
        data=_data(item) or question.data,
        file=Path(item.source),
        place=item.place,
        is_imported=False,
    )


def _words(item: Field) -> Text:
    text = tidy_text(item)
    if not text:
        item.fail(tr("this is empty"))
    return text


def _option(item: Field) -> Option:
    if isinstance(item.data, dict) and "figure" in item:
        return Option(figure=read_figure(item.only("figure")["figure"]))
    if isinstance(item.data, dict) and not set(item.data) & set(LANGUAGES):
        item.fail(tr("put this option in quotes: YAML takes a colon or an opening brace for its own syntax"))
    return Option(_words(item))


def _options(item: Field) -> tuple[Option, ...]:
    wrong = list(item["wrong"])
    if not 1 <= len(wrong) < len(LETTERS):
        item["wrong"].fail(
            tr(
                "from 1 to {limit} wrong options are needed, and there are {count}",
                limit=len(LETTERS) - 1,
                count=len(wrong),
            )
        )
    return tuple(map(_option, (item["right"], *wrong)))


def _index_among(option: Option, question: Question) -> int | None:
    return next((n for n, other in enumerate(question.options) if alike(option, other)), None)


def _index_of(item: Field, question: Question, advice: str) -> int:
    index = _index_among(_option(item), question)
    if index is None:
        offered = " | ".join(map(_words_of, question.options))
        item.fail(tr("copy one of the question's options ({options}), {advice}", options=offered, advice=advice))
    return index


def _data(item: Field) -> tuple[list[Values], ...]:
    lists: list[list[Values]] = []
    for name, values in item.get("vary", {}).items():
        lists.append([{_name(name, values): _value(value)} for value in values])
    if "cases" in item:
        lists.append([{_name(name, value): _value(value) for name, value in case.items()} for case in item["cases"]])
    if not all(lists):
        item.fail(tr("a list under 'vary' or 'cases' is empty"))
    return tuple(lists)


def _name(name: str, item: Field) -> str:
    if not re.fullmatch(NAME, name) or name in CONSTANTS:
        item.fail(tr("'{name}' cannot name a value (inside {{ }} and [ ] write decimals with a point)", name=name))
    return name


def _value(item: Field) -> float | Text:
    text = _words(item)
    try:
        number, unit = read_number(text.uk)
    except MechbankError:
        return text
    return text if unit else number
