"""A file with one beam, bar or shaft in plain numbers, made into a task of one variant."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from mechbank.inputs.fields import Field
from mechbank.inputs.units import DEG, KN, KN_PER_M, KW, MM, MM2, RAD_PER_S, Unit
from mechbank.language import phrase
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.linear import split_angle
from mechbank.solvers.formula.tree import ZERO, Expr, Name, number, split_sign
from mechbank.solvers.mechanics.scheme import Couple, Distributed, Force, Load, Portion
from mechbank.variants.problem import PartPlan
from mechbank.variants.readers.scheme_file import STIFFNESS, read_scheme, unit_per_metre
from mechbank.variants.task import Given, SchemeSource, Setting, Task


def read_member(task_id: str, file: Field) -> Task:
    """Loads and sections become givens (F1, q1, M1…), so that the solution has formulas and ``--set`` has names."""
    scheme = read_scheme(file, {})
    namer = _Namer(scheme.kind, "M" if scheme.torque_name == "T" else "T", scheme.torque_unit)
    key, unit = STIFFNESS.get(scheme.kind, ("", Unit()))
    named = replace(
        scheme,
        loads=tuple(map(namer.load, scheme.loads)),
        portions=tuple(map(namer.portion, scheme.portions)),
        stiffness=scheme.stiffness and namer.given(key, scheme.stiffness, unit),
        speed=scheme.speed and namer.given("omega", scheme.speed, RAD_PER_S),
    )
    source = SchemeSource("", file)
    table = {"": Setting("", source, namer.values)}
    givens = tuple(namer.givens)
    return Task(task_id, phrase(scheme.kind), givens, lambda _: [(PartPlan(), named)], table, (source,), file)


class _Namer:
    def __init__(self, kind: str, couple_letter: str, couple_unit: Unit) -> None:
        self.kind = kind
        self.couple_letter = couple_letter
        self.couple_unit = couple_unit
        self.givens: list[Given] = []
        self.values: dict[str, float] = {}
        self.counts: Counter[str] = Counter()
        self.sizes: dict[tuple[str, Expr], Expr] = {}

    def given(self, name: str, literal: Expr, unit: Unit) -> Expr:
        value = self.values[name] = Given(name, unit).in_unit(float(evaluate(literal, {})))
        is_load = unit in (KN, KN_PER_M, KW, self.couple_unit, unit_per_metre(self.couple_unit))
        near = sorted({float(f"{value * tenths / 10:.2g}") for tenths in range(5, 16)}) if is_load else [value]
        self.givens.append(Given(name, unit, drawn_from=tuple(near)))
        return Name(name)

    def numbered(self, letter: str, literal: Expr, unit: Unit) -> Expr:
        sign, size = split_sign(literal)
        self.counts[letter] += 1
        return sign * self.given(f"{letter}{self.counts[letter]}", size, unit)

    def shared(self, letter: str, literal: Expr, unit: Unit) -> Expr:
        """Equal sizes take one name."""
        if (letter, literal) not in self.sizes:
            self.sizes[letter, literal] = self.numbered(letter, literal, unit)
        return self.sizes[letter, literal]

    def load(self, load: Load) -> Load:
        if isinstance(load, Force):
            turns, sign, rest = split_angle(load.angle)
            marked = ZERO if rest == ZERO else self.shared("alpha", rest, DEG)
            return replace(load, size=self.numbered("F", load.size, KN), angle=number(90 * turns, DEG) + sign * marked)
        if isinstance(load, Distributed):
            letter, unit = ("t", unit_per_metre(self.couple_unit)) if self.kind == "shaft" else ("q", KN_PER_M)
        elif isinstance(load, Couple):
            letter, unit = self.couple_letter, self.couple_unit
        elif load.balances:
            return load
        else:
            sign, size = split_sign(load.size)
            return replace(load, size=sign * self.given(f"P{load.name}", size, KW))
        return replace(load, size=self.numbered(letter, load.size, unit))

    def portion(self, portion: Portion) -> Portion:
        return replace(
            portion,
            area=portion.area and self.shared("A", portion.area, MM2),
            diameter=portion.diameter and self.shared("d", portion.diameter, MM),
            bore=ZERO if portion.bore == ZERO else self.shared("b", portion.bore, MM),
        )
