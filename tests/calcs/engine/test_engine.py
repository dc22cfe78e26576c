"""The resolver on small invented designs. Expected values are mental arithmetic."""

import math

import pytest
from support import replay

from calcs.engine.case import RawCase
from calcs.engine.design import Calculation, rows
from calcs.engine.numerics import evaluate
from calcs.engine.problems import DesignError, InputError
from calcs.engine.run import run
from clauses.core import (
    Analysis,
    Branch,
    Caution,
    Check,
    Clause,
    Condition,
    Finding,
    Requirement,
    Root,
    Symbol,
    Table,
    Topic,
    choice,
    each,
)
from clauses.core.errors import DimensionError
from clauses.core.formula import Formula

a, b, c = (Symbol(name, "mm", name) for name in "abc")
A = Symbol("A", "mm**2", "area")
total = Symbol("total", "mm**2", "total area")
metal = choice("metal", "metal", ("carbon", "stainless"), default="carbon")
AREA = Topic(Clause("X (1)", A, "a*b"), needs=[a, b])


def solve(build, givens, inputs=(a, b), waivers=None):
    trace = run(Calculation("toy", "Toy", {"": inputs}, build), RawCase("toy", givens, waivers or {}))
    replay(trace)
    return trace


def wanting(*topics, name="A"):
    return lambda root: root.use(*topics).want(name)


def test_only_what_is_wanted_is_calculated():
    idle = Topic(Clause("X (2)", c, "2*a"), needs=[a])
    trace = solve(wanting(idle, AREA), {"a": "2 mm", "b": "0.3 cm"})
    assert [(step.id, step.value) for step in trace.steps] == [("a", 2), ("b", 3), ("A", 6)]


def test_an_override_prunes_the_graph_and_is_flagged():
    trace = solve(wanting(AREA), {"A": "5 mm2", "a": "2 mm"})
    assert [(step.id, step.override) for step in trace.steps] == [("A", True)]
    assert trace.unused == ("a",)


def test_all_missing_inputs_are_reported_with_what_needs_them():
    branched = Clause("X (3)", A, Branch("a*b", "a > 1*mm"), Branch("a*c", "a <= 1*mm"))
    with pytest.raises(InputError) as error:
        solve(wanting(Topic(branched, needs=[a, b, c])), {}, inputs=(a, b, c))
    assert [problem.key for problem in error.value.problems] == ["a", "b", "c"]
    assert all("needed by A (X (3))" in problem.message for problem in error.value.problems)


def test_a_cycle_names_its_clauses():
    back = Topic(Clause("X (4)", a, "A/b"), needs=[A, b])
    with pytest.raises(DesignError, match=r"A \(X \(1\)\) -> a \(X \(4\)\) -> A"):
        solve(wanting(AREA, back), {"b": "1 mm"}, inputs=(b,))


def test_two_applicable_clauses_are_named():
    with pytest.raises(DesignError, match=r"X \(1\) and Y \(1\) both apply"):
        solve(wanting(AREA, Topic(Clause("Y (1)", A, "a**2"), needs=[a])), {"a": "1 mm", "b": "1 mm"})


@pytest.mark.parametrize(("option", "area", "clause"), [("carbon", 6, "X (1)"), ("Stainless", 4, "Y (1)")])
def test_a_topic_supersedes_only_where_it_applies(option, area, clause):
    special = Topic(Clause("Y (1)", A, "a**2"), needs=[a, metal], applies="metal == 'stainless'", supersedes=True)
    trace = solve(wanting(AREA, special), {"a": "2 mm", "b": "3 mm", "metal": option}, inputs=(a, b, metal))
    assert (trace["A"].value, trace["A"].clause) == (area, clause)


def test_a_namesake_is_not_taken_for_a_symbol():
    with pytest.raises(DesignError, match="needs a"):
        solve(wanting(AREA), {"a": "1 mm", "b": "1 mm"}, inputs=(Symbol("a", "mm", "another a"), b))


def test_a_binding_must_have_the_right_dimension():
    with pytest.raises(DesignError, match="bound to total"):
        solve(lambda root: root.use(AREA, a=root["total"]).want("A"), {"total": "1 mm2", "b": "1 mm"}, (total, b))


@pytest.mark.parametrize(("form", "value", "governing"), [("sum(A_i)", 19, ""), ("max(A_i)", 9, "bb")])
def test_sums_and_envelopes_run_over_scopes(form, value, governing):
    def build(root):
        parts = [root.child(x + y, label=x + y).use(AREA, a=root[x], b=root[y]) for x, y in ("aa", "ab", "bb")]
        root.use(Topic(Clause("X (5)", total, form), needs=[each(A)]), A_i=rows(parts, "A")).want("total")

    step = solve(build, {"a": "2 mm", "b": "3 mm"})["total"]
    assert (step.value, step.governing, list(step.uses.values())) == (value, governing, ["aa.A", "ab.A", "bb.A"])


def iterated(formula):
    step = Topic(Clause("X (6)", c, formula), needs=[a, A])

    def build(root):
        def one_pass(scope, before):
            scope.use(step, a=before["c"] if before else root["a"])

        root.results(c=root.loop("loop", "Loop", one_pass, ["c"], tolerance=1e-9)["c"])

    return solve(build, {"a": "1 mm", "A": "2 mm2"}, inputs=(a, A))


def test_an_iteration_records_each_pass():
    trace = iterated("(a + A/a)/2")
    assert trace["c"].value == pytest.approx(math.sqrt(2))
    assert trace["loop.pass1.c"].value == 1.5
    assert trace.iterations[0].passes == tuple(f"loop.pass{n}" for n in range(1, 6))


def test_an_iteration_that_does_not_settle_says_so():
    trace = iterated("A/a")
    assert (trace.verdict, trace.results) == ("outside-scope", {})
    assert "has not settled" in trace.stops[0].reason.text


def test_a_root_comes_with_its_residual():
    topic = Topic(Root("X (7)", c, "c**2 - A", "mm**2", between=("0", "a")), needs=[A, a])
    step = solve(wanting(topic, name="c"), {"A": "2 mm2", "a": "5 mm"}, inputs=(A, a))["c"]
    assert (step.kind, step.value) == ("solved", pytest.approx(math.sqrt(2)))
    assert abs(step.equation.residual) < 1e-12
    assert float(step.shown.residual) == pytest.approx(1.414**2 - 2, abs=5e-6)


def test_an_analysis_says_how_and_keeps_its_series():
    def diagonal(a_i):
        return Finding(math.hypot(*a_i), {"sides": a_i})

    def build(root):
        topic = Topic(Analysis("X (8)", c, "By a ruler.", diagonal, of=["a_i"]), needs=[each(a)])
        root.use(topic, a_i=[root["a"], root["b"]]).want("c")

    step = solve(build, {"a": "3 mm", "b": "4 mm"})["c"]
    assert (step.kind, step.value, step.method) == ("analysis", 5, "By a ruler.")
    assert (step.uses, step.series) == ({"a_i1": "a", "a_i2": "b"}, {"sides": (0.003, 0.004)})


@pytest.mark.parametrize(("at", "value", "kinds"), [(2, 10, ["table"]), (3, 15, ["table", "table", "formula"])])
def test_a_table_shows_the_rows_it_uses(at, value, kinds):
    table = Table("X Table 1", [metal], [A], "carbon 2 10\ncarbon 6 30\nstainless 2 1", along=a)
    trace = solve(wanting(Topic(table, needs=[metal, a])), {"a": f"{at} mm"}, inputs=(a, metal))
    assert trace["A"].value == value
    assert [step.kind for step in trace.steps[2:]] == kinds


LIMITED = Topic(
    Condition("X 2", "small", "Small", "a <= 2*mm"),
    Clause("X (1)", A, "a*b"),
    Check("X (8)", "fits", "Fits", "A/(10*mm**2)"),
    needs=[a, b],
)


def test_a_false_condition_withholds_what_depends_on_it():
    trace = solve(wanting(LIMITED), {"a": "3 mm", "b": "1 mm"})
    assert (trace.verdict, trace.utilisation, trace.checks) == ("outside-scope", None, ())
    assert "A" not in trace.by_id


@pytest.mark.parametrize("name", ["X 2", "small"])
def test_a_waiver_lets_the_calculation_go_on(name):
    trace = solve(wanting(LIMITED), {"a": "3 mm", "b": "4 mm"}, waivers={name: "Tested."})
    assert (trace.verdict, trace.utilisation, trace.conditions[0].waiver) == ("fail", 1.2, "Tested.")


def test_a_utilisation_just_above_one_is_not_printed_as_one():
    trace = solve(wanting(LIMITED), {"a": "2 mm", "b": "5.002 mm"})
    assert (trace.verdict, trace["fits"].shown.result) == ("fail", "1.0004")


def test_a_utilisation_cannot_be_given():
    with pytest.raises(InputError, match="cannot be given"):
        solve(wanting(LIMITED), {"a": "2 mm", "b": "9 mm", "fits": 0.5})


def test_a_false_requirement_is_bad_input_and_cannot_be_waived():
    topic = Topic(Requirement("X 3", "fits", "It fits", "a < b"), Clause("X (1)", A, "a*b"), needs=[a, b])
    with pytest.raises(InputError, match="a < b is false with a = 3 mm, b = 1 mm") as error:
        solve(wanting(topic), {"a": "3 mm", "b": "1 mm"}, waivers={"X 3": "Please."})
    assert "waive.X 3" in str(error.value)


def test_a_value_on_its_limit_is_on_it_despite_binary_rounding():
    clause = Clause("X (9)", A, Branch("a**2", "a + b <= c"), Branch("b**2", "a + b > c"))
    givens = {"a": "100 mm", "b": "200 mm", "c": "300 mm"}
    assert solve(wanting(Topic(clause, needs=[a, b, c])), givens, inputs=(a, b, c))["A"].value == 10000


@pytest.mark.parametrize(("b", "expected"), [(0.1 + 0.2, 0), (0.3 + 1e-9, 2e-9 / 7)])
def test_binary_noise_is_dropped_inside_a_product_and_a_small_difference_is_kept(b, expected):
    formula = Formula.read("2*(b - a)/7", frozenset("ab"))
    assert evaluate(formula, {"a": 0.3, "b": b}, "") == pytest.approx(expected, rel=1e-6, abs=0)


def test_a_formula_with_no_value_ends_outside_scope():
    trace = solve(wanting(Topic(Clause("X (10)", c, "sqrt(a*b)"), needs=[a, b]), name="c"), {"a": "1 mm", "b": "-1 mm"})
    assert (trace.verdict, trace.stops[0].clause) == ("outside-scope", "X (10)")


@pytest.mark.parametrize("formula", ["a + b", "a*b + a", "a*b*sin(a)", "a*b*2**a", "max(a*b, a)", "sqrt(a)*a"])
def test_the_dimension_check_refuses(formula):
    with pytest.raises(DimensionError, match=r"X \(1\)"):
        Topic(Clause("X (1)", A, formula), needs=[a, b]).check_dimensions()


def cautioned(root):
    slender = Caution("X (9)", "slender", "Tests on slender plates fall short.", unless="a/b <= 3")
    root.use(AREA, Topic(slender, needs=[a, b])).want("A")
    if root.has("c"):
        root.caution("idle", "c reaches no check.")


def test_a_caution_is_given_only_where_its_test_fails_and_changes_no_verdict():
    assert solve(cautioned, {"a": "3 mm", "b": "1 mm"}).cautions == ()
    trace = solve(cautioned, {"a": "4 mm", "b": "1 mm", "c": "1 mm"}, inputs=(a, b, c))
    assert [(each.id, each.text) for each in trace.cautions] == [
        ("idle", "c reaches no check."),
        ("slender", "Tests on slender plates fall short."),
    ]
    assert (trace.verdict, trace.conditions) == ("pass", ())


def test_a_caution_cannot_be_waived():
    with pytest.raises(InputError, match="no condition of this calculation has that reference"):
        solve(cautioned, {"a": "4 mm", "b": "1 mm"}, waivers={"slender": "no matter"})
