"""What has been typed into a form, kept in the working folder so that a reload or a new start loses nothing."""

from __future__ import annotations

import json
import shutil
from contextlib import suppress
from pathlib import Path

from werkzeug.datastructures import MultiDict

from mechbank.exporters.saving import save

Form = MultiDict[str, str]


class Drafts:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def read(self, name: str) -> Form:
        """A draft that is damaged is no more than an empty form."""
        with suppress(OSError, ValueError, TypeError):
            pairs = json.loads((self._folder / f"{name}.json").read_text(encoding="utf-8"))
            return MultiDict([(str(field), str(value)) for field, value in pairs])
        return MultiDict()

    def write(self, name: str, form: Form) -> None:
        save(self._folder / f"{name}.json", json.dumps(list(form.items(multi=True))).encode())

    def file(self, name: str) -> Path | None:
        """The one that was given to this form."""
        return next((self._folder / name).glob("[!.]*"), None)

    def keep_file(self, name: str, file_name: str, data: bytes) -> Path:
        self.drop_file(name)
        return save(self._folder / name / file_name, data)

    def drop_file(self, name: str) -> None:
        shutil.rmtree(self._folder / name, ignore_errors=True)

    def discard(self, name: str) -> None:
        self.drop_file(name)
        (self._folder / f"{name}.json").unlink(missing_ok=True)
