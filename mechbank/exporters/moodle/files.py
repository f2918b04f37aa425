"""Questions packed into files that each stay under PHP's default upload limit, and each import alone."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from mechbank.exporters.moodle import gift, xml
from mechbank.exporters.moodle.questions import Category
from mechbank.exporters.saving import save
from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import tr

LARGEST_FILE = 2_000_000
Format = Literal["xml", "gift"]


def format_of(path: Path) -> Format:
    if path.suffix.lower() not in (".xml", ".gift", ".txt"):
        raise MechbankError(tr("a Moodle export is written as .mbz, .xml or .gift"), str(path))
    return "xml" if path.suffix.lower() == ".xml" else "gift"


def packed(categories: Iterable[Category], file_format: Format) -> list[bytes]:
    writer = xml if file_format == "xml" else gift
    files: list[list[bytes]] = [[]]
    room = whole = LARGEST_FILE - len(writer.HEAD + writer.TAIL)
    for category in categories:
        heading = writer.category_bytes(category)
        for number, question in enumerate(map(writer.question_bytes, category.questions)):
            if len(heading) + len(question) > room and files[-1]:
                files.append([])
                room = whole
            piece = heading + question if number == 0 or not files[-1] else question
            files[-1].append(piece)
            room -= len(piece)
    return [b"".join([writer.HEAD, *pieces, writer.TAIL]) for pieces in files]


def save_questions(path: Path, categories: Iterable[Category]) -> tuple[list[Path], list[str]]:
    """``quiz.xml``, then ``quiz-2.xml`` and so on; and what the teacher should know about them."""
    contents = packed(categories, format_of(path))
    paths = [path, *(path.with_stem(f"{path.stem}-{n}") for n in range(2, len(contents) + 1))]
    for name, data in zip(paths, contents, strict=True):
        save(name, data)
    warnings = [
        tr("{name} holds one question of over 2 MB, which a stock Moodle refuses; export fewer variants", name=name)
        for name, data in zip(paths, contents, strict=True)
        if len(data) > LARGEST_FILE
    ]
    part = re.compile(rf"{re.escape(path.stem)}-[0-9]+{re.escape(path.suffix)}")
    if stale := sorted(old.name for old in path.parent.iterdir() if part.fullmatch(old.name) and old not in paths):
        warnings.append(
            tr(
                "{files} beside {path} belong to no part of this export; do not import them with it",
                files=", ".join(stale),
                path=path,
            )
        )
    return paths, warnings
