"""The lines that say whose answers follow: ``Виконав: ст. гр. МБ-21 Іваненко І.І.``, or a name by itself."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import IntEnum

from mechbank.grading.submissions.codes import PART_MENTION, TASK_NUMBER, Codes
from mechbank.inputs.names import EMAIL, header_key
from mechbank.inputs.people import Person, person_stated
from mechbank.inputs.spellings import is_typical_surname

AUTHOR = re.compile(
    r"(?i)\W*(?:роботу\s+)?(?:викона(?:в|ла|вець|виця)|підготува(?:в|ла)|розв.яза(?:в|ла)|зда(?:в|ла)|выполнила?"
    r"|автор(?:ка)?|студент(?:ка)?|здобувач(?:ка)?|курсант|слухач|author|student|(?:done|prepared|submitted|solved) by"
    r"|by(?=:)|п\.?\s?і\.?\s?[бп]\.?)(?:\s?[(/]\s?-?(?:ла|ка|а)\)?)?(?![^\W\d])"
)
TEACHER = re.compile(
    r"(?i)\b(?:перевіри(?:в|ла)|проверила?|прийня(?:в|ла)|викладач\w*|керівник\w*|доц(?:ент)?|проф(?:есор)?|асистент"
    r"|імені|ім(?=\.)|checked by|submitted to|teacher|instructor|lecturer|supervisor|professor|prof|dr)\b"
)
GROUP = r"(?-i:[A-ZА-ЯІЇЄҐ]{1,5}[a-zа-яії]{0,2}[-–][0-9]{1,4}(?:[-/.][0-9]{1,2})?[^\W\d_]{0,2})"
_FILLER = re.compile(
    rf"(?i)\b(?:(?:груп[аи]|гр\.|group)\s*:?\s*(?:{GROUP}|[0-9]+[-\s]?(?-i:[А-ЯІЇЄA-Z]{{2,4}}\b)|\S*[0-9][^\s,;]*)?|{GROUP}"
    r"|(?:варіант|вар\.|variant)\s*[:№]?\s*[0-9]+|[0-9IІV]+(?:-?го)?\s+курсу|ст\.|студент(?:ка|а|ки)?\b|student\b"
    r"|здобувач(?:ка)?\b(?: вищої освіти)?|відповіді\b|answers\b|of\b)|_{2,}"
)
_PIECES = re.compile(r"[·|;,:()<>]|\s[-—–]\s")
WORD = re.compile(r"[^\W\d_]+(?:['’ʼ`-][^\W\d_]+)*")
_PATRONYMIC = re.compile(r"(?i)\w+(?:[оеє]вич|[ії]вна|[ое]вна)|ілліч")
COMMON_WORD = re.compile(
    r"(?i)робот|завдан|задач|розв.яз|розрах|відпов|результат|виснов|перевір|домашн|контрольн|лаборатор|університ|академ"
    r"|інститут|факульт|кафедр|міністер|україн|механі|матеріал|вихідн|дан[іо]$|епюр|додат|схем|рис|табл|home|work$|task"
    r"|problem|solution|answer|result|final|check|given|data$|report|univers|depart|facult|mechanic|diagram|equation"
    r"|sheet|аркуш|лист$|form|point|section|support|точк|опор[аи]$|рівня|рівнов|визнач|побудов|підбір|умов|переріз|ділянк|вузол|the$|and$"
)
_MOST_WORDS = 4


class NameLikeness(IntEnum):
    """How surely some words are a person's name."""

    NONE = 0
    CAPITALS = 1
    """Two or three words in capitals, as any heading may be."""
    CAPITALISED = 2
    SURE = 3
    """With initials or a patronymic, or of the class."""


def likeness(text: str, codes: Codes) -> NameLikeness:
    if EMAIL.fullmatch(text):
        return NameLikeness.SURE
    words = WORD.findall(text) if len(text) < 80 else []
    if not 0 < len(words) <= _MOST_WORDS or WORD.sub("", text).strip(" .,"):
        return NameLikeness.NONE
    whole = [word for word in words if len(word) > 1]
    known = [word for word in whole if header_key(word) in codes.name_words]
    if not whole or any(word[0].islower() for word in whole if word not in known):
        return NameLikeness.NONE
    if codes.heading(text) or codes.parts_in(text):
        return NameLikeness.NONE
    if len(known) == len(whole):
        return NameLikeness.SURE
    others = [word.casefold() for word in whole if word not in known]
    if any(COMMON_WORD.match(word) for word in others) and not any(map(_PATRONYMIC.fullmatch, whole)):
        return NameLikeness.NONE
    has_initials = len(words) > len(whole) and re.search(r"\b[^\W\d_]\.", text)
    is_shaped = any(_PATRONYMIC.fullmatch(word) or is_typical_surname(word) for word in whole)
    if known or is_shaped or (has_initials and len(words) > 2) or codes.students(Person(name=text)):
        return NameLikeness.SURE
    if (len(whole) < 2 and not has_initials) or all(word[:4] in codes.subject_stems for word in others):
        return NameLikeness.NONE
    return NameLikeness.CAPITALS if text.isupper() else NameLikeness.CAPITALISED


def bare(text: str) -> str:
    """Without the group, the variant and the like, which stand around a name."""
    text = re.sub(r"^\W*[0-9]{1,3}[.)]\s*", "", _FILLER.sub(" ", text))
    return " ".join(text.split()).lstrip(" ,.;:-–—#*=()[]").rstrip(" ,;:-–—#*=()[]")


def as_person(text: str) -> Person:
    if email := EMAIL.search(text[:300]):
        return Person(email=email[0], name=bare(text.replace(email[0], "")).strip(" <>,()"))
    return Person(text) if text.isdigit() else Person(name=text)


def names_in(line: str, codes: Codes) -> tuple[list[str], NameLikeness, bool]:
    """The pieces of a line that are names, how sure the surest is, and whether the line has nothing else."""
    line = PART_MENTION.sub(",", TASK_NUMBER.sub(",", line))
    whole = bare(line)
    pieces = [whole] if likeness(whole, codes) else [piece for piece in map(bare, _PIECES.split(line)) if piece]
    rated = {piece: likeness(piece, codes) for piece in pieces}
    best = max(rated.values(), default=NameLikeness.NONE)
    names = [piece for piece in pieces if best and rated[piece] == best]
    return names, best, len(names) == len(pieces)


def mentioned(line: str, codes: Codes) -> set[int]:
    """The students whose names stand somewhere in a sentence."""
    words = [word if header_key(word) in codes.name_words or len(word) == 1 else "|" for word in WORD.findall(line)]
    runs = [run.strip() for run in " ".join(words).split("|") if " " in run.strip() and len(run.strip()) > 5]
    return {student for run in runs for student in codes.students(Person(name=run))}


def author_stated(cells: Sequence[str], codes: Codes) -> Person | None:
    """From a line that begins «Студент:» or «Виконав». Nobody, where the name is left for the next line."""
    stated, line = person_stated(cells), " ".join(cells)
    if stated and codes.students(stated):
        return stated
    if not (label := AUTHOR.match(line)):
        return stated
    rest = line[label.end() :]
    names, _, _ = names_in(rest, codes)
    if names:
        return as_person(", ".join(names))
    if not bare(rest):
        return Person()
    is_labelled = stated or len(cells) > 1 or rest.lstrip().startswith(":")
    return Person(bare(rest)) if is_labelled else None


def joined(first: Person, second: Person) -> Person:
    """A name and then an email are one person. Two names, or two emails, are two, and the second holds."""
    if _kinds(first) & _kinds(second) or (first.label and second.label):
        return second
    return Person(*(new or old for new, old in zip(second, first, strict=True)))


def _kinds(person: Person) -> set[str]:
    kinds = {kind for kind in ("email", "number", "name") if getattr(person, kind)}
    if "@" in person.label:
        kinds.add("email")
    elif person.label:
        kinds.add("number" if re.search("[0-9]", person.label) else "name")
    return kinds
