"""Every task, in every form, imported and marked by a real Moodle."""

import math
import re
from collections import defaultdict

import pytest

from mechbank.generators.quiz import as_quizzed, read_quiz
from mechbank.solvers.choices import AtMost, Largest
from mechbank.variants.catalogue import built_in, built_in_files
from mechbank.variants.task import outcomes_of
from tests.exporters.moodle_rules import datasets, questions
from tests.exporters.test_moodle import AWKWARD
from tests.moodle.probe import needs_moodle, probe
from tests.support import run

pytestmark = needs_moodle
FORMS = [("calculated", "xml"), ("cloze", "xml"), ("numerical", "xml"), ("numerical", "gift")]
TABLED = [task for task in built_in_files() if task.startswith("khpi/")] + list(built_in_files())[:4]


def trials(variant, step, ways):
    """For each kind of response, what is typed and what it must score."""
    key = step.in_unit(variant.values[step.name])
    found = {"key": (key, 1), "off": (1.2 * key if key else 1e4, 0)}
    if key and not step.named_rows and not isinstance(step.rule, AtMost | Largest):
        found["sign"] = (-key, 0.5)
    for kind, (typed, _) in list(found.items())[1:]:
        # Another admissible size, or heavy cancellation in a table's row, can make even this value honest.
        if any(
            b.low - 0.02 * abs(typed) <= typed <= b.high + 0.02 * abs(typed) for b in (way[step.name] for way in ways)
        ):
            del found[kind]
    return found


def picks(variant, step, ways):
    """The same for a list, where Moodle takes an option's position from 0."""
    if rows := step.named_rows:
        values = list(map(step.in_unit, rows.values))
    else:
        values = [1, 0] if isinstance(step.rule, AtMost) else list(range(1, len(step.inputs) + 1))
    found = {"key": (values.index(step.in_unit(variant.values[step.name])), 1)}
    honest = [way[step.name].value for way in ways]
    if others := [n for n, value in enumerate(values) if not any(math.isclose(value, own) for own in honest)]:
        found["off"] = (others[0], 0)
    return found


def responses(quiz, codes, suffix):
    """`codes` has, for each question's name, the code line of each of its items."""
    variants = list(map(as_quizzed, quiz.variants))
    ways = dict(zip((v.label for v in variants), outcomes_of(variants), strict=True))
    listed = defaultdict(list)
    for name, lines in codes.items():
        for item, line in enumerate(lines, start=1):
            variant, steps = quiz.asked_in(line)
            in_list = [quiz.form != "calculated" and bool(step.named_rows or step.is_verdict) for step in steps]
            each = [
                (picks if is_picked else trials)(variant, step, ways[variant.label])
                for step, is_picked in zip(steps, in_list, strict=True)
            ]
            if quiz.form == "cloze" or (in_list[0] and suffix == "xml"):
                fields = [f"sub{n}_answer" for n in range(1, len(steps) + 1)]
            else:
                fields = ["option" if in_list[0] else "answer"]
            for kind in ("key", "off", "sign"):
                typed = {field: f"{own[kind][0]:.6g}" for field, own in zip(fields, each, strict=True) if kind in own}
                score = sum(own[kind][1] for own in each if kind in own) / len(steps)
                blanks = dict.fromkeys(fields, "")
                listed[name] += [{"item": item, "response": blanks | typed, "expect": score}] * bool(typed)
    return listed


def codes_in(path):
    if path.suffix == ".gift":
        text = re.sub(r"\\(.)", r"\1", path.read_text(encoding="utf-8"))
        return {name: [body] for name, body in re.findall(r"(?m)^::(.*?)::(.*)", text)}
    return {
        question.findtext("name/text"): [
            question.findtext("questiontext/text").replace("{variant_code}", label)
            for label in datasets(question).get("variant_code", [""])
        ]
        for _, question in questions(path)
    }


def import_and_mark(folder, record_property, suffix, *arguments):
    run("export", *arguments, "-o", folder / f"quiz.{suffix}")
    quiz = read_quiz(*folder.glob("*.variants.json"))
    for path in folder.glob(f"quiz*.{suffix}"):
        codes = codes_in(path)
        listed = responses(quiz, codes, suffix)
        report = probe(path, responses=listed)
        failed = [
            (q["name"], a.get("response"), a["problems"])
            for q in report["questions"]
            for a in q["attempts"]
            if a["problems"]
        ]
        assert (report["errors"], report["warnings"], failed[:5]) == ([], {}, [])
        assert report["imported"] == len(codes)
        assert all(question["idnumber"] and "mechbank" in question["tags"] for question in report["questions"])
        record_property("questions", report["imported"])
        record_property("responses", sum(map(len, listed.values())))


@pytest.mark.parametrize(("form", "suffix"), FORMS)
@pytest.mark.parametrize("task", built_in_files())
def test_drawn_variants(tmp_path, record_property, task, form, suffix):
    count, lang = (1, "en") if form == "numerical" else (2, "uk")
    import_and_mark(tmp_path, record_property, suffix, task, "--as", form, "-n", count, "--lang", lang)


@pytest.mark.parametrize("task", TABLED)
def test_every_table_variant_as_cloze(tmp_path, record_property, task):
    import_and_mark(tmp_path, record_property, "xml", task, "--as", "cloze", "--all")


@pytest.mark.parametrize("task", ["tdatu/reactions", "tdatu/bar"])
def test_every_table_variant_as_calculated(tmp_path, record_property, task):
    assert len(built_in(task).table) == 100
    import_and_mark(tmp_path, record_property, "xml", task, "--all")


@pytest.mark.parametrize(("form", "suffix"), FORMS)
def test_awkward_text_with_zero_tiny_and_negative_values(tmp_path, record_property, form, suffix):
    # The probe takes any braces that it sees for a wildcard left unreplaced.
    (tmp_path / "awkward.yaml").write_text(re.sub(r"\{(x|v_F|=1|1:NM:=2)\}", r"{ \1", AWKWARD), encoding="utf-8")
    import_and_mark(tmp_path, record_property, suffix, tmp_path / "awkward.yaml", "--as", form, "--all")


def test_two_exports_and_a_second_import_keep_their_own_numbers(tmp_path):
    parts = []
    for seed in (1, 2, 1):
        run("export", "tdatu/reactions", "-n", 3, "--seed", seed, "-o", tmp_path / "one.xml")
        parts.append((tmp_path / "one.xml").read_text(encoding="utf-8").split("<quiz>")[1].removesuffix("</quiz>\n"))
    (tmp_path / "all.xml").write_text(f"<quiz>{''.join(parts)}</quiz>", encoding="utf-8")
    written = [datasets(question) for _, question in questions(tmp_path / "all.xml")]
    report = probe(tmp_path / "all.xml")
    assert report["ok"]
    for ours, theirs in zip(written, report["questions"], strict=True):
        assert {name: [attempt["values"][name] for attempt in theirs["attempts"]] for name in ours} == ours


@pytest.mark.parametrize(("form", "suffix"), FORMS)
@pytest.mark.parametrize(
    ("formula", "unit", "scores"),
    [("z*4", "1", {"124": 1, "123": 0, "120": 0}), ("D + ES", "mm", {"50.025": 1, "49.975": 0, "50": 0, "50.03": 0})],
)
def test_an_exact_answer_takes_nothing_but_the_key(tmp_path, form, suffix, formula, unit, scores):
    givens = "{z: {value: 31}, D: {unit: mm, value: 50}, ES: {unit: mm, value: 0.025}}"
    steps = f"[{{name: x, formula: {formula}, unit: {unit}, exact: true}}]"
    task, path = tmp_path / "exact.yaml", tmp_path / f"quiz.{suffix}"
    task.write_text(f"title: Exact\ntext: Find it.\ngivens: {givens}\nsteps: {steps}\n", encoding="utf-8")
    run("export", task, "--as", form, "-n", 1, "--lang", "en", "-o", path)
    (name,) = codes_in(path)
    field = "sub1_answer" if form == "cloze" else "answer"
    listed = [{"item": 1, "response": {field: typed}, "expect": score} for typed, score in scores.items()]
    (question,) = probe(path, responses={name: listed})["questions"]
    tried = [attempt for attempt in question["attempts"] if attempt.get("response")]
    assert len(tried) >= len(scores)
    assert [attempt["problems"] for attempt in tried if attempt["problems"]] == []
