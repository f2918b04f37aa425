"""Whatever the teacher reads exists in Ukrainian, with the same fields as its English."""

import re
from string import Formatter

import pytest

from mechbank.language import foreign, phrasebook, plural_form
from mechbank.language.system import chosen_language, system_language
from tools.update_messages import messages_in_code, translations


def forms(message):
    return (message,) if isinstance(message, str) else message


def fields(message):
    return {name.split("|")[0] for _, name, _, _ in Formatter().parse(message) if name}


@pytest.fixture(scope="module")
def in_code():
    return {message: path for path, message in messages_in_code()}


def test_every_message_is_translated_and_every_translation_is_used(in_code):
    known = translations()
    assert [f"{path}: {message}" for message, path in in_code.items() if message not in known] == []
    assert known.keys() - in_code.keys() == set()


def test_translations_keep_their_fields_and_have_three_plurals():
    for english, ukrainian in translations().items():
        assert len(forms(ukrainian)) == (1 if isinstance(english, str) else 3), english
        for form in forms(ukrainian):
            if english in foreign.CLICK:
                assert fields(form) <= fields(english), form  # click fills some with English words
            elif english not in foreign.YAML:
                assert fields(form) == fields(forms(english)[-1]), form
            assert re.search("[а-щьюяіїєґ]", form.lower()), form


def test_both_phrasebooks_have_every_phrase():
    assert phrasebook("uk").keys() == phrasebook("en").keys()


def test_ukrainian_plurals():
    words = ("студент", "студенти", "студентів")
    said = {count: words[plural_form(count, "uk")] for count in (0, 1, 2, 5, 11, 14, 21, 24, 111)}
    assert [count for count in said if said[count] == "студент"] == [1, 21]
    assert [count for count in said if said[count] == "студенти"] == [2, 24]


def test_the_language_follows_the_environment(monkeypatch):
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "MECHBANK_LANG"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("LANG", "uk_UA.UTF-8")
    assert (chosen_language(), system_language()) == (None, "uk")
    monkeypatch.setenv("MECHBANK_LANG", "en")
    assert chosen_language() == "en"
