"""The shear resistance of a section."""

from math import isclose, pi, sin, sqrt

READING = {
    "WIDEST.s_w": lambda b_p_i: max(b_p_i),
    "DEVELOPED.s_d": lambda b_p_i: sum(b_p_i),
    "TWO_FOLDS.n_s": lambda: 2,
    "FREE_EDGE.lambda_w": lambda E, f_yb, s_w, t: 0.346 * s_w / t * sqrt(5.34 / 0.425 * f_yb / E),  # revised
    "RESISTANCE.A_v": lambda b_0_i, t: t * sum(b_0_i),
    "RESISTANCE.V_b_Rd": lambda A_v, f_bv, gamma_M0: A_v * f_bv / gamma_M0,
    "SHEAR[z].shear_z": lambda V_Ed, V_b_Rd: abs(V_Ed) / V_b_Rd,
    "SHEAR[y].shear_y": lambda V_Ed, V_b_Rd: abs(V_Ed) / V_b_Rd,
    "SLOPING_WEBS.V_z_Rd": lambda V_b_Rd, web_angle: V_b_Rd * sin(web_angle),  # by the clause's author
    "DRAWN_UPRIGHT.upright_web?": lambda web_angle: isclose(web_angle, pi / 2, rel_tol=1e-12),  # by the clause's author
}
