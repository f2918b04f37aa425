"""The languages say the same things."""

from pathlib import Path
from string import Formatter

import yaml

import mechbank.language
from mechbank.language import phrasebook


def test_both_languages_have_the_same_phrases_with_the_same_fields():
    def fields(lang):
        return {
            key: {name.partition("|")[0] for _, name, _, _ in Formatter().parse(text) if name}
            for key, text in phrasebook(lang).items()
        }

    assert fields("uk") == fields("en")


def test_no_phrase_hides_another_of_the_same_name():
    files = Path(mechbank.language.__file__).parent.glob("uk/*.yaml")
    keys = [key for file in files for key in yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader)]
    assert len(keys) == len(set(keys))
