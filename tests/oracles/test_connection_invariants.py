"""What holds for any joint, whatever the formulas: seeded joints against their neighbours, and against plasticity."""

from copy import copy
from functools import cache
from math import pi

import pytest
from by_hand.connection import JOINTS
from random_joints import as_case, random_joint
from support import case

from calcs.designs import calculate
from calcs.engine.problems import InputError

MOST = 10  # joints of each kind
WEAKER = {"fu": 0.93, "fy": 0.9, "fusup": 0.93, "fysup": 0.9, "t": 0.95, "t1": 0.95, "Anet": 0.8, "fuw": 0.8}
WEAKER |= {"FvRk": 0.8, "FpRk": 0.8, "FoRk": 0.8, "FtRk": 0.8, "e1": 0.9, "dw": 0.95, "Lws": 0.9, "Lwe": 0.9}
# Where the standard itself rewards a weaker part. These joints meet neither of two more such places: Table 8.5 caps
# tearing only on a support thicker than 2.5 t, and (8.6) gives a thinner sheet a wider interface.
EXCEPTIONS = {
    ("arc-spot-weld", "dw"): "8.5.3(5) measures to the rim of the next weld, which a smaller weld moves away",
}


def scaled(joint, **factors):
    other = copy(joint)
    for name, factor in factors.items():
        if getattr(joint, name):
            setattr(other, name, getattr(joint, name) * factor)
    return other


def utilisation(joint):
    """None for a joint that is outside scope or impossible."""
    try:
        return calculate(as_case(joint)).utilisation
    except InputError:
        return None


@cache
def joints(kind):
    found = []
    for seed in range(1000, 1200):
        joint = random_joint(kind, seed)
        if len(found) < MOST and (u := utilisation(joint)):
            found.append((joint, u))
    assert len(found) == MOST
    return found


@pytest.mark.parametrize("kind", JOINTS)
def test_a_weaker_part_never_helps(kind):
    compared = 0
    for joint, u in joints(kind):
        for name, factor in WEAKER.items():
            if getattr(joint, name) and (kind, name) not in EXCEPTIONS:
                weaker = utilisation(scaled(joint, **{name: factor}))
                compared += bool(weaker)
                assert weaker is None or weaker >= u * (1 - 1e-9), (name, joint)
    assert compared >= 4 * MOST


@pytest.mark.parametrize("kind", JOINTS)
def test_a_force_that_grows_a_little_adds_a_little(kind):
    for joint, u in joints(kind):
        for name in ("Fv", "Ft"):
            assert u <= utilisation(scaled(joint, **{name: 1.001})) * (1 + 1e-9) <= 1.0011 * u, (name, joint)


@pytest.mark.parametrize("name", ["loads.F_v_Ed", "loads.F_t_Ed"])
def test_a_force_may_vanish_without_a_jump(name):
    none, little = (calculate(case("screw", {name: force})).utilisation for force in ("0 N", "0.1 N"))
    assert none <= little <= none + 1e-3


@pytest.mark.parametrize("kind", JOINTS)
def test_no_force_passes_above_a_plastic_bound(kind):
    """Each bound is a mechanism, with no partial factor and with the tensile strength for the yield stress."""
    passed = 0
    for joint, u in joints(kind):
        j = scaled(joint, Fv=0.999 / u, Ft=0.999 / u)
        if utilisation(j) is None:
            continue
        passed += 1
        if j.Ft:
            assert j.Ft <= (j.As * 100 * int(float(j.bolt_class)) if kind == "bolt" else j.FtRk), j
            assert j.Ft <= (j.FpRk or pi * j.dw * j.t * j.fu / 3**0.5), j
        if j.Fv:
            width = j.b if j.b and not j.Ft else None
            if j.Anet or width:
                assert j.nf * j.Fv <= (j.Anet or width * j.t) * j.fu, j
            if width:
                assert j.nf * j.Fv <= width * min(j.t * (j.fy or j.fu), j.t1 * (j.fysup or j.fusup)), j
            if j.e1:  # the sheet shears out along two lines, ahead of each file of fasteners
                length = j.e1 + (-(-j.nf // j.across) - 1) * (j.p1 or 0)
                assert j.nf * j.Fv <= j.across * 2 * length * j.t * j.fu / 3**0.5, j
    assert passed >= MOST // 2


def test_a_mirrored_splice_gives_the_same():
    one, other = (
        calculate(case("connection-splice", {"splice.M_Ed": f"{sign}1.5 kNm", "splice.V_Ed": f"{sign}2 kN"}))
        for sign in "+-"
    )
    assert (one.checks, one["V_j_Ed"].value) == (other.checks, other["V_j_Ed"].value)


@pytest.mark.parametrize("name", ["connection-rivets", "connection-fillet-welds", "connection-spot-welds"])
def test_a_mirrored_lap_never_hides_its_weaker_part(name):
    """With equal thicknesses, either part may be called the sheet."""
    t = case(name).givens["sheet.t"]
    both = [
        calculate(case(name, {"sheet.grade": sheet, "support.grade": support, "support.t": t, "layout.e_1": "10 mm"}))
        for sheet, support in (("S220GD+Z", "S350GD+Z"), ("S350GD+Z", "S220GD+Z"))
    ]
    assert both[1].verdict == "outside-scope" or both[1].utilisation == pytest.approx(both[0].utilisation)
