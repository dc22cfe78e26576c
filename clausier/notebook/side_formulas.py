"""An expression of a side calculation: worked out as by hand, and printed so that its line is true."""

import ast
import inspect
import math
from collections.abc import Mapping
from copy import deepcopy
from typing import Any

from clauses.core.errors import ClausierError
from clauses.core.formula import Formula
from clausier.pint_bridge import is_quantity

SETTLED = "_settled"  # the name under which an expression finds the function
_SPELLINGS = {"log": "ln", "fabs": "abs", "arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2"}
_CONVERSIONS = ("to", "to_base_units", "to_reduced_units", "to_compact")


def settled(value: Any, noise: bool = True) -> Any:
    """pint holds 6 m/1150 mm as 0.0052 m/mm, which rounds to 0; floats hold 4.2/0.6 as a little over 7."""
    if not is_quantity(value):
        return type(value)(f"{value:.14g}") if noise and isinstance(value, float) else value
    if value.unitless and any(value._REGISTRY.get_dimensionality(name) for name, _ in value.unit_items()):
        value = value.to("")
    return value._REGISTRY.Quantity(settled(value.magnitude, noise), value.units)


class AsByHand(ast.NodeTransformer):
    """Settles each value on its way into a function, a comparison or a whole division."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        node.args = [part if isinstance(part, ast.Starred) else _settling(part) for part in node.args]
        return node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        if node.attr in ("magnitude", "m") and not isinstance(node.value, ast.Call):
            node.value = _settling(node.value)
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        self.generic_visit(node)
        node.left, node.comparators = _settling(node.left), list(map(_settling, node.comparators))
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, ast.FloorDiv):
            return ast.BinOp(_settling(ast.BinOp(node.left, ast.Div(), node.right)), node.op, ast.Constant(1))
        return node


def _settling(node: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(SETTLED, ast.Load()), [node], [])


def printed_formula(node: ast.expr, value: Any, values: Mapping[str, Any]) -> str:
    """As a formula of the note if that gives the same value, and otherwise with its changes of unit."""
    while converted := _converted(node):
        node = converted
    plain = ast.unparse(_Plain(values, keeps_conversions=False).visit(deepcopy(node)))
    if _gives(plain, value, values):
        return plain
    kept = ast.unparse(_Plain(values, keeps_conversions=True).visit(deepcopy(node)))
    # A formula that the note could typeset, and that is false there, stays as its author wrote it.
    return ast.unparse(node) if _gives(kept, value, values) is False else kept


def _gives(text: str, value: Any, values: Mapping[str, Any]) -> bool | None:
    """None if it is no formula of ours."""
    names = {part.id for part in ast.walk(ast.parse(text)) if isinstance(part, ast.Name)}
    try:
        known = {name: _in_si(values[name]) for name in names & values.keys() if _is_number(values[name])}
        formula = Formula.read(text, frozenset(known) - {"pi"})
        return math.isclose(formula.evaluate(known), _in_si(value), rel_tol=1e-9, abs_tol=1e-12)
    except (ClausierError, ArithmeticError):
        return None


def _is_number(value: Any) -> bool:
    return isinstance(getattr(value, "magnitude", value), int | float)


def _in_si(value: Any) -> float:
    if not is_quantity(value):
        return float(value)
    # Whatever the registry's system, its root units are the metre, the gram and the second.
    return float(value.to_root_units().magnitude / 1000 ** value.dimensionality.get("[mass]", 0))


def _converted(node: ast.expr) -> ast.expr | None:
    match node:
        case ast.Call(ast.Attribute(owner, attribute)) if attribute in _CONVERSIONS:
            return owner
    return None


class _Plain(ast.NodeTransformer):
    """Python as the formula of a note: math.sqrt is sqrt, and u.kN is kN."""

    def __init__(self, values: Mapping[str, Any], keeps_conversions: bool) -> None:
        self.values, self.keeps_conversions = values, keeps_conversions

    def visit_Call(self, node: ast.Call) -> Any:
        if not self.keeps_conversions and (converted := _converted(node)):
            return self.visit(converted)
        self.generic_visit(node)
        if isinstance(node.func, ast.Name) and (len(node.args) == 1 or node.func.id != "log"):
            node.func.id = _SPELLINGS.get(node.func.id, node.func.id)
        return node

    def visit_Attribute(self, node: ast.Attribute) -> Any:
        owner = self.values.get(node.value.id) if isinstance(node.value, ast.Name) else None
        is_library = inspect.ismodule(owner) or hasattr(owner, "Quantity")
        # Beside a variable m, u.m must not read as m.
        if is_library and (node.attr == "pi" or not _is_number(self.values.get(node.attr))):
            return ast.Name(node.attr)
        return self.generic_visit(node)
