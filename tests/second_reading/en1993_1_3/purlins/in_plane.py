"""Loads in the plane of the cladding, on a beam between its lateral supports."""

from math import tan


def in_a_span(L_a, P, alpha, q_y):
    return q_y * L_a**2 / 8 + P * abs(tan(alpha)) * L_a / 4


def on_an_overhang(L_a, P, a, alpha, q_y):
    """Each load has the worse of its moments in the cantilever and in the span."""
    return max(q_y * a**2 / 2, in_a_span(L_a, 0, 0, q_y)) + max(P * abs(tan(alpha)) * a, in_a_span(L_a, P, alpha, 0))


def stress(M_z, W_fz_l, W_fz_r, b_bottom, b_top):
    """Half the moment in each flange. A narrower top flange has a modulus that falls with the square of its width."""
    return M_z / 2 / (min(W_fz_l, W_fz_r) * min(1, b_top / b_bottom) ** 2)


READING = {
    "LINE_LOAD[gravity].q_y": lambda alpha, q: abs(q * tan(alpha)) if q >= 0 else None,
    "LINE_LOAD[uplift].q_y": lambda alpha, g_n, gamma_G_sup, width: gamma_G_sup * g_n * width * abs(tan(alpha)),
    "LINE_LOAD[wall].q_y": lambda g, gamma_G_sup, width: gamma_G_sup * g * width,
    "MOMENT[span].M_z": lambda L_a, q_y: in_a_span(L_a, 0, 0, q_y),
    "MOMENT[span, concentrated].M_z": in_a_span,
    "MOMENT[overhang].M_z": lambda L_a, a, q_y: on_an_overhang(L_a, 0, a, 0, q_y),
    "MOMENT[overhang, concentrated].M_z": on_an_overhang,  # revised
    "STRESS.sigma_z": stress,
    "NO_BENDING.sigma_z": lambda: 0,
    "ON_A_BAR.F_bar": lambda L, bars, k_h, q, q_y: 1.25 * (q_y + abs(k_h * q)) * L / (bars + 1),
    "WITH_HUNG_LOADS[overhang].q_y": lambda L_i, P_k_i, bars, g, gamma_G_sup, p_1_i, p_2_i, width: (
        gamma_G_sup * width * (g + sum(map(max, p_1_i, p_2_i)) + 4 * sum(P_k_i) / (min(L_i) / (bars + 1)))
    ),  # by the clause's author
    "WITH_HUNG_LOADS[spans].q_y": lambda L_i, P_k_i, bars, g, gamma_G_sup, p_1_i, p_2_i, width: (
        gamma_G_sup * width * (g + sum(map(max, p_1_i, p_2_i)) + 2 * sum(P_k_i) / (min(L_i) / (bars + 1)))
    ),  # by the clause's author
}
