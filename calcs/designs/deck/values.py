"""The design values: given or from tests, then brought to the thickness and the span in use."""

from dataclasses import replace

from calcs.designs.deck.testing import add_means
from calcs.engine.design import Ref, Scope
from calcs.engine.words import phrase
from clauses.core import Symbol
from clauses.cstb3644 import deck, extrapolation
from clauses.cstb3644.bending_tests import SHORTEST

MOST_THICKNESSES = 5
thicknesses = Symbol("thicknesses", "mm", "Thickness on the data sheet", deck.THICKNESS, written="t_ds")
DECK_INPUTS = (
    deck.rib_opening, deck.e, deck.tolerance, deck.tested_with_plates, deck.g, deck.mass, deck.t_n, deck.f_y,
    extrapolation.t, extrapolation.f_y_thin, extrapolation.b_test, thicknesses, *deck.DESIGN_VALUES, *SHORTEST.values(),
)  # fmt: skip
THICKER_INPUTS = (extrapolation.t_2, *deck.DESIGN_VALUES)


def add_values(root: Scope, tests: Scope | None) -> Scope:
    """Returns the scope of the values as tested. Those to check against become aliases of the root."""
    sheet = root.child("deck", phrase("Design values"))
    _read_thicknesses(sheet)
    if sheet.has("g") and sheet.has("mass"):
        sheet.refuse("mass", "give the weight once, as g or as mass")
    sheet.use(deck.MODULUS)
    if sheet.has("mass"):
        sheet.use(deck.WEIGHT)
    if tests:
        add_means(sheet, tests)
    _add_continuity(sheet)
    # A data sheet is quoted whole, whichever of its values this case draws on.
    sheet.want(*(symbol.name for symbol in DECK_INPUTS if sheet.has(symbol.name)))

    thicker = root.child("thicker", label=phrase("second thickness"), mark="2", sees=[sheet])
    if thicker.has():
        _add_continuity(thicker.use(extrapolation.SECOND_THICKNESS, deck.USABLE))
        thicker.want(*(symbol.name for symbol in THICKER_INPUTS if thicker.has(symbol.name)))
    used = _add_thickness(root, sheet, thicker) if sheet.has("t") else sheet
    if not (used is sheet and sheet.has("mass")):
        used.use(deck.MASS)
    values = {symbol: used[symbol.name] for symbol in (deck.g, *deck.DESIGN_VALUES)}
    known = [symbol for symbol in deck.DESIGN_VALUES if _is_known(symbol, sheet, tests)]
    root.results(mass=used["mass"], g=used["g"], **{symbol.name: values[symbol] for symbol in known})
    root.let(values | _add_short_spans(root, sheet, values, bool(tests)))
    return sheet


def _read_thicknesses(sheet: Scope) -> None:
    count = sheet.spread("thicknesses", "thicknesses_")
    if count > MOST_THICKNESSES:
        sheet.refuse("thicknesses", f"a data sheet holds at most {MOST_THICKNESSES} thicknesses")
    listed = [replace(thicknesses, name=f"thicknesses_{n}", written=f"t_ds,{n}") for n in range(1, count + 1)]
    sheet.takes(*listed).want(*(symbol.name for symbol in listed))


def _add_continuity(scope: Scope) -> None:
    scope.use(*(topic for name, topic in deck.CONTINUITY.items() if not scope.has(name)))


def _is_known(symbol: Symbol, sheet: Scope, tests: Scope | None) -> bool:
    if sheet.has(symbol.name):
        return True
    if mean := deck.CONTINUITY.get(symbol.name):
        return all(_is_known(part, sheet, tests) for part in mean.needs)
    if tests and symbol is deck.I_a2:
        return any(tests.children[name].has("U") or "U" in tests.children[name].rules for name in ("A1", "A2"))
    return bool(tests)


def _add_thickness(root: Scope, sheet: Scope, thicker: Scope) -> Scope:
    used = root.child("thickness", phrase("Design values for the thickness used"), mark="t")
    ratios = used.child("ratios")
    ratios.use(
        extrapolation.THICKNESS_RATIO, extrapolation.MOMENT_RATIO["stronger" if sheet.has("f_y_thin") else "same"]
    )
    used.sees = (ratios,)
    for symbol, topic in extrapolation.IN_PROPORTION.items():
        name = symbol.name
        if thicker.has() and symbol is not deck.g:
            used.use(extrapolation.BETWEEN_TWO[symbol], X=sheet[name], X_2=thicker[name], t_2=thicker["t_2"])
        else:
            used.use(topic, X=sheet[name])
    return used


def _add_short_spans(root: Scope, sheet: Scope, values: dict[Symbol, Ref], tested: bool) -> dict[Symbol, Ref]:
    if not (tested or sheet.has(*(symbol.name for symbol in SHORTEST.values()))):
        root.not_checked(phrase("That the span is not below those tested, where moments must be reduced (IV.1, IV.2)."))
        return {}
    short = root.child("span", phrase("Design moments for the span used"), mark="L")
    for symbol, shortest in extrapolation.TESTED_OVER.items():
        short.use(extrapolation.SHORTER_SPAN[symbol], X=values[symbol], L_test=sheet[shortest.name])
    return {symbol: short[symbol.name] for symbol in extrapolation.TESTED_OVER}
