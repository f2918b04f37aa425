"""One student's sheet as it would be issued, before anything is written."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from mechbank.bank.catalogue import MAIN_BANK
from mechbank.exporters.handouts import sheet
from mechbank.exporters.pdf import pdf
from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import read_assignment
from mechbank.generators.invented import invented_class
from mechbank.generators.issuing import variants_for
from mechbank.generators.seeding import fresh_seed
from mechbank.generators.selftest import draw_test
from mechbank.inputs.names import person_key
from mechbank.inputs.students import Student
from mechbank.jobs.questions import chosen_bank
from mechbank.jobs.sound_tasks import sound_tasks, tasks_to_issue
from mechbank.jobs.stages import same_variants, stage_after
from mechbank.language import Language, say
from mechbank.variants.labs import labs_as_issued
from mechbank.variants.narrowing import narrowed_tasks


def sample_sheet(
    student: Student | None,
    tasks: Sequence[str | Path],
    *,
    from_table: bool,
    lang: Language,
    only: Sequence[str],
    simulate_readings: bool,
    selftest: int,
    topics: Sequence[str],
    question_files: Sequence[Path],
    bank: str | None = None,
    after: Path | None = None,
) -> bytes:
    """A PDF. The options are those of `issue`, which draws its variants anew unless it follows an earlier stage."""
    if after:
        student = student or read_assignment(after).homework[0].student
        # The stage has no folder yet. Any will do to find the earlier one from.
        assignment = stage_after(after, tasks_to_issue(tasks, after), only, after, lang)
        (variants,) = same_variants(assignment, after, [student])
    else:
        student = student or invented_class(1)[0]
        wanted = labs_as_issued(narrowed_tasks(sound_tasks(tasks), only), simulate_readings)
        assignment = Assignment(tuple(wanted), (), lang, fresh_seed(), from_table)
        (variants,), _ = variants_for(assignment, [student])
    test = []
    if selftest:
        questions = chosen_bank(question_files, topics, bank or MAIN_BANK)
        test = draw_test(questions, selftest, assignment.seed, person_key(student.id))
    nobody = Student(name=say("sample_sheet", lang))
    chapter = sheet(Homework(nobody, variants, "").with_selftest(test), lang)
    return pdf(chapter.title, [chapter], lang)
