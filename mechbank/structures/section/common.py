"""What symmetric and unsymmetric sections share: checks of their pieces, and the extreme stresses of a beam."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from mechbank.inputs.errors import MechbankError, located
from mechbank.language.teacher import tr
from mechbank.solvers.formula.tree import ZERO, Call, Expr, total
from mechbank.solvers.step_writer import StepWriter
from mechbank.structures.results import Result
from mechbank.structures.section import results
from mechbank.structures.section.pieces import SectionPiece, misplaced
from mechbank.structures.solver import in_order, require_positive


def check_pieces(writer: StepWriter, pieces: Sequence[SectionPiece]) -> None:
    for piece in pieces:
        with located(piece.place):
            for size in (piece.width, piece.height, *piece.table.values()):
                require_positive(writer, size, tr("a size of the cross-section"))
            if writer.is_negative(piece.gap or ZERO):
                raise MechbankError(tr("'gap' must not be negative"))
    if min(writer.value(piece.bottom) for piece in pieces) != 0:
        cause = tr("y runs up from the section's lowest edge, so the least 'y' must be 0")
        raise MechbankError(cause, pieces[0].place)
    if at_fault := misplaced(pieces, writer.value):
        cause = tr("this hole is not inside solid material") if at_fault.is_hole else tr("this piece overlaps another")
        raise MechbankError(cause, at_fault.place)
    if len(pieces) > 1:
        # These checks are run only when steps are written, so a variant whose edges lie otherwise must get its own.
        in_order(writer, [x for piece in pieces for x in piece.edges[0]])
        in_order(writer, [y for piece in pieces for y in piece.edges[1]])


def sum_over(pieces: Sequence[SectionPiece], terms: Iterable[Expr]) -> Expr:
    """Of a term for each piece: a pair's counts twice, and a hole's is taken away."""
    return total(piece.count * term for piece, term in zip(pieces, terms, strict=True))


def own_inertia(piece: SectionPiece, axis: str) -> Expr:
    own = piece.inertia(axis)
    if own is None:
        raise MechbankError(tr("the field '{key}' is missing", key=piece.inertia_field(axis)), piece.place)
    return own


def extreme(function: str, values: Iterable[Expr]) -> Expr:
    distinct = tuple(dict.fromkeys(values))
    return Call(function, distinct) if len(distinct) > 1 else distinct[0]


def write_extreme_stresses(
    writer: StepWriter, ordinates: Sequence[Expr], result: Result, stress: Mapping[str, tuple[Expr, Expr]]
) -> list[tuple[Expr, Expr, Expr]]:
    """The worst tension need not be where M is largest, so both the sagging and the hogging peak are tried.

    `stress` has the upper and lower parts of σ/M at the `bottom` and at the `top`. Gives each peak with those two σ.
    """
    found: list[tuple[Expr, Expr, Expr]] = []
    for bend, sign, function in (("sag", "+", "max"), ("hog", "−", "min")):
        formula = extreme(function, (*ordinates, ZERO))
        moment = results.EXTREME_MOMENT.write(writer, formula, bend=bend, sign=sign)
        at_edges = []
        for edge, (upper, lower) in stress.items():
            at_edges.append(
                result.write(writer, moment * upper / lower, edge=edge, bend=bend, letter=edge[0], sign=sign)
            )
        found.append((moment, at_edges[0], at_edges[1]))
    (_, stretched_below, squeezed_above), (_, squeezed_below, stretched_above) = found
    results.LARGEST_TENSION.write(writer, Call("max", (stretched_below, stretched_above)))
    results.LARGEST_COMPRESSION.write(writer, Call("min", (squeezed_above, squeezed_below)))
    return found
