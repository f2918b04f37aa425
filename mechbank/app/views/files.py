"""Files from the working folder, and from nowhere else."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable
from pathlib import Path

from flask import Blueprint, abort, send_file
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from mechbank.app.state import current
from mechbank.app.views.common import assignment_folder
from mechbank.jobs.workspace import visible_files

pages = Blueprint("files", __name__)


@pages.get("/download/<path:relative>")
def download(relative: str) -> ResponseReturnValue:
    workspace = current().workspace
    # On Windows a backslash or a drive's colon could start another path, or name a network share.
    if any(part.startswith(".") or not part or "\\" in part or ":" in part for part in relative.split("/")):
        abort(404)
    path = workspace.folder / relative
    if not workspace.holds(path) or not path.is_file():
        abort(404)
    return as_download(path, path.name)


@pages.get("/assignments/<name>/students-files.zip")
def students_files(name: str) -> ResponseReturnValue:
    """Every sheet and form, and nothing that holds an answer."""
    home = assignment_folder(name)
    return as_zip([*visible_files(home / "sheets"), *visible_files(home / "forms")], f"{name}.zip")


def as_zip(paths: Iterable[Path], name: str) -> Response:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in filter(current().workspace.holds, paths):
            archive.write(path, path.name)
    return as_download(packed.getvalue(), name)


def as_download(content: Path | bytes, name: str) -> Response:
    """Always saved and never shown, whatever it holds."""
    source = content if isinstance(content, Path) else io.BytesIO(content)
    return send_file(source, "application/octet-stream", as_attachment=True, download_name=name, conditional=False)
