"""Text in the languages that students read. The product's own wording lives in a folder of YAML a language."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal

Language = Literal["uk", "en"]
LANGUAGES: tuple[Language, ...] = ("uk", "en")
_PLURAL = re.compile(r"\{(\w+)\|([^{}]*)\}")


@dataclass(frozen=True, slots=True)
class Text:
    """The same words in each language. Formulas stand between dollar signs: ``$h = 2*b$``."""

    uk: str = ""
    en: str = ""

    def __getitem__(self, lang: Language) -> str:
        return self.uk if lang == "uk" else self.en

    def __bool__(self) -> bool:
        return bool(self.uk or self.en)


@cache
def phrasebook(lang: Language) -> dict[str, str]:
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    sources = (file.read_text(encoding="utf-8") for file in sorted(Path(__file__).parent.glob(f"{lang}/*.yaml")))
    return {key: words for source in sources for key, words in yaml.load(source, Loader=loader).items()}


def plural_form(count: int, lang: Language) -> int:
    """English has two forms. Ukrainian has three: 1 відповідь, 2 відповіді, 5 відповідей."""
    if lang == "en":
        return 0 if count == 1 else 1
    if 11 <= count % 100 <= 14:
        return 2
    return {1: 0, 2: 1, 3: 1, 4: 1}.get(count % 10, 2)


def with_decimal_sign(number: str, lang: Language) -> str:
    """Ukrainian writes a comma for the point."""
    return number.replace(".", ",") if lang == "uk" else number


def say(key: str, lang: Language, /, **fields: object) -> str:
    """In a phrase, ``{count|answer|answers}`` is the word that suits the field `count`."""

    def suiting(found: re.Match[str]) -> str:
        return found[2].split("|")[plural_form(int(str(fields[found[1]])), lang)]

    words = phrasebook(lang)[key]
    if "|" in words:
        words = _PLURAL.sub(suiting, words)
    filled = {name: value[lang] if isinstance(value, Text) else value for name, value in fields.items()}
    return words.format(**filled)


def phrase(key: str, /, **fields: object) -> Text:
    if all(type(value) in (str, int, Text) for value in fields.values()):
        return _plain_phrase(key, **fields)
    return Text(say(key, "uk", **fields), say(key, "en", **fields))


@lru_cache(maxsize=4096, typed=True)
def _plain_phrase(key: str, /, **fields: object) -> Text:
    """Solvers word the same few phrases for every scheme."""
    return Text(say(key, "uk", **fields), say(key, "en", **fields))
