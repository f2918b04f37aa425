"""A step's formula as Moodle evaluates it: in PHP's syntax, over wildcards that hold the visible givens."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal

from mechbank.exporters.moodle.questions import Wildcard
from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.scaling import FACTOR, in_shown_units
from mechbank.solvers.formula.syntax import write
from mechbank.solvers.formula.tree import Call, Constant, Expr, Name, Number, Power, names_in, substitute, walk
from mechbank.solvers.steps import Step
from mechbank.variants.task import Variant

LONGEST_FORMULA = 600
"""Characters. Nobody could read or edit a longer one, so its values are given instead."""
_SAME_IN_PHP = ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "abs", "sqrt", "max", "min")
_PHP = {"ln": "log({})", "cbrt": "pow({},1/3)", "root4": "pow({},0.25)", FACTOR: "{}"}


def number_text(value: float) -> str:
    """Moodle shows a wildcard's value as it is written."""
    text = f"{value + 0.0:.10g}"
    return format(Decimal(text), "f") if 1e-7 < abs(value) < 1e12 else text


class Formulas:
    """For variants that share their steps, which become the items of one set of datasets."""

    def __init__(self, variants: Sequence[Variant]) -> None:
        self.variants = variants
        self.chain = variants[0].chain
        self.wildcards: dict[str, Wildcard] = {}
        self._inlined: dict[str, Expr] = {given.name: Name(given.name) for given in self.chain.givens}
        for step in self.chain.steps:
            self._inlined[step.name] = self._inline(step)

    def wildcard(self, name: str) -> Wildcard:
        """Prefixed, so that no TeX brace passes for one; Moodle takes only Latin letters in the name."""
        if name not in self.wildcards:
            quantity, is_given = self.chain.quantities[name], name in self.variants[0].givens
            plain = re.sub("[^A-Za-z0-9_]", "_", name)
            # The database may ignore case, and d and D must stay apart.
            alike = [n for n in self.chain.quantities if re.sub("[^a-z0-9_]", "_", n.lower()) == plain.lower()]
            suffix = f"_{alike.index(name) + 1}x" if len(alike) > 1 else ""
            values = [number_text(quantity.in_unit(variant.values[name])) for variant in self.variants]
            self.wildcards[name] = Wildcard(f"{'v' if is_given else 'k'}_{plain}{suffix}", values, is_given)
        return self.wildcards[name]

    def formula(self, step: Step) -> tuple[str, list[Wildcard]]:
        """With the wildcards that it uses."""
        expr = self._inlined[step.name]
        expr = expr if names_in(expr) else Name(step.name)
        return self._php(expr), [self.wildcard(name) for name in names_in(expr)]

    def _inline(self, step: Step) -> Expr:
        """Float noise would make a key of zero 3e-15, and PHP has no cube root of a negative: those are given too."""
        values = [variant.values[step.name] for variant in self.variants]
        if step.rule or (names_in(step.formula) and 0 in values):
            return Name(step.name)
        shown = in_shown_units(step.formula, self.chain.units, step.unit)
        calls = {node.function for node in walk(shown) if isinstance(node, Call)}
        if not calls <= {*_SAME_IN_PHP, *_PHP} or ("cbrt" in calls and min(values) < 0):
            return Name(step.name)
        expr = substitute(shown, self._inlined.__getitem__)
        return expr if len(self._php(expr)) <= LONGEST_FORMULA else Name(step.name)

    def _php(self, expr: Expr) -> str:
        def special(node: Expr) -> str | None:
            match node:
                case Name(name):
                    return f"{{{self.wildcard(name).name}}}"
                case Number(value):
                    return f"{float(value):.15g}"
                case Constant("pi"):
                    return "pi()"
                case Constant(name):
                    return f"(pi()/{name[3:]})" if name.startswith("pi_") else f"{CONSTANTS[name][0]:.15g}"
                case Power(base, exponent):  # ^ is XOR in PHP
                    return f"pow({self._php(base)},{self._php(exponent)})"
                case Call(function, (argument,)) if function in _PHP:
                    return _PHP[function].format(self._php(argument))
            return None

        return write(expr, special)
