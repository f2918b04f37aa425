"""One wrong formula, or one wrong row of a table, used in several places."""

from __future__ import annotations

from collections.abc import Hashable
from functools import lru_cache
from itertools import combinations

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.own_work import OwnWork, matches
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.solvers.choices import Lookup
from mechbank.solvers.formula.operations import Node
from mechbank.solvers.working import Plan


def charge_a_wrong_formula_once(verdicts: VerdictTable, work: OwnWork) -> None:
    """Answers that have the same formula, and are all off by the same factor, hold one mistake."""
    answers, own = work.answers, work.fit.bands[..., 0]
    for columns in _same_formulas(answers.plan):
        for place, first in enumerate(columns[:-1]):
            # A few percent is what careless rounding does, and it does so each time anew.
            is_source = verdicts.charged[:, first] & ~verdicts.nearly_right[:, first] & work.followed[:, first]
            if not is_source.any():
                continue
            later = columns[place + 1 :]
            guess = own[:, later] * (answers.typed[:, [first]] / own[:, [first]])
            alike = matches(answers.typed[:, later], guess, work.slack[:, later], answers.scales[later])
            where = np.zeros(own.shape, bool)
            where[:, later] = alike & is_source[:, None]
            verdicts.set_repeated(where & verdicts.charged, remarks.same_formula(answers.steps[first].name))


def charge_a_wrong_row_once(verdicts: VerdictTable) -> None:
    """Wrong cells that stand in one row of the table hold one mistake: the row."""
    answers = verdicts.answers
    for cells in _cells_of_one_row(answers.plan):
        in_row = {column: np.isclose(answers.typed[:, [column]], values, atol=0) for column, values in cells.items()}
        for first, later in combinations(cells, 2):
            shares_row = (in_row[first] & in_row[later]).any(axis=1)
            repeats = shares_row & verdicts.charged[:, first] & verdicts.charged[:, later]
            verdicts.set_repeated(verdicts.only(later, repeats), remarks.same_formula(answers.steps[first].name))


@lru_cache(maxsize=64)
def _cells_of_one_row(plan: Plan) -> list[dict[int, tuple[float, ...]]]:
    """Groups of answers that are looked up together, each with its column of the table."""
    groups: dict[Hashable, dict[int, tuple[float, ...]]] = {}
    for line in plan.lines:
        rule = line.step.rule
        if line.column is not None and isinstance(rule, Lookup):
            groups.setdefault((line.inputs, rule.keys, rule.groups), {})[line.column] = rule.values
    return [cells for cells in groups.values() if len(cells) > 1]


@lru_cache(maxsize=64)
def _same_formulas(plan: Plan) -> list[list[int]]:
    """Groups of answers. Sums are left out: a mistake in one term does not scale them."""
    groups: dict[Hashable, list[int]] = {}
    for line in plan.lines:
        if line.column is not None and not line.step.rule and not _is_sum(line.routes[0]):
            groups.setdefault(_shape(line.routes[0], plan), []).append(line.column)
    return [columns for columns in groups.values() if len(columns) > 1]


def _is_sum(node: Node) -> bool:
    """Also a lone term, and a sum over a length, as a reaction is."""
    if node.kind in ("minus", "over") and node.operands[0].kind != "name":
        return _is_sum(node.operands[0])
    return node.kind in ("add", "minus", "name")


def _shape(node: Node, plan: Plan) -> Hashable:
    """A formula with each name replaced by its unit."""
    if node.kind == "name":
        return plan.chain.units.get(node.detail)
    return node.kind, node.detail, *(_shape(operand, plan) for operand in node.operands)
