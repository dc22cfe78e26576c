"""Finite strips against plate theory, and against cufsm-rs-py through by_hand/cufsm.py."""

import math

import numpy as np
import pytest
from by_hand import cufsm
from by_hand import sections as by_hand
from support import replay

from calcs.designs import calculate
from calcs.engine.case import RawCase
from clauses.numerical.signature import Curve, Signature
from clauses.numerical.strip_model import Outline, StripModel

Section = by_hand.Section
SECTIONS = {
    "C": Section("C", 200, 65, 65, 2, 2, 3, c=20),
    "deep C": Section("C", 300, 70, 62, 2, 2, 2, c=20),
    "plain C": Section("C", 100, 45, 45, 2, 2, 4),
    "Z": Section("Z", 180, 60, 60, 1.5, 1.5, 6, c=22, lip_angle=50),
    "double fold": Section("C", 150, 70, 70, 1.5, 1.5, 2, c=20, d=12),
    "sigma": Section("sigma", 200, 62, 62, 1.5, 1.5, 2, c=18, h_outer=45, h_fold=14, recess=15),
    "hat": Section("hat", 80, 60, 60, 1.2, 1.2, 2, c=25, web_angle=70),
    "angle": Section("angle", 70, 45, 45, 2, 2, 2),
    "back-to-back": Section("back-to-back", 140, 55, 55, 1.5, 1.5, 2, c=16),
}
CASES = {"compression": "N", "y_top": "y+", "y_bottom": "y-", "z_right": "z+", "z_left": "z-"}


def by_strips(section, **more):
    sizes = {name: value for name, value in section._asdict().items() if value and name not in ("shape", "t_g")}
    if section.b_top == section.b_bottom:
        sizes["b"] = sizes.pop("b_top") and sizes.pop("b_bottom")
    givens = {
        f"section.{name}": f"{value} {'deg' if 'angle' in name else 'mm'}"
        for name, value in sizes.items()
        if (name[-5:], value) != ("angle", 90)
    }
    givens |= {"steel.grade": "S350GD+Z", "section.shape": section.shape, "method.critical": "strips"}
    return calculate(RawCase("cold-formed-section", givens | more))


@pytest.mark.parametrize(("stresses", "factor", "length"), [((1, 1), 4, 1), ((1, -1), 23.9, 0.67)])
def test_a_plate_on_two_simple_supports(stresses, factor, length):
    """Timoshenko's factors. In the pure local mode, two lips of no stiffness hold the edges in place."""
    thin = 1e-3
    outline = Outline((10, 0, 0, 10), (0, 0, 100, 100), (0, *stresses, 0), (thin, 1, thin), 0, 0.3)
    model = StripModel(outline)
    # The lips carry no load.
    model.geometric = StripModel(Outline(outline.y, outline.z, outline.stresses, (1e-12, 1, 1e-12), 0, 0.3)).geometric
    curve = Curve(model.local.stress, 20, 300)
    euler = math.pi**2 / (12 * (1 - 0.3**2)) / 100**2
    assert curve.points[curve.lowest] / euler == pytest.approx(factor, rel=2e-3)
    assert curve.lowest / 100 == pytest.approx(length, rel=0.01)


def test_a_long_channel_buckles_as_euler_says():
    """I_z = 2*2*50**3/3 - 400*12.5**2 mm4, on an area of 400 mm2."""
    model = StripModel(Outline((50, 0, 0, 50), (0, 0, 100, 100), (1,) * 4, (2,) * 3, 0, 0.3))
    assert model.stress(8000) == pytest.approx(math.pi**2 * (4 * 50**3 / 3 - 400 * 12.5**2) / 400 / 8000**2, rel=0.01)


def test_the_pure_modes_are_those_of_the_constrained_method():
    points = [(63, 19), (63, 0), (0, 0), (0, 198), (63, 198), (63, 179)]
    ours = Signature(Outline(*zip(*points, strict=True), (1,) * 6, (2,) * 5, 0, 0.3)).sharp
    theirs = cufsm.model(points, 2, lambda y, z: 1)
    for family, mode, lengths in ((ours.local, "L", [100, 150, 300]), (ours.distortional, "D", [400, 700, 1500])):
        found = [210000 * family.stress(length) for length in lengths]
        assert found == pytest.approx(list(cufsm.curve(theirs, lengths, mode)), rel=2e-3)


def test_the_minima_of_a_channel():
    """From cufsm-rs-py 0.1.1. The distortional one in compression is less than 0.1 % deep."""
    trace = by_strips(SECTIONS["C"], **{"method.corners": "sharp", "section.r": "0 mm"})
    replay(trace)
    expected = {"compression.sigma_cr_l": 109.5, "compression.sigma_cr_d": 204.2}
    expected |= {"y_top.sigma_cr_l": 574.3, "y_top.sigma_cr_d": 497.4}
    assert {key: trace[key].value for key in expected} == pytest.approx(expected, rel=3e-3)
    assert trace["compression.L_cr_d"].method == "The distortional minimum of the signature curve."


@pytest.mark.parametrize("name", SECTIONS)
def test_every_shape_in_every_direction(name):
    section, rounded = SECTIONS[name], by_hand.Method()
    trace = by_strips(section)
    assert trace.verdict == "pass"
    whole, path = by_hand._segments(section, rounded), by_hand._paths(section, rounded)[0]
    corners = by_hand._outlines(section)[0][0]
    outline = by_hand.in_three_chords(path)
    compared = 0
    for case, direction in CASES.items():
        lever = (lambda y, z: 1) if direction == "N" else by_hand._lever(whole, by_hand._direction(whole, direction))
        peak = max(lever(*point) for point in corners)

        def stress(y, z, lever=lever, peak=peak):
            return lever(y, z) / peak

        for mode in "ld":
            if step := trace.by_id.get(f"{case}.sigma_cr_{mode}"):
                held = (name, mode) == ("hat", "d") and direction in ("N", "y-")
                length, strips = trace[f"{case}.L_cr_{mode}"], cufsm.model(outline, section.t, stress, held)
                before, here, after = cufsm.curve(strips, length.value * np.array([0.93, 1, 1.07]))
                assert step.value == pytest.approx(here, rel=0.015), step.id
                if length.method.startswith("The"):
                    assert here < 1.001 * min(before, after), step.id
                elif not direction.startswith("z") and name != "angle":
                    pure = cufsm.pure_length(corners, section.t, stress, mode.upper())
                    assert length.value == pytest.approx(pure, rel=0.02), step.id
                compared += 1
    assert compared >= (4 if name == "plain C" else 5)


def test_a_curve_with_no_distortional_minimum_is_read_at_the_pure_length():
    section = SECTIONS["deep C"]
    trace, corners = by_strips(section, **{"method.corners": "corrected"}), by_hand._nodes(section)
    assert trace["compression.L_cr_d"].method.startswith("Where the pure distortional mode is weakest")
    expected = cufsm.distortional(corners, corners, section.t, lambda y, z: 1)
    assert trace["compression.sigma_cr_d"].value == pytest.approx(expected, rel=0.015)


def test_a_polyline_with_a_node_in_a_flat_is_the_shape_that_it_draws():
    points = [(63, 19), (63, 0), (0, 0), (0, 70), (0, 198), (63, 198), (63, 179)]
    givens = {"section.shape": "polyline", "section.t": "2 mm", "method.critical": "strips"}
    for number, point in enumerate(points, 1):
        givens |= {f"section.nodes.{number}.{axis}": f"{value} mm" for axis, value in zip("yz", point, strict=True)}
    trace = calculate(RawCase("cold-formed-section", givens))
    replay(trace)
    found = [trace[f"sigma_cr_{mode}_{case}"].value for case in ("compression", "y_bottom") for mode in "ld"]
    assert found == pytest.approx([109.5, 204.2, 574.3, 497.4], rel=4e-3)
