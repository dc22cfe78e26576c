"""Rows that a calculation tries in great numbers. A note works those that govern, and sums up the others in a table."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcs.engine.trace import Step, Trace
from calcs.engine.words import leading_part, phrase
from calcs.notes.document import TEXT_WIDTH, Block, Cited, Column, Paragraph, Span, Table, Text
from calcs.notes.headings import Numbering
from calcs.notes.lines import Lines

_NARROWEST_LABEL = 40
_WIDEST_COLUMN = 13


def without_idle_rows(trace: Trace, wanted: Iterable[str] = ()) -> Trace:
    """The trace less the minor steps that are not `wanted`, and that nothing else draws on."""
    if not any(step.minor for step in trace.steps):
        return trace
    tests = (*trace.conditions, *trace.absent, *(each.cause for each in trace.cautions if each.cause))
    kept = {key for test in tests for key in test.uses.values()} | {*trace.results.values(), *trace.passed, *wanted}
    for step in reversed(trace.steps):
        if step.id in kept or not step.minor:
            kept.update(step.uses.values(), [step.id])
            kept.update(key for key in step.chosen_by if _is_repeated_by(trace.by_id[key], step))
    steps = tuple(
        replace(step, chosen_by=tuple(key for key in step.chosen_by if key in kept)) if step.chosen_by else step
        for step in trace.steps
        if step.id in kept
    )
    return with_tests_in_place(trace, steps)


def with_tests_in_place(trace: Trace, steps: tuple[Step, ...]) -> Trace:
    """With these of its steps. A test is printed after a calculated step, which may have gone or become an input."""
    calculated = {step.id for step in steps if step.kind not in ("given", "default")}
    before, last = {"": ""}, ""
    for step in trace.steps:
        before[step.id] = last = step.id if step.id in calculated else last
    return replace(
        trace,
        steps=steps,
        conditions=tuple(replace(test, after=before.get(test.after, "")) for test in trace.conditions),
        absent=tuple(replace(test, after=before.get(test.after, "")) for test in trace.absent),
    )


def _is_repeated_by(trial: Step, worst: Step) -> bool:
    return trial.name == worst.name and trial.uses == worst.uses


def load_case_blocks(whole: Trace, lines: Lines, numbering: Numbering) -> Iterator[Block]:
    """For each load case, the largest utilisation of each check."""
    say = lines.language.say
    cases: dict[str, dict[str, Step]] = {}
    tried = [(check, whole.by_id[key]) for check in whole.checks for key in whole.by_id[check.step].chosen_by]
    for check, trial in tried:
        if trial.name == whole.by_id[check.step].name and leading_part(trial.label) != trial.label:
            row = cases.setdefault(lines.meaning(leading_part(trial.label)), {})
            if check.step not in row or float(trial.value) > float(row[check.step].value):
                row[check.step] = trial
    if len(cases) < 2:
        return
    checks = [check.step for check in whole.checks if any(check.step in row for row in cases.values())]
    yield numbering.heading(1, say(phrase("All load cases")))
    explanation = phrase(
        "The largest utilisation of each check under each load case, over all its patterns. The full note works them."
    )
    yield Paragraph((Span(say(explanation), "muted"),), small=True)
    width = round(min(_WIDEST_COLUMN, (TEXT_WIDTH - _NARROWEST_LABEL) / len(checks)) - 0.05, 1)
    columns = (Column(round(TEXT_WIDTH - width * len(checks), 1)), *[Column(width, "right")] * len(checks))
    pointers: tuple[Text, ...] = ((say(phrase("Check of line")),), *((Cited((key,)),) for key in checks))
    rows = tuple(
        ((case,), *((lines.language.number(row[key].shown.result),) if key in row else () for key in checks))
        for case, row in cases.items()
    )
    yield Table(columns, pointers, rows, small=True)
