"""A date and time as a teacher types it: 25.12.2026 18:00."""

from __future__ import annotations

import re
from datetime import date, datetime, time, timedelta, timezone

from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import tr

# No slashes: 1/12/2026 is in December for some teachers and in January for others.
_DATES = (
    r"(?P<day>[0-9]{1,2})\.(?P<month>[0-9]{1,2})\.(?P<year>[0-9]{4}|[0-9]{2})",
    r"(?P<year>[0-9]{4})-(?P<month>[0-9]{1,2})-(?P<day>[0-9]{1,2})",
)
_CLOCK = r"(?P<hour>[0-9]{1,2})[:.](?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2}))?"
_ZONE = r"(?P<utc>Z|UTC|GMT)?(?:(?P<sign>[-+])(?P<hours>[0-9]{1,2})(?::?(?P<minutes>[0-5][0-9]))?)?"
_YEARS = range(2000, 2100)


def is_time_of_day(text: str) -> bool:
    return bool(re.fullmatch(_CLOCK + _ZONE, text, re.IGNORECASE))


def read_deadline(typed: str | datetime, option: str, usual_time: time) -> datetime:
    """With its time zone: this computer's on that day, unless one is given. A date alone means `usual_time`."""
    try:
        moment = typed if isinstance(typed, datetime) else _parsed(" ".join(typed.split()), usual_time)
    except ValueError:
        moment = None
    if moment is None or moment.year not in _YEARS:
        cause = tr("cannot read '{typed}' as a date and time; write it as 25.12.2026 18:00", typed=typed)
        raise MechbankError(cause, option)
    return moment if moment.tzinfo else moment.astimezone()


def shown_deadline(moment: datetime) -> str:
    offset = f"{moment:%z}"
    return f"{moment:%d.%m.%Y %H:%M} (UTC{offset[:3]}:{offset[3:5]})"


def _parsed(text: str, usual_time: time) -> datetime | None:
    readings = (re.fullmatch(rf"{form}(?:(?:T|,? ){_CLOCK} ?{_ZONE})?", text, re.IGNORECASE) for form in _DATES)
    if not (found := next(filter(None, readings), None)):
        return None
    year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
    day = date(year, int(found["month"]), int(found["day"]))
    if not found["hour"]:
        return datetime.combine(day, usual_time)
    clock = int(found["hour"]), int(found["minute"]), int(found["second"] or 0)
    if clock == (24, 0, 0) and year in _YEARS:
        return datetime.combine(day + timedelta(days=1), time(), _zone(found))
    return datetime.combine(day, time(*clock), _zone(found))


def _zone(found: re.Match[str]) -> timezone | None:
    if not (found["utc"] or found["sign"]):
        return None
    offset = timedelta(hours=int(found["hours"] or 0), minutes=int(found["minutes"] or 0))
    return timezone(-offset if found["sign"] == "-" else offset)
