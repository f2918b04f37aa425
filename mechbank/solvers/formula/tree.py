"""The nodes of a formula. Ordinary arithmetic builds them, tidying signs, zeros and ones as a person would.

Equal formulas are one object. Solvers compare formulas all the time, and this makes that, and hashing them, instant.
"""

from __future__ import annotations

import threading
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any, ClassVar, Self, TypeVar, dataclass_transform

from mechbank.inputs.units import PURE, Unit

T = TypeVar("T")
_living: dict[tuple[Any, ...], weakref.KeyedRef[Any, Any]] = {}
_making = threading.RLock()


def _forget(dead: weakref.KeyedRef[Any, Any]) -> None:
    with _making:
        if _living.get(dead.key) is dead:
            del _living[dead.key]


class Expr:
    __slots__ = ("__weakref__", "_names")
    __match_args__: ClassVar[tuple[str, ...]]
    _names: tuple[str, ...]

    def __new__(cls, *parts: Any) -> Self:
        key = (cls, *parts)
        known = _living.get(key)
        node: Self | None = known() if known else None
        return cls._made(key, parts) if node is None else node

    @classmethod
    def _made(cls, key: tuple[Any, ...], parts: tuple[Any, ...]) -> Self:
        with _making:  # the app works in several threads
            known = _living.get(key)
            node: Self | None = known() if known else None
            if node is None:
                node = object.__new__(cls)
                for name, part in zip(cls.__match_args__, parts, strict=True):
                    object.__setattr__(node, name, part)
                _living[key] = weakref.KeyedRef(node, _forget, key)
            return node

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), tuple(getattr(self, name) for name in self.__match_args__)

    def __add__(self, other: Expr | int) -> Expr:
        return total([self, _lifted(other)])

    def __sub__(self, other: Expr | int) -> Expr:
        return total([self, -_lifted(other)])

    def __mul__(self, other: Expr | int) -> Expr:
        return product([self, _lifted(other)])

    def __rmul__(self, other: int) -> Expr:
        return product([number(other), self])

    def __truediv__(self, other: Expr | int) -> Expr:
        upper_sign, upper = split_sign(self)
        lower_sign, lower = split_sign(_lifted(other))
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


@dataclass_transform(frozen_default=True, eq_default=False)
def _node(cls: type[T]) -> type[T]:
    """Its fields are filled by `Expr.__new__`."""
    return dataclass(frozen=True, slots=True, eq=False, init=False)(cls)


@_node
class Number(Expr):
    """Never negative: the sign is a node of its own."""

    value: Fraction
    unit: Unit = PURE

    def __new__(cls, value: Fraction, unit: Unit = PURE) -> Self:
        # Hashing a fraction or a unit is slow, and hashing their parts is not.
        key = (cls, value.numerator, value.denominator, unit.factors)
        known = _living.get(key)
        node: Self | None = known() if known else None
        return cls._made(key, (value, unit)) if node is None else node


@_node
class Name(Expr):
    """A given or an earlier step."""

    name: str


@_node
class Constant(Expr):
    """A number on which textbooks differ; see `conventions`."""

    name: str


@_node
class Negative(Expr):
    operand: Expr


@_node
class Sum(Expr):
    terms: tuple[Expr, ...]


@_node
class Product(Expr):
    factors: tuple[Expr, ...]


@_node
class Quotient(Expr):
    upper: Expr
    lower: Expr


@_node
class Power(Expr):
    base: Expr
    exponent: Expr


@_node
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]


ZERO = Number(Fraction(0))
ONE = Number(Fraction(1))


@lru_cache(maxsize=4096, typed=True)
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
    if isinstance(expr, Sum):
        return expr.terms
    return () if isinstance(expr, Number) and not expr.value else (expr,)


def total(terms: Iterable[Expr]) -> Expr:
    flat: list[Expr] = []
    for expr in terms:
        if type(expr) is Sum:
            flat += expr.terms
        elif expr is not ZERO and (type(expr) is not Number or expr.value):
            flat.append(expr)
    if len(flat) > 1:
        return Sum(tuple(flat))
    return flat[0] if flat else ZERO


def opposite(expr: Expr) -> Expr:
    """The negative of a sum with its brackets opened."""
    return total([-term for term in terms_of(expr)])


def product(factors: Iterable[Expr]) -> Expr:
    is_negative = False
    flat: list[Expr] = []
    for factor in factors:
        if type(factor) is Negative:
            is_negative, factor = not is_negative, factor.operand
        if type(factor) is Product:
            flat += factor.factors
        elif factor is ZERO or (type(factor) is Number and not factor.value):
            return ZERO
        elif factor is not ONE:
            flat.append(factor)
    magnitude = Product(tuple(flat)) if len(flat) > 1 else flat[0] if flat else ONE
    return -magnitude if is_negative else magnitude


def largest_magnitude(values: Iterable[Expr]) -> Expr:
    magnitudes = tuple(dict.fromkeys(abs(value) for value in values if value != ZERO))
    return Call("max", magnitudes) if len(magnitudes) > 1 else magnitudes[0] if magnitudes else ZERO


def children(expr: Expr) -> tuple[Expr, ...]:
    # Not a `match`, which is several times slower, and this is called for every node of every formula.
    if type(expr) is Product:
        return expr.factors
    if type(expr) is Sum:
        return expr.terms
    if type(expr) is Negative:
        return (expr.operand,)
    if type(expr) is Quotient:
        return (expr.upper, expr.lower)
    if type(expr) is Power:
        return (expr.base, expr.exponent)
    return expr.arguments if type(expr) is Call else ()


def walk(expr: Expr) -> Iterator[Expr]:
    waiting = [expr]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))


def _names(expr: Expr) -> tuple[str, ...]:
    try:
        return expr._names
    except AttributeError:
        found: tuple[str, ...] = (expr.name,) if type(expr) is Name else ()
        for child in children(expr):
            found += _names(child)
        object.__setattr__(expr, "_names", tuple(dict.fromkeys(found)))
        return expr._names


def names_in(expr: Expr) -> list[str]:
    return list(_names(expr))


def _rebuilt(expr: Expr, parts: list[Expr]) -> Expr:
    """A node of the same kind with these children."""
    if type(expr) is Product:
        return product(parts)
    if type(expr) is Sum:
        return total(parts)
    if type(expr) is Negative:
        return -parts[0]
    if type(expr) is Quotient:
        return parts[0] / parts[1]
    return Call(expr.function, tuple(parts)) if type(expr) is Call else Power(parts[0], parts[1])


def rewrite(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Pass every node through `change`, leaves first."""
    parts = [rewrite(child, change) for child in children(expr)]
    return change(_rebuilt(expr, parts) if parts else expr)


def substitute(expr: Expr, value_of: Callable[[str], Expr | None]) -> Expr:
    return rewrite(expr, lambda node: (value_of(node.name) or node) if type(node) is Name else node)


def renaming(names: Mapping[str, str]) -> Callable[[Expr], Expr]:
    """Gives a function that changes these names in a formula. It remembers, since formulas share their parts."""
    done: dict[Expr, Expr] = {Name(old): Name(new) for old, new in names.items() if old != new}

    def renamed(expr: Expr) -> Expr:
        if (found := done.get(expr)) is None:
            if names.keys().isdisjoint(_names(expr)) or type(expr) is Name:
                return expr
            found = done[expr] = _rebuilt(expr, [renamed(child) for child in children(expr)])
        return found

    return renamed if done else lambda expr: expr
