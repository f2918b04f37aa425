"""Timing whole processes, and the commands that several benchmarks share."""

from __future__ import annotations

import mmap
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

FOUR = ["tdatu/reactions", "tdatu/bar", "tdatu/torsion", "tdatu/bending"]
MECHBANK = [sys.executable, "-m", "mechbank"]


class Timing(NamedTuple):
    job: str
    ours: float
    peer: str
    theirs: float | None
    target: str
    megabytes: float | None = None

    def row(self) -> list[str]:
        ratio = self.theirs and self.theirs / self.ours
        verdict = "" if not ratio else f"{ratio:.1f}x faster" if ratio >= 1 else f"{1 / ratio:.1f}x its time"
        memory, theirs = f"{self.megabytes:.0f}" if self.megabytes else "", f"{self.theirs:.3g}" if self.theirs else "-"
        return [self.job, f"{self.ours:.3g}", memory, self.peer, theirs, verdict, self.target]


class Run(NamedTuple):
    seconds: float
    megabytes: float | None
    output: str


def _megabytes_now(process: int) -> float:
    """With its children's, as Linux reports it."""
    try:
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
        children = Path(f"/proc/{process}/task/{process}/children").read_text().split()
    except OSError:
        return 0
    return pages * mmap.PAGESIZE / 2**20 + sum(_megabytes_now(int(child)) for child in children)


@contextmanager
def _memory_watched(process: int) -> Iterator[list[float]]:
    """The system's own peak is that of the larger process, and not of a job and its helper together."""
    samples, has_ended = [0.0], threading.Event()

    def watch() -> None:
        while not has_ended.wait(0.1):
            samples.append(_megabytes_now(process))

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield samples
    finally:
        has_ended.set()


def run(*command: object, cwd: Path | None = None) -> Run:
    """A whole process. Its peak memory is known only on Linux."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output, tempfile.TemporaryFile() as messages:
        start, megabytes = time.perf_counter(), None
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=messages, cwd=cwd)
        if sys.platform == "linux":
            with _memory_watched(process.pid) as samples:
                _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            megabytes = max(usage.ru_maxrss / 1024, *samples)
        code, seconds = process.wait(), time.perf_counter() - start
        output.seek(0)
        messages.seek(0)
        told = messages.read().decode(errors="replace")
        if code and not (code == 1 and "Warning: " in told):  # the invented class has a copier, who is flagged
            raise RuntimeError(f"{command} failed: {told[-2000:]}")
        return Run(seconds, megabytes, output.read())


def best(times: int, *command: object, cwd: Path | None = None) -> Run:
    return min((run(*command, cwd=cwd) for _ in range(times)), key=lambda result: result.seconds)


def issue_command(folder: Path, count: int) -> list[object]:
    roster = folder / f"roster{count}.csv"
    roster.write_text("Name,Email\n" + "".join(f"Invented {n},s{n}@example.com\n" for n in range(count)), "utf-8")
    return ["issue", roster, "--task", *FOUR, "--seed", 1, "-o", folder / f"class{count}"]


def r_exams_seconds(count: int, folder: Path) -> float | None:
    """To export so many variants of beam.Rmd; None where R/exams is not installed."""
    if not shutil.which("Rscript"):
        return None
    if subprocess.run(["Rscript", "-e", "library(exams)"], capture_output=True).returncode:
        return None
    exercise = Path(__file__).with_name("beam.Rmd").as_posix()
    return run("Rscript", "-e", f"exams::exams2moodle('{exercise}', n = {count}, dir = '{folder.as_posix()}')").seconds
