"""An assignment that the teacher is working on. Its marks always follow what is in its folder now."""

from __future__ import annotations

import os
import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from mechbank.generators.assignment import Assignment
from mechbank.generators.assignment_file import FILE_NAME
from mechbank.grading import decisions, policy
from mechbank.grading.results import Results
from mechbank.grading.worksheet_grades import Allowed
from mechbank.jobs import stage_answers
from mechbank.jobs.attention import Item, items_in
from mechbank.jobs.decide import Decider
from mechbank.jobs.grade import grade_homework
from mechbank.jobs.grading_memory import FileState, GradingMemory, state_of
from mechbank.jobs.inbox import work_folders
from mechbank.jobs.report import Progress, silent
from mechbank.moodle import link


class OpenAssignment:
    """It may be shared between threads, and speaks the language in which it was first used."""

    def __init__(self, home: Path) -> None:
        self.home = home
        self._memory = GradingMemory()
        self._turn = threading.RLock()
        self._marked: tuple[Hashable, Hashable, Results] | None = None
        """The two halves of `version`, and the results that they gave."""
        self._items: tuple[Results, list[Item]] | None = None
        self._decider: Decider | None = None

    def is_quick(self) -> bool:
        """Whether `results` has no file to read, and so takes only a moment."""
        return self._marked is not None and self._marked[0] == self._state_of_files()

    def assignment(self) -> Assignment:
        with self._turn:
            return self._memory.assignment(self.home)

    def results(self, progress: Progress = silent) -> Results:
        with self._turn:
            with self._reporting(progress):
                files, records = self.version()
            if self._marked is None or self._marked[:2] != (files, records):
                self._marked = files, records, self.results_with(Allowed(), progress)
            return self._marked[2]

    def results_with(self, allowed: Allowed, progress: Progress = silent) -> Results:
        """For handing back, where the teacher lets more grades through to Moodle."""
        with self._turn, self._reporting(progress):
            results = grade_homework(self.home, work_folders(self.home), allowed, self._memory)
        return replace(results, name=self.home.name)

    @contextmanager
    def _reporting(self, progress: Progress) -> Iterator[None]:
        self._memory.progress = progress
        try:
            yield
        finally:
            self._memory.progress = silent

    def items(self) -> list[Item]:
        with self._turn:
            results = self.results()
            if self._items is None or self._items[0] is not results:
                self._items = results, items_in(results, decisions.read_decisions(self.home))
            return self._items[1]

    def waiting(self) -> int | None:
        """How many items need the teacher's eye, if that is known without marking."""
        return len(self.items()) if self.is_quick() else None

    def decider(self) -> Decider:
        assignment = self.assignment()
        if self._decider is None or self._decider.homework is not assignment.homework:
            self._decider = Decider(self.home, assignment)
        return self._decider

    def version(self) -> tuple[Hashable, Hashable]:
        """Changes whenever the marks may have: with the files, or with the records that are laid on the sheets."""
        return self._state_of_files(), self._state_of_records()

    def has_changed_since(self, written: Path) -> bool:
        """Whether anything that the marks come from is newer than this file."""
        states = [state for _, state in self._state_of_files()] + list(self._state_of_records())
        times = [state[0] for state in states if state]
        times += [folder.stat().st_mtime_ns for folder in work_folders(self.home)]  # a file may have been taken out
        return written.exists() and max(times) > written.stat().st_mtime_ns

    def _state_of_records(self) -> tuple[FileState | None, ...]:
        """The teacher's decisions, and the answers to the earlier stages."""
        earlier = [self.home / place / stage_answers.FILE_NAME for place in self.assignment().after]
        return tuple(map(state_of, (self.home / decisions.FILE_NAME, *earlier)))

    def _state_of_files(self) -> frozenset[tuple[str, FileState | None]]:
        states = [(name, state_of(self.home / name)) for name in (FILE_NAME, link.FILE_NAME, *policy.FILE_NAMES)]
        for folder in work_folders(self.home):
            states += _states_in(str(folder))
        return frozenset(states)


def _states_in(folder: str) -> Iterator[tuple[str, FileState]]:
    """Every page asks this of the whole class's files, and pathlib takes ten times as long."""
    # A file that is moved away meanwhile changes the state all the same.
    with suppress(FileNotFoundError), os.scandir(folder) as entries:
        for entry in entries:
            found = entry.stat(follow_symlinks=False)
            yield entry.path, (found.st_mtime_ns, found.st_size, found.st_ino)
            if entry.is_dir(follow_symlinks=False):
                yield from _states_in(entry.path)
