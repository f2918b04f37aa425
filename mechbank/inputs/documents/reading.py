"""Reading a document of any kind within its limits."""

from __future__ import annotations

from mechbank.inputs.apart import read_apart
from mechbank.inputs.archives import MAX_DOCUMENT_BYTES
from mechbank.inputs.documents.document import Document
from mechbank.inputs.documents.open_text import read_open_text
from mechbank.inputs.documents.pdf import read_pdf
from mechbank.inputs.documents.word import read_word
from mechbank.inputs.file_kinds import Kind
from mechbank.inputs.notices import NoticeLimitError, notice

MAX_SECONDS = 30
MAX_MEMORY = 2**30

_READERS = {"docx": read_word, "odt": read_open_text, "pdf": read_pdf}


def read_document(data: bytes, kind: Kind, place: str) -> Document:
    if len(data) > MAX_DOCUMENT_BYTES:
        raise NoticeLimitError(notice("document_too_large", place, megabytes=MAX_DOCUMENT_BYTES // 2**20))
    return read_apart(_READERS[kind], data, place, MAX_SECONDS, MAX_MEMORY)
