"""Our reading of question files against Moodle's own."""

import json
import subprocess
import unicodedata
from pathlib import Path

import pytest
from lxml import html

from tests.bank.samples import AIKEN, GIFT, XML, imported
from tests.moodle.probe import needs_moodle

pytestmark = needs_moodle
SAMPLES = {"mine.gift": GIFT, "mine.aiken": AIKEN, "mine.xml": XML}


@pytest.fixture(scope="module")
def moodle(tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
    for name, content in SAMPLES.items():
        (folder / name).write_text(content, encoding="utf-8")
    command = ["php", Path(__file__).with_name("import_and_export.php"), *(folder / name for name in SAMPLES)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.stdout.startswith("{"), done.stdout + done.stderr
    return json.loads(done.stdout)


def as_moodle_has_it(stored):
    """Those with one option that earns the whole mark, and no other that earns any."""

    def words(markup):
        return " ".join(html.fromstring(f"<div>{markup}</div>").text_content().split())

    return [
        (words(each["text"]), list(map(words, each["options"])), each["fractions"].index(1), words(each["why"]))
        for each in stored
        if each["type"] in ("multichoice", "truefalse") and [share for share in each["fractions"] if share > 0] == [1]
    ]


def as_we_have_it(bank):
    def words(text):
        return unicodedata.normalize("NFKC", text.en).replace(r"\$", "$")

    return [
        (words(each.text), [words(option.text) for option in each.options], each.right, words(each.why))
        for each in bank.questions.values()
    ]


@pytest.mark.parametrize("name", SAMPLES)
def test_texts_and_keys_are_those_that_moodle_stores_and_the_rest_is_listed(moodle, tmp_path, name):
    bank, stored = imported(tmp_path, SAMPLES[name], name), moodle["imported"][name]
    assert as_we_have_it(bank) == as_moodle_has_it(stored)
    assert len(bank.questions) + sum(notice.is_problem for notice in bank.notices) == len(stored)


def test_the_same_questions_keep_their_order(moodle, tmp_path):
    questions = imported(tmp_path, XML).questions.values()
    shuffled = {each["name"]: each["shuffled"] for each in moodle["imported"]["mine.xml"]}
    assert all(question.has_pinned_options != shuffled[question.name] for question in questions)


@pytest.mark.parametrize(("file_format", "lost"), [("xml", []), ("gift", ["Що зображено?"])])
def test_what_moodle_exports_is_read(moodle, tmp_path, file_format, lost):
    """Moodle's GIFT leaves the pictures behind."""
    stored = as_moodle_has_it([each for questions in moodle["imported"].values() for each in questions])
    bank = imported(tmp_path, moodle["exported"][file_format])
    assert sorted(as_we_have_it(bank)) == sorted(each for each in stored if each[0] not in lost)
