"""No loading is worse than our envelope, and the invariants of a sheet, a tray and a purlin."""

import random
from dataclasses import replace

import brute_force_beam as brute
import numpy as np
import pytest
from support import case, replay

from calcs.designs import calculate, calculation
from calcs.engine.case import RawCase
from calcs.engine.fast.program import Program, traced_outcome

# Between them: overhangs, 1 to 5 spans, drifts, own loads, the point load and (6.10a) with (6.10b).
SEEDS = (1, 2, 4, 6, 10, 11, 13, 14, 15, 18, 22, 30, 67)
# A movable load is tried at fixed places.
BELOW = 0.005
# Blends of two loadings stand for the patterns between them, and are a little worse than any.
ABOVE = {"inner_support": 0.1, "end_support": 0.1, "moment_and_reaction": 0.1}
STIFF_SHEETING = {"sheeting.S": "500000 kN"}  # short spans would be outside the scope of (10.1a)


def utilisations(trace):
    return {check.id: check.utilisation for check in trace.checks}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_envelope_of_a_sheet_is_that_of_every_pattern_and_factor(seed):
    roof = brute.random_roof(seed)
    trace = calculate(RawCase("trapezoidal-sheet", roof.givens))
    ours = brute.ours(trace)
    for name, worst in brute.worst(roof, trace).items():
        assert worst * (1 - BELOW) - 1e-3 <= ours[name] <= worst * (1 + ABOVE.get(name, 0.01)) + 1e-3, name
    if len(trace.steps) < 1500:
        replay(trace)


@pytest.mark.parametrize("seed", (4, 6, 10, 13, 18))
@pytest.mark.parametrize("name", ["liner-tray-roof", "templates/purlin"])
def test_the_forces_of_a_tray_and_a_purlin_are_those_of_every_pattern_and_factor(name, seed):
    roof = brute.random_roof(seed)
    givens = {key: value for key, value in roof.givens.items() if key not in brute.SHEET}
    width = 1
    if "purlin" in name:
        width = 0.5  # as wide as what shares the point load
        givens = {key: value for key, value in givens.items() if key != "loads.b_Q"} | STIFF_SHEETING
        givens["layout.spacing"] = "0.5 m"
    trace = calculate(case(name, givens, ["loads", "snow", "wind", "layout.spans", "layout.L", "layout.pitch"]))
    forces = np.concatenate(list(brute.loadings(roof, brute.Beam(roof.lengths), service=False)))
    sagging, hogging, shear = forces[:, 0].max(), -forces[:, 0].min(), abs(forces[:, 1]).max()
    found = utilisations(trace)
    assert found["shear"] == pytest.approx(width * shear / trace["V_b_Rd"].value, 0.006)
    if "purlin" in name:
        moduli = [trace[f"y_top.{each}"].value for each in ("W_com", "W_ten")]
        stress = 1000 * width * max(sagging / moduli[0], hogging / moduli[1])
        assert found["restrained_flange"] == pytest.approx(stress / 350, 0.006)
    else:
        extremes = [trace[f"ultimate.{end}.M"].value for end in ("highest", "lowest")]
        assert extremes == pytest.approx([sagging, -hogging], 0.006)


def random_case(name, seed):
    chance = random.Random(seed)
    spans = [round(chance.uniform(2, 4), 2) for _ in range(chance.randint(2, 3))]
    changes = {
        "layout.L": [f"{span} m" for span in spans], "layout.overhang_left": "0.6 m", "loads.g": "0.3 kN/m2",
        "snow.s_k": f"{chance.uniform(0.4, 1.2):.2f} kN/m2",
        "load.fan.action": "permanent", "load.fan.line": "0.8 kN/m", "load.fan.x": "1.7 m",
    }  # fmt: skip
    changes |= STIFF_SHEETING if "purlin" in name else {}
    return case(name, changes, ["layout.spans", "layout.L", "wind"]), spans


MEMBERS = ["templates/trapezoidal-sheet", "liner-tray-roof", "templates/purlin"]
WEAKER = [{"sheet.t_nom": "0.7 mm"}, {"tray.t_nom": "0.75 mm"}, {"section.t_nom": "1.8 mm"}]


@pytest.mark.parametrize("name", MEMBERS)
def test_a_mirror_image_gives_the_same(name):
    first, spans = random_case(name, 1)
    givens = {key.replace("overhang_left", "overhang_right"): value for key, value in first.givens.items()}
    givens |= {"layout.L": first.givens["layout.L"][::-1], "load.fan.x": f"{0.6 + sum(spans) - 1.7} m"}
    assert utilisations(calculate(replace(first, givens=givens))) == pytest.approx(utilisations(calculate(first)), 1e-4)


@pytest.mark.parametrize(("name", "weaker"), list(zip(MEMBERS, WEAKER, strict=True)))
def test_nothing_worse_helps_and_a_small_change_is_small(name, weaker):
    """Exception: by 6.1.7.3(4), more permanent load can even out the shear forces and lengthen the bearing."""
    first, spans = random_case(name, 2)
    before = calculate(first).utilisation
    longer = {"layout.L": [f"{1.05 * span} m" for span in spans], "layout.overhang_left": "0.63 m"}
    less_held = {"layout.bars": 0} if "purlin" in name else {"layout.s_s": "40 mm"}
    for changes in (weaker, longer, less_held, {"load.fan.line": "1.2 kN/m", "snow.s_k": "1.3 kN/m2"}):
        assert calculate(first.changed(changes)).utilisation >= before * (1 - 1e-9), changes
    assert calculate(first.changed({"load.fan.line": "0.801 kN/m"})).utilisation == pytest.approx(before, 0.002)


EVERY_LOAD = {
    "layout.overhang_right": "0.5 m", "snow.parapet.h": "0.8 m", "snow.parapet.at": "left",
    "wind.q_p": "0.7 kN/m2", "wind.z": "8 m", "wind.roof": "flat", "wind.runs": "across-eaves",
    "wind.length": "60 m", "wind.width": "40 m", "loads.Q_k": "1 kN", "loads.b_Q": "1 m",
    "load.fan.action": "permanent", "load.fan.line": "0.5 kN/m", "load.fan.x": "1.1 m",
}  # fmt: skip


def test_the_compiled_path_agrees_under_every_kind_of_load():
    sheet = case("templates/trapezoidal-sheet", EVERY_LOAD, ["wind"])
    calc = calculation(sheet.calc)
    program = Program(calc, sheet, [], "layout.L")
    program._traced = None  # it must not fall back on the resolver
    expected, _ = traced_outcome(calc, sheet.changed({"layout.L": "1.9 m"}))
    assert program.at([])(1.9).utilisations == pytest.approx(expected.utilisations, 1e-6)


def test_the_compiled_work_grows_in_proportion_to_the_spans():
    def size(spans):
        sheet = case("templates/trapezoidal-sheet", {"layout.spans": spans, "layout.overhang_left": "0.5 m"}, ["wind"])
        prepare = Program(calculation(sheet.calc), sheet, [], "layout.L").prepare
        return max(len(each.co_code) for each in prepare.__code__.co_consts if hasattr(each, "co_code"))

    few, more, most = map(size, (5, 7, 9))
    assert most - more == pytest.approx(more - few, 0.05)
