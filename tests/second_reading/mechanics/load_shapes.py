"""The part of a load that lies on one span, and its moments about the left end of that span, by quadrature."""

from second_reading.quadrature import integral

STATIONS = (0, 10, 20, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100)


def moment(order):
    return lambda a, b, p_a, r: integral(lambda x: (p_a + r * (x - a)) * x**order, a, b)


READING = {
    "LEFT_END.X": lambda: 0,
    "NEXT_PLACE.X": lambda L, X_l: X_l + L,
    "EVEN.p_2": lambda p_1: p_1,
    "EVEN.r_k": lambda: 0,
    "SLOPING.r_k": lambda p_1, p_2, x_1, x_2: (p_2 - p_1) / (x_2 - x_1),
    "MIRRORED.x_1": lambda X_end, x_2_l: X_end - x_2_l,
    "MIRRORED.x_2": lambda X_end, x_1_l: X_end - x_1_l,
    "MIRRORED.r_k": lambda r_k_l: -r_k_l,
    "OVERLAPS.overlaps?": lambda L, X, x_1, x_2: min(x_2, X + L) > max(x_1, X),
    "SPREAD.a": lambda X, x_1: max(x_1 - X, 0),
    "SPREAD.b": lambda L, X, x_2: min(x_2 - X, L),
    "SPREAD.r": lambda f, r_k: f * r_k,
    "SPREAD.p_a": lambda X, a, f, p_1, r_k, x_1: f * (p_1 + r_k * (X + a - x_1)),
    "SPREAD.p_b": lambda a, b, p_a, r: p_a + r * (b - a),
    "SPREAD.S_0": lambda a, b, p_a, p_b: (p_a + p_b) / 2 * (b - a),
    "SPREAD.S_1": moment(1),
    "SPREAD.S_2": moment(2),
    "SPREAD.S_3": moment(3),
    "CONTAINS[early].contains?": lambda L, X, x_P: X <= x_P < X + L,
    "CONTAINS[last].contains?": lambda X, x_P: x_P >= X,
    "AT_ITS_PLACE.c": lambda L, X, x_P: min(max(x_P - X, 0), L),
    "CONCENTRATED.P": lambda P_k, f: f * P_k,
    "CONCENTRATED.S_0": lambda P: P,
    "CONCENTRATED.S_1": lambda P, c: P * c,
    "CONCENTRATED.S_2": lambda P, c: P * c**2,
    "CONCENTRATED.S_3": lambda P, c: P * c**3,
    "AT_A_STATION.share": {station: station / 100 for station in STATIONS},
    "AT_A_STATION.c": lambda L, share: share * L,
    "LOCAL_FORCE.clear": lambda L, c: min(c, L - c),
    "LOCAL_FORCE.F_c": lambda P: max(P, 0),
}
