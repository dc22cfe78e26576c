"""Members that must not pass, or must carry a caution. Values are from mechanics, worked out beside each test."""

import math

import pytest
from by_hand import sections as by_hand
from support import SHIPPED, case, replay

from calcs.designs import calculate
from calcs.engine.case import RawCase

STEEL, ROUNDED = by_hand.Steel(350, 420), by_hand.Method()
LIPPED = {"h": 150, "b": 50, "c": 15, "t": 1.46, "r": 2.5}
PLAIN = {"h": 100, "b": 70, "t": 1.5, "r": 2}
UNEQUAL = {"h": 100, "b_top": 90, "b_bottom": 40, "c": 20, "t": 2, "r": 2}
HAT = {"shape": "hat", "h": 40, "b": 50, "c": 20, "t": 2, "r": 2}


def member(section, layout, waivers=None, **loads):
    givens = {"steel.grade": "S350GD+Z", "section.shape": "C"}
    givens |= {f"section.{name}": size if isinstance(size, str) else f"{size} mm" for name, size in section.items()}
    givens |= {f"layout.{name}": value for name, value in layout.items()}
    givens |= {f"loads.{name}_Ed": value for name, value in loads.items()}
    trace = calculate(RawCase("member", givens, waivers or {}))
    replay(trace)
    return trace


def cautions(trace):
    return [each.id.rpartition(".")[2] for each in trace.cautions]


def by_hand_section(sizes):
    return by_hand.Section(
        "C", sizes["h"], sizes["b"], sizes["b"], sizes["t"], sizes["t"], sizes["r"], sizes.get("c", 0)
    )


def test_a_channel_buckles_laterally_about_its_weak_axis():
    """With its lips compressed, finite strips give 0.597 kNm."""
    trace = member(LIPPED, {"L": "4 m"}, M_z="0.95 kN*m")
    assert trace["stability.LT_z.beam.M_cr"].value == pytest.approx(0.597, rel=0.01)
    assert trace["stability.LT_z.stable.u_b"].value < 1
    assert trace.verdict == "fail"


@pytest.mark.parametrize(("given", "other"), [({"M_cr": "0.3 kN*m"}, "M_cr"), ({"z_g": "40 mm", "C_2": 0.45}, "z_g")])
def test_what_is_given_for_buckling_applies_to_a_lone_M_z(given, other):
    plain, lowered = (member(LIPPED, {"L": "4 m", "C_3": 1} | more, M_z="0.3 kN*m") for more in ({}, given))
    assert lowered.utilisation > 1.1 * plain.utilisation
    assert f"layout.{other}" not in lowered.unused


def test_a_reversed_moment_meets_the_resistance_of_its_own_sign():
    trace = member(PLAIN, {"L": "0.5 m"}, N_c="20 kN", M_z="-0.157 kN*m")
    section = by_hand_section(PLAIN)
    squashed, tips = (by_hand.effective(section, STEEL, ROUNDED, name) for name in ("N", "z+"))
    moment = -157e3 - 20e3 * squashed["e_y"]
    assert 0 < moment < 157e3
    assert trace["moment_z.other.M_Ed"].value * 1e6 == pytest.approx(moment, rel=0.01)
    expected = 20e3 / (350 * squashed["A_eff"]) + moment / (350 * tips["W_com"])
    assert trace["checks.compression_and_bending"].value == pytest.approx(expected, rel=0.01)
    assert trace.verdict == "fail"


def test_the_reversed_moment_reaches_every_interaction():
    layout = {"L": "0.5 m", "s_s": "50 mm", "c": "20 mm"}
    trace = member(PLAIN, layout, N_c="20 kN", M_z="-0.157 kN*m", V_y="20 kN", F="0 kN", B="0 kN*m**2")
    share = trace["moment_z.other.u_M"].value
    assert share > 2 * trace["moment_z.u_M"].value
    assert trace["crippling.moment_and_force"].value == pytest.approx(share / 1.25)
    assert trace["torsion.Mz.worse.sigma"].value == pytest.approx(350 * share)
    others = trace["interaction.u_N"].value + trace["interaction.y.u_V"].value
    assert trace["interaction.shear_and_bending"].value == pytest.approx(others + share)


def test_the_moment_from_the_shift_is_uniform_whatever_C_1():
    plain, with_C_1 = (member(PLAIN, {"L": "2 m"} | more, N_c="10 kN", M_y="0.2 kN*m") for more in ({}, {"C_1": 2.5}))
    assert with_C_1["stability.LT_z.beam.M_cr"].value == pytest.approx(plain["stability.LT_z.beam.M_cr"].value)
    assert with_C_1["stability.LT_y.beam.M_cr"].value == pytest.approx(2.5 * plain["stability.LT_y.beam.M_cr"].value)


def test_a_weak_joint_does_not_relieve_the_compressed_flange():
    sizes = PLAIN | {"b": 60}
    trace = member(sizes, {"restrained": True, "F_n_Rd": "14 kN"}, M_y="2.6 kN*m", N_t="3 kN")
    section = by_hand_section(sizes)
    bending = 2.6e6 / (350 * by_hand.effective(section, STEEL, ROUNDED, "y+")["W_com"])
    gross = by_hand.gross(section, ROUNDED)["A"] * by_hand.average_yield(section, STEEL, ROUNDED)
    assert trace["checks.opposite_fibre"].value == pytest.approx(bending - 3e3 / gross, rel=0.005)
    assert trace["checks.u_net"].value == pytest.approx(bending - 3 / 14, rel=0.005)
    assert trace.verdict == "fail"


def test_sloping_webs_carry_only_their_vertical_part():
    """Two stocky webs, 38 mm high on the mid-line."""
    trace = member(HAT | {"web_angle": "45 deg"}, {}, V_z="40 kN")
    assert trace["V_bz_Rd"].value * 1e3 == pytest.approx(2 * 38 * 2 * 0.58 * 350)
    assert trace["shear_z.V_b_Rd"].value == pytest.approx(trace["V_bz_Rd"].value * math.sqrt(2))
    assert (trace.verdict, cautions(trace)) == ("fail", [])


def test_a_slope_given_for_another_shape_lowers_its_shear_resistance_and_is_pointed_out():
    upright, sloping = (member(LIPPED | more, {}, V_z="1 kN") for more in ({}, {"web_angle": "60 deg"}))
    assert sloping["V_bz_Rd"].value == pytest.approx(upright["V_bz_Rd"].value * math.sqrt(3) / 2)
    assert cautions(sloping) == ["upright_web"]


def test_high_shear_on_a_z_that_is_wider_than_it_is_deep():
    section = {"shape": "Z", "h": 91, "b_top": 72, "b_bottom": 90, "c": 27, "t": 3, "r": 2}
    trace = member(section, {"L": "1 m"}, M_y="0.6 kN*m", V_z=f"{0.75 * 88 * 3 * 0.58 * 350} N")
    assert trace["interaction.z.u_V"].value == pytest.approx((2 * 0.75 - 1) ** 2)


def test_a_very_short_beam_may_have_a_huge_critical_moment():
    trace = member({"h": 253, "b": 80, "t": 4, "r": 2}, {"L": "0.09 m"}, M_z="-0.5 kN*m")
    assert trace["stability.LT_z.beam.M_cr"].value > 1e6
    assert trace.verdict == "pass"


def test_a_braced_member_is_checked_as_restrained_too():
    braces = dict.fromkeys(("L_z", "L_T", "L_LT"), "0.3 m")
    braced, restrained = (member(UNEQUAL, {"L": "4 m"} | more, N_c="60 kN") for more in (braces, {"restrained": True}))
    assert braced["restrained.as_restrained"].value == pytest.approx(restrained.utilisation)
    assert braced.verdict == "fail"
    euler = math.pi**2 * 210e3 * braced["I_y"].value * 1e4 / 4000**2
    assert min(braced[f"stability.{axis}.N_cr"].value for axis in "uv") * 1e3 == pytest.approx(euler, rel=0.01)


def test_lengths_given_as_the_whole_length_change_nothing():
    plain, spelt = (member(UNEQUAL, {"L": "2 m"} | more, N_c="30 kN") for more in ({}, {"L_y": "2 m", "L_z": "2 m"}))
    assert [(each.id, each.utilisation) for each in spelt.checks] == [
        (each.id, pytest.approx(each.utilisation)) for each in plain.checks
    ]


def test_a_force_on_cleats_never_passes_in_silence():
    assert member(LIPPED, {"cleats": True}, F="500 kN").verdict == "outside-scope"
    assert member(LIPPED, {"cleats": True}, {"cleats.force_is_checked": "See sheet 4."}, F="500 kN").verdict == "pass"
    assert cautions(member(LIPPED, {"cleats": True}, F="500 kN", V_z="1 kN")) == ["force_on_cleats"]


BEARING, SPAN = {"s_s": "50 mm", "c": "400 mm"}, {"L": "2.8 m", "C_1": 1.13}
ON_THE_FLANGE = SPAN | {"C_2": 0.45, "z_g": "75 mm"}


@pytest.mark.parametrize(
    ("section", "layout", "loads", "expected"),
    [
        (LIPPED, ON_THE_FLANGE, {"M_y": "1.4 kN*m"}, ["load_on_a_flange"]),
        (LIPPED, SPAN | BEARING, {"M_y": "1.4 kN*m", "F": "2 kN"}, ["load_on_a_flange"]),
        (LIPPED, ON_THE_FLANGE, {"M_y": "1.4 kN*m", "B": "0 kN*m**2"}, []),
        (LIPPED, ON_THE_FLANGE | {"z_g": "0 mm"}, {"M_y": "1.4 kN*m"}, []),
        (LIPPED | {"shape": "back-to-back"}, ON_THE_FLANGE, {"M_y": "1.4 kN*m"}, []),
        (PLAIN, BEARING, {"F": "1 kN"}, ["plain_flanges"]),
        (PLAIN, BEARING | {"c": "0 mm", "opposed": True}, {"F": "1 kN"}, ["plain_flanges"]),
        (PLAIN, BEARING | {"c": "0 mm"}, {"F": "1 kN"}, []),
        (LIPPED, BEARING, {"F": "1 kN"}, []),
        (LIPPED, BEARING | {"held": True}, {"F": "1 kN"}, ["held_web"]),
        (LIPPED | {"shape": "back-to-back"}, BEARING, {"F": "1 kN"}, []),
        (PLAIN | {"shape": "back-to-back"}, {"L": "2 m"}, {"N_c": "10 kN"}, ["back_to_back"]),
        (UNEQUAL, SPAN, {"M_y": "1.5 kN*m"}, ["worst_C_3"]),
        (UNEQUAL, SPAN | {"C_3": 0.53}, {"M_y": "1.5 kN*m"}, []),
        (UNEQUAL, SPAN | {"L": "0.3 m"}, {"M_y": "1.5 kN*m"}, []),
        (HAT, {"L": "4 m"}, {"M_y": "2 kN*m", "V_z": "2 kN"}, ["uniform_moment"]),
        (HAT, {"L": "4 m"}, {"M_y": "-2 kN*m", "V_z": "2 kN"}, []),
    ],
)
def test_cautions(section, layout, loads, expected):
    assert cautions(member(section, layout, **loads)) == expected


def test_the_torsion_that_the_caution_speaks_of():
    """A uniform load at mid-flange of a simple span, whose bimoment is m (1 - 1/cosh(k L/2))/k**2."""
    gross = by_hand.gross(by_hand_section(LIPPED), ROUNDED)
    k = math.sqrt(81e3 * gross["I_t"] / (210e3 * gross["I_w"]))
    lever = (
        abs(gross["y_s"]) + (50 - 1.46) / 2 - by_hand._centroid(by_hand._segments(by_hand_section(LIPPED), ROUNDED))[0]
    )
    bimoment = 8 * 1.4e6 / 2800**2 * lever * (1 - 1 / math.cosh(k * 1400)) / k**2
    trace = member(LIPPED, ON_THE_FLANGE, M_y="1.4 kN*m", B=f"{bimoment} N*mm**2")
    assert trace["torsion.sigma_tot"].value > 4 * trace["torsion.My.sigma"].value
    assert trace.verdict == "fail"


@pytest.mark.parametrize(
    "path", [path for path in SHIPPED if path.stem.startswith("member")], ids=lambda path: path.stem
)
def test_the_examples_pass_and_only_the_pair_has_cautions(path):
    trace = calculate(case("templates/member" if path.stem == "member" else path.stem))
    assert (trace.verdict, bool(trace.cautions)) == ("pass", "back" in path.stem)
