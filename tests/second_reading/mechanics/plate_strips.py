"""Strips taken from the plates of a section, by linear interpolation along each plate."""

from math import cos, sin

READING = {
    "HEIGHT[y+].zeta": lambda z: z,
    "HEIGHT[y-].zeta": lambda z: -z,
    "HEIGHT[z+].zeta": lambda y: y,
    "HEIGHT[z-].zeta": lambda y: -y,
    "HEIGHT[u+].zeta": lambda alpha, y, z: z * cos(alpha) - y * sin(alpha),
    "HEIGHT[u-].zeta": lambda alpha, y, z: y * sin(alpha) - z * cos(alpha),
    "HEIGHT[v+].zeta": lambda alpha, y, z: y * cos(alpha) + z * sin(alpha),
    "HEIGHT[v-].zeta": lambda alpha, y, z: -y * cos(alpha) - z * sin(alpha),
    "TOP.zeta_max": lambda zeta_i: max(zeta_i),
    "DEPTH.depth": lambda zeta, zeta_max: zeta_max - zeta,
    "EXTENT[whole].h": lambda depth_i: max(depth_i),
    "EXTENT[half].h": lambda depth: 2 * depth,
    "BETWEEN[ab].length": lambda b_p, w_a_i, w_b_i: b_p - max(w_a_i) - max(w_b_i),  # revised
    "BETWEEN[ab].x": lambda g_a, length, w_a_i: g_a + max(w_a_i) + length / 2,  # revised
    "BETWEEN[a].length": lambda b_p, w_a_i: b_p - max(w_a_i),  # revised
    "BETWEEN[a].x": lambda b_0, length: b_0 - length / 2,
    "BETWEEN[b].length": lambda b_p, w_b_i: b_p - max(w_b_i),  # revised
    "BETWEEN[b].x": lambda length: length / 2,
    "BETWEEN[].length": lambda b_0: b_0,
    "BESIDE_THE_AXIS[a].x": lambda b_c, g_a, length: g_a + (b_c - length) + length / 2,  # by the clause's author
    "BESIDE_THE_AXIS[b].x": lambda b_0, b_c, g_b, length: b_0 - (g_b + b_c - length / 2),  # by the clause's author
    "AT_END[a].length": lambda w: w,
    "AT_END[a].x": lambda g_a, length: g_a + length / 2,
    "AT_END[b].x": lambda b_0, g_b, length: b_0 - g_b - length / 2,
    "REDUCED.reduced?": lambda rho: None if 0 < 1 - rho < 1e-12 else rho < 1,
    "THINNED.thinned?": lambda t, t_red: t_red < t,
    "IN_BENDING.v": lambda b_0, e_a, e_b, length: abs(e_b - e_a) * length / b_0,
    "IN_BENDING.e": lambda b_0, e_a, e_b, x: e_a + (e_b - e_a) * x / b_0,
    "MIRRORED.e": lambda e_1, h: h - e_1,
    "AT_THE_CORNER.e_root": lambda b_0, e_a, e_b, g_a: e_a + (e_b - e_a) * g_a / b_0,
    "ELEMENT_IN_BENDING.v": lambda e_a, e_b: abs(e_b - e_a),
    "ELEMENT_IN_BENDING.e": lambda e_a, e_b: (e_a + e_b) / 2,
    "LOST_IN_COMPRESSION.y": lambda b_0, x, y_a, y_b: y_a + (y_b - y_a) * x / b_0,
    "LOST_IN_COMPRESSION.z": lambda b_0, x, z_a, z_b: z_a + (z_b - z_a) * x / b_0,
    "LOST_IN_COMPRESSION.A": lambda length, t: -length * t,
    "LOST_IN_COMPRESSION.S_y": lambda A, z, z_gc: A * (z - z_gc),
    "LOST_IN_COMPRESSION.S_z": lambda A, y, y_gc: A * (y - y_gc),
    "THINNED_IN_COMPRESSION.A": lambda length, t, t_red: -length * (t - t_red),
    "TOTALS_IN_COMPRESSION.A_tot": lambda A_0, A_i: A_0 + sum(A_i),
    "TOTALS_IN_COMPRESSION.S_y_tot": lambda S_y_i: sum(S_y_i),
    "TOTALS_IN_COMPRESSION.S_z_tot": lambda S_z_i: sum(S_z_i),
    "SHIFT.e_N_y": lambda A_tot, S_y_tot: S_y_tot / A_tot,
    "SHIFT.e_N_z": lambda A_tot, S_z_tot: S_z_tot / A_tot,
    "NO_SHIFT.e_N_y": lambda: 0,
    "NO_SHIFT.e_N_z": lambda: 0,
    "EFFECTIVE_AREA.A_eff": lambda A_tot: A_tot,
    "MODULI.I_eff": lambda I_tot: I_tot,
    "MODULI.W_com": lambda I_eff, e_c: I_eff / e_c,
    "MODULI.W_ten": lambda I_eff, e_c, h: I_eff / (h - e_c),
}
