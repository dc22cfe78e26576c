"""The author's formulas are read as they are meant, or are refused with the right spelling."""

import json
import math
from pathlib import Path

import pint
import pytest
from support import replay

import clausier as api
from clausier.extend import Clause, Symbol, Topic

INPUTS = {
    "alpha": "30 deg", "theta": "0.01 rad", "r": "2 m", "x": "1 m", "L": "4 m", "t": "4 mm", "F": "100 kN",
    "C": "50 kNm/rad", "k": 0.5, "a": 45, "n": 3,
}  # fmt: skip
ALPHA = math.radians(30)


def run(formula, unit="", *more, **tables):
    clauses = [{"name": "y", "formula": formula, "unit": unit}, *more]
    result = api.Case("custom", inputs=INPUTS, clause=clauses, **tables).run()
    replay(result._trace)
    return result


def doubts(result):
    return [warning for warning in result.warnings if "not used" not in warning]


@pytest.mark.parametrize(
    ("formula", "unit", "spelling"),
    [
        ("0.8*(60 - alpha)/30", "", "60*deg"),
        ("F*sin(alpha*pi/180)", "kN", "write alpha for the angle"),
        ("F*sin(pi/180*alpha)", "kN", "write alpha for the angle"),
        ("F*cos(0.01745*alpha)", "kN", "write alpha for the angle"),
        ("F*cos(alpha/57.3)", "kN", "write alpha for the angle"),
        ("r*alpha*3.14/180", "m", "write alpha for the angle"),
        ("2*pi*r*alpha/360", "m", "write alpha for the angle"),
        ("theta*180/pi", "", "theta/deg"),
        ("asin(k)*180/pi", "deg", "asin(k)/deg"),
        ("180/pi*x/L", "deg", "*rad"),
        ("C*pi/180", "kNm", "C*deg"),
        ("cos(45)", "", "45*deg"),
        ("cos(a)", "", "a*deg"),
        ("sin(90*x/L)", "", "90*x/L*deg"),
        ("tan(45 + alpha/2)", "", "45*deg"),
        ("2.4 + (alpha/90)**2", "", "alpha/(90*deg)"),
        ("F*alpha/30", "kN", "alpha/(30*deg)"),
        ("1 + 0.02*alpha", "", "1*deg"),
        ("min(alpha, 5)", "deg", "5*deg"),
        ("alpha - a", "deg", "a*deg"),
        ("5", "deg", "5*deg"),
        ("sin(alpha*deg)", "", "leave out deg"),
        ("sin(alpha/deg)", "", "write alpha"),
        ("floor(alpha)", "", "floor(alpha/deg)"),
        ("N", "kN", "N_1"),
        ("F + N", "kN", "1*N"),
        ("max(-m, x)", "m", "m_1"),
        ("N/mm**2", "MPa", "1*N/mm**2"),
        ("round(k)", "", "The functions are sqrt, cbrt"),
        ("log(k)", "", "ln or log10"),
        ("SIN(alpha)", "", "did you mean sin"),
        ("k(1 + n)", "", "k*(...)"),
        ("sqrt(1,5)", "", "decimal point"),
    ],
)
def test_refused_with_the_right_spelling(formula, unit, spelling):
    with pytest.raises(api.Error, match=r"clause\.1\.formula") as error:
        run(formula, unit)
    assert spelling in str(error.value)


@pytest.mark.parametrize(
    "test",
    ["alpha <= 30", "5 < alpha", "0 <= alpha <= 60", "atan(k) < 5", "theta < 30", "alpha < a", "y <= 30", "t >= mm"],
)
def test_a_test_is_held_to_the_same_rules(test):
    with pytest.raises(api.Error, match=r"condition\.1\.test"):
        run("atan(k)", condition=[{"name": "c", "test": test}])
    with pytest.raises(api.Error, match=r"clause\.2\.when"):
        run("atan(k)", "", {"name": "z", "formula": "1", "when": test})


@pytest.mark.parametrize(("effect", "resistance"), [("alpha", "30"), ("alpha", "y"), ("N", "F")])
def test_so_is_a_check(effect, resistance):
    with pytest.raises(api.Error, match=r"check\.1\."):
        run("30", check=[{"name": "c", "effect": effect, "resistance": resistance}])


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("r*alpha", "m", 2 * ALPHA),
        ("r*theta/20", "m", 0.001),
        ("r**2*(alpha - sin(alpha))/2", "m2", 2 * (ALPHA - 0.5)),
        ("r*sin(alpha)/alpha", "m", 1 / ALPHA),
        ("sin(n*pi*x/L)", "", math.sqrt(0.5)),
        ("C*theta", "kNm", 0.5),
        ("F*r/C", "rad", 4),
        ("F*r/alpha", "kNm/rad", 200 / ALPHA),
        ("pi/2 - alpha", "deg", 60),
        ("1 - 2*alpha/pi", "", 2 / 3),
        ("1 - alpha**2/2", "", 1 - ALPHA**2 / 2),
        ("cos(a*pi/180)", "", math.sqrt(0.5)),
        ("cos(a*deg)", "", math.sqrt(0.5)),
        ("cos(0.5)", "", math.cos(0.5)),
        ("0.8*(60 - alpha/deg)/30", "", 0.8),
        ("0.8*(60*deg - alpha)/(30*deg)", "", 0.8),
        ("asin(k)*180/pi*deg", "deg", 30),
        ("max(theta, 1/200) + x/L", "rad", 0.26),
        ("max(alpha, 0)", "deg", 30),
        ("exp(k*alpha)", "", math.exp(ALPHA / 2)),
        ("5*sqrt(t*mm)", "mm", 10),
        ("500*N + 2*kN/m*x + 3*N/mm**2*t**2", "N", 2548),
        ("min(L, 2*m)/(1*m)", "", 2),
        ("ceil(4.2*m/(600*mm))", "", 7),
        ("floor(0.7*m/(100*mm))", "", 7),
        ("floor(tan(45*deg)) + ceil(7.000001)", "", 9),
        ("tan(6*alpha) + 1/tan(3*alpha)", "", 0),
        ("2·π·r²·sin(α + 60°)", "m2", 8 * math.pi),
        ("26*m/s", "km/h", 93.6),
        ("F", "kip", 22.480894),
        ("F/L**2", "psf", 130.53396),
        ("t", "in", 4 / 25.4),
    ],
)
def test_what_is_right_runs_with_no_warning(formula, unit, value):
    result = run(formula, unit)
    assert (result["y"].magnitude, doubts(result)) == (pytest.approx(value, rel=1e-7, abs=0), [])


@pytest.mark.parametrize(("formula", "spelling"), [("sin(alpha*pi/180)", "write alpha"), ("max(N, 0)/kN", "N_1")])
def test_a_clause_in_python_is_held_to_the_same_rules(formula, spelling):
    topic = Topic(Clause("Firm 1", Symbol("k", "", "Factor"), formula), needs=[Symbol("alpha", "deg", "Pitch")])
    with pytest.raises(api.Error, match=spelling):
        api.clause(topic)


def test_the_tangent_of_a_right_angle_has_no_value():
    assert run("tan(3*alpha)").verdict == "outside-scope"


@pytest.mark.parametrize(
    ("formula", "unit", "warning"),
    [
        ("1.5*N", "kN", "N is read as the newton"),
        ("N/t**2", "MPa", "N is read as the newton"),
        ("L/m", "", "m is read as the metre"),
        ("x/(2*s)", "m/s", "s is read as the second"),
        ("cos(5)", "", "cos(5*deg)"),
        ("0.02*alpha", "", "given in radians"),
    ],
)
def test_what_may_be_meant_otherwise_is_pointed_out(formula, unit, warning):
    result = run(formula, unit)
    assert [warning in each and "clause.1.formula" in each for each in doubts(result)] == [True]
    assert warning in repr(result.note())


def test_a_result_keeps_its_unit_everywhere(tmp_path):
    result = run("26*m/s", "km/h", {"name": "z", "formula": "y**2", "unit": "m2/s2"})
    assert result["y"].units == pint.get_application_registry().Unit("km/hour")
    assert "93.6 km/h" in repr(result) and "y = 93.6 km/h" in repr(result.explain("z"))
    assert api.verify(result.write(tmp_path / "a.json"))
    assert "3600" not in result.write(tmp_path / "a.tex").read_text(encoding="utf-8")


def test_greek_letters_in_keys_names_and_formulas(clausier):
    text = 'calc = "custom"\n[note]\nproject = "σ"\n[inputs]\nγ_M = 1.25\n"α" = "60°"\n'
    text += '[[clause]]\nname = "λ"\nformula = "cos(α)/gamma_M"\n[[clause]]\nname = "Ω"\nformula = "λ²"\n'
    Path("case.toml").write_text(text, encoding="utf-8")
    result = json.loads(clausier("run", "case.toml", "--set=inputs.γ_M=2", "--json")[1])
    values = {step["id"]: step["value"] for step in result["steps"]}
    assert (values["own.lambda"], values["own.Omega"], result["note"]["project"]) == (0.25, 0.0625, "σ")
    assert clausier("explain", "case.toml", "Ω")[1].startswith("own.Omega = 0.16")
    assert clausier("verify", "build/case.json")[0] == 0
