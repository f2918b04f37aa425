"""The seven worked examples behind tdatu's appendix A, as variants of its four tasks."""

from typing import NamedTuple


class Example(NamedTuple):
    task: str
    variant: str
    """Its first digit is the example's scheme."""
    renamed_givens: dict
    steps: dict
    """Our step for each of the example's results; a minus marks one that the manual signs the other way."""


EXAMPLES = {
    "tdatu-reactions-1": Example("tdatu/reactions", "11", {}, {"M_A": "I.M_A", "R_Ay": "I.R_Ay", "R_Ax": "-I.R_Ax"}),
    "tdatu-reactions-2": Example(
        "tdatu/reactions", "11", {}, {"R_Ay": "II.R_Ay", "R_By": "II.R_By", "R_Bx": "II.R_Bx"},
    ),
    "tdatu-bar-1": Example(
        "tdatu/bar", "11", {},
        {
            "N1": "N_1", "N2_start": "N_2L", "N2_end": "N_2R", "N3": "N_3", "sigma1": "sigma_1",
            "sigma2_start": "sigma_2L", "sigma2_end": "sigma_2R", "sigma3": "sigma_3", "dl2": "dl_2", "dl3": "dl_3",
            "dl_nn": "dl_nn", "max_abs_sigma": "sigma_max",
        },
    ),
    "tdatu-bar-2": Example(
        "tdatu/bar", "21", {},
        {
            "N1": "N_1", "N2_start": "N_2L", "N2_end": "N_2R", "N3": "N_3", "sigma1": "sigma_1",
            "sigma2_start": "sigma_2L", "sigma2_end": "sigma_2R", "sigma3": "sigma_3", "dl_nn": "dl_nn",
            "max_abs_sigma": "sigma_max",
        },
    ),
    "tdatu-torsion": Example(
        "tdatu/torsion", "11", {"bore_ratio": "alpha"},
        {
            "T1": "T_1", "T2": "T_2", "T3": "T_3", "T4": "T_4", "T5": "T_5", "Mk1": "Mk_1", "Mk2": "Mk_2",
            "Mk3": "Mk_3", "Mk4": "Mk_4",
            "d_strength": "d_tau", "d_stiffness": "d_theta", "d_adopted": "d", "D_hollow": "Dh_tau",
            "D_adopted": "Dh", "bore": "d_0", "bore_adopted": "d_0", "phi1": "phi_1R", "phi2": "phi_2R",
            "phi3": "phi_3R", "phi4": "phi_4R", "tau_max_solid": "tau_d", "tau_max_hollow": "tau_Dh",
        },
    ),
    "tdatu-beam-1": Example(
        "tdatu/bending", "11", {},
        {
            "Q_I": "I.Q_3", "Q_II_start": "I.Q_2R", "Q_II_end": "I.Q_2L", "Q_III": "I.Q_1", "M_free_end": "I.M_3R",
            "M_I_II": "I.M_2R", "M_extremum": "I.M_2ext", "M_II_III": "I.M_1R", "M_wall": "I.M_1L",
        },
    ),
    "tdatu-beam-2": Example(
        "tdatu/bending", "11", {"h_over_b": None},
        {
            "R_A": "II.R_Ay", "R_B": "II.R_By", "Q_I": "II.Q_1", "Q_II_end": "II.Q_2R", "Q_III": "II.Q_3",
            "x2_zero_shear": "II.x_2", "M_left_of_couple": "II.M_1R", "M_right_of_couple": "II.M_2L",
            "M_extremum": "II.M_2ext", "M_B": "II.M_2R", "d": "II.d_min", "d_adopted": "II.d", "b": "II.b", "h": "II.h",
            "W_required": "II.W_min", "I_beam": "II.I_beam",
        },
    ),
}  # fmt: skip
