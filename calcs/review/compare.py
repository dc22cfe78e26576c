"""What differs between two calculations: inputs, branches, conditions, checks and results."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from calcs.engine.digits import fewest_digits, rounded
from calcs.engine.parts import is_copy
from calcs.engine.trace import INPUTS, ConditionResult, Step, Trace
from calcs.engine.words import say
from clauses.core.quantities import spelled

# A part of a project has its name before these.
_OF_THE_ACTIONS = re.compile(
    r"([\w-]+\.)?(wind\.(v_b0|z_0|z_min|k_I|q_p|w_pressure|w_suction)|snow\.(s_k|s_Ad|C_e|s|accidental\.s)"
    r"|loads\.(q|Q_k|xi|gamma_\w+|\w+\.psi_0)|(pressure|suction)\.q_(Ed|ser))"
)


@dataclass(frozen=True)
class Change:
    """One side is None where only the other has the item."""

    id: str
    before: str | None
    after: str | None


def compare(first: Trace, second: Trace) -> dict[str, list[Change]]:
    traces = (first, second)
    actions = _of_the_actions(first, second)
    listed = {*actions[0], *actions[1]}
    inputs = [{s.id: s for s in trace.steps if s.kind in INPUTS and s.id not in listed} for trace in traces]
    branches = [{s.id: _branch(s) for s in trace.steps if s.kind not in INPUTS} for trace in traces]
    both = [key for key in branches[0] if key in branches[1]]
    absent = [{part.id.rpartition(".")[0] for part in trace.absent} for trace in traces]
    scopes = [{step.scope for step in trace.steps} for trace in traces]
    parts = [
        dict.fromkeys(present, "occurs") | dict.fromkeys(gone, "does not occur")
        for present, gone in zip(scopes, absent, strict=True)
    ]
    return {
        "calculation": list(_texts(*({"calc": trace.calc, "annex": _annex(trace)} for trace in traces))),
        **_parts(first, second),
        "inputs": list(_values(*inputs)),
        "actions": list(_values(*actions)),
        "branches": [
            *_texts(*({key: each[key] for key in both} for each in branches)),
            *(change for change in _texts(*parts) if change.before and change.after),
        ],
        "conditions": [
            change
            for change in _texts(*({each.id: _outcome(each) for each in trace.conditions} for trace in traces))
            if {change.before, change.after} != {"met", None}
        ],
        "cautions": list(_texts(*({each.id: each.text for each in trace.cautions} for trace in traces))),
        "checks": list(_checks(first, second)),
        "results": list(_values(*({name: trace[name] for name in trace.results} for trace in traces))),
        "verdict": list(_texts({"verdict": first.verdict}, {"verdict": second.verdict})),
    }


def _parts(first: Trace, second: Trace) -> dict[str, list[Change]]:
    verdicts = ({part.name: f"{part.calc}: {part.verdict}" for part in trace.parts} for trace in (first, second))
    return {"parts": list(_texts(*verdicts))} if first.parts or second.parts else {}


def _annex(trace: Trace) -> str:
    names = filter(None, (trace.givens.get("annex.title"), trace.country))
    return ", built on ".join(map(str, names)) or "recommended values"


def _of_the_actions(first: Trace, second: Trace) -> list[dict[str, Step]]:
    """The values that two annexes find in different ways, and the loads that come of them."""
    if _annex(first) == _annex(second):
        return [{}, {}]
    inputs = [{step.id for step in trace.steps if step.kind in INPUTS} for trace in (first, second)]
    return [
        {
            step.id: step
            for step in trace.steps
            if _OF_THE_ACTIONS.fullmatch(step.id) and not step.taken and step.id not in inputs[0] & inputs[1]
        }
        for trace in (first, second)
    ]


def _branch(step: Step) -> str:
    if step.taken:
        return "= " + (step.depends_on[0] if is_copy(step) else step.formula.replace("__", "."))
    test = step.shown.branch.test if step.shown.branch and not step.chosen_by[1:] else ""
    governing = f", governed by {say(step.governing)}" if step.governing and not step.chosen_by[1:] else ""
    return step.clause + (f" for {test}" if test else "") + governing


def _outcome(condition: ConditionResult) -> str:
    return "met" if condition.holds else f"waived: {condition.waiver}" if condition.waiver else "not met"


def _keys(*mappings: Mapping[str, object]) -> Iterable[str]:
    return dict.fromkeys(key for mapping in mappings for key in mapping)


def _texts(before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[Change]:
    return (
        Change(key, before.get(key), after.get(key))
        for key in _keys(before, after)
        if before.get(key) != after.get(key)
    )


def _values(before: Mapping[str, Step], after: Mapping[str, Step]) -> Iterator[Change]:
    for key in _keys(before, after):
        old, new = before.get(key), after.get(key)
        if not (old and new and isinstance(old.value, float) and isinstance(new.value, float)):
            if (old and old.value) != (new and new.value):
                yield Change(key, _printed(old) if old else None, _printed(new) if new else None)
        elif old.unit != new.unit or not math.isclose(old.value, new.value, rel_tol=1e-9, abs_tol=1e-12):
            digits = 0 if old.shown.result != new.shown.result else _to_tell_apart(old.value, new.value)
            yield Change(key, _printed(old, digits), _printed(new, digits))


def _to_tell_apart(first: float, second: float) -> int:
    return fewest_digits(lambda count: rounded(first, count) != rounded(second, count))


def _printed(step: Step, digits: int = 0) -> str:
    return f"{rounded(float(step.value), digits) if digits else step.shown.result} {spelled(step.unit)}".strip()


def _checks(first: Trace, second: Trace) -> Iterator[Change]:
    checks = [{check.id: check for check in trace.checks} for trace in (first, second)]
    steps = [
        {key: trace.by_id[check.step] for key, check in each.items()}
        for trace, each in zip((first, second), checks, strict=True)
    ]

    def described(text: str | None, side: int, key: str) -> str | None:
        check = checks[side].get(key)
        governing = f" ({say(check.governing)})" if check and check.governing else ""
        return f"{text} {'ok' if check.ok else 'FAILS'}{governing}" if check else None

    for change in _values(*steps):
        yield Change(change.id, described(change.before, 0, change.id), described(change.after, 1, change.id))
