"""The files inside a folder or a zip. Members are read into memory, so no name in a zip can reach the disk."""

from __future__ import annotations

import io
import lzma
import os
import re
import struct
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import read_bytes
from mechbank.inputs.names import tidy
from mechbank.inputs.notices import NoticeError, NoticeLimitError, notice
from mechbank.inputs.scratch import LOCK_NAME, is_draft
from mechbank.language.teacher import translation

MAX_MEMBERS = 50_000
MAX_MEMBER_BYTES = 20 * 2**20
MAX_DOCUMENT_BYTES = 100 * 2**20
MAX_UNPACKED_BYTES = 500 * 2**20
MAX_ZIP_DEPTH = 2
"""A student's own zip inside Moodle's."""

OTHER_ARCHIVES = (b"Rar!\x1a\x07", b"7z\xbc\xaf\x27\x1c", b"\x1f\x8b\x08")
"""How RAR, 7z and gzip files begin."""

_UTF8_NAME = 0x800
_DOCUMENTS = (".pdf", ".docx", ".docm", ".doc", ".odt", ".rtf")
_LITTER = re.compile(
    r"(?i)__macosx|thumbs\.db|desktop\.ini|~\$.*|~wr[a-z][0-9]+\.tmp|\._.*|\.~lock\..*|\..*\.sw[op]|\.\w+_cache"
    r"|\.(?:ds_store|localized|directory|trash.*|spotlight-v100|fseventsd|temporaryitems|thumbnails|nomedia|dropbox.*"
    r"|tmp\.drive\w+|git|gitignore|gitattributes|gitkeep|github|svn|hg|idea|vscode|venv|ipynb_checkpoints)"
)
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, struct.error, EOFError, OSError, ValueError, RuntimeError)


@dataclass(frozen=True)
class Upload:
    """One file, wherever it lies."""

    place: str
    names: tuple[str, ...]
    """Its folders and zips from the outermost that the user named, then its own name."""
    read: Callable[[], bytes]
    named_by_user: bool = False
    sender: str = ""
    """The id of the student who handed it in, where it was fetched from Moodle."""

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


def outer_file(place: str) -> Path | None:
    """The file on the disk that a place is, or is inside of."""
    path = Path(place)
    return next((each for each in (path, *path.parents) if _is_file(each)), None)


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except (OSError, ValueError):  # a name inside a zip need not be one that this system allows
        return False


@contextmanager
def opened_zip(source: Path | bytes, place: str) -> Iterator[zipfile.ZipFile]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source)
    except _DAMAGE:
        kind = "packed" if _beginning(source).startswith(OTHER_ARCHIVES) else "damaged"
        raise NoticeError(notice(kind, place)) from None
    with archive:
        if len(archive.infolist()) > MAX_MEMBERS:
            raise NoticeLimitError(notice("too_many_files", place, limit=MAX_MEMBERS))
        yield archive


def _beginning(source: Path | bytes) -> bytes:
    if isinstance(source, bytes):
        return source[:8]
    with suppress(OSError), source.open("rb") as file:
        return file.read(8)
    return b""


def is_office_file(archive: zipfile.ZipFile) -> bool:
    """A document or a workbook is a zip too."""
    names = set(archive.namelist())
    return {"[Content_Types].xml", "_rels/.rels"} <= names or {"mimetype", "content.xml"} <= names


def unpack(archive: zipfile.ZipFile, member: zipfile.ZipInfo, place: str) -> bytes:
    """The caller has checked the member's stated size; no more than that is ever unpacked."""
    if member.flag_bits & 1:
        raise NoticeError(notice("password", place))
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise NoticeError(notice("unusual_packing", place))
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except _DAMAGE:
        raise NoticeError(notice("damaged_member", place)) from None


def _is_litter(name: str) -> bool:
    """What file managers and editors leave behind."""
    return bool(_LITTER.fullmatch(name)) or name == LOCK_NAME or is_draft(name)


def _is_hidden(name: str) -> bool:
    return name.startswith(".") and name not in (".", "..")


def _disk_name(name: str) -> str:
    """Under an ASCII locale a Cyrillic name arrives as escaped bytes."""
    return tidy(name.encode("utf-8", "surrogateescape").decode("utf-8", "replace"))


def _in_folder(folder: Path, names: tuple[str, ...], seen: set[str]) -> Iterator[Upload]:
    seen.add(os.path.realpath(folder))
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        read = error.strerror or ""
        yield _refused(
            NoticeError(notice("folder_not_readable", str(folder), read=read, cause=translation(read))), names
        )
        return
    for path in paths:
        if _is_litter(path.name) or os.path.realpath(path) in seen:
            continue
        if _is_hidden(path.name):
            yield _refused(
                NoticeError(notice("hidden_file", _disk_name(os.fspath(path)))), (*names, _disk_name(path.name))
            )
        elif not path.is_dir():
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
                raise NoticeLimitError(notice("zips_too_deep", outer.place, limit=MAX_ZIP_DEPTH))
            with opened_zip(source(), outer.place) as archive:
                if is_office_file(archive):
                    yield outer
                    return
                for member in sorted(archive.infolist(), key=lambda member: member.filename):
                    if self.bytes_left < 0 or self.members_left < 1:
                        megabytes = MAX_UNPACKED_BYTES // 2**20
                        raise NoticeLimitError(
                            notice("zip_too_large", outer.place, megabytes=megabytes, limit=MAX_MEMBERS)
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
            if any(map(_is_hidden, parts)):
                raise NoticeError(notice("hidden_file", place))
            is_document = name.lower().endswith(_DOCUMENTS)
            limit = MAX_DOCUMENT_BYTES if is_document else MAX_MEMBER_BYTES
            if member.file_size > limit:
                raise NoticeLimitError(notice("unpacks_too_large", place, megabytes=limit // 2**20))
            # A class's scanned reports come to gigabytes, but hardly grow when they are unpacked.
            self.bytes_left -= max(0, member.file_size - member.compress_size) if is_document else member.file_size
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
