"""tntu's four worked examples, as variants of its tasks."""

from typing import NamedTuple

from mechbank.inputs.numbers import read_value
from mechbank.variants.catalogue import built_in
from mechbank.variants.task import Setting
from tests.support import worked_example


class Example(NamedTuple):
    task: str
    renamed_givens: dict
    other_givens: dict
    """Those that the example leaves symbolic or unsaid, in the task's units."""
    choices: dict
    """Open choices as the manual makes them; the example lists them among its givens."""
    steps: dict
    """Our step or given for each result; None for one that cannot be settled."""


EXAMPLES = {
    "tntu-1.1": Example("tntu/axle", {}, {}, {}, {"R_A": "R_A", "M_max": "M_max", "d": "d_min"}),
    "tntu-1.2": Example("tntu/crosshead", {"d0": "d_0"}, {}, {}, {"b_given": "b", "h_given": "h", "mass": "mass"}),
    "tntu-7.2": Example(
        "tntu/bearing-pair", {"L_required": "L_req", "C0": "C_0"}, {"V": 1, "K_s": 1, "K_T": 1}, {"e": 0.23, "Y": 1.9},
        {"Fa_over_RA": "ratio", "F_eq_B": "F_eq_B", "Fa_over_C0": "axial_load", "F_eq_A": "F_eq_A", "life": "L_h"},
    ),
    "tntu-8.1": Example(
        "tntu/cone-clutch", {"half_angle": "gamma"}, {"T": 40, "R": 60, "f": 0.25, "k": 1.5}, {},
        {"k_given": None, "F_cone_over_F_disc": "ratio"},
    ),
}  # fmt: skip


def variant_of(task_id, givens):
    task = built_in(task_id)
    assert set(givens) == {given.name for given in task.givens}
    return task.solve([Setting("", task.schemes[0], {name: float(value) for name, value in givens.items()})])[0]


def solved(example_id):
    example = EXAMPLES[example_id]
    units = {given.name: given.unit for given in built_in(example.task).givens}
    givens = dict(example.other_givens)
    for name, given in worked_example(example_id)["givens"].items():
        if (ours := example.renamed_givens.get(name, name)) not in example.choices:
            givens[ours] = read_value(f"{given['value']} {given['unit']}".removesuffix(" 1"), units[ours])
    return variant_of(example.task, givens)
