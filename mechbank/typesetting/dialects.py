"""Boxes printed for each destination. Whatever came from a user is escaped here."""

from __future__ import annotations

import re
from functools import lru_cache
from html import escape
from itertools import pairwise
from typing import Literal, NamedTuple

from mechbank.inputs.units import FROM_SUPERSCRIPT, TO_SUPERSCRIPT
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
    Word,
)
from mechbank.typesetting.forms import Filled
from mechbank.typesetting.tex_names import LETTERS, SPACED_SIGNS, TIGHT_SIGNS

_RADICALS = {2: "√", 3: "∛", 4: "∜"}
# Reversed, so that of several commands for one sign the first is taken.
_TEX = {sign: f"\\{name} " for name, sign in reversed((LETTERS | SPACED_SIGNS | TIGHT_SIGNS).items())} | {
    "π": r"\pi ", "Σ": r"\Sigma ", "φ": r"\varphi ", "ε": r"\varepsilon ", "′": "'", MINUS: "-", "·": r"\cdot ",
    "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "≈": r"\approx ", "<": r"\lt ", ">": r"\gt ", "°": r"^\circ ", " ": r"\,",
    "%": r"\%", "→": r"\to ", "|": "|", "[": "[", "]": "]", "{": r"\lbrace ", "}": r"\rbrace ",
    "(": "( ", ")": " )",  # unpadded, Moodle would make an emoticon of (y)
}  # fmt: skip
_TYPST = {MINUS: "-", "·": "dot", " ": "thin", "°": "degree", "′": "prime", "<": "lt", ">": "gt"}
_BAR = Sign("|", spaced=False)
_TYPST_MARKUP = ",;/()[]{}|!?:.*"


class _Accent(NamedTuple):
    combining: str
    mathml: str
    typst: str
    tex: str
    wide_tex: str


_ACCENTS = {
    "vec": _Accent("\u20d7", "→", "arrow", "vec", "overrightarrow"),
    "bar": _Accent("\u0305", "‾", "overline", "bar", "overline"),
    "dot": _Accent("\u0307", "˙", "dot", "dot", "dot"),
    "ddot": _Accent("\u0308", "¨", "dot.double", "ddot", "ddot"),
    "hat": _Accent("\u0302", "^", "hat", "hat", "widehat"),
    "tilde": _Accent("\u0303", "~", "tilde", "tilde", "widetilde"),
}


class Run(NamedTuple):
    """A piece of one-line mathematics in one style."""

    text: str
    italic: bool = False
    level: Literal["", "sub", "sup"] = ""


def runs(box: Box) -> list[Run]:
    """On one line, with slashes for fractions: for figures, plain text and HTML without a maths engine."""
    match box:
        case Filled(form):
            return [run._replace(text=box.text(run.text)) for run in runs(form.box)]
        case Symbol(letters, subscript):
            pieces = [Run(piece, piece.isalpha() and piece not in "ΣΔ") for piece in re.findall(r"[ΣΔ]|.", letters)]
            return [*pieces, Run(subscript, level="sub")] if subscript else pieces
        case Digits(text) | Word(text) | Sign(text, False):
            return [Run(text.replace(" ", "\u00a0"))]
        case Sign(text):
            return [Run(f" {text} ")]
        case Row(items):
            return [run for index in range(len(items)) for run in runs(_set_apart(items, index))]
        case Over(upper, lower):
            is_sum = isinstance(upper, Row) and any(isinstance(i, Sign) and i.spaced for i in upper.items)
            return [*runs(Fenced(upper) if is_sum else upper), Run("/"), *runs(_grouped(lower))]
        case Raised(base, exponent):
            return [*runs(base), Run(plain(exponent), level="sup")]
        case Lowered(base, index):
            text = plain(index)
            return [*runs(base), Run(text if text.replace(",", "").isalnum() else f"({text})", level="sub")]
        case Accented(base, accent):
            mark = _ACCENTS[accent].combining
            return [run if run.level else run._replace(text=run.text + mark) for run in runs(base)]
        case Root(radicand, degree):
            radical = _RADICALS.get(degree) or f"{degree}√".translate(TO_SUPERSCRIPT)
            return [Run(radical), *runs(_grouped(radicand))]
        case Fenced(inner, fences):
            return [Run(fences[0].strip()), *runs(inner), Run(fences[1].strip())]
    raise TypeError(box)


def _set_apart(items: tuple[Box, ...], index: int) -> Box:
    """TeX has no sign between factors, and on one line ½ql must not become 1/2ql, nor √2·a become √2a."""
    item = items[index]
    if not isinstance(item, Over | Root):
        return item
    after = next((box for box in items[index + 1 :] if box != SPACE), None)
    if after is not None and (not isinstance(after, Sign) or after.text in "([|"):
        return Fenced(item)
    before = items[index - 1] if index else SPACE
    if isinstance(item, Over) and (not isinstance(before, Sign) or before.text == "/"):
        return Fenced(item)
    return item


def _grouped(box: Box) -> Box:
    return Fenced(box) if isinstance(box, Row | Over) else box


def plain(box: Box) -> str:
    def text(run: Run) -> str:
        if run.level == "sup":
            whole = run.text.replace(MINUS, "-")
            return whole.translate(TO_SUPERSCRIPT) if re.fullmatch(r"-?\d+", whole) else f"^({run.text})"
        return f"_{run.text}" if run.level else run.text.replace("\u00a0", " ")

    pieces, after_index = [], False
    for run in runs(box):
        if after_index and not run.level and run.text[:1].isalnum():
            pieces.append(" ")  # or the next factor would pass for more of the index
        pieces.append(text(run))
        after_index = run.level == "sub"
    return "".join(pieces)


def html(box: Box) -> str:
    if isinstance(box, Filled):
        return box.printed(html)
    tagged = ((run.level or ("i" if run.italic else ""), escape(run.text)) for run in runs(box))
    return "".join(f"<{tag}>{text}</{tag}>" if tag else text for tag, text in tagged).replace("</i><i>", "")


def is_flat(box: Box) -> bool:
    """Whether it reads well on one line."""
    match box:
        case Filled(form):
            return is_flat(form.box)
        case Row(items):
            return all(map(is_flat, items))
        case Fenced(inner) | Raised(inner) | Lowered(inner):
            return is_flat(inner)
        case Over(upper, lower):
            return isinstance(upper, Symbol | Digits) and isinstance(lower, Symbol | Digits)
    return not isinstance(box, Root | Accented)


def tex(box: Box) -> str:
    """Braces are padded, so that Moodle takes none of them for a wildcard."""
    # Nine boxes in ten are of these kinds, and a `match` takes several times as long to tell them.
    if type(box) is Sign:
        return _TEX.get(box.text, box.text)
    if type(box) is Symbol:
        return _tex_symbol(box.letters, box.subscript)
    if type(box) is Digits:
        return tex_digits(box.text)
    if type(box) is Row:
        return "".join(map(tex, box.items))
    match box:
        case Filled():
            return box.printed(tex, tex_digits)
        case Upright(text):
            return _tex_words(text)
        case Word(text):
            return _tex_unit(text)
        case Over(upper, lower):
            return f"\\dfrac{{ {tex(upper)} }}{{ {tex(lower)} }}"
        case Raised(base, exponent):
            return f"{tex(base)}^{{ {tex(exponent).replace('dfrac', 'frac')} }}"
        case Lowered(base, index):
            return f"{{ {tex(base)} }}_{{ {tex(index).replace('dfrac', 'frac')} }}"
        case Accented(base, accent):
            command = _ACCENTS[accent].wide_tex if isinstance(base, Row) else _ACCENTS[accent].tex
            return f"\\{command}{{ {tex(base)} }}"
        case Root(radicand, degree):
            return f"\\sqrt{f'[{degree}]' if degree > 2 else ''}{{ {tex(radicand)} }}"
        case Fenced(inner, fences):
            left, right = ({" ": ".", "{": r"\lbrace ", "}": r"\rbrace "}.get(fence, fence) for fence in fences)
            return f"\\left{left}{tex(inner)}\\right{right}"
    raise TypeError(box)


def tex_digits(text: str) -> str:
    return text.replace(",", "{,}")


@lru_cache(maxsize=4096)
def _tex_symbol(letters: str, subscript: str) -> str:
    return _tex_letters(letters) + (f"_{{\\mathrm{{ {_tex_letters(subscript)} }}}}" if subscript else " ")


@lru_cache(maxsize=4096)
def _tex_unit(text: str) -> str:
    """Words, in which raised digits are a power."""
    return "".join(
        f"^{{ {piece.translate(FROM_SUPERSCRIPT)} }}" if index % 2 else _tex_text(piece)
        for index, piece in enumerate(re.split("([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)", text))
    )


def _tex_letters(text: str) -> str:
    pieces = re.findall(r"[а-яіїєґА-ЯІЇЄҐ]+|.", text)
    return "".join(_TEX.get(p) or (p if re.fullmatch(r"[A-Za-z0-9,\[\]]", p) else _tex_text(p)) for p in pieces)


def _tex_words(text: str) -> str:
    """Nothing that Moodle reads after a brace, such as {F}, {=…} or {1:…}, can come of a user's words."""
    pieces = []
    for piece in re.findall(r"[A-Za-z0-9]+|[а-яіїєґА-ЯІЇЄҐ]+|.", text):
        if piece.isascii() and piece.isalnum():
            pieces.append(f"\\mathrm{{ {piece} }}")
        elif piece == " ":
            pieces.append(r"\;")
        elif piece in "=:":
            pieces.append(f"{{ {piece} }}")
        else:
            pieces.append(_TEX.get(piece) or _tex_text(piece))
    return "".join(pieces) or "{ }"


@lru_cache(maxsize=4096)
def _tex_text(text: str) -> str:
    safe = re.sub(r"[\\{}$<>&#]", "", text)
    return f"\\text{{{safe}}}" if safe else ""


def typst(box: Box) -> str:
    """For Typst's maths mode, with ``word`` and ``digits`` defined as in page.typ."""
    match box:
        case Filled():
            return box.printed(typst, _typst_digits)
        case Symbol():
            return _typst_symbol(box)
        case Digits(text):
            return _typst_digits(text)
        case Word(text):
            return f"word({_quoted(text)})"
        case Sign(text):
            return _TYPST.get(text) or (f"\\{text}" if text in _TYPST_MARKUP else text)
        case Row(items):
            return _typst_row(items)
        case Over(upper, lower):
            return f"display(frac({typst(upper)}, {typst(lower)}))"
        case Raised(base, exponent):
            return f"attach({typst(base)}, tr: {typst(exponent).replace('display(', 'script(')})"
        case Lowered(base, index):
            return f"attach({typst(base)}, br: {typst(index).replace('display(', 'script(')})"
        case Accented(base, accent):
            return f"{_ACCENTS[accent].typst}({typst(base)})"
        case Root(radicand, degree):
            return f"root({degree}, {typst(radicand)})" if degree > 2 else f"sqrt({typst(radicand)})"
        case Fenced(inner, "()"):
            return f"({typst(inner)})"
        case Fenced(inner, "||"):
            return f"abs({typst(inner)})"
        case Fenced(inner, fences):
            left, right = (f"\\{fence}" if fence.strip() else "" for fence in fences)
            return f"lr({left} {typst(inner)} {right})"
    raise TypeError(box)


def _typst_row(items: tuple[Box, ...]) -> str:
    """Typst prints a space that stands beside words or a bar, so there an empty comment separates the items."""
    if not items:
        return '""'
    pieces = [typst(items[0])]
    for before, item in pairwise(items):
        is_close = isinstance(before, Upright) or isinstance(item, Upright) or _BAR in (before, item)
        pieces += ["/**/" if is_close else " ", typst(item)]
    return "".join(pieces)


def _typst_digits(text: str) -> str:
    return f'digits("{text}")' if "," in text else text


@lru_cache(maxsize=2048)
def _typst_symbol(box: Symbol) -> str:
    def letter(char: str) -> str:
        if re.fullmatch("[A-Za-z0-9Α-ω]", char):
            return char
        return _TYPST.get(char) or (f"\\{char}" if char in "[]" else f"word({_quoted(char)})")

    letters = " ".join(map(letter, box.letters)) or '""'
    return f"attach({letters}, br: word({_quoted(box.subscript)}))" if box.subscript else letters


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def mathml(box: Box) -> str:
    """The content of a ``<math>`` element."""
    match box:
        case Filled():
            return box.printed(mathml)
        case Symbol(letters, subscript):
            base = "".join(f"<mi>{escape(char)}</mi>" for char in letters)
            return f"<msub><mrow>{base}</mrow><mtext>{escape(subscript)}</mtext></msub>" if subscript else base
        case Digits(text):
            return f"<mn>{text}</mn>"
        case Word(text):
            kept = re.sub("^ | $", "\u00a0", text)  # MathML drops spaces at the ends
            return f"<mtext>{escape(kept)}</mtext>"
        case Sign(" "):
            return '<mspace width="0.2em"></mspace>'
        case Sign(text, spaced):
            tight = "" if spaced else ' lspace="0" rspace="0"'
            tight += ' stretchy="false"' if text in "()[]{}|" else ""
            return f"<mo{tight}>{escape(text)}</mo>"
        case Row(items):
            return "".join(map(mathml, items))
        case Over(upper, lower):
            return f"<mfrac><mrow>{mathml(upper)}</mrow><mrow>{mathml(lower)}</mrow></mfrac>"
        case Raised(base, exponent):
            return f"<msup><mrow>{mathml(base)}</mrow><mrow>{mathml(exponent)}</mrow></msup>"
        case Lowered(base, index):
            return f"<msub><mrow>{mathml(base)}</mrow><mrow>{mathml(index)}</mrow></msub>"
        case Accented(base, accent):
            return f'<mover><mrow>{mathml(base)}</mrow><mo accent="false">{_ACCENTS[accent].mathml}</mo></mover>'
        case Root(radicand, 2):
            return f"<msqrt>{mathml(radicand)}</msqrt>"
        case Root(radicand, degree):
            return f"<mroot><mrow>{mathml(radicand)}</mrow><mn>{degree}</mn></mroot>"
        case Fenced(inner, fences):
            return f"<mrow><mo>{fences[0]}</mo>{mathml(inner)}<mo>{fences[1]}</mo></mrow>"
    raise TypeError(box)
