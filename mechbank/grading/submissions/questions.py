"""The quantity that a worded question asks for: ``4. Балка I. Введіть реакцію опори A, R_Ay (кН)``."""

from __future__ import annotations

import re

from mechbank.grading.submissions.codes import PART_MENTION, TASK_NUMBER, AnswerCode, Codes
from mechbank.grading.submissions.spellings import folded, unit_for
from mechbank.inputs.names import unprefixed
from mechbank.inputs.units import is_unit

NUMBERING = re.compile(r"^[0-9]{1,3}(?:\.[0-9]{1,2})?[.)]\s+")
_LONGEST = 300
_REQUEST = re.compile(
    r"(?i)^(?:please |будь ласка,? )?(?:введіть|вкажіть|запишіть|знайдіть|визначте|обчисліть|чому дорівнює"
    r"|enter|type|find|give|calculate|determine|what is)\s+(?:the |your )?(?:value of |значення )?"
)
_BRACKETED = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]")
_LAST_PIECE = re.compile(r"(?:,\s*(?:(?:in|[ув])\s+)?|\s(?:in|[ув])\s+)([^\s,]+)$")
_NOT_THE_VALUE = re.compile(
    r"(?i)(?-i:Σ)|[∑+]|\b(?:сум[аиу]|sum|похибк|error|коментар|comment|бал[иі]?\b|points?\b(?! (?-i:[A-ZА-Я]))"
    r"|score|feedback|відгук|оцінк|ключ\b|key$|expected|правильн|еталон|фото|photo|формул|formula|перевірк|check|відношення|ratio)"
)
_CAUSED_BY = re.compile(r"(?i)\b(?:від|при|під дією|from|due to|caused by|under)\s+(?:[^\W\d_]+\s+){0,2}$")
_GIVES_VALUE = re.compile(r"[=≈:] ?[-−–]?[0-9][0-9.,]*(?: ?[^\s,]+)?$")
_GRID_ROW = re.compile(r"(?i).*(?:тест|самоперевір|питанн|test|question).*\[(?:[^\W\d]+ ?)?([№ ]*[0-9]{1,3}[.)]?)\]")
"""A survey's grid gives each of its rows a column: ``Відповіді на тест [1]``."""
_TOKEN = re.compile(r"[^\s,;:()\[\]?«»\"—–]+")


def asked_in(text: str, codes: Codes) -> AnswerCode | None:
    """None where the text asks for no quantity of the assignment, or could ask for several."""
    if _GIVES_VALUE.search(text[-_LONGEST:]):
        return None
    plain = codes.code(text)
    if plain and (not plain.unit or is_unit(plain.unit)):
        return plain
    if len(text) > _LONGEST:
        return None
    if (row := _GRID_ROW.fullmatch(text)) and not _NOT_THE_VALUE.search(text.casefold().replace("правильн", "")):
        return codes.question(row[1])
    rest = NUMBERING.sub("", text).strip(" *:=?")
    tasks = {codes.heading(found[0]) or "" for found in TASK_NUMBER.finditer(rest)}
    parts = {codes.part_named(found[0]) or found[0] for found in PART_MENTION.finditer(rest)}
    rest = PART_MENTION.sub(" ", TASK_NUMBER.sub(" ", rest))
    rest, unit = _without_unit(rest, codes)
    words = []
    # A task or a part may also open the question by its name: "bar: …", "II. …".
    for index, piece in enumerate(pieces := re.split(r"[.:]\s+|\s[-—–]\s", rest)):
        if index < len(pieces) - 1 and (task := codes.task_named(piece)):
            tasks.add(task)
        elif index < len(pieces) - 1 and (part := codes.part_named(piece)):
            parts.add(part)
        else:
            words.append(piece)
    quantity = _quantity(_REQUEST.sub("", ", ".join(words).strip(" .,:-—–")), codes)
    if not quantity or len(tasks) > 1 or len(parts) > 1:
        return None
    return AnswerCode(min(tasks, default=""), quantity, unit, min(parts, default=""))


def _without_unit(text: str, codes: Codes) -> tuple[str, str]:
    text = re.sub(r"\(\W*\)", "", text).strip(" .,:*")
    ending = _LAST_PIECE.search(text)
    found = [*_BRACKETED.finditer(text), *([ending] if ending else [])]
    for piece in reversed(found):
        unit = re.sub(r"^\W*(?:in|[ув])\s+", "", piece[1] or piece[piece.lastindex or 1]).strip(" ,")
        unit = unit_for(unit)
        rest = text[: piece.start()] + text[piece.end() :]
        # In "Прийнята висота, h" the last word is the code, and not an hour.
        if is_unit(unit) and (not codes.is_quantity(unit) or _names(rest, codes) or not unit.isascii()):
            return rest, unit
    # An unknown word straight after the code is kept as its unit, so that the answers are listed and not misread.
    for piece in found[-1:]:
        word, before = piece[piece.lastindex or 1], text[: piece.start()].split()
        if before and codes.is_quantity(before[-1]) and " " not in word and not codes.is_quantity(word):
            return text[: piece.start()], word
    return text, ""


def _quantity(text: str, codes: Codes) -> str | None:
    text = text.strip(" .,")
    if codes.is_quantity(text) or codes.is_label(text):
        return text
    # A form's own wording: the label, which may mention other quantities, and then the symbol.
    label, _, symbol = text.rpartition(",")
    if codes.is_label(label) and codes.is_quantity(symbol):
        return symbol.strip()
    names = _names(text, codes)
    if not names:
        bare = _BRACKETED.sub("", text)
        return bare.strip() if codes.is_label(bare) else None
    if _NOT_THE_VALUE.search(text) or len({folded(unprefixed(name)) for name in names}) > 1:
        return None
    full = {name for name in names if "." in name}
    return None if len(full) > 1 else min(full or names)


def _names(text: str, codes: Codes) -> list[str]:
    names = []
    for token in _TOKEN.finditer(text):
        name, before, after = token[0].strip(".$"), text[: token.start()], text[token.end() :]
        if not codes.is_quantity(name) or _CAUSED_BY.search(before):
            continue
        if re.search(r"[*/·×=]\s*$", before) or re.match(r"\s*[*/·×=]\s*\w", after):
            continue
        # A lone letter may be a support's name or a preposition, so it counts only where it is set apart.
        is_apart = re.search(r"(?:^|[,(:]\s*)$", before) and re.match(r"\s*(?:$|[,()—–:])", after)
        is_last = name.isascii() and name.islower() and not after.strip()
        if is_apart or is_last or re.search(r"[_.0-9α-ωΔ]|.[A-Z]|^[A-Z][A-Za-z]{1,3}$", name):
            names.append(name)
    return names
