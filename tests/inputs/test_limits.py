"""A file that is too much, or that brings its reader down, is refused by itself."""

import os
import struct
import sys

import pytest

from mechbank.inputs import archives
from mechbank.inputs.apart import read_apart
from mechbank.inputs.archives import uploads_in
from mechbank.inputs.documents.reading import read_document
from mechbank.inputs.errors import LimitError
from mechbank.inputs.file_kinds import kind_of
from mechbank.inputs.notices import NoticeError
from mechbank.inputs.workbooks import read_sheets
from tests.grading.classroom import write, zipped
from tests.inputs.documents import bare_pdf, record, xls
from tests.inputs.readers import abort, greedy, hang, process_id


def refusal(function, *arguments):
    with pytest.raises(NoticeError) as caught:
        function(*arguments)
    return caught.value.notice.kind, isinstance(caught.value, LimitError)


def apart(reader, seconds=60):
    return read_apart(reader, b"", "f", seconds, 2**30)


def test_one_child_serves_until_it_crashes_or_hangs():
    first = apart(process_id)
    assert apart(process_id) == first != os.getpid()
    assert refusal(apart, abort) == ("reader_stopped", True)
    assert refusal(apart, hang, 0.2) == ("too_slow", True)
    assert apart(process_id) != first


@pytest.mark.skipif(sys.platform != "linux", reason="memory is capped only on Linux")
def test_a_reader_has_only_so_much_memory():
    assert refusal(apart, greedy) == ("reader_stopped", True)


def docx_of(xml):
    return zipped({"word/document.xml": xml})


@pytest.mark.parametrize(
    ("make", "kind"),
    [
        (lambda: bare_pdf(b"", pages=201), "too_many_pages"),
        (lambda: docx_of(b" " * (30 * 2**20 + 1)), "unpacks_too_large"),
        (lambda: docx_of(f"<d><p><r><t>{'a' * 500_001}</t></r></p></d>"), "too_much_text"),
        (lambda: docx_of("<d>" * 5000 + "</d>" * 5000), "damaged"),
        (lambda: docx_of('<!DOCTYPE d [<!ENTITY a "1">]><d><p><r><t>&a;</t></r></p></d>'), "damaged"),
    ],
)
def test_documents_past_the_limits(make, kind):
    data = make()
    assert refusal(read_document, data, kind_of(data, "f"), "f") == (kind, kind != "damaged")


def number(row, column):
    return record(0x203, struct.pack("<HHHd", row, column, 0, 1.5))


def test_the_cell_limit_covers_xls():
    assert refusal(read_sheets, xls(number(0, 0), number(65535, 255)), "f") == ("too_many_cells", True)


def test_error_cells_of_xls_and_ods_are_shown():
    typed = record(0x205, struct.pack("<HHHBB", 0, 1, 0, 42, 1))
    calculated = record(6, struct.pack("<HHHBxB3xH6xHBB", 1, 2, 0, 2, 7, 0xFFFF, 2, 0x1C, 7))
    assert read_sheets(xls(number(0, 0), typed, calculated), "f") == {"S": [["1.5", "#N/A", ""], ["", "", "#DIV/0!"]]}
    cell = 'office:value-type="string" office:string-value="" calcext:value-type="error"><text:p>#REF!</text:p>'
    row = f"<table:table-row><table:table-cell {cell}</table:table-cell></table:table-row>"
    members = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
        "content.xml": f'<table:table table:name="S">{row}</table:table>',
    }
    assert read_sheets(zipped(members), "f") == {"S": [["#REF!"]]}


def test_scans_do_not_use_up_a_zips_allowance(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", 2000)
    archive = write(tmp_path / "in.zip", zipped({f"{n}.pdf": os.urandom(1500) for n in range(4)}))
    assert [len(upload.read()) for upload in uploads_in(archive)] == [1500] * 4


@pytest.mark.parametrize("is_zip", [False, True])
def test_litter_is_silent_and_hidden_work_is_listed(tmp_path, is_zip):
    litter = [
        "Thumbs.db",
        "~$a.docx",
        "._a.txt",
        ".DS_Store",
        ".~lock.a.odt#",
        ".git/a",
        ".mechbank.lock",
        ".7.draft/a",
    ]
    files = dict.fromkeys([*litter, ".Зразок.txt", ".late/a.txt"], b"R = 1")
    for name, data in ({"in.zip": zipped(files)} if is_zip else files).items():
        write(tmp_path / name, data)
    assert [refusal(upload.read)[0] for upload in uploads_in(tmp_path)] == ["hidden_file"] * 2
