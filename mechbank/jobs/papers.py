"""A class's sheets, answer forms and teacher's key, made on both cores."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from mechbank.exporters.forms import answer_form
from mechbank.exporters.handouts import key_chapter, sheet, sources_chapter
from mechbank.exporters.pdf import pdf
from mechbank.exporters.pdf_joining import joined_with_bookmarks
from mechbank.generators.assignment import Homework
from mechbank.jobs.report import Progress
from mechbank.language import Language, say
from mechbank.language.teacher import tr
from mechbank.processes.second_core import shared_map

STUDENTS_IN_A_KEY = 40
"""A large class's key is split into files that a viewer can manage."""
_TASKS_AT_ONCE = 20
"""Of a short key. Typst holds all that it is given in memory, so a key is made in pieces and joined."""


class Papers(NamedTuple):
    """What one student is given."""

    sheet: bytes
    form: bytes


class _KeyPiece(NamedTuple):
    homework: Sequence[Homework]
    credited: Sequence[Homework]
    """In a file's last piece, all of the file's homework: the manuals are credited once."""


def students_papers(
    homework: Sequence[Homework], lang: Language, assignment_name: str, seed: str, progress: Progress
) -> Iterator[Papers]:
    for done, papers in enumerate(shared_map(partial(_papers, lang, assignment_name, seed), homework)):
        progress(tr("Sheets"), done, len(homework))
        yield papers


def _papers(lang: Language, assignment_name: str, seed: str, homework: Homework) -> Papers:
    chapter = sheet(homework, lang)
    return Papers(pdf(chapter.title, [chapter], lang), answer_form(homework, lang, assignment_name, seed))


def teachers_keys(homework: Sequence[Homework], lang: Language, solutions: bool, progress: Progress) -> Iterator[bytes]:
    """The files of the teacher's key."""
    for first in range(0, len(homework), STUDENTS_IN_A_KEY):
        in_file = homework[first : first + STUDENTS_IN_A_KEY]
        at_once = 1 if solutions else math.ceil(_TASKS_AT_ONCE / len(in_file[0].variants))
        pieces = [_KeyPiece(in_file[start : start + at_once], ()) for start in range(0, len(in_file), at_once)]
        if not solutions:
            pieces[-1] = pieces[-1]._replace(credited=in_file)
        documents: list[bytes] = []
        for document in shared_map(partial(_key_piece, lang, solutions), pieces):
            progress(tr("Teacher's key"), first + at_once * len(documents), len(homework))
            documents.append(document)
        yield joined_with_bookmarks(say("teachers_key", lang), documents)


def _key_piece(lang: Language, solutions: bool, piece: _KeyPiece) -> bytes:
    chapters = [key_chapter(own, lang, solutions) for own in piece.homework]
    if (sources := sources_chapter(piece.credited, lang)).blocks:
        chapters.append(sources)
    return pdf(say("teachers_key", lang), chapters, lang)
