"""Sections against the finite elements of sectionproperties, and against by_hand/sections.py."""

import math
import random

import pytest
import sweep
from by_hand import sections as by_hand
from support import case, replay, traced

from calcs.designs import calculate
from calcs.engine.case import RawCase
from calcs.engine.problems import InputError

STEEL = by_hand.Steel(350, 420)
SHAPES = ("C", "Z", "sigma", "hat", "angle", "back-to-back")


def random_section(seed):
    chance, shape = random.Random(seed), SHAPES[seed % 6]
    t = chance.choice([1.0, 1.2, 1.5, 2.0, 3.0, 4.0])
    b = round(min(chance.uniform(40, 90), 48 * t))
    sizes = {
        "h": round(chance.uniform(1.5, 3.5) * b),
        "b_top": b,
        "b_bottom": b,
        "t": t,
        "t_g": t,
        "r": chance.choice([1, 2.5]),
    }
    if shape == "hat":
        sizes |= {
            "h": round(b * chance.uniform(0.7, 1.6)),
            "c": round(b * 0.45),
            "web_angle": chance.choice([90, 75, 55]),
        }
    elif shape == "angle":
        sizes["h"] = chance.choice([b, round(0.7 * b)])
    else:
        if shape != "back-to-back" and chance.random() < 0.4:
            sizes["b_bottom"] = round(0.88 * b)
        c = max(round(b * chance.choice([0.15, 0.25, 0.33, 0.45])), 2.5 * t + 6)
        sizes |= chance.choice(
            [
                {},
                {"c": c},
                {"c": c},
                {"c": c, "lip_angle": chance.choice([50, 70])},
                {"c": c + 2, "d": max(round(b * chance.choice([0.08, 0.2])), t + 3)},
            ]
        )
        if shape == "sigma":
            sizes |= {"h_outer": round(0.23 * sizes["h"]), "h_fold": round(0.07 * sizes["h"]), "recess": 13}
    method = by_hand.Method(
        chance.choice(["rounded", "corrected", "sharp"]),
        chance.random() < 0.7,
        "annex-d" if t >= 3 and chance.random() < 0.5 else "width",
    )
    if "d" in sizes and method.corners == "rounded":
        # The reference shortens a double fold by its corners, where the clauses keep its true depth.
        method = method._replace(corners="corrected")
    return by_hand.Section(shape, **sizes), method


def as_case(section, method, calc="cold-formed-section", **changes):
    sizes = {name: value for name, value in section._asdict().items() if value and name not in ("shape", "t_g")}
    if section.b_top == section.b_bottom:
        sizes["b"] = sizes.pop("b_top") and sizes.pop("b_bottom")
    givens = {
        f"section.{k}": f"{v} deg" if "angle" in k else f"{v} mm"
        for k, v in sizes.items()
        if (k[-5:], v) != ("angle", 90)
    }
    givens |= {"steel.grade": "S350GD+Z", "section.shape": section.shape} | {
        f"method.{k}": v for k, v in method._asdict().items()
    }
    waived = ["EN 1993-1-3 5.1(3)", *(["EN 1993-1-3 5.4(1)"] if section.shape != "angle" else [])]
    return RawCase(calc, givens | changes, dict.fromkeys(waived, "A test."))


def approx(value, rel=3e-3, **options):
    return pytest.approx(value, rel=rel, **options)


@pytest.mark.parametrize("seed", range(42))
def test_a_random_section(seed):
    section, method = random_section(seed)
    axes = "uv" if section.shape in ("Z", "angle") and seed % 12 < 6 else "yz"
    trace = calculate(as_case(section, method, **{"method.axes": "principal" if axes == "uv" else "geometric"}))
    assert trace.verdict == "pass", [each.id for each in trace.conditions if each.violated]
    replay(trace)
    gross = by_hand.gross(section, method)
    # Three chords for each arc shorten the outline by up to 0.2 %.
    assert trace["A_g"].value == approx(gross["A"])
    for name, size in {
        "I_y": 1e4,
        "I_z": 1e4,
        "I_u": 1e4,
        "I_v": 1e4,
        "I_t": 1e4,
        "I_w": 1e6,
        "omega_max": 100,
    }.items():
        assert trace[name].value == approx(gross[name] / size, 0.008, abs=0.02 if size != 1e4 else 0), name
    for name in ("y_s", "z_s", "y_j", "z_j"):
        assert trace[name].value == approx(gross[name], 0.008, abs=0.1), name
    assert trace["f_ya"].value == approx(by_hand.average_yield(section, STEEL, method))
    compressed = by_hand.effective(section, STEEL, method, "N")
    assert trace["A_eff"].value == approx(compressed["A_eff"], 0.005)
    assert (trace["e_N_z"].value, trace["e_N_y"].value) == approx(
        (compressed["e_y"], compressed["e_z"]), 0.035, abs=0.03
    )
    assert trace["A_eff"].value <= trace["A_g"].value
    for axis in axes:
        for sign, suffix in (("+", ""), ("-", "_neg")):
            expected = by_hand.effective(section, STEEL, method, axis + sign)
            found = [trace[name + suffix].value for name in (f"I_eff_{axis}", f"W_eff_{axis}_com", f"W_eff_{axis}_ten")]
            assert found == approx(
                [expected["I_eff"] / 1e4, expected["W_com"] / 1e3, expected["W_ten"] / 1e3], 0.015
            ), axis + sign


def test_the_principal_axes_of_a_pair_of_channels_are_its_geometric_ones():
    section, method = random_section(SHAPES.index("back-to-back"))
    trace = calculate(as_case(section, method, **{"method.axes": "principal"}))
    for principal, geometric in ("uy", "vz"):
        expected = by_hand.effective(section, STEEL, method, f"{geometric}+")
        assert trace[f"I_eff_{principal}"].value == approx(expected["I_eff"] / 1e4, 0.015)


def meshed(outlines):
    """Each outline is (points, thickness, radius): the mid-line, thickened, with its corners rounded."""
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry
    from shapely import LineString, unary_union

    solid = unary_union(
        [
            LineString(rounded(points, radius)).buffer(t / 2, cap_style="flat", join_style="mitre")
            for points, t, radius in outlines
        ]
    )
    section = Section(Geometry(solid).create_mesh(mesh_sizes=[0], min_angle=15))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return section


def rounded(points, radius):
    line = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        into, out = (complex(*b) - complex(*a) for a, b in ((before, corner), (corner, after)))
        turn = math.atan2((out / into).imag, (out / into).real)
        start = complex(*corner) - into / abs(into) * radius * math.tan(abs(turn) / 2)
        centre = start + into / abs(into) * 1j * math.copysign(radius, turn)
        arc = (centre + (start - centre) * complex(math.cos(turn * k / 4), math.sin(turn * k / 4)) for k in range(5))
        line += [(point.real, point.imag) for point in arc] if radius else [corner]
    return [*line, points[-1]]


CHANNEL = [(48, 14), (48, 0), (0, 0), (0, 118), (48, 118), (48, 104)]
# Outside dimensions at t = 2 mm, and the mid-line that they give, drawn by hand.
DRAWN = {
    "lipped C": ({"shape": "C", "b": 50, "c": 15}, CHANNEL),
    "plain C": ({"shape": "C", "b_top": 50, "b_bottom": 36}, [(35, 0), (0, 0), (0, 118), (49, 118)]),
    "double fold": ({"shape": "C", "b": 50, "c": 16, "d": 10}, [(39, 14), *CHANNEL, (39, 104)]),
    "Z": (
        {"shape": "Z", "b": 50, "c": 20, "lip_angle": 45},
        [(-62.44, 13.85), (-48.59, 0), (0, 0), (0, 118), (48.59, 118), (62.44, 104.15)],
    ),
    "sigma": (
        {"shape": "sigma", "b": 50, "c": 15, "h_outer": 26, "h_fold": 12, "recess": 14},
        [*CHANNEL[:3], (0, 25), (14, 37), (14, 81), (0, 93), *CHANNEL[3:]],
    ),
    "hat": ({"shape": "hat", "b": 60, "c": 25}, [(-53, 0), (-29, 0), (-29, 118), (29, 118), (29, 0), (53, 0)]),
    "angle": ({"shape": "angle", "h": 90, "b": 50}, [(0, 89), (0, 0), (49, 0)]),
    "back-to-back": ({"shape": "back-to-back", "b": 50, "c": 15}, CHANNEL),
}


def assert_like_the_mesh(trace, mesh):
    """Thin-wall theory omits each wall's own inertia and warping: 1 % on the moments, 3 % on the torsion constants."""
    assert trace["A_g"].value == approx(mesh.get_area(), 0.005)
    assert [trace[name].value * 1e4 for name in ("I_y", "I_z", "I_yz")] == approx(list(mesh.get_ic()), 0.01, abs=1)
    assert trace["I_t"].value * 1e4 == approx(mesh.get_j(), 0.03)
    if "I_w" in trace.results:
        assert trace["I_w"].value * 1e6 == approx(mesh.get_gamma(), 0.03, abs=4e5)
        offsets = [centre - centroid for centre, centroid in zip(mesh.get_sc(), mesh.get_c(), strict=True)]
        assert [trace["y_s"].value, trace["z_s"].value] == approx(offsets, 0.01, abs=0.3)


@pytest.mark.parametrize("name", DRAWN)
def test_gross_properties_against_finite_elements(name):
    sizes, points = DRAWN[name]
    givens = {"steel.grade": "S350GD+Z", "section.t": "2 mm", "section.r": "2 mm", "section.h": "120 mm"}
    givens |= {
        f"section.{k}": v if k == "shape" else f"{v} {'deg' if 'angle' in k else 'mm'}" for k, v in sizes.items()
    }
    outlines = [(points, 2, 3)]
    if name == "back-to-back":  # a hair apart, and tied at mid-height
        outlines += [([(-2.05 - y, z) for y, z in points], 2, 3), ([(-2, 59), (0, 59)], 2, 0)]
    assert_like_the_mesh(calculate(RawCase("cold-formed-section", givens)), meshed(outlines))


def test_a_branch_against_finite_elements():
    mesh = meshed([([(-40, 100), (40, 100)], 2, 0), ([(0, 100), (0, 0)], 3, 0), ([(0, 0), (25, 0)], 2, 0)])
    trace = traced("section-polyline")
    assert trace["A_g"].value == 80 * 2 + 100 * 3 + 25 * 2
    assert (trace["I_y"].value * 1e4, trace["I_w"].value * 1e6) == approx((mesh.get_ic()[0], mesh.get_gamma()), 0.03)
    assert trace["z_s"].value == approx(mesh.get_sc()[1] - mesh.get_c()[1], 0.02)


def test_a_closed_cell_by_bredt():
    corners = [(0, 0), (60, 0), (60, 100), (0, 100), (0, 0)]
    givens = {
        f"section.nodes.{n}.{axis}": f"{value} mm"
        for n, point in enumerate(corners, 1)
        for axis, value in zip("yz", point, strict=True)
    }
    givens |= {"section.shape": "polyline", "section.t": "2 mm", "section.nodes.3.t": "4 mm", "section.cell_from": 1}
    trace = calculate(RawCase("cold-formed-section", givens))
    replay(trace)
    assert trace["I_t"].value * 1e4 == approx(4 * 6000**2 / (220 / 2 + 100 / 4))
    assert (trace["W_t"].value, "I_w" in trace.results) == (24, False)
    with pytest.raises(InputError, match="ends where it starts"):
        calculate(RawCase("cold-formed-section", givens | {"section.nodes.5.z": "5 mm"}))


def test_critical_stresses_from_an_analysis_replace_the_formulas():
    """By hand: lambda_p = 1 gives rho = 0.78, and 0.812 for a lip; lambda_d = 1 gives chi_d = 0.747."""
    trace = traced("lipped-c", {"compression.sigma_cr_l": "350 MPa", "compression.sigma_cr_d": "350 MPa"})
    stiffeners = 0.39 * (72 + 64) + 2 * 0.812 * 19.8
    assert trace["A_eff"].value == approx(1.96 * (0.78 * 198 + 0.39 * (72 + 64) + 0.747 * stiffeners), 1e-6)


def test_curling_of_an_arch_and_yield_by_parts():
    trace = traced("lipped-c", {"section.R": "20 m", "method.yield_by_parts": True})
    assert trace["y_top.curling.u_arch"].value == approx(2 * 350 * 72**4 / (210000 * 1.96**2 * 20000))
    assert trace["forming.parts.web.f_ya"].value == approx(350 + 70 * 7 * 1.96 / 198)
    assert traced("lipped-c", {"section.R": "1 m"}).verdict == "outside-scope"
    assert traced("lipped-c", {"steel.heat_treated": True})["f_ya"].value == 350


@pytest.mark.parametrize(
    "change",
    [
        {"section.c": "48 mm"},
        {"section.b_top": "125 mm"},
        {"section.lip_angle": "40 deg"},
        {"section.c": "10 mm", "section.b_top": "110 mm"},
    ],
)
def test_outside_the_proportions(change):
    assert calculate(case("lipped-c", change)).verdict == "outside-scope"


def test_a_section_turned_over_swaps_its_moduli():
    section, method = random_section(6)
    section = section._replace(b_bottom=section.b_top - 6)
    upright, turned = (
        calculate(as_case(s, method))
        for s in (section, section._replace(b_top=section.b_bottom, b_bottom=section.b_top))
    )
    assert upright["W_eff_y_com"].value == approx(turned["W_eff_y_com_neg"].value, 1e-9)


@pytest.mark.parametrize(
    ("y", "z", "along", "up", "t"), [(255, 115, 366, 393, 8), (290, 318, 258, 253, 4), (84, 276, 387, 42, 8)]
)
def test_an_angle_far_from_the_origin_does_not_warp(y, z, along, up, t):
    """Its walls meet in one point, so that I_w is zero."""
    givens = {"section.shape": "polyline", "section.t": f"{t} mm"}
    for number, node in enumerate([(y + along, z), (y, z), (y, z + up)], 1):
        givens |= {f"section.nodes.{number}.{axis}": f"{value} mm" for axis, value in zip("yz", node, strict=True)}
    trace = calculate(RawCase("cold-formed-section", givens))
    assert (trace.verdict, trace["I_w"].value) == ("pass", 0)
    sweep.replays(trace)
