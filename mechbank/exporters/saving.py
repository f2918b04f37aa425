"""Writing files so that a failure leaves no half of one, under names that every system takes."""

from __future__ import annotations

import errno
import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import tidy
from mechbank.inputs.notices import NoticeError, notice
from mechbank.inputs.scratch import LOCK_NAME, is_draft
from mechbank.language.teacher import tr, translation

PATIENCE = 1.0
"""Seconds to wait for another writer: enough for one that is only saving a file."""

_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")
_LONGEST_NAME = 70
_held: ContextVar[frozenset[Path]] = ContextVar("held", default=frozenset())
"""The folders that this thread is writing to."""


@contextmanager
def _reported(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        reason = translation(str(error.strerror))
        if isinstance(error, PermissionError):
            cause = tr("cannot be written ({reason}); if it is open in another program, close it", reason=reason)
        else:
            cause = tr("cannot be written ({reason})", reason=reason)
        raise MechbankError(cause, str(path)) from None


def _nameable(path: Path) -> Path:
    """Where the locale has no Cyrillic, a student's name goes to the disk as UTF-8."""
    try:
        os.fsencode(path)
    except UnicodeEncodeError:
        return Path(os.fsdecode(str(path).encode("utf-8", "surrogateescape")))
    return path


@contextmanager
def sole_writer(folder: Path) -> Iterator[None]:
    """Refuse every other process and thread that would write to `folder`. The holder may enter it again.

    The lock is the system's own, so it ends with its process however that ends.
    """
    real = Path(os.path.realpath(folder))
    if real in _held.get():
        yield
        return
    with _made(folder), _locked(folder):
        token = _held.set(_held.get() | {real})
        try:
            _clear_drafts(folder)
            yield
        finally:
            _held.reset(token)


@contextmanager
def _made(folder: Path) -> Iterator[None]:
    """A folder that was made for nothing is taken away again."""
    with _reported(folder):
        missing = [path for path in (folder, *folder.parents) if not path.exists()]
        folder.mkdir(parents=True, exist_ok=True)
    try:
        yield
    finally:
        for path in missing:
            with suppress(OSError):
                path.rmdir()


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    # In the folder itself, so that it also holds between computers that share a drive.
    path = folder / LOCK_NAME
    lock = FileLock(path)
    with _reported(folder):
        try:
            lock.acquire(timeout=PATIENCE)
        except Timeout:
            raise NoticeError(notice("folder_busy", str(folder))) from None
        except (OSError, NotImplementedError) as error:
            # Some network drives have no locks, and must still be written to.
            if isinstance(error, OSError) and error.errno not in (errno.ENOLCK, errno.EOPNOTSUPP):
                raise
    try:
        yield
    finally:
        # Before the release, or it could be the next writer's file. Windows refuses this, and deletes it on release.
        with suppress(OSError):
            path.unlink()
        lock.release()


def _clear_drafts(folder: Path) -> None:
    """Nobody else is writing here, so any draft was left by a run that was killed."""
    with suppress(OSError):
        drafts = [path for path in folder.iterdir() if is_draft(path.name)]
        for draft in drafts:
            if draft.is_dir():
                shutil.rmtree(draft, ignore_errors=True)
            else:
                draft.unlink()


def save(path: Path, data: bytes) -> Path:
    """Write the whole file or nothing."""
    if any(map(is_draft, path.parts)):
        return _write(path, data)
    with sole_writer(path.parent):
        return _write(path, data)


def _write(path: Path, data: bytes) -> Path:
    draft = path.with_name(f".{os.getpid()}.part")
    with _reported(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(data)
            draft.replace(_nameable(path))
        finally:
            draft.unlink(missing_ok=True)
    return path


@contextmanager
def staged(folder: Path, last: str) -> Iterator[Path]:
    """A scratch folder whose files move into `folder` once all are written, the one named `last` after the rest."""
    draft = folder / f".{os.getpid()}.draft"
    with sole_writer(folder):
        with _reported(folder):
            draft.mkdir(exist_ok=True)
        try:
            yield draft
            _move_out(draft, folder, last)
        finally:
            shutil.rmtree(draft, ignore_errors=True)


def _move_out(draft: Path, folder: Path, last: str) -> None:
    files = sorted((file for file in draft.rglob("*") if file.is_file()), key=lambda file: file.name == last)
    targets = [folder / file.relative_to(draft) for file in files]
    # A file that is open in Excel must stop the move before it has mixed old files with new.
    for target in filter(Path.exists, targets):
        with _reported(target):
            target.open("r+b").close()
    for file, target in zip(files, targets, strict=True):
        with _reported(target):
            target.parent.mkdir(parents=True, exist_ok=True)
            file.replace(target)


def remove(path: Path) -> None:
    with _reported(path):
        _nameable(path).unlink(missing_ok=True)


def refuse_to_replace(output: Path, inputs: Iterable[Path]) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise MechbankError(tr("this file is one of the inputs; choose another name for the output"), str(output))


def file_stem(text: str) -> str:
    stem = re.sub(r'[<>:"/\\|?*]', "_", tidy(text))[:_LONGEST_NAME].strip(". ")
    return f"_{stem}" if not stem or _RESERVED.match(stem) else stem


def distinct_stems(texts: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """File names that differ even where case is ignored."""
    used, stems = {stem.casefold() for stem in taken}, []
    for text in texts:
        stem, count = file_stem(text), 1
        while stem.casefold() in used:
            count += 1
            stem = f"{file_stem(text)} ({count})"
        used.add(stem.casefold())
        stems.append(stem)
    return stems
