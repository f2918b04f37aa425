"""Options whose wording depends on where they stand."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from mechbank.bank.question import Option

_QUANTIFIERS = r"all|none|both|neither|any|[ву]с[іе]|всё|жод\w+|обидв[аі]|обе|оба|ні од\w+|ни од\w+|нічого|ничего"
_THE_OTHERS = (
    r"above|these|them|listed|mentioned|given|previous|preceding|foregoing|others?|answers?|options?|choices?"
    r"|statements?|correct|right|true|false|wrong|incorrect"
    r"|(?:вище|выше)?(?:з?азнач|перел[іи]ч|перерах|перечисл|навед|назван|[ву]казан|згадан|запропон|подан|привед|предлож)\w*"
    r"|вище|выше|попередн\w+|предыдущ\w+|відповід\w+|ответ\w*|варіант\w*|вариант\w*|тверджен\w+|утвержден\w+"
    r"|(?:не)?(?:правильн|вірн|верн)\w*|хибн\w+|них|цих|цього|этих|разом|підход\w+"
)
_FILLERS = r"of|the|is|are|not|there|here|two|three|four|з|із|зі|из|не|є|серед|среди|тут|дв[аі]|три|чотири|ці|це"
_WORD = rf"(?:{_THE_OTHERS}|{_FILLERS})"
_NOTHING = r"немає?|нет|no|відсутн\w+|отсутству\w+"
_SUMMING_UP = re.compile(
    rf"(?:{_WORD} )*(?:{_QUANTIFIERS}|{_NOTHING})(?: (?:{_WORD}|{_QUANTIFIERS}|{_NOTHING}))*"
    r"|(?:інш\w+|друго\w|св(?:ій|оя)) (?:відповідь|варіант|ответ|вариант)(?: відповіді)?|інше|(?:an)?other(?: answer)?"
)
_ABOUT_THE_ABOVE = re.compile(r"\b(?:all|none|both|neither|any) of the above\b|\b(?:[ву]с[іе]|жод\w+)\b.*\bвище\w*")

_OPTION_WORD = r"відповід\w+|варіант\w*|пункт\w*|ответ\w*|вариант\w*|answers?|options?|choices?"
_JOINING_WORD = (
    rf"{_OPTION_WORD}|(?:не)?(?:правильн|вірн|верн)\w*|і|й|та|и|або|чи|или|ні|лише|тільки|только|разом|обидв[аі]|є"
    r"|and|or|both|only|either|neither|nor|are|is|correct|true|right|but|not"
)
_LABEL = "[a-fабвгдесі1-6]"
_NAMED_OPTION = re.compile(rf"(?i:{_OPTION_WORD}) [(«\"“]?(?:[A-FАБВГДС]\b|[a-fа-д][)»\"”])")


def in_place(options: Sequence[Option], labels: str, explanation: str, *, is_shuffled: bool) -> tuple[Option, ...]:
    """The same options in the same order, with those pinned that shuffling would spoil."""
    texts = [option.text.uk for option in options]
    lists = [named for named in map(_options_named, texts) if named]
    is_named = any(_NAMED_OPTION.search(text) for text in (*texts, explanation))
    if is_named or (lists and _has_worded_option(options)):
        # Our letters on paper are not A, B, C, and the page has none, so each option shows the one that it had.
        shown = _labels_as_used(lists[0] if lists else [], labels)
        pairs = zip(options, shown, strict=False)
        return tuple(replace(option, is_pinned=True, label=label) for option, label in pairs)
    if lists or not is_shuffled:
        return tuple(replace(option, is_pinned=True) for option in options)
    return tuple(replace(option, is_pinned=sums_up(option.text.uk)) for option in options)


def sums_up(text: str) -> bool:
    """Whether an option is like "none of the above"."""
    words = _words(text)
    if _ABOUT_THE_ABOVE.search(" ".join(words)):
        return True
    # "No" alone is an ordinary answer.
    is_plain_no = len(words) == 1 and re.fullmatch(_NOTHING, words[0])
    return not is_plain_no and len(words) <= 10 and _SUMMING_UP.fullmatch(" ".join(words)) is not None


def _words(text: str) -> list[str]:
    return re.findall(r"\w+", text.casefold())


def _options_named(text: str) -> list[str]:
    """The labels in an option like "both A and B" or "відповіді 1 і 3", which says nothing else."""
    if not re.fullmatch(r"[\w\s,;.&()«»\"“”]+", text) or re.search(r"[0-9][.,][0-9]", text):
        return []
    words = re.findall(r"\w+", text)
    labels = [word for word in words if not re.fullmatch(_JOINING_WORD, word.casefold())]
    if not all(re.fullmatch(_LABEL, label.casefold()) for label in labels):
        return []
    has_option_word = any(re.fullmatch(_OPTION_WORD, word.casefold()) for word in words)
    is_list = len(labels) > 1 and (len(words) > len(labels) or re.search("[,;&]", text))
    is_one_kind = len({label.isdigit() for label in labels}) == 1  # "5 А" is a current
    return labels if is_one_kind and (is_list or has_option_word) else []


def _has_worded_option(options: Sequence[Option]) -> bool:
    """Among "A", "B" and "A and B" the letters are points of the drawing, or statements in the question."""
    for option in options:
        text = option.text.uk
        is_labels_only = all(re.fullmatch(rf"{_JOINING_WORD}|\w", word) for word in _words(text))
        if option.figure or not (is_labels_only or sums_up(text)):
            return True
    return False


def _labels_as_used(named: Sequence[str], usual: str) -> str:
    if not named:
        return usual
    letters = "".join(named)
    if letters.isdigit():
        return "123456"
    is_cyrillic = re.search("[бгд]", letters.casefold()) or (not usual.isascii() and not letters.isascii())
    alphabet = "абвгде" if is_cyrillic else "abcdef"
    return alphabet.upper() if letters.isupper() else alphabet
