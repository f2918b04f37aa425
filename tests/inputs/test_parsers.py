"""The number, unit and formula parsers: what they must read, what they must refuse, and that nothing else escapes."""

import math
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.numbers import read_number, read_value
from mechbank.inputs.units import TO_SUPERSCRIPT, read_unit
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import MAX_LENGTH, parse, write

seeded = settings(max_examples=120, derandomize=True, database=None, deadline=None)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("1,250", "kN", 1.25),
        ("1,234.5", "kN", 1234.5),
        ("1,250,000", "N", 1.25e6),
        ("1.250.000,5", "N", 1250000.5),
        ("-1.234,5", "kN", -1234.5),
        ("1\u202f250\u00a0000", "N", 1.25e6),
        ("'– 3", "kN", -3),
        (",5", "m", 0.5),
        ("10^3", "N", 1000),
        ("2,1х10⁵ Н/мм²", "MPa", 2.1e5),
        ("2,1е-3", "rad", 0.0021),
        ("12500 H", "kN", 12.5),
        ("12,5 кН.", "N", 12500),
        ("25 кНм", "N*m", 25000),
        ("25 kN-m", "kN*m", 25),
        ("392 см3", "mm^3", 392000),
        ("180°", "rad", math.pi),
        ("8°06′36″", "deg", 8.11),
        ("30 об/хв", "rad/s", math.pi),
        ("1450 хв⁻¹", "rpm", 1450),
        ("5 1/с", "rad/s", 5),
        ("85%", "1", 0.85),
    ],
)
def test_what_people_type(typed, unit, value):
    assert read_value(typed, read_unit(unit)) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    "typed",
    [
        *(
            "",
            "nan",
            "inf",
            "1e999",
            "1e308 GPa*m^2",
            "1_000",
            "12 5",
            "1,2,3",
            "1,250,000,5",
            "25/2",
            "2,1·105",
            "12-15",
            "(12,5)",
        ),
        *("--5", "5-", "12 або 13", "12.05.2026", "12-May", "12,5 мН", "12,5 м", "12 кН 13", "٣"),
    ],
)
def test_what_has_no_one_meaning_is_refused(typed):
    with pytest.raises(MechbankError):
        read_value(typed, read_unit("kN"))


@pytest.mark.parametrize(("typed", "unit"), [("51/с", "rad/s"), ("24 с⁻¹", "rpm"), ("5°", "1")])
def test_a_doubtful_unit_is_refused(typed, unit):
    with pytest.raises(MechbankError):
        read_value(typed, read_unit(unit))


@seeded
@given(
    st.decimals(0, 10**8, places=3),
    st.sampled_from(["", "+", "-", "−", "–", "— "]),
    st.sampled_from(["", " ", "\u00a0", "\u2009"]),
    st.sampled_from(".,"),
    st.integers(-20, 20),
    st.sampled_from(["e{0}", "E{0:+}", "*10^{0}", " · 10^({0})", "×10{1}", "х10{1}"]),
    st.sampled_from(["", "кН", " kN·m", " Н/мм²"]),
)
def test_any_spelling_of_a_number_reads_as_that_number(size, sign, gap, mark, power, times, unit):
    digits = f"{size:,f}".replace(",", gap).replace(".", mark)
    typed = sign + digits + times.format(power, str(power).translate(TO_SUPERSCRIPT)) + unit
    value, read = read_number(typed)
    assert value == float(size * Decimal(10) ** power) * (1 if sign in ("", "+") else -1)
    assert read_unit(read) == read_unit(unit)


# Sizes in SI, with exponents of force and length.
ATOMS = {"Н": (1, 1, 0), "kN": (1e3, 1, 0), "мм": (1e-3, 0, 1), "cm": (1e-2, 0, 1), "МПа": (1e6, 1, -2)}


@seeded
@given(
    st.dictionaries(st.sampled_from(list(ATOMS)), st.sampled_from([-3, -2, -1, 1, 2, 3, 4]), min_size=1),
    st.sampled_from(["*", "·", " ", "×"]),
    st.booleans(),
)
def test_a_product_of_units_has_the_product_of_their_sizes(powers, times, raised):
    spelled = (name + (str(p).translate(TO_SUPERSCRIPT) if raised else f"^{p}") for name, p in powers.items())
    unit = read_unit(times.join(spelled))
    assert unit.scale == pytest.approx(math.prod(ATOMS[name][0] ** p for name, p in powers.items()), rel=1e-12, abs=0)
    assert unit.dimension[:2] == tuple(sum(ATOMS[name][n] * p for name, p in powers.items()) for n in (1, 2))
    for written in (str(unit), unit.shown("uk"), unit.shown("en")):
        assert dict(read_unit(written).factors) == dict(unit.factors)


def test_a_reciprocal_unit_is_shown_without_a_digit_in_front():
    assert [read_unit(unit).shown("uk") for unit in ("1/s", "1/m^3", "rad/s", "1")] == ["с⁻¹", "м⁻³", "рад/с", ""]


VALUES = {"a": Fraction(3), "b": Fraction(-7, 4)}


def _combined(sides):
    (left, x), sign, (right, y) = sides
    if sign == "/" and y:
        return f"({left}) / ({right})", x / y
    if sign == "^":
        return f"-({left})^2", -(x**2)
    return (f"({left})*({right})", x * y) if sign == "*" else (f"{left} − ({right})", x - y)


formulas = st.recursive(
    st.sampled_from(list(VALUES.items())) | st.integers(0, 99).map(lambda n: (f"{n / 4}", Fraction(n, 4))),
    lambda inner: st.tuples(inner, st.sampled_from("-*/^"), inner).map(_combined),
    max_leaves=8,
)


@seeded
@given(formulas)
def test_a_formula_has_the_value_of_exact_arithmetic_and_survives_being_written(formula):
    text, exact = formula
    values = {name: float(value) for name, value in VALUES.items()}
    for expr in (parse(text), parse(write(parse(text)))):
        assert evaluate(expr, values) == pytest.approx(float(exact), rel=1e-9, abs=1e-9)


PIECES = [*"0123456789.,eE^*/+-−()[] °²⁻'", "10", "99", "кН", "mm", "a", "sqrt(", "max(", "pi", "1e99"]


@settings(seeded, max_examples=400)
@given(st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_text_is_read_or_refused_with_a_message(text):
    with suppress(MechbankError):
        assert math.isfinite(read_value(text, read_unit("kN")))
    with suppress(MechbankError):
        assert read_unit(text).scale > 0
    with suppress(MechbankError):
        assert write(parse(text))


@pytest.mark.parametrize("text", ["(" * 500 + "1" + ")" * 500, "-" * 500 + "1", "1+" * MAX_LENGTH + "1", "a.__class__"])
def test_a_formula_past_the_limits_is_refused(text):
    with pytest.raises(MechbankError):
        parse(text)


def test_a_unit_with_two_divisors_is_shown_and_read_in_brackets():
    unit = read_unit("rad/kN/m")
    assert unit.shown("uk") == "рад/(кН·м)"
    assert read_value("5 мрад/(кН·м)", unit) == 0.005
