"""Making small Word, PDF and XLS files for tests."""

import io
import re
import struct
import zlib

import docx
import typst
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

_NAMESPACES = nsdecls("w", "m") + ' xmlns:v="urn:schemas-microsoft-com:vml"'
PICTURE = "<w:r><w:pict><v:shape><v:imagedata/></v:shape></w:pict></w:r>"


def word(*blocks):
    """A block is a table's rows, a paragraph's XML, or its text with _{indices} and ^{powers}."""
    document = docx.Document()
    for block in blocks:
        if isinstance(block, list):
            _table(document, block)
        elif block.startswith("<"):
            document.add_paragraph()._p.extend(parse_xml(f"<w:p {_NAMESPACES}>{block}</w:p>"))
        elif block.startswith("# "):
            document.add_paragraph(block[2:], style="List Number")
        else:
            _write(document.add_paragraph(), block)
    data = io.BytesIO()
    document.save(data)
    return data.getvalue()


def _write(paragraph, text):
    for piece in re.split(r"([_^]\{.*?\})", text):
        run = paragraph.add_run(piece[2:-1] if piece[1:2] == "{" else piece)
        if piece[1:2] == "{":
            setattr(run.font, "subscript" if piece[0] == "_" else "superscript", True)


def _table(document, rows):
    """^ merges a cell with the one above, and < with the one to its left."""
    table = document.add_table(len(rows), len(rows[0]))
    for y, row in enumerate(rows):
        for x, text in enumerate(row):
            if text in ("^", "<"):
                table.cell(y - (text == "^"), x - (text == "<")).merge(table.cell(y, x))
            else:
                _write(table.cell(y, x).paragraphs[0], text)


def pdf(source):
    rules = "#set sub(typographic: false)\n#set super(typographic: false)\n"
    return typst.compile((rules + source).encode(), ignore_system_fonts=True)


def bare_pdf(content, pages=1, annotation=b""):
    """From drawing commands, in which /F is a font."""

    def stream(commands, entries=b""):
        packed = zlib.compress(commands)
        return b"<<%s/Filter/FlateDecode/Length %d>>stream\n%s\nendstream" % (entries, len(packed), packed)

    fonts = b"/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>"
    notes = b"/Annots[<</Subtype/FreeText/F 4/Rect[0 0 595 842]/AP<</N 4 0 R>>>>]" if annotation else b""
    kids = b" ".join(b"%d 0 R" % (5 + n) for n in range(pages))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count %d/Kids[%s]>>" % (pages, kids),
        stream(content),
        stream(annotation, b"/Subtype/Form/BBox[0 0 595 842]" + fonts),
        *[b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 3 0 R%s%s>>" % (fonts, notes)] * pages,
    ]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % pair for pair in enumerate(objects, start=1))
    return b"%%PDF-1.4\n%strailer<</Root 1 0 R>>\n%%%%EOF" % body


def compound(name, stream):
    """An Office 97 file of one stream, which takes eight sectors."""
    end, free = 0xFFFFFFFE, 0xFFFFFFFF

    def entry(name, kind, child, start, size):
        spelled = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBxIII36xII4x", spelled, len(spelled), kind, free, free, child, start, size)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x2I4x5I", 62, 3, 0xFFFE, 9, 6, 1, 1, 4096, end, 0, end, 0
    )
    table = struct.pack("<10I", end - 1, end, *range(3, 10), end)
    directory = entry("Root Entry", 5, 1, end, 0) + entry(name, 2, free, 2, 4096)
    sectors = ((header + bytes(4)).ljust(512, b"\xff"), table.ljust(512, b"\xff"), directory.ljust(512, b"\0"))
    return b"".join(sectors) + stream.ljust(4096, b"\0")


def record(kind, body=b""):
    return struct.pack("<HH", kind, len(body)) + body


def xls(*records):
    """One sheet, named S."""

    def begin(kind):
        return record(0x809, struct.pack("<HH12x", 0x600, kind))

    book = begin(5) + record(0x85, struct.pack("<IHBB", 37, 0, 1, 0) + b"S") + record(10)
    return compound("Workbook", book + begin(16) + b"".join(records) + record(10))
