"""What a .mbz holds, read without Moodle. tests/moodle/test_backup.py restores it."""

import hashlib
import json
import re
import time
import zipfile
from datetime import UTC, datetime
from datetime import time as clock

import pytest
from lxml import etree

from mechbank import MechbankError
from mechbank.bank.catalogue import built_in_bank
from mechbank.exporters.moodle.backup.cloze import split_cloze
from mechbank.generators.selftest import longest_test
from mechbank.generators.selftest_pools import question_pools
from mechbank.inputs.deadlines import read_deadline
from mechbank.jobs import own_quizzes, ready_quiz
from tests.grading.classroom import csv_rows, write
from tests.support import run

TASK, ONE = "tdatu/reactions", ("--variant", 37)
AFTER_CLOSE, DURING = 16, 65536


class Backup:
    def __init__(self, path):
        with zipfile.ZipFile(path) as archive:
            self.files = {name: archive.read(name) for name in archive.namelist()}
        self.quizzes, self.modules = self.each("/quiz.xml"), self.each("/module.xml")
        (self.bank,) = self.each("questions.xml")

    def each(self, ending):
        return [etree.fromstring(data) for name, data in self.files.items() if name.endswith(ending)]

    def setting(self, name):
        return self.quizzes[0].findtext(f"quiz/{name}")

    def owners(self):
        rules = (json.loads(module.findtext("availability")) for module in self.modules)
        return [[condition["v"] for condition in rule["c"]] for rule in rules]


def exported(folder, *arguments, status=0):
    run("export", *arguments, "-o", folder / "quiz.mbz", status=status)
    return Backup(folder / "quiz.mbz")


def issued(folder, roster, *options, status=0):
    roster = write(folder / "roster.csv", roster)
    return run("issue", roster, "--task", TASK, "--no-sheets", "-o", folder / "hw", *options, status=status)


@pytest.mark.parametrize("what", [f"{TASK} -n 2", f"{TASK} -n 2 --as calculated", "bank --topic drives -n 3"])
def test_every_reference_leads_to_a_record_or_a_picture(tmp_path, what):
    backup = exported(tmp_path, *what.split())
    (quiz,), bank, (files,) = backup.quizzes, backup.bank, backup.each("files.xml")
    assert backup.files["moodle_backup.xml"].startswith(b'<?xml version="1.0" encoding="UTF-8"?>')
    ids, categories = bank.xpath("//@id"), bank.xpath("question_category/@id")
    assert len(ids) == len(set(ids))
    assert backup.each("/inforef.xml")[0].xpath("//id/text()") == categories
    drawn = [str(json.loads(text)["questioncategoryid"]) for text in quiz.xpath("//filtercondition/text()")]
    named = [*drawn, *quiz.xpath("//questionbankentryid/text()")]
    assert len(named) == len(quiz.xpath("//question_instance")) > 0 and set(named) <= set(ids)
    assert sum(map(int, quiz.xpath("//maxmark/text()"))) == int(backup.setting("sumgrades"))
    attached = {tuple(file.findtext(tag) for tag in ("itemid", "filearea", "filename")) for file in files}
    shown = {
        (text.getparent().get("id"), text.tag.replace("answertext", "answer"), name)
        for text in bank.iter("questiontext", "generalfeedback", "answertext")
        for name in re.findall(r'@@PLUGINFILE@@/([^"]+)', text.text or "")
    }
    assert shown == attached != set()
    for digest in files.xpath("//contenthash/text()"):
        assert hashlib.sha1(backup.files[f"files/{digest[:2]}/{digest}"]).hexdigest() == digest


def test_a_quiz_has_the_manuals_key_and_hides_it_until_the_close(tmp_path):
    backup = exported(tmp_path, TASK, *ONE, "--opens=2090-12-20", "9.00Z", "--closes", "25.12.2090", "18:00+02:00")
    keys = backup.bank.xpath("//plugin_qtype_numerical_question/answers/answer[1]/answertext/text()")
    assert list(map(float, keys)) == pytest.approx([8.5, 12.5, 12.99, -1.5, 10, -12.99], abs=0.001)
    dates = [datetime.fromtimestamp(int(backup.setting(name)), UTC) for name in ("timeopen", "timeclose")]
    assert dates == [datetime(2090, 12, 20, 9, tzinfo=UTC), datetime(2090, 12, 25, 16, tzinfo=UTC)]
    assert [backup.setting(name) for name in ("attempts_number", "sumgrades", "grade")] == ["1", "6", "10"]
    for name in ("generalfeedback", "rightanswer", "specificfeedback", "correctness"):
        assert int(backup.setting(f"review{name}")) == AFTER_CLOSE
    assert backup.modules[0].findtext("lang") == "uk"
    assert (tmp_path / "quiz.mbz.variants.json").is_file()


def test_the_same_command_writes_the_same_bytes(tmp_path):
    for name in ("a.mbz", "b.mbz"):
        run("export", TASK, *ONE, "-o", tmp_path / name)
    assert (tmp_path / "a.mbz").read_bytes() == (tmp_path / "b.mbz").read_bytes()


@pytest.mark.parametrize(("closes", "at_once"), [((), True), (("--closes", "25.12.2090"), False)])
def test_practice_shows_solutions_at_once_unless_it_closes(tmp_path, closes, at_once):
    backup = exported(tmp_path, TASK, *ONE, "--practice", *closes)
    assert (backup.setting("preferredbehaviour"), backup.setting("attempts_number")) == ("interactive", "0")
    assert bool(int(backup.setting("reviewgeneralfeedback")) & DURING) == at_once
    assert len(backup.bank.xpath("//question_hint")) == 2


def test_hints_are_the_same_whatever_the_numbers(tmp_path):
    """Variants 31 and 37 share scheme 3, so a hint that held a given or a key would differ between them."""
    hints = []
    for variant in (31, 37):
        run("export", TASK, "--variant", variant, "--as", "cloze", "--practice", "-o", tmp_path / "quiz.xml")
        hints.append(etree.parse(tmp_path / "quiz.xml").xpath("//hint[clearwrong]/text/text()"))
    assert hints[0] == hints[1] and len(hints[0]) == 2
    assert "Sigma" in hints[0][1]


def test_a_hint_gives_a_factors_limits_as_a_textbook_does(tmp_path):
    run("export", "tdatu/gear", "-n", 1, "--as", "cloze", "--practice", "--lang", "en", "-o", tmp_path / "quiz.xml")
    method = etree.parse(tmp_path / "quiz.xml").xpath("//hint/text/text()")[1]
    assert r"\le 2.4" in method
    assert r"\text{min}\left(\text{max}" not in method


def test_no_self_test_hint_names_a_right_option(tmp_path):
    run("export", "bank", "--practice", "--lang", "en", "-o", tmp_path / "bank.xml")
    for question in etree.parse(tmp_path / "bank.xml").xpath("question[@type='multichoice']"):
        right, hints = question.findtext("answer[@fraction='100']/text"), question.xpath("hint/text/text()")
        assert len(hints) == 2 and right.lower() not in " ".join(hints).lower()


def test_cloze_fields_are_read_as_moodle_reads_them():
    text, (number, choice) = split_cloze(
        r"\(x_{1}\) {2:NUMERICAL:%100%-1.5e-3:1e-05~%50%7:0.1#Sign&#33;} and {1:MC:no &#40;0&#41;~=No\#2#fine}"
    )
    assert text == r"\(x_{1}\) {#1} and {#2}"
    assert (number.weight, number.is_numerical, choice.is_numerical) == (2, True, False)
    read = [(a.text, a.fraction, a.feedback) for a in (*number.alternatives, *choice.alternatives)]
    assert read == [("-1.5e-3", 1, ""), ("7", 0.5, "Sign!"), ("no (0)", 0, ""), ("No#2", 1, "fine")]
    assert [a.tolerance for a in number.alternatives] == ["1e-05", "0.1"]


@pytest.mark.parametrize("count", [1, 3, 20, longest_test(built_in_bank())])
def test_no_family_of_the_self_test_is_in_two_pools(count):
    bank = built_in_bank()
    pools = question_pools(bank, count)
    assert len(pools) == count and all(pools)
    assert sorted(question.id for pool in pools for question in pool) == sorted(bank.questions)
    families = [family for pool in pools for family in {question.family for question in pool} - {""}]
    assert len(families) == len(set(families))


def test_a_quiz_over_the_upload_limit_keeps_fewer_variants_and_says_so(tmp_path, monkeypatch):
    exported(tmp_path, TASK, "-n", 4)
    limit = (tmp_path / "quiz.mbz").stat().st_size - 1
    monkeypatch.setattr(ready_quiz, "LARGEST_FILE", limit)
    assert "only 3 of each task's 4" in run("export", TASK, "-n", 4, "-o", tmp_path / "quiz.mbz", status=1).output
    assert (tmp_path / "quiz.mbz").stat().st_size <= limit


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be changed here")
def test_a_time_is_this_computers_on_that_day(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "EET-2EEST,M3.5.0/3,M10.5.0/4")
        time.tzset()
        typed = ("25.12.2026 18:00", "1.6.27, 18.00", "2026-12-25", "31.12.2026 24:00", "2026-12-25T18:00 UTC-5")
        moments = [read_deadline(text, "--closes", clock(23, 59)) for text in typed]
    time.tzset()
    in_utc = [f"{moment.astimezone(UTC):%Y-%m-%d %H:%M}" for moment in moments]
    assert in_utc == [
        "2026-12-25 16:00",
        "2027-06-01 15:00",
        "2026-12-25 21:59",
        "2026-12-31 22:00",
        "2026-12-25 23:00",
    ]


@pytest.mark.parametrize("typed", ["", "31.02.2027", "1/12/2026", "25.12", "25.12.2026 25:00", "25.12.2026 6:00 pm"])
def test_a_doubtful_date_is_refused(typed):
    with pytest.raises(MechbankError, match="--closes: cannot read"):
        read_deadline(typed, "--closes", clock())


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("-o q.xml --closes 25.12.2090", "-o q.mbz"),
        ("-o q.gift --practice", "GIFT has no hints"),
        ("-o q.mbz --as numerical", "cloze or calculated"),
        ("-o q.mbz --attempts -1", "--attempts takes"),
        ("-o q.mbz --opens 26.12.2090 --closes 25.12.2090", "must close after it opens"),
    ],
)
def test_settings_that_cannot_work_are_refused(tmp_path, monkeypatch, arguments, said):
    monkeypatch.chdir(tmp_path)
    assert said in run("export", TASK, *arguments.split(), status=2).output
    assert not list(tmp_path.iterdir())


def test_a_closing_time_in_the_past_is_warned_of(tmp_path):
    assert "has passed" in run("export", TASK, *ONE, "--closes", "1.1.2020", "-o", tmp_path / "q.mbz", status=1).output


def test_each_student_gets_their_own_variant_and_a_late_one_the_same_dates(tmp_path):
    roster, folder = "email\nAnn@example.com\nbob@example.com", tmp_path / "hw"
    assert "costs you" in issued(tmp_path, roster, "--mbz", "--closes", "25.12.2090", "--points", 5).output
    issued(tmp_path, roster + "\nlate@example.com", "--mbz")
    first, late = Backup(folder / "moodle-quizzes.mbz"), Backup(folder / "moodle-quizzes (2).mbz")
    assert first.owners() == [["Ann@example.com", "ann@example.com"], ["bob@example.com"]]
    assert late.owners() == [["late@example.com"]]
    assert (late.setting("timeclose"), late.setting("grade")) == (first.setting("timeclose"), "5")
    assert first.each("moodle_backup.xml")[0].findtext(".//detail/type") == "section"
    key = [float(row["value"]) for row in csv_rows(folder / "key.csv")]
    answers = "//plugin_qtype_numerical_question/answers/answer[1]/answertext/text()"
    assert [float(text) for each in (first, late) for text in each.bank.xpath(answers)] == pytest.approx(key, rel=1e-3)
    record = json.loads((folder / "moodle-quizzes.variants.json").read_text(encoding="utf-8"))
    assert len(record["variants"]) == 3


def test_a_class_issued_by_name_gets_quizzes_from_a_roster_with_emails(tmp_path):
    names = "name\nТестенко Іван\nЗразкова Ганна"
    assert "email or ID number" in issued(tmp_path, names, "--mbz", status=2).output
    assert not (tmp_path / "hw").exists()
    issued(tmp_path, names)
    said = issued(tmp_path, "name,email\nТестенко Іван,ivan@example.com", "--mbz", status=1).output
    assert "get no quiz: Зразкова Ганна" in said
    assert Backup(tmp_path / "hw" / "moodle-quizzes.mbz").owners() == [["ivan@example.com"]]


def test_a_class_over_the_upload_limit_is_split(tmp_path, monkeypatch):
    monkeypatch.setattr(own_quizzes, "LARGEST_FILE", 25_000)
    emails = [f"s{n}@example.com" for n in range(4)]
    issued(tmp_path, "\n".join(["email", *emails]), "--mbz", "--seed", 1)
    parts = list((tmp_path / "hw").glob("*.mbz"))
    assert len(parts) > 1 and all(part.stat().st_size <= 25_000 for part in parts)
    assert sorted(owner for part in parts for (owner,) in Backup(part).owners()) == emails
