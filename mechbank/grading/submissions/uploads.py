"""Telling what kind of file was handed in, and reading it into entries."""

from __future__ import annotations

import re
from collections.abc import Iterator

from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.layouts import Found, found_in_sheets, found_in_yaml
from mechbank.grading.submissions.reports import found_in_document
from mechbank.inputs.archives import Upload
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.file_kinds import kind_of
from mechbank.inputs.files import decode
from mechbank.inputs.notices import Notice, NoticeError, NoticeLimitError, notice, notice_of
from mechbank.inputs.tables import Grid, grids_in
from mechbank.inputs.web_text import page_rows

MAX_TEXT_BYTES = 5 * 2**20
"""Of YAML and HTML; a page is large only when a picture is pasted into it."""

_PICTURES = (".jpg", ".jpeg", ".jfif", ".png", ".gif", ".bmp", ".heic", ".heif", ".avif", ".webp", ".tif", ".tiff")
_DRAWINGS_AND_FILMS = (".svg", ".emf", ".wmf", ".djvu", ".mp4", ".mov", ".avi")
_ARCHIVES = (".rar", ".7z", ".tar", ".gz", ".tgz", ".bz2", ".xz")
_OTHER_PROGRAMS = (
    *(".dwg", ".dxf", ".cdw", ".frw", ".m3d", ".a3d", ".spw", ".sldprt", ".sldasm", ".slddrw", ".ipt", ".step", ".stp"),
    *(".mcd", ".xmcd", ".xmcdz", ".mcdx", ".sm", ".vsd", ".vsdx", ".ppt", ".pptx", ".odp", ".pages", ".numbers"),
)
_NEVER_OPENED = {
    **dict.fromkeys(_PICTURES + _DRAWINGS_AND_FILMS, "scan"),
    **dict.fromkeys(_ARCHIVES, "packed"),
    **dict.fromkeys(_OTHER_PROGRAMS, "other_format"),
}
_NEVER_TEXT = (".pdf", ".docx", ".odt", ".doc")
_WEB_PAGE = re.compile(rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html)")


def read_upload(upload: Upload, codes: Codes) -> Iterator[Found]:
    """Raises, before it yields anything, where nothing in the file can be used."""
    try:
        return _to_its_end(_found_in(upload, codes), upload.place)
    except MechbankError:
        raise
    except Exception as error:
        raise NoticeError(_failure(error, upload.place)) from error


def _to_its_end(found: Iterator[Found], place: str) -> Iterator[Found]:
    try:
        yield from found
    except MechbankError as error:
        yield notice_of(error)
    except Exception as error:
        yield _failure(error, place)


def _failure(error: Exception, place: str) -> Notice:
    """Even a fault of ours, met in one student's file, must not cost the class its marks."""
    if isinstance(error, MemoryError):
        return notice("reader_stopped", place)
    return notice("reader_failed", place, read=f"{type(error).__name__}: {error}")


def _found_in(upload: Upload, codes: Codes) -> Iterator[Found]:
    place = upload.place
    if upload.suffix in _NEVER_OPENED:
        raise NoticeError(notice(_NEVER_OPENED[upload.suffix], place, read=upload.suffix))
    data = upload.read()
    match kind := kind_of(data, place):
        case "text":
            return _found_in_text(upload, data, codes)
        case "workbook":
            return found_in_sheets(grids_in(data, place), place, codes, None)
        case "docx" | "odt" | "pdf":
            from mechbank.inputs.documents.reading import read_document

            return found_in_document(read_document(data, kind, place), place, codes)
        case "picture":
            raise NoticeError(notice("scan", place))
        case "archive":
            raise NoticeError(notice("packed", place))
        case "locked":
            raise NoticeError(notice("password", place))
    raise NoticeError(notice("other_format", place, read=upload.suffix if kind == "other" else f".{kind}"))


def _found_in_text(upload: Upload, data: bytes, codes: Codes) -> Iterator[Found]:
    place = upload.place
    if upload.suffix in (".yaml", ".yml", ".json"):
        return found_in_yaml(_short_text(data, place), place, codes)
    if upload.suffix in (".html", ".htm") or _WEB_PAGE.match(data):
        rows = page_rows(_short_text(data, place))
        # Moodle keeps a page for the empty text box of a student who attached a file, or for "see the file".
        if upload.names[-1].endswith("onlinetext.html") and not re.search("[0-9=]", " ".join(map("".join, rows))):
            return iter(())
        return found_in_sheets([[Grid(place, rows.__iter__)]], place, codes, None)
    if upload.suffix in _NEVER_TEXT and not _is_text(data):
        raise NoticeError(notice("damaged", place))
    return found_in_sheets(grids_in(data, place), place, codes, data)


def _is_text(data: bytes) -> bool:
    try:
        return bool(decode(data, ""))
    except MechbankError:
        return False


def _short_text(data: bytes, place: str) -> str:
    if len(data) > MAX_TEXT_BYTES:
        raise NoticeLimitError(notice("text_too_large", place, megabytes=MAX_TEXT_BYTES // 2**20))
    return decode(data, place)
