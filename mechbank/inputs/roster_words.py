"""What the text in a class list looks like: a name, a group, a signature, a title."""

from __future__ import annotations

import re

from mechbank.inputs.spellings import is_first_name

_LETTERS = r"[^\W\d_]+(?:['’ʼ‘`´-][^\W\d_]+)*"
_NAME = re.compile(rf"{_LETTERS}(?:(?:,? |\. ?){_LETTERS}){{1,5}}\.?")
_PARTICLES = frozenset(("огли", "кизи", "оглы", "кызы", "van", "von", "der", "de", "da", "di", "la", "al", "bin"))
_PATRONYMIC = re.compile(r"(?i)\w{2}(?:ович|[еє]вич|[іїоеi]вна)\b|\bілліч\b")

_CODE = (
    r"(?:\d?[A-ZА-ЯІЇЄҐ]{1,6}[a-zа-яіїє]{0,3} ?[-–—] ?[a-zа-я]?\d{1,3}|[A-ZА-ЯІЇЄҐ]{2,5} ?\d{2,3}"
    r"|\d{1,3}[-– ]?[A-ZА-ЯІЇЄҐ]{2,5})(?:[a-zа-яіA-ZА-ЯІ]{1,3})?(?:[-/.]\w{1,3})?"
)
_GROUP_CODE = re.compile(rf"(?<![\w-]){_CODE}(?!\w)")
_GROUP_WORD = r"(?i:\b(?:групп?[аиіы]|group)\b|\bгр\.)"
_NAMED_GROUP = re.compile(rf"{_GROUP_WORD}[\s:№«\"]*((?=\S*\d)\w[\w/–-]*|[A-ZА-ЯІЇЄҐ]\b(?!\.))")
_NUMBERED_GROUP = re.compile(rf"(\d[\w-]*) {_GROUP_WORD}")
_OPENS_WITH_GROUP = re.compile(rf"{_GROUP_WORD}|{_CODE}(?!\w)")

_WORDS = {
    "total": (
        r"total|разом|[ув]сього|всего|итого|кількість|підсумок|середн(?:ій бал|є)|average|з них|(?:при|від)сутні[хй]?"
    ),
    "signature": (
        r"декан(?:а|ат|ату)?|заступник|заст|завідувач(?:ка)?|зав|директор(?:а|ка)?|(?:про)?ректор|начальник|голова"
        r"|куратор(?:ка)?|староста|викладач(?:ка|і)?|преподаватель|екзаменатор|методист(?:ка)?|секретар(?:ка)?"
        r"|диспетчер|фахівець|інспектор|керівник|гарант|доцент|доц|професор|проф|асистент|підпис|виконавець|відповідальн\w+"
        r"|склав|склала|уклав|уклала|перевірив|перевірила|підготува\w+|затверджую|затверджено|погоджено"
        r"|dean of|head of|teacher|lecturer|instructor|signature|signed|registrar"
    ),
    "title": (
        r"університет\w*|інститут\w*|академі[яї]|коледж\w*|міністерство|факультет\w*|кафедр[аи]|спеціальн[іо]ст\w+"
        r"|дисциплін[аи]|список|відомість|журнал|семестр\w*|курсу?|навчанн?я|навчальн\w+|підгрупа|бюджет\w*"
        r"|контракт\w*|заочн\w+|денна|потік|примітк[аи]|увага|дата|станом|наказ\w*|сторінка|резерв|вакан\w+"
        r"|(?:держ)?замовлення|за кошти|(?:фізичних|юридичних) осіб|бали|тем[аи] занят\w+"
        r"|university|faculty|department|semester|notes?|points possible|manual posting|subgroup"
    ),
}
_KINDS = {kind: re.compile(rf"(?i)\b(?:{words})\b") for kind, words in _WORDS.items()}
_ANY_KIND = re.compile(rf"(?i)\b(?:{'|'.join(_WORDS.values())})\b")

_GONE = (
    r"відрах|отчисл|академ\w*\W+відп|академвідп|академка|вибу(?:в|ла|ли)\b|переведен|забра\w+ документ"
    r"|expelled|withdrawn"
)
GONE = re.compile(rf"(?i)\b(?:{_GONE})")
"""A remark that a student has left the group."""
STAFF_ROLE = re.compile(r"(?i)організатор|викладач|асистент|organi[sz]er|(?:non-editing )?teacher|instructor|manager")
"""The whole of a cell, in a list that Teams or a course's site has made."""
_REMARK = re.compile(
    rf"(?:\s*[(,]\s*|\s+[-–—]\s*|\s+)(?:староста|профорг|заст\W|бюджет|контракт|заочн|{_GONE}).*"
    r"|\s*\*+$|\s*\((?i:[кбд]|контр?|бюдж?)\.?\)$"
)
_FOOTNOTE = re.compile(r"\*+ ?[-–—]? ?[^\W\d_A-ZА-ЯІЇЄҐ]")
_NOTHING = re.compile(r"(?i)[\W_0]*|б\W?н\.?|н\W[дa]\.?|n/a|none|null|#n/a|[хx]|[а-яіїєґ'’ .]{3,}")


def is_name(text: str) -> bool:
    """Whether it is shaped like a person's name: two words or more, all with capitals or all without."""
    text = re.sub(r" ?\([^()]*\)", "", text)
    if not _NAME.fullmatch(text):
        return False
    words = [word for word in text.split() if word not in _PARTICLES]
    return all(word[0].isupper() for word in words) or (text.islower() and len(words) <= 3)


def has_patronymic(text: str) -> bool:
    return bool(_PATRONYMIC.search(text))


def shows_person(text: str) -> bool:
    """Whether a cell that is not under a header for people seems to hold one all the same."""
    if wording_of(text):
        return False
    if re.search(r"\w@\w", text) or (has_patronymic(text) and " " in text):
        return True
    name = re.sub(r"^\d+[.)]? ?", "", text)
    return is_name(name) and not name.islower() and not name.isupper()


def wording_of(text: str) -> str:
    """``total``, ``signature`` or ``title``, for the words that a list has around its people."""
    if _ANY_KIND.search(text):
        return next(kind for kind, words in _KINDS.items() if words.search(text))
    if _FOOTNOTE.match(text):
        return "title"
    return "signature" if "___" in text or text in ("М.П.", "М. П.", "МП") else ""


def is_surname_after_all(name: str, is_numbered: bool) -> bool:
    """Староста and Голова are surnames too, where all that follows is given names."""
    if not is_name(name) or len(_ANY_KIND.findall(name)) != 1:
        return False
    given = re.findall(_LETTERS, _ANY_KIND.sub("", name))
    if all(len(word) == 1 for word in given):
        return is_numbered
    if len(given) == 1:
        return is_numbered or is_first_name(given[0])
    return len(given) == 2 and has_patronymic(given[1])


def without_remark(name: str) -> str:
    """``Зразок Ганна (староста)`` is Зразок Ганна."""
    remark = _REMARK.search(name)
    if remark and is_name(name[: remark.start()]):
        return name[: remark.start()]
    return name


def is_nothing(cell: str) -> bool:
    """What stands for a number or an email that someone does not have: a dash, ``б/н``, ``немає``."""
    return bool(_NOTHING.fullmatch(cell))


def group_in(text: str) -> str:
    """The one group that a heading names."""
    after_word = re.split(_GROUP_WORD, text, maxsplit=1)[-1]
    codes = set(_GROUP_CODE.findall(after_word) or _GROUP_CODE.findall(text))
    if len(codes) > 1:
        return ""
    if codes and (after_word != text or _GROUP_CODE.match(text)):
        return str(codes.pop())
    named = _NAMED_GROUP.search(text) or _NUMBERED_GROUP.search(text)
    return named[1] if named else ""


def opens_with_group(text: str) -> bool:
    return bool(_OPENS_WITH_GROUP.match(text))


def is_bare_group(text: str) -> bool:
    return bool(_GROUP_CODE.fullmatch(text))


def group_code_in(text: str) -> str:
    code = _GROUP_CODE.search(text)
    return code[0] if code else ""


def without_groups(text: str) -> str:
    return _GROUP_CODE.sub("", text)
