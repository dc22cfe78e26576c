"""Solve formula = target for one name. sympy's own `solve` may never return, so each step here is bounded.

The operations round the name are undone one by one. Where it occurs several times, sympy collects its powers, and an
equation of the first or second degree is solved.
"""

import math
from collections.abc import Mapping
from typing import Any

import sympy

from clauses.core import Symbol
from clauses.core.algebra.one_variable import Bridge
from clauses.core.algebra.terms import (
    constant,
    factors,
    has,
    negated,
    never_negative,
    product,
    replaced,
    terms,
    total,
)
from clauses.core.tree import ZERO, Call, Comparison, Constant, Name, Negative, Node, Number, Operation, children, walk

Solution = tuple[Node, tuple[Node, ...]]  # a formula, and the tests under which it is a solution
_HIGHEST_DEGREE = 10
_KERNEL = "[kernel]"
_PI = Constant("pi")


class NoClosedForm(Exception):
    pass


def degree(node: Node, name: str) -> float:
    """A bound on the degree in a name, once fractions are cleared and brackets expanded."""
    if isinstance(node, Operation) and node.operator == "**" and (power := constant(node.right)):
        return degree(node.left, name) * max(abs(power), 1)
    return float(node == Name(name)) + sum(degree(child, name) for child in children(node))


class Isolation:
    def __init__(self, name: str, symbols: Mapping[str, Symbol]) -> None:
        self.name, self.symbols = name, symbols

    def solve(self, node: Node, target: Node, tests: tuple[Node, ...] = ()) -> list[Solution]:
        if isinstance(node, Name):
            return [(target, tests)]
        undone = self._undo(node, target) or self._collect(node, target)
        return [found for inner, value, more in undone for found in self.solve(inner, value, (*tests, *more))]

    def _at_least_zero(self, node: Node) -> tuple[Node, ...]:
        if never_negative(node, self.symbols):
            return ()
        if isinstance(node, Operation) and node.operator == "-":
            return (Comparison((node.left, node.right), (">=",)),)
        return (Comparison((node, ZERO), (">=",)),)

    def _undo(self, node: Node, target: Node) -> list[tuple[Node, Node, tuple[Node, ...]]]:
        """The one part that has the name, with each value that it may take. Empty if several parts have it."""
        match node:
            case Negative() | Operation("+" | "-", _, _):
                varying = [part for part in terms(node) if has(part[1], self.name)]
                rest = total(terms(target) + [part for part in terms(node, False) if not has(part[1], self.name)])
                return [] if varying[1:] else [(varying[0][1], rest if varying[0][0] else negated(rest), ())]
            case Operation("*" | "/", _, _):
                (above, inner), *others = [part for part in factors(node) if has(part[1], self.name)]
                fixed = [part for part in factors(node, not above) if not has(part[1], self.name)]
                return [] if others else [(inner, product(factors(target, above) + fixed), ())]
            case Operation(_, base, exponent) if not has(exponent, self.name):
                return [(base, value, tests) for value, tests in self._roots(target, exponent)]
            case Operation(_, base, exponent) if not has(base, self.name):
                return [(exponent, Operation("/", Call("ln", (target,)), Call("ln", (base,))), ())]
            case Call(function, (argument,)):
                return [(argument, value, tests) for value, tests in self._inverse(function, target)]
        return []

    def _roots(self, target: Node, exponent: Node) -> list[Solution]:
        power = constant(exponent)
        if power is not None and power < 0:
            return self._roots(product(factors(target, False)), negated(exponent))
        named: dict[float, Node] = {1.0: target, 2.0: Call("sqrt", (target,)), 3.0: Call("cbrt", (target,))}
        inverse = Number("2") if power == 0.5 else product(factors(exponent, False))
        root = named.get(power or 0) or Operation("**", target, inverse)
        if power and power % 2 == 0:
            return [(root, ()), (Negative(root), ())]
        return [(root, () if power in named else self._at_least_zero(target))]

    def _inverse(self, function: str, target: Node) -> list[Solution]:
        """Angles are sought within half a turn of zero."""
        match function:
            case "sqrt":
                return [(Operation("**", target, Number("2")), self._at_least_zero(target))]
            case "cbrt":
                return [(Operation("**", target, Number("3")), ())]
            case "exp" | "ln":
                return [(Call("ln" if function == "exp" else "exp", (target,)), ())]
            case "log10":
                return [(Operation("**", Number("10"), target), ())]
            case "asin" | "acos" | "atan":
                return [(Call(function[1:], (target,)), ())]
            case "sin" | "cos" | "tan":
                angle = Call(f"a{function}", (target,))
                other = (
                    Negative(angle) if function == "cos" else Operation("-" if function == "sin" else "+", _PI, angle)
                )
                return [(angle, ()), (other, ())]
        raise NoClosedForm

    def _collect(self, node: Node, target: Node) -> list[tuple[Node, Node, tuple[Node, ...]]]:
        """Solve for the largest part through which alone the name enters, such as sin(phi) or R/t."""
        marker = Name(_KERNEL)
        parts = (part for part in walk(node) if part is not node and has(part, self.name))
        kernel = next(part for part in parts if not has(replaced(node, part, marker), self.name))
        node = replaced(node, kernel, marker)
        if degree(node, _KERNEL) > _HIGHEST_DEGREE or any(
            isinstance(part, Call) and part.function not in ("sqrt", "cbrt") and has(part, _KERNEL)
            for part in walk(node)
        ):
            raise NoClosedForm
        bridge = Bridge(_KERNEL, positive=True) if never_negative(kernel, self.symbols) else Bridge(_KERNEL, real=True)
        try:
            power, values, sign = _polynomial_roots(bridge.there(node) - bridge.opaque(target), bridge.variable)
            inner = kernel if power == 1 else Operation("**", kernel, bridge.back(power))
            tests = () if sign is None else self._at_least_zero(replaced(bridge.back(sign), marker, kernel))
            return [(inner, bridge.back(value), tests) for value in values]
        except (sympy.PolynomialError, ValueError):
            raise NoClosedForm from None


def _polynomial_roots(zero: Any, x: Any) -> tuple[Any, list[Any], Any]:
    """A power of x, the values that it may take and, if a root was squared away, what must not be negative."""
    y, s = sympy.Dummy(positive=True), sympy.Dummy()
    order = math.lcm(*(p.exp.q for p in zero.atoms(sympy.Pow) if p.base == x and p.exp.is_Rational))
    if order > 100:
        raise NoClosedForm
    if order > 1:
        zero = zero.xreplace({x: y**order})
    else:
        y = x
    radicals = {p for p in zero.atoms(sympy.Pow) if p.base.has(y) and p.exp.is_Rational and p.exp.q == 2}
    sign = None
    if len({p.base for p in radicals}) == 1:
        under = next(iter(radicals)).base
        cleared = _numerator(zero.xreplace({p: under ** (p.exp - sympy.S.Half) * s for p in radicals}))
        b, a = sympy.Poly(cleared, s).all_coeffs()
        if max(sympy.degree(a, y), sympy.degree(b, y)) > 2:
            raise NoClosedForm
        zero, sign = a**2 - b**2 * under, sympy.factor_terms(-a / b).xreplace({y: x ** sympy.Rational(1, order)})
    coefficients = {power: value for (power,), value in sympy.Poly(_numerator(zero), y).terms()}
    lowest = min(coefficients)
    stride = math.gcd(*(power - lowest for power in coefficients))
    if not stride or max(coefficients) - lowest > 2 * stride:
        raise NoClosedForm
    c, b, a = (sympy.factor_terms(coefficients.get(lowest + n * stride, sympy.S.Zero)) for n in range(3))
    if (a or b).could_extract_minus_sign():
        a, b, c = -a, -b, -c
    if not a:
        return sympy.Rational(stride, order), [sympy.factor_terms(-c / b)], sign
    # Clearing fractions leaves large whole numbers, which the leading one scales back.
    scale = a.as_coeff_Mul()[0]
    a, b, c = a / scale, b / scale, c / scale
    root = sympy.sqrt(b**2 - 4 * a * c)
    halves = [sympy.Mul(-b + each, sympy.Pow(2 * a, -1), evaluate=False) for each in (root, -root)]
    return sympy.Rational(stride, order), halves, sign


def _numerator(expression: Any) -> Any:
    return sympy.together(expression).as_numer_denom()[0]
