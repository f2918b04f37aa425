"""Messages for the teacher. The English stands in the code, and the Ukrainian in gettext catalogues.

Python programs get English. The commands and the app say which language they speak with `speaking`. A new thread
starts in English, so it must say so itself. A message is worded when `tr` is called: never keep one in a cache.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from mechbank.language import Language, Text, plural_form

CATALOGUES = Path(__file__).parent / "uk" / "messages"
_PO_FIELD = re.compile(r'^(msgid|msgstr)(?:\[[0-9]\])? (".*(?:\n".*)*)', re.MULTILINE)
_PO_ESCAPE = re.compile(r"\\(.)")
_ESCAPED = {"n": "\n", "t": "\t"}
_language: ContextVar[Language] = ContextVar("teacher_language", default="en")


def teacher_language() -> Language:
    return _language.get()


@contextmanager
def speaking(lang: Language) -> Iterator[None]:
    token = _language.set(lang)
    try:
        yield
    finally:
        _language.reset(token)


def tr(message: str, /, **fields: object) -> str:
    """`message` in the teacher's language, with its ``{fields}`` filled in. A literal brace is doubled."""
    return _filled(translation(message), fields)


def translation(message: str) -> str:
    """`message` in the teacher's language if a catalogue has it, with its braces left alone."""
    if teacher_language() == "uk":
        return _ukrainian().get(message, (message,))[0]
    return message


def tr_count(one: str, many: str, count: int, /, **fields: object) -> str:
    """The form that suits `count`, which is also the field ``{count}``."""
    return _filled(counted_translation(one, many, count), {"count": count, **fields})


def counted_translation(one: str, many: str, count: int) -> str:
    """The form that suits `count`, with its braces left alone."""
    if teacher_language() == "uk" and len(forms := _ukrainian().get(one, ())) > 1:
        return forms[plural_form(count, "uk")]
    return (one, many)[plural_form(count, "en")]


def tr_later(message: str, /) -> str:
    """Puts a constant in the catalogue. It is given to `tr` where it is shown, when the language is known."""
    return message


def tr_count_later(one: str, many: str, /) -> tuple[str, str]:
    """As `tr_later`, for a message with plurals."""
    return one, many


def _filled(message: str, fields: dict[str, object]) -> str:
    lang = teacher_language()
    return message.format(**{name: value[lang] if isinstance(value, Text) else value for name, value in fields.items()})


@cache
def _ukrainian() -> dict[str, tuple[str, ...]]:
    """Each message's forms, by its English. The catalogues are read as they are, with no step to compile them."""
    translations = {}
    for path in sorted(CATALOGUES.glob("*.po")):
        for english, forms in _entries(path.read_text(encoding="utf-8")):
            if english and all(forms):
                translations[english] = forms
    return translations


def _entries(catalogue: str) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Babel's reader would add a tenth of a second to every command."""
    entries: list[list[str]] = []
    for keyword, quoted in _PO_FIELD.findall(catalogue):
        text = "".join(line.strip()[1:-1] for line in quoted.split("\n"))
        text = _PO_ESCAPE.sub(lambda found: _ESCAPED.get(found[1], found[1]), text)
        if keyword == "msgid":
            entries.append([text])
        else:
            entries[-1].append(text)
    for english, *forms in entries:
        yield english, tuple(forms)
