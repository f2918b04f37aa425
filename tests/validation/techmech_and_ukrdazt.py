"""The worked examples of techmech's sections 1 to 4 and of the ukrdazt labs, as variants of their tasks."""

from typing import NamedTuple

from mechbank.variants.catalogue import built_in
from mechbank.variants.task import Setting


class Example(NamedTuple):
    task: str
    givens: dict
    """In the task's units. What the example leaves out, and none of its results needs, is filled in."""
    steps: dict
    """For each of the example's results, our step or a formula of steps and givens; None where it is no result."""


def solved(example):
    """Each example is its task's first scheme."""
    task = built_in(example.task)
    return task.solve([Setting("", task.schemes[0], example.givens)])[0]


# fmt: off
_SHAFT = {
    "P1": 60, "P2": 50, "P3": 25, "omega": 25, "l1": 0.6, "l2": 0.6, "l3": 0.6, "sigma_T": 280, "n": 1.5,
    "theta_allow": 0.3, "G": 8e4, "c": 0.5, "k": 1.3, "alpha": 0.222, "beta": 0.174,
}
EXAMPLES = {
    # At 1 rad/s a kilowatt is a kilonewton-metre. The manual signs the internal torque the other way.
    "techmech-1-diagram": Example(
        "techmech/stepped-shaft", _SHAFT | {"P1": 0.6, "P2": 0.8, "P3": 2, "omega": 1},
        {"Mk_I": "-T_1", "Mk_II": "-T_2", "Mk_III": "-T_3"},
    ),
    "techmech-1-shaft": Example(
        "techmech/stepped-shaft", _SHAFT,
        {
            "M1": "M_1", "M2": "M_2", "M3": "M_3", "M4": "M_4", "tau_allow": "tau_allow", "d1_strength": "d_1tau",
            "d1_stiffness": "d_1theta", "d1_adopted": "d_1", "d2_strength": "d_2tau", "d2_stiffness": "d_2theta",
            "d2_adopted": "d_2", "d3_strength": "d_3tau", "d3_stiffness": "d_3theta", "d3_adopted": "d_3",
            "phi1": "dphi_1", "phi2": "dphi_2", "phi3": "dphi_3", "phi_total": "phi_3R", "b_stiffness": "b_theta",
            "b_strength": "b_tau", "h": "h", "ring_d_strength": "Dh_tau", "ring_d_stiffness": "Dh_theta",
            "A_ring": "A_ring", "A_round": "A_round", "A_rect": "A_rect", "ratio_round": "m_round",
            "ratio_rect": "m_rect",
        },
    ),
    "techmech-2-task1": Example(
        "techmech/cantilever", {"q": 16, "M": 24, "F": 10, "l1": 0.45, "l2": 1.35, "sigma_allow": 160, "k": 2.2},
        {
            "Q_at_couple": "Q_1R", "Q_wall": "Q_1L", "M_free_side_of_couple": "M_2L", "M_wall_side_of_couple": "M_1R",
            "M_wall": "M_1L", "W_required": "W_min", "h": "h", "b": "b", "d": "d", "A_rect": "A_rect",
            "A_round": "A_round", "I_beam": "I_beam", "W_I_beam": "I_beam", "ratio_rect": "m_rect",
            "ratio_round": "m_round",
        },
    ),
    "techmech-2-task2": Example(
        "techmech/built-up-beam",
        {
            "M": 40, "F": 20, "l1": 0.8, "l2": 2, "l3": 0.6, "sigma_allow": 160, "b_p": 25, "t_p": 3, "s": 5, "h": 16,
            "b": 10, "t": 1.2, "A_0": 30, "J_x0": 784, "J_y0": 239, "x_0": 2.36, "y_0": 5.32,
        },
        {
            "R_A": "R_Ay", "R_B": "R_By", "Q_I": "Q_1", "Q_II": "Q_2", "Q_III": "Q_3", "M_I": "M_1L",
            "M_B_left": "M_2R", "M_B_right": "M_3L", "plate_A_in_statement": "A_2", "plate_W": "J_y2/(b_p/2)",
            "y_c": "y_C", "Iz_angle": "J_x1", "Iz_plate": "J_x2", "Iz": "J_x", "Iy_angle": "J_y1", "Iy_plate": "J_y2",
            "Iy": "J_y", "Wz": "W_x", "Wy": "W_y", "sigma_max": "sigma_max", "underload": "underload",
        },
    ),
    "techmech-3-torsion": Example(
        "techmech/fixed-shaft",
        {"M": 5, "k1": 1.2, "k2": 0.9, "l1": 0.8, "l2": 0.2, "l3": 0.4, "d1": 70, "d2": 80, "G": 8e4, "tau_allow": 200},
        {
            "Jp1": "J_p1", "Jp2": "J_p3", "Wp1": "T_1/tau_1", "Wp2": "T_3/tau_3", "phi_11": "delta_11",
            "phi_1P_per_M": "Delta_1F/M", "X1": "T_B/M", "tau1_per_M": "abs(tau_1)/M", "tau2_per_M": "tau_2/M",
            "tau3_per_M": "tau_3/M", "M_allow": "M_allow", "tau1": "abs(tau_1)*M_allow/M", "tau2": "tau_2*M_allow/M",
            "tau3": "tau_3*M_allow/M",
        },
    ),
    "techmech-3-beam": Example(
        "techmech/continuous-beam", {"P": 48, "l": 2, "W_x": 407, "sigma_allow": 160},
        {
            "delta_11": "delta_11/l^3", "delta_22": "delta_22/l^3", "delta_12": "delta_12/l^3",
            "Delta_1P": "Delta_1F/(P*l^3)", "Delta_2P": "Delta_2F/(P*l^3)", "X1": "R_Ay/P", "X2": "R_Dy/P",
            "R_B": "R_By/P", "R_C": "R_Cy/P", "Q_BC": "Q_2/P", "abs_M_B": "abs(M_1R)/(P*l)", "M_max": "M_max/(P*l)",
            "P_allow": "P_allow",
        },
    ),
    "techmech-4": Example(
        "techmech/pulley-shaft",
        {
            "N": 50, "n": 500, "D": 0.8, "G": 3, "k": 2, "alpha": 30, "l1": 0.5, "l2": 0.5, "l3": 0.2, "d": 60,
            "sigma_allow": 100,
        },
        {
            "G_given": None, "omega": "omega", "torque": "M_t", "P2": "P_2", "P1": "P_1", "T": "P_1 + P_2",
            "M_vertical": "Mv_1R", "M_horizontal": "abs(Mh_1R)", "sigma_eq": "sigma_eq",
        },
    ),
    "ukrdazt-lab1": Example(
        "ukrdazt/tension",
        {
            "d_0": 20, "l_0": 200, "F_T": 78, "F_max": 130, "l_a": 87, "l_b": 83.9, "d_1": 12.4, "d_2": 12.6,
            "x_max": 12, "y_max": 8, "S": 84,
        },
        {"l0_over_sqrt_A": "l_0/sqrt(A_0)", "l_z": "l_z", "elongation": "delta"},
    ),
    "ukrdazt-lab2": Example(
        "ukrdazt/bending",
        {
            "E": 2.1e5, "sigma_allow": 160, "s": 20, "K": 1000, "h": 50, "b": 30, "l": 800, "c": 250, "F": 5.4,
            "m": 90, "a": 5,
        },
        {"dl": "ds", "strain": "epsilon", "stress": "sigma_e"},
    ),
    "ukrdazt-lab3": Example(
        "ukrdazt/torsion",
        {
            "l": 50, "K": 3400, "tau_0": 30, "sigma_pr": 200, "d": 10, "T_0": 6, "dT": 3, "T_max": 76,
            **{f"a_{n}": a for n, a in enumerate((2, 8.5, 15, 21.4, 28, 31.2, 34.5, 37.8, 41.6, 48, 59, 75))},
        },
        {"T0": "T_start", "tau_pr": "tau_expected", "T_pr": "T_expected"},
    ),
}
# fmt: on
