"""A truss with its supports and loads; its joints cut free; and the forces found in its bars."""

from __future__ import annotations

import math
from collections.abc import Sequence

from mechbank.drawing import supports
from mechbank.drawing.canvas import DASHED, FAINT, INK, LOAD, REACTION, THIN, Picture, towards
from mechbank.drawing.drafting import bearing, between
from mechbank.language import say
from mechbank.solvers.diagrams import Diagram, Drawing
from mechbank.structures.plane.scheme import Bar
from mechbank.structures.plane.sketch import PlaneSketch
from mechbank.structures.truss.scheme import Truss
from mechbank.structures.truss.solver import CutFree, force_name
from mechbank.typesetting.boxes import Symbol, numeral

_PULL = 50


class TrussSketch(PlaneSketch):
    width, height = 380, 210
    scheme: Truss

    def draw_bars(self) -> None:
        for bar in self.scheme.bars:
            self.canvas.line(*self.ends_of(bar), width=2.2)
        if self.scheme.cut:
            self._cut()

    def _cut(self) -> None:
        """A broken line through the middles of the cut bars."""
        middles = [between(*self.ends_of(bar), 0.5) for bar in self.scheme.cut]
        first = max(middles, key=lambda point: sum(math.dist(point, other) for other in middles))
        middles.sort(key=lambda point: math.dist(point, first))
        way = bearing(middles[0], middles[-1]) if middles[0] != middles[-1] else 90
        ends = towards(middles[0], way, -20), towards(middles[-1], way, 20)
        self.canvas.line(ends[0], *middles, ends[1], width=0.9, dash="7 2 2 2")
        for end, direction in zip(ends, (way + 180, way), strict=True):
            self.canvas.label("I", end, (direction, direction + 90))

    def illustrate(self, subject: CutFree) -> Picture:
        for bar in self.scheme.bars:
            inside = [node for node in bar.ends if node in subject.nodes]
            if len(inside) == 2:
                self.canvas.line(*self.ends_of(bar), width=2.2)
            elif inside:
                self._pull(bar, inside[0], reaches_pivot=len(subject.nodes) > 1)
        self.draw_outside(subject.nodes, with_supports=False)
        self.canvas.caption(subject.title[self.lang])
        return self.canvas.picture(subject.title[self.lang])

    def _pull(self, bar: Bar, node: str, reaches_pivot: bool) -> None:
        canvas, start, other = self.canvas, self.point(node), bar.other_end(node)
        direction = bearing(start, self.point(other))
        length = min(_PULL, 0.6 * math.dist(start, self.point(other))) if reaches_pivot else _PULL
        tip = towards(start, direction, length)
        if reaches_pivot:
            canvas.line(tip, self.point(other), colour=FAINT, width=THIN, dash=DASHED, solid=False)
            if self.taken.pop(other, None):
                canvas.circle(self.point(other), 2, FAINT, fill=FAINT)
                canvas.label(Symbol(other), self.point(other), (direction, 90, 270))
        canvas.arrow(start, tip, INK, 1.6)
        around = (direction + 90, direction - 90) if reaches_pivot else (direction, direction + 60, direction - 60)
        canvas.label(self.symbol(force_name(bar)), tip, around)
        if angle := self.layout.geometry_of(bar).angle:
            level = 180 * round(direction / 180)
            canvas.line(start, towards(start, level, 32), width=THIN, dash=DASHED)
            canvas.arc(start, 22, level, direction)
            middle = (level + direction) / 2
            canvas.label(self.typeset(angle), towards(start, middle, 24), (middle, level), size=12)

    def solution_pictures(self, drawings: Sequence[Drawing]) -> list[Picture]:
        diagrams = [drawing for drawing in drawings if isinstance(drawing, Diagram)]
        return [self.picture(), self.blank()._forces(diagrams[0])] if diagrams else []

    def _forces(self, diagram: Diagram) -> Picture:
        """A compressed bar is drawn thicker too, for black-and-white print."""
        for bar, piece in zip(self.scheme.bars, diagram.pieces, strict=True):
            force, (start, end) = self.value(piece.left) / diagram.unit.scale, self.ends_of(bar)
            colour, width = (REACTION, 1.6) if force > 0 else (LOAD, 3.6) if force < 0 else (FAINT, 1.0)
            self.canvas.line(start, end, colour=colour, width=width)
            spots = [between(start, end, share) for share in (0.5, 0.38, 0.62, 0.28, 0.72)]
            along = bearing(start, end)
            upper_first = sorted((along + 90, along - 90), key=lambda side: towards((0, 0), side, 1)[1])
            self.canvas.label(numeral(force, self.lang), spots, upper_first, colour if force else INK, 13)
        for node in self.layout.nodes:
            supports.hinge(self.canvas, self.point(node), 3.5)
            self.letter(node)
        title = say("truss_forces", self.lang, unit=diagram.unit.shown(self.lang))
        self.canvas.caption(title)
        return self.canvas.picture(title)
