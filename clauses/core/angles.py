"""An angle is not a bare number. Formulas work in radians, and an author who thinks in degrees must say so."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from clauses.core.errors import FormulaError
from clauses.core.formula import Formula, Value
from clauses.core.source import to_source
from clauses.core.tree import Call, Comparison, Constant, Name, Negative, Node, Number, Operation, children, walk
from clauses.core.units import factors

Unit = Literal["deg", "rad"]

_PI, _DEG, _RAD = Constant("pi"), Constant("deg"), Constant("rad")
_TURN = 2 * math.pi
_PER_RADIAN = 180 / math.pi


@dataclass
class Angles:
    """Checks formulas, and raises FormulaError with the right spelling.

    `units` has that of each symbol, and `numbers` the value of those that were typed as bare numbers.
    """

    units: Mapping[str, str]
    numbers: Mapping[str, Value]
    doubts: list[tuple[str, str]] = field(default_factory=list)  # a small number taken in radians, and its spelling

    def check(self, tree: Node, unit: str = "") -> None:
        """`unit` is that of the result."""
        for node in _inside_out(tree) if any(map(self._concerns_angles, walk(tree))) else ():
            match node:
                case Operation("*" | "/", _, _):
                    self._product(node)
                case Operation("+" | "-", _, _) | Comparison() | Call("min" | "max", _):
                    self.alike(children(node))
                case Call("sin" | "cos" | "tan", (argument,)):
                    self._as_angle(argument, node)
                case Call("floor" | "ceil", (argument,)) if self.kind(argument) == "deg":
                    counted = Call(node.function, (_per_degree(argument),))
                    raise FormulaError(f"{to_source(node)} would count radians; write {to_source(counted)}")
        if unit in ("deg", "rad"):
            for part in _alternatives(tree):
                if unit == "deg" and self._bare(part):
                    raise FormulaError(f"{to_source(part)} is a bare number, not an angle; {_with_unit(part)}")
            self._as_angle(tree, None)

    def _concerns_angles(self, node: Node) -> bool:
        if isinstance(node, Name):
            return "deg" in self.units[node.name] or "rad" in self.units[node.name]
        return node in (_DEG, _RAD) or (
            isinstance(node, Call) and node.function.lstrip("a")[:3] in ("sin", "cos", "tan")
        )

    def kind(self, node: Node) -> Unit | None:
        """The unit in which the author thinks of it, if it is an angle or a bare multiple of one."""
        match node:
            case Name(name) if self.units[name] in ("deg", "rad"):
                return "deg" if self.units[name] == "deg" else "rad"
            case Constant("deg") | Call("asin" | "acos" | "atan" | "atan2", _):
                return "deg"
            case Constant("rad"):
                return "rad"
            case Negative() | Operation("+" | "-", _, _) | Call("abs" | "min" | "max", _):
                kinds = set(map(self.kind, children(node)))
                return "deg" if "deg" in kinds else "rad" if "rad" in kinds else None
            case Operation("*" | "/", _, _):
                others = [(part, power) for part, power in _factors(node) if self._bare(part) is None]
                if len(others) == 1 and others[0][1] == 1:
                    return self.kind(others[0][0])
                # As in 30*k*deg.
                return "deg" if (_DEG, 1) in others and self._net_power(others) == 1 else None
        return None

    def alike(self, parts: Sequence[Node]) -> None:
        """Terms, or the sides of a comparison."""
        kinds = {kind: part for part in parts if (kind := self.kind(part))}
        for part in parts if kinds else ():
            number = self._bare(part)
            if _in_degrees(part) or (number and ("deg" in kinds or abs(number) > _TURN)):
                angle = kinds.get("deg") or kinds["rad"]
                raise FormulaError(
                    f"{to_source(angle)} is an angle, and {to_source(part)} a bare number; {_with_unit(part)}"
                )

    def _as_angle(self, node: Node, call: Call | None) -> None:
        for part in _alternatives(node):
            pieces, number = _factors(part), self._bare(part)
            if _in_degrees(part) or (number and abs(number) > _TURN) or self._counts_degrees(pieces):
                where = f"in {to_source(call)}, " if call else ""
                raise FormulaError(f"{where}{to_source(part)} would be taken in radians; {_with_unit(part)}")
        if call and (number := self._bare(node)) and abs(number) >= 2 and (2 * number).is_integer():
            self.doubts.append((to_source(call), to_source(Call(call.function, (_times(node, _DEG),)))))

    def _counts_degrees(self, pieces: Sequence[tuple[Node, float]]) -> bool:
        """A pure product such as 90*x/L, or 180/pi*x."""
        if any(self._angle_power(part) for part, _ in pieces):
            return False
        if (_PI, -1) in pieces or (_PI, 1) in pieces:
            return _is_conversion(self._coefficient(pieces), upward_only=True)
        numbers = [self._bare(part) or 0 for part, power in pieces if power == 1]
        has_symbol = any(self._bare(part) is None for part, _ in pieces)
        is_scaled = any(power < 0 and self._bare(part) for part, power in pieces)
        return has_symbol and not is_scaled and any(_is_round(n, 15) or _is_conversion(n, True) for n in numbers)

    def _product(self, node: Node) -> None:
        pieces = _factors(node)
        angles = [(part, power) for part, power in pieces if self._angle_power(part) and not isinstance(part, Constant)]
        if not angles or not self._net_power(angles):
            return
        angle, text = angles[0][0], to_source(node)
        degrees = sum(power for part, power in pieces if part == _DEG)
        converts = _is_conversion(self._coefficient(pieces)) or any(
            _is_conversion(self._bare(part) or 0) for part, _ in pieces
        )
        if converts and not degrees and self._angle_power(angle) > 0:
            count = f"{to_source(_per_degree(angle))} for its number of degrees"
            advice = f"write {to_source(angle)} for the angle itself, or {count}"
            raise FormulaError(f"{text} converts an angle, which has its unit already; {advice}")
        if converts and not degrees:
            raise FormulaError(f"{text} converts an angle, which has its unit already; write {to_source(angle)}*deg")
        if degrees > 0 and not converts and self._net_power(pieces) == 2:
            raise FormulaError(f"in {text}, {to_source(angle)} has its unit already; leave out deg")
        if degrees or self._net_power(pieces) <= 0:
            return
        for part, power in pieces:
            number = self._bare(part) or 0
            is_turn = number in (180, 360) and (_PI, 1) in pieces
            if power < 0 and (is_turn or (self.kind(angle) == "deg" and _is_round(number, 10))):
                by_angle, in_radians = (to_source(Operation("/", angle, each)) for each in (_times(part, _DEG), _RAD))
                advice = f"write {by_angle}, or {in_radians} if radians are meant"
                raise FormulaError(f"{text} divides an angle by the bare number {to_source(part)}; {advice}")

    def _angle_power(self, node: Node) -> float:
        if isinstance(node, Name):
            return sum(each.exponent for each in factors(self.units[node.name]) if each.name in ("deg", "rad"))
        return 1 if self.kind(node) else 0

    def _net_power(self, pieces: Sequence[tuple[Node, float]]) -> float:
        return sum(power * self._angle_power(part) for part, power in pieces)

    def _coefficient(self, pieces: Sequence[tuple[Node, float]]) -> float:
        """Of pi and the numbers 180 and 360, which may stand among other factors."""
        found = 1.0
        for part, power in pieces:
            number = self._bare(part) or 0
            if abs(power) == 1 and (part == _PI or math.isclose(number, math.pi, rel_tol=1e-3)):
                found *= math.pi**power
            elif abs(power) == 1 and number in (180, 360):
                found *= 180**power
        return found

    def _bare(self, node: Node) -> float | None:
        """Its value, if it is made of bare numbers alone. A multiple of pi is in radians by its look."""
        for part in walk(node):
            if isinstance(part, Constant) or (isinstance(part, Name) and part.name not in self.numbers):
                return None
            if isinstance(part, Call) and part.function not in ("min", "max", "abs"):
                return None
        try:
            return Formula(node).evaluate(self.numbers)
        except ArithmeticError:
            return None


def _factors(node: Node, power: float = 1) -> list[tuple[Node, float]]:
    match node:
        case Operation("*" | "/" as sign, left, right):
            return _factors(left, power) + _factors(right, power if sign == "*" else -power)
        case Negative(operand):
            return _factors(operand, power)
        case Operation("**", Name() | Constant() as base, exponent) if to_source(exponent) in ("2", "3"):
            return [(base, power * float(to_source(exponent)))]
    return [(node, power)]


def _inside_out(node: Node) -> Iterator[Node]:
    """Every node after its parts, and a product only as a whole."""
    is_product = isinstance(node, Operation) and node.operator in ("*", "/")
    for part in [factor for factor, _ in _factors(node)] if is_product else children(node):
        yield from _inside_out(part)
    yield node


def _alternatives(node: Node) -> list[Node]:
    """The whole, and each part that stands for an angle if the whole does."""
    match node:
        case Operation("+" | "-", _, _) | Call("min" | "max" | "abs", _):
            return [node, *(each for part in children(node) for each in _alternatives(part))]
    return [node]


def _in_degrees(node: Node) -> bool:
    """As alpha/deg is."""
    return isinstance(node, Operation) and (node.operator, node.right) == ("/", _DEG) and len(_factors(node)) == 2


def _is_round(number: float, least: float) -> bool:
    return abs(number) >= least and abs(number) <= 360 and number % 5 == 0


def _is_conversion(number: float, upward_only: bool = False) -> bool:
    ratios = [_PER_RADIAN] if upward_only else [_PER_RADIAN, 1 / _PER_RADIAN]
    return any(math.isclose(number, ratio, rel_tol=4e-3) for ratio in ratios)


def _times(node: Node, unit: Node) -> Node:
    return Operation("*", node, unit)


def _per_degree(node: Node) -> Node:
    return Operation("/", node, _DEG)


def _with_unit(node: Node) -> str:
    if isinstance(node, Operation) and _in_degrees(node):
        return f"write {to_source(node.left)}"
    if isinstance(node, Number) and float(node.text) > _TURN:
        return f"write {node.text}*deg"
    return f"write {to_source(_times(node, _DEG))}, or {to_source(_times(node, _RAD))} if radians are meant"
