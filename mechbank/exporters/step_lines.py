"""The lines of one step in a worked solution: its formula, the numbers put in, and the result with its unit."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from mechbank.inputs.units import DEG, RAD, Unit, read_unit, unit_of
from mechbank.language import Language, say
from mechbank.solvers.choices import (
    AtMost,
    FarthestPoint,
    Interpolation,
    Largest,
    Listed,
    Lookup,
    Series,
    Sizing,
    Within,
)
from mechbank.solvers.formula.dimensions import dimension_of
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.scaling import needs_conversion
from mechbank.solvers.formula.tree import Call, Expr, Name, Negative, Number, names_in, rewrite
from mechbank.solvers.steps import Chain, Equation, Step
from mechbank.typesetting.boxes import (
    EQUALS,
    EXACT_FIGURES,
    SHOWN_FIGURES,
    SPACE,
    Box,
    Digits,
    Fenced,
    Sign,
    Word,
    joined,
    listed,
    numeral,
    row,
    symbol,
    with_unit,
)
from mechbank.typesetting.forms import Filled, Form, Numeral
from mechbank.typesetting.typeset import Typesetter, in_symbols
from mechbank.variants.task import Variant

_NAMED_SI = {unit.dimension: unit for unit in map(read_unit, ("Pa", "W"))}
_SO = Sign("→")


class _Layout(NamedTuple):
    """What is the same in a formula step's working for every variant."""

    equation: list[Box]
    names: list[str]
    in_si: bool
    forms: dict[tuple[float, ...], Form]


@lru_cache(maxsize=512)
def _layouts(chain: Chain, lang: Language) -> dict[str, _Layout]:
    """By step. The cache keeps this dict, and callers fill it."""
    return {}


@lru_cache(maxsize=4096)
def _forms_of(looks: Hashable) -> dict[tuple[float, ...], Form]:
    """Schemes have many steps in common, and those that look alike share their forms. Callers fill this dict."""
    return {}


class Limited(NamedTuple):
    formula: Expr
    low: Number
    high: Number


def limited_formula(step: Step) -> Limited | None:
    """The parts of ``min(max(formula, low), high)``, which is how a task keeps a factor within limits."""
    match step.formula:
        case Call("min", (Call("max", (formula, Number() as low)), Number() as high)):
            return Limited(formula, low, high)
    return None


def equation_line(equation: Equation, chain: Chain, lang: Language) -> Box:
    named: list[Box] = [symbol(equation.symbol, lang)] if equation.symbol else []
    sides = [*named, in_symbols(lang, chain.quantities)(equation.left_side), Digits("0")]
    return Filled(Form(joined(sides, EQUALS)))


class StepLines:
    def __init__(self, variant: Variant, lang: Language) -> None:
        self.variant, self.lang = variant, lang
        self.symbols = in_symbols(lang, variant.chain.quantities)
        self.numbers: dict[tuple[str, bool], Numeral] = {}
        self.layouts = _layouts(variant.chain, lang)

    def _layout(self, step: Step) -> _Layout:
        if step.name not in self.layouts:
            chain = self.variant.chain
            equation = [equation_line(step.equation, chain, self.lang)] if step.equation else []
            in_si = needs_conversion(step.formula, chain.units, step.unit)
            names = names_in(step.formula)
            letters = tuple(chain.quantities[name].symbol for name in names)
            forms = _forms_of((step.formula, letters, step.symbol, step.unit, step.empirical, in_si, self.lang))
            self.layouts[step.name] = _Layout(equation, names, in_si, forms)
        return self.layouts[step.name]

    def of(self, step: Step) -> list[Box]:
        """A formula step need not be in the chain."""
        if not step.rule and (limited := limited_formula(step)):
            return self._kept_within(step, limited)
        if not step.rule:
            return [*self._layout(step).equation, self._worked(step)]
        value, lang = self.variant.values[step.name], self.lang
        result = with_unit(numeral(step.in_unit(value), lang), step.unit, lang)
        match step.rule:
            case Series(labels=labels, column=column) as rule if labels:
                name = Word(say("table_row", lang, label=rule.label(value)))
                needed = self.stated(step.formula, step.unit)
                return [row(needed, _SO, name, SPACE, Fenced(row(symbol(column, self.lang), EQUALS, result)))]
            case Lookup(numbered_rows=Series() as rows) as rule:
                return [row(self._table_keys(step, rule), _SO, Word(rows.label(value)))]
            case Lookup() as rule:
                line = self._picked(step, self._table_keys(step, rule), result, "from_table")
                found = int(rule.row([self._value(expr) for expr in step.inputs]))
                return [row(line, SPACE, Word(f"— {rule.names[found][lang]}")) if rule.names else line]
            case Interpolation(table=table):
                return [self._picked(step, self._table_keys(step, table), result, "interpolated")]
            case Within() | Listed():
                low, high = (self.stated(end, step.unit) for end in step.inputs[1:3])
                return [
                    self._picked(
                        step, joined([low, symbol(step.symbol, self.lang), high], Sign("≤")), result, "adopted"
                    )
                ]
            case Sizing() as rule:
                return [self._picked(step, self._needed(step), result, self._how_sized(step, rule))]
            case AtMost() as rule:
                left, right = (self.stated(side, self._unit_of(step)) for side in step.inputs)
                return [row(left, Sign("≤" if value else ">"), right, _SO, Word(rule.word(value)[lang]))]
            case FarthestPoint():
                return [row(symbol(step.symbol, lang), EQUALS, result)]
            case Largest():
                sizes = [numeral(self._value(size) / self._unit_of(step).scale, lang) for size in step.inputs]
                return [
                    row(Word("max"), Fenced(listed(sizes, lang)), _SO, symbol(step.symbol, self.lang), EQUALS, result)
                ]
        raise TypeError(step.rule)

    def _kept_within(self, step: Step, limited: Limited) -> list[Box]:
        """As on paper: the formula is worked out, and then gives way to the limit that it has passed."""
        unlimited = replace(step, name=f"unlimited {step.name}", inputs=(limited.formula,))
        line, value = self._worked(unlimited), self._value(limited.formula)
        if value < self._value(limited.low):
            sign, limit = "<", limited.low
        elif value > self._value(limited.high):
            sign, limit = ">", limited.high
        else:
            return [line]
        result = self.stated(limit, step.unit)
        grounds = row(self._plain(value, step.unit), Sign(sign), result)
        return [line, self._picked(step, grounds, result, "adopted")]

    def _plain(self, value: float, unit: Unit) -> Box:
        return with_unit(numeral(value / unit.scale, self.lang), unit, self.lang)

    def _picked(self, step: Step, grounds: Box, result: Box, how: str) -> Box:
        return row(
            grounds, _SO, symbol(step.symbol, self.lang), EQUALS, result, SPACE, Fenced(Word(say(how, self.lang)))
        )

    def _table_keys(self, step: Step, table: Lookup) -> Box:
        keys = zip(step.inputs, (table.key_unit, table.group_unit), strict=False)
        return listed([self.stated(expr, unit) for expr, unit in keys], self.lang)

    def _needed(self, step: Step) -> Box:
        floors = [
            row(symbol(step.symbol, self.lang), Sign("≥"), self.stated(floor, step.unit)) for floor in step.inputs[1:]
        ]
        return listed([self.stated(step.formula, step.unit), *floors], self.lang)

    def _how_sized(self, step: Step, rule: Sizing) -> str:
        if math.isclose(self._value(step.formula), self.variant.values[step.name]):
            return "adopted"
        if rule.pick([self._value(step.formula)]) < self.variant.values[step.name]:
            return "rounded_to_floor"
        if rule.direction == "either" and rule.prefer != "nearest":
            return f"rounded_{rule.prefer}"
        return "rounded_first_row" if isinstance(rule, Series) and rule.first_choice else f"rounded_{rule.direction}"

    def _worked(self, step: Step) -> Box:
        """Variants whose numbers look alike but for their digits share one form of the line."""
        layout, values = self._layout(step), self.variant.values
        formula, branch = step.formula, list[float]()
        while isinstance(formula, Call) and formula.function == "select":
            branch.append(self._value(formula.arguments[0]))
            formula = formula.arguments[int(branch[-1])]
        value = values[step.name] if step.name in values else self._value(formula)
        shown = step.in_unit(value)
        numbers = [Numeral.of(numeral(shown, self.lang)), *(self._named(name, layout.in_si) for name in layout.names)]
        if layout.in_si and step.unit.scale != 1:
            in_si = numeral(value, self.lang) if step.unit == DEG else self._number(shown, step.unit, True)
            numbers.append(Numeral.of(in_si))
        _, digits, shapes = zip(*numbers, strict=True)
        key = (*branch, *shapes)
        if (form := layout.forms.get(key)) is None:
            blanks = [number.with_blank(index) for index, number in enumerate(numbers)]
            form = layout.forms[key] = Form(self._line(step, formula, layout, blanks))
        return Filled(form, digits)

    def _line(self, step: Step, formula: Expr, layout: _Layout, numbers: Sequence[Box]) -> Box:
        """`numbers` are the result, the value of each name, and the result in SI where that differs."""
        lang, in_si, named = self.lang, layout.in_si, dict(zip(layout.names, numbers[1:], strict=False))
        if step.empirical and not in_si:
            formula = rewrite(formula, lambda node: Number(node.value) if isinstance(node, Number) else node)
        sides: list[Box] = [symbol(step.symbol, self.lang)]
        magnitude = formula.operand if isinstance(formula, Negative) else formula
        if not isinstance(magnitude, Number) and (in_letters := self.symbols(formula)) != sides[0]:
            sides.append(in_letters)
        if names_in(formula) and not isinstance(magnitude, Name):
            setter = Typesetter(
                lang, named.__getitem__, lambda size, unit: self._number(size, unit, in_si, EXACT_FIGURES)
            )
            sides.append(setter(formula))
        if in_si and step.unit.scale != 1:
            si = _NAMED_SI.get(step.unit.dimension) or unit_of(step.unit.dimension)
            sides.append(with_unit(numbers[-1], RAD if step.unit.is_angle else si, lang))
        return joined([*sides, with_unit(numbers[0], step.unit, lang)], EQUALS)

    def _named(self, name: str, in_si: bool) -> Numeral:
        if (name, in_si) not in self.numbers:
            quantity = self.variant.chain.quantities[name]
            figures = EXACT_FIGURES if name in self.variant.givens else SHOWN_FIGURES
            value = quantity.in_unit(self.variant.values[name])
            self.numbers[name, in_si] = Numeral.of(self._number(value, quantity.unit, in_si, figures))
        return self.numbers[name, in_si]

    def _number(self, value: float, unit: Unit, in_si: bool, figures: int = SHOWN_FIGURES) -> Box:
        """In SI a value keeps its digits and takes a power of ten: 12 kN is 12·10³."""
        if unit == DEG:
            return with_unit(numeral(value, self.lang, figures), unit, self.lang)
        power = math.log10(unit.scale) if in_si else 0.0
        if abs(power - round(power)) > 1e-9:
            return numeral(value * unit.scale, self.lang)
        return numeral(value, self.lang, figures, round(power))

    def _value(self, expr: Expr) -> float:
        return float(evaluate(expr, self.variant.values))

    def _unit_of(self, step: Step) -> Unit:
        """The unit in which a verdict's sides are compared: that of its first bare quantity, else SI."""
        units = self.variant.chain.units
        bare = (e.arguments[0] if isinstance(e, Call) and e.function in ("abs", "max") else e for e in step.inputs)
        return next((units[e.name] for e in bare if isinstance(e, Name)), None) or unit_of(
            dimension_of(step.formula, units)
        )

    def stated(self, expr: Expr, unit: Unit) -> Box:
        value = self._plain(self._value(expr), unit)
        return row(self.symbols(expr), EQUALS, value) if names_in(expr) else value
