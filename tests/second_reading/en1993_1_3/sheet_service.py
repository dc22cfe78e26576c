"""Section 7, for a sheet."""


def overhang_limit(L, M, a, deflection_limit, w):
    return (2 * a if w * M < 0 else max(2 * a, L)) / deflection_limit


READING = {
    "LARGEST_MOMENT[sagging].M_ser": lambda M_i: max(0, *M_i),
    "LARGEST_MOMENT[hogging].M_ser": lambda M_i: -min(0, *M_i),
    "STRESS.sigma_com": lambda M_ser, W_com: max(M_ser / W_com, 1),  # revised
    "INTERPOLATED.sigma_gr": lambda I_g, M_ser, e: M_ser * e / I_g,
    "INTERPOLATED.I_fic": lambda I_eff, I_g, f_yb, sigma_gr: I_g - min(sigma_gr / f_yb, 1) * (I_g - I_eff),  # revised
    "UNIFORM_INERTIA.I_ser": lambda I_eff_i: min(I_eff_i),
    "WITH_SHEAR_LAG.I_ser": lambda I_eff_i, beta: beta * min(I_eff_i),
    "OVERHANG_LIMIT.delta_lim": overhang_limit,  # revised
    "MAGNITUDE.delta": lambda w: abs(w),
    "DEFLECTION.deflection": lambda delta_lim, w: abs(w) / delta_lim,
}
