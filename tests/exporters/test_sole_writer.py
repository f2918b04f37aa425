"""One writer to a folder at a time, and nothing left behind."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from mechbank.exporters import saving
from mechbank.exporters.saving import save, sole_writer
from mechbank.inputs.notices import NoticeError
from tests.grading.classroom import issue_cantilever
from tests.support import PARTICIPANTS, run

WRITER = """
import sys
from pathlib import Path
from mechbank.exporters.saving import save, staged
with staged(Path(sys.argv[1]), last="") as draft:
    save(draft / "half.csv", b"")
    print(flush=True)
    input()
"""


@pytest.fixture(autouse=True)
def no_patience(monkeypatch):
    monkeypatch.setattr(saving, "PATIENCE", 0)


@contextmanager
def writer_that_is_killed(folder):
    with subprocess.Popen(
        [sys.executable, "-c", WRITER, folder], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        try:
            assert other.stdout.readline()
            yield
        finally:
            other.kill()


def test_a_second_writer_is_refused_and_a_killed_one_is_cleared_up_after(tmp_path):
    homework = issue_cantilever(tmp_path, PARTICIPANTS, "--no-sheets")
    out = tmp_path / "out"
    grading = ("grade", homework, homework / "key.csv", "-o", out)
    with writer_that_is_killed(out):
        for command in (
            grading,
            ("issue", PARTICIPANTS, "--task", tmp_path / "cantilever.yaml", "-o", out),
            ("export", tmp_path / "cantilever.yaml", "-o", out / "quiz.gift"),
            ("init", out),
            ("demo", out),
        ):
            assert f"{out}: another mechbank is writing" in run(*command, status=2).stderr
        assert list(out.glob(".*.draft/half.csv"))
    (out / ".77.part").touch()
    (out / ".notes.draft").touch()
    run(*grading)
    assert [path.name for path in out.glob(".*")] == [".notes.draft"]


def test_the_holder_may_enter_again_and_another_thread_may_not(tmp_path):
    with sole_writer(tmp_path), ThreadPoolExecutor() as threads:
        with sole_writer(tmp_path / ".." / tmp_path.name):
            save(tmp_path / "a", b"")
        with pytest.raises(NoticeError):
            threads.submit(save, tmp_path / "b", b"").result()
    assert [path.name for path in tmp_path.iterdir()] == ["a"]


def test_a_folder_that_got_nothing_is_not_left(tmp_path):
    with sole_writer(tmp_path / "a" / "b"):
        pass
    assert not list(tmp_path.iterdir())


def test_check_draws_no_more_than_it_can_finish():
    assert "100000" in run("check", "tdatu/bar", "-n", 10**12, status=2).stderr
