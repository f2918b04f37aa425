"""A task's figure with the numbers put in: every shape repeated, mirrored and moved to its place. Here y runs up."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from mechbank.drawing.figure import MOST_REPEATS, Pair, Shape, Sweep
from mechbank.drawing.labels import Point
from mechbank.inputs.errors import MechbankError, located
from mechbank.language.teacher import tr
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import write
from mechbank.solvers.formula.tree import Expr

Values = Mapping[str, float]
CIRCLE_SIDES = 48
_MOST_POINTS = 20_000
_FLIPS = {"": [], "x": [(1, -1)], "y": [(-1, 1)], "both": [(1, -1), (-1, 1), (-1, -1)]}


@dataclass(frozen=True)
class PlacedShape:
    """One copy of a shape."""

    shape: Shape
    values: Values
    points: tuple[Point, ...]
    axes: tuple[Point, Point] = ((1, 0), (0, 1))
    """Where the shape's own x and y point."""
    is_reflection: bool = False

    def number(self, key: str, default: float = 0) -> float:
        return value_of(self.shape.numbers[key], self.values) if key in self.shape.numbers else default

    def heading(self, radians: float) -> float:
        """On the page, in degrees, the direction that has this angle in the shape's own axes."""
        x, y = _mapped((math.cos(radians), math.sin(radians)), self.axes)
        return math.degrees(math.atan2(y, x))

    @property
    def sense(self) -> int:
        """-1 where it has been turned over."""
        (xx, xy), (yx, yy) = self.axes
        return 1 if xx * yy - xy * yx > 0 else -1

    def moved(self, axes: tuple[Point, Point], origin: Point = (0, 0)) -> PlacedShape:
        ((xx, xy), (yx, yy)), (across, up) = axes, origin
        points = tuple([(x * xx + y * yx + across, x * xy + y * yy + up) for x, y in self.points])
        own_axes = _mapped(self.axes[0], axes), _mapped(self.axes[1], axes)
        return PlacedShape(self.shape, self.values, points, own_axes, self.is_reflection)


def _mapped(point: Point, axes: tuple[Point, Point]) -> Point:
    return point[0] * axes[0][0] + point[1] * axes[1][0], point[0] * axes[0][1] + point[1] * axes[1][1]


def value_of(formula: Expr, values: Values) -> float:
    if not math.isfinite(value := float(evaluate(formula, values))):
        raise MechbankError(tr("'{formula}' has no value for these givens", formula=write(formula)))
    return value


def point_of(pair: Pair, values: Values) -> Point:
    return value_of(pair[0], values), value_of(pair[1], values)


def place(shape: Shape, values: Values) -> list[PlacedShape]:
    marks: list[PlacedShape] = []
    with located(shape.place):
        for repeated in _swept(shape.repeat, values) if shape.repeat else [values]:
            own = dict(repeated)
            for name, formula in shape.let:
                own[name] = value_of(formula, own)
            if shape.condition is None or value_of(shape.condition[0], own) <= value_of(shape.condition[1], own):
                marks += _copy(shape, own)
            _check_size(marks)
    return marks


def _check_size(marks: Sequence[PlacedShape]) -> None:
    if sum(len(mark.points) for mark in marks) > _MOST_POINTS:
        raise MechbankError(tr("the figure has more than {limit} points", limit=_MOST_POINTS))


def _swept(sweep: Sweep, values: Values) -> Iterator[Values]:
    start, end, count = (value_of(formula, values) for formula in (sweep.start, sweep.end, sweep.count))
    if not 1 <= (steps := round(count)) <= MOST_REPEATS:
        raise MechbankError(tr("'count' is {count:g}; it must be from 1 to {limit}", count=count, limit=MOST_REPEATS))
    return ({**values, sweep.name: start + (end - start) * n / max(steps - 1, 1)} for n in range(steps))


def _copy(shape: Shape, values: Values) -> list[PlacedShape]:
    """It is mirrored, then scaled, then turned, then moved."""
    marks = [PlacedShape(shape, values, _outline(shape, values))] if shape.kind != "group" else []
    for child in shape.children:
        marks += place(child, values)
        _check_size(marks)
    marks += [
        replace(mark.moved(((x, 0), (0, y))), is_reflection=True)
        for x, y in _FLIPS[shape.words.get("mirror", "")]
        for mark in marks
    ]
    pairs = {key: point_of(pair, values) for key, pair in shape.pairs.items()}
    if not pairs and "turn" not in shape.numbers:
        return marks
    wide, high = _scales(marks, pairs)
    turn = value_of(shape.numbers["turn"], values) if "turn" in shape.numbers else 0
    axes = (wide * math.cos(turn), wide * math.sin(turn)), (-high * math.sin(turn), high * math.cos(turn))
    return [mark.moved(axes, pairs.get("at", (0, 0))) for mark in marks]


def _scales(marks: Sequence[PlacedShape], pairs: Mapping[str, Point]) -> Point:
    scales = pairs.get("scale", (1, 1))
    if (room := pairs.get("fit") or pairs.get("stretch")) and marks:
        extents = [max(axis) - min(axis) for axis in zip(*(p for mark in marks for p in mark.points), strict=True)]
        ratios = [side / extent if extent else math.inf for side, extent in zip(room, extents, strict=True)]
        least = min(ratios) if min(ratios) < math.inf else 1
        wide, high = (least if "fit" in pairs or ratio == math.inf else ratio for ratio in ratios)
        scales = scales[0] * wide, scales[1] * high
    if not all(scales):
        raise MechbankError(tr("a scale or a size to fit cannot be zero"))
    return scales


def _outline(shape: Shape, values: Values) -> tuple[Point, ...]:
    points: list[Point] = []
    for own in _swept(shape.over, values) if shape.over else [values]:
        for point in shape.points:
            if isinstance(point, Shape):
                points += (inner for mark in place(point, own) for inner in mark.points)
            else:
                points.append(point_of(point, own))
    if shape.kind == "rectangle":
        (left, bottom), (right, top) = points
        return (left, bottom), (right, bottom), (right, top), (left, top)
    if shape.kind in ("circle", "arc"):
        mark = PlacedShape(shape, values, ())
        (x, y), radius, start = points[0], mark.number("r"), mark.number("from")
        span = max(-math.tau, min(math.tau, mark.number("to", math.tau) - start))
        count = max(2, round(CIRCLE_SIDES * abs(span) / math.tau))
        angles = (start + span * n / count for n in range(count + 1))
        return tuple((x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles)
    return tuple(points) or ((0, 0),)
