"""Completing drawn givens with those that follow from them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from mechbank.generators.seeding import Dice
from mechbank.solvers.formula.evaluation import Value
from mechbank.variants.task import Task


def with_followers(task: Task, givens: Mapping[str, Value], dice: Dice) -> dict[str, Value]:
    """`givens` holds a number for each given, or a column of them."""
    following = task.draw.following
    if not following.followers:
        return dict(givens)
    shape = np.shape(next(iter(givens.values())))

    def fractions() -> Value:
        return np.reshape([dice.fraction() for _ in range(int(np.prod(shape)))], shape)

    hidden = {name: np.array(pool)[(fractions() * len(pool)).astype(int)] for name, pool in following.hidden.items()}
    drawn = following.apply({**givens, **hidden}, lambda: 2 * fractions() - 1)
    return {name: drawn[name] if shape else float(drawn[name]) for name in givens}
