"""Giving wrong answers the name of the classic mistake that gives them, and charging each mistake once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.comparing import is_inside
from mechbank.grading.marking.mistakes import trials_for
from mechbank.grading.marking.mistakes.reworking import reworked
from mechbank.grading.marking.mistakes.trial import Mistake, Trial
from mechbank.grading.marking.own_work import OwnWork, matches
from mechbank.grading.marking.sizes import sizing_mistakes
from mechbank.grading.marking.verdicts import VerdictTable, first_in_row
from mechbank.grading.marks import SLIP

_APART = 0.08
"""Nearer to the right value than this, one answer alone could as well be careless arithmetic."""
_CLOSE = 0.004
"""Three figures come this near. It is what a subtle mistake must match, and what tells two rivals apart."""
_WIDEST = 0.1
_MOST_THROUGHOUT = 6
_UNNAMED = -1
_KIN = {
    "area": "radius",
    "centimetres": "power_of_ten",
    "twist_in_degrees": "degrees",
    "couple_sign": "sign",
    "load_direction": "sign",
    "heating_sign": "sign",
}
"""A mistake and the plainer one that often gives the same value. They are no rivals: either hint will help."""


@dataclass(frozen=True)
class _Evidence:
    """A row for each trial, and a column for each new error: a wrong answer that follows from nothing before it."""

    students: np.ndarray
    columns: np.ndarray
    """Where each error stands, student by student."""
    gives: np.ndarray
    clearly_gives: np.ndarray
    """And that value is well apart from the right one."""
    misses: np.ndarray
    """The mistake would change this answer, but not to what was typed."""
    distance: np.ndarray
    """From what was typed, as a share of it."""

    @cached_property
    def _starts(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.students, prepend=-1))

    def on_its_sheet(self, values: np.ndarray) -> np.ndarray:
        """For each error, the sum of `values` over all the errors of the same student."""
        sums = np.add.reduceat(values, self._starts, axis=1, dtype=float)
        return np.repeat(sums, np.diff(self._starts, append=len(self.students)), axis=1)


def name_mistakes(verdicts: VerdictTable, work: OwnWork) -> None:
    errors = verdicts.wrong & work.answers.has_number & ~work.fit.fits
    sizes = sizing_mistakes(work, errors)
    _charge_once(verdicts, sizes.rounded_down, Mistake("rounded_down"))
    _charge_once(verdicts, sizes.smaller_need, Mistake("smaller_need"))
    # These pass a given over, so they are no sign that it was used.
    verdicts.habits &= ~sizes.smaller_need
    _name_by_trials(verdicts, work, errors & verdicts.wrong)
    # Last, because a standard size in the wrong unit can look unrounded too.
    _charge_once(verdicts, sizes.not_rounded & verdicts.wrong, Mistake("not_rounded"))


def _name_by_trials(verdicts: VerdictTable, work: OwnWork, errors: np.ndarray) -> None:
    errors &= [not step.is_verdict and not step.named_rows for step in work.answers.steps]
    errors &= (work.answers.typed != 0) | ~_is_mostly_zeros(work)[:, None]
    if not errors.any():
        return
    trials = trials_for(work.answers.problem, work.answers.plan)
    evidence = _weigh(verdicts, work, trials, errors)
    named = _made_throughout(evidence)
    named = np.where(named == _UNNAMED, _made_once(evidence, trials, named == _UNNAMED), named)

    by_mistake: dict[Mistake, np.ndarray] = {}
    for number in np.unique(named[named != _UNNAMED]):
        where = by_mistake.setdefault(trials[number].mistake, np.zeros(errors.shape, bool))
        where[evidence.students[named == number], evidence.columns[named == number]] = True
    for mistake, where in by_mistake.items():
        _charge_once(verdicts, where, mistake)


def _charge_once(verdicts: VerdictTable, where: np.ndarray, mistake: Mistake) -> None:
    first = first_in_row(where)
    verdicts.set(first, SLIP, remarks.slip(mistake.id, mistake.subject))
    verdicts.set_repeated(where & ~first, remarks.same_slip(mistake.id, mistake.subject))
    verdicts.habits |= where & (where.sum(axis=1, keepdims=True) > 1)


def _is_mostly_zeros(work: OwnWork) -> np.ndarray:
    """A load left out can give a zero. A sheet full of them is not a load left out."""
    return np.asarray(2 * (work.answers.typed == 0).sum(axis=1) >= work.answers.has_number.sum(axis=1))


def _weigh(verdicts: VerdictTable, work: OwnWork, trials: Sequence[Trial], errors: np.ndarray) -> _Evidence:
    answers, at = work.answers, np.nonzero(errors)
    typed, scale = answers.typed[at], answers.scales[at[1]]
    own, right = work.fit.bands[at], verdicts.expected[at]
    factors = _written_factors(trials, work)
    written = factors[:, at[1]]

    # A result may be miswritten from the right value too, where the student went on with that one.
    from_right = np.where(written != 1, right[:, 0] * written, np.nan)
    guesses = _nearest(typed, _guesses(work, trials, errors, factors) * written, from_right)
    is_subtle = np.array([trial.is_subtle for trial in trials])[:, None]
    gives = matches(typed, guesses, _slack(guesses, own, work.slack[at]), scale)
    for band in (own, right):
        gives |= (written != 1) & is_inside(typed / written, band[:, 1], band[:, 2])
    gives &= ~_is_disproved(verdicts, trials, factors)[:, at[0]]

    distance = np.abs(guesses - typed) / np.where(typed != 0, np.abs(typed), 1)
    change = np.fmin(_share_between(guesses, own[:, 0]), _share_between(guesses, right[:, 0]))
    is_close = distance <= np.maximum(_CLOSE, change / 4)
    gives &= is_close | (change >= _APART)
    # A size or a table's cell is not rounded, so only that very number can come from the mistake.
    gives &= answers.computed[at[1]] | (distance <= _CLOSE)
    is_apart = (change >= np.maximum(_APART, 2 * work.slack[at])) | is_subtle

    is_moved = _share_between(guesses, own[:, 0]) > 2 * work.slack[at]
    is_reworked = np.array([trial.is_reworked and not trial.written for trial in trials])[:, None]
    misses = is_moved & is_reworked & ~gives
    return _Evidence(at[0], at[1], gives, gives & is_apart, misses, np.fmin(distance, _WIDEST))


def _written_factors(trials: Sequence[Trial], work: OwnWork) -> np.ndarray:
    factors = np.ones((len(trials), len(work.answers.steps)))
    for number, trial in enumerate(trials):
        if trial.written:
            factors[number, [work.answers.columns[name] for name in trial.written]] = list(trial.written.values())
    return factors


def _guesses(work: OwnWork, trials: Sequence[Trial], errors: np.ndarray, factors: np.ndarray) -> np.ndarray:
    """What each trial gives for each error, by the route that comes nearest."""
    students, columns = np.nonzero(errors)
    guesses = np.tile(work.fit.bands[students, columns, 0], (len(trials), 1))
    layers = np.flatnonzero([trial.is_reworked for trial in trials])
    for column, routes in reworked(work, [trials[number] for number in layers.tolist()], set(columns.tolist())).items():
        here = np.flatnonzero(columns == column)
        meant = work.answers.typed[students[here], column] / factors[layers, column][:, None]
        first, *others = (np.broadcast_to(route, (len(layers), len(errors)))[:, students[here]] for route in routes)
        for other in others:
            first = _nearest(meant, first, other)
        guesses[np.ix_(layers, here)] = first
    return guesses


def _nearest(typed: np.ndarray, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    is_nearer = (np.abs(second - typed) < np.abs(first - typed)) | np.isnan(first)
    return np.where(is_nearer, second, first)


def _share_between(value: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.asarray(np.abs(value - other) / np.abs(other))


def _slack(guesses: np.ndarray, own: np.ndarray, usual: np.ndarray) -> np.ndarray:
    """A mistake can leave a small difference of large terms, which keeps the rounding of those terms."""
    rounding = (own[:, 2] - own[:, 1]) / 2 / np.abs(guesses)
    return np.where(rounding < 0.5, np.clip(rounding, usual, _WIDEST), usual)


def _is_disproved(verdicts: VerdictTable, trials: Sequence[Trial], factors: np.ndarray) -> np.ndarray:
    """For each trial and student."""
    is_habit = np.array([trial.needs_no_right_minus for trial in trials])[:, None]
    right_minus = verdicts.right & (verdicts.answers.typed < 0)
    return np.asarray((is_habit & (factors != 1)) @ right_minus.T)


def _made_throughout(evidence: _Evidence) -> np.ndarray:
    """For each error, the trial that explains it together with others. The one that explains most is taken first."""
    named = np.full(len(evidence.students), _UNNAMED)
    each = np.arange(len(named))
    for _ in range(_MOST_THROUGHOUT):
        is_open = named == _UNNAMED
        gives = evidence.gives & is_open
        explained = evidence.on_its_sheet(gives)
        holds = (explained > 1) & (evidence.on_its_sheet(evidence.clearly_gives & is_open) > 0)
        # On a sheet full of errors, some mistake always fits two of them by chance; it then misses the rest.
        missed = evidence.on_its_sheet(evidence.misses & is_open)
        # Chance seldom gives two answers to three figures, so then the rest may well hold a second mistake.
        is_precise = evidence.on_its_sheet(gives & evidence.clearly_gives & (evidence.distance <= _CLOSE)) > 1
        holds &= np.where(is_precise, 2 * explained, explained) >= missed
        if not holds.any():
            break
        mean_distance = evidence.on_its_sheet(gives * evidence.distance) / explained
        merit = explained - np.round(mean_distance / _CLOSE) * _CLOSE
        best = np.where(holds, merit, -1).argmax(axis=0)
        named = np.where(holds[best, each] & gives[best, each], best, named)
    return named


def _made_once(evidence: _Evidence, trials: Sequence[Trial], is_open: np.ndarray) -> np.ndarray:
    """For each error, the trial that gives it most nearly, unless a different mistake gives it about as well."""
    is_consistent = evidence.on_its_sheet(evidence.misses & is_open) == 0
    may_stand_alone = np.array([not trial.needs_two_answers for trial in trials])[:, None]
    distance = np.where(evidence.clearly_gives & is_consistent & may_stand_alone, evidence.distance, np.inf)
    least = distance.min(axis=0)
    best = (distance <= least + _CLOSE).argmax(axis=0)
    kinds: dict[tuple[str, str], int] = {}
    kind = np.array([kinds.setdefault(_kind(trial.mistake), len(kinds)) for trial in trials])
    rivals = (distance <= 2 * least + _CLOSE) & (kind[:, None] != kind[best])
    return np.where(np.isfinite(least) & ~rivals.any(axis=0), best, _UNNAMED)


def _kind(mistake: Mistake) -> tuple[str, str]:
    return (_KIN[mistake.id], "") if mistake.id in _KIN else (mistake.id, mistake.subject)
