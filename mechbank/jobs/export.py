"""From tasks to files that Moodle imports, with the record of their variants."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path

from mechbank.exporters.moodle.calculated import MOST_ITEMS, calculated_categories
from mechbank.exporters.moodle.files import format_of, save_questions
from mechbank.exporters.moodle.fixed import cloze_categories, numerical_categories
from mechbank.exporters.moodle.hints import with_hints
from mechbank.exporters.moodle.questions import Category
from mechbank.exporters.saving import save, sole_writer
from mechbank.generators.assigning import assign_by_scheme
from mechbank.generators.quiz import FORMS, RECORD_SUFFIX, Form, Quiz, numbered, quiz_bytes
from mechbank.generators.quiz_settings import QuizOptions
from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.files import read_bytes
from mechbank.jobs.moodle_steps import question_bank_steps
from mechbank.jobs.ready_quiz import how_to_practise, is_backup, quiz_of_tasks, require_options_suit_format
from mechbank.jobs.report import Progress, Report, silent
from mechbank.jobs.solve import DEFAULT_SEED, Selection, select
from mechbank.jobs.sound_tasks import require_sound_keys, sound_tasks
from mechbank.language import Language
from mechbank.language.teacher import tr, tr_count, tr_later
from mechbank.processes.second_core import second_core
from mechbank.variants.task import Task, Variant

_USUAL_FORMS: dict[str, Form] = {"mbz": "cloze", "xml": "calculated", "gift": "numerical"}
DEFAULT_COUNTS: dict[Form, int] = {"calculated": 30, "cloze": 30, "numerical": 5}
_BUILDERS = {"calculated": calculated_categories, "cloze": cloze_categories, "numerical": numerical_categories}
_LAYOUT = b"2"
"""Changes with the look of the questions, so that a new export is not imported among an earlier release's."""
_QUIZ_STEPS: dict[Form, str] = {
    "calculated": tr_later(
        "Add > from question bank: pick ONE scheme's category for each task and add ALL its questions. "
        "They are synchronised, so a student gets the same numbers in all of them. Do not add them as random questions."
    ),
    "cloze": tr_later(
        "Add > a random question, one from each task's category. A random question is worth 1 mark until you change it."
    ),
    "numerical": tr_later(
        "Add > from question bank: all the questions of one variant's category. Or Add > a random question "
        "from a task's category with its subcategories: each question states the whole problem."
    ),
}


@second_core(__name__)
def export(
    tasks: Sequence[str | Path],
    output: str | Path,
    *,
    form: Form | None = None,
    variant: str | None = None,
    whole_table: bool = False,
    count: int | None = None,
    seed: str | int = DEFAULT_SEED,
    schemes: int | None = None,
    lang: Language = "uk",
    opens: str | datetime | None = None,
    closes: str | datetime | None = None,
    attempts: int | None = None,
    practice: bool = False,
    points: int | None = None,
    progress: Progress = silent,
) -> Report:
    """Write a ready quiz (.mbz), or questions as Moodle XML or GIFT, by the name of `output`."""
    output = Path(output)
    file_format = "mbz" if is_backup(output) else format_of(output)
    options = QuizOptions(opens, closes, attempts, practice, points)
    require_options_suit_format(output, options)
    settings = options.settled()
    kind = form or _USUAL_FORMS[file_format]
    if kind not in FORMS:
        raise MechbankError(tr("there are no '{kind}' questions; {hint}", kind=kind, hint=choices_hint(kind, FORMS)))
    if file_format == "gift" and kind != "numerical":
        raise MechbankError(
            tr(
                "GIFT has no {kind} questions; write Moodle XML for them (-o {name}), or use --as numerical",
                kind=kind,
                name=output.with_suffix(".xml").name,
            )
        )
    if file_format == "mbz" and kind == "numerical":
        raise MechbankError(
            tr("a ready quiz holds cloze or calculated questions; write numerical ones as .xml or .gift")
        )
    selection = Selection(variant, whole_table, count, str(seed))
    if variant is None and not whole_table and count is None:
        selection = replace(selection, count=DEFAULT_COUNTS[kind])
    if schemes is not None and (kind != "calculated" or not 1 <= schemes <= (selection.count or 0)):
        raise MechbankError(tr("--schemes takes a number from 1 to that of -n, for drawn calculated questions only"))
    chosen = [_variants(task, selection, kind, schemes) for task in sound_tasks(tasks)]
    require_sound_keys(variant for variants, _ in chosen for variant in variants)

    def by_task() -> Iterator[Iterator[Category]]:
        for done, (variants, _) in enumerate(chosen):
            progress(tr("Questions"), done, len(chosen))
            stamp = _stamp(variants, kind, lang, practice)
            build = partial(numerical_categories, drop_downs=False) if file_format == "gift" else _BUILDERS[kind]
            built = build(variants, f"{variants[0].task.title[lang]} ({kind}, {stamp})", stamp, lang)
            yield (with_hints(category, lang) if practice else category for category in built)

    with sole_writer(output.parent):
        if file_format == "mbz":
            name = "; ".join(variants[0].task.title[lang] for variants, _ in chosen)
            backup = quiz_of_tasks(output, name, [list(own) for own in by_task()], kind, settings, lang)
            files, warnings = [save(output, backup.data)], backup.warnings
        else:
            files, warnings = save_questions(output, (category for own in by_task() for category in own))
        quiz = Quiz(tuple(variant for variants, _ in chosen for variant in variants), kind, lang)
        # quiz.xml and quiz.gift may stand side by side, and each needs its own record.
        stem = output.stem if file_format == "xml" else output.name
        record, recorded = output.with_name(stem + RECORD_SUFFIX), quiz_bytes(quiz)
        replaced = record.is_file() and read_bytes(record) != recorded
        save(record, recorded)
    each = (
        tr_count(
            "each of the {count} file (Moodle takes 2 MB at a time)",
            "each of the {count} files (Moodle takes 2 MB at a time)",
            len(files),
        )
        if len(files) > 1
        else output.name
    )
    notes = [
        tr_count(
            "{count} variant as {kind} questions. To build the quiz:",
            "{count} variants as {kind} questions. To build the quiz:",
            len(quiz.variants),
            kind=kind,
        ),
        tr(
            "1. In your course: More > Question bank > Import, {format} format; import {files}, once.",
            format="Moodle XML" if file_format == "xml" else "GIFT",
            files=each,
        ),
        tr("2. Add a Quiz, open Questions, then {steps}", steps=tr(_QUIZ_STEPS[kind])),
        tr(
            "3. Keep {file}: with it 'mechbank grade' marks the quiz's responses again, with follow-through.",
            file=record.name,
        ),
        question_bank_steps(),
    ]
    if file_format == "mbz":
        keep = tr("Keep {record}: with it 'mechbank grade' marks the quiz's Responses again.", record=record.name)
        notes = [*backup.notes, keep]
    elif practice:
        notes.append(how_to_practise())
    if replaced:
        notes.append(
            tr(
                "{file} held another export's variants. If that quiz is in use, "
                "repeat its command with another -o to get its record back.",
                file=record.name,
            )
        )
    return Report((*files, record), (*(w for _, own in chosen for w in own), *warnings), tuple(notes))


def _variants(task: Task, selection: Selection, form: Form, schemes: int | None) -> tuple[list[Variant], list[str]]:
    if form == "calculated" and (count := selection.count):
        assigned = assign_by_scheme(task, selection.seed, count, schemes or math.ceil(count / MOST_ITEMS))
        variants = list(assigned.variants.values())
        warning = tr_count(
            "{task} has only {count} different variant, not {wanted}",
            "{task} has only {count} different variants, not {wanted}",
            len(variants),
            task=task.id,
            wanted=count,
        )
        warnings = [warning] if assigned.alike else []
    else:
        variants, warnings = select(task, selection)
    return list({variant.label: variant for variant in map(numbered, variants)}.values()), warnings


def _stamp(variants: Sequence[Variant], form: Form, lang: Language, practice: bool) -> str:
    """Moodle silently reuses a category's old datasets, so different content must get a different category."""
    content = _LAYOUT + quiz_bytes(Quiz(tuple(variants), form, lang)) + (b"with hints" if practice else b"")
    return hashlib.sha256(content).hexdigest()[:8]
