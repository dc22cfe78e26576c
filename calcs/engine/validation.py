"""Everything wrong with a case, gathered into one error."""

from collections.abc import Iterator
from itertools import islice

from calcs.engine.blame import impossible_values
from calcs.engine.case import RawCase
from calcs.engine.design import Scope
from calcs.engine.problems import Problem, suggestion
from calcs.engine.resolver import Resolver
from clauses.core import Caution, Check, Requirement, Symbol
from clauses.core.quantities import spelled

_MOST_UNKNOWN = 30  # each costs a search for the nearest name


def problems(case: RawCase, root: Scope, resolver: Resolver, possible: bool) -> list[Problem]:
    unknown = list(islice(_unknown_keys(root), _MOST_UNKNOWN))
    failed = [each for each in resolver.tested if isinstance(each.condition, Requirement) and not each.holds]
    impossible = impossible_values(failed) if possible else []
    missing = [_missing(key, symbol, users) for key, (symbol, users) in resolver.missing.items()]
    waivers = islice(_unknown_waivers(case, root), _MOST_UNKNOWN)
    return [*unknown, *root.design.givens.problems, *missing, *impossible, *waivers]


def symbol_at(root: Scope, key: str) -> Symbol | None:
    """The symbol that a key of a case names, whether or not this case uses it."""
    table, _, name = key.rpartition(".")
    scope = scope_at(root, table)
    declared = {symbol.name: symbol for symbol in root.design.inputs.get(table, ())}
    return (scope.symbols.get(name) if scope else None) or declared.get(name)


def scope_at(root: Scope, path: str) -> Scope | None:
    scope: Scope | None = root
    for name in path.split(".") if path else ():
        scope = scope and scope.descend(name)
    return scope


def _unknown_keys(root: Scope) -> Iterator[Problem]:
    design = root.design
    for key in design.givens.raw:
        table, _, name = key.rpartition(".")
        holder = scope_at(root, table)
        if holder and any(isinstance(rule, Check) for _, rule in holder.rules.get(name, ())):
            yield Problem(key, "a utilisation cannot be given; give the effect or the resistance")
        elif symbol := symbol_at(root, key):
            design.givens.read(key, symbol)
        elif table and (
            name == "annex" or str(design.givens.raw[key]).lower().endswith((".csv", ".xlsx", ".xls", ".ods"))
        ):
            yield Problem(key, f"unknown key; move {name} above the first table")
        else:
            inputs = [f"{table}.{symbol.name}" for table, symbols in design.inputs.items() for symbol in symbols]
            derived = [
                scope.key(name)
                for scope in root.subtree()
                for name, rules in scope.rules.items()
                if not isinstance(rules[0][1], Check)
            ]
            names = ", ".join(symbol.name for symbol in design.inputs.get(table, ()))
            fallback = f"; [{table}] takes {names}" if names else f"; the tables are {', '.join(design.inputs)}"
            yield Problem(key, "unknown key" + (suggestion(key, inputs) or suggestion(key, derived) or fallback))


def _missing(key: str, symbol: Symbol, users: list[str]) -> Problem:
    if symbol.choices:
        options = [str(option) for option in symbol.choices]
        kind = "one of " + ", ".join(options[:8]) + (", ..." if len(options) > 8 else "")
    else:
        kind = f"in {spelled(symbol.unit)}" if symbol.unit else "a number"
    users = list(dict.fromkeys(users))
    needed = f"; needed by {', '.join(users[:2])}" if users else ""
    more = f" and {len(users) - 2} more" if len(users) > 2 else ""
    return Problem(
        key, f"missing ({symbol.meaning}, {kind}){needed}{more}" + (f"; {symbol.hint}" if symbol.hint else "")
    )


def _unknown_waivers(case: RawCase, root: Scope) -> Iterator[Problem]:
    known = {
        name
        for placement in root.design.placements
        for condition in placement.topic.conditions
        if not isinstance(condition, Requirement | Caution)
        for name in (condition.ref, placement.scope.key(condition.name))
    }
    for name in case.waivers:
        if name not in known:
            advice = suggestion(name, known) or f"; there are {', '.join(sorted(ref for ref in known if ' ' in ref))}"
            yield Problem(f"waive.{name}", f"no condition of this calculation has that reference{advice}")
