"""What one grading of an assignment can lend to the next, so that a single decision is marked at once."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from pathlib import Path

import numpy as np

from mechbank.generators.assignment import Assignment
from mechbank.generators.assignment_file import FILE_NAME, read_assignment
from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.rules import judge
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.layouts import Found
from mechbank.grading.submissions.uploads import read_upload
from mechbank.inputs.archives import Upload, outer_file
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.report import Progress, silent
from mechbank.language.teacher import tr
from mechbank.solvers.steps import Chain

FileState = tuple[int, int, int]
"""When a file was last written, its size, and its number on the disk."""


def state_of(path: Path | None) -> FileState | None:
    """Differs whenever the file has been written again."""
    if path is None or not path.is_file():
        return None
    found = path.stat()
    return found.st_mtime_ns, found.st_size, found.st_ino


class GradingMemory:
    """For one assignment and one language. Each part is used again only if all that it came from is unchanged."""

    def __init__(self) -> None:
        self.progress: Progress = silent
        self._assignment: tuple[Hashable, Assignment] | None = None
        self._found: dict[str, tuple[Hashable, list[Found] | MechbankError]] = {}
        self._judged: dict[Chain, tuple[Hashable, VerdictTable]] = {}

    def assignment(self, home: Path) -> Assignment:
        state = state_of(home / FILE_NAME)
        if self._assignment is None or self._assignment[0] != state:
            self.progress(tr("Opening the assignment"), 0, 1)
            self._assignment = state, read_assignment(home)
            self._found, self._judged = {}, {}
        return self._assignment[1]

    def read_upload(self, upload: Upload, codes: Codes) -> Iterator[Found]:
        state = state_of(outer_file(upload.place))
        if upload.place not in self._found or self._found[upload.place][0] != state:
            self.progress(tr("Reading the files"), 0, 1)
            try:
                self._found[upload.place] = state, list(read_upload(upload, codes))
            except MechbankError as error:
                self._found[upload.place] = state, error
        found = self._found[upload.place][1]
        if isinstance(found, MechbankError):
            raise found.with_traceback(None)
        return iter(found)

    def judge(self, tables: Sequence[AnswerTable]) -> list[VerdictTable]:
        return list(map(self._verdicts, tables))

    def _verdicts(self, answers: AnswerTable) -> VerdictTable:
        arrays = (answers.typed, answers.kinds, *answers.givens.values())
        state = answers.tolerance, *(np.asarray(array).tobytes() for array in arrays)
        chain = answers.plan.chain
        if chain not in self._judged or self._judged[chain][0] != state:
            self.progress(tr("Marking"), 0, 1)
            self._judged[chain] = state, judge(answers)
        # A copy, because flags and the teacher's rulings are written into it.
        return self._judged[chain][1].rows(np.arange(len(answers.typed)))
