"""A cross-section of any outline: its centroid, moments and product of inertia, and principal axes.

x runs right from its leftmost edge, and y up from its lowest.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.units import DEG
from mechbank.language import phrase
from mechbank.language.teacher import tr
from mechbank.solvers.diagrams import CentralAxes
from mechbank.solvers.explanations import Calculation, Sentence
from mechbank.solvers.formula.linear import collect
from mechbank.solvers.formula.tree import ONE, ZERO, Call, Expr, number
from mechbank.solvers.step_writer import StepWriter
from mechbank.structures.section import results
from mechbank.structures.section.common import check_pieces, own_inertia, sum_over, write_extreme_stresses
from mechbank.structures.section.pieces import SectionPiece, cells
from mechbank.structures.solver import in_order, require_positive


class BuiltUpSection:
    def __init__(self, pieces: Sequence[SectionPiece], writer: StepWriter) -> None:
        self.writer = writer
        self.pieces = [single for piece in pieces for single in piece.singly()]
        check_pieces(writer, pieces)
        sides = in_order(writer, [x for piece in self.pieces for x in (piece.left, piece.right)])
        self.left_edge, self.width = sides[0], collect(sides[-1] - sides[0])
        self.height = in_order(writer, [piece.top for piece in self.pieces])[-1]

    def find_centroid(self) -> None:
        writer = self.writer
        writer.state(phrase("convention_built_up"))
        writer.heading(phrase("heading_centroid"))
        self.areas: list[Expr] = []
        self.xs: list[Expr] = []
        self.ys: list[Expr] = []
        for n, piece in enumerate(self.pieces, start=1):
            x, y = piece.centre
            self.areas.append(results.PIECE_AREA.write(writer, piece.area, n=n, piece=results.piece_in_words(n, piece)))
            self.xs.append(results.PIECE_X.write(writer, collect(x - self.left_edge), n=n))
            self.ys.append(results.PIECE_Y.write(writer, y, n=n))
        self.area = results.AREA.write(writer, sum_over(self.pieces, self.areas))
        require_positive(writer, self.area, tr("the section's area"))
        about_y = sum_over(self.pieces, (area * x for area, x in zip(self.areas, self.xs, strict=True)))
        about_x = sum_over(self.pieces, (area * y for area, y in zip(self.areas, self.ys, strict=True)))
        self.x_c = results.CENTROID_X.write(writer, about_y / self.area)
        self.y_c = results.CENTROID_Y.write(writer, about_x / self.area)
        self.axes = CentralAxes(self.left_edge + self.x_c, self.y_c)
        writer.diagrams.append(self.axes)

    def find_inertia(self) -> None:
        """By the parallel-axis theorem."""
        writer = self.writer
        writer.heading(phrase("heading_central_inertia"))
        about_x, about_y, products = [], [], []
        for n, (piece, area, x, y) in enumerate(zip(self.pieces, self.areas, self.xs, self.ys, strict=True), start=1):
            own_product = piece.product_of_inertia()
            if own_product is None:
                raise MechbankError(tr("a single angle needs 'J_y', and 'J_xy' or 'J_min'"), piece.place)
            a = results.ARM_FROM_X.write(writer, y - self.y_c, n=n)
            b = results.ARM_FROM_Y.write(writer, x - self.x_c, n=n)
            about_x.append(results.PIECE_INERTIA.write(writer, own_inertia(piece, "x") + area * a**2, n=n, axis="x"))
            about_y.append(results.PIECE_INERTIA.write(writer, own_inertia(piece, "y") + area * b**2, n=n, axis="y"))
            products.append(results.PIECE_PRODUCT.write(writer, own_product + area * a * b, n=n))
        self.j_x = results.CENTRAL_INERTIA.write(writer, sum_over(self.pieces, about_x), axis="x")
        self.j_y = results.CENTRAL_INERTIA.write(writer, sum_over(self.pieces, about_y), axis="y")
        self.j_xy = results.PRODUCT_OF_INERTIA.write(writer, sum_over(self.pieces, products))

    def find_principal_axes(self) -> None:
        writer, j_x, j_y, j_xy = self.writer, self.j_x, self.j_y, self.j_xy
        writer.state(phrase("convention_principal_axes"))
        writer.heading(phrase("heading_principal_axes"))
        # tan 2α = 2·J_xy/(J_y − J_x)
        if writer.is_zero(j_xy):
            formula: Expr = ZERO
        elif writer.is_zero(j_y - j_x):
            formula = number(45, DEG)
        else:
            formula = Call("atan", (2 * j_xy / (j_y - j_x),)) / 2
        angle = results.PRINCIPAL_ANGLE.write(writer, formula, obvious=False)
        writer.diagrams[writer.diagrams.index(self.axes)] = replace(self.axes, angle=angle)

        mean, radius = (j_x + j_y) / 2, Call("sqrt", (((j_x - j_y) / 2) ** 2 + j_xy**2,))
        largest = results.PRINCIPAL_INERTIA.write(writer, mean + radius, which="max")
        least = results.PRINCIPAL_INERTIA.write(writer, mean - radius, which="min")
        check = largest + least - j_x - j_y
        writer.conclude(Calculation(phrase("check_invariant"), "ΔJ", check, results.CM4))
        results.RADIUS_OF_GYRATION.write(writer, Call("sqrt", (largest / self.area,)), which="max")
        results.RADIUS_OF_GYRATION.write(writer, Call("sqrt", (least / self.area,)), which="min")

    # As the cross-section of a beam

    def as_in_a_beam(self) -> None:
        self.find_centroid()
        self.find_inertia()
        farthest = Call("max", (self.y_c, self.height - self.y_c))
        results.MODULUS.write(self.writer, self.j_x / farthest, axis="x")

    def about_y(self) -> None:
        results.MODULUS.write(self.writer, self.j_y / Call("max", (self.x_c, self.width - self.x_c)), axis="y")

    def normal_stresses(self, ordinates: Sequence[Expr]) -> None:
        """A section with a product of inertia bends sideways too: σ = M·(J_xy·x − J_y·y)/(J_x·J_y − J_xy²)."""
        writer = self.writer
        writer.state(phrase("convention_unsymmetric_beam"))
        writer.heading(phrase("heading_stresses"))
        if writer.is_zero(self.j_xy):
            edges = {"bottom": (self.y_c, self.j_x), "top": (self.y_c - self.height, self.j_x)}
            write_extreme_stresses(writer, ordinates, results.EDGE_STRESS, edges)
            return
        writer.introduce(Sentence(phrase("oblique_bending")))
        determinant = self.j_x * self.j_y - self.j_xy**2
        factors: dict[str, tuple[Expr, Expr]] = {}
        for edge, sign in (("bottom", 1), ("top", -1)):
            factor = results.POINT_FACTOR.write(writer, self._farthest(sign) / determinant, edge=edge, letter=edge[0])
            factors[edge] = (factor, ONE)
        write_extreme_stresses(writer, ordinates, results.POINT_STRESS, factors)

    def _farthest(self, sign: int) -> Expr:
        """J_xy·x − J_y·y at the point of the outline where it is greatest, or for a `sign` of −1 least."""

        def level(x: Expr, y: Expr) -> Expr:
            return self.j_xy * collect(x - self.left_edge - self.x_c) - self.j_y * collect(y - self.y_c)

        levels = [level(x, y) for x, y in self._corners()]
        steepness = Call("sqrt", (self.j_xy**2 + self.j_y**2,))
        for piece in self.pieces:
            if piece.shape == "circle" and not piece.is_hole:
                levels.append(level(*piece.centre) + sign * steepness * piece.width / 2)
        best = max(levels, key=lambda each: sign * self.writer.value(each))
        for other in levels:
            self.writer.is_negative(sign * (best - other))  # a variant with another farthest point gets its own steps
        return best

    def _corners(self) -> list[tuple[Expr, Expr]]:
        """Of the material: a cut-out may take a piece's corner away."""
        value = self.writer.value
        xs = {round(value(x), 12): x for piece in self.pieces for x in piece.edges[0]}
        ys = {round(value(y), 12): y for piece in self.pieces for y in piece.edges[1]}
        corners: dict[tuple[Expr, Expr], None] = {}
        for cell, covering in cells(self.pieces, value):
            if covering and not any(self.pieces[index].is_hole for index in covering):
                corners |= {(xs[x], ys[y]): None for x in (cell.left, cell.right) for y in (cell.bottom, cell.top)}
        return list(corners)
