"""The corrugated sheet against by_hand/corrugated.py, which was written without sight of the clauses."""

import math
import random

import pytest
from by_hand import corrugated as by_hand
from support import case, traced

from calcs.designs import calculate
from calcs.engine.problems import InputError

BASE = "corrugated-detailed"
DIRECT = {"wind.w_pressure": "0.8 kN/m2", "wind.w_suction": "-1.1 kN/m2"}


def approx(value):
    return pytest.approx(value, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize("method", ["detailed", "simplified", "en1993-4-1", "cylindrical-panel"])
def test_resistance_and_limits(method):
    chance, verdicts = random.Random(method), []
    for _ in range(60):
        h, p = round(chance.uniform(16, 48), 1), round(chance.uniform(72, 154), 1)
        t, f_yb = round(chance.uniform(0.52, 1.5), 2), chance.choice([280, 320, 350, 420, 550])
        radius = chance.choice([None, round(chance.uniform(0.4, 0.99) * min(p**2 / 16 / h + h / 4, 45), 2)])
        changes = {"sheet.h": f"{h} mm", "sheet.p": f"{p} mm", "sheet.t": f"{t} mm", "steel.f_yb": f"{f_yb} MPa"}
        changes |= {"sheet.method": method, "sheet.alpha_Z": 0.28, "steel.gamma_M0": 1.1} | DIRECT
        trace = traced(BASE, changes | ({"sheet.R": f"{radius} mm"} if radius else {}), ["wind", "steel"])
        verdicts.append(trace.verdict != "outside-scope")
        assert verdicts[-1] == by_hand.within_limits(h, p, t, f_yb, radius)
        if verdicts[-1]:
            expected = by_hand.resistance(method, h, p, t, f_yb, radius, gamma_M0=1.1, alpha_Z=0.28)
            # The printed middle branch starts at 1.0003, which the hand calculation caps at 1.
            assert trace["M_c_Rd"].value == pytest.approx(expected["M_c_Rd"], rel=3.1e-4)
            assert trace["I_ser"].value == pytest.approx(expected["I_ser"], rel=3.1e-4)
    assert 10 < sum(verdicts) < 55


@pytest.mark.parametrize(("h", "p", "radius", "inertia"), [(18, 76, 22.5, 46.55), (46, 150, 29.25, 292.56)])
def test_arcs_and_tangents(h, p, radius, inertia):
    trace = traced(BASE, {"sheet.h": f"{h} mm", "sheet.p": f"{p} mm", "sheet.R": f"{radius} mm", "sheet.t": "1 mm"})
    assert trace["sheet.I_y"].value == pytest.approx(inertia, abs=0.005)


def test_the_slender_branch_beyond_a_waived_limit():
    changes = {"sheet.p": "150 mm", "sheet.R": "80 mm", "sheet.t": "0.2 mm", "steel.f_yb": "550 MPa"}
    trace = traced(BASE, changes, ["steel"], waivers={"GRISPE 2.3": "Test.", "EN 1993-1-3 3.2.4(1)": "Test."})
    assert trace["sheet.slenderness"].value > 1.1
    assert trace["M_c_Rd"].value == approx(by_hand.resistance("detailed", 18, 150, 0.2, 550, 80)["M_c_Rd"])


def test_the_axial_stiffness_of_the_silo_method():
    assert traced(BASE, {"sheet.method": "en1993-4-1"})["sheet.C_y"].value == pytest.approx(126000 * 1.13841, rel=1e-5)


@pytest.mark.parametrize("grade", by_hand.GRADES)
def test_grades(grade):
    trace = traced(BASE, {"steel.grade": grade, "steel.wide_strip": False, **DIRECT}, ["wind"])
    assert trace["steel.f_yb"].value == by_hand.GRADES[grade][0]


def test_wide_hot_rolled_strip_loses_a_tenth():
    assert traced(BASE, {"steel.grade": "S420N"})["steel.f_yb"].value == 378


@pytest.mark.parametrize("tolerance", [3, 5, 10])
def test_design_thickness(tolerance):
    trace = traced(
        BASE, {"sheet.t_nom": "0.59 mm", "sheet.coating": "Z 275", "sheet.tol": f"{tolerance} %"}, ["sheet.t"]
    )
    assert trace["sheet.t"].value == approx(by_hand.design_thickness(0.59, 0.04, tolerance))
    assert trace.verdict != "outside-scope"  # the core is exactly 0.55 mm


@pytest.mark.parametrize("terrain", ["0", "I", "II", "III", "IV"])
@pytest.mark.parametrize("height", [0.8, 16])
def test_peak_pressure(terrain, height):
    changes = {
        "wind.terrain": terrain,
        "wind.z": f"{height} m",
        "wind.c_dir": 0.9,
        "wind.c_season": 0.8,
        "wind.c_o": 1.1,
    }
    assert traced(BASE, changes)["q_p"].value == approx(by_hand.peak_pressure(26, terrain, height, 0.9, 0.8, 1.1))


def extremes(changes, without):
    trace = traced(BASE, changes, without, {"wind.every_direction": "One zone at a time."})
    return trace["wind.c_pe_min"].value, trace["wind.c_pe_max"].value


@pytest.mark.parametrize(
    ("roof", "zones", "pitches"),
    [
        ("monopitch", "FGHI", [5, 9, 15, 22, 30, 45, 52, 60, 75]),
        ("duopitch", "FGHIJ", [-45, -30, -20, -15, -10, -5, 5, 12, 15, 30, 40, 45, 50, 60, 75]),
    ],
)
@pytest.mark.parametrize("area", [0.5, 3, 10])
def test_pitched_roofs(roof, zones, pitches, area):
    for zone in zones:
        for pitch in pitches:
            changes = {"wind.roof": roof, "wind.zones": zone, "wind.pitch": f"{pitch} deg", "wind.area": f"{area} m2"}
            assert extremes(changes, []) == approx(by_hand.external_coefficients(roof, [zone], area, pitch))


@pytest.mark.parametrize(
    ("eaves", "sizes"),
    [
        ("sharp", [0]),
        ("parapet", [0.025, 0.04, 0.05, 0.1]),
        ("curved", [0.05, 0.1, 0.15, 0.2]),
        ("mansard", [30, 45, 50, 60]),
    ],
)
@pytest.mark.parametrize("area", [1, 10])
def test_flat_roofs(eaves, sizes, area):
    for size in sizes:
        changes = {"wind.roof": "flat", "wind.eaves": eaves, "wind.area": f"{area} m2"} | {
            "sharp": {},
            "parapet": {"wind.h_p": f"{10 * size} m", "wind.z": f"{10 + 10 * size} m"},
            "curved": {"wind.r_eaves": f"{16 * size} m"},
            "mansard": {"wind.mansard_angle": f"{size} deg"},
        }[eaves]
        for zone in "FGHI":
            expected = by_hand.external_coefficients("flat", [zone], area, eaves=eaves, eaves_value=size)
            assert extremes(changes | {"wind.zones": zone}, ["wind.pitch"]) == approx(expected)


WALL = {"layout.surface": "wall"}
NOT_ON_A_WALL = ["wind.roof", "wind.pitch", "wind.zones", "loads"]


@pytest.mark.parametrize("side", [3.2, 8, 16, 40, 100])
@pytest.mark.parametrize("area", [1, 10])
def test_walls(side, area):
    sizes = {"wind.length": f"{side} m", "wind.width": f"{side} m", "wind.area": f"{area} m2"}
    for zone in "ABDE" + ("C" if side > 32 else ""):
        expected = by_hand.external_coefficients("wall", [zone], area, h_over_d=16 / side)
        assert extremes(WALL | sizes | {"wind.zones": zone}, NOT_ON_A_WALL) == approx(expected)


def test_zones_follow_from_the_size_of_the_building():
    """40 m by 12 m and 16 m high: e is 32 m on the long side and 12 m on the gable."""
    sizes = {"wind.length": "40 m", "wind.width": "12 m"}
    trace = traced(BASE, sizes | {"wind.roof": "flat"}, ["wind.pitch", "wind.zones"])
    found = [
        trace[f"wind.{name}"].value for name in ("plan0.x_F", "plan0.y_F", "plan0.x_H", "plan90.x_F", "plan90.x_H")
    ]
    assert found == [3.2, 8, 16, 1.2, 6]
    assert [part.id for part in trace.absent] == ["wind.external.I_0_lowest.exists", "wind.external.I_0_highest.exists"]
    wall = traced(BASE, WALL | sizes, NOT_ON_A_WALL)
    assert (wall["wind.plan0.x_A"].value, [part.id for part in wall.absent]) == (6.4, ["wind.external.C_0.exists"])


@pytest.mark.parametrize(("ratio", "share"), [(2, 0.75), (2.5, 0.825), (4, 0.9)])
def test_a_dominant_face(ratio, share):
    trace = traced(BASE, {"wind.opening_ratio": ratio, "wind.c_pe_opening_max": 0.8, "wind.c_pe_opening_min": -1.2})
    q_p = by_hand.peak_pressure(26, "0", 16)
    assert trace["wind.w_suction"].value == approx(q_p * (-1.0 - 0.8 * share))
    assert trace["wind.w_pressure"].value == approx(q_p * (0.6 + 1.2 * share))


def test_loads_and_combinations():
    chance = random.Random(2)
    for _ in range(150):
        pitch, g, s_k, q, w_p, w_s = (round(chance.uniform(0, top), 2) for top in (70, 1.5, 2, 1, 1.5, 2))
        category, region = chance.choice("ABCDEFGH"), chance.choice(["ordinary", "nordic", "above-1000-m"])
        rule, service = (
            chance.choice(["6.10", "6.10ab"]),
            chance.choice(["characteristic", "frequent", "quasi-permanent"]),
        )
        topography, retained = (
            chance.choice([("windswept", 0.8), ("normal", 1), ("sheltered", 1.2)]),
            chance.random() < 0.3,
        )
        loads = {"loads.g": g, "snow.s_k": s_k, "loads.q": q, "wind.w_pressure": w_p, "wind.w_suction": -w_s}
        changes = {key: f"{value} kN/m2" for key, value in loads.items()} | {
            "layout.pitch": f"{pitch} deg",
            "loads.category": category,
            "loads.combination": rule,
            "loads.service": service,
            "snow.region": region,
            "snow.topography": topography[0],
            "snow.retained": retained,
        }
        trace = traced(BASE, changes, ["wind", "loads"])

        cosine = math.cos(math.radians(pitch))
        snow = by_hand.snow(s_k, pitch, topography[1], retained=retained)
        downward = [(q * cosine**2, category), (snow, "snow" if region == "ordinary" else "snow-high"), (w_p, "wind")]
        expected = by_hand.combine(g * cosine, downward, -w_s, rule, service)
        names = {
            "pressure.q_Ed": "q_down",
            "suction.q_Ed": "q_up",
            "pressure.q_ser": "q_ser_down",
            "suction.q_ser": "q_ser_up",
        }
        assert {name: trace[key].value for key, name in names.items()} == approx(expected)
        inertia = trace["I_ser"].value
        effects = {name: by_hand.simple_span(abs(load), 1.15, 210000, inertia) for name, load in expected.items()}
        assert trace["M_Ed"].value == approx(max(effects["q_down"][0], effects["q_up"][0]))
        assert trace["delta"].value == approx(max(effects["q_ser_down"][1], effects["q_ser_up"][1]))


def test_permanent_load_alone():
    trace = traced(BASE, without=["wind"])
    assert trace["M_Ed"].value == approx(1.35 * 0.06 * 1.15**2 / 8)
    assert "Wind: the case gives none." in trace.not_checked


@pytest.mark.parametrize(
    ("changes", "violated"),
    [
        ({"layout.spans": 2}, "sheet.single_span"),
        ({"layout.loading": "concentrated"}, "sheet.uniform_load"),
        ({"layout.support": "concrete"}, "sheet.not_on_concrete"),
        ({"sheet.h": "20 mm"}, "sheet.two_arcs"),
        ({"sheet.p": "150 mm"}, "sheet.any_curvature"),
        ({"steel.grade": "S280GD+Z"}, "sheet.strength"),
        ({"wind.z": "201 m"}, "wind.height"),
        ({"wind.pitch": "76 deg"}, "wind.pitch_range"),
        ({"wind.pitch": "3 deg", "wind.roof": "duopitch"}, "wind.pitch_range"),
        ({"wind.roof": "flat"}, "wind.pitch_range"),
        ({"wind.pitch": "-10 deg", "wind.roof": "duopitch", "snow.s_k": "1 kN/m2"}, "snow.no_valley"),
    ],
)
def test_outside_scope(changes, violated):
    trace = traced(BASE, changes)
    assert [condition.id for condition in trace.conditions if condition.violated] == [violated]
    assert (trace.verdict, trace.utilisation, trace.checks) == ("outside-scope", None, ())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"sheet.R": "30 mm"}, "sheet.R: impossible value"),
        ({"sheet.h": "46 mm", "sheet.R": "19.2 mm"}, "sheet.R: impossible value"),
        ({"wind.c_pi_max": -0.3, "wind.c_pi_min": 0.2}, "wind.c_pi_m..: impossible value"),
        ({"loads.g": "0.1 kN/m2"}, "give the permanent load once"),
        ({"wind.zones": ["J"]}, "a monopitch roof has no zone J"),
        ({"sheet.method": "cylindrical-panel"}, "sheet.alpha_Z: missing"),
        ({"wind.length": "10 m"}, "wind.width: missing"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError, match=message):
        calculate(case(BASE, changes))


def test_the_units_of_the_input_do_not_matter():
    other = traced(
        BASE, {"layout.L": "115 cm", "wind.v_b0": "93.6 km/h", "loads.g_n": "6 daN/m²", "sheet.t": "0,06 cm"}
    )
    assert (other.utilisation, other.digest) == (traced(BASE).utilisation, traced(BASE).digest)
