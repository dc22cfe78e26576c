"""Trapezoidal sections against by_hand/trapezoidal.py, which was written without sight of the clauses."""

import random
from dataclasses import replace

import pytest
from by_hand import trapezoidal as by_hand
from support import EXAMPLES, case, replay, traced

from calcs.designs import calculate
from calcs.engine.case import RawCase
from calcs.engine.problems import InputError

# f_yb, f_u, E and n, from the tables of the standards
STEELS = {
    "S320GD+Z": by_hand.Steel(320, 390, 210000, 1.0, 1.0),
    "S550MC": by_hand.Steel(550, 600, 210000, 1.0, 1.0),
    "1.4401": by_hand.Steel(240, 530, 200000, 1.1, 1.1, "2006", 7),
    "1.4462": by_hand.Steel(500, 700, 200000, 1.1, 1.1, "A1:2015", 5),
}
LAYOUT = {"layout.spans": 2, "layout.L": "3 m", "layout.s_s": "90 mm", "layout.c": "50 mm"}
LOADS = {"loads.g": "0.1 kN/m2", "loads.q": "1.5 kN/m2", "loads.pattern": False}


def random_flange(chance):
    count = chance.choice([0, 0, 1, 1, 2, 3, 4])
    width = round(chance.uniform(12, 40 if count < 3 else 20))
    b = round(count * width + (count + 1) * chance.uniform(22, 110 / (1 + count / 2)))
    spacing = round((b + width) / 3 * chance.uniform(0.9, 1.1)) if count == 2 and chance.random() < 0.5 else None
    flat, depth = round(width * chance.choice([0, 0.3, 0.8])), round(chance.uniform(2, 7), 1)
    return by_hand.Flange(b, count, width, flat, depth, spacing) if count else by_hand.Flange(b)


def random_sheet(seed):
    chance = random.Random(seed)
    t = chance.choice([0.55, 0.7, 0.85, 1.0, 1.25, 2.0, 3.0])
    h = round(chance.uniform(35, min(160, 135 * t)))
    top, bottom = random_flange(chance), random_flange(chance)
    pitch = round(top.b + bottom.b + 2 * h * chance.uniform(0.1, 0.9))
    count = chance.choice([0, 1, 2]) if h > 60 else 0
    positions = ((), (chance.uniform(0.25, 0.75),), (chance.uniform(0.2, 0.55), chance.uniform(0.7, 0.8)))[count]
    web = by_hand.Web(count, 4, 11, tuple(round(h * share) for share in positions)) if count else by_hand.Web()
    holes = (5, 14, chance.sample(["web", "top", "bottom"], chance.choice([1, 2])), None)
    sheet = by_hand.Sheet(h, pitch, t, chance.choice([1, 3, 5]), top, bottom, web, holes if seed % 7 == 0 else None)
    method = by_hand.Method(
        corners=chance.choice(["rounded", "rounded", "sharp"]),
        web="strips" if count else chance.choice(["strips", "stress-ratio"]),
        iterate=chance.random() < 0.7,
        web_stiffener="area" if seed % 2 else "thickness",
        plastic_reserve=chance.random() < 0.5,
        restraint=chance.choice(["webs", "webs", "pinned", "spring" if 2 not in (top.count, bottom.count) else "webs"]),
    )
    return sheet, chance.choice(list(STEELS)), method


def as_case(sheet, grade, method, unit="mm", size=1, **changes):
    lengths = {"h": sheet.h, "pitch": sheet.pitch, "t": sheet.t, "r": sheet.r}
    givens = {"steel.grade": grade, "method.shear_lag": False} | LAYOUT | LOADS
    givens |= {f"method.{name}": value for name, value in vars(method).items()}
    if STEELS[grade].edition:
        givens["steel.edition"] = STEELS[grade].edition
    for name, flange in (("top_flange", sheet.top), ("bottom_flange", sheet.bottom)):
        lengths[f"{name}.b"] = flange.b
        if flange.count:
            givens[f"sheet.{name}.stiffeners.count"] = flange.count
            lengths |= {
                f"{name}.stiffeners.{key}": getattr(flange, key) for key in ("width", "flat", "depth", "spacing")
            }
    if web := sheet.web.count and sheet.web:
        givens["sheet.web.stiffeners.count"] = web.count
        spacing = web.positions[-1] - web.positions[0] or None
        folds = {"height": web.height, "width": web.width, "position": web.positions[0], "spacing": spacing}
        lengths |= {f"web.stiffeners.{key}": value for key, value in folds.items()}
    if sheet.perforation:
        lengths |= {"perforation.d": sheet.perforation[0], "perforation.a": sheet.perforation[1]}
        givens["sheet.perforation.parts"] = sheet.perforation[2]
    givens |= {f"sheet.{key}": f"{value / size!r} {unit}" for key, value in lengths.items() if value is not None}
    # Random profiles pass the limits of validity now and then; the formulas must agree there too.
    limits = ["EN 1993-1-3 5.1(3)"]
    if "layout.cleats" not in changes:
        limits += [
            "EN 1993-1-3 (6.17b)",
            *(["EN 1993-1-3 (6.21)", "EN 1993-1-3 6.1.7.4(1)"] if sheet.web.count else []),
        ]
    if sheet.top.count or sheet.bottom.count:
        limits.append("EN 1993-1-3 5.5.3.4.2(2)")
    limits += ["EN 1993-1-4 5.2.1" if STEELS[grade].edition else "EN 1993-1-3 Table 5.1"]
    if sheet.web.count:
        limits.append("EN 1993-1-3 Table 5.1")
    return RawCase("trapezoidal-sheet", givens | changes, dict.fromkeys(limits, "A test."))


def approx(value, rel=1e-3):
    return pytest.approx(value, rel=rel)


@pytest.mark.parametrize("seed", range(48))
def test_a_random_profile(seed):
    sheet, grade, method = random_sheet(seed)
    steel = STEELS[grade]
    trace = calculate(as_case(sheet, grade, method))
    assert (trace.stops, trace.verdict != "outside-scope") == ((), True)
    replay(trace)
    gross = by_hand.gross(sheet, method)
    assert (trace["A_g"].value, trace["I_g"].value) == approx((1000 * gross["A"], 1000 * gross["I"]))
    for sign, side in (("sagging", "top"), ("hogging", "bottom")):
        expected = by_hand.section(sheet, steel, method, side)
        assert trace[f"{sign}.e_eff"].value == approx(expected["e_eff"])
        assert trace[f"{sign}.I_eff"].value == approx(1000 * expected["I_eff"])
        # The clauses give a flat strip its thickness under plastic stresses, and the reference does not.
        assert trace[f"M_c_Rd_{sign}"].value == approx(
            expected["M_c_Rd"] / 1000, 0.012 if method.plastic_reserve else 1e-3
        )
        assert trace[f"{sign}.I_eff"].value <= trace["I_g"].value * (1 + 1e-12)
        stress = trace[f"{sign}_service.sigma_com"].value
        in_service = by_hand.section(sheet, steel, method, side, stress)
        assert trace[f"{sign}_service.I_eff"].value == approx(1000 * in_service["I_eff"])
    assert trace["V_b_Rd"].value == approx(by_hand.shear(sheet, steel, method))
    assert trace["R_w_Rd_end"].value == approx(by_hand.crippling(sheet, steel, method, 1 + (sheet.h < 100 / 3), 90, 1))
    assert trace["R_w_Rd_internal"].value == approx(by_hand.crippling(sheet, steel, method, 2, 90, 0))


@pytest.mark.parametrize("seed", range(100, 108))
def test_a_mirrored_profile_in_other_units_swaps_sagging_and_hogging(seed):
    sheet, grade, method = random_sheet(seed)
    web = replace(sheet.web, positions=tuple(sheet.h - position for position in reversed(sheet.web.positions)))
    swapped = {"top": "bottom", "bottom": "top", "web": "web"}
    holes = sheet.perforation and (*sheet.perforation[:2], [swapped[part] for part in sheet.perforation[2]], None)
    mirrored = replace(sheet, top=sheet.bottom, bottom=sheet.top, web=web, perforation=holes)
    first, second = calculate(as_case(sheet, grade, method)), calculate(as_case(mirrored, grade, method, "in", 25.4))
    for name in ("M_c_Rd", "I_eff"):
        assert first[f"{name}_sagging"].value == approx(second[f"{name}_hogging"].value, 1e-9)
        assert first[f"{name}_hogging"].value == approx(second[f"{name}_sagging"].value, 1e-9)


@pytest.mark.parametrize("seed", range(200, 206))
def test_moment_with_high_shear_and_cleats(seed):
    sheet, grade, method = random_sheet(seed)
    steel = STEELS[grade]
    # (6.8) lies along the web, whose slope is that of the height over the run between the flanges.
    run = (sheet.pitch - sheet.top.b - sheet.bottom.b) / 2
    resistance = by_hand.shear(sheet, steel, method, cleats=True) * sheet.h / (sheet.h**2 + run**2) ** 0.5
    span = 0.8 * resistance / (0.625 * 150)
    changes = {"layout.L": f"{span} m", "layout.cleats": True, "loads.g": "0 kN/m2", "loads.q": "50 kN/m2"}
    trace = calculate(as_case(sheet, grade, method, **changes | {"loads.gamma_Q": 3}))
    replay(trace)
    section = by_hand.section(sheet, steel, method, "bottom")
    plastic = by_hand.gross(sheet, method)["W_pl"] * steel.f_yb / steel.gamma_M0
    expected = 150_000 * span**2 / 8 / section["M_c_Rd"] + (1 - section["M_f_Rd"] / plastic) * (2 * 0.8 - 1) ** 2
    assert trace["checks.moment_and_shear"].value == approx(expected, 0.012)
    assert "R_w_Rd_end" not in trace.results


def test_shear_lag_and_the_secant_modulus():
    trace = traced("trapezoidal-stainless", {"method.shear_lag": True, "layout.L": "0.6 m", "loads.q": "45 kN/m2"})
    width = 32.5 * ((65 - 20 + 8 + 2 * 72**0.5) / 65) ** 0.5
    assert trace["M_c_Rd_hogging"].value == approx(3.2175 * by_hand.shear_lag(width, 300, True)[1])
    assert trace["shear_lag.span.beta"].value == approx(by_hand.shear_lag(width, 510, False)[0])
    stresses = (trace[f"hogging_service.sigma_{number}"].value for number in "12")
    assert trace["deflection.stiffness.E_s_ser"].value == approx(
        by_hand.secant_modulus(STEELS["1.4401"], *stresses) / 1e3
    )


def test_interpolated_inertia():
    """(7.1) by hand, from the example's I_eff, its service moment and the independent gross section."""
    trace = traced("trapezoidal-stainless", {"method.inertia": "interpolated"})
    flanges = (by_hand.Flange(b, 1, 20, 8, 6) for b in (57, 65))
    gross = by_hand.gross(by_hand.Sheet(70, 212.5, 0.6, 3, *flanges, by_hand.Web()), by_hand.Method("sharp"))
    stress = 1545 * (70 - gross["e"]) / gross["I"]
    assert trace["I_ser"].value == approx(1000 * (gross["I"] - stress / 240 * (gross["I"] - 549)))


@pytest.mark.parametrize(
    ("change", "clause", "numbers"),
    [
        ({"sheet.pitch": "301.2 mm"}, "EN 1993-1-3 Table 5.1", ["45 deg", "38.0 deg"]),
        ({"sheet.r": "7.2 mm"}, "EN 1993-1-3 (6.17a)", ["= 12 > 10"]),
        ({"layout.c": "30 mm"}, "EN 1993-1-3 6.1.7.3(1)", ["30 mm < 40 mm"]),
    ],
)
def test_outside_a_limit(clausier, change, clause, numbers):
    settings = [f"--set={key}={value}" for key, value in change.items()]
    status, out, _ = clausier("run", EXAMPLES / "trapezoidal-stainless.toml", "--format=tex", *settings)
    line = next(line for line in out.splitlines() if line.startswith(f"outside scope: {clause}"))
    assert status == 3
    assert all(number in line for number in numbers)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"sheet.top_flange.stiffeners.count": 6}, "A flat remains between the stiffeners"),
        ({"sheet.top_flange.stiffeners.flat": "30 mm"}, "no wider than the stiffener"),
        ({"sheet.web.stiffeners.position": "3 mm"}, "between a fold and each corner"),
        ({"sheet.web.stiffeners.count": 3}, "two stiffeners at most"),
        ({"method.web": "stress-ratio"}, "no stiffener"),
        ({"layout.L": ["2 m", "3 m"]}, "3 spans, but 2 lengths"),
    ],
)
def test_an_impossible_sheet_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        calculate(case("trapezoidal-stiffened", change))
