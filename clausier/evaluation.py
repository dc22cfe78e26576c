"""The formulas of one reference, evaluated outside any calculation."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from calcs.designs import single_clause
from calcs.engine.words import say
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.writers.terminal import Terminal, printable, source_of
from clauses.core.greek import by_name
from clausier.pint_bridge import as_typed, registries
from clausier.result import Result


class _Evaluation(Result):
    """It is short enough to print every step."""

    formats = DOCUMENT_FORMATS

    def __repr__(self) -> str:
        return printable("\n".join(self._lines()))

    def _lines(self) -> Iterator[str]:
        trace, terminal = self._trace, Terminal(self._trace)
        for step in trace.steps:
            if step.kind != "given":
                yield f"{say(step.meaning)} [{source_of(step)}]\n    {terminal.step(step)}"
        for condition in trace.conditions:
            yield f"{'met' if condition.holds else 'outside scope'}: {terminal.condition(condition)}"
        yield from (f"outside scope: {stop.id}: {say(stop.reason)}" for stop in trace.stops)
        yield from map(say, trace.not_checked)
        yield from terminal.cautions()
        yield from terminal.warnings()


def evaluate(ref: str, values: Mapping[str, Any] | None = None, /, **named: Any) -> Result:
    """Every formula of a reference that the values are enough for. A symbol that runs over rows takes a list.

    >>> print(f"{evaluate('GRISPE 6.3.1', R='22.5 mm', t='0.6 mm', f_yb='320 MPa')['eta']:.3f~}".strip())
    0.761
    """
    given = {by_name(name): value for name, value in {**(values or {}), **named}.items()}
    typed = {name: as_typed(value, name) for name, value in given.items()}
    texts = {name: ";".join(map(str, value)) if isinstance(value, list) else value for name, value in typed.items()}
    return _Evaluation(single_clause.evaluate(ref, texts), next(registries(given), None), Path("evaluation"))
