"""A student, and whether two records are of the same one."""

from __future__ import annotations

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


def are_told_apart(one: Student, other: Student) -> bool:
    """Whether the email, the number or the group shows two namesakes to be two people."""
    if one.email and other.email:
        return one.email.casefold() != other.email.casefold()
    if one.number and other.number:
        return one.number.lstrip("0").casefold() != other.number.lstrip("0").casefold()
    return bool(one.group and other.group) and header_key(one.group) != header_key(other.group)
