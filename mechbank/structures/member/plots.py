"""Hatched diagrams under a member, with their signs and ordinates."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import TYPE_CHECKING

from mechbank.drawing.canvas import CHAIN, FAINT, INK, LOAD, REACTION, SHADE, THIN
from mechbank.drawing.drafting import dimension
from mechbank.drawing.labels import Point
from mechbank.inputs.units import KN, MM, M
from mechbank.solvers.diagrams import Diagram, Piece, ShaftOutline, polynomial_at
from mechbank.solvers.formula.tree import total
from mechbank.typesetting.boxes import Symbol, Word, numeral, row, symbol, with_unit

if TYPE_CHECKING:
    from mechbank.structures.member.sketch import MemberSketch

_HEIGHT = 76
_ROOM = 27
_HATCH = 6
_FIGURES = 4
_LABEL_HEIGHT = 14


class _Curve:
    """One piece of a diagram in its shown unit, as a function of the share of the segment's length."""

    def __init__(self, sketch: MemberSketch, piece: Piece, index: int, scale: float) -> None:
        self.ordinates = [sketch.value(ordinate) / scale for ordinate in piece.ordinates]
        self.left, self.right = self.ordinates[0], self.ordinates[-1]
        self.is_curved = bool(piece.inner)
        self.is_level = self.left == self.right and not self.is_curved
        self.start, self.end = sketch.xs[index : index + 2]
        self.length = sketch.value(sketch.layout.segments[index].length)
        self.peaks = [sketch.value(place) / self.length for place, _ in piece.peaks]

    def at(self, share: float) -> float:
        return polynomial_at(self.ordinates, share)

    def x(self, share: float) -> float:
        return self.start + (self.end - self.start) * share

    def shares(self, spacing: float) -> list[float]:
        count = round((self.end - self.start) / spacing)
        return [n / count for n in range(count + 1)]


def plot_diagrams(
    sketch: MemberSketch, diagrams: Sequence[Diagram], outline: ShaftOutline | None = None, height: float = _HEIGHT
) -> None:
    top, guides = sketch.bottom, []
    for diagram in diagrams:
        if diagram.forces:
            guides.append((top, sketch.bottom))
            _plane_forces(sketch, diagram)
            top = sketch.bottom
        _Plot(sketch, diagram, height).draw()
    for start, end in (*guides, (top, sketch.bottom)):
        for x in sketch.xs:
            sketch.canvas.line((x, start), (x, end), colour=FAINT, width=0.4, solid=False)
    if outline:
        _outline(sketch, outline)


def _plane_forces(sketch: MemberSketch, diagram: Diagram) -> None:
    """The member as a beam in one plane, with that plane's axis up."""
    canvas, y = sketch.canvas, sketch.bottom + 44
    canvas.line((0, y), (sketch.xs[-1], y), width=3)
    canvas.arrow((-70, y + 12), (-70, y - 18), INK, THIN, 7)
    canvas.label(Symbol(diagram.axis), (-70, y - 12), (180,))
    held = {support.x for support in sketch.scheme.supports}
    for station, group in groupby(diagram.forces, key=lambda force: force[0]):
        if size := sketch.value(total(force for _, force in group)) / KN.scale:
            x, colour = sketch.x(station), REACTION if station in held else LOAD
            tail, tip = (y - 2, y - 34)[:: 1 if size > 0 else -1]
            canvas.arrow((x, tail), (x, tip), colour)
            value = with_unit(numeral(abs(size), sketch.lang, _FIGURES), KN, sketch.lang)
            canvas.label(value, (x, y - 20), (0, 180), colour, 13)
    sketch.bottom = y + 2


def _outline(sketch: MemberSketch, outline: ShaftOutline) -> None:
    canvas, sizes = sketch.canvas, [sketch.value(diameter) for diameter in outline.diameters]
    y = sketch.bottom + 36
    for size, (left, right) in zip(sizes, pairwise(sketch.xs), strict=True):
        half = 28 * size / max(sizes)
        canvas.rectangle((left, y - half, right, y + half), fill=SHADE)
        canvas.label(row(Word("Ø"), numeral(size / MM.scale, sketch.lang)), ((left + right) / 2, y + half), (270,))
    canvas.line((-8, y), (sketch.xs[-1] + 8, y), colour=FAINT, width=THIN, dash=CHAIN)


class _Plot:
    def __init__(self, sketch: MemberSketch, diagram: Diagram, height: float) -> None:
        self.sketch, self.canvas, self.diagram = sketch, sketch.canvas, diagram
        self.curves = [_Curve(sketch, piece, n, diagram.unit.scale) for n, piece in enumerate(diagram.pieces)]
        ordinates = [0.0, *(curve.at(share) for curve in self.curves for share in curve.shares(_HATCH))]
        self.scale = height / ((max(ordinates) - min(ordinates)) or 1)
        self.base = sketch.bottom + _ROOM + max(ordinates) * self.scale
        sketch.bottom = self.base - min(ordinates) * self.scale + _ROOM - 6
        self._dimension_peaks()

    def _dimension_peaks(self) -> None:
        """Under the diagram: how far each extremum is from its segment's left end."""
        sketch = self.sketch
        for rank in range(max(len(curve.peaks) for curve in self.curves)):
            y = sketch.bottom + 14
            for curve in (curve for curve in self.curves if len(curve.peaks) > rank):
                share = curve.peaks[rank]
                ends = [(curve.start, y), (curve.x(share), y)]
                self.canvas.line((ends[1][0], self.base), ends[1], colour=FAINT, width=0.4, solid=False)
                spots = dimension(self.canvas, [(x, y - 4) for x, _ in ends], ends)
                distance = with_unit(numeral(share * curve.length, sketch.lang, 3), M, sketch.lang)
                self.canvas.label(distance, spots, (90, 270), size=12)
            sketch.bottom = y + 6

    def point(self, curve: _Curve, share: float) -> Point:
        return curve.x(share), self.base - curve.at(share) * self.scale

    def draw(self) -> None:
        canvas, end = self.canvas, self.sketch.xs[-1]
        strokes = [self.point(curve, share) for curve in self.curves for share in curve.shares(_HATCH)[1:-1]]
        canvas.strokes([((x, self.base), (x, y)) for x, y in strokes if abs(y - self.base) > 1], REACTION, 0.45)
        outline = [self.point(c, share) for c in self.curves for share in (c.shares(_HATCH) if c.is_curved else (0, 1))]
        canvas.line((0, self.base), *outline, (end, self.base), colour=REACTION, width=1.6)
        canvas.line((-4, self.base), (end + 4, self.base))
        self._signs(strokes)
        self._ordinates()
        unit = self.diagram.unit.shown(self.sketch.lang)
        title = row(symbol(self.diagram.symbol, self.sketch.lang), Word(unit and f", {unit}"))
        canvas.label(title, [(-46, self.base)], (180,))

    def _signs(self, strokes: list[Point]) -> None:
        for positive, field in groupby(strokes, key=lambda point: point[1] < self.base):
            points = list(field)
            depths = [abs(y - self.base) for _, y in points]
            rooms = [(min(depths[n - 1 : n + 2]), points[n][0]) for n in range(1, len(points) - 1)]
            for station in self.sketch.xs:
                rooms = [(depth, x) for depth, x in rooms if abs(x - station) > 9]
            deepest = max(rooms, default=(0, 0))[0]
            if deepest >= 14:
                roomy = [room for room in rooms if room[0] >= max(14, 0.7 * deepest)]
                depth, x = roomy[len(roomy) // 2]
                y = self.base + depth / 2 * (-1 if positive else 1)
                self.canvas.circle((x, y), 6, INK, THIN, "#fff")
                self.canvas.line((x - 3.5, y), (x + 3.5, y))
                if positive:
                    self.canvas.line((x, y - 3.5), (x, y + 3.5))

    def _ordinates(self) -> None:
        for curve in self.curves:
            for peak in curve.peaks:
                self._ordinate(curve, [peak], (90, 60, 120))
                self.canvas.circle(self.point(curve, peak), 2, REACTION, fill=REACTION)
            if curve.is_level:
                self._ordinate(curve, [0.5, 0.35, 0.65], (90,))
        for before, after in pairwise([None, *self.curves, None]):
            if before and after and abs(before.right - after.left) <= 1e-9 * abs(after.left):
                if not before.is_level and not after.is_level:
                    self._ordinate(after, [0], (135, 45) if abs(before.at(0.8)) < abs(after.at(0.2)) else (45, 135))
                continue
            self._jump([(curve, end) for curve, end in ((before, 1), (after, 0)) if curve])

    def _jump(self, ends: list[tuple[_Curve, int]]) -> None:
        """An ordinate crosses to its neighbour's side of the jump only where it stands well clear of that one."""
        for curve, end in sorted(ends, key=lambda pair: -abs(pair[0].at(pair[1]))):
            if curve.is_level or not (value := curve.at(end)):
                continue
            own, away = (135, 45) if end else (45, 135)
            sign = 1 if value > 0 else -1
            lead = sum(sign * (value - other.at(at)) for other, at in ends if other is not curve) * self.scale
            if len(ends) == 1:
                sides = [away, own, 180 - 180 * end]
            elif lead < 2 * _LABEL_HEIGHT:
                sides = [own]
            else:
                sides = [away, own] if curve.peaks else [own, away]
            x, y = self.point(curve, end)
            spots = [(x, y - sign * lift) for lift in (0, 4)]
            self._write(value, spots, [side * sign for side in sides])

    def _ordinate(self, curve: _Curve, shares: list[float], directions: Sequence[float]) -> None:
        """`directions` are those for a positive ordinate; the other side of the axis is the last resort."""
        if value := curve.at(shares[0]):
            sign = 1 if value > 0 else -1
            spots = [self.point(curve, share) for share in shares]
            around = [direction * side for side in (sign, -sign) for direction in directions]
            self._write(value, spots, around)

    def _write(self, value: float, spots: list[Point], directions: Sequence[float]) -> None:
        self.canvas.label(numeral(value, self.sketch.lang, _FIGURES), spots, directions, size=13, names_a_point=True)
