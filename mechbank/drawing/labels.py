"""Lettering on a figure: its size, a free place for it, and its SVG."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from typing import NamedTuple

from mechbank.typesetting.boxes import Box
from mechbank.typesetting.dialects import Run, runs

Point = tuple[float, float]
Frame = tuple[float, float, float, float]
"""Left, top, right, bottom."""

FONT_SIZE = 15
_SCRIPT = 0.72
_SHIFTS = {"": 0.0, "sub": 0.22, "sup": -0.38}
GAPS = (3, 7, 12, 18)
_FAR_GAPS = (14, 22, 30, 40, 52, 66)
"""A label that fits nowhere near stands further off, in any direction, on a leader line."""
_ALL_ROUND = (90, 270, 60, 120, 300, 240, 30, 150, 330, 210, 0, 180)
_CLEARANCE = 1.5
_STRIP = 32


@lru_cache(maxsize=4096)
def lettering(content: Box | str) -> list[Run]:
    if isinstance(content, str):
        return [Run(content)]
    # Text fonts have no arrow to put over a letter, so a vector takes a bar, as in many textbooks.
    return [Run(text.replace("\u20d7", "\u0305"), italic, level) for text, italic, level in runs(content)]


@lru_cache(maxsize=512)
def _advance(char: str) -> float:
    """In ems; generous, as the reader's font is not known."""
    if char in " \u00a0.,;:·|()[]ijlft/′":
        return 0.3
    return 0.9 if char in "MWmwМШЩЖФЮмшщжю" else 0.7 if char.isupper() else 0.52


class Placing(NamedTuple):
    frame: Frame
    leader: tuple[Point, Point] | None = None


@dataclass
class Obstacles:
    lines: list[tuple[Point, Point]] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)
    _columns: defaultdict[float, list[tuple[Point, Point]]] = field(default_factory=lambda: defaultdict(list))
    """The lines by the upright strips that they cross, so that a label is tried against its neighbours only."""
    _sorted: int = 0

    def _lines_between(self, left: float, right: float) -> list[tuple[Point, Point]]:
        columns = self._columns
        for line in self.lines[self._sorted :]:
            first, last = line[0][0] // _STRIP, line[1][0] // _STRIP
            if first == last:
                columns[first].append(line)
                continue
            for strip in range(int(min(first, last)), int(max(first, last)) + 1):
                columns[strip].append(line)
        self._sorted = len(self.lines)
        found = []
        for strip in range(int(left // _STRIP), int(right // _STRIP) + 1):
            found += columns[strip]
        return found

    def admit(self, placing: Placing) -> bool:
        """A leader may cross lines, but not lettering."""
        if self.touch(placing.frame):
            return False
        letters = ((left + 6, top + 2, right - 6, bottom - 2) for left, top, right, bottom in self.frames)
        return not placing.leader or not any(map(Obstacles([placing.leader]).touch, letters))

    def touch(self, frame: Frame) -> bool:
        left, top, right, bottom = (
            frame[0] - _CLEARANCE,
            frame[1] - _CLEARANCE,
            frame[2] + _CLEARANCE,
            frame[3] + _CLEARANCE,
        )
        for their_left, their_top, their_right, their_bottom in self.frames:
            if their_left < right and left < their_right and their_top < bottom and top < their_bottom:
                return True
        for (x1, y1), (x2, y2) in self._lines_between(left, right):
            if (y1 < top > y2) or (y1 > bottom < y2) or (x1 < left > x2) or (x1 > right < x2):
                continue
            sides = [(x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) for x in (left, right) for y in (top, bottom)]
            if min(sides) <= 0 <= max(sides):
                return True
        return False


@dataclass(frozen=True)
class Label:
    runs: Sequence[Run]
    anchors: Sequence[Point]
    directions: Sequence[float]
    colour: str
    size: float
    near_gaps: Sequence[int] = GAPS
    """How far from its anchor it may stand with no leader line."""

    def _placings(self) -> Iterator[Placing]:
        ems = sum(sum(map(_advance, run.text)) * (_SCRIPT if run.level else 1) for run in self.runs)
        half_width = ems * self.size / 2
        half_height = self.size * (0.5 if any(run.level for run in self.runs) else 0.4)
        if not self.directions:
            x, y = self.anchors[0]
            yield Placing((x - half_width, y - half_height, x + half_width, y + half_height))
            return
        for gap in (*self.near_gaps, *_FAR_GAPS):
            is_near = gap in self.near_gaps
            directions = self.directions if is_near else _ALL_ROUND
            for anchor in self.anchors if is_near else self.anchors[:1]:
                for degrees in directions:
                    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
                    reach = max(abs(cosine), abs(sine))
                    x, y = (
                        anchor[0] + cosine / reach * (half_width + gap),
                        anchor[1] - sine / reach * (half_height + gap),
                    )
                    frame = (x - half_width, y - half_height, x + half_width, y + half_height)
                    nearest = (min(max(anchor[0], frame[0]), frame[2]), min(max(anchor[1], frame[1] - 1), frame[3] + 1))
                    yield Placing(frame, None if is_near else (anchor, nearest))

    def place(self, obstacles: Obstacles) -> tuple[Placing, bool]:
        """Where it goes, and whether that is free. A centred label stands where its drawer made room for it."""
        free = next((p for p in self._placings() if not self.directions or obstacles.admit(p)), None)
        return free or next(self._placings()), free is not None

    def svg(self, frame: Frame) -> str:
        spans, shift = [], 0.0
        for run in self.runs:
            style = ' font-style="italic"' if run.italic else ""
            style += f' font-size="{self.size * _SCRIPT:.1f}"' if run.level else ""
            style += f' dy="{(_SHIFTS[run.level] - shift) * self.size:.1f}"' if _SHIFTS[run.level] != shift else ""
            shift = _SHIFTS[run.level]
            spans.append(f"<tspan{style}>{escape(run.text)}</tspan>" if style else escape(run.text))
        size = f' font-size="{self.size:g}"' if self.size != FONT_SIZE else ""
        place = f'x="{(frame[0] + frame[2]) / 2:.1f}" y="{frame[1] + self.size * 0.72:.1f}"'
        return f'<text {place} fill="{self.colour}"{size}>{"".join(spans)}</text>'
