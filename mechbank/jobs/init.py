"""Starting a teacher's folder of tasks."""

from __future__ import annotations

from pathlib import Path

from mechbank.exporters.saving import save, sole_writer
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.report import Report
from mechbank.language.teacher import tr


def init(folder: Path) -> Report:
    examples = sorted(Path(__file__).with_name("starter").glob("*.yaml"))
    with sole_writer(folder):
        if taken := [example.name for example in examples if (folder / example.name).exists()]:
            raise MechbankError(
                tr("{files} would be overwritten; choose another folder", files=", ".join(taken)), str(folder)
            )
        files = tuple(save(folder / example.name, example.read_bytes()) for example in examples)
    notes = (
        tr("Open a file in any text editor: its comments say what each line does. Then try:"),
        f'  mechbank solve "{folder / "tie-rod.yaml"}" --steps',
        f'  mechbank check "{folder}"',
    )
    return Report(files, notes=notes)
