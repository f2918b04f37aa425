"""The figures of the bank's questions."""

import math
import re
from itertools import product

import pytest

from mechbank.bank.catalogue import built_in_bank
from mechbank.bank.figure_file import KINDS
from mechbank.bank.question import QuestionFigure
from mechbank.figures.bank.pictures import picture_of
from mechbank.generators.selftest import posed

QUESTIONS = built_in_bank().questions
WITH_FIGURES = [20, *range(25, 29), *range(66, 73), *range(80, 86), 103, 104]


def polylines(svg):
    for path in re.findall(r'<path d="([^"aAZ]+)"', svg):
        for piece in path.split("M")[1:]:
            numbers = list(map(float, piece.split()))
            yield list(zip(numbers[::2], numbers[1::2], strict=True))


def test_the_twenty_lost_figures_are_there():
    assert [int(number) for number, question in QUESTIONS.items() if question.figures] == WITH_FIGURES


@pytest.mark.parametrize("number", WITH_FIGURES)
def test_figures_vary_and_their_words_tell_nothing(number):
    draws = [[picture_of(f, "en") for f in posed(QUESTIONS[str(number)], seed).figures] for seed in range(12)]
    assert len({frozenset(picture.svg for picture in draw) for draw in draws}) >= 3
    for draw in draws:
        assert len({picture.svg for picture in draw}) == len(draw)
        for picture in draw:
            assert picture.crowded == 0
            assert not re.search("cantilever|overhang|belt|chain|bevel|spur|worm|right|left", picture.alt + picture.svg)
    assert len({picture.alt for draw in draws for picture in draw}) == 1


@pytest.mark.parametrize(("number", "rises_to_the_right"), [("103", True), ("104", False)])
def test_the_drawn_teeth_have_the_hand_that_the_key_names(number, rises_to_the_right):
    question = QUESTIONS[number]
    assert question.options[question.right].text.en == ("Right-hand" if rises_to_the_right else "Left-hand")
    for axis, helix in product(KINDS["helical_gear"]["axis"], KINDS["helical_gear"]["helix"]):
        figure = QuestionFigure("helical_gear", {**question.figure.settings, "axis": axis, "helix": helix})
        teeth = [line for line in polylines(picture_of(figure, "en").svg) if len(line) > 10]
        assert len(teeth) > 8
        for (x1, y1), *_, (x2, y2) in teeth:
            # y runs down the page; turning the picture a quarter, to stand its axis up, reverses every slope.
            assert (((x2 - x1) * (y1 - y2) > 0) == (axis == "vertical")) == rises_to_the_right


@pytest.mark.parametrize("seed", range(20))
def test_the_arm_in_the_key_ends_at_the_point_nearest_to_o(seed):
    question = posed(QUESTIONS["20"], seed)
    svg = picture_of(question.figure, "en").svg
    labels = {
        letter: (float(x), float(y))
        for x, y, letter in re.findall(r'<text x="(\S+)" y="(\S+)"[^>]*><tspan[^>]*>(\w)<', svg)
    }
    segments = max(([line for line in polylines(svg) if line[0] == s[0]] for s in polylines(svg)), key=len)
    assert len(segments) == 4
    foot = min(segments, key=lambda segment: math.dist(*segment))[1]
    assert question.options[question.right].text.en == "O" + min("BCDH", key=lambda p: math.dist(labels[p], foot))
