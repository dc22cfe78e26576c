"""The buckling of a member."""

from math import cos, pi, sin, sqrt


def coupled(N_cr, N_cr_1, N_cr_2, N_cr_T, i_0, s_1, s_2):
    """Timoshenko's determinant: an offset along an axis couples torsion with flexure about that axis."""
    one, two, twist = N_cr_1 - N_cr, N_cr_2 - N_cr, N_cr_T - N_cr
    determinant = one * two * twist - (N_cr / i_0) ** 2 * (s_1**2 * two + s_2**2 * one)
    return min(determinant / (one * two), 0.999 * min(N_cr_1, N_cr_2) - N_cr)


def stiffened(own, other, I_yz, L_cr, L):
    """The second moment with the other axis free to bend, over its own length; the rest over the longer one."""
    tied = I_yz**2 / other
    return tied + (own - tied) * (L_cr / L) ** 2


STRUTS = ("buckling_y", "buckling_z", "buckling_u", "buckling_v", "torsional_buckling")


def interaction(N_Ed, N_b_Rd_i, u_b_i):
    return sum(share**0.8 for share in (N_Ed / min(N_b_Rd_i), *u_b_i))


READING = {
    "BUCKLING_LENGTH.L_cr": lambda L_i: max(L_i),
    "FLEXURAL.N_cr": lambda E, L_cr, inertia: pi**2 * E * inertia / L_cr**2,
    "CURVE.alpha": {
        ("pair", "y"): 0.21,
        ("pair", "z"): 0.34,
        ("lipped", "y"): 0.34,
        ("lipped", "z"): 0.34,
        ("other", "y"): 0.49,
        ("other", "z"): 0.49,
    },
    "CURVE_IF_LIPS_COUNT.alpha": lambda alpha_b, alpha_c, lips: alpha_b if lips >= 0.2 else alpha_c,
    "STRUT.slenderness": lambda A_eff, N_cr, f_yb: sqrt(A_eff * f_yb / N_cr),
    "STRUT.N_b_Rd": lambda A_eff, chi, f_yb, gamma_M1: chi * A_eff * f_yb / gamma_M1,
    **{f"STRUT_CHECKS[{name}].{name}": lambda N_Ed, N_b_Rd: N_Ed / N_b_Rd for name in STRUTS},
    "ALONG_PRINCIPAL_AXES.s_1": lambda alpha, y_s, z_s: y_s * cos(alpha) + z_s * sin(alpha),
    "ALONG_PRINCIPAL_AXES.s_2": lambda alpha, y_s, z_s: z_s * cos(alpha) - y_s * sin(alpha),
    "ALONG_PRINCIPAL_AXES.j_1": lambda I_1, R_y, R_z, alpha, s_2: (
        s_2 - (R_z * cos(alpha) - R_y * sin(alpha)) / (2 * I_1)
    ),
    "ALONG_PRINCIPAL_AXES.j_2": lambda I_2, R_y, R_z, alpha, s_1: (
        s_1 - (R_y * cos(alpha) + R_z * sin(alpha)) / (2 * I_2)
    ),
    "TORSIONAL.i_0": lambda A, I_1, I_2, y_s, z_s: sqrt((I_1 + I_2) / A + y_s**2 + z_s**2),
    "TORSIONAL.N_cr_T": lambda E, G, I_t, I_w, L_T, i_0: (G * I_t + pi**2 * E * I_w / L_T**2) / i_0**2,
    "FLEXURAL_TORSIONAL[shear centre at the centroid].N_cr": lambda N_cr_T: N_cr_T,
    "FLEXURAL_TORSIONAL[one axis of symmetry].beta": lambda i_0, s_1: 1 - (s_1 / i_0) ** 2,
    "FLEXURAL_TORSIONAL[one axis of symmetry].q": lambda N_cr_1, N_cr_T: N_cr_T / N_cr_1,
    "FLEXURAL_TORSIONAL[one axis of symmetry].N_cr": lambda N_cr_1, beta, i_0, q, s_1: (
        N_cr_1 / (2 * beta) * (1 + q - sqrt((1 - q) ** 2 + 4 * (s_1 / i_0) ** 2 * q))
    ),
    "FLEXURAL_TORSIONAL[no symmetry].N_cr": coupled,  # revised
    "BEAM.slenderness": lambda M_cr, W_eff, f_yb: sqrt(W_eff * f_yb / M_cr),
    "BEAM.M_b_Rd": lambda W_eff, chi, f_yb, gamma_M1: chi * W_eff * f_yb / gamma_M1,
    "BEAM_SHARE.u_b": lambda M_Ed, M_b_Rd: abs(M_Ed) / M_b_Rd,
    "CANNOT_BUCKLE.M_b_Rd": lambda W_eff, f_yb, gamma_M1: W_eff * f_yb / gamma_M1,
    "ABOUT_THE_WEAKER_AXIS.weaker?": lambda inertia, other: other <= inertia,  # revised
    "LATERAL_TORSIONAL.lateral_torsional": lambda u_b_i: sum(u_b_i),
    "INTERACTION.buckling_interaction": interaction,  # revised
    "BRACED_SKEW_SECTION.I_y": lambda I_y_g, I_z_g, I_yz, L_cr, L_y: stiffened(
        I_y_g, I_z_g, I_yz, L_cr, L_y
    ),  # by the clause's author
    "BRACED_SKEW_SECTION.I_z": lambda I_y_g, I_z_g, I_yz, L_cr, L_z: stiffened(
        I_z_g, I_y_g, I_yz, L_cr, L_z
    ),  # by the clause's author
    "PAIR_AGAINST_TESTS.back_to_back?": lambda N_Ed: not N_Ed,  # by the clause's author
    "WORSE_SHARE.u_b": lambda u_b_i: max(u_b_i),  # by the clause's author
    "BRACED.braced?": lambda L, L_i: any(each < L for each in L_i),  # by the clause's author
    "AS_RESTRAINED.as_restrained": lambda u_i: max(u_i),  # by the clause's author
}
