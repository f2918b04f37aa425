"""Work shared with a helper process gives what one process gives."""

import os
import subprocess
import sys
from functools import partial

import pytest

from mechbank import export, issue
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.grade import grade
from mechbank.jobs.hand_back import hand_back
from mechbank.language.teacher import speaking
from mechbank.processes import second_core as module
from mechbank.processes.second_core import second_core, shared_map
from tests.processes import work


@pytest.fixture
def helper(monkeypatch):
    monkeypatch.setattr(module, "_has_second_core", lambda: True)
    with second_core() as started:
        work.wait_for(started)
        yield started


def test_both_processes_work_and_results_keep_their_order(helper):
    squares, processes = zip(*shared_map(work.square_and_process, range(20)), strict=True)
    assert list(squares) == [n * n for n in range(20)]
    assert len(set(processes)) == 2


def test_the_helper_speaks_the_teachers_language(helper):
    with speaking("uk"):
        found = set(shared_map(work.language_and_process, range(8)))
    assert [language for language, _ in found] == ["uk", "uk"]


def test_the_first_error_is_raised_whoever_met_it(helper):
    results = shared_map(work.refusing, range(12))
    assert [next(results), next(results)] == [0, 1]
    with pytest.raises(MechbankError, match="here: no 2"):
        next(results)


def test_replies_to_an_interrupted_map_do_not_get_into_the_next(helper):
    interrupted = shared_map(work.square_and_process, range(100, 120))
    next(interrupted)
    interrupted.close()
    assert list(shared_map(work.printing, range(9))) == list(range(9))
    work.wait_for(helper)
    assert list(shared_map(work.printing, range(9))) == list(range(9))


def test_the_work_is_finished_when_the_helper_dies(helper):
    assert list(shared_map(partial(work.dying_away_from, os.getpid()), range(9))) == list(range(9))
    assert helper.is_lost


def test_what_cannot_be_sent_is_done_here(helper):
    assert list(shared_map(lambda number: -number, range(5))) == [0, -1, -2, -3, -4]


def test_replies_longer_than_a_pipe_holds_arrive_whole(helper):
    assert list(shared_map(work.long_text, range(8))) == list(map(work.long_text, range(8)))


def test_a_map_inside_a_map_works(helper):
    found = [list(shared_map(work.printing, range(count))) for count in shared_map(work.printing, range(6))]
    assert found == [list(range(count)) for count in range(6)]


def test_one_core_can_be_asked_for(monkeypatch):
    monkeypatch.setenv("MECHBANK_ONE_CORE", "1")
    with second_core() as helper:
        assert helper is None


def test_a_script_with_no_main_guard_is_not_run_again(tmp_path):
    script = tmp_path / "script.py"
    lines = [
        "import mechbank",
        "print('run', file=open('runs.txt', 'a'))",
        "mechbank.export(['tntu/key'], 'quiz.xml', form='cloze')",
    ]
    script.write_text("\n".join(lines), encoding="utf-8")
    settings = os.environ | {"MECHBANK_ONE_CORE": "", "PYTHONPATH": os.pathsep.join(sys.path)}
    subprocess.run([sys.executable, script], cwd=tmp_path, env=settings, check=True)
    assert (tmp_path / "runs.txt").read_text() == "run\n"


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def three_jobs(folder):
    folder.mkdir()
    (folder / "roster.csv").write_text("\n".join(["Email", *(f"s{n}@example.com" for n in range(16))]))
    export(["techmech/cantilever", "techmech/key"], folder / "quiz.xml", form="cloze", count=16)
    issue(folder / "roster.csv", ["tdatu/reactions"], folder / "homework", seed="1")
    key = (folder / "homework" / "key.csv").read_text(encoding="utf-8-sig")
    (folder / "answers.csv").write_text(key.replace(",-", ","), encoding="utf-8")
    hand_back(grade(folder / "homework", [folder / "answers.csv"]), folder / "results", solutions=True)
    # PDFium stamps the joined pages with the time.
    (folder / "homework" / "print.pdf").unlink()
    return files_in(folder)


@pytest.mark.slow
def test_the_three_jobs_write_the_same_files_on_two_cores_as_on_one(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "_has_second_core", lambda: True)
    with second_core("mechbank.jobs.api") as helper:
        work.wait_for(helper)
        shared = three_jobs(tmp_path / "class")
        assert helper.answered > 20 and not helper.is_lost
    (tmp_path / "class").rename(tmp_path / "on two cores")
    monkeypatch.setattr(module, "_has_second_core", lambda: False)
    alone = three_jobs(tmp_path / "class")
    assert shared.keys() == alone.keys()
    assert [name for name in alone if alone[name] != shared[name]] == []
