"""The figures of the statics questions: a force's arm, and the kinds of beam."""

from __future__ import annotations

from collections.abc import Mapping

from mechbank.drawing.canvas import DASHED, INK, LOAD, THIN, towards
from mechbank.drawing.supports import hinged_support
from mechbank.drawing.symbols import Pen
from mechbank.typesetting.boxes import Symbol

_LENGTH = 260
_HINGES = {"cantilever": (), "simple": (0, _LENGTH), "overhang": (0, 180), "continuous": (0, 110, _LENGTH)}
_AROUND = (90, 270, 45, 135, 225, 315, 0, 180)


def arm(pen: Pen, settings: Mapping[str, str]) -> None:
    """The line of action lies along the pen's x axis, and the foot of the perpendicular is its origin.

    The right angle is not marked: the mark would be the answer.
    """
    slope, canvas = float(settings["slope"]), pen.canvas
    pen = Pen(canvas, pen.origin, pen.point(*towards((0, 0), slope, 1)), pen.point(*towards((0, 0), slope - 90, 1)))
    centre, places = (0, 78), {"far": -52, "foot": 0, "tail": 48, "tip": 126}
    pen.line((-76, 0), (148, 0), width=THIN, dash=DASHED)
    for name, x in places.items():
        pen.line(centre, (x, 0), width=THIN * 1.5)
        canvas.label(Symbol(settings[name]), pen.point(x, -6), _AROUND)
    canvas.arrow(pen.point(places["tail"], 0), pen.point(places["tip"], 0), LOAD)
    canvas.label(Symbol("F"), pen.point(86, -13), colour=LOAD)
    for point in (centre, *((x, 0) for name, x in places.items() if name != "tip")):
        canvas.circle(pen.point(*point), 2, fill=INK)
    canvas.label(Symbol("O"), pen.point(0, 90))


def beam(pen: Pen, settings: Mapping[str, str]) -> None:
    canvas, hinges = pen.canvas, _HINGES[settings["supports"]]
    pen.line((0, 0), (_LENGTH, 0), width=4)
    if not hinges:
        canvas.ground((0, -20), (0, 20), 225 if settings["mirror"] == "no" else 45)
    for x in hinges:
        hinged_support(canvas, pen.point(x, 0), is_roller=x > 0)
    if settings["load"] == "uniform":
        canvas.line(pen.point(50, -20), pen.point(230, -20), colour=LOAD, width=0.9)
        for x in range(50, 231, 15):
            canvas.arrow(pen.point(x, -20), pen.point(x, -2), LOAD, 0.9, 7)
        canvas.label(Symbol("q"), pen.point(140, -20), (90,), LOAD)
        return
    forces = {"": 150} if settings["load"] == "force" else {"1": 70, "2": 225}
    for index, x in forces.items():
        canvas.arrow(pen.point(x, -42), pen.point(x, -2), LOAD)
        canvas.label(Symbol("F", index), pen.point(x, -36), (0,), LOAD)
