"""The letters that label options on paper, and reading them back from a student's typing."""

from __future__ import annotations

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import tidy
from mechbank.language.teacher import tr

LETTERS = "AEKMOT"
"""Cyrillic and Latin both have these, with one shape, one sound and one order. With А Б В Г, a typed B could be
either the second option or the third."""

_TO_LATIN = str.maketrans("АЕКМОТ", LETTERS)


def read_letter(typed: str, option_count: int) -> str:
    """The option's Latin capital, from either alphabet and case, with or without a bracket or a full stop."""
    letter = tidy(typed).upper().translate(_TO_LATIN).strip(" ().,;'\"«»")
    offered = list(LETTERS[:option_count])
    if letter not in offered:
        raise MechbankError(
            tr("'{typed}' is not one of the letters {options}", typed=typed.strip()[:60], options=", ".join(offered))
        )
    return letter
