"""Reading a beam, bar or shaft from YAML. Each field takes a number in the field's own unit, or a formula."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import cast

from mechbank.inputs.errors import MechbankError, located
from mechbank.inputs.fields import Field
from mechbank.inputs.numbers import read_number
from mechbank.inputs.units import DEG, KN, KN_M, KN_PER_M, KW, MM, MM2, MPA, RAD_PER_S, M, Unit, convert, read_unit
from mechbank.solvers.formula.dimensions import require
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.linear import collect
from mechbank.solvers.formula.syntax import parse
from mechbank.solvers.formula.tree import ZERO, Expr, Number, names_in, number, terms_of, total, walk
from mechbank.solvers.mechanics.scheme import (
    Couple,
    Distributed,
    Force,
    Kind,
    Load,
    Mark,
    Portion,
    Pulley,
    Scheme,
    Support,
    SupportType,
)
from mechbank.solvers.mechanics.statics import RIGHT, UP

MAX_ITEMS = 60
STIFFNESS = {"beam": ("EI", read_unit("kN*m^2")), "bar": ("E", MPA), "shaft": ("G", MPA)}
_EXTRA_FIELDS = {
    "beam": ("sections",),
    "bar": ("sections", "segments", "area", "d", "bore"),
    "shaft": ("segments", "d", "bore", "omega", "torque_name", "section_factors"),
}
_LOAD_TYPES = {
    "beam": ("force", "inclined_force", "udl", "couple"),
    "bar": ("force", "udl"),
    "shaft": ("torque", "pulley", "balance", "udl"),
}


def read_formula(field: Field, unit: Unit) -> Expr:
    """``6``, ``600 cm``, ``3*a`` or ``alpha - 180``: a bare number, alone or as a term, is in `unit`."""
    text = field.string()
    with located(field.place):
        if literal := _number_with_unit(text):
            value, typed = literal
            return number(convert(value, typed, unit) if typed.factors else value, unit)
        return total(number(_finite(term), unit) if _is_bare(term) else term for term in terms_of(parse(text)))


def _number_with_unit(text: str) -> tuple[float, Unit] | None:
    with suppress(MechbankError):
        value, typed = read_number(text)
        return value, read_unit(typed)
    return None


def _is_bare(term: Expr) -> bool:
    return not names_in(term) and not any(isinstance(node, Number) and node.unit.factors for node in walk(term))


def _finite(term: Expr) -> float:
    value = float(evaluate(term, {}))
    if not abs(value) < 1e30:
        raise MechbankError("this has no finite value")
    return value


def read_scheme(field: Field, units: Mapping[str, Unit], later: frozenset[str] = frozenset()) -> Scheme:
    """`units` has the givens. `later` names steps that a section may use before they are worked out."""
    kind = cast(Kind, field["kind"].one_of(STIFFNESS))
    stiffness_key, stiffness_unit = STIFFNESS[kind]
    field.only("kind", "length", "supports", "loads", stiffness_key, *_EXTRA_FIELDS[kind])
    reader = _Reader(kind, units, later)
    portions = reader.portions(field)
    length = collect(total(portion.length for portion in portions)) if portions else reader.read(field["length"], M)
    if "segments" in field and "length" in field and collect(reader.read(field["length"], M) - length) != ZERO:
        field["length"].fail("this is not the sum of the segments' lengths; leave it out")
    supports = tuple(map(reader.support, _listed(field, "supports")))
    marks = tuple(
        Mark(_name(item.only("name", "x")["name"]), reader.read(item["x"], M), place=item.place)
        for item in _listed(field, "sections")
    )
    for key, names in (("supports", [support.name for support in supports]), ("sections", [m.name for m in marks])):
        if len(set(names)) < len(names):
            field[key].fail(f"two {key} have the same name")
    loads = tuple(load for n, item in enumerate(_listed(field, "loads"), start=1) for load in reader.loads(item, n))
    return Scheme(
        kind,
        length,
        supports,
        loads,
        portions,
        marks,
        stiffness=reader.optional(field, stiffness_key, stiffness_unit),
        speed=reader.optional(field, "omega", RAD_PER_S),
        torque_name=field.get("torque_name", "T").one_of(("T", "Mk")),
        exact_pi=field.get("section_factors", "exact").one_of(("exact", "rounded")) == "exact",
    )


def _listed(field: Field, key: str) -> list[Field]:
    items = list(field.get(key, []))
    if len(items) > MAX_ITEMS:
        field[key].fail(f"more than {MAX_ITEMS} {key}")
    return items


def _name(field: Field) -> str:
    if not re.fullmatch(r"[^\W_]{1,12}", field.string()):
        field.fail("a name is a few letters or digits, such as A")
    return field.string()


@dataclass(frozen=True)
class _Reader:
    kind: Kind
    units: Mapping[str, Unit]
    later: frozenset[str]

    def read(self, field: Field, unit: Unit) -> Expr:
        expr = read_formula(field, unit)
        if not self.later.intersection(names_in(expr)):
            with located(field.place):
                require(expr, unit.dimension, self.units)
        return expr

    def optional(self, field: Field, key: str, unit: Unit) -> Expr | None:
        return self.read(field[key], unit) if key in field else None

    def portions(self, field: Field) -> tuple[Portion, ...]:
        if "segments" not in field:
            return (self._portion(field, field),) if "area" in field or "d" in field else ()
        keys = ("length", "d", "bore", "area") if self.kind == "bar" else ("length", "d", "bore")
        return tuple(self._portion(item.only(*keys), field) for item in _listed(field, "segments"))

    def _portion(self, item: Field, whole: Field) -> Portion:
        section = item if "area" in item or "d" in item else item.over(whole)
        if ("area" in section) == ("d" in section) or ("area" in section and "bore" in section):
            item.fail("give either 'area', or 'd' with an optional 'bore'" if self.kind == "bar" else "give 'd'")
        area, diameter = self.optional(section, "area", MM2), self.optional(section, "d", MM)
        return Portion(self.read(item["length"], M), area, diameter, self.optional(section, "bore", MM) or ZERO)

    def support(self, item: Field) -> Support:
        item.only("name", "type", "x")
        kind = item["type"].one_of(("pin", "roller", "fixed") if self.kind == "beam" else ("fixed",))
        return Support(_name(item["name"]), cast(SupportType, kind), self.read(item["x"], M), place=item.place)

    def loads(self, item: Field, position: int) -> list[Load]:
        kind, place = item["type"].one_of(_LOAD_TYPES[self.kind]), item.place
        if kind == "udl":
            key, unit = ("t", KN) if self.kind == "shaft" else ("q", KN_PER_M)
            item.only("type", "from", "to", key)
            start, end = self.read(item["from"], M), self.read(item["to"], M)
            return [Distributed(start, end, self.read(item[key], unit), place=place)]
        x = self.read(item["x"], M)
        if kind == "force":
            directions = {"fx": RIGHT, "fy": UP} if self.kind == "beam" else {"fx": RIGHT}
            item.only("type", "x", *directions)
            given = [key for key in directions if key in item] or [*directions][-1:]
            return [Force(x, self.read(item[key], KN), directions[key], place=place) for key in given]
        if kind == "inclined_force":
            item.only("type", "x", "f", "angle_deg")
            return [Force(x, self.read(item["f"], KN), self.read(item["angle_deg"], DEG), place=place)]
        if kind in ("couple", "torque"):
            key = "m" if kind == "couple" else "t"
            return [Couple(x, self.read(item.only("type", "x", key)[key], KN_M), place=place)]
        name = _name(item.get("name", position))
        if kind == "pulley":
            return [Pulley(x, name, self.read(item.only("type", "x", "name", "power")["power"], KW), place=place)]
        sense = item.only("type", "x", "name", "sense").get("sense", "1").one_of(("1", "+1", "-1"))
        return [Pulley(x, name, number(int(sense)), balances=True, place=place)]
