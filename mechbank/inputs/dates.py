"""Dates as Moodle prints them, in English or Ukrainian."""

from __future__ import annotations

import re

_MONTHS = (
    *("jan січ", "feb лют", "mar бер", "apr кві", "may тра", "jun чер"),
    *("jul лип", "aug сер", "sep вер", "oct жов", "nov лис", "dec гру"),
)
_MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS, start=1) for name in names.split()}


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
