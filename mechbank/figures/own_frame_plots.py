"""A student's own N, Q and M diagrams, each on the frame's outline, and the first wrong ordinate of each."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from mechbank.drawing.canvas import DASHED, INK, REACTION, Picture, towards
from mechbank.drawing.drafting import bearing, between
from mechbank.drawing.labels import Point
from mechbank.figures.own_diagrams import Ordinate, OwnDiagram, OwnPiece
from mechbank.figures.own_plots import ERROR, NOTE, curve_of, draw_cross, height_of, largest_to_scale
from mechbank.language import say
from mechbank.structures.frame.sketch import DIAGRAM_SCALE, HATCH, LARGEST_ORDINATE, FrameSketch
from mechbank.structures.plane.scheme import Bar
from mechbank.typesetting.boxes import EQUALS, Box, Word, numeral, row, symbol

_SIZE = 15


def own_frame_pictures(sketch: FrameSketch, diagrams: Sequence[OwnDiagram]) -> list[Picture]:
    """The faults are numbered from 1, through all the pictures."""
    pictures, faults_before = [], 0
    for own in diagrams:
        pictures.append(_FramePlot(sketch.blank(), own).picture(faults_before + 1))
        faults_before += len(own.faults)
    return pictures


def _height_at(curve: Sequence[Point], share: float) -> float:
    for (left, first), (right, last) in pairwise(curve):
        if left <= share < right:
            return first + (last - first) * (share - left) / (right - left)
    return 0.0


class _FramePlot:
    """A place on a bar is a share of the way from its first node. The sides are those of the worked solution."""

    def __init__(self, sketch: FrameSketch, own: OwnDiagram) -> None:
        sketch.scale *= DIAGRAM_SCALE
        self.sketch, self.canvas, self.own = sketch, sketch.canvas, own
        self.pieces = list(zip(sketch.scheme.bars, own.pieces, strict=True))
        ordinates = [end for piece in own.pieces for end in (piece.left, piece.right)]
        ordinates += [piece.peak for bar, piece in self.pieces if self._place_of_peak(bar, piece) is not None]
        self.largest = largest_to_scale(ordinates)
        self.numbers: dict[str, int] = {}
        """By the wrong answer's name, the numbers of the faults that are not yet shown."""

    def picture(self, first_number: int) -> Picture:
        lang, diagram = self.sketch.lang, self.own.diagram
        for number, fault in enumerate(self.own.faults, start=first_number):
            if fault.mark:
                self.numbers[fault.mark.step.name] = number
        for bar, piece in self.pieces:
            self._outline(bar, piece)
        self.sketch.draw_axes()
        for bar, piece in self.pieces:
            self._write_ordinates(bar, piece)
        title = say("feedback_own_diagram", lang, symbol=diagram.symbol)
        self.canvas.caption(f"{title}, {diagram.unit.shown(lang)}")
        return self.canvas.picture(title)

    def _place_of_peak(self, bar: Bar, piece: OwnPiece) -> float | None:
        """Where the student puts the extremum, if they give one and it lies on its bar."""
        if piece.place.value is None or piece.peak.value is None:
            return None
        share = piece.place.value / self.sketch.value(self.sketch.layout.geometry_of(bar).length)
        return share if 0 <= share <= 1 else None

    def _height(self, ordinate: Ordinate) -> float:
        return LARGEST_ORDINATE * height_of(ordinate.value or 0, self.largest)

    def _point(self, bar: Bar, share: float, height: float = 0) -> Point:
        start, end = self.sketch.ends_of(bar)
        return towards(between(start, end, share), bearing(start, end) + 90, height)

    def _outline(self, bar: Bar, piece: OwnPiece) -> None:
        canvas, ends = self.canvas, self.sketch.ends_of(bar)
        start, end = (0.0, self._height(piece.left)), (1.0, self._height(piece.right))
        place = self._place_of_peak(bar, piece)
        peak = None if place is None else (place, self._height(piece.peak))
        if piece.left.value is None or piece.right.value is None:
            for share, height in filter(None, (start, peak, end)):
                canvas.line(self._point(bar, share), self._point(bar, share, height), colour=REACTION, width=1.5)
            return
        curve = curve_of(piece, start, end, peak)
        tips = [self._point(bar, *point) for point in curve or (start, end)]
        canvas.line(ends[0], *tips, ends[1], colour=REACTION, width=1.5, dash="" if curve else DASHED)
        if curve:
            count = max(2, round(math.dist(*ends) / HATCH))
            for share in (n / count for n in range(1, count)):
                tip = self._point(bar, share, _height_at(curve, share))
                canvas.line(self._point(bar, share), tip, colour=REACTION, width=0.45)

    def _write_ordinates(self, bar: Bar, piece: OwnPiece) -> None:
        if piece.left.mark is piece.right.mark:
            self._write(bar, piece.left, (0.5, 0.35, 0.65), lean=0)
        else:
            self._write(bar, piece.left, (0, 0.06, 0.12), lean=-45)
            self._write(bar, piece.right, (1, 0.94, 0.88), lean=45)
        place = self._place_of_peak(bar, piece)
        if place is not None:
            self._write(bar, piece.peak, (place,), lean=0)
        # An extremum with no place on its bar has no point, and a wrong place would not show by itself.
        if place is None:
            self._write_beside(bar, piece.peak)
        if piece.place.is_error:
            self._write_beside(bar, piece.place)

    def _write(self, bar: Bar, ordinate: Ordinate, shares: Sequence[float], lean: float) -> None:
        if ordinate.mark is None:
            return
        canvas, height = self.canvas, self._height(ordinate)
        sign = -1 if height < 0 else 1
        along = bearing(*self.sketch.ends_of(bar))
        directions = [along + sign * (90 + turn) for turn in (lean, 0, -lean)]
        spots = [self._point(bar, share, height + sign * lift) for lift in (5, 12) for share in shares]
        if ordinate.value is None:
            canvas.label("?", spots, directions, NOTE, _SIZE + 2)
            return
        tip = self._point(bar, shares[0], height)
        if ordinate.is_error:
            draw_cross(canvas, tip)
        else:
            canvas.circle(tip, 2, REACTION, fill=REACTION)
        text = numeral(ordinate.value, self.sketch.lang)
        if abs(ordinate.value) > self.largest:
            text = row(text, Word("↑" if sign > 0 else "↓"))
        self._label(text, ordinate, spots, directions)

    def _write_beside(self, bar: Bar, ordinate: Ordinate) -> None:
        if ordinate.mark and ordinate.value is not None:
            lang, along = self.sketch.lang, bearing(*self.sketch.ends_of(bar))
            text = row(symbol(ordinate.mark.step.symbol, lang), EQUALS, numeral(ordinate.value, lang))
            self._label(text, ordinate, [self._point(bar, 0.5)], (along - 90, along + 90))

    def _label(self, text: Box, ordinate: Ordinate, spots: list[Point], directions: Sequence[float]) -> None:
        """A fault's number goes with its label, which finds a free place: a corner has no room for a separate badge."""
        assert ordinate.mark
        if number := self.numbers.pop(ordinate.mark.step.name, None):
            text = row(text, Word(f" ({number})"))
        self.canvas.label(text, spots, directions, ERROR if ordinate.is_error else INK, _SIZE)
