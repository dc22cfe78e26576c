"""Cahier 3644. Wind is compared with its Annexes 1 and 2; the rest with arithmetic written out here or in by_hand."""

import random

import pytest
from by_hand.deck import utilisations
from manual.validation import deck_suctions
from support import case, traced

from calcs.designs import calculate
from calcs.engine.problems import InputError

GIVEN, TESTED, WIDE = "deck-guadeloupe", "deck-from-tests", "deck-wide-ribs"
INERTIAS = ("I_d2", "I_d3", "I_dm", "I_a2", "I_a3", "I_am")
MOMENTS = ("M_d2T", "M_d3T", "M_d3A", "M_c", "M_a2T", "M_a3T", "M_a3A")


def violated(*arguments, **options):
    trace = calculate(case(*arguments, **options))
    names = [condition.id.rpartition(".")[2] for condition in trace.conditions if condition.violated]
    assert (trace.verdict == "outside-scope") == bool(names)
    return names


def refused(*arguments, **options):
    with pytest.raises(InputError) as error:
        calculate(case(*arguments, **options))
    return "\n".join(map(str, error.value.problems))


def test_the_120_suctions_of_annexes_1_and_2():
    compared = list(deck_suctions())
    assert len(compared) == 120
    assert [ours for _, _, ours in compared] == pytest.approx([published for _, published, _ in compared], abs=2)


def test_pressure_below_10_m_and_when_prescribed():
    assert traced(GIVEN, {"site.h": "4 m"})["site.q_h"].value == pytest.approx(1200)
    high = traced(GIVEN, {"site.altitude": "1400 m", "site.q_10": "1500 Pa", "site.h": "12 m"})
    assert (high["site.q_h"].value, high.unused) == (pytest.approx(1500 * 1250 / 1200), ())
    tall = traced(GIVEN, {"site.h": "30 m", "site.q_h": "1600 Pa"})
    assert (tall["d"].value, tall["b_edge"].value) == pytest.approx((0.92 * 1600 * 1.05, 3))
    assert traced(GIVEN)["b_edge"].value == 2


@pytest.mark.parametrize(
    ("name", "key", "inside", "outside", "condition", "others"),
    [
        (GIVEN, "site.territory", "reunion", "Guyane", "zone_5", {}),
        (GIVEN, "site.h", "20 m", "20.1 m", "height", {}),
        (GIVEN, "site.altitude", "1000 m", "1001 m", "low_altitude", {}),
        (GIVEN, "site.q_10", "1200 Pa", "1190 Pa", "least_q_10", {}),
        (GIVEN, "site.q_h", "1425 Pa", "1420 Pa", "least_q_h", {"site.h": "25 m"}),
        (GIVEN, "deck.rib_opening", "200 mm", "201 mm", "rib_opening", {}),
        (GIVEN, "deck.I_a3", "16.8 cm4/m", "16.7 cm4/m", "uplift_stiffness", {}),
        (GIVEN, "deck.rib_opening", "71 mm", "70 mm", "uplift_stiffness", {"deck.I_a3": "15 cm4/m"}),
        (GIVEN, "deck.tested_with_plates", False, True, "plates", {"fasteners.plates": False}),
        (GIVEN, "fasteners.t_sup", "1.5 mm", "1.4 mm", "support_thickness", {}),
        (GIVEN, "fasteners.gamma_m", 1.2, 1.15, "material_factor", {}),
        (GIVEN, "layout.overhang", "0.25 m", "0.26 m", "overhang", {}),
        (GIVEN, "layout.overhang", "0.30 m", "0.31 m", "overhang", {"layout.L": "4 m"}),
        (GIVEN, "layout.L_next", "2.0 m", "1.99 m", "unequal_spans", {"layout.L": "2.4 m"}),
        (GIVEN, "details.slope", "2 %", "1.9 %", "least_slope", {}),
        (GIVEN, "details.upstand", "150 mm", "149 mm", "least_upstand", {}),
        (GIVEN, "details.gutter_slope", "1 %", "0.9 %", "least_gutter_slope", {}),
        (GIVEN, "details.valley_slope", "1 %", "0.9 %", "least_valley_slope", {}),
        (GIVEN, "details.channel_slope", "1 %", "0.9 %", "least_channel_slope", {}),
        (TESTED, "tests.C.C", "200 daN", "199 daN", "concentrated_test", {}),
        (TESTED, "tests.A3.U", "82 daN/m2", "70 daN/m2", "uplift_stiffness", {}),
        (TESTED, "tests.D2.L", "2.7 m", "2.8 m", "two_spans_L_d2", {"tests.D2.U": "100 daN/m2"}),
        (TESTED, "deck.t", "0.675 mm", "0.67 mm", "thinner", {}),
        (TESTED, "layout.b", "40 mm", "39 mm", "support_width", {}),
        (TESTED, "layout.b", "60 mm", "59 mm", "support_width", {"layout.frame": "concrete"}),
        (WIDE, "layout.b", "60 mm", "59 mm", "support_width", {"layout.frame": "steel", "deck.b_test": "60 mm"}),
    ],
)
def test_each_limit_from_both_sides(name, key, inside, outside, condition, others):
    assert violated(name, others | {key: inside}) == []
    assert violated(name, others | {key: outside}) == [condition]


@pytest.mark.parametrize("changes", [{"site.territory": "Guyane"}, {"fasteners.plates": False}])
def test_a_forbidden_case_has_no_check_to_quote(changes):
    assert calculate(case(GIVEN, changes)).checks == ()


@pytest.mark.parametrize(
    ("plates", "support", "t_sup", "gamma_m"),
    [
        (True, "steel", "3.1 mm", 1.20), (True, "steel", "3 mm", 1.35), (True, "timber", "6 mm", 1.35),
        (False, "steel", "3.1 mm", 1.50), (False, "steel", "3 mm", 2.50), (False, "timber", "6 mm", 2.50),
    ],
)  # fmt: skip
def test_table_6(plates, support, t_sup, gamma_m):
    fasteners = {"fasteners.plates": plates, "fasteners.support": support, "fasteners.t_sup": t_sup}
    trace = traced(GIVEN, fasteners | {"deck.tested_with_plates": False})
    found = {check.id: check.utilisation for check in trace.checks}
    for zone, suction in (("field", 193.2), ("edge", 328.44)):
        assert found[f"fixing_{zone}"] == pytest.approx(1.25 * 2.5 * (suction - 22) * 0.2 * gamma_m / 450)


def test_a_heavy_roof_has_no_uplift():
    found = {check.id: check.utilisation for check in traced(GIVEN, {"loads.p": "400 daN/m2"}).checks}
    assert (found["uplift_strength"], found["fixing_field"], found["fixing_edge"]) == (0, 0, 0)


def test_part_v_against_a_calculation_by_hand():
    chance, kept = random.Random(3644), set()
    for number in range(72):
        values = {name: round(chance.uniform(30, 120), 1) for name in INERTIAS}
        values |= {name: round(chance.uniform(150, 600)) for name in MOMENTS}
        values["I_a3"] = round(values["I_d3"] * chance.uniform(0.85, 1.2), 1)
        spans, wide, normal = ("single", "double", "multiple")[number % 3], number % 2, chance.random() < 0.5
        L, p, s, d = (round(chance.uniform(*within), 2) for within in ((1, 7.5), (5, 120), (50, 250), (40, 330)))
        changes = {f"deck.{name}": f"{v} {'cm4/m' if name[0] == 'I' else 'daN*m/m'}" for name, v in values.items()}
        changes |= {"layout.spans": spans, "layout.L": f"{L} m", "deck.rib_opening": f"{70 + wide} mm"}
        changes |= {"loads.p": f"{p} daN/m2", "loads.s": f"{s} daN/m2", "site.d": f"{d} daN/m2"}
        changes["deck.tolerance"] = "normal" if normal else "shifted"
        trace = traced(GIVEN, changes, without=["site", "fasteners"])
        expected = utilisations(values, spans, L, 7, p, s, d, 175 if normal else 160, wide)
        assert {check.id: check.utilisation for check in trace.checks} == pytest.approx(expected), changes
        for step in (step for step in trace.steps if step.name == "u_kept"):
            kept.add((step.scope, trace[f"{step.scope}.elastic.u"].value == step.value))
    assert len(kept) == 10, "each of the five choices of distribution goes both ways"


def test_design_values_from_tests():
    trace = traced(TESTED, {"tests.D3.U": "120 daN/m2", "tests.D3.D": "190 daN/m2"})
    i, i_4, steel = 0.96 * 0.75 / 0.74, 0.96, 320 / 355

    def inertia(k, *tests):
        return k * 200 * sum(beta * U * L**3 for beta, U, L in tests) / 210 / len(tests)

    def moment(*tests):
        return 0.9 * steel * sum(beta * R * L**2 / 8 for beta, R, L in tests) / len(tests)

    expected = {
        "g": 7.2 * 0.98,
        "M_c": 0.75 / 0.74 * steel * 215 * 3.2 / 4,
        "I_d2": inertia(5 / 384, (i, 92, 2.8), (i, 245, 2.0)),
        "I_d3": inertia(1 / 192, (i, 120, 3.4), (i_4, 305, 2.4)),
        "I_a3": inertia(1 / 192, (i, 82, 3.6)),
        "M_d2T": moment((i, 300, 2.8), (i, 575, 2.0)),
        "M_d3T": moment((i, 265, 3.4), (i_4, 505, 2.4)),
        "M_d3A": moment((i, 190, 3.4), (i_4, 375, 2.4)),
        "M_a2T": moment((i, 190, 3.2), (i, 740, 1.6)),
        "M_a3T": moment((i, 185, 3.6), (0.625 * i, 880, 1.8)),
        "M_a3A": moment((i, 130, 3.6), (0.625 * i, 610, 1.8)),
    }
    expected["I_dm"] = (expected["I_d2"] + expected["I_d3"]) / 2
    assert {name: trace[name].value for name in expected} == pytest.approx(expected)
    assert traced(TESTED, {"deck.tolerance": "normal"})["M_d2T"].value == pytest.approx(expected["M_d2T"] * 0.90 / 0.96)

    further = {"tests.D5.supports": 2, "tests.D5.L": "1.5 m", "tests.D5.U": "560 daN/m2", "tests.D5.R": "900 daN/m2"}
    trace = traced(TESTED, further)
    assert trace["M_d2T"].value == pytest.approx(moment((i, 300, 2.8), (i, 575, 2.0), (i, 900, 1.5)))
    assert trace["deck.L_d2"].value == 1.5


def test_wide_ribs_need_the_stiffness_of_every_uplift_test():
    wide = {"deck.rib_opening": "120 mm", "layout.spans": "multiple", "layout.b": "60 mm"}
    assert "tests.A1.U: missing" in refused(TESTED, wide)
    wide |= {"tests.A1.U": "55 daN/m2", "tests.A2.U": "420 daN/m2"}
    assert violated(TESTED, wide) == ["one_test_I_a3"]
    trace = traced(TESTED, wide | {"tests.A4.U": "640 daN/m2"})
    each = 0.96 * 0.75 / 0.74 * 200 / 210 / 2
    single, double = each * 5 / 384 * (55 * 3.2**3 + 420 * 1.6**3), each / 192 * (82 * 3.6**3 + 640 * 1.8**3)
    assert [trace[name].value for name in ("I_a2", "I_a3", "I_am")] == pytest.approx(
        [single, double, (single + double) / 2]
    )


def curve(points, **more):
    keys = {"P": [f"{P} daN/m2" for P, _ in points], "w": [f"{w} mm" for _, w in points], **more}
    return {f"tests.D3.{key}": value for key, value in keys.items()}


# P = 6 + 7 w as far as w = 24, then a slope of 2, and of 1 beyond w = 40.
BILINEAR = [(34, 4), (62, 8), (90, 12), (146, 20), (186, 30), (206, 40), (216, 50)]


def test_the_tangent_method():
    trace = traced(TESTED, curve(BILINEAR, tangent_point=6))
    found = [trace[f"tests.D3.{name}"].value for name in ("line.P_0", "U", "w_D", "D")]
    assert found == pytest.approx([6, 7 * 17, 24, 7 * 24 + 7])
    # The last chord is P = 166 + w.
    assert traced(TESTED, curve(BILINEAR))["tests.D3.D"].value == pytest.approx(7 * 160 / 6 + 7)


def test_a_curve_that_gives_no_answer():
    assert violated(TESTED, curve([(34, 4), (62, 8), (90, 12), (146, 20), (230, 30)])) == ["bends"]
    assert violated(TESTED, curve([(34, 4), (62, 8), (90, 12), (95, 14), (97, 16)])) == ["reached"]


@pytest.mark.parametrize(
    ("name", "changes", "without", "message"),
    [
        (TESTED, curve([*BILINEAR, (210, 60)]), [], "Each point lies beyond the one before"),
        (TESTED, curve([*BILINEAR, (220, 50)]), [], "Each point lies beyond the one before"),
        (TESTED, curve(BILINEAR, w=["1 mm", "2 mm"]), [], "tests.D3.P: P and w must be two lists"),
        (TESTED, curve(BILINEAR, tangent_point=8), [], "tests.D3.tangent_point: must be from 4 to 7"),
        (TESTED, curve(BILINEAR, straight_points=7), [], "tests.D3.straight_points: must be from 2 to 6"),
        (TESTED, {"tests.D4.D": "600 daN/m2"}, [], "Permanent set comes before failure"),
        (TESTED, {"tests.D1.U": "400 daN/m2"}, [], "The deflection is read before failure"),
        (TESTED, {"tests.D5.L": "2 m"}, [], "tests.D5.supports: missing"),
        (TESTED, {}, ["tests.A2"], "tests.A2.R: missing"),
        (TESTED, {"deck.g": "7 daN/m2"}, [], "give the weight once"),
        (GIVEN, {"deck.t": "1 mm"}, [], "deck.t_n: missing"),
        (GIVEN, {"deck.L_d2": "2 m"}, [], "deck.L_a3: missing"),
        (GIVEN, {"layout.L_next": "3 m"}, [], "L is the longest span"),
        (WIDE, {"thicker.t_2": "0.7 mm"}, [], "The second thickness is the greater"),
        (WIDE, {}, ["deck.I_a2"], "deck.I_a2: missing"),
    ],
)
def test_bad_input_is_named(name, changes, without, message):
    assert message in refused(name, changes, without)


@pytest.mark.parametrize(
    ("changes", "on_inertia", "on_moment"),
    [
        ({"deck.t": "1.00 mm"}, 1.25, 1.25),
        ({"deck.t": "0.76 mm"}, 0.95, 0.95**2),
        ({"deck.t": "0.76 mm", "deck.f_y": "320 MPa", "deck.f_y_thin": "350 MPa"}, 0.95, 0.95),
        ({"deck.t": "0.76 mm", "deck.f_y": "320 MPa", "deck.f_y_thin": "330 MPa"}, 0.95, 0.95**2 * 330 / 320),
    ],
)
def test_another_thickness(changes, on_inertia, on_moment):
    trace = traced(GIVEN, changes | {"deck.t_n": "0.80 mm"})
    found = [trace[name].value for name in ("g", "I_d3", "M_d3A")]
    assert found == pytest.approx([7 * on_inertia, 21 * on_inertia, 220 * on_moment])
    assert trace["erection.laying.laying"].value == pytest.approx(160 * 2.5 / 4 / (150 * on_moment))


@pytest.mark.parametrize(
    ("t", "moment"), [(0.70, 760 * (0.70 / 0.75) ** 2), (0.75, 760), (0.85, 904), (1.00, 1120), (1.25, 1400)]
)
def test_two_tested_thicknesses(t, moment):
    assert traced(WIDE, {"deck.t": f"{t} mm"})["M_d2T"].value == pytest.approx(moment)


@pytest.mark.parametrize(("L", "down", "up"), [(2.0, 2 / 4, 2 / 3), (3.6, 3.6 / 4, 1), (4.5, 1, 1)])
def test_moments_fall_below_the_shortest_span_tested(L, down, up):
    found = {check.id: check.utilisation for check in traced(WIDE, {"deck.t": "0.75 mm", "layout.L": f"{L} m"}).checks}
    assert found["downward_strength"] == pytest.approx((1.35 * 34.6 + 150) * L**2 / 8 / (760 * down))
    assert found["uplift_strength"] == pytest.approx((1.75 * 0.92 * 120 * 1.9 - 34.6) * L**2 / 8 / (690 * up))
    assert found["laying"] == pytest.approx(175 * L / 4 / 330)


@pytest.mark.parametrize(("count", "word"), [(1, "single"), ("2", "double"), (3, "multiple"), (12, "multiple")])
def test_the_spans_may_be_counted(count, word):
    assert traced(GIVEN, {"layout.spans": count}).checks == traced(GIVEN, {"layout.spans": word}).checks


@pytest.mark.parametrize("spans", [0, 2.5, "triple", [2, 3], True])
def test_a_bad_number_of_spans(spans):
    with pytest.raises(InputError, match=r"layout\.spans"):
        calculate(case(GIVEN, {"layout.spans": spans}))


def test_ribs_cannot_be_closer_than_they_are_wide():
    with pytest.raises(InputError, match=r"deck\.e: impossible"):
        calculate(case(GIVEN, {"deck.e": "0.05 m"}))


def test_the_heaviest_deck_has_a_mass():
    assert traced("deck-guadeloupe", {"deck.g": "98 daN/m2"}, without=["deck.mass"])["mass"].value == 100
    with pytest.raises(InputError, match=r"deck\.g"):
        calculate(case("deck-guadeloupe", {"deck.g": "100 daN/m2"}, without=["deck.mass"]))
