"""What trying a task finds wrong with it."""

from __future__ import annotations

from typing import NamedTuple


class Fault(NamedTuple):
    cause: str
    place: str = ""
    """In the task's file."""
    variant: str = ""
    """The words for the variant that shows it, such as "variant 3"."""
    subject: str = ""
    """The step or field that it is about."""

    def text(self, task: str) -> str:
        """`task` is the task's id or its file. It is left out where the place says all."""
        words = f"{self.place}: {self.cause}" if self.place else self.cause
        where = ", ".join(filter(None, (self.variant, self.subject)))
        return f"{task}, {where}: {words}" if where else words
