"""A calculation that its case assembles: it names clauses of the library, and what it wants of them."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcs.designs.citation import citing, is_cited, symbols_of
from calcs.designs.own.entries import MOST_ENTRIES, Entry, refusal
from calcs.engine.design import Binding, Calculation, Scope
from calcs.engine.problems import suggestion
from calcs.engine.words import phrase
from clauses.core import Condition, Symbol, Topic
from clauses.core.dimensions import same_dimension
from clauses.core.greek import by_name
from clauses.core.topic import Rule, given_by

MOST_ROWS = 50


@dataclass(frozen=True)
class _Pick:
    """One rule, with the limits of validity that stand beside it."""

    rule: Rule
    topic: Topic

    @property
    def needs(self) -> dict[str, Symbol]:
        applies = [self.topic[name] for name in self.topic.read(self.topic.applies).names] if self.topic.applies else []
        used = [symbol for each in (self.rule, *self.topic.conditions) for symbol in symbols_of(each, self.topic)]
        return {symbol.name: symbol for symbol in (*used, *applies) if symbol not in given_by(self.rule)}

    @property
    def form(self) -> tuple[object, ...]:
        return tuple(self.rule.expressions()), getattr(self.rule, "rows", ()), self.topic.applies


def build(root: Scope) -> None:
    givens = root.design.givens
    lists = Entry("", givens.take("use", "want"))
    refs, wanted = lists.texts("use", MOST_ENTRIES), [by_name(name) for name in lists.texts("want", MOST_ENTRIES)]
    root.child("inputs")
    scope = root.child("clauses", phrase("Clauses of the standards"))
    picks = [
        _Pick(rule, topic)
        for ref in refs
        for topic in citing(ref, "use")
        for rule in topic.statements
        if is_cited(rule, ref) and not isinstance(rule, Condition)
    ]
    limits = [
        Topic(each, needs=symbols_of(each, topic))
        for ref in refs
        for topic in citing(ref, "use")
        for each in topic.conditions
        if is_cited(each, ref) and all(pick.topic is not topic for pick in picks)
    ]
    own = root.design.own_symbols
    at_hand = {key.removeprefix("inputs.") for key in givens.raw} | set(own)
    chosen = list(_choose(picks, at_hand))
    topics = [
        Topic(
            pick.rule,
            *pick.topic.conditions,
            needs=list(pick.needs.values()),
            applies=pick.topic.applies,
            supersedes=pick.topic.supersedes,
        )
        for pick in chosen
    ]
    _place(root, [*topics, *{each.conditions[0].test: each for each in limits}.values()])
    for name in wanted or list(scope.rules):
        if name in scope.rules:
            root.results(**{name: scope[name]})
            root.headline(scope.key(name))
        elif name not in own:
            advice = suggestion(name, scope.rules) or f"; they give {', '.join(scope.rules) or 'nothing'}"
            raise refusal("want", f"none of the clauses in use gives {name[:60]}{advice}")
    if not (refs or own):
        raise refusal("use", 'missing; list references as in use = ["EN 1993-1-3 (5.12a)"], or write a [[clause]]')
    root.not_checked(
        phrase("That the clauses chosen by the author apply together, and are complete."),
        phrase("Limits of validity other than those that stand beside each clause."),
    )


def _choose(picks: list[_Pick], at_hand: set[str]) -> Iterator[_Pick]:
    """A reference may have several forms for one symbol. The inputs tell which is meant."""
    forms_of: dict[str, dict[object, _Pick]] = {}
    for pick in picks:
        for symbol in given_by(pick.rule):
            forms_of.setdefault(symbol.name, {}).setdefault(pick.form, pick)
    available = at_hand | set(forms_of)
    chosen: dict[_Pick, None] = {}
    for name, forms in forms_of.items():
        rivals = list(forms.values())
        if name in at_hand:
            continue
        if len(rivals) > 1 and not all(pick.topic.applies for pick in rivals[1:]):
            lacking = {pick: {n for n, s in pick.needs.items() if s.default is None} - available for pick in rivals}
            rivals = [pick for pick in rivals if len(lacking[pick]) == min(map(len, lacking.values()))]
            rivals = [pick for pick in rivals if not any(set(pick.needs) < set(other.needs) for other in rivals)]
            if len(rivals) > 1:
                listed = " or ".join(
                    f"{pick.rule.ref}: {next(pick.rule.expressions(), ('a table',))[0][:80]}" for pick in rivals
                )
                message = (
                    f"{name} could be {listed}; cite it more narrowly, give it under [inputs], or write a [[clause]]"
                )
                raise refusal("use", message)
        chosen |= dict.fromkeys(rivals)
    yield from chosen


def _place(root: Scope, topics: list[Topic]) -> None:
    """Symbols are matched by name. What no clause gives is an input."""
    inputs, scope = root.children["inputs"], root.children["clauses"]
    givens, own = scope.design.givens, scope.design.own_symbols
    known: dict[str, Symbol] = {}
    for symbol in (symbol for topic in topics for symbol in topic.vocabulary.values()):
        first = known.setdefault(symbol.name, symbol)
        if first.meaning != symbol.meaning or not same_dimension(first.unit, symbol.unit):
            raise refusal("use", f'{symbol.name} is "{first.meaning}" in one clause and "{symbol.meaning}" in another')
    supplied = {name for name in known if inputs.has(name) or name in own}
    produced = {symbol.name for topic in topics for symbol, _ in topic.rules} - supplied
    summed = {name for topic in topics for name in topic.row_names}
    bindings: dict[str, Binding] = {name: scope[name] for name in produced}
    for name, symbol in known.items():
        if name in own:
            if not same_dimension(own[name].unit, symbol.unit):
                raise refusal(
                    "use", f"the library's {name} is in {symbol.unit or 'no unit'}, unlike the author's clause"
                )
            bindings[name] = root[f"own.{name}"]
        elif name in summed and isinstance(cells := givens.raw.get(inputs.key(name)), list):
            if len(cells) > MOST_ROWS:
                raise refusal(inputs.key(name), f"more than the limit of {MOST_ROWS} rows")
            members = [symbol.named(f"{name}{row}") for row in range(1, inputs.spread(name, name) + 1)]
            bindings[name] = [inputs.takes(member)[member.name] for member in members]
        elif name not in produced:
            bindings[name] = inputs.takes(symbol)[name]
    for topic in topics:
        _require_rows(topic, bindings, inputs)
        gives = {symbol.name for symbol, _ in topic.rules} - supplied
        scope.use(topic, **{name: bindings[name] for name in topic.vocabulary if name not in gives})


def _require_rows(topic: Topic, bindings: dict[str, Binding], inputs: Scope) -> None:
    rows = {name: bindings[name] for name in topic.row_names}
    for name in (name for name, bound in rows.items() if not isinstance(bound, list)):
        raise refusal(inputs.key(name), f"{topic.ref} runs over rows; give a list, with one value for each")
    if len({len(bound) for bound in rows.values() if isinstance(bound, list)}) > 1:
        raise refusal(inputs.key(next(iter(rows))), f"give {', '.join(rows)} the same number of rows")


CALCULATION = Calculation("custom", "Custom calculation", {}, build)
