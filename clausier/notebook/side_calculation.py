"""A side calculation in Python, run one assignment at a time, so that each line of the note has its true value."""

import ast
import inspect
import io
import math
import numbers
import textwrap
import tokenize
from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from typing import Any

from calcs.engine.digits import rounded
from calcs.engine.problems import InputError, Problem, suggestion
from clausier.notebook.side_formulas import SETTLED, AsByHand, printed_formula, settled
from clausier.pint_bridge import is_quantity, own_unit

Working = str | Callable[..., Any]
_INPUT_FIGURES = 6


def _refusal(message: str, key: str = "aside") -> InputError:
    return InputError([Problem(key, message)])


def work_out(
    working: Working, variables: Mapping[str, Any], feeds: Mapping[str, str]
) -> tuple[list[str], dict[str, Any]]:
    """The lines for the note, and the value of each input that they feed."""
    sheet = _cell(working, variables) if isinstance(working, str) else _function(working, variables)
    for key, name in feeds.items():
        if not isinstance(name, str) or name not in sheet.stated:
            advice = suggestion(str(name), sheet.stated) or f"; it has {', '.join(sheet.stated) or 'none'}"
            raise _refusal(f"the side calculation has no variable {name}{advice}", key)
    return [*sheet.inputs, *sheet.lines], {key: sheet.values[name] for key, name in feeds.items()}


def _parsed(source: str) -> list[ast.stmt]:
    try:
        return ast.parse(source).body
    except (SyntaxError, ValueError) as error:
        raise _refusal(f"this is not Python: {error}") from None


def _cell(text: str, variables: Mapping[str, Any]) -> "_Sheet":
    source = textwrap.dedent(text).strip()
    if source.startswith("%%"):
        source = source.partition("\n")[2]
    match _parsed(source):
        # In[n] holds a magic cell as the call that IPython made of it.
        case [ast.Expr(ast.Call(ast.Attribute(attr="run_cell_magic"), [_, _, ast.Constant(str() as body)]))]:
            source = body
    sheet = _Sheet(source, dict(variables))
    sheet.run(_parsed(source))
    if again := [name for name in sheet.assigned if name in sheet.taken]:
        raise _refusal(f"{again[0]} is read and then changed, so each run would give another value; use a new name")
    return sheet


def _function(working: Callable[..., Any], variables: Mapping[str, Any]) -> "_Sheet":
    function = inspect.unwrap(working)
    try:
        source = textwrap.dedent(inspect.getsource(function))
        signature, outer = inspect.signature(function), inspect.getclosurevars(function).nonlocals
    except (OSError, TypeError):
        raise _refusal("expected the text of a cell, or a function whose source can be read") from None
    definition = _parsed(source)[0]
    if not isinstance(definition, ast.FunctionDef):
        raise _refusal("expected a function written with def, with a name for each value")
    try:
        arguments = signature.bind(**variables)
    except TypeError as error:
        raise _refusal(f"{definition.name}: {error}") from None
    arguments.apply_defaults()
    sheet = _Sheet(source, {**function.__globals__, **outer, **arguments.arguments})
    sheet.run(definition.body)
    return sheet


def _is_value(value: object) -> bool:
    number = getattr(value, "magnitude", None) if is_quantity(value) else value
    return isinstance(number, numbers.Real) and not isinstance(number, bool)


def _is_unit(value: object) -> bool:
    return hasattr(value, "dimensionality") and not hasattr(value, "magnitude")


class _Sheet:
    def __init__(self, source: str, values: dict[str, Any]) -> None:
        self.values = values | {SETTLED: settled}
        self.inputs: list[str] = []
        self.lines: list[str] = []
        self.taken: list[str] = []
        self.assigned: list[str] = []
        tokens = tokenize.generate_tokens(io.StringIO(source).readline)
        self._comments = {t.start[0]: t.string.lstrip("# ") for t in tokens if t.type == tokenize.COMMENT}

    @property
    def stated(self) -> list[str]:
        return list(dict.fromkeys([*self.taken, *self.assigned]))

    def run(self, statements: Sequence[ast.stmt]) -> bool:
        """Returns whether a return ended it."""
        for statement in statements:
            match statement:
                case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                    self._assign(name, value, self._comments.get(statement.end_lineno or 0, ""))
                case ast.If(test, body, orelse):
                    self._take(test)
                    holds = self._evaluate(test)
                    self.lines.append(f"{ast.unparse(test)}: {'yes' if holds else 'no'}")
                    if self.run(body if holds else orelse):
                        return True
                case ast.Import() | ast.ImportFrom():
                    exec(compile(ast.Module([statement], []), "<aside>", "exec"), self.values)
                case ast.Expr(ast.Name() as name):
                    self._take(name)
                case ast.Expr(ast.Constant()) | ast.Pass():
                    pass
                case ast.Return():
                    return True
                case _:
                    said = ast.unparse(statement).partition("\n")[0][:60]
                    raise _refusal(f"{said}: a side calculation holds only assignments to one name, and if")
        return False

    def _evaluate(self, node: ast.expr) -> Any:
        try:
            tree = ast.fix_missing_locations(ast.Expression(AsByHand().visit(deepcopy(node))))
            return settled(eval(compile(tree, "<aside>", "eval"), self.values), noise=False)
        except Exception as error:
            raise _refusal(f"{ast.unparse(node)[:80]}: {error}") from None

    def _take(self, node: ast.expr) -> list[str]:
        """The variables of an expression. Those that come from outside are stated first."""
        names = [part for part in ast.walk(node) if isinstance(part, ast.Name) and part.id != "pi"]
        names.sort(key=lambda part: (part.lineno, part.col_offset))
        used = [part.id for part in names if _is_value(self.values.get(part.id))]
        for name in used:
            if name not in self.stated:
                self.taken.append(name)
                self.inputs.append(f"{name} = {_text(self.values[name], name, _INPUT_FIGURES)}")
        return used

    def _assign(self, name: str, node: ast.expr, comment: str) -> None:
        used, value = self._take(node), self._evaluate(node)
        if not _is_value(value):
            if not _is_unit(value):
                raise _refusal(f"{name} is not a number or a pint quantity")
            self.values[name] = value
            return
        formula = printed_formula(node, value, self.values)
        working = [formula] if used or _is_arithmetic(node) else []
        self.lines.append(" = ".join([name, *working, _text(value, name)]) + (f" # {comment}" if comment else ""))
        self.values[name] = value
        self.assigned.append(name)


def _is_arithmetic(node: ast.expr) -> bool:
    """Whether it works on several numbers, and does not just put a unit to one."""
    powers = {part.right for part in ast.walk(node) if isinstance(part, ast.BinOp) and isinstance(part.op, ast.Pow)}
    found = [part for part in ast.walk(node) if isinstance(part, ast.Constant) and part not in powers]
    return sum(not isinstance(part.value, str) for part in found) > 1


def _text(value: Any, name: str, figures: int = 4) -> str:
    """In the author's unit."""
    if not math.isfinite(number := getattr(value, "magnitude", value)):
        raise _refusal(f"{name} has no finite value")
    unit = (own_unit(value) or f"{value.units:~C}") if is_quantity(value) else ""
    return f"{rounded(float(f'{float(number):.12g}'), figures)} {unit}".strip()
