"""Word, ODT and PDF files become the rows that their reader sees."""

import pytest

from mechbank.inputs.documents.reading import read_document
from mechbank.inputs.file_kinds import kind_of
from tests.grading.classroom import zipped
from tests.inputs.documents import PICTURE, bare_pdf, pdf, word


def document(data):
    return read_document(data, kind_of(data, "f"), "f")


def rows(data):
    return ["|".join(row) for row in document(data).rows if row]


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def maths(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


def test_word_paragraphs():
    index = f"<m:sSub><m:e>{maths('𝑅')}</m:e><m:sub>{maths('B')}</m:sub></m:sSub>"
    ratio = f"<m:f><m:num>{maths('F+1')}</m:num><m:den>{maths('2')}</m:den></m:f>"
    power = f"<m:sSup><m:e>{maths('10')}</m:e><m:sup>{maths('3')}</m:sup></m:sSup>"
    box = f"<w:r><w:pict><v:textbox><w:txbxContent><w:p>{run('Q = 8')}</w:p></w:txbxContent></v:textbox></w:pict></w:r>"
    deleted = f"<w:del><w:r><w:delText>99</w:delText></w:r></w:del><w:moveFrom>{run('4')}</w:moveFrom>"
    expected = {
        "R_{A}_{y} = 2·10^{3} Н/мм^{2}": "R_Ay = 2·10^3 Н/мм^2",
        "α = 30^{0}": "α = 30°",
        f"<m:oMath>{index}{maths('=')}{ratio}{maths('=2·')}{power}</m:oMath>": "R_B= (F+1)/2 =2·10^3",
        f"{run('M = ')}{deleted}<w:ins>{run('7')}</w:ins>": "M = 7",
        run("N = ") + run("1", "<w:strike/>") + run("2", "<w:vanish/>") + run("3", '<w:strike w:val="0"/>'): "N = 3",
        run("s", '<w:rFonts w:ascii="Symbol"/>') + run(" = 5") + PICTURE: "σ = 5",
        run("T = 1") + PICTURE + run("5"): "T = 1[?]5",
        box: "Q = 8",
        "# K": "1. K",
        "# M": "2. M",
    }
    assert rows(word(*expected)) == list(expected.values())


def test_word_tables_keep_their_order_and_columns():
    table = [["bar", "N_{1}", "5"], ["^", "N_{2}", "12\n500"], ["note", "<", "x"]]
    working = [["Дано:\nF = 1\na = 2", "R = 3"]]
    expected = ["a", "bar|N_1|5", "bar|N_2|12 ; 500", "note||x", "b", "Дано:", "F = 1", "a = 2", "R = 3"]
    assert rows(word("a", table, "b", working)) == expected


def test_open_document_text():
    content = """<c xmlns:t="t"><automatic-styles><style name="low"><text-properties text-position="sub 58%"/></style>
        </automatic-styles><body><tracked-changes><p>R = 9</p></tracked-changes>
        <p>R<span t:style-name="low">A</span><s/>= 5<annotation><p>7</p></annotation></p>
        <table><table-row><table-cell number-rows-spanned="2"><p>a</p></table-cell>
        <table-cell number-columns-repeated="2"/><table-cell><p>b</p></table-cell></table-row>
        <table-row><covered-table-cell/><table-cell><p>c</p></table-cell></table-row></table></body></c>"""
    data = zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content})
    assert rows(data) == ["R_A = 5", "a|||b", "a|c"]


def test_pdf_lines():
    source = """#set page(numbering: "1", background: pad(1cm, rect(width: 100%, height: 100%)))
        R#sub[Ay] = 2·10#super[3] Н

        M = #strike[99]7

        N = #underline[12,5]\\ 3

        $Q_1 = 25/2$"""
    assert [row.replace(" ", "") for row in rows(pdf(source))] == ["R_Ay=2·10^3Н", "M=7", "N=12,5", "3", "Q_1=25/2"]


def test_a_unit_that_wraps_stays_with_its_number():
    assert rows(pdf(f"#set par(justify: true)\n{'слово ' * 12} R = 12500 #linebreak(justify: true) Н"))[0].endswith(
        "12500 Н"
    )


@pytest.mark.parametrize("stroke", ["1pt", "none", "(y: 1pt)"])
@pytest.mark.parametrize("align", ["left", "center", "right"])
def test_a_blank_cell_in_a_pdf_moves_nothing(stroke, align):
    cells = "[ПІБ], [R#sub[A]], [M#sub[A]], [Ганна], [], [25], [Іван], [12,5], []"
    table = f"#table(columns: (3cm,) * 3, stroke: {stroke}, align: {align}, {cells})"
    assert rows(pdf(table)) == ["ПІБ|R_A|M_A", "Ганна||25", "Іван|12,5|"]


def test_a_pdf_table_with_merged_and_wrapped_cells_runs_over_pages():
    cells = "table.cell(rowspan: 2)[bar], [two\\ lines], [1], [b], [2], " + "[c], [d], [3], " * 9
    data = pdf(f"#set page(height: 6cm, margin: 1cm)\n#table(columns: 3, {cells})")
    assert document(data).rows == [[], ["bar", "two lines", "1"], ["bar", "b", "2"], *[["c", "d", "3"]] * 9, []]


def test_text_typed_over_a_page_is_read_and_a_scanners_guess_is_not():
    photo = b"q 595 0 0 842 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q BT /F 12 Tf 3 Tr 50 500 Td (M = 1) Tj 0 Tr ET"
    found = document(bare_pdf(photo, annotation=b"BT /F 12 Tf 50 700 Td (R = 5) Tj ET"))
    assert (found.rows, found.scanned_pages) == ([["R = 5"]], (1,))


def test_borders_drawn_as_thin_boxes_over_shading():
    shading = b".9 g 50 700 200 20 re f 0 g "
    across = b"".join(b"%d.5 %d 99.5 .5 re f " % (x, y) for x in (50, 150) for y in (680, 700, 720))
    down = b"".join(b"%d %d.5 .5 19.5 re f " % (x, y) for x in (50, 150, 250) for y in (680, 700))
    text = b"BT /F 12 Tf 138 706 Td (R) Tj 14 0 Td (5) Tj 0 -20 Td (6) Tj ET"
    assert rows(bare_pdf(shading + across + down + text)) == ["R|5", "|6"]


def test_a_form_with_only_its_answers_boxed():
    cells = "[Код], [Величина], [Відповідь], [R], [two\\ lines], answer[5], [M], [a], answer[], [Q], [b], answer[7]"
    source = (
        f"#let answer = table.cell.with(stroke: 1pt, align: bottom)\n#table(columns: (3cm,) * 3, stroke: none, {cells})"
    )
    assert rows(pdf(source)) == ["Код|Величина|Відповідь", "R|two lines|5", "M|a|", "Q|b|7"]


def test_a_page_on_its_side():
    assert rows(bare_pdf(b"BT /F 12 Tf 0 1 -1 0 90 90 Tm (R = 5) Tj 0 -20 Td (M = 6) Tj ET")) == ["R = 5", "M = 6"]
