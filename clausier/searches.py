"""From the arguments of `Case.solve` and `Case.table` to a search, and to the variants that it runs on."""

from collections.abc import Iterable, Mapping
from typing import Any

from calcs.designs import calculation
from calcs.engine.case import PROJECT, RawCase
from calcs.engine.problems import InputError, Problem
from calcs.files.case_file import CaseFile
from calcs.search.catalogue import EVERY_ROW, lightest_first, matching
from calcs.search.solver import Search
from calcs.search.tabulation import listed_values, variants
from clauses.core.greek import by_name
from clausier.pint_bridge import as_typed, is_quantity
from clausier.result import Result


def open_search(case: RawCase, key: str, among: Any, step: Any, varied: Iterable[str] = ()) -> Search:
    tried: list[object] = []
    if among is not None:
        if not key:
            raise InputError([Problem("among", "name the input whose values these are")])
        for value in as_list(among, key):
            tried += listed_values(key, value) if isinstance(value, str) else [value]
        if not tried:
            raise InputError([Problem("among", "expected a list of values to try")])
    if catalogue := case.catalogues.get(key):
        tried = [*lightest_first(case, catalogue, matching(catalogue, tried or [EVERY_ROW]))]
    kind = Search
    if case.calc == PROJECT:
        from calcs.search.project import ProjectSearch

        kind = ProjectSearch
    return kind(calculation(case.calc), case, by_name(key), list(varied), as_typed(step, "step"), among=tried)


def as_list(values: Any, key: str) -> list[object]:
    if isinstance(values, Iterable) and not (isinstance(values, str) or is_quantity(values)):
        values = list(values)
    typed = as_typed(values, key)
    return typed if isinstance(typed, list) else [typed]


def checked_variations(case: RawCase, vary: Mapping[str, Any]) -> dict[str, list[str]]:
    """The values of each varied key, once it is known that the key can take them."""
    variations = _variations(case, vary)
    _read_each(variations, open_search(case, "", None, None, variations))
    return variations


def _variations(case: RawCase, vary: Mapping[str, Any]) -> dict[str, list[str]]:
    if not isinstance(vary, Mapping) or not vary:
        raise InputError([Problem("vary", 'expected inputs and their values: {"sheet.t": ["0.6 mm", "0.75 mm"]}')])
    variations = {by_name(str(name)): listed_values(name, as_list(values, name)) for name, values in vary.items()}
    for name in variations.keys() & case.catalogues.keys():
        variations[name] = matching(case.catalogues[name], variations[name])
    return variations


def _read_each(variations: Mapping[str, list[str]], search: Search) -> None:
    for name, values in variations.items():
        for value in values:
            search.read(name, value)


class Variants:
    """The cells of a table, before any is calculated. The last input varies fastest."""

    def __init__(
        self, file: CaseFile, registry: Any, vary: Mapping[str, Any], key: str | None, among: Any, step: Any
    ) -> None:
        self.file, self.registry = file, registry
        case = file.case()
        self.variations = _variations(case, vary)
        self.cells = list(variants(self.variations))
        self.search = open_search(case, key or "", among, step, self.variations)
        if key in self.variations:
            raise InputError([Problem(self.search.key, "cannot be both varied and searched for")])
        _read_each(self.variations, self.search)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"registry": None}

    def result(self, number: int) -> Result:
        if not isinstance(number, int) or not 1 <= number <= len(self.cells):
            raise InputError([Problem("", f"there is no cell {number}; the table has cells 1 to {len(self.cells)}")])
        changes, path = self.cells[number - 1].changes, self.file.path
        trace = self.search.traced(self.search.solve(changes), changes)
        return Result(trace, self.registry, path, f"{path.stem}-cell-{number}")
