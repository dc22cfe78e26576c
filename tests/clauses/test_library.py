"""What every clause of every standard must satisfy."""

import itertools
import random

import pytest
import sympy
from update_catalogues import messages

from calcs.notes.language import language
from clauses import library
from clauses.core import Clause, Table
from clauses.core.algebra.expressions import to_sympy, variable
from clauses.core.formula import Formula, si_factor
from clauses.core.quantities import read_value
from clauses.core.table import ANY
from clauses.core.tree import Comparison, is_aggregate, walk

STATEMENTS = [statement for topic in library.topics() for statement in topic.statements]
CLAUSES = [statement for statement in STATEMENTS if isinstance(statement, Clause)]


def name(clause):
    return f"{clause.ref} {clause.gives.name}"


def test_every_topic_is_dimensionally_homogeneous():
    assert len(library.topics()) > 50
    for topic in library.topics():
        topic.check_dimensions()


def test_defaults_and_cells_are_within_their_symbols_range():
    for symbol in library.symbols():
        if symbol.default is not None:
            read_value(symbol.default, symbol)
    for table in (statement for statement in STATEMENTS if isinstance(statement, Table)):
        for row in table.rows:
            assert len(row) == len(table.keys) + bool(table.along) + len(table.columns)
            assert all(cell in key.choices or cell == ANY for key, cell in zip(table.keys, row, strict=False))
            assert all(column.allows(float(cell)) for column, cell in zip(table.columns[::-1], row[::-1], strict=False))


@pytest.mark.parametrize("clause", [clause for clause in CLAUSES if len(clause.cases) > 1], ids=name)
def test_branches_leave_no_gap_and_no_overlap(clause):
    """Put each quantity that the tests compare below, on and above each of its thresholds."""
    tests = [clause.read(case.when) for case in clause.cases]
    choices = {n: clause.vocabulary[n].choices for test in tests for n in test.names if clause.vocabulary[n].choices}
    sides = {Formula(side).text: Formula(side) for test in tests for side in _sides(test) if _is_numeric(side, choices)}
    fixed = sorted({side.evaluate({}) for side in sides.values() if not side.names}) or [1.0]
    free = [text for text, side in sides.items() if side.names]
    probes = [fixed[0] - 1, *fixed, *((x + y) / 2 for x, y in itertools.pairwise(fixed)), fixed[-1] + 1]
    for options in itertools.product(*choices.values()):
        for values in itertools.islice(itertools.product(probes, repeat=len(free)), 20000):
            known = dict(zip(free, values, strict=True)) | dict(zip(choices, options, strict=True))
            assert sum(_holds(test, known) for test in tests) == 1, known


def _sides(test):
    return [side for node in walk(test.tree) if isinstance(node, Comparison) for side in node.sides]


def _is_numeric(side, choices):
    return Formula(side).text not in choices and not hasattr(side, "value")


def _holds(test, known):
    if not isinstance(test.tree, Comparison):
        return (all if test.tree.operator == "and" else any)(_holds(part, known) for part in test.parts)
    values = [known[part.text] if part.names else part.function() for part in test.parts]
    return all(eval(f"a {sign} b") for sign, a, b in zip(test.tree.operators, values, values[1:], strict=False))


def test_sympy_and_float_forms_agree():
    chance = random.Random(1)
    compared = 0
    formulas = {clause.read(case.formula): clause for clause in CLAUSES for case in clause.cases}
    for formula, clause in formulas.items():
        values = {n: chance.uniform(0.4, 0.9) * si_factor(clause.vocabulary[n].unit) for n in formula.names}
        try:
            expected = None if any(map(is_aggregate, walk(formula.tree))) else formula.evaluate(values)
        except ArithmeticError:
            continue
        if expected is not None:
            found = to_sympy(formula.tree).xreplace(
                {variable(n): sympy.Float(value, 30) for n, value in values.items()}
            )
            assert float(found) == pytest.approx(expected, rel=1e-8), name(clause)
            compared += 1
    assert compared > 70


def test_a_clause_with_branches_is_piecewise():
    area = next(clause for clause in CLAUSES if clause.ref == "EN 1991-1-4 7.2.1")
    values = {variable("A"): sympy.sqrt(10), variable("c_pe_1"): -2, variable("c_pe_10"): -1}
    assert float(area.expr.subs(values)) == pytest.approx(-1.5)


def test_every_text_is_translated_and_none_is_stale():
    assert set(language("fr").catalogue) == messages(), "run tools/update_catalogues.py, then translate"
