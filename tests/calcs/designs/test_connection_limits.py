"""Joints and the fixings of sheets, at and past their limits of validity."""

import pytest
import sweep
from support import case, traced

from calcs.designs import calculate, calculation
from calcs.engine.fast.program import Program

FIXED = "connection-sheet-fixings"


def unmet(trace):
    return [condition.id for condition in trace.conditions if condition.violated]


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
