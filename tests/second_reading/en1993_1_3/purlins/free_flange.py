"""EN 1993-1-3 10.1.4, with the directions of Figure 10.3 from statics."""

from math import pi, sqrt

A = (0.694, 5.45, 1.27, -0.168)
B = (0.515, 1.26, 0.868, -0.242)
C = (0.596, 2.33, 1.15, -0.192)
D = (0.800, 6.75, 1.49, -0.155)
F = (0.902, 8.55, 2.18, -0.111)
GRAVITY = {"end": [(0.414, 1.72, 1.11, -0.178), B, C, A], "inner": [(0.657, 8.17, 2.22, -0.107), C, C, A]}
UPLIFT = {"single": [A, D, F, F], "end": [B, D, D, F], "inner": [(0.306, 0.232, 0.742, -0.279), B, D, D]}


def by_bars(table):
    return {(span, n): row for span, rows in table.items() for n, row in zip(("0", "1", "2", "3-4"), rows, strict=True)}


def with_concentrated(L_a, P, W_fz_l, W_fz_r, k_h, l_K, sigma_q):
    """An upper bound: a pinned bay 1.9 l_K long has 1.36 P l_K / 4 under a load at its middle."""
    return sigma_q + abs(k_h) * P * min(L_a, 1.4 * l_K) / 4 / min(W_fz_l, W_fz_r)


READING = {
    "TOP_OF_STUB[plain].y": lambda: 0,
    "TOP_OF_STUB[plain].z": lambda h_m: h_m / 5,
    "TOP_OF_STUB[sigma].flat_stub?": lambda h_m, h_outer, t_g: h_m / 6 <= h_outer - t_g / 2,
    "TOP_OF_STUB[sigma].z": lambda h_m: h_m / 6,
    "INERTIA[as drawn].I_fz": lambda I_z: I_z,
    "INERTIA[corrected].I_fz": lambda I_z, delta: I_z * (1 - 2 * delta),
    "PROPERTIES.i_fz": lambda A, I_fz: sqrt(I_fz / A),
    "PROPERTIES.W_fz_l": lambda I_fz, y_gc, y_i: I_fz / (y_gc - min(y_i)),
    "PROPERTIES.W_fz_r": lambda I_fz, y_gc, y_i: I_fz / (max(y_i) - y_gc),
    "SKEW_BENDING.k_h0": lambda I_y, I_yz, h, h_m, z_sc: I_yz / I_y * (h_m - z_sc) / h,
    "LATERAL_LOAD[Z gravity].k_h": lambda k_h0: k_h0,
    "LATERAL_LOAD[Z gravity].q_h": lambda k_h, q: k_h * q,
    "LATERAL_LOAD[Z uplift].k_h": lambda a, h, k_h0: k_h0 - a / h,
    "LATERAL_LOAD[C gravity].k_h": lambda h, k_h0, y_sc: k_h0 + y_sc / h,
    "LATERAL_LOAD[C uplift].k_h": lambda a, h, k_h0, y_sc: k_h0 - (a - y_sc) / h,
    "SPRING.L_a": lambda L, bars: L / (bars + 1),
    "SPRING.R": lambda E, I_fz, K, L_a: K * L_a**4 / (pi**4 * E * I_fz),
    "LATERAL_MOMENT[pinned, middle].spring_range?": lambda R: R <= 40,
    "LATERAL_MOMENT[pinned, middle].M_0_fz": lambda L_a, q_h: q_h * L_a**2 / 8,
    "LATERAL_MOMENT[pinned, middle].kappa_R": lambda R: (1 - 0.0225 * R) / (1 + 1.013 * R),
    "LATERAL_MOMENT[pinned, middle].M_fz": lambda M_0_fz, kappa_R: kappa_R * M_0_fz,
    "LATERAL_MOMENT[pinned, middle].sigma_fz": lambda M_fz, W_fz_l, W_fz_r: max(M_fz / W_fz_l, -M_fz / W_fz_r),
    "LATERAL_MOMENT[propped, middle].M_0_fz": lambda L_a, q_h: 9 * q_h * L_a**2 / 128,
    "LATERAL_MOMENT[propped, middle].kappa_R": lambda R: (1 - 0.0141 * R) / (1 + 0.416 * R),
    "LATERAL_MOMENT[propped, end].M_0_fz": lambda L_a, q_h: -q_h * L_a**2 / 8,
    "LATERAL_MOMENT[propped, end].kappa_R": lambda R: (1 + 0.0314 * R) / (1 + 0.396 * R),
    "LATERAL_MOMENT[continuous, middle].M_0_fz": lambda L_a, q_h: q_h * L_a**2 / 24,
    "LATERAL_MOMENT[continuous, middle].kappa_R": lambda R: (1 - 0.0125 * R) / (1 + 0.198 * R),
    "LATERAL_MOMENT[continuous, end].M_0_fz": lambda L_a, q_h: -q_h * L_a**2 / 12,
    "LATERAL_MOMENT[continuous, end].kappa_R": lambda R: (1 + 0.0178 * R) / (1 + 0.191 * R),
    "LENGTH_COEFFICIENTS[gravity].eta_1": by_bars(GRAVITY),
    "LENGTH_COEFFICIENTS[uplift].eta_1": by_bars(UPLIFT),
    "BUCKLING_LENGTH.length_range?": lambda R: R <= 200,
    "BUCKLING_LENGTH.l_fz": lambda L_a, R, eta_1, eta_2, eta_3, eta_4: eta_1 * L_a * (1 + eta_2 * R**eta_3) ** eta_4,
    "COMPRESSED_ZONE.length_range?": lambda R_0: R_0 <= 200,
    "COMPRESSED_ZONE.L_0": lambda M_span, q: sqrt(8 * M_span / q),
    "COMPRESSED_ZONE.R_0": lambda E, I_fz, K, L_0: K * L_0**4 / (pi**4 * E * I_fz),
    "COMPRESSED_ZONE.l_fz": lambda L_0, R_0: 0.7 * L_0 * (1 + 13.1 * R_0**1.6) ** -0.125,
    "YIELD_SLENDERNESS.lambda_1": lambda E, f_yb: pi * sqrt(E / f_yb),
    "REDUCTION.slenderness": lambda i_fz, l_fz, lambda_1: l_fz / i_fz / lambda_1,
    "REDUCTION.Phi": lambda alpha_LT, beta, lambda_LT_0, slenderness: (
        (1 + alpha_LT * (slenderness - lambda_LT_0) + beta * slenderness**2) / 2
    ),
    "REDUCTION.chi": lambda Phi, beta, slenderness: min(
        1, 1 / slenderness**2, 1 / (Phi + sqrt(Phi**2 - beta * slenderness**2))
    ),
    "DECAY.l_K": lambda E, I_fz, K: (4 * E * I_fz / K) ** 0.25,
    "WITH_CONCENTRATED[span].sigma_fz": with_concentrated,  # revised
    "WITH_CONCENTRATED[overhang].sigma_fz": lambda P, W_fz_l, W_fz_r, a, k_h, sigma_q: (
        sigma_q + abs(k_h) * P * a / min(W_fz_l, W_fz_r)
    ),
    "ON_AN_OVERHANG.sigma_fz": lambda W_fz_l, W_fz_r, a, q_h: abs(q_h) * a**2 / 2 / min(W_fz_l, W_fz_r),  # revised
    "WHOLE_SPAN.L_0": lambda L: L,
    # A free end on the spring buckles at sqrt(K E I), which is 2 E I / l_K**2.
    "OVERHANG_LENGTH.l_fz": lambda a, l_K, l_span: max(l_span, min(l_span + 2 * a, pi * l_K / sqrt(2))),
}
