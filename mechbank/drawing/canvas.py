"""An SVG drawing whose labels find free places by themselves. x runs right and y down; angles are counter-clockwise."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, pairwise

from mechbank.drawing.labels import FONT_SIZE, GAPS, Frame, Label, Obstacles, Point, lettering
from mechbank.typesetting.boxes import Box

INK, LOAD, REACTION, FAINT, SHADE = "#111", "#b3261e", "#1a56a8", "#888", "#e8e8e8"
THIN, NORMAL, BOLD = 0.6, 1.2, 1.9
DASHED, CHAIN = "4 3", "12 3 2 3"
HATCHED = "url(#hatch)"
"""A fill of upright strokes, as in a diagram."""
_HATCH = (
    '<defs><pattern id="hatch" width="6" height="600" patternUnits="userSpaceOnUse">'
    f'<path d="M3 0V600" stroke="{REACTION}" stroke-width="0.45"/></pattern></defs>'
)
_MARGIN = 5


@dataclass(frozen=True)
class Picture:
    svg: str
    width: float
    height: float
    alt: str
    crowded: int = 0
    """How many labels found no free place and touch something."""
    left: float = 0
    top: float = 0
    """Its corner, in the coordinates that it was drawn in."""


def towards(start: Point, degrees: float, distance: float) -> Point:
    angle = math.radians(degrees)
    return start[0] + distance * math.cos(angle), start[1] - distance * math.sin(angle)


@lru_cache(maxsize=16384)
def _coordinate(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


def _pair(point: Point) -> str:
    return f"{_coordinate(point[0])} {_coordinate(point[1])}"


@lru_cache(maxsize=256)
def _style(colour: str, width: float, fill: str, dash: str) -> str:
    style = f'stroke="{colour}" stroke-width="{width:g}"'
    return style + (f' fill="{fill}"' if fill != "none" else "") + (f' stroke-dasharray="{dash}"' if dash else "")


class Canvas:
    def __init__(self) -> None:
        self._paths: list[tuple[str, list[str]]] = []
        self._labels: list[Label] = []
        self._obstacles = Obstacles()
        self._points: list[Point] = []
        self._included: list[str] = []
        self._caption = ""

    @property
    def bottom(self) -> float:
        """Of what is drawn so far, labels apart."""
        return max(y for _, y in self._points)

    @property
    def right(self) -> float:
        return max(x for x, _ in self._points)

    def guide(self, start: Point, end: Point) -> None:
        """A faint line under all the rest, which labels may stand on."""
        self._paths.insert(0, (f'stroke="{FAINT}" stroke-width="0.4"', [f"M{_pair(start)} {_pair(end)}"]))
        self._points += [start, end]

    def keep_clear(self, start: Point, end: Point) -> None:
        """Labels keep off this line, which is not drawn."""
        self._obstacles.lines.append((start, end))

    def caption(self, words: str) -> None:
        """Under all the rest."""
        self._caption = words

    def include(self, picture: Picture) -> None:
        """A finished picture, where it was drawn. Labels do not keep off it."""
        self._included.append(picture.svg.partition(">")[2].removesuffix("</svg>"))
        right, bottom = picture.left + picture.width, picture.top + picture.height
        self._points += [(picture.left + _MARGIN, picture.top + _MARGIN), (right - _MARGIN, bottom - _MARGIN)]

    def _path(self, data: str, colour: str, width: float, fill: str = "none", dash: str = "") -> None:
        """Neighbours in one style share an element, which halves the file."""
        style = _style(colour, width, fill, dash)
        if self._paths and self._paths[-1][0] == style and fill == "none":
            self._paths[-1][1].append(data)
        else:
            self._paths.append((style, [data]))

    def line(
        self, *points: Point, colour: str = INK, width: float = NORMAL, dash: str = "", solid: bool = True
    ) -> None:
        """Labels keep off a `solid` line."""
        self._path("M" + " ".join(map(_pair, points)), colour, width, dash=dash)
        self._points += points
        if solid:
            self._obstacles.lines += pairwise(points)

    def strokes(self, lines: Sequence[tuple[Point, Point]], colour: str = INK, width: float = THIN) -> None:
        """Many short lines, such as hatching, at once."""
        if lines:
            self._path("".join([f"M{_pair(start)} {_pair(end)}" for start, end in lines]), colour, width)
            self._points += chain.from_iterable(lines)
            self._obstacles.lines += lines

    def polygon(self, *points: Point, colour: str = INK, width: float = NORMAL, fill: str = "none") -> None:
        self._path("M" + " ".join(map(_pair, points)) + "Z", colour, width, fill)
        self._points += points
        self._obstacles.lines += pairwise((*points, points[0]))

    def rectangle(self, frame: Frame, colour: str = INK, width: float = NORMAL, fill: str = "none") -> None:
        left, top, right, bottom = frame
        self.polygon((left, top), (right, top), (right, bottom), (left, bottom), colour=colour, width=width, fill=fill)

    def shade(self, frame: Frame, colour: str) -> None:
        """A background, which labels may stand on."""
        left, top, right, bottom = frame
        self._path(f"M{_pair((left, top))}H{right:.1f}V{bottom:.1f}H{left:.1f}Z", "none", 0, colour)
        self._points += [(left, top), (right, bottom)]

    def circle(
        self, centre: Point, radius: float, colour: str = INK, width: float = NORMAL, fill: str = "none"
    ) -> None:
        half = f"a{radius:g} {radius:g} 0 1 0"
        start = _pair((centre[0] - radius, centre[1]))
        self._path(f"M{start}{half} {2 * radius:g} 0{half} {-2 * radius:g} 0", colour, width, fill)
        self._outline(centre, radius, 0, 360)

    def arc(
        self, centre: Point, radius: float, start: float, end: float, colour: str = INK, width: float = THIN
    ) -> None:
        flags = f"{int(abs(end - start) > 180)} {int(end < start)}"
        first, last = towards(centre, start, radius), towards(centre, end, radius)
        self._path(f"M{_pair(first)}A{radius:g} {radius:g} 0 {flags} {_pair(last)}", colour, width)
        self._outline(centre, radius, start, end)

    def _outline(self, centre: Point, radius: float, start: float, end: float) -> None:
        count = 4 if radius < 5 else 12
        points = [towards(centre, start + (end - start) * n / count, radius) for n in range(count + 1)]
        self._points += points
        self._obstacles.lines += pairwise(points)

    def arrow(self, tail: Point, tip: Point, colour: str = INK, width: float = BOLD, head: float = 11) -> None:
        back = math.degrees(math.atan2(tip[1] - tail[1], tail[0] - tip[0]))
        self.line(tail, towards(tip, back, head * 0.8), colour=colour, width=width)
        self.arrowhead(tip, back, colour, head)

    def arrowhead(self, tip: Point, back: float, colour: str = INK, size: float = 11) -> None:
        self.polygon(tip, towards(tip, back - 17, size), towards(tip, back + 17, size), colour="none", fill=colour)

    def turning_arrow(self, centre: Point, radius: float, start: float, end: float, colour: str = INK) -> None:
        sense = math.copysign(1, end - start)
        head = math.degrees(10 / radius)
        self.arc(centre, radius, start, end - sense * head * 0.8, colour, BOLD * 0.85)
        self.arrowhead(towards(centre, end, radius), end - sense * (90 + head / 2), colour, 10)

    def ground(self, start: Point, end: Point, side: float) -> None:
        """A line hatched on one side; `side` is the direction of the strokes."""
        count = max(2, round(math.dist(start, end) / 5.5))
        self.line(start, end)
        (x, y), wide, high = start, end[0] - start[0], end[1] - start[1]
        feet = [(x + wide * n / count, y + high * n / count) for n in range(count + 1)]
        self.strokes([(foot, towards(foot, side, 8)) for foot in feet])

    def label(
        self,
        content: Box | str,
        near: Point | Iterable[Point],
        directions: Sequence[float] = (),
        colour: str = INK,
        size: float = FONT_SIZE,
        names_a_point: bool = False,
    ) -> None:
        """Placed beside the first of the points, in the first of the directions, that is free; with none, centred."""
        anchors = [near] if isinstance(near, tuple) and isinstance(near[0], int | float) else list(near)
        # The value of a point stands right beside it, or else on a leader line.
        gaps = GAPS[:2] if names_a_point else GAPS
        label = Label(lettering(content), anchors, directions, colour, size, gaps)  # type: ignore[arg-type]
        self._labels.append(label)

    def leader(self, content: Box | str, point: Point, colour: str = INK) -> None:
        """A label on a leader line from the point, in whichever direction is free."""
        self._labels.append(Label(lettering(content), [point], (90,), colour, 13, near_gaps=()))

    def picture(self, alt: str) -> Picture:
        texts, crowded = [], 0
        for label in sorted(self._labels, key=lambda label: bool(label.directions)):
            (frame, leader), free = label.place(self._obstacles)
            if leader:
                self.line(*leader, colour=FAINT, width=THIN)
            crowded += not free
            # With room at its sides, or two labels would read as one product.
            self._obstacles.frames.append((frame[0] - 5, frame[1], frame[2] + 5, frame[3]))
            self._points += [frame[:2], frame[2:]]
            texts.append(label.svg(frame))
        if self._caption:
            middle = (min(x for x, _ in self._points) + max(x for x, _ in self._points)) / 2
            caption = Label(lettering(self._caption), [(middle, self.bottom + 12)], (), INK, 13)
            frame = caption.place(self._obstacles)[0].frame
            self._points += [frame[:2], frame[2:]]
            texts.append(caption.svg(frame))
        xs, ys = zip(*self._points, strict=True)
        left, top = math.floor(min(xs)) - _MARGIN, math.floor(min(ys)) - _MARGIN
        width, height = math.ceil(max(xs)) + _MARGIN - left, math.ceil(max(ys)) + _MARGIN - top
        paths = "".join(f'<path d="{"".join(data)}" {style}/>' for style, data in self._paths)
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="{left} {top} {width} {height}">'
            f'<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="#fff"/>'
            f"{_HATCH if HATCHED in paths else ''}{''.join(self._included)}"
            f'<g fill="none" stroke-linejoin="round">{paths}</g>'
            f'<g font-family="Libertinus Serif,Times New Roman,serif" font-size="{FONT_SIZE}" text-anchor="middle">'
            f"{''.join(texts)}</g></svg>"
        )
        return Picture(svg, width, height, alt, crowded, left, top)
