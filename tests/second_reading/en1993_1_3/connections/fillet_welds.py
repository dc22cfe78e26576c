"""EN 1993-1-3 8.5.1 and 8.5.2: fillet welds in a lap joint."""

READING = {
    "THIN_SUPPORT.thin_support?": lambda t_1: t_1 <= 4,  # revised
    "THROAT.throat?": lambda a, t: a >= t,
    "SIDE.side_length?": lambda L_w_s, t: L_w_s >= 8 * t,
    "SIDE.F_w_s_Rd": lambda L_w_s, b, f_u, gamma_M2, t: (
        t * (L_w_s * (0.9 - 0.45 * L_w_s / b) if L_w_s <= b else 0.45 * b) * f_u / gamma_M2
    ),
    "END.end_length?": lambda L_w_e, t: L_w_e >= 8 * t,
    "END.end_within_width?": lambda L_w_e, b: L_w_e <= b,
    "END.F_w_e_Rd": lambda L_w_e, b, f_u, gamma_M2, t: t * L_w_e * (1 - 0.3 * L_w_e / b) * f_u / gamma_M2,
    "TOTAL[sides].F_w_Rd": lambda F_w_s_Rd: 2 * F_w_s_Rd,
    "TOTAL[end].F_w_Rd": lambda F_w_e_Rd: F_w_e_Rd,
    "TOTAL[both].sides_within_width?": lambda L_w_s, b: L_w_s <= b,
    "TOTAL[both].F_w_Rd": lambda F_w_e_Rd, F_w_s_Rd: F_w_e_Rd + 2 * F_w_s_Rd,
    "CHECK.weld": lambda F_w_Rd, V_Ed: V_Ed / F_w_Rd,
    "WIDER_SUPPORT.wider_support?": lambda b, b_sup: b_sup >= b,  # by the clause's author
}
