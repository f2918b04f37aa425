"""Comparing names that people type in several ways."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

APOSTROPHES = re.compile("['’ʼ‘`´′]")
EMAIL = re.compile(r"[\w.+'-]{1,64}@[\w-]+(?:\.[\w-]+)+")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_CYRILLIC_LOOKALIKES = str.maketrans("авсенікмортхуАВСЕНІКМОРТХУ", "abcehikmoptxyABCEHIKMOPTXY")
GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η", "theta": "θ", "lambda": "λ",
    "mu": "μ", "nu": "ν", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω", "Delta": "Δ",
}  # fmt: skip
_GREEK_SPELLED = str.maketrans({letter: name for name, letter in GREEK.items()})
_GREEK_IN_CYRILLIC = (("^с[иі]гма", "sigma"), ("^тау", "tau"))


def tidy(text: str) -> str:
    """One line, composed letters, single spaces, nothing invisible."""
    if text.isascii() and text.isprintable() and "  " not in text:
        return text.strip()
    return " ".join(_CONTROLS.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", text))).split())


def unprefixed(name: str) -> str:
    """A quantity's name without its part's: ``M_max`` for ``II.M_max``."""
    return name.rpartition(".")[2]


def header_key(text: str) -> str:
    return re.sub(r"[\W_]+", "", APOSTROPHES.sub("", text.casefold()))


@lru_cache(maxsize=4096)
def person_key(text: str) -> str:
    """Equal for an email in any case, and for a name in either order with any apostrophe."""
    plain = APOSTROPHES.sub("", text.casefold()).replace("i", "і")
    return " ".join(sorted(plain.replace(",", " ").split()))


def name_words(text: str) -> frozenset[str]:
    """For finding a name inside a file's name, where underscores, hyphens and full stops separate its words."""
    return frozenset(re.findall(r"[^\W_]+", person_key(text)))


@lru_cache(maxsize=4096)
def quantity_key(text: str) -> str:
    """Equal for ``R_Ay``, ``RAy``, ``R_{Ay}`` and the same in Cyrillic look-alikes. Case and primes are kept."""
    spelled = unicodedata.normalize("NFKC", APOSTROPHES.sub("'", text)).translate(_GREEK_SPELLED)
    bare = re.sub(r"[\s_.,{}$\\]", "", spelled)
    if not bare.isascii():
        for pattern, latin in _GREEK_IN_CYRILLIC:
            bare = re.sub(pattern, latin, bare)
    return bare.translate(_CYRILLIC_LOOKALIKES)
