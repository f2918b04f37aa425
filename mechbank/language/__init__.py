"""Text in the languages that students read. The product's own wording lives in a folder of YAML a language."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

import yaml

Language = Literal["uk", "en"]
LANGUAGES: tuple[Language, ...] = ("uk", "en")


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
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    sources = (file.read_text(encoding="utf-8") for file in sorted(Path(__file__).parent.glob(f"{lang}/*.yaml")))
    return {key: words for source in sources for key, words in yaml.load(source, Loader=loader).items()}


def say(key: str, lang: Language, /, **fields: object) -> str:
    filled = {name: value[lang] if isinstance(value, Text) else value for name, value in fields.items()}
    return phrasebook(lang)[key].format(**filled)


def phrase(key: str, /, **fields: object) -> Text:
    return Text(say(key, "uk", **fields), say(key, "en", **fields))
