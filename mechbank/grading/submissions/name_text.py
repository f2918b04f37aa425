"""A typed name, or a file's name, cut into words, initials and groups."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass

from mechbank.inputs.names import APOSTROPHES
from mechbank.inputs.spellings import DIGRAPHS, is_first_name, sound_key

_LONGEST = 300
_LOST_APOSTROPHE = re.compile(r"(?<=[бпвмфрк])_(?=[яюєї])")
"""Google Drive writes Лук_яненко."""
_GROUP = re.compile(r"(?<![^\W_])([^\W\d_]{1,5})([-–_ ]?)([0-9]{1,3})(?![0-9])(?:[^\W\d_]{1,2}(?![^\W\d_]))?")
_NUMBER_FIRST_GROUP = re.compile(r"(?<![^\W_])([0-9]{2,3})[-–_ ]?([^\W\d_]{2,5})(?![^\W_])")
_SHAPES = str.maketrans("ABCEHIKMOPTXY", "АВСЕНІКМОРТХУ")
_ABOUT_WORK = """
    ддз ідз ргр ргз мкр тмм вар зад лаб практ
    домашня домашнє домашка завдання задача задание робота работа розрахункова розрахунково розрахунок графічна
    контрольна самостійна практична лабораторна лаба індивідуальне курсова модуль тема частина варіант номер звіт
    відповідь відповіді ответ ответы розв'язок розв'язання рішення решение результати бланк форма аркуш таблиця
    механіка технічна теоретична прикладна термех техмех теормех сопромат опір матеріалів деталі машин статика
    кінематика динаміка балка стержень стрижень вал ферма рама реакції опор згин кручення розтяг стиск епюри тест
    студент студентка група курс копія копия нова новий виправлено виправлена виправлення остаточна фінал готово
    скан фото сторінка документ файл від для по на та до виконав виконала
    rgr lab homework home work assignment task problem exercise answer answers solution solutions report result
    results final new fixed corrected copy version ver var variant part page scan photo img image doc document file
    sheet form submission student group mechanics beam bar shaft test quiz late by from for of and my the
    txt csv xlsx xls docx pdf zip yaml json jpg png
"""
_TWO_LETTERS = "дз др кр лр пр ср гр hw"
"""Any other two capitals are initials."""


def stem_key(word: str) -> str:
    """The same whatever the word's case ending."""
    key = sound_key(word)
    return key if len(key) <= 3 else key.rstrip("аеиоу")


WORK_WORDS = frozenset(map(stem_key, _ABOUT_WORK.split()))
_ABBREVIATIONS = frozenset(map(sound_key, _TWO_LETTERS.split()))


@dataclass(frozen=True)
class NameWord:
    text: str
    is_initial: bool = False
    is_about_work: bool = False


@dataclass(frozen=True)
class GroupName:
    letters: frozenset[str]
    """Their keys by sound and by shape: КН is typed both KN and KH."""
    number: str

    def is_same(self, other: GroupName) -> bool:
        return self.number == other.number and bool(self.letters & other.letters)


@dataclass(frozen=True)
class NameText:
    words: tuple[NameWord, ...]
    groups: tuple[GroupName, ...]


def groups_named(text: str) -> list[GroupName]:
    """In a roster's group column."""
    found = [_group(letters, number) for letters, _, number in _GROUP.findall(text)]
    return found + [_group(letters, number) for number, letters in _NUMBER_FIRST_GROUP.findall(text)]


def _group(letters: str, number: str) -> GroupName:
    spellings = {letters, letters.upper().translate(_SHAPES)}
    return GroupName(frozenset(map(sound_key, spellings)), number.lstrip("0"))


def name_text(text: str, group_letters: Collection[str], surnames: Collection[str], work: Collection[str]) -> NameText:
    """The collections hold keys: of the class's groups, its surnames, and the words that are about the work."""
    groups = []

    def take_group(letters: str, number: str, may_be_foreign: bool) -> bool:
        group = _group(letters, number)
        is_of_class = any(key in group_letters for key in group.letters)
        is_about_work = sound_key(letters) in _ABBREVIATIONS or (len(letters) > 2 and stem_key(letters) in work)
        is_word = is_about_work or sound_key(letters) in surnames or is_first_name(letters)
        is_foreign = may_be_foreign and letters[:2].isupper() and len(letters) > 1 and len(number) > 1 and not is_word
        if is_foreign or (is_of_class and (len(number) > 1 or not is_word)):
            groups.append(group)
            return True
        return False

    text = _LOST_APOSTROPHE.sub("", APOSTROPHES.sub("", text[:_LONGEST]))
    text = _GROUP.sub(lambda code: " " if take_group(code[1], code[3], code[2] not in ("_", " ")) else code[0], text)
    text = _NUMBER_FIRST_GROUP.sub(lambda code: " " if take_group(code[2], code[1], False) else code[0], text)
    words = []
    for run in re.finditer(r"([^\W\d_]+)(\.?[0-9])?", text):
        if run[2] and len(run[1]) == 1 and run[1] in "вВvVnNзЗ":  # в5, v2
            continue
        for piece in [run[1]] if sound_key(run[1]) in surnames else _split_at_capitals(run[1]):
            words += _words(piece, surnames, work, is_dotted=text[run.end(1) : run.end(1) + 1] == ".")
    return NameText(tuple(words), tuple(groups))


def _split_at_capitals(letters: str) -> list[str]:
    """``ІваненкоІван``"""
    pieces = [letters[0]]
    for letter in letters[1:]:
        if letter.isupper() and pieces[-1][-1].islower():
            pieces.append("")
        pieces[-1] += letter
    return pieces


def _words(piece: str, surnames: Collection[str], work: Collection[str], is_dotted: bool) -> list[NameWord]:
    if len(piece) == 1 or (piece.casefold() in DIGRAPHS and (is_dotted or piece.istitle())):
        return [NameWord(piece.title() if is_dotted else piece, is_initial=True)]
    if len(piece) == 2 and sound_key(piece) in _ABBREVIATIONS:
        return [NameWord(piece, is_about_work=True)]
    are_capitals = len(piece) == 2 and piece.isupper()
    if stem_key(piece) in work and not are_capitals and not is_first_name(piece):
        return [NameWord(piece, is_about_work=True)]
    if len(piece) == 2 and not piece.istitle() and sound_key(piece) not in surnames and not is_first_name(piece):
        return [NameWord(letter, is_initial=True) for letter in piece]
    return [NameWord(piece)]
