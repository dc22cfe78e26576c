"""What must hold between two members, whatever the formulas.

The standard itself makes these exceptions, so they are not tried:
- (6.36) raises each share to the power 0.8, so the utilisation jumps when a second force is first given, though not
  at 1. (6.27) starts with a jump at half the shear resistance.
- In a weaker steel, a slender web keeps its shear resistance (Table 6.1) and the flanges lose less, which eases (6.27).
- (6.16), for a web that is held, is at times below (6.15).

Mechanics makes one: a skew section with no brace bends about its principal axes, and under both moments that may be
better than the bending about y and z that restraints force on it.
"""

from dataclasses import replace

import pytest
from random_members import random_member

FORCES = ("N", "M_y", "M_z", "N M_y", "N M_z", "M_y M_z", "N M_y M_z", "T M_y", "T M_y M_z", "N M_y V_z", "T V_z")
BRACES = ("L_z", "L_T", "L_LT")
NOISE = 1e-6


def mirrored(member):
    """A hat left to right, an angle about its bisector, a Z by a half turn, and the others upside down."""
    section, forces = member.section, member.forces
    if section.shape == "angle":
        swapped = {"M_y": "M_z", "M_z": "M_y", "V_z": "V_y", "V_y": "V_z"}
        section = section._replace(h=section.b_top, b_top=section.h, b_bottom=section.h)
        return replace(member, section=section, forces={swapped.get(name, name): f for name, f in forces.items()})
    turned = {"hat": ["M_z"], "Z": ["M_y", "M_z"]}.get(section.shape, ["M_y"])
    section = section._replace(b_top=section.b_bottom, b_bottom=section.b_top)
    return replace(member, section=section).loaded(**{name: -forces[name] for name in turned if name in forces})


@pytest.mark.parametrize("seed", range(500, 508))
def test_a_mirror_image_gives_the_same(seed):
    member = random_member(seed, *FORCES)
    if seed % 3 == 0 and member.section.shape != "angle":
        member = member.laid_out(restrained=True)
    assert mirrored(member).utilisation == pytest.approx(member.utilisation, rel=1e-3)


@pytest.mark.parametrize("seed", range(602, 608))
def test_less_restraint_never_helps(seed):
    member = random_member(seed, *FORCES)
    closely, sparsely = (member.laid_out(**dict.fromkeys(BRACES, member.layout["L"] / bays)) for bays in (12, 2))
    ladder = [each.utilisation for each in (member.laid_out(restrained=True), closely, sparsely)]
    free = member.run()
    if not (free.find("moment_u.M_Ed") and "M_z" in member.forces):
        ladder.append(free.utilisation)
    assert ladder == pytest.approx(sorted(ladder), rel=NOISE)


@pytest.mark.parametrize("seed", range(704, 710))
def test_a_longer_or_a_weaker_member_never_helps(seed):
    member = random_member(seed, *FORCES)
    worse = [
        member.laid_out(L=1.3 * member.layout["L"]),
        member.laid_out(z_g=40, C_2=0.45),
    ]
    if "V_z" not in member.forces:
        worse.append(member.given({"steel.f_yb": "320 MPa"}))
    assert min(each.utilisation for each in worse) > member.utilisation * (1 - NOISE)


@pytest.mark.parametrize("seed", range(800, 804))
def test_a_weaker_joint_lowers_no_check(seed):
    member = random_member(seed, "T M_y", "T M_z", "T M_y V_z").laid_out(restrained=seed % 2 == 0)
    strong, weak = (each.run().checks for each in (member, member.laid_out(F_n_Rd=-1.5 * member.forces["N"])))
    assert [each.id for each in weak] == [each.id for each in strong]
    assert all(a.utilisation >= b.utilisation - NOISE for a, b in zip(weak, strong, strict=True))


@pytest.mark.parametrize("seed", [904, 910, 915])
def test_nothing_jumps_where_a_moment_or_its_sum_with_the_shift_changes_sign(seed):
    member = random_member(seed, "N").laid_out(C_1=1.13)
    axis = "y" if member.section.shape == "hat" else "z"
    trace = member.loaded(**{f"M_{axis}": 0}).run()
    shift = next(iter(trace.find(f"moment_{axis}.Delta_M") or trace.find("moment_v.Delta_M"))).value * 1e6
    for moment in (0, -shift / 2, -shift):
        below, above = (member.loaded(**{f"M_{axis}": moment + step}).utilisation for step in (-1, 1))
        assert below == pytest.approx(above, rel=2e-3)
