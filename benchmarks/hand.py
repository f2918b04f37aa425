"""A simulated student with a calculator. It reads a task's formulas and tables, and none of the grader's tolerances."""

import math
import random
from dataclasses import dataclass

from mechbank.solvers.choices import Sizing, Within
from mechbank.solvers.formula.tree import (
    Call,
    Constant,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
)

SECTION_FACTORS = {
    **dict.fromkeys(("k_Wp", "pi_16"), (0.2, 16)),
    **dict.fromkeys(("k_Jp", "k_W", "pi_32"), (0.1, 32)),
    **dict.fromkeys(("k_J", "pi_64"), (0.05, 64)),
}
FUNCTIONS = {
    "abs": abs,
    "ln": math.log,
    "root4": lambda value: math.sqrt(math.sqrt(value)),
    "max": max,
    "min": min,
    "select": lambda position, *options: options[round(position) - 1],
}


def to_figures(value, figures):
    """A half goes up, as at school."""
    return float(f"{value * (1 + 1e-12):.{figures}g}")


@dataclass(frozen=True)
class Habits:
    figures: int = 3
    rounds: str = "steps"
    """What is written down and used rounded: ``nothing``, ``steps``, ``terms`` of sums too, or all ``operations``."""
    pi: float = math.pi
    sine_decimals: int = 12
    rounded_factors: bool = True
    """0.2·d³ rather than π·d³/16."""
    other_routes: float = 0.0
    """How often an ordinate is taken from the other side of the cut, or a reaction from the other equation."""
    own_order: bool = False
    """Factors and terms are taken in a random order, which the grader cannot know."""
    own_choices: bool = False
    final_figures: int = 12
    """Of the answers handed in; the working goes on with `figures`."""

    @classmethod
    def drawn(cls, dice):
        return cls(
            figures=dice.choice([3, 3, 3, 4]),
            rounds=dice.choice(["nothing", "steps", "terms", "terms", "operations"]),
            pi=dice.choice([math.pi, 3.14]),
            sine_decimals=dice.choice([2, 2, 3, 12]),
            rounded_factors=dice.random() < 0.5,
            other_routes=dice.choice([0, 0, 0.5, 1]),
            own_order=dice.random() < 0.5,
            own_choices=dice.random() < 0.7,
            final_figures=dice.choice([2, 3, 3, 3, 4]),
        )


EXACT = Habits(figures=12, rounds="nothing")


class Student:
    def __init__(self, habits=EXACT, dice=None):
        self.habits, self.dice = habits, dice or random.Random(0)

    def solve(self, chain, givens, errors=None):
        """The answers, each in its step's unit. `errors` gives a factor by which a step is miscalculated."""
        self.values = {given.name: givens[given.name] * given.unit.scale for given in chain.givens}
        answers = {}
        for step in chain.steps:
            value = (self._choice(step) if step.rule else self._formula(step)) / step.unit.scale
            value *= (errors or {}).get(step.name, 1)
            if not step.rule and self.habits.rounds != "nothing":
                value = to_figures(value, self.habits.figures)
            if not math.isfinite(value):
                raise ValueError(f"{step.name} has no value")
            self.values[step.name] = value * step.unit.scale
            if step.asked:
                answers[step.name] = to_figures(value, 12 if step.rule else self.habits.final_figures)
        return answers

    def _formula(self, step):
        routes = [route for route in step.other_routes if set(names_in(route)) <= self.values.keys()]
        takes_other = routes and self.dice.random() < self.habits.other_routes
        return self._value(self.dice.choice(routes) if takes_other else step.formula)

    def _choice(self, step):
        inputs = [self._value(expr) for expr in step.inputs]
        ranges, usual = [(value, value) for value in inputs], float(step.rule.pick(inputs))
        if self.habits.own_choices and isinstance(step.rule, Within):
            low, high = map(float, step.rule.bounds(ranges))
            value = to_figures(self.dice.uniform(low, high) / step.unit.scale, 3) * step.unit.scale
            return value if low <= value <= high else usual
        if self.habits.own_choices and isinstance(step.rule, Sizing):
            return self.dice.choice(step.rule.admissible(ranges) or [usual])
        return usual

    def _written(self, value, *when):
        return to_figures(value, self.habits.figures) if self.habits.rounds in ("operations", *when) else value

    def _in_order(self, parts):
        return self.dice.sample(parts, len(parts)) if self.habits.own_order else parts

    def _value(self, expr):
        match expr:
            case Name(name):
                return self.values[name]
            case Number(value, unit):
                return float(value) * unit.scale
            case Constant("pi"):
                return self.habits.pi
            case Constant(name):
                rounded, divisor = SECTION_FACTORS[name]
                if self.habits is EXACT:
                    return rounded if name.startswith("k_") else math.pi / divisor
                return rounded if self.habits.rounded_factors else self.habits.pi / divisor
            case Negative(operand):
                return -self._value(operand)
            case Sum(terms):
                total, *others = map(self._term, self._in_order(terms))
                for term in others:
                    total = self._written(total + term if abs(total + term) > 1e-11 * abs(term) else 0.0)
                return total
            case Product(factors):
                result, *others = map(self._value, self._in_order(factors))
                for factor in others:
                    result = self._written(result * factor)
                return result
            case Quotient(upper, lower):
                return self._written(self._value(upper) / self._value(lower))
            case Power(base, exponent):
                return self._written(math.pow(self._value(base), self._value(exponent)))
            case Call(function, arguments):
                return self._called(function, [self._value(argument) for argument in arguments])
        raise TypeError(expr)

    def _term(self, term):
        is_copied = isinstance(term.operand if isinstance(term, Negative) else term, Name | Number)
        return self._value(term) if is_copied else self._written(self._value(term), "terms")

    def _called(self, function, arguments):
        value = (FUNCTIONS.get(function) or getattr(math, function))(*arguments)
        if function in ("sin", "cos", "tan"):
            # The sine of an angle under 10° would keep one figure at two decimals.
            return round(value, self.habits.sine_decimals) if not 1e-11 < abs(value) < 0.17 else self._written(value)
        return value if function in ("abs", "max", "min", "select") else self._written(value)
