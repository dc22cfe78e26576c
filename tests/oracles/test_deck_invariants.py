"""What holds for any deck or diaphragm, whatever the formulas: seeded cases against neighbours and plasticity."""

import random
from functools import cache

import pytest
from support import case

from calcs.designs import calculate

MOMENTS = ("M_d2T", "M_d3T", "M_d3A", "M_c", "M_a2T", "M_a3T", "M_a3A")
INERTIAS = ("I_d2", "I_d3", "I_dm", "I_a2", "I_a3", "I_am")
UNITS = {f"deck.{name}": "daN*m/m" for name in MOMENTS} | {f"deck.{name}": "cm4/m" for name in INERTIAS}
UNITS |= {"layout.L": "m", "site.h": "m", "deck.e": "m", "fasteners.t_sup": "mm", "fasteners.R_c": "daN"}
UNITS |= {"loads.p": "daN/m2", "loads.s": "daN/m2", "site.d": "daN/m2"}
UNITS |= {f"deck.L_{family}": "m" for family in ("d2", "d3", "a2", "a3")}
LARGER_IS_WORSE = ("layout.L", "site.h", "site.d", "deck.e", "loads.s", "loads.p", "deck.L_d3", "deck.L_a2")
# V.2.2 and 4.3.2 set the permanent load against the wind.
HELPED_BY_WEIGHT = ("uplift_strength", "fixing_field", "fixing_edge")
DECKS = [(spans, seed) for spans in (1, 2, 4) for seed in range(2)]


def random_deck(spans, seed):
    chance = random.Random(f"{spans}{seed}")
    values = {f"deck.{name}": chance.uniform(120, 400) for name in MOMENTS}
    values |= {f"deck.{name}": chance.uniform(20, 60) for name in INERTIAS}
    values |= {f"deck.L_{family}": chance.uniform(1.5, 3) for family in ("d2", "d3", "a2", "a3")}
    values |= {
        "layout.L": chance.uniform(1.5, 3.5),
        "site.h": chance.uniform(5, 18),
        "deck.e": chance.uniform(0.2, 0.3),
    }
    values |= {"loads.p": chance.uniform(10, 100), "loads.s": chance.uniform(100, 200)}
    values |= {"fasteners.R_c": chance.uniform(300, 700), "fasteners.t_sup": chance.uniform(2, 4)}
    return values | ({"site.d": chance.uniform(160, 300)} if seed % 2 else {})


def utilisations(spans, values):
    givens = {key: f"{value:.6f} {UNITS[key]}" for key, value in values.items()}
    trace = calculate(case("deck-guadeloupe", givens | {"layout.spans": spans, "deck.rib_opening": "100 mm"}))
    assert trace.verdict != "outside-scope"
    return {check.id: check.utilisation for check in trace.checks}


@cache
def base(spans, seed):
    return utilisations(spans, random_deck(spans, seed))


@pytest.mark.parametrize(("spans", "seed"), DECKS)
def test_a_weaker_deck_a_longer_span_or_a_larger_load_never_helps(spans, seed):
    values = random_deck(spans, seed)
    for key in values:
        if key.startswith("deck.L_") and key not in LARGER_IS_WORSE:
            continue
        worse = utilisations(spans, values | {key: values[key] * (1.1 if key in LARGER_IS_WORSE else 0.8)})
        for check, u in base(spans, seed).items():
            if not (key == "loads.p" and check in HELPED_BY_WEIGHT):
                assert worse[check] >= u * (1 - 1e-9), (key, check)


@pytest.mark.parametrize(("spans", "seed"), DECKS)
def test_a_small_change_of_the_loads_makes_a_small_change(spans, seed):
    values = random_deck(spans, seed)
    nudged = {key: 1.001 * values[key] for key in ("loads.p", "loads.s", "site.d", "site.h") if key in values}
    assert utilisations(spans, values | nudged) == pytest.approx(base(spans, seed), rel=0.003)


@pytest.mark.parametrize("seed", range(1, 12, 2))
@pytest.mark.parametrize("spans", [1, 2, 4])
def test_no_load_passes_above_the_collapse_load(spans, seed):
    """The end span collapses with a hinge in it and one over its support. M_3T is a tested collapse, as qL²/8."""
    values = random_deck(spans, seed)
    used, L, weight = base(spans, seed), values["layout.L"], 7 + values["loads.p"]
    for way, check, load in (
        ("d", "downward_strength", 1.35 * weight + 1.5 * values["loads.s"]),
        ("a", "uplift_strength", 1.75 * values["site.d"] - weight),
    ):
        span, tested, support = (values[f"deck.M_{way}{name}"] for name in ("2T", "3T", "3A"))
        mechanism = 2 * (span**0.5 + (span + support) ** 0.5) ** 2
        collapse = (8 * span if spans == 1 else max(mechanism, 8 * tested)) / L**2
        # V.3.1.3 and V.3.2 round 9/128 down to 0.07.
        assert used[check] >= load / collapse * 0.07 / (9 / 128), check


@pytest.mark.parametrize(
    ("name", "key", "worse"),
    [
        ("roof", "loads.q_Ed", "1.5 kN/m"),
        ("roof", "diaphragm.span", "22 m"),
        ("roof", "diaphragm.depth", "9 m"),
        ("roof", "skin.t_nom", "0.63 mm"),
        ("roof", "fasteners.F_s_Rd", "0.7 kN"),
        ("roof", "fasteners.n_p", 6),
        ("trays", "loads.F_Ed", "23 kN"),
        ("trays", "diaphragm.span", "6 m"),
        ("trays", "diaphragm.depth", "5 m"),
        ("trays", "skin.t_nom", "0.88 mm"),
        ("trays", "fasteners.e_s", "300 mm"),
    ],
)
def test_a_weaker_diaphragm_never_helps(name, key, worse):
    # 10.3.4(6) asks the other modes to exceed the resistance to tearing, so weaker fasteners ease those two margins.
    before, after = (calculate(case(f"diaphragm-{name}", changes, ["resistances"])) for changes in ({}, {key: worse}))
    assert len(after.checks) == len(before.checks) > 0
    assert all(b.utilisation >= a.utilisation for a, b in zip(before.checks, after.checks, strict=True))
