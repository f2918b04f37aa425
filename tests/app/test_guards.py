"""The app holds the keys and opens students' files. Each guard is tried."""

import os
import subprocess
import sys
from urllib.parse import urlsplit

import httpx
import pytest

from mechbank.app import server
from mechbank.jobs import inbox
from tests.grading.classroom import write, zipped

ORIGIN = "http://127.0.0.1:8765"
SCRIPT = "<script>alert(1)</script>"


def test_the_command_prints_its_address_first_and_quits_when_told(tmp_path):
    command = [sys.executable, "-m", "mechbank", "app", tmp_path, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as app:
        try:
            address = app.stdout.readline().strip()
            origin = f"http://127.0.0.1:{urlsplit(address).port}"
            assert address.startswith(f"{origin}/?token=")
            with httpx.Client(trust_env=False, follow_redirects=True) as client:
                assert client.get(origin).status_code == 401
                assert client.get(address).status_code == 200
                client.post(f"{origin}/quit", headers={"Origin": origin})
            assert app.wait(60) == 0
        finally:
            app.kill()


def test_it_listens_on_loopback_only_and_each_start_has_its_own_token(tmp_path):
    with server._listening(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"
    with server.running(tmp_path, 0) as one, server.running(tmp_path, 0) as other:
        assert one.token != other.token and len(one.token) >= 32


def test_no_page_opens_without_the_token(visitor):
    stranger = visitor.site.test_client()
    stranger.set_cookie("mechbank-8765", "guess", domain="127.0.0.1")
    adapter = visitor.site.url_map.bind("")
    values = {"name": "hw", "number": 0, "file": 0, "index": 0, "task_id": "tdatu/bar", "relative": "hw/key.csv"}
    rules = [rule for rule in visitor.site.url_map.iter_rules() if rule.endpoint != "static"]
    assert len(rules) > 40
    for rule in rules:
        method = "POST" if "POST" in rule.methods else "GET"
        path = adapter.build(rule.endpoint, values | {"work_id": "1", "token": "guess"}, method)
        reply = stranger.open(path, method=method, base_url=ORIGIN, headers={"Origin": ORIGIN})
        assert reply.status_code == 401, path
        assert "hw" not in reply.text.replace("show", "")


@pytest.mark.parametrize("host", ["other.example:8765", "127.0.0.1", "127.0.0.1:8766", "127.0.0.1.example:8765"])
def test_another_host_is_refused_even_with_the_token(visitor, host):
    assert visitor.client.get(f"/?token={visitor.state.token}", headers={"Host": host}).status_code == 421


@pytest.mark.parametrize(
    "headers",
    [{}, {"Origin": "null"}, {"Origin": "http://127.0.0.1:9000"}, {"Origin": ORIGIN, "Sec-Fetch-Site": "same-site"}],
)
def test_another_page_cannot_act_for_the_teacher(visitor, headers):
    reply = visitor.client.post("/assignments/hw/policy", data={"scale": "100"}, base_url=ORIGIN, headers=headers)
    assert reply.status_code == 403
    assert not (visitor.home / "policy.yaml").exists()


def test_another_page_cannot_read_the_key(visitor):
    assert visitor.get("/download/hw/key.csv").status_code == 200
    assert visitor.get("/download/hw/key.csv", headers={"Sec-Fetch-Site": "same-site"}).status_code == 403


@pytest.mark.parametrize(
    "path",
    [
        "/download/../beam.yaml",
        "/download/hw/%2e%2e/%2e%2e/beam.yaml",
        "/download/hw%5c..%5c..%5cbeam.yaml",
        "/download/C:/beam.yaml",
        "/download/{outside}",
        "/tasks/{outside}",
        "/tasks/../beam.yaml",
        "/assignments/%2e%2e/marks",
        "/static/../site.py",
    ],
)
def test_nothing_outside_the_working_folder_is_served(visitor, tmp_path, path):
    assert visitor.get(path.format(outside=(tmp_path / "beam.yaml").as_posix())).status_code == 404


@pytest.mark.skipif(os.name == "nt", reason="making a link needs rights there")
def test_a_link_out_of_the_folder_is_not_followed(visitor, tmp_path):
    secret = write(tmp_path / "secret.png", b"\x89PNG private")
    (visitor.home / "submissions").mkdir()
    (visitor.home / "submissions" / "link.png").symlink_to(secret)
    assert visitor.get("/download/hw/submissions/link.png").status_code == 404
    for path in ("/assignments/hw/handed-in/0", "/assignments/hw/handed-in/0/0", "/assignments/hw/attention"):
        assert b"private" not in visitor.get(path).data


def test_an_uploaded_name_stays_inside_the_inbox(visitor, tmp_path):
    before = set(tmp_path.rglob("*"))
    visitor.add(dict.fromkeys(["../../a.txt", "/tmp/b.txt", "C:\\\\x\\\\c.txt", "../assignment.json", "con.txt"], "1"))
    new = [path for path in set(tmp_path.rglob("*")) - before if path.is_file()]
    assert len(new) == 5
    assert all(path.is_relative_to(visitor.home / "submissions") for path in new)


def test_students_html_and_svg_never_run(visitor):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg">{SCRIPT}</svg>'
    files = {"Макет Іван.svg": svg, "Макет Іван.png": svg, "Макет Іван.txt": f"R_A = {SCRIPT}", "Макет Іван.html": svg}
    visitor.add({"work.zip": zipped(files | {f"{SCRIPT[:8]}.txt": f"Студент: {SCRIPT}\nR_A = 1"})})
    pages = ["students/1", "files", "report", "students/1/feedback", *(f"attention?at={at}" for at in range(1, 6))]
    texts = [visitor.get(f"/assignments/hw/{page}").text for page in pages]
    assert "&lt;script&gt;alert" in texts[0]
    assert not any(SCRIPT in text or "<script>.txt" in text for text in texts)
    for number in range(5):
        original = visitor.get(f"/assignments/hw/handed-in/{number}")
        assert original.mimetype == "application/octet-stream"
        assert original.headers["Content-Disposition"].startswith("attachment")
        assert original.headers["Content-Security-Policy"].startswith("sandbox;")
        assert visitor.get(f"/assignments/hw/handed-in/{number}/0").status_code == 422
    assert "allow-same-origin" not in visitor.get("/assignments/hw/report").headers["Content-Security-Policy"]


def test_an_upload_over_a_limit_adds_nothing(visitor, monkeypatch):
    monkeypatch.setattr(inbox, "MAX_FILE_BYTES", 100)
    assert "big.txt" in visitor.add({"small.txt": "R_A = 1", "big.txt": "x" * 101}).text
    visitor.site.config["MAX_FORM_PARTS"] = 2
    assert visitor.add({f"{number}.txt": "x" for number in range(3)}).status_code == 413
    visitor.site.config["MAX_CONTENT_LENGTH"] = 50
    assert visitor.add({"a.txt": "x" * 60}).status_code == 413
    assert not inbox.has_work(visitor.home)
