"""The six worked examples of the khpi manual, as variants of its tasks."""

from typing import NamedTuple

from mechbank.variants.catalogue import built_in
from mechbank.variants.task import Variant
from tests.support import task_from, worked_example

SCALES = {"kN": 1e3, "kN*m": 1e3, "MPa": 1e6, "mm": 1e-3, "mm^2": 1e-6, "cm": 1e-2, "cm^2": 1e-4, "cm^3": 1e-6}
SCALES |= {"cm^4": 1e-8, "N*m": 1, "m": 1, "rad": 1, "1": 1}


class Example(NamedTuple):
    variant: Variant
    formulas: dict
    """How each of the example's results reads in our names."""
    part: str = ""
    """What goes before those names in the task."""
    scales: dict = SCALES
    adopted: dict | None = None
    """In SI: sizes that the manual goes on with in place of the computed ones."""


def givens_of(example_id):
    return {name: given["value"] for name, given in worked_example(example_id)["givens"].items()}


def numbered(theirs, ours, romans=("I", "II", "III")):
    return {theirs.format(roman): ours.format(n) for n, roman in enumerate(romans, start=1)}


def with_scheme(scheme, task_id, changes):
    """The built-in task's first row on the example's own scheme."""
    task = built_in(task_id)
    table = task.definition.data["table"]
    own = {"based_on": task_id, "schemes": {"1": scheme}, "table": table | {"rows": {"1": table["rows"]["1"]}}}
    return task_from(own).table_variant(1, changes)


def three_beams(part, example_id, changes, **fields):
    scheme = built_in("khpi/bending").table["1"].scheme.field.data
    model = {key: value for key, value in worked_example(example_id)["model"].items() if key != "EI"}
    return with_scheme(scheme | {part: model | fields}, "khpi/bending", changes)


def stepped_bar():
    five = ("I", "II", "III", "IV", "V")
    variant = built_in("khpi/bar").table_variant(16, {"d1": 30})
    formulas = {key: name for n in ("N", "sigma", "dl") for key, name in numbered(n + "_{}", n + "_{}", five).items()}
    formulas |= {"A1": "A_1", "A2": "A_2", "A3": "A_4", "safety_factor": "n_y", "lambda_L_free_end": "u_1L"}
    formulas |= {"lambda_B": "u_5L", "lambda_C": "u_4L", "lambda_D": "u_3L", "lambda_K": "u_2L"}
    return Example(variant, formulas)


def stepped_shaft():
    variant = built_in("khpi/torsion").table_variant(1)
    formulas = numbered("Mk_{}", "T_{}") | numbered("d_{}", "dtau_{}") | numbered("d_{}_adopted", "d_{}")
    formulas |= numbered("phi_{}", "dphi_{}") | {"M0": "M_0", "phi_at_II_III": "phi_2R", "phi_B": "phi_3R"}
    return Example(variant, formulas)


def cantilever():
    # With q = 1 kN/m, a = 1 m and EI = 1 kN·m². The manual counts deflections down and slopes clockwise.
    variant = three_beams("I", "khpi-3", {"E": "1e5", "J": 1}, sections=[{"name": "K", "x": 0}])
    formulas = {"Q_I": "Q_1", "Q_III": "Q_3", "z0": "x_2", "M_at_a": "M_1R", "M_extremum": "M_2ext", "M_wall": "M_3R"}
    formulas |= {"M_left_of_couple": "M_2R", "M_right_of_couple": "M_3L"}
    for method in ("Mohr", "Vereshchagin"):
        formulas |= {f"y_A_{method}": "-w_K", f"theta_A_{method}": "-theta_K"}
    scales = {"q*a": 1e3, "q*a^2": 1e3, "a": 1, "q*a^4/EI": 1, "q*a^3/EI": 1}
    return Example(variant, formulas, "I.", scales)


def beam_of_section_b():
    section_b = built_in("khpi/bending").table["2"].scheme.field.data["II"]["cross_section"]
    variant = three_beams("II", "khpi-4", {"m": 7}, cross_section=section_b)
    formulas = {"R_A": "R_Ay", "R_B": "R_By", "Q_A_left": "Q_1R", "Q_A_right": "Q_2L", "Q_E": "Q_2R", "Q_D": "Q_3R"}
    formulas |= {"Q_DB": "Q_4", "Q_BC": "Q_5", "z0": "1.6 + x_3", "M_A": "M_1R", "M_E_left": "M_2R"}
    formulas |= {"M_E_right": "M_3L", "M_extremum": "M_3ext", "M_D": "M_3R", "M_B": "M_4R", "A1": "A_1", "A2": "A_2"}
    formulas |= {"y_c": "y_C", "h2": "h_top", "b1": "-a_1", "b2": "-a_2", "I_x": "J_x", "S": "S_x"}
    formulas |= {"sigma_bottom_at_B": "sigma_c", "sigma_top_at_B": "sigma_t", "tau_max": "tau_max"}
    return Example(variant, formulas, "II.")


def five_sections_compared():
    variant = three_beams("III", "khpi-5", {"beta": 2, "alpha": 0.8})
    same = ("A_tall", "h_flat", "b_flat", "A_flat", "d_round", "A_round", "A_ring", "S_x", "sigma_max", "tau_flange")
    formulas = {name: name for name in (*same, "tau_max")} | {"F_given": "-Q_1", "I_beam": "I_beam"}
    formulas |= {f"ratio_{shape}": f"k_{shape}" for shape in ("tall", "flat", "round", "ring")}
    formulas |= {"R_A": "R_Ay", "R_B": "R_By", "Q_I": "Q_1", "Q_A_right": "Q_2L", "Q_III": "Q_3", "M_A": "M_1R"}
    formulas |= {"M_left_of_couple": "M_2R", "M_right_of_couple": "M_3L", "z0": "1 + x_2", "M_extremum": "M_2ext"}
    formulas |= {"W_required": "W_min", "h_tall": "h_tall", "D_ring": "D_ring", "d_ring": "bore"}
    # The manual rounds two of its sizes up to whole centimetres, and goes on with those.
    return Example(variant, formulas | {"tau_web_top": "tau_web"}, "III.", adopted={"h_tall": 0.11, "D_ring": 0.12})


def bending_with_torsion():
    wheels = (("0", 180, "F1", "F2"), ("l1 + l2", 270, "-F3", "F4"), ("l1 + l2 + l3 + l4", 0, "F6", "F5"))
    scheme = {
        "supports": [{"name": "A", "type": "bearing", "x": "l1"}, {"name": "B", "type": "bearing", "x": "l1+l2+l3"}],
        "loads": [
            {"type": "gear", "name": n, "x": x, "d": f"D{n}", "at_deg": at, "ft": ft, "fr": fr}
            for n, (x, at, ft, fr) in enumerate(wheels, start=1)
        ],
    }
    variant = with_scheme(scheme, "khpi/shaft", givens_of("khpi-6"))
    formulas = {"R_Ay": "R_Ay", "R_By": "-R_By", "R_Ax": "-R_Az", "R_Bx": "R_Bz", "Mk_CD": "T_1", "Mk_DK": "T_4"}
    for theirs, ours in (("My", "Mv"), ("Mx", "Mh"), ("M_res", "Mb"), ("M_eq", "Meq")):
        formulas |= numbered(theirs + "_{}", ours + "_{}R", "ADB")
    formulas |= numbered("T_wheel{}", "M_{}", "123") | {"M_eq_C": "Meq_1L", "M_eq_K": "Meq_4R"}
    return Example(variant, formulas | {"sigma_allow": "sigma_allow", "d": "d_min", "d_adopted": "d"})


EXAMPLES = {
    "khpi-1": stepped_bar,
    "khpi-2": stepped_shaft,
    "khpi-3": cantilever,
    "khpi-4": beam_of_section_b,
    "khpi-5": five_sections_compared,
    "khpi-6": bending_with_torsion,
}
