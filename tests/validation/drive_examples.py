"""tdatu's worked examples of a drive, a gear pair and shafts, as variants of its tasks."""

from typing import NamedTuple

from tests.validation.tntu_examples import variant_of


class Example(NamedTuple):
    task: str
    givens: dict
    """In the task's units."""
    choices: dict
    """Open choices as the manual makes them, in the steps' units."""
    steps: dict
    """Our step for each result whose name differs."""


# fmt: off
EXAMPLES = {
    "tdatu-drive": Example(
        "tdatu/drive",
        {"P": 4, "omega": 8, "n_sync": 1000},
        {"eta_belt": 0.96, "eta_gear": 0.98, "eta_bearings": 0.99, "eta_coupling": 0.98, "i_trial": 2, "u": 6.3},
        {"P_required": "P_req", "motor": "n_I", "motor_load": "load", "u_gear": "u", "i_belt": "i"},
    ),
    "tdatu-gear": Example(
        "tdatu/gear",
        {"T2": 500, "n2": 76.4, "u": 6.3, "Z_R": 0.9, "years": 4, "days": 250, "shifts": 2, "t_shift": 8},
        {
            "HB2": 194, "HB1": 266, "K_trial": 1.2, "psi_ba": 0.315, "a_w": 250, "m": 4, "z_sum": 125, "z1": 17,
            "b2": 79, "b1": 82, "grade": 8, "K_Hbeta": 1.05, "K_HV": 1.09, "K_Fbeta": 1.12, "K_FV": 1.17, "Y_F": 3.75,
        },
        {
            "N2": "N_sum", "a_w": "a_calc", "a_w_adopted": "a_w", "z1_raw": "z1_calc", "da1": "d_a1", "da2": "d_a2",
            "df1": "d_f1", "df2": "d_f2", "b2": "b_calc", "contact_load": "load_final", "sigma_F2": "sigma_F",
        },
    ),
    "tdatu-shafts": Example(
        "tdatu/shafts",
        {"T_II": 83.5, "T_III": 500},
        {"tau_allow": 20, "d_II": 30, "d_pinion": 35, "d_III": 55},
        {
            "d_II": "d_II_calc", "d_III": "d_III_calc", "d_II_adopted": "d_II", "d_III_adopted": "d_III",
            "d_pinion_seat": "d_pinion", "d_wheel_seat": "d_wheel",
        },
    ),
}
# fmt: on


def solved(example_id):
    return variant_of(EXAMPLES[example_id].task, EXAMPLES[example_id].givens)


def values_with(variant, choices):
    """Every step in its own unit, with these choices made in place of the key's."""
    chain = variant.chain
    values = chain.evaluate(variant.givens, {name: value * chain.units[name].scale for name, value in choices.items()})
    return {step.name: step.in_unit(float(values[step.name])) for step in chain.steps}
