"""What a job reports back."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

Progress = Callable[[str, int, int], None]
"""Called with what is being done, how many are done, and how many there are."""


def silent(doing: str, done: int, total: int) -> None:
    """For callers who want no progress reports."""


@dataclass(frozen=True)
class Report:
    files: tuple[Path, ...] = ()
    warnings: tuple[str, ...] = ()
    """Things that need the teacher's eye."""
    notes: tuple[str, ...] = ()
    """What was done, and what to do next."""

    def __add__(self, later: Report) -> Report:
        return Report(self.files + later.files, self.warnings + later.warnings, self.notes + later.notes)

    def without_notes(self) -> Report:
        """For a page that says in its own words what to do next."""
        return Report(self.files, self.warnings)
