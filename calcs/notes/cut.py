"""Which steps of a trace make the working of its note, and which of the others are written out in the appendix."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby

from calcs.engine.trace import INPUTS, Step, Trace

TABLES = ("rows", "sums", "table")
_FEWEST_IN_A_MIRROR = 2  # to say that one line is as another takes as much room as the line


def is_within(key: str, scope: str) -> bool:
    return key == scope or key.startswith((scope + ".", scope + "#"))


def operands(step: Step) -> list[str]:
    return list(dict.fromkeys(step.uses.values()))


class Cut:
    """The working is what each governing check rests on, less what the design marks as detail.

    `worked` are its lines, and `quoted` the values that it takes from the appendix. A cut of `only` some steps has
    no working.
    """

    def __init__(self, trace: Trace, full: bool = False, only: Sequence[Step] | None = None) -> None:
        self.trace, self.full = trace, full
        self.styles = {section.id: section.style for section in trace.sections}
        self.steps = [step for step in (trace.steps if only is None else only) if step.kind not in INPUTS]
        last = {iteration.passes[-1] for iteration in trace.iterations}
        self.early = self._within(key for key, style in self.styles.items() if style == "pass" and key not in last)
        # A middle pass is a row of its iteration's table.
        self.hidden = self._within(key for each in trace.iterations for key in each.passes[1:-1] if not full)
        self.path = self._path() if only is None else set()
        self.worked = {step.id for step in self.steps if step.id in self.path and not self._is_detail(step)}
        needed = {key for worked in self.worked - self.twins.keys() for key in trace.by_id[worked].uses.values()}
        needed.update(self._tested(), trace.headline, self._answers)
        self.needed = needed
        self.quoted = {step.id for step in self.steps if step.id in needed or self.is_shown(step)} - self.worked

    def _within(self, scopes: Iterable[str]) -> set[str]:
        prefixes = tuple(f"{key}." for key in scopes)
        return {step.id for step in self.steps if step.id.startswith(prefixes)}

    def is_shown(self, step: Step) -> bool:
        """Whether its value is in the working for the reader's sake, even if no line needs it."""
        if step.id in self._answers and step.id not in self.worked:
            return True
        return step.role == "quoted" and not (step.minor or step.id in self.early or step.id in self.twins)

    def _is_detail(self, step: Step) -> bool:
        if step.id in self._verdicts:
            return False
        return bool(step.role) or step.id in self.early or self.styles.get(step.section) == "sums"

    @cached_property
    def _answers(self) -> set[str]:
        """The results of a calculation that has no check."""
        return set() if self.trace.checks else {*self.trace.results.values(), *self.trace.headline}

    @cached_property
    def _verdicts(self) -> set[str]:
        return {check.step for check in self.trace.checks} | {step.id for step in self.steps if step.own}

    def _tested(self) -> list[str]:
        """What the first page compares with a limit."""
        tests = [each for each in self.trace.conditions if not each.holds]
        tests += [caution.cause for caution in self.trace.cautions if caution.cause]
        return [key for test in tests for key in test.uses.values()]

    def _path(self) -> set[str]:
        trace = self.trace
        path = {*self._verdicts, *self._answers, *self._tested()}
        path.update(key for figure in trace.figures if not figure.section for key in figure.values.values())
        for step in reversed(self.steps):
            if step.id in path:
                path.update(self._leading_to(step))
        return path

    def _leading_to(self, step: Step) -> list[str]:
        """Its operands. Of the rows of a table under an envelope, only the one that governs."""
        used = [self.trace.by_id[key] for key in operands(step)]
        rows = [each for each in used if self.styles.get(each.section) in TABLES] if step.governing else []
        governing = next((row for row in rows if _same_size(row, step)), None)
        return [each.id for each in used if not governing or each is governing or each not in rows]

    @cached_property
    def twins(self) -> dict[str, str]:
        """For each step of a part that only repeats the numbers of others, such as a mirrored flange, its twin."""
        twins: dict[str, str] = {}
        first: dict[Hashable, str] = {}
        for part in () if self.full else self._parts():
            prints = [(_kind(step, self.trace), _digits(step)) for step in part]
            is_mirror = len(part) >= _FEWEST_IN_A_MIRROR and all(each in first for each in prints)
            for step, each in zip(part, prints, strict=True):
                # Of an early pass, only what it changes is printed.
                if each in first and (is_mirror or step.id in self.early):
                    twins[step.id] = first[each]
                first.setdefault(each, step.id)
        return twins

    def _parts(self) -> list[list[Step]]:
        """The steps of each scope, or of each whole table. Those that most deserve their lines come first."""
        parts: dict[Hashable, list[Step]] = {}
        for step in self._by_precedence:
            is_worked = step.id in self.worked
            is_whole = not is_worked and self.styles.get(step.section) in TABLES
            if step.id not in self._verdicts and self.styles.get(step.section) != "rows":
                parts.setdefault((is_worked, step.section, "" if is_whole else step.scope), []).append(step)
        return list(parts.values())

    @cached_property
    def models(self) -> dict[str, str]:
        """For each step that needs no line of its own, the step whose line works the same formula."""
        models: dict[str, str] = {}
        first: dict[Hashable, str] = {}
        for step in () if self.full else self._by_precedence:
            if step.id not in self.twins:
                model = first.setdefault(_kind(step, self.trace), step.id)
                if model != step.id and step.id not in self.worked:
                    models[step.id] = model
        return models

    @cached_property
    def _by_precedence(self) -> list[Step]:
        """The working, then last passes, then early ones. In a table, the row that weighs most comes first."""
        ordered = [
            step
            for section, steps in groupby(self.steps, key=lambda step: step.section)
            for step in (self._weightiest_first(steps) if self.styles.get(section) in TABLES else steps)
            if step.id not in self.hidden
        ]
        return sorted(ordered, key=lambda step: (step.id not in self.worked, step.id in self.early))

    def _weightiest_first(self, steps: Iterable[Step]) -> Iterator[Step]:
        def weight(row: list[Step]) -> tuple[bool, int, int]:
            zeros = sum(not self.trace.by_id[key].value for step in row for key in step.uses.values())
            return any(step.id in self.path for step in row), len(row), -zeros

        rows: dict[str, list[Step]] = {}
        for step in steps:
            rows.setdefault(step.scope, []).append(step)
        return (step for row in sorted(rows.values(), key=weight, reverse=True) for step in row)


def _same_size(row: Step, envelope: Step) -> bool:
    return row.shown.result.lstrip("-") == envelope.shown.result.lstrip("-") or row.value == envelope.value


def _kind(step: Step, trace: Trace) -> Hashable:
    """What two steps share when the line of one shows how to work the other."""
    if step.kind == "analysis":
        return step.id
    stated = step.generic or (step.equation.zero if step.equation else step.formula)
    choices = tuple(value for key in step.uses.values() if not isinstance(value := trace.by_id[key].value, float))
    return step.name, str(step.meaning), step.clause, stated, step.shown.branch and step.shown.branch.test, choices


def _digits(step: Step) -> Hashable:
    shown = step.shown
    return shown.result, tuple(shown.operands.values()), shown.branch and shown.branch.sides
