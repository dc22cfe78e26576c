"""EN 1991-1-4, section 4."""

from math import log

from second_reading.units import m

READING = {
    "PEAK_PRESSURE.height?": lambda z: z <= 200 * m,
    "PEAK_PRESSURE.v_b": lambda c_dir, c_season, v_b0: c_dir * c_season * v_b0,
    "PEAK_PRESSURE.z_0": {"0": (0.003, 1), "I": (0.01, 1), "II": (0.05, 2), "III": (0.3, 5), "IV": (1, 10)},
    "PEAK_PRESSURE.z_e": lambda z, z_min: max(z, z_min),
    "PEAK_PRESSURE.k_r": lambda z_0: 0.19 * (z_0 / (0.05 * m)) ** 0.07,
    "PEAK_PRESSURE.c_r": lambda k_r, z_0, z_e: k_r * log(z_e / z_0),
    "PEAK_PRESSURE.v_m": lambda c_o, c_r, v_b: c_r * c_o * v_b,
    "PEAK_PRESSURE.I_v": lambda c_o, k_I, z_0, z_e: k_I / (c_o * log(z_e / z_0)),
    "PEAK_PRESSURE.q_p": lambda I_v, rho, v_m: (1 + 7 * I_v) * rho * v_m**2 / 2,
    "PROBABILITY.c_prob": lambda K, n, return_period: (
        ((1 - K * log(-log(1 - 1 / return_period))) / (1 - K * log(-log(0.98)))) ** n
    ),
    "WITH_PROBABILITY.v_b": lambda c_dir, c_prob, c_season, v_b0: c_prob * c_dir * c_season * v_b0,
}
