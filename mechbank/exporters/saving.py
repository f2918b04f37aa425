"""Writing files so that a failure leaves no half of one, under names that every system takes."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import tidy

_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")
_LONGEST_NAME = 70


@contextmanager
def _reported(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        hint = "; if it is open in another program, close it" if isinstance(error, PermissionError) else ""
        raise MechbankError(f"cannot be written ({error.strerror}){hint}", str(path)) from None


def _nameable(path: Path) -> Path:
    """Where the locale has no Cyrillic, a student's name goes to the disk as UTF-8."""
    try:
        os.fsencode(path)
    except UnicodeEncodeError:
        return Path(os.fsdecode(str(path).encode("utf-8", "surrogateescape")))
    return path


def save(path: Path, data: bytes) -> Path:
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
    with _reported(folder):
        existed = folder.exists()
        draft.mkdir(parents=True, exist_ok=True)
    try:
        yield draft
        files = sorted((file for file in draft.rglob("*") if file.is_file()), key=lambda file: file.name == last)
        targets = [folder / file.relative_to(draft) for file in files]
        # A file that is open in Excel must stop the move before it has mixed old files with new.
        for target in filter(Path.exists, targets):
            with _reported(target):
                target.open("r+b").close()
        for file, target in zip(files, targets, strict=True):
            with _reported(target):
                target.parent.mkdir(exist_ok=True)
                file.replace(target)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        if not existed:
            with suppress(OSError):
                folder.rmdir()


def remove(path: Path) -> None:
    with _reported(path):
        _nameable(path).unlink(missing_ok=True)


def refuse_to_replace(output: Path, inputs: Iterable[Path]) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise MechbankError("this file is one of the inputs; choose another name for the output", str(output))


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
