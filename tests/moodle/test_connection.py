"""Homework over the web service of a real Moodle. What Moodle holds is read from its database, not from its replies."""

import json
import time
from pathlib import Path

import httpx
import pytest
from click.testing import CliRunner
from python_calamine import CalamineWorkbook

from mechbank.cli import commands
from mechbank.jobs.moodle.account import sign_in
from mechbank.moodle import client, tokens
from tests.grading.classroom import csv_rows, workbook, write
from tests.moodle.live import HALF, PASSWORD, RIGHT, live_course, step
from tests.moodle.probe import needs_moodle
from tests.support import run, run_json

pytestmark = needs_moodle
LEVER = Path(__file__).parent.parent / "connection" / "lever.yaml"
SHEET = {"assignment.pdf", "answers.xlsx"}
COMMENT = '<p>Див. <a href="https://example.com/?a=1&amp;b=2">це</a>\r\n<img src="@@PLUGINFILE@@/p.png"> \\(M\\)</p>'


@pytest.fixture
def moodle(tmp_path, monkeypatch):
    monkeypatch.setattr(tokens, "tokens_file", lambda: tmp_path / "settings" / "tokens.json")
    monkeypatch.chdir(tmp_path)
    for variable in ("MOODLE_URL", "MOODLE_TOKEN"):
        monkeypatch.delenv(variable, raising=False)
    with live_course() as course:
        yield course


def as_user(moodle, who, monkeypatch):
    with sign_in(moodle.site, moodle.username(who), PASSWORD) as session:
        monkeypatch.setenv("MOODLE_URL", moodle.site)
        monkeypatch.setenv("MOODLE_TOKEN", session.token)


def class_of(moodle, monkeypatch, *keys):
    moodle(*(step("enrol", key, name=[key.title(), "Invented"], group="A") for key in keys))
    as_user(moodle, "teacher", monkeypatch)


def send(moodle, status=1):
    """The lever's variants are all alike, which is a warning."""
    return run("moodle", "send", "hw", "--assignment", moodle.activity, "--task", LEVER, status=status)


def row(result, who):
    (line,) = (line for line in result.stdout.splitlines() if f" {who}@example.com" in line)
    return line


def grades(moodle):
    return {who: own["grade"] for who, own in moodle.look().items() if own["grade"] is not None}


def test_the_whole_cycle(moodle, tmp_path):
    others = ["drafter", "absent", "leaver", "again", "byhand", "gone"]
    moodle(
        *(step("enrol", who, name=["Іван", "Тестенко"], group="МБ-21") for who in ("ivan1", "ivan2")),
        *(step("enrol", who, name=[who.title(), "Invented"], group="МБ-21") for who in others),
        step("enrol", "outsider", name=["Outsider", "Invented"], group="МБ-22"),
        step("enrol", "assistant", name=["Assistant", "Invented"], group="МБ-21", roles=["teacher", "student"]),
        step("suspend", "gone"),
    )
    sign_in_by_name = ["moodle", "courses", "--site", f"{moodle.site}/my/", "--username", moodle.username()]
    refused = CliRunner().invoke(commands, sign_in_by_name, input="wrong\n")
    assert (refused.exit_code, "password is wrong" in refused.output) == (2, True)
    listed = CliRunner().invoke(commands, [*sign_in_by_name, "--remember"], input=f"{PASSWORD}\n")
    assert listed.stdout.split("\n")[-3:] == ["Mechanics & statics", f"{moodle.activity:>8}  Homework  (out of 15)", ""]

    run("moodle", "send", "hw", "--assignment", "homework", "--group", "мб-21", "--task", "tdatu/reactions")
    moodle(step("enrol", "late", name=["Late", "Invented"], group="МБ-21"))
    assert "7 students had them already" in run("moodle", "send", "hw").output
    sent = moodle.look()
    served = {who for who, own in sent.items() if own["files"]}
    assert served == {"ivan1", "ivan2", "drafter", "absent", "leaver", "again", "byhand", "late"}
    assert all(sent[who]["files"].keys() == SHEET and sent[who]["grade"] is None for who in served)

    keys = {who: {} for who in served}
    for key in csv_rows(tmp_path / "hw" / "key.csv"):
        keys[key["student"].partition("@")[0]][key["quantity"]] = f"{float(key['value']):.4g}".replace(".", ",")
    typed = {who: "\n".join(f"{name} = {value}" for name, value in key.items()) for who, key in keys.items()}
    form = CalamineWorkbook.from_path(write(tmp_path / "f.xlsx", sent["ivan1"]["files"]["answers.xlsx"]))
    filled = [[*cells[:3], keys["ivan1"].get(cells[1], cells[3])] for cells in form.get_sheet_by_index(0).to_python()]
    moodle(
        step(
            "submit", "ivan1", files={"відповіді №1.xlsx": workbook(tmp_path / "a.xlsx", answers=filled).read_bytes()}
        ),
        step("submit", "ivan2", text=f"<p>{typed['ivan2'].splitlines()[0]}</p>"),
        step("submit", "drafter", files={"a.txt": typed["drafter"]}, draft=True),
        step("submit", "late", files={"ivan1@example.com.txt": typed["late"]}),
        *(step("submit", who, files={"a.txt": typed[who]}) for who in ("leaver", "again", "byhand")),
        step("suspend", "leaver"),
        step("grade by hand", "again", grade=2, reopen=True),
        step("grade by hand", "byhand", grade=9),
        step("grade by hand", "ivan1", grade="", comment=COMMENT, pictures={"p.png": "picture"}),
        step("attach", "ivan1", files={"feedback.html": "the teacher's own", "нотатки/ескіз 5%.txt": "sketch"}),
        step("set", table="assign", to={"duedate": int(time.time()) - 2 * 86400 - 3600}),
        step("extend", "ivan1"),
    )
    fetched = run("moodle", "fetch", "hw")
    assert row(fetched, "ivan1").endswith("submitted")
    assert row(fetched, "ivan2").endswith("submitted, 2 days late")
    assert "a draft" in row(fetched, "drafter")
    assert "suspended" in row(fetched, "leaver")
    assert "reopened" in row(fetched, "again")
    assert "nothing handed in" in row(fetched, "absent")
    marks = {own["student"]: own for own in run_json("grade", "hw", "hw/moodle-submissions", status=1)["students"]}
    assert marks["late@example.com"]["score"] == marks["late@example.com"]["max_score"]

    before = moodle.look()
    assert CliRunner().invoke(commands, ["moodle", "return", "hw"], input="no\n").exit_code == 2
    assert moodle.look() == before
    run("moodle", "return", "hw", "--yes", status=1)
    part = round(15 * marks["ivan2@example.com"]["score"] / marks["ivan2@example.com"]["max_score"], 2)
    assert 0 < part < 15
    assert grades(moodle) == {"ivan1": 15, "ivan2": part, "late": 15, "byhand": 9, "again": 2}
    after = moodle.look()
    assert (after["ivan1"]["comment"], after["ivan1"]["pictures"]) == (before["ivan1"]["comment"], ["p.png"])
    assert "ivan1@example.com" in after["ivan1"]["files"].pop("feedback (2).html").decode()
    assert after["ivan1"]["files"] == before["ivan1"]["files"]
    assert after["ivan2"]["files"].keys() == SHEET | {"feedback.html"}
    assert "nothing to write" in run("moodle", "return", "hw", status=1).output
    run("moodle", "send", "hw")
    assert grades(moodle) == {"ivan1": 15, "ivan2": part, "late": 15, "byhand": 9, "again": 2}

    moodle(
        step("revert to draft", "ivan2"),
        step("submit", "ivan2", files={"all.txt": typed["ivan2"]}),
        step("submit", "again", files={"b.txt": typed["again"]}),
        step("grade by hand", "late", grade=12),
    )
    stale = run("moodle", "return", "hw", "--yes", status=1)
    assert "fetch again" in row(stale, "ivan2") and "fetch again" in row(stale, "again")
    assert "set by hand" in row(stale, "late")
    run("moodle", "fetch", "hw")
    run("moodle", "return", "hw", "--yes", "--drafts", "--feedback", "pdf", status=1)
    assert grades(moodle) == {"ivan1": 15, "ivan2": 15, "late": 12, "byhand": 9, "again": 15, "drafter": 15}
    assert moodle.look()["ivan2"]["files"].keys() == SHEET | {"feedback.pdf"}
    last = run("moodle", "return", "hw", "--yes", "--drafts", "--feedback", "pdf", "--regrade")
    assert "2 grades were stored" in last.output
    assert set(grades(moodle).values()) == {15}

    (token,) = json.loads(tokens.tokens_file().read_text()).values()
    for path in filter(Path.is_file, (tmp_path / "hw").rglob("*")):
        assert token.encode() not in path.read_bytes() and PASSWORD.encode() not in path.read_bytes()


def test_a_reply_lost_after_moodle_has_saved(moodle, monkeypatch):
    class Breaking(httpx.HTTPTransport):
        def handle_request(self, request):
            response = super().handle_request(request)
            if b"mod_assign_save_grade" in request.read():
                response.read()
                raise httpx.ReadError("reset")
            return response

    def broken(*arguments):
        with monkeypatch.context() as patch:
            patch.setattr(client, "open_http", lambda site: httpx.Client(transport=Breaking(), timeout=60))
            assert "Run the same command again" in run("moodle", *arguments, status=2).output

    class_of(moodle, monkeypatch, "ann", "bob")
    broken("send", "hw", "--assignment", moodle.activity, "--task", LEVER)
    run("moodle", "send", "hw")
    moodle(step("submit", "ann", files={"a.txt": HALF}), step("submit", "bob", files={"a.txt": RIGHT}))
    run("moodle", "fetch", "hw")
    broken("return", "hw", "--yes")
    assert grades(moodle) == {"ann": 7.5}
    run("decide", "hw", "verdict", "ann@example.com", "q", "right")
    run("moodle", "return", "hw", "--yes")
    assert grades(moodle) == {"ann": 15, "bob": 15}
    assert moodle.look()["ann"]["files"].keys() == SHEET | {"feedback.html"}


def test_what_moodle_would_drop_in_silence(moodle, monkeypatch, tmp_path):
    class_of(moodle, monkeypatch, "ann", "bob", "cat", "dan")
    send(moodle)
    moodle(
        *(step("submit", who, files={"a.txt": RIGHT}) for who in ("ann", "bob", "cat", "dan")),
        step("override", "ann", grade=4),
        step("attach", "bob", files={"over-the-sites-limit.bin": b"b" * 30 * 2**20}),
        step("attach", "cat", files={"over-the-courses-limit.bin": b"c" * 2**20}),
        step("set", table="course", to={"maxbytes": 2**19}),
        step("set", table="assign", to={"attemptreopenmethod": "automatic"}),
    )
    run("moodle", "fetch", "hw")
    result = run("moodle", "return", "hw", "--yes", status=1)
    assert "overridden" in row(result, "ann")
    assert "'over-the-sites-limit.bin' (30720 kB) could not be uploaded" in result.output
    assert "over-the-sites-limit.bin" in moodle.look()["bob"]["files"]
    assert "Moodle did not keep over-the-courses-limit.bin" in result.output
    assert [path.read_bytes() for path in tmp_path.glob("hw/moodle-spare-copies/*/*")] == [b"c" * 2**20]
    # Dan's grade reopened his submission, and was read back from the attempt before.
    assert "1 grade was stored" in result.output
    assert grades(moodle) == {"ann": 4, "cat": 15, "dan": 15}


def test_a_teacher_who_sees_one_group_and_cannot_edit(moodle, monkeypatch):
    class_of(moodle, monkeypatch, "ann", "bob", "gone")
    moodle(
        step("enrol", "cat", name=["Cat", "Invented"], group="B"),
        step("enrol", "tutor", name=["Tutor", "Invented"], group="A", roles=["teacher"], password=PASSWORD),
        step("suspend", "gone"),
        step("set", table="course_modules", to={"groupmode": 1}),
        step("grade by rubric", "bob"),
    )
    assert "rubric" in send(moodle, status=2).output
    as_user(moodle, "tutor", monkeypatch)
    assert "Bob Invented (bob@example.com): the assignment has a rubric" in send(moodle, status=1).output
    assert {who for who, own in moodle.look().items() if own["files"]} == {"ann"}
    assert grades(moodle) == {"bob": 15}
