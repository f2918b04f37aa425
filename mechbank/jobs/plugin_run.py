"""A pytest run whose tests are a class's answers, or the checks of a teacher's own files."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import pytest

from mechbank.bank.imported.formats import imported_files
from mechbank.exporters.columns import aligned
from mechbank.exporters.mark_tables import score_text
from mechbank.generators.assignment_file import FILE_NAME
from mechbank.grading.marks import AnswerMark, StudentMarks, TaskMarks, Verdict
from mechbank.grading.policy import FILE_NAMES
from mechbank.grading.results import Results
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.rounding import half_up
from mechbank.jobs.check import check
from mechbank.jobs.grade import grade
from mechbank.jobs.trial import DRAWN
from mechbank.language import Language
from mechbank.solvers.steps import Step
from mechbank.solvers.tolerance import AcceptedRange
from mechbank.variants.catalogue import YAML_SUFFIXES, find_tasks, yaml_files


class Group(pytest.Collector):
    def __init__(self, *, members: Callable[[Group], Iterable[Group | Case]], **settings: Any) -> None:
        super().__init__(**settings)
        self.members = members

    def collect(self) -> Iterable[Group | Case]:
        return self.members(self)


class Case(pytest.Item):
    def __init__(self, *, failure: Callable[[], str], **settings: Any) -> None:
        super().__init__(**settings)
        self.failure = failure

    def runtest(self) -> None:
        if message := self.failure():
            pytest.fail(message, pytrace=False)

    def reportinfo(self) -> tuple[Path, None, str]:
        return self.path, None, self.nodeid.replace("::", " ")


class PluginRun:
    """The hooks that are live only when an option asks for them."""

    def __init__(self, config: pytest.Config) -> None:
        self.config, self.option = config, config.option
        self.folder, self.arguments = self.option.mechbank, list(self.option.file_or_dir)
        self.to_check = list(self.option.mechbank_check)
        self.selected: set[str] | None = None
        if self.option.mechbank_count is not None and self.option.mechbank_count < 1:
            raise pytest.UsageError("--mechbank-count must be at least 1")
        if self.folder is not None and not self.arguments:
            place = Path(self.folder)
            if (place / FILE_NAME).exists() or not (place.is_dir() or place.suffix.lower() in YAML_SUFFIXES):
                raise pytest.UsageError("name the answers too: pytest --mechbank DIR SUBMISSION...")
            self.to_check, self.folder = [self.folder, *self.to_check], None

    @cached_property
    def results(self) -> Results:
        try:
            return grade(self.folder, self.arguments, policy=self.option.mechbank_policy)
        except MechbankError as error:
            raise pytest.UsageError(str(error)) from None

    def pytest_collection(self, session: pytest.Session) -> bool | None:
        if self.config.pluginmanager.has_plugin("dsession"):
            return None  # under pytest-xdist the workers collect
        session.perform_collect([] if self.folder is not None else self.arguments)
        return True

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, session: pytest.Session, items: list[pytest.Item]) -> None:
        for group in self._groups(session):
            items += session.genitems(group)

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        self.selected = {item.listchain()[1].name for item in session.items}

    def _groups(self, session: pytest.Session) -> Iterator[Group]:
        def group(name: str, members: Callable[[Group], Iterable[Group | Case]]) -> Group:
            return Group.from_parent(session, name=name, nodeid=name, path=session.path / name, members=members)

        if self.to_check:
            yield group("check", partial(self._checks, _places(self.to_check)))
        if self.folder is None:
            return
        if self.results.problems:
            yield group("problems", partial(_problems, self.results.problems))
        for marks in self.results.students:
            student = marks.homework.student
            own = group(student.id, partial(self._tasks, marks))
            own.extra_keyword_matches.update(word for word in (student.name, student.group) if word)
            yield own

    def _checks(self, places: Sequence[str | Path], parent: Group) -> Iterator[Case]:
        for place in places:
            failure = partial(_check_failure, place, self.option.mechbank_count or DRAWN)
            yield Case.from_parent(parent, name=Path(place).as_posix(), failure=failure)

    def _tasks(self, marks: StudentMarks, parent: Group) -> Iterator[Group]:
        for task in marks.tasks:
            yield Group.from_parent(parent, name=task.task, members=partial(self._answers, marks, task))

    def _answers(self, marks: StudentMarks, task: TaskMarks, parent: Group) -> Iterator[Case]:
        for answer in task.answers(marks.sheet):
            passes = answer.verdict == Verdict.RIGHT or (answer.verdict == Verdict.CARRIED and marks.policy.carried)
            failure = str if passes else partial(_failure, answer, self.results.lang, self.option.mechbank_key)
            case = Case.from_parent(parent, name=answer.step.name, failure=failure)
            case.extra_keyword_matches.add(str(answer.verdict))
            case.user_properties += [
                ("verdict", str(answer.verdict)),
                ("points", answer.points),
                ("max_points", answer.max_points),
            ]
            yield case

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if self.folder is None or self.option.collectonly:
            return
        every = self.results.students
        shown = [marks for marks in every if self.selected is None or marks.homework.student.id in self.selected]
        if not shown:
            return
        terminalreporter.section("mechbank scores")
        terminalreporter.line(
            aligned([("Student", "Name", "Score", "%", "Grade"), *map(_score, shown)], right=[2, 3, 4])
        )
        for marks in shown:
            for flag in marks.flags:
                terminalreporter.line(f"{marks.homework.student.id}: {flag}")


def _score(marks: StudentMarks) -> tuple[str, ...]:
    student, score = marks.homework.student, score_text(marks.score, marks.max_score)
    return student.id, student.name, score, f"{marks.percent:.1f}", str(marks.grade).removesuffix(".0")


def _problems(problems: Sequence[str], parent: Group) -> Iterator[Case]:
    for number, problem in enumerate(problems, start=1):
        yield Case.from_parent(parent, name=str(number), failure=partial(str, problem))


def _places(names: Iterable[str]) -> list[str | Path]:
    places: list[str | Path] = []
    for name in names:
        if (path := Path(name)).is_file():
            places.append(path)
        elif path.is_dir():
            files = imported_files(path) + [file for file in yaml_files(path) if file.name not in FILE_NAMES]
            if not files:
                raise pytest.UsageError(f"{name}: this folder holds no task or question files (.yaml)")
            places += files
        else:
            try:
                places += [task.id for task in find_tasks([name])]
            except MechbankError as error:
                raise pytest.UsageError(str(error)) from None
    return list(dict.fromkeys(places))


def _check_failure(place: str | Path, count: int) -> str:
    try:
        return "\n".join(check([place], count=count).warnings)
    except MechbankError as error:
        return str(error)


def _failure(mark: AnswerMark, lang: Language, shows_key: bool) -> str:
    typed = f" '{mark.answer.typed}'" if mark.answer else ""
    lines = [f"{mark.verdict}{typed}: {mark.hint[lang]}"]
    if mark.answer:
        lines.append(f"from {mark.answer.place}" + (f": {mark.answer.trouble}" if mark.answer.trouble else ""))
    if shows_key:
        lines += [mark.reason, f"key: {_range(mark.step, mark.expected)}"]
        if mark.followed:
            lines.append(f"from the student's own values: {_range(mark.step, mark.followed)}")
    return "\n".join(lines)


def _range(step: Step, band: AcceptedRange) -> str:
    if rows := step.named_rows:
        return rows.label(band.value * step.unit.scale)
    key, low, high = (f"{half_up(end, 5):.5g}" for end in band)
    value = f"{key} {step.unit.shown('en')}".strip()
    return value if band.low == band.high else f"{value}, accepted from {low} to {high}"
