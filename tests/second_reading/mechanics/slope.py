"""Gravity loads normal to a slope: one cosine for the direction, and another for a load given on plan."""

from math import cos

READING = {
    "PERMANENT_ON_SLOPE.g_n": lambda alpha, g: g * cos(alpha),
    "PERMANENT_ON_WALL.g_n": lambda: 0,
    "IMPOSED_ON_SLOPE.q_n": lambda alpha, q: q * cos(alpha) ** 2,
    "SNOW_ON_SLOPE.s_n": lambda alpha, s: s * cos(alpha) ** 2,
    "NO_IMPOSED_LOAD.q_n": lambda: 0,
    "NO_SNOW.s_n": lambda: 0,
}
