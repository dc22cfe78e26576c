"""The critical moment of a hat with its brims compressed, against a Ritz analysis in sine terms. Units are N and mm."""

import numpy as np
import pytest

from calcs.designs import calculate
from calcs.engine.case import RawCase

X = (np.arange(600) + 0.5) / 600
DIAGRAMS = {"uniform load": (4 * X * (1 - X), 1.13, 0.45, 0.53), "point load": (1 - abs(2 * X - 1), 1.35, 0.63, 0.41)}


def ritz(diagram, L, z_g, EI_z, GI_t, EI_w, j):
    """The largest peak moment under which the energy of every twisted shape is positive."""
    k = np.arange(1, 25)[:, None] * np.pi / L
    twist, rate, moment = np.sin(k * X * L), k * np.cos(k * X * L), DIAGRAMS[diagram][0]
    stiffness = (EI_w * (k**2 * twist) @ (k**2 * twist).T + GI_t * rate @ rate.T) * L / len(X)
    wagner = -2 * j * (rate * moment) @ rate.T * L / len(X)
    middle = np.sin(k * L / 2)
    height = 4 / L * middle @ middle.T if diagram == "point load" else 8 / L * twist @ twist.T / len(X)
    bending = (twist * moment**2) @ twist.T * L / len(X) / EI_z
    low, high = 0, 1e8
    for _ in range(30):
        M = (low + high) / 2
        is_stable = np.linalg.eigvalsh(stiffness + M * (wagner - z_g * height) - M**2 * bending)[0] > 0
        low, high = (M, high) if is_stable else (low, M)
    return low


@pytest.mark.parametrize(("L", "z_g"), [(3000, -50), (6000, -50), (6000, 0), (12000, 30)])
@pytest.mark.parametrize("diagram", DIAGRAMS)
def test_the_critical_moment_is_no_higher_than_a_ritz_analysis(diagram, L, z_g):
    sizes = {"h": 40, "b": 100, "c": 20, "t": 1.5, "r": 1}
    givens = {f"section.{name}": f"{size} mm" for name, size in sizes.items()}
    givens |= {"section.shape": "hat", "steel.grade": "S350GD+Z", "loads.M_y_Ed": "-0.3 kN*m"}
    givens |= {"layout.L": f"{L} mm", "layout.z_g": f"{z_g} mm"}
    givens |= {f"layout.C_{number}": factor for number, factor in enumerate(DIAGRAMS[diagram][1:], 1)}
    trace = calculate(RawCase("member", givens))
    # Thin-wall sums over the sharp outline, made apart from the program.
    exact = ritz(diagram, L, z_g, 210e3 * 60.2e4, 81e3 * 241, 210e3 * 91.8e6, 65.6) / 1e6
    assert 0.45 * exact <= trace["stability.LT_y.beam.safe.M_cr"].value <= 1.01 * exact
