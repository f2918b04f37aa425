"""The verdict on every answer of the sheets that share a chain."""

from __future__ import annotations

import math

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.causes import find_causes, unseen_inputs
from mechbank.grading.marking.fitting import NOISE, Papers, fit, is_inside
from mechbank.grading.marking.slips import NONE, POWER_OF_TEN, SIGN, name_slips
from mechbank.grading.marking.trials import OwnWork
from mechbank.grading.marks import BLANK, CARRIED, RIGHT, SLIP, UNREADABLE, WRONG, Remark
from mechbank.solvers.choices import AtMost
from mechbank.solvers.formula.rounding import last_place
from mechbank.solvers.working import Plan

_TOO_SMALL, _TOO_LARGE = 1 / 50, 20
"""Against the key, and against the largest value in that unit: beyond these, later steps become trivial."""
_REPEATS = 3
"""One number typed for this many answers with different keys is a constant."""


class Judgement:
    """Arrays with a row a student and a column an asked step; values are in SI."""

    def __init__(self, papers: Papers, unreadable: np.ndarray, varied: frozenset[str]) -> None:
        self.papers, self.varied = papers, varied
        answered = ~np.isnan(papers.typed)
        self.remarks: list[Remark] = list(remarks.by_verdict())
        fits, self.expected = self._fit_from_givens(answered)
        self.verdicts = np.select([fits, answered, unreadable], [RIGHT, WRONG, UNREADABLE], BLANK)
        self.remark_numbers = self.verdicts.copy()
        is_outside = ~is_inside(papers.typed, self.expected[..., 1], self.expected[..., 2])
        self._set(np.arange(len(fits)), fits & is_outside, RIGHT, remarks.two_figures())
        self.followed = np.full(self.expected.shape, np.nan)
        self.unexplained = np.zeros(answered.shape, bool)
        """Computed answers that neither the givens nor the student's earlier answers give."""
        self.off_givens: dict[int, tuple[int, int]] = {}
        """Rows that lost their follow-through: how many answers miss the givens, and out of how many."""
        if len(rows := np.flatnonzero((self.verdicts == WRONG).any(axis=1))):
            self._look_into(rows)

    def _fit_from_givens(self, answered: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Choices that are not asked are tried only where the key's way leaves something unfitted."""
        fits, bands, _ = fit(self.papers, tries_unasked=False)
        has_unasked = any(line.step.rule and not line.step.asked for line in self.papers.plan.lines)
        if has_unasked and len(rows := np.flatnonzero((answered & ~fits).any(axis=1))):
            fits[rows], bands[rows], _ = fit(self.papers.rows(rows))
        return fits, bands

    def _set(self, rows: np.ndarray, where: np.ndarray, verdict: int, remark: Remark | None = None) -> None:
        if not where.any():
            return
        if remark and remark not in self.remarks:
            self.remarks.append(remark)
        at, columns = np.nonzero(where)
        self.verdicts[rows[at], columns] = verdict
        self.remark_numbers[rows[at], columns] = self.remarks.index(remark) if remark else verdict

    def _look_into(self, rows: np.ndarray) -> None:
        papers, right = self.papers.rows(rows), self.verdicts[rows] == RIGHT
        wrong = self.verdicts[rows] == WRONG
        is_constant = _is_constant(papers, wrong)
        followed = right | (wrong & _can_be_followed(papers, is_constant))
        work = OwnWork(papers, followed, fit(papers, followed))
        fitting = wrong & work.fit.fits

        rounded = _free_of_error(papers.plan, followed, wrong, fitting & (papers.tolerance is None))
        is_trivial = papers.computed & ((papers.typed == 0) | is_constant)
        carried = fitting & ~rounded & ~is_trivial
        self._set(rows, rounded, RIGHT, remarks.from_own_rounding())
        self._set(rows, carried, CARRIED)
        differs = wrong & ~np.isclose(work.fit.bands[..., 0], self.expected[rows, :, 0], atol=0)
        self.followed[rows] = np.where((differs | fitting)[..., None], work.fit.bands, np.nan)

        wrong &= ~rounded & ~carried
        self.unexplained[rows] = wrong & papers.computed
        named, slips = name_slips(work, self.expected[rows])
        named[~wrong] = NONE
        for number in np.unique(named[named != NONE]):
            self._set(rows, named == number, SLIP, remarks.slip(slips[number]))
        unnamed = np.isin(named, [NONE, slips.index(SIGN), slips.index(POWER_OF_TEN)])
        inferred = self._find_causes(rows, work, wrong & papers.computed & followed & unnamed)
        self._insist_on_own_givens(rows, inferred)
        self._refuse_guesses(rows, papers)

    def _refuse_guesses(self, rows: np.ndarray, papers: Papers) -> None:
        """One number typed for every answer is no work, though it is bound to hit some yes or no."""
        verdicts = self.verdicts[rows]
        shown = papers.typed / papers.scales
        is_one_number = np.isclose(np.fmin.reduce(shown, axis=1), np.fmax.reduce(shown, axis=1), atol=0)
        guessed = is_one_number & _is_constant(papers, verdicts == WRONG).any(axis=1)
        credited = np.isin(verdicts, (RIGHT, CARRIED, SLIP)) & ~papers.computed
        self._set(rows, np.reshape(guessed, (-1, 1)) & credited, WRONG, remarks.guessed())

    def _find_causes(self, rows: np.ndarray, work: OwnWork, unexplained: np.ndarray) -> np.ndarray:
        inferred = np.zeros(unexplained.shape, bool)
        if not len(several := np.flatnonzero(unexplained.sum(axis=1) > 1)):
            return inferred
        rows, work = rows[several], work.rows(several)
        names, cause, values = find_causes(work, unexplained[several])
        for number in np.unique(cause[cause >= 0]):
            self._set(rows, cause == number, CARRIED, remarks.same_cause(names[number]))
        margin = work.slack * np.abs(values)
        bands = np.stack((values, values - margin, values + margin), axis=-1)
        self.followed[rows] = np.where((cause >= 0)[..., None], bands, self.followed[rows])
        inferred[several] = cause >= 0
        return inferred

    def _insist_on_own_givens(self, rows: np.ndarray, inferred: np.ndarray) -> None:
        """Work on other givens is consistent too, but it goes wrong wherever a given comes in."""
        verdicts, counts = self.verdicts[rows], _uses_givens(self.papers.plan, self.varied) & ~inferred
        misses = ((verdicts == WRONG) & counts).sum(axis=1)
        hits = (np.isin(verdicts, (RIGHT, CARRIED, SLIP)) & counts).sum(axis=1)
        off = (misses > 1) & (misses > 2 * hits) & (verdicts == CARRIED).any(axis=1)
        for row, missed, hit in zip(rows[off].tolist(), misses[off].tolist(), hits[off].tolist(), strict=True):
            self.off_givens[row] = missed, missed + hit
        self._set(rows, off[:, None] & (verdicts == CARRIED), WRONG, remarks.off_givens())

    def withhold(self, rows: np.ndarray) -> None:
        """For sheets that fit another variant. What is right for the student's own variant stays right."""
        credited = np.isin(self.verdicts[rows], (CARRIED, SLIP))
        self._set(rows, credited, WRONG, remarks.other_variant())


def _can_be_followed(papers: Papers, is_constant: np.ndarray) -> np.ndarray:
    """Wrong answers that leave the later steps as hard as they were."""
    size, key = np.abs(papers.typed), np.abs(papers.keys)
    of_usual_size = (size >= _TOO_SMALL * key) & (size <= _TOO_LARGE * papers.sizes)
    for factor in (1.0, 180 / math.pi, math.pi / 180):
        ratio = size / key / factor
        nearest = last_place(ratio * 1.05, 1) if factor == 1 else 1.0
        of_usual_size |= np.abs(ratio / nearest - 1) < 0.05
    is_one = np.isclose(size, papers.scales) & ~((key < 2 * size) & (size < 2 * key))
    usual = of_usual_size & (size > 0) & ~(papers.computed & (is_one | is_constant))
    steps = papers.plan.chain.asked
    is_verdict, is_row = np.array([(isinstance(step.rule, AtMost), bool(step.named_rows)) for step in steps]).T
    can_be: np.ndarray = np.where(is_row, papers.typed > 0, usual) | is_verdict
    return can_be


def _is_constant(papers: Papers, wrong: np.ndarray) -> np.ndarray:
    shown = np.where(wrong & papers.computed, np.abs(papers.typed) / papers.scales, np.nan)
    constant = np.zeros(wrong.shape, bool)
    ordered = np.sort(shown, axis=1)
    suspects = np.flatnonzero((ordered[:, _REPEATS - 1 :] <= ordered[:, : 1 - _REPEATS] * (1 + NOISE)).any(axis=1))
    shown, keys = shown[suspects], np.abs(papers.keys[suspects]) / papers.scales
    same, same_key = (np.abs(each[:, :, None] - each[:, None]) <= NOISE * each[:, None] for each in (shown, keys))
    is_repeat = np.tril(same & same_key, -1).any(axis=2)
    constant[suspects] = (same & ~is_repeat[:, None]).sum(axis=2) >= _REPEATS
    return constant


def _free_of_error(plan: Plan, followed: np.ndarray, wrong: np.ndarray, fitting: np.ndarray) -> np.ndarray:
    """Of the `fitting` answers, those that follow from right ones alone: they differ from the key by rounding."""
    free, in_error = fitting.copy(), dict[str, np.ndarray]()
    for line in plan.lines if fitting.any() else ():
        inherits = np.zeros(len(free), bool)
        for name in in_error.keys() & frozenset().union(*(node.names for node in (*line.inputs, *line.routes))):
            inherits |= in_error[name]
        if (column := line.column) is not None:
            free[:, column] &= ~inherits
            inherits = np.where(followed[:, column], wrong[:, column] & ~free[:, column], inherits)
        in_error[line.name] = inherits
    return free


def _uses_givens(plan: Plan, varied: frozenset[str]) -> np.ndarray:
    """For each answer, whether its formula brings in a given that differs between variants."""
    inputs, asked = unseen_inputs(plan), (line for line in plan.lines if line.column is not None)
    return np.array([bool(line.routes and inputs[line.routes[0]] & varied) for line in asked])
