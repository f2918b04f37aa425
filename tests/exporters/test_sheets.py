"""Students' printed sheets."""

from pypdf import PdfReader

from tests.support import run

FOOTER_TOP = 45


def test_a_statement_taller_than_a_page_keeps_its_tables(tmp_path):
    roster = tmp_path / "roster.csv"
    roster.write_text("Name,Email,Variant\nInvented,s@example.com,18", encoding="utf-8")
    run("issue", roster, "--task", "khpi/bending", "--from-table", "-o", tmp_path / "homework")
    heights = []

    def note(text, matrix, *_):
        # The last cell of the table of I-beams.
        if "1491" in text:
            heights.append(matrix[5])

    for page in PdfReader(tmp_path / "homework" / "sheets" / "Invented.pdf").pages:
        page.extract_text(visitor_text=note)
    assert heights
    assert min(heights) > FOOTER_TOP
