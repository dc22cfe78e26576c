"""EN 1993-1-3 10.1.6, with the end reaction of a pinned beam on an elastic foundation."""

from math import cos, cosh, pi, sin, sinh, tan


def z_shear(I_y, I_yz, a, h, k_h, q, xi):
    return abs(q) * max((1 + xi) * max(abs(k_h - a / h), abs(k_h)), I_yz / I_y - k_h + xi * k_h)


def z_reaction(I_y, I_yz, L, k_h, q, q_y, zeta):
    return (abs(q) * max((1 + zeta) * abs(k_h), I_yz / I_y - k_h + zeta * k_h) + q_y) * L / 2


def at_the_top_flange(I_y, I_yz, P, R_2_0, alpha, k_h):
    twist, skew_bending, slope = abs(k_h), abs(I_yz) / I_y, tan(abs(alpha))
    return R_2_0 + P * (twist + skew_bending + slope)


READING = {
    "SHARES.zeta": lambda kappa_R: 1 - kappa_R ** (2 / 3) if kappa_R >= 0 else None,
    "SHARES.xi": lambda zeta: 1.5 * zeta,
    "SHARES.beta_L": lambda R: pi * (R / 4) ** 0.25,
    "SHARES.rest": lambda beta_L, zeta: max(
        1 - zeta, (sinh(beta_L) + sin(beta_L)) / (cosh(beta_L) + cos(beta_L)) / beta_L
    ),
    "FORCES[Z gravity].q_s": lambda k_h, q, xi: abs((1 + xi) * k_h * q) if xi >= 0 else None,
    "FORCES[Z gravity].q_t": lambda: 0,
    "FORCES[Z gravity].R_1": lambda L, k_h, q, rest: rest * abs(k_h * q) * L / 2,
    "FORCES[Z gravity].R_2": lambda L, k_h, q, q_y, zeta: ((1 + zeta) * abs(k_h * q) + q_y) * L / 2,
    "FORCES[Z uplift].q_s": z_shear,  # revised
    "FORCES[Z uplift].q_t": lambda a, b_a, h, k_h, q, xi: abs(xi * k_h * q * h / min(a, b_a - a)) + abs(q),  # revised
    "FORCES[C gravity].q_s": lambda k_h, q, xi: abs((1 - xi) * k_h * q),
    "FORCES[C gravity].q_t": lambda a, h, k_h, q, xi: abs(xi * k_h * q * h / a),
    "FORCES[C gravity].R_2": lambda L, k_h, q, q_y, rest: (rest * abs(k_h * q) + q_y) * L / 2,
    "FORCES[C uplift].q_s": lambda a, h, k_h, q, xi: abs((1 - xi) * q) * max(abs(k_h - a / h), abs(k_h)),  # revised
    "FORCES[C uplift].q_t": lambda a, b_a, h, k_h, q, xi: abs(xi * k_h * q * h / (b_a - a)) + abs(q),
    "AT_INNER_SUPPORTS.R_1_inner": lambda R_1: 2.2 * R_1,
    "AT_INNER_SUPPORTS.R_2_inner": lambda R_2: 2.2 * R_2,
    "ON_ONE_FASTENER.F_v_Ed": lambda e, q_s: q_s * e,
    "ON_ONE_FASTENER.F_t_Ed": lambda e, q_t: q_t * e,
    "FASTENERS.fasteners": lambda F_t_Ed, F_t_Rd, F_v_Ed, F_v_Rd: F_t_Ed / F_t_Rd + F_v_Ed / F_v_Rd,
    "FORCES[Z uplift].R_2": z_reaction,  # revised
    "WITH_AN_OVERHANG.L_eq": lambda L_0, a_i: (L_0 + max(a_i)) ** 2 / L_0,
    "WITH_CONCENTRATED.R_1": lambda P, R_1_0, k_h: R_1_0 + P * abs(k_h),  # by the clause's author
    "WITH_CONCENTRATED.R_2": at_the_top_flange,  # by the clause's author
    "WITH_CONCENTRATED.F_bar": lambda F_bar_0, P, alpha, k_h: (
        F_bar_0 + P * abs(k_h) + P * tan(abs(alpha))
    ),  # by the clause's author
    "NEAR_A_CONCENTRATED_LOAD.q": lambda P, l_K, q_0: abs(q_0) + P / l_K,  # by the clause's author
    "PULLED_AT_ONE_PLACE.F_t_Ed": lambda P, e, q_t: P + e * q_t,  # by the clause's author
}
