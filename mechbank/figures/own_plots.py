"""A member with a student's own diagrams under it, and the places where they go wrong."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count, pairwise

from mechbank.drawing.canvas import DASHED, FAINT, HATCHED, INK, REACTION, Canvas, Picture
from mechbank.drawing.labels import Point
from mechbank.figures.own_diagrams import DiagramFault, Ordinate, OwnDiagram, OwnPiece
from mechbank.language import say
from mechbank.structures.member.sketch import MemberSketch
from mechbank.structures.sketch import Sketch
from mechbank.typesetting.boxes import EQUALS, Word, numeral, row, symbol

ERROR = "#c5221f"
_ERROR_TINT, NOTE, _NOTE_TINT = "#fde4e1", "#555", "#ebedf0"
_HEIGHT = 76
_OUTLIER = 15
"""A wrong ordinate so many times the rest would flatten them, so it is cut short."""
_CUT_AT = 1.5
_CURVE_POINTS = 10


def own_picture(member: Picture, sketch: Sketch, diagrams: Sequence[OwnDiagram]) -> Picture:
    """`sketch` is the member's, still blank. The faults are numbered from 1, down the picture."""
    assert isinstance(sketch, MemberSketch)
    canvas = sketch.canvas
    canvas.include(member)
    top = sketch.bottom = member.top + member.height
    # A wide picture shrinks more on a phone, so its lettering is larger.
    size = min(20, max(15, round(member.width / 31)))
    plots = [_Plot(sketch, diagram, size) for diagram in diagrams]
    numbers = count(1)
    for plot in plots:
        plot.shade_faults()
    for x in sketch.xs:
        canvas.line((x, top - 4), (x, sketch.bottom), colour=FAINT, width=0.4, solid=False)
    for plot in plots:
        plot.draw()
        for fault in plot.own.faults:
            plot.point_at(fault, next(numbers))
    names = ", ".join(own.diagram.symbol.replace("_", "") for own in diagrams)
    return canvas.picture(f"{member.alt} {say('feedback_diagrams_alt', sketch.lang, names=names)}")


def largest_to_scale(ordinates: Sequence[Ordinate]) -> float:
    """The largest size that is drawn in full. A few beyond it, with a wrong one among them, are cut short."""
    sizes = sorted({abs(ordinate.value) for ordinate in ordinates if ordinate.value})
    largest_wrong = max((abs(ordinate.value or 0) for ordinate in ordinates if ordinate.is_error), default=0)
    for smaller, larger in pairwise(sizes[(len(sizes) - 1) // 2 :]):
        if _OUTLIER * smaller < larger <= largest_wrong:
            return smaller
    return max(sizes, default=1.0)


def _arc(start: Point, end: Point, first_slope: float, last_slope: float) -> list[Point]:
    """The parabola between two points whose slopes there are in this ratio. They have one sign, so it has no hump."""
    steepest = max(abs(first_slope), abs(last_slope))
    if not steepest:
        return [start, end]
    first, last = first_slope / steepest, last_slope / steepest
    points = []
    for n in range(_CURVE_POINTS + 1):
        t = n / _CURVE_POINTS
        risen = (2 * first * t + (last - first) * t**2) / (first + last)
        points.append((start[0] + (end[0] - start[0]) * t, start[1] + (end[1] - start[1]) * risen))
    return points


def curve_of(piece: OwnPiece, start: Point, end: Point, peak: Point | None) -> list[Point] | None:
    """None where the sheet does not settle the shape: the true parabola would show the extremum's size."""
    if piece.slopes is None:
        return [start, end]
    if peak is not None:
        return _arc(start, peak, 1, 0) + _arc(peak, end, 0, 1)
    first, last = (slope.value for slope in piece.slopes)
    if first is None or last is None or min(first, last) < 0 < max(first, last):
        return None
    return _arc(start, end, first, last)


def height_of(value: float, largest: float) -> float:
    """As a share of the largest ordinate that is drawn in full."""
    return max(-_CUT_AT, min(_CUT_AT, value / largest))


def draw_cross(canvas: Canvas, point: Point) -> None:
    """A shape as well as a colour, for black-and-white print."""
    x, y = point
    for slope in (-1, 1):
        canvas.line((x - 5, y - 5 * slope), (x + 5, y + 5 * slope), colour=ERROR, width=2.4)


class _Plot:
    def __init__(self, sketch: MemberSketch, own: OwnDiagram, size: float) -> None:
        self.sketch, self.own, self.size = sketch, own, size
        self.canvas: Canvas = sketch.canvas
        ordinates = [end for piece in own.pieces for end in (piece.left, piece.right)]
        ordinates += [piece.peak for n, piece in enumerate(own.pieces) if self._peak_x(n) is not None]
        self.largest = largest_to_scale(ordinates)
        heights = [0.0, *(self._height(ordinate.value or 0) for ordinate in ordinates)]
        self.scale = _HEIGHT / ((max(heights) - min(heights)) or 1)
        room = 1.7 * size
        self.top = sketch.bottom + 4
        self.base = self.top + room + max(heights) * self.scale + (1.4 * size if own.faults else 0)
        sketch.bottom = self.bottom = self.base - min(heights) * self.scale + room

    def _height(self, value: float) -> float:
        return height_of(value, self.largest)

    def _point(self, x: float, value: float) -> Point:
        return x, self.base - self._height(value) * self.scale

    def _peak_x(self, n: int) -> float | None:
        """Where the student puts the extremum, if they give one and it lies in its segment."""
        piece = self.own.pieces[n]
        if piece.place.value is None or piece.peak.value is None:
            return None
        share = piece.place.value / self.sketch.value(self.sketch.layout.segments[n].length)
        left, right = self.sketch.xs[n : n + 2]
        return left + (right - left) * share if 0 <= share <= 1 else None

    def shade_faults(self) -> None:
        for fault in self.own.faults:
            left, right = self.sketch.xs[fault.stations[0]], self.sketch.xs[fault.stations[-1]]
            margin = 11 if left == right else 0
            tint = _ERROR_TINT if fault.mark else _NOTE_TINT
            self.canvas.shade((left - margin, self.top, right + margin, self.bottom), tint)

    def point_at(self, fault: DiagramFault, number: int) -> None:
        x = (self.sketch.xs[fault.stations[0]] + self.sketch.xs[fault.stations[-1]]) / 2
        radius = 0.68 * self.size
        if fault is not self.own.faults[0] and fault.stations == self.own.faults[0].stations:
            x += 2.2 * radius
        centre = (x, self.top + radius)
        colour = ERROR if fault.mark else NOTE
        self.canvas.circle(centre, radius, colour, fill=colour)
        self.canvas.label(str(number), (x, centre[1] + 0.5), colour="#fff", size=self.size)

    def draw(self) -> None:
        xs, pieces = self.sketch.xs, self.own.pieces
        for n, piece in enumerate(pieces):
            self._outline(piece, xs[n], xs[n + 1], self._peak_x(n))
        self.canvas.line((-4, self.base), (xs[-1] + 4, self.base))
        for x, ordinate, sides in self._labelled():
            self._write(x, ordinate, sides)
        for n, piece in enumerate(pieces):
            if self._peak_x(n) is None:
                self._write_unplaced((xs[n] + xs[n + 1]) / 2, piece.peak)
        diagram = self.own.diagram
        self.canvas.label(
            symbol(diagram.symbol, self.sketch.lang), (-14, self.base - 0.55 * self.size), (180,), size=self.size + 1
        )
        if unit := diagram.unit.shown(self.sketch.lang):
            self.canvas.label(unit, (-14, self.base + 0.65 * self.size), (180,), size=self.size - 2)

    def _outline(self, piece: OwnPiece, left: float, right: float, peak_x: float | None) -> None:
        canvas = self.canvas
        if piece.left.value is None or piece.right.value is None:
            for x, ordinate in ((left, piece.left), (right, piece.right), (peak_x, piece.peak)):
                if x is not None and ordinate.value:
                    canvas.line((x, self.base), self._point(x, ordinate.value), colour=REACTION, width=1.6)
            return
        start, end = self._point(left, piece.left.value), self._point(right, piece.right.value)
        peak = None if peak_x is None else self._point(peak_x, piece.peak.value or 0)
        curve = curve_of(piece, start, end, peak)
        corners = ((left, self.base), *(curve or (start, end)), (right, self.base))
        if curve:
            canvas.polygon(*corners, colour=REACTION, width=1.6, fill=HATCHED)
        else:
            canvas.line(*corners, colour=REACTION, width=1.6, dash=DASHED)

    def _labelled(self) -> list[tuple[float, Ordinate, tuple[int, ...]]]:
        """Each answer once: where it stands, and the sides for its number if that is positive."""
        xs, pieces = self.sketch.xs, self.own.pieces
        found: dict[str, tuple[float, Ordinate, tuple[int, ...]]] = {}

        def add(x: float, ordinate: Ordinate, *sides: int) -> None:
            if ordinate.mark:
                found.setdefault(ordinate.mark.step.name, (x, ordinate, sides))

        for n, piece in enumerate(pieces):
            if piece.left.mark is piece.right.mark:
                add((xs[n] + xs[n + 1]) / 2, piece.left, 90)
        for n, piece in enumerate(pieces):
            goes_on = n + 1 < len(pieces) and pieces[n + 1].left.mark is piece.right.mark
            add(xs[n], piece.left, 45, 90, 135)
            if (peak_x := self._peak_x(n)) is not None:
                add(peak_x, piece.peak, 90, 60, 120)
            add(xs[n + 1], piece.right, *((90, 135, 45) if goes_on else (135, 90, 45)))
        return list(found.values())

    def _write(self, x: float, ordinate: Ordinate, sides: Sequence[int]) -> None:
        canvas = self.canvas
        if ordinate.value is None:
            canvas.label("?", (x, self.base), sides, NOTE, self.size + 2)
            return
        sign = -1 if ordinate.value < 0 else 1
        point = self._point(x, ordinate.value)
        text = numeral(ordinate.value, self.sketch.lang)
        if abs(ordinate.value) > self.largest:
            text = row(text, Word("↑" if sign > 0 else "↓"))
        if ordinate.is_error:
            draw_cross(canvas, point)
        else:
            canvas.circle(point, 2, REACTION, fill=REACTION)
        spots = [(x, point[1] - sign * lift) for lift in (5 if ordinate.is_error else 1, 12)]
        directions = [sign * side for side in sides]
        canvas.label(text, spots, directions, ERROR if ordinate.is_error else INK, self.size)

    def _write_unplaced(self, x: float, peak: Ordinate) -> None:
        """An extremum with no place in its segment has no point, so it is written beside the axis."""
        if peak.mark and peak.value is not None:
            text = row(symbol(peak.mark.step.symbol, self.sketch.lang), EQUALS, numeral(peak.value, self.sketch.lang))
            self.canvas.label(text, (x, self.base), (90, 270), ERROR if peak.is_error else INK, self.size)
