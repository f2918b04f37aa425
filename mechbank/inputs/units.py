"""Units of measurement: their size in SI, their dimension, and the ways people spell them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

from mechbank.inputs.errors import MechbankError
from mechbank.language import LANGUAGES, Language
from mechbank.language.teacher import tr

GRAVITY = 9.80665
"""Newtons in a kilogram-force."""
_POUND_FORCE = 0.45359237 * GRAVITY
_INCH = 0.0254


class Dimension(NamedTuple):
    """Exponents over force, length, time and temperature. Angles are pure numbers."""

    force: Fraction | int = 0
    length: Fraction | int = 0
    time: Fraction | int = 0
    temperature: Fraction | int = 0

    def times(self, other: Dimension, exponent: Fraction | int = 1) -> Dimension:
        return _times(self, other, exponent)


@lru_cache(maxsize=4096)
def _times(first: Dimension, second: Dimension, exponent: Fraction | int) -> Dimension:
    """Every formula is checked, and the same few products come up in all of them."""
    powers = [mine + theirs * exponent for mine, theirs in zip(first, second, strict=True)]
    # Whole numbers are quicker than fractions.
    return Dimension(*(power.numerator if power.denominator == 1 else power for power in powers))


class _Atom(NamedTuple):
    scale: float
    exponents: tuple[int, ...]
    uk: str
    aliases: str = ""
    is_angle: bool = False


_ATOMS = {
    "m": _Atom(1, (0, 1, 0), "м"),
    "cm": _Atom(1e-2, (0, 1, 0), "см"),
    "mm": _Atom(1e-3, (0, 1, 0), "мм"),
    "um": _Atom(1e-6, (0, 1, 0), "мкм", "µm μm"),
    "ft": _Atom(12 * _INCH, (0, 1, 0), "фут"),
    "N": _Atom(1, (1, 0, 0), "Н"),
    "kN": _Atom(1e3, (1, 0, 0), "кН"),
    "MN": _Atom(1e6, (1, 0, 0), "МН"),
    "kgf": _Atom(GRAVITY, (1, 0, 0), "кгс"),
    "tf": _Atom(1e3 * GRAVITY, (1, 0, 0), "тс"),
    "kip": _Atom(1e3 * _POUND_FORCE, (1, 0, 0), "kip", "kips"),
    "Pa": _Atom(1, (1, -2, 0), "Па"),
    "kPa": _Atom(1e3, (1, -2, 0), "кПа"),
    "MPa": _Atom(1e6, (1, -2, 0), "МПа"),
    "GPa": _Atom(1e9, (1, -2, 0), "ГПа"),
    "psi": _Atom(_POUND_FORCE / _INCH**2, (1, -2, 0), "psi"),
    "J": _Atom(1, (1, 1, 0), "Дж"),
    "kJ": _Atom(1e3, (1, 1, 0), "кДж"),
    "W": _Atom(1, (1, 1, -1), "Вт"),
    "kW": _Atom(1e3, (1, 1, -1), "кВт"),
    "kg": _Atom(1, (1, -1, 2), "кг"),
    "tonne": _Atom(1e3, (1, -1, 2), "т"),
    "s": _Atom(1, (0, 0, 1), "с", "sec сек"),
    "min": _Atom(60, (0, 0, 1), "хв"),
    "h": _Atom(3600, (0, 0, 1), "год"),
    "Hz": _Atom(1, (0, 0, -1), "Гц"),
    "K": _Atom(1, (0, 0, 0, 1), "К"),
    "rad": _Atom(1, (0, 0, 0), "рад", is_angle=True),
    "mrad": _Atom(1e-3, (0, 0, 0), "мрад", is_angle=True),
    "deg": _Atom(math.pi / 180, (0, 0, 0), "°", "град º", is_angle=True),
    "rpm": _Atom(math.pi / 30, (0, 0, -1), "об/хв", is_angle=True),
    "%": _Atom(1e-2, (0, 0, 0), "%"),
}
_SPELLINGS = {
    spelling.lower(): name for name, atom in _ATOMS.items() for spelling in (name, atom.uk, *atom.aliases.split())
}
_NO_UNITS = ("mN", "мН", "mPa", "мПа", "k", "к", "Ft")
"""In another case each would be a unit: milli- is not mega-, a lone k is no kelvin, and Ft is a gear's force."""
_WEIGHTS = {"kg": "kgf", "tonne": "tf"}
_LATIN_TO_CYRILLIC = str.maketrans("HMBTKkcpaC", "НМВТКксраС")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
FROM_SUPERSCRIPT = str.maketrans(_RAISED, "0123456789-+")
TO_SUPERSCRIPT = str.maketrans("0123456789-+", _RAISED)
_FACTOR = re.compile(r"([^\W\d_]+|[°%])\^?(-?\d)?[*·⋅∙•×.\s-]*")


@dataclass(frozen=True)
class Unit:
    """A product of named units, each with its exponent. No factors is a pure number."""

    factors: tuple[tuple[str, int], ...] = ()

    @cached_property
    def scale(self) -> float:
        """How many SI units make one of these."""
        return float(f"{math.prod(_ATOMS[name].scale ** power for name, power in self.factors):.15g}")

    @cached_property
    def dimension(self) -> Dimension:
        total = Dimension()
        for name, power in self.factors:
            total = total.times(Dimension(*_ATOMS[name].exponents), power)
        return total

    @property
    def is_angle(self) -> bool:
        return self.dimension == Dimension() and any(_ATOMS[name].is_angle for name, _ in self.factors)

    def measures_same_as(self, other: Unit) -> bool:
        return self is other or (self.dimension, self.is_angle) == (other.dimension, other.is_angle)

    def __str__(self) -> str:
        """The ASCII form that files and JSON use: ``kN*m``, ``cm^3``, ``1``."""
        return _joined([(name, p, f"^{abs(p)}") for name, p in self.factors], "*") or "1"

    def shown(self, lang: Language) -> str:
        """The form that people read: ``кН·м``, ``cm³``, and nothing for a pure number."""
        return self._spellings[lang]

    @cached_property
    def _spellings(self) -> dict[Language, str]:
        return {lang: self._spelled(lang) for lang in LANGUAGES}

    def _spelled(self, lang: Language) -> str:
        spelled = [
            (_ATOMS[name].uk if lang == "uk" or name == "deg" else name, p, str(abs(p)).translate(TO_SUPERSCRIPT))
            for name, p in self.factors
        ]
        if all(power < 0 for _, power, _ in spelled):  # after a number, the 1 of "1/s" would pass for its last digit
            return "·".join(f"{name}⁻{raised}" for name, _, raised in spelled)
        above, *below = _joined(spelled, "·").split("/")
        if sum(power < 0 for _, power, _ in spelled) == len(below) > 1:
            return f"{above}/({'·'.join(below)})"
        return "/".join([above, *below])


def _joined(factors: list[tuple[str, int, str]], times: str) -> str:
    above = [name + (raised if power != 1 else "") for name, power, raised in factors if power > 0]
    below = [name + (raised if power != -1 else "") for name, power, raised in factors if power < 0]
    return "/".join([times.join(above) or "1", *below]) if below else times.join(above)


def unit_of(dimension: Dimension, force: str = "N") -> Unit:
    """The unit made of `force`, metres, seconds and kelvins that has this dimension."""
    return Unit(tuple((name, int(p)) for name, p in zip((force, "m", "s", "K"), dimension, strict=True) if p))


def _atoms_in(word: str) -> list[str] | None:
    """The one unit that a word names, or the force and the length that it runs together (``кНм``)."""
    if word in _NO_UNITS:
        return None
    if word == "H":  # a Latin letter typed for the newton, not an hour
        return ["N"]
    for spelling in (word.lower(), word.translate(_LATIN_TO_CYRILLIC).lower()):
        if spelling in _SPELLINGS:
            return [_SPELLINGS[spelling]]
        for cut in (1, 2):
            force, length = _SPELLINGS.get(spelling[:cut], ""), _SPELLINGS.get(spelling[cut:], "")
            if force in ("N", "kN", "MN") and length in ("m", "cm", "mm"):
                return [force, length]
    return None


@lru_cache(maxsize=1024)
def read_unit(typed: str) -> Unit:
    """Read a unit in Latin or Cyrillic letters: ``kN*m``, ``кНм``, ``Н/мм²``, ``об/хв``."""
    text = re.sub(r"(?i)(об|rev)\.?\s*/\s*(хв|мин|min)", "rpm", typed.translate(FROM_SUPERSCRIPT).replace("−", "-"))
    text = text.replace("**", "^").strip().strip("()[]")
    text = re.sub(
        r"/ ?\((?=[^()]*$)", "/", text
    )  # all after a slash divides, so the brackets of rad/(kN·m) add nothing
    if text in ("", "1", "-", "–", "—"):
        return Unit()
    powers: dict[str, int] = {}
    for index, side in enumerate(piece.strip() for piece in text.split("/")):
        position = 1 if index == 0 and side == "1" else 0
        while position < len(side) or not side:
            factor = _FACTOR.match(side, position)
            atoms = _atoms_in(factor[1]) if factor else None
            if factor is None or atoms is None:
                raise MechbankError(tr("'{typed}' is not a known unit", typed=typed.strip()))
            exponents = [1] * (len(atoms) - 1) + [int(factor[2] or 1)]
            for atom, exponent in zip(atoms, exponents, strict=True):
                powers[atom] = powers.get(atom, 0) + (-exponent if index else exponent)
            position = factor.end()
    if any(abs(power) > 9 for power in powers.values()):
        raise MechbankError(tr("'{typed}' is not a known unit", typed=typed.strip()))
    if powers == {"min": -1}:  # how the standards write revolutions a minute
        powers = {"rpm": 1}
    return Unit(tuple((name, power) for name, power in powers.items() if power))


def convert(value: float, source: Unit, target: Unit) -> float:
    """Older books and dials write ``кг`` and ``т`` for forces, so a mass is its weight where only that fits."""
    weight = Unit(tuple((_WEIGHTS.get(name, name), power) for name, power in source.factors))
    if weight.measures_same_as(target) and not source.measures_same_as(target):
        source = weight
    if not source.measures_same_as(target):
        if not target.factors:
            raise MechbankError(tr("the unit {source} cannot be converted to a pure number", source=source))
        raise MechbankError(tr("the unit {source} cannot be converted to {target}", source=source, target=target))
    names = {name for name, _ in source.factors} ^ {name for name, _ in target.factors}
    if "Hz" in names and any(_ATOMS[name].is_angle for name in names):
        # Hertz count cycles, and the sizes here count radians.
        raise MechbankError(tr("the unit {source} cannot be converted to {target}", source=source, target=target))
    return value if source == target else float(f"{value * source.scale / target.scale:.14g}")


def is_unit(text: str) -> bool:
    """Whether the text names a unit, other than that of a pure number."""
    try:
        return len(text) < 40 and bool(read_unit(text).factors)
    except MechbankError:
        return False


PURE = Unit()
M, MM, KN, MPA, RAD, DEG, KW = map(read_unit, ("m", "mm", "kN", "MPa", "rad", "deg", "kW"))
KN_M, KN_PER_M, MM2, RAD_PER_S = map(read_unit, ("kN*m", "kN/m", "mm^2", "rad/s"))
