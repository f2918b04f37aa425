"""YAML and JSON documents as fields that know their own place, so that every error can name it."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NoReturn, TypeVar, cast

import yaml

from mechbank.inputs.decimal_commas import may_be_decimal, split_number, split_number_in_spaced
from mechbank.inputs.errors import LimitError, MechbankError, choices_hint, located
from mechbank.inputs.files import read_text
from mechbank.inputs.lookalikes import lookalike_hint
from mechbank.inputs.numbers import read_value
from mechbank.inputs.places import field_in, line_in
from mechbank.inputs.units import PURE, Unit, read_unit
from mechbank.language import LANGUAGES, Text
from mechbank.language.teacher import tr, translation

MAX_DEPTH = 30
MAX_VALUES = 200_000
# Text pasted from a page has no-break spaces, which YAML takes for letters: in an indent, or after a key.
_PASTED_GAP = re.compile(r"(?m)^[ \xa0-]+|:[ \xa0]+")
Word = TypeVar("Word", bound=str)


class LooseYamlError(MechbankError):
    """A repeated name, or a tab for an indent. It is not YAML, but each line still means what it says."""


class _Scalar(str):
    line = 0
    is_glued = False
    """Whether only a comma, with no space, parts it from the unquoted value before it."""


class _List(list[Any]):
    line = 0


class _Mapping(dict[str, Any]):
    line = 0


@dataclass(frozen=True)
class Field:
    data: Any
    source: str
    path: str = ""

    @property
    def place(self) -> str:
        line = getattr(self.data, "line", 0)
        place = line_in(self.source, line) if line else self.source
        return field_in(place, self.path) if self.path else place

    def fail(self, cause: str) -> NoReturn:
        raise MechbankError(cause, self.place)

    def items(self) -> list[tuple[str, Field]]:
        return [(key, self[key]) for key in self._mapping()]

    def only(self, *known: str) -> Field:
        """Refuse unknown keys: a mistyped one would otherwise change the answer silently."""
        for key, child in self.items():
            if key not in known:
                comma = key[:1].isdigit() and child.data == ""
                hint = tr("inside {{ }} write decimals with a point") if comma else choices_hint(key, known)
                child.fail(tr("unknown field '{key}'; {hint}", key=key, hint=hint))
        return self

    def __contains__(self, key: str) -> bool:
        return key in self._mapping()

    def __getitem__(self, key: str) -> Field:
        if key not in self:
            hints = filter(None, (lookalike_hint(written, [key]) for written in self._mapping()))
            self.fail("; ".join([tr("the field '{key}' is missing", key=key), *hints]))
        return Field(self.data[key], self.source, f"{self.path}.{key}" if self.path else key)

    def get(self, key: str, default: Any) -> Field:
        return self[key] if key in self else replace(self, data=default)

    def __iter__(self) -> Iterator[Field]:
        return self._entries(split_number)

    def counted(self) -> list[Field]:
        """A list whose length the caller checks, which shows whether ``[1,5]`` is two values."""
        return list(self._entries(split_number_in_spaced))

    def refuse_lone_fraction(self) -> None:
        """For a list that may well have one value, and seldom a zero: ``[0,5]``."""
        if len(self.data) == 2 and self.data[0] == "0" and getattr(self.data[1], "is_glued", False):
            self._refuse_split(",".join(self.data))

    def _entries(self, find_split: Callable[[list[str], list[bool]], str]) -> Iterator[Field]:
        if not isinstance(self.data, list):
            self.fail(tr("a list is expected here"))
        if isinstance(self.data, _List):
            glued = [getattr(item, "is_glued", False) for item in self.data]
            if any(glued) and (number := find_split([str(item) for item in self.data], glued)):
                self._refuse_split(number)
        return (Field(item, self.source, f"{self.path}[{n}]") for n, item in enumerate(self.data, start=1))

    def _refuse_split(self, number: str) -> NoReturn:
        self.fail(
            tr(
                "inside [ ] a comma parts values, so '{number}' would be two; write decimals with a point, "
                "or if two are meant, put a space after the comma",
                number=number,
            )
        )

    def over(self, defaults: Field) -> Field:
        """This mapping, with the keys that it lacks taken from another."""
        merged = _Mapping({**defaults._mapping(), **self._mapping()})
        merged.line = getattr(self.data, "line", 0)
        return replace(self, data=merged)

    def string(self) -> str:
        if not isinstance(self.data, str | int | float):
            self.fail(tr("a single value is expected here"))
        return str(self.data).strip()

    def one_of(self, known: Collection[Word]) -> Word:
        if (value := self.string()) not in known:
            if len(same := [name for name in known if name.casefold() == value.casefold()]) == 1 and len(value) > 2:
                return same[0]  # but not for short names, where the case tells q from Q
            self.fail(tr("'{value}' is not known here; {hint}", value=value, hint=choices_hint(value, known)))
        return cast(Word, value)

    def is_set(self, key: str) -> bool:
        return self.get(key, "false").one_of(("true", "false")) == "true"

    def number(self, unit: Unit = PURE) -> float:
        with located(self.place):
            return read_value(self.string(), unit)

    def unit(self) -> Unit:
        with located(self.place):
            return read_unit(self.string())

    def text(self) -> Text:
        """One string for every language, or a string under each of `uk` and `en`."""
        if not isinstance(self.data, dict):
            return Text(self.string(), self.string())
        uk, en = (self.only(*LANGUAGES).get(lang, "").string() for lang in LANGUAGES)
        return Text(uk or en, en or uk)

    def _mapping(self) -> dict[str, Any]:
        if not isinstance(self.data, dict):
            self.fail(tr("'name: value' pairs are expected here"))
        return self.data


def read_yaml(path: Path) -> Field:
    return parse_yaml(read_text(path), str(path))


def with_plain_gaps(text: str) -> str:
    return _PASTED_GAP.sub(lambda gap: gap[0].replace("\xa0", " "), text) if "\xa0" in text else text


def parse_yaml(text: str, source: str) -> Field:
    """Every scalar stays a string: YAML's own guesses read ``010`` as 8, ``no`` as false and ``2e5`` as text."""
    text = with_plain_gaps(text)
    try:
        builder = _Builder(source)
        for event in yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        place = line_in(source, error.problem_mark.line + 1) if error.problem_mark else source
        raise _syntax_error(str(error.problem), text, place) from None
    except yaml.YAMLError:
        raise MechbankError(tr("not valid YAML: it holds a control character"), source) from None
    documents = [document for document in builder.open[0][0] if document != ""]
    if len(documents) != 1:
        raise MechbankError(tr("one YAML document is expected") if documents else tr("the file is empty"), source)
    return Field(documents[0], source)


def _syntax_error(problem: str, text: str, place: str) -> MechbankError:
    """`problem` is in the parser's own words, which are all that it tells."""
    said = translation(problem)
    if re.search("escape|hex", problem):
        return MechbankError(tr("not valid YAML: {problem} (put text with TeX in single quotes)", problem=said), place)
    if "\n\t" in text:
        return LooseYamlError(tr("not valid YAML: {problem} (indent with spaces, not tabs)", problem=said), place)
    return MechbankError(tr("not valid YAML: {problem}", problem=said), place)


class _Builder:
    """Builds from parser events, so that depth and alias expansion are refused before they cost anything."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.open: list[tuple[_List, Any, int]] = [(_List(), None, 0)]
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.last_event: Any = None

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.CollectionStartEvent):
            self.open.append((_List(), event, self.values))
        elif isinstance(event, yaml.CollectionEndEvent):
            children, start, before = self.open.pop()
            is_mapping = isinstance(event, yaml.MappingEndEvent)
            self._add(self._paired(children) if is_mapping else children, start, before)
        elif isinstance(event, yaml.ScalarEvent):
            scalar = _Scalar(event.value)
            if self._is_glued(event):
                scalar.is_glued = True
            self._add(scalar, event, self.values)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self._fail(tr("*{anchor} refers to nothing above it", anchor=event.anchor), line)
            value, size = self.anchors[event.anchor]
            self.open[-1][0].append(value)
            self.values += size
        self.last_event = event
        if len(self.open) > MAX_DEPTH or self.values > MAX_VALUES:
            cause = tr(
                "nested over {depth} deep, or over {limit} values with aliases expanded",
                depth=MAX_DEPTH,
                limit=MAX_VALUES,
            )
            raise LimitError(cause, line_in(self.source, line))

    def _is_glued(self, event: Any) -> bool:
        last = self.last_event
        if not isinstance(last, yaml.ScalarEvent) or last.style or event.style:
            return False
        end: Any = last.end_mark
        return bool((end.line, end.column + 1) == (event.start_mark.line, event.start_mark.column))

    def _add(self, value: Any, start: Any, before: int) -> None:
        value.line = start.start_mark.line + 1
        self.values += 1
        self.open[-1][0].append(value)
        if start.anchor:
            self.anchors[start.anchor] = (value, self.values - before)

    def _paired(self, children: _List) -> _Mapping:
        mapping, inherited = _Mapping(), {}
        for key, value in _with_decimals_rejoined(zip(children[::2], children[1::2], strict=True)):
            if not isinstance(key, str):
                self._fail(tr("a key must be a plain name"), key.line)
            if key in mapping:
                place = line_in(self.source, getattr(key, "line", 0))
                raise LooseYamlError(tr("'{name}' is given twice", name=key), place)
            if key == "<<" and isinstance(value, dict):
                inherited = value
            else:
                mapping[str(key)] = value
        return _Mapping({**inherited, **mapping})

    def _fail(self, cause: str, line: int) -> NoReturn:
        raise MechbankError(cause, line_in(self.source, line))


def _with_decimals_rejoined(pairs: Iterable[tuple[Any, Any]]) -> list[tuple[Any, Any]]:
    """YAML reads ``{x: 0,5}`` as x = 0 and a key 5 with no value, which nobody means."""
    joined: list[tuple[Any, Any]] = []
    for key, value in pairs:
        if joined and value == "" and getattr(key, "is_glued", False) and may_be_decimal(joined[-1][1], key):
            name, whole = joined.pop()
            number = _Scalar(f"{whole},{key}")
            number.line = key.line
            joined.append((name, number))
        else:
            joined.append((key, value))
    return joined
