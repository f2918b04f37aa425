"""New schemes, made by rearranging one that a task already has, so that they are about as hard."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from string import digits
from typing import Any, NamedTuple

from mechbank.generators.seeding import RandomStream
from mechbank.inputs.fields import Field
from mechbank.language.teacher import tr
from mechbank.solvers.formula.syntax import NAME
from mechbank.solvers.formula.tree import Expr, Name
from mechbank.structures import kind_named
from mechbank.structures.scheme import Layout
from mechbank.variants.task import SchemeSource, Task, Variant

_WORDS = ("name", "type", "kind", "node", "bar", "bars")
"""The fields of a scheme that hold no formulas."""


class _Member(NamedTuple):
    part: str
    shared: Field | None
    """The fields that it has in all of the task's schemes."""
    layout: Layout


@dataclass(frozen=True)
class Model:
    """What is needed of a solved variant to rearrange its scheme."""

    scheme: SchemeSource
    members: tuple[_Member, ...]
    values: Mapping[str, float]
    """They say in which order the scheme's points stand."""
    answer_count: int
    has_guards: bool
    free_names: frozenset[str]
    """The givens that may be renumbered."""


def model_of(variant: Variant) -> Model:
    parts = variant.problem.parts
    members = tuple(_Member(part.plan.name, part.plan.member, part.layout) for part in parts if part.layout)
    unvaried = []
    for member in members:
        varied = kind_named(member.layout.scheme.kind).varier.fields
        unvaried += [data for key, data in _shared_fields(member).items() if key not in varied]
    return Model(
        scheme=variant.scheme,
        members=members,
        values=dict(variant.values),
        answer_count=len(variant.chain.asked),
        has_guards=bool(variant.problem.guards),
        free_names=frozenset(_free_to_rename(variant.task, unvaried) if members else ()),
    )


def _shared_fields(member: _Member) -> Mapping[str, Any]:
    return member.shared.data if member.shared else {}


def rearranged(model: Model, ways: Collection[str], rng: RandomStream) -> SchemeSource:
    data = json.loads(json.dumps(model.scheme.field.data))
    sizes: list[Expr] = []
    for member in model.members:
        varier = kind_named(member.layout.scheme.kind).varier
        fields = data.setdefault(member.part, {}) if member.part else data
        for key, shared in _shared_fields(member).items():
            if key in varier.fields:
                fields.setdefault(key, shared)
        # Through JSON, so that what YAML's anchors made one object is varied apart.
        fields |= json.loads(json.dumps(fields))
        varied = varier(fields, member.layout, model.values, rng)
        varied.vary(ways)
        sizes += varied.sizes_in_order()
    renamed = _renumbered(sizes, model.free_names)
    if any(member.part for member in model.members):
        # A part's name is no field, though it may be called `bar`.
        data = {part: _with_names(fields, renamed) for part, fields in data.items()}
    else:
        data = _with_names(data, renamed)
    field = replace(model.scheme.field, data=data, path=tr("a drawn scheme"))
    return SchemeSource("", field, drawn_as={new: old for old, new in renamed.items()})


def _renumbered(sizes: Sequence[Expr], free: Collection[str]) -> dict[str, str]:
    """Old names and new, such that l1, l2, l3 run from the left as the segments' numbers do."""
    families: dict[str, list[str]] = {}
    for name in dict.fromkeys(size.name for size in sizes if isinstance(size, Name)):
        if name[-1] in digits:
            families.setdefault(name.rstrip(digits), []).append(name)
    renamed: dict[str, str] = {}
    for stem, names in families.items():
        if all(name in free for name in names):
            ascending = sorted(names, key=lambda name: int(name.removeprefix(stem)))
            renamed |= {old: new for old, new in zip(names, ascending, strict=True) if old != new}
    return renamed


def _free_to_rename(task: Task, unvaried: Sequence[Any]) -> set[str]:
    """The givens that only the scheme gives a meaning: no step, text or condition names them, and none has a label."""

    def without_schemes(holder: Mapping[str, Any]) -> list[Any]:
        return [value for key, value in holder.items() if key not in ("givens", "table", "schemes", "member", "parts")]

    definition = task.definition.data
    elsewhere = [*unvaried, *without_schemes(definition), *map(without_schemes, definition.get("parts", {}).values())]
    named = set(re.findall(NAME, json.dumps(elsewhere)))
    givens = definition.get("givens", {})
    return {name for name, given in givens.items() if name not in named and not {"label", "symbol"} & given.keys()}


def _with_names(data: Any, renamed: Mapping[str, str]) -> Any:
    if not renamed:
        return data
    if isinstance(data, dict):
        return {key: value if key in _WORDS else _with_names(value, renamed) for key, value in data.items()}
    if isinstance(data, list):
        return [_with_names(item, renamed) for item in data]
    return re.sub(NAME, lambda name: renamed.get(name[0], name[0]), data) if isinstance(data, str) else data
