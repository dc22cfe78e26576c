"""explain, verify and diff."""

import json

import pytest
from support import CASES, EXAMPLES, SHIPPED, case, shipped

from calcs.designs import calculate
from calcs.engine.case import RawCase
from calcs.files.result import read_result, to_json
from calcs.review.explain import influences
from calcs.review.verify import verify

DETAILED = EXAMPLES / "corrugated-detailed.toml"


def test_influences_are_those_of_the_closed_form():
    """delta = 5 q L^4/(384 E 0.13 t h^2)."""
    trace = calculate(case("corrugated-simplified"))
    found = {each.id: each.elasticity for each in influences(trace, trace["delta"])}
    assert [found[key] for key in ("layout.L", "sheet.h", "sheet.t", "steel.E")] == pytest.approx([4, -2, -1, -1])
    assert next(iter(found)) == "layout.L"


@pytest.mark.parametrize(("result", "key"), [("M_c_Rd_sagging", "sheet.h"), ("delta", "layout.overhang_left")])
def test_derivatives_through_iterations_and_roots_match_a_rerun(result, key):
    trace = calculate(case("trapezoidal-cladding"))
    step = trace[key]
    moved = calculate(case("trapezoidal-cladding", {key: f"{step.value * (1 + 1e-6)} {step.unit}"}))
    derivative = next(each.derivative for each in influences(trace, trace[result]) if each.id == key)
    assert derivative == pytest.approx((moved[result].value - trace[result].value) / (step.value * 1e-6), rel=1e-3)


def test_explain_stops_at_its_depth_and_draws_graphs(clausier):
    shallow, deep = (clausier("explain", DETAILED, "M_c_Rd", "--depth", depth)[1] for depth in (1, 9))
    assert "sheet.M_c_Rk = 0.969" in shallow
    assert "sheet.eta" not in shallow
    assert "sheet.eta = 0.7614" in deep
    assert "n1 --> n0" in clausier("explain", DETAILED, "M_c_Rd", "--graph=mermaid")[1]
    assert "n1 -> n0;" in clausier("explain", DETAILED, "M_c_Rd", "--graph=dot")[1]
    assert "did you mean" in clausier("explain", DETAILED, "M_cRd")[2]


@pytest.mark.parametrize("path", [*SHIPPED, CASES / "corrugated-too-deep.toml"], ids=lambda path: path.stem)
def test_a_saved_result_reads_back_whole_and_verifies(path, tmp_path):
    trace = shipped(path)
    (tmp_path / "result.json").write_text(to_json(trace))
    saved = read_result(tmp_path / "result.json")
    assert saved == trace
    assert verify(saved) == ([], [])


def test_a_pdf_verifies(clausier):
    clausier("run", DETAILED, "--format=pdf")
    assert clausier("verify", "build/corrugated-detailed.pdf")[0] == 0


def tampered(clausier, tmp_path, key, **changes):
    result = json.loads(to_json(calculate(case("corrugated-detailed"))))
    next((step for step in result["steps"] if step["id"] == key), result).update(changes)
    (tmp_path / "result.json").write_text(json.dumps(result))
    status, out, _ = clausier("verify", "result.json", "--json")
    assert status == 1
    return [[fault["id"] for fault in json.loads(out)[kind]] for kind in ("faults", "differences")]


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("sheet.W_y", {"value": 3.5}),
        ("sheet.W_y", {"value": 3.0964}),
        ("sheet.eta", {"formula": "0.29 + 0.67/sqrt(1 + R/(100*t))"}),
        ("sheet.eta", {"formula": "__import__('pathlib').Path('ran').touch()"}),
        ("sheet.eta", {"formula": "9**9**9**9"}),
        ("sheet.eta", {"uses": {"R": "sheet.eta", "t": "nothing"}}),
        ("sheet.eta", {"unit": "open('ran', 'w')"}),
        ("steel.f_yb", {"value": 350}),
        ("verdict", {"verdict": "fail"}),
    ],
)
def test_tampering_is_named(clausier, tmp_path, key, changes):
    faults, differences = tampered(clausier, tmp_path, key, **changes)
    assert (faults, differences[0]) == ([key], key)
    assert not (tmp_path / "ran").exists()


def test_a_consistent_forgery_differs_from_todays_clauses(clausier, tmp_path):
    shown = {"result": "22.5", "numbers": "1.25*(18*mm)", "operands": {"h": "18"}}
    assert tampered(clausier, tmp_path, "sheet.R", formula="1.25*h", shown=shown) == [[], ["sheet.R"]]


@pytest.mark.parametrize("text", ["", "[]", '{"format": 2}', '{"format": 1, "steps": 3}', "[" * 100_000, "%PDF-1.7"])
def test_what_is_no_result_is_refused(clausier, tmp_path, text):
    (tmp_path / "result.json").write_text(text)
    status, _, error = clausier("verify", "result.json")
    assert (status, error.startswith("error: result.json: ")) == (2, True)


def test_diff_of_a_case_and_a_result(clausier):
    clausier("run", DETAILED, "--format=json", "--set=sheet.t=1 mm", "--set=layout.L=1.6 m")
    changes = json.loads(clausier("diff", DETAILED, "build/corrugated-detailed.json", "--json")[1])
    assert [change["id"] for change in changes["inputs"]] == ["layout.L", "sheet.t"]
    assert [change["id"] for change in changes["branches"]] == ["sheet.sigma_c"]
    assert "FAILS" in changes["checks"][1]["after"]
    assert changes["verdict"] == [{"id": "verdict", "before": "pass", "after": "fail"}]
    assert "no difference" in clausier("diff", DETAILED, DETAILED)[1]


def test_explain_goes_through_the_root_of_a_square():
    """|x - 3| falls as x grows towards 3: one per cent more of x = 1 takes half a per cent off 2."""
    own = {"clause.1.name": "gap", "clause.1.formula": "sqrt((x - 3)**2)", "clause.1.meaning": "Gap"}
    trace = calculate(RawCase("custom", {"inputs.x": 1, **own}))
    assert [each.elasticity for each in influences(trace, *trace.find("gap"))] == [pytest.approx(-0.5)]
