"""Part VI of Annex 3: the cases behind a manufacturer's data sheet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calcs.designs.deck import CALCULATION, checks
from calcs.designs.deck.presentation import ARRANGEMENTS
from calcs.engine.case import RawCase
from calcs.engine.problems import InputError, Problem
from calcs.engine.run import build, resolve
from calcs.search.solver import Search, Solution
from clauses.cstb3644.presentation import TABLE_3_7, TABLE_3_8

DEFAULT_STEP = "0.05 m"
# For each table: its variable load, its rows, and its checks. Erection caps the spans of both.
TABLES = {
    "3.7": ("loads.s", TABLE_3_7, checks.ERECTION | checks.DOWNWARD),
    "3.8": ("site.d", TABLE_3_8, checks.ERECTION | checks.UPLIFT),
}
# A data sheet is about the product, so these stand in for whatever the case says of a building.
STAND_INS = {
    "layout.spans": "multiple", "layout.L": "2 m",
    "loads.p": "10 daN/m2", "loads.s": "100 daN/m2", "site.d": "125 daN/m2",
}  # fmt: skip
_OF_A_BUILDING = ("site.", "layout.", "loads.", "fasteners.", "details.", "rules.")
_ERECTION_LOADS = ("loads.Q", "loads.F", "loads.q")
# A value given here holds for one span and one load, and would freeze every cell of the tables.
_OF_ONE_CELL = ("span.", "erection.", "downward.", "uplift.")


def product_cases(case: RawCase) -> list[RawCase]:
    """One case for each thickness."""
    if case.calc != CALCULATION.name:
        raise InputError([Problem("calc", f'a data sheet needs calc = "{CALCULATION.name}"; see `clausier table -h`')])
    _refuse_unknown_keys(case)
    _refuse_frozen_values(case)
    givens = {
        key: value for key, value in case.givens.items() if key in _ERECTION_LOADS or not key.startswith(_OF_A_BUILDING)
    }
    product = replace(case, givens=givens | STAND_INS)
    product = replace(product, waivers=_waivers_that_apply(product))
    listed = givens.get("deck.thicknesses")
    if listed is None:
        return [product]
    resolve(CALCULATION, product)  # so that a bad thickness is reported under its own key
    return [product.changed({"deck.t": t}) for t in (listed if isinstance(listed, list) else [listed])]


def _refuse_unknown_keys(case: RawCase) -> None:
    """What is left out must still be right, or a misspelt key would pass unseen."""
    try:
        resolve(CALCULATION, replace(case, givens=STAND_INS | dict(case.givens), waivers={}), possible=False)
    except InputError as error:
        if problems := [problem for problem in error.problems if problem.key in case.givens]:
            raise InputError(problems) from None


def _refuse_frozen_values(case: RawCase) -> None:
    varied = (*_OF_ONE_CELL, "thickness.") if "deck.thicknesses" in case.givens else _OF_ONE_CELL
    message = "this value would stay the same in every cell of a data sheet; give the design values in [deck] instead"
    if problems := [Problem(key, message) for key in case.givens if key.startswith(varied)]:
        raise InputError(problems)


def _waivers_that_apply(product: RawCase) -> dict[str, str]:
    """Those that name a limit of the product, and not of a building."""
    placements = build(CALCULATION, product.changed({"deck.t": "1 mm"})).design.placements
    names = {
        name
        for placement in placements
        for condition in placement.topic.conditions
        for name in (condition.ref, placement.scope.key(condition.name))
        if not placement.scope.id.startswith("site")
    }
    return {name: reason for name, reason in product.waivers.items() if name in names}


def spans(cases: Sequence[RawCase], table: str, step: str) -> Iterator[tuple[int, int, Mapping[str, list[Solution]]]]:
    """Each row's variable and permanent loads, and its largest spans by arrangement and thickness."""
    key, loads, heeded = TABLES[table]
    searches = {
        arrangement: [
            Search(CALCULATION, case.changed({"layout.spans": arrangement}), "layout.L", (key, "loads.p"), step, heeded)
            for case in cases
        ]
        for arrangement in ARRANGEMENTS
    }
    for variable, permanents in loads.items():
        for permanent in permanents:
            row = {key: f"{variable} daN/m2", "loads.p": f"{permanent} daN/m2"}
            yield variable, permanent, {name: [search.solve(row) for search in each] for name, each in searches.items()}
