"""The kinds of step that pick a value, and tasks made of tasks, as a teacher writes them."""

import re
from pathlib import Path

import pytest

from mechbank.exporters.plain import plain_text
from mechbank.exporters.statement import statement
from mechbank.inputs.errors import MechbankError
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.variants.task import Setting
from tests.support import run, task_from
from tests.validation.drive_examples import solved

MODULES = {"table": "modules", "column": "m", "unit": "mm"}
FORM_FACTOR = {"interpolate": "x/1[mm]", "table": "tooth_form_factors", "key": "z", "column": "Y_F"}
KEY_WIDTH = {"look_up": "x", "table": "keys", "key": "d_max", "column": "b", "unit": "mm"}
SIZE_FACTOR = {"table": "size_factors", "key": "d", "group_key": "sigma_B", "column": "K_d"}


def picked(step, x):
    """The key's value and the admissible ones (or the two ends of their range), for a given `x` in mm."""
    task = task_from({"title": "t", "givens": {"x": {"unit": "mm", "value": 1}}, "steps": [{"name": "y", **step}]})
    (variant,) = task.solve([Setting("", task.schemes[0], {"x": x})])
    (y,) = variant.chain.steps
    ranges = [(float(evaluate(expr, variant.values)),) * 2 for expr in y.inputs]
    return variant.answers["y"], [y.in_unit(float(v)) for v in y.rule.admissible(ranges) or y.rule.bounds(ranges)]


@pytest.mark.parametrize(
    ("step", "x", "key", "admissible"),
    [
        ({"round_up": "x", **MODULES}, 3.2, 4, [3.5, 4]),
        ({"round_up": "x", **MODULES, "strictly": "true"}, 3.2, 4, [4]),
        ({"round_up": "x", **MODULES, "under": 0.1}, 3.2, 4, [3, 3.5, 4]),
        ({"round_either": "x", **MODULES}, 3.2, 3, [3, 3.5, 4]),
        ({"round_either": "x", **MODULES}, 4, 4, [4]),
        ({"round_either": "x", **MODULES, "prefer": "up"}, 3.2, 4, [3, 3.5, 4]),
        ({"round_either": "x", **MODULES, "at_least": 3.1}, 3.2, 4, [3.5, 4]),
        ({"round_either": "x", **MODULES, "at_least": 3.1, "leeway": 0.05}, 3.2, 4, [3, 3.5, 4]),
        ({"round_either": "x", "to": 1, "at_least": 17, "unit": "mm"}, 14.2, 17, [17]),
        ({"choose": "x", "from": 2.5, "to": 4, **MODULES}, 3.4, 3, [2.5, 2.75, 3, 3.5, 4]),
        ({"choose": "x", "from": 2.5, "to": 4, "divides": 400, **MODULES}, 3.4, 4, [2.5, 2.75, 3, 3.5, 4]),
        ({"choose": "x", "from": 3.2, "to": 3.8, **MODULES}, 3, 3.5, [3.5]),
        ({"choose": "x", "from": 2, "to": 3, "step": 0.1, "unit": "mm"}, 2.46, 2.5, [2, 3]),
        ({"choose": "x", "from": 2, "to": 3, "unit": "mm"}, 7, 3, [2, 3]),
        (KEY_WIDTH, 38, 10, [10]),
        (KEY_WIDTH, 38.1, 12, [12]),
        (FORM_FACTOR, 23, 3.96, [3.92, 4]),
        (FORM_FACTOR, 25, 3.9, [3.9, 3.9]),
        (FORM_FACTOR | {"extend": "true"}, 12, 4.26, [4.26, 4.26]),
        ({"interpolate": "x", "group": 500, **SIZE_FACTOR}, 60, 0.79, [0.76, 0.82]),
        ({"interpolate": "x", "group": 501, **SIZE_FACTOR}, 60, 0.755, [0.73, 0.78]),
        ({"look_up": "x", "group": 900, **SIZE_FACTOR}, 60, 0.69, [0.69]),
    ],
)
def test_choice(step, x, key, admissible):
    assert picked(step, x) == (key, admissible)


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        (FORM_FACTOR, "beyond the standard table"),
        ({"interpolate": "x", "group": 1300, **SIZE_FACTOR}, "beyond the standard table"),
        ({"choose": "x", "from": 3.1, "to": 3.4, **MODULES}, "nothing to choose"),
        ({"choose": 2, "from": 3, "to": 1}, "nothing to choose"),
        ({"interpolate": "x", "group": "x", **SIZE_FACTOR}, "comes out as m"),
        ({"interpolate": "x", **SIZE_FACTOR}, "'group' is missing"),
        (KEY_WIDTH | {"column": "width"}, "no column 'width'"),
        (KEY_WIDTH | {"show": {"title": "Keys", "columns": ["b", "depth"]}}, "no column 'depth'"),
        ({"round_up": "x", "to": 5, "unit": "mm", "show": {"title": "Sizes"}}, "needs a 'table'"),
        ({"round_up": "x", **MODULES, "under": 5}, "a share from 0 to 1"),
        ({"choose": 2, "from": 1, "to": 3, "step": 0}, "must be positive"),
        (FORM_FACTOR | {"extend": "yes"}, "'yes' is not known"),
    ],
)
def test_bad_choice(step, cause):
    with pytest.raises(MechbankError, match=cause):
        picked(step, 12)


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ({"use": "tdatu/gears"}, "tdatu/gear"),
        ({"use": "tdatu/torsion"}, "only a task of givens and steps"),
        ({"use": "tdatu/shafts", "with": {"T_IV": 5}}, "unknown field 'T_IV'"),
        ({"use": "techmech/belt", "with": {"P1": "first.T_nom"}}, "comes out as"),
        ({"use": "techmech/key", "with": {"d": "first.bore"}}, "neither a given nor an earlier step"),
    ],
)
def test_bad_part(part, cause):
    with pytest.raises(MechbankError, match=cause):
        task = task_from({"title": "t", "parts": {"first": {"use": "techmech/coupling"}, "second": part}})
        task.solve([Setting("", task.schemes[0], {given.name: given.drawn_from[-1] for given in task.givens})])


def test_the_statement_prints_the_tables():
    printed = plain_text(statement(solved("tdatu-gear"), "en"))
    assert "125; (140); 160" in printed
    assert re.search(r"^8 +1.05 +1.1 +1.15 +1.24 +1.48$", printed, re.MULTILINE)


def test_the_examples_in_the_docs_pass_check(tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "steps.md").read_text(encoding="utf-8")
    examples = re.findall(r"```yaml\n(title:.*?)```", page, re.DOTALL)
    assert len(examples) == 2
    for number, example in enumerate(examples):
        (tmp_path / f"example{number}.yaml").write_text(example, encoding="utf-8")
    run("check", tmp_path, "-n", 3)
