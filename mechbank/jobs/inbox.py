"""The files handed in for an assignment or a quiz, kept in its folder. Nothing that was put here is ever erased."""

from __future__ import annotations

import filecmp
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO

from mechbank.exporters.saving import distinct_stems, sole_writer, staged
from mechbank.inputs.archives import uploads_in
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import MAX_FILE_BYTES, read_bytes
from mechbank.inputs.people import PERSON_HEADERS
from mechbank.inputs.tables import by_headers, find_table, grids_in
from mechbank.inputs.worksheet import WORKSHEET_HEADERS, Participant, is_worksheet, participant_in, read_worksheet
from mechbank.jobs.workspace import safe_path
from mechbank.language.teacher import tr

SUBMISSIONS = "submissions"
FETCHED = "moodle-submissions"
WORK_FOLDERS = (SUBMISSIONS, FETCHED)
SET_ASIDE = "set-aside"

Incoming = tuple[str, IO[bytes]]
"""A file's name, with any folders before it, and its content."""


def work_folders(home: Path) -> list[Path]:
    """What the teacher has added, and what was fetched from Moodle."""
    return [home / name for name in WORK_FOLDERS if (home / name).is_dir()]


def has_work(home: Path) -> bool:
    return any(any(folder.glob("[!.]*")) for folder in work_folders(home))


def received(home: Path) -> list[Path]:
    """The files and folders at the top of the inbox."""
    return sorted((home / SUBMISSIONS).glob("[!.]*"))


def receive(home: Path, files: Iterable[Incoming]) -> list[Path]:
    """All of the files are stored, or none. Returns the earlier downloads from Moodle that they replace."""
    inbox = home / SUBMISSIONS
    with sole_writer(home):
        earlier = [path for path in received(home) if path.is_file()]
        added = []
        with staged(inbox, last="") as draft:
            for name, content in files:
                if stored := _store(safe_path(name), content, draft, inbox):
                    added.append(inbox / stored)
        replaced = [old for old in earlier if any(_supersedes(new, old) for new in added if new.parent == inbox)]
        for path in replaced:
            set_aside(home, path)
    return replaced


def set_aside(home: Path, path: Path) -> Path:
    """Out of the inbox, into a folder beside it."""
    with sole_writer(home):
        (home / SET_ASIDE).mkdir(exist_ok=True)
        return path.rename(home / SET_ASIDE / _free_name(Path(path.name), [home / SET_ASIDE]))


def copy_within_limit(content: IO[bytes], target: Path, name: str) -> None:
    """A zip has limits of its own, which are applied when it is read."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with target.open("wb") as file:
        shutil.copyfileobj(content, file)
    if target.stat().st_size > MAX_FILE_BYTES and not name.lower().endswith(".zip"):
        target.unlink()
        cause = tr("it is over {megabytes} MB, so no file was added", megabytes=MAX_FILE_BYTES // 2**20)
        raise MechbankError(cause, name)


def _store(name: Path, content: IO[bytes], draft: Path, inbox: Path) -> Path | None:
    """Two students may both send answers.xlsx, so a name is never taken over. The very same file is kept once."""
    free = _free_name(name, [inbox, draft])
    copy_within_limit(content, draft / free, name.name)
    namesakes = [path for path in (inbox / name.parent).glob("*") if path.is_file() and path.stem.startswith(name.stem)]
    if free != name and any(filecmp.cmp(path, draft / free, shallow=False) for path in namesakes):
        (draft / free).unlink()
        return None
    return free


def _free_name(name: Path, folders: Iterable[Path]) -> Path:
    siblings = [path for folder in folders for path in (folder / name.parent).glob("*")]
    taken = [path.stem for path in siblings if path.suffix.lower() == name.suffix.lower()]
    return name.with_name(distinct_stems([name.stem], taken)[0] + name.suffix)


def _supersedes(new: Path, old: Path) -> bool:
    """A later download of the same submissions or worksheet. Read together, the two would contradict each other."""
    if new.suffix.lower() != old.suffix.lower():
        return False
    before = _participants(old)
    return bool(before) and before <= _participants(new)


def _participants(path: Path) -> set[Participant]:
    with suppress(MechbankError):
        if path.suffix.lower() == ".zip":
            return set(filter(None, (participant_in(upload.names) for upload in uploads_in(path))))
        if path.suffix.lower() == ".csv":
            readings = grids_in(read_bytes(path), str(path))[0]
            if table := find_table(readings, by_headers(PERSON_HEADERS | WORKSHEET_HEADERS), is_worksheet):
                return {row.participant for row in read_worksheet(table).rows.values()}
    return set()
