"""Annex A against by_hand/testing.py, and rows read from a spreadsheet."""

import random
import statistics

import pytest
from by_hand import testing as by_hand
from support import EXAMPLES, case, replay, traced

from calcs.designs import calculate
from calcs.engine.case import RawCase
from calcs.engine.problems import InputError
from calcs.files.case_file import CaseFile
from calcs.files.sheets import write_xlsx
from calcs.files.text import FileError
from calcs.notes.compose import compose
from calcs.notes.language import language
from clausier import load

SHEET = by_hand.Specimen("sheeting", "yielding", 320, 0.71)
NOMINAL = {"specimen.f_yb_obs": "320 MPa", "specimen.t_obs_cor": "0.71 mm"}


def table(name, **columns):
    return {f"{name}.{row}.{key}": cell for key, cells in columns.items() for row, cell in enumerate(cells, 1)}


def typed(values, unit):
    return [f"{value} {unit}" for value in values]


def series(results, changes=None, unit="kN", key="R_obs", **options):
    """Results that need no adjustment."""
    givens = NOMINAL | table("tests", **{key: typed(results, unit)}) | (changes or {})
    return traced("test-series", givens, without=["tests"], **options)


def violated(trace):
    """Also shows that the note of a case outside scope can be drawn."""
    compose(trace, language("en"))
    return [condition.id.rpartition(".")[2] for condition in trace.conditions if condition.violated]


def refused(*arguments, run=traced, **options):
    with pytest.raises(InputError) as error:
        run(*arguments, **options)
    return "\n".join(map(str, error.value.problems))


@pytest.mark.parametrize("seed", range(64))
def test_a_random_series(seed):
    chance = random.Random(seed)
    product = ("sheeting", "liner-tray", "member", "structure")[seed % 4]
    failure = list(by_hand.ETA_K)[seed // 4 % 4]
    sigma, gamma_M1 = chance.choice([None, 240]), chance.choice([1.0, 1.1])
    specimen = by_hand.Specimen(product, failure, 350, 1.46, chance.choice([30, 62, 120]), 4.0, sigma, gamma_M1)
    count = chance.choice([1, 2, 3]) if seed < 32 else chance.randint(4, 12)
    results = [round(chance.uniform(18, 21), 1) for _ in range(count)]
    strengths = [chance.choice([310, 350, 372, 395]) for _ in results]
    cores = [chance.choice([1.42, 1.46, 1.49, 1.53]) for _ in results]
    givens = {
        "specimen.product": product, "specimen.failure": failure, "specimen.f_yb": "350 MPa",
        "specimen.t_nom": "1.5 mm", "specimen.coating": "Z275", "specimen.b_p": f"{specimen.b_p} mm",
        "specimen.k_sigma": 4, "specimen.gamma_M1": gamma_M1, "method.gamma_M": 1.1, "method.eta_sys": 0.95,
    }  # fmt: skip
    givens |= {"specimen.sigma_com_Ed": f"{sigma} MPa"} if sigma else {}
    givens |= table("tests", R_obs=typed(results, "kN"), f_yb_obs=typed(strengths, "MPa"), t_obs_cor=typed(cores, "mm"))
    trace = calculate(RawCase("test-series", givens))
    replay(trace)
    adjusted = [R / by_hand.mu_R(specimen, f, t) for R, f, t in zip(results, strengths, cores, strict=True)]
    assert [trace[f"tests.{row}.R_adj"].value for row in range(1, count + 1)] == pytest.approx(adjusted)
    assert trace["R_m"].value == pytest.approx(statistics.fmean(adjusted))
    if (expected := by_hand.characteristic(adjusted, failure)) is None:
        assert trace.verdict == "outside-scope" and "R_k" not in trace.results
    else:
        assert (trace["R_k"].value, trace["R_d"].value) == pytest.approx((expected, 0.95 * expected / 1.1))


@pytest.mark.parametrize(("b_p", "beta"), [(23, 1), (23.3, 1.0016), (29.1, 1.5), (34.9, 1.998), (35, 2)])
def test_the_exponent_on_thickness_of_a_member(b_p, beta):
    """The limit is 0.64 sqrt(210000 x 4/320) = 32.79, or a width of 23.28 mm."""
    member = {"specimen.product": "member", "specimen.b_p": f"{b_p} mm", "specimen.k_sigma": 4}
    assert traced("test-series", member)["tests.1.beta"].value == pytest.approx(beta, abs=6e-4)


@pytest.mark.parametrize("count", [4, 5, 6, 7, 8, 9, 10, 19, 20, 29, 30, 60])
def test_table_a_2_takes_the_smaller_number_of_tests(count):
    results = [10 + row % 7 / 10 for row in range(count)]
    trace = series(results)
    assert trace["series.k"].value == by_hand.k(count)
    assert trace["R_k"].value == pytest.approx(by_hand.characteristic(results, "yielding"))


def test_an_upper_bound_needs_statistics_and_has_no_design_value():
    upper, results = {"method.bound": "upper-bound"}, [10, 11, 12, 10.5]
    trace = series(results, upper)
    assert trace["R_k"].value == pytest.approx(by_hand.characteristic(results, "yielding", sign=1))
    assert "R_d" not in trace.results
    for count in (1, 3):
        assert violated(series(results[:count], upper)) == ["enough_tests"]
    assert "not a resistance" in refused(results, upper | {"loads.E_d": "1 kN"}, run=series)


@pytest.mark.parametrize(
    ("results", "changes", "unmet"),
    [
        ([9, 11], {}, []),
        ([8.9, 10.5, 10.6], {}, ["lowest"]),
        ([9.4, 9.5, 11.1], {}, ["highest"]),
        ([1, 1, 10, 10], {}, ["scatter"]),
        ([10, 10, 10, 10], {}, []),
        ([10, 10], {"tests.2.f_yb_obs": "240 MPa", "tests.2.R_obs": "9.5 kN"}, []),
        ([10, 10], {"tests.2.f_yb_obs": "239 MPa"}, ["measured_yield"]),
        ([10], {"tests.1.t_obs_cor": "0.80 mm"}, []),
        ([10], {"tests.1.t_obs_cor": "0.81 mm"}, ["measured_thickness"]),
        ([10], {"tests.1.t_obs": "0.85 mm"}, ["measured_thickness"]),
        ([10], {"tests.1.delta": "60 mm", "layout.L": "3 m"}, []),
        ([10], {"tests.1.delta": "61 mm", "layout.L": "3 m"}, ["deflection"]),
        ([10], {"tests.1.phi": "0.02 rad"}, []),
        ([10], {"tests.1.phi": "1.2 deg"}, ["sway"]),
        ([10], {"specimen.failure": "local-buckling", "method.eta_k": 0.91}, ["failure_factor"]),
        ([10], {"specimen.failure": "local-buckling", "method.eta_k": 0.79}, ["failure_factor"]),
    ],
)
def test_limits_of_validity_withhold_the_design_value(results, changes, unmet):
    trace = series(results, changes)
    assert violated(trace) == unmet
    assert ("R_d" in trace.results) == (not unmet)


def test_the_factor_for_failure_is_a_choice_only_for_local_buckling():
    chosen = series([10], {"specimen.failure": "local-buckling", "method.eta_k": 0.85})
    assert chosen["R_k"].value == pytest.approx(by_hand.characteristic([10], "local-buckling", eta_k=0.85))
    assert not chosen["method.eta_k"].override
    assert series([10], {"method.eta_k": 0.85})["method.eta_k"].override


@pytest.mark.parametrize(("effect", "verdict"), [("8.1 kN", "pass"), ("8200 N", "fail")])
def test_a_design_effect_is_checked(effect, verdict):
    assert series([10], {"loads.E_d": effect}).verdict == verdict


@pytest.mark.parametrize(
    ("unit", "shown", "factor"),
    [
        ("daN", "kN", 0.01), ("N/mm", "kN/m", 1), ("kNm", "kN*m", 1), ("kN·m/m", "kN*m/m", 1),
        ("daN.m/ml", "kN*m/m", 0.01), ("Nmm/mm", "kN*m/m", 0.001), ("kPa", "kN/m**2", 1), ("daN/m²", "kN/m**2", 0.01),
    ],
)  # fmt: skip
def test_the_kind_of_result_is_that_of_its_unit(unit, shown, factor):
    mean = series([100, 104], unit=unit)["R_m"]
    assert (mean.unit, mean.value) == (shown, pytest.approx(102 * factor))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"tests.2.R_obs": "4.4 kN"}, "not the same kind of quantity as tests.1.R_obs"),
        ({"loads.E_d": "3 kN"}, "loads.E_d"),
        ({"tests.2.R_obs": 4.4}, "the unit is missing"),
        ({"tests.2.R_obs": "-4.4 kN*m/m"}, "check its sign"),
        ({"tests.2.R_ob": "4.4 kN*m/m"}, "tests.2.R_obs"),
        ({"tests.7.R_obs": "4.4 kN*m/m"}, "row 6 is empty or missing"),
        ({"tests.2.t_obs": "0.6 mm"}, "The core is no thicker than the sheet"),
        ({"specimen.t_cor": "0.8 mm"}, "The core is no thicker than the sheet"),
        ({"specimen.product": "member"}, "specimen.b_p: missing"),
        ({"specimen.product": "structure"}, "method.eta_sys: missing"),
        ({"specimen.product": "member", "specimen.failure": "overall-instability"}, "method.eta_sys: missing"),
        ({"tests.1.delta": "20 mm"}, "tests.2.delta: missing"),
        ({"series.n": 30}, "cannot be given"),
        ({"method.evaluation": "familly"}, 'did you mean "family"'),
    ],
)
def test_bad_input_names_its_key(changes, message):
    assert message in refused("test-series", changes)


def test_the_number_of_tests_is_limited():
    assert "[[tests]]" in refused("test-series", without=["tests"])
    assert "61 rows are more than the limit of 60" in refused([10] * 61, run=series)
    assert "a unit like kN, kN/m" in refused([10], unit="mm", run=series)


@pytest.mark.parametrize(("bound", "sign"), [("lower-bound", -1), ("upper-bound", 1)])
def test_a_family(bound, sign):
    observed = [61.4, 59.8, 88.1, 84.6, 109.5, 131.2, 124.9]
    predicted = [58.2, 58.9, 80.5, 81.3, 104.8, 121.0, 122.4]
    trace = traced("test-series-family", {"method.bound": bound})
    assert (trace["R_m"].value, trace["R_k"].value) == pytest.approx(by_hand.family(observed, predicted, 96, sign))


def test_a_family_needs_four_tests():
    assert violated(traced("test-series-family", without=[f"tests.{row}" for row in (4, 5, 6, 7)])) == ["enough_tests"]


@pytest.mark.parametrize(
    ("results", "bound"),
    [([100], "lower-bound"), ([100], "upper-bound"), ([91, 109], "lower-bound"), ([89, 105, 106], "lower-bound"),
     ([94, 95, 111], "lower-bound")],
)  # fmt: skip
def test_a_stiffness_is_adjusted_for_thickness_alone(results, bound):
    changes = {"method.evaluation": "stiffness", "method.bound": bound}
    changes |= {"specimen.t_obs_cor": "0.73 mm", "specimen.f_yb_obs": "400 MPa"}
    trace = series(results, changes, "kN*m2/m", "K_obs")
    expected = by_hand.stiffness([K / by_hand.mu_R(SHEET, 320, 0.73) for K in results], bound == "lower-bound")
    assert (trace["K_k"].value if "K_k" in trace.results else None) == pytest.approx(expected)
    assert bool(violated(trace)) == (expected is None)


@pytest.mark.parametrize(
    ("unit", "shown"),
    [("kN*m2/m", "kN*m**2/m"), ("kNm/rad", "kN*m/rad"), ("kNm/rad/m", "kN*m/m/rad"), ("cm4/m", "mm**4/m"),
     ("kN/mm", "N/mm"), ("kN*m2", "kN*m**2"), ("cm4", "mm**4"), ("N/mm2", "N/mm**2")],
)  # fmt: skip
def test_the_kind_of_stiffness_is_that_of_its_unit(unit, shown):
    assert series([5], {"method.evaluation": "stiffness"}, unit, "K_obs")["K_k"].unit == shown


def test_torsional_restraint():
    trace = traced("test-series-restraint", {"tests.3.delta": "21 mm"})
    measured = [by_hand.restraint(*reading) for reading in ((0.46, 20), (0.43, 20), (0.49, 21))]
    assert trace["K_k"].value == pytest.approx(by_hand.stiffness([K * 1.96 / 1.95 for K in measured]))


def support_pairs():
    """The mean and the design (reaction, moment) of each span of the example."""
    mu = by_hand.mu_R(by_hand.Specimen("sheeting", "local-buckling", 320, 0.71), 346, 0.72)
    for s, dead, loads in ((0.5, 0, (22.4, 23.1)), (0.9, 0, (16.2, 15.6)), (0.4 * 4, 0.02, (10.6, 10.9))):
        reaction = statistics.fmean(loads) / mu
        moment = by_hand.support_moment(s, reaction, dead)
        yield reaction, moment, 0.8 * reaction / 1.1, 0.8 * moment / 1.1


@pytest.mark.parametrize(("reaction", "verdict"), [(8, "pass"), (15, "fail")])
def test_moment_with_reaction(reaction, verdict):
    trace = traced("test-series-support", {"loads.R_Ed": f"{reaction} kN/m", "method.gamma_M": 1.1})
    pairs = list(support_pairs())
    for span, expected in enumerate(pairs, 1):
        assert [trace[f"{name}_{span}"].value for name in ("R_m", "M_m", "R_d", "M_d")] == pytest.approx(expected)
    resistance = by_hand.between(sorted(pair[2:] for pair in pairs), reaction)
    assert (trace.verdict, trace.utilisation) == (verdict, pytest.approx(2.2 / resistance))


def test_a_span_with_four_tests_takes_the_statistics():
    more = {"tests.7.span": 1, "tests.7.R_obs": "22 kN/m", "tests.8.span": 1, "tests.8.R_obs": "23.5 kN/m"}
    trace = traced("test-series-support", more | NOMINAL)
    assert trace["R_d_1"].value == pytest.approx(by_hand.characteristic([22.4, 23.1, 22, 23.5], "local-buckling"))


@pytest.mark.parametrize(
    ("changes", "unmet"),
    [
        ({"loads.R_Ed": "8 kN/m"}, "tested_range"),
        ({"loads.R_Ed": "17.1 kN/m"}, "tested_range"),
        ({"tests.3.R_obs": "24 kN/m", "tests.4.R_obs": "24 kN/m"}, "falling"),
        ({"tests.3.R_obs": "20 kN/m"}, "highest"),
    ],
)
def test_the_interaction_is_never_extrapolated(changes, unmet):
    trace = traced("test-series-support", changes)
    assert unmet in violated(trace) and "M_Rd" not in trace.results


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        ("support", {"spans.2.s": "0.4 m"}, "listed from the shortest"),
        ("support", {"tests.1.span": 4}, "tests.1.span: expected the number of a row of [[spans]], 1 to 3"),
        ("support", {"tests.1.span": 1.5}, "whole number"),
        ("support", {"spans.4.s": "2 m"}, "spans.4: needs at least 1"),
        ("rotation", {"readings.2.delta_pl": "60 mm"}, "rising rotation"),
        ("rotation", {"layout.e": "1200 mm"}, "between support and load"),
        ("rotation", {"method.analysis": "gross-section"}, "readings.1.delta_lin: missing"),
        ("strength", {"loads.F_Ed": "1.2 kN/m2"}, "at least the service load"),
        ("strength", {"loads.Q": "1 kN"}, "not the same kind"),
    ],
)
def test_bad_input_to_the_other_evaluations(name, changes, message):
    assert message in refused(f"test-series-{name}", changes)


@pytest.mark.parametrize("gross", [False, True])
def test_the_moment_rotation_curve(gross):
    specimen = by_hand.Specimen("member", "yielding", 350, 1.96, 62)
    tests = {
        (384, 1.98): [(19.6, 13.9, 11.2, 1.4), (16, 26.5, 8.6, 1.9), (12.5, 51, 6.5, 3), (10, 83.5, 5.2, 4.6)],
        (377, 1.95): [(18.7, 13.6, 10.9, 1.3), (16, 22.8, 8.8, 1.7), (12.5, 46.2, 6.7, 2.8), (9.5, 86, 5, 4.7)],
    }
    changes = {"layout.M_g": "0.05 kN*m"}
    if gross:
        linear = [reading[0] / 2 for readings in tests.values() for reading in readings]
        changes |= {"method.analysis": "gross-section", "method.k_M": 0.8}
        changes |= table("readings", delta_lin=typed(linear, "mm"))
    trace = traced("test-series-rotation", changes)
    curves = [
        [
            (
                by_hand.rotation(falling, F / 2 if gross else rising, gauges, 2400, 100),
                by_hand.support_moment(2.4, F / by_hand.mu_R(specimen, *steel), 0.05),
            )
            for F, falling, rising, gauges in readings
        ]
        for steel, readings in tests.items()
    ]
    for point, theta in enumerate((0.01, 0.04, 0.08, 0.12), 1):
        mean = statistics.fmean(by_hand.between(curve, theta) for curve in curves)
        assert trace[f"M_d_{point}"].value == pytest.approx((0.8 if gross else 0.9) * mean)


def test_the_curve_ends_with_the_shortest_test():
    trace = traced("test-series-rotation", {"curve.4.theta": "0.136 rad"})
    assert violated(trace) == ["tested_range"]
    assert "M_d_3" in trace.results and "M_d_4" not in trace.results


@pytest.mark.parametrize(("ultimate", "service"), [(None, None), (1.85, None), (1.6, None), (1.6, 1.1)])
def test_the_acceptance_load(ultimate, service):
    changes = {f"loads.{key}": f"{value} kN/m2" for key, value in (("F_Ed", ultimate), ("F_ser", service)) if value}
    changes["method.evaluation"] = "acceptance-test"
    trace = traced("test-series-strength", changes, without=["specimen", "observed", "loads.F_Ed"])
    assert trace["F_acc"].value == pytest.approx(by_hand.acceptance_load(0.12, 0.25, 0.9, ultimate or 99, service))


def test_the_strength_load():
    assert traced("test-series-strength", {"method.gamma_M": 1.1})["F_str"].value == pytest.approx(
        1.1 * 2.31 / 2.15 * 1.85
    )
    steel = {key: value for key, value in case("test-series").givens.items() if key.startswith("specimen.")}
    steel |= {"specimen.f_yb_obs": "350 MPa", "specimen.t_obs_cor": "0.73 mm"}
    trace = traced("test-series-strength", steel, without=["specimen"])
    assert trace["F_str"].value == pytest.approx(by_hand.mu_R(SHEET, 350, 0.73) * 1.85)
    weak = traced("test-series-strength", steel | {"specimen.f_yb_obs": "230 MPa"}, without=["specimen"])
    assert violated(weak) == ["measured_yield"] and "F_str" not in weak.results


@pytest.mark.parametrize(
    ("changes", "utilisation"),
    [
        ({}, 2.6 / 21.5 / 0.2),
        ({"cycle": "repeated-cycle"}, 2.6 / 21.5 / 0.1),
        ({"delta_str_res": "32 mm"}, 32 / 39 / 0.8),
    ],
)
def test_recovery(changes, utilisation):
    trace = traced("test-series-strength", {f"observed.{key}": value for key, value in changes.items()})
    assert (trace.utilisation, trace.verdict) == (pytest.approx(utilisation), "fail" if changes else "pass")


INLINE = EXAMPLES / "test-series.toml"
HEADER = "R_obs [kN*m/m],t_obs_cor [mm],f_yb_obs [MPa]\n"
ROWS = "4.61,0.72,352\n4.43,0.7,341\n4.75,0.73,360\n4.38,0.71,338\n4.2,0.7,315\n"


def with_sheet(folder, content, name="results.csv"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    path = folder / "case.toml"
    path.write_text(f'tests = "{name}"\n' + INLINE.read_text().partition("[[tests]]")[0])
    return path


@pytest.mark.parametrize(
    "content",
    [
        HEADER + ROWS,
        "Report_12\nClient;Acme\nRev;A\n\n" + (HEADER + ROWS).replace(",", ";").replace(".", ","),
        "R_obs,t_obs_cor,f_yb_obs\n"
        + "".join("{} kNm/m,{} mm,{} MPa\n".format(*row.split(",")) for row in ROWS.split()),
        "Specimen,# rig," + HEADER + "".join(f"#1,A,{row}\n" for row in ROWS.split()) + "# Mean,,4.47,0.71,341\n",
        write_xlsx(
            [["Bending tests"], HEADER.strip().split(","), *([*map(float, row.split(","))] for row in ROWS.split())]
        ),
    ],
    ids=["plain", "french", "units in cells", "labels", "xlsx"],
)
def test_a_sheet_gives_the_same_inputs_as_inline_tables(tmp_path, content):
    path = with_sheet(tmp_path, content, "results.csv" if isinstance(content, str) else "results.xlsx")
    assert load(path).run()._trace.digest == load(INLINE).run()._trace.digest


def test_settings_replace_the_rows_or_change_a_cell(tmp_path):
    path = with_sheet(tmp_path, "not read")
    (tmp_path / "one.csv").write_text("Bending tests\nR_obs [kN]\n4,5\n4,25\n")
    for source in (CaseFile.read(path, ["tests=one.csv"]), CaseFile.read(INLINE, [f"tests={tmp_path}/one.csv"])):
        rows = {key: value for key, value in source.case().givens.items() if key.startswith("tests")}
        assert rows == {"tests.1.R_obs": "4,5 kN", "tests.2.R_obs": "4,25 kN"}
    assert CaseFile.read(path, ["tests.2.R_obs=5 kN", "tests=one.csv"]).entries["tests.2.R_obs"] == "5 kN"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Title\n" + HEADER + ROWS.replace("0.73", "abc"), "results.csv:5: tests.3.t_obs_cor"),
        (HEADER + ROWS.replace("0.73", ""), "results.csv:4: tests.3.t_obs_cor: missing"),
        (HEADER + ROWS.replace("4.75", "#N/A"), "results.csv:4: tests.3.R_obs"),
        (HEADER.replace("R_obs", "R_ob") + ROWS, "results.csv:2: tests.1.R_ob: unknown key"),
        (HEADER + ROWS * 13, "results.csv: tests: 65 rows"),
        ("Specimen," + HEADER + "A,4.6,0.7,350\nMean,4.6,0.7,350\n", "results.csv:3: this row looks like a summary"),
        ("Specimen," + HEADER + "A,4.6,0.7,350\nB\n", "results.csv:3: this row has no value"),
        ("Peak load," + HEADER + "4.7,4.6,0.7,350\n", 'the column "Peak load" is not a key'),
        (HEADER + "4,6,0,7,350\n", "results.csv:2: more cells than columns"),
        (HEADER, "no row was found"),
        (ROWS, "no header row was found"),
    ],
)
def test_an_error_names_the_sheet_and_its_line(tmp_path, content, message):
    with pytest.raises(FileError) as error:
        load(with_sheet(tmp_path, content)).run()
    assert message in str(error.value)


def test_a_missing_sheet_is_named():
    with pytest.raises(FileError, match=r"absent\.csv: cannot be read"):
        CaseFile.read(INLINE, ["tests=absent.csv"])
