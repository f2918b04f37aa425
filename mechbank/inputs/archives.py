"""The files inside a folder or a zip. Members are read into memory, so no name in a zip can reach the disk."""

from __future__ import annotations

import io
import lzma
import os
import struct
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from mechbank.inputs.errors import LimitError, MechbankError
from mechbank.inputs.files import read_bytes
from mechbank.inputs.names import tidy

MAX_MEMBERS = 50_000
MAX_MEMBER_BYTES = 20 * 2**20
MAX_UNPACKED_BYTES = 500 * 2**20
MAX_ZIP_DEPTH = 2
"""A student's own zip inside Moodle's."""

_UTF8_NAME = 0x800
_LITTER = ("__macosx", "thumbs.db", "desktop.ini")
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, struct.error, EOFError, OSError, ValueError, RuntimeError)


@dataclass(frozen=True)
class Upload:
    """One file, wherever it lies."""

    place: str
    names: tuple[str, ...]
    """Its folders and zips from the outermost that the user named, then its own name."""
    read: Callable[[], bytes]
    named_by_user: bool = False

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.names[-1]).suffix.lower()


def uploads_in(path: Path, leave_out: Collection[Path] = ()) -> Iterator[Upload]:
    """The file itself, or all that the folder or zip holds. What cannot be opened raises when it is read."""
    name = _disk_name(path.resolve().name)
    if path.is_dir():
        yield from _in_folder(path, (name,), {os.path.realpath(own) for own in leave_out})
    else:
        yield from _on_disk(path, (name,), named_by_user=True)


@contextmanager
def opened_zip(source: Path | bytes, place: str) -> Iterator[zipfile.ZipFile]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source)
    except _DAMAGE:
        raise MechbankError("the file is damaged or was not downloaded to its end", place) from None
    with archive:
        if len(archive.infolist()) > MAX_MEMBERS:
            raise LimitError(f"it holds more than {MAX_MEMBERS} files", place)
        yield archive


def unpack(archive: zipfile.ZipFile, member: zipfile.ZipInfo, place: str) -> bytes:
    """The caller has checked the member's stated size; no more than that is ever unpacked."""
    if member.flag_bits & 1:
        raise MechbankError("it is protected by a password", place)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise MechbankError("it is packed by an unusual method; unpack the zip and give the folder", place)
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except _DAMAGE:
        raise MechbankError("it is damaged and cannot be unpacked", place) from None


def _is_litter(name: str) -> bool:
    """What file managers and editors leave behind."""
    return (name.startswith((".", "~$")) and name not in (".", "..")) or name.casefold() in _LITTER


def _disk_name(name: str) -> str:
    """Under an ASCII locale a Cyrillic name arrives as escaped bytes."""
    return tidy(name.encode("utf-8", "surrogateescape").decode("utf-8", "replace"))


def _in_folder(folder: Path, names: tuple[str, ...], seen: set[str]) -> Iterator[Upload]:
    seen.add(os.path.realpath(folder))
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        yield _refused(MechbankError(f"cannot be read ({error.strerror})", str(folder)), names)
        return
    for path in paths:
        if _is_litter(path.name) or os.path.realpath(path) in seen:
            continue
        if not path.is_dir():
            yield from _on_disk(path, (*names, _disk_name(path.name)))
        else:
            yield from _in_folder(path, (*names, _disk_name(path.name)), seen)


def _on_disk(path: Path, names: tuple[str, ...], named_by_user: bool = False) -> Iterator[Upload]:
    upload = Upload(_disk_name(os.fspath(path)), names, partial(read_bytes, path), named_by_user)
    if upload.suffix == ".zip" and path.is_file():
        yield from _Unpacker().members(upload, lambda: path)
    else:
        yield upload


def _refused(error: MechbankError, names: tuple[str, ...]) -> Upload:
    def refuse() -> bytes:
        raise error

    return Upload(error.place, names, refuse)


class _Unpacker:
    """Counts what one zip and the zips inside it unpack to. Members that nobody reads, such as photos, are free."""

    def __init__(self) -> None:
        self.bytes_left, self.members_left = MAX_UNPACKED_BYTES, MAX_MEMBERS

    def members(self, outer: Upload, source: Callable[[], Path | bytes], depth: int = 1) -> Iterator[Upload]:
        try:
            if depth > MAX_ZIP_DEPTH:
                raise LimitError(f"zips inside zips are opened only {MAX_ZIP_DEPTH} deep", outer.place)
            with opened_zip(source(), outer.place) as archive:
                for member in sorted(archive.infolist(), key=lambda member: member.filename):
                    if self.bytes_left < 0 or self.members_left < 1:
                        raise LimitError(
                            f"it unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB or {MAX_MEMBERS} files; "
                            "the rest was not read",
                            outer.place,
                        )
                    self.members_left -= 1
                    yield from self._member(archive, member, outer, depth)
        except MechbankError as error:
            yield _refused(error, outer.names)

    def _member(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, outer: Upload, depth: int) -> Iterator[Upload]:
        name = _member_name(member)
        parts = name.split("/")
        if not parts[-1] or any(map(_is_litter, parts)):
            return
        place = f"{outer.place}/{name}"

        def read() -> bytes:
            if member.file_size > MAX_MEMBER_BYTES:
                raise LimitError(f"it unpacks to more than {MAX_MEMBER_BYTES // 2**20} MB", place)
            self.bytes_left -= member.file_size
            return unpack(archive, member, place)

        upload = Upload(place, (*outer.names, *parts), read)
        yield from self.members(upload, read, depth + 1) if upload.suffix == ".zip" else [upload]


def _member_name(member: zipfile.ZipInfo) -> str:
    """Without the UTF-8 flag a name is UTF-8 all the same from macOS, and CP866 from a Ukrainian Windows."""
    name = member.filename
    if not member.flag_bits & _UTF8_NAME:
        with suppress(UnicodeError):
            raw = name.encode("cp437")
            # CP866 has no і, which Windows writes as a Latin i; it does have є and ї.
            name = raw.decode("cp866")
            name = raw.decode("utf-8")
    return tidy(name.replace("\\", "/"))
