"""A loaded beam, bar or shaft with its numbers on it, and a diagram of an internal force."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise

from mechbank.bank.members import Load, Member, Piece, Support, read_member, read_pieces
from mechbank.drawing.canvas import BOLD, FAINT, HATCHED, LOAD, REACTION, THIN, Canvas
from mechbank.drawing.drafting import dimension
from mechbank.drawing.supports import hinged_support
from mechbank.inputs.units import read_unit
from mechbank.language import Language, with_decimal_sign

_MEMBER_WIDTH, _DIAGRAM_WIDTH, _DIAGRAM_HEIGHT = 320, 220, 62
_HALF_DEPTH = 11
"""Of a bar or a shaft."""
_BAND = 17
_DIMENSIONS = 52
_UNITS = {"force": "kN", "udl": "kN/m", "couple": "kN*m", "torque": "kN*m"}
_SMALL = 13


def loaded_member(canvas: Canvas, settings: Mapping[str, str], lang: Language) -> None:
    member = read_member(settings)
    scale = _MEMBER_WIDTH / member.length
    if member.body == "beam":
        canvas.line((0, 0), (_MEMBER_WIDTH, 0), width=4)
    else:
        canvas.rectangle((0, -_HALF_DEPTH, _MEMBER_WIDTH, _HALF_DEPTH), width=BOLD)
    for name, support in zip("ABCDEFGH", member.supports, strict=False):
        _support(canvas, support, support.x * scale, name)
    # A distributed load's label can stand anywhere along it, so the others choose their places first.
    for load in sorted(member.loads, key=lambda load: load.kind == "udl"):
        words = f"{_number(abs(load.size), lang)} {read_unit(_UNITS[load.kind]).shown(lang)}"
        draw = _on_beam if member.body == "beam" else _on_rod
        draw(canvas, load._replace(x=load.x * scale, length=load.length * scale), words)
    _lengths(canvas, member, scale, lang)


def _support(canvas: Canvas, support: Support, x: float, name: str) -> None:
    if support.kind == "fixed":
        canvas.ground((x, -24), (x, 24), 225 if x == 0 else 45)
        canvas.label(name, (x - 8 if x == 0 else x + 8, 14), (180 if x == 0 else 0,))
    else:
        hinged_support(canvas, (x, 0), support.kind == "roller")
        canvas.label(name, [(x - 10, 12), (x + 10, 12)], (180, 0))


def _on_beam(canvas: Canvas, load: Load, words: str) -> None:
    x = load.x
    if load.kind == "udl":
        ends = (-2, -2 - _BAND) if load.size > 0 else (-2 - _BAND, -2)
        count = max(2, round(load.length / 13))
        canvas.line((x, -2 - _BAND), (x + load.length, -2 - _BAND), colour=LOAD, width=0.9)
        for along in (x + load.length * n / count for n in range(count + 1)):
            canvas.arrow((along, ends[0]), (along, ends[1]), LOAD, 0.9, 7)
        canvas.label(words, [(x + load.length * share, -2 - _BAND) for share in (0.5, 0.25, 0.75)], (90,), LOAD)
    elif load.kind == "force":
        tail, tip = (-2, -56) if load.size > 0 else (-56, -2)
        canvas.arrow((x, tail), (x, tip), LOAD)
        canvas.label(words, (x, -56), (90, 0, 180), LOAD)
    else:
        # A pair of forces on a lever stands clear of a distributed load, where an arc would cross it.
        way = -1 if load.size > 0 else 1
        canvas.line((x, -46), (x, 26), colour=LOAD)
        canvas.arrow((x, -46), (x + 26 * way, -46), LOAD, 1.5, 9)
        canvas.arrow((x, 26), (x - 26 * way, 26), LOAD, 1.5, 9)
        canvas.label(words, (x, -50), (90, 45, 135), LOAD)


def _on_rod(canvas: Canvas, load: Load, words: str) -> None:
    x, way = load.x, 1 if load.size > 0 else -1
    if load.kind == "udl":
        count, y = max(2, round(load.length / 27)), -_HALF_DEPTH - 8
        for n in range(count):
            start, end = x + load.length * n / count, x + load.length * (n + 1) / count
            tail, tip = (start, end) if way > 0 else (end, start)
            canvas.arrow((tail, y), (tip, y), LOAD, 1.1, 13)
        for end in (x, x + load.length):
            canvas.line((end, y - 6), (end, -_HALF_DEPTH), colour=LOAD, width=0.9)
        canvas.label(words, [(x + load.length * share, y - 4) for share in (0.5, 0.25, 0.75)], (90,), LOAD)
    elif load.kind == "force":
        canvas.line((x, -_HALF_DEPTH), (x, _HALF_DEPTH), width=THIN)
        canvas.circle((x, 0), 2.5, LOAD, fill=LOAD)
        canvas.arrow((x, 0), (x + 36 * way, 0), LOAD)
        canvas.label(words, [(x + reach * way, _HALF_DEPTH) for reach in (28, 36)], (270,), LOAD)
    else:
        # Counter-clockwise as seen from the right end: the top comes towards the reader, as a dot, and the bottom
        # goes away, as a cross.
        canvas.line((x, -24), (x, 24), colour=LOAD, width=BOLD)
        dot, cross = -30 * way, 30 * way
        for y in (dot, cross):
            canvas.circle((x, y), 6.5, LOAD, fill="#fff")
        canvas.circle((x, dot), 1.6, LOAD, fill=LOAD)
        for slant in (4.6, -4.6):
            canvas.line((x - 4.6, cross - slant), (x + 4.6, cross + slant), colour=LOAD)
        canvas.label(words, (x, -37), (90,), LOAD)


def _lengths(canvas: Canvas, member: Member, scale: float, lang: Language) -> None:
    places = {0.0, member.length, *(support.x for support in member.supports)}
    places.update(x for load in member.loads for x in (load.x, load.x + load.length))
    y = _DIMENSIONS + (10 if member.body == "shaft" else 0)
    for start, end in pairwise(sorted(places)):
        xs = (start * scale, end * scale)
        dimension(canvas, [(x, y - 20) for x in xs], [(x, y) for x in xs])
        words = f"{_number(end - start, lang)} {read_unit('m').shown(lang)}"
        canvas.label(words, (sum(xs) / 2, y + 10), size=_SMALL)


def diagram(canvas: Canvas, settings: Mapping[str, str], lang: Language) -> None:
    """Positive ordinates are above the axis. Every diagram takes the same room, so its size tells nothing."""
    pieces = read_pieces(settings["pieces"])
    curves = [
        [(piece.start + (piece.end - piece.start) * n / 12, piece.at(n / 12)) for n in range(13)] for piece in pieces
    ]
    values = [0.0, *(y for curve in curves for _, y in curve)]
    across, up = _DIAGRAM_WIDTH / pieces[-1].end, _DIAGRAM_HEIGHT / ((max(values) - min(values)) or 1)
    canvas.shade((-18, -max(values) * up - 20, _DIAGRAM_WIDTH + 18, -min(values) * up + 20), "#fff")
    outline = [(0.0, 0.0)]
    for piece, curve in zip(pieces, curves, strict=True):
        shown = [curve[0], curve[-1]] if _is_straight(piece) else curve
        outline += [(x * across, -y * up) for x, y in shown]
    canvas.polygon(*outline, (_DIAGRAM_WIDTH, 0), colour=REACTION, width=1.5, fill=HATCHED)
    for x, y in (point for curve in curves for point in curve):
        canvas.keep_clear((x * across, 0), (x * across, -y * up))
    canvas.line((0, 0), (_DIAGRAM_WIDTH, 0))
    for metre in range(min(int(pieces[-1].end), 20) + 1):
        canvas.line((metre * across, -2.5), (metre * across, 2.5), colour=FAINT, solid=False)
    for x, y in _labelled_points(pieces):
        sides = [side if y > 0 else -side for side in (90, 60, 120, 45, 135, 30, 150, 0, 180)]
        canvas.label(_number(y, lang), (x * across, -y * up), sides, size=_SMALL, names_a_point=True)


def _is_straight(piece: Piece) -> bool:
    return abs(piece.middle - (piece.left + piece.right) / 2) < 1e-6


def _labelled_points(pieces: list[Piece]) -> list[tuple[float, float]]:
    """A level piece has one label, in its middle, which also serves the pieces that join it."""
    levels = [piece for piece in pieces if piece.left == piece.middle == piece.right]
    served = {(x, piece.left) for piece in levels for x in (piece.start, piece.end)}
    ends = [point for piece in pieces for point in ((piece.start, piece.left), (piece.end, piece.right))]
    points = [point for point in dict.fromkeys(ends) if point not in served]
    points += [((piece.start + piece.end) / 2, piece.left) for piece in levels]
    return [(x, y) for x, y in points if y != 0]


def _number(value: float, lang: Language) -> str:
    return with_decimal_sign(f"{value:g}".replace("-", "−"), lang)
