"""A frame with its supports and loads; and its N, Q and M diagrams, each on the frame's own outline."""

from __future__ import annotations

import math
from collections.abc import Sequence

from mechbank.drawing import supports
from mechbank.drawing.canvas import DASHED, INK, LOAD, REACTION, THIN, Picture, towards
from mechbank.drawing.drafting import bearing, between
from mechbank.drawing.labels import Point
from mechbank.inputs.units import M
from mechbank.language import say
from mechbank.solvers.diagrams import Diagram, Drawing, Piece, polynomial_at
from mechbank.solvers.formula.tree import ZERO
from mechbank.structures.frame.joints import CutEnd, CutJoint
from mechbank.structures.plane.scheme import Bar, BarLoad
from mechbank.structures.plane.sketch import PlaneSketch, angle_between
from mechbank.typesetting.boxes import EQUALS, Fenced, Symbol, Word, numeral, row, with_unit

_BAND = 17
LARGEST_ORDINATE = 40
HATCH = 6
DIAGRAM_SCALE = 0.8
_STUB = 70


class FrameSketch(PlaneSketch):
    width, height = 290, 210

    def draw_bars(self) -> None:
        for bar in self.scheme.bars:
            start, end = self.ends_of(bar)
            self.canvas.line(start, end, width=3.4)
            if self.part.diagrams:
                # The side that a positive moment stretches.
                under = bearing(start, end) - 90
                ends = [towards(between(start, end, share), under, 5) for share in (0.2, 0.8)]
                self.canvas.line(*ends, width=0.8, dash=DASHED)

    def draw_bar_load(self, load: BarLoad) -> None:
        canvas, (start, end) = self.canvas, self.ends_of(load.bar)
        sign, name = self.signed(load.size)
        direction = (0 if load.axis == "x" else 90) + (0 if sign > 0 else 180)
        along, count = bearing(start, end), max(2, round(math.dist(start, end) / 15))
        outward = self._outer_side(load.bar)
        if angle_between(direction, along) % 180 < 1:
            for n in range(count):
                ends = [towards(between(start, end, (n + share) / count), outward, 8) for share in (0.1, 0.9)]
                tail, tip = ends if angle_between(direction, along) < 1 else ends[::-1]
                canvas.arrow(tail, tip, LOAD, 0.9, 6)
            canvas.label(name, towards(between(start, end, 0.5), outward, 11), (outward,), LOAD)
            return
        # The band stands on the outer side, whether the load pushes or pulls.
        side = direction if angle_between(direction, outward) < 90 else direction + 180
        offset = 2 + (_BAND + 3) * [each for each in self.layout.loads_on(load.bar) if each.axis == load.axis].index(
            load
        )
        for n in range(count + 1):
            near = towards(between(start, end, n / count), side, offset)
            far = towards(near, side, _BAND)
            canvas.arrow(*((near, far) if side == direction else (far, near)), LOAD, 0.9, 7)
        edge = [towards(point, side, offset + _BAND) for point in (start, end)]
        canvas.line(*edge, colour=LOAD, width=0.9)
        canvas.label(name, [between(edge[0], edge[1], share) for share in (0.5, 0.35, 0.65)], (outward,), LOAD)
        for node, inward in ((load.bar.first, along), (load.bar.second, along + 180)):
            self.taken[node].append(bearing((0, 0), between(towards((0, 0), inward, 1), towards((0, 0), side, 1), 0.5)))

    def _outer_side(self, bar: Bar) -> float:
        """Square to the bar, away from the middle of the frame; upwards if the bar passes through that."""
        start, end = self.ends_of(bar)
        xs, ys = zip(*map(self.point, self.layout.nodes), strict=True)
        centre = (sum(xs) / len(xs) + 0.01, sum(ys) / len(ys) + 0.1)
        sides = [bearing(start, end) + turn for turn in (90, -90)]
        return max(sides, key=lambda side: math.dist(towards(between(start, end, 0.5), side, 1), centre))

    def illustrate(self, subject: CutJoint) -> Picture:
        for end in subject.ends:
            self._cut_end(end)
        self.draw_outside([subject.node], with_supports=False)
        title = say("heading_joint", self.lang, node=subject.node)
        self.canvas.caption(title)
        return self.canvas.picture(title)

    def _cut_end(self, end: CutEnd) -> None:
        """A stub of the bar, with the internal forces on its face as they act when they are positive."""
        canvas, joint = self.canvas, self.point(end.node)
        outward = bearing(joint, self.point(end.bar.other_end(end.node)))
        face = towards(joint, outward, _STUB)
        canvas.line(joint, face, width=3.4)
        if end.axial != ZERO:
            tip = towards(face, outward, 62)
            canvas.arrow(towards(face, outward, 9), tip, INK, 1.6)
            canvas.label(self.typeset(end.axial), tip, (outward, outward + 90, outward - 90))
        if end.shear != ZERO:
            middle = towards(face, outward, 5)
            tip = towards(middle, outward - 90, 28)
            canvas.arrow(towards(middle, outward + 90, 20), tip, INK, 1.6)
            canvas.label(self.typeset(end.shear), tip, (outward - 90, outward - 135))
        if end.moment != ZERO:
            canvas.turning_arrow(face, 32, outward - 50 * end.sign, outward + 50 * end.sign)
            canvas.label(self.typeset(end.moment), towards(face, outward + 50, 34), (outward + 70, outward + 90))

    def solution_pictures(self, drawings: Sequence[Drawing]) -> list[Picture]:
        diagrams = [drawing for drawing in drawings if isinstance(drawing, Diagram)]
        return [self.picture(), *(self.blank()._diagram(diagram) for diagram in diagrams)] if diagrams else []

    def _diagram(self, diagram: Diagram) -> Picture:
        """Positive ordinates stand opposite the dashed line, so M is on the compressed side, as it is for beams."""
        self.scale *= DIAGRAM_SCALE
        values = [[self.value(each) / diagram.unit.scale for each in piece.ordinates] for piece in diagram.pieces]
        largest = max(abs(polynomial_at(ordinates, n / 8)) for ordinates in values for n in range(9))
        self.ordinate_scale = LARGEST_ORDINATE / (largest or 1)
        for bar, piece, ordinates in zip(self.scheme.bars, diagram.pieces, values, strict=True):
            if any(ordinates):
                self._plot(bar, ordinates)
                self._write_ordinates(bar, piece, ordinates)
        self.draw_axes()
        self.canvas.caption(f"{say('diagram_of', self.lang, symbol=diagram.symbol)}, {diagram.unit.shown(self.lang)}")
        return self.canvas.picture(say("diagram_of", self.lang, symbol=diagram.symbol))

    def draw_axes(self) -> None:
        """The bare frame that a diagram stands on."""
        for bar in self.scheme.bars:
            self.canvas.line(*self.ends_of(bar), width=2.2)
        for node in self.layout.nodes:
            if node in self.scheme.hinges:
                supports.hinge(self.canvas, self.point(node), 3)
            self.letter(node)

    def _tip(self, bar: Bar, ordinates: Sequence[float], share: float, part: float = 1.0) -> Point:
        start, end = self.ends_of(bar)
        height = part * polynomial_at(ordinates, share) * self.ordinate_scale
        return towards(between(start, end, share), bearing(start, end) + 90, height)

    def _plot(self, bar: Bar, ordinates: Sequence[float]) -> None:
        canvas, (start, end) = self.canvas, self.ends_of(bar)
        count = max(2, round(math.dist(start, end) / HATCH))
        shares = [n / count for n in range(count + 1)]
        for share in shares[1:-1]:
            canvas.line(between(start, end, share), self._tip(bar, ordinates, share), colour=REACTION, width=0.45)
        outline = [self._tip(bar, ordinates, share) for share in (shares if len(ordinates) > 2 else (0, 1))]
        canvas.line(start, *outline, end, colour=REACTION, width=1.5)

        for sign in (1, -1):
            share = max((0.5, 0.35, 0.65, 0.2, 0.8), key=lambda at: min(self._height(ordinates, at, sign), 20))
            if self._height(ordinates, share, sign) >= 14:
                x, y = self._tip(bar, ordinates, share, 0.5)
                canvas.circle((x, y), 5.5, INK, THIN, "#fff")
                canvas.line((x - 3.2, y), (x + 3.2, y))
                if sign > 0:
                    canvas.line((x, y - 3.2), (x, y + 3.2))

    def _height(self, ordinates: Sequence[float], share: float, sign: int) -> float:
        return sign * polynomial_at(ordinates, share) * self.ordinate_scale

    def _write_ordinates(self, bar: Bar, piece: Piece, ordinates: Sequence[float]) -> None:
        along = bearing(*self.ends_of(bar))
        length = self.value(self.layout.geometry_of(bar).length)
        if len(set(ordinates)) == 1:
            places: list[tuple[tuple[float, ...], int]] = [((0.5, 0.35, 0.65), 0)]
        else:
            places = [((0, 0.06, 0.12), -45), ((1, 0.94, 0.88), 45)]
        for shares, lean in places:
            if value := polynomial_at(ordinates, shares[0]):
                sign = 1 if value > 0 else -1
                spots = [self._tip(bar, ordinates, share) for share in shares]
                directions = [along + sign * (90 + turn) for turn in (lean, 0, -lean)]
                self.canvas.label(numeral(value, self.lang), spots, directions, size=13, names_a_point=True)
        for place, _ in piece.peaks:
            share = self.value(place) / length
            value, tip = polynomial_at(ordinates, share), self._tip(bar, ordinates, share)
            self.canvas.circle(tip, 2, REACTION, fill=REACTION)
            distance = row(Symbol("x"), EQUALS, with_unit(numeral(share * length, self.lang, 3), M, self.lang))
            words = row(numeral(value, self.lang), Word(" "), Fenced(distance))
            self.canvas.label(words, tip, (along + (90 if value > 0 else -90),), size=13)
