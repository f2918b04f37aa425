"""A teacher's question files."""

import pytest

from mechbank.bank.catalogue import built_in_bank, with_file
from mechbank.figures.bank.pictures import picture_of
from mechbank.generators.selftest import posed
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.selftest import check_questions
from tests.bank.samples import png


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
        return with_file(built_in_bank(), tmp_path / "mine.yaml")

    return load


def one(fields):
    return "topic: statics\nquestions:\n  1:\n" + "".join(f"    {line}\n" for line in fields.split("; "))


def test_an_own_question_does_not_replace_the_built_in_one_of_its_number(load):
    bank = load(one("text: Множина {1, 2}?; right: так; wrong: [ні]"))
    assert bank.questions["1"] == built_in_bank().questions["1"]
    assert posed(bank.questions["mine/1"]).text.en == "Множина {1, 2}?"


def test_data_are_worked_out_and_written_as_each_language_writes_them(load):
    fields = "text: $x^2 = {x}^2$, {x}; vary: {x: ['-1,5']}; right: '{x^2}'; wrong: ['{1/x}', '{x*100000}']"
    (version,) = load(one(fields)).questions["mine/1"].versions()
    assert (version.text.uk, version.text.en) == ("$x^2 = (-1.5)^2$, −1,5", "$x^2 = (-1.5)^2$, −1.5")
    assert [option.text.uk for option in version.options] == ["2,25", "−0,667", "−150000"]


@pytest.mark.parametrize("right", ["Картонною прокладкою", "A cardboard gasket"])
def test_a_key_is_moved_by_naming_the_option_and_its_old_explanation_goes(load, right):
    question = load(f"change:\n  105: {{right: {right}}}").questions["105"]
    assert question.options[question.right].text.en == "A cardboard gasket"
    assert not question.why
    assert built_in_bank().questions["105"].right == 0


def test_rewording_keeps_the_key_and_removing_takes_a_question_out(load):
    bank = load("change:\n  39: {text: Що анізотропне}\nremove: [91]")
    old, new = built_in_bank().questions["39"], bank.questions["39"]
    assert (new.text.uk, new.options, new.right, new.why) == ("Що анізотропне", old.options, old.right, old.why)
    assert set(built_in_bank().questions) - set(bank.questions) == {"91"}


def test_an_own_picture_travels_inside_the_question(load, tmp_path):
    (tmp_path / "truss.png").write_bytes(png(1120, 200))
    question = load(one("text: t; right: a; wrong: [b]; figure: {file: truss.png, alt: Ферма}")).questions["mine/1"]
    (tmp_path / "truss.png").unlink()
    picture = picture_of(posed(question).figure, "uk")
    assert (picture.width, picture.height, picture.alt) == (560, 100, "Ферма")
    assert "data:image/png;base64,iVBOR" in picture.svg


@pytest.mark.parametrize("damaged", [png(9, 9)[:-20], png(9, 9).replace(b"IDATx", b"IDATy"), b"\xff\xd8\xff\xd9"])
def test_a_damaged_picture_is_refused_before_it_reaches_a_page(load, tmp_path, damaged):
    (tmp_path / "p.png").write_bytes(damaged)
    with pytest.raises(MechbankError, match="not a whole PNG or JPEG"):
        load(one("text: t; right: a; wrong: [b]; figure: {file: p.png}"))


def test_checking_goes_on_after_a_bad_file_and_finds_formulas_that_will_not_be_typeset(tmp_path):
    files = {
        "bad": "remove: [0]",
        "good": "remove: [1]",
        "tex": one(r"text: $\binom{a}{b}$ $a/b$; right: a; wrong: [b]"),
    }
    for name, text in files.items():
        (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
    bad, tex = check_questions(sorted(tmp_path.iterdir()))
    assert "bad.yaml, line 1" in bad
    assert r"tex/1: $\binom{a}{b}$ cannot be read" in tex


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (one("text: t; right: a"), "line 4, questions.1: the field 'wrong' is missing"),
        (one("text: t; right: a; wrong: []"), "from 1 to 5 wrong options"),
        (one("text: t; right: a; wrong: [b, a]"), "two options are the same, 'a'"),
        (one("text: t; right: ; wrong: [b]"), "right: this is empty"),
        (one("text: t; rigth: a; wrong: [b]"), "did you mean 'right'"),
        (one("text: t; right: {x*2}; wrong: [b]"), "put this option in quotes"),
        (one("text: t; right: 0,5; wrong: [1,5, 2,7]"), "decimal comma"),
        (one("text: t; vary: {x: [1,5, 2,7]}; right: '{x}'; wrong: ['{-x}']"), "decimal comma"),
        (one("text: x={x}; vary: {x: [3, 2]}; right: '{2*x}'; wrong: ['{x^2}']"), "the same, '4' when it asks 'x=2'"),
        (one("text: t; vary: {x: [1, 0]}; right: '{1/x}'; wrong: [b]"), "has no value when x = 0"),
        (one("text: '{y}'; vary: {x: [1]}; right: a; wrong: [b]"), "'y' in {y} is not a number"),
        (one("text: t; vary: {x: []}; right: a; wrong: [b]"), "is empty"),
        (one("text: t; right: a; wrong: [b]; figure: {kind: beam}"), "'supports' is missing"),
        (one("text: t; right: a; wrong: [b]; figure: {kind: symbol, of: gear}"), "cannot be 'gear'"),
        (one("text: t; right: a; wrong: [b]; figure: {file: lost.png}"), "there is no picture"),
        (one("text: t; right: a; wrong: [b]; figure: {file: mine.yaml}"), "not a whole PNG or JPEG"),
        (one("text: t; right: a; wrong: [b]").replace("statics", "statiks"), "did you mean 'statics'"),
        ("change: {121: {text: t}}", "no question '121'"),
        ("change: {39: {right: Гума}}", "copy one of the question's options (Деревина | "),
        ("remove: [0]", "no question '0'"),
        ("topic: statics", "needs 'questions', 'change' or 'remove'"),
    ],
)
def test_mistakes_are_named_with_their_place(load, text, message):
    with pytest.raises(MechbankError) as error:
        load(text)
    assert message in str(error.value)
    assert "mine.yaml, line" in error.value.place
