"""Cahier 3644, 4.1."""

from second_reading.units import Pa, m


def at_height(h_ref, k_s, q_10):
    return q_10 * k_s * 2.5 * (h_ref + 18 * m) / (h_ref + 60 * m)


def not_lower(h_ref, k_s, q_h):
    """Table 1 stops at 20 m, and is rounded to 1 Pa."""
    return q_h >= at_height(min(h_ref, 20 * m), k_s, 1200 * Pa) - Pa


def capped(h_ref, k_s, q_10):
    return at_height(min(h_ref, 20 * m), k_s, q_10)


READING = {
    "ZONE_5.zone_5?": lambda territory: territory != "Guyane",
    "BASIC_PRESSURE.low_altitude?": lambda altitude: altitude <= 1000 * m,
    "BASIC_PRESSURE.q_10": lambda: 1200 * Pa,
    "FACTORS.k_s": {"normal": 1, "exposed": 1.2},
    "FACTORS.h_ref": lambda h: max(h, 10 * m),
    "PRESSURE.height?": lambda h: h <= 20 * m,
    "PRESSURE.q_h": at_height,
    "PRESCRIBED[q_10].least_q_10?": lambda q_10: q_10 >= 1200 * Pa,
    "PRESCRIBED[q_h].least_q_h?": not_lower,  # revised
    "COEFFICIENTS.delta": lambda: 0.92,
    "COEFFICIENTS.c_i": {"closed": 0.3, "open": 0.8},
    "ON_THE_DECK.c_e_deck": {"plane": 0.75, "curved": 1.10},
    "ON_THE_DECK.c_p": lambda c_e_deck, c_i: c_i + c_e_deck,
    "ON_THE_DECK.d": lambda c_p, delta, q_h: c_p * delta * q_h,
    "ON_THE_FIXINGS.c_e": {"plane": 0.70, "curved": 0.80},
    "ON_THE_FIXINGS.b_edge": lambda h: max(h / 10, 2 * m),
    "ZONES[field].c_p": lambda c_e, c_i: c_i + c_e,
    "ZONES[field].s_ext": lambda c_p, delta, q_h: 1.75 * c_p * delta * q_h,
    "ZONES[edge].c_p": lambda c_e, c_i: min(c_i + 2 * c_e, 2),
    "FROM_SUCTION.q_fix": lambda c_p, d, delta, q_h: max(q_h, d / c_p / delta),  # by the clause's author
    "LEAST_PRESSURE.q_h": capped,  # by the clause's author
    "AT_LEAST_THE_RULES[d].least_d?": lambda d, least: d >= least - 5 * Pa,  # by the clause's author
    "AT_LEAST_THE_RULES[s_ext].least_s_ext?": lambda least, s_ext: s_ext >= least - 5 * Pa,  # by the clause's author
    "NO_SITE.low_suction?": lambda d: d >= (round(0.92 * 1200 * 1.05) - 5) * Pa,  # by the clause's author
}
