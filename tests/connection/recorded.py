"""A site that answers with what a real Moodle answered, and opens no connection.

What is saved to it shows in its later replies, by the rules that tests/moodle/test_connection.py checks in a real one.
"""

import json
from email import policy
from email.parser import BytesParser
from urllib.parse import parse_qsl

import httpx

from tests.support import DATA

SITE = "https://moodle.example.edu"
TOKEN = "0123456789abcdef0123456789abcdef"
VERSIONS = ("4.4", "5.0")
_STATUS, _UPLOAD = "mod_assign_get_submission_status", "/webservice/upload.php"


def replies_file(version):
    return DATA / "moodle" / f"replies-{version}.json"


def key_of(request, form):
    return " ".join(filter(None, (form.get("wsfunction", request.url.path), form.get("userid"))))


class RecordedSite:
    def __init__(self, version):
        self.replies = json.loads(replies_file(version).read_text(encoding="utf-8"))
        self.users = {own["email"].partition("@")[0]: own["id"] for own in self.reply("mod_assign_list_participants")}
        self.requests, self.saves, self.drafts = [], [], [None]
        self.trouble = ""
        """The label of the replies that were recorded with something wrong."""
        self.after = lambda key: None
        """Called when a request has had its effect, and before its reply."""
        self.stores_grades = True
        self._blank_feedback = json.dumps(self.status("ivan1")["feedback"])

    def reply(self, key):
        return self.replies[key]["json"]

    @property
    def activity(self):
        return self.reply("mod_assign_get_assignments")["courses"][0]["assignments"][0]

    def status(self, who):
        return self.reply(f"{_STATUS} {self.users[who]}")

    def grade(self, who):
        record = self.status(who).get("feedback", {}).get("grade", {})
        return float(record.get("grade") or -1)

    def files(self, who):
        listed = _plugin(self.status(who)["feedback"], "file")["fileareas"][0]["files"]
        return {file["filename"]: self._content(self.replies[httpx.URL(file["fileurl"]).path]) for file in listed}

    def comment(self, who):
        return _plugin(self.status(who)["feedback"], "comments")["editorfields"][0]["text"]

    def hand_in(self, who, files, **changes):
        """Put other files in a recorded submission. Returns their records."""
        submissions = self.reply("mod_assign_get_submissions")["assignments"][0]["submissions"]
        (listed,) = (own for own in submissions if own["userid"] == self.users[who])
        records = [self._stored(name, data.encode()) | changes for name, data in files.items()]
        for submission in (listed, self.status(who)["lastattempt"]["submission"]):
            _plugin(submission, "file")["fileareas"][0]["files"] = records
        return records

    def __call__(self, request):
        self.requests.append(request)
        form = dict(parse_qsl(request.read().decode(errors="replace"), keep_blank_values=True))
        key = key_of(request, form)
        if troubled := self.replies.get(f"{self.trouble}: {key}"):
            reply = troubled
        elif key == _UPLOAD:
            reply = self._upload(request)
        elif key.startswith("mod_assign_save_grade"):
            reply = self._save(form)
        else:
            reply = self.replies[key]
        self.after(key)
        headers = httpx.Headers(reply.get("headers"), encoding="utf-8")
        return httpx.Response(reply["status"], headers=headers, content=self._content(reply))

    def _content(self, reply):
        if "json" in reply:
            return json.dumps(reply["json"]).encode()
        return reply["bytes"] if "bytes" in reply else reply["text"].encode()

    def _stored(self, name, data):
        path = f"/webservice/pluginfile.php/{len(self.replies)}/file"
        self.replies[path] = {"status": 200, "bytes": data, "headers": {"content-disposition": "attachment"}}
        return {"filename": name, "filepath": "/", "filesize": len(data), "timemodified": 1, "fileurl": SITE + path}

    def _upload(self, request):
        head = f"Content-Type: {request.headers['content-type']}\r\n\r\n".encode()
        message = BytesParser(policy=policy.HTTP).parsebytes(head + request.content)
        parts = {part.get_param("name", header="content-disposition"): part for part in message.iter_parts()}
        if not (draft := int(parts["itemid"].get_content())):
            draft = len(self.drafts)
            self.drafts.append([])
        self.drafts[draft].append(self._stored(parts["file"].get_filename(), parts["file"].get_payload(decode=True)))
        return {"status": 200, "json": [self.reply(_UPLOAD)[0] | {"itemid": draft}]}

    def _save(self, form):
        self.saves.append(form)
        status = self.reply(f"{_STATUS} {form['userid']}")
        if not status.get("feedback", {}).get("grade"):
            status["feedback"] = json.loads(self._blank_feedback)
            status["feedback"]["grade"]["attemptnumber"] = int(form["attemptnumber"])
            _plugin(status["feedback"], "file")["fileareas"][0]["files"] = []
        feedback = status["feedback"]
        if self.stores_grades:
            feedback["grade"]["grade"] = f"{float(form['grade']):.5f}"
        comment = form.get("plugindata[assignfeedbackcomments_editor][text]", "")
        _plugin(feedback, "comments")["editorfields"][0]["text"] = comment
        if draft := form.get("plugindata[files_filemanager]"):
            _plugin(feedback, "file")["fileareas"][0]["files"] = self.drafts[int(draft)]
        return {"status": 200, "json": None}


def _plugin(record, kind):
    return next(plugin for plugin in record["plugins"] if plugin["type"] == kind)
