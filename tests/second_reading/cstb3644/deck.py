"""Cahier 3644, 4.2.3 and Tables 3.4 to 3.6."""

from second_reading.units import MPa, daN, kg, m, mm

READING = {
    "MODULUS.E": lambda: 210_000 * MPa,
    "WEIGHT.g": lambda mass: mass * 0.98 * daN / kg,
    "MASS.mass": lambda g: g / (0.98 * daN / kg),
    "ERECTION_LOADS.Q": {"normal": 175, "shifted": 160},
    "ERECTION_LOADS.F": lambda: 200 * daN / m,
    "ERECTION_LOADS.q": lambda: 100 * daN / m**2,
    "CONTINUITY[I_dm].I_dm": lambda I_d2, I_d3: (I_d2 + I_d3) / 2,
    "CONTINUITY[I_am].I_am": lambda I_a2, I_a3: (I_a2 + I_a3) / 2,
    "USABLE.rib_opening?": lambda rib_opening: rib_opening <= 200 * mm,
    "USABLE.uplift_stiffness?": lambda I_a3, I_d3, rib_opening: rib_opening > 70 * mm or I_a3 >= 0.8 * I_d3,
    "WIDE_RIBS.wide_ribs?": lambda rib_opening: rib_opening > 70 * mm,
    "POSSIBLE_RIBS.ribs_fit?": lambda e, rib_opening: rib_opening <= e or e >= 200 * mm,  # by the clause's author
}
