"""The built-in questions, with a teacher's own files laid over them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from pathlib import Path

import yaml

from mechbank.bank.question import Bank
from mechbank.bank.question_file import read_change, read_question, verified
from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.fields import Field, parse_yaml, read_yaml
from mechbank.inputs.files import read_text
from mechbank.language import LANGUAGES, Text

_SECTIONS = ("questions", "change", "remove")
_SHORT_NAME = re.compile(r"\w[\w-]{0,39}")


def built_in_files() -> list[Path]:
    return sorted(Path(__file__).parent.glob("topics/*.yaml"))


@cache
def built_in_bank() -> Bank:
    files = [read_yaml(path) for path in built_in_files()]
    questions = [
        read_question(number, file["topic"].string(), item)
        for file in files
        for number, item in file["questions"].items()
    ]
    topics = {file["topic"].string(): file["title"].text() for file in files}
    return Bank(topics, {question.id: question for question in sorted(questions, key=lambda q: int(q.id))})


def is_question_file(file: Field) -> bool:
    return isinstance(file.data, dict) and any(key in file for key in ("topic", *_SECTIONS))


def load_bank(own_files: Iterable[str | Path] = ()) -> Bank:
    bank = built_in_bank()
    for path in dict.fromkeys(map(Path, own_files)):
        bank = with_file(bank, path)
    return bank


def _read_own(path: Path) -> Field:
    """YAML reads ``[1,5, 2,7]`` as four items, where a Ukrainian teacher means two."""
    text = read_text(path)
    file = parse_yaml(text, str(path))
    events = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    for first, second in pairwise(event for event in events if isinstance(event, yaml.ScalarEvent)):
        end, start = first.end_mark, second.start_mark
        is_number = not (first.style or second.style) and re.fullmatch(r"\d\d", first.value[-1:] + second.value[:1])
        if is_number and end and start and (end.line, end.column + 1) == (start.line, start.column):
            raise MechbankError(
                f"inside [ ] or {{ }} a decimal comma splits '{first.value},{second.value}' in two; "
                "put the number in quotes, or if two are meant, a space after the comma",
                f"{path}, line {start.line + 1}",
            )
    return file


def with_file(bank: Bank, path: Path) -> Bank:
    file = _read_own(path).only("topic", "title", *_SECTIONS)
    if not any(section in file for section in _SECTIONS):
        file.fail("a question file needs 'questions', 'change' or 'remove'")
    topics, questions = dict(bank.topics), dict(bank.questions)
    if "questions" in file:
        topic = _topic(file, topics)
        for name, item in file["questions"].items():
            question_id = f"{path.stem[:50]}/{_short_name(name, item)}"
            if question_id in questions:
                item.fail(f"another file has given a question {question_id}; rename one of the files")
            questions[question_id] = verified(read_question(question_id, topic, item), item)
    for number, item in file.get("change", {}).items():
        questions[number] = verified(read_change(bank.questions[_known(number, item, bank)], item), item)
    for item in file.get("remove", []):
        questions.pop(_known(item.string(), item, bank), None)
    return Bank(topics, questions)


def on_topics(bank: Bank, names: Iterable[str]) -> Bank:
    """A topic is named by its id or its title. With no names, the whole bank."""
    ids = {title[lang].casefold(): topic for topic, title in bank.topics.items() for lang in LANGUAGES}
    typed = [name.strip().casefold() for name in names]
    wanted = [name if name in bank.topics else ids.get(name, name) for name in typed] or list(bank.topics)
    for name in wanted:
        if name not in bank.topics:
            raise MechbankError(f"there is no topic '{name}'; {choices_hint(name, bank.topics)}")
    questions = {key: question for key, question in bank.questions.items() if question.topic in wanted}
    if not questions:
        raise MechbankError("no question is left on these topics")
    return Bank({name: title for name, title in bank.topics.items() if name in wanted}, questions)


def _topic(file: Field, topics: dict[str, Text]) -> str:
    topic = _short_name(file["topic"].string(), file["topic"]).casefold()
    if title := file.get("title", "").text():
        topics[topic] = title
    elif topic not in topics:
        file["topic"].fail(f"a new topic needs a 'title'; for an existing one, {choices_hint(topic, topics)}")
    return topic


def _short_name(name: str, item: Field) -> str:
    if not _SHORT_NAME.fullmatch(name):
        item.fail(f"'{name[:60]}' will not do as a name: use up to 40 letters, digits and hyphens, with no spaces")
    return name


def _known(number: str, item: Field, bank: Bank) -> str:
    if number not in bank.questions:
        item.fail(f"the bank has no question '{number}'; 'mechbank selftest --all' prints them with their numbers")
    return number
