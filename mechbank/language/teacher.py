"""Messages for the teacher. The English stands in the code, and the Ukrainian in gettext catalogues.

Python programs get English. The commands and the app say which language they speak with `speaking`.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from mechbank.language import Language, Text, plural_form

CATALOGUES = Path(__file__).parent / "uk" / "messages"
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
    if teacher_language() == "uk":
        message = _ukrainian().get(message, (message,))[0]
    return _filled(message, fields)


def tr_count(one: str, many: str, count: int, /, **fields: object) -> str:
    """The form that suits `count`, which is also the field ``{count}``."""
    forms = _ukrainian().get(one) if teacher_language() == "uk" else None
    message = forms[plural_form(count, "uk")] if forms else (one, many)[plural_form(count, "en")]
    return _filled(message, {"count": count, **fields})


def tr_later(message: str, /) -> str:
    """Puts a constant in the catalogue. It is given to `tr` where it is shown, when the language is known."""
    return message


def _filled(message: str, fields: dict[str, object]) -> str:
    lang = teacher_language()
    return message.format(**{name: value[lang] if isinstance(value, Text) else value for name, value in fields.items()})


@cache
def _ukrainian() -> dict[str, tuple[str, ...]]:
    """Each message's forms, by its English. The catalogues are read as they are, with no step to compile them."""
    from babel.messages.pofile import read_po

    translations = {}
    for path in sorted(CATALOGUES.glob("*.po")):
        with path.open("rb") as file:
            catalogue = read_po(file, locale="uk")
        for message in catalogue:
            english = message.id if isinstance(message.id, str) else message.id[0]
            forms = (message.string,) if isinstance(message.string, str) else tuple(message.string or ())
            if english and forms and all(forms):
                translations[english] = forms
    return translations
