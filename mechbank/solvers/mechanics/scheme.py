"""A member with its supports and loads, every size a formula. The same scheme is solved and drawn.

x runs from the left end and y up. Couples and angles are counter-clockwise; a torque is positive when it is
counter-clockwise seen from the right end.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from mechbank.solvers.formula.linear import cosine_and_sine
from mechbank.solvers.formula.tree import ZERO, Expr

Kind = Literal["beam", "bar", "shaft"]
SupportType = Literal["pin", "roller", "fixed"]


@dataclass(frozen=True)
class Placed:
    place: str = field(default="", compare=False, kw_only=True)
    """Where the user wrote this, for error messages."""


@dataclass(frozen=True)
class Support(Placed):
    name: str
    type: SupportType
    x: Expr


@dataclass(frozen=True)
class Force(Placed):
    x: Expr
    size: Expr
    angle: Expr

    @property
    def fx(self) -> Expr:
        return self.size * cosine_and_sine(self.angle)[0]

    @property
    def fy(self) -> Expr:
        return self.size * cosine_and_sine(self.angle)[1]


@dataclass(frozen=True)
class Couple(Placed):
    """A bending couple on a beam, or a torque on a shaft."""

    x: Expr
    size: Expr


@dataclass(frozen=True)
class Pulley(Placed):
    """A wheel whose torque has to be found first: from its power, or from the shaft's equilibrium."""

    x: Expr
    name: str
    size: Expr
    """The signed power; or, on the pulley that balances the rest, 1 or -1 for its assumed direction."""
    balances: bool = False


@dataclass(frozen=True)
class Distributed(Placed):
    """Uniform: across a beam, along a bar, or twisting a shaft."""

    start: Expr
    end: Expr
    size: Expr


Load = Force | Couple | Pulley | Distributed


@dataclass(frozen=True)
class Portion:
    """A stretch of a bar or shaft with one cross-section: an area, or a diameter with or without a bore."""

    length: Expr
    area: Expr | None = None
    diameter: Expr | None = None
    bore: Expr = ZERO


@dataclass(frozen=True)
class Mark(Placed):
    """A named section whose displacement is wanted."""

    name: str
    x: Expr


@dataclass(frozen=True)
class Scheme:
    kind: Kind
    length: Expr
    supports: tuple[Support, ...] = ()
    loads: tuple[Load, ...] = ()
    portions: tuple[Portion, ...] = ()
    marks: tuple[Mark, ...] = ()
    stiffness: Expr | None = None
    """EI of a beam, E of a bar, G of a shaft."""
    speed: Expr | None = None
    torque_name: str = "T"
    """Manuals differ: some keep T for the pulleys and call the internal torque Mk."""
    exact_pi: bool = True
    """Whether the key takes a round section's Wp as πd³/16 or as 0.2·d³."""
