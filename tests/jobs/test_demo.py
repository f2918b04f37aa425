"""The demo, from issuing to marks."""

import csv
import re
from pathlib import Path

from mechbank.jobs import demo
from tests.support import run


def test_the_demo_marks_its_invented_class_and_names_files_that_exist(tmp_path, monkeypatch):
    # CI runs the whole demo from the built wheel; a smaller one keeps this test quick.
    monkeypatch.setattr(demo, "CLASS_SIZE", 6)
    monkeypatch.setattr(demo, "TASKS", demo.TASKS[:2])
    monkeypatch.chdir(tmp_path)
    named = re.findall(r"(?m)^  (mechbank-demo\S+)", run("demo").stderr)
    assert len(named) == 5
    assert all(Path(path).stat().st_size for path in named)

    marks = Path("mechbank-demo/homework/results/marks.csv").read_text(encoding="utf-8-sig")
    careful, *_, copier, absent = csv.DictReader(marks.splitlines())
    assert (careful["percent"], absent["percent"]) == ("100", "0")
    assert float(copier["percent"]) < 20
    assert careful["student"] in copier["flags"]
    assert "already" in run("demo", "mechbank-demo", status=2).stderr
