"""Derivatives of a formula, by sympy, as float functions. Import this lazily."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import sympy

from clauses.core.algebra.expressions import to_sympy, variable
from clauses.core.tree import Node


def derivative(node: Node, name: str, parameters: Sequence[str]) -> Callable[..., Any]:
    """The derivative as a function of the parameters. At a tie of min or max, the tied terms share it."""
    plain = to_sympy(node, _FUNCTIONS)
    slope = plain.diff(variable(name))
    return lambda *values: _evaluate(slope, dict(zip(map(variable, parameters), values, strict=True)))


class _Greatest(sympy.Function):  # type: ignore[misc]
    def fdiff(self, argindex: int = 1) -> Any:
        return _Share(self.args[argindex - 1], self, *self.args)


class _Least(_Greatest):
    pass


class _Share(sympy.Function):  # type: ignore[misc]
    """Of one term in an envelope: the term, the envelope, then all of its terms."""


class _Size(sympy.Function):  # type: ignore[misc]
    def fdiff(self, argindex: int = 1) -> Any:
        return _Sign(self.args[0])


class _Sign(sympy.Function):  # type: ignore[misc]
    pass


class _Floor(sympy.Function):  # type: ignore[misc]
    def fdiff(self, argindex: int = 1) -> Any:
        return sympy.Integer(0)


class _Ceiling(_Floor):
    pass


# sympy's own Min and Max sort their arguments, which takes seconds for a long envelope.
_FUNCTIONS = {
    "min": _Least, "max": _Greatest, "abs": _Size, "floor": _Floor, "ceil": _Ceiling,
    "ln": sympy.log, "log10": lambda x: sympy.log(x, 10), "cbrt": lambda x: x ** sympy.Rational(1, 3),
}  # fmt: skip


def _share(term: float, envelope: float, *terms: float) -> float:
    return math.isclose(term, envelope) / sum(math.isclose(other, envelope) for other in terms)


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)


_FLOAT_FORMS: dict[Any, Callable[..., Any]] = {
    sympy.Add: lambda *terms: math.fsum(terms), sympy.Mul: lambda *factors: math.prod(factors), sympy.Pow: math.pow,
    _Greatest: max, _Least: min, _Size: abs, _Share: _share, _Floor: math.floor, _Ceiling: math.ceil,
    _Sign: _sign, sympy.sign: _sign, sympy.Abs: abs,  # sympy makes its own of the root of a square
}  # fmt: skip


def _evaluate(expression: Any, values: Mapping[Any, Any]) -> Any:
    """lambdify would write source and compile it, once for each of thousands of derivatives."""
    if expression.is_Symbol:
        return values[expression]
    if not expression.args:
        return float(expression)
    function = _FLOAT_FORMS.get(expression.func) or getattr(math, expression.func.__name__)
    return function(*(_evaluate(argument, values) for argument in expression.args))
