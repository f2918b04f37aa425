"""Showing the teacher whom a roster gave, and what in it was passed over."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from mechbank.inputs.notices import Notice
from mechbank.inputs.roster import Roster, Student
from mechbank.language import Language, say
from mechbank.language.teacher import teacher_language

_MOST_NAMES = 200
"""In a larger class each group shows only how it starts and ends, which is where a stray row would stand."""
_NAMES_AT_AN_END = 3
_MOST_GROUPS = 40
_MOST_OF_A_KIND = 8


def whom_it_found(roster: Roster, newcomers: Sequence[Student]) -> list[str]:
    lang = teacher_language()
    return [*_groups(newcomers, lang), *_passed_over(roster.notices, lang), *_odd_ones(newcomers, lang)]


def _groups(students: Sequence[Student], lang: Language) -> Iterator[str]:
    groups: dict[str, list[str]] = {}
    for student in students:
        groups.setdefault(student.group, []).append(student.name or student.id)
    for group, names in list(groups.items())[:_MOST_GROUPS]:
        title = group or say("roster_no_group" if len(groups) > 1 else "roster_students", lang)
        shown = _ends(names) if len(students) > _MOST_NAMES else names
        yield f"  {title} ({len(names)}): {'; '.join(shown)}"
    if rest := list(groups.values())[_MOST_GROUPS:]:
        yield "  " + say("roster_more_groups", lang, groups=len(rest), students=sum(map(len, rest)))


def _ends(names: Sequence[str]) -> list[str]:
    if len(names) <= 2 * _NAMES_AT_AN_END + 1:
        return list(names)
    return [*names[:_NAMES_AT_AN_END], "…", *names[-_NAMES_AT_AN_END:]]


def _passed_over(notices: Sequence[Notice], lang: Language) -> Iterator[str]:
    by_kind: dict[str, list[Notice]] = {}
    for found in notices:
        if not found.is_problem:
            by_kind.setdefault(found.kind, []).append(found)
    if by_kind:
        yield say("roster_passed_over", lang)
    for alike in by_kind.values():
        for found in alike[:_MOST_OF_A_KIND]:
            yield f"  {found.text(lang)}"
        if rest := alike[_MOST_OF_A_KIND:]:
            yield "  " + say("roster_more_passed_over", lang, count=len(rest))


def _odd_ones(students: Sequence[Student], lang: Language) -> Iterator[str]:
    """Those few who lack what the others have."""
    ungrouped = [student.name or student.id for student in students if not student.group]
    unknown = [student.name for student in students if not (student.email or student.number)]
    for key, names in (("roster_ungrouped", ungrouped), ("roster_unnumbered", unknown)):
        if 0 < len(names) < len(students) / 2:
            yield say(key, lang, names=", ".join(_ends(names) if len(students) > _MOST_NAMES else names))
