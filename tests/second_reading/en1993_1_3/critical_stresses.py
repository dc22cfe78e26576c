"""Critical stresses from an analysis, and those of the formulas."""

from math import pi, sqrt


def euler(E, nu, t, b):
    """Of a plate strip as wide as b."""
    return pi**2 * (E * t**3 / (12 * (1 - nu**2))) / (b**2 * t)


def at_the_fibre(E, b_p, e_a, e_b, e_n, k_sigma, nu, t):
    return k_sigma * euler(E, nu, t, b_p) / max(1 - e_a / e_n, 1 - e_b / e_n) if e_n > 0 else None


def without_lip(f_yb, sigma_cr_d, sigma_cr_l):
    return max(sqrt(f_yb / sigma_cr_l), sqrt(f_yb / sigma_cr_d))


READING = {
    "OF_THE_STIFFENER.sigma_cr_s": lambda sigma_cr_d: sigma_cr_d,  # by the clause's author
    "WITH_ITS_LIP_IGNORED.lambda_p": without_lip,  # by the clause's author
    "BEYOND_ANNEX_D.t_red": lambda chi_d, t, t_eff: t - t_eff + chi_d * t_eff,  # by the clause's author
    "PLATE_ALONE[uniform].sigma_cr_p": lambda E, b_p, k_sigma, nu, t: (
        k_sigma * euler(E, nu, t, b_p)
    ),  # by the clause's author
    "PLATE_ALONE[varies].sigma_cr_p": at_the_fibre,  # by the clause's author
    "LOWEST_LOCAL.sigma_f_l": lambda sigma_cr_p_i: min(sigma_cr_p_i),  # by the clause's author
    "LOWEST_DISTORTIONAL.sigma_f_d": lambda sigma_cr_s_i: min(sigma_cr_s_i),  # by the clause's author
    "STIFFENERS.A_st": lambda A_s_i: sum(A_s_i),  # by the clause's author
    "ANY_STIFFENER.stiffened?": lambda A_st: A_st > 0,  # by the clause's author
}
