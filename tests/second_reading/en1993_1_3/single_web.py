"""A local transverse force on a section."""

from math import sqrt

from second_reading.units import MPa, deg, mm


def free_to_rotate(H, S, c, f_yb, gamma_M1, h_m, k_1, k_2, k_3, k_4, k_5, lips, opposed, t):
    near = c <= 1.5 * h_m
    if opposed:
        C = (6.66 - H / 64) * (1 + 0.01 * S) if near else (21.0 - H / 16.3) * (1 + 0.0013 * S)
    elif not near:
        C = (14.7 - H / 49.5) * (1 + 0.007 * S if S <= 60 else 0.75 + 0.011 * S)
    elif lips >= 0.2:
        C = (9.04 - H / 60) * (1 + 0.01 * S)
    else:
        C = (5.92 - H / 132) * (1 + 0.01 * S if S <= 60 else 0.71 + 0.015 * S)
    return k_3 * (k_1 * k_2 if near else k_4 * k_5) * C * t**2 * f_yb / gamma_M1


def held(S, c, f_yb, gamma_M1, h_m, k_10, k_11, k_5s, k_6, k_7, k_8, k_9, opposed, t):
    if c <= 1.5 * h_m:
        C = (k_10 * k_11 if opposed else k_7) * (8.8 + 1.1 * sqrt(S))
    else:
        C = (k_8 * k_9 if opposed else k_5s * k_6) * (13.2 + 2.87 * sqrt(S))
    return C * t**2 * f_yb / gamma_M1


def bearing(beta_V, c, h_m, opposed, s_s):
    if opposed or c <= 1.5 * h_m:
        return 10 * mm
    share = min(max((beta_V - 0.2) / 0.1, 0), 1)
    return (1 - share) * min(s_s, 200 * mm) + share * 10 * mm


def hat(E, alpha, f_yb, gamma_M1, l_a, r, t, theta):
    shape = (1 - 0.1 * sqrt(r / t)) * (0.5 + sqrt(0.02 * l_a / t)) * (2.4 + (theta / (90 * deg)) ** 2)
    return alpha * t**2 * sqrt(f_yb * E) * shape / gamma_M1


def untested(c, h_m, lips, n_F):
    """The tests are of plain flanges, under an interior load or under two."""
    return not (lips < 0.2 and (n_F == 2 or c > 1.5 * h_m))


def plain_web(shape):
    """A polyline is given no resistance."""
    return None if shape == "polyline" else shape in ("C", "Z", "hat", "back-to-back")


READING = {
    "COVERED_SHAPE.plain_web?": plain_web,  # revised
    "LIMITS.web_height?": lambda h_m, t: h_m / t <= 200,
    "LIMITS.corner_radius?": lambda r, t: r / t <= 6,
    "FACTORS.H": lambda h_m, t: h_m / t,
    "FACTORS.S": lambda s_s, t: s_s / t,
    "FACTORS.k": lambda f_yb: f_yb / (228 * MPa),
    "FACTORS.k_1": lambda k: 1.33 - 0.33 * k,
    "FACTORS.k_2": lambda r, t: min(max(1.15 - 0.15 * r / t, 0.5), 1),
    "FACTORS.k_3": lambda web_angle: 0.7 + 0.3 * (web_angle / (90 * deg)) ** 2,
    "FACTORS.k_4": lambda k: 1.22 - 0.22 * k,
    "FACTORS.k_5": lambda r, t: min(1.06 - 0.06 * r / t, 1),
    "FACTORS.k_5s": lambda k: max(1.49 - 0.53 * k, 0.6),
    "FACTORS.k_6": lambda t: 0.88 - 0.12 * t / (1.9 * mm),
    "FACTORS.k_7": lambda H, S: min(1 + x / 750 if x < 150 else 1.2 for x in (H, S)),
    "FACTORS.k_8": lambda H, S, k: min(1 if x < 66.5 else 1.1 - x / 665 for x in (H, S)) / k,
    "FACTORS.k_9": lambda t: 0.82 + 0.15 * t / (1.9 * mm),
    "FACTORS.k_10": lambda H, S, k: (0.98 - max(H, S) / 865) / k,
    "FACTORS.k_11": lambda t: 0.64 + 0.31 * t / (1.9 * mm),
    "LIPS[some].lips": lambda lip_ratio_i: min(lip_ratio_i),
    "LIPS[none].lips": lambda: 0,
    "FREE_TO_ROTATE.R_w_1": free_to_rotate,
    "HELD.R_w_1": held,
    "HAT.alpha": lambda c, h_m, opposed: 0.057 if opposed or c <= 1.5 * h_m else 0.115,
    "HAT.l_a": bearing,
    "HAT.R_w_1": hat,
    "WEBS[1].R_w_Rd": lambda R_w_1: R_w_1,
    "WEBS[2].R_w_Rd": lambda R_w_1: 2 * R_w_1,
    "CRIPPLING.crippling": lambda F_Ed, R_w_Rd: F_Ed / R_w_Rd,
    "FREE_TO_ROTATE.n_F": lambda opposed: 2 if opposed else 1,  # by the clause's author
    "FREE_TO_ROTATE.plain_flanges?": untested,  # by the clause's author
    "HELD.held_web?": lambda shape: shape == "back-to-back",  # by the clause's author
    "THROUGH_CLEATS[alone].force_is_checked?": lambda F_Ed: not F_Ed,  # by the clause's author
    "THROUGH_CLEATS[among other forces].force_on_cleats?": lambda F_Ed: not F_Ed,  # by the clause's author
}
