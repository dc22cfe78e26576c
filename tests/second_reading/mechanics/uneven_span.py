"""A span under any loads: influence lines for its ends, and repeated integration of the load along it."""

from math import factorial

from second_reading.quadrature import integral


def integrated(times, x, P_i, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i):
    """Cauchy's repeated integral of the load. A spread load is a ramp from its start, less one from its end."""

    def kernel(s):
        return (x - s) ** (times - 1) / factorial(times - 1)

    def ramp(start, p, r):
        return integral(lambda s: (p + r * (s - start)) * kernel(s), start, x) if x > start else 0

    spread = zip(a_i, b_i, p_a_i, p_b_i, r_i, strict=True)
    return (
        ramp(0, q, 0)
        + sum(ramp(a, p_a, r) - ramp(b, p_b, r) for a, b, p_a, p_b, r in spread)
        + sum(P * kernel(c) for P, c in zip(P_i, c_i, strict=True) if c < x)
    )


def shear(P_i, V_a, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i, u):
    return V_a - integrated(1, u, P_i, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i)


def moment(M_a, P_i, V_a, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i, u):
    return M_a + V_a * u - integrated(2, u, P_i, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i)


def span_moment(M_a, P_i, V_a, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i, x):
    return moment(M_a, P_i, V_a, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i, x)


def off_the_peak(sign):
    """Zero where the moment, times `sign`, rises neither to the left nor to the right within the span."""

    def rise(L, P_i, V_a, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i, x):
        # A concentrated load is spread over 0.1 mm, so that the shear force passes through zero.
        V = shear([], V_a, a_i, b_i, [], p_a_i, p_b_i, q, r_i, x)
        V -= sum(P * min(1, (x - c) / 0.1) for P, c in zip(P_i, c_i, strict=True) if c < x)
        return max(0, -sign * V if x > 1e-9 * L else 0, sign * V if x < (1 - 1e-9) * L else 0)

    return rise


def end_slope(L, M_a, M_b, T_a):
    """Times the stiffness."""
    return (T_a + (2 * M_a + M_b) * L) / 6


def slope(L, M_a, M_b, P_i, T_a, V_a, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i, xi):
    x = xi * L
    of_loads = integrated(3, x, P_i, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i)
    return end_slope(L, M_a, M_b, T_a) - M_a * x - V_a * x**2 / 2 + of_loads


def deflection(E, I_ser, L, M_a, M_b, P_i, T_a, V_a, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i, xi):
    x = xi * L
    of_loads = integrated(4, x, P_i, a_i, b_i, c_i, p_a_i, p_b_i, q, r_i)
    return (end_slope(L, M_a, M_b, T_a) * x - M_a * x**2 / 2 - V_a * x**3 / 6 + of_loads) / (E * I_ser)


READING = {
    "TERMS.W": lambda L, S_0_i, q: q * L + sum(S_0_i),
    "TERMS.V_s": lambda L, S_0_i, S_1_i, q: q * L / 2 + sum(S_0_i) - sum(S_1_i) / L,
    # A unit load at c gives c (L - c) (2 L - c) / L at the left end, and c (L - c) (L + c) / L at the right.
    "TERMS.T_a": lambda L, S_1_i, S_2_i, S_3_i, q: q * L**3 / 4 + 2 * L * sum(S_1_i) - 3 * sum(S_2_i) + sum(S_3_i) / L,
    "TERMS.T_b": lambda L, S_1_i, S_3_i, q: q * L**3 / 4 + L * sum(S_1_i) - sum(S_3_i) / L,
    # A unit load at z from the root moves the tip by z**2 (3 L - z) / 6.
    "OVERHANG_TERMS[left].M_o": lambda L, S_0_i, S_1_i, q: -q * L**2 / 2 - L * sum(S_0_i) + sum(S_1_i),
    "OVERHANG_TERMS[left].D_o": lambda L, S_0_i, S_1_i, S_3_i, q: (
        q * L**4 / 8 + (2 * L**3 * sum(S_0_i) - 3 * L**2 * sum(S_1_i) + sum(S_3_i)) / 6
    ),
    "OVERHANG_TERMS[right].M_o": lambda L, S_1_i, q: -q * L**2 / 2 - sum(S_1_i),
    "OVERHANG_TERMS[right].D_o": lambda L, S_2_i, S_3_i, q: q * L**4 / 8 + (3 * L * sum(S_2_i) - sum(S_3_i)) / 6,
    "OVERHANG_MOMENT.M": lambda M_o: M_o,
    "OVERHANG_SHEAR[left].V_b": lambda W: -W,
    "OVERHANG_SHEAR[right].V_a": lambda W: W,
    "SPAN[down].V_a": lambda L, M_a, M_b, V_s: V_s + (M_b - M_a) / L,
    "SPAN[down].V_b": lambda V_a, W: V_a - W,
    "SPAN[down].x": off_the_peak(1),  # revised
    "SPAN[down].M_span": span_moment,
    "SPAN[up].x": off_the_peak(-1),  # revised
    "SECTION.M": moment,
    "SECTION.V": shear,
    "DEFLECTION.xi": slope,
    "DEFLECTION.w": deflection,
    "TIP_DEFLECTION.w": lambda D_o, E, I_ser, L, M_a, M_b, T_a, a_o: (
        (D_o - a_o * end_slope(L, M_a, M_b, T_a)) / (E * I_ser)
    ),
}
