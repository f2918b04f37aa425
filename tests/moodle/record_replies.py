"""Record the replies that tests/connection plays back: ``MOODLE_DIR=… python -m tests.moodle.record_replies``.

The people are invented. Two site-wide settings are changed for a moment, and put back.
"""

import json
from contextlib import contextmanager, suppress
from urllib.parse import parse_qsl

import httpx

from mechbank.jobs.moodle.account import sign_in, with_token
from mechbank.moodle import client
from mechbank.moodle.courses import graded_courses, require_writable
from mechbank.moodle.errors import MoodleError
from mechbank.moodle.grades import is_locked, standing_of
from mechbank.moodle.members import members_of
from mechbank.moodle.submissions import seconds_late, submissions_to
from tests.connection.recorded import SITE, TOKEN, key_of, replies_file
from tests.moodle.live import HALF, PASSWORD, RIGHT, live_course, step

_BULK = ("functions", "advancedfeatures", "gradingsummary", "preferences", "enrolledcourses")
"""Long, and never read."""


class Recorder(httpx.HTTPTransport):
    def __init__(self, replies, label):
        super().__init__()
        self.replies, self.label = replies, label

    def handle_request(self, request):
        form = dict(parse_qsl(request.read().decode(errors="replace")))
        response = super().handle_request(request)
        reply = {"status": response.status_code, "text": response.read().decode()}
        if "content-disposition" in response.headers:
            reply["headers"] = {"content-disposition": response.headers["content-disposition"]}
        else:
            with suppress(ValueError):
                reply["json"] = json.loads(reply["text"], object_hook=_without_bulk)
                del reply["text"]
        self.replies.setdefault(self.label + key_of(request, form), reply)
        return response


def _without_bulk(record):
    return {name: value for name, value in record.items() if name not in _BULK}


def _fill(moodle):
    moodle(
        step("enrol", "ivan1", name=["Іван", "Тестенко"], group="МБ-21"),
        step("enrol", "ivan2", name=["Іван", "Тестенко"], group="МБ-21"),
        *(step("enrol", who, name=[who.title(), "Invented"], group="МБ-22") for who in ("drafter", "again", "gone")),
        step("submit", "ivan1", files={"відповіді.txt": RIGHT}),
        step("submit", "ivan2", text="<p>" + HALF.replace("\n", "<br>") + "</p>"),
        step("submit", "drafter", files={"a.txt": RIGHT}, draft=True),
        step("submit", "again", files={"a.txt": HALF}),
        step("grade by hand", "again", grade=2, reopen=True),
        step("grade by hand", "ivan1", grade="", comment="<p>Див. <b>рисунок</b></p>"),
        step("attach", "ivan1", files={"feedback.html": "the teacher's own"}),
        step("suspend", "gone"),
        step("set", table="assign", to={"duedate": 1_700_000_000}),
        step("extend", "ivan1"),
    )


def _read_everything(session):
    (activity,) = graded_courses(session)[0].activities
    require_writable(session, activity)
    seconds_late(session, activity, submissions_to(session, activity))
    for member in members_of(session, activity):
        now = standing_of(session, activity, member.id)
        is_locked(session, activity, member.id)
        for file in (*now.submission.files, *now.feedback.files):
            file.read(session)
    session.upload("a.txt", b"a")


def main():
    replies = {}

    def labelled(label):
        client.open_http = lambda site: httpx.Client(transport=Recorder(replies, label), timeout=60)

    @contextmanager
    def failing(label, **setting):
        labelled(f"{label}: ")
        was = setting and moodle(step("configure", **setting))["was"]
        try:
            with suppress(MoodleError):
                yield
        finally:
            if setting:
                moodle(step("configure", **setting | {"value": None if was is False else was}))

    with live_course() as moodle:
        _fill(moodle)
        site, username = moodle.site, moodle.username()
        labelled("")
        with sign_in(site, username, PASSWORD) as session:
            _read_everything(session)
        with failing("password"):
            sign_in(site, username, "wrong")
        with failing("token"):
            with_token(site, TOKEN)
        with failing("single sign-on", plugin="tool_mobile", name="typeoflogin", value=2):
            sign_in(site, username, "wrong")
        with failing("off", name="enablewebservices", value=0):
            sign_in(site, username, PASSWORD)
        with failing("off", name="enablewebservices", value=0):
            with_token(site, session.token)
        with failing("too large"), client.Client(site, session.token) as other:
            other.upload("large.bin", b"0" * 3 * 2**20)
        with failing("no such file"), client.Client(site, session.token) as other:
            other.download(f"{site}/webservice/pluginfile.php/1/assignsubmission_file/submission_files/1/a.txt", 9999)
    lines = (
        f"{json.dumps(key, ensure_ascii=False)}: {json.dumps(own, ensure_ascii=False)}" for key, own in replies.items()
    )
    text = "{\n" + ",\n".join(lines) + "\n}\n"
    replies_file(moodle.version).write_text(text.replace(site, SITE).replace(session.token, TOKEN), encoding="utf-8")


if __name__ == "__main__":
    main()
