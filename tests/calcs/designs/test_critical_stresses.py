"""What numerical critical stresses do to a section, a member and a purlin, and how the tools take their steps."""

import json
import math
import subprocess
import sys
from dataclasses import replace

import pytest
from support import EXAMPLES, case, replay, traced

from calcs.designs import calculate, calculation
from calcs.engine.case import RawCase
from calcs.engine.fast.program import Program
from calcs.engine.problems import InputError
from calcs.review.explain import influences
from calcs.review.verify import verify

STRIPS = {"method.critical": "strips"}
HELD = {"layout.restrained": True}
STRUT = {"layout.L": "1.5 m", "loads.N_c_Ed": "40 kN"}


def member(shape, sizes, more):
    givens = {"steel.grade": "S350GD+Z", "section.shape": shape}
    return RawCase("member", givens | {f"section.{name}": f"{size} mm" for name, size in sizes.items()} | more)


def channel(more, **sizes):
    return member("C", {"h": 200, "b": 65, "c": 20, "t": 2, "r": 0} | sizes, more)


BEAM = channel(STRIPS | HELD | {"loads.M_y_Ed": "10 kN*m", "method.corners": "sharp"})
HAT = {"h": 120, "b": 60, "c": 20, "t": 1.2, "r": 1}


@pytest.mark.parametrize("name", ["member-hat", "purlin-rail", "section-z"])
def test_found_stresses_act_as_given_ones(name):
    found = traced(name, STRIPS)
    stresses = {s.id: f"{s.value} MPa" for s in found.steps if s.kind == "analysis" and s.unit == "MPa"}
    both_ways = {key.replace("y_top", "y_bottom").replace("z_right", "z_left"): v for key, v in stresses.items()}
    given = calculate(case(name, both_ways | stresses))
    assert len(stresses) >= 2 and not any(step.kind == "analysis" for step in given.steps)
    shared = [key for key in given.results if key in found.results]
    assert [given[key].value for key in shared] == pytest.approx([found[key].value for key in shared])
    assert given.utilisation == pytest.approx(found.utilisation)


def test_a_given_stress_is_not_analysed_and_the_other_is():
    trace = calculate(BEAM.changed({"y_top.sigma_cr_l": "400 MPa"}))
    assert (trace["y_top.sigma_cr_l"].kind, trace["y_top.sigma_cr_d"].kind) == ("given", "analysis")


def test_the_formulas_stand_beside_them():
    """The flange by plate theory, 4*189800*(2/63)**2, and the first pass of the default method."""
    trace, plain = calculate(BEAM), calculate(BEAM.changed({"method.critical": "formulas"}))
    web = 23.9 * 189800 * (2 / 198) ** 2
    assert trace["y_top.formulas.sigma_f_l"].value == pytest.approx(min(web, 765.1), rel=1e-3)
    first = plain["y_top.flanges.stiffeners.pass1.top_single.sigma_cr_s"]
    assert trace["y_top.formulas.distortion.sigma_f_d"].value == pytest.approx(first.value)


def test_a_flange_whose_lip_is_ignored_takes_the_distortional_stress():
    trace = calculate(BEAM.changed({"section.c": "10 mm"}))
    local, distortional = (trace[f"y_top.sigma_cr_{mode}"].value for mode in "ld")
    assert distortional < 0.8 * local
    assert trace["y_top.flanges.top_plain.top_flange.lambda_p"].value == pytest.approx(math.sqrt(350 / distortional))


def test_a_hat_fails_above_its_elastic_distortional_moment():
    """2.07 kN m by cufsm-rs-py."""
    trace = calculate(member("hat", HAT, HELD | {"loads.M_y_Ed": "-3.4 kN*m"}))
    replay(trace)
    modulus = trace["I_y"].value * 1e4 / trace["y_bottom.depths.centroid.depth"].value
    assert trace["y_bottom.sigma_cr_d"].value * modulus / 1e6 == pytest.approx(2.07, rel=0.03)
    assert trace.verdict == "fail"


@pytest.mark.parametrize("sizes", [{}, {"t": 2, "h": 160, "c": 8}, {"t": 3, "c": 12}, {"t": 2, "h": 50, "c": 35}])
@pytest.mark.parametrize("outstands", ["width", "annex-d"])
def test_a_hat_is_no_stronger_than_the_direct_strength_method_says(sizes, outstands):
    """Its curve for distortion in compression, P_n/P_y = (1 - 0.25*r)*r with r = (P_cr/P_y)**0.6."""
    trace = calculate(member("hat", HAT | sizes, STRUT | {"method.outstands": outstands}))
    share = (trace["compression.sigma_cr_d"].value / 350) ** 0.6
    assert trace["A_eff"].value / trace["A_g"].value < 1.08 * (1 - 0.25 * share) * share


@pytest.mark.parametrize(
    ("sizes", "more", "cautioned"),
    [
        ({"h": 300, "b": 70}, STRUT, True),
        ({"h": 300, "b": 80, "c": 40, "d": 16, "t": 4}, STRUT, True),
        ({"h": 300, "b": 70}, STRUT | STRIPS, False),
        ({"h": 300, "b": 70}, STRUT | {"compression.sigma_cr_d": "80 MPa"}, False),
        ({"h": 300, "b": 70}, HELD | {"loads.M_y_Ed": "5 kN*m"}, False),
        ({"h": 140}, STRUT, False),
    ],
)
def test_the_caution_for_a_deep_web(sizes, more, cautioned):
    trace = calculate(channel(more, **sizes))
    replay(trace)
    assert any(caution.id.endswith("deep_web") for caution in trace.cautions) == cautioned
    if cautioned:
        assert calculate(channel(more | STRIPS, **sizes))["A_eff"].value < 0.9 * trace["A_eff"].value
    else:
        assert not any("deep_web" in step.id for step in trace.steps)


@pytest.mark.parametrize("name", ["cold-formed-section", "member"])
def test_an_ordinary_section_does_not_import_numpy(name, tmp_path):
    arguments = ["run", str(EXAMPLES / "templates" / f"{name}.toml"), "--format=json", f"--out={tmp_path}"]
    script = f"import sys; from clausier.cli.main import main; main({arguments!r}); print('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.endswith("False\n")


def test_a_rounded_stiffener_has_its_true_shape():
    """Flats of 20.5 and 8 mm and a quarter circle of 11 mm, summed by hand; nothing is lost at 235 MPa."""
    sizes = {"steel.grade": "S235", "method.iterate": False, "loads.M_y_Ed": "1 kN*m"}
    trace = calculate(channel(HELD | sizes, r=10))
    arc = 11 * math.pi / 2
    area, first = 20.5 + arc + 8, arc * 11 * (1 - 2 / math.pi) + 8 * 15
    second = 11**3 * (3 * math.pi / 4 - 2) + (19**3 - 11**3) / 3 + 20.5 * 2**2 / 12
    found = [trace[f"y_top.flanges.stiffeners.top_single.{name}"].value for name in ("A_s", "I_s")]
    assert found == pytest.approx([2 * area, 2 * (second - first**2 / area)])


@pytest.mark.parametrize("sizes", [{}, {"c": 26, "d": 16}])
def test_all_of_a_rounded_stiffener_is_thinned(sizes):
    """(5.17): the area that it loses is (1 - chi_d)*A_s."""
    trace = calculate(channel(STRUT | {"method.iterate": False}, r=8, **sizes))
    lost = sum(
        step.value for step in trace.steps if step.id.startswith("compression.strips.thinned") and step.name == "A"
    )
    area, factor = (trace.find(name)[0].value for name in ("A_s", "chi_d"))
    assert factor < 0.9 and -lost == pytest.approx(2 * (1 - factor) * area)


def test_the_fast_path_runs_the_analysis_without_the_resolver(monkeypatch):
    program = Program(calculation("member"), BEAM, ["section.h"], "section.t")
    monkeypatch.setattr(program, "_traced", None)
    for h, t in [(200, 2), (150, 1.3)]:
        trace = calculate(BEAM.changed({"section.h": f"{h} mm", "section.t": f"{t} mm"}))
        assert program.at([h])(t).utilisations["bending"] == pytest.approx(trace.utilisation, rel=1e-9)


def test_verify_finds_a_stress_that_the_analysis_does_not_give():
    """The forgery is consistent: every later step follows from it."""
    honest, forged = calculate(BEAM), calculate(BEAM.changed({"y_top.sigma_cr_d": "700 MPa"}))
    steps = {step.id: step for step in (*honest.steps, *forged.steps)}
    false = steps["y_top.sigma_cr_d"]
    steps[false.id] = replace(honest[false.id], value=false.value, shown=false.shown)
    assert verify(honest) == ([], [])
    _, differences = verify(replace(honest, steps=tuple(steps[step.id] for step in honest.steps)))
    assert [fault.id for fault in differences if "is 700 MPa; today it is 49" in fault.problem] == [false.id]


def test_explain_goes_through_the_analysis():
    """A plate's critical stress is in proportion to E, and to the square of its thickness."""
    trace = calculate(BEAM)
    found = {each.id: each.elasticity for each in influences(trace, trace["y_top.sigma_cr_l"])}
    assert (found["steel.E"], found["section.t"]) == pytest.approx((1, 2), abs=0.05)


def test_audit_allows_for_another_mesh(clausier, tmp_path):
    sheet = tmp_path / "claims.csv"
    sheet.write_text("symbol,value,unit\ncompression.sigma_cr_l,110,MPa\ncompression.sigma_cr_d,260,MPa\n")
    status, out, _ = clausier("audit", EXAMPLES / "section-strips.toml", sheet, "--json", "--format=json")
    local, distortional = (finding["status"] for finding in json.loads(out)["findings"])
    assert (status, local != "wrong", distortional) == (1, True, "wrong")


def test_a_polyline_must_be_one_open_chain():
    trace = calculate(case("section-polyline", STRIPS))
    assert trace.verdict == "outside-scope"
    assert {condition.meaning for condition in trace.conditions if condition.violated} == {"The outline has no branch"}
    with pytest.raises(InputError, match="finite strips are for an open section"):
        calculate(case("section-polyline", STRIPS | {"section.cell_from": 1}))


def test_corners_that_overlap_are_refused_as_without_strips():
    with pytest.raises(InputError, match="A flat remains"):
        calculate(BEAM.changed({"method.corners": "rounded", "section.r": "30 mm"}))
