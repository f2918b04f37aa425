"""A quiz's own folder in a backup: its settings, its slots, its column in the gradebook, and who sees it."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from datetime import datetime
from statistics import median_high
from typing import NamedTuple

from mechbank.exporters.moodle.backup.question_bank import QuestionBank, StoredCategory
from mechbank.exporters.moodle.backup.quizzes import Owner, ReadyQuiz
from mechbank.exporters.moodle.backup.tree import HTML, VERSION, WRITTEN, Element, Ids, QuizIds, add, fill, root
from mechbank.exporters.moodle.questions import short_name
from mechbank.generators.quiz_settings import QuizSettings
from mechbank.inputs.names import tidy

SECTION_NUMBER = 0
"""The top of the course, which is the one section that is always there and never hidden."""

# A review option is a sum of the times at which a student sees the thing.
_DURING, _JUST_AFTER, _WHILE_OPEN, _AFTER_CLOSE = 0x10000, 0x1000, 0x100, 0x10
_ALWAYS = _DURING | _JUST_AFTER | _WHILE_OPEN | _AFTER_CLOSE
_CHOICES_ON_A_PAGE = 5
_HIGHEST_GRADE = 1


class _Slot(NamedTuple):
    marks: int
    is_multichoice: bool
    category: int
    entry: int | None
    """None where the question is drawn from the category."""


def activity_files(quiz: ReadyQuiz, quiz_ids: QuizIds, bank: QuestionBank) -> dict[str, Element]:
    """By file name. The quiz's questions go into `bank`."""
    top, categories = bank.add_quiz(quiz, quiz_ids)
    return {
        "module.xml": _module(quiz, quiz_ids, bank.ids),
        "quiz.xml": _quiz(quiz, list(_slots(quiz, categories)), quiz_ids, bank.ids),
        "grades.xml": _grades(quiz, bank.ids),
        "inforef.xml": _references([top, *(category.id for category in categories)]),
        "roles.xml": root("roles"),
    }


def name_of(quiz: ReadyQuiz) -> str:
    return short_name(tidy(quiz.name))


def _module(quiz: ReadyQuiz, quiz_ids: QuizIds, ids: Ids) -> Element:
    module = root("module", id=quiz_ids.module, version=VERSION)
    fill(module, modulename="quiz", sectionid=ids.section, sectionnumber=SECTION_NUMBER, idnumber="", added=WRITTEN)
    fill(module, visible=True, visibleold=True, groupingid=0, completionexpected=0)
    fill(module, availability=_only_for(quiz.owner) if quiz.owner else None)
    # Under Ukrainian both 12,5 and 12.5 are read rightly. English reads only the point, so forcing it gains nothing.
    fill(module, lang="uk" if quiz.lang == "uk" else None)
    return module


def _only_for(owner: Owner) -> str:
    """Moodle compares letter for letter, and a class list may have capitals that the profile lacks."""
    spellings = dict.fromkeys([owner.value, owner.value.lower()])
    conditions = [{"type": "profile", "sf": owner.field, "op": "isequalto", "v": value} for value in spellings]
    return json.dumps({"op": "|", "c": conditions, "show": False})


def _slots(quiz: ReadyQuiz, categories: Sequence[StoredCategory]) -> Iterator[_Slot]:
    for part, (category, questions) in zip(quiz.parts, categories, strict=True):
        if part.is_random:
            # An answer is worth a mark. Schemes differ in their number of answers, and a slot has one mark for all.
            usual = median_high(question.marks for question in questions)
            yield _Slot(usual, questions[0].is_multichoice, category, None)
        else:
            yield from (_Slot(each.marks, each.is_multichoice, category, each.entry) for each in questions)


def _pages(slots: Sequence[_Slot]) -> Iterator[int]:
    """A calculation has a page to itself, and short questions share one."""
    page = room = 0
    for slot in slots:
        if not (slot.is_multichoice and room):
            page += 1
            room = _CHOICES_ON_A_PAGE if slot.is_multichoice else 1
        room -= 1
        yield page


def _quiz(quiz: ReadyQuiz, slots: Sequence[_Slot], quiz_ids: QuizIds, ids: Ids) -> Element:
    settings = quiz.settings
    activity = root("activity", id=quiz_ids.quiz, moduleid=quiz_ids.module, modulename="quiz")
    activity.set("contextid", str(quiz_ids.context))
    element = add(activity, "quiz", quiz_ids.quiz, name=name_of(quiz), intro="", introformat=HTML)
    fill(element, timeopen=_timestamp(settings.opens), timeclose=_timestamp(settings.closes))
    fill(element, overduehandling="autosubmit", attempts_number=settings.attempts, grademethod=_HIGHEST_GRADE)
    fill(element, preferredbehaviour="interactive" if settings.practice else "deferredfeedback")
    fill(element, **_review_options(settings))
    fill(element, sumgrades=sum(slot.marks for slot in slots), grade=settings.points)
    fill(element, decimalpoints=2, questiondecimalpoints=-1, questionsperpage=1, navmethod="free")
    fill(element, shuffleanswers=True, browsersecurity="-", timecreated=WRITTEN, timemodified=WRITTEN)
    instances = add(element, "question_instances")
    for number, (slot, page) in enumerate(zip(slots, _pages(slots), strict=True), start=1):
        instance = add(instances, "question_instance", ids.new(), slot=number, page=page, maxmark=slot.marks)
        reference = add(instance, "question_set_reference" if slot.entry is None else "question_reference", ids.new())
        fill(reference, usingcontextid=quiz_ids.context, component="mod_quiz", questionarea="slot")
        if slot.entry is None:
            condition = {"questioncategoryid": slot.category, "includingsubcategories": 0}
            fill(reference, questionscontextid=quiz_ids.context, filtercondition=json.dumps(condition))
        else:
            fill(reference, questionbankentryid=slot.entry, version=None)
    add(add(element, "sections"), "section", ids.new(), firstslot=1, heading="", shufflequestions=quiz.is_shuffled)
    return activity


def _timestamp(moment: datetime | None) -> int:
    return int(moment.timestamp()) if moment else 0


def _review_options(settings: QuizSettings) -> dict[str, int]:
    solution = _ALWAYS if settings.shows_solutions_at_once else _AFTER_CLOSE
    # Moodle shows a hint only where it may show specific feedback.
    verdict = _ALWAYS if settings.practice else _AFTER_CLOSE
    return {
        "reviewattempt": _ALWAYS,
        "reviewmaxmarks": _ALWAYS,
        "reviewmarks": _ALWAYS,
        "reviewcorrectness": verdict,
        "reviewspecificfeedback": verdict,
        "reviewgeneralfeedback": solution,
        "reviewrightanswer": solution,
        "reviewoverallfeedback": _AFTER_CLOSE,
    }


def _grades(quiz: ReadyQuiz, ids: Ids) -> Element:
    gradebook = root("activity_gradebook")
    item = add(add(gradebook, "grade_items"), "grade_item", ids.new(), categoryid=None, itemname=name_of(quiz))
    fill(item, itemtype="mod", itemmodule="quiz", itemnumber=0, gradetype=1, grademax=quiz.settings.points, grademin=0)
    fill(item, scaleid=None, outcomeid=None, sortorder=2)
    return gradebook


def _references(categories: Sequence[int]) -> Element:
    """Without these the quiz restores with no complaint, and no attempt can start."""
    references = root("inforef")
    listed = add(references, "question_categoryref")
    for category in categories:
        add(listed, "question_category", id=category)
    return references
