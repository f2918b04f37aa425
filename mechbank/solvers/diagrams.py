"""What a solver hands over to be plotted: ordinates as formulas, so that a diagram cannot differ from the answers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from mechbank.inputs.units import Unit
from mechbank.solvers.formula.tree import ZERO, Expr

if TYPE_CHECKING:
    from mechbank.solvers.mechanics.scheme import Load

DiagramKind = Literal["", "shear", "moment", "axial", "plane", "stress", "displacement", "resultant"]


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
    forces: tuple[tuple[Expr, Expr], ...] = ()
    """Where the diagram is of one plane among two: that plane's forces, each a position and a signed size."""
    axis: str = ""
    """The axis that those forces are along."""
    kind: DiagramKind = ""
    """Which laws it obeys; ``axial`` is N or T. Empty for a diagram of mere working, such as a unit load's."""
    name: str = ""
    """What its ordinates' names start with."""
    loads: tuple[Load, ...] = ()
    """Of an axial diagram: all that acts along the axis, reactions and wheels' torques too."""


@dataclass(frozen=True)
class ShearDiagram:
    """Shear stress across a round or ring section in torsion."""

    diameter: Expr
    bore: Expr
    stress: Expr


@dataclass(frozen=True)
class NeutralAxis:
    """Its height over the lowest edge of a beam's cross-section."""

    level: Expr


@dataclass(frozen=True)
class DepthDiagram:
    """A stress over the depth of a beam's cross-section, with a piece between each two levels, from the bottom up."""

    symbol: str
    levels: tuple[Expr, ...]
    pieces: tuple[Piece, ...]
    cause: Expr
    """The bending moment or shear force. Where it is zero there is nothing to draw."""
    unless: Expr = ZERO
    """Nor where this is not zero."""


@dataclass(frozen=True)
class ShaftOutline:
    """The diameter that each segment of a shaft was given."""

    diameters: tuple[Expr, ...]


Drawing = Diagram | ShearDiagram | NeutralAxis | DepthDiagram | ShaftOutline
