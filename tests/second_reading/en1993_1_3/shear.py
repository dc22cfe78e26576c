"""6.1.5."""

from math import sin, sqrt


def strength(cleats, f_yb, lambda_w):
    if lambda_w <= 0.83:
        return 0.58 * f_yb
    return 0.48 * f_yb / lambda_w if cleats or lambda_w < 1.4 else 0.67 * f_yb / lambda_w**2


READING = {
    "PLAIN_WEB.lambda_w": lambda E, f_yb, s_w, t: 0.346 * s_w / t * sqrt(f_yb / E),
    "BESIDE_A_FOLD.s_eff_1": lambda s_bottom, s_eff_0, s_top: min(s_eff_0, s_top / 2.5, s_bottom / 2.5),  # revised
    "STIFFENED_WEB.s_p": lambda b_p_i: max(b_p_i),
    "STIFFENED_WEB.k_tau": lambda I_sa, n_s, s_d, t: 5.34 + 2.1 / t * (n_s * I_sa / s_d) ** (1 / 3),
    "STIFFENED_WEB.lambda_w": lambda E, f_yb, k_tau, s_d, s_p, t: (
        0.346 * max(s_d * sqrt(5.34 / k_tau), s_p) / t * sqrt(f_yb / E)
    ),
    "STRENGTH.f_bv": strength,
    "SHEET.V_b_Rd": lambda f_bv, gamma_M0, h, pitch, t, theta: 2 / pitch * h / sin(theta) * t * f_bv / gamma_M0,
    "SHEET_SHEAR.shear": lambda V_Ed, V_b_Rd: V_Ed / V_b_Rd,
    "NORMAL_TO_THE_SHEET.V_z_Rd": lambda V_b_Rd, theta: V_b_Rd * sin(theta),
}
