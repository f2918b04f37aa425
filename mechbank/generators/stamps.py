"""The code on an answer form that says whose it is: the assignment, the student and the variants, all in one."""

from __future__ import annotations

import hashlib
import json

from mechbank.generators.assignment import Homework


def stamp_of(homework: Homework, seed: str) -> str:
    """It is worked out from what an assignment stores, so forms that are handed out depend on this staying as it is."""
    variants = [[task, variant.label] for task, variant in homework.variants.items()]
    digest = hashlib.sha256(json.dumps([seed, homework.student.id, variants]).encode()).hexdigest()
    return f"mechbank/{digest[:10]}"
