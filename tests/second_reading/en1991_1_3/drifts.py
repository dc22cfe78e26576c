"""EN 1991-1-3, 5.3.3, 5.3.4, 5.3.6 and 6.2."""

from math import cos, inf

from second_reading.units import deg, m


def within(low, value, high):
    return min(max(value, low), high)


def filled(gamma, h, s_k):
    """The shape coefficient of snow that reaches the top."""
    return gamma * h / s_k if s_k else inf


def from_the_wind(b_1, b_2, gamma, h, s_k):
    return within(0.8, min((b_1 + b_2) / (2 * h), filled(gamma, h, s_k)), 4)


READING = {
    "BASIC_LOAD[from the ground].s_1": lambda C_e, C_t, s_k: C_e * C_t * s_k,
    "BASIC_LOAD[from the roof].s_1": lambda s, mu_1: s / mu_1,  # revised
    "AT_A_PARAPET.mu_2": lambda gamma, h, s_k: within(0.8, filled(gamma, h, s_k), 2),  # revised
    "AT_A_PARAPET.l_s": lambda h: within(5 * m, 2 * h, 15 * m),
    "AT_A_STEP.mu_w": from_the_wind,  # revised
    "AT_A_STEP.mu_s": lambda b_1, l_s, pitch: 0 if pitch <= 15 * deg else 0.8 * b_1 / l_s,
    "AT_A_STEP.mu_2": lambda mu_s, mu_w: mu_s + mu_w,
    "IN_A_VALLEY.valley_pitch?": lambda alpha, pitch: max(abs(alpha), abs(pitch)) < 60 * deg,
    "IN_A_VALLEY.alpha_m": lambda alpha, pitch: (abs(alpha) + abs(pitch)) / 2,  # revised
    "IN_A_VALLEY.mu_2": lambda alpha_m: min(0.8 + 0.8 * alpha_m / (30 * deg), 1.6),
    "IN_A_VALLEY.l_s": lambda b: b,
    "HALF_THE_WIDTH.b": lambda width: width / 2,
    "IS_TROUGHED.troughed?": lambda alpha: alpha <= -5 * deg,
    "DRIFT.s_d": lambda alpha, mu_2, s_1, s_n: max(0, mu_2 * s_1 * cos(alpha) ** 2 - s_n),
    "DRIFT.s_side": lambda distance, l_s, s_d, s_n: s_n + s_d * max(0, 1 - distance / l_s),
    "FROM_THE_LEFT_END.x_1": lambda alpha, distance: -distance / cos(alpha),
    "FROM_THE_LEFT_END.x_2": lambda alpha, distance, l_s: (l_s - distance) / cos(alpha),
    "FROM_THE_LEFT_END.p_1": lambda s_d: s_d,
    "FROM_THE_LEFT_END.p_2": lambda: 0,
    "AT_THE_RIDGE.ridge": lambda alpha, width: width / 2 / cos(alpha),
    "CROSSES_THE_RIDGE.crosses?": lambda X_end, ridge: ridge < X_end,
    "HALF_THE_SNOW[left].x_1": lambda: 0,
    "HALF_THE_SNOW[left].x_2": lambda ridge: ridge,
    "HALF_THE_SNOW[left].p_1": lambda s_n: -s_n / 2,
    "HALF_THE_SNOW[right].x_1": lambda ridge: ridge,
    "HALF_THE_SNOW[right].x_2": lambda X_end: X_end,
    "BASIC_LOAD[from both].s_1": lambda C_e, C_t, mu_1, s, s_k: max(
        s / mu_1, s_k * C_e * C_t
    ),  # by the clause's author
    "HIGHER_PARAPET.h": lambda h_p, h_s: max(h_s, h_p),  # by the clause's author
    "IN_A_VALLEY.slopes?": lambda alpha, pitch: alpha != 0 or pitch != 0,  # by the clause's author
}
