"""Point, line and patch loads, normal to the cladding and per unit width."""

from math import cos

READING = {
    "NORMAL_SHARE[normal].k_n": lambda: 1,
    "NORMAL_SHARE[vertical].k_n": lambda alpha: cos(alpha),
    "NORMAL_SHARE[on plan].k_n": lambda alpha: cos(alpha) ** 2,
    "PER_UNIT_WIDTH[point].P_k": lambda k_n, point, width: k_n * point / width,
    "PER_UNIT_WIDTH[across].P_k": lambda k_n, line: k_n * line,
    "PER_UNIT_WIDTH[line].p_1": lambda k_n, line, width: k_n * line / width,
    "PER_UNIT_WIDTH[line].p_2": lambda k_n, line_end, width: k_n * line_end / width,
    "PER_UNIT_WIDTH[patch].p_1": lambda k_n, patch: k_n * patch,
    "PER_UNIT_WIDTH[patch].p_2": lambda k_n, patch_end: k_n * patch_end,
    "ON_THE_MEMBER.on_member?": lambda X_end, x: x <= X_end,
    "HAS_A_LENGTH.has_length?": lambda X_end, x_1, x_2: x_1 < min(x_2, X_end),
    "SIGNS[concentrated].downward?": lambda P_k: P_k >= 0,
    "SIGNS[spread].downward?": lambda p_1, p_2: min(p_1, p_2) >= 0,
    "SIGNS[wind].one_way?": lambda p_1, p_2: p_1 * p_2 >= 0,
    "WIND_PART[pressure].P_k": lambda P_k_0: max(P_k_0, 0),
    "WIND_PART[pressure].p_1": lambda p_1_0: max(p_1_0, 0),
    "WIND_PART[pressure].p_2": lambda p_2_0: max(p_2_0, 0),
    "WIND_PART[suction].P_k": lambda P_k_0: min(P_k_0, 0),
    "WIND_PART[suction].p_1": lambda p_1_0: min(p_1_0, 0),
    "WIND_PART[suction].p_2": lambda p_2_0: min(p_2_0, 0),
}
