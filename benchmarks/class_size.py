"""The jobs of a teacher with a class of 30, for `benchmarks.speed`."""

from __future__ import annotations

import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import MECHBANK, Run, Timing, best, issue_command, r_exams_seconds, run
from mechbank.variants.index import built_in_index

CLASS_SIZE = 30
FIRST_RELEASE = "8d09500"


def _spread(job: str, seconds: dict[str, float]) -> list[tuple[str, float]]:
    """The median task, and then the five slowest."""
    by_time = sorted(seconds, key=seconds.__getitem__)
    median = by_time[len(by_time) // 2]
    slowest = [(f"{job}: {task}", seconds[task]) for task in by_time[-5:]]
    return [(f"{job}: median ({median})", seconds[median]), *slowest]


def exporting(folder: Path) -> Iterator[Timing]:
    options = ["--as", "cloze", "-n", CLASS_SIZE, "-o", folder / "quiz.xml"]
    seconds, peer_runs = {}, []
    for number, task in enumerate(built_in_index()):
        # A shared machine's speed drifts, so the peer is timed all through the run.
        if number % 8 == 0 and (peer := r_exams_seconds(CLASS_SIZE, folder)):
            peer_runs.append(peer)
        seconds[task] = run(*MECHBANK, "export", task, *options).seconds
    theirs = statistics.median(peer_runs) if peer_runs else None
    for place, (job, ours) in enumerate(_spread(f"Export {CLASS_SIZE}", seconds)):
        yield Timing(job, ours, "R/exams", theirs, "1.5x faster" if place else "3x faster")


def issuing_and_grading(folder: Path) -> Iterator[Timing]:
    """Each release issues its own class and marks invented answers to it."""
    release = _first_release(folder)
    ours, theirs = _class_runs(folder / "ours", None), _class_runs(folder / "theirs", release)
    targets = {"Issue to 30, with PDF": "3x faster, 400 MB", "demo": "3x faster, 400 MB"}
    for job, timed in ours.items():
        target = targets.get(job, "no slower")
        yield Timing(job, timed.seconds, FIRST_RELEASE, theirs[job].seconds, target, timed.megabytes)


def _first_release(folder: Path) -> Path:
    """Its package, which `python -m mechbank` finds first when it is run from there."""
    archive = folder / "release.zip"
    subprocess.run(["git", "archive", "-o", archive, FIRST_RELEASE, "mechbank"], check=True)
    shutil.unpack_archive(archive, folder / "release")
    run(sys.executable, "-m", "compileall", "-q", folder / "release")
    return folder / "release"


def _class_runs(folder: Path, package: Path | None) -> dict[str, Run]:
    folder.mkdir()
    issued = run(*MECHBANK, *issue_command(folder, CLASS_SIZE), cwd=package)
    demo = run(*MECHBANK, "demo", folder / "demo", cwd=package)
    assignment, answers = folder / f"class{CLASS_SIZE}", folder / "answers.csv"
    run(sys.executable, "-m", "benchmarks.speed", "--invent", assignment, answers)
    graded = best(3, *MECHBANK, "grade", assignment, answers, cwd=package)
    return {"Issue to 30, with PDF": issued, "demo": demo, "Grade 30, with feedback": graded}


def drawing_in_app(folder: Path) -> Iterator[Timing]:
    """The page of a newly drawn variant, with its figures and worked solution, once the task has been opened."""
    import httpx

    from mechbank.app.server import running

    numpy = best(15, sys.executable, "-c", "import numpy").seconds
    seconds = {}
    with running(folder, 0) as app, httpx.Client(follow_redirects=True, trust_env=False, timeout=600) as client:
        origin = str(client.get(app.address).url).rstrip("/")
        for task in built_in_index():
            client.get(f"{origin}/tasks/{task}").raise_for_status()
            start, seeds = time.perf_counter(), (11, 12, 13)
            for seed in seeds:
                client.get(f"{origin}/tasks/{task}", params={"seed": seed}).raise_for_status()
            seconds[task] = (time.perf_counter() - start) / len(seeds)
    for job, ours in _spread("App, fresh variant", seconds):
        yield Timing(job, ours, "import numpy", numpy, "3x its time")
