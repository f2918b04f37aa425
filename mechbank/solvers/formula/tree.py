"""The nodes of a formula. Ordinary arithmetic builds them, tidying signs, zeros and ones as a person would."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from mechbank.inputs.units import PURE, Unit


class Expr:
    __slots__ = ()

    def __add__(self, other: Expr | int) -> Expr:
        return total([self, _lifted(other)])

    def __sub__(self, other: Expr | int) -> Expr:
        return total([self, -_lifted(other)])

    def __mul__(self, other: Expr | int) -> Expr:
        return product([self, _lifted(other)])

    def __rmul__(self, other: int) -> Expr:
        return product([number(other), self])

    def __truediv__(self, other: Expr | int) -> Expr:
        (upper_sign, upper), (lower_sign, lower) = split_sign(self), split_sign(_lifted(other))
        if upper == ZERO and lower != ZERO:
            return ZERO
        return with_sign(upper_sign * lower_sign, upper if lower == ONE else Quotient(upper, lower))

    def __pow__(self, other: Expr | int) -> Expr:
        return Power(self, _lifted(other))

    def __neg__(self) -> Expr:
        if isinstance(self, Negative):
            return self.operand
        return self if isinstance(self, Number) and not self.value else Negative(self)

    def __abs__(self) -> Expr:
        magnitude = split_sign(self)[1]
        return magnitude if isinstance(magnitude, Number) else Call("abs", (magnitude,))


@dataclass(frozen=True, slots=True)
class Number(Expr):
    """Never negative: the sign is a node of its own."""

    value: Fraction
    unit: Unit = PURE


@dataclass(frozen=True, slots=True)
class Name(Expr):
    """A given or an earlier step."""

    name: str


@dataclass(frozen=True, slots=True)
class Constant(Expr):
    """A number on which textbooks differ; see `conventions`."""

    name: str


@dataclass(frozen=True, slots=True)
class Negative(Expr):
    operand: Expr


@dataclass(frozen=True, slots=True)
class Sum(Expr):
    terms: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Product(Expr):
    factors: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Quotient(Expr):
    upper: Expr
    lower: Expr


@dataclass(frozen=True, slots=True)
class Power(Expr):
    base: Expr
    exponent: Expr


@dataclass(frozen=True, slots=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]


ZERO = Number(Fraction(0))
ONE = Number(Fraction(1))


def number(value: int | float | Fraction, unit: Unit = PURE) -> Expr:
    exact = Fraction(repr(value)) if isinstance(value, float) else Fraction(value)
    if exact == 0:
        return ZERO
    if 10**30 % exact.denominator and not isinstance(value, float):  # no decimal form, as 1/3
        return number(exact.numerator, unit) / exact.denominator
    return with_sign(1 if exact > 0 else -1, Number(abs(exact), unit))


def _lifted(value: Expr | int) -> Expr:
    return value if isinstance(value, Expr) else number(value)


def split_sign(expr: Expr) -> tuple[int, Expr]:
    return (-1, expr.operand) if isinstance(expr, Negative) else (1, expr)


def with_sign(sign: int, expr: Expr) -> Expr:
    return expr if sign > 0 else -expr


def terms_of(expr: Expr) -> tuple[Expr, ...]:
    return expr.terms if isinstance(expr, Sum) else () if isinstance(expr, Number) and not expr.value else (expr,)


def total(terms: Iterable[Expr]) -> Expr:
    flat = [term for expr in terms for term in terms_of(expr)]
    return Sum(tuple(flat)) if len(flat) > 1 else flat[0] if flat else ZERO


def opposite(expr: Expr) -> Expr:
    """The negative of a sum with its brackets opened."""
    return total(-term for term in terms_of(expr))


def product(factors: Iterable[Expr]) -> Expr:
    sign, flat = 1, list[Expr]()
    for factor in factors:
        factor_sign, magnitude = split_sign(factor)
        sign *= factor_sign
        if isinstance(magnitude, Product):
            flat += magnitude.factors
        elif not isinstance(magnitude, Number) or (magnitude.value and magnitude != ONE):
            flat.append(magnitude)
        elif not magnitude.value:
            return ZERO
    return with_sign(sign, Product(tuple(flat)) if len(flat) > 1 else flat[0] if flat else ONE)


def largest_magnitude(values: Iterable[Expr]) -> Expr:
    magnitudes = tuple(dict.fromkeys(abs(value) for value in values if value != ZERO))
    return Call("max", magnitudes) if len(magnitudes) > 1 else magnitudes[0] if magnitudes else ZERO


def children(expr: Expr) -> tuple[Expr, ...]:
    match expr:
        case Name():
            return ()
        case Sum(parts) | Product(parts) | Call(_, parts):
            return parts
        case Quotient(first, second) | Power(first, second):
            return (first, second)
        case Negative(operand):
            return (operand,)
    return ()


def walk(expr: Expr) -> Iterator[Expr]:
    waiting = [expr]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))


def names_in(expr: Expr) -> list[str]:
    return list(dict.fromkeys(node.name for node in walk(expr) if isinstance(node, Name)))


def rewrite(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Pass every node through `change`, leaves first."""
    if not (before := children(expr)):
        return change(expr)
    parts = [rewrite(child, change) for child in before]
    match expr:
        case Sum():
            expr = total(parts)
        case Product():
            expr = product(parts)
        case Quotient():
            expr = parts[0] / parts[1]
        case Power():
            expr = Power(parts[0], parts[1])
        case Negative():
            expr = -parts[0]
        case Call(function):
            expr = Call(function, tuple(parts))
    return change(expr)


def substitute(expr: Expr, value_of: Callable[[str], Expr | None]) -> Expr:
    return rewrite(expr, lambda node: (value_of(node.name) or node) if isinstance(node, Name) else node)
