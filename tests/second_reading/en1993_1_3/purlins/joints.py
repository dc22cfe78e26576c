"""EN 1993-1-3 10.1.3.2 and 10.1.3.4, and the three-moment equation with a rotational spring."""


def mismatch(E, I_min, L, M_1, M_a_i, M_b_i, k_fz, phi_Ed, phi_a_i, phi_b_i, q):
    pieces = zip(M_a_i, M_b_i, phi_a_i, phi_b_i, strict=True)
    M = k_fz * (M_1 + sum((M_b - M_a) * min(1, max(0, (phi_Ed - a) / (b - a))) for M_a, M_b, a, b in pieces))
    return phi_Ed - max(0, L * (q * L**2 - 8 * M) / (12 * E * I_min))


READING = {
    "FLEXIBILITY.f_j": lambda C_j: 1 / C_j,
    "FITS.joint_fits?": lambda L_i, reach: reach < min(L_i) / 2,
    "COEFFICIENT[first].k": lambda E, I_min, L_l, L_r, f_j: 2 * (L_l + L_r) + 6 * E * I_min * f_j,
    "COEFFICIENT[next].k": lambda E, I_min, L_l, L_r, f_j, k_l: 2 * (L_l + L_r) + 6 * E * I_min * f_j - L_l**2 / k_l,
    "END_OF_JOINT[left].M_y_Ed": lambda M, V, q, reach, width: (M - V * reach - q * reach**2 / 2) * width,
    "END_OF_JOINT[left].V_z_Ed": lambda V, q, reach, width: abs(V + q * reach) * width,
    "END_OF_JOINT[right].M_y_Ed": lambda M, V, q, reach, width: (M + V * reach - q * reach**2 / 2) * width,
    "END_OF_JOINT[right].V_z_Ed": lambda V, q, reach, width: abs(V - q * reach) * width,
    "JOINT_MOMENT.joint_moment": lambda M_Rd, M_Rd_uplift, M_y_Ed: max(-M_y_Ed / M_Rd, M_y_Ed / M_Rd_uplift),
    "JOINT_REACTION.joint_reaction": lambda R_Rd, R_w_Ed: max(R_w_Ed, 0) / R_Rd,
    "STARTS_AT_ZERO.starts?": lambda phi_a: phi_a == 0,
    "RISES.rises?": lambda phi_a, phi_b: phi_b > phi_a,
    "REDISTRIBUTION.k_fz": lambda chi, f_yb, gamma_M1, sigma_fz: chi * max(0, 1 - sigma_fz * gamma_M1 / f_yb),
    "REDISTRIBUTION.phi_Ed": mismatch,
    "REDISTRIBUTION.M_sup": lambda E, I_min, L, phi_Ed, q: (
        max(0, q * L**2 - 12 * E * I_min * phi_Ed / L) / 8
    ),  # revised
    "REDISTRIBUTION.M_spn": lambda L, M_sup, q: (q * L**2 - 2 * M_sup) ** 2 / (8 * q * L**2),
    "REDISTRIBUTION.M": lambda M_sup, width: -M_sup / width,
    "ROTATION.rotation": lambda phi_Ed, phi_u: phi_Ed / phi_u,
    "ELASTIC_IN_SERVICE.elastic_in_service": lambda M_1, M_ser: M_ser / (0.9 * M_1),
    "NOT_RIGID.not_rigid?": lambda E, I_min, f_j, reach: f_j + 2 * reach / (E * I_min) >= 0,  # revised
    "COEFFICIENT_FROM_THE_RIGHT[first].j": lambda E, I_min, L_l, L_r, f_j: 2 * (L_l + L_r) + 6 * E * I_min * f_j,
    "COEFFICIENT_FROM_THE_RIGHT[next].j": lambda E, I_min, L_l, L_r, f_j, j_r: (
        2 * (L_l + L_r) + 6 * E * I_min * f_j - L_r**2 / j_r
    ),
    "PLACE_OF_THE_END[left].u": lambda L, reach: L - reach,
    "PLACE_OF_THE_END[right].u": lambda reach: reach,
    "EQUIVALENT_LOAD.q": lambda L, M_el, width: 8 * max(-M_el, 0) * width / L**2,  # revised
}
