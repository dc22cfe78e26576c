"""What the working of a part leaves to its appendix, so that a building stays short enough to read."""

from dataclasses import replace

from calcs.engine.trace import INPUTS, CheckResult, Step, Trace
from calcs.notes.cut import TABLES


def governing_checks(project: Trace) -> set[str]:
    """Each check of a calculation where it is largest among the parts, and wherever it fails. By their steps."""
    largest: dict[tuple[str, str], CheckResult] = {}
    calcs = {part.name: part.calc for part in project.parts}
    for check in project.checks:
        name, _, kind = check.id.partition(".")
        if check.utilisation > largest.setdefault((calcs[name], kind), check).utilisation:
            largest[calcs[name], kind] = check
    return {check.step for check in project.checks if not check.ok} | {check.step for check in largest.values()}


def emphasised(trace: Trace, governing: set[str]) -> Trace:
    """All is detail but what leads to these checks. So are the coefficients of the wind, which show as a table."""
    if not trace.checks:
        return trace
    path = set(governing)
    for step in reversed(trace.steps):
        if step.id in path:
            path.update(step.uses.values())
    tables = {
        section.id
        for section in trace.sections
        if section.style in TABLES and trace.table_of(section.id).startswith("wind")
    }

    def is_detail(step: Step) -> bool:
        return step.kind not in INPUTS and not step.role and (step.id not in path or step.section in tables)

    return replace(trace, steps=tuple(replace(s, role="detail") if is_detail(s) else s for s in trace.steps))
