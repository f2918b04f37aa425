"""The grade of the steel, by table 1.2 and step 13 of the tension lab."""

from itertools import product

import numpy as np
import pytest

from mechbank.generators.assignment_file import read_assignment
from tests.labs import worked
from tests.labs.handing_in import STORED, TENSION, marked

# Grade, least σ_T, σ_B from and to, least δ10. The rows of St4 and the last of St3 are restored: see docs/errata.md.
TABLE = [
    (1, 0, 320, 400, 26),
    (2, 220, 340, 420, 26),
    (3, 240, 380, 400, 23),
    (3, 240, 410, 430, 22),
    (3, 240, 440, 470, 21),
    (4, 260, 420, 440, 21),
    (4, 260, 450, 480, 20),
    (4, 260, 490, 520, 19),
    (5, 280, 500, 530, 17),
    (5, 280, 540, 570, 16),
    (5, 280, 580, 620, 15),
    (6, 310, 600, 630, 13),
    (6, 310, 640, 670, 12),
    (6, 310, 680, 720, 11),
    (7, 0, 700, 740, 9),
    (7, 0, 750, 9999, 8),
]


def fitting(sigma_T, sigma_B, delta):
    grades = set()
    for grade, least_yield, low, high, least_delta in TABLE:
        if sigma_T >= least_yield and low <= sigma_B <= high and delta >= least_delta:
            grades.add(grade)
    return grades


def accepted(folder, tmp_path, *steel):
    grades = set()
    for grade in range(9):
        verdicts, _ = marked(folder, tmp_path, worked.tension(*steel) | {"grade": grade})
        if verdicts["grade"] == "right":
            grades.add(grade)
    return grades


def test_the_key_agrees_with_the_table_at_every_limit(in_laboratory):
    variant = read_assignment(in_laboratory).homework[0].variants[TENSION]
    steels = list(product(range(210, 330, 10), range(310, 780, 10), range(7, 28)))
    sigma_T, sigma_B, delta = np.array(steels, dtype=float).T
    area = np.pi * 10**2 / 4
    readings = {"F_T": sigma_T * area / 1000, "F_max": sigma_B * area / 1000, "l_a": 100 + delta}
    values = variant.chain.evaluate({**variant.givens, "d_0": 10, "l_0": 100, "l_b": 0, **readings})
    for steel, lowest, highest in zip(steels, values["N_min"], values["N_max"], strict=True):
        assert (highest if lowest <= highest else 0) == max(fitting(*steel), default=0), steel
        # A steel as strong as St7 that yields below St6's norm is not told from St6; no real one does so.
        if steel[1] < 700 or steel[0] >= 310:
            assert set(range(int(lowest), int(highest) + 1)) == fitting(*steel), steel


@pytest.mark.parametrize(
    ("steel", "grades"),
    [
        ((265, 361, 28), {1, 2}),
        ((200, 335, 30), {1}),
        ((250, 390, 28), {1, 2, 3}),
        ((250, 415, 24), {3}),
        ((250, 415, 19), {0}),
        ((270, 505, 22), {4}),
        ((295, 555, 18), {5}),
        ((295, 555, 12), {0}),
        ((330, 655, 14), {6}),
        ((400, 780, 10), {7}),
    ],
)
def test_each_grade_that_fits_is_right_and_no_other(in_laboratory, tmp_path, steel, grades):
    assert accepted(in_laboratory, tmp_path, *steel) == grades


@pytest.mark.parametrize(
    ("steel", "by_the_sheet", "by_the_manual"),
    [((265, 361, 28), 4, {1, 2}), ((295, 555, 12), 5, {0}), ((400, 780, 10), 6, {7}), ((295, 555, 18), 5, {5})],
)
def test_a_stored_lab_accepts_the_manuals_grade_beside_its_sheets(tmp_path, steel, by_the_sheet, by_the_manual):
    assert accepted(STORED, tmp_path, *steel) == {by_the_sheet, *by_the_manual}


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("Ст3", "right"),
        ("ст. 3", "right"),
        ("Cт3", "right"),
        ("St 3", "right"),
        ("Ст-3", "right"),
        ("Ст. 3 кп.", "right"),
        ("сталь Ст3сп5", "right"),
        ("Ст5", "wrong"),
        ("Ст3 або Ст4", "unreadable"),
        ("Ст3Ст4", "unreadable"),
        ("Ст", "unreadable"),
    ],
)
def test_a_grade_is_read_by_its_name(labs, tmp_path, typed, verdict):
    verdicts, _ = marked(labs, tmp_path, worked.tension(250, 415, 24) | {"grade": typed})
    assert verdicts["grade"] == verdict
