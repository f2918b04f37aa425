"""The settings of a ready quiz: its dates, attempts and maximum grade, and whether it is for practice."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime, time

from mechbank.inputs.deadlines import read_deadline, shown_deadline
from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import tr

UNLIMITED = 0
_MOST_ATTEMPTS = 10
"""The most that Moodle's settings form offers. Saving that form would turn a greater number into another."""
_MOST_POINTS = 1000


@dataclass(frozen=True)
class QuizSettings:
    opens: datetime | None = None
    closes: datetime | None = None
    attempts: int = 1
    practice: bool = False
    points: int = 10
    """The quiz's maximum in the gradebook."""

    @property
    def shows_solutions_at_once(self) -> bool:
        """Otherwise they wait for the close, even where no date is set for it yet."""
        return self.practice and self.closes is None


@dataclass(frozen=True)
class QuizOptions:
    """The settings as the teacher gave them. A date with no time zone is in this computer's."""

    opens: str | datetime | None = None
    closes: str | datetime | None = None
    attempts: int | None = None
    practice: bool = False
    points: int | None = None

    @property
    def needs_backup(self) -> bool:
        """Whether any is given that a file of questions cannot carry."""
        return replace(self, practice=False) != QuizOptions()

    def settled(self, earlier: QuizSettings | None = None) -> QuizSettings:
        """What is not given stays as it was `earlier`, or takes its default."""
        settings = earlier or QuizSettings()
        if self.practice and not settings.practice:
            settings = replace(settings, practice=True, attempts=UNLIMITED)
        if self.opens is not None:
            settings = replace(settings, opens=read_deadline(self.opens, "--opens", time(0, 0)))
        if self.closes is not None:
            settings = replace(settings, closes=read_deadline(self.closes, "--closes", time(23, 59)))
        if self.attempts is not None:
            settings = replace(settings, attempts=self.attempts)
        if self.points is not None:
            settings = replace(settings, points=self.points)
        _require_sound(settings)
        return settings


def _require_sound(settings: QuizSettings) -> None:
    if not UNLIMITED <= settings.attempts <= _MOST_ATTEMPTS:
        raise MechbankError(tr("--attempts takes a number from 1 to {most}, or 0 for no limit", most=_MOST_ATTEMPTS))
    if not 1 <= settings.points <= _MOST_POINTS:
        raise MechbankError(tr("--points takes a number from 1 to {most}", most=_MOST_POINTS))
    if settings.opens and settings.closes and settings.closes <= settings.opens:
        opens, closes = shown_deadline(settings.opens), shown_deadline(settings.closes)
        raise MechbankError(
            tr(
                "the quiz must close after it opens, but it opens {opens} and closes {closes}",
                opens=opens,
                closes=closes,
            )
        )
