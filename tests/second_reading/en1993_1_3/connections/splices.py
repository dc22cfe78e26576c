"""EN 1993-1-3 8.2: the forces on a splice of a compressed member."""

# ruff: noqa: E741

from math import pi, sin

READING = {
    "FORCES.nearer_point?": lambda a, l: a <= l / 2,
    "FORCES.dM_Ed": lambda A_eff, N_Ed, W_eff, a, chi, l: (
        N_Ed * (1 / chi - 1) * W_eff / A_eff * sin(pi * a / l) if a <= l / 2 else None
    ),
    "FORCES.dV_Ed": lambda A_eff, N_Ed, W_eff, chi, l: pi * N_Ed / l * (1 / chi - 1) * W_eff / A_eff,
    "FORCES.M_j_Ed": lambda M_Ed, dM_Ed: abs(M_Ed) + dM_Ed,
    "FORCES.V_j_Ed": lambda V_Ed, dV_Ed: abs(V_Ed) + dV_Ed,
    "TWO_GROUPS.F_j_Ed": lambda M_j_Ed, N_Ed, z: N_Ed / 2 + M_j_Ed / z,
    "SHEAR_LEFT.shear_left?": lambda V_Ed: V_Ed == 0,  # by the clause's author
    "NOTHING_CHECKED.unloaded?": lambda M_j_Ed, N_Ed, V_j_Ed: max(M_j_Ed, N_Ed, V_j_Ed) <= 0,  # by the clause's author
}
