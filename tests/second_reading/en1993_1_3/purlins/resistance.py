"""EN 1993-1-3 (10.3) and (10.7), with what they use of sections 6 and 7."""


def web_share(M_f_Rd_i, M_pl_Rd_i):
    share = max(1 - f / pl for f, pl in zip(M_f_Rd_i, M_pl_Rd_i, strict=True))
    return share if share >= 0 else None


def moment_and_shear(V_b_Rd, V_z_Ed, f_yb, gamma_M0, sigma_N, u_M, web_share):
    excess = 2 * V_z_Ed / V_b_Rd - 1
    return abs(sigma_N) * gamma_M0 / f_yb + u_M + web_share * excess**2 if excess > 0 else 0


def moment_and_reaction(R_w_Ed, R_w_Rd, u_M):
    return (u_M + R_w_Ed / R_w_Rd) / 1.25 if R_w_Ed > 0 else 0


def buckling_share(Delta_M_y, M_y_Ed, W_neg, W_pos, f_yb, gamma_M1):
    """The shift of the centroid counts only where it does harm."""
    return max(max(M / W_pos, -M / W_neg) for M in (M_y_Ed, M_y_Ed + Delta_M_y)) * gamma_M1 / f_yb


READING = {
    "LEAST_INERTIA.I_min": lambda I_eff_i: min(I_eff_i),
    "AXIAL[none].sigma_N": lambda: 0,
    "AXIAL[none].gamma_M": lambda I_min, I_y, gamma_M0, gamma_M1: gamma_M0 if I_min >= I_y else gamma_M1,
    "AXIAL[compression].sigma_N": lambda A_eff, N_c_Ed: N_c_Ed / A_eff,
    "AXIAL[compression].gamma_M": lambda A, A_eff, gamma_M0, gamma_M1: gamma_M0 if A_eff >= A else gamma_M1,
    "AXIAL[tension].sigma_N": lambda A, N_t_Ed: -N_t_Ed / A,
    "AXIAL[tension].gamma_M": lambda gamma_M0, gamma_M1: max(gamma_M0, gamma_M1),
    "STRESSES.sigma_r": lambda M_y_Ed, W_com_sag, W_ten_hog: M_y_Ed / (W_com_sag if M_y_Ed > 0 else W_ten_hog),
    "STRESSES.sigma_f": lambda M_y_Ed, W_com_hog, W_ten_sag: -M_y_Ed / (W_ten_sag if M_y_Ed > 0 else W_com_hog),
    "STRESSES.sigma_c": lambda sigma_N, sigma_f: sigma_f + max(sigma_N, 0),
    "RESTRAINED_FLANGE.restrained_flange": lambda f_yb, gamma_M, sigma_N, sigma_r, sigma_z: (
        (abs(sigma_r) + abs(sigma_N) + sigma_z) * gamma_M / f_yb
    ),
    "FREE_FLANGE.free_flange": lambda f_yb, gamma_M, sigma_N, sigma_c, sigma_f, sigma_fz, sigma_z: (
        (abs(sigma_f) + abs(sigma_N) + sigma_z + (sigma_fz if sigma_c > 0 else 0)) * gamma_M / f_yb
    ),
    "FLANGE_BUCKLING.flange_buckling": lambda chi, f_yb, gamma_M1, sigma_c, sigma_fz, sigma_z: (
        (sigma_c / chi + sigma_fz + sigma_z) * gamma_M1 / f_yb if sigma_c > 0 else 0
    ),
    "MOMENT_SHARE.u_M": lambda f_yb, gamma_M0, sigma_f, sigma_r: max(abs(sigma_f), abs(sigma_r)) * gamma_M0 / f_yb,
    "IN_PLANE_BUCKLING.in_plane_buckling": lambda N_b_Rd, N_c_Ed, u_b_y, u_b_z: (
        (N_c_Ed / N_b_Rd) ** 0.8 + u_b_y**0.8 + u_b_z**0.8
    ),
    "SHEAR.shear": lambda V_b_Rd, V_z_Ed: V_z_Ed / V_b_Rd,
    "WEB_SHARE.web_share": web_share,
    "MOMENT_AND_SHEAR.moment_and_shear": moment_and_shear,  # revised
    "CRIPPLING.crippling": lambda R_w_Ed, R_w_Rd: max(R_w_Ed, 0) / R_w_Rd,
    "MOMENT_AND_REACTION.moment_and_reaction": moment_and_reaction,  # revised
    "IN_SERVICE.sigma_gr": lambda I_y, M_ser, h_m, z_gc: M_ser * max(z_gc, h_m - z_gc) / I_y,
    "IN_SERVICE.I_fic": lambda I_min, I_y, f_yb, sigma_gr: I_y - min(1, sigma_gr / f_yb) * (I_y - I_min),
    "IN_SERVICE.I_ser": lambda I_fic, width: I_fic / width,
    "SHIFT_ACROSS[some].sigma_e": lambda Delta_M_z, W_neg, W_pos: max(Delta_M_z / W_pos, -Delta_M_z / W_neg),
    "SHIFT_ACROSS[none].sigma_e": lambda: 0,
    "BUCKLING_SHARES.u_b_y": buckling_share,
    "BUCKLING_SHARES.u_b_z": lambda f_yb, gamma_M1, sigma_e, sigma_z: (sigma_e + sigma_z) * gamma_M1 / f_yb,
    "UNDER_A_LOAD.under_load": lambda R_w_Ed, R_w_Rd: max(R_w_Ed, 0) / R_w_Rd,
    "MOMENT_AND_LOAD.moment_and_load": moment_and_reaction,
}
