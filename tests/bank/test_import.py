"""Questions from GIFT, Moodle XML and Aiken: what is taken, and what is listed."""

from functools import reduce

import pytest

from mechbank.bank.catalogue import built_in_bank, on_topics, with_file
from mechbank.bank.imported.entries import Source
from mechbank.bank.imported.html_text import words_of
from mechbank.inputs.errors import MechbankError
from tests.bank.samples import AIKEN, GIFT, PICTURE, XML, imported, summary, xml_file, xml_question

GOOD_GIFT = "Добре? {=так ~ні}\n\n"
GOOD_AIKEN = "Добре?\nA. так\nB. ні\nANSWER: A\n\n"
YES_NO = [(100, "так"), (0, "ні")]
GOOD_XML = xml_question("Добре", "Добре?", YES_NO)


def summaries(bank):
    return [summary(question) for question in bank.questions.values()]


def problems(bank):
    return [(n.kind.removeprefix("question_"), int(n.place.split()[-1])) for n in bank.notices if n.is_problem]


def test_gift_gives_its_choices_and_lists_the_rest_by_line(tmp_path):
    bank = imported(tmp_path, GIFT)
    assert summaries(bank) == [
        ("У чому вимірюють напруження?", ["Н", "Па", "Н·м", "Жодна з наведених відповідей"], "Па"),
        ("Площа 2 см² < 3 см²: скільки це в мм²?", ["20", "200", "2000"], "200"),
        ("Що означає a = {1: 2} ~ #3?", ["x = 1", "x ~ 2", r"C:\dir"], "x = 1"),
        (r"Сталь коштує \$5, а мідь \$9. Що дешевше?", ["Сталь", "Мідь"], "Сталь"),
        ("Вал працює на _____ і згин.", ["розтяг", "кручення", "зріз"], "кручення"),
        ("Закон Гука діє до руйнування.", ["Правильно", "Неправильно"], "Неправильно"),
        ("Вага є силою.", ["Правильно", "Неправильно"], "Правильно"),
        ("Що не є силою?", ["Маса", "Вага", "Тертя"], "Маса"),
    ]
    first = bank.questions["mine/Одиниця"]
    assert (first.name, first.why.en) == ("Одиниця", "Сила на одиницю площі.")
    assert [title.uk for title in bank.topics.values()] == [
        "Опір матеріалів › Розтяг/стиск",
        "Опір матеріалів › Кручення",
    ]
    others = [("other_type", line) for line in (32, 34, 36, 38)]
    assert problems(bank) == [("several_right", 28), ("partial_credit", 30), *others]
    assert {"questions_option_feedback", "questions_penalties"} < {notice.kind for notice in bank.notices}
    assert "«Число» пропущено" in bank.notices[2].text("uk")


@pytest.mark.parametrize("sample", [GIFT, AIKEN, XML], ids=["gift", "aiken", "xml"])
@pytest.mark.parametrize(
    ("encoding", "line_end", "name"),
    [("utf-8-sig", "\r\n", "mine.xml"), ("utf-16", "\r\n", "mine.yaml"), ("cp1251", "\r", "mine")],
)
def test_neither_encoding_nor_name_matters(tmp_path, sample, encoding, line_end, name):
    usual = imported(tmp_path, sample)
    other = imported(tmp_path, sample.replace("\n", line_end).encode(encoding), name)
    assert (summaries(other), problems(other)) == (summaries(usual), problems(usual))


def test_xml_is_read_in_the_encoding_that_it_declares(tmp_path):
    content = xml_file(GOOD_XML).replace("UTF-8", "KOI8-U").encode("koi8-u")
    assert summaries(imported(tmp_path, content)) == [("Добре?", ["так", "ні"], "так")]


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Множина {1, 2}? {=так ~ні}", ("Множина {1, 2}?", ["так", "ні"], "так")),
        ("::n::\n\nЩо?\n\n{\n\n~ні\n\n=так\n\n}", ("Що?", ["ні", "так"], "так")),
        ("Що? {\n// ~може\n~&#963;#ні\n=&tau;\n}", ("Що?", ["σ", "τ"], "τ")),
        ("[plain]a<b>c? {=<i> ~&lt;}", ("a<b>c?", ["<i>", "&lt;"], "<i>")),
        (r"Дано\:\n2\n3 {=1\n2 ~3}", ("Дано:\n2\n3", ["1; 2", "3"], "1; 2")),
        (
            r"\(\frac{a}{\nu}\)? {=\(x=1\) ~$$x^\{2\}$$}",
            (r"\(\frac{a}{\nu}\)?", [r"\(x=1\)", r"\(x^{2}\)"], r"\(x=1\)"),
        ),
        ("Так? {true}", ("Так?", ["Правильно", "Неправильно"], "Правильно")),
        ("$CATEGORY: a\n::1:: А? {T}\n::2:: Б? {=а ~б}", ("Б?", ["а", "б"], "а")),
        ("Що?\nА) а\nБ) б\nВ) в\nВідповідь: В", ("Що?", ["а", "б", "в"], "в")),
        ("Що?\nА. x\nВ. y\nС. z\nANSWER: B", ("Що?", ["x", "y", "z"], "y")),
        ("Що?\na) x\nb) y\nc) z\nanswer: с", ("Що?", ["x", "y", "z"], "z")),
        ("\nА. Ейнштейн\nмав рацію?\nA. так\nB. ні\nANSWER: A", ("А. Ейнштейн\nмав рацію?", ["так", "ні"], "так")),
    ],
)
def test_what_is_typed_loosely_but_means_one_thing(tmp_path, written, expected):
    (tmp_path / "mine.txt").write_text(written, encoding="utf-8")
    bank = with_file(built_in_bank(), tmp_path / "mine.txt")
    assert (summaries(bank)[-1], problems(bank)) == (expected, [])


def with_html(text, files=""):
    return xml_file(GOOD_XML, xml_question("n", text, YES_NO, files=files))


IMAGE = f'<img src="data:image/png;base64,{PICTURE}">'


@pytest.mark.parametrize(
    ("written", "kind", "line"),
    [
        (GOOD_GIFT + "Що? {=а =б ~в}", "several_right", 3),
        (GOOD_GIFT + "Що? {~а ~б}", "no_right", 3),
        (GOOD_GIFT + "Що? {=%50%а ~б}", "partial_credit", 3),
        (GOOD_GIFT + "Що? {\n~F = 1\n~G\n}", "bare_sign", 3),
        (GOOD_GIFT + "Що? {\n=1\n~десь ~ 2\n}", "bare_sign", 3),
        (GOOD_GIFT + "Що? {=а ~б", "unpaired_brace", 3),
        (GOOD_GIFT + "Що? {=а ~б}\nА це? {T}", "run_together", 3),
        (GOOD_GIFT + "Розділ 2", "other_type", 3),
        (GOOD_GIFT + "{=а ~б}", "no_text", 3),
        (GOOD_GIFT + "Що? {= ~б}", "empty_option", 3),
        (GOOD_GIFT + "Що? {=0.5 ~0,50 ~1}", "same_options", 3),
        (GOOD_GIFT + "Що? {=1 ~2 ~3 ~4 ~5 ~6 ~7}", "many_options", 3),
        (GOOD_GIFT + "[markdown]Що? ![вал](вал.png) {=а ~б}", "picture_elsewhere", 3),
        (GOOD_AIKEN + "Що?\nA. x\nB. y\nANSWER: A, B", "several_right", 6),
        (GOOD_AIKEN + "Що?\nA. x\nB. y\nANSWER: C", "unknown_key", 6),
        (GOOD_AIKEN + "Що?\nA. x\nB. y\nC. z\nANSWER: В", "doubtful_key", 6),
        (GOOD_AIKEN + "Що?\nА. x\nБ. y\nВ. z\nANSWER: B", "doubtful_key", 6),
        (GOOD_AIKEN + "Що?\nA. x\nC. y\nANSWER: C", "bad_letters", 6),
        (GOOD_AIKEN + "Що?\nA. x\nANSWER: A", "one_option", 6),
        ("Що?\nA. x\nB. y\n" + GOOD_AIKEN, "no_key", 1),
        ("Тест 1\n\n" + GOOD_AIKEN, "stray_text", 1),
        (with_html('<img src="file:///C:/a.png">'), "picture_elsewhere", 4),
        (with_html('<img src="@@PLUGINFILE@@/a.gif">', '<file name="a.gif">R0lGODlh</file>'), "picture_format", 4),
        (with_html(IMAGE * 2), "several_pictures", 4),
        (with_html(f"Якщо {IMAGE} то?"), "picture_in_line", 4),
        (with_html("<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>"), "unshowable", 4),
        (with_html("{mlang uk}Що?{mlang}{mlang en}What?{mlang}"), "several_languages", 4),
        (with_html("2 <s>3</s>"), "unshowable", 4),
        (xml_file(GOOD_XML, xml_question("n", "Що?", [("усе", "так"), (0, "ні")])), "bad_weight", 4),
        (xml_file(GOOD_XML, xml_question("n", "Що?", [(100, "true")], kind="truefalse")), "not_true_false", 4),
    ],
    ids=lambda value: str(value)[-16:],
)
def test_a_doubtful_question_is_listed_and_the_others_are_used(tmp_path, written, kind, line):
    bank = imported(tmp_path, written)
    assert problems(bank) == [(kind, line)]
    assert summaries(bank) == [("Добре?", ["так", "ні"], "так")]
    assert bank.notices[0].text("uk") != bank.notices[0].text("en")


def test_a_question_that_is_used_may_still_get_a_warning(tmp_path):
    assert problems(imported(tmp_path, "Тест 1\n" + GOOD_AIKEN)) == [("several_lines", 1)]
    bank = imported(tmp_path, 'Що? {=а ~б ####Ось: <img src\\="a.png">}')
    assert (problems(bank), bank.questions["mine/1"].why.uk) == ([("explanation_lost", 1)], "")


@pytest.mark.parametrize(
    ("html", "lines"),
    [
        ("2·10<sup>-3</sup> м<sup>3</sup>, σ<sub>1</sub>, 30<sup>о</sup>", ["2·10⁻³ м³, σ₁, 30°"]),
        ("<i>R</i><sub>Ay</sub> e<sup>x</sup>", [r"\(R_{\text{Ay}}\) \(e^{x}\)"]),
        ('10<span style="vertical-align: super">5</span>', ["10⁵"]),
        ("a<b, c>d &amp; &lt;e&gt;&nbsp;&#916;", ["a<b, c>d & <e> Δ"]),
        ('<p class=MsoNormal><span style="font-family:Symbol">s</span>s \uf074<o:p></o:p></p>', ["σs τ"]),
        ("<!--[if gte mso 9]><xml>x</xml><![endif]--><style>p {}</style>a\nb<br>c", ["a b", "c"]),
        ('<ol type="a"><li><p>x</p></li><li>y</li></ol><ul><li>z</ul>', ["a. x", "b. y", "• z"]),
        ("<table><tr><td></td><td>F</td></tr><tr><td>1</td><td><p>20</p></td></tr></table>", ["| F", "1 | 20"]),
        ('<a href="https://example.org/a">Відео</a>', ["Відео (https://example.org/a)"]),
        (r"\[a &lt; b\] $x$ {n}", [r"\(a < b\) \$x\$ {n}"]),
    ],
)
def test_html_becomes_text_that_says_the_same(html, lines):
    assert words_of(Source(html, "html")).lines == lines


def test_xml_carries_its_pictures(tmp_path):
    bank = imported(tmp_path, XML)
    question = bank.questions["mine/Рисунок"]
    assert summary(question) == ("Що зображено?", ["Вісь", "Вал", "Шпонку"], "Вал")
    assert (question.figure.settings["width"], question.figure.settings["uk"]) == ("60", "Деталь")
    assert summary(bank.questions["mine/Навпаки"])[2] == "Правильно"


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ('<?xml version="1.0"?><!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "a DOCTYPE is not allowed"),
        ('<!DOCTYPE quiz SYSTEM "quiz.dtd"><quiz/>', "a DOCTYPE is not allowed"),
        ("<quiz>\n<question>\n</quiz>", "mine.txt, line 3: not valid XML"),
        ('<?xml version="1.0"?><html/>', "this XML holds <html>"),
        ("<quiz/>", "there is no question in this file"),
        ("Есе {}\n\nЧисло {#4}", "mine.txt, line 3: 'Число {#4}' is left out: its type is numerical"),
        ("1. Що?\nа) так\nб) ні", "not a question file in YAML, GIFT, Moodle XML or Aiken"),
    ],
)
def test_a_file_that_gives_nothing_is_refused(tmp_path, written, message):
    with pytest.raises(MechbankError) as error:
        imported(tmp_path, written)
    assert message in str(error.value)


def test_yaml_with_braces_like_those_of_gift_stays_yaml(tmp_path):
    text = "topic: statics\nquestions:\n  q:\n    text: 'Момент {T}'\n    vary: {T: [5]}\n    right: a\n    wrong: [b]"
    (version,) = imported(tmp_path, text).questions["mine/q"].versions()
    assert version.text.uk == "Момент 5"


def test_ids_clash_with_nothing(tmp_path):
    files = [tmp_path / "a.gift", tmp_path / "a.txt"]
    for file in files:
        file.write_text("::1:: Що? {T}\n\n::1:: Чому? {F}", encoding="utf-8")
    bank = reduce(with_file, files, built_in_bank())
    assert list(bank.questions) == [*built_in_bank().questions, "a/1", "a/1-2", "a/1-3", "a/1-4"]


def test_categories_are_topics_and_a_parent_holds_its_children(tmp_path):
    paths = ["Статика", "Default for ОМ/Вали/Легкі", "Муфти/Легкі", "Вали"]
    file = tmp_path / "a.gift"
    file.write_text("".join(f"$CATEGORY: $course$/top/{path}\n\nЩо? {{T}}\n\n" for path in paths), encoding="utf-8")
    bank = with_file(built_in_bank(), file)
    assert [bank.questions[f"a/{n}"].topic for n in (1, 2, 3, 4)] == ["statics", "легкі", "легкі-2", "вали"]
    assert list(on_topics(bank, ["Вали"]).questions) == ["a/2", "a/4"]
    assert list(on_topics(bank, ["Легкі"]).questions) == ["a/2", "a/3"]
    assert len(on_topics(bank, [r"C:\тести\A.gift"]).questions) == 4
