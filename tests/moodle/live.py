"""A course of invented people in the installed Moodle, served on loopback."""

import json
import os
import socket
import subprocess
import time
from base64 import b64decode, b64encode
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from mechbank.moodle.address import is_loopback

PASSWORD = "Invented-Пароль-1 &"
RIGHT, HALF = "M = 30\nq = 4,8\n", "M = 30\nq = 77\n"
"""Answers to tests/connection/lever.yaml: 12 kN on an arm of 2.5 m."""


def step(name, who=None, /, **fields):
    for key in fields.keys() & {"files", "pictures"}:
        contents = {path: data.encode() if isinstance(data, str) else data for path, data in fields[key].items()}
        fields[key] = {path: b64encode(data).decode() for path, data in contents.items()}
    return {"step": name, **({"who": who} if who else {}), **fields}


class LiveCourse:
    def __init__(self):
        self.id = 0
        made = self(step("create"))
        self.id, self.activity, self.site = made["course"], made["activity"], made["site"]
        self.version = made["version"]
        # With a decimal comma in the teacher's language, where the site has that pack.
        self(
            step("enrol", "teacher", name=["Олена", "Вигадана"], roles=["editingteacher"], password=PASSWORD, lang="uk")
        )

    def __call__(self, *steps):
        request = json.dumps({"course": self.id, "steps": steps}).encode()
        done = subprocess.run(["php", Path(__file__).with_name("connection.php")], input=request, capture_output=True)
        assert done.returncode == 0, (done.stdout + done.stderr).decode(errors="replace")
        return json.loads(done.stdout)

    def username(self, who="teacher"):
        return f"c{self.id}-{who}"

    def look(self):
        """What Moodle's database holds for each person."""
        people = self(step("look"))
        for own in people.values():
            own["files"] = {name: b64decode(data) for name, data in own["files"].items()}
        return people


@contextmanager
def live_course():
    course = LiveCourse()
    try:
        with served(course.site):
            yield course
    finally:
        course(step("delete"))


@contextmanager
def served(site):
    assert is_loopback(site), "the throwaway Moodle's wwwroot must be a loopback address"
    address = urlsplit(site)
    if _is_listening(address):
        yield
        return
    command = ["php", "-S", address.netloc, "-t", os.environ["MOODLE_DIR"]]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as server:
        try:
            while not _is_listening(address):
                assert server.poll() is None, f"php cannot serve {site}"
                time.sleep(0.1)
            yield
        finally:
            server.terminate()


def _is_listening(address):
    try:
        socket.create_connection((address.hostname, address.port or 80), timeout=5).close()
    except OSError:
        return False
    return True
