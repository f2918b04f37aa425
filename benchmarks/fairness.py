"""How fair the marking is, by a seeded simulation over the whole catalogue: python -m benchmarks.fairness [TASK...]"""

import argparse
import math
import random
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import replace

from benchmarks.hand import Habits, Student, to_figures
from mechbank.generators.assignment import Homework
from mechbank.generators.dealing import deal
from mechbank.generators.quiz import as_quizzed
from mechbank.grading.marking.marker import mark
from mechbank.grading.sheets import Answer, Sheet
from mechbank.inputs.roster import Student as Person
from mechbank.solvers.choices import AtMost, Largest
from mechbank.variants.catalogue import built_in_files, find_tasks
from mechbank.variants.task import outcomes_of

RULES = {"mechbank": None, "flat 1 %": 0.01, "flat 5 %": 0.05}
UNWORKABLE = (ValueError, ZeroDivisionError, OverflowError, IndexError)


def sheets_of(work):
    """From pairs of a variant and the answers to it; the students are invented."""
    return [
        Sheet(
            Homework(Person(email=f"student{number}@example.com"), {variant.task.id: variant}, ""),
            {(variant.task.id, name): Answer(str(value), "", value) for name, value in answers.items()},
        )
        for number, (variant, answers) in enumerate(work)
    ]


def key_of(variant):
    return {step.name: step.in_unit(variant.values[step.name]) for step in variant.chain.asked}


def credits(work):
    """For each sheet: by rule, whether each answer has full credit; and the marks themselves."""
    for (variant, answers), marks in zip(work, mark(sheets_of(work)), strict=True):
        key, (own,) = key_of(variant), marks.tasks
        found = {"mechbank": dict(zip(key, (own.table.points[own.row] == 1).tolist(), strict=True))}
        for rule, share in list(RULES.items())[1:]:
            found[rule] = {n: abs(answers.get(n, math.nan) - v) <= share * abs(v) + 1e-12 for n, v in key.items()}
        yield found, marks


class Tally:
    def __init__(self):
        self.passed, self.tried = defaultdict(Counter), defaultdict(Counter)

    def add(self, measure, task, rule, results):
        for scope in (task, "all"):
            self.passed[measure, rule][scope] += sum(results)
            self.tried[measure, rule][scope] += len(results)

    def percent(self, measure, rule="mechbank", scope="all"):
        tried = self.tried[measure, rule][scope]
        return 100 * self.passed[measure, rule][scope] / tried if tried else math.nan

    @property
    def measures(self):
        return list(dict.fromkeys(measure for measure, _ in self.tried))


def by_hand(variant, dice, givens=None, errors=None, **habits):
    """None where the student's own choices lead off a table, and they would have to start again."""
    with suppress(*UNWORKABLE):
        return Student(replace(Habits.drawn(dice), **habits), dice).solve(
            variant.chain, givens or variant.givens, errors
        )


def honest(tally, task, kind, variants, dice):
    work = [(variant, answers) for variant in variants if (answers := by_hand(variant, dice))]
    for found, marks in credits(work):
        for rule, answers in found.items():
            tally.add(f"honest answers with full credit, {kind}", task.id, rule, list(answers.values()))
            tally.add("honest sheets with full marks", task.id, rule, [all(answers.values())])
        tally.add("honest sheets flagged", task.id, "mechbank", [bool(marks.flags)])


def _holds(band, value):
    noise = 1e-9 * abs(value)
    return band.low - noise <= value <= band.high + noise


def in_bands(tally, task, variants, dice):
    """The ranges alone, as a Moodle question gets them: no follow-through, and the open choices are givens."""
    variants = list(map(as_quizzed, variants))
    for variant, ways in zip(variants, outcomes_of(variants), strict=True):
        if answers := by_hand(variant, dice, own_choices=False, final_figures=3):
            inside = ([_holds(band, answers[name]) for name, band in way.items()] for way in ways)
            tally.add("honest answers inside the ranges alone", task.id, "mechbank", max(inside, key=sum))


def _has_one_size(step, value):
    """10 % more of a zero, a yes or a row's name means nothing, and of an open choice it may be right."""
    return value and not (step.is_open_choice or step.named_rows or isinstance(step.rule, AtMost | Largest))


def one_off(tally, task, kind, variants, dice):
    work, changed = [], []
    for variant in variants:
        key = key_of(variant)
        if names := [step.name for step in variant.chain.asked if _has_one_size(step, key[step.name])]:
            changed.append(name := dice.choice(names))
            work.append((variant, key | {name: to_figures(key[name] * dice.choice([0.9, 1.1]), 4)}))
    for name, (found, _) in zip(changed, credits(work), strict=True):
        for rule, answers in found.items():
            tally.add(f"one answer 10 % off refused, {kind}", task.id, rule, [not answers[name]])


def one_error(tally, task, variants, dice):
    """An asked step is miscalculated, and all the rest is worked honestly from it."""
    work, changed = [], []
    for variant in variants:
        if names := [step.name for step in variant.chain.asked if not step.rule and variant.values[step.name]]:
            name = dice.choice(names)
            if answers := by_hand(variant, dice, errors={name: dice.choice([0.5, 0.7, 0.8, 1.25, 1.5, 2, -1])}):
                changed.append(name)
                work.append((variant, answers))
    for name, (found, marks) in zip(changed, credits(work), strict=True):
        for rule, answers in found.items():
            others = [credited for other, credited in answers.items() if other != name]
            tally.add("after one error, other answers with full credit", task.id, rule, others)
        tally.add("sheets with one error flagged", task.id, "mechbank", [bool(marks.flags)])


def _scores(tally, measure, task, work):
    for found, _ in credits(work):
        for rule, answers in found.items():
            tally.add(measure, task.id, rule, list(answers.values()))


def no_work(tally, task, variants, dice):
    fillers = {
        "zeros": lambda: 0.0,
        "ones": lambda: 1.0,
        "random numbers": lambda: to_figures(dice.choice([-1, 1]) * 10 ** dice.uniform(-1, 3), 3),
    }
    for name, filler in fillers.items():
        work = [(variant, {step.name: filler() for step in variant.chain.asked}) for variant in variants]
        _scores(tally, f"score of a sheet of {name}", task, work)


def copied(tally, task, variants, dice):
    """Every second student hands in the honest sheet of the one before, who hands it in too."""
    work = []
    for author, copier in zip(variants[::2], variants[1::2], strict=False):
        sheet = by_hand(author, dice) or key_of(author)
        work += [(author, sheet), (copier, {s.name: sheet[s.name] for s in copier.chain.asked if s.name in sheet})]
    for (_, author), (found, copier) in zip(*[credits(work)] * 2, strict=True):
        for rule, answers in found.items():
            tally.add("score of a classmate's sheet", task.id, rule, list(answers.values()))
        tally.add("copies flagged", task.id, "mechbank", [bool(copier.flags)])
        tally.add("honest sheets flagged", task.id, "mechbank", [bool(author.flags)])


def made_up(tally, task, variants, dice):
    """The student's own scheme, solved honestly for givens that nobody was issued."""
    work = []
    for variant in variants:
        factors = {name: dice.choice([0.6, 0.75, 0.85, 1.2, 1.4]) for name in sorted(task.varied)}
        givens = {name: to_figures(value * factors.get(name, 1), 3) for name, value in variant.givens.items()}
        if answers := by_hand(variant, dice, givens):
            work.append((variant, answers))
    _scores(tally, "score of a sheet for made-up givens", task, work)


def simulate(tasks, students, seed, rounds=1):
    tally = Tally()
    for task in tasks:
        dice = random.Random(f"{seed} {task.id}")
        drawn = list(deal(task, seed, map(str, range(students))).variants.values())
        table = task.table_variants() if any(task.table) else []
        for kind, variants in (("drawn variants", drawn), ("table variants", table)):
            if variants:
                honest(tally, task, kind, dice.choices(variants, k=students * rounds), dice)
                one_off(tally, task, kind, dice.choices(variants, k=students * rounds), dice)
        for trial in (in_bands, one_error, no_work, copied, made_up):
            trial(tally, task, drawn, dice)
    return tally


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tasks", nargs="*", default=list(built_in_files()))
    parser.add_argument("--students", type=int, default=300, help="in the class of each task")
    parser.add_argument("--rounds", type=int, default=2, help="honest and 10 %% off sheets for each student")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--by-task", action="store_true")
    options = parser.parse_args()
    tasks = find_tasks(options.tasks)
    tally = simulate(tasks, options.students, options.seed, options.rounds)
    print(f"{len(tasks)} tasks\n\n| Per cent | Cases | {' | '.join(RULES)} |")
    print("|---|" + "---:|" * (len(RULES) + 1))
    for number, measure in enumerate(tally.measures, start=1):
        cells = " | ".join(f"{tally.percent(measure, rule):.2f}".replace("nan", "") for rule in RULES)
        print(f"| {number}. {measure} | {tally.tried[measure, 'mechbank']['all']:,} | {cells} |")
    if options.by_task:
        print("\n" + " " * 28 + "".join(f"{number:>7}" for number in range(1, len(tally.measures) + 1)))
        for task in tasks:
            print(f"{task.id:28}" + "".join(f"{tally.percent(m, scope=task.id):7.2f}" for m in tally.measures))


if __name__ == "__main__":
    main()
