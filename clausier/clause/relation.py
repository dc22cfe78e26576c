"""A clause as branches of formulas, with its limits and its current point. Values are in SI."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from calcs.engine.numerics import find_root
from calcs.engine.problems import InputError, Problem, suggestion
from clauses.core import Root, Symbol
from clauses.core.formula import Formula, Value, si_factor
from clauses.core.printing.boxes import Row
from clauses.core.printing.notation import symbol_boxes
from clauses.core.topic import Rule
from clauses.core.tree import is_aggregate, walk
from clausier.view import display_language

Values = Mapping[str, Value]


@dataclass(frozen=True)
class Piece:
    """One branch. It holds where all of `when` do, and comes from the piece `origin` of the relation's source."""

    formula: Formula
    when: tuple[Formula, ...] = ()
    ref: str = ""
    origin: int = 0


@dataclass(frozen=True)
class StatedLimit:
    """One that is not `beside` the clause comes from elsewhere in the calculation, and shares a value with it."""

    ref: str
    meaning: str
    test: Formula
    beside: bool = True
    waived: bool = False


@dataclass(frozen=True)
class Relation:
    """The one piece of a `root` is the expression that vanishes. `lead` is the left of the equals sign."""

    rule: Rule
    gives: Symbol
    lead: Row
    pieces: tuple[Piece, ...]
    symbols: Mapping[str, Symbol]
    limits: tuple[StatedLimit, ...] = ()
    point: Values = field(default_factory=dict)
    kind: Literal["stated", "root", "rearranged", "derivative"] = "stated"
    source: "Relation | None" = None
    flat: tuple[Piece, ...] = ()  # once rearranged, the branches of the source that lack the symbol
    remarks: tuple[str, ...] = ()
    applies: Formula | None = None
    in_a_case: bool = False

    @property
    def names(self) -> list[str]:
        """Those that it takes a value of."""
        names = [name for formula in self._formulas() for name in formula.names]
        if self.source and self.kind == "derivative":
            names = [*self.source.names, *names]
        return [name for name in dict.fromkeys(names) if name not in self.calculated]

    @property
    def calculated(self) -> set[str]:
        return {self.gives.name, *(self.source.calculated if self.source and self.kind == "derivative" else ())}

    def _formulas(self) -> Iterator[Formula]:
        for piece in (*self.pieces, *self.flat):
            yield from (piece.formula, *piece.when)
        if self.kind == "root":
            yield from (self.rule.read(text) for text, _ in list(self.rule.expressions())[1:])

    def refusal(self, message: str, key: str = "") -> InputError:
        return InputError([Problem(key or self.rule.ref, message)])

    def named(self, typed: str, among: list[str]) -> str:
        """The name that a user means. In the author's own clauses, layout.L is spelled layout__L."""
        spelled = str(typed).replace(",", "_")
        for matches in (
            [name for name in among if spelled in (name, name.replace("__", "."))],
            [name for name in among if name.replace("__", ".").endswith(f".{spelled}")],
        ):
            if len(matches) == 1:
                return matches[0]
        known = [name.replace("__", ".") for name in among]
        advice = suggestion(spelled, known) or f"; it takes {', '.join(known) or 'none'}"
        raise self.refusal(f"{self.rule.ref} takes no such symbol{advice}", str(typed))

    def variable(self, typed: str) -> str:
        """The name of a number that the formulas are written in."""
        self.require_rows()
        name = self.named(typed, self.names)
        if self.symbols[name].choices:
            raise self.refusal("this is a choice, and not a number", typed)
        return name

    @property
    def has_alternatives(self) -> bool:
        """Whether several pieces may hold at once."""
        if self.kind == "derivative" and self.source:
            return self.source.has_alternatives
        return self.kind == "rearranged" and len(self.pieces) > 1

    @property
    def runs_over_rows(self) -> bool:
        return any(is_aggregate(node) for formula in self._formulas() for node in walk(formula.tree))

    def require_rows(self) -> None:
        if self.runs_over_rows:
            raise self.refusal("this runs over rows; take it from result.step(name).clause, which writes them out")

    def allows(self, name: str, value: float) -> bool:
        symbol = self.symbols[name]
        return symbol.allows(float(f"{value / si_factor(symbol.unit):.12g}"))

    def compute(self, piece: Piece, values: Values) -> float:
        """Whatever the piece's tests say. Raises ArithmeticError where there is no value."""
        if not (self.kind == "root" and isinstance(self.rule, Root)):
            return piece.formula.evaluate(values)
        root, unknown = self.rule, self.gives.name
        low, high = (root.read(text).evaluate(values) for text in root.between)
        size = root.read(root.largest or "1")
        return find_root(
            lambda x: piece.formula.evaluate({**values, unknown: x}),
            low,
            high,
            (lambda x: size.evaluate({**values, unknown: x})) if root.largest else None,
        )

    def states(self, values: Values) -> list[tuple[int, Values]]:
        """Each solution: its piece, and every value there. Raises KeyError for a value that is needed and missing."""
        starts: list[tuple[int | None, Values]] = [(None, values)]
        if self.source and self.kind == "derivative":
            starts = list(self.source.states(values))
        found = []
        for origin, start in starts:
            for number, piece in enumerate(self.pieces):
                if origin in (None, piece.origin) and (state := self._state(piece, start)):
                    found.append((number, state))
                    if self.kind != "rearranged":
                        break
        return found

    def _state(self, piece: Piece, values: Values) -> Values | None:
        name = self.gives.name
        if not all(holds(test, values) for test in piece.when if name not in test.names):
            return None
        try:
            state = {**values, name: (value := self.compute(piece, values))}
        except ArithmeticError:
            return None
        fits = self.allows(name, value) and all(holds(test, state) for test in piece.when if name in test.names)
        return state if fits and (self.kind != "rearranged" or self.gives_back(piece, state)) else None

    def gives_back(self, piece: Piece, state: Values) -> bool:
        """Whether the clause as first written agrees with these values."""
        source = self.source
        assert source
        wanted = float(state[source.gives.name])
        try:
            again = source.compute(source.pieces[piece.origin], state)
        except ArithmeticError:
            return False
        return math.isclose(again, wanted, rel_tol=1e-7, abs_tol=0 if wanted else 1e-9 * si_factor(source.gives.unit))


def notation_of(symbol: Symbol) -> str:
    return display_language().notation(symbol.notation)


def boxes_of(symbol: Symbol) -> Row:
    return symbol_boxes(notation_of(symbol) or symbol.name)


def holds(test: Formula, values: Values) -> bool:
    """A test that has no value is not met."""
    try:
        return test.holds(values)
    except (ArithmeticError, ValueError, TypeError):
        return False


def is_met(limit: StatedLimit, values: Values) -> bool | None:
    """None if it cannot be tested with these values."""
    if any(map(is_aggregate, walk(limit.test.tree))):
        return None
    try:
        return holds(limit.test, values)
    except KeyError:
        return None
