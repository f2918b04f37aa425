"""Telling what a file is from its content, since its name's ending may lie."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Literal

from mechbank.inputs.archives import OTHER_ARCHIVES, is_office_file, opened_zip, unpack
from mechbank.inputs.compound import DAMAGE, SIGNATURE, CompoundFile

Kind = Literal["text", "workbook", "docx", "odt", "pdf", "picture", "archive", "locked", "doc", "rtf", "other"]

_PICTURE = re.compile(
    rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|II\*\0|MM\0\*|RIFF....(?:WEBP|AVI )|\0...ftyp|AT&TFORM|BM....\0\0\0\0", re.DOTALL
)
_PDF = re.compile(rb"%PDF-[12]\.")
_PDF_SEARCH = 1024
"""A PDF's mark may stand this far into the file."""


def kind_of(data: bytes, place: str) -> Kind:
    """``text`` is whatever has no known mark."""
    if data.startswith(b"PK\x03\x04"):
        return _kind_of_zip(data, place)
    if data.startswith(SIGNATURE):
        return _kind_of_compound(data)
    if data.startswith(OTHER_ARCHIVES):
        return "archive"
    if _PICTURE.match(data):
        return "picture"
    if data.startswith(b"{\\rtf"):
        return "rtf"
    if data.startswith(b"%PDF") or (_PDF.search(data, 0, _PDF_SEARCH) and b"%%EOF" in data[-_PDF_SEARCH:]):
        return "pdf"
    return "text"


def _kind_of_zip(data: bytes, place: str) -> Kind:
    with opened_zip(data, place) as archive:
        names = archive.namelist()

        def small_part(name: str) -> bytes:
            is_small = name in names and archive.getinfo(name).file_size < 2**20
            return unpack(archive, archive.getinfo(name), place) if is_small else b""

        if any(name.startswith("word/document") for name in names):
            return "docx"
        if any(name.startswith("xl/") for name in names):
            return "workbook"
        if "encrypted-package" in names or b"encryption-data" in small_part("META-INF/manifest.xml"):
            return "locked"
        if b"opendocument.text" in small_part("mimetype"):
            return "odt"
        if b"opendocument.spreadsheet" in small_part("mimetype"):
            return "workbook"
        return "other" if is_office_file(archive) else "archive"


def _kind_of_compound(data: bytes) -> Kind:
    with suppress(*DAMAGE):
        file = CompoundFile(data)
        if "EncryptedPackage" in file:
            return "locked"
        if "WordDocument" in file:
            return "doc"
        if "Workbook" not in file and "Book" not in file:
            return "other"
    return "workbook"
