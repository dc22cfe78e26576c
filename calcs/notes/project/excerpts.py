"""The site, or one part, as a trace for a chapter. It keeps the ids of the project, so links cross chapters."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from calcs.engine.parts import as_input, excerpt, is_copy, owner
from calcs.engine.trace import (
    INPUTS,
    ConditionResult,
    Part,
    Step,
    Trace,
)
from calcs.engine.words import AsTyped
from calcs.notes.minor_rows import with_tests_in_place


def formula_line(key: str) -> str:
    """The anchor of the line that works out an input from values elsewhere."""
    return f"{key}-taken"


def passed_line(key: str) -> str:
    """The anchor of a value in the list of those that other parts take."""
    return f"{key}-passed"


class Excerpts:
    """`titles` has that of each part by its name, and that of the site under an empty one."""

    def __init__(self, project: Trace, titles: Mapping[str, str]) -> None:
        self.project, self.titles = project, titles
        sources = (key for step in project.steps if step.taken for key in step.uses.values())
        self.taken = set(sources)
        first = {part.calc: part.name for part in reversed(project.parts)}
        self.later = {part.name for part in project.parts} - set(first.values())  # than another of their calculation

    def title_of(self, key: str) -> str:
        return self.titles[owner(self.project, key)]

    def line_of(self, key: str) -> str:
        """What to cite for a value, so that even a brief note has the line."""
        return passed_line(key) if self.is_passed(self.project.by_id[key]) else key

    def is_passed(self, step: Step) -> bool:
        return step.id in self.taken and bool(owner(self.project, step.id)) and step.kind != "given" and not step.taken

    def site(self) -> Trace:
        trace = self._with_inputs(excerpt(self.project, None))
        worked = {step.id: step.id for step in trace.steps if step.kind not in INPUTS}
        return replace(trace, results=worked, unused=())

    def part(self, part: Part) -> Trace:
        trace = excerpt(self.project, part)
        # The site's own chapter has the steps on the way to its wind and snow.
        copies = (step for step in trace.steps if is_copy(step))
        of_the_site = {step.id for step in copies if step.depends_on == (step.id.removeprefix(trace.prefix),)}
        return without(self._with_inputs(trace), of_the_site)

    def _with_inputs(self, trace: Trace) -> Trace:
        return replace(
            trace,
            steps=tuple(self._as_input(step) if step.taken else step for step in trace.steps),
            passed=tuple(step.id for step in trace.steps if self.is_passed(step)),
        )

    def _as_input(self, step: Step) -> Step:
        if step.formula and not is_copy(step):
            return cited_input(step, "", [formula_line(step.id)])
        owners = dict.fromkeys(self.title_of(key) for key in step.uses.values())
        taken = cited_input(step, ", ".join(owners), map(self.line_of, step.uses.values()))
        # Like a default, it is then listed before the working only if that needs it.
        is_minor = owner(self.project, step.id) in self.later and step.id not in self.taken
        return replace(taken, kind="default") if is_minor else taken


def cited_input(step: Step, source: str, lines: Iterable[str]) -> Step:
    """`source` is the title of the chapter that it comes from."""
    return replace(as_input(step), clause=AsTyped(source), origin=tuple(lines))


def without(trace: Trace, keys: Collection[str]) -> Trace:
    """Less those of these inputs that nothing else needs, and less the limits that they alone meet."""

    def stays(test: ConditionResult) -> bool:
        return not (test.uses and all(key in keys for key in test.uses.values()))

    conditions = tuple(test for test in trace.conditions if stays(test) or not test.holds)
    absent = tuple(filter(stays, trace.absent))
    tests = (*conditions, *absent, *(each.cause for each in trace.cautions if each.cause))
    needed = {key for step in trace.steps for key in step.depends_on} | {key for t in tests for key in t.uses.values()}
    needed.update(trace.headline, trace.passed, trace.unusual, *(each.values.values() for each in trace.figures))
    steps = tuple(step for step in trace.steps if step.id in needed or step.id not in keys or step.override)
    results = {name: key for name, key in trace.results.items() if key in needed or key not in keys}
    return with_tests_in_place(replace(trace, results=results, conditions=conditions, absent=absent), steps)
