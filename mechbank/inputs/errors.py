"""The one exception that bad input raises."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from mechbank.inputs.lookalikes import lookalike_hint
from mechbank.language.teacher import tr


class MechbankError(Exception):
    """Something the user can mend. `place` names the file and the spot in it, where they are known."""

    def __init__(self, cause: str, place: str = "") -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.place = place


class LimitError(MechbankError):
    """The input is larger than anything real, so no other way of reading it is tried."""


@contextmanager
def located(place: str) -> Iterator[None]:
    """Give a place to errors raised by code that does not know where its input came from."""
    try:
        yield
    except MechbankError as error:
        if error.place:
            raise
        raise MechbankError(error.cause, place) from None


def close_match(typed: str, known: Iterable[str]) -> str | None:
    return next(iter(get_close_matches(typed[:200], known, n=1, cutoff=0.7)), None)


def either(names: Iterable[str]) -> str:
    """``A or B``."""
    return f" {tr('or')} ".join(names)


def both(names: Iterable[str]) -> str:
    """``A and B``."""
    return f" {tr('and')} ".join(names)


def choices_hint(typed: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the likely one, or else all of them."""
    names = list(known)
    if hint := lookalike_hint(typed, names):
        return hint
    if close := close_match(typed, names):
        return tr("did you mean '{name}'?", name=close)
    return tr("expected one of: {names}", names=", ".join(names)) if names else tr("none is defined")
