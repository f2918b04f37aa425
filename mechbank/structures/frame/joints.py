"""A joint cut out of a frame, and what its bars do to it."""

from __future__ import annotations

from dataclasses import dataclass

from mechbank.solvers.diagrams import Piece
from mechbank.solvers.formula.tree import ONE, ZERO, Expr
from mechbank.structures.plane.layout import PlaneLayout
from mechbank.structures.plane.scheme import Action, Bar, moment_sum, projection_sum


@dataclass(frozen=True)
class CutEnd:
    """N, Q and M in a bar, right beside one of its nodes."""

    bar: Bar
    node: str
    axial: Expr
    shear: Expr
    moment: Expr

    @property
    def sign(self) -> int:
        """The forces on the two faces of a cut are opposite."""
        return 1 if self.node == self.bar.first else -1

    def actions_on_joint(self, layout: PlaneLayout) -> list[Action]:
        point, geometry = layout.point(self.node), layout.geometry_of(self.bar)
        return [
            Action(*point, geometry.cosine, geometry.sine).times(self.sign * self.axial),
            Action(*point, geometry.sine, -geometry.cosine).times(self.sign * self.shear),
            Action(*point, couple=self.sign * self.moment),
        ]


@dataclass(frozen=True)
class CutJoint:
    node: str
    ends: tuple[CutEnd, ...]


def cut_ends(bar: Bar, axial: Piece, shear: Piece, moment: Piece) -> tuple[CutEnd, CutEnd]:
    return (
        CutEnd(bar, bar.first, axial.left, shear.left, moment.left),
        CutEnd(bar, bar.second, axial.right, shear.right, moment.right),
    )


def joint_sums(layout: PlaneLayout, node: str, actions: list[Action]) -> dict[str, Expr]:
    """By their symbols, those of the three sums that have any term. Each is zero where the joint is in equilibrium."""
    sums = {
        "ΣF_x": projection_sum(actions, ONE, ZERO),
        "ΣF_y": projection_sum(actions, ZERO, ONE),
        f"ΣM_{node}": moment_sum(actions, *layout.point(node)),
    }
    return {symbol: each for symbol, each in sums.items() if each != ZERO}


def joint_to_check(layout: PlaneLayout) -> str | None:
    """The one that tests the most: rigid rather than hinged, with many bars, and with loads of its own."""
    scheme = layout.scheme
    clamped = {support.name for support in scheme.supports if support.type == "fixed"}
    joints = [node for node in layout.nodes if len(layout.bars_at(node)) > 1 and node not in clamped]

    def merit(node: str) -> tuple[bool, int, int]:
        return node not in scheme.hinges, len(layout.bars_at(node)), len(layout.loads_at(node))

    return max(joints, key=merit, default=None)
