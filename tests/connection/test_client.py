"""Signing in, what can go wrong, and where a secret may go."""

import json
import logging
import os

import httpx
import pytest
from click.testing import CliRunner

from mechbank.cli import commands
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.moodle.account import sign_in, site_to_use, with_token
from mechbank.moodle import tokens
from mechbank.moodle.address import site_address
from mechbank.moodle.errors import MoodleError, Reason
from mechbank.moodle.file_names import safe_name
from mechbank.moodle.link import Link, save_link
from tests.connection.recorded import SITE, TOKEN, VERSIONS
from tests.support import run

PASSWORD = "invented-password"
on_both = pytest.mark.parametrize("site", VERSIONS, indirect=True)


def test_an_address_is_understood_as_it_is_copied():
    for typed, meant in {
        "Moodle.Example.edu": SITE,
        "https://moodle.example.edu:443/my/": SITE,
        "https://example.edu/moodle/mod/assign/view.php?id=4": "https://example.edu/moodle",
        "https://example.edu/mydl/index.php": "https://example.edu/mydl",
        "http://localhost:8080/login/index.php": "http://localhost:8080",
        "http://[::1]/": "http://[::1]",
    }.items():
        assert site_address(typed) == meant


def test_no_password_goes_over_plain_http_or_to_a_doubtful_address(site):
    plain = ("http://moodle.example.edu", "http://127.0.0.1.example.edu", "http://localhost.example.edu")
    odd = (f"https://me:{PASSWORD}@example.edu", "http://localhost@example.edu", "ftp://example.edu", "", "a b", "a:b")
    for address in (*plain, *odd):
        with pytest.raises(MoodleError) as refused:
            sign_in(address, "olena", PASSWORD)
        assert refused.value.reason is Reason.ADDRESS and PASSWORD not in str(refused.value)
    assert site.requests == []


def test_the_token_goes_only_to_the_sites_own_files(site):
    session, script = with_token(SITE, TOKEN), "/webservice/pluginfile.php"
    for root in ("https://example.org", f"{SITE}.example.org", f"{SITE}@example.org", f"{SITE}:8", f"{SITE}/other"):
        with pytest.raises(MoodleError, match="another site"):
            session.download(f"{root}{script}/1/a.txt", 100)
    for address in (f"http://moodle.example.edu{script}/1", f"{SITE}{script}/%2e%2e/%2e%2e/a.php", f"{SITE}/a.txt"):
        with pytest.raises(MoodleError, match="another site"):
            session.download(address, 100)
    assert len(site.requests) == 1


def test_a_redirect_is_not_followed(site):
    elsewhere = f"https://sso.example.org/in/{TOKEN}?then=1"
    site.replies["core_webservice_get_site_info"] = {"status": 307, "text": "", "headers": {"location": elsewhere}}
    said = run("moodle", "courses", status=2).output
    assert "redirects to https://sso.example.org/in/" in said and TOKEN not in said
    assert [request.url.host for request in site.requests] == ["moodle.example.edu"]


@on_both
def test_each_refusal_is_told_apart(site):
    for site.trouble, by_password, reason in (
        ("password", True, Reason.PASSWORD),
        ("single sign-on", True, Reason.SINGLE_SIGN_ON),
        ("off", True, Reason.SERVICE_OFF),
        ("off", False, Reason.SERVICE_OFF),
        ("token", False, Reason.TOKEN),
    ):
        with pytest.raises(MoodleError) as refused:
            sign_in(SITE, "olena", PASSWORD) if by_password else with_token(SITE, TOKEN)
        assert refused.value.reason is reason
        assert ("route by files" in str(refused.value)) == (reason is not Reason.TOKEN)


def test_a_reply_of_another_kind_is_an_error_without_the_token(site):
    echo = {"errorcode": "odd", "message": f"bad {TOKEN}\x1b[2J"}
    for reply in ({"text": "<html>"}, {"json": []}, {"json": {"courses": [{}]}}, {"json": echo}, {"status": 502}):
        site.replies["mod_assign_get_assignments"] = {"status": 200, "text": "", **reply}
        said = run("moodle", "courses", status=2).output
        assert said.startswith(f"Error: {SITE}: ") and TOKEN not in said and "\x1b" not in said


def test_a_timeout_is_an_error(site):
    def time_out(key):
        raise httpx.ConnectTimeout("timed out")

    site.after = time_out
    assert "the connection failed (timed out)" in run("moodle", "courses", status=2).output


def test_a_token_is_kept_only_when_asked_and_a_password_never(site, monkeypatch, caplog):
    monkeypatch.delenv("MOODLE_URL")
    monkeypatch.delenv("MOODLE_TOKEN")
    caplog.set_level(logging.DEBUG)
    signing_in = ["moodle", "courses", "--site", SITE, "--username", "olena"]
    said = CliRunner().invoke(commands, signing_in, input=f"{PASSWORD}\n").output
    assert "Mechanics & statics" in said and not tokens.tokens_file().exists()
    said += CliRunner().invoke(commands, [*signing_in, "--remember"], input=f"{PASSWORD}\n").output
    assert json.loads(tokens.tokens_file().read_text()) == {SITE: TOKEN}
    assert os.name == "nt" or tokens.tokens_file().stat().st_mode & 0o077 == 0
    assert "Homework  (out of 15)" in run("moodle", "courses").output
    assert "login/token.php" in caplog.text
    assert PASSWORD not in said + caplog.text and TOKEN not in said + caplog.text
    run("moodle", "forget")
    assert "--site" in run("moodle", "courses", status=2).output


def test_a_folder_from_someone_else_does_not_get_the_token(tmp_path):
    link = Link(SITE, 1, 1)
    link.seals.append(link.seal(TOKEN))
    save_link(tmp_path, link)
    assert site_to_use(tmp_path, token=TOKEN) == SITE
    link.site = "https://example.org"
    save_link(tmp_path, link)
    for given in ("", SITE):
        with pytest.raises(MechbankError, match=r"linked to https://example\.org"):
            site_to_use(tmp_path, given, TOKEN)


def test_file_names_are_made_safe():
    for name, safe in {
        "../../key.csv": "_.._key.csv",
        "C:\\x\\a.txt:b": "C__x_a.txt_b",
        "NUL.txt": "_NUL.txt",
        ".hidden.txt": "hidden.txt",
        "..": "_",
        "a\u202efdp.exe. ": "afdp.exe.blocked",
        "a" * 46 + ".lnk" + "я" * 9: "a" * 46 + ".lnk.blocked",
        "я" * 300 + ".pdf": "я" * 50 + ".pdf",
        "TAKEN.txt": "TAKEN (2).txt",
    }.items():
        assert safe_name(name, ["taken.TXT"]) == safe
