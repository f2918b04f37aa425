"""The names of the files that mechbank keeps in a folder only while it writes there."""

from __future__ import annotations

import re

LOCK_NAME = ".mechbank.lock"
_DRAFT = re.compile(r"\.[0-9]+\.(?:draft|part)")


def is_draft(name: str) -> bool:
    """A file or a folder that is still being written, named after the process that writes it."""
    return bool(_DRAFT.fullmatch(name))
