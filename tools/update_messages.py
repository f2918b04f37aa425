"""Bring the Ukrainian catalogues in line with the code: ``python -m tools.update_messages``.

There is a catalogue for each package. A new message is added with an empty translation, and an unused one is removed.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from mechbank.cli import commands
from mechbank.cli.wording import help_messages
from mechbank.inputs.fields import read_yaml
from mechbank.language.teacher import CATALOGUES

PACKAGE = Path(__file__).resolve().parent.parent / "mechbank"
MessageId = str | tuple[str, ...]
_FUNCTIONS = {"tr": None, "tr_later": None, "tr_count": (1, 2), "tr_count_later": (1, 2)}
_HEADER = b"""msgid ""
msgstr ""
"Language: uk\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && "
"(n%100<10 || n%100>=20) ? 1 : 2);\\n"

"""


def messages_in_code() -> Iterator[tuple[Path, MessageId]]:
    for path in sorted(PACKAGE.rglob("*")):
        if extract := _EXTRACTORS.get(path.suffix):
            for message in extract(path):
                yield path.relative_to(PACKAGE), message
    for message in help_messages(commands):
        yield Path("cli"), message


def _in_python(path: Path) -> Iterator[MessageId]:
    """Babel's own extractor misses a call inside an f-string."""
    source = path.read_text(encoding="utf-8")
    if "mechbank.language.teacher" not in source:
        return
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id in _FUNCTIONS:
            forms = call.args[: 2 if _FUNCTIONS[call.func.id] else 1]
            texts = tuple(str(form.value) for form in forms if isinstance(form, ast.Constant))
            if texts:
                yield texts[0] if len(texts) == 1 else texts


def _in_template(path: Path) -> Iterator[MessageId]:
    for _, message, _, _ in extract_from_file(
        "jinja2.ext:babel_extract", path, _FUNCTIONS, options={"silent": "false"}
    ):
        yield message


def _in_task(path: Path) -> Iterator[MessageId]:
    """Why a lab's readings are implausible. Stored assignments hold this text, so it cannot be translated in place."""
    if path.is_relative_to(PACKAGE / "variants") and "why:" in path.read_text(encoding="utf-8"):
        yield from _values_of("why", read_yaml(path).data)


def _values_of(key: str, data: object) -> Iterator[str]:
    if isinstance(data, dict):
        if isinstance(data.get(key), str):
            yield str(data[key])
        data = list(data.values())
    if isinstance(data, list):
        for child in data:
            yield from _values_of(key, child)


_EXTRACTORS = {".py": _in_python, ".html": _in_template, ".yaml": _in_task}


def translations() -> dict[MessageId, MessageId]:
    found: dict[MessageId, MessageId] = {}
    for path in sorted(CATALOGUES.glob("*.po")):
        with path.open("rb") as file:
            catalogue = read_po(file, locale="uk")
        for message in catalogue:
            if message.id and message.string and all(message.string):
                found[_hashable(message.id)] = _hashable(message.string)
    return found


def _hashable(forms: str | list[str] | tuple[str, ...]) -> MessageId:
    return forms if isinstance(forms, str) else tuple(forms)


def main() -> None:
    known = translations()
    catalogues: dict[str, Catalog] = {}
    seen: set[MessageId] = set()
    for path, message in messages_in_code():
        if message in seen:
            continue
        seen.add(message)
        empty = "" if isinstance(message, str) else ("", "", "")
        catalogue = catalogues.setdefault(path.parts[0].removesuffix(".py"), Catalog(locale="uk"))
        catalogue.add(message, known.get(message, empty)).flags.clear()
    for path in CATALOGUES.glob("*.po"):
        path.unlink()
    for name, catalogue in catalogues.items():
        with (CATALOGUES / f"{name}.po").open("wb") as file:
            file.write(_HEADER)
            write_po(file, catalogue, width=120, omit_header=True, no_location=True)
    print(f"{len(seen)} messages; {len(seen - known.keys())} to translate in {CATALOGUES}")


if __name__ == "__main__":
    main()
