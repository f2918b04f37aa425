"""Applying the rules to several tables of answers, on both cores."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.rules import judge
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.processes.second_core import shared_map

Judge = Callable[[Sequence[AnswerTable]], list[VerdictTable]]


def judge_all(tables: Sequence[AnswerTable]) -> list[VerdictTable]:
    found = shared_map(_findings, tables)
    return [VerdictTable(answers, **findings) for answers, findings in zip(tables, found, strict=True)]


def _findings(answers: AnswerTable) -> dict[str, Any]:
    """The verdicts without the answers, which the caller has."""
    with np.errstate(all="ignore"):
        verdicts = judge(answers)
    return {name: value for name, value in vars(verdicts).items() if name != "answers"}
