"""Members against by_hand/sections.py, which was written without sight of the clauses, and against closed forms."""

import itertools
import math
import random

import pytest
from by_hand import sections as by_hand
from support import case, replay, traced
from test_section import STEEL, approx, as_case, random_section

from calcs.designs import calculate
from calcs.engine.problems import InputError

CHECKS = {
    "tension": "6.1", "compression": "6.2", "bending": "6.7", "tension_and_bending": "6.23",
    "compression_and_bending": "6.25", "buckling_y": "flexural_1", "buckling_u": "flexural_1",
    "buckling_z": "flexural_2", "buckling_v": "flexural_2", "lateral_torsional": "ltb", "buckling_interaction": "6.36",
}  # fmt: skip
CHANNEL = by_hand.Section("C", 150, 50, 50, 2, 2, 2, c=16)
SHARP = by_hand.Method("sharp")


def member(section, method, **changes):
    trace = calculate(as_case(section, method, "member", **{"layout.L": "2 m"} | changes))
    replay(trace)
    return trace


@pytest.mark.parametrize("seed", range(100, 136))
def test_a_random_member(seed):
    section, method = random_section(seed)
    chance, area = random.Random(seed), by_hand.gross(section, method)["A"]
    scales = {"N_c": 60, "N_t": 100, "M_y": 25 * section.h, "M_z": 6 * section.b_top}
    names = chance.choice(
        [["N_c"], ["N_c", "M_y"], ["N_c", "M_y", "M_z"], ["N_t", "M_y", "M_z"], ["M_y"], ["M_y", "M_z"]]
    )
    forces = {name: round(area * scales[name] * (chance.choice([-1, 1]) if name[0] == "M" else 1)) for name in names}
    restrained, length = chance.random() < 0.25, chance.choice([600, 1500, 3500])
    changes = {f"loads.{name}_Ed": f"{value} {'N*mm' if name[0] == 'M' else 'N'}" for name, value in forces.items()}
    # In simple bending the reference always takes the gain from forming, which the clauses leave to an option.
    steel = STEEL if names[0][0] == "N" else STEEL._replace(f_u=STEEL.f_yb)
    trace = member(section, method, **changes, **{"layout.L": f"{length} mm", "layout.restrained": restrained})
    expected = by_hand.member(section, steel, method, length, restrained=restrained, **forces)
    found = {check.id: check.utilisation for check in trace.checks}
    assert trace.verdict != "outside-scope"
    for name, key in CHECKS.items():
        if name in found:
            assert found[name] == approx(expected[key], 0.02), name
    if "torsional" in expected:
        lowest = max(found[name] for name in found if "buckling" in name and "interaction" not in name)
        assert lowest == approx(max(expected[key] for key in ("torsional", "flexural_1", "flexural_2")), 0.02)
    for key in {"6.24", "6.26"} & set(expected):
        assert found["opposite_fibre"] == approx(expected[key], 0.02, abs=0.003)
    assert trace.utilisation == approx(max(expected.values()), 0.02)


@pytest.mark.parametrize("seed", range(200, 218))
def test_shear_and_its_interaction(seed):
    section, method = random_section(seed)
    axis, cleats = "zy"[seed % 5 == 0], seed % 4 == 0
    resistance = by_hand.shear(section, STEEL, method, axis, cleats)
    changes = {f"loads.V_{axis}_Ed": f"{0.8 * resistance} N", "layout.cleats": cleats, "layout.restrained": True}
    trace = member(section, method, **changes, **{"loads.M_y_Ed": "0.2 kN*m"})
    if (section.shape, axis) == ("sigma", "z"):
        # The reference takes the developed web for its area, where (6.8) has the height.
        developed = section.h - section.t - 2 * section.h_fold + 2 * math.hypot(section.h_fold, section.recess)
        assert trace["V_bz_Rd"].value * 1e3 == approx(resistance * (section.h - section.t) / developed)
        return
    assert trace[f"V_b{axis}_Rd"].value * 1e3 == approx(resistance)
    if not cleats:
        expected = by_hand.member(
            section, STEEL, method, 2000, M_y=2e5, restrained=True, **{f"V_{axis}": 0.8 * resistance}
        )
        assert trace["interaction.shear_and_bending"].value == approx(expected["6.27"], 0.04)


@pytest.mark.parametrize(
    ("shape", "lip", "opposed", "held"),
    [("C", 16, *pair) for pair in itertools.product([False, True], repeat=2)]
    + [("Z", 0, False, False), ("back-to-back", 16, False, True), ("hat", 20, False, False), ("hat", 20, True, False)],
)
def test_every_case_of_web_crippling(shape, lip, opposed, held):
    for (s_s, t, h), c, beta_V in zip(
        [(50, 2, 110), (160, 2, 150), (190, 1.2, 200)] * 2, [45] * 3 + [400] * 3, [0, 0.25, 1] * 2, strict=True
    ):
        section = CHANNEL._replace(shape=shape, c=lip, t=t, t_g=t, h=h)
        layout = {"s_s": f"{s_s} mm", "c": f"{c} mm", "opposed": opposed, "held": held, "beta_V": beta_V}
        trace = member(section, SHARP, **{f"layout.{k}": v for k, v in layout.items()}, **{"loads.F_Ed": "1 kN"})
        assert trace["R_w_Rd"].value * 1e3 == approx(by_hand.crippling(section, STEEL, s_s, c, opposed, held, beta_V))
        assert [check.id for check in trace.checks] == ["crippling"]


@pytest.mark.parametrize(
    ("section", "restrained", "equation"),
    [
        (CHANNEL._replace(h=100, t=4, t_g=4, c=20), True, "(6.5)"),
        (CHANNEL._replace(h=100, t=4, t_g=4, c=20), False, "(6.6)"),
        (by_hand.Section("hat", 50, 40, 40, 3, 3, 2, c=20, web_angle=55), True, "(6.6)"),
        (CHANNEL._replace(t=1, t_g=1), True, "(6.4)"),
    ],
)
def test_the_reserves_of_a_section(section, restrained, equation):
    changes = {"method.plastic_reserve": True, "layout.restrained": restrained, "loads.M_y_Ed": "1 kN*m"}
    step = member(section, SHARP, **changes)["y_top.M_c_Rd"]
    assert step.clause.endswith(equation)
    assert step.value * 1e6 == approx(by_hand.moment_resistance(section, STEEL, SHARP, "y+", True, restrained), 0.01)


def test_yielding_in_tension_by_fibres():
    """A hat whose brims, 30 mm each, lose their tips: equilibrium of fibres with the brims just at yield."""
    section = by_hand.Section("hat", 61, 21, 21, 1, 1, 0, c=30.5)
    changes = {
        "method.plastic_reserve": True,
        "layout.restrained": True,
        "loads.M_y_Ed": "-0.1 kN*m",
        "y_bottom.sigma_cr_d": "2000 MPa",  # so that distortion thins nothing
        "section.t": "1.6 mm",
        "section.r": "0 mm",
    }
    trace = member(section, SHARP, **changes)
    height, t, slenderness = 59.4, 1.6, 29.7 / 1.6 / (28.4 * math.sqrt(235 / 350 * 0.43))
    fibres = [(0, 2 * t * 29.7 * (slenderness - 0.188) / slenderness**2), (height, t * 19.4)]
    fibres += [((k + 0.5) * height / 400, 2 * t * height / 400) for k in range(400)]
    axis = min((k / 100 for k in range(500, 3000)), key=lambda e: abs(sum(a * max(1 - z / e, -1) for z, a in fibres)))
    assert trace["y_bottom.M_c_Rd"].clause.endswith("6.1.4.2(2)")
    assert trace["M_cy_Rd"].value * 1e6 == approx(350 * sum(a * max(1 - z / axis, -1) * (axis - z) for z, a in fibres))


def test_torsion_of_a_plain_channel_by_closed_forms():
    trace = traced("member-channel", {"method.corners": "sharp"})
    h, b, t = 117, 48.5, 3
    e = 3 * b**2 / (h + 6 * b)
    I_w = t * b**3 * h**2 / 12 * (3 * b + 2 * h) / (6 * b + h)
    sigma = 2e6 / (trace["y_top.W_eff"].value * 1e3) + 2e7 * h / 2 * (b - e) / I_w
    tau = 1.5 * 4000 / (h * t) + 2e4 / ((h + 2 * b) * t**2 / 3) + 4e4 * h * (b - e) ** 2 / 4 / I_w
    f_ya = 350 + 70 * 7 * 2 * t / (h + 2 * b)
    expected = [sigma / f_ya, tau * 3**0.5 / f_ya, math.hypot(sigma, 3**0.5 * tau) / (1.1 * f_ya)]
    assert [trace[f"torsion.{name}_stress"].value for name in ("direct", "shear", "equivalent")] == approx(
        expected, 1e-6
    )
    force, moment = trace["crippling.crippling"].value, trace["checks.bending"].value
    assert trace["crippling.moment_and_force"].value == approx((force + moment) / 1.25)


def test_the_critical_moment_with_a_load_height_or_given():
    layout = {"layout.C_1": 1.13, "layout.C_2": 0.45, "layout.z_g": "75 mm", "loads.M_y_Ed": "3 kN*m"}
    expected = by_hand.member(CHANNEL, STEEL, SHARP, 2000, M_y=3e6, C_1=1.13, C_2=0.45, z_g=75)["ltb"]
    assert member(CHANNEL, SHARP, **layout)["stability.lateral_torsional"].value == approx(expected)
    M_Rk = by_hand.moment_resistance(CHANNEL, STEEL, SHARP, "y+", False, False)
    trace = member(CHANNEL, SHARP, **{"layout.M_cr": f"{M_Rk} N*mm", "loads.M_y_Ed": "3 kN*m"})
    assert trace["stability.LT_y.beam.chi"].value == approx(0.597)  # curve b at a slenderness of 1


def test_tension_alone_needs_no_length_and_no_effective_section():
    trace = traced("member-angle", {"loads.N_t_Ed": "50 kN", "layout.F_n_Rd": "62.5 kN"}, ["loads", "layout"])
    assert [(check.id, check.utilisation) for check in trace.checks] == [("tension", 0.8)]
    assert not any(step.id.startswith(("compression.", "y_top.")) for step in trace.steps)


def test_annex_d_allows_no_plastic_reserve():
    with pytest.raises(InputError, match="requires elastic stresses"):
        calculate(case("member-hat", {"method.plastic_reserve": True}))


def test_a_wide_crown_curls_in_tension_too():
    sizes = {"section.b": "300 mm", "section.h": "40 mm", "section.t": "0.7 mm", "loads.M_y_Ed": "-0.1 kN*m"}
    trace = calculate(case("member-hat", sizes, ["method", "loads", "layout.s_s", "layout.c", "layout.beta_V"]))
    assert trace["y_bottom.curling.u"].value > 0.05 * 40
    assert trace.verdict == "outside-scope"


def test_what_the_rules_do_not_cover():
    layout = {"layout.s_s": "50 mm", "layout.c": "20 mm", "loads.F_Ed": "1 kN"}
    assert calculate(case("member-angle", layout)).verdict == "outside-scope"
    with pytest.raises(InputError, match="at least one design force"):
        calculate(case("member-angle", without=["loads"]))


def test_a_lip_too_short_to_count_must_still_be_longer_than_its_corner():
    with pytest.raises(InputError, match="A flat remains"):
        calculate(case("templates/member", {"section.b": "90 mm", "section.c": "8 mm", "section.r": "10 mm"}))
