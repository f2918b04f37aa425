"""A beam's cross-section that is symmetric about the vertical axis, and so bends in its own plane."""

from __future__ import annotations

from collections.abc import Sequence

from mechbank.language import phrase
from mechbank.language.teacher import tr
from mechbank.solvers.diagrams import DepthDiagram, NeutralAxis, Piece
from mechbank.solvers.formula.tree import ZERO, Call, Expr, Name
from mechbank.solvers.step_writer import StepWriter
from mechbank.structures.section import results
from mechbank.structures.section.common import check_pieces, extreme, own_inertia, sum_over, write_extreme_stresses
from mechbank.structures.section.pieces import SectionPiece
from mechbank.structures.section.shear import ShearStresses, lone_i_beam
from mechbank.structures.solver import in_order, require_positive

_MOMENT = Name("M_max")


class SymmetricSection:
    def __init__(self, pieces: Sequence[SectionPiece], writer: StepWriter) -> None:
        self.pieces, self.writer = pieces, writer
        check_pieces(writer, pieces)
        self.height = in_order(writer, [piece.top for piece in pieces])[-1]
        self.profile = lone_i_beam(pieces)
        if self.profile:
            self.centroid, self.inertia = self.profile.centre[1], self.profile.table["J_x"]
            self.areas = [self.profile.area]
        else:
            self._find_centroid_and_inertia()
        writer.diagrams.append(NeutralAxis(self.centroid))

    def _find_centroid_and_inertia(self) -> None:
        writer, centres = self.writer, []
        writer.state(phrase("convention_section"))
        writer.heading(phrase("heading_centroid"))
        self.areas = []
        for n, piece in enumerate(self.pieces, start=1):
            self.areas.append(results.PIECE_AREA.write(writer, piece.area, n=n, piece=results.piece_in_words(n, piece)))
            centres.append(results.PIECE_Y.write(writer, piece.centre[1], n=n))
        area = results.AREA.write(writer, sum_over(self.pieces, self.areas))
        require_positive(writer, area, tr("the section's area"))
        static_moment = sum_over(self.pieces, (own * y for own, y in zip(self.areas, centres, strict=True)))
        self.centroid = results.CENTROID_Y.write(writer, static_moment / area)
        self.above = results.TO_TOP.write(writer, self.height - self.centroid)

        writer.heading(phrase("heading_inertia", axis="x"))
        arms = [results.ARM_FROM_X.write(writer, y - self.centroid, n=n) for n, y in enumerate(centres, start=1)]
        self.inertia = self._find_inertia("x", arms, Call("max", (self.centroid, self.above)))

    def _find_inertia(self, axis: str, arms: Sequence[Expr], farthest: Expr) -> Expr:
        """By the parallel-axis theorem."""
        writer, terms = self.writer, []
        for n, (piece, area, arm) in enumerate(zip(self.pieces, self.areas, arms, strict=True), start=1):
            shift = ZERO if arm == ZERO else area * arm**2
            terms.append(results.PIECE_INERTIA.write(writer, own_inertia(piece, axis) + shift, n=n, axis=axis))
        inertia = results.INERTIA.write(writer, sum_over(self.pieces, terms), axis=axis)
        results.MODULUS.write(writer, inertia / farthest, axis=axis)
        return inertia

    def about_y(self) -> None:
        self.writer.heading(phrase("heading_inertia", axis="y"))
        farthest = in_order(self.writer, [piece.right for piece in self.pieces])[-1]
        self._find_inertia("y", [piece.centre[0] for piece in self.pieces], farthest)

    def normal_stresses(self, ordinates: Sequence[Expr]) -> None:
        """σ = M·y/J."""
        writer, depth = self.writer, (ZERO, self.height)
        writer.heading(phrase("heading_stresses"))
        if self.profile:
            modulus = self.profile.table.get("W_x") or self.inertia / self.centroid
            stress = results.LARGEST_STRESS.write(writer, _MOMENT / modulus)
            for sign in (1, -1):
                # It is drawn for whichever of sagging and hogging gives the largest moment.
                shortfall = _MOMENT - extreme("max", (sign * moment for moment in (*ordinates, ZERO)))
                line = Piece(sign * stress, -sign * stress)
                writer.diagrams.append(DepthDiagram("σ", depth, (line,), sign * _MOMENT, shortfall))
            return
        edges = {"bottom": (self.centroid, self.inertia), "top": (-self.above, self.inertia)}
        for moment, bottom, top in write_extreme_stresses(writer, ordinates, results.EDGE_STRESS, edges):
            writer.diagrams.append(DepthDiagram("σ", depth, (Piece(bottom, top),), moment))

    def shear_stresses(self) -> None:
        ShearStresses(self.writer, self.pieces, self.centroid, self.inertia).find()
