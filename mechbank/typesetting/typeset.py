"""Formulas as boxes: in symbols, or with the numbers put in."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from mechbank.inputs.units import Unit
from mechbank.language import Language
from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.syntax import parse
from mechbank.solvers.formula.tree import (
    Call,
    Constant,
    Expr,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    product,
    split_sign,
)
from mechbank.solvers.steps import Quantity, default_symbol
from mechbank.typesetting.boxes import (
    EXACT_FIGURES,
    MINUS,
    NEGATE,
    SPACE,
    TIMES,
    Box,
    Digits,
    Fenced,
    Over,
    Raised,
    Root,
    Row,
    Sign,
    Symbol,
    Word,
    joined,
    listed,
    numeral,
    row,
    symbol,
    with_unit,
)

_ROOTS = {"sqrt": 2, "cbrt": 3, "root4": 4}
_FUNCTION_NAMES = {
    "uk": {"tan": "tg", "asin": "arcsin", "acos": "arccos", "atan": "arctg"},
    "en": {"asin": "arcsin", "acos": "arccos", "atan": "arctan"},
}
_RELATIONS = {"<=": "≤", ">=": "≥", "!=": "≠"}
_DECIMAL_COMMA = re.compile(r"(?<![\w.,])([0-9]+),([0-9]+)(?![0-9.]|,[0-9])")
_TOP_LEVEL = re.compile(r"<=|>=|!=|[=<>≤≥≠≈,;()\[\]]")


@dataclass(frozen=True)
class Typesetter:
    lang: Language
    name: Callable[[str], Box]
    literal: Callable[[float, Unit], Box]

    def __call__(self, expr: Expr) -> Box:
        if type(expr) is Name:
            return self.name(expr.name)
        match expr:
            case Number(value, unit):
                return self.literal(float(value), unit)
            case Constant(name):
                return self._constant(name)
            case Negative(operand):
                return row(NEGATE, self._operand(operand))
            case Sum((first, *others)):
                signed = ((Sign("+" if sign > 0 else MINUS), term) for sign, term in map(split_sign, others))
                return row(self(first), *(box for sign, term in signed for box in (sign, self._operand(term))))
            case Product(factors):
                return self._product([self._operand(factor) for factor in factors])
            case Quotient():
                above, below = _above_and_below(expr)
                return Over(self(product(above)), self(product(below)))
            case Power(base, exponent):
                inner = self(base)
                return Raised(inner if isinstance(inner, Symbol | Digits | Fenced) else Fenced(inner), self(exponent))
            case Call(function, arguments):
                return self._call(function, [self(argument) for argument in arguments])
        raise TypeError(expr)

    def _operand(self, expr: Expr) -> Box:
        box = self(expr)
        start = _edge(box, 0)
        is_signed = (_edge(start.upper, 0) if isinstance(start, Over) else start) == NEGATE
        return Fenced(box) if isinstance(expr, Sum) or is_signed else box

    def _constant(self, name: str) -> Box:
        if name.startswith("pi"):
            return Over(Symbol("π"), Digits(name[3:])) if name[3:] else Symbol("π")
        return numeral(CONSTANTS[name][0], self.lang)

    @staticmethod
    def _product(factors: list[Box]) -> Box:
        """No dot between a number and a letter: 2a."""
        items = factors[:1]
        for factor in factors[1:]:
            start = _edge(factor, 0)
            letter = isinstance(start.base if isinstance(start, Raised) else start, Symbol)
            items += [factor] if letter and isinstance(items[-1], Digits) else [TIMES, factor]
        return row(*items)

    def _call(self, function: str, arguments: list[Box]) -> Box:
        if function == "abs":
            return Fenced(arguments[0], "||")
        if function in _ROOTS:
            return Root(arguments[0], _ROOTS[function])
        name = Word(_FUNCTION_NAMES[self.lang].get(function, function))
        first = arguments[0]
        degrees = isinstance(first, Row) and first.items[1:] == (Sign("°", spaced=False),)
        if len(arguments) == 1 and (isinstance(first, Symbol) or degrees):
            return row(name, SPACE, first)
        return row(name, Fenced(listed(arguments, self.lang)))


def _above_and_below(expr: Expr) -> tuple[list[Expr], list[Expr]]:
    """The factors on each side of one fraction bar: fractions within a fraction are hard to read."""
    if isinstance(expr, Quotient):
        upper_above, upper_below = _above_and_below(expr.upper)
        lower_above, lower_below = _above_and_below(expr.lower)
        return upper_above + lower_below, upper_below + lower_above
    if isinstance(expr, Product):
        sides = [_above_and_below(factor) for factor in expr.factors]
        return [part for above, _ in sides for part in above], [part for _, below in sides for part in below]
    return [expr], []


def _edge(box: Box, index: int) -> Box:
    return box.items[index] if isinstance(box, Row) else box


def in_symbols(lang: Language, quantities: Mapping[str, Quantity] | None = None) -> Typesetter:
    def name(name: str) -> Box:
        return symbol(quantities[name].symbol if quantities and name in quantities else default_symbol(name), lang)

    return Typesetter(lang, name, lambda value, unit: with_unit(numeral(value, lang, EXACT_FIGURES), unit, lang))


def _with_decimal_points(source: str, lang: Language) -> str:
    """Outside brackets 0,5 is one number. In English so is 0,05, but 1,2 may be a list."""

    def pointed(found: re.Match[str]) -> str:
        before = source[: found.start()]
        is_decimal = lang == "uk" or "0" in (found[1], found[2][0])
        return f"{found[1]}.{found[2]}" if is_decimal and before.count("(") == before.count(")") else found[0]

    return _DECIMAL_COMMA.sub(pointed, source)


def inline(source: str, setter: Typesetter) -> Box:
    """What stands between dollar signs: formulas joined by relations, commas or semicolons."""
    source = _with_decimal_points(source, setter.lang)
    items: list[Box] = []
    depth = start = 0
    for found in _TOP_LEVEL.finditer(source):
        mark = found[0]
        depth += (mark in "([") - (mark in ")]")
        if depth == 0 and mark not in ")]":
            if source[start : found.start()].strip():
                items.append(setter(parse(source[start : found.start()])))
            items += [Sign(mark, spaced=False), SPACE] if mark in ",;" else [Sign(_RELATIONS.get(mark, mark))]
            start = found.end()
    return joined([*items, setter(parse(source[start:]))])
