"""EN 1991-1-3, 5.2 and 5.3."""

from second_reading.units import deg

READING = {
    "EXPOSURE.C_e": {"windswept": 0.8, "normal": 1.0, "sheltered": 1.2},
    "SHAPE.no_valley?": lambda alpha: alpha > -5 * deg,
    "SHAPE.mu_1": lambda alpha, retained: 0.8 if retained else 0.8 * min(1, max(0, (60 - alpha / deg) / 30)),
    "ROOF_LOAD.s": lambda C_e, C_t, mu_1, s_k: mu_1 * C_e * C_t * s_k,
}
