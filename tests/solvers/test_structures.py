"""Hinged beams, heated bars, frames and trusses: published answers, what is refused, and how they are varied."""

import json
from itertools import pairwise

import pytest

from mechbank.exporters.document import Figures
from mechbank.exporters.plain import plain_text
from mechbank.exporters.solution import solution
from mechbank.generators.assigning import assign_variants
from mechbank.generators.schemes import model_of, rearranged
from mechbank.generators.seeding import RandomStream
from mechbank.inputs.errors import MechbankError
from mechbank.solvers.formula.tree import Name
from mechbank.variants.catalogue import built_in
from mechbank.variants.task import Setting
from tests.support import run, run_json, task_from
from tests.validation import random_structures


def supports(*described):
    """Each is a type and a position."""
    return [{"name": name, "type": kind, "x": x} for name, (kind, x) in zip("ABCD", described, strict=False)]


def nodes(**points):
    return [{"name": name, "x": x, "y": y} for name, (x, y) in points.items()]


def answers(structure):
    return task_from(structure).table_variant("").answers


def force(x, fy):
    return {"type": "force", "x": x, "fy": fy}


HINGED = {
    "kind": "beam",
    "length": 4,
    "supports": supports(("fixed", 0), ("roller", 4)),
    "hinges": [{"x": 2}],
    "loads": [force(3, -8)],
}
PROPPED = HINGED | {"hinges": []}
STEPPED = [{"length": 2, "EI": 1500}, {"length": 2, "EI": 1000}]
BAR = {"kind": "bar", "length": 2, "area": 400, "supports": supports(("fixed", 0), ("fixed", 2)), "loads": []}
PORTAL = {
    "kind": "frame",
    "nodes": nodes(A=(0, 0), B=(5, 0), C=(0, 4), D=(5, 4)),
    "bars": [["A", "C"], ["C", "D"], ["D", "B"]],
    "supports": [{"name": "A", "type": "pin"}, {"name": "B", "type": "roller"}],
    "loads": [{"type": "force", "node": "C", "fx": 10}, {"type": "udl", "bar": ["C", "D"], "qy": -6}],
}
BRACED = PORTAL | {"kind": "truss", "bars": [*PORTAL["bars"], ["A", "B"], ["A", "D"]], "loads": PORTAL["loads"][:1]}
PINS = [{"name": "A", "type": "pin"}, {"name": "B", "type": "pin"}]


@pytest.mark.parametrize(
    ("beam", "published"),
    [
        # From the tests of SymPy's Beam, in our signs and units.
        (
            {"supports": supports(("fixed", 0)), "segments": STEPPED, "loads": [force(4, 20)]},
            {"theta_2R": 0.12, "w_2R": 302.222222},
        ),
        (
            HINGED
            | {"supports": supports(("fixed", 0), ("roller", 1), ("roller", 4)), "EI": 1000, "loads": [force(3, 8)]},
            {"R_Ay": 6, "M_A": 2, "R_By": -10, "R_Cy": -4, "w_3R": 2.5, "theta_3R": -0.00116666667},
        ),
        # From the tests of PyCBA.
        (
            {"length": 10, "EI": 18e4, "supports": supports(("pin", 0), ("roller", 10)), "loads": [force(2.5, -10)]},
            {"w_max": 0.808763},
        ),
        (
            {
                "length": 10,
                "supports": supports(("fixed", 0), ("fixed", 10)),
                "loads": [{"type": "linear", "from": 0, "to": 10, "q_from": -2, "q_to": -8}],
            },
            {"M_1L": -36.6666667, "M_1R": -46.6666667},
        ),
    ],
)
def test_published_beams(beam, published):
    found = answers({"kind": "beam", **beam})
    assert {name: found[name] for name in published} == pytest.approx(published, rel=1e-4)


def with_support(structure, index, **fields):
    changed = [each | fields if n == index else each for n, each in enumerate(structure["supports"])]
    return structure | {"supports": changed}


@pytest.mark.parametrize(
    ("structure", "cause"),
    [
        (with_support(HINGED, 0, type="pin"), "mechanism: some part of it can turn"),
        (HINGED | {"hinges": [{"x": 4}]}, "cannot stand at an end"),
        (HINGED | {"loads": [{"type": "couple", "x": 2, "m": 5}]}, "cannot stand on a hinge"),
        (HINGED | {"redundants": ["B"]}, "must leave a statically determinate beam"),
        (with_support(PROPPED, 1, type="spring", k=900), "need its EI"),
        (with_support(PROPPED, 1, settlement=-5), "need its EI"),
        (with_support(PROPPED, 1, k=900), "only a support of type 'spring'"),
        (with_support(PROPPED, 1, type="spring", k=-9) | {"EI": 1}, "must be positive"),
        (
            PROPPED | {"segments": STEPPED, "cross_section": [{"shape": "circle", "d": 9}]},
            "more than one cross-section",
        ),
        (
            with_support(PROPPED, 1, type="pin") | {"segments": STEPPED, "loads": [{"type": "force", "x": 1, "fx": 5}]},
            "areas that are not known",
        ),
        (BAR | {"heating": 30, "alpha": 1.2e-5}, "need the bar's cross-sections and its E"),
        (BAR | {"heating": 30, "E": 2e5}, "needs 'alpha'"),
        (with_support(BAR, 1, x=1, gap=0.2) | {"E": 2e5}, "only be at an end"),
        (BAR | {"supports": [{"name": "A", "type": "fixed", "x": 0, "gap": 1}]}, "mechanism"),
        (BAR | {"segments": [{"length": 1, "E": 1e5}, {"length": 1}]}, "this one needs it too"),
        (PORTAL | {"hinges": ["C"]}, "mechanism"),
        (PORTAL | {"supports": PINS}, "indeterminate, with 1 link too many"),
        (PORTAL | {"bars": [*PORTAL["bars"], ["A", "B"]]}, "indeterminate, with 3 links too many"),
        (with_support(PORTAL, 1, holds="x"), "mechanism"),
        (PORTAL | {"nodes": [*PORTAL["nodes"], *nodes(E=(2, 4))]}, "passes through the node E"),
        (PORTAL | {"nodes": [*PORTAL["nodes"], *nodes(E=(9, 9))]}, "no bars join the node E"),
        (PORTAL | {"nodes": [*PORTAL["nodes"], *nodes(E=(0, 4))]}, "C and E are at the same point"),
        (PORTAL | {"loads": [{"type": "udl", "bar": ["A", "D"], "qy": 1}]}, "no such bar"),
        (BRACED | {"bars": BRACED["bars"][:-1]}, "mechanism"),
        (BRACED | {"bars": [*BRACED["bars"], ["B", "C"]]}, "indeterminate, with 1 link too many"),
        (BRACED | {"loads": PORTAL["loads"]}, "udl"),
        (BRACED | {"cut": [["C", "D"], ["A", "B"]]}, "divides the truss in two"),
    ],
)
def test_what_cannot_be_solved_rightly_is_refused(structure, cause):
    with pytest.raises(MechbankError, match=cause):
        answers(structure)


def test_a_three_hinged_frame_on_uneven_ground_is_solved_by_two_equations_together():
    uneven = PORTAL | {
        "nodes": nodes(A=(0, 0), B=(6, 1), C=(0, 4), D=(6, 4), E=(3, 4)),
        "supports": PINS,
        "hinges": ["E"],
    }
    uneven |= {
        "bars": [["A", "C"], ["C", "E"], ["E", "D"], ["D", "B"]],
        "loads": [{"type": "force", "node": "E", "fy": -14}],
    }
    variant = task_from(uneven).table_variant("")
    # By hand: each reaction points at the hinge, so R_Ay = 4H/3 and R_By = H, and together they are 14.
    assert [variant.answers[name] for name in ("R_Ax", "R_Ay", "R_Bx", "R_By")] == pytest.approx([6, 8, -6, 6])
    assert "The system of equations" in plain_text(solution(variant, "en", figures=False))


@pytest.mark.parametrize(
    ("structure", "lines"),
    [
        (HINGED, ["0 ≤ z ≤ 1 m", "Q(z) = −R_By", "M(z) = R_By·z"]),
        (PROPPED, ["n = 3 − 2 = 1", "δ_11·X_1 + Δ_1F = 0", "Deformation check"]),
        (BAR | {"E": 2e5, "heating": 30, "alpha": 1.2e-5}, ["δ_11·X_1 + Δ_1F + Δ_1t = 0", "N(z) = "]),
        (PORTAL, ["M(z) = ", "Check by an equation of the whole frame"]),
        (BRACED | {"cut": [["C", "D"], ["A", "D"], ["A", "B"]]}, ["method of sections", "Joint C"]),
    ],
)
def test_solutions_show_what_a_lecturer_expects(structure, lines):
    text = plain_text(solution(task_from(structure).table_variant(""), "en", figures=False))
    assert [line for line in lines if line not in text] == []
    # A step's label is indented, and a sentence is not.
    checks = [line for label, line in pairwise(text.splitlines()) if label.startswith(" ") and "heck" in label]
    assert checks
    assert all("= 0 " in line for line in checks)


def joint_check(variant):
    """The sums at the end of the solution."""
    text = plain_text(solution(variant, "en", figures=False))
    _, _, check = text.partition("cut out joint")
    return [line.strip() for line in check.splitlines() if "Σ" in line]


def test_a_frames_solution_ends_with_a_joint_in_equilibrium():
    # By hand: R_Ax = −10 and R_Ay = 7 kN, so the post has N = −7 and Q = 10 kN, and M = 40 kN·m at its top.
    assert joint_check(task_from(PORTAL).table_variant("")) == [
        "ΣF_x = −Q_AC + F_1 = −10 + 10 = 0 kN",
        "ΣF_y = −N_AC − Q_CD = −(−7) − 7 = 0 kN",
        "ΣM_C = −M_CA + M_CD = −40 + 40 = 0 kN·m",
    ]


def test_the_joint_of_any_frame_balances_and_is_drawn():
    checked = 0
    for seed in range(60):
        try:
            variant = task_from(random_structures.frame(seed)).table_variant("")
        except MechbankError:
            continue
        sums = joint_check(variant)
        assert all(line.endswith(("= 0 kN", "= 0 kN·m")) for line in sums), seed
        solution(variant, "uk")
        checked += bool(sums)
    assert checked >= 10


def test_the_joint_of_a_frame_that_is_a_part_of_a_task_is_drawn():
    parts = {"I": {"title": "Frame", "member": PORTAL}}
    task = task_from({"title": "T", "givens": {"F": {"unit": "kN", "value": 9}}, "parts": parts})
    (variant,) = task.solve([Setting("", task.schemes[0], {"F": 9})])
    figures = [block for block in solution(variant, "en") if isinstance(block, Figures)]
    assert figures[0].pictures[0].alt == "Joint C"
    assert len(joint_check(variant)) == 3


def as_task(structure, **more):
    return task_from({"title": "T", "givens": {"F": {"unit": "kN", "value": 9}}, "schemes": {"1": structure}, **more})


class Always(RandomStream):
    def chance(self, probability):
        return True


@pytest.mark.parametrize(
    ("structure", "pairs"),
    [
        (
            HINGED
            | {
                "EI": 900,
                "loads": [
                    {"type": "linear", "from": 0, "to": 3, "q_from": 0, "q_to": -6},
                    {"type": "couple", "x": 1, "m": 4},
                    {"type": "inclined_force", "x": 3, "f": "F", "angle_deg": -30},
                ],
            },
            {"R_Ay": "R_By", "M_A": "-M_B", "R_Ax": "-R_Bx", "M_1R": "M_4L", "w_max": "w_max"},
        ),
        (PORTAL, {"R_Ay": "R_Ay", "R_Ax": "-R_Ax", "M_CA": "M_CA", "M_max": "M_max"}),
        (BRACED, {"R_Ax": "-R_Ax", "N_AD": "N_AD"}),
    ],
)
def test_a_mirrored_scheme_has_the_mirrored_answers(structure, pairs):
    task = as_task(structure)
    (model,) = task.solve([Setting("", task.schemes[0], {"F": 9})])
    (mirrored,) = task.solve([Setting("", rearranged(model_of(model), ["mirror"], Always()), {"F": 9})])
    for own, other in pairs.items():
        sign = -1 if other.startswith("-") else 1
        assert model.answers[own] == pytest.approx(sign * mirrored.answers[other.lstrip("-")])
        assert model.answers[own] != 0


@pytest.mark.parametrize(
    "task", ["khpi/bar", "khpi/torsion", "techmech/fixed-shaft", "techmech/cantilever", "course/bar-system"]
)
def test_a_drawn_lengths_index_is_its_segments_number(task):
    for variant in assign_variants(built_in(task), "5", map(str, range(4))).variants.values():
        segments = variant.problem.parts[0].layout.segments
        assert [segment.length for segment in segments] == [Name(f"l{segment.number}") for segment in segments]


def test_a_length_that_a_step_names_is_not_renumbered():
    givens = {name: {"unit": "m", "draw": values} for name, values in (("l1", [1, 1.5]), ("l2", [3, 4]))}
    beam = {"kind": "beam", "length": "l1 + l2", "supports": supports(("fixed", 0)), "loads": [force("l1", -5)]}
    steps = [{"solve": "reactions"}, {"name": "M_root", "formula": "5[kN]*l1", "unit": "kN*m"}]
    task = task_from({"title": "T", "givens": givens, "member": beam, "steps": steps})
    (model,) = task.solve([Setting("", task.schemes[0], {"l1": 1, "l2": 3})])
    (mirrored,) = task.solve([Setting("", rearranged(model_of(model), ["mirror"], Always()), model.givens)])
    assert -mirrored.answers["M_A"] == mirrored.answers["M_root"] == 5


@pytest.mark.parametrize("structure", [HINGED | {"EI": 900}, PORTAL, BRACED], ids=["beam", "frame", "truss"])
def test_they_are_issued_exported_and_marked_like_the_rest(structure, tmp_path):
    (tmp_path / "own.yaml").write_text(json.dumps(structure), encoding="utf-8")
    (tmp_path / "class.csv").write_text("name,email\nІван Вигаданий,a@example.com\n", encoding="utf-8")
    run("issue", tmp_path / "class.csv", "--task", tmp_path / "own.yaml", "--no-sheets", "-o", tmp_path / "hw")
    run("export", tmp_path / "own.yaml", "-n", 1, "-o", tmp_path / "quiz.xml")
    header, *rows = [line.split(",") for line in (tmp_path / "hw" / "key.csv").read_text("utf-8-sig").splitlines()]
    assert ("w_max" in [row[2] for row in rows]) == ("EI" in structure)

    def verdicts(rows):
        (tmp_path / "a.csv").write_text("\n".join(map(",".join, [header, *rows])), encoding="utf-8")
        marks = run_json("grade", tmp_path / "hw", tmp_path / "a.csv", "-o", tmp_path / "marks", "--feedback", "html")
        return {answer["quantity"]: answer["verdict"] for answer in marks["students"][0]["answers"]}

    assert set(verdicts(rows).values()) == {"right"}
    spoilt = next(row for row in rows if row[2] == "R_Ay")
    spoilt[3] = str(1.37 * float(spoilt[3]))
    assert {name for name, verdict in verdicts(rows).items() if verdict != "right"} == {"R_Ay"}
