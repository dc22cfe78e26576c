"""The parts that a joint connects, its limits of thickness and its geometry. Values are worked here, in N and mm."""

from math import sqrt

import pytest
from support import case, traced

from calcs.designs import calculate
from calcs.engine.problems import InputError

FILLETS, ARC, SPOT, BOLTS = (f"connection-{name}" for name in ("fillet-welds", "arc-spot-welds", "spot-welds", "bolts"))
EVERY_KIND = ["screw", "connection-pin", "connection-rivets", BOLTS, SPOT, FILLETS, ARC]
FIXED = "connection-sheet-fixings"


def used(trace):
    return {check.id: check.utilisation for check in trace.checks}


def broken(trace):
    return [condition.id for condition in trace.conditions if condition.violated]


def test_a_weld_that_is_stronger_than_its_strip():
    trace = traced(FILLETS, {"fastener.L_w_s": "80 mm", "loads.V_Ed": "109 kN"})
    assert trace["fastener.shear.sheet.N_u_Rd"].value == pytest.approx(2.5 * 80 * 430 / 1250)
    assert (trace.verdict, trace.utilisation) == ("fail", pytest.approx(109 / 68.8))


def test_a_support_may_yield_though_it_breaks_after_the_sheet():
    trace = traced(FILLETS, {"support.grade": "S235", "support.t": "3.4 mm"})
    assert (trace.verdict, used(trace)["support_yield"]) == ("fail", pytest.approx(65e3 / (80 * 3.4 * 0.9 * 235)))


def test_a_gross_area_that_is_given_stands_for_the_strip():
    trace = traced(FILLETS, {"sheet.A_g": "400 mm2", "support.b": "200 mm"})
    assert used(trace)["sheet_rupture"] == pytest.approx(65e3 / (400 * 430 / 1.25))
    assert used(trace)["support_yield"] == pytest.approx(65e3 / (200 * 4 * 355))


@pytest.mark.parametrize(("force", "verdict"), [(42, "pass"), (44, "outside-scope"), (70, "fail")])
def test_a_part_with_no_yield_strength_is_safe_up_to_half_its_tensile_strength(force, verdict):
    assert traced(FILLETS, {"sheet.f_u": "430 MPa", "loads.V_Ed": f"{force} kN"}, ["sheet.grade"]).verdict == verdict


def test_a_line_of_arc_spot_welds_needs_the_width_of_its_sheet():
    line = {"layout.n_f": 6, "loads.V_Ed": "36 kN"}
    assert "fastener.shear.sheet.limits.sheet_rupture" in broken(traced(ARC, line))
    narrow = traced(ARC, line | {"sheet.b": "80 mm"})
    assert (narrow.verdict, narrow.utilisation) == ("fail", pytest.approx(36e3 / (80 * 0.96 * 390 / 1.25)))
    assert traced(ARC, line | {"sheet.b": "200 mm"}).verdict == "pass"


def test_a_close_group_of_bolts_tears_out_a_block():
    close = {"layout.e_1": "36 mm", "layout.p_1": "36 mm", "layout.p_2": "36 mm", "sheet.A_net": "500 mm2"}
    trace = traced(BOLTS, close | {"loads.V_Ed": "70 kN"}, ["loads.F_t_Ed"])
    block = 1.96 * ((36 - 13) * 420 / 1.25 + 2 * (72 - 1.5 * 13) * 350 / sqrt(3))
    assert {name: u for name, u in used(trace).items() if u > 1} == {"block_tearing": pytest.approx(70e3 / block)}


@pytest.mark.parametrize(
    ("name", "size", "resistance"),
    [
        ("connection-splice", {"support.b": "60 mm"}, (1 + 0.75 * (13 / 60 - 0.3)) * 47 * 4 * 430 / 1250),
        ("connection-rivets", {"support.A_net": "10 mm2"}, 10 * 390 / 1250),
        (SPOT, {"support.A_g": "15 mm2"}, 15 * 360 / 1250),
    ],
)
def test_a_narrow_support(name, size, resistance):
    trace = traced(name, size)
    assert (trace.verdict, trace["fastener.shear.support.N_u_Rd"].value) == ("fail", pytest.approx(resistance))


@pytest.mark.parametrize("name", [*EVERY_KIND, FIXED])
@pytest.mark.parametrize(("part", "limit"), [("sheet", "least_core"), ("support", "least_support_core")])
def test_every_part_has_a_least_thickness(name, part, limit):
    def is_too_thin(t):
        without = [f"{part}.{key}" for key in ("t", "t_nom", "coating")]
        thin = {f"{part}.t_nom": t, f"{part}.coating": "Z275"}
        return f"fastener.{limit}" in broken(calculate(case(name, thin, without)))

    assert (is_too_thin("0.48 mm"), is_too_thin("0.49 mm")) == (True, False)


@pytest.mark.parametrize(
    ("name", "changes", "limit"),
    [
        (BOLTS, {"fastener.size": "M10", "fastener.d_0": "13 mm"}, "normal_hole"),
        ("connection-rivets", {"sheet.b": "50 mm", "sheet.A_net": "40 mm2"}, "net_within_width"),
        (SPOT, {"sheet.b": "36 mm", "sheet.A_net": "40 mm2"}, "net_within_width"),
        (ARC, {"sheet.b": "60 mm"}, "layout_within_width"),
        (FILLETS, {"support.b": "70 mm"}, "wider_support"),
        ("screw", {"fastener.d_w": "22 mm", "layout.e_2": "10 mm"}, "washer_within_e_2"),
        ("screw", {"fastener.d_w": "36 mm", "layout.e_1": "17 mm"}, "washer_within_e_1"),
        ("screw", {"fastener.d_w": "22 mm", "layout.p_1": "20 mm"}, "washer_within_p_1"),
        ("screw", {"fastener.d_w": "22 mm", "layout.p_2": "20 mm"}, "washer_within_p_2"),
        ("screw", {"sheet.b": "15 mm"}, "washer_within_b"),
    ],
)
def test_geometry_that_the_rules_do_not_cover(name, changes, limit):
    assert [key.rpartition(".")[2] for key in broken(traced(name, changes))] == [limit]


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        (BOLTS, "fastener.d_0", "30 mm"),
        (BOLTS, "fastener.A_s", "120 mm2"),
        (BOLTS, "fastener.d_w", "13 mm"),
        (BOLTS, "layout.e_2", "6 mm"),
        (BOLTS, "layout.p_2", "13 mm"),
        (BOLTS, "sheet.A_g", "250 mm2"),
        (BOLTS, "sheet.t", "2.5 mm"),
        (BOLTS, "support.A_g", "150 mm2"),
        ("connection-rivets", "fastener.d_0", "10 mm"),
        ("connection-rivets", "fastener.d_w", "4 mm"),
        ("screw", "fastener.s", "6 mm"),
        (SPOT, "layout.e_2", "1 mm"),
        (SPOT, "layout.e_1", "2 mm"),
        (ARC, "layout.e_2", "9 mm"),
        (ARC, "layout.p_2", "19 mm"),
        (FIXED, "fastener.d_w", "5 mm"),
        (FIXED, "fastener.e_2", "2 mm"),
    ],
)
def test_impossible_geometry_is_refused(name, key, value):
    with pytest.raises(InputError, match=f"impossible value.*{key} = "):
        calculate(case(name, {key: value}))


def test_the_shear_force_on_a_splice_has_a_caution():
    assert traced("connection-splice", {"splice.V_Ed": "0 kN"}).cautions == ()
    assert [c.id for c in traced("connection-splice", {"splice.V_Ed": "-5 kN"}).cautions] == [
        "splice.limits.shear_left"
    ]
