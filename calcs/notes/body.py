"""The calculation itself: steps and conditions under numbered headings, in the order of the trace."""

from collections.abc import Iterator
from itertools import groupby

from calcs.engine.trace import ConditionResult, Section, Step, Trace
from calcs.notes.document import Block, Heading
from calcs.notes.figures import drawings
from calcs.notes.folds import omitted_passes, omitted_rows
from calcs.notes.lines import Lines
from calcs.notes.maths import Typesetter
from calcs.notes.passes import Passes
from calcs.notes.rows import row_blocks
from calcs.notes.tables import sum_blocks, table_blocks

Item = Step | ConditionResult
_TABLES = {"rows": row_blocks, "sums": sum_blocks, "table": table_blocks}


class Numbering:
    """Opens the headings that lead to a section, each once."""

    def __init__(self, lines: Lines) -> None:
        self.language = lines.language
        self.sections = {section.id: section for section in lines.trace.sections}
        self.path: list[str] = []
        self.numbers: list[int] = []

    def heading(self, level: int, text: str) -> Heading:
        self.numbers = [*self.numbers, 0][:level]
        self.numbers[-1] += 1
        return Heading(level, text, ".".join(map(str, self.numbers)))

    def lineage(self, key: str) -> list[Section]:
        section = self.sections.get(key)
        return [*self.lineage(section.parent), *([section] if section.title else [])] if section else []

    def open(self, key: str, back: bool = True) -> Iterator[Heading]:
        """Going `back` up to a section repeats its heading."""
        lineage = self.lineage(key)
        path = [section.id for section in lineage]
        for level, section in enumerate(lineage, 1):
            if self.path[:level] != path[:level] or (back and level == len(path) < len(self.path)):
                yield self.heading(level, self.language.sentence(section.title))
        self.path = path


def body_blocks(lines: Lines, numbering: Numbering, whole: Trace) -> Iterator[Block]:
    """A drawing may take its shape from steps of the `whole` trace that are not printed."""
    trace, drawer = lines.trace, Typesetter(whole, lines.language, linked=lines.linked)
    figures = [figure for figure in trace.figures if figure.section]
    passes = Passes(lines)
    groups = [(key, list(group)) for key, group in groupby(in_order(trace), key=lambda item: item.section)]
    omitted = omitted_passes(groups, passes, numbering.lineage) if lines.linked else {}
    for key, items in groups:
        if passes.hides(key):
            continue
        if iteration := passes.ends_at(key):
            yield from numbering.open(iteration.id, back=False)
            yield from passes.summary(iteration, numbering.heading(len(numbering.path) + 1, passes.title))
            yield from (omitted.pop(each) for each in iteration.passes if each in omitted)
        yield from numbering.open(key)
        section = numbering.sections.get(key)
        if section and section.style in _TABLES:
            if steps := [item for item in items if isinstance(item, Step)]:
                blocks = list(_TABLES[section.style](steps, lines))
                yield from blocks
                yield from omitted_rows(steps, blocks, lines) if lines.linked else ()
            items = [item for item in items if not isinstance(item, Step)]
        yield from map(lines.item, items)
        yield from drawings([figure for figure in figures if figure.section == key], drawer)
        figures = [figure for figure in figures if figure.section != key]
    yield from omitted.values()  # of an iteration that stopped before its last pass


def in_order(trace: Trace) -> Iterator[Item]:
    """The calculated steps, with each test after the step that it follows."""
    tests: dict[str, list[ConditionResult]] = {}
    for test in (*trace.conditions, *trace.absent):
        tests.setdefault(test.after, []).append(test)
    yield from tests.get("", ())
    for step in trace.steps:
        if step.kind not in ("given", "default"):
            yield step
            yield from tests.get(step.id, ())
