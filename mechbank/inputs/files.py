"""Reading a user's file, whatever its encoding."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from mechbank.inputs.errors import LimitError, MechbankError, close_match
from mechbank.inputs.places import line_in
from mechbank.language.teacher import tr, translation

MAX_FILE_BYTES = 200 * 1024 * 1024
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ASCII = bytes(range(128))
_DOS_LETTERS = bytes(range(0x80, 0xB0))
_WINDOWS_LETTERS = bytes((*range(0xB0, 0xE0), *range(0xFA, 0x100)))
_DOS_WORD = re.compile(rb"[\x80-\xaf\xe0-\xef][\x80-\x83\x88-\x90\xa1-\xa3\xa8\xac-\xae]")
"""Two letters, of which the second is in Windows-1251 a Serbian letter or a sign that no word holds."""


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise MechbankError(tr("this is a folder, and a file is needed"), str(path))
        if path.exists() and not path.is_file():
            raise MechbankError(tr("this is not an ordinary file"), str(path))
        if path.stat().st_size > MAX_FILE_BYTES:
            raise LimitError(tr("the file is larger than {limit} MB", limit=MAX_FILE_BYTES // 2**20), str(path))
        return path.read_bytes()
    except FileNotFoundError:
        raise MechbankError(_no_such_file(path), str(path)) from None
    except OSError as error:
        raise MechbankError(
            tr("cannot be read ({reason})", reason=translation(str(error.strerror))), str(path)
        ) from None


def _no_such_file(path: Path) -> str:
    name = _likely_name(path)
    if not name:
        return tr("no such file")
    if " " in name:
        return tr('no such file; did you mean "{path}", with the quotes?', path=path.parent / name)
    return tr('no such file; did you mean "{path}"?', path=path.parent / name)


def _likely_name(path: Path) -> str:
    """Windows hides a name's ending, and a shell cuts a name at a space."""
    try:
        names = sorted(other.name for other in path.parent.iterdir())
    except OSError:
        return ""
    longer = (name for name in names if name.startswith((f"{path.name}.", f"{path.name} ")))
    return next(longer, None) or close_match(path.name, names) or ""


def decode(data: bytes, place: str) -> str:
    """UTF-8 or UTF-16 where the bytes say so, else what Ukrainian Excel saves: Windows-1251, or CP866 for MS-DOS."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:200].count(0) > 1:
        encodings = ["utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", ""]:
        try:
            text = data.decode(encoding or _code_page(data))
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _is_mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                cause = tr("the file is UTF-8, but a letter in this line is in another encoding; type it again")
                raise MechbankError(cause, line_in(place, line)) from None
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff")
    raise MechbankError(tr("this is not a text file in UTF-8, UTF-16 or Windows-1251"), place)


def _code_page(data: bytes) -> str:
    """Most letters of MS-DOS are signs in Windows-1251, whose own capitals are the pieces of frames in MS-DOS."""
    sample = data.translate(None, _ASCII)[:100_000]
    only_dos = len(sample) - len(sample.translate(None, _DOS_LETTERS))
    only_windows = len(sample) - len(sample.translate(None, _WINDOWS_LETTERS))
    if only_dos < 3 or only_dos <= only_windows or not _DOS_WORD.search(data):
        return "cp1251"
    # The Ukrainian page has І and і where CP866 has the Belarusian Ў and ў.
    return "cp1125" if b"\xf6" in sample or b"\xf7" in sample else "cp866"


def _is_mostly_utf8(data: bytes) -> bool:
    """In Windows-1251 only a few pairs of letters, such as Лі, happen to be valid UTF-8."""
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    return sound >= max(3, 2 * broken)


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))
