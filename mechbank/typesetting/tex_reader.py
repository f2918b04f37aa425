"""Common TeX as boxes. Only known signs get through, so a user's formula never reaches a page as markup."""

from __future__ import annotations

import re
from typing import NoReturn

from mechbank.inputs.errors import MechbankError, close_match
from mechbank.inputs.units import FROM_SUPERSCRIPT
from mechbank.language import Language, with_decimal_sign
from mechbank.language.teacher import tr
from mechbank.typesetting import tex_names as names
from mechbank.typesetting.boxes import (
    MINUS,
    SPACE,
    Accented,
    Box,
    Digits,
    Fenced,
    Lowered,
    Over,
    Raised,
    Root,
    Row,
    Sign,
    Symbol,
    Upright,
    row,
)

MAX_LENGTH = 2000
MAX_NESTING = 20

_NOTHING = Upright("")
_DEGREE, _PRIME = Sign("°", spaced=False), Sign("′", spaced=False)
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_NUMBER = re.compile(r"[0-9]+(?:(?:\.|,|\{,\})[0-9]+)?")
_RAISED_DIGITS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")
_CYRILLIC_WORD = re.compile("[а-яіїєґА-ЯІЇЄҐ]+")
_BEFORE_UNIT = re.compile(r"(?i)(?:[0-9](?:\\[,; ]|[~ ])*|[а-яіїєґ] ?(?:/|·|\\cdot) ?)$")
# TeX would take only the first character of these, which nobody who writes 10^-3 or F_кр means.
_UNBRACED_SCRIPT = re.compile(rf"-?[0-9]+|max|min|{_CYRILLIC_WORD.pattern}")
_UNBRACED_NUMBER = re.compile(
    r"\\[dt]?frac ?(?:[0-9]{2}[0-9{]|[0-9]{1,2}[.,][0-9])|\\(?:sqrt|[dt]?frac ?\{[^{}]*\}) ?[0-9][.,]?[0-9]"
)
_RESPELLED = {"-": MINUS, "–": MINUS, "'": "′", "’": "′", "⋅": "·", "∙": "·", "º": "°", "µ": "μ", "⌀": "∅"}
_SPACED = frozenset({"+", MINUS, "=", *names.SPACED_SIGNS.values()})
_TIGHT = frozenset({*"()[]|/!?:.,;", *names.TIGHT_SIGNS.values()})
_MAY_BE_UNARY = ("+", MINUS, "±", "∓")
_FENCES = {"(": "(", ")": ")", "[": "[", "]": "]", "|": "|", r"\{": "{", r"\}": "}", ".": " "}
_FENCES |= dict.fromkeys((r"\vert", r"\lvert", r"\rvert"), "|")


def read_tex(source: str, lang: Language) -> Box:
    if len(source) > MAX_LENGTH:
        raise MechbankError(tr("it is longer than {limit} characters", limit=MAX_LENGTH))
    if found := _UNBRACED_NUMBER.search(source):
        raise MechbankError(
            tr("in {text} TeX would take one digit at a time; put braces around each number", text=found[0])
        )
    return _Reader(source, lang).sequence(until="")


def _fail(cause: str) -> NoReturn:
    raise MechbankError(cause)


class _Reader:
    def __init__(self, source: str, lang: Language) -> None:
        self.source = re.sub(r"[ \n\xa0\u2009\u202f]+", " ", source)
        self.lang = lang
        self.position = 0
        self.depth = 0
        self.upright = False

    def peek(self) -> str:
        """The next token after any spaces, or nothing at the end."""
        if self.source.startswith(" ", self.position):
            self.position += 1
        found = _TOKEN.match(self.source, self.position)
        return found[0] if found else ""

    def take(self) -> str:
        token = self.peek()
        self.position += len(token)
        return token

    def take_match(self, pattern: re.Pattern[str]) -> str:
        self.peek()
        found = pattern.match(self.source, self.position)
        if not found:
            return ""
        self.position = found.end()
        return found[0]

    def sequence(self, until: str) -> Box:
        """Everything up to the token `until`, which is taken too."""
        items: list[Box] = []
        while (token := self.peek()) != until:
            if not token:
                _fail(tr("a brace {{ is not closed") if until == "}" else tr(r"\left has no \right"))
            if token in ("_", "^", "'", "′") or _RAISED_DIGITS.match(token):
                items.append(self.with_scripts(items.pop() if items else _NOTHING))
            elif token[1:] in names.FUNCTIONS:
                items += self.function(items)
            else:
                items += self.beside(items, self.operand())
        self.take()
        return row(*items) if items else _NOTHING

    def beside(self, items: list[Box], box: Box) -> list[Box]:
        """The box as it stands after these items: a leading minus is tight, and a list's comma has a space after it."""
        if isinstance(box, Sign) and box.text in _MAY_BE_UNARY and _expects_operand(items):
            return [Sign(box.text, spaced=False)]
        if isinstance(box, Sign) and box.text in ",;" and not self.source[self.position :][:1].isdigit():
            return [box, SPACE]
        return [box]

    def function(self, items: list[Box]) -> list[Box]:
        before = [SPACE] if items and not isinstance(items[-1], Sign) else []
        name = self.with_scripts(Upright(self.take()[1:]))
        after = [] if self.peek() in ("(", r"\left", "}", "") else [SPACE]
        return [*before, name, *after]

    def operand(self) -> Box:
        if number := self.take_match(_NUMBER):
            digits = number.replace("{,}", ",")
            return Digits(with_decimal_sign(digits, self.lang))
        if word := self.take_match(_CYRILLIC_WORD):
            before = self.source[: self.position - len(word)]
            # One Cyrillic letter is a symbol, unless it is a unit: after a number, or after another unit.
            if len(word) == 1 and not self.upright and not _BEFORE_UNIT.search(before[-20:]):
                return Symbol(word)
            follows_space = re.search(r"(?:[0-9}]|[а-яіїєґ]) $", before[-2:], re.IGNORECASE)
            return Upright(f" {word}" if follows_space else word)
        return self.argument("")

    def argument(self, owner: str) -> Box:
        """One token, or a group in braces. `owner` is the command or sign before it, if any."""
        token = self.take()
        if token in ("", "}", "_", "^"):
            _fail(
                tr("a brace }} closes nothing") if not owner else tr("something is missing after {owner}", owner=owner)
            )
        self.depth += 1
        if self.depth > MAX_NESTING:
            _fail(tr("it is nested more than {limit} deep", limit=MAX_NESTING))
        if token == "{":
            box = self.sequence(until="}")
        elif token.startswith("\\"):
            box = self.command(token[1:])
        else:
            box = self.character(_RESPELLED.get(token, token))
        self.depth -= 1
        return box

    def character(self, char: str) -> Box:
        if char in "0123456789":
            return Digits(char)
        if char == "~":
            return SPACE
        if char in _SPACED or char in _TIGHT:
            return Sign(char, spaced=char in _SPACED)
        if not char.isalpha():
            _fail(tr("the character {char!r} cannot be used in a formula", char=char))
        return Upright(char) if self.upright else Symbol(char)

    def command(self, name: str) -> Box:
        if name in names.LETTERS:
            return Symbol(names.LETTERS[name])
        if sign := names.SPACED_SIGNS.get(name) or names.TIGHT_SIGNS.get(name):
            return self.character(sign)
        if name in names.SPACES:
            return row(*[SPACE] * names.SPACES[name])
        if name in names.FUNCTIONS:
            return Upright(name)
        if name in names.FRACTIONS:
            return Over(self.argument(f"\\{name}"), self.argument(f"\\{name}"))
        if name in names.ACCENTS:
            return Accented(self.argument(f"\\{name}"), names.ACCENTS[name])
        if name in names.TEXTS:
            return self.text(name)
        if name in names.UPRIGHT or name in names.ITALIC:
            return self.styled(name)
        if name in names.IGNORED:
            return Row(())
        if name == "sqrt":
            return self.root()
        if name == "left":
            opening, inner = self.fence(), self.sequence(until=r"\right")
            return Fenced(inner, opening + self.fence())
        if name == "right":
            _fail(tr("\\right has no \\left"))
        if likely := close_match(name, sorted(names.COMMANDS)):
            _fail(
                tr(
                    "\\{name} is not among the TeX commands that mechbank knows; is it \\{likely}?",
                    name=name,
                    likely=likely,
                )
            )
        _fail(tr("\\{name} is not among the TeX commands that mechbank knows", name=name))

    def styled(self, name: str) -> Box:
        before, self.upright = self.upright, name in names.UPRIGHT
        box = self.argument(f"\\{name}")
        self.upright = before
        return row(box, SPACE) if name == "operatorname" else box

    def text(self, name: str) -> Box:
        braced = self.take_match(re.compile(r"\{[^{}]*\}"))
        words = re.sub(r"\\[,;: ]|~", " ", braced[1:-1]).replace(r"\%", "%")
        if not braced or "\\" in words or not words.isprintable():
            _fail(tr("\\{name} takes plain words in braces", name=name))
        return Upright(words)

    def root(self) -> Box:
        degree = self.take_match(re.compile(r"\[ ?[2-9] ?\]")).strip("[ ]")
        if self.peek() == "[":
            _fail(tr("a root's degree is a digit from 2 to 9"))
        return Root(self.argument(r"\sqrt"), int(degree or 2))

    def fence(self) -> str:
        token = self.take()
        if token not in _FENCES:
            _fail(tr("\\left and \\right take one of ( ) [ ] \\{{ \\}} | and a full stop"))
        return _FENCES[token]

    def with_scripts(self, base: Box) -> Box:
        scripts: dict[str, Box] = {}
        primes = ""
        while True:
            if raised := self.take_match(_RAISED_DIGITS):
                mark, script = "^", read_tex(raised.translate(FROM_SUPERSCRIPT), self.lang)
            elif self.peek() in ("'", "′"):
                self.take()
                mark, script = "^", _PRIME
            elif self.peek() in ("_", "^"):
                mark = self.take()
                script = self.script(mark)
            elif self.peek() in (r"\limits", r"\nolimits"):
                self.take()
                continue
            else:
                return _scripted(base, primes, scripts.get("_"), scripts.get("^"))
            if script == _PRIME:
                primes += "′"
            elif scripts.setdefault(mark, script) is not script:
                _fail(tr("{mark} is used twice on one symbol; put braces around what belongs together", mark=mark))

    def script(self, mark: str) -> Box:
        if unbraced := self.take_match(_UNBRACED_SCRIPT):
            return read_tex(unbraced, self.lang)
        return self.argument(mark)


def _expects_operand(items: list[Box]) -> bool:
    last = next((item for item in reversed(items) if item != SPACE), None)
    return last is None or (isinstance(last, Sign) and (last.spaced or last.text in "([{,;·/"))


def _scripted(base: Box, primes: str, lower: Box | None, upper: Box | None) -> Box:
    if isinstance(base, Over | Raised):
        base = Fenced(base)
    if primes and isinstance(base, Symbol) and not base.subscript:
        base = Symbol(base.letters + primes)
    elif primes:
        base = row(base, *[_PRIME] * len(primes))
    if lower is not None:
        base = _with_index(base, lower)
    if upper == _DEGREE:
        return row(base, _DEGREE)
    return base if upper is None else Raised(base, upper)


def _with_index(base: Box, index: Box) -> Box:
    """A letter with a plain index is set as the symbols of givens are, so that the two look the same on a sheet."""
    pieces = [_index_text(item) for item in (index.items if isinstance(index, Row) else (index,)) if item != SPACE]
    if isinstance(base, Symbol) and not base.subscript and all(pieces):
        return Symbol(base.letters, "".join(pieces))
    return Lowered(base, index)


def _index_text(box: Box) -> str:
    match box:
        case Symbol(text, "") | Digits(text) | Upright(text) | Sign("," | "." as text):
            return text
    return ""
