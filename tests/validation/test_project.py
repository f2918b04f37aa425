"""techmech/project against a separate calculation, handed in whole and by stages."""

from dataclasses import replace
from functools import cache

import pytest

from benchmarks.sheets import sheets_of
from mechbank.grading.marking.marker import mark
from mechbank.grading.sheets import Answer
from mechbank.grading.submissions.typed import read_answer
from mechbank.variants.catalogue import built_in
from mechbank.variants.narrowing import as_later_stage, narrowed
from tests.validation.drive_examples import values_with
from tests.validation.project_by_hand import GIVENS, project
from tests.validation.tntu_examples import variant_of

TASK = "techmech/project"


@cache
def variant():
    return variant_of(TASK, GIVENS)


def as_read(worked):
    return {step.name: read_answer(step, str(worked[step.name])) for step in variant().chain.asked}


def not_right(worked):
    (marks,) = mark(sheets_of([(variant(), as_read(worked))]))
    return {answer.step.name: answer.verdict for answer in marks.answers if answer.verdict != "right"}


def test_every_answer_agrees_with_the_separate_calculation():
    worked = as_read(project())
    choices = {step.name: worked[step.name] for step in variant().chain.steps if step.is_open_choice}
    values = values_with(variant(), choices)
    assert {name: values[name] for name in worked} == pytest.approx(worked, rel=5e-4)
    assert not_right(project()) == {}


def test_a_design_that_fails_its_check_costs_only_the_choice():
    assert project(number="1309")["bearing.L_h"] < GIVENS["t"] < project()["bearing.L_h"]
    assert not_right(project(number="1309")) == {"bearing.number": "wrong"}
    assert project(m=3.5)["gears.load"] > 1
    assert not_right(project(m=3.5))["gears.m"] == "wrong"


def test_the_last_stages_go_on_from_the_students_own_sizes():
    worked = as_read(project())
    task = narrowed(built_in(TASK), ["bearing", "fatigue", "key"])
    earlier = frozenset(name for name in worked if name.split(".")[0] not in ("bearing", "fatigue", "key"))
    (stage,) = as_later_stage(task, earlier).solve([variant().setting])
    (sheet,) = sheets_of([(stage, {step.name: worked[step.name] for step in stage.chain.asked})])
    answered = {(TASK, name): Answer("", "", worked[name]) for name in earlier}
    (marks,) = mark([replace(sheet, earlier=answered)])
    assert [part.plan.name for part in stage.problem.parts] == ["bearing", "fatigue", "key"]
    assert {answer.step.name: answer.verdict for answer in marks.answers} == dict.fromkeys(
        worked.keys() - earlier, "right"
    )


@pytest.mark.parametrize("letters", ["c", "k", "t", "D_1"])
def test_a_symbol_that_several_of_the_parts_use_stands_for_one_thing(letters):
    """The keyway's depth is looked up at two stages."""
    labels = {each.label.en for each in variant().chain.quantities.values() if each.symbol == letters}
    assert len(labels) <= 1, labels
