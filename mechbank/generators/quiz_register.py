"""``moodle-quizzes.json``: who has a quiz of their own, and its settings, so that late students get the same."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

from mechbank.generators.quiz_settings import QuizOptions, QuizSettings
from mechbank.inputs.errors import MechbankError
from mechbank.variants.records import FORMAT, open_record

STEM = "moodle-quizzes"
REGISTER_NAME = f"{STEM}.json"


@dataclass(frozen=True)
class Register:
    settings: QuizSettings | None = None
    students: frozenset[str] = frozenset()
    """By id."""


def register_bytes(settings: QuizSettings, students: frozenset[str]) -> bytes:
    dates = {name: moment.isoformat() for name in ("opens", "closes") if (moment := getattr(settings, name))}
    record = {"format": FORMAT, **dates, "attempts": settings.attempts, "practice": settings.practice}
    record |= {"points": settings.points, "students": sorted(students)}
    return json.dumps(record, ensure_ascii=False, indent=1).encode() + b"\n"


def read_register(folder: Path) -> Register:
    if not (path := folder / REGISTER_NAME).exists():
        return Register()
    file = open_record(path)
    opens, closes = (file[name].string() if name in file else None for name in ("opens", "closes"))
    attempts, points = int(file["attempts"].number()), int(file["points"].number())
    try:
        settings = QuizOptions(opens, closes, attempts, file["practice"].data is True, points).settled()
    except MechbankError as error:
        file.fail(str(error))
    return Register(settings, frozenset(student.string() for student in file["students"]))
