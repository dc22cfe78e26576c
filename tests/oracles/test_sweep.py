"""A small share of tools/sweep.py, and what longer sweeps have found."""

from dataclasses import replace

import pytest
import sweep
from support import case, traced

from calcs.designs import CALCULATIONS, calculate, calculation
from calcs.engine.case import RawCase
from calcs.engine.fast.program import Program, traced_outcome
from calcs.engine.problems import InputError
from calcs.engine.trace import Stop

# A section or a sheet takes seconds to replay and typeset, and the others a tenth of one.
SLOW = ("trapezoidal-sheet", "cold-formed-section", "member", "purlin", "liner-tray")
FIXED = "connection-sheet-fixings"


def unmet(trace):
    return [condition.id for condition in trace.conditions if condition.violated]


@pytest.mark.parametrize("calc", CALCULATIONS)
def test_random_cases_end_in_a_verdict_that_replays(calc):
    runs = [sweep.run(calc, number) for number in ((2, 3) if calc in SLOW else range(2, 14))]
    assert [(each.number, each.findings) for each in runs if each.findings] == []
    assert sweep.tally(runs)["refused"] <= len(runs) / 2


def test_a_case_depends_on_its_seed_and_number_alone():
    first, again, other = (sweep.run("diaphragm", 2, seed).case for seed in (0, 0, 1))
    assert first == again != other


def test_the_sweep_sees_a_changed_value_a_stop_and_a_falling_utilisation():
    screw = case("screw")
    trace = calculate(screw)
    *steps, last = trace.steps
    with pytest.raises(sweep.Finding):
        sweep.replays(replace(trace, steps=(*steps, replace(last, value=2 * last.value))))
    with pytest.raises(sweep.Finding, match="stops"):
        sweep.no_stop(screw, replace(trace, stops=(Stop(last.id, last.clause, "No value."),)))
    with pytest.raises(sweep.Finding, match="twice the loads"):
        sweep.grows_with_the_loads(screw, replace(trace, utilisation=10 * trace.utilisation))


def test_the_compiled_path_keeps_the_strips_of_a_slow_iteration():
    """These stiffeners settle in six passes, one more than is compiled at first."""
    changes = {"section.t_nom": "1.078 mm", "section.recess": "13.31 mm", "section.c": "39.33 mm"}
    sigma = case("section-sigma", changes | {"section.h_outer": "34.33 mm", "compression.sigma_cr_l": "106.2 MPa"})
    calc = calculation(sigma.calc)
    slow, passes = traced_outcome(calc, sigma)
    assert passes > 5
    assert Program(calc, sigma, [], "section.t_nom").at([])(1.078).results == pytest.approx(slow.results)


def corroding(corrosivity, sheet):
    keys = {"corrosivity": corrosivity, "sheet_material": sheet, "fastener_material": "hot-dip"}
    return {f"corrosion.{key}": value for key, value in keys.items()}


@pytest.mark.parametrize(
    ("sheet", "listed", "unlisted"), [("uncoated", "C1", "C2"), ("galvanised", "C3", "C4"), ("AZ185", "C4", "C5-M")]
)
def test_a_sheet_that_table_b_1_does_not_list_fails_a_named_limit(sheet, listed, unlisted):
    assert unmet(traced("screw", corroding(listed, sheet))) == []
    assert unmet(traced("screw", corroding(unlisted, sheet))) == ["corrosion.limits.listed"]


@pytest.mark.parametrize("limit", ["corrosion.limits.listed", "EN 1993-1-3 Table B.1"])
def test_the_compiled_path_does_not_pass_a_limit_that_has_no_value(limit):
    waived = case("screw", corroding("C4", "galvanised"), waivers={limit: "Indoors."})
    assert calculate(waived).verdict == "outside-scope"
    assert Program(calculation(waived.calc), waived, [], "loads.F_t_Ed").at([])(0.5).unmet == ("corrosion.rating",)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("connection-spot-welds", {"support.t": "7 mm"}),  # withholds the diameter, which the drawing quotes
        (FIXED, {"sheet.h": "1000 mm"}),  # withholds all that an iteration settles
    ],
)
def test_a_note_outside_scope_does_without_the_withheld_values(name, changes):
    trace = traced(name, changes)
    assert trace.verdict == "outside-scope"
    sweep.typesets(trace)


def test_a_root_gets_the_digits_with_which_its_equation_has_a_value():
    waivers = dict.fromkeys(["sheet.web_height", "crippling.web_height"], "Tried on purpose.")
    assert traced(FIXED, {"sheet.h": "1000 mm", "layout.L": "2.5 m"}, waivers=waivers).verdict == "pass"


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


@pytest.mark.parametrize(
    ("changes", "cause"),
    [({"skin.t_nom": "0.1 mm"}, "coating"), ({"skin.t_nom": "0.15 mm", "skin.tol": "40 %"}, "tolerance")],
)
def test_a_sheet_with_next_to_no_core_is_refused(changes, cause):
    with pytest.raises(InputError, match=f"The {cause} leaves a steel core"):
        calculate(case("diaphragm-roof", changes))


def test_a_lip_too_short_to_count_must_still_be_longer_than_its_corner():
    with pytest.raises(InputError, match="A flat remains"):
        calculate(case("templates/member", {"section.b": "90 mm", "section.c": "8 mm", "section.r": "10 mm"}))


def test_a_check_that_only_uplift_needs_is_left_out_where_the_wind_does_not_lift():
    calm = case("purlin-plastic", {"wind.w_pressure": "0 kN/m2", "wind.w_suction": "-0.05 kN/m2"})
    trace, calc = calculate(calm), calculation(calm.calc)
    expected = {check.id: check.utilisation for check in calculate(case("purlin-plastic", without=["wind"])).checks}
    assert {check.id: check.utilisation for check in trace.checks} == pytest.approx(expected)
    assert Program(calc, calm, [], "wind.w_suction").at([])(-0.05).utilisations == pytest.approx(expected)


def test_the_heaviest_deck_has_a_mass():
    assert traced("deck-guadeloupe", {"deck.g": "98 daN/m2"}, without=["deck.mass"])["mass"].value == 100
    with pytest.raises(InputError, match=r"deck\.g"):
        calculate(case("deck-guadeloupe", {"deck.g": "100 daN/m2"}, without=["deck.mass"]))


@pytest.mark.parametrize(
    ("grooves", "changes", "factor"),
    [(1, {}, 0.9), (2, {}, 1.0), (1, {"fastener.position": "centred"}, 1.0), (1, {"fastener.per_rib": 2}, 0.7)],
)
def test_a_fastener_stands_beside_a_central_groove(grooves, changes, factor):
    """The factors are those of EN 1993-1-3 8.3(7)."""
    groove = {"count": grooves, "width": "12 mm", "depth": "4 mm", "flat": "0 mm"}
    flange = {f"sheet.bottom_flange.stiffeners.{key}": value for key, value in groove.items()}
    trace = calculate(case(FIXED, flange | {"sheet.bottom_flange.b": "70 mm"} | changes))
    assert trace["F_p_Rd"].value == pytest.approx(factor * 0.5 * 16 * 0.71 * 390 / 1.25 / 1000)


@pytest.mark.parametrize(("f_u", "expected"), [(330, ["fastener.weaker_part"]), (351, [])])
def test_the_support_of_a_spot_weld_must_not_tear_first(f_u, expected):
    """It is 1.44 times as thick, so it needs 420/1.2 = 350 MPa; in bearing 292 MPa would do."""
    parts = {"sheet.t": "1 mm", "sheet.f_u": "420 MPa", "support.t": "1.44 mm", "support.f_u": f"{f_u} MPa"}
    assert unmet(traced("connection-spot-welds", parts, without=["sheet.grade", "support.grade"])) == expected


def test_a_fillet_weld_on_a_thick_support_needs_a_waiver():
    thick, waivers = {"support.t": "12 mm"}, {"fastener.thin_support": "The weld is checked to EN 1993-1-8."}
    assert unmet(traced("connection-fillet-welds", {"support.t": "4 mm"})) == []
    assert unmet(traced("connection-fillet-welds", thick)) == ["fastener.thin_support"]
    assert traced("connection-fillet-welds", thick, waivers=waivers).verdict == "pass"
