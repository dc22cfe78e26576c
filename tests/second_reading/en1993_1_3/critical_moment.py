"""The elastic critical moment."""

from math import isclose, pi, sqrt


def critical_moment(C_1, E, G, I_t, I_w, L_LT, inertia, z_e):
    euler = pi**2 * E * inertia / L_LT**2
    return C_1 * euler * (sqrt(I_w / inertia + G * I_t / euler + z_e**2) - z_e)


def sign(x):
    return 1 if x >= 0 else -1


def worst_C_3(C_1, M_Ed, j):
    """That which makes z_e the largest."""
    return max((C_1, -C_1), key=lambda C_3: -C_3 * j * M_Ed)


def harmless(E, G, I_t, I_w, L_LT, chi, inertia, j, u_b):
    euler = pi**2 * E * inertia / L_LT**2
    return u_b - chi * u_b <= 0.05 or 400 * j**2 <= I_w / inertia + G * I_t / euler


def unless_uniform(C_1, E, G, I_t, I_w, L_LT, chi, inertia, j, u_b):
    return isclose(C_1, 1, rel_tol=1e-12) or harmless(E, G, I_t, I_w, L_LT, chi, inertia, j, u_b)


def no_false_gain(C_1, E, G, I_t, I_w, L_LT, M_Ed, V_Ed, chi, inertia, j, u_b):
    gains = V_Ed and isclose(C_1, 1, rel_tol=1e-12) and j * M_Ed > 0
    return not gains or harmless(E, G, I_t, I_w, L_LT, chi, inertia, j, u_b)


def dunkerley(M_0, M_Ed, M_cr_0, M_cr_N):
    applied = min(max(M_0 / M_Ed, 0), 1)
    return 1 / (applied / M_cr_0 + (1 - applied) / M_cr_N)


def no_help_from_a_hung_load(C_1, C_2, C_3, M_Ed, j, k_j, z_e_0, z_g):
    if j * M_Ed >= 0:
        return z_e_0
    return z_e_0 + (max(C_1, C_3) - C_3) * k_j * abs(j) + max(-C_2 * z_g, 0)


READING = {
    "HEIGHT_OF_LOAD[at the shear centre].z_e": lambda C_3, M_Ed, j: -C_3 * j * sign(M_Ed),
    "HEIGHT_OF_LOAD[given].z_e": lambda C_2, C_3, M_Ed, j, z_g: C_2 * z_g - C_3 * j * sign(M_Ed),
    "CRITICAL_MOMENT.M_cr": critical_moment,
    "NEVER_HELPS.z_g": lambda z_g_0: z_g_0 if z_g_0 > 0 else 0,  # by the clause's author
    "WITHOUT_C_3[height given].C_3": worst_C_3,  # by the clause's author
    "WITHOUT_C_3[height given].worst_C_3?": harmless,  # by the clause's author
    "WITHOUT_C_3[no height].C_3": lambda C_1, M_Ed, j: (
        1 if isclose(C_1, 1, rel_tol=1e-12) else worst_C_3(C_1, M_Ed, j)
    ),  # by the clause's author
    "WITHOUT_C_3[no height].worst_C_3?": unless_uniform,  # by the clause's author
    "IF_THE_MOMENT_VARIES.uniform_moment?": no_false_gain,  # by the clause's author
    "UNIFORM_MOMENT.C_1": lambda: 1,  # by the clause's author
    "UNIFORM_MOMENT.C_3": lambda: 1,  # by the clause's author
    "APPLIED_AND_SHIFT.M_cr": dunkerley,  # by the clause's author
    "WEAKER_SIDE_COMPRESSED[at the shear centre].r_w": lambda E, G, I_t, I_w, L_LT, inertia: sqrt(
        (I_w + G * I_t * (L_LT / pi) ** 2 / E) / inertia
    ),  # by the clause's author
    "WEAKER_SIDE_COMPRESSED[at the shear centre].k_j": lambda I_w, inertia, j, r_w: (
        min(1, abs(2 * j) / r_w) * (sqrt(I_w / inertia / r_w**2) - 1) ** 2
    ),  # by the clause's author
    "WEAKER_SIDE_COMPRESSED[at the shear centre].z_e": lambda C_1, C_3, M_Ed, j, k_j, z_e_0: no_help_from_a_hung_load(
        C_1, 0, C_3, M_Ed, j, k_j, z_e_0, 0
    ),  # by the clause's author
    "WEAKER_SIDE_COMPRESSED[given].z_e": no_help_from_a_hung_load,  # by the clause's author
}
