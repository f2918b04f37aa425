"""Answers as YAML or JSON: ``R_A: 12,5 кН``, at the top or under a student, a task or a part."""

from __future__ import annotations

from collections.abc import Iterator

from mechbank.grading.sheets import Entry
from mechbank.grading.submissions.codes import Code, Codes
from mechbank.grading.submissions.typed import BLANKS
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import Field
from mechbank.inputs.names import header_key, tidy
from mechbank.inputs.people import Person, is_aside, person_stated

_CONTAINERS = ("answers", "tasks", "students", "відповіді", "задачі", "студенти")
_TASK, _QUANTITY = ("task", "задача", "завдання"), ("quantity", "code", "величина", "код")
_VALUE, _UNIT = ("value", "answer", "значення", "відповідь"), ("unit", "units", "одиниця", "одиниці")


def yaml_entries(document: Field, codes: Codes) -> Iterator[Entry | MechbankError]:
    return _walk(document, Entry(Person(), "", "", "", "", ""), codes)


def _walk(node: Field, known: Entry, codes: Codes) -> Iterator[Entry | MechbankError]:
    """`known` holds what the levels above have said."""
    if isinstance(node.data, list) and not known.quantity:
        for item in node:
            yield from _walk(item, known, codes)
    elif isinstance(node.data, dict):
        yield from _mapping(node, known, codes)
    elif (value := _text(node)) not in (*BLANKS, "null", "~"):
        place = node.place.rpartition(", ")[0] if node.path else node.place
        stray = MechbankError(f"'{value[:80]}' was not understood as an answer", place)
        yield known._replace(value=value, place=place) if known.quantity else stray


def _text(node: Field) -> str:
    """Inside [ ] a decimal comma splits its number, so several items stay together and are unreadable."""
    if isinstance(node.data, list):
        return " | ".join(map(_text, node))
    return "{…}" if isinstance(node.data, dict) else tidy(str(node.data))


def _mapping(node: Field, known: Entry, codes: Codes) -> Iterator[Entry | MechbankError]:
    children: list[tuple[str, Field]] = []
    for key, child in node.items():
        name, word = tidy(key), header_key(key)
        text = _text(child) if isinstance(child.data, str) else None
        if text == "" and name[:1].isdigit() and children and isinstance(children[-1][1].data, str):
            # Inside { } the 5 of 12,5 has become a key.
            before = children[-1][1]
            joined = type(before.data)(f"{before.data},{name}")
            joined.line = before.data.line
            children[-1] = children[-1][0], Field(joined, before.source, before.path)
        elif text is None or codes.code(name):
            children.append((name, child))
        elif person := person_stated([name, text]):
            known = known._replace(person=Person(*(new or old for new, old in zip(person, known.person, strict=True))))
        elif word in _TASK + _QUANTITY + _UNIT:
            task, unit = text if word in _TASK else known.task, text if word in _UNIT else known.unit
            known = known._replace(task=task, unit=unit, quantity=text if word in _QUANTITY else known.quantity)
        elif not is_aside(f"{name}:"):
            children.append((name, child))
    for name, child in children:
        yield from _walk(child, _under(name, child, known, codes), codes)


def _under(name: str, child: Field, known: Entry, codes: Codes) -> Entry:
    if header_key(name) in (_VALUE if known.quantity else _CONTAINERS):
        return known
    if known.quantity:
        return known._replace(quantity=f"{known.quantity}.{name}")
    if not isinstance(child.data, str):
        if task := codes.heading(name):
            return known._replace(task=task)
        if part := codes.part_named(name):
            return known._replace(part=part)
        if not codes.code(name) and not (isinstance(child.data, dict) and set(child.data) & set(_VALUE)):
            is_person = "@" in name or (not (any(known.person) or "/" in name) and " " in name)
            return known._replace(person=Person(name)) if is_person else known._replace(task=name)
    code = codes.code(name) or Code("", name)
    return known._replace(task=code.task or known.task, quantity=code.quantity, unit=code.unit or known.unit)
