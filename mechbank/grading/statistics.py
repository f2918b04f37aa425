"""What a class found hard. A task counts only for the students who answered some of it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from mechbank.generators.selftest_task import SELFTEST
from mechbank.grading.marks import BLANK, SLIP, VERDICTS, WRONG, MarkTable, StudentMarks, Verdict
from mechbank.grading.topics import topics_of
from mechbank.language import Text
from mechbank.language.teacher import teacher_language

_MISSED = (WRONG, SLIP, BLANK)
"""An answer carried from an earlier mistake is that earlier step's difficulty."""
_FEW_STUDENTS = 3
"""What fewer students missed says little about the class, so it is listed after the rest."""


@dataclass
class TopicTally:
    """The answers on one topic, or to one question of the bank."""

    title: Text = field(default_factory=Text)
    sources: set[str] = field(default_factory=set)
    """The ids of the tasks that ask it, or the question's id."""
    verdicts: Counter[Verdict] = field(default_factory=Counter)
    asked_of: set[str] = field(default_factory=set)
    missed_by: set[str] = field(default_factory=set)

    @property
    def missed(self) -> int:
        return sum(self.verdicts[VERDICTS[code]] for code in _MISSED)

    @property
    def share_missed(self) -> float:
        return self.missed / self.verdicts.total()


@dataclass
class MistakeTally:
    topics: Counter[Text] = field(default_factory=Counter)
    students: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class Difficulties:
    topics: list[TopicTally]
    questions: list[TopicTally]
    """Both hold only what somebody missed, hardest first."""
    mistakes: dict[str, MistakeTally]
    """By the mistake's wording, commonest first."""


@dataclass(frozen=True)
class Spread:
    """Of the marks, in percent."""

    mean: float
    median: float
    least: float
    most: float
    by_tens: list[int]
    """How many students have 0 to 9, 10 to 19, and so on; the last takes in 100."""


def spread_of(students: Sequence[StudentMarks]) -> Spread | None:
    percents = [marks.percent for marks in students]
    if not percents:
        return None
    counts = Counter(min(int(percent // 10), 9) for percent in percents)
    mean, median = round(float(np.mean(percents)), 1), round(float(np.median(percents)), 1)
    return Spread(mean, median, min(percents), max(percents), [counts[ten] for ten in range(10)])


def tally(students: Sequence[StudentMarks]) -> Difficulties:
    tables: dict[MarkTable, dict[int, StudentMarks]] = defaultdict(dict)
    for marks in students:
        for task in marks.tasks:
            tables[task.table][task.row] = marks
    topics: dict[Text, TopicTally] = defaultdict(TopicTally)
    questions: dict[str, TopicTally] = defaultdict(TopicTally)
    mistakes: dict[str, MistakeTally] = defaultdict(MistakeTally)
    for table, owners in tables.items():
        has_tried = (table.verdicts != BLANK).any(axis=1).tolist()
        tried = {row: marks for row, marks in owners.items() if has_tried[row]}
        if table.task == SELFTEST:
            _count_questions(table, tried, questions)
        elif tried:
            variant = next(iter(tried.values())).homework.variants[table.task]
            by_name = topics_of(variant.problem, table.task)
            titles = [by_name[step.name] for step in table.steps]
            _count_topics(table, tried, titles, topics)
            _count_mistakes(table, tried, titles, mistakes)
    commonest = dict(sorted(mistakes.items(), key=lambda item: -len(item[1].students)))
    return Difficulties(_hardest_first(topics.values()), _hardest_first(questions.values()), commonest)


def _count_topics(
    table: MarkTable, owners: dict[int, StudentMarks], titles: Sequence[Text], topics: dict[Text, TopicTally]
) -> None:
    students = [marks.homework.student.id for marks in owners.values()]
    columns: dict[Text, list[int]] = defaultdict(list)
    for column, title in enumerate(titles):
        columns[title].append(column)
    verdicts = table.verdicts[list(owners)]
    for title, own_columns in columns.items():
        topic = topics[title]
        topic.title = title
        topic.sources.add(table.task)
        for student, codes in zip(students, verdicts[:, own_columns].tolist(), strict=True):
            _count(topic, student, codes)


def _count_questions(table: MarkTable, owners: dict[int, StudentMarks], questions: dict[str, TopicTally]) -> None:
    """The same column holds a different question on each student's sheet."""
    for row, marks in owners.items():
        for question, code in zip(marks.homework.selftest, table.verdicts[row].tolist(), strict=True):
            own = questions[question.id]
            own.title = question.text
            own.sources.add(question.id)
            _count(own, marks.homework.student.id, [code])


def _count(topic: TopicTally, student: str, codes: Sequence[int]) -> None:
    topic.asked_of.add(student)
    for code in codes:
        topic.verdicts[VERDICTS[code]] += 1
        if code in _MISSED:
            topic.missed_by.add(student)


def _count_mistakes(
    table: MarkTable, owners: dict[int, StudentMarks], titles: Sequence[Text], mistakes: dict[str, MistakeTally]
) -> None:
    for row, column in np.argwhere(table.verdicts == SLIP).tolist():
        if row in owners:
            remark = table.remarks[table.remark_numbers[row, column]]
            # After the mistake's own words, a reason may go on to the law that this one answer breaks.
            wording = remark.first_reason or remark.reason
            mistake = mistakes[wording[teacher_language()]]
            mistake.topics[titles[column]] += 1
            mistake.students.add(owners[row].homework.student.id)


def _hardest_first(topics: Iterable[TopicTally]) -> list[TopicTally]:
    missed = [topic for topic in topics if topic.missed]
    return sorted(missed, key=lambda topic: (-min(len(topic.missed_by), _FEW_STUDENTS), -topic.share_missed))
