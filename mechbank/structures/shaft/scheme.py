"""A shaft's scheme, and how it is read."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, ClassVar

from mechbank.inputs.fields import Field
from mechbank.inputs.units import KN_M, KW, MM, MPA, RAD_PER_S, M, Unit, read_unit
from mechbank.language.teacher import tr, tr_later
from mechbank.solvers.choices import Rounding
from mechbank.solvers.formula.tree import Expr, number
from mechbank.structures.fields import SizeReader, listed, read_name, read_rounding
from mechbank.structures.givens import GivenMaker
from mechbank.structures.member import reader
from mechbank.structures.member.loads import Load, Pulley
from mechbank.structures.member.scheme import Member


@dataclass(frozen=True)
class ShaftSizing:
    """How each segment of a shaft gets a diameter of its own."""

    stress: Expr
    twist: Expr | None
    """The allowed angle for a unit of length."""
    diameters: Rounding


@dataclass(frozen=True, kw_only=True)
class Shaft(Member):
    kind: ClassVar = "shaft"
    noun: ClassVar = tr_later("shaft")
    speed: Expr | None = None
    torque_name: str = "T"
    """Manuals differ: some keep T for the pulleys and call the internal torque Mk."""
    exact_pi: bool = True
    """Whether the key takes a round section's Wp as πd³/16 or as 0.2·d³."""
    torque_unit: Unit = KN_M
    sizing: ShaftSizing | None = None

    @property
    def wheel_letter(self) -> str:
        """Wheels take whichever of T and M the internal torque leaves free."""
        return "M" if self.torque_name == "T" else "T"


def read_shaft(field: Field, sizes: SizeReader) -> Shaft:
    own_fields = ("segments", "G", "d", "bore", "omega", "torque_name", "torque_unit", "section_factors", "sizing")
    field.only("kind", "length", "supports", "loads", *own_fields)
    torque_unit = field.get("torque_unit", "kN*m").unit()
    if torque_unit not in (KN_M, read_unit("N*m")):
        field["torque_unit"].fail(tr("this is either kN*m or N*m"))
    items = reader.portion_items(field, "d", "bore")
    portions = tuple(reader.read_portion(item, field, sizes, tr("give 'd'")) for item in items)
    loads = {
        "torque": partial(reader.read_couple, sizes, "t", torque_unit),
        "pulley": partial(read_pulley, field, sizes),
        "balance": partial(read_balancing_pulley, field, sizes),
        "udl": partial(reader.read_uniform_load, sizes, "t", reader.unit_per_metre(torque_unit)),
    }
    read_support = partial(reader.read_support, sizes=sizes, types=("fixed",))
    return Shaft(
        **reader.common_fields(field, sizes, portions, read_support, loads),
        **turning_fields(field, sizes),
        stiffness=sizes.optional(field, "G", MPA),
        exact_pi=field.get("section_factors", "exact").one_of(("exact", "rounded")) == "exact",
        torque_unit=torque_unit,
        sizing=_sizing(field["sizing"], sizes, bool(portions)) if "sizing" in field else None,
    )


def turning_fields(field: Field, sizes: SizeReader) -> dict[str, Any]:
    speed = sizes.optional(field, "omega", RAD_PER_S)
    return {"speed": speed, "torque_name": field.get("torque_name", "T").one_of(("T", "Mk"))}


def wheel_name(shaft: Field, item: Field) -> str:
    """By default, its place in the list of loads."""
    position = [each.path for each in listed(shaft, "loads")].index(item.path) + 1
    return read_name(item.get("name", position))


def read_sense(item: Field) -> int:
    return int(item.get("sense", "1").one_of(("1", "+1", "-1")))


def read_pulley(shaft: Field, sizes: SizeReader, item: Field) -> list[Load]:
    item.only("type", "x", "name", "power")
    return [Pulley(sizes.read(item["x"], M), sizes.read(item["power"], KW), wheel_name(shaft, item))]


def read_balancing_pulley(shaft: Field, sizes: SizeReader, item: Field) -> list[Load]:
    item.only("type", "x", "name", "sense")
    return [Pulley(sizes.read(item["x"], M), number(read_sense(item)), wheel_name(shaft, item), balances=True)]


def _sizing(item: Field, sizes: SizeReader, has_sections: bool) -> ShaftSizing:
    if has_sections:
        item.fail(tr("a shaft that is to be sized takes a 'length', and neither 'd' nor 'segments'"))
    item.only("tau", "theta", "to", "endings")
    diameters = read_rounding(item, MM)
    twist = sizes.optional(item, "theta", read_unit("rad/m"))
    return ShaftSizing(sizes.read(item["tau"], MPA), twist, diameters)


def with_givens(shaft: Shaft, givens: GivenMaker) -> Shaft:
    couples = (shaft.wheel_letter, shaft.torque_unit)
    shaft = reader.with_given_sizes(shaft, givens, couples, ("t", reader.unit_per_metre(shaft.torque_unit)))
    shaft = reader.with_given_stiffness(shaft, givens, "G", MPA)
    return replace(shaft, speed=givens.optional("omega", shaft.speed, RAD_PER_S))
