"""The students of an activity."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from mechbank.inputs.names import tidy
from mechbank.moodle.courses import Activity, plain_name
from mechbank.moodle.errors import MoodleError, Reason, reading_reply
from mechbank.moodle.session import Session

_STAFF = {"editingteacher", "teacher", "manager"}


@dataclass(frozen=True)
class Member:
    id: int
    """Moodle's id of the user."""
    name: str
    email: str = ""
    """Empty where the site hides it from the teacher, as is the number."""
    number: str = ""
    groups: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.name} ({self.email})" if self.email else self.name


def members_of(session: Session, activity: Activity) -> list[Member]:
    """Those who may hand in work: no teachers, no suspended students, and nobody from whom the activity is hidden."""
    with reading_reply(session.site):
        records = _participants(session, activity, group=0)
        if not records:
            # With separate groups, a teacher may be allowed to see only their own.
            allowed = session.call("core_group_get_activity_allowed_groups", cmid=activity.id)["groups"]
            records = [record for group in allowed for record in _participants(session, activity, group["id"])]
        active = _actively_enrolled(session, activity)
        members = {}
        for record in records:
            roles = {role["shortname"] for role in record.get("roles", ())}
            is_staff = bool(roles & _STAFF) or record["id"] == session.user_id
            if not is_staff and (active is None or record["id"] in active):
                members[record["id"]] = _member(record)
        return list(members.values())


def _participants(session: Session, activity: Activity, group: int) -> Any:
    return session.call(
        "mod_assign_list_participants", assignid=activity.instance, groupid=group, filter="", includeenrolments=False
    )


def _actively_enrolled(session: Session, activity: Activity) -> set[int] | None:
    """The participants include the suspended if the teacher has ever ticked that box in Moodle.

    None for a teacher who may not review enrolments; Moodle shows no suspended students to them.
    """
    options = [{"name": "onlyactive", "value": 1}, {"name": "userfields", "value": "id"}]
    try:
        users = session.call("core_enrol_get_enrolled_users", courseid=activity.course, options=options)
    except MoodleError as error:
        if error.reason is not Reason.REFUSED:
            raise
        return None
    return {user["id"] for user in users}


def _member(record: dict[str, Any]) -> Member:
    groups = tuple(sorted(plain_name(group["name"]) for group in record.get("groups", ())))
    email, number = tidy(record.get("email") or ""), tidy(record.get("idnumber") or "")
    return Member(int(record["id"]), tidy(record["fullname"]), email, number, groups)
