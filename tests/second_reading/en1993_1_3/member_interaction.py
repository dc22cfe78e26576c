"""Forces together on a section."""

from math import cos, sin


def by_sign(M_Ed, positive, negative):
    return positive if M_Ed >= 0 else negative


def flanges(M_Ed, M_f_Rd_neg, M_f_Rd_pos):
    return by_sign(M_Ed, M_f_Rd_pos, M_f_Rd_neg) if M_Ed else min(M_f_Rd_neg, M_f_Rd_pos)


def plastic(M_Ed, M_pl_Rd_neg, M_pl_Rd_pos):
    return by_sign(M_Ed, M_pl_Rd_pos, M_pl_Rd_neg) if M_Ed else max(M_pl_Rd_neg, M_pl_Rd_pos)


def relieved(u_com_i, force, resistance):
    return max(0, sum(u_com_i) - force / resistance)


def high_shear(M_f_Rd, M_pl_Rd, V_Ed, V_b_Rd):
    return (1 - M_f_Rd / M_pl_Rd) * max(2 * abs(V_Ed) / V_b_Rd - 1, 0) ** 2


def with_shear(u_M_i, u_N_i, u_V_i):
    return sum(u_M_i + u_N_i + u_V_i) if any(u_V_i) else 0


READING = {
    "ABOUT_AXIS[y].M_0": lambda M_y_Ed: M_y_Ed,
    "ABOUT_AXIS[y].e_N": lambda e_N_y: e_N_y,
    "ABOUT_AXIS[z].M_0": lambda M_z_Ed: M_z_Ed,
    "ABOUT_AXIS[z].e_N": lambda e_N_z: e_N_z,
    "ABOUT_AXIS[u].M_0": lambda M_y_Ed, M_z_Ed, alpha: M_y_Ed * cos(alpha) - M_z_Ed * sin(alpha),
    "ABOUT_AXIS[u].e_N": lambda alpha, e_N_y, e_N_z: e_N_y * cos(alpha) - e_N_z * sin(alpha),
    "ABOUT_AXIS[v].M_0": lambda M_y_Ed, M_z_Ed, alpha: M_z_Ed * cos(alpha) + M_y_Ed * sin(alpha),
    "ABOUT_AXIS[v].e_N": lambda alpha, e_N_y, e_N_z: e_N_z * cos(alpha) + e_N_y * sin(alpha),
    "WITHOUT_SHIFT.M_Ed": lambda M_0: M_0,
    "WITH_SHIFT.Delta_M": lambda N_c_Ed, e_N: -N_c_Ed * e_N,  # revised
    "WITH_SHIFT.M_Ed": lambda Delta_M, M_0: M_0 + Delta_M if M_0 * Delta_M >= 0 else max(M_0, M_0 + Delta_M, key=abs),
    "BY_SIGN.M_c_Rd": lambda M_Ed, M_c_Rd_neg, M_c_Rd_pos: by_sign(M_Ed, M_c_Rd_pos, M_c_Rd_neg),
    "BY_SIGN.M_c_Rd_com": lambda M_Ed, M_c_Rd_com_neg, M_c_Rd_com_pos: by_sign(M_Ed, M_c_Rd_com_pos, M_c_Rd_com_neg),
    "BY_SIGN.M_c_Rd_ten": lambda M_Ed, M_c_Rd_ten_neg, M_c_Rd_ten_pos: by_sign(M_Ed, M_c_Rd_ten_pos, M_c_Rd_ten_neg),
    "BY_SIGN.W_eff": lambda M_Ed, W_eff_neg, W_eff_pos: by_sign(M_Ed, W_eff_pos, W_eff_neg),
    "SHARES.u_M": lambda M_Ed, M_c_Rd: abs(M_Ed) / M_c_Rd,
    "SHARES.u_com": lambda M_Ed, M_c_Rd_com: abs(M_Ed) / M_c_Rd_com,
    "SHARES.u_ten": lambda M_Ed, M_c_Rd_ten: abs(M_Ed) / M_c_Rd_ten,
    "BENDING.bending": lambda M_Ed, M_c_Rd: abs(M_Ed) / M_c_Rd,
    "BIAXIAL.bending": lambda u_M_i: sum(u_M_i),
    "WITH_TENSION[gross].tension_and_bending": lambda N_t_Ed, N_t_Rd, u_ten_i: N_t_Ed / N_t_Rd + sum(u_ten_i),
    "WITH_TENSION[gross].opposite_fibre": lambda N_t_Ed, N_t_Rd, u_com_i: max(sum(u_com_i) - N_t_Ed / N_t_Rd, 0),
    "WITH_COMPRESSION.compression_and_bending": lambda N_c_Ed, N_c_Rd, u_com_i: N_c_Ed / N_c_Rd + sum(u_com_i),
    "WITH_COMPRESSION.opposite_fibre": lambda N_c_Ed, N_c_Rd, u_ten_i: max(sum(u_ten_i) - N_c_Ed / N_c_Rd, 0),
    "AXIAL_SHARE.u_N": lambda N_Ed, N_Rd: N_Ed / N_Rd,
    "HIGH_SHEAR.u_V": high_shear,
    "WITH_SHEAR.shear_and_bending": with_shear,  # revised
    "WITH_LOCAL_FORCE.moment_and_force": lambda F_Ed, R_w_Rd, u_M_i: (sum(u_M_i) + F_Ed / R_w_Rd) / 1.25,
    "BY_SIGN.M_f_Rd": flanges,  # by the clause's author
    "BY_SIGN.M_pl_Rd": plastic,  # by the clause's author
    "REVERSED.reversed?": lambda Delta_M, M_0: (
        min(M_0, M_0 + Delta_M) < 0 < max(M_0, M_0 + Delta_M)
    ),  # by the clause's author
    "SMALLER_MOMENT.M_Ed": lambda Delta_M, M_0: min(M_0, M_0 + Delta_M, key=abs),  # by the clause's author
    "WORSE_SHARES.u_M": lambda u_M_i: max(u_M_i),  # by the clause's author
    "WORSE_SHARES.u_com": lambda u_com_i: max(u_com_i),  # by the clause's author
    "WORSE_SHARES.u_ten": lambda u_ten_i: max(u_ten_i),  # by the clause's author
    "WORSE_SHEAR_SHARE.u_V": lambda u_V_i: max(u_V_i),  # by the clause's author
    "WITH_TENSION[net].u_net": lambda N_t_Ed, N_t_Rd, u_com_i: relieved(
        u_com_i, N_t_Ed, N_t_Rd
    ),  # by the clause's author
    "WITH_TENSION[net].N_g_Rd": lambda A, f_ya, gamma_M0: A * f_ya / gamma_M0,  # by the clause's author
    "WITH_TENSION[net].opposite_fibre": lambda N_g_Rd, N_t_Ed, u_com_i: relieved(
        u_com_i, N_t_Ed, N_g_Rd
    ),  # by the clause's author
}
