"""Which input to blame for a requirement that is not met."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calcs.engine.problems import Problem
from calcs.engine.records import Found, Tested
from clauses.core.formula import Formula, Value
from clauses.core.quantities import spelled

_NUDGE = 1e-6
_MOST_TRIED = 40  # each input costs a pass over the steps behind the test


class _Fault(NamedTuple):
    """The inputs that move the test, the one that the test is about, and the one that moves it most."""

    tested: Tested
    involved: list[Found]
    subject: Found | None
    strongest: Found | None


def impossible_values(failed: Sequence[Tested]) -> list[Problem]:
    """One problem for each key at fault. A radius that spoils every flat is to blame, and not each flat's width."""
    faults = list(map(_fault, failed))
    subjects = Counter(strongest for _, strongest in {(fault.subject, fault.strongest) for fault in faults})
    problems: dict[str, Problem] = {}
    for fault in faults:
        blamed = fault.strongest if subjects[fault.strongest] > 1 else fault.subject
        key, condition = blamed.id if blamed else fault.tested.id, fault.tested.condition
        involved = sorted(fault.involved, key=lambda given: given is not blamed)
        values = ", ".join(f"{given.id} = {given.text} {spelled(given.symbol.unit)}".rstrip() for given in involved)
        advice = f" {condition.advice}" if condition.advice else ""
        message = f"impossible value. {condition.meaning}: {fault.tested.test.text} is false with {values}.{advice}"
        problems.setdefault(key, Problem(key, message, tuple(given.id for given in involved)))
    return list(problems.values())


def _fault(tested: Tested) -> _Fault:
    values = {name: found.si for name, found in tested.uses.items()}
    givens = list(dict.fromkeys(given for used in tested.uses.values() for given in _givens_behind(used)))
    false = next((each for each in tested.test.comparisons if not each.holds(values)), tested.test)
    left, right = (_pulls(side, tested, givens[:_MOST_TRIED]) for side in (false.parts[0], false.parts[-1]))
    if not (left or right):
        return _Fault(tested, givens, next(iter(givens), None), next(iter(givens), None))
    # A requirement is written with its subject on the left. What moves both sides, as a thickness does, comes second.
    own = {given: pull for given, pull in left.items() if given not in right} or left or right
    own = {given: pull for given, pull in own.items() if not given.symbol.whole} or own
    subject = next(given for given, pull in own.items() if pull >= max(own.values()) / 2)
    involved = [given for given in givens if given in left or given in right]
    return _Fault(tested, involved, subject, max(involved, key=lambda each: max(left.get(each, 0), right.get(each, 0))))


def _pulls(side: Formula, tested: Tested, givens: Iterable[Found]) -> dict[Found, float]:
    """How far a side moves when each input grows by a small part of itself. One that only cancels is left out."""
    pulls = {}
    for given in givens:
        try:
            before = side.evaluate({name: found.si for name, found in tested.uses.items()})
            known = {given: float(given.si) * (1 + _NUDGE) or _NUDGE**2}
            after = side.evaluate({name: _moved(tested.uses[name], known) for name in side.names})
        except (ArithmeticError, ValueError):
            continue
        if abs(after - before) > 1e-4 * _NUDGE * abs(before) + 1e-15:
            pulls[given] = abs(after - before)
    return pulls


def _moved(found: Found, known: dict[Found, float]) -> Value:
    if found not in known and found.kind == "formula" and found.formula:
        known[found] = found.formula.evaluate({name: _moved(found.uses[name], known) for name in found.formula.names})
    return known.get(found, found.si)


def _givens_behind(found: Found) -> Iterator[Found]:
    pending, seen = [found], {found}
    for step in pending:
        if step.kind == "given":
            yield step
        pending += [used for used in step.uses.values() if used not in seen]
        seen.update(step.uses.values())
