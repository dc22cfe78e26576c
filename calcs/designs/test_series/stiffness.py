"""A stiffness, measured as such or from a test of torsional restraint."""

from collections.abc import Sequence

from calcs.designs.test_series.specimens import MEASURED, add_tests, adjust, draw_results, keep_to_the_test, keys_of
from calcs.designs.test_series.tables import counted, declare, kind_of
from calcs.engine.design import Scope, rows
from calcs.engine.words import phrase
from clauses.en1993_1_3.testing import adjustment, restraint, stiffness
from clauses.en1993_1_3.testing.kinds import STIFFNESSES


def build(root: Scope, specimen: Scope, method: Scope) -> None:
    unit = kind_of(root, keys_of(root, "tests", "K_obs"), STIFFNESSES)
    table, tests = add_tests(root, phrase("Adjustment of the results"), [specimen], stiffness.K_obs[unit], *MEASURED)
    _evaluate(root, specimen, method, table, tests, unit)


def build_restraint(root: Scope, specimen: Scope, method: Scope) -> None:
    declare(specimen, restraint.h)
    inputs = (restraint.F, restraint.delta, *MEASURED)
    table, tests = add_tests(root, phrase("Adjustment of the results"), [specimen], *inputs)
    for test in tests:
        if not test.has("delta"):
            test.use(restraint.TENTH_OF_DEPTH)
        test.use(restraint.COMBINED)
    _evaluate(root, specimen, method, table, tests, restraint.UNIT)
    root.not_checked(phrase("Other fixings, sheets or beams than those tested, EN 1993-1-3 A.5.3(4)."))


def _evaluate(root: Scope, specimen: Scope, method: Scope, table: Scope, tests: Sequence[Scope], unit: str) -> None:
    adjust(specimen, table, tests, adjustment.THICKNESS_COEFFICIENT)
    for test in tests:
        test.use(stiffness.ADJUSTED[unit])
    adjusted = rows(tests, "K_adj")
    series = root.child("series", phrase("Characteristic stiffness"), sees=[method])
    counted(series, len(tests))
    series.use(stiffness.MEAN[unit], K_adj_i=adjusted)
    if len(tests) == 1:
        series.use(stiffness.ONE_TEST[unit], K_adj=adjusted[0])
        keep_to_the_test(series, "K_m", tests[0].key("K_adj"))
    else:
        series.use(stiffness.SEVERAL_TESTS[unit], K_adj_i=adjusted)
    root.results(K_m=series["K_m"], K_k=series["K_k"])
    root.headline("series.n", "series.K_k")
    draw_results(root, tests, "K_adj", characteristic=series["K_k"])
