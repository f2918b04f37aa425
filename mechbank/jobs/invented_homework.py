"""An assignment to play with: an invented class whose work has come in, with the usual troubles in it."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from mechbank.exporters.document import Chapter, Heading
from mechbank.exporters.pdf import pdf
from mechbank.exporters.saving import save, staged
from mechbank.generators.assignment import Homework
from mechbank.generators.assignment_file import FILE_NAME, read_assignment
from mechbank.generators.invented import Row, invented_answers, invented_class
from mechbank.inputs.documents.page_pictures import page_png
from mechbank.jobs.inbox import SUBMISSIONS
from mechbank.jobs.issue import issue
from mechbank.jobs.late_students import roster_bytes
from mechbank.jobs.report import Progress, Report
from mechbank.language import Language

_TASKS = ("tdatu/reactions", "tdatu/bar")
_CLASS_SIZE = 12
_WITH_PHOTO, _UNNAMED, _WITH_TYPO = 1, 2, 3
"""The places in the class of those whose work needs the teacher's eye."""


def invented_homework(folder: Path, lang: Language, progress: Progress) -> Report:
    with tempfile.TemporaryDirectory() as scratch:
        roster = Path(scratch, "invented-roster.csv")
        roster.write_bytes(roster_bytes(invented_class(_CLASS_SIZE)))
        issue(roster, _TASKS, folder, seed="demo", lang=lang, progress=progress)
    with staged(folder / SUBMISSIONS, last="") as draft:
        for name, data in _handed_in(read_assignment(folder / FILE_NAME).homework, lang):
            save(draft / name, data)
    return Report()


def _handed_in(homework: Sequence[Homework], lang: Language) -> Iterator[tuple[str, bytes]]:
    answers = list(invented_answers(homework))
    for place, own in enumerate(homework):
        name, rows = own.student.name, [row for row in answers if row[0] == own.student.id]
        if place == _WITH_TYPO:
            student, task, quantity, value, unit = rows[0]
            rows[0] = student, task, quantity, f"{value}..5", unit
        lines = list(_lines(own, rows, lang))
        if place == _WITH_PHOTO:
            page = Chapter("", [Heading([line], 1) for line in (name, *lines)])
            yield f"{name}.png", page_png(pdf(name, [page], lang), name, 0)
        elif place == _UNNAMED:
            first_name = name.split()[-1]
            yield "dz1.txt", "\n".join([f"Студент: {first_name}", *lines]).encode()
        elif rows:
            yield f"{name}.txt", "\n".join(lines).encode()


def _lines(homework: Homework, rows: Sequence[Row], lang: Language) -> Iterator[str]:
    for number, (task, variant) in enumerate(homework.variants.items(), start=1):
        yield f"Задача {number}" if lang == "uk" else f"Task {number}"
        for _, own_task, quantity, value, _ in rows:
            if own_task == task:
                yield f"{quantity} = {value} {variant.chain.quantities[quantity].unit.shown(lang)}"
