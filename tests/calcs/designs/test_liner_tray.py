"""Liner trays against by_hand/trays.py. Our results are per metre, and the reference's are for one tray."""

import random
from dataclasses import replace

import pytest
from by_hand import trays as by_hand
from support import case, replay, traced

from calcs.designs import calculate
from calcs.engine.case import RawCase
from calcs.engine.problems import InputError

TRAY = by_hand.Tray(h=120, b_u=500, b_f=40, t=0.96, r=2, f_yb=320, c=12, count=2, width=50, flat=30, depth=5)
PLAIN = replace(TRAY, c=0, count=0)


def approx(value, rel=1e-3):
    return pytest.approx(value, rel=rel)


def run(tray, spans=(4000,), s_1=400, waivers=(), **changes):
    lengths = {"h": tray.h, "b_u": tray.b_u, "b_f": tray.b_f, "t_nom": tray.t + 0.04, "r": tray.r, "s_1": s_1}
    lengths |= {"c": tray.c} if tray.c else {}
    givens = {"steel.f_yb": f"{tray.f_yb} MPa", "tray.coating": "Z275", "layout.L": [f"{L} mm" for L in spans]}
    if tray.count:
        givens["tray.wide_flange.stiffeners.count"] = tray.count
        lengths |= {f"wide_flange.stiffeners.{key}": getattr(tray, key) for key in ("width", "flat", "depth")}
    givens |= {f"tray.{key}": f"{value:.6g} mm" for key, value in lengths.items()}
    givens |= {"layout.surface": "wall", "layout.s_s": "150 mm", "layout.c": "50 mm", "loads.pattern": False}
    givens |= {"wind.w_pressure": "0.8 kN/m2", "wind.w_suction": "-0.6 kN/m2"}
    givens |= {key.replace("__", "."): value for key, value in changes.items()}
    trace = calculate(RawCase("liner-tray", givens, dict.fromkeys(waivers, "A test.")))
    replay(trace)
    return trace


def utilisations(trace):
    return {check.id: check.utilisation for check in trace.checks}


def random_case(seed):
    chance = random.Random(seed)
    t, b_f = chance.choice([0.71, 0.84, 0.96, 1.21, 1.46]), chance.randint(30, 60)
    lip = chance.choice([0, *(round(b_f * share) for share in (0.25, 0.33, 0.55))])
    h, b_u = chance.randint(60, min(200, int(199 * t))), chance.choice([300, 333, 400, 500, 600])
    grooves = seed % 5, chance.randint(24, 40), chance.choice([0, 10, 20]), chance.choice([3, 4, 5])
    tray = by_hand.Tray(h, b_u, b_f, t, chance.choice([1, 2, 3]), chance.choice([250, 320, 350]), lip, *grooves)
    spans = [chance.randrange(2000, 7000, 100) for _ in range(chance.choice([1, 1, 2, 3]))]
    return tray, spans, chance.choice([200, 300, 301, 620, 1000]), seed % 10 == 0


SEEDS = range(40)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_tray(seed):
    tray, spans, s_1, simplified = random_case(seed)
    trace = run(tray, spans, s_1, method__wide_flange="simplified" if simplified else "curling")
    assert trace.verdict != "outside-scope"
    per_metre = 1000 / tray.b_u
    area, _, inertia = by_hand.gross(tray)
    assert (trace["A_g"].value, trace["I_g"].value) == approx((area * per_metre, inertia * per_metre))
    assert trace["I_a"].value == approx(by_hand.I_a(tray))
    sagging = by_hand.wide_flange_in_tension(tray, spans, s_1, simplified)
    hogging = by_hand.wide_flange_in_compression(tray)
    assert trace["b_u_eff"].value == approx(sagging["b_u_eff"])
    assert trace["sagging.wide_flange.b_u_red"].value == approx(sagging["kept"])
    assert trace["M_b_Rd"].value == approx(sagging["M"] * per_metre / 1e6)
    assert trace["M_c_Rd"].value == approx(hogging["M"] * per_metre / 1e6)
    assert trace["V_b_Rd"].value == approx(by_hand.shear(tray) / tray.b_u)
    for sign, section in (("sagging", sagging), ("hogging", hogging)):
        stress = 1e6 * trace[f"{sign}_service.M_ser"].value / (section["W_com"] * per_metre)
        expected = by_hand.service_inertia(tray, sign == "sagging", stress) * per_metre
        assert trace[f"{sign}_service.I_eff"].value == approx(expected)
        assert trace[f"{sign}_service.I_eff"].value <= trace["I_g"].value * (1 + 1e-9)


def test_the_random_trays_take_both_sides_of_every_branch():
    seen = set()
    for tray, spans, s_1, simplified in map(random_case, SEEDS):
        sagging = by_hand.wide_flange_in_tension(tray, spans, s_1, simplified)
        sides = {
            "(10.19)": by_hand.wide_flange_in_compression(tray)["tension governs"],
            "(10.20) limited": sagging["b_u_eff"] == tray.b_u,
            "(10.21)": sagging["tension governs"],
            "beta_b": s_1 > 300,
            "shear lag": sagging["kept"] < sagging["b_u_eff"],
            "lip": tray.c > 0,
            "long lip": tray.c > tray.b_f / 2,
        }
        seen |= set(sides.items())
    assert len(seen) == 2 * len(sides)


def test_the_effective_width_from_given_values():
    trace = run(TRAY, [5000], sagging__wide_flange__e_o="90 mm", tray__wide_flange__I_a="1125 mm4")
    # t_eq is the cube root of 12*1125/500 = 27.
    assert trace["b_u_eff"].value == approx(53.3e10 * 8100 * 0.884736 * 3 / (120 * 5000 * 1.25e8), 1e-9)


def test_the_simplified_rule_gives_both_flanges_one_area():
    trace = run(PLAIN, [6000], method__wide_flange="simplified")
    kept = by_hand.wide_flange(PLAIN, trace["b_u_eff"].value)
    assert by_hand.properties(kept)[0] == approx(2 * by_hand.properties(by_hand.narrow_flange(PLAIN, True))[0])


@pytest.mark.parametrize(("c", "alpha", "equation"), [(178, 0.057, "(6.20b)"), (179, 0.115, "(6.20d)")])
def test_an_end_support_either_side_of_one_and_a_half_heights(c, alpha, equation):
    trace = run(TRAY, layout__c=f"{c} mm")
    assert trace["crippling.end.alpha"].clause == f"EN 1993-1-3 {equation}"
    assert trace["R_w_Rd_end"].value == approx(by_hand.crippling(TRAY, alpha, 10) / TRAY.b_u)


@pytest.mark.parametrize(
    ("spans", "changes", "l_a"),
    [
        ((4000, 4000), {}, 150),
        ((4000, 4000), {"layout__s_s": "300 mm"}, 200),
        ((4000, 4000), {"layout__bearing": "cold-formed"}, 10),
    ],
)
def test_an_inner_support(spans, changes, l_a):
    trace = run(TRAY, spans, **changes)
    assert trace["R_w_Rd_internal"].value == approx(by_hand.crippling(TRAY, 0.115, l_a) / TRAY.b_u)


def deflection_stiffness(tray, spans, moments):
    sections = {
        True: by_hand.wide_flange_in_tension(tray, spans, 400),
        False: by_hand.wide_flange_in_compression(tray),
    }
    inertias = [by_hand.service_inertia(tray, sag, M / sections[sag]["W_com"]) for sag, M in moments.items()]
    return by_hand.E * min(inertias) * by_hand.shear_lag(tray, spans, False)[1]


def test_every_check_on_one_span():
    L, w, u = 4000, 0.8e-3 * TRAY.b_u, 0.75e-3 * TRAY.b_u
    sagging, hogging = by_hand.wide_flange_in_tension(TRAY, [L], 400), by_hand.wide_flange_in_compression(TRAY)
    deflection = max(
        5 * q * L**4 / 384 / deflection_stiffness(TRAY, [L], {sag: q * L**2 / 8}) for q, sag in ((w, True), (u, False))
    )
    assert utilisations(run(TRAY, [L], wind__w_suction="-0.75 kN/m2")) == approx(
        {
            "span_bending": 1.5 * L**2 / 8 * max(w / sagging["M"], u / hogging["M"]),
            "shear": 1.5 * w * L / 2 / by_hand.shear(TRAY),
            "end_support": 1.5 * w * L / 2 / by_hand.crippling(TRAY, 0.057, 10),
            "deflection": deflection / (L / 200),
        }
    )


def test_every_check_on_two_spans():
    L, w, u = 4000, 0.8e-3 * TRAY.b_u, 0.6e-3 * TRAY.b_u
    M_b = by_hand.wide_flange_in_tension(TRAY, [L, L], 400)["M"]
    M_c = by_hand.wide_flange_in_compression(TRAY)["M"]
    at_support = 1.5 * L**2 / 8 * max(w / M_c, u / M_b)
    inner = 1.5 * 1.25 * w * L / by_hand.crippling(TRAY, 0.115, 150)
    stiffness = deflection_stiffness(TRAY, [L, L], {True: u * L**2 / 8, False: w * L**2 / 8})
    assert utilisations(run(TRAY, [L, L])) == approx(
        {
            "span_bending": 1.5 * 9 / 128 * L**2 * max(w / M_b, u / M_c),
            "support_bending": at_support,
            "shear": 1.5 * 0.625 * w * L / by_hand.shear(TRAY),
            "end_support": 1.5 * 0.375 * w * L / by_hand.crippling(TRAY, 0.057, 10),
            "inner_support": inner,
            "moment_and_shear": at_support,
            "moment_and_reaction": (1.5 * w * L**2 / 8 / M_c + inner) / 1.25,
            "deflection": w * L**4 / 184.63 / stiffness / (L / 200),
        }
    )


@pytest.mark.parametrize("suction", [False, True])
def test_moment_with_high_shear_on_cleats(suction):
    L, q = 1000, 1.5 * 40e-3 * TRAY.b_u
    load = {"wind__w_suction": "-40 kN/m2"} if suction else {"wind__w_pressure": "40 kN/m2"}
    found = utilisations(run(TRAY, [L, L], layout__cleats=True, **load))
    section = by_hand.wide_flange_in_tension(TRAY, [L, L], 400) if suction else by_hand.wide_flange_in_compression(TRAY)
    arm = by_hand.properties(by_hand.narrow_flange(TRAY))[1] - by_hand.properties(by_hand.wide_flange(TRAY))[1]
    flanges = section["flange area"] * arm * TRAY.f_yb / by_hand.plastic_moment(TRAY)
    shear = 0.625 * q * L / by_hand.shear(TRAY, cleats=True)
    assert shear > 0.5 and "end_support" not in found
    assert found["moment_and_shear"] == approx(q * L**2 / 8 / section["M"] + (1 - flanges) * (2 * shear - 1) ** 2, 5e-3)


@pytest.mark.parametrize(
    ("name", "field", "inside", "outside"),
    [
        ("nominal_thickness", "t", 0.71, 0.70),
        ("nominal_thickness", "t", 1.46, 1.47),
        ("narrow_width", "b_f", 30, 29),
        ("narrow_width", "b_f", 60, 61),
        ("height", "h", 60, 59),
        ("height", "h", 200, 201),
        ("wide_width", "b_u", 300, 299),
        ("wide_width", "b_u", 600, 601),
        ("flange_inertia", "depth", 11.5, 12),
        ("lip_length", "c", 8, 7.9),
        ("lip_length", "c", 24, 24.1),
    ],
)
def test_the_range_of_validity(name, field, inside, outside):
    base = replace(TRAY, width=40, flat=20, c=12 if field == "c" else 0, t=0.71 if field == "depth" else TRAY.t)
    assert run(replace(base, **{field: inside}), layout__cleats=True).verdict != "outside-scope"
    trace = run(replace(base, **{field: outside}), layout__cleats=True)
    assert trace.verdict == "outside-scope" and "M_b_Rd" not in trace.results
    assert [item.id for item in trace.conditions if not item.holds] == [f"tray.{name}"]


def test_the_other_limits():
    deep = replace(TRAY, h=60, count=1, flat=0)
    assert run(replace(deep, depth=7.5), s_1=1000).verdict != "outside-scope"
    for trace, name in (
        (run(replace(deep, depth=7.6)), "tray.stiffener_depth"),
        (run(TRAY, s_1=1001), "tray.fastener_spacing"),
        (run(replace(TRAY, h=200)), "crippling.web_height"),
        (run(TRAY, layout__c="39 mm"), "crippling.end.end_distance"),
    ):
        assert (trace.verdict, [item.id for item in trace.conditions if not item.holds]) == ("outside-scope", [name])


def test_a_waiver_extends_the_range():
    trace = run(TRAY, s_1=1200, waivers=["EN 1993-1-3 Table 10.6"])
    assert trace["M_b_Rd"].value == approx(by_hand.wide_flange_in_tension(TRAY, [4000], 1200)["M"] / TRAY.b_u / 1000)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"method.wide_flange": "simplified"}, "method.wide_flange.*no stiffener"),
        ({"layout.delta_lim": "20 mm", "layout.deflection_limit": "L/150"}, "give the limit once"),
        ({"tray.c": "2 mm"}, "A lip is longer than its corner"),
        ({"tray.wide_flange.stiffeners.count": 20}, "stiffeners"),
    ],
)
def test_bad_input_is_named(changes, words):
    with pytest.raises(InputError, match=words):
        calculate(case("liner-tray-wall", changes))


def test_the_wind_clauses_load_the_tray():
    trace = traced("liner-tray-wall", {"wind.runs": "across-eaves"})
    assert trace["suction.q_Ed"].value == approx(1.5 * trace["wind.w_suction"].value)
    assert trace["F_Ed_min"].value == approx(trace["suction.q_Ed"].value * 4.5 / 2)
