"""The public interface, as docs/python.md describes it. Expected values are the GRISPE manual's, or unit identities."""

import json

import numpy
import pint
import pytest
from support import EXAMPLES

import clausier
import clausier.extend


@pytest.fixture(scope="module")
def u():
    return pint.UnitRegistry()


def sheet(**options):
    return clausier.example("corrugated-detailed", **options)


def test_the_public_names_are_these():
    assert sorted(clausier.extend.__all__) == [
        "Branch", "Calculation", "Caution", "Check", "Clause", "Condition", "Scope", "Symbol", "Table", "Topic",
        "choice", "each",
    ]  # fmt: skip
    assert {"Audit", "Case", "Error", "Finding", "Result", "example", "load"} <= set(clausier.__all__)


def test_keywords_dotted_keys_and_a_file_give_the_same_case():
    from_file = sheet()
    tables = {}
    for key, value in from_file.inputs.items():
        table, _, name = key.partition(".")
        tables.setdefault(table, {})[name] = value
    assert clausier.Case("corrugated-sheet", **tables).inputs == from_file.inputs
    again = eval(repr(from_file), {"Case": clausier.Case})
    assert again.run().checks == from_file.run().checks


def test_quantities_of_the_users_registry_go_in_and_come_out(u):
    result = sheet().replace(layout={"L": 115 * u.cm}, sheet={"t": (0.6 * u.mm).to("inch")}).run()
    assert result["sheet.eta"] == pytest.approx(0.761, abs=5e-4)
    assert (result["layout.L"] + 1 * u.m).m_as("m") == pytest.approx(2.15)
    assert result.utilisation == pytest.approx(sheet().replace({"layout.L": "1.15 m"}).run().utilisation)
    assert result["steel.grade"] == "S320GD+Z"


@pytest.mark.parametrize(
    ("key", "text", "same"),
    [
        ("wind.v_b0", "93.6 km/h", "26 m/s"),
        ("wind.pitch", "0.5 rad", "0.5 rad"),
        ("wind.pitch", "40 percent", "40 %"),
        ("loads.g", "0.07 kPa", "0.07 kN/m2"),
        ("loads.g", "7 kg/m**2", "7 kg/m2"),
        ("steel.E", "30000 ksi", "30000 ksi"),
        ("steel.gamma_M0", "1.1 dimensionless", 1.1),
    ],
)
@pytest.mark.parametrize("system", ["mks", "cgs", "imperial"])
def test_any_unit_of_any_system_is_understood(key, text, same, system):
    registry = _registry(system)
    case = clausier.example("corrugated-duopitch").replace(waive={})
    ours, theirs = (case.replace({key: value}).run()[key] for value in (same, registry.Quantity(text)))
    assert theirs.magnitude == pytest.approx(ours.magnitude, rel=1e-9)


def _registry(system, made={}):  # noqa: B006
    return made.get(system) or made.setdefault(system, pint.UnitRegistry(system=system))


def test_an_array_of_quantities_is_a_list(u):
    case = clausier.example("trapezoidal-stiffened").replace(
        {"layout.L": numpy.array([2, 2.5]) * u.m, "layout.spans": None}
    )
    assert case.inputs["layout.L"] == ["2 m", "2.5 m"]


def test_a_case_never_changes_and_none_removes():
    case = sheet()
    assert not any(key.startswith("note.") for key in case.replace(note=None).inputs)
    assert "layout.L" not in case.replace(layout={"L": None}).inputs
    assert case.inputs == sheet().inputs


def test_errors_name_the_key(u):
    with pytest.raises(clausier.Error, match=r"layout\.L.*wrong kind of unit"):
        sheet().replace({"layout.L": 3 * u.kN}).run()
    with pytest.raises(clausier.Error, match=r"layout\.L: kelvin"):
        sheet().replace({"layout.L": 3 * u.K})
    with pytest.raises(clausier.Error, match="did you mean corrugated-wall"):
        clausier.example("corugated-wall")
    result = sheet().run()
    with pytest.raises(KeyError, match=r"did you mean sheet\.eta"):
        result["sheet.etta"]
    assert "nothing" not in result


def test_outside_scope_withholds_values():
    result = sheet().replace(sheet={"t": "0.4 mm"}).run()
    assert (result.verdict, result.utilisation) == ("outside-scope", None)
    assert "Range of core thickness" in result.remarks[0]
    with pytest.raises(clausier.Error, match="withheld"):
        result["M_c_Rd"]


def test_solve_gives_the_last_span_that_passes(u):
    case = sheet(registry=u)
    span = case.solve("layout.L").solved
    verdicts = [case.replace({"layout.L": span + more * u.mm}).run().verdict for more in (0, 10)]
    assert verdicts == ["pass", "fail"]
    long = case.replace({"layout.L": span + 50 * u.mm})
    assert long.solve("sheet.t", among=[0.6 * u.mm, 0.75 * u.mm]).solved == 0.75 * u.mm
    assert long.solve("sheet.t", among=["0.6 mm"]).solved is None


def test_audit_finds_the_manuals_deflection(tmp_path):
    case = clausier.example("corrugated-simplified")
    for claims in (EXAMPLES / "claims" / "corrugated-simplified.csv", {"pressure.delta": "8.57 mm"}):
        audit = case.audit(claims)
        (wrong,) = [finding for finding in audit.findings if finding.status == "wrong"]
        assert wrong.correct.m_as("mm") == pytest.approx(5.57, abs=0.005)
    assert "wrong: pressure.delta" in repr(audit)
    assert audit.write(tmp_path / "audit.pdf").read_bytes().startswith(b"%PDF")


def test_a_note_is_the_commands(tmp_path, clausier):
    clausier("run", EXAMPLES / "corrugated-detailed.toml", "--format", "tex,json", "--lang", "fr")
    result = sheet().run()
    for name in ("corrugated-detailed.tex", "corrugated-detailed.json"):
        assert (
            result.write(tmp_path / "mine" / name, lang="fr").read_bytes() == (tmp_path / "build" / name).read_bytes()
        )
    assert json.loads((tmp_path / "mine" / name).read_text())["verdict"] == "pass"
    with pytest.raises(Exception, match="end the name with"):
        result.write(tmp_path / "note.txt")
