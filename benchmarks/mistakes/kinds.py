"""The three ways in which a mistake enters the work, and what is needed to find its place in a formula."""

from dataclasses import replace

from benchmarks.working import honest_working, local_name, with_nodes, with_steps
from mechbank.solvers.formula.tree import Constant, Name, Number, Product, Quotient, names_in

PI = Constant("pi")


def in_steps(change, **details):
    """`change` takes a step and its chain, and gives the step as the student works it, or None to keep it."""
    return lambda variant, dice: with_steps(variant, change, **details)


def in_formulas(change):
    """`change` takes a node of any formula, and gives what the student writes for it, or None to keep it."""
    return in_steps(lambda step, chain: with_nodes(step, change))


def in_typing(concerns, change):
    """The working is right, but the answers to some steps are changed as they are written down."""

    def typed(step, value):
        return change(value) if concerns(step) else value

    def mistake(variant, dice):
        if any(map(concerns, variant.chain.asked)):
            return replace(honest_working(variant), typed=typed)
        return None

    return mistake


def factors_of(node):
    return list(node.factors) if isinstance(node, Product) else [node]


def is_number(node, value):
    return isinstance(node, Number) and float(node.value) == value


def is_named(node, *beginnings):
    return isinstance(node, Name) and local_name(node.name).startswith(beginnings)


def mentions(node, *beginnings):
    return any(local_name(name).startswith(beginnings) for name in names_in(node))


def pi_over(node, value):
    """1 where a fraction has π above the line and this number below it, −1 the other way up, else 0."""
    if isinstance(node, Quotient):
        upper, lower = factors_of(node.upper), factors_of(node.lower)
        for power, with_pi, with_number in ((1, upper, lower), (-1, lower, upper)):
            if PI in with_pi and any(is_number(factor, value) for factor in with_number):
                return power
    return 0
