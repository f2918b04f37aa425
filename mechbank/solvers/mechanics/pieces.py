"""The pieces that a beam's cross-section is built of.

A piece is centred on the vertical axis or comes as a mirrored pair, so every section is symmetric and bends in its
own plane. y runs up from the section's lowest edge.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from mechbank.solvers.formula.linear import collect
from mechbank.solvers.formula.tree import ZERO, Constant, Expr

Shape = Literal["rectangle", "circle", "i_beam", "angle"]


@dataclass(frozen=True)
class SectionPiece:
    shape: Shape
    width: Expr
    height: Expr
    bottom: Expr = ZERO
    gap: Expr | None = None
    """Between the two pieces of a pair."""
    is_hole: bool = False
    listed: tuple[tuple[str, Expr], ...] = ()
    """A rolled profile's row of its table: thicknesses, area, moments of inertia."""
    heel_on_top: bool = False
    toes_out: bool = True
    place: str = field(default="", compare=False)

    @property
    def table(self) -> dict[str, Expr]:
        return dict(self.listed)

    @property
    def count(self) -> int:
        """How many times it goes into a sum over the section."""
        return (1 if self.gap is None else 2) * (-1 if self.is_hole else 1)

    @property
    def top(self) -> Expr:
        return collect(self.bottom + self.height)

    @property
    def left(self) -> Expr:
        """Of a pair, the right-hand piece is meant."""
        return collect(-self.width / 2 if self.gap is None else self.gap / 2)

    @property
    def right(self) -> Expr:
        return collect(self.left + self.width)

    @property
    def area(self) -> Expr:
        if self.shape == "circle":
            return Constant("pi") * self.width**2 / 4
        return self.table.get("A") or self.width * self.height

    @property
    def centre(self) -> tuple[Expr, Expr]:
        if self.shape != "angle":
            return collect(self.left + self.width / 2), collect(self.bottom + self.height / 2)
        x, y = self.table["x_0"], self.table["y_0"]
        return self.left + x if self.toes_out else self.right - x, self.top - y if self.heel_on_top else self.bottom + y

    @property
    def edges(self) -> tuple[list[Expr], list[Expr]]:
        """Each x and each y at which its outline may turn."""
        xs, ys = [self.left, self.right], [self.bottom, self.top]
        if t := self.table.get("t"):
            ys += [self.bottom + t, self.top - t]
            if web := self.table.get("s"):
                xs += [self.centre[0] - web / 2, self.centre[0] + web / 2]
            else:
                xs.append(self.left + t if self.toes_out else self.right - t)
        return xs, ys

    def inertia(self, axis: str) -> Expr | None:
        """About its own central axis, ``x`` or ``y``; None where its table row does not say."""
        if self.shape == "circle":
            return Constant("pi_64") * self.width**4
        if self.shape == "rectangle":
            along, across = (self.width, self.height) if axis == "x" else (self.height, self.width)
            return along * across**3 / 12
        return self.table.get(f"J_{axis}")


class Block(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float


def blocks(piece: SectionPiece, value: Callable[[Expr], float]) -> list[Block]:
    """The piece as rectangles, with no fillets; a circle has none."""
    whole = Block(*map(value, (piece.left, piece.right, piece.bottom, piece.top)))
    found = [whole] if piece.shape == "rectangle" else []
    if piece.shape in ("i_beam", "angle"):
        t = value(piece.table["t"])
        lower, upper = whole._replace(top=whole.bottom + t), whole._replace(bottom=whole.top - t)
        if piece.shape == "i_beam":
            middle, half = (whole.left + whole.right) / 2, value(piece.table["s"]) / 2
            found = [lower, upper, Block(middle - half, middle + half, lower.top, upper.bottom)]
        else:
            leg = whole._replace(right=whole.left + t) if piece.toes_out else whole._replace(left=whole.right - t)
            found = (
                [upper, leg._replace(top=upper.bottom)]
                if piece.heel_on_top
                else [lower, leg._replace(bottom=lower.top)]
            )
    mirrored = [block._replace(left=-block.right, right=-block.left) for block in found]
    return found + mirrored * (piece.gap is not None)


def cells(pieces: Sequence[SectionPiece], value: Callable[[Expr], float]) -> list[list[tuple[Block, list[int]]]]:
    """The section cut along every edge into rows of cells, each with the indices of the pieces that cover it."""
    owned = [(index, block) for index, piece in enumerate(pieces) for block in blocks(piece, value)]
    xs = sorted({round(x, 12) for _, block in owned for x in block[:2]})
    ys = sorted({round(y, 12) for _, block in owned for y in block[2:]})

    def covering(x: float, y: float) -> list[int]:
        return [index for index, block in owned if block.left < x < block.right and block.bottom < y < block.top]

    return [
        [(Block(*across, *up), covering(sum(across) / 2, sum(up) / 2)) for across in pairwise(xs)]
        for up in pairwise(ys)
    ]


def misplaced(pieces: Sequence[SectionPiece], value: Callable[[Expr], float]) -> SectionPiece | None:
    """A piece that overlaps another, or a hole with no material under it. Both would give wrong sums silently."""
    straight = [(piece, block) for piece in pieces for block in blocks(piece, value)]
    circles = [
        (piece, complex(x, value(piece.centre[1])), value(piece.width) / 2)
        for piece in pieces
        if piece.shape == "circle"
        for x in {value(piece.centre[0]), -value(piece.centre[0])}
    ]
    points = [complex(sum(cell[:2]), sum(cell[2:])) / 2 for row in cells(pieces, value) for cell, _ in row]
    points += [
        centre + cmath.rect(0.999 * radius, n * math.pi / 12) for _, centre, radius in circles for n in range(24)
    ]
    for point in points:
        covering = [p for p, b in straight if b.left <= point.real < b.right and b.bottom <= point.imag < b.top]
        covering += [piece for piece, centre, radius in circles if abs(point - centre) < radius]
        layers = sum(-1 if piece.is_hole else 1 for piece in covering)
        if layers not in (0, 1):
            return next(piece for piece in reversed(covering) if piece.is_hole == (layers < 0))
    return None
