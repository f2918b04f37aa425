"""Formulas as text: ``q*2*a/(b + 0.5[m])^2``. Read by a parser of our own, never by `eval`."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NoReturn

from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.units import PURE, read_unit
from mechbank.language.teacher import tr
from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.functions import FUNCTIONS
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
    number,
    split_sign,
)

MAX_LENGTH = 20_000
MAX_NESTING = 40
NAME = r"[^\W\d_]\w*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{{1,2}})?)\s*(?:\[(?P<unit>[^\]]*)\])?"
    rf"|(?P<name>{NAME}(?:\.{NAME})?)|(?P<sign>\*\*|\S))"
)
_SIGNS = {"**": "^", "−": "-", "–": "-", "·": "*", "×": "*"}


@lru_cache(maxsize=8192)
def parse(source: str) -> Expr:
    if len(source) > MAX_LENGTH:
        raise MechbankError(tr("the formula is longer than {limit} characters", limit=MAX_LENGTH))
    parser = _Parser(source)
    expr = parser.sum()
    if parser.tokens and re.search("[0-9][еЕ][-+]?[0-9]", source):
        parser.fail(tr("the е of a power of ten is Cyrillic; type a Latin e"))
    if parser.tokens:
        parser.fail(tr("an operator such as * is expected (decimals take a point)"))
    return expr


class _Parser:
    def __init__(self, source: str) -> None:
        self.source = source
        self.tokens = list(_TOKEN.finditer(source))[::-1]
        self.depth = 0

    def fail(self, cause: str) -> NoReturn:
        formula = self.source[:80]
        if not self.tokens:
            raise MechbankError(
                tr("cannot read the formula '{formula}' at its end: {cause}", formula=formula, cause=cause)
            )
        rest = self.source[self.tokens[-1].start() :].strip()[:20]
        raise MechbankError(
            tr("cannot read the formula '{formula}' at '{rest}': {cause}", formula=formula, rest=rest, cause=cause)
        )

    def take(self, *signs: str) -> str:
        sign = self.tokens[-1]["sign"] if self.tokens else None
        if sign is None or (sign := _SIGNS.get(sign, sign)) not in signs:
            return ""
        self.tokens.pop()
        return sign

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            self.fail(tr("it is nested more than {limit} deep", limit=MAX_NESTING))

    def sum(self) -> Expr:
        expr = self.product()
        while sign := self.take("+", "-"):
            expr = expr + self.product() if sign == "+" else expr - self.product()
        return expr

    def product(self) -> Expr:
        depth, expr = self.depth, self.power()
        while sign := self.take("*", "/"):
            if sign == "/":
                self.deeper()
            expr = expr * self.power() if sign == "*" else expr / self.power()
        self.depth = depth
        return expr

    def power(self) -> Expr:
        self.deeper()
        if sign := self.take("+", "-"):
            expr = self.power() if sign == "+" else -self.power()
        else:
            expr = self.atom()
            expr = expr ** self.power() if self.take("^") else expr
        self.depth -= 1
        return expr

    def atom(self) -> Expr:
        if self.take("("):
            return self.closed(self.sum())
        if not self.tokens or self.tokens[-1]["sign"]:
            self.fail(tr("a number, a name or a bracket is expected"))
        token = self.tokens.pop()
        if token["number"]:
            if len(token["number"]) > 40:
                self.fail(tr("a number has too many digits"))
            value = Fraction(token["number"])
            return Number(value, read_unit(token["unit"] or "")) if value else number(0)
        name = token["name"]
        if not self.take("("):
            return Constant(name) if name in CONSTANTS else Name(name)
        if name not in FUNCTIONS:
            self.fail(tr("'{name}' is not a function; {hint}", name=name, hint=choices_hint(name, FUNCTIONS)))
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        if FUNCTIONS[name].variadic != (len(arguments) > 1):
            if FUNCTIONS[name].variadic:
                self.fail(tr("{name} takes two or more arguments", name=name))
            self.fail(tr("{name} takes one argument", name=name))
        return self.closed(Call(name, tuple(arguments)))

    def closed(self, expr: Expr) -> Expr:
        if not self.take(")"):
            self.fail(tr("a closing bracket is expected"))
        return expr


def decimal_text(value: Fraction) -> str:
    return format((Decimal(value.numerator) / value.denominator).normalize(), "f")


def write(expr: Expr, special: Callable[[Expr], str | None] = lambda _: None) -> str:
    """The text that `parse` reads back. `special` may spell any node its own way, for another calculator."""

    def bracketed(node: Expr, *loose: type) -> str:
        return f"({text(node)})" if isinstance(node, loose) else text(node)

    def text(node: Expr) -> str:
        if (own := special(node)) is not None:
            return own
        match node:
            case Name(name) | Constant(name):
                return name
            case Number(value, unit):
                return decimal_text(value) + (f"[{unit}]" if unit != PURE else "")
            case Negative(operand):
                return "-" + bracketed(operand, Sum)
            case Sum(terms):
                pieces = (("-" if sign < 0 else "+") + bracketed(term, Sum) for sign, term in map(split_sign, terms))
                return "".join(pieces).removeprefix("+")
            case Product(factors):
                return "*".join(bracketed(factor, Sum, Quotient) for factor in factors)
            case Quotient(upper, lower):
                return f"{bracketed(upper, Sum)}/{bracketed(lower, Sum, Product, Quotient)}"
            case Power(base, exponent):
                return "^".join(bracketed(part, Sum, Product, Quotient, Negative, Power) for part in (base, exponent))
            case Call(function, arguments):
                return f"{function}({','.join(map(text, arguments))})"
        raise TypeError(node)

    return text(expr)
