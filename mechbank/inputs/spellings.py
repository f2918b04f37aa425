"""One key for the ways to spell a word of a name: in Ukrainian, in Russian, and in Latin letters."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

_CYRILLIC = re.compile("[а-яіїєґё]", re.IGNORECASE)
_BY_SHAPE = str.maketrans("aceiopxyABCEHIKMOPTXY", "асеіорхуАВСЕНІКМОРТХУ")
_SOUNDS = {
    "shch": "шч", "sch": "шч", "tch": "ч", "zh": "ж", "kh": "г", "gh": "г", "ch": "ч", "sh": "ш", "cz": "ч", "sz": "ш",
    "tz": "ц", "ph": "ф", "th": "тг", "ck": "цк", "x": "кс",
    **dict(zip("abcdefghijklmnopqrstuvwyz", "абцдефггииклмнопкрстуввиз", strict=True)),
}  # fmt: skip
_LATIN = re.compile("|".join(_SOUNDS))
# Latin spellings do not keep these letters apart: h is г or х, and y is и, й or the start of я.
_ALIKE = str.maketrans(
    {"і": "и", "ї": "и", "й": "и", "ы": "и", "є": "е", "э": "е", "ё": "е", "ґ": "г", "х": "г"}
    | {"я": "иа", "ю": "иу", "щ": "шч", "ь": "", "ъ": ""}
)
_PATRONYMIC = re.compile(r"(.{2,}?)(?:(ович|евич)|овна|евна|ивна)")
_SURNAME = re.compile(r"(?i)\w{2,}(?:енко|[чщ]ук|юк|enko|chuk)")
_VOWELS = "аеиоу"
_LATIN_INITIALS = {
    "а": "a", "б": "b", "в": "v w", "г": "h g", "ґ": "g", "д": "d", "е": "e", "є": "y ye e ie", "ж": "z zh", "з": "z",
    "и": "i y", "і": "i", "ї": "y yi i", "й": "y j", "к": "k", "л": "l", "м": "m", "н": "n", "о": "o", "п": "p",
    "р": "r", "с": "s", "т": "t", "у": "u", "ф": "f", "х": "k kh h", "ц": "t ts c", "ч": "c ch", "ш": "s sh",
    "щ": "s sh", "э": "e", "ю": "y yu iu j ju", "я": "y ya ia j ja",
}  # fmt: skip
DIGRAPHS = frozenset(own for spellings in _LATIN_INITIALS.values() for own in spellings.split() if len(own) == 2)
"""Initials of two Latin letters, as in ``Yu.``"""


def one_alphabet(word: str) -> str:
    """In small letters. A Latin letter inside a Cyrillic word is there for its shape."""
    if _CYRILLIC.search(word):
        return word.translate(_BY_SHAPE).casefold()
    bare = unicodedata.normalize("NFKD", word.casefold())
    return "".join(letter for letter in bare if not unicodedata.combining(letter))


@lru_cache(maxsize=65536)
def sound_key(word: str) -> str:
    """Equal for Київський, Kyivskyi, Kyivsky and Kiyivskiy."""
    text = _LATIN.sub(lambda letters: _SOUNDS[letters[0]], one_alphabet(word))
    text = re.sub(r"[\W_ʼ]", "", text.replace("ьо", "ио").translate(_ALIKE)).replace("тс", "ц")
    text = re.sub(r"(.)\1+", r"\1", text).replace("ие", "е")
    text = re.sub(r"(.)\1+", r"\1", text)
    return re.sub("(?<=[сцз]ка)иа$", "", text)  # the Russian -ская


@lru_cache(maxsize=65536)
def given_key(word: str) -> str:
    """For a first name or a patronymic, whose Russian form is another word: Олена and Елена."""
    key = sound_key(word)
    if key in _first_names():
        return _first_names()[key]
    if patronymic := _PATRONYMIC.fullmatch(key):
        father = patronymic[1].rstrip(_VOWELS)
        return _fathers().get(father, father) + ("ович" if patronymic[2] else "ивна")
    return key


def is_first_name(word: str) -> bool:
    """Whether it is among the usual ones."""
    return sound_key(word) in _first_names()


def is_patronymic(word: str) -> bool:
    key = sound_key(word)
    return bool(_PATRONYMIC.fullmatch(key)) or key in ("илич", "илинична", "лукич", "кузмич", "савич")


def is_typical_surname(word: str) -> bool:
    """Whether it ends as surnames do and other words do not."""
    return bool(_SURNAME.fullmatch(word))


def starts_with(word: str, initial: str) -> bool:
    """Either may be in Latin letters, and the word may itself be an initial."""
    word, initial = one_alphabet(word), one_alphabet(initial)
    if word.isascii() == initial.isascii():
        return word.startswith(initial) or {word[0], initial} in ({"і", "и"}, {"є", "е"}, {"е", "э"})
    if initial.isascii():
        return initial in _LATIN_INITIALS.get(word[0], "").split()
    spellings = _LATIN_INITIALS.get(initial, "").split()
    if len(word) <= 2:
        return word in spellings
    # A whole word shows which letter its Y or K stands for.
    whole = [own for own in spellings if len(own) == 2] if initial in "жчшщюяц" else spellings
    return word.startswith(tuple(whole))


@cache
def _first_names() -> dict[str, str]:
    """From the key of each form to that of the Ukrainian one."""
    names: dict[str, str] = {}
    for line in Path(__file__).with_name("first_names.txt").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            for forms in line.split():
                keys = [sound_key(form) for form in forms.split("/")]
                names |= dict.fromkeys(keys, keys[0])
    return names


@cache
def _fathers() -> dict[str, str]:
    return {form.rstrip(_VOWELS): usual.rstrip(_VOWELS) for form, usual in _first_names().items() if form != usual}
