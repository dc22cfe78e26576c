"""Run a case."""

from calcs.engine.assembly import assemble
from calcs.engine.case import Givens, RawCase
from calcs.engine.design import Calculation, Design, Scope
from calcs.engine.problems import InputError
from calcs.engine.resolver import Resolver
from calcs.engine.trace import Trace
from calcs.engine.validation import problems


def build(calculation: Calculation, case: RawCase) -> Scope:
    root = Scope(Design(calculation.inputs, Givens(case.givens)))
    calculation.build(root)
    return root


def resolve(calculation: Calculation, case: RawCase, possible: bool = True) -> Resolver:
    """Every value, with no digits chosen yet. Raises InputError with all that is wrong with the case.

    A search passes `possible` as False, as it may well try a geometry that cannot be.
    """
    root = build(calculation, case)
    resolver = Resolver(root.design)
    resolver.resolve()
    if found := problems(case, root, resolver, possible):
        raise InputError(found)
    return resolver


def run(calculation: Calculation, case: RawCase) -> Trace:
    return assemble(calculation, case, resolve(calculation, case))
