"""What a sheet holds besides answers. Like things are pooled, so that a title page gives one notice and not thirty."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from mechbank.inputs.notices import Notice, notice, passed_over

STAMP = "mechbank/"
"""How the cell starts in which an answer form says whose it is."""
_MOST_LISTED = 10
_MOST_KEPT = 300


class Leftovers:
    def __init__(self) -> None:
        self._first_place: dict[str, str] = {}
        self._counts: Counter[str] = Counter()
        self._passed: dict[str, list[str]] = {}
        self._doubts: list[tuple[Notice, bool]] = []

    def pass_over(self, kind: str, place: str, text: str) -> None:
        self._first_place.setdefault(kind, place)
        self._counts[kind] += 1
        if self._counts[kind] <= _MOST_KEPT:
            self._passed.setdefault(kind, []).append(text)

    def doubt(self, place: str, text: str, may_be_title: bool = False) -> None:
        self._doubts.append((notice("not_an_answer", place, read=text[:200]), may_be_title))

    def table_follows(self, count: int) -> None:
        """Of the last `count` doubtful lines, those that may be a table's title are taken for that."""
        split = max(len(self._doubts) - count, 0)
        recent, self._doubts = self._doubts[split:], self._doubts[:split]
        for doubt, may_be_title in recent:
            if may_be_title:
                self.pass_over("lines_passed_over", doubt.place, doubt.read)
            else:
                self._doubts.append((doubt, False))

    @property
    def doubt_count(self) -> int:
        return len(self._doubts)

    def notices(self) -> Iterator[Notice]:
        yield from (doubt for doubt, _ in self._doubts[:_MOST_LISTED])
        if rest := self._doubts[_MOST_LISTED:]:
            yield notice("more_not_answers", rest[0][0].place, read=rest[0][0].read, count=len(rest))
        for kind, lines in self._passed.items():
            note = passed_over(kind, self._first_place[kind], read=lines[0][:200], count=self._counts[kind])
            yield replace(note, passed=tuple(lines))
