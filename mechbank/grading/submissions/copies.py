"""Keeping a copy of an assignment's folder out of the work: its key would give everyone full marks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from mechbank.generators.assignment_file import FILE_NAME
from mechbank.inputs.archives import Upload, uploads_in
from mechbank.inputs.notices import Notice, notice, passed_over


def work_in(paths: Sequence[str | Path], leave_out: Sequence[Path], notices: list[Notice]) -> Iterator[Upload]:
    """Every file under the paths, but those in `leave_out` and in any assignment's folder. Each of these is noted."""
    for path in map(Path, paths):
        for own in dict.fromkeys(leave_out):
            if own.is_dir() and own.resolve() != path.resolve() and own.resolve().is_relative_to(path.resolve()):
                notices.append(passed_over("own_folder", str(own)))
        copies = [upload for upload in uploads_in(path, leave_out) if upload.names[-1].casefold() == FILE_NAME]
        notices += [notice("assignment_copy", copy.place) for copy in copies]
        for upload in uploads_in(path, leave_out):
            if not any(_is_beside(upload, copy) for copy in copies):
                yield upload


def _is_beside(upload: Upload, record: Upload) -> bool:
    """In the record's folder, at any depth."""
    folder = record.names[:-1]
    return upload.names[: len(folder)] == folder
