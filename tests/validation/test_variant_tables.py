"""Every table variant of tdatu and khpi against the outside solver, and in equilibrium."""

from functools import cache

import pytest

from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import parse
from mechbank.variants.catalogue import built_in
from tests.validation import oracle
from tests.validation.comparison import compare, plain_member, planes_and_torques, values_of

TABLES = {
    **dict.fromkeys(("tdatu/reactions", "tdatu/bar", "tdatu/torsion", "tdatu/bending"), 100),
    **dict.fromkeys(("khpi/bar", "khpi/torsion", "khpi/bending"), 28),
    "khpi/shaft": 24,
}


def plain_bent_shaft(variant):
    """From the task's own YAML, so that not even mechbank's reading of the wheels is trusted."""

    def plain(item):
        scales = {"x": 1, "at_deg": 1, "sense": 1, "d": 1e-3, "ft": 1e3, "fr": 1e3, "t": 1e3}
        return item | {key: evaluate(parse(item[key]), variant.values) / scales[key] for key in scales.keys() & item}

    length = sum(variant.values[f"l{n}"] for n in range(1, 5))
    listed = {key: list(map(plain, variant.scheme.field.data[key])) for key in ("supports", "loads")}
    return {"kind": "bent_shaft", "length": length, **listed}


@cache
def members_of(task_id):
    """For each member of each variant: the variant's number, the member in plain numbers, and mechbank's results."""
    task, found = built_in(task_id), []
    for variant in task.table_variants():
        for part, (_, scheme) in zip(variant.problem.parts, task.members(variant.scheme), strict=True):
            ours = values_of(variant, part)
            is_bent = scheme.kind == "bent_shaft"
            member = plain_bent_shaft(variant) if is_bent else plain_member(scheme, {**variant.values, **ours})
            found.append((variant.label, member, ours))
    return found


def test_the_tables_hold_508_variants():
    assert {task_id: len(built_in(task_id).table) for task_id in TABLES} == TABLES
    assert sum(TABLES.values()) == 508


@pytest.mark.parametrize("task_id", TABLES)
def test_every_variant_agrees_with_the_outside_solver(task_id):
    for label, member, ours in members_of(task_id):
        try:
            assert compare(member, ours) >= 3
        except AssertionError as error:
            error.add_note(f"{task_id}, variant {label}")
            raise


def imbalance(member, ours, axis="y"):
    """The sums along x and y, and of moments about x = 0, of the loads and mechbank's reactions."""
    is_beam, acting = member["kind"] == "beam", []
    for load in member["loads"]:
        if load["type"] == "udl":
            whole, middle = load["q"] * (load["to"] - load["from"]), (load["from"] + load["to"]) / 2
            acting.append((middle, 0, whole, 0) if is_beam else (middle, whole, 0, 0))
        elif "sense" in load:
            torque = ours[f"{'T' if 'Mk_max' in ours else 'M'}_{load['name']}"]
            acting.append((0, load["sense"] * torque / 1e3, 0, 0))
        else:
            acting.append((load["x"], *oracle.point_load(load)))
    for support in member.get("supports", []):
        names = (pattern.format(support["name"]) for pattern in ("R_{}x", "R_{}" + axis, "M_{}"))
        acting.append((support["x"], *(ours.get(name, 0) / 1e3 for name in names)))
    return [sum(terms) for terms in zip(*((fx, fy, x * fy + m) for x, fx, fy, m in acting), strict=True)]


@pytest.mark.parametrize("task_id", TABLES)
def test_every_variant_is_in_equilibrium(task_id):
    for label, member, ours in members_of(task_id):
        views = planes_and_torques(member) if member["kind"] == "bent_shaft" else [member]
        for view, axis in zip(views, "yzy", strict=False):
            assert imbalance(view, ours, axis) == pytest.approx([0, 0, 0], abs=1e-8), label
