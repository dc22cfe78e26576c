"""Side calculations: lines that the note reproduces and does not verify."""

from collections.abc import Mapping

from calcs.designs.own.entries import entries, refusal
from calcs.engine.design import Scope
from calcs.engine.problems import suggestion
from calcs.engine.trace import Aside
from clauses.core.greek import by_name

MOST_LINES = 100


def add_asides(root: Scope, given: Mapping[str, object], keys: list[str]) -> None:
    """`keys` are those that the case gives."""
    for entry in entries("aside", given, ("title", "lines", "feeds")):
        lines, feeds = entry.texts("lines", MOST_LINES), [by_name(key) for key in entry.texts("feeds", MOST_LINES)]
        if not lines:
            raise refusal(f"{entry.key}.lines", 'missing; give a list such as ["g = g_1 + g_2 = 0.21 kN/m2"]')
        for key in (key for key in feeds if key not in keys):
            raise refusal(f"{entry.key}.feeds", f"the case does not give {key[:60]}{suggestion(key, keys)}")
        root.design.asides.append(Aside(entry.text("title"), tuple(lines), tuple(feeds)))
