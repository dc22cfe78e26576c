"""A formula as a function of one of its names, for sympy to work on, and the way back to a formula."""

from decimal import Decimal
from typing import Any

import sympy

from clauses.core.algebra.expressions import to_sympy
from clauses.core.algebra.terms import ONE, Term, constant, factors, has, product, terms, total
from clauses.core.tree import ZERO, Call, Constant, Name, Negative, Node, Number, Operation

_HIGHEST_POWER = 12
_FUNCTIONS = {"ln": sympy.log, "cbrt": lambda x: x ** sympy.Rational(1, 3)}
_NAMES = {"log": "ln", "Abs": "abs"}


class Bridge:
    """sympy sees one variable. Each part that is free of it is opaque, and comes back as it was written."""

    def __init__(self, name: str, **assumptions: bool) -> None:
        self.name = name
        self.variable = sympy.Symbol("x", **assumptions)
        self._parts: dict[Node, Any] = {Name(name): self.variable}

    def opaque(self, node: Node) -> Any:
        return self._parts.setdefault(node, sympy.Symbol(f"p{len(self._parts):04}"))

    def there(self, node: Node) -> Any:
        return to_sympy(node, _FUNCTIONS, self._special)

    def _special(self, node: Node) -> Any:
        if isinstance(node, Number) and len(node.text) < 12 and "e" not in node.text:
            return sympy.Rational(node.text)
        if not has(node, self.name) or isinstance(node, Name):
            return -self.there(node.operand) if isinstance(node, Negative) else self.opaque(node)
        match node:
            case Negative() | Operation("+" | "-", _, _):
                varying = [(added, term) for added, term in terms(node) if has(term, self.name)]
                fixed = total([(added, term) for added, term in terms(node) if not has(term, self.name)])
                return sympy.Add(self.there(fixed), *(self.there(t) * (1 if added else -1) for added, t in varying))
            case Operation("*" | "/", _, _):
                return sympy.Mul(*(self.there(part) ** (1 if above else -1) for above, part in factors(node)))
            case Operation(_, base, exponent):
                power = constant(exponent)
                small = power is not None and abs(power) <= _HIGHEST_POWER
                return self.there(base) ** (to_sympy(exponent) if small else self._large(exponent))
            case Call("log10", (argument,)):
                return sympy.log(self.there(argument)) / self.opaque(Call("ln", (Number("10"),)))
            case Call("floor" | "ceil", _):
                return self.opaque(node)
            case Call():
                return None
        raise ValueError(node)

    def _large(self, exponent: Node) -> Any:
        """sympy would work out 2**1000000000 in full."""
        return self.there(exponent) if has(exponent, self.name) else self.opaque(exponent)

    def back(self, expression: Any) -> Node:
        """Raises ValueError for what a formula cannot hold."""
        if expression.is_Symbol:
            return next(node for node, symbol in self._parts.items() if symbol == expression)
        if expression is sympy.pi:
            return Constant("pi")
        if expression is sympy.E:
            return Call("exp", (ONE,))
        if expression.is_Add:
            return total([part for term in expression.as_ordered_terms() for part in terms(self.back(term))])
        if expression.is_Mul or expression.is_Pow or expression.is_Rational:
            return self._product(expression)
        if isinstance(expression, sympy.Function):
            name = type(expression).__name__
            return Call(_NAMES.get(name, name), tuple(map(self.back, expression.args)))
        raise ValueError(expression)

    def _product(self, expression: Any) -> Node:
        coefficient, rest = expression.as_coeff_mul()
        if not coefficient:
            return ZERO
        parts = _number(abs(coefficient))
        for factor in rest:
            base, exponent = factor.args if factor.is_Pow else (factor, sympy.S.One)
            above = not exponent.could_extract_minus_sign()
            exponent, node = exponent if above else -exponent, self.back(base)
            if exponent.is_Rational and exponent.q == 3:
                # Unlike a power, a cube root takes a negative number.
                node, exponent = Call("cbrt", (node,)), 3 * exponent
            if exponent == sympy.S.Half:
                node = Call("sqrt", (node,))
            elif exponent != 1:
                node = Operation("**", node, self.back(exponent))
            parts += factors(node, above)
        return Negative(product(parts)) if coefficient < 0 else product(parts)


def _number(ratio: Any) -> list[Term]:
    """A decimal where a short one is exact."""
    decimal = (Decimal(int(ratio.p)) / Decimal(int(ratio.q))).normalize()
    if len(decimal.as_tuple().digits) <= 8 and sympy.Rational(str(decimal)) == ratio:
        return [(True, Number(f"{decimal:f}"))]
    return [(True, Number(str(ratio.p))), (False, Number(str(ratio.q)))]


def slope(node: Node, name: str) -> Node:
    """The derivative of a formula that has no min, max or abs of the name."""
    bridge = Bridge(name)
    return bridge.back(bridge.there(node).diff(bridge.variable))
