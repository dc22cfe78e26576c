"""Text to tree. Only the nodes listed here get through, so a formula can never run code."""

import ast
import math
import re
import warnings
from collections.abc import Container

from clauses.core.errors import FormulaError
from clauses.core.functions import CONSTANTS, FUNCTIONS
from clauses.core.tree import Call, Comparison, Constant, Logic, Name, Negative, Node, Number, Operation, Word

MAX_LENGTH = 20_000
MAX_DEPTH = 150

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_DECIMAL = re.compile(r"\d+(\.\d+)?(e-?\d+)?")


def parse(text: str, symbols: Container[str] = ()) -> Node:
    """Read a formula. A symbol hides a unit of the same name.

    >>> parse("0.60*E", {"E"})
    Operation(operator='*', left=Number(text='0.60', unit=''), right=Name(name='E'))
    """
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"a formula may have at most {MAX_LENGTH} characters")
    line = " ".join(text.split())
    if not line.isascii():
        raise FormulaError(f"{line!r}: write formulas in ASCII, with Greek letters by name")
    try:
        with warnings.catch_warnings(action="ignore"):
            body = ast.parse(line, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"{line[:80]!r} is not a formula") from None
    return _convert(body, line, symbols, 0)


def _convert(node: ast.expr, line: str, symbols: Container[str], depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise FormulaError(f"a formula may be at most {MAX_DEPTH} operations deep")
    written = line[node.col_offset : node.end_col_offset]

    def convert(*parts: ast.expr) -> tuple[Node, ...]:
        return tuple([_convert(part, line, symbols, depth + 1) for part in parts])

    match node:
        case ast.Constant(value=str() | bool() as value):
            return Word(value)
        case ast.Constant(value=int() | float()) if _DECIMAL.fullmatch(written) and math.isfinite(float(written)):
            return Number(written)
        case ast.Name(id=name) if name in symbols:
            return Name(name)
        case ast.Name(id=name) if name in CONSTANTS:
            return Constant(name)
        case ast.Name(id=name):
            raise FormulaError(f"{name} in {line[:80]!r} is neither a symbol nor a unit")
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Negative(*convert(operand))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
            return Operation(_ARITHMETIC[type(op)], *convert(left, right))
        case ast.Call(func=ast.Name(id=function), args=args, keywords=[]) if _takes(function, len(args)):
            return Call(function, convert(*args))
        case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _COMPARISONS for op in ops):
            return Comparison(convert(left, *rest), tuple(_COMPARISONS[type(op)] for op in ops))
        case ast.BoolOp(op=op, values=values):
            return Logic("and" if isinstance(op, ast.And) else "or", convert(*values))
    numeric = isinstance(node, ast.Constant | ast.Tuple)
    advice = "; write a number like 0.5 or 2.1e5, with a decimal point" if numeric else ""
    raise FormulaError(f"{written[:80]!r} is not allowed in a formula{advice}")


def _takes(function: str, count: int) -> bool:
    if function in ("min", "max"):
        return count >= 1
    return (function in FUNCTIONS or function == "sum") and count == (2 if function == "atan2" else 1)
