"""The ready-made calculations. They wire clauses together, and do no arithmetic."""

import importlib
from dataclasses import replace
from functools import partial

from calcs.designs.additions import build_with_additions
from calcs.engine.case import RawCase
from calcs.engine.design import Calculation
from calcs.engine.problems import InputError, Problem, suggestion
from calcs.engine.run import run
from calcs.engine.trace import Trace
from clauses import plugins

_GROUP = "clausier.calculations"

# Each is imported only when a case asks for it.
CALCULATIONS = {
    "corrugated-sheet": "calcs.designs.corrugated",
    "trapezoidal-sheet": "calcs.designs.trapezoidal",
    "overseas-deck": "calcs.designs.deck",
    "cold-formed-section": "calcs.designs.section",
    "member": "calcs.designs.member",
    "connection": "calcs.designs.connection",
    "purlin": "calcs.designs.purlin",
    "liner-tray": "calcs.designs.liner_tray",
    "diaphragm": "calcs.designs.diaphragm",
    "test-series": "calcs.designs.test_series",
    "custom": "calcs.designs.custom",
}


def names() -> list[str]:
    """Ours, then those of other installed packages."""
    return list(dict.fromkeys([*CALCULATIONS, *plugins.entry_points(_GROUP)]))


def calculation(name: str) -> Calculation:
    found: Calculation
    if name in CALCULATIONS:
        found = importlib.import_module(CALCULATIONS[name]).CALCULATION
    elif name in names():
        added = plugins.load(plugins.entry_points(_GROUP)[name], Calculation)
        found = replace(added, name=name)
    else:
        advice = suggestion(name, names()) or f"; choose from {', '.join(names())}"
        raise InputError([Problem("calc", f'"{name[:60]}" is not a known calculation{advice}')])
    return replace(found, build=partial(build_with_additions, found.build))


def calculate(case: RawCase) -> Trace:
    return run(calculation(case.calc), case)
