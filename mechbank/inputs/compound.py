"""The streams of a compound file, the container of XLS, DOC and any Office file with a password."""

from __future__ import annotations

import struct
from collections.abc import Sequence

SIGNATURE = b"\xd0\xcf\x11\xe0"
DAMAGE = (ValueError, struct.error)
"""What reading a damaged one raises."""

_LAST_SECTOR = 0xFFFFFFFA
"""Greater numbers mark the end of a chain, or a sector that is in none."""
_ENTRY = struct.Struct("<64sHBxIII36xII4x")
_SMALL_SECTOR, _SMALL_STREAM = 64, 4096


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack_from(f"<{len(data) // 4}I", data)


def _chain(data: bytes, size: int, following: Sequence[int], sector: int) -> bytes:
    pieces: list[bytes] = []
    while sector <= _LAST_SECTOR:
        if sector >= len(following) or len(pieces) * size > len(data):
            raise ValueError("a chain of sectors has no end")
        pieces.append(data[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(pieces)


class CompoundFile:
    def __init__(self, data: bytes) -> None:
        (shift,) = struct.unpack_from("<H", data, 30)
        if shift not in (9, 12):
            raise ValueError("the size of a sector is unknown")
        self._size = 1 << shift
        self._sectors = data[self._size :]
        directory, self._small_table, more_tables = struct.unpack_from("<I8xI4xI", data, 48)
        self._following = self._sector_table(_numbers(data[76:512]), more_tables)
        self._entries = list(_ENTRY.iter_unpack(self._large(directory)))
        self._streams = self._top_streams()

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._streams

    def stream(self, name: str) -> bytes:
        start, size = self._streams[name.lower()]
        if size >= _SMALL_STREAM:
            return self._large(start)[:size]
        *_, root_start, _ = self._entries[0]
        following = _numbers(self._large(self._small_table))
        return _chain(self._large(root_start), _SMALL_SECTOR, following, start)[:size]

    def _sector(self, number: int) -> bytes:
        return self._sectors[number * self._size : (number + 1) * self._size]

    def _large(self, start: int) -> bytes:
        return _chain(self._sectors, self._size, self._following, start)

    def _sector_table(self, first: Sequence[int], more: int) -> tuple[int, ...]:
        places, needed = list(first), len(self._sectors) // self._size // (self._size // 4) + 1
        while more <= _LAST_SECTOR and len(places) < needed:
            *others, more = _numbers(self._sector(more).ljust(self._size, b"\xff"))
            places += others
        return _numbers(b"".join(map(self._sector, places[:needed])))

    def _top_streams(self) -> dict[str, tuple[int, int]]:
        """Not those of embedded files: a Word document may hold a workbook."""
        streams, seen = {}, {0}
        waiting = [child for _, _, _, _, _, child, _, _ in self._entries[:1]]
        while waiting:
            index = waiting.pop()
            if index in seen or index >= len(self._entries):
                continue
            seen.add(index)
            name, length, _, left, right, _, start, size = self._entries[index]
            streams[name[: length - 2].decode("utf-16-le", "replace").lower()] = (start, size)
            waiting += [left, right]
        return streams
