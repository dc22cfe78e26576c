"""From a strip of roof of unit width to one purlin."""


def peak(worst):
    """As if the peaks of all the loads were at one place."""
    return lambda f_i, p_1_i, p_2_i, q_Ed, width: (
        width * (q_Ed + sum(f * worst(p_1, p_2, 0) for f, p_1, p_2 in zip(f_i, p_1_i, p_2_i, strict=True)))
    )


READING = {
    "WIDTH[inner].width": lambda spacing: spacing,
    "WIDTH[edge].width": lambda spacing: spacing / 2,
    "LINE_LOAD.q": lambda q_Ed, width: q_Ed * width,
    "LIFTS.lifts?": lambda q_Ed: q_Ed < 0,
    "MOMENT.M_y_Ed": lambda M, width: M * width,
    "AT_SUPPORT.V_z_Ed": lambda V_Ed, width: V_Ed * width,
    "AT_SUPPORT.R_w_Ed": lambda F_Ed, width: F_Ed * width,
    "SERVICE_MOMENT.M_ser": lambda M_i, width: max(map(abs, M_i)) * width,
    "CONTINUITY.k_c": lambda spans: {1: 1, 2: 1.25, 3: 1.2}.get(spans, 1.223),
    "CONTINUITY.width": lambda k_c, spacing: k_c * spacing,
    "SHEAR_FORCE.V_z_Ed": lambda V, width: abs(V) * width,
    "LOCAL_FORCE.R_w_Ed": lambda F_c, width: F_c * width,
    "PEAK[gravity].q": peak(max),
    "PEAK[uplift].q": peak(min),
    "CONCENTRATED.P": lambda P_k_i, f_i, width: width * sum(abs(f * P) for f, P in zip(f_i, P_k_i, strict=True)),
}
