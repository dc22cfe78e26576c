"""The three-moment equation, and the elastic line of a span under its load and end moments."""


def slope(L, M_a, M_b, q, xi):
    """Times the stiffness."""
    return (
        q * L**3 * (1 - 6 * xi**2 + 4 * xi**3) / 24 + L * (M_a * (2 - 6 * xi + 3 * xi**2) + M_b * (1 - 3 * xi**2)) / 6
    )


def deflection(E, I_ser, L, M_a, M_b, q, xi):
    of_moments = L**2 * (M_a * (2 * xi - 3 * xi**2 + xi**3) + M_b * (xi - xi**3)) / 6
    return (q * L**4 * (xi - 2 * xi**3 + xi**4) / 24 + of_moments) / (E * I_ser)


def tip_deflection(E, I_ser, L, M_a, M_b, a, q, q_l):
    """The overhang is on the left, under q_l."""
    return (q_l * a**4 / 8 - a * slope(L, M_a, M_b, q, 0)) / (E * I_ser)


READING = {
    "SIMPLE_END.M_0": lambda: 0,
    "SIMPLE_END.V_0": lambda: 0,
    "OVERHANG_MOMENT.M": lambda a, q: -q * a**2 / 2,
    "OVERHANG_SHEAR[left].V_b": lambda a, q: -q * a,
    "OVERHANG_SHEAR[right].V_a": lambda a, q: q * a,
    "COEFFICIENT[first].k": lambda L_l, L_r: 2 * (L_l + L_r),
    "COEFFICIENT[next].k": lambda L_l, L_r, k_l: 2 * (L_l + L_r) - L_l**2 / k_l,
    "LOAD_TERM.T": lambda L, q: 6 * q * L**3 / 24,
    "ELIMINATED[first].P": lambda L_l, M_l, T_l, T_r: T_l + T_r + M_l * L_l,
    "ELIMINATED[next].P": lambda L_l, P_l, T_l, T_r, k_l: T_l + T_r - P_l * L_l / k_l,
    "SUPPORT_MOMENT.M": lambda L_r, M_r, P, k: (-P - M_r * L_r) / k,  # revised
    "COEFFICIENT_FROM_THE_RIGHT[first].j": lambda L_l, L_r: 2 * (L_l + L_r),
    "COEFFICIENT_FROM_THE_RIGHT[next].j": lambda L_l, L_r, j_r: 2 * (L_l + L_r) - L_r**2 / j_r,
    "ELIMINATED_FROM_THE_RIGHT[first].Q": lambda L_r, M_r, T_l, T_r: T_l + T_r + M_r * L_r,
    "ELIMINATED_FROM_THE_RIGHT[next].Q": lambda L_r, Q_r, T_l, T_r, j_r: T_l + T_r - Q_r * L_r / j_r,
    # Cramer's rule on k M + L_r M_r = -P and L_r M + j_r M_r = -Q_r.
    "FROM_BOTH_ENDS.M": lambda L_r, P, Q_r, j_r, k: (L_r * Q_r - P * j_r) / (k * j_r - L_r**2),
    "BETWEEN_LOADINGS.M": lambda M_1, M_2, t: (1 - t) * M_1 + t * M_2,
    "BETWEEN_LOADINGS.V_l": lambda V_l_1, V_l_2, t: (1 - t) * V_l_1 + t * V_l_2,
    "BETWEEN_LOADINGS.V_r": lambda V_r_1, V_r_2, t: (1 - t) * V_r_1 + t * V_r_2,
    "SPAN.V_a": lambda L, M_a, M_b, q: q * L / 2 + (M_b - M_a) / L,
    "SPAN.V_b": lambda L, V_a, q: V_a - q * L,
    "SPAN.x": lambda L, V_a, q: min(max(V_a / q, 0), L) if q else L / 2,  # revised
    "SPAN.M_span": lambda M_a, V_a, q, x: M_a + V_a * x - q * x**2 / 2,
    "SUPPORT.F_Ed": lambda V_l, V_r: V_r - V_l,
    "SUPPORT.V_Ed": lambda V_l, V_r: max(abs(V_l), abs(V_r)),
    "DEFLECTION.xi": slope,
    "DEFLECTION.w": deflection,
    "TIP_DEFLECTION.w": tip_deflection,  # revised
}
