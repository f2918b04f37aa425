"""A report on each lab: the readings, and the answers worked from them by the manual's formulas."""

from math import cos, pi, radians, tan

ALPHA = radians(20)


def figures(answers):
    return {name: float(f"{value:.5g}") for name, value in answers.items()}


def tension(sigma_T=250, sigma_B=420, delta=27):
    """A specimen of 10 by 100 mm that broke in its middle third. The grade is left to the caller."""
    A_0, A = pi * 10**2 / 4, pi * 6.2**2 / 4
    F_T, F_max = round(sigma_T * A_0 / 1000, 2), round(sigma_B * A_0 / 1000, 2)
    W = 84 * (F_max / 8) * (delta / 12)
    readings = {"d_0": 10, "l_0": 100, "F_T": F_T, "F_max": F_max, "l_a": 100 + delta, "l_b": 0}
    readings |= {"d_1": 6.1, "d_2": 6.3, "x_max": 12, "y_max": 8, "S": 84}
    answers = {"A_0": A_0, "sigma_T": 1000 * F_T / A_0, "sigma_B": 1000 * F_max / A_0, "l_z": 100 + delta}
    answers |= {"delta": delta, "A": A, "psi": 100 * (A_0 - A) / A_0}
    answers |= {"W": W, "a_sp": W / (A_0 / 10), "eta": 84 / (12 * 8)}
    return readings | figures(answers)


def bending(F=5.4):
    """A beam of 30 by 50 mm over 800 mm, which may carry 10 kN at 160 MPa."""
    E, J_z, W_z = 2.1e5, 30 * 50**3 / 12, 30 * 50**2 / 6
    M_c = F / 2 * 250
    sigma_t, f_t = 1000 * M_c / W_z, 1000 * F * 800**3 / (48 * E * J_z)
    m, a = round(100 * f_t) + 2, round(sigma_t / E * 20 * 1000, 1)
    epsilon = a / 1000 / 20
    readings = {"h": 50, "b": 30, "l": 800, "c": 250, "F": F, "m": m, "a": a}
    with_units = {"J_z": f"{J_z} мм4", "W_z": f"{W_z} мм3", "M_c": f"{M_c} Н·м", "F_allow": "10 кН"}
    answers = {"sigma_t": sigma_t, "epsilon": epsilon, "sigma_e": E * epsilon, "f_t": f_t, "f_e": m / 100}
    answers |= {"k_sigma": E * epsilon / sigma_t, "k_f": m / 100 / f_t}
    return readings | with_units | figures(answers)


TWISTS = (2, 8.5, 15, 21.4, 28, 31.2, 34.5, 37.8, 41.6, 48, 59, 75)
"""The increase jumps from 3.8 to 6.4 at step 9, so the limit is the torque of step 8."""


def torsion(twists=TWISTS):
    """The manual's specimen and steps of torque: 10 mm; 6, 3 and 1.5 N·m."""
    J_p, W_p = pi * 10**4 / 32, pi * 10**3 / 16
    readings = {"d": 10, "T_0": 6, "dT": 3, "T_max": 76}
    readings |= {f"a_{step}": reading for step, reading in enumerate(twists)}
    answers = {"J_p": J_p, "W_p": W_p, "T_expected": 0.12 * W_p, "T_pr": 24, "tau_pr": 24000 / W_p}
    answers |= {"tau_B": 0.75 * 76000 / W_p, "da": 6.5, "dphi": 6.5 / 3400, "G": 3000 * 50 / (J_p * 6.5 / 3400)}
    return readings | figures(answers)


def gear(m=2.5, z=79):
    n = -(-z // 9)
    p_b = pi * m * cos(ALPHA)
    W_a = round(m * cos(ALPHA) * (pi * (n - 0.5) + z * (tan(ALPHA) - ALPHA)), 2)
    W_b = round(W_a + p_b, 2)
    d = m * z
    readings = {"z": z, "n": n, "d_a": round(d + 2 * m - 0.1, 2), "d_f": round(d - 2.5 * m - 0.2, 2)}
    for place in "123":
        readings |= {f"W_a{place}": W_a, f"W_b{place}": W_b}
    answers = {"W_b": W_b, "m": m, "p_b": p_b, "p_t": pi * m, "d": d, "d_b": d * cos(ALPHA), "s_b": W_b - n * p_b}
    answers |= {"h_a": (readings["d_a"] - d) / 2, "h_f": (d - readings["d_f"]) / 2}
    answers |= {"d_a0": d + 2 * m, "d_f0": d - 2.5 * m}
    return readings | figures(answers)


def involute(x=0.444, z=12, m=14):
    s_t1, s_t2 = pi * m / 2, m * (pi / 2 + 2 * x * tan(ALPHA))
    readings = {"m": m, "z": z, "x": x, "s_1": 22, "e_1": 22, "s_b1": 22.6, "s_a1": 8.7}
    readings |= {"s_2": round(s_t2, 1), "e_2": round(pi * m - s_t2, 1), "s_b2": 27.3, "s_a2": 4.6}
    answers = {"d": m * z, "d_b": m * z * cos(ALPHA), "p_t": pi * m, "l": m * x, "s_t1": s_t1, "s_t2": s_t2}
    answers |= {"d_a1": m * (z + 2), "d_f1": m * (z - 2.5)}
    answers |= {"d_a2": m * (z + 2 + 2 * x), "d_f2": m * (z - 2.5 + 2 * x)}
    answers |= {"k_1": 22 / s_t1, "k_2": readings["s_2"] / s_t2, "k_b": 27.3 / 22.6, "k_a": 4.6 / 8.7}
    return readings | figures(answers)
