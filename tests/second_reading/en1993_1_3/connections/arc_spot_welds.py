"""EN 1993-1-3 8.5.3: arc spot welds."""

from math import pi, sqrt


def around_circular_weld(d_p, f_u, gamma_M2, t_sum):
    root = sqrt(420 / f_u)
    if d_p / t_sum <= 18 * root:
        return 1.5 * d_p * t_sum * f_u / gamma_M2
    if d_p / t_sum < 30 * root:
        return 27 * root * t_sum**2 * f_u / gamma_M2
    return 0.9 * d_p * t_sum * f_u / gamma_M2


READING = {
    "SHEAR_ONLY.shear_only?": lambda F_t_Ed: F_t_Ed == 0,
    "DIAMETERS.t_sum": lambda n, t: n * t,
    "DIAMETERS.d_s": lambda d_w, t_sum: max(0.7 * d_w - 1.5 * t_sum, 0.55 * d_w),
    "DIAMETERS.d_p": lambda d_w, n, t, t_sum: d_w - t if n == 1 else d_w - 2 * t_sum,
    "RANGE.total_thickness?": lambda t_sum: t_sum <= 4,
    "RANGE.interface?": lambda d_s: d_s >= 10,
    "RANGE.washer?": lambda t, weld_washer: weld_washer or t >= 0.7,
    "EDGES[circular].edges?": lambda d_w, e_1, e_2: min(e_1, e_2) >= 1.5 * d_w,
    "EDGES[elongated].edges?": lambda d_w, e_1, e_2: min(e_1, e_2) - d_w / 2 >= d_w,
    "RESISTANCES[circular].F_w_v_Rd": lambda d_s, f_uw, gamma_M2: pi / 4 * d_s**2 * 0.625 * f_uw / gamma_M2,
    "RESISTANCES[circular].F_w_p_Rd": around_circular_weld,
    "RESISTANCES[circular].F_w_Rd": lambda F_w_p_Rd, F_w_v_Rd: min(F_w_p_Rd, F_w_v_Rd),
    "RESISTANCES[elongated].F_w_v_Rd": lambda L_w, d_s, f_uw, gamma_M2: (
        (pi / 4 * d_s**2 + L_w * d_s) * 0.625 * f_uw / gamma_M2
    ),
    "RESISTANCES[elongated].F_w_p_Rd": lambda L_w, d_p, f_u, gamma_M2, t_sum: (
        (0.5 * L_w + 1.67 * d_p) * t_sum * f_u / gamma_M2
    ),
    "CHECKS.e_min": lambda F_v_Ed, f_u, gamma_M2, t: 2.1 * F_v_Ed / (t * f_u / gamma_M2),
    "CHECKS.weld": lambda F_v_Ed, F_w_Rd: F_v_Ed / F_w_Rd,
    "CHECKS.sheet_end": lambda e_1, e_min: e_min / e_1,
    "BETWEEN_WELDS.between_welds": lambda d_w, e_min, p_1: e_min / (p_1 - d_w / 2),
}
