"""A sheet of variants as a teacher lays it out. Every filled cell under its header is used, or else refused."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NoReturn

from mechbank.inputs.errors import MechbankError, choices_hint, located
from mechbank.inputs.numbers import DASHES, read_number, read_value
from mechbank.inputs.places import cell_in
from mechbank.inputs.units import Unit
from mechbank.inputs.workbooks import column_letters
from mechbank.language.teacher import tr
from mechbank.variants.readers.table_headers import (
    SCHEME,
    GivenHeader,
    Headers,
    is_counter_header,
    is_note_header,
    is_variant_header,
    unit_ending,
    unit_in,
)

_HEADER_SEARCH_LINES = 30
_THREE_DECIMALS = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,])")
_DECIMAL = re.compile(r"([.,])[0-9]+(?![0-9.,])")
_NUMBERED = re.compile(r"(?i)(?:вар\w*\.?|var\w*\.?)?\s*№?\s*([0-9]+)(?:[.,]0*|\))?")


@dataclass(frozen=True)
class SheetRows:
    """Cells in lines, a line for each variant. Where the variants stand in columns, the lines are those columns."""

    source: str
    lines: Sequence[Sequence[str]]
    separator: str = ""
    is_turned: bool = False

    def turned(self) -> SheetRows:
        return SheetRows(self.source, list(zip(*self.lines, strict=True)), self.separator, not self.is_turned)

    def place(self, line: int, position: int) -> str:
        row, column = (position, line) if self.is_turned else (line, position)
        return cell_in(self.source, column_letters(column), row + 1)

    def fail(self, line: int, position: int, cause: str) -> NoReturn:
        raise MechbankError(cause, self.place(line, position))

    def under(self, line: int, position: int) -> list[str]:
        return [cells[position] for cells in self.lines[line + 1 :] if cells[position]]


@dataclass(frozen=True)
class VariantSheet:
    sheet: SheetRows
    header_line: int
    headers: Mapping[int, GivenHeader]
    """By position in the line."""

    @cached_property
    def names(self) -> set[str]:
        return {header.name for header in self.headers.values()}

    @property
    def titles(self) -> Sequence[str]:
        return self.sheet.lines[self.header_line]

    def table(self, units: Mapping[str, Unit], schemes: Collection[str], ignored: Collection[str]) -> dict[str, Any]:
        """As it would be written in YAML, every value in its given's own unit."""
        self._refuse_repeated_names()
        lines, units_line = self._variant_lines()
        label_position = self._label_position(lines)
        self._refuse_unknown_columns(lines, label_position, ignored, units)
        self._refuse_thousands(lines)
        self._refuse_shares(lines, units)
        stated = {position: self._unit(position, units_line, units) for position in self.headers}
        rows = {}
        for line, label in self._labels(lines, label_position).items():
            rows[label] = [self._value(line, position, stated[position], units, schemes) for position in self.headers]
        return {"columns": [header.name for header in self.headers.values()], "rows": rows}

    def _refuse_repeated_names(self) -> None:
        seen: set[str] = set()
        for position, header in self.headers.items():
            if header.name in seen:
                cause = tr("{name} is headed a second time; keep all the variants in one block", name=header.name)
                self.sheet.fail(self.header_line, position, cause)
            seen.add(header.name)

    def _variant_lines(self) -> tuple[list[int], int | None]:
        """The lines that hold variants, and the line of units if one stands before them."""
        lines: list[int] = []
        units_line = None
        for line in range(self.header_line + 1, len(self.sheet.lines)):
            cells = self.sheet.lines[line]
            own = [cells[position] for position in self.headers]
            if own == [self.titles[position] for position in self.headers]:
                continue
            if self._numbers_the_columns(line, is_first=not lines) or (not lines and set(cells) <= {"", *DASHES}):
                continue
            if not lines and units_line is None and _are_units(own):
                units_line = line
            elif any(map(_is_number, own)) or any(map(_NUMBERED.fullmatch, cells[: min(self.headers)])):
                lines.append(line)
            elif any(own) and not self._is_remark(line, is_before_variants=not lines):
                lines.append(line)  # to be refused at its first cell that is no number
        if not lines:
            self.sheet.fail(self.header_line, min(self.headers), tr("there are no variants after this header"))
        return lines, units_line

    def _numbers_the_columns(self, line: int, is_first: bool) -> bool:
        """Printed manuals put 1, 2, 3… under the header, and again at the top of each page."""
        cells = self.sheet.lines[line]
        filled = [cell for cell in cells if cell]
        if len(filled) < 2 or filled != [str(number) for number in range(1, len(filled) + 1)]:
            return False
        start = cells.index("1")
        if start not in self.headers:
            # It may as well be variant 1, if no other line is and the count goes on from it.
            below = (_NUMBERED.fullmatch(cell) for cell in self.sheet.under(self.header_line, start))
            labels = [int(found[1]) for found in below if found]
            is_variant = labels.count(1) == 1 and labels[labels.index(1) + 1 :][:1] in ([], [2])
            is_repeat = cells in self.sheet.lines[self.header_line + 1 : line]
            return not is_variant and (is_first or is_repeat)
        if is_first and len(filled) <= 3 and self.sheet.under(line, start):
            self.sheet.fail(line, start, tr("these may be the columns' numbers; delete them, or number the variants"))
        return is_first and len(filled) > 3

    def _is_remark(self, line: int, is_before_variants: bool) -> bool:
        """A signature or a note after the table; or, before the variants, the givens' descriptions."""
        cells = self.sheet.lines[line]
        if is_before_variants:
            return any(is_note_header(cell) for cell in cells[: min(self.headers)])
        later = (rest[position] for rest in self.sheet.lines[line + 1 :] for position in self.headers)
        has_words = any(re.search(r"[^\W\d_]{4}", cell) for cell in cells)
        return has_words and not any(map(_is_number, later))

    def _label_position(self, lines: Sequence[int]) -> int | None:
        """Where the variants' numbers stand."""
        others = [n for n in range(len(self.titles)) if n not in self.headers]
        filled = [n for n in others if any(self.sheet.lines[line][n] for line in lines)]
        numbered = [n for n in filled if _NUMBERED.fullmatch(self.sheet.lines[lines[0]][n])]
        headed = [n for n in filled if is_variant_header(self.titles[n])]
        leading = [n for n in numbered if n < min(self.headers)]
        counters = [n for n in leading if not self.titles[n] or is_counter_header(self.titles[n])]
        headed_numbers = [n for n in headed if n in numbered]
        candidates = headed_numbers or counters or headed
        if len(headed_numbers) > 1:
            self.sheet.fail(self.header_line, candidates[1], tr("the variants are numbered a second time here"))
        return candidates[-1] if candidates else None

    def _refuse_unknown_columns(
        self, lines: Sequence[int], label_position: int | None, ignored: Collection[str], givens: Collection[str]
    ) -> None:
        """A misspelt header would otherwise leave its given with one value for everyone."""
        for position, title in enumerate(self.titles):
            if position in self.headers or position == label_position or title in ignored or is_note_header(title):
                continue
            filled = [line for line in lines if self.sheet.lines[line][position]]
            values = [line for line in filled if _is_number(self.sheet.lines[line][position])]
            is_leading = position < min(self.headers)
            if not filled or (not values and (is_leading or not title)):
                continue
            if is_leading and label_position is not None and re.match("(?i)№|#|no?$", title):
                continue
            if not title:
                cause = tr("this value has no header; if commas part the cells, a decimal comma needs quotation marks")
                self.sheet.fail(values[0], position, cause)
            hint = choices_hint(title.partition(",")[0], [name for name in givens if name not in self.names] or givens)
            cause = tr(
                "'{title}' is not a given ({hint}); rename it, or list it under the table's 'ignore'",
                title=title[:60],
                hint=hint,
            )
            self.sheet.fail(self.header_line, position, cause)

    def _refuse_thousands(self, lines: Sequence[int]) -> None:
        spots = {self.sheet.lines[line][position]: (line, position) for line in lines for position in self.headers}
        if text := _may_be_thousands(list(spots), self.sheet.separator):
            self.sheet.fail(
                *spots[text], tr("'{text}' may have a decimal mark or a thousands mark; write it without", text=text)
            )

    def _refuse_shares(self, lines: Sequence[int], units: Mapping[str, Unit]) -> None:
        """A workbook holds 0.05 in a cell that shows 5%, and how a cell is shown is not known here."""
        is_workbook = not self.sheet.separator
        for position, header in self.headers.items():
            texts = [self.sheet.lines[line][position] for line in lines]
            is_percentage = str(units.get(header.name)) == "%"
            if is_workbook and is_percentage and all(re.fullmatch(r"-?0\.[0-9]+|[01-]", text) for text in texts):
                cause = tr("{text} may be a share that is shown as a percentage; save the sheet as CSV", text=texts[0])
                self.sheet.fail(lines[0], position, cause)

    def _unit(self, position: int, units_line: int | None, units: Mapping[str, Unit]) -> str:
        """From the header, from the line of units, or from a heading before the header."""
        header = self.headers[position]
        if header.name == SCHEME:
            return ""
        line, stated = self.header_line, header.unit
        if not stated and units_line is not None:
            line, stated = units_line, self.sheet.lines[units_line][position]
        if not stated:
            return self._unit_before(position, units[header.name])
        with located(self.sheet.place(line, position)):
            read_value("1", units[header.name], stated)
        return stated

    def _unit_before(self, position: int, own: Unit) -> str:
        if not self.header_line:
            return ""
        before = self.sheet.lines[self.header_line - 1]
        start = next((n for n in range(position, -1, -1) if before[n]), position)
        stated = unit_ending(before[start])
        unit = unit_in(stated)
        if not stated or unit is None or not unit.measures_same_as(own) or unit == own:
            return ""
        if start != position:  # the heading may be merged across this column, or may not
            cause = tr(
                "is this in {stated}, as '{text}' says? Write the unit in this header",
                stated=stated,
                text=before[start][:60],
            )
            self.sheet.fail(self.header_line, position, cause)
        return stated

    def _labels(self, lines: Sequence[int], position: int | None) -> dict[int, str]:
        if position is None:
            return {line: str(number) for number, line in enumerate(lines, start=1)}
        labels: dict[int, str] = {}
        taken: set[str] = set()
        for line in lines:
            text = self.sheet.lines[line][position]
            label = found[1] if (found := _NUMBERED.fullmatch(text)) else text
            if not re.fullmatch(r"[0-9]{1,9}[^\W\d_]?|[^\W\d_]{1,2}[0-9]{0,4}|[IVX]{1,6}", label):
                self.sheet.fail(line, position, tr("a variant's number is expected here, not '{text}'", text=text[:60]))
            if label.lstrip("0") in taken:
                self.sheet.fail(line, position, tr("two variants have the number {label}", label=label))
            taken.add(label.lstrip("0"))
            labels[line] = label
        return labels

    def _value(self, line: int, position: int, stated: str, units: Mapping[str, Unit], schemes: Collection[str]) -> str:
        text, name = self.sheet.lines[line][position], self.headers[position].name
        if name == SCHEME:
            if text not in schemes:
                self.sheet.fail(
                    line,
                    position,
                    tr("the task has no scheme '{text}'; {hint}", text=text[:60], hint=choices_hint(text, schemes)),
                )
            return text
        if not text:
            self.sheet.fail(line, position, tr("{name} has no value here; write a dash for zero", name=name))
        if text in DASHES:
            return "-"
        with located(self.sheet.place(line, position)):
            return f"{read_value(text, units[name], stated):.15g}"


def find_variants(sheet: SheetRows, headers: Headers, ignored: Collection[str]) -> VariantSheet | None:
    """Under the row, or beside the column, that names the most givens."""
    found = []
    for view in (sheet, sheet.turned()):
        for line, cells in enumerate(view.lines[:_HEADER_SEARCH_LINES]):
            named = {
                n: header for n, text in enumerate(cells) if text not in ignored and (header := headers.read(text))
            }
            candidate = VariantSheet(view, line, named)
            # Letters that name the variants, or units, can pass for symbols; but a given has numbers after it.
            if any(_is_number(text) for position in named for text in view.under(line, position)):
                found.append(candidate)
    return max(found, key=lambda candidate: len(candidate.names), default=None)


def _is_number(text: str) -> bool:
    try:
        read_number(text)
    except MechbankError:
        return False
    return True


def _may_be_thousands(texts: Sequence[str], separator: str) -> str:
    """A number such as 210,000, where the rest of the table suggests that its mark is not the decimal one."""
    marks = {text: found[1] for text in texts if (found := _THREE_DECIMALS.match(text))}
    decimal_marks = {found[1] for text in texts if text not in marks and (found := _DECIMAL.search(text))}
    for text, mark in marks.items():
        is_foreign = (mark, separator) in ((",", ","), (".", ";"))
        if mark not in decimal_marks and (decimal_marks or is_foreign):
            return text
    return ""


def _are_units(cells: Sequence[str]) -> bool:
    units = [unit_in(cell) for cell in cells]
    return None not in units and any(unit and unit.factors for unit in units)
