"""Formulas that are sound in their dimensions, and may still not say what their author means."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from calcs.designs.own.entries import refusal
from calcs.engine.design import Scope
from calcs.engine.words import AsTyped, Words, phrase
from clauses.core import Symbol
from clauses.core.angles import Angles
from clauses.core.errors import FormulaError, QuantityError
from clauses.core.formula import Value
from clauses.core.lone_units import doubtful_units
from clauses.core.quantities import read_value
from clauses.core.tree import Node, Number

_UNIT_NAMES = {"N": phrase("the newton"), "m": phrase("the metre"), "s": phrase("the second")}


class Written(NamedTuple):
    """One formula, or the two sides of a check. `ids` has the step behind each name that is not the author's clause."""

    key: str
    trees: Sequence[Node]
    symbols: Mapping[str, Symbol]
    ids: Mapping[str, str]
    gives: Symbol | None


class Spelling:
    """Gathers the formulas first, since a clause with no unit may be an angle or a bare number to those that use it."""

    def __init__(self, root: Scope) -> None:
        self.design = root.design
        self.written: list[Written] = []
        self.angles: dict[str, str] = {}  # the unit in which the author thinks of each clause that is an angle
        self.numbers: dict[str, Value] = {}

    def add(self, written: Written) -> None:
        self.written.append(written)

    def check(self) -> None:
        self._learn_clauses()
        for each in self.written:
            angles = self._angles(each)
            try:
                angles.alike(each.trees)
                for tree in each.trees:
                    angles.check(tree, each.gives.unit if each.gives else "")
            except FormulaError as error:
                raise refusal(each.key, str(error).replace("__", ".")[:500]) from None
            for formula, spelling in angles.doubts:
                text = phrase(
                    "{key}: {formula} is taken in radians; for degrees, write {spelling}.",
                    key=AsTyped(each.key),
                    formula=AsTyped(formula),
                    spelling=AsTyped(spelling),
                )
                self.design.warnings.append(text)
            self.design.warnings += self._doubts(each, angles)

    def _doubts(self, written: Written, angles: Angles) -> list[Words]:
        key, (tree, *sides) = AsTyped(written.key), written.trees
        doubts = [
            phrase(
                "{key}: {name} is read as {unit}. For a symbol, use another name; for the unit, write (1*{name}).",
                key=key,
                name=AsTyped(name),
                unit=_UNIT_NAMES[name],
            )
            for name in ([] if sides else doubtful_units(tree))
        ]
        if written.gives and not written.gives.unit and angles.kind(tree) == "deg":
            text = phrase(
                '{key}: this angle is given in radians. Add unit = "deg", or divide the angle by deg.', key=key
            )
            doubts.append(text)
        return doubts

    def _learn_clauses(self) -> None:
        clauses = [(each.gives.name, each) for each in self.written if each.gives and not each.gives.unit]
        self.numbers = {
            name: float(tree.text) for name, each in clauses for tree in each.trees if isinstance(tree, Number)
        }
        while found := {
            name: kind
            for name, each in clauses
            if name not in self.angles and (kind := self._angles(each).kind(each.trees[0]))
        }:
            self.angles |= found

    def _angles(self, written: Written) -> Angles:
        units, numbers = {}, {}
        for name, symbol in written.symbols.items():
            key = written.ids.get(name, f"own.{name}")
            clause = key.removeprefix("own.") if key.startswith("own.") else ""
            units[name] = self.angles.get(clause, symbol.unit)
            if clause in self.numbers:
                numbers[name] = self.numbers[clause]
            elif key.startswith("inputs.") and key in self.design.givens.raw and not (symbol.unit or symbol.choices):
                with suppress(QuantityError):
                    numbers[name] = read_value(self.design.givens.raw[key], symbol).value
        return Angles(units, numbers)
