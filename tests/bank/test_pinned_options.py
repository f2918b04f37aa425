"""Options that keep their place."""

import pytest
from lxml import etree

from mechbank.bank.imported.order import sums_up
from mechbank.generators.selftest import posed
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.selftest import export_bank, selftest
from tests.bank.samples import XML, imported, summary
from tests.browser import needs_chromium, seen_in_browser

OWN = "topic: mine\ntitle: Mine\nquestions:\n  q: {text: t, right: all, wrong: [a, none, b, c], %s}"
RETRYING = """<iframe srcdoc="%s" onload="
  const form = this.contentDocument.forms[0], orders = new Set();
  for (let n = 0; n < 100; n++) {
    form.reset();
    orders.add([...form.querySelectorAll('label')].map((label) => label.textContent).join(' '));
  }
  document.body.appendChild(document.createElement('pre')).textContent = JSON.stringify([...orders]);
"></iframe>"""


def orders(question):
    tests = [summary(posed(question, seed)) for seed in range(40)]
    assert {right for _, _, right in tests} == {summary(question)[2]}
    return {tuple(options) for _, options, _ in tests}


def test_pinned_options_come_last_in_their_order_and_the_others_are_shuffled(tmp_path):
    seen = orders(imported(tmp_path, OWN % "last: [none, all]").questions["mine/q"])
    assert (len(seen), {order[3:] for order in seen}) == (6, {("none", "all")})


@pytest.mark.parametrize(("last", "message"), [("nothing", "copy one of the question's options"), ("[a, a]", "twice")])
def test_last_must_name_options(tmp_path, last, message):
    with pytest.raises(MechbankError, match=f"line 4, questions.q.last: .*{message}"):
        imported(tmp_path, OWN % f"last: {last}")


def test_a_built_in_option_can_be_pinned_and_keeps_its_explanation(tmp_path):
    question = imported(tmp_path, "change: {39: {last: Wood}}").questions["39"]
    assert {order[-1] for order in orders(question)} == {"Деревина"}
    assert question.why


@pytest.mark.parametrize(
    "words",
    [
        "None of the above.", "All of these", "all answers are correct", "No correct answer", "Both", "Neither",
        "Усі відповіді правильні", "Всі варіанти вірні", "усе перелічене", "Усе вищезазначене", "Інша відповідь",
        "Жодна з наведених відповідей не є правильною", "Немає правильної відповіді", "Правильної відповіді немає",
        "Правильна відповідь відсутня", "Серед наведених варіантів правильного немає", "Все ответы верны",
    ],
)  # fmt: skip
def test_wording_that_sums_up_the_others(words):
    assert sums_up(words)


@pytest.mark.parametrize(
    "words", ["No", "Немає", "Усі сили паралельні", "All forces are equal", "Жодна сила не діє", "Немає тертя", "Вище"]
)
def test_wording_that_does_not(words):
    assert not sums_up(words)


@pytest.mark.parametrize(
    ("options", "kept", "labels"),
    [
        ("=Сила ~Маса ~Both A and B", True, "ABC"),
        ("=Сила ~Маса ~Правильні відповіді а) і б)", True, "абв"),
        ("=Сила ~Маса ~Варіанти 1 та 2", True, "123"),
        ("=Сила ~Маса ~Час ####Варіант B хибний.", True, "abc"),
        ("=A ~B ~A і B", True, ""),
        ("=Опора A ~Опора B ~Опори A і B", False, ""),
        ("=1,2 ~5 А ~нуль", False, ""),
    ],
)
def test_options_that_refer_to_others_keep_their_order_and_their_letters(tmp_path, options, kept, labels):
    question = imported(tmp_path, f"Що? {{{options}}}").questions["mine/1"]
    assert (len(orders(question)) == 1, "".join(option.label for option in question.options)) == (kept, labels)


def test_what_moodle_would_not_shuffle_is_not_shuffled(tmp_path):
    counts = {question.name: len(orders(question)) for question in imported(tmp_path, XML).questions.values()}
    assert counts == {"Рисунок": 6, "Порядок": 1, "Мовчки": 1, "Навпаки": 1}


def test_moodle_is_told_not_to_shuffle_and_gift_warns_that_it_cannot_say_so(tmp_path):
    imported(tmp_path, "::pinned:: Що? {~None of the above =a ~b}\n\n::free:: Що? {=a ~b}\n\n::tf:: Так? {T}")
    options = {"own": [tmp_path / "mine.txt"], "topics": ["mine"]}
    assert not export_bank(tmp_path / "out.xml", **options).warnings
    quiz = etree.parse(tmp_path / "out.xml")
    assert quiz.xpath("//shuffleanswers/text()") == ["false", "true", "false"]
    assert quiz.xpath("question[name/text='pinned']/answer[3]/text/text()") == ["None of the above"]
    (warning,) = export_bank(tmp_path / "out.gift", **options).warnings
    assert warning.endswith("in: pinned")


@needs_chromium
def test_another_try_on_the_page_leaves_them_last(tmp_path):
    imported(tmp_path, OWN % "last: [none, all]")
    (page,) = selftest(tmp_path / "t.html", question_files=[tmp_path / "mine.txt"], topics=["mine"]).files
    seen = seen_in_browser(RETRYING, page, tmp_path)
    assert len(seen) > 1
    assert all(order.endswith("none all") for order in seen)
