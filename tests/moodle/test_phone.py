"""A student's question and review pages in a real Moodle, on a screen 390 pixels wide."""

import pytest

from tests.browser import needs_chromium
from tests.moodle.phone import needs_mathjax, overflows, page_overflow, signed_in
from tests.moodle.probe import needs_moodle
from tests.moodle.test_grading import moodle  # noqa: F401
from tests.support import run

pytestmark = [needs_moodle, needs_chromium, needs_mathjax]


@pytest.mark.parametrize(
    ("form", "lang", "tasks"),
    [
        # Drop-downs and long sums, the widest fractions and roots, and the widest table.
        ("cloze", "uk", ["tdatu/bending", "techmech/linkage", "ukrdazt/tension"]),
        ("calculated", "en", ["tntu/key"]),
    ],
)
def test_nothing_scrolls_sideways(moodle, tmp_path, form, lang, tasks):  # noqa: F811
    student = moodle.emails[0]
    run("export", *tasks, "--as", form, "-n", 1, "--lang", lang, "-o", tmp_path / "quiz.xml")
    quiz = moodle("make quiz", file=tmp_path / "quiz.xml", per_page=50)["quiz"]
    moodle("attempt", quiz=quiz, student=student)
    moodle("attempt", quiz=quiz, student=student, finish=False)
    account = moodle("open to a browser", student=student)
    finished, begun = account["attempts"]
    with signed_in(account) as page:
        for address in (f"mod/quiz/attempt.php?attempt={begun}", f"mod/quiz/review.php?attempt={finished}"):
            questions = overflows(page, address)
            assert {question["code"].split()[1] for question in questions} == set(tasks)
            assert [question for question in questions if question["pixels"] or question["errors"]] == []
            assert page_overflow(page) == 0
    assert sum(question["formulas"] for question in questions) >= 3
