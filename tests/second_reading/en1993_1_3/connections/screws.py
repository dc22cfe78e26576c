"""EN 1993-1-3 Table 8.2: self-tapping screws."""

from math import sqrt

READING = {
    "SHEAR.alpha_1": lambda d, t: min(3.2 * sqrt(t / d), 2.1),
    "SHEAR.alpha_2": lambda alpha_1, t: alpha_1 if t < 1 else 2.1,
    "SHEAR.F_b_Rd": lambda alpha, d, f_u, gamma_M2, t: alpha * f_u * d * t / gamma_M2,
    "DUCTILE_IN_SHEAR.in_shear?": lambda F_b_Rd, F_n_Rd, F_v_Rd, n_f: (
        F_v_Rd >= 1.2 * F_b_Rd or n_f * F_v_Rd >= 1.2 * F_n_Rd
    ),
    "PULL_OUT[formula].F_o_Rd": lambda d, f_u_sup, gamma_M2, s, t_sup: (
        (0.45 if t_sup / s < 1 else 0.65) * d * t_sup * f_u_sup / gamma_M2
    ),
    "DUCTILE_IN_TENSION.in_tension?": lambda F_o_Rd, F_p_Rd, F_t_Rd, n: F_t_Rd >= n * F_p_Rd or F_t_Rd >= F_o_Rd,
    "DISTANCES[e_1].least_e_1?": lambda d, e_1: e_1 >= 3 * d,
    "RANGE.diameter?": lambda d: 3 <= d <= 8,
    "RANGE_IN_TENSION.support_thickness?": lambda t_1: t_1 >= 0.9,
    "POSSIBLE_THREAD.thread_fits?": lambda d, s: d > s,  # by the clause's author
}
