"""Long work, done one job at a time away from the pages, with its progress and a way to cancel it."""

from __future__ import annotations

import logging
import secrets
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from mechbank.inputs.errors import MechbankError
from mechbank.jobs.report import Progress, Report
from mechbank.language import Language
from mechbank.language.teacher import speaking, teacher_language, tr

Action = Callable[[Progress], Report | None]
_MOST_KEPT = 100


class Cancelled(BaseException):
    """Raised inside a job, where it reports progress. Like Ctrl-C, it passes every handler of errors."""


@dataclass
class Work:
    title: str
    then: str
    """The page to go on to."""
    back: str
    """The page to return to, if it fails or is cancelled."""
    makes: Path | None = None
    """Once this file is there, the work is not to be started afresh, even if the rest of it fails."""
    id: str = field(default_factory=lambda: secrets.token_hex(4))
    status: Literal["running", "done", "failed", "cancelled"] = "running"
    step: tuple[str, int, int] = ("", 0, 1)
    report: Report = field(default_factory=Report)
    error: str = ""
    cancelling: threading.Event = field(default_factory=threading.Event)
    ended: threading.Event = field(default_factory=threading.Event)

    def progress(self, doing: str, done: int, total: int) -> None:
        if self.cancelling.is_set():
            raise Cancelled
        self.step = doing, done, total


class Worker:
    def __init__(self) -> None:
        self.works: dict[str, Work] = {}
        self._pool = ThreadPoolExecutor(1)

    def start(self, work: Work, action: Action) -> Work:
        """A second click on the same button finds the work that the first one started."""
        for other in self.running():
            if (other.title, other.back) == (work.title, work.back) and not other.cancelling.is_set():
                return other
        self.works = dict(list(self.works.items())[-_MOST_KEPT:]) | {work.id: work}
        self._pool.submit(_run, work, action, teacher_language())
        return work

    def running(self) -> list[Work]:
        return [work for work in self.works.values() if work.status == "running"]

    def stop(self) -> None:
        for work in self.running():
            work.cancelling.set()
        self._pool.shutdown()


def _run(work: Work, action: Action, lang: Language) -> None:
    with speaking(lang):
        try:
            work.progress("", 0, 1)
            work.report = action(work.progress) or Report()
            work.status = "done"
        except Cancelled:
            work.status = "cancelled"
        except Exception as error:
            work.error = explained(error)
            work.status = "failed"
        finally:
            work.ended.set()


def explained(error: Exception) -> str:
    if isinstance(error, MechbankError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error)
    logging.getLogger(__name__).exception("A fault in mechbank")
    return tr(
        "This is a fault in mechbank, and none of your files was changed by it. The window that started the app has "
        "the details to report: {error}",
        error=f"{type(error).__name__}: {error}",
    )
