"""Purlins against by_hand/purlin.py, the exact beam on an elastic foundation, anaStruct and statics."""

import itertools
import math
import random

import numpy as np
import pytest
from anastruct import SystemElements
from by_hand import purlin as by_hand
from by_hand import sections
from by_hand.purlin import Hinge, Layout, Loads, Sheet, Sleeve
from by_hand.sections import Method, Section, Steel
from support import case, replay, traced

from calcs.designs import calculate, calculation
from calcs.engine.case import RawCase
from calcs.engine.fast.program import Program
from calcs.engine.problems import InputError

STEEL = Steel(350, 420)
SHEET = Sheet(0.75, 250, 40, 200)
ROUNDED = Method()
# The hand calculation loads every span alike, and only about the strong axis. tests/oracles has the other loadings.
EVEN = {"loads.pattern": False, "layout.in_plane": "cladding"}
UNITS = {
    "q": 1, "k_h": 1, "b_mod": 1, "K_B": 1, "K": 1, "C_D_A": 1e3, "C_D_C": 1e3,
    "F_v_Ed": 1e3, "F_t_Ed": 1e3, "R_1": 1e3, "R_2": 1e3,
}  # fmt: skip


def section(shape, h, b_top, b_bottom, c, t_nom, **folds):
    return Section(shape, h, b_top, b_bottom, t_nom - 0.04, t_nom, 3, c, **folds)


def compare(trace, purlin, simplified=False):
    checks, values = purlin.results(simplified)
    found = {check.id: check.utilisation for check in trace.checks}
    for name in found.keys() | checks.keys():
        assert found.get(name, 0) == pytest.approx(checks.get(name, 0), rel=0.012, abs=1e-6), name
    assert ("uplift.q" in trace.by_id) == ("uplift" in values)
    for load, (name, unit) in itertools.product(values, UNITS.items()):
        ids = (f"{load}.{name}", f"forces.{load}.{name}", f"sheeting.{name}")
        step = next(trace[each] for each in ids if each in trace.by_id)
        assert step.value * unit == pytest.approx(values[load][name], rel=0.01, abs=0.001 * unit**0.9), step.id


EXAMPLES = {
    "purlin-plastic": (
        section("sigma", 200, 62, 62, 18, 2, h_outer=45, h_fold=12, recess=16), Method("corrected"), SHEET,
        Layout([6000] * 2, 1800, 2), Loads(0.25e-3, 1e-3), Hinge([13e6, 11e6, 8e6], [0, 0.03, 0.1], 28e3),
    ),
    "purlin-rail": (
        section("C", 180, 65, 65, 20, 2), ROUNDED, SHEET._replace(spring="fasteners"),
        Layout([5000], 1500, 1), Loads(0, 0, 0.55e-3, -0.5e-3, N_c=8e3), None,
    ),
    "purlin-simplified": (
        section("Z", 180, 60, 60, 18, 1.8), ROUNDED, SHEET,
        Layout([5000] * 2, 1500), Loads(0.2e-3, 0.55e-3, 0.1e-3, -0.7e-3), None,
    ),
    "purlin-sleeved": (
        section("Z", 200, 68, 60, 20, 2), ROUNDED, SHEET._replace(F_v_Rd=1400, F_t_Rd=1800),
        Layout([6000] * 4, 1500, 1, 6), Loads(0.2e-3, 0.55e-3), Sleeve(400, 1 / 450e6, 14e6, 12e6, 25e3),
    ),
    "templates/purlin": (
        section("Z", 200, 65, 65, 20, 2), ROUNDED, SHEET,
        Layout([6000] * 3, 1600, 1, 6), Loads(0.2e-3, 0.55e-3, 0.15e-3, -0.8e-3), None,
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example(name):
    assert calculate(case(name)).verdict == "pass"
    trace, (shape, method, sheet, layout, loads, joint) = traced(name, EVEN), EXAMPLES[name]
    if name == "purlin-sleeved":  # the wind has its own tests
        wind = {f"wind.w_{each}": trace[f"wind.w_{each}"].value for each in ("pressure", "suction")}
        loads = loads._replace(pressure=wind["wind.w_pressure"] / 1e3, suction=wind["wind.w_suction"] / 1e3)
        given = {key: f"{value} kN/m2" for key, value in wind.items()} | {"layout.pitch": "6 deg"}
        trace = traced(name, EVEN | given, ["wind"])
    assert set(trace.unused) <= set(EVEN)
    compare(trace, by_hand.Purlin(shape, STEEL, method, sheet, layout, loads, joint), name == "purlin-simplified")


def as_case(purlin, simplified):
    s, sheet, layout, loads, joint = purlin.s, purlin.sheet, purlin.layout, purlin.loads, purlin.joint
    sizes = {name: getattr(s, name) for name in ("h", "c", "r", "h_outer", "h_fold", "recess")} | {"t_nom": s.t_g}
    sizes |= {"b": s.b_top} if s.b_top == s.b_bottom else {"b_top": s.b_top, "b_bottom": s.b_bottom}
    lengths = [f"{length} mm" for length in layout.spans]
    givens = {
        "steel.grade": "S350GD+Z", "steel.gamma_M1": purlin.steel.gamma_M1, "section.shape": s.shape,
        "section.coating": "Z275", "method.corners": purlin.method.corners, "layout.spans": len(lengths),
        "layout.L": lengths if len(set(lengths)) > 1 else lengths[0], "layout.bars": layout.bars,
        "layout.position": layout.position, "sheeting.S": "50000 kN", "sheeting.ribs": sheet.ribs,
        "sheeting.side": sheet.side, "sheeting.spring": sheet.spring, "method.free_length": layout.free_length,
        "method.rules": "annex-e" if simplified else "10.1", "layout.pitch": f"{layout.pitch} deg",
    }  # fmt: skip

    def give(table, unit, **values):
        givens.update({f"{table}.{name}": f"{value:.12f} {unit}" for name, value in values.items() if value})

    give("section", "mm", **sizes)
    give("layout", "mm", spacing=layout.spacing, **dict(zip(("s_s", "c"), layout.bearing or (), strict=False)))
    givens["layout.cleats"] = not layout.bearing
    give("sheeting", "mm", **{name: getattr(sheet, name) for name in ("t_nom", "b_R", "b_T", "a", "l_A", "l_B")})
    give("sheeting", "mm4/mm", I_eff=sheet.I_eff)
    give("sheeting", "N", F_v_Rd=sheet.F_v_Rd, F_t_Rd=sheet.F_t_Rd)
    if sheet.C_D_C:
        givens |= {"sheeting.m_unit": f"{sheet.C_D_C / 100} N*mm/mm", "sheeting.theta": "0.01 rad"}
    for load in ("gravity", "uplift"):
        give(load, "N*mm/mm", C_D_A=sheet.C_D_A.get(load))
        give(load, "mm/N", flexibility=sheet.flexibility.get(load))
    give("loads", "MPa", g=loads.g)
    give("loads", "N", N_c_Ed=loads.N_c, N_t_Ed=loads.N_t)
    give("snow", "MPa", s_k=loads.s_k)
    give("wind", "MPa", w_pressure=loads.pressure, w_suction=loads.suction)
    if joint:
        give("joint", "N", R_Rd=joint.R_Rd)
    if isinstance(joint, Sleeve):
        give("joint", "mm", reach=joint.reach)
        give("joint", "N*mm", M_Rd=joint.M_Rd, M_Rd_uplift=joint.M_Rd_uplift)
        givens |= {"joint.type": "overlap", "joint.f_j": f"{joint.f_j * 1e6} kN**-1*m**-1"}
    elif joint:
        givens |= {"joint.type": "plastic", "joint.moments": [f"{each} N*mm" for each in joint.moments]}
        givens["joint.rotations"] = [f"{each} rad" for each in joint.rotations]
    return RawCase("purlin", givens | EVEN, {"EN 1993-1-3 5.1(3)": "A test."})


LIFTED = {"gravity": 1500, "uplift": 700}
# Changes to the sheeting, the layout and the loads, and a joint
VARIANTS = {
    "plain": {},
    "no bars": {"bars": 0},
    "one span": {"count": 1},
    "one span, no bars": {"count": 1, "bars": 0},
    "unequal spans": {"count": 4, "unequal": 0.25},
    "a short span": {"spans": [5500, 1500, 5000], "bars": 0},
    "weak suction": {"suction": -0.05e-3},
    "compression": {"N_c": 15e3},
    "compression, gravity alone": {"N_c": 25e3, "count": 1, "suction": -0.05e-3},
    "tension": {"N_t": 20e3},
    "no cleats": {"bearing": (100, 60), "count": 3},
    "high shear": {"spans": [1800] * 2, "s_k": 7e-3, "spring": "fasteners"},
    "edge": {"position": "edge", "a": 34},
    "by fasteners": {"spring": "fasteners", "a": 33},
    "negative sheet": {"side": "negative", "b_T": 130, "C_D_A": {"uplift": 600}},
    "given springs": {"C_D_A": LIFTED, "C_D_C": 20e3, "a": 45},
    "tested springs": {"flexibility": {"gravity": 0.25, "uplift": 0.4}, "l_A": 1000, "l_B": 900},
    "compressed zone": {"free_length": "compressed-zone", "bars": 0},
    "compressed zone, unequal": {"free_length": "compressed-zone", "bars": 0, "count": 3, "unequal": 0.1},
    "sleeve": {"count": 3, "joint": Sleeve(400, 2e-9, 12e6, 10e6, 25e3)},
    "stiff overlap": {"count": 4, "unequal": 0.2, "joint": Sleeve(600, -4e-10, 20e6, 18e6, 30e3)},
    "hinge": {"count": 2, "s_k": 1.6e-3, "joint": Hinge([7e6, 6e6, 4e6], [0, 0.04, 0.3], 30e3)},
    "hinge that stays elastic": {"count": 2, "joint": Hinge([30e6, 29e6], [0, 0.1], 30e3)},
    "annex E": {"bars": 0, "simplified": True},
    "annex E, one span": {"bars": 0, "count": 1, "simplified": True},
    "annex E, stiff": {"bars": 0, "count": 2, "simplified": True, "C_D_A": {"gravity": 9000, "uplift": 9000}},
}


@pytest.mark.parametrize(
    ("variant", "shape"), [(name, shape) for n, name in enumerate(VARIANTS) for shape in ("Z", ("C", "sigma")[n % 2])]
)
def test_a_variant(variant, shape):
    chance, changes = random.Random(variant + shape), VARIANTS[variant]
    simplified = changes.get("simplified", False)
    h, b = chance.choice([160, 180, 200]), chance.choice([62, 66, 70])
    folds = {"h_outer": 0.23 * h, "h_fold": 12, "recess": 15} if shape == "sigma" else {}
    profile = section(shape, h, b, b - chance.choice([0, 0, 3 if simplified else 8]), 20, chance.choice([1.5, 2]))
    count, length = changes.get("count") or chance.randint(2, 4 if simplified else 5), chance.choice([4500, 5500])
    spans = [round(length * (1 - changes.get("unequal", 0) * chance.random())) for _ in range(count)]
    parts = (
        Sheet(chance.choice([0.75, 0.88, 1.25]), chance.choice([180, 300]), chance.choice([30, 60]), 150),
        Layout(spans, chance.choice([1200, 1700]), chance.randint(0, 4), chance.choice([0, 12])),
        Loads(0.2e-3, 0.6e-3, 0.15e-3, -0.8e-3),
    )
    fasteners = {"ribs": chance.choice(["every", "alternate"]), "F_v_Rd": 1500, "F_t_Rd": 2000}
    parts = [part._replace(**{k: v for k, v in (fasteners | changes).items() if k in part._fields}) for part in parts]
    steel = STEEL._replace(gamma_M1=chance.choice([1, 1.1]))
    method = Method(chance.choice(["rounded", "corrected", "sharp"]))
    purlin = by_hand.Purlin(profile._replace(**folds), steel, method, *parts, changes.get("joint"))
    trace = calculate(as_case(purlin, simplified))
    assert trace.verdict != "outside-scope", ([each.id for each in trace.conditions if each.violated], trace.stops)
    replay(trace)
    compare(trace, purlin, simplified)


TEMPLATE = "templates/purlin"
SINGLE = {"layout.spans": 1, "layout.bars": 0}


def on_foundation(R, left, right):
    """The moment over q L^2, as a function of x/L, and the share of q L/2 that reaches the first support.
    It solves w'''' + pi^4 R w = 1. Each end is pinned (w'' = 0) or clamped (w' = 0)."""
    roots = math.pi * R**0.25 * np.exp(1j * math.pi * np.array([1, 3, 5, 7]) / 4)
    orders = {"pinned": 2, "clamped": 1}
    rows = [roots**order * np.exp(roots * x) for x, order in ((0, 0), (1, 0), (0, orders[left]), (1, orders[right]))]
    weights = np.linalg.solve(rows, np.array([-1, -1, 0, 0]) / (math.pi**4 * R))
    return lambda x: -(weights @ (roots**2 * np.exp(roots * x))).real, -2 * (weights @ roots**3).real


@pytest.mark.parametrize(
    ("spans", "bars", "place", "ends", "x"),
    [
        (1, 0, "m", ("pinned", "pinned"), 1 / 2),
        (2, 1, "m1", ("pinned", "clamped"), 3 / 8),
        (2, 1, "e1", ("pinned", "clamped"), 1),
        (2, 1, "m2", ("clamped", "clamped"), 1 / 2),
        (2, 1, "e2", ("clamped", "clamped"), 1),
    ],
)
def test_table_10_1_against_the_beam_on_an_elastic_foundation(spans, bars, place, ends, x):
    stiffnesses = []
    for bay in (2, 5, 6.5, 7.9):
        layout = {"layout.spans": spans, "layout.bars": bars, "layout.L": f"{bay * (bars + 1)} m"}
        trace = calculate(
            case(TEMPLATE, layout | {"uplift.C_D_A": "9 kN*m/m", "section.shape": "C", "sheeting.S": "50000 kN"})
        )
        R, q_h = trace["uplift.span1.R"].value, trace["uplift.q_h"].value
        exact, unsprung = (on_foundation(each, *ends)[0](x) * q_h * bay**2 for each in (R, 1e-5))
        assert trace[f"uplift.span1.{place}.M_0_fz"].value == pytest.approx(unsprung, rel=1e-4)
        assert trace[f"uplift.span1.{place}.M_fz"].value == pytest.approx(exact, abs=0.008 * abs(unsprung))
        reaction = on_foundation(R, "pinned", "pinned")[1] * abs(q_h) * bay * (bars + 1) / 2
        assert 0.9999 * reaction <= trace["R_1_uplift"].value <= 1.12 * reaction
        stiffnesses.append(R)
    assert min(stiffnesses) < 0.5 and 25 < max(stiffnesses) <= 40


@pytest.mark.parametrize(("shape", "a"), [("Z", 20), ("Z", 45), ("C", 20), ("C", 45)])
def test_the_lateral_load_and_the_contact_follow_the_twist_of_a_thin_walled_beam(shape, a):
    """One sine wave of Vlasov's beam, with the top flange held sideways. The twist is anticlockwise if positive."""
    changes = {"section.shape": shape, "sheeting.a": f"{a} mm", "method.corners": "sharp", "section.r": "1 mm"}
    trace = traced(TEMPLATE, changes | SINGLE | {f"{load}.C_D_A": "1 kN*m/m" for load in ("gravity", "uplift")})
    h, b, c, t = 198, 63, 19, 1.96
    g = sections.gross(section(shape, 200, 65, 65, 20, 2), Method("sharp"))
    y_sc = 0 if shape == "Z" else -b * t * (6 * c * h**2 + 3 * b * h**2 - 8 * c**3) / (12 * g["I_y"])
    coupling, warping = g["I_yz"] * h / 2, g["I_w"] + g["I_z"] * h**2 / 4
    for load, y_load in (("gravity", 0), ("uplift", a)):
        q = trace[f"{load}.q"].value
        _, twist = np.linalg.solve([[g["I_y"], coupling], [coupling, warping]], [-q, -q * (y_load - y_sc)])
        torque = twist * (warping - coupling**2 / g["I_y"])
        assert trace[f"{load}.q_h"].value * 200 == pytest.approx(torque, rel=1e-6)
        # An anticlockwise twist presses the tip of the top flange against the sheet, and bows the free flange right.
        assert trace[f"{load}.b_mod"].value == pytest.approx(2 * a + 65 if twist > 0 else a)
        if load == "uplift":
            edge = trace["free.W_fz_l" if twist > 0 else "free.W_fz_r"].value
            assert trace["uplift.span1.m.sigma_fz"].value == pytest.approx(
                1e3 * abs(trace["uplift.span1.m.M_fz"].value) / edge
            )


@pytest.mark.parametrize("bars", [0, 2])
def test_the_fixings_of_a_z_hold_its_skew_bending(bars):
    """To bend about y alone a Z needs a lateral load q I_yz/I_y, of which the free flange takes (1 - zeta) k_h q."""
    trace = traced(TEMPLATE, SINGLE | {"layout.bars": bars, "layout.pitch": "0 deg"})
    g = sections.gross(section("Z", 200, 65, 65, 20, 2), ROUNDED)
    for load in ("gravity", "uplift"):
        needed = g["I_yz"] / g["I_y"] * abs(trace[f"{load}.q"].value) * 6 / 2
        assert trace[f"R_1_{load}"].value + trace[f"R_2_{load}"].value >= 0.985 * needed
        assert trace[f"forces.{load}.q_s"].value * 6 / 2 >= 0.99 * trace[f"R_2_{load}"].value


@pytest.mark.parametrize("C_j", [60, 450, 5000])
def test_sleeves_against_finite_elements(C_j):
    """A joint is a short element whose flexibility is that of the purlin plus 1/C_j."""
    lengths, half, reach = [6, 4.5, 5.5], 0.005, 0.4
    trace = traced(
        "purlin-sleeved", {"layout.spans": 3, "layout.L": [f"{L} m" for L in lengths], "joint.C_j": f"{C_j} kN*m"}
    )
    EI, q = 210e6 * trace["capacity.I_min"].value * 1e-8, trace["gravity.q"].value
    supports = [0, *itertools.accumulate(lengths)]
    points = sorted({0, supports[-1], *(x + dx for x in supports[1:-1] for dx in (-reach, -half, 0, half, reach))})
    system = SystemElements(EA=1e7, mesh=101)
    for start, end in itertools.pairwise(points):
        stiffness = 1 / (1 / EI + 1 / (2 * half * C_j)) if end - start < 2 * half else EI
        system.q_load(q=-q, element_id=system.add_element([[start, 0], [end, 0]], EI=stiffness))
    for x in supports:
        system.add_support_hinged(points.index(x) + 1)
    system.solve()
    moments = [-system.element_map[number].bending_moment for number in range(1, len(points))]
    for row, x in (("Bl", 6 - reach), ("Br", 6 + reach), ("Cl", 10.5 - reach), ("Cr", 10.5 + reach)):
        expected = moments[points.index(x)][0]
        assert trace[f"utilisation.sections.pressure_{row}.M_y_Ed"].value == pytest.approx(expected, abs=0.02)
    for name, x in (("B", 6), ("C", 10.5)):
        expected = moments[points.index(x)][0]
        assert trace[f"utilisation.supports.pressure_{name}.M_y_Ed"].value == pytest.approx(expected, rel=0.01)
    assert trace["utilisation.sections.pressure_1.M_y_Ed"].value == pytest.approx(max(moments[0]), rel=0.003)


def test_the_shear_stiffness_of_the_sheeting():
    every, alternate = (traced(TEMPLATE, {"sheeting.ribs": ribs}) for ribs in ("every", "alternate"))
    g = sections.gross(section("Z", 200, 65, 65, 20, 2), ROUNDED)
    S = 0.71**1.5 * (50 + 10 * 12000 ** (1 / 3)) * 1600 / 40
    needed = (210000 * (g["I_w"] + 100**2 * g["I_z"]) * (math.pi / 6000) ** 2 + 81000 * g["I_t"]) * 70 / 200**2
    assert [every["sheeting.S"].value, alternate["sheeting.S"].value] == pytest.approx([S, 0.2 * S])
    assert every["sheeting.S_min"].value * 1e3 == pytest.approx(needed, rel=0.01)


SIMPLIFIED, SLEEVED, PLASTIC = "purlin-simplified", "purlin-sleeved", "purlin-plastic"
BY_FASTENERS = {"sheeting.spring": "fasteners"}
LIMITS = [
    ("10.1.1(1)", "purlin_height", TEMPLATE, {"section.h": "470 mm"}),
    ("10.1.1(1)", "purlin_lip", TEMPLATE, {"section.t_nom": "1.2 mm", "section.c": "25 mm"}),
    ("10.1.1(1)", "purlin_return", TEMPLATE, {"section.t_nom": "1 mm", "section.c": "18 mm", "section.d": "19.5 mm"}),
    ("10.1.1(5)", "in_the_troughs", TEMPLATE, {"sheeting.fixed_at": "crest", "sheeting.side": "negative"}),
    ("10.1.1(6)", "lateral_restraint", TEMPLATE, {"sheeting.S": "300 kN"}),
    ("10.1.4.1(2)", "flat_stub", PLASTIC, {"section.h_outer": "30 mm"}),
    ("10.1.4.1(6)", "spring_range", TEMPLATE, {"layout.L": "12 m", "layout.bars": 0}),
    ("10.1.4.2(3)", "length_range", TEMPLATE, {"layout.L": "18 m", "layout.bars": 0}),
    ("10.1.4.2(6)", "length_range", TEMPLATE, SINGLE | {"layout.L": "20 m", "method.free_length": "compressed-zone"}),
    ("10.1.5.2(5)", "flange_width", TEMPLATE, {"section.b": "200 mm", "section.t_nom": "4 mm", "section.c": "45 mm"}),
    ("10.1.5.2(5)", "centred", TEMPLATE, {"sheeting.a": "20 mm"}),
    ("10.1.5.2(5)", "sheet_thickness", TEMPLATE, {"sheeting.t_nom": "0.63 mm"}),
    ("10.1.5.2(5)", "load_range", TEMPLATE, {"snow.s_k": "7 kN/m2"}),
    ("10.1.5.2(6)", "tabulated", TEMPLATE, {"sheeting.side": "negative"}),
    ("10.1.5.2(6)", "tabulated", PLASTIC, {"sheeting.fixed_at": "crest", "sheeting.S": "9000 kN"}),
    ("10.1.5.2(7)", "fastened_flange", TEMPLATE, BY_FASTENERS | {"sheeting.b_T": "125 mm"}),
    ("10.1.5.2(7)", "sheet_thickness", TEMPLATE, BY_FASTENERS | {"sheeting.t_nom": "0.63 mm"}),
    ("10.1.5.2(7)", "lever", TEMPLATE, BY_FASTENERS | {"sheeting.a": "41 mm"}),
    ("Table E.1", "e_thickness", SIMPLIFIED, {"section.t_nom": "1.25 mm"}),
    ("Table E.1", "e_height", SIMPLIFIED, {"section.h": "290 mm"}),
    ("Table E.1", "e_span", SIMPLIFIED, {"layout.L": "2.6 m"}),
    ("Table E.1", "e_width", SIMPLIFIED, {"section.b": "98 mm", "section.c": "26 mm"}),
    ("Table E.1", "e_aspect", SIMPLIFIED, {"section.h": "210 mm"}),
    ("Table E.1", "e_lip", SIMPLIFIED, {"section.c": "36 mm"}),
    ("Table E.1", "e_lip_share", SIMPLIFIED, {"section.c": "14 mm"}),
    ("Table E.3", "e_spans", SIMPLIFIED, {"layout.spans": 5}),
]


@pytest.mark.parametrize(("clause", "name", "example", "changes"), LIMITS)
def test_a_limit_of_validity(clause, name, example, changes):
    trace = traced(example, changes)
    assert trace.verdict == "outside-scope"
    violated = {(each.clause, each.id.rpartition(".")[2]) for each in trace.conditions if each.violated}
    assert (f"EN 1993-1-3 {clause}", name) in violated


@pytest.mark.parametrize(
    "changes",
    [
        {"sheeting.t_nom": "0.63 mm", "gravity.k_A": 1},
        {"sheeting.side": "negative", "uplift.C_D_A": "0.5 kN*m/m"},
        {"sheeting.side": "negative", "wind.w_suction": "-0.1 kN/m2"},
        {
            "sheeting.side": "negative",
            "sheeting.fixed_at": "crest",
            "sheeting.S": "9000 kN",
            "uplift.C_D_A": "1 kN*m/m",
        },
        {"layout.L": ["6 m", "2.6 m", "6 m"], "layout.bars": 0, "method.free_length": "compressed-zone"},
    ],
)
def test_a_case_that_stays_within_scope(changes):
    trace = traced(TEMPLATE, changes)
    assert trace.verdict != "outside-scope", trace.stops


SLEEVE = {
    "joint.type": "sleeve",
    "joint.reach": "0.4 m",
    "joint.M_Rd": "9 kN*m",
    "joint.M_Rd_uplift": "9 kN*m",
    "joint.R_Rd": "20 kN",
}
TESTED = {"sheeting.l_A": "1 m", "sheeting.l_B": "1 m"}
REFUSALS = [
    ("a purlin is one of", TEMPLATE, {"section.shape": "hat"}),
    ("give the limit once", TEMPLATE, {"layout.deflection_limit": "L/250", "layout.delta_lim": "20 mm"}),
    ("give one axial force", TEMPLATE, {"loads.N_c_Ed": "5 kN", "loads.N_t_Ed": "5 kN"}),
    ("no anti-sag bars", TEMPLATE, {"method.free_length": "compressed-zone"}),
    ("layout.bars", TEMPLATE, {"layout.bars": 5}),
    ("2 lengths are given", TEMPLATE, {"layout.L": ["5 m", "6 m"]}),
    ("layout.s_s", TEMPLATE, {"layout.cleats": False}),
    ("not cover an overhang", SIMPLIFIED, {"layout.overhang_left": "1 m"}),
    ("not cover point, line or patch", SIMPLIFIED, {"loads.Q_k": "1 kN"}),
    ("with no overhang", PLASTIC, {"layout.overhang_left": "1 m"}),
    ("fasteners are on the flange", TEMPLATE, {"sheeting.a": "65 mm"}),
    ("sheeting.F_t_Rd", TEMPLATE, {"sheeting.F_v_Rd": "1 kN"}),
    ("more flexible than the section", TEMPLATE, TESTED | {"uplift.flexibility": "0.001 mm/N"}),
    (
        "stiffness of the connection once",
        TEMPLATE,
        TESTED | {"uplift.flexibility": "1 mm/N", "uplift.C_D_A": "1 kN*m/m"},
    ),
    ("joint.C_j", TEMPLATE, SLEEVE),
    ("no stiffer than a rigid one", TEMPLATE, SLEEVE | {"joint.f_j": "-0.002 kN**-1*m**-1"}),
    ("no inner support", SLEEVED, {"layout.spans": 1}),
    ("stiffness once", SLEEVED, {"joint.f_j": "0.002 kN**-1*m**-1"}),
    ("short of midspan", SLEEVED, {"joint.reach": "3 m"}),
    ("two equal spans", PLASTIC, {"layout.spans": 3}),
    ("two equal spans", PLASTIC, {"layout.L": ["6 m", "5 m"]}),
    ("two equal spans", PLASTIC, {"loads.N_t_Ed": "5 kN"}),
    ("two equal spans", PLASTIC, {"layout.cleats": False}),
    ("two lists of the same length", PLASTIC, {"joint.rotations": ["0 rad", "0.1 rad"]}),
    ("two lists of the same length", PLASTIC, {"joint.moments": "9 kN*m", "joint.rotations": "0 rad"}),
    ("starts with no plastic rotation", PLASTIC, {"joint.rotations": ["0.01 rad", "0.03 rad", "0.1 rad"]}),
    ("Rotations increase", PLASTIC, {"joint.rotations": ["0 rad", "0.03 rad", "0.03 rad"]}),
    ("not cover unequal spans", SIMPLIFIED, {"layout.L": ["6 m", "5 m"]}),
    ("not cover anti-sag bars", SIMPLIFIED, {"layout.bars": 1}),
    ("not cover a joint", SIMPLIFIED, SLEEVE | {"joint.C_j": "400 kN*m"}),
    ("not cover an axial force", SIMPLIFIED, {"loads.N_c_Ed": "5 kN"}),
]


@pytest.mark.parametrize(("message", "example", "changes"), REFUSALS)
def test_a_refusal(message, example, changes):
    with pytest.raises(InputError, match=message):
        calculate(case(example, changes))


def test_annex_e_needs_lips():
    with pytest.raises(InputError, match="not cover flanges with no lip"):
        calculate(case(SIMPLIFIED, without=["section.c"]))


def test_a_check_that_only_uplift_needs_is_left_out_where_the_wind_does_not_lift():
    calm = case("purlin-plastic", {"wind.w_pressure": "0 kN/m2", "wind.w_suction": "-0.05 kN/m2"})
    trace, calc = calculate(calm), calculation(calm.calc)
    expected = {check.id: check.utilisation for check in calculate(case("purlin-plastic", without=["wind"])).checks}
    assert {check.id: check.utilisation for check in trace.checks} == pytest.approx(expected)
    assert Program(calc, calm, [], "wind.w_suction").at([])(-0.05).utilisations == pytest.approx(expected)
