"""Fairer marking for built-in tasks that were stored by an earlier release.

An assignment holds its tasks whole, so a task's later improvement would never reach it. Each manual's
``amendments.yaml`` lists those improvements that do not contradict the sheets already handed out. An entry applies
to one exact definition, named by its fingerprint, and never changes a key.
"""

from __future__ import annotations

import hashlib
import json
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from mechbank.inputs.fields import Field, read_yaml


def fingerprint(definition: Field) -> str:
    """Who takes a lab's readings is chosen when it is issued, and is no part of the task."""
    data = {key: value for key, value in definition.data.items() if key != "readings"}
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:12]


def amended(definition: Field) -> Field:
    if not isinstance(definition.data, dict):
        return definition
    amendment = _amendments().get(fingerprint(definition))
    if amendment is None:
        return definition
    data = _with_steps_amended(definition.data, amendment)
    if "parts" in data:
        parts = amendment.get("parts", {})
        data["parts"] = {name: _with_steps_amended(part, parts.get(name, {})) for name, part in data["parts"].items()}
    givens = amendment.get("givens", {})
    data["givens"] = {name: given | givens.get(name, {}) for name, given in data["givens"].items()}
    return replace(definition, data=data | amendment.get("replace", {}))


def _with_steps_amended(holder: dict[str, Any], amendment: dict[str, Any]) -> dict[str, Any]:
    if "steps" not in amendment:
        return dict(holder)
    steps = [step | amendment["steps"].get(step.get("name"), {}) for step in holder["steps"]]
    return holder | {"steps": steps}


@cache
def _amendments() -> dict[str, dict[str, Any]]:
    files = sorted(Path(__file__).parent.glob("*/amendments.yaml"))
    return {entry["fingerprint"]: entry for file in files for entry in read_yaml(file).data.values()}
