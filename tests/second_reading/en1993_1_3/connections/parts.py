"""The connected parts: geometry, EN 1993-1-3 6.1.2 and Table 8.4, and block tearing."""

from math import sqrt


def tension_face(d_h, e_2, n_across, p_2, t):
    """Between the outer lines, or out to both edges less one gap."""
    between = (n_across - 1) * (p_2 - d_h)
    return t * min(between, between - (p_2 - d_h) + 2 * (e_2 - d_h / 2))


def block(A_nt, A_nv, f_u, f_yb, gamma_M0, gamma_M2):
    return f_u * A_nt / gamma_M2 + f_yb / sqrt(3) * A_nv / gamma_M0


def at_bolts(A_net, f_u, gamma_M2, k_n):
    return A_net * (k_n * f_u) / gamma_M2


def shear_faces(d_h, e_1, n_1, p_1, t):
    return 2 * t * (e_1 + (n_1 - 1) * p_1 - (n_1 - 0.5) * d_h)


def clear_of(resistance, force, others):
    return force <= resistance or any(u > 1 for u in others)


READING = {
    "POSSIBLE_THICKNESS.within_nominal?": lambda t, t_nom: t_nom >= t,  # by the clause's author
    "POSSIBLE_AREAS.net_within_gross?": lambda A_g, A_net: A_g >= A_net,  # by the clause's author
    "NET_WITHIN_WIDTH.net_within_width?": lambda A_net, b, t: t * b >= A_net,  # by the clause's author
    "LAYOUT_WITHIN_WIDTH.layout_within_width?": lambda b, b_min: b >= b_min,  # by the clause's author
    "WHOLE_FORCE.N_Ed": lambda F_v_Ed, n_f: F_v_Ed * n_f,  # by the clause's author
    "LEAST_WIDTH[alone].b_min": lambda e_2: e_2 + e_2,  # by the clause's author
    "LEAST_WIDTH[spaced].b_min": lambda e_2, n_across, p_2: e_2 + p_2 * (n_across - 1) + e_2,  # by the clause's author
    "GROSS_AREA[width].A_g": lambda b, t: t * b,  # by the clause's author
    "GROSS_AREA[no_holes].A_g": lambda A_net: A_net,  # by the clause's author
    "GROSS_AREA[as_wide].A_g": lambda A_sheet, t, t_sheet: A_sheet / t_sheet * t,  # by the clause's author
    "LEAST_AREA[holes].A_min": lambda A_net, d_h, n_across, t: t * d_h * n_across + A_net,  # by the clause's author
    "LEAST_AREA[layout].A_min": lambda b_min, t: t * b_min,  # by the clause's author
    "NET_AREA.holes_fit?": lambda A_g, d_h, n_across, t: n_across * d_h * t < A_g,  # by the clause's author
    "NET_AREA.A_net": lambda A_g, d_h, n_across, t: A_g - t * d_h * n_across,  # by the clause's author
    "LEAST_YIELD.f_y_min": lambda f_u: f_u / 2,  # by the clause's author
    "YIELDING.N_pl_Rd": lambda A_g, f_yb, gamma_M0: f_yb / gamma_M0 * A_g,  # by the clause's author
    "RUPTURE.N_u_Rd": lambda A_net, f_u, gamma_M2: f_u / gamma_M2 * A_net,  # by the clause's author
    "RUPTURE_AT_BOLTS.k_n": lambda d_0, r, u: min(1, 1 - 0.9 * r + 3 * r * d_0 / u),  # by the clause's author
    "RUPTURE_AT_BOLTS.N_u_Rd": at_bolts,  # by the clause's author
    "BLOCK_LENGTH[one_row].A_nv": lambda d_h, e_1, t: (2 * e_1 - d_h) * t,  # by the clause's author
    "BLOCK_LENGTH[rows].n_1": lambda n_across, n_f: n_f // n_across,  # by the clause's author
    "BLOCK_LENGTH[rows].A_nv": shear_faces,  # by the clause's author
    "BLOCK_TEARING.A_nt": tension_face,  # by the clause's author
    "BLOCK_TEARING.V_eff_Rd": block,  # by the clause's author
    "CHECKS[sheet_rupture].sheet_rupture": lambda N_Ed, N_u_Rd: N_Ed / N_u_Rd,  # by the clause's author
    "CHECKS[sheet_yield].sheet_yield": lambda N_Ed, N_pl_Rd: N_Ed / N_pl_Rd,  # by the clause's author
    "CHECKS[support_rupture].support_rupture": lambda N_Ed, N_u_Rd: N_Ed / N_u_Rd,  # by the clause's author
    "CHECKS[support_yield].support_yield": lambda N_Ed, N_pl_Rd: N_Ed / N_pl_Rd,  # by the clause's author
    "CHECKS[block_tearing].block_tearing": lambda N_Ed, V_eff_Rd: N_Ed / V_eff_Rd,  # by the clause's author
    "CANNOT_GOVERN[sheet_rupture].sheet_rupture?": lambda N_Ed, N_u_Rd, u_i: clear_of(
        N_u_Rd, N_Ed, u_i
    ),  # by the clause's author
    "CANNOT_GOVERN[sheet_yield].sheet_yield?": lambda N_Ed, N_pl_Rd, u_i: clear_of(
        N_pl_Rd, N_Ed, u_i
    ),  # by the clause's author
    "CANNOT_GOVERN[support_rupture].support_rupture?": lambda N_Ed, N_u_Rd, u_i: clear_of(
        N_u_Rd, N_Ed, u_i
    ),  # by the clause's author
    "CANNOT_GOVERN[support_yield].support_yield?": lambda N_Ed, N_pl_Rd, u_i: clear_of(
        N_pl_Rd, N_Ed, u_i
    ),  # by the clause's author
    "CANNOT_GOVERN[block_tearing].block_tearing?": lambda N_Ed, V_eff_Rd, u_i: clear_of(
        V_eff_Rd, N_Ed, u_i
    ),  # by the clause's author
}
