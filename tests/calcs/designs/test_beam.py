"""Continuous beams against anaStruct's finite elements."""

import itertools
import random

import pytest
from anastruct import SystemElements
from support import traced

PIECES = 12


def solve(lengths, loads, stiffness):
    """The moments and deflections along each bay, and the reactions. The first and last bay are overhangs."""
    system = SystemElements(EI=stiffness, EA=1e9, mesh=9)
    bays, supports, x = [], [], 0.0
    for length, load in zip(lengths, loads, strict=True):
        points = [x + length * step / PIECES for step in range(PIECES + 1)] if length else []
        bays.append([system.add_element([[a, 0], [b, 0]]) for a, b in itertools.pairwise(points)])
        for element in bays[-1]:
            system.q_load(q=-load, element_id=element)
        x += length
        supports.append(system.find_node_id([x, 0]) or 1)
    for node in supports[:-1]:
        system.add_support_hinged(node)
    system.solve()
    elements = [[system.element_map[number] for number in bay] for bay in bays]
    return {
        "moments": [[-value for element in bay for value in element.bending_moment] for bay in elements],
        "deflections": [[node.uy for element in bay for node in (element.node_1, element.node_2)] for bay in elements],
        "reactions": [-system.get_node_results_system(node)["Fy"] for node in supports[:-1]],
    }


@pytest.mark.parametrize("seed", range(8))
def test_the_patterns_envelop_every_arrangement_of_load(seed):
    chance = random.Random(seed)
    spans = [round(chance.uniform(1.5, 3.5), 2) for _ in range(1 + seed % 4)]
    left, right = (chance.choice([0, 0.5]) if len(spans) < 4 else 0 for _ in "lr")
    changes = {"layout.L": [f"{span} m" for span in spans], "loads.pattern": True, "steel.grade": "S320GD+Z"}
    changes |= {f"layout.overhang_{end}": f"{a} m" for end, a in (("left", left), ("right", right)) if a}
    trace = traced("trapezoidal-stainless", changes, ["layout.spans", "steel.edition"])
    lengths, stiffness = [left, *spans, right], 210e6 * trace["I_ser"].value * 1e-12
    arrangements = list(itertools.product(*((0, 1.4) if length else (0,) for length in lengths)))
    ultimate = [solve(lengths, [1.35 * 0.07 + 1.5 * q for q in loads], stiffness) for loads in arrangements]
    service = [solve(lengths, [0.07 + q for q in loads], stiffness) for loads in arrangements]

    def ours(table, place, name):
        steps = (step for step in trace.steps if step.id.startswith(f"ultimate.{table}."))
        return [step.value for step in steps if step.id.endswith(f"_{place}.{name}")]

    for bay in range(1, len(spans) + 1):
        sagging = max(moment for result in ultimate for moment in result["moments"][bay])
        assert max(ours("spans", bay, "M_span")) == pytest.approx(sagging, rel=2e-3)
    for support, name in zip(range(len(spans) + 1), "ABCDE", strict=False):
        assert max(ours("reactions", name, "F_Ed")) == pytest.approx(
            max(r["reactions"][support] for r in ultimate), 1e-4
        )
        if moments := ours("moments", name, "M"):
            assert min(moments) == pytest.approx(min(r["moments"][support][-1] for r in ultimate), rel=1e-4)
    largest = max(abs(w) for result in service for bay in result["deflections"] for w in bay)
    assert trace["delta"].value == pytest.approx(1000 * largest, rel=0.01)


def test_uplift_pulls_on_the_fixings_and_does_not_cripple_the_webs():
    changes = {"wind.w_pressure": "0 kN/m2", "wind.w_suction": "-3 kN/m2"}
    trace = traced("trapezoidal-stainless", changes, ["loads.q"])
    load = 0.07 - 1.5 * 3
    assert trace["F_Ed_min"].value == pytest.approx(1.25 * load * 2.9)
    assert trace["utilisation.supports.suction_B.inner_support"].value == 0
    assert trace["checks.support_bending"].value == pytest.approx(-load * 2.9**2 / 8 / trace["M_c_Rd_sagging"].value)
