"""Sliders on the inputs of a case, above its utilisations and its effective sections."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from calcs.designs import calculation
from calcs.engine.case import RawCase
from calcs.engine.problems import InputError, Problem
from calcs.engine.trace import Trace
from calcs.engine.words import AsTyped, phrase, say
from calcs.notes import document as doc
from calcs.notes.writers.html.fragment import write_fragment
from calcs.search.solver import Search
from clauses.core import Symbol
from clauses.core.errors import ClausierError, MissingPackage, QuantityError
from clauses.core.quantities import read_value, spelled
from clausier.notebook.note_parts import drawn, first_page
from clausier.pint_bridge import as_typed
from clausier.view import display_language, said

Run = Callable[[Mapping[str, object]], Trace]  # the case, with these keys changed

_MOST_POSITIONS = 1000
_RANGE = 'expected (low, high), (low, high, step) or a list of values, such as ("0.5 mm", "1 mm")'


def explore(run: Run, ranges: Mapping[str, Any]) -> Any:
    try:
        import ipywidgets as widgets
    except ImportError:
        raise MissingPackage.named("ipywidgets", "Sliders") from None
    if not isinstance(ranges, Mapping) or not ranges:
        raise InputError([Problem("explore", 'expected inputs and their ranges: {"layout.L": ("1 m", "2 m")}')])
    trace = run({})
    steps, case = trace.by_id, RawCase(trace.calc, trace.givens, trace.waivers)
    symbols = Search(calculation(case.calc), case, varied=list(ranges)).symbols
    sliders = {}
    for key, wanted in ranges.items():
        symbol = symbols[key]
        current = case.givens.get(key, _typed(steps[key].value, symbol) if key in steps else None)
        try:
            options, index = _positions(wanted, current, symbol, key)
        except QuantityError as error:
            raise InputError([Problem(key, str(error).removeprefix(f"{key}: "))]) from None
        kind = widgets.Dropdown if symbol.choices else widgets.SelectionSlider
        sliders[key] = kind(
            options=[(_label(option, symbol), option) for option in options],
            index=index,
            description=key,
            tooltip=said(symbol.meaning),
            style={"description_width": "13em"},
            layout={"width": "42em", "max_width": "100%"},
            **({} if symbol.choices else {"continuous_update": False}),
        )
    panel = widgets.HTML()
    # An input that the case calculates stays calculated until its slider moves.
    resting = {key: slider.value for key, slider in sliders.items() if key in steps and key not in case.givens}

    def redraw(_: object = None) -> None:
        changes = {key: slider.value for key, slider in sliders.items() if slider.value != resting.get(key)}
        panel.value = write_fragment(_panel(run, changes))

    class Explorer(widgets.VBox):  # type: ignore[misc]
        def _repr_mimebundle_(self, **options: Any) -> Any:
            """Where no kernel runs, as in an exported page, a still picture stands for the sliders."""
            at = AsTyped(", ".join(f"{key} = {slider.label}" for key, slider in sliders.items()))
            caption = said(phrase("Sliders, which need a running notebook, at {at}.", at=at))
            still = write_fragment([doc.Paragraph((doc.Span(caption, "muted"),), small=True)]) + panel.value
            return {**super()._repr_mimebundle_(**options), "text/html": still, "text/plain": caption}

    for slider in sliders.values():
        slider.observe(redraw, "value")
    redraw()
    return Explorer([*sliders.values(), panel])


def _label(option: object, symbol: Symbol) -> str:
    words = display_language()
    return words.word(symbol.meaning, str(option)) if symbol.choices else words.number(str(option))


def _typed(value: object, symbol: Symbol) -> object:
    return f"{symbol.prefix}{value:.12g} {spelled(symbol.unit)}".strip() if isinstance(value, float) else value


def _positions(wanted: Any, current: object, symbol: Symbol, key: str) -> tuple[list[object], int]:
    """The values as typed, and the position of the case's own, which is always among them."""
    typed = as_typed(list(wanted) if isinstance(wanted, range) else wanted, key)
    if not isinstance(typed, list) or not typed:
        raise QuantityError(_RANGE)
    if isinstance(wanted, tuple) and not symbol.choices:
        typed = [_typed(value, symbol) for value in _grid(typed, symbol)]
    options = {read_value(each, symbol).value: each for each in typed}
    if current is None or (isinstance(current, list) and not symbol.several):
        return list(options.values()), 0
    own = read_value(current, symbol).value
    options.setdefault(own, current)
    order = list(options) if symbol.choices else sorted(options)
    return [options[value] for value in order], order.index(own)


def _grid(typed: Sequence[object], symbol: Symbol) -> list[float]:
    if len(typed) not in (2, 3):
        raise QuantityError(_RANGE)
    low, high = (float(read_value(end, symbol).value) for end in typed[:2])
    if low >= high:
        raise QuantityError("the first value must be below the second")
    if typed[2:]:
        step = float(read_value(typed[2], Symbol(symbol.name, symbol.unit, "", "(0, inf)", whole=symbol.whole)).value)
    else:
        power = 10.0 ** math.floor(math.log10((high - low) / 30))
        step = max(next(power * n for n in (1, 2, 5, 10, 20) if power * n >= (high - low) / 30), float(symbol.whole))
    if (high - low) / step > _MOST_POSITIONS:
        raise QuantityError(f"a slider has at most {_MOST_POSITIONS} positions; take a longer step")
    return [*(low + n * step for n in range(math.ceil((high - low) / step - 1e-9))), high]


def _panel(run: Run, changes: Mapping[str, object]) -> Iterator[doc.Block]:
    """The first page, with the effective sections in place of its drawings where there are some."""
    try:
        trace = run(changes)
    except ClausierError as error:
        yield doc.Banner("bad", said(phrase("Impossible input")), str(error))
        return
    effective = tuple(drawn(trace, [each for each in trace.figures if say(each.title) == "Effective section"]))
    placed = False
    for block in first_page(trace):
        if not (effective and isinstance(block, doc.Drawings)):
            if not isinstance(block, doc.Title):
                yield block
        elif not placed:
            placed = True
            yield doc.Drawings(effective)
    if effective and not placed:
        yield doc.Drawings(effective)
