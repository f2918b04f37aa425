"""What the drawings of frames and trusses share: nodes to scale, supports, loads at nodes, and dimensions."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Mapping, Sequence
from itertools import pairwise

from mechbank.drawing import supports
from mechbank.drawing.canvas import DASHED, LOAD, REACTION, THIN, Picture, towards
from mechbank.drawing.drafting import bearing, dimension
from mechbank.drawing.labels import Point
from mechbank.language import Language, say
from mechbank.solvers.formula.linear import collect, split_angle
from mechbank.solvers.formula.tree import ZERO, Expr
from mechbank.solvers.steps import Quantity
from mechbank.structures.plane.layout import PlaneLayout
from mechbank.structures.plane.scheme import Bar, BarLoad, Couple, Force, Load, Support
from mechbank.structures.reactions import Reaction
from mechbank.structures.scheme import SolvedPart
from mechbank.structures.sketch import Sketch
from mechbank.typesetting.boxes import Box, Symbol
from mechbank.typesetting.dialects import plain

_ARROW = 40
_ALL_ROUND = range(0, 360, 15)


def angle_between(first: float, second: float) -> float:
    return abs((first - second + 180) % 360 - 180)


class PlaneSketch(Sketch):
    width, height = 330, 230
    """The room for the nodes."""
    shortest_step = 46
    """Between two coordinates: the figure grows, up to a point, until their dimension fits."""

    def __init__(
        self, part: SolvedPart, quantities: Mapping[str, Quantity], values: Mapping[str, float], lang: Language
    ) -> None:
        super().__init__(part, quantities, values, lang)
        assert isinstance(part.layout, PlaneLayout)
        self.layout, self.scheme = part.layout, part.layout.scheme
        xs, ys = ([self.value(each) for each in coordinates] for coordinates in (self.layout.xs, self.layout.ys))
        fitted = 1 / max((xs[-1] - xs[0]) / self.width, (ys[-1] - ys[0]) / self.height)
        shortest = min(upper - lower for coordinates in (xs, ys) for lower, upper in pairwise(coordinates))
        self.scale = min(max(fitted, self.shortest_step / shortest), 1.45 * fitted)
        self.origin = xs[0], ys[0]
        self.taken: dict[str, list[float]] = {}
        """For each node, the directions in which something already leaves it."""
        for name in self.layout.nodes:
            others = [bar.other_end(name) for bar in self.layout.bars_at(name)]
            self.taken[name] = [bearing(self.point(name), self.point(other)) for other in others]

    def at(self, x: Expr, y: Expr) -> Point:
        return round((self.value(x) - self.origin[0]) * self.scale), round(
            (self.origin[1] - self.value(y)) * self.scale
        )

    def point(self, node: str) -> Point:
        return self.at(*self.layout.point(node))

    def shape(self) -> Hashable:
        forces = [load for load in self.scheme.loads if isinstance(load, Force)]
        return (*map(self.point, self.layout.nodes), *(self.drawn_angle(split_angle(f.angle)[2]) for f in forces))

    def room(self, node: str, direction: float) -> float:
        return min((angle_between(direction, other) for other in self.taken[node]), default=180)

    def freest(self, node: str, directions: Sequence[float], enough: float = 180) -> float:
        """The first with `enough` room, or else the one with the most. It is then taken."""
        best = max(directions, key=lambda direction: min(round(self.room(node, direction)), enough))
        self.taken[node].append(best)
        return best

    def draw_bars(self) -> None:
        raise NotImplementedError

    def draw_bar_load(self, load: BarLoad) -> None:
        raise NotImplementedError

    def picture(self) -> Picture:
        self.draw_bars()
        self.draw_outside(self.layout.nodes)
        self.draw_dimensions()
        return self.canvas.picture(self._in_words())

    def draw_outside(self, nodes: Collection[str], with_supports: bool = True) -> None:
        """All that acts on these nodes and their bars from outside, and the nodes' letters."""
        grounds = {}
        for support in self.scheme.supports:
            if support.name in nodes and with_supports:
                grounds[support.name] = self._support(support)
        for load in self.scheme.loads:
            if isinstance(load, BarLoad) and all(node in nodes for node in load.bar.ends):
                self.draw_bar_load(load)
        for load in self.scheme.loads:
            if isinstance(load, Force) and load.node in nodes:
                self._force(load)
        for reaction, step in self.part.reactions:
            if reaction.support.name in nodes and not step.obvious:
                self._reaction(reaction, self.symbol(step.symbol), grounds.get(reaction.support.name))
        for load in self.scheme.loads:
            if isinstance(load, Couple) and load.node in nodes:
                self._couple(load.node, *self.signed(load.size), LOAD)
        for node in nodes:
            if node in self.scheme.hinges:
                supports.hinge(self.canvas, self.point(node), 3.5)
            self.letter(node)

    def letter(self, node: str) -> None:
        directions = sorted(_ALL_ROUND, key=lambda direction: -round(self.room(node, direction)))
        spots = [towards(self.point(node), direction, 4) for direction in directions[:1]]
        self.canvas.label(Symbol(node), spots, directions[:12])

    def draw_dimensions(self) -> None:
        canvas, xs, ys = self.canvas, self.layout.xs, self.layout.ys
        below, beside = canvas.bottom + 30, canvas.right + 34
        for left, right in pairwise(xs):
            ends = [(self.at(x, ys[0])[0], below) for x in (left, right)]
            spots = dimension(canvas, [(x, y - 16) for x, y in ends], ends)
            canvas.label(self.typeset(collect(right - left)), spots, (90, 270))
        for lower, upper in pairwise(ys):
            ends = [(beside, self.at(xs[0], y)[1]) for y in (lower, upper)]
            spots = dimension(canvas, [(x - 16, y) for x, y in ends], ends)
            canvas.label(self.typeset(collect(upper - lower)), spots, (0, 180))
        # Faint lines lead from the chains to the nodes, and labels may stand on them.
        points = [self.point(node) for node in self.layout.nodes]
        for x in dict.fromkeys(x for x, _ in points) if len(xs) > 1 else ():
            canvas.guide((x, max(y for other, y in points if other == x)), (x, below - 16))
        for y in dict.fromkeys(y for _, y in points) if len(ys) > 1 else ():
            canvas.guide((max(x for x, other in points if other == y), y), (beside - 16, y))

    def _support(self, support: Support) -> float:
        """Says in which direction its ground lies."""
        node, point = support.name, self.point(support.name)
        if support.type == "fixed":
            direction = self.freest(node, (270, 180, 0, 90))
            supports.wall(self.canvas, point, direction)
            self.taken[node] += [direction - 90, direction + 90]
            return direction
        choices = (270, 180, 0, 90) if support.type == "pin" else (270, 90) if support.holds == "y" else (180, 0)
        direction = self.freest(node, choices, enough=50)
        supports.hinged_support(self.canvas, point, support.type == "roller", direction)
        self.taken[node] += [direction - 28, direction + 28]
        return direction

    def arrow_at(self, node: str, direction: float, name: Box, colour: str) -> tuple[Point, float]:
        """It ends at the node or starts there, whichever side is free. Says where it starts out, and which way."""
        behind = (direction + 180) % 360
        sides = (behind, direction)
        is_crowded = max(self.room(node, side) for side in sides) < 20
        side = self.freest(node, sides, enough=40)
        near = towards(self.point(node), side, 5)
        if is_crowded:
            # It would hide a bar or another arrow, so it stands beside its line, on a short leader.
            aside = self.freest(node, (side + 90, side - 90))
            near = towards(self.point(node), aside, 13)
            self.canvas.line(self.point(node), near, colour=colour, width=THIN)
        far = towards(near, side, _ARROW)
        self.canvas.arrow(*((far, near) if side == behind else (near, far)), colour)
        self.canvas.label(name, [far, towards(near, side, _ARROW - 10)], (side, side + 90, side - 90), colour)
        return near, side

    def _force(self, force: Force) -> None:
        sign, name = self.signed(force.size)
        turns, sense, marked = split_angle(force.angle)
        drawn = sense * self.drawn_angle(marked)
        near, side = self.arrow_at(force.node, (90 * turns + drawn + (180 if sign < 0 else 0)) % 360, name, LOAD)
        if marked != ZERO:
            self.canvas.line(near, towards(near, side - drawn, 34), width=THIN, dash=DASHED)
            self.canvas.arc(near, 25, side - drawn, side)
            self.canvas.label(
                self.typeset(marked), towards(near, side - drawn / 2, 26), (side - drawn / 2, side - drawn)
            )
            self.taken[force.node].append(side - drawn)

    def _couple(self, node: str, sign: int, name: Box, colour: str) -> None:
        radius = 19
        middle = self.freest(node, _ALL_ROUND)
        self.canvas.turning_arrow(self.point(node), radius, middle - 80 * sign, middle + 95 * sign, colour)
        self.canvas.label(name, towards(self.point(node), middle, radius), (middle, middle + 45, middle - 45), colour)

    def _reaction(self, reaction: Reaction, name: Box, ground: float | None) -> None:
        node = reaction.support.name
        if reaction.is_moment:
            assert ground is not None
            self.canvas.turning_arrow(self.point(node), 25, ground + 112, ground + 248, REACTION)
            spot = towards(self.point(node), ground + 135, 25)
            self.canvas.label(name, spot, (ground + 135, ground + 90, ground + 180), REACTION)
            return
        direction = 0 if reaction.component == "x" else 90
        if ground is None or ground % 180 != direction:
            self.arrow_at(node, direction, name, REACTION)
            return
        # Along the support's own line, it stands beyond the hatching.
        near = towards(self.point(node), ground, 10 if reaction.support.type == "fixed" else supports.DEPTH)
        far = towards(near, ground, 32)
        self.canvas.arrow(*((near, far) if ground == direction else (far, near)), REACTION)
        self.canvas.label(name, towards(near, ground, 22), (ground + 90, ground - 90), REACTION)

    def ends_of(self, bar: Bar) -> tuple[Point, Point]:
        return self.point(bar.first), self.point(bar.second)

    def _in_words(self) -> str:
        scheme, lang = self.scheme, self.lang
        items = [say("alt_node", lang, name=n.name, x=self.text(n.x), y=self.text(n.y)) for n in scheme.nodes]
        items.append(say("alt_bars", lang, names=", ".join(bar.name for bar in scheme.bars)))
        if scheme.hinges and scheme.kind != "truss":
            items.append(say("alt_hinges_at", lang, names=", ".join(scheme.hinges)))
        for support in scheme.supports:
            key = f"alt_roller_{support.holds}" if support.type == "roller" else f"alt_{support.type}_at"
            items.append(say(key, lang, name=support.name))
        items += map(self._load_in_words, scheme.loads)
        return f"{say(scheme.kind, lang)}: {'; '.join(items)}."

    def _load_in_words(self, load: Load) -> str:
        lang, (sign, size) = self.lang, self.signed(load.size)
        if isinstance(load, BarLoad):
            backward, forward = ("left", "right") if load.axis == "x" else ("down", "up")
            direction = say(forward if sign > 0 else backward, lang)
            return say("alt_load_on_bar", lang, size=plain(size), direction=direction, name=load.bar.name)
        if isinstance(load, Force):
            direction = self.force_direction(sign, load.angle)
            return say("alt_force_at", lang, size=plain(size), direction=direction, name=load.node)
        assert isinstance(load, Couple)
        direction = say("counter_clockwise" if sign > 0 else "clockwise", lang)
        return say("alt_couple_at", lang, size=plain(size), direction=direction, name=load.node)
