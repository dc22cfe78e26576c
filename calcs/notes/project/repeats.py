"""What an earlier part has worked with the very same numbers, such as a section, is not worked again."""

from collections.abc import Collection, Hashable
from dataclasses import replace
from typing import NamedTuple

from calcs.engine.trace import INPUTS, Figure, Step, Trace
from calcs.notes.cut import is_within
from calcs.notes.project.excerpts import cited_input, without


class _Home(NamedTuple):
    key: str
    title: str


class Repeats:
    """Takes the parts in the order of the document."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._homes: dict[int, _Home] = {}

    def once(self, trace: Trace, title: str) -> tuple[Trace, dict[str, str]]:
        """The part with the values that it needs of such sections as inputs; and for each, the title of its home."""
        prints = self._fingerprints(trace)
        homes = {step.id: self._homes[prints[step.id]] for step in trace.steps if prints[step.id] in self._homes}
        sections = _repeated_sections(trace, homes.keys())
        gone = {step.id: step for step in trace.steps if step.section in sections and step.kind not in INPUTS}
        for step in trace.steps:
            if step.id not in gone and step.kind not in INPUTS and not step.minor:
                self._homes.setdefault(prints[step.id], _Home(step.id, title))

        def quoted(step: Step) -> Step:
            # Like a default, it is listed before the working only if that needs it.
            return replace(cited_input(step, homes[step.id].title, [homes[step.id].key]), kind="default")

        def is_drawn_before(figure: Figure) -> bool:
            worked = [key for key in figure.values.values() if trace.by_id[key].kind not in INPUTS]
            return bool(worked) and all(key in gone for key in worked)

        rest = replace(
            trace,
            steps=tuple(quoted(step) if step.id in gone else step for step in trace.steps),
            iterations=tuple(each for each in trace.iterations if not any(is_within(key, each.id) for key in sections)),
            figures=tuple(each for each in trace.figures if not is_drawn_before(each)),
        )
        return without(rest, gone), {step.section: homes[key].title for key, step in gone.items()}

    def _fingerprints(self, trace: Trace) -> dict[str, int]:
        """Equal for steps that apply one formula to equal steps, all the way down to the inputs."""
        prints: dict[str, int] = {}
        for step in trace.steps:
            working: Hashable = (step.id.removeprefix(trace.prefix), step.value)
            if step.kind not in INPUTS:
                working = (working, step.clause, step.formula, tuple(prints[key] for key in step.depends_on))
            prints[step.id] = self._numbers.setdefault(working, len(self._numbers))
        return prints


def _repeated_sections(trace: Trace, repeated: Collection[str]) -> set[str]:
    """A check is always worked in its own part, and an iteration is repeated whole or not at all."""
    checks = [trace.by_id[check.step] for check in trace.checks]
    own = {key for step in checks for key in (step.id, *step.chosen_by)}
    worked = [step for step in trace.steps if step.kind not in INPUTS]
    kept = {step.section for step in worked if step.id not in repeated or step.id in own}
    sections = {step.section for step in worked} - kept
    for iteration in trace.iterations:
        if any(is_within(key, iteration.id) for key in kept):
            sections = {key for key in sections if not is_within(key, iteration.id)}
    return sections
