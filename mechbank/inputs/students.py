"""A student, and whether two records are of the same one."""

from __future__ import annotations

import re
from dataclasses import dataclass

from mechbank.inputs.names import header_key


@dataclass(frozen=True)
class Student:
    name: str = ""
    email: str = ""
    number: str = ""
    group: str = ""
    variant: str = ""
    """The table variant that the roster names for this student, if it does."""

    @property
    def id(self) -> str:
        return self.email or self.number or self.name


def whole_number(text: str) -> str:
    """A spreadsheet may show 21037 as 21 037, and 12 as 12,00."""
    if re.fullmatch(r"[1-9][0-9]{0,2}(?:[ ,.][0-9]{3})+", text) and not re.fullmatch(r"[0-9]+[,.]000", text):
        return re.sub("[ ,.]", "", text)
    return re.sub(r"^([0-9]+)[.,]0+$", r"\1", text)


def number_key(number: str) -> str:
    return whole_number(number).lstrip("0").casefold()


def are_told_apart(one: Student, other: Student) -> bool:
    """Whether the email, the number or the group shows two namesakes to be two people."""
    if one.email and other.email:
        return one.email.casefold() != other.email.casefold()
    if one.number and other.number:
        return number_key(one.number) != number_key(other.number)
    return bool(one.group and other.group) and header_key(one.group) != header_key(other.group)
