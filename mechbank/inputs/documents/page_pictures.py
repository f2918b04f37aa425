"""A PDF's pages, and the pictures in a Word or ODT file, for showing to the teacher."""

from __future__ import annotations

import struct
import zlib
from contextlib import closing
from functools import partial

from mechbank.inputs.apart import read_apart
from mechbank.inputs.archives import MAX_MEMBER_BYTES, opened_zip, unpack
from mechbank.inputs.documents.pdf import MAX_PAGES
from mechbank.inputs.documents.reading import MAX_MEMORY, MAX_SECONDS
from mechbank.inputs.notices import NoticeError, NoticeLimitError, notice

_LONGER_SIDE = 1800
"""In pixels: enough for handwriting on a page that fills half a screen."""


def page_count(data: bytes, place: str) -> int:
    return min(read_apart(_count, data, place, MAX_SECONDS, MAX_MEMORY), MAX_PAGES)


def page_png(data: bytes, place: str, index: int) -> bytes:
    return read_apart(partial(_render, index), data, place, MAX_SECONDS, MAX_MEMORY)


def picture_names(data: bytes, place: str) -> list[str]:
    """Students often paste photos of their pages into a document."""
    with opened_zip(data, place) as archive:
        names = [name for name in archive.namelist() if name.startswith(("word/media/", "Pictures/"))]
    shown = [name for name in names if name.lower().endswith((".png", ".jpg", ".jpeg", ".gif"))]
    return sorted(shown, key=lambda name: (len(name.rpartition(".")[0]), name))[:MAX_PAGES]


def embedded_picture(data: bytes, place: str, name: str) -> bytes:
    with opened_zip(data, place) as archive:
        member = archive.getinfo(name)
        if member.file_size > MAX_MEMBER_BYTES:
            raise NoticeLimitError(notice("unpacks_too_large", place, megabytes=MAX_MEMBER_BYTES // 2**20))
        return unpack(archive, member, place)


def _count(data: bytes, place: str) -> int:
    import pypdfium2 as pdfium

    try:
        with closing(pdfium.PdfDocument(data)) as file:
            return len(file)
    except pdfium.PdfiumError:
        raise NoticeError(notice("damaged", place)) from None


def _render(index: int, data: bytes, place: str) -> bytes:
    import pypdfium2 as pdfium

    with closing(pdfium.PdfDocument(data)) as file, closing(file[index]) as page:
        bitmap = page.render(scale=_LONGER_SIDE / max(page.get_size()), rev_byteorder=True)
        pixels, width = bytes(bitmap.buffer), bitmap.width * bitmap.n_channels
        rows = [pixels[start : start + width] for start in range(0, bitmap.stride * bitmap.height, bitmap.stride)]
        return _png(bitmap.width, rows, has_alpha=bitmap.n_channels == 4)


def _png(width: int, rows: list[bytes], has_alpha: bool) -> bytes:
    def chunk(kind: bytes, body: bytes) -> bytes:
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    header = struct.pack(">IIBBBBB", width, len(rows), 8, 6 if has_alpha else 2, 0, 0, 0)
    unfiltered = b"".join(b"\0" + row for row in rows)
    return (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", header)
        + chunk(b"IDAT", zlib.compress(unfiltered, 1))
        + chunk(b"IEND", b"")
    )
