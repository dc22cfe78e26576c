"""Diaphragms against by_hand/trays.py, and against statics written out here."""

import pytest
from by_hand import trays as by_hand
from support import case, traced

from calcs.designs import calculate
from calcs.engine.problems import InputError

TRAY = by_hand.Tray(h=130, b_u=600, b_f=40, t=0.96, r=2, f_yb=320, count=3, width=40, flat=20, depth=5)
STIFFENERS = ["skin.wide_flange"]


def utilisations(trace):
    return {check.id: check.utilisation for check in trace.checks}


def broken(trace):
    return [item.id.removeprefix("checks.") for item in trace.conditions if not (item.holds or item.waiver)]


@pytest.mark.parametrize(("ribs", "length", "width"), [("across", 6000, 4800), ("along", 4800, 6000)])
@pytest.mark.parametrize("alpha", [None, 3500])
def test_trays(ribs, length, width, alpha):
    tested = {"fasteners.alpha": f"{alpha} N/mm"} if alpha else {}
    trace = traced("diaphragm-trays", {"diaphragm.ribs": ribs} | tested)
    T_v_Rd, S_v, T_v_Cd = by_hand.tray_diaphragm(TRAY, length, width, 250, alpha or 2000)
    assert [trace[name].value for name in ("T_v_Rd", "S_v", "T_v_Cd")] == pytest.approx([T_v_Rd, S_v, T_v_Cd])
    assert utilisations(trace) == pytest.approx({"shear_flow": 21 / 6 / T_v_Rd, "service_flow": 14 / 6 / T_v_Cd})


@pytest.mark.parametrize(
    ("system", "shear", "moment"), [("beam", 9, 18**2 / 8), ("cantilever", 18, 18**2 / 2), ("panel", 1, 18)]
)
def test_the_forces_of_each_system(system, shear, moment):
    loads = {"loads.q_Ed": "3 kN/m", "loads.q_ser": "2 kN/m", "loads.F_Ed": "3 kN", "loads.F_ser": "2 kN"}
    loads["fasteners.F_s_Rd"] = "3 kN"
    trace = traced("diaphragm-trays", {"diaphragm.system": system, "diaphragm.span": "18 m"} | loads)
    found = [trace[name].value for name in ("T_v_Ed", "T_v_ser", "N_Ed")]
    assert found == pytest.approx([3 * shear / 6, 2 * shear / 6, 3 * moment / 6])


@pytest.mark.parametrize(
    ("changes", "T_v_Rd"),
    [
        ({}, 7 * 2.6 / 10),
        ({"diaphragm.ribs": "along"}, 7 * 2.6 / 20),
        ({"fasteners.n_p": 20}, 1.1 / 0.45),
        ({"fasteners.fixed": "four sides", "fasteners.e_p": "1300 mm"}, 2.6 / 1.3),
        ({"fasteners.fixed": "four sides", "fasteners.e_p": "500 mm"}, 1.1 / 0.45),
    ],
)
def test_sheeting(changes, T_v_Rd):
    given = {"resistances.N_Rd": "20 kN", "resistances.T_w_Rd": "3 kN/m", "resistances.T_o_Rd": "4 kN/m"}
    trace = traced("diaphragm-roof", changes | given | {"steel.gamma_M1": 1.1})
    flow = 1.42 * 20 / 2 / 10
    expected = {
        "shear_stress": flow / 0.71 / (0.25 * 320 / 1.1),
        "tearing": flow / T_v_Rd,
        "uplift_margin": 1.4 * T_v_Rd / 3,
        "other_margin": 1.25 * T_v_Rd / 4,
        "edge_force": 1.42 * 20**2 / 8 / 10 / 20,
    }
    assert utilisations(trace) == pytest.approx(expected)
    assert trace.verdict == ("pass" if max(expected.values()) <= 1 else "fail")
    bare = traced("diaphragm-roof", without=["resistances"])
    assert len(trace.not_checked) == len(bare.not_checked) - 3
    assert (trace.cautions, [caution.id for caution in bare.cautions]) == ((), ["checks.tears_first"])


def test_the_fasteners_of_trays():
    given = {"fasteners.F_s_Rd": "0.8 kN", "fasteners.F_p_Rd": "2 kN", "fasteners.e_p": "400 mm"}
    trace = traced("diaphragm-trays", given)
    assert trace.verdict == "fail"
    assert [utilisations(trace)[name] for name in ("seams", "edges")] == pytest.approx(
        [3.5 * 0.25 / 0.8, 3.5 * 0.4 / 2]
    )


def test_trays_under_a_large_shear_flow_need_the_strength_of_their_seams():
    """A 4.8 mm screw bears 1.58 kN in this sheet, and takes 7 kN/m over 0.25 m."""
    strong = {"loads.F_Ed": "42 kN", "skin.b_u": "400 mm"}
    assert broken(traced("diaphragm-trays", strong)) == ["seams.light_seams"]
    assert traced("diaphragm-trays", strong | {"fasteners.F_s_Rd": "2 kN"}).verdict == "pass"


@pytest.mark.parametrize(
    ("example", "key", "inside", "outside", "names"),
    [
        ("roof", "fasteners.e_s", "500 mm", "501 mm", ["seam_spacing"]),
        ("roof", "diaphragm.openings", "3 %", "3.1 %", ["small_openings"]),
        ("roof", "conditions.ductile", True, False, ["ductile_stated"]),
        ("roof", "conditions.direct", True, False, ["direct_stated"]),
        ("roof", "conditions.edge_members", True, False, ["flanges"]),
        ("trays", "diaphragm.openings", "3 %", "3.1 %", ["small_openings"]),
        ("trays", "fasteners.e_s", "300 mm", "301 mm", ["seam_spacing"]),
        ("trays", "fasteners.e_u", "30 mm", "31 mm", ["seam_position"]),
        ("trays", "conditions.permanent_loads", False, True, ["permanent_loads_stated"]),
        *(
            ("trays", f"conditions.{fact}", True, False, [f"{fact}_stated"])
            for fact in ("shear_only", "load_path", "connected", "kept", "specified")
        ),
    ],
)
def test_each_condition(example, key, inside, outside, names):
    assert traced(f"diaphragm-{example}", {key: inside}).verdict == "pass"
    trace = traced(f"diaphragm-{example}", {key: outside})
    assert (trace.verdict, broken(trace), trace.checks) == ("outside-scope", names, ())


def test_ribs_along_the_span_may_stand_for_the_edge_members():
    assert traced("diaphragm-trays", {"conditions.edge_members": False, "diaphragm.ribs": "along"}).verdict == "pass"


@pytest.mark.parametrize(("openings", "names"), [("15 %", []), ("16 %", ["large_openings"])])
def test_a_detailed_calculation_justifies_openings_up_to_15_percent(openings, names):
    waivers = {"checks.small_openings": "See the detailed calculation."}
    assert broken(traced("diaphragm-roof", {"diaphragm.openings": openings}, waivers=waivers)) == names


@pytest.mark.parametrize(("I_a", "names"), [(3000, []), (44, ["stiffened"])])
def test_a_given_inertia_must_exceed_that_of_a_flat_plate(I_a, names):
    assert broken(traced("diaphragm-trays", {"skin.wide_flange.I_a": f"{I_a} mm4"}, STIFFENERS)) == names


@pytest.mark.parametrize(
    ("changes", "without", "words"),
    [
        ({}, ["conditions.kept"], "conditions.kept: missing"),
        ({}, ["diaphragm.kind"], "diaphragm.kind: missing"),
        ({}, STIFFENERS, "skin.wide_flange.I_a: missing"),
        ({"diaphragm.span": "0.6 m"}, [], "at least two trays"),
    ],
)
def test_bad_input_is_named(changes, without, words):
    with pytest.raises(InputError, match=words):
        calculate(case("diaphragm-trays", changes, without))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [({"skin.t_nom": "0.1 mm"}, "coating"), ({"skin.t_nom": "0.15 mm", "skin.tol": "40 %"}, "tolerance")],
)
def test_a_sheet_with_next_to_no_core_is_refused(changes, cause):
    with pytest.raises(InputError, match=f"The {cause} leaves a steel core"):
        calculate(case("diaphragm-roof", changes))
