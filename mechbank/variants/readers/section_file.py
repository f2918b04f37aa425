"""Reading a beam's `cross_section` from YAML. Bare numbers are in cm and its powers, as in tables of profiles."""

from __future__ import annotations

from collections.abc import Callable
from typing import cast

from mechbank.inputs.fields import Field
from mechbank.inputs.units import Unit
from mechbank.solvers.formula.tree import ZERO, Expr
from mechbank.solvers.mechanics.pieces import SectionPiece, Shape
from mechbank.solvers.mechanics.section import CM, CM2, CM3, CM4

_UNITS = {"A": CM2, "W_x": CM3, "S_x": CM3, "J_x": CM4, "J_y": CM4}
_FROM_TABLE = {
    "rectangle": (),
    "circle": (),
    "i_beam": ("s", "t", "A", "J_x"),
    "angle": ("t", "A", "J_x", "x_0", "y_0"),
}
_IF_KNOWN = {"i_beam": ("J_y", "W_x", "S_x"), "angle": ("J_y",)}
_OTHER_FIELDS = {"rectangle": ("hole",), "circle": ("hole",), "i_beam": (), "angle": ("heel", "toes")}


def read_piece(item: Field, read: Callable[[Field, Unit], Expr]) -> SectionPiece:
    shape = item["shape"].one_of(_FROM_TABLE)
    sizes = ("d", "d") if shape == "circle" else ("b", "h")
    optional = _IF_KNOWN.get(shape, ())
    item.only("shape", "y", "gap", *sizes, *_FROM_TABLE[shape], *optional, *_OTHER_FIELDS[shape])
    listed = (*_FROM_TABLE[shape], *(key for key in optional if key in item))
    return SectionPiece(
        cast(Shape, shape),
        read(item[sizes[0]], CM),
        read(item[sizes[1]], CM),
        read(item.get("y", 0), CM),
        # A lone angle would not bend in its own plane.
        read(item["gap"], CM) if "gap" in item else ZERO if shape == "angle" else None,
        is_hole=item.is_set("hole"),
        listed=tuple((key, read(item[key], _UNITS.get(key, CM))) for key in listed),
        heel_on_top=item.get("heel", "bottom").one_of(("bottom", "top")) == "top",
        toes_out=item.get("toes", "out").one_of(("out", "in")) == "out",
        place=item.place,
    )
