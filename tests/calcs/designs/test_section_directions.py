"""What a case gives for one way of bending holds for that way alone."""

import pytest
from support import case

from calcs.designs import calculate
from calcs.engine.case import RawCase

CHANNEL = {"steel.grade": "S350GD+Z", "section.shape": "C"} | {
    f"section.{name}": f"{size} mm" for name, size in {"h": 150, "b": 50, "c": 15, "t": 1.46, "r": 2.5}.items()
}


def section(**givens):
    return calculate(RawCase("cold-formed-section", CHANNEL | givens))


@pytest.mark.parametrize(
    ("shape", "one", "other", "axis"),
    [
        ("C", "y_top", "y_bottom", "y"),
        ("Z", "y_top", "y_bottom", "y"),
        ("hat", "z_right", "z_left", "z"),
        ("Z", "z_right", "z_left", "z"),
        ("back-to-back", "z_right", "z_left", "z"),
    ],
)
def test_a_stress_given_for_one_way_leaves_the_other(shape, one, other, axis):
    plain, first, second = (
        section(**{"section.shape": shape}, **givens)
        for givens in ({}, {f"{one}.sigma_cr_l": "90 MPa"}, {f"{other}.sigma_cr_l": "90 MPa"})
    )
    name = f"W_eff_{axis}_com"
    assert first[name].value < 0.9 * plain[name].value
    assert first[f"{name}_neg"].value == pytest.approx(plain[name].value)
    assert second[name].value == pytest.approx(plain[name].value)
    assert second[f"{name}_neg"].value == pytest.approx(first[name].value)


def test_a_step_overridden_in_one_flange_leaves_the_other():
    """With no lip that counts, the bottom flange is an outstand."""
    trace = section(**{"section.bottom.lip_ratio": 0.1})
    assert trace["W_eff_y_com_neg"].value < 0.8 * trace["W_eff_y_com"].value


@pytest.mark.parametrize(("name", "moment"), [("y_top", "5.5 kN*m"), ("y_bottom", "-5.5 kN*m")])
def test_a_member_and_its_mirror_image(name, moment):
    """By hand, 200 MPa gives lambda_d = 1.323 and chi_d = 0.514."""
    givens = CHANNEL | {"layout.restrained": True, "loads.M_y_Ed": moment, f"{name}.sigma_cr_d": "200 MPa"}
    trace = calculate(RawCase("member", givens))
    (factor,) = trace.find("chi_d")
    assert (trace.verdict, factor.id.partition(".")[0]) == ("fail", name)
    assert factor.value == pytest.approx(0.5136, abs=1e-4)


def test_a_purlin_under_uplift_ignores_the_stress_of_its_top_flange():
    plain, given = (calculate(case("purlin-rail", more)) for more in ({}, {"y_top.sigma_cr_d": "2000 MPa"}))
    assert given["y_top.W_com"].value > plain["y_top.W_com"].value
    assert given["y_bottom.W_com"].value == pytest.approx(plain["y_top.W_com"].value)
