"""Steps as the numbered lines of a note, each citing the lines that it draws on."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from calcs.engine.trace import INPUTS, Step
from calcs.engine.words import Words, phrase
from calcs.notes.cut import TABLES, Cut
from calcs.notes.document import Block, Cited, Equation, Line, Number, Paragraph, Span, Subheading, Text
from calcs.notes.heights import line_height
from calcs.notes.lines import Lines
from calcs.notes.maths import ROOM, WIDE_ROOM, Typesetter
from clauses.core.printing.boxes import WIDE, Row, is_tall, width

_FEWEST_UNDER_A_SUBHEADING = 3
_MOST_TERMS = 5
_MOST_IN_A_LINE = 4
_OTHER_LAYOUTS = ((True, True), (False, False), (True, False))  # whether wide, and whether fractions are stacked
_WORTH_A_CHANGE, _LOWEST_WORTH_A_CHANGE, _LOWEST_WIDE = 1.3, 9, 11.2  # mm
# Tests that only keep a zero, or its rounding, out of a division.
_GUARD = re.compile(r"^\w+ != 0[\w*/]*$|\b1e-9\b")
FROM = "←\u00a0"


def sources(keys: Iterable[str], lines: Lines, before: str = FROM) -> Cited:
    """The lines of the calculated values among these. Inputs are together on one page, and need no pointer."""
    known = lines.trace.by_id
    return Cited(tuple(key for key in dict.fromkeys(keys) if known[key].kind not in INPUTS), before)


@dataclass(frozen=True)
class Manner:
    """How lines are written. In the appendix they are `terse`: see `_equations`."""

    terse: bool = False
    as_rows: bool = False  # in the symbols that head the columns of their table


def shared_line(steps: Sequence[Step], meaning: str, lines: Lines, manner: Manner) -> Iterator[Line]:
    """Short steps side by side. A screen gives each a line of its own, under the one number."""
    if len(steps) == 1 or not lines.linked:
        yield _line(steps, meaning, lines, manner)
        return
    number: Text = (Number(tuple(step.id for step in steps)),)
    for step in steps:
        yield replace(_line([step], lines.meaning(step.meaning, step.label), lines, manner), number=number)
        number = ()


def _line(steps: Sequence[Step], meaning: str, lines: Lines, manner: Manner) -> Line:
    """In the layout that takes least height."""
    first, own = steps[0], {step.id for step in steps}
    references = [part for each in dict.fromkeys(map(lines.source, steps)) for part in (", ", *each)]
    used = sources((key for step in steps for key in step.uses.values() if key not in own), lines, " " + FROM)
    line = Line(
        (meaning,),
        (),
        (*references[1:], used),
        lines.remark(first),
        first.id,
        number=(Number(tuple(step.id for step in steps)),),
    )

    def laid_out(wide: bool, stacked: bool) -> Line:
        maths = lines.maths.restyled(WIDE_ROOM if wide else ROOM, stacked)
        equations = [each for step in steps for each in _equations(step, lines, maths, manner)]
        return replace(line, equations=tuple(equations) if lines.linked else packed(equations, maths), wide=wide)

    best = laid_out(wide=False, stacked=True)
    if lines.linked or line_height(best) <= _LOWEST_WORTH_A_CHANGE:
        return best
    may_slash = manner.terse and any(map(is_tall, _rows(best)))
    for wide, stacked in _OTHER_LAYOUTS:
        # Across the page, a line has its meaning above it.
        if (stacked or may_slash) and line_height(best) > (_LOWEST_WIDE if wide else 0):
            other = laid_out(wide, stacked)
            # A slash is harder to read than a fraction, so it must not cost a further row.
            if line_height(other) + _WORTH_A_CHANGE < line_height(best) and len(_rows(other)) <= len(_rows(best)):
                best = other
    return best


def _rows(line: Line) -> list[Row]:
    return [row for equation in line.equations for row in equation.lines]


def _equations(step: Step, lines: Lines, maths: Typesetter, manner: Manner) -> tuple[Equation, ...]:
    """A terse sum or envelope over many rows does not copy their numbers from the table above it."""
    terms = [lines.trace.by_id[key] for name, key in step.uses.items() if name not in step.generic_notations]
    tabled = sum(lines.styles.get(term.section) in TABLES for term in terms)
    is_long = manner.terse and bool(step.generic) and tabled > _MOST_TERMS and not lines.linked
    if not (lines.full or lines.linked) and step.shown.branch and _GUARD.search(step.shown.branch.test):
        step = replace(step, shown=replace(step.shown, branch=None))
    return (maths.for_any_row(step) if manner.as_rows else maths).equations(step, with_numbers=not is_long)


def packed(equations: Sequence[Equation], maths: Typesetter) -> tuple[Equation, ...]:
    """With each short equation at the end of the one before it, if there is room."""
    result: list[Equation] = []
    for equation in equations:
        if result and len(equation.lines) == 1:
            lead, (*early, last) = result[-1].lead, result[-1].lines
            row = (*last, WIDE, WIDE, *equation.lead, *equation.lines[0])
            if width(lead + row) <= maths.room:
                result[-1] = Equation(lead, (*early, row))
                continue
        result.append(equation)
    return tuple(result)


def worked_lines(steps: Sequence[Step], lines: Lines, title: Words, manner: Manner) -> Iterator[Block]:
    """A label that several lines share stands once above them. `title` heads those after them that have none."""
    under = False
    for label, run in groupby(steps, key=lambda step: step.label):
        sharing = (list(group) for _, group in groupby(run, key=lambda step: _sharing(step, manner)))
        groups = [
            each[start : start + _MOST_IN_A_LINE] for each in sharing for start in range(0, len(each), _MOST_IN_A_LINE)
        ]
        shared = bool(label) and (under or (sum(map(len, groups)) >= _FEWEST_UNDER_A_SUBHEADING and len(groups) > 1))
        if shared or under:
            yield Subheading(lines.meaning(label or title))
        under = shared
        for group in groups:
            *others, last = {str(step.meaning): step.meaning for step in group}.values()
            meanings = [*map(lines.meaning, others), lines.meaning(last, "" if shared else label)]
            yield from shared_line(group, ". ".join(meanings), lines, manner)


def _sharing(step: Step, manner: Manner) -> object:
    """Constants with one meaning and one source share a line. So do any terse steps of one clause."""
    if step.governing or step.method or step.equation or step.own:
        return step.id
    if manner.terse:
        return step.clause, step.reading
    is_constant = not step.shown.operands and not step.shown.branch
    return (step.meaning, step.clause, dict(step.uses)) if is_constant else step.id


def mirror_blocks(steps: Sequence[Step], cut: Cut, lines: Lines, title: Words) -> Iterator[Paragraph]:
    """One sentence for the parts among these steps that repeat the numbers of others."""
    if mirrored := [step for step in steps if step.id in cut.twins and step.id not in cut.early]:
        labels = dict.fromkeys(lines.meaning(step.label or title) for step in mirrored)
        first = next(iter(labels))
        # "Bottom flange" covers "Bottom flange, lip".
        names = " / ".join(label for label in labels if label == first or not label.startswith(first))
        said = lines.language.say(phrase("{part}: the same numbers as in lines", part=names))
        twins = Cited(tuple(cut.twins[step.id] for step in mirrored), " ", ".")
        yield Paragraph((Span(said, "muted"), twins), small=True)
