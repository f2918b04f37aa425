"""``assignment.json``: all that marking needs, so that it never depends on a seed or on a later edit of a task."""

from __future__ import annotations

from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

from mechbank.generators.assignment import Assignment, Homework
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.roster import Student
from mechbank.language import LANGUAGES
from mechbank.variants.records import open_record, record_bytes, stored_tasks, stored_variants, variant_record

FILE_NAME = "assignment.json"


def assignment_bytes(assignment: Assignment) -> bytes:
    settings = {"lang": assignment.lang, "seed": assignment.seed, "from_table": assignment.from_table}
    return record_bytes(assignment.tasks, settings, "students", map(_homework_record, assignment.homework))


def _homework_record(homework: Homework) -> dict[str, Any]:
    variants = list(map(variant_record, homework.variants.values()))
    return {"student": homework.student.id, **asdict(homework.student), "sheet": homework.sheet, "variants": variants}


def read_assignment(place: Path) -> Assignment:
    """`place` is the assignment's folder, or the file itself."""
    path = place if place.is_file() else place / FILE_NAME
    if not path.exists():
        raise MechbankError(f"there is no {FILE_NAME} here; give the folder that 'mechbank issue' wrote", str(place))
    if path.suffix.lower() != ".json":
        raise MechbankError("this is not an assignment; give the folder that 'mechbank issue' wrote first", str(place))
    file = open_record(path)
    tasks, students = stored_tasks(file), list(file["students"])
    variants, warnings = stored_variants([record for student in students for record in student["variants"]], tasks)
    remaining = iter(variants)
    homework = tuple(
        Homework(
            Student(**{field.name: student.get(field.name, "").string() for field in fields(Student)}),
            {variant.task.id: variant for _, variant in zip(student["variants"], remaining, strict=False)},
            student["sheet"].string(),
        )
        for student in students
    )
    lang = LANGUAGES[LANGUAGES.index(file["lang"].one_of(LANGUAGES))]
    seed, from_table = file["seed"].string(), file["from_table"].data is True
    return Assignment(tuple(tasks.values()), homework, lang, seed, from_table, tuple(warnings))
