"""Reading and writing an assignment's policy.yaml as the fields of a form."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from mechbank.exporters.saving import save, sole_writer
from mechbank.generators.assignment import Assignment
from mechbank.grading.policy import FILE_NAMES, read_policy
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import parse_yaml, read_yaml
from mechbank.inputs.files import read_bytes

SHARES = ("carried", "slip", "tolerance")


def set_policy(
    assignment: Assignment,
    home: Path,
    scale: str,
    percents: Mapping[str, str],
    points: Mapping[str, str],
    ects: Mapping[str, str],
) -> None:
    """All values are as typed, and an empty one means the default. The weights of single answers stay as they are."""
    path = next((home / name for name in FILE_NAMES if (home / name).exists()), home / FILE_NAMES[0])
    data: dict[str, Any] = {"scale": scale}
    for name in SHARES:
        if typed := percents.get(name, "").strip(" %"):
            data[name] = f"{typed}%"
    if filled := _filled(points):
        data["points"] = filled
    if scale == "ects" and (filled := _filled(ects)):
        data["ects"] = filled
    with sole_writer(home):
        if weights := _weights_in(path):
            data["weights"] = weights
        text = yaml.safe_dump(data, allow_unicode=True, sort_keys=False)
        try:
            read_policy(parse_yaml(text, path.name), assignment)
        except MechbankError as error:
            # The teacher has never seen this text, so its line number would only confuse.
            raise MechbankError(error.cause) from None
        if path.exists() and b"#" in (written := read_bytes(path)):
            save(path.with_name("policy-with-comments.txt"), written)
        save(path, text.encode())


def _filled(typed: Mapping[str, str]) -> dict[str, str]:
    return {name: value.strip() for name, value in typed.items() if value.strip()}


def _weights_in(path: Path) -> Any:
    return _plain(read_yaml(path).get("weights", {}).data) if path.exists() else None


def _plain(data: Any) -> Any:
    """Our reader's values remember their lines, and the YAML writer knows only the built-in types."""
    if isinstance(data, dict):
        return {str(name): _plain(value) for name, value in data.items()}
    return str(data)
