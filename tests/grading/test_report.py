"""The teacher's report, on a class whose figures can be counted by hand."""

import pytest
from lxml import html

from mechbank.generators.assignment_file import read_assignment
from mechbank.generators.invented import invented_class
from tests.browser import needs_chromium, seen_in_browser
from tests.grading.classroom import HANNA, IVAN, LUKIAN, MARIANA, csv_rows, issue_cantilever, write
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


def table_rows(page, section):
    return [[cell.text_content() for cell in row] for row in page.xpath(f"//*[@id='{section}']//tr[td]")]


def report_of(folder, options, changed):
    """An invented class of eight hands in the key, with each answer passed through `changed`."""
    students = "".join(f"{student.name},{student.email}\n" for student in invented_class(8))
    roster = write(folder / "roster.csv", "name,email\n" + students)
    run("issue", roster, *options, "-o", folder / "hw", "--no-sheets", "--seed", "report")
    lines = ["student;task;quantity;value"]
    for row in csv_rows(folder / "hw" / "key.csv"):
        lines.append(";".join((row["student"], row["task"], row["quantity"], changed(row))))
    run("grade", folder / "hw", write(folder / "answers.csv", "\n".join(lines)), "--feedback", "none")
    return html.fromstring((folder / "hw" / "results" / "report.html").read_bytes())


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
        return table_rows(page, section)

    first = page.find(".//section")
    assert "cell B5" in first.text_content() and "Безвідповідний Юрій" in first.text_content()
    assert "mean 50%, median 50%, from 0% to 100%" in page.get_element_by_id("spread").text_content()
    assert rows("steps") == [["cantilever M_A", "3\xa0of\xa04", "", "3\xa0of\xa04", "1", "2", "", "cantilever"]]
    assert rows("mistakes") == [["The sign is wrong", "2", "2", "cantilever M_A (2)"]]
    assert [[row[n] for n in (0, 2, 3, 6)] for row in rows("s1")] == [
        ["R_A", "12,5", "12.5", "right"],
        ["M_A", "25", "-25", "slip"],
    ]
    assert all(link.startswith("#") for _, _, link, _ in page.iterlinks())


def test_steps_are_pooled_by_meaning_across_schemes_and_tasks(tmp_path):
    def changed(row):
        name = row["quantity"].rpartition(".")[2]
        is_lone_miss = name == "W_min" and row["student"] == "invented01@example.com"
        return "" if name == "R_By" or name.startswith("Q_") or is_lone_miss else row["value"]

    rows = table_rows(report_of(tmp_path, ["--task", "tdatu/reactions", "--task", "tdatu/bending"], changed), "steps")
    assert [(row[0], row[3], row[-1]) for row in rows] == [
        ("Shear force Q", "8\xa0of\xa08", "tdatu/bending"),
        ("Support reactions", "8\xa0of\xa08", "tdatu/bending, tdatu/reactions"),
        ("Sizing", "1\xa0of\xa08", "tdatu/bending"),
    ]


def test_a_bank_question_is_counted_by_its_id_wherever_it_stands(tmp_path):
    page = report_of(tmp_path, ["--selftest", "3"], lambda row: "" if row["quantity"] == "test1" else row["value"])
    tests = [[question.id for question in own.selftest] for own in read_assignment(tmp_path / "hw").homework]
    first, every = [test[0] for test in tests], [name for test in tests for name in test]
    counts = {name: f"{first.count(name)}\xa0of\xa0{every.count(name)}" for name in first}
    assert {row[0]: row[1] for row in table_rows(page, "steps")} == counts


def test_a_mistake_is_listed_in_its_own_words_without_the_law_that_it_breaks(tmp_path):
    def changed(row):
        return str(-float(row["value"])) if row["quantity"] == "II.R_By" else row["value"]

    rows = table_rows(report_of(tmp_path, ["--task", "tdatu/reactions"], changed), "mistakes")
    assert rows == [["The sign is wrong", "8", "8", "Support reactions (8)"]]


@needs_chromium
def test_it_works_in_a_browser_at_phone_width(report, tmp_path):
    assert seen_in_browser(TEACHER, report, tmp_path) == {
        "found": ["s1"],
        "opened": ["s0"],
        "bars": [55, 1, 1, 1, 1, 110, 1, 1, 1, 55],
        "pictures": 0,
        "overflow": 0,
    }
