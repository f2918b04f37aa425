"""What the teacher is told about the files that were read. A notice is a record, and is worded only when shown."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from mechbank.inputs.errors import LimitError, MechbankError
from mechbank.language import Language, Text, say
from mechbank.language.teacher import speaking, teacher_language

Detail = str | int | float | Text
_LONGEST_QUOTE = 80
_MOST_NAMED = 6


@dataclass(frozen=True)
class Notice:
    """One cause. Its words are the phrase ``notice_<kind>``, which may use every field and detail by name."""

    kind: str
    place: str = ""
    """The file, and the spot in it."""
    student: str = ""
    """The id of the student whom it concerns, where that is known."""
    task: str = ""
    quantity: str = ""
    read: str = ""
    """What stands at the place."""
    candidates: tuple[str, ...] = ()
    """Whom or what it could mean."""
    details: tuple[tuple[str, Detail], ...] = ()
    is_problem: bool = True
    """False where something was passed over for a good reason: that is listed, but needs nobody's eye."""
    is_dismissed: bool = False
    unmarked: int = 0
    """How many answers were not marked because of it."""
    names_student: bool = False
    """Whether the student's id stands before its words, which were made without knowing it."""
    names_sender: bool = False
    """Whether its words go on to say whose file it is."""
    passed: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """The lines that were passed over, for a second look once it is known which answers are blank."""

    def cause(self, lang: Language | None = None) -> str:
        lang = lang or teacher_language()
        shown = self.candidates[:_MOST_NAMED] + ("…",) * (len(self.candidates) > _MOST_NAMED)
        fields = {"student": self.student, "task": self.task, "quantity": self.quantity, **dict(self.details)}
        candidates = f" {say('notice_or', lang)} ".join(shown)
        with speaking(lang):  # a detail may be a place
            return say(f"notice_{self.kind}", lang, read=self.read[:_LONGEST_QUOTE], candidates=candidates, **fields)

    def text(self, lang: Language | None = None) -> str:
        lang = lang or teacher_language()
        words = self.cause(lang)
        if self.names_student:
            words = f"{self.student}: {words}"
        if self.names_sender:
            words += say("notice_is_of", lang, student=self.student)
        if self.unmarked:
            words += say("notice_unmarked", lang, count=self.unmarked)
        if self.is_dismissed:
            words += say("notice_dismissed", lang)
        with speaking(lang):
            return f"{self.place}: {words}" if self.place else words

    def __str__(self) -> str:
        return self.text()

    def detail(self, name: str) -> str:
        """In the teacher's language."""
        found = dict(self.details)[name]
        return found[teacher_language()] if isinstance(found, Text) else str(found)

    def at(self, place: str) -> Notice:
        return replace(self, place=place)

    @property
    def id(self) -> str:
        """Short, and the same in either language and wherever the files lie: a teacher's decision refers to it."""
        spot = self.place.replace("\\", "/").rpartition("/")[2]
        parts = (self.kind, spot, self.student, self.task, self.quantity, self.read)
        return hashlib.sha256(repr(parts).encode()).hexdigest()[:6]

    def as_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "kind": self.kind,
            "place": self.place,
            "student": self.student,
            "task": self.task,
            "quantity": self.quantity,
            "read": self.read,
            "candidates": list(self.candidates),
            "is_problem": self.is_problem,
            "text": self.text("en"),
        }


def notice(
    kind: str,
    place: str = "",
    *,
    student: str = "",
    task: str = "",
    quantity: str = "",
    read: str = "",
    candidates: Iterable[str] = (),
    **details: Detail,
) -> Notice:
    """Something that the teacher should settle."""
    return Notice(kind, place, student, task, quantity, read, tuple(candidates), tuple(details.items()))


def passed_over(kind: str, place: str = "", **fields: Any) -> Notice:
    """Something that was not used, for a reason that leaves no doubt."""
    return replace(notice(kind, place, **fields), is_problem=False)


class NoticeError(MechbankError):
    """Stops the reading of one row or file. Whoever catches it keeps the notice, and goes on with the rest."""

    def __init__(self, reason: Notice) -> None:
        super().__init__(reason.cause(), reason.place)
        self.notice = reason

    def __reduce__(self) -> tuple[type[NoticeError], tuple[Notice]]:
        return type(self), (self.notice,)


class NoticeLimitError(NoticeError, LimitError):
    """A limit, with its notice."""


def notice_of(error: MechbankError) -> Notice:
    """Any other error says that its place could not be read at all."""
    if isinstance(error, NoticeError):
        return error.notice
    return notice("not_readable", error.place, cause=error.cause)
