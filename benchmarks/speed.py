"""Times mechbank and a peer on each job, in one run: ``python -m benchmarks.speed [JOB...]``. See docs/speed.md."""

from __future__ import annotations

import csv
import os
import platform
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks import class_size
from benchmarks.timing import FOUR, MECHBANK, Timing, best, issue_command, r_exams_seconds, run
from mechbank.exporters.columns import aligned

PEER_SAMPLE = 200
"""The peers take the same time for every variant, so they are timed on this many."""
BEAM = """
title: Beam
givens: {F: {unit: kN, draw: [1]}, M: {unit: kN*m, draw: [1]}, q: {unit: kN/m, draw: [1]}, a: {unit: m, draw: [1]}}
member:
  kind: beam
  length: 4*a
  supports: [{name: A, type: pin, x: 0}, {name: B, type: roller, x: 3*a}]
  loads: [{type: couple, x: a, m: -M}, {type: udl, from: a, to: 3*a, q: -q}, {type: force, x: 4*a, fy: F}]
"""
# Runs a command in one process, and adds to its report the seconds that were spent inside Typst.
_WITH_TYPST_TIMED = """
import atexit, os, time, types
os.environ["MECHBANK_ONE_CORE"] = "1"
from mechbank.cli import main
from mechbank.exporters import pdf
compiler, spent = pdf._compiler(), []
def timed(**options):
    start = time.perf_counter()
    result = compiler.compile(**options)
    spent.append(time.perf_counter() - start)
    return result
pdf._compiler = lambda: types.SimpleNamespace(compile=timed)
atexit.register(lambda: print(sum(spent)))
main()
"""


def solving(folder: Path) -> Iterator[Timing]:
    """Reactions and every ordinate, the writing of the steps included. The peer's reactions must agree."""
    from mechbank.generators.seeding import RandomStream
    from mechbank.inputs.fields import parse_yaml
    from mechbank.variants.catalogue import read_definition
    from mechbank.variants.task import Setting

    rng = RandomStream("benchmark")
    numbers = [
        {"F": 5.0 + rng.below(20), "M": 10.0 + rng.below(20), "q": 8.0 + rng.below(20), "a": 1 + rng.below(11) / 10}
        for _ in range(10_000)
    ]
    _anastruct(**numbers[0])
    start = time.perf_counter()
    reactions = [_anastruct(**givens) for givens in numbers[:PEER_SAMPLE]]
    each = (time.perf_counter() - start) / PEER_SAMPLE
    for count in (1000, 10_000):
        times = []
        for _ in range(3):
            start, task = time.perf_counter(), read_definition("beam", parse_yaml(BEAM, "beam"))
            variants = task.solve([Setting("", task.schemes[0], givens) for givens in numbers[:count]])
            times.append(time.perf_counter() - start)
        for variant, reaction in zip(variants, reactions, strict=False):
            assert abs(variant.values["R_Ay"] / 1000 - reaction) < 1e-3
        yield Timing(f"Solve {count} beams", min(times), "anastruct", each * count, "100x faster" * (count > 1000))


def _anastruct(F: float, M: float, q: float, a: float) -> float:
    from anastruct import SystemElements

    system = SystemElements()
    for left, right in ((0, a), (a, 3 * a), (3 * a, 4 * a)):
        system.add_element([[left, 0], [right, 0]])
    system.add_support_hinged(1)
    system.add_support_roll(3)
    system.moment_load(2, Tz=-M)
    system.q_load(-q, 2)
    system.point_load(4, Fy=F)
    system.solve()
    return float(system.get_node_results_system(1)["Fy"]) * -1


def exporting(folder: Path) -> Iterator[Timing]:
    sample = r_exams_seconds(PEER_SAMPLE, folder)
    each = sample and sample / PEER_SAMPLE
    peer = "R/exams" if sample else "R/exams (not installed)"
    for count in (100, 1000):
        ours = best(3, *MECHBANK, "export", FOUR[0], "--as", "cloze", "-n", count, "-o", folder / f"quiz{count}.xml")
        target = "25x faster" * (count > 100)
        yield Timing(f"Export {count} Cloze", ours.seconds, peer, each and each * count, target, ours.megabytes)


def issuing(folder: Path) -> Iterator[Timing]:
    count = 300
    ours = run(*MECHBANK, *issue_command(folder, count))
    (folder / "again").mkdir()
    typst = float(run(sys.executable, "-c", _WITH_TYPST_TIMED, *issue_command(folder / "again", count)).output)
    yield Timing(f"Issue to {count}, with PDF", ours.seconds, "Typst alone", typst, "2x its time", ours.megabytes)


def grading(folder: Path) -> Iterator[Timing]:
    """The answers have mistakes that carry on, as the demo's do."""
    for count in (1000, 10_000):
        issued = run(*MECHBANK, *issue_command(folder, count), "--no-sheets")
        yield Timing(f"Issue to {count}, no PDF", issued.seconds, "", None, "", issued.megabytes)
        answers = folder / f"answers{count}.csv"
        # In a process of its own, because a child's peak memory starts from its parent's.
        run(sys.executable, "-m", "benchmarks.speed", "--invent", folder / f"class{count}", answers)
        ours = best(2, *MECHBANK, "grade", folder / f"class{count}", answers, "-o", folder / "marks.csv")
        theirs, target = min(_read_with_csv(answers) for _ in range(3)), "40x its time, 1 GB" * (count > 1000)
        yield Timing(f"Grade {count}", ours.seconds, "csv and float", theirs, target, ours.megabytes)


def _invent(folder: Path, answers: Path) -> None:
    from mechbank.generators.assignment_file import read_assignment
    from mechbank.generators.invented import invented_answers

    with answers.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(("student", "task", "quantity", "value", "unit"))
        rows = invented_answers(read_assignment(folder).homework)
        writer.writerows((*row[:3], row[3].replace(",", "."), row[4]) for row in rows)


def _read_with_csv(path: Path) -> float:
    start = time.perf_counter()
    with path.open(encoding="utf-8", newline="") as file:
        # An I-beam's number, such as 22a, is no float.
        values = [float(row[3]) for row in csv.reader(file) if row[3][-1].isdigit()]
    assert values
    return time.perf_counter() - start


def opening_pages(folder: Path) -> Iterator[Timing]:
    small, large = _app_seconds(folder, 30), _app_seconds(folder, 300)
    for what, seconds in large.items():
        yield Timing(f"App, class of 300: {what}", seconds, "a class of 30", small[what], "")


def _app_seconds(folder: Path, count: int) -> dict[str, float]:
    """Each student has handed in a file of their own."""
    import httpx

    from mechbank.app.server import running
    from mechbank.generators.assignment_file import read_assignment
    from mechbank.generators.invented import invented_answers

    run(*MECHBANK, *issue_command(folder, count), "--no-sheets")
    home = folder / f"class{count}"
    (home / "submissions").mkdir()
    for student, task, quantity, value, unit in invented_answers(read_assignment(home).homework):
        with (home / "submissions" / f"{student}.txt").open("a", encoding="utf-8") as file:
            file.write(f"{task}\n{quantity} = {value} {unit}\n")
    with running(folder, 0) as app, httpx.Client(follow_redirects=True, trust_env=False, timeout=600) as client:
        origin = str(client.get(app.address).url).rstrip("/")

        def seconds(page: str, form: dict[str, str] | None = None) -> float:
            start, address = time.perf_counter(), f"{origin}/assignments/{home.name}/{page}"
            reply = client.post(address, data=form, headers={"Origin": origin}) if form else client.get(address)
            while reply.raise_for_status().url.path.startswith("/work/"):
                time.sleep(0.1)
                reply = client.get(reply.url)
            return time.perf_counter() - start

        answers = ({"task": FOUR[0], "code": "I.R_Ay", "value": str(value)} for value in range(1, 6))
        return {
            "first marking": seconds("marks"),
            "the marks": min(seconds("marks") for _ in range(5)),
            "a student's sheet": min(seconds("students/0") for _ in range(5)),
            "a typed answer": min(seconds("students/0/answer", answer) for answer in answers),
        }


def starting(folder: Path) -> Iterator[Timing]:
    numpy = best(15, sys.executable, "-c", "import numpy").seconds
    yield Timing("--help", best(15, *MECHBANK, "--help").seconds, "import numpy", numpy, "1x its time")
    yield Timing("tasks", best(15, *MECHBANK, "tasks").seconds, "import numpy", numpy, "3x its time")
    ours = best(15, *MECHBANK, "solve", "tdatu/bending", "--variant", 37)
    yield Timing("Solve one variant", ours.seconds, "import numpy", numpy, "3x its time")


JOBS: dict[str, Callable[[Path], Iterator[Timing]]] = {
    "class-export": class_size.exporting,
    "class-issue": class_size.issuing_and_grading,
    "start": starting,
    "export": exporting,
    "issue": issuing,
    "grade": grading,
    # These are last, because they make this process large.
    "class-app": class_size.drawing_in_app,
    "solve": solving,
    "app": opening_pages,
}


def main(arguments: list[str]) -> None:
    if arguments[:1] == ["--invent"]:
        return _invent(*map(Path, arguments[1:]))
    if unknown := set(arguments) - JOBS.keys():
        sys.exit(f"Unknown job {', '.join(unknown)}; the jobs are {', '.join(JOBS)}")
    # An installed package is compiled once, as numpy has been.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print(f"Python {platform.python_version()} on {platform.system()}, {os.cpu_count()} cores", flush=True)
    rows = []
    for job in arguments or JOBS:
        print(f"Timing '{job}' ...", file=sys.stderr, flush=True)
        with tempfile.TemporaryDirectory() as folder:
            rows += [timing.row() for timing in JOBS[job](Path(folder))]
    print(aligned([["Job", "Seconds", "MB", "Peer", "Seconds", "Result", "Target"], *rows], right=[1, 2, 4]))
    return None


if __name__ == "__main__":
    main(sys.argv[1:])
