"""A resistance from a series of like tests, or from a family."""

from collections.abc import Sequence

from calcs.designs.test_series.specimens import MEASURED, add_tests, adjust, draw_results, keep_to_the_test, keys_of
from calcs.designs.test_series.tables import counted, declare, kind_of
from calcs.engine.design import Scope, rows
from calcs.engine.words import phrase
from clauses.en1993_1_3.testing import adjustment, characteristic, deformation, design_value, family
from clauses.en1993_1_3.testing.kinds import RESISTANCES

_DEFORMATIONS = (deformation.delta, deformation.phi)


def build(root: Scope, specimen: Scope, method: Scope) -> None:
    unit = kind_of(root, [*keys_of(root, "tests", "R_obs"), "loads.E_d"], RESISTANCES)
    layout = declare(root.child("layout"), deformation.L)
    inputs = (adjustment.R_obs[unit], *MEASURED, *_DEFORMATIONS)
    table, tests = add_tests(root, phrase("Adjustment of the results"), [specimen, layout], *inputs)
    adjust(specimen, table, tests, adjustment.COEFFICIENT)
    for test in tests:
        test.use(adjustment.ADJUSTED[unit])
    _limit_deformations(root, table, tests)

    series = root.child("series", phrase("Characteristic and design values"), sees=[specimen, method])
    upper = _wants_upper_bound(method)
    add_failure_factor(specimen, method)
    add_characteristic(series, tests, unit, upper)
    _conclude(root, specimen, method, series, unit, upper)
    draw_results(root, tests, "R_adj", mean=series["R_m"], characteristic=series["R_k"])


def build_family(root: Scope, specimen: Scope, method: Scope) -> None:
    keys = [*keys_of(root, "tests", "R_obs"), *keys_of(root, "tests", "R_calc"), "specimen.R_calc", "loads.E_d"]
    unit = kind_of(root, keys, RESISTANCES)
    declare(specimen, family.R_calc[unit])
    if specimen.has("failure"):
        specimen.want("failure")
    layout = declare(root.child("layout"), deformation.L)
    inputs = (adjustment.R_obs[unit], family.R_calc[unit], *_DEFORMATIONS)
    table, tests = add_tests(root, phrase("Results against the design expression"), [layout], *inputs)
    for test in tests:
        test.use(family.RATIO[unit])
    _limit_deformations(root, table, tests)

    series = root.child("series", phrase("Characteristic and design values"), sees=[specimen, method])
    upper = _wants_upper_bound(method)
    counted(series, len(tests))
    series.use(family.CALIBRATION, r_i=rows(tests, "r"))
    series.use(family.MEMBER[unit], characteristic.FRACTILE)
    series.use((characteristic.UPPER_VALUE if upper else characteristic.LOWER_VALUE)[unit])
    root.results(r_m=series["r_m"], s_r=series["s_r"])
    root.headline("series.r_m", "series.s_r")
    _conclude(root, specimen, method, series, unit, upper)
    draw_results(root, tests, "r", phrase("Result over prediction"), mean=series["r_m"])
    root.not_checked(
        phrase("The design expression, and that all the specimens failed in the same way."),
        phrase("The measured steel against the nominal one, EN 1993-1-3 A.6.2(2) and (3)."),
    )


def _wants_upper_bound(method: Scope) -> bool:
    return method.has("bound") and method.read("bound") == "upper-bound"


def _limit_deformations(root: Scope, table: Scope, tests: Sequence[Scope]) -> None:
    deflected, swayed = (any(test.has(name) for test in tests) for name in ("delta", "phi"))
    if deflected:
        table.use(deformation.DEFLECTION, delta_i=rows(tests, "delta"))
    if swayed:
        table.use(deformation.SWAY, phi_i=rows(tests, "phi"))
    if not (deflected or swayed):
        root.not_checked(phrase("The deformations at failure, EN 1993-1-3 A.6.1(2)."))


def add_failure_factor(specimen: Scope, method: Scope) -> None:
    if method.has("eta_k") and specimen.read("failure") == "local-buckling":
        # A series looks in the specimen first, so the chosen value reaches it only through its limits.
        specimen.use(characteristic.LOCAL_BUCKLING_FACTOR, chosen=method["eta_k"])
    else:
        method.use(characteristic.FAILURE_FACTOR)


def add_characteristic(series: Scope, tests: Sequence[Scope], unit: str, upper: bool = False) -> None:
    """The rules for few tests give only a lower value, so an upper one always takes the statistics."""
    adjusted = rows(tests, "R_adj")
    counted(series, len(tests))
    series.use(characteristic.MEAN[unit], R_adj_i=adjusted)
    if len(tests) >= 4 or upper:
        table = series.child("deviations", style="table")
        deviations = [
            table.child(test.mark, label=test.label, mark=test.mark, sees=[test]).use(characteristic.FROM_MEAN[unit])
            for test in tests
        ]
        series.use(characteristic.DEVIATION[unit], characteristic.FRACTILE, d_i=rows(deviations, "d"))
        series.use((characteristic.UPPER_VALUE if upper else characteristic.LOWER_VALUE)[unit])
    elif len(tests) == 1:
        series.use(characteristic.ONE_TEST[unit], R_adj=adjusted[0])
        keep_to_the_test(series, "R_m", tests[0].key("R_adj"))
    else:
        series.use(characteristic.FEW_TESTS[unit], R_adj_i=adjusted)


def add_conversion(specimen: Scope, method: Scope) -> None:
    """A.6.4(3) does not list the tests on structures, nor the buckling tests on members."""
    product = specimen.read("product")
    buckles = product == "member" and specimen.has("failure") and specimen.read("failure") == "overall-instability"
    if product != "structure" and not buckles:
        method.default("eta_sys", *design_value.STANDARD_TEST)


def _conclude(root: Scope, specimen: Scope, method: Scope, series: Scope, unit: str, upper: bool) -> None:
    root.results(R_m=series["R_m"], R_k=series["R_k"])
    root.headline("series.n", "series.R_m", "series.s", "series.k", "method.eta_k", "series.R_k", "series.R_d")
    loads = declare(root.child("loads"), design_value.E_d[unit])
    if upper:
        if loads.has("E_d"):
            loads.refuse("E_d", "an upper bound is not a resistance, so nothing can be checked against it")
        return
    add_conversion(specimen, method)
    series.use(design_value.DESIGN_VALUE[unit])
    root.results(R_d=series["R_d"])
    if loads.has("E_d"):
        root.child("checks", phrase("Verification"), sees=[series, loads]).use(design_value.VERIFICATION[unit])
