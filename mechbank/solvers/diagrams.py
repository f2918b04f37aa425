"""What a solver hands over to be plotted: ordinates as formulas, so that a diagram cannot differ from the answers."""

from __future__ import annotations

from dataclasses import dataclass

from mechbank.inputs.units import Unit
from mechbank.solvers.formula.tree import Expr


@dataclass(frozen=True)
class Piece:
    """One segment of a diagram: a straight line, or the parabola through `middle`."""

    left: Expr
    right: Expr
    middle: Expr | None = None
    peak: tuple[Expr, Expr] | None = None
    """The distance from the segment's left end to an extremum inside it, and the ordinate there."""


@dataclass(frozen=True)
class Diagram:
    symbol: str
    unit: Unit
    pieces: tuple[Piece, ...]


@dataclass(frozen=True)
class ShearDiagram:
    """Shear stress across a round or ring section in torsion."""

    diameter: Expr
    bore: Expr
    stress: Expr
