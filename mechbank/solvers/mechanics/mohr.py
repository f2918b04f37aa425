"""Displacements of a beam by Mohr's integral, taken segment by segment with Simpson's rule.

The rule is exact here: under uniform loads M is a parabola, a unit load's diagram is straight, and Simpson's rule
integrates cubics exactly.
"""

from __future__ import annotations

from collections.abc import Sequence

from mechbank.solvers.diagrams import Piece
from mechbank.solvers.formula.linear import collect, ratio
from mechbank.solvers.formula.tree import ONE, ZERO, Expr, total
from mechbank.solvers.mechanics.layout import Layout, Segment
from mechbank.solvers.mechanics.statics import Reaction


def unit_diagram(layout: Layout, primary: Sequence[Reaction], x: Expr, couple: bool) -> list[Piece]:
    """M in the primary system under an upward unit force, or a counter-clockwise unit couple, at the station `x`."""
    first, second = (reaction.support.x for reaction in primary)
    at, start, end = layout.index(x), layout.index(first), layout.index(second)

    def about(point: Expr) -> Expr:
        return ONE if couple else collect(x - point)

    def ordinate(segment: Segment, cut: Expr) -> Expr:
        load_is_left = at < segment.number
        if segment.number <= start:
            return -about(cut) if load_is_left else ZERO
        if segment.number > end:
            return ZERO if load_is_left else about(cut)
        # Inside the span, the side without the load has only its reaction.
        if load_is_left:
            return -about(first) * ratio(second - cut, second - first)
        return about(second) * ratio(cut - first, second - first)

    return [Piece(collect(ordinate(s, s.left)), collect(ordinate(s, s.right))) for s in layout.segments]


def mohr_integral(layout: Layout, first: Sequence[Piece], unit: Sequence[Piece]) -> Expr:
    """The integral of the product of two diagrams over the beam; `unit` is straight in every segment."""
    return total(simpson_terms(layout, first, unit))


def simpson_terms(layout: Layout, first: Sequence[Piece], unit: Sequence[Piece]) -> list[Expr]:
    terms = []
    for segment, piece, other in zip(layout.segments, first, unit, strict=True):
        middle = piece.middle or collect((piece.left + piece.right) / 2)
        other_middle = collect((other.left + other.right) / 2)
        simpson = piece.left * other.left + 4 * middle * other_middle + piece.right * other.right
        terms.append(segment.length / 6 * simpson)
    return terms
