"""Labs that were issued before their marking was amended."""

import shutil

from tests.labs import worked
from tests.labs.handing_in import STORED, STUDENT, marked
from tests.support import run, run_json


def test_a_late_student_joins_and_both_keys_earn_full_marks(tmp_path):
    folder = shutil.copytree(STORED, tmp_path / "lab")
    roster = tmp_path / "roster.csv"
    roster.write_text(f"name,email\nOlena Vyhadana,{STUDENT}\nPetro Piznii,petro@example.org\n", encoding="utf-8")
    run("issue", roster, "--task", "ukrdazt", "-o", folder, "--seed", 1, "--no-sheets")

    for key, count in ((STORED / "key.csv", 1), (folder / "key.csv", 2)):
        marks = run_json("grade", folder, key, "-o", tmp_path / "marks.csv")
        assert marks["problems"] == []
        for student in marks["students"][:count]:
            assert (student["score"], student["flags"]) == (56, [])

    verdicts, _ = marked(folder, tmp_path, worked.tension() | {"l_b": "—", "grade": "Ст3"})
    assert set(verdicts.values()) == {"right"}
