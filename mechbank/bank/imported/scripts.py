"""Subscripts and superscripts, written without HTML."""

from __future__ import annotations

import re

_PLAIN = "0123456789+-−–()"
_RAISED = str.maketrans(_PLAIN, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾")
_LOWERED = str.maketrans(_PLAIN, "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₍₎")
_LAST_FORMULA = re.compile(r"\\\(((?:(?!\\\().)*)\\\)\Z")
_SYMBOL = "[A-Za-zΑ-ω]"


def with_script(before: str, script: str, *, is_raised: bool) -> str:
    """The text with a script added at its end: in Unicode's small digits where those will do, else as TeX."""
    inner = " ".join(script.split())
    if not inner:
        return before + script
    after = script[len(script.rstrip()) :]
    if is_raised and inner in ("o", "о", "°") and before[-1:].isdigit():
        return f"{before}°{after}"
    if set(inner) <= set(_PLAIN):
        return before + inner.translate(_RAISED if is_raised else _LOWERED) + after
    sign = "^" if is_raised else "_"
    start, base = _base(before, sign)
    return rf"{start}\({base}{sign}{{{_tex(inner)}}}\){after}"


def _base(text: str, sign: str) -> tuple[str, str]:
    """The text before whatever carries the script, and that as TeX."""
    if formula := _LAST_FORMULA.search(text):
        tex = formula[1]
        return text[: formula.start()], f"{{{tex}}}" if sign in tex else tex
    if not text[-1:].strip():
        return text, "{}"
    return text[:-1], _tex(text[-1])


def _tex(words: str) -> str:
    if re.fullmatch(_SYMBOL, words):
        return words
    pieces = re.split(r"\\\((.*?)\\\)", words)
    return "".join(piece if index % 2 else _upright(piece) for index, piece in enumerate(pieces))


def _upright(words: str) -> str:
    escaped = words.replace("%", r"\%")
    return rf"\text{{{escaped}}}" if words else ""
