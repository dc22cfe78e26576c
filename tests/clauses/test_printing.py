"""What is printed evaluates to what is computed. Expected values come from Python evaluating the written text."""

import math

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from readers import read_latex, read_typst
from support import assert_printed_numbers_give_result, python

from calcs.engine.digits import Operand, numbers, rounded, show_test, widen
from clauses.core.algebra.expressions import to_sympy, variable
from clauses.core.errors import FormulaError
from clauses.core.formula import Formula, si_factor
from clauses.core.printing.boxes import width
from clauses.core.printing.breaking import break_row
from clauses.core.printing.latex import to_latex
from clauses.core.printing.layout import Layout
from clauses.core.printing.notation import symbol_boxes
from clauses.core.printing.typst import to_typst
from clauses.core.tree import Number, substitute

SYMBOLS = frozenset("abc")

leaves = st.sampled_from([*"abcabc", "2.0", "0.60", "1e-7", "210000.0", "pi", "(5*mm)", "(-5*deg)"])
formulas = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds("({}){}({})".format, inner, st.sampled_from("+-*/*/"), inner),
        st.builds("-({})".format, inner),
        st.builds("({})**{}".format, inner, st.sampled_from(["2", "3", "(-1)", "0.5", "(1/3)"])),
        st.builds("{}({})".format, st.sampled_from(["sqrt", "cbrt", "abs", "atan", "ln", "log10"]), inner),
        st.builds("{}(atan({}))".format, st.sampled_from(["sin", "cos"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
    ),
    max_leaves=9,
)
magnitudes = st.floats(1e-3, 1e3) | st.sampled_from([1e-7, 3.0, 1.0000001, 0.9999996, 4.1405e6])
operands = st.builds(
    Operand,
    st.builds(lambda size, sign: float(f"{size * sign:.14g}"), magnitudes, st.sampled_from([1, -1])),
    st.sampled_from(["", "", "mm", "kN/m**2", "kN*m/m", "deg"]),
)


def plain(*values):
    return tuple(Operand(float(value), "") for value in values)


@settings(max_examples=1200)
@given(formulas, st.tuples(operands, operands, operands), st.sampled_from([math.inf, 6]), st.sampled_from(".,"))
@example("a-(b+c)", plain(1, 2, 3), math.inf, ".")
@example("a/(b/c)", plain(1, 2, 3), math.inf, ".")
@example("a/(b/c)", plain(1, 2, 3), 0, ".")
@example("a/b*c", plain(1, 2, 3), 0, ".")
@example("-a**2", plain(3, 0, 0), math.inf, ".")
@example("-a**2", plain(-3, 0, 0), math.inf, ".")
@example("(-3)**2", plain(0, 0, 0), math.inf, ".")
@example("a**2", (Operand(-3.0, "mm"), *plain(0, 0)), math.inf, ".")
@example("a-b", plain(1, -2, 0), math.inf, ".")
@example("b/a**2", plain(1e-7, 2, 0), math.inf, ",")
@example("a-b", plain(1.2345678, 1.2345612, 0), math.inf, ".")
@example("c/(a-b)", plain(1000.0004, 1000.0001, 1), math.inf, ".")
@example("(a**2)**3", plain(1.5, 0, 0), math.inf, ".")
@example("2*(a/b)", plain(1, 3, 0), math.inf, ".")
def test_every_printed_form_gives_the_computed_value(text, values, room, decimal):
    operands = dict(zip("abc", values, strict=True))
    exact = {name: operand.value * si_factor(operand.unit) for name, operand in operands.items()}
    formula = Formula.read(text, SYMBOLS)
    try:
        expected = python(text, **exact)
        nudged = python(text, **{name: value * (1 + 1e-13 * ord(name)) for name, value in exact.items()})
    except (ArithmeticError, ValueError, TypeError):
        expected = nudged = None
    assume(isinstance(expected, float | int) and isinstance(nudged, float | int) and 1e-30 < abs(expected) < 1e30)
    assume(nudged == pytest.approx(expected, rel=1e-4))

    assert formula.evaluate(exact) == pytest.approx(expected, rel=1e-9)
    assert python(formula.text, **exact) == expected
    assert Formula.read(formula.text, SYMBOLS).tree == formula.tree

    digits = widen(formula, operands, dict.fromkeys("abc", 3), expected, "", 3)
    texts = {name: operands[name].printed(count) for name, count in digits.items()}
    by_hand = python(numbers(formula, operands, texts))
    assert_printed_numbers_give_result(by_hand, rounded(float(expected), 3), expected)

    substituted = substitute(formula.tree, {name: Number(texts[name], operands[name].unit) for name in texts})
    for tree, value in ((formula.tree, expected), (substituted, by_hand)):
        row = Layout(decimal=decimal, room=room, numeric=tree is substituted).row(tree)
        lines = break_row(row, max(room, 8))
        for read, printer in ((read_latex, to_latex), (read_typst, to_typst)):
            for greedy_slash in (False, True):
                assert read(" ".join(map(printer, lines)), exact, greedy_slash) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("0.60*a", r"0.60\,a"),
        ("min(b, a)", r"\mathrm{min}(b;\,a)"),
        ("a/sqrt(b)", r"\frac{a}{\sqrt{b}}"),
        ("(a/(90*deg))**2", r"\left( \frac{a}{90{}^{\circ}} \right)^{2}"),
    ],
)
def test_a_formula_is_printed_as_written(text, latex):
    assert to_latex(Layout().row(Formula.read(text, SYMBOLS).tree)) == latex


@pytest.mark.parametrize(
    ("notation", "latex"),
    [
        ("M_c,Rd", r"M_{\mathrm{c{,}Rd}}"),
        ("bar(lambda)_p", r"\bar{\lambda}_{\mathrm{p}}"),
        ("c_pi", r"c_{\mathrm{pi}}"),
    ],
)
def test_symbols_read_as_in_the_eurocodes(notation, latex):
    assert to_latex(symbol_boxes(notation)) == latex


def test_a_long_formula_breaks_before_operators():
    tree = Formula.read("sqrt((" + " + ".join(["a*b*c"] * 30) + ")/(a + b))", SYMBOLS).tree
    lines = break_row(Layout(room=20).row(tree), 25)
    assert len(lines) > 3
    assert all(width(line) <= 25 for line in lines)
    assert all(line[0].kind == "operator" for line in lines[1:])


def test_a_comparison_gets_the_digits_that_make_it_read_true():
    shown = show_test(Formula.read("a > 0.65", SYMBOLS), {"a": Operand(0.650004, "")}, {"a": 3})
    assert shown.operands == {"a": "0.650004"}
    assert shown.links == (True,)


def test_sympy_takes_e_and_i_for_symbols():
    formula = Formula.read("E*I/L**2", frozenset({"E", "I", "L"}))
    values = {variable("E"): 2, variable("I"): 3, variable("L"): 2}
    assert to_sympy(formula.tree).diff(variable("L")).subs(values) * 2 == -3  # -2 E I / L**3


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "a.real",
        "a[0]",
        "lambda: 1",
        "a if b else c",
        "x",
        "1j",
        "0x10",
        "1e999",
        "sqrt(a, b)",
        "a +",
        "",
    ],
)
def test_only_arithmetic_parses(text):
    with pytest.raises(FormulaError):
        Formula.read(text, SYMBOLS)


@pytest.mark.parametrize("text", ["9**9**9", "sqrt(-1)", "(-8)**0.5", "1/0"])
def test_a_formula_with_no_real_value_raises(text):
    with pytest.raises(ArithmeticError):
        Formula.read(text).evaluate({})
