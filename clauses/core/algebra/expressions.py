"""Formulas as sympy expressions."""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import sympy

from clauses.core.tree import Call, Comparison, Constant, Logic, Name, Negative, Node, Number, Operation, Word
from clauses.core.units import FORCE, LENGTH, MASS, STRESS, TIME, UNITS

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow}
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_FUNCTIONS = {
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x, 10),
    "cbrt": lambda x: sympy.sign(x) * sympy.Abs(x) ** sympy.Rational(1, 3),
    "ceil": sympy.ceiling,
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "sum": sympy.Function("sum"),
}


def variable(name: str) -> Any:
    """The sympy symbol that stands for a name. Its value is in SI."""
    return sympy.Symbol(name, real=True)


def to_sympy(
    node: Node, functions: Mapping[str, Any] = _FUNCTIONS, special: Callable[[Node], Any] = lambda node: None
) -> Any:
    """The one route to sympy. `special` gives the expression of a part that is to be treated otherwise, or None."""

    def convert(part: Node) -> Any:
        return to_sympy(part, functions, special)

    if (expression := special(node)) is not None:
        return expression
    match node:
        case Number(text):
            return sympy.Rational(text)
        case Word(value):
            return sympy.Symbol(repr(value))
        case Name(name):
            return variable(name)
        case Constant("pi"):
            return sympy.pi
        case Constant("deg"):
            return sympy.pi / 180
        case Constant(name):
            return sympy.Rational(repr(UNITS[name].size))
        case Negative(operand):
            return -convert(operand)
        case Operation(sign, left, right):
            return _OPERATORS[sign](convert(left), convert(right))
        case Call(function, arguments):
            return (functions.get(function) or getattr(sympy, function))(*map(convert, arguments))
        case Comparison(sides, signs):
            values = [convert(side) for side in sides]
            return sympy.And(*(_RELATIONS[sign](a, b) for sign, a, b in zip(signs, values, values[1:], strict=False)))
        case Logic(sign, operands):
            return (sympy.And if sign == "and" else sympy.Or)(*map(convert, operands))


def piecewise(branches: Sequence[tuple[Node, Sequence[Node]]], with_units: bool = False) -> Any:
    """Formulas, each with the tests under which it holds.

    Names stand for values in SI or, `with_units`, are plain symbols beside the units of sympy.physics.units.
    """

    def convert(node: Node) -> Any:
        return to_sympy(node, special=_with_units) if with_units else to_sympy(node)

    return sympy.Piecewise(*((convert(formula), sympy.And(*map(convert, tests))) for formula, tests in branches))


def alternatives(branches: Sequence[tuple[Node, Sequence[Node]]]) -> Any:
    """Formulas of which several may hold at once. One Piecewise would hide all but the first."""
    return sympy.Tuple(*(piecewise([branch], with_units=True) for branch in branches))


def _with_units(node: Node) -> Any:
    if isinstance(node, Name):
        return sympy.Symbol(node.name)
    if isinstance(node, Constant) and node.name != "pi" and UNITS[node.name].dimension:
        return _unit(node.name)
    return None


@cache
def _unit(name: str) -> Any:
    from sympy.physics import units

    bases = {LENGTH: units.meter, MASS: units.kilogram, TIME: units.second, FORCE: units.newton, STRESS: units.pascal}
    size, dimension, _ = UNITS[name]
    if size == 1:
        return bases[dimension]
    unit = units.Quantity(name, abbrev=name)
    unit.set_global_relative_scale_factor(sympy.Rational(repr(size)), bases[dimension])
    return unit
