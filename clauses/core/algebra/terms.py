"""Small algebra on formula trees, which keeps the numbers and the units as the clause writes them."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce

from clauses.core import Symbol
from clauses.core.formula import Formula
from clauses.core.tree import (
    ZERO,
    Call,
    Comparison,
    Constant,
    Name,
    Negative,
    Node,
    Number,
    Operation,
    map_children,
    names_in,
    walk,
)

ONE = Number("1")
MOST_BRANCHES = 32
Term = tuple[bool, Node]  # whether it is added or, as a factor, whether it multiplies


def has(node: Node, name: str) -> bool:
    return name in names_in(node)


def terms(node: Node, added: bool = True) -> list[Term]:
    match node:
        case Operation("+" | "-" as sign, left, right):
            return terms(left, added) + terms(right, added == (sign == "+"))
        case Negative(operand):
            return terms(operand, not added)
    return [(added, node)]


def total(parts: Sequence[Term]) -> Node:
    parts = [part for part in parts if part[1] != ZERO]
    if not parts:
        return ZERO
    first = next((position for position, (added, _) in enumerate(parts) if added), 0)
    added, result = parts.pop(first)
    result = result if added else Negative(result)
    for added, term in parts:
        result = Operation("+" if added else "-", result, term)
    return result


def negated(node: Node) -> Node:
    return total(terms(node, False))


def factors(node: Node, above: bool = True) -> list[Term]:
    """A number stays with its unit."""
    if isinstance(node, Operation) and node.operator in ("*", "/") and not _is_quantity(node):
        return factors(node.left, above) + factors(node.right, above == (node.operator == "*"))
    return [(above, node)]


def _is_quantity(node: Node) -> bool:
    return not names_in(node) and any(isinstance(part, Constant) and part.name != "pi" for part in walk(node))


def product(parts: Sequence[Term]) -> Node:
    def side(above: bool) -> Node:
        nodes = [node for place, node in parts if place == above and node != ONE]
        nodes.sort(key=lambda node: not isinstance(node, Number))
        return reduce(lambda left, right: Operation("*", left, right), nodes) if nodes else ONE

    return side(True) if side(False) == ONE else Operation("/", side(True), side(False))


def constant(node: Node) -> float | None:
    """The value of a tree of pure numbers."""
    if any(isinstance(part, Name | Constant) for part in walk(node)):
        return None
    try:
        return Formula(node).evaluate({})
    except ArithmeticError:
        return None


def replaced(node: Node, old: Node, new: Node) -> Node:
    return new if node == old else map_children(node, lambda child: replaced(child, old, new))


def never_negative(node: Node, symbols: Mapping[str, Symbol]) -> bool:
    match node:
        case Name(name):
            return name in symbols and bool(symbols[name].within) and symbols[name].bounds[0] >= 0
        case Number() | Constant() | Call("sqrt" | "abs" | "exp", _) | Operation("**", _, Number("2" | "4")):
            return True
        case Operation("**", base, _):
            return never_negative(base, symbols)
        case Operation("+" | "*" | "/", left, right):
            return never_negative(left, symbols) and never_negative(right, symbols)
    return False


def smooth_parts(node: Node, name: str) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    """The formula without any min, max or abs of a name: each form that it takes, with the tests that select it."""
    calls = [part for part in walk(node) if isinstance(part, Call) and part.function in ("min", "max", "abs")]
    call = next((part for part in calls if has(part, name)), None)
    if call is None:
        yield node, ()
        return
    for chosen, test in _options(call, name):
        for form, tests in smooth_parts(replaced(node, call, chosen), name):
            yield form, (test, *tests)


def _options(call: Call, name: str) -> list[tuple[Node, Node]]:
    if call.function == "abs":
        inside = call.arguments[0]
        return [(inside, Comparison((inside, ZERO), (">=",))), (Negative(inside), Comparison((inside, ZERO), ("<",)))]

    def envelope(parts: Sequence[Node]) -> Node:
        return Call(call.function, tuple(parts)) if parts[1:] else parts[0]

    fixed = [part for part in call.arguments if not has(part, name)]
    parts = [*(part for part in call.arguments if has(part, name)), *([envelope(fixed)] if fixed else [])]
    sign = "<=" if call.function == "min" else ">="
    return [(part, Comparison((part, envelope(parts[:n] + parts[n + 1 :])), (sign,))) for n, part in enumerate(parts)]
