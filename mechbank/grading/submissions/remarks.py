"""What a line of words among the answers may mean for those under it: another part, another person, another unit."""

from __future__ import annotations

import re

from mechbank.grading.submissions.authors import COMMON_WORD, WORD
from mechbank.grading.submissions.codes import PART_OPENING, Codes
from mechbank.grading.submissions.spellings import unit_for
from mechbank.inputs.names import header_key
from mechbank.inputs.spellings import is_first_name, is_patronymic, is_typical_surname
from mechbank.inputs.units import is_unit

LONGEST_HEADING_WORDS = 6
_WORKING_WORD = re.compile(
    r"(?i)отже|звідси|звідки|тоді|тому|тобто|таким|чином|маємо|отрим|одерж|знаход|знайд|знайти|обчисл|склад|запи[сш]"
    r"|розгля|підстав|прийм|прийн|обира|вибира|округл|буду[єйв]|викон|виправ|аналогіч|остаточ|умов|дано|рішенн|вірно"
    r"|правильн|знак|мінус|напрям|сум[аиу]|проекц|проєкц|момент|сил[аиуою]|реакці|опор[аиуі]?$|вісь|ос[іе]й?$|відносно"
    r"|навантаж|міцн|жорстк|розмір|одиниц|значенн|формул|зліва|справа|лів[аоі]|прав[аоі]"
    r"|напруж|площ|діаметр|довжин|переріз|деформ|зусилл"
    r"|hence|thus|then|therefore|find|take|from|sum|moment|force|reaction|equilibri|consider|substitut|unit|value"
)
_ALSO_PLAIN_WORDS = frozenset(("макс", "max", "марк", "mark", "лев"))
_FROM = frozenset(("від", "от", "для", "за", "у", "from", "for", "by"))
_CASE_ENDINGS = (
    ("і", "я"),
    ("і", "а"),
    ("и", "а"),
    ("ї", "я"),
    ("ю", "я"),
    ("у", "а"),
    ("а", ""),
    ("а", "о"),
    ("я", "й"),
)
_ALSO_PLAIN_CASES = frozenset(("кола", "марки", "марку", "віри"))

_STATED_UNIT = re.compile(
    r"(?:\b(?:[вуВУ]|[Ii]n)\s+|[,:(\[—–]\s*|\s-\s)([^\s,;:()\[\]]+?)\.?(?=\s*(?:$|[,;:)\]])|\s+(?:і|та|а|and)\s)"
)
_DRAWING = re.compile(r"(?i)\bрис|кресленн|\bна (?:схем|епюр)|figure|drawing|diagram")


def _unknown_words(text: str, codes: Codes) -> tuple[list[str], list[str]]:
    """The longer words of a line, and those of them that are not the usual words of a solution."""
    words = [word for word in WORD.findall(text.casefold()) if len(word) > 2 and not codes.is_quantity(word)]
    usual = (COMMON_WORD, _WORKING_WORD, PART_OPENING)
    unknown = [word for word in words if not any(kind.match(word) for kind in usual)]
    return words, [word for word in unknown if word[:4] not in codes.subject_stems and not is_unit(word)]


def is_unknown_heading(text: str, codes: Codes) -> bool:
    """Whether it is short, and has none of the usual words of a solution."""
    words, unknown = _unknown_words(text, codes)
    return bool(words) and words == unknown and len(text.split()) <= LONGEST_HEADING_WORDS


def speaks_of_unknown_part(text: str, codes: Codes) -> bool:
    """``Двохопорна балка``, but not ``Розрахункова схема``."""
    if not PART_OPENING.search(text) or len(text.split()) > LONGEST_HEADING_WORDS:
        return False
    return bool(_unknown_words(text, codes)[1])


def name_words_in(text: str, codes: Codes) -> list[str]:
    """The words of a remark that are someone's name, in small letters or declined: ``а це від жені``."""
    words = WORD.findall(text.casefold())
    if len(words) > 2 * LONGEST_HEADING_WORDS:
        return []
    found = []
    for before, word in zip(["", *words], words, strict=False):
        if len(word) < 3 or word in _ALSO_PLAIN_WORDS or word in _ALSO_PLAIN_CASES:
            continue
        forms = [word]
        if before in _FROM:
            forms += [word.removesuffix(ending) + plain for ending, plain in _CASE_ENDINGS if word.endswith(ending)]
        found += [form for form in forms if _is_name(form, codes)][:1]
    return found


def _is_name(word: str, codes: Codes) -> bool:
    if word[:4] in codes.subject_stems and not is_first_name(word):
        return False
    is_patronym = is_patronymic(word) and word.endswith(("ич", "івна", "ївна"))
    return is_first_name(word) or is_patronym or is_typical_surname(word) or header_key(word) in codes.name_words


def units_stated(text: str) -> list[str]:
    """``Задача 2 (усі розміри в см)``. The units of a drawing say nothing of the answers."""
    if _DRAWING.search(text):
        return []
    units = []
    for word in _STATED_UNIT.findall(text[:300]):
        if is_unit(unit := unit_for(word)):
            units.append(unit)
    return units
