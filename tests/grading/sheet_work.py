"""Marking one sheet that a test has worked by plain arithmetic."""

from benchmarks.fairness import key_of, sheets_of
from mechbank.grading.marking.marker import mark
from mechbank.grading.policy import Policy
from mechbank.variants.catalogue import built_in
from mechbank.variants.task import Setting
from tests.support import task_from


def tdatu(name, label="11", **changes):
    return built_in(f"tdatu/{name}").table_variant(label, changes)


def own_task(text, **givens):
    task = task_from(f"title: Own\n{text}")
    return task.solve([Setting("", task.schemes[0], givens)])[0]


def marked(variant, answers, **policy):
    (marks,) = mark(sheets_of([(variant, answers)]), Policy(**policy))
    return marks


def verdicts(variant, answers, **policy):
    """A slip goes by its name."""
    found = marked(variant, answers, **policy).answers
    return {a.step.name: a.slip or a.verdict for a in found if a.step.name in answers}


def not_right(variant, changes):
    return {name: v for name, v in verdicts(variant, key_of(variant) | changes).items() if v != "right"}
