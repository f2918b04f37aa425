"""Dates as Moodle and online surveys print them, in English or Ukrainian."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

_MONTHS = (
    *("jan січ", "feb лют", "mar бер", "apr кві", "may тра", "jun чер"),
    *("jul лип", "aug сер", "sep вер", "oct жов", "nov лис", "dec гру"),
)
_MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS, start=1) for name in names.split()}
_TIMESTAMP = re.compile(
    r"(?i)(?P<first>[0-9]{1,4})(?P<mark>[-./])(?P<second>[0-9]{1,2})(?P=mark)(?P<third>[0-9]{1,4})"
    r"(?:[T, ]+(?P<hour>[0-9]{1,2}):(?P<min>[0-9]{2})(?::(?P<s>[0-9]{2}))?"
    r"\s*(?P<half>[ap]\.?m\.?|[дп]п)?\s*(?:(?:GMT|UTC)(?P<zone>[-+][0-9]{1,2}))?)?"
)
_SERIAL = re.compile(r"[0-9]{5}(?:[.,][0-9]+)?")
_SERIAL_ZERO = datetime(1899, 12, 30)
"""A spreadsheet counts days from here, and shows that count in a cell that has lost its format."""


def read_moment(text: str) -> tuple[int, ...]:
    """Year, month, day, hour and minute; or nothing, where the text is no such date."""
    clock = re.search(r"(?i)([0-9]{1,2}):([0-9]{2})(?::[0-9]{2})?\s*([ap]m)?", text)
    if iso := re.match(r"([0-9]{4})-([0-9]{2})-([0-9]{2})", text):
        date = tuple(map(int, iso.groups()))
    else:
        words = re.findall(r"[^\W\d_]{3,}", text.casefold())[::-1]  # середа, a weekday, starts as серпень does
        month = next((_MONTH_NUMBERS[word[:3]] for word in words if word[:3] in _MONTH_NUMBERS), None)
        year, day = re.search(r"\b[0-9]{4}\b", text), re.search(r"(?<![:\d])[0-9]{1,2}(?![:\d])", text)
        date = (int(year[0]), month, int(day[0])) if year and month and day else ()
    if not date or not clock:
        return ()
    # The Ukrainian pack prints a 24-hour clock with AM and PM after it.
    hour = int(clock[1]) % 12 + 12 * (clock[3].lower() == "pm") if clock[3] else int(clock[1])
    return (*date, hour, int(clock[2]))


def read_timestamp(text: str, day_first: bool) -> datetime | None:
    """A survey's timestamp. `day_first` settles 1/12/2026; with full stops the day always comes first."""
    if _SERIAL.fullmatch(text):
        return _SERIAL_ZERO + timedelta(days=float(text.replace(",", ".")))
    if not (found := _TIMESTAMP.match(text)):
        moment = read_moment(text)
        return _moment(*moment) if moment else None
    first, second, third = int(found["first"]), int(found["second"]), int(found["third"])
    if len(found["first"]) == 4:
        year, month, day = first, second, third
    elif day_first or found["mark"] == ".":
        year, month, day = third, second, first
    else:
        year, month, day = third, first, second
    hour = int(found["hour"] or 0)
    if half := (found["half"] or "").lower():
        hour = hour % 12 + (12 if half[0] in "pп" else 0)
    local = _moment(year + 2000 if year < 100 else year, month, day, hour, int(found["min"] or 0), int(found["s"] or 0))
    return local and local - timedelta(hours=int(found["zone"] or 0))


def _moment(year: int, month: int, day: int, hour: int, minute: int, second: int = 0) -> datetime | None:
    try:
        return datetime(year, month, day, hour, minute, second) if 1900 < year < 3000 else None
    except ValueError:
        return None
