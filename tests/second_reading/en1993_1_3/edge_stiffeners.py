"""A flange with a single or a double fold at its edge."""

from math import cos, pi, sin, sqrt


def lip_factor(b_p, b_p_f):
    return 0.5 + 0.83 * max(min(b_p / b_p_f, 0.6) - 0.35, 0) ** (2 / 3)


def single_inertia(A_s, b_e2, c_eff, e_s, lip_angle, t):
    depth = c_eff * sin(lip_angle)
    return t * b_e2 * t**2 / 12 + t * c_eff * (depth**2 / 12 + (depth / 2) ** 2) - A_s * e_s**2


def double_centroid(A_s, c_e1, c_e2, c_m, d_eff, t):
    return t * ((c_e1 + c_e2) * c_m / 2 + d_eff * c_m) / A_s


def double_inertia(A_s, b_e2, b_p_c, c_e1, c_e2, c_m, d_eff, e_s, t):
    """The lip is in uniform compression, so it keeps the same width at each end."""
    kept = (c_e1 + c_e2) / 2
    ends = [(kept, kept, (c_m + side * (b_p_c - kept)) / 2) for side in (-1, 1)]
    strips = (b_e2, t, 0), *ends, (d_eff, t, c_m)
    return sum(t * width * (depth**2 / 12 + z**2) for width, depth, z in strips) - A_s * e_s**2


def integral(function, start, end, count=200):
    """Simpson's rule."""
    step = (end - start) / count
    weights = [1, *[4, 2] * (count // 2 - 1), 4, 1]
    return step / 3 * sum(weight * function(start + number * step) for number, weight in enumerate(weights))


def along_arc(function, radius, angle):
    return radius * integral(function, 0, angle, 2000)


def rounded_centroid(A_s, c_f, lip_angle, r_m, t, z_f):
    corner = along_arc(lambda a: r_m - r_m * cos(a), r_m, lip_angle)
    return t * (corner + integral(lambda s: z_f + s * sin(lip_angle), 0, c_f)) / A_s


def rounded_inertia(A_s, J_r, b_f, c_f, e_s, lip_angle, t, z_f):
    return b_f * t**3 / 12 + J_r + t * integral(lambda s: (z_f + s * sin(lip_angle)) ** 2, 0, c_f) - A_s * e_s**2


def rounded_arm(A_s, b_f, b_m, c_f, l_r, lip_angle, r_m, t, z_f):
    """x runs outwards from the mid-lines' intersection. Over the arc, r*sin(a) sums to r times its depth."""
    corner = r_m * z_f - l_r * r_m * lip_angle
    lip = integral(lambda s: s * cos(lip_angle), l_r, l_r + c_f)
    return b_m + t * (integral(lambda x: x, -l_r - b_f, -l_r) + corner + lip) / A_s


def lip_and_corners(c_f, c_m, r_m, t):
    flat = c_m / 2 - r_m
    corner = along_arc(lambda a: (flat + r_m * sin(a)) ** 2, r_m, pi / 2)
    return 2 * t * (corner + integral(lambda z: z**2, flat - c_f / 2, flat))


def rounded_double_arm(A_s, b_f, b_m, d_f, r_m, t):
    flats = sum(integral(lambda x: x, r_m, r_m + width) for width in (b_f, d_f))
    return b_m - t * (flats + 2 * along_arc(lambda a: r_m - r_m * cos(a), r_m, pi / 2)) / A_s


ROUNDED = {  # by the clause's author
    "[single].b_f": lambda b_e2, lip_angle, r_m: max(0, b_e2 - r_m * sin(lip_angle / 2)),
    "[single].c_f": lambda c_eff, lip_angle, r_m: max(0, c_eff - r_m * sin(lip_angle / 2)),
    "[single].z_f": lambda lip_angle, r_m: 2 * r_m * sin(lip_angle / 2) ** 2,
    "[single].A_s": lambda b_f, c_f, lip_angle, r_m, t: t * b_f + t * c_f + t * r_m * lip_angle,
    "[single].e_s": rounded_centroid,
    "[single].J_r": lambda lip_angle, r_m, t: t * along_arc(lambda a: (r_m - r_m * cos(a)) ** 2, r_m, lip_angle),
    "[single].I_s": rounded_inertia,
    "[single].b_1": rounded_arm,
    "[double].b_f": lambda b_e2, r_m: max(0, b_e2 - r_m * sin(pi / 4)),
    "[double].c_f": lambda c_e1, c_e2, r_m: max(0, c_e1 + c_e2 - 2 * r_m * sin(pi / 4)),
    "[double].d_f": lambda d_eff, r_m: max(0, d_eff - r_m * sqrt(0.5)),
    "[double].A_s": lambda b_f, c_f, d_f, r_m, t: t * (b_f + c_f + d_f + 2 * r_m * pi / 2),
    "[double].e_s": lambda A_s, c_f, c_m, d_f, r_m, t: (t * (c_f + pi * r_m) * c_m / 2 + t * d_f * c_m) / A_s,
    "[double].J_c": lip_and_corners,
    "[double].I_s": lambda A_s, J_c, b_f, c_m, d_f, e_s, t: (
        J_c + (b_f + d_f) * (t**3 / 12 + t * (c_m / 2) ** 2) - A_s * (e_s - c_m / 2) ** 2
    ),
    "[double].b_1": rounded_double_arm,
}


def limited_gain(k_g, sigma_cr_L, sigma_cr_s):
    return sigma_cr_s - (1 - k_g) * max(sigma_cr_s - sigma_cr_L, 0)


def either_flange(A_s, A_s2, e_n, e_other):
    return A_s2 / A_s if A_s2 > 0 else float(e_other < e_n)


READING = {
    "LIP_FACTOR.k_sigma": lip_factor,  # revised
    "COMPRESSED.compressed?": lambda e_a, e_n: e_a < e_n,
    **{f"WIDTHS[{name}].{name}": lambda w_i: sum(w_i) for name in ("b_e2", "c_eff", "c_e1", "c_e2", "d_eff")},
    "SECTION[single].A_s": lambda b_e2, c_eff, t: t * (b_e2 + c_eff),
    "SECTION[single].e_s": lambda A_s, c_eff, lip_angle, t: t * c_eff**2 * sin(lip_angle) / 2 / A_s,
    "SECTION[single].I_s": single_inertia,  # revised
    "SECTION[single].b_1": lambda A_s, b_e2, b_m, c_eff, lip_angle, t: (
        b_m - t * (b_e2**2 - c_eff**2 * cos(lip_angle)) / 2 / A_s
    ),
    "SECTION[double].A_s": lambda b_e2, c_e1, c_e2, d_eff, t: t * (b_e2 + c_e1 + c_e2 + d_eff),
    "SECTION[double].e_s": double_centroid,  # revised
    "SECTION[double].I_s": double_inertia,  # revised
    "SECTION[double].b_1": lambda A_s, b_e2, b_m, d_eff, t: b_m - t * (b_e2**2 + d_eff**2) / 2 / A_s,
    **{f"ROUNDED_SECTION{key}": reading for key, reading in ROUNDED.items()},  # by the clause's author
    "ARC_BEYOND.l_arc": lambda phi, r_m: 2 * (r_m * phi / 2 - r_m * sin(phi / 2)),  # by the clause's author
    "OTHER_FLANGE[in tension].b_2": lambda b_1: b_1,
    "OTHER_FLANGE[in tension].k_f": lambda: 0,
    "OTHER_FLANGE[compressed].A_s2": lambda A_s_i: sum(A_s_i),
    "OTHER_FLANGE[compressed].b_2": lambda A_s2, b_1, b_1_i: sum(b_1_i) if A_s2 > 0 else b_1,
    "OTHER_FLANGE[compressed].k_f": lambda A_s, A_s2: A_s2 / A_s if A_s2 > 0 else 1,  # revised
    "OTHER_FLANGE[either].k_f": either_flange,  # revised
    "SPRING.K": lambda E, b_1, b_2, h_m, k_f, nu, t: (
        E * t**3 / (4 * (1 - nu**2)) / (b_1**2 * h_m + b_1**3 + 0.5 * b_1 * b_2 * h_m * k_f)
    ),
    "SHARE_OF_GAIN[compression].k_g": lambda: 0,  # by the clause's author
    "SHARE_OF_GAIN[bending].k_g": lambda b_m, h_m: 1 - min(max(h_m / b_m - 2.5, 0), 1),  # by the clause's author
    "LIMITED_GAIN.sigma_cr_min": limited_gain,  # by the clause's author
    "TO_SETTLE.chi_sum": lambda chi_d_i: sum(chi_d_i),
}
