"""EN 1991-1-4, 7.2, along one member."""

from math import cos


def zone_end(on_plan, X_end, d, edge_distance, k_l, x, x_1):
    """The distance to the edge is along the surface. A zone may run past the member, whose spans cut it off."""
    return max(k_l * on_plan - edge_distance, x_1) if x < d else X_end


def from_the_edge(X_end, d, edge_distance, k_l, x, x_1):
    return zone_end(x, X_end, d, edge_distance, k_l, x, x_1)


def from_the_ridge(X_end, d, d_s, edge_distance, k_l, x, x_1):
    return zone_end(d_s + x, X_end, d, edge_distance, k_l, x, x_1)


def from_the_far_edge(X_end, b, d, edge_distance, k_l, x, x_1):
    return zone_end(b - x, X_end, d, edge_distance, k_l, x, x_1)


def to_the_nearer_edge(X_end, d, edge_distance, length, width):
    far_end = edge_distance + X_end
    side = d if far_end <= d else max(length, width)
    return max(min(edge_distance, side - far_end), 0)


READING = {
    "IN_A_ZONE.p_1": lambda c_pe_i, c_pi_max, q_p: q_p * (min(c_pe_i) - c_pi_max),
    "STRETCH[level].k_l": lambda: 1,
    "STRETCH[climbing].k_l": lambda alpha: 1 / cos(alpha),
    "ZONE_END[from the edge].x_2": from_the_edge,  # revised
    "ZONE_END[from the ridge].x_2": from_the_ridge,  # revised
    "ZONE_END[from the far edge].x_2": from_the_far_edge,  # revised
    "IS_REACHED.reached?": lambda X_end, x_1: x_1 < X_end,
    "BENEATH_AN_OVERHANG.w_u": lambda c_pe, c_pi_max, q_p: q_p * (c_pi_max - c_pe),  # revised
    "PRESSURE_ON_AN_OVERHANG.w_o": lambda c_pe, c_pi_min, q_p, w_pressure: w_pressure + max(0, q_p * (c_pi_min - c_pe)),
    "AREA_OF_A_FIXING[inner].A": lambda A_0, L_i, b_fix: min(A_0, b_fix * min(L_i)),
    "AREA_OF_A_FIXING[end].A": lambda A_0, L_i, b_fix: min(A_0, b_fix * min(L_i) / 2),
    "GIVEN_SUCTION.w_c": lambda c_pe_i, c_pi_max, q_p: min(
        q_p * (c - c_pi_max) for c in c_pe_i
    ),  # by the clause's author
    "GIVEN_SUCTION.k_w": lambda w_c, w_suction: w_suction / w_c if w_c < 0 else 1,  # by the clause's author
    "IN_A_ZONE_AS_GIVEN.p_1": lambda c_pe_i, c_pi_max, k_w, q_p: (
        k_w * q_p * (min(c_pe_i) - c_pi_max)
    ),  # by the clause's author
    "TO_THE_NEARER_EDGE.on_the_surface?": lambda edge_distance, length, width: (
        edge_distance < max(length, width)
    ),  # by the clause's author
    "TO_THE_NEARER_EDGE.x_0": to_the_nearer_edge,  # by the clause's author
}
