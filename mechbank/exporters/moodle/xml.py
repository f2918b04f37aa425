"""Moodle XML, built as a tree."""

from __future__ import annotations

from base64 import b64encode

from lxml import etree

from mechbank.exporters.moodle.markup import MoodleHtml
from mechbank.exporters.moodle.questions import (
    PENALTY,
    Category,
    MoodleOption,
    MoodleQuestion,
    NumericAnswer,
    Wildcard,
    short_name,
)
from mechbank.inputs.names import tidy

HEAD, TAIL = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n', b"</quiz>\n"
Element = etree._Element


def category_bytes(category: Category) -> bytes:
    element = etree.Element("question", type="category")
    _text(element, "category", category.moodle_path)
    return _serialised(element)


def question_bytes(question: MoodleQuestion) -> bytes:
    element = etree.Element("question", type=question.kind)
    _text(element, "name", short_name(question.name))
    text, feedback = MoodleHtml(True, question.varying_pictures), MoodleHtml(True)
    _html(etree.SubElement(element, "questiontext"), text.field(question.text), text)
    _html(etree.SubElement(element, "generalfeedback"), feedback.field(question.feedback), feedback)
    _values(element, defaultgrade=1, penalty=PENALTY, hidden=0, idnumber=tidy(question.idnumber))
    if question.kind == "multichoice":
        shuffle = "true" if question.is_shuffled else "false"
        _values(element, single="true", shuffleanswers=shuffle, answernumbering="none")
    if question.kind == "calculated":
        _values(element, synchronize=1)
    for option in question.options:
        _option(element, option)
    for answer in question.answers:
        _answer(element, answer, question.kind == "calculated")
    if question.answers:
        # With no unit defined Moodle ignores whatever is typed after the number.
        _values(element, unitgradingtype=0, unitpenalty=0.1, showunits=3, unitsleft=0)
    if question.wildcards:
        definitions = etree.SubElement(element, "dataset_definitions")
        for wildcard in question.wildcards:
            _dataset(definitions, wildcard)
    for blocks in question.hints:
        hint, writer = etree.SubElement(element, "hint"), MoodleHtml(True)
        _html(hint, writer.blocks(blocks), writer)
        if question.kind == "cloze":
            _values(hint, shownumcorrect="", clearwrong="")
    tags = etree.SubElement(element, "tags")
    for tag in question.tags:
        _text(tags, "tag", short_name(tag, 50))
    return _serialised(element)


def _serialised(element: Element) -> bytes:
    return etree.tostring(element, encoding="utf-8") + b"\n"


def _values(parent: Element, **values: object) -> None:
    for tag, value in values.items():
        etree.SubElement(parent, tag).text = str(value)


def _text(parent: Element, tag: str, text: str) -> None:
    _values(etree.SubElement(parent, tag), text=tidy(text))


def _html(element: Element, html: str, writer: MoodleHtml) -> None:
    element.set("format", "html")
    etree.SubElement(element, "text").text = etree.CDATA(html)
    for name, data in writer.files.items():
        etree.SubElement(element, "file", name=name, path="/", encoding="base64").text = b64encode(data).decode()


def _option(parent: Element, option: MoodleOption) -> None:
    writer = MoodleHtml(True)
    element = etree.SubElement(parent, "answer", fraction="100" if option.is_right else "0")
    _html(element, writer.line(option.line), writer)


def _answer(parent: Element, answer: NumericAnswer, calculated: bool) -> None:
    element, writer = etree.SubElement(parent, "answer", fraction=str(answer.percent)), MoodleHtml(True)
    _values(element, text=answer.value, tolerance=f"{answer.tolerance:.6g}")
    if calculated:
        shown = {"correctanswerformat": 2 if answer.figures else 1, "correctanswerlength": answer.figures}
        _values(element, tolerancetype=1 if answer.relative else 2, **shown)
    _html(etree.SubElement(element, "feedback"), writer.text(answer.feedback), writer)


def _dataset(parent: Element, wildcard: Wildcard) -> None:
    element = etree.SubElement(parent, "dataset_definition")
    _text(element, "status", "shared" if wildcard.shared else "private")
    _text(element, "name", wildcard.name)
    _values(element, type="calculated")
    # The importer insists on these four, though they matter only to Moodle's own generator of items.
    low, high = min(wildcard.values, key=float), max(wildcard.values, key=float)
    for tag, value in (("distribution", "uniform"), ("minimum", low), ("maximum", high), ("decimals", "3")):
        _text(element, tag, value)
    _values(element, itemcount=len(wildcard.values))
    items = etree.SubElement(element, "dataset_items")
    for number, value in enumerate(wildcard.values, start=1):
        _values(etree.SubElement(items, "dataset_item"), number=number, value=value)
