"""The teacher's report, on a class whose figures can be counted by hand."""

import pytest
from lxml import html

from tests.browser import needs_chromium, seen_in_browser
from tests.grading.classroom import HANNA, IVAN, LUKIAN, MARIANA, issue_cantilever, write
from tests.support import PARTICIPANTS, run

TEACHER = """<pre></pre><iframe width="380" height="700" srcdoc="%s" onload="
  const page = this.contentDocument, all = (selector) => [...page.querySelectorAll(selector)];
  const search = page.getElementById('search'), seen = {};
  search.value = 'лук\\'ян';
  search.dispatchEvent(new Event('input'));
  seen.found = all('.student').filter((student) => student.offsetHeight).map((student) => student.id);
  page.addEventListener('click', (event) => event.preventDefault());
  page.querySelector('.attention a').click();
  seen.opened = all('.student[open]:not([hidden])').map((student) => student.id);
  all('.student').forEach((student) => (student.open = true));
  seen.bars = all('.spread b').map((bar) => bar.offsetHeight);
  seen.pictures = page.images.length;
  seen.overflow = page.documentElement.scrollWidth - page.documentElement.clientWidth;
  document.querySelector('pre').textContent = JSON.stringify(seen);
"></iframe>"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    homework = issue_cantilever(folder, PARTICIPANTS, "--no-sheets")
    rows = ["email|R_A|M_A", f"{IVAN}|12,5|-25", f"{HANNA}|12,5|25", f"{LUKIAN}|12,5|25", f"{MARIANA}|<img src=x>|-7"]
    run("grade", homework, write(folder / "t.csv", "\n".join(rows)), status=1)
    return homework / "results" / "report.html"


def test_attention_comes_first_and_the_counts_are_the_classes(report):
    page = html.fromstring(report.read_bytes())

    def rows(section):
        return [[cell.text_content() for cell in row] for row in page.xpath(f"//*[@id='{section}']//tr[td]")]

    first = page.find(".//section")
    assert "cell B5" in first.text_content() and "Безвідповідний Юрій" in first.text_content()
    assert "mean 50.0%, median 50.0%, from 0% to 100%" in page.get_element_by_id("spread").text_content()
    assert [(row[1], *row[4:]) for row in rows("steps")] == [("M_A", "3\xa0of\xa04", "1", "2", "")]
    assert [row[1:] for row in rows("mistakes")] == [["2", "2", "cantilever M_A (2)"]]
    assert [[row[n] for n in (0, 2, 3, 6)] for row in rows("s1")] == [
        ["R_A", "12,5", "12.5", "right"],
        ["M_A", "25", "-25", "slip"],
    ]
    assert all(link.startswith("#") for _, _, link, _ in page.iterlinks())


@needs_chromium
def test_it_works_in_a_browser_at_phone_width(report, tmp_path):
    assert seen_in_browser(TEACHER, report, tmp_path) == {
        "found": ["s1"],
        "opened": ["s0"],
        "bars": [55, 1, 1, 1, 1, 110, 1, 1, 1, 55],
        "pictures": 0,
        "overflow": 0,
    }
