"""Where a worksheet gives each value, so that a symbol always has the value last given or found above it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.engine.trace import ConditionResult, Step, Trace
from calcs.notes.headings import in_order
from calcs.review.exercises.worksheet import Question, Worksheet


class Operand(NamedTuple):
    step: Step
    notation: str


class Item(NamedTuple):
    """A question, or a limit of validity to try."""

    subject: Question | ConditionResult
    section: str
    operands: list[Operand]


@dataclass
class Group:
    """Some given values, then the lines that use them."""

    section: str
    given: list[Operand] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)


def grouped(sheet: Worksheet, trace: Trace, inputs: Sequence[Step]) -> list[Group]:
    """`trace` has the printed symbols, and `inputs` are those that stand on the first page."""
    counts = Counter(step.notation for step in inputs)
    known = {step.notation or step.id: step.id for step in inputs if counts[step.notation] == 1 or not step.notation}
    groups: list[Group] = []
    in_use: set[str] = set()  # the symbols of the last group, and the steps that it asks for
    for item in _items(sheet, trace):
        if groups and groups[-1].section != item.section:
            # Nobody should have to look pages back for the width of one plate among several.
            known = {name: key for name, key in known.items() if not (key in sheet.given and trace.by_id[key].label)}
        lacking = [each for each in item.operands if known.get(each.notation or each.step.id) != each.step.id]
        sources = [sheet.carried[each.step.id].step.id for each in lacking if each.step.id in sheet.carried]
        is_apart = not in_use.isdisjoint([*(each.notation for each in lacking if each.notation), *sources])
        if not groups or groups[-1].section != item.section or is_apart or _starts_a_part(item, groups[-1], lacking):
            groups.append(Group(item.section))
            in_use.clear()
        groups[-1].given += lacking
        groups[-1].items.append(item)
        known |= {each.notation or each.step.id: each.step.id for each in lacking}
        in_use.update(each.notation for each in item.operands)
        if isinstance(item.subject, Question):
            step = trace.by_id[item.subject.step.id]
            known[step.notation] = step.id
            in_use.update([step.notation, step.id])
    return groups


def _starts_a_part(item: Item, group: Group, lacking: Sequence[Operand]) -> bool:
    """The values of the web stand above the web's lines, and not above those of the flange."""
    subjects = (item.subject, group.items[-1].subject)
    return bool(lacking) and len({each.step.scope for each in subjects if isinstance(each, Question)}) > 1


def _items(sheet: Worksheet, trace: Trace) -> Iterator[Item]:
    subjects = in_order(trace) if sheet.is_whole else (trace.by_id[key] for key in sheet.questions)
    for each in subjects:
        if isinstance(each, Step) and (question := sheet.questions.get(each.id)):
            yield Item(question, each.section, _operands(question.worked.uses.values(), trace))
        elif isinstance(each, ConditionResult) and each not in trace.absent:
            yield Item(each, each.section, _operands(each.uses.values(), trace))


def _operands(keys: Iterable[str], trace: Trace) -> list[Operand]:
    """Those of one formula that share a symbol, as the rows of a sum do, are numbered."""
    steps = [trace.by_id[key] for key in dict.fromkeys(keys)]
    counts, seen = Counter(step.notation for step in steps), Counter[str]()
    operands = []
    for step in steps:
        notation = step.notation
        if notation and counts[notation] > 1:
            seen[notation] += 1
            stem = notation.removesuffix("_i").removesuffix(",i")
            notation = f"{stem}{',' if '_' in stem else '_'}{seen[notation]}"
        operands.append(Operand(step, notation))
    return operands
