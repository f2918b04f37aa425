"""Tokens that the teacher asked to keep. They lie in the user's own settings, never in an assignment's folder."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path

import click

from mechbank.exporters.saving import remove
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import read_text
from mechbank.language.teacher import tr


def tokens_file() -> Path:
    return Path(click.get_app_dir("mechbank", roaming=False)) / "moodle-tokens.json"


def stored_tokens() -> dict[str, str]:
    """By site."""
    path = tokens_file()
    if not path.exists():
        return {}
    try:
        return {site: str(token) for site, token in json.loads(read_text(path)).items()}
    except (ValueError, AttributeError, RecursionError):
        raise MechbankError(tr("this file is damaged; delete it and sign in again"), str(path)) from None


def store_tokens(tokens: Mapping[str, str]) -> Path:
    path = tokens_file()
    draft = path.with_suffix(f".{os.getpid()}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # Closed to other users before it holds anything.
        draft.touch(mode=0o600)
        draft.write_text(json.dumps(tokens, indent=1), encoding="utf-8")
        draft.replace(path)
    except OSError as error:
        raise MechbankError(tr("the token cannot be kept here ({cause})", cause=error.strerror), str(path)) from None
    return path


def delete_tokens() -> bool:
    """Whether there were any."""
    was_kept = tokens_file().exists()
    remove(tokens_file())
    return was_kept
