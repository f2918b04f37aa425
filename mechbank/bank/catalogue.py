"""The built-in questions, with a teacher's own files laid over them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from itertools import pairwise
from pathlib import Path, PureWindowsPath

import yaml

from mechbank.bank.imported.adding import with_entries
from mechbank.bank.imported.formats import format_of, is_yaml, question_text, read_entries
from mechbank.bank.question import SUBTOPIC_MARK, Bank, Question
from mechbank.bank.question_file import read_built_in, read_change, read_question, verified
from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.fields import Field, parse_yaml, read_yaml, with_plain_gaps
from mechbank.inputs.notices import NoticeError, notice
from mechbank.inputs.places import line_in
from mechbank.language import LANGUAGES, Language, Text
from mechbank.language.teacher import tr

MAIN_BANK, CONTROL_BANK, ALL_BANKS = BANK_NAMES = ("bank", "bank:control", "bank:all")
_FOLDERS = {MAIN_BANK: ("topics",), CONTROL_BANK: ("control",), ALL_BANKS: ("topics", "control")}
_SECTIONS = ("questions", "change", "remove")
_SHORT_NAME = re.compile(r"\w[\w-]{0,39}")


def built_in_files(name: str = MAIN_BANK) -> list[Path]:
    return [path for folder in _FOLDERS[name] for path in sorted(Path(__file__).parent.glob(f"{folder}/*.yaml"))]


@cache
def built_in_bank(name: str = MAIN_BANK) -> Bank:
    topics, questions = {}, []
    for path in built_in_files(name):
        topic, title, own = _built_in_file(path)
        topics[topic] = title
        questions += own
    return Bank(topics, {question.id: question for question in sorted(questions, key=lambda q: int(q.id))})


@cache
def _built_in_file(path: Path) -> tuple[str, Text, list[Question]]:
    file = read_yaml(path)
    topic = file["topic"].string()
    questions = [read_built_in(number, topic, item) for number, item in file["questions"].items()]
    return topic, file["title"].text(), questions


def bank_name(typed: str) -> str:
    """``control`` is short for ``bank:control``."""
    name = typed.strip().casefold()
    for full_name in (name, f"{MAIN_BANK}:{name}"):
        if full_name in BANK_NAMES:
            return full_name
    raise MechbankError(tr("there is no bank '{name}'; {hint}", name=typed, hint=choices_hint(name, BANK_NAMES)))


def bank_of(question_ids: Iterable[str]) -> str:
    """The smallest bank that has the built-in ones among these questions."""
    numbers = {question_id for question_id in question_ids if question_id.isdigit()}
    in_main = numbers & built_in_bank().questions.keys()
    if in_main == numbers:
        return MAIN_BANK
    return ALL_BANKS if in_main else CONTROL_BANK


def within(bank: Bank, name: str) -> Bank:
    """Without the built-in questions of the other bank. A teacher's own questions stay."""
    wanted = built_in_bank(name).questions
    questions = {key: question for key, question in bank.questions.items() if key in wanted or not key.isdigit()}
    used = {question.topic for question in questions.values()}
    order = [*built_in_bank(name).topics, *(topic for topic in bank.topics if topic in used)]
    return replace(bank, topics={topic: bank.topics[topic] for topic in order}, questions=questions)


def explanation_of(asked: Question, lang: Language) -> str:
    """Older assignments store none. The bank's serves, if it still has that question with that key."""
    if asked.why or asked.id not in built_in_bank().questions:
        return asked.why[lang]
    key = asked.options[asked.right]
    for version in built_in_bank().questions[asked.id].versions():
        own_key = version.options[version.right]
        if (version.text[lang], own_key.text[lang]) == (asked.text[lang], key.text[lang]):
            return version.why[lang]
    return ""


def is_question_file(file: Field) -> bool:
    return isinstance(file.data, dict) and any(key in file for key in ("topic", *_SECTIONS))


def _read_own(text: str, path: Path) -> Field:
    """YAML reads ``[1,5, 2,7]`` as four items, where a Ukrainian teacher means two."""
    file = parse_yaml(text, str(path))
    events = yaml.parse(with_plain_gaps(text), Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    for first, second in pairwise(event for event in events if isinstance(event, yaml.ScalarEvent)):
        end, start = first.end_mark, second.start_mark
        is_number = not (first.style or second.style) and re.fullmatch(r"\d\d", first.value[-1:] + second.value[:1])
        if is_number and end and start and (end.line, end.column + 1) == (start.line, start.column):
            number = f"{first.value},{second.value}"
            raise MechbankError(
                tr(
                    "inside [ ] or {{ }} a decimal comma splits '{number}' in two; put the number in quotes, "
                    "or if two are meant, a space after the comma",
                    number=number,
                ),
                line_in(str(path), start.line + 1),
            )
    return file


def with_file(bank: Bank, path: Path) -> Bank:
    """The file's format is told by its content."""
    text = question_text(path)
    if file_format := format_of(text, path):
        return with_entries(bank, read_entries(text, file_format, path), path)
    if text.strip() and not is_yaml(text) and path.suffix.lower() not in (".yaml", ".yml"):
        raise NoticeError(notice("questions_unknown_format", str(path)))
    return _with_yaml(bank, _read_own(text, path), path)


def _with_yaml(bank: Bank, file: Field, path: Path) -> Bank:
    file.only("topic", "title", *_SECTIONS)
    if not any(section in file for section in _SECTIONS):
        file.fail(tr("a question file needs 'questions', 'change' or 'remove'"))
    topics, questions = dict(bank.topics), dict(bank.questions)
    if "questions" in file:
        topic = _topic(file, topics)
        for name, item in file["questions"].items():
            question_id = f"{path.stem[:50]}/{_short_name(name, item)}"
            if question_id in questions:
                item.fail(
                    tr(
                        "another file has given a question {question_id}; rename one of the files",
                        question_id=question_id,
                    )
                )
            questions[question_id] = verified(read_question(question_id, topic, item), item)
    for number, item in file.get("change", {}).items():
        questions[number] = verified(read_change(bank.questions[_known(number, item, bank)], item), item)
    for item in file.get("remove", []):
        questions.pop(_known(item.string(), item, bank), None)
    return Bank(topics, questions, bank.notices)


def on_topics(bank: Bank, names: Iterable[str]) -> Bank:
    """A name is a topic's id or title, a category above it, or a question file. With no names, the whole bank."""
    wanted = [name.strip().casefold() for name in names] or list(bank.topics)
    chosen = {question_id for name in wanted for question_id in _questions_under(name, bank)}
    questions = {key: question for key, question in bank.questions.items() if key in chosen}
    if not questions:
        raise MechbankError(tr("no question is left on these topics"))
    used = {question.topic for question in questions.values()}
    return Bank({topic: title for topic, title in bank.topics.items() if topic in used}, questions, bank.notices)


def _questions_under(name: str, bank: Bank) -> list[str]:
    titles = {topic: [title[lang].casefold() for lang in LANGUAGES] for topic, title in bank.topics.items()}
    ids = {title: topic for topic in titles for title in titles[topic]}
    topics = {name if name in titles else ids.get(name, "")} - {""}
    for title, topic in ids.items():
        if SUBTOPIC_MARK in title and name in title.split(SUBTOPIC_MARK):
            topics.add(topic)
    if topics:
        return [question.id for question in bank.questions.values() if question.topic in topics]
    file_name = PureWindowsPath(name).name
    in_file = [q.id for q in bank.questions.values() if q.file and q.file.name.casefold() == file_name]
    if not in_file:
        raise MechbankError(tr("there is no topic '{name}'; {hint}", name=name, hint=choices_hint(name, bank.topics)))
    return in_file


def _topic(file: Field, topics: dict[str, Text]) -> str:
    topic = _short_name(file["topic"].string(), file["topic"]).casefold()
    if title := file.get("title", "").text():
        topics[topic] = title
    elif topic not in topics:
        file["topic"].fail(
            tr("a new topic needs a 'title'; for an existing one, {hint}", hint=choices_hint(topic, topics))
        )
    return topic


def _short_name(name: str, item: Field) -> str:
    if not _SHORT_NAME.fullmatch(name):
        item.fail(
            tr(
                "'{name}' will not do as a name: use up to 40 letters, digits and hyphens, with no spaces",
                name=name[:60],
            )
        )
    return name


def _known(number: str, item: Field, bank: Bank) -> str:
    if number not in bank.questions:
        item.fail(
            tr(
                "the bank has no question '{number}'; 'mechbank selftest --all' prints them with their numbers",
                number=number,
            )
        )
    return number
