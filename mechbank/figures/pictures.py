"""The figures of one part of a variant: for the statement, the solution and a student's feedback."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, cast

from mechbank.drawing.canvas import Picture
from mechbank.drawing.drawn import drawn_picture
from mechbank.drawing.figure import Figure
from mechbank.figures.round_section import shear_picture
from mechbank.language import Language
from mechbank.solvers.diagrams import Diagram, Drawing, ShearDiagram
from mechbank.solvers.explanations import Illustration
from mechbank.solvers.formula.nested import names_within
from mechbank.structures import kind_named
from mechbank.structures.sketch import Sketch
from mechbank.variants.problem import Part, Problem
from mechbank.variants.task import Variant

if TYPE_CHECKING:
    from mechbank.figures.own_diagrams import OwnDiagram
    from mechbank.structures.frame.sketch import FrameSketch


def _sketch(variant: Variant, part: Part, lang: Language) -> Sketch:
    assert part.layout
    return kind_named(part.layout.scheme.kind).sketch(part, variant.chain.quantities, variant.values, lang)


@lru_cache(maxsize=512)
def _drawn_before(part: Part, lang: Language) -> dict[Hashable, Picture]:
    """The pictures that many of a part's variants have in common. The cache keeps this dict, and callers fill it."""
    return {}


def _own_pictures(variant: Variant, part: Part, lang: Language, in_solution: bool) -> list[Picture]:
    """Those that the task describes itself. In them a part's steps go by their short names too."""

    def drawn(figure: Figure) -> Picture:
        names = {name: name for name in variant.chain.quantities} | part.full_names
        quantities = {short: variant.chain.quantities[name] for short, name in names.items()}
        return drawn_picture(figure, quantities, {short: variant.values[name] for short, name in names.items()}, lang)

    figures = [figure for figure in part.plan.figures if figure.in_solution == in_solution]
    shared = _drawn_before(part, lang)
    shared |= {figure: drawn(figure) for figure in figures if not figure.uses and figure not in shared}
    return [shared.get(figure) or drawn(figure) for figure in figures]


def member_picture(variant: Variant, part: Part, lang: Language) -> Picture:
    """The structure, in symbols."""
    sketch, shared = _sketch(variant, part, lang), _drawn_before(part, lang)
    if (shape := sketch.shape()) is None or shape not in shared:
        shared[shape] = sketch.picture()
    return shared[shape]


@lru_cache(maxsize=512)
def statement_pictures(variant: Variant, part: Part, lang: Language) -> tuple[Picture, ...]:
    """They show symbols and no results, so they can go to students."""
    pictures = _own_pictures(variant, part, lang, in_solution=False)
    if part.layout:
        pictures += [member_picture(variant, part, lang), *_sketch(variant, part, lang).further_pictures()]
    return tuple(pictures)


def feedback_pictures(variant: Variant, part: Part, diagrams: Sequence[OwnDiagram], lang: Language) -> list[Picture]:
    """The statement's, with the student's own diagrams under the member."""
    pictures = list(statement_pictures(variant, part, lang))
    if not diagrams:
        return pictures
    sketch = _sketch(variant, part, lang)
    # Imported here, so that `solve` does not load the marker, nor a beam's feedback the frames.
    if part.layout and part.layout.scheme.kind == "frame":
        from mechbank.figures.own_frame_plots import own_frame_pictures

        return pictures + own_frame_pictures(cast("FrameSketch", sketch), diagrams)
    from mechbank.figures.own_plots import own_picture

    place = sum(not figure.in_solution for figure in part.plan.figures)
    pictures[place] = own_picture(pictures[place], sketch, diagrams)
    return pictures


def _is_worked_out(drawing: Drawing, problem: Problem) -> bool:
    """The solution of a narrowed task draws only what its own steps give."""
    if not problem.left_out:
        return True
    if not isinstance(drawing, Diagram):
        return problem.left_out.isdisjoint(names_within(drawing))
    ordinates = names_within(tuple((piece.left, piece.right) for piece in drawing.pieces))
    return not ordinates or not ordinates <= problem.left_out


def solution_pictures(variant: Variant, part: Part, lang: Language) -> list[Picture]:
    drawings = [drawing for drawing in part.diagrams if _is_worked_out(drawing, variant.problem)]
    pictures = _sketch(variant, part, lang).solution_pictures(drawings) if part.layout else []
    pictures += [shear_picture(each, variant.values, lang) for each in drawings if isinstance(each, ShearDiagram)]
    return pictures + _own_pictures(variant, part, lang, in_solution=True)


def illustrations(variant: Variant, part: Part, wanted: Illustration, lang: Language) -> list[Picture]:
    """The figures that a solver asks for in the middle of its working."""
    return [_sketch(variant, part, lang).illustrate(subject) for subject in wanted.subjects]
