"""Sections whose rows share their formulas, such as strips or supports: a table, with each formula stated once."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from calcs.engine.trace import Step
from calcs.engine.words import Phrase, Words, phrase
from calcs.notes.document import EM, TEXT_WIDTH, Block, Column, Equation, Line, LineBreak, Maths, Span, Table, Text
from calcs.notes.lines import Lines
from clauses.core.printing.boxes import WIDE, Row, width
from clauses.core.printing.notation import number_boxes, symbol_boxes, unit_boxes

Cells = Mapping[str, Step]  # by the notation of their column
_NARROWEST_LABEL = 26
_WIDEST_COLUMN = 26
_PADDING = 3.6
_DIGIT, _POINT = 1.8, 1.0  # mm, in bold


def table_blocks(steps: Sequence[Step], lines: Lines) -> Iterator[Block]:
    """Each formula, the table, and one row worked through."""
    before, rows, after = _split(steps)
    if len(rows) < 2:
        yield from map(lines.step, steps)
        return
    yield from map(lines.step, before)
    for column in merged_order(map(_results, rows)):
        members = [cells[column] for cells in map(_results, rows) if column in cells]
        variants = _variants(members)
        references = dict.fromkeys(lines.reference(step.clause, step.reading)[0] for step in variants)
        stated = (step for step in variants if _stated(step))  # a cell of a table has no formula
        equations = tuple(equation for step in stated for equation in lines.maths.general(step, members))
        meanings = dict.fromkeys(lines.meaning(step.meaning) for step in variants)
        yield Line((" / ".join(meanings),), equations, (", ".join(map(str, references)),), about=_ids(members))
    yield _table(rows, rows, lines)
    # The verification writes out the worst row of a table of checks.
    if lines.full or not any(step.id in lines.trials for step in steps if step.unit == ""):
        yield from (lines.step(step) for row in (rows if lines.full else [_worked_row(rows, lines)]) for step in row)
    yield from map(lines.step, after)


def sum_blocks(steps: Sequence[Step], lines: Lines) -> Iterator[Block]:
    """The place of each strip, the formulas that they share, the table, and the sums."""
    before, rows, after = _split(steps)
    yield from map(lines.step, before)
    summed = {key for step in after for key in step.uses.values()}
    for row in rows:
        own = [step for step in row if lines.full or (step.id not in summed and step.uses)]
        if own:
            equations = _side_by_side([lines.maths.equations(step)[0] for step in own], lines)
            line = Line((lines.meaning(row[0].label),), equations, lines.reference(own[0].clause), about=_ids(own))
            yield from lines.once(line, steps[0].section)
    terms = [step for row in rows for step in row if step.id in summed]
    if shared := _variants(terms):
        order = merged_order(map(_results, rows))
        shared.sort(key=lambda step: order.index(step.plain_notations[step.name]))
        equations = _side_by_side([lines.maths.general(step, terms)[0] for step in shared], lines)
        meaning = lines.meaning(phrase("Area and moments of a strip"))
        line = Line((meaning,), equations, lines.reference(shared[0].clause), about=_ids(terms))
        yield from lines.once(line, steps[0].section)
    if rows:
        yield _table(rows, [[step for step in row if step.id in summed] for row in rows], lines)
    yield from map(lines.step, after)


def _ids(steps: Iterable[Step]) -> tuple[str, ...]:
    return tuple(step.id for step in steps)


def _split(steps: Sequence[Step]) -> tuple[list[Step], list[list[Step]], list[Step]]:
    """Steps that the table drew in from elsewhere, those of each row, and those of the table as a whole."""
    section = steps[0].section
    rows: dict[str, list[Step]] = {}
    for step in steps:
        if step.scope.startswith(section + "."):
            rows.setdefault(step.scope, []).append(step)
    drawn_in = [step for step in steps if step.scope != section and step.scope not in rows]
    return drawn_in, list(rows.values()), [step for step in steps if step.scope == section]


def _results(row: Sequence[Step]) -> Cells:
    return {step.plain_notations[step.name]: step for step in row}


def _variants(steps: Sequence[Step]) -> list[Step]:
    """One step for each distinct formula and branch."""
    return list({(_stated(step), step.shown.branch and step.shown.branch.test): step for step in steps}.values())


def _stated(step: Step) -> str:
    return step.generic or (step.equation.zero if step.equation else step.formula)


def _worked_row(rows: Sequence[Sequence[Step]], lines: Lines) -> Sequence[Step]:
    """The row that the largest utilisation draws on, or the fullest."""

    def weight(row: Sequence[Step]) -> tuple[float, int]:
        return max(lines.stakes.get(step.id, 0) for step in row), len(row)

    return max(rows, key=weight)


def _side_by_side(equations: Sequence[Equation], lines: Lines) -> tuple[Equation, ...]:
    packed: list[Equation] = []
    for equation in equations:
        last = packed[-1] if packed else None
        if last and len(last.lines) == len(equation.lines) == 1:
            row: Row = (*last.lines[0], WIDE, WIDE, *equation.lead, *equation.lines[0])
            if width(last.lead + row) <= lines.maths.room:
                packed[-1] = Equation(last.lead, (row,))
                continue
        packed.append(equation)
    return tuple(packed)


def merged_order(rows: Iterable[Mapping[str, Step]]) -> list[str]:
    """Every column, in an order that agrees with that of each row."""
    columns: list[str] = []
    for row in rows:
        position = len(columns)
        for notation in reversed(list(row)):
            if notation not in columns:
                columns.insert(position, notation)
            position = min(position, columns.index(notation))
    return columns


def _table(rows: Sequence[Sequence[Step]], stated: Sequence[Sequence[Step]], lines: Lines) -> Table:
    """The results of each row, after those operands of its `stated` steps that differ between rows."""
    results = list(map(_results, rows))
    operands = [_operands(row, lines) for row in stated]
    columns = merged_order(results)
    varying = [
        name
        for name in dict.fromkeys(name for cells in operands for name in cells)
        if name not in columns and len({cells[name].id for cells in operands if name in cells}) > 1
    ]
    cells = [{**more, **own} for more, own in zip(operands, results, strict=True)]
    while varying and sum(_width(name, cells, lines) for name in varying + columns) > TEXT_WIDTH - _NARROWEST_LABEL:
        varying.pop()
    return value_table([row[0].label for row in rows], varying + columns, cells, lines)


def _operands(row: Sequence[Step], lines: Lines) -> Cells:
    known = lines.trace.by_id
    return {
        step.plain_notations[name]: known[key]
        for step in row
        for name, key in step.uses.items()
        if known[key].scope != step.scope and step.plain_notations.get(name) and step.formula != name
    }


def _digits(step: Step, lines: Lines) -> Row:
    return lines.maths.link(number_boxes(step.shown.result, lines.language.decimal), step.id)


def _width(column: str, cells: Sequence[Cells], lines: Lines) -> float:
    steps = [row[column] for row in cells if column in row]
    contents = [symbol_boxes(column), unit_boxes(steps[0].unit), *(_digits(step, lines) for step in steps)]
    return round(0.94 * EM * max(map(width, contents)) + _PADDING, 1)


def value_table(labels: Sequence[Words], columns: Sequence[str], cells: Sequence[Cells], lines: Lines) -> Table:
    """Digits under a header of symbols and units. The first of two joined labels becomes a subheading."""
    needed = [_width(column, cells, lines) for column in columns]
    longest = max(len(lines.meaning(_parts(label)[1])) for label in labels)
    spare = max(0.0, TEXT_WIDTH - sum(needed) - max(_NARROWEST_LABEL, 1.6 * longest + _PADDING)) / len(columns)
    widths = [round(max(need, min(need + spare, _WIDEST_COLUMN)), 1) for need in needed]
    units = [next(row[column].unit for row in cells if column in row) for column in columns]
    header: list[Text] = [
        (Maths(symbol_boxes(column)), LineBreak(), Maths(unit_boxes(unit)))[: 3 if unit else 1]
        for column, unit in zip(columns, units, strict=True)
    ]
    body: list[tuple[Text, ...]] = []
    group: Words = ""
    # Rows of no group come first, or they would read as part of the group above them.
    for label, row in sorted(zip(labels, cells, strict=True), key=lambda each: bool(_parts(each[0])[0])):
        first, second = _parts(label)
        if group != (group := first) and first:
            body.append(((Span(lines.meaning(first), "accent"),),))
        values = [(Maths(_digits(row[column], lines)),) if column in row else () for column in columns]
        body.append(((lines.meaning(second),), *values))
    layout = (Column(round(TEXT_WIDTH - sum(widths), 1)), *(Column(each, "right") for each in widths))
    return Table(layout, ((), *header), tuple(body))


def with_room_for_numbers(table: Table) -> Table:
    """Words wrap and a number cannot, so a column too narrow for one, such as 0.00238, takes from the first."""
    columns = list(table.columns)
    for position, column in enumerate(table.columns[1:], 1):
        needed = max((_bold_number_width(row[position]) for row in table.rows if len(row) > position), default=0)
        extra = round(min(needed - column.width, columns[0].width - _NARROWEST_LABEL), 1)
        if extra > 0:
            columns[0] = replace(columns[0], width=round(columns[0].width - extra, 2))
            columns[position] = replace(column, width=round(column.width + extra, 2))
    return replace(table, columns=tuple(columns))


def _bold_number_width(cell: Text) -> float:
    match cell:
        case (Span(text, bold=True),) if re.fullmatch(r"[-+\d.,e]+", text):
            return sum(_POINT if char in ".," else _DIGIT for char in text) + _PADDING
    return 0


def _parts(label: Words) -> tuple[Words, Words]:
    is_joined = isinstance(label, Phrase) and set(label.fillers) == {"first", "second"}
    return (label.fillers["first"], label.fillers["second"]) if is_joined and isinstance(label, Phrase) else ("", label)
