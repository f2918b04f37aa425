"""Names that look the same but are typed in different alphabets."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable

from mechbank.language.teacher import tr

_CYRILLIC = str.maketrans("аеіорсухкАВЕІКМНОРСТУХ", "aeiopcyxkABEIKMHOPCTYX")
_GREEK = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοµ", "ABEZHIKMNOPTYXoμ")


def appearance(name: str) -> str:
    """Equal for names that a reader cannot tell apart."""
    return name.translate(_CYRILLIC).translate(_GREEK)


def lookalike_hint(typed: str, known: Iterable[str]) -> str:
    """Which letters part `typed` from a known name that looks the same; empty if there is no such name."""
    look = appearance(typed)
    twin = next((name for name in known if name != typed and appearance(name) == look), None)
    if twin is None:
        return ""
    own, other = next((own, other) for own, other in zip(typed, twin, strict=True) if own != other)
    return tr(
        "'{typed}' has a {alphabet} {letter} where '{twin}' has a {other_alphabet} one",
        typed=typed,
        alphabet=_alphabet(own),
        letter=own,
        twin=twin,
        other_alphabet=_alphabet(other),
    )


def _alphabet(letter: str) -> str:
    alphabet = unicodedata.name(letter).split()[0]
    names = {"LATIN": tr("Latin"), "CYRILLIC": tr("Cyrillic"), "GREEK": tr("Greek")}
    return names.get(alphabet, alphabet.capitalize())
