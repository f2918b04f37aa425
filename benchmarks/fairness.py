"""How fair the marking is, by a seeded simulation with invented students: python -m benchmarks.fairness [TASK...]"""

import argparse
import random
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from benchmarks import fairness_report
from benchmarks.mistakes import MISTAKES
from benchmarks.sheets import key_of, sheets_of
from benchmarks.tally import Tally
from benchmarks.trials import TRIALS, mistakes
from mechbank.generators.dealing import deal
from mechbank.inputs.errors import MechbankError
from mechbank.variants.catalogue import built_in_files, find_tasks

__all__ = ["key_of", "sheets_of", "simulate"]


def _simulate_task(name, students, seed, trials):
    (task,), tally = find_tasks([name]), Tally()
    try:
        variants = list(deal(task, seed, map(str, range(students))).variants.values())
    except MechbankError as error:
        tally.skipped.append(str(error))
        return tally
    for trial_name, trial in trials.items():
        trial(tally, variants, random.Random(f"{seed} {task.id} {trial_name}"))
    return tally


def simulate(names, students, seed, trials=TRIALS, jobs=1):
    """The tally for these tasks. A task's figures are the same whichever other tasks and trials are run."""
    run = partial(_simulate_task, students=students, seed=seed, trials=trials)
    if jobs > 1:
        with ProcessPoolExecutor(jobs) as pool:
            tallies = list(pool.map(run, names))
    else:
        tallies = map(run, names)
    tally = Tally()
    for own in tallies:
        tally.include(own)
    return tally


def _parser():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tasks", nargs="*", default=list(built_in_files()))
    parser.add_argument("--students", type=int, default=30, help="in the class of each task")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--jobs", type=int, default=1, help="how many tasks to run at once")
    parser.add_argument("--trial", action="append", choices=TRIALS, help="run only this trial; may be repeated")
    parser.add_argument("--mistake", metavar="WORDS", help="run only the classic mistakes with these words in the name")
    parser.add_argument("--by-task", action="store_true", help="print every task's figures, the worst first")
    parser.add_argument(
        "--show",
        nargs="?",
        const="",
        metavar="WORDS",
        help="print the worst sheet of each missed target; with WORDS, of each line of the measures so named",
    )
    return parser


def main():
    parser = _parser()
    options = parser.parse_args()
    trials = {name: TRIALS[name] for name in options.trial or TRIALS}
    if options.mistake:
        if not (names := [name for name in MISTAKES if options.mistake in name]):
            parser.error(f"no mistake is named so; there are: {'; '.join(MISTAKES)}")
        trials = {"mistakes": partial(mistakes, names=names)}
    try:
        tasks = find_tasks(options.tasks)
    except MechbankError as error:
        parser.error(str(error))
    names = [task.id if task.id in built_in_files() else task.definition.source for task in tasks]
    tally = simulate(names, options.students, options.seed, trials, options.jobs)
    print(f"{len(tasks)} tasks, each with {options.students} simulated students, seed {options.seed}\n")
    print(*fairness_report.summary(tally), sep="\n")
    if options.by_task:
        print(*fairness_report.by_task(tally), sep="\n")
    if options.show is not None:
        print(*fairness_report.worst_sheets(tally, options.show), sep="\n")


if __name__ == "__main__":
    main()
