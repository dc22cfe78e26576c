"""The caution for a deep web in compression."""

from math import pi


def web(E, L_s, h_m, nu, t):
    """A long plate on two simple supports, with sine waves along and across."""
    along, across = pi / L_s, pi / h_m
    return E * t**3 / (12 * (1 - nu**2)) * (along**2 + across**2) ** 2 / (t * along**2)


READING = {
    "ESTIMATE.L_s": lambda E, I_s, K: pi / (K / (E * I_s)) ** 0.25,  # by the clause's author
    "ESTIMATE.sigma_w": web,  # by the clause's author
    "ESTIMATE.sigma_est": lambda sigma_cr_s, sigma_w: 1 / (1 / sigma_cr_s + 0.5 / sigma_w),  # by the clause's author
    "STIFFENER_LOSS.A_lost": lambda A_s, chi_d, t, t_red: A_s / t * (t_red - chi_d * t),  # by the clause's author
    "LOSS.loss": lambda A_lost_i, A_tot: sum(A_lost_i) / A_tot,  # by the clause's author
    "CHOICE.loss_lim": lambda lip_ratio_i: 0.02 if max(lip_ratio_i) > 0.35 else 0.1,  # by the clause's author
    "CHOICE.loss": lambda loss_est, loss_fs, loss_lim: (
        loss_fs if loss_est > loss_lim else loss_est
    ),  # by the clause's author
    "CAUTION.deep_web?": lambda loss: loss <= 0.1,  # by the clause's author
}
