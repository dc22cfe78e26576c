"""EN 1993-1-3 Annex E."""

from math import pi, sqrt

from second_reading.units import mm

SYSTEMS = [("single", "gravity"), ("single", "uplift"), ("continuous", "gravity"), ("continuous", "uplift")]
TABLE_E2 = {
    "Z": ((1.0, 1.3, 1.0, 1.4), (0, 0, 0, 0.010)),
    "C": ((1.1, 3.5, 1.6, 2.7), (0.002, 0.050, 0.020, 0.040)),
    "sigma": ((1.1, 1.9, 1.6, 1.0), (0.002, 0.020, 0.020, 0)),
}
ROWS = [("gravity", n) for n in "234"] + [("uplift", n) for n in "1234"]

READING = {
    "LIMITS.e_thickness?": lambda t: t >= 1.25 * mm,
    "LIMITS.e_height?": lambda h, t: h / t <= 160,
    "LIMITS.e_span?": lambda L, h: L / h >= 15,
    "LIMITS.e_spans?": lambda spans: spans <= 4,
    "FLANGE_LIMITS.e_width?": lambda b, t: b / t <= 55,
    "FLANGE_LIMITS.e_aspect?": lambda b, h: h / b <= 3.43,
    "FLANGE_LIMITS.e_lip?": lambda c, t: c / t <= 20,
    "FLANGE_LIMITS.e_lip_share?": lambda b, c: b / c <= 4,
    "FREE_PART.a_1": {
        (shape, *system): (a_1, a_2)
        for shape, columns in TABLE_E2.items()
        for system, a_1, a_2 in zip(SYSTEMS, *columns, strict=True)
    },
    "FREE_PART.k_d": lambda L, a_1, a_2, h: max(1, a_1 - a_2 * L / h),
    "COEFFICIENTS.k_theta": dict(zip(ROWS, (0.07, 0.15, 0.10, 0.210, 0.029, 0.066, 0.053), strict=True)),
    "COEFFICIENTS.k": dict(zip(ROWS, (17.7, 12.2, 14.6, 10.3, 27.7, 18.3, 20.5), strict=True)),
    "GROSS_MODULI.W_el_y": lambda I_y, h_m, z_gc: I_y / max(z_gc, h_m - z_gc),
    "GROSS_MODULI.W_el_u": lambda I_u, zeta_gc, zeta_i: I_u / max(abs(z - zeta_gc) for z in zeta_i),
    "GROSS_MODULI.M_el_u": lambda W_el_u, f_yb: W_el_u * f_yb,
    "BUCKLING.C_D_B": lambda K_B, h: K_B * h**2,
    "BUCKLING.C_D": lambda C_D_A, C_D_B, C_D_C: 1 / (1 / C_D_A + 1 / C_D_B + 1 / C_D_C),
    "BUCKLING.C_D_min": lambda E, I_v, M_el_u, k_theta: M_el_u**2 / (E * I_v) * k_theta,
    "BUCKLING.I_t_star": lambda C_D, G, I_t, L: I_t + C_D * L**2 / (pi**2 * G),
    "BUCKLING.M_cr": lambda E, G, I_t_star, I_v, L, k: k / L * sqrt(G * I_t_star * E * I_v),
    "BUCKLING.alpha": lambda W_eff, W_el_y, alpha_LT: alpha_LT * W_el_y / W_eff,  # revised
    "REDUCTION[never buckles].chi_LT": lambda: 1,
    "REDUCTION[may buckle].chi_LT": lambda C_D, C_D_min, chi: 1 if C_D_min <= C_D else chi,
    "RESISTANCE.M_LT_Rd": lambda W_eff, chi_LT, f_yb, gamma_M1, k_d: f_yb / gamma_M1 * W_eff * chi_LT / k_d,
    "BENDING.bending": lambda M_LT_Rd, M_y_Ed, f_yb, gamma_M1, sigma_z: (
        abs(M_y_Ed) / M_LT_Rd + sigma_z * gamma_M1 / f_yb
    ),
    "BESIDE_10_1.u_10_1": lambda u_i: max(u_i),
    "WITHIN_10_1.comparable?": lambda R: R <= 40,
}
