"""One reference of the library on its own: whichever of its formulas the given values are enough for."""

from collections.abc import Mapping
from dataclasses import replace

from calcs.designs.citation import citing, is_cited, symbols_of
from calcs.engine.case import RawCase
from calcs.engine.design import Binding, Calculation, Scope
from calcs.engine.problems import InputError, Problem, suggestion
from calcs.engine.resolver import Resolver
from calcs.engine.run import build, run
from calcs.engine.trace import Trace
from clauses.core import Condition, Symbol, Topic
from clauses.core.quantities import spelled
from clauses.core.topic import given_by


def evaluate(ref: str, values: Mapping[str, object]) -> Trace:
    """Raises InputError if the values are enough for none of the formulas."""
    candidates = _cited(ref)
    known = sorted({name for topic in candidates for name in topic.vocabulary})
    if strays := [name for name in values if name not in known]:
        listed = f"; it has {', '.join(known)}"
        raise InputError(
            Problem(name, f"{ref} has no such symbol" + (suggestion(name, known) or listed)) for name in strays
        )

    # A formula that joins may supply another, so go round until none joins.
    chosen: list[Topic] = []
    lacking: dict[Topic, list[Symbol]] = {}
    while joining := [topic for topic in candidates if _fits(topic, chosen, values)]:
        lacking = {topic: _missing([*chosen, topic], values) for topic in joining}
        if not (ready := [topic for topic in joining if not lacking[topic]]):
            break
        chosen.append(ready[0])
        lacking = {}
    needs = list(dict.fromkeys(_needs(topic, missing) for topic, missing in lacking.items()))
    if not any(is_cited(topic.statements[0], ref) for topic in chosen):
        raise InputError([Problem(ref, need) for need in needs or ["everything that it gives is already given"]])

    calculation, case = _calculation(chosen, values)
    trace = run(replace(calculation, title=ref), case)
    ignored = [name for name in values if all(name not in topic.vocabulary for topic in chosen)]
    skipped = tuple(f"not evaluated: {need}" for need in needs)
    return replace(trace, not_checked=skipped, unused=(*trace.unused, *ignored))


def _cited(ref: str) -> list[Topic]:
    """A topic for each statement with that reference, and for each limit of validity that goes with one."""
    return [
        Topic(statement, needs=symbols_of(statement, topic))
        for topic in citing(ref, ref)
        for statement in dict.fromkeys([*(each for each in topic.statements if is_cited(each, ref)), *topic.conditions])
    ]


def _names(topic: Topic) -> list[str]:
    statement = topic.statements[0]
    return [statement.name] if isinstance(statement, Condition) else [symbol.name for symbol in given_by(statement)]


def _fits(topic: Topic, chosen: list[Topic], values: Mapping[str, object]) -> bool:
    """Whether it gives something new, in symbols that do not clash with those already in use."""
    taken = {name for other in chosen for name in _names(other)}
    clash = any(other.vocabulary.get(name, s) is not s for other in chosen for name, s in topic.vocabulary.items())
    return not clash and taken.isdisjoint(_names(topic)) and any(name not in values for name in _names(topic))


def _missing(chosen: list[Topic], values: Mapping[str, object]) -> list[Symbol]:
    root = build(*_calculation(chosen, values))
    resolver = Resolver(root.design)
    resolver.resolve()
    if root.design.givens.problems:
        raise InputError(root.design.givens.problems)
    return [symbol for symbol, _ in resolver.missing.values()]


def _needs(topic: Topic, missing: list[Symbol]) -> str:
    described = (f"{s.name} ({', '.join(filter(None, [s.meaning.lower(), spelled(s.unit)]))})" for s in missing)
    statement = topic.statements[0]
    subject = f"the limit {statement.test}" if isinstance(statement, Condition) else " and ".join(_names(topic))
    return f"{subject} needs {', '.join(described)}"


def _calculation(chosen: list[Topic], values: Mapping[str, object]) -> tuple[Calculation, RawCase]:
    symbols = {name: symbol for topic in chosen for name, symbol in topic.vocabulary.items()}
    givens = {name: value for name, value in values.items() if name in symbols}
    summed = {name for topic in chosen for name in topic.row_names}
    rows = {name: str(givens.pop(name)).split(";") for name in list(givens) if name in summed}
    for name, cells in rows.items():
        givens |= {f"row{number}.{name}": cell for number, cell in enumerate(cells, 1)}
    if len(set(map(len, rows.values()))) > 1:
        raise InputError([Problem(", ".join(rows), "give each the same number of rows")])

    def wire(root: Scope) -> None:
        count = max(map(len, rows.values()), default=0)
        members = [root.child(f"row{n}").takes(*(symbols[name] for name in rows)) for n in range(1, count + 1)]
        lists: dict[str, Binding] = {name: [member[name] for member in members] for name in rows}
        for topic in chosen:
            root.use(topic, **{name: refs for name, refs in lists.items() if name in topic.vocabulary})
            root.want(*(symbol.name for symbol, _ in topic.rules))

    return Calculation("eval", "", {"": list(symbols.values())}, wire), RawCase("eval", givens)
