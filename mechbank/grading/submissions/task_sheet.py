"""Our own pages among the submissions: the task sheet, which a student may type into, and the key."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from mechbank.grading.submissions.codes import Codes
from mechbank.inputs.documents.document import Row
from mechbank.inputs.names import header_key
from mechbank.language import LANGUAGES, say

_OPENING_ROWS = 8
_TABLE_WIDTH, _ANSWER_COLUMN = 4, 2
_TEST_CODE = re.compile(r"test[0-9]+")
_TYPED_LINE = re.compile(r"(?i)(?:відповід[ьі]|answers?)\s*:|[0-9]{1,3}[.)]\s*\w$")


def _wordings(key: str) -> set[str]:
    return {header_key(say(key, lang)) for lang in LANGUAGES}


def _opens_with(rows: Sequence[Row], *keys: str) -> bool:
    opening = header_key(" ".join(" ".join(row) for row in rows[:_OPENING_ROWS]))
    return any(wording in opening for key in keys for wording in _wordings(key))


def is_key_or_feedback(rows: Sequence[Row]) -> bool:
    is_feedback = bool(rows) and header_key(" ".join(rows[0])) in _wordings("feedback_title")
    return is_feedback or _opens_with(rows, "keep_private")


def is_task_sheet(rows: Sequence[Row]) -> bool:
    return _opens_with(rows, "homework") and _opens_with(rows, "how_to_answer", "bank_how_on_paper")


def without_statements(rows: Sequence[Row], codes: Codes) -> Iterator[Row]:
    """Row for row, so that places stay true: the student, the headings, the tables of answers and typed lines."""
    titles, first_headers = _wordings("homework"), _wordings("column_code")
    width, follows_title = 0, False
    for above, row in pairwise([[], *rows]):
        line = " ".join(row)
        if len(row) != width:
            width = len(row) if len(row) > 1 and header_key(row[0]) in first_headers else 0
        if follows_title:
            yield [say("form_student", "en"), line.rpartition(" · ")[2]]
        elif above and _TEST_CODE.fullmatch(above[0]) and len(above) == len(row):
            yield ["; ".join(f"{code} = {letter}" for code, letter in zip(above, row, strict=True) if letter)]
        elif width:
            is_blank = width == _TABLE_WIDTH and not row[_ANSWER_COLUMN]
            yield [""] * width if is_blank else row
        elif _is_typed(line, codes) or (len(row) == 1 and _is_heading(line, codes)):
            yield row
        else:
            yield []
        follows_title = header_key(line) in titles


def _is_heading(line: str, codes: Codes) -> bool:
    return not line.isdigit() and "=" not in line and bool(codes.heading(line) or codes.part_named(line))


def _is_typed(line: str, codes: Codes) -> bool:
    name, equals, _ = line.partition("=")
    return bool(_TYPED_LINE.match(line) or (equals and codes.code(name.strip())))
