"""clausier explain."""

import json
from argparse import Namespace
from collections.abc import Iterator, Sequence

from calcs.engine.problems import InputError, Problem, one_step
from calcs.engine.trace import Step, Trace
from calcs.engine.words import joined, say
from calcs.files.result import plain
from calcs.notes.writers.terminal import Terminal, columns, printable
from calcs.review.explain import Branch, Influence, influences, operands, tree
from clauses.core.quantities import spelled
from clausier.cli.sources import load_trace

_MOST_INFLUENCES = 10


def explain_command(arguments: Namespace) -> int:
    if arguments.depth < 0:
        raise InputError([Problem("--depth", "must be 0 or more")])
    trace = load_trace(arguments.case, arguments.set)
    top = one_step(trace, arguments.symbol)
    branches = list(tree(trace, top, arguments.depth))
    if arguments.graph and not arguments.json:
        print(*_graph(trace, branches, arguments.graph), sep="\n")
        return 0
    moved_by = influences(trace, top)
    if arguments.json:
        steps = list({branch.step.id: plain(branch.step) for branch in branches}.values())
        print(json.dumps({"id": top.id, "steps": steps, "influences": plain(moved_by)}, indent=1))
    else:
        print(*map(printable, [*_tree(trace, branches), *_influences(trace, top, moved_by)]), sep="\n")
    return 0


def _valued(step: Step) -> str:
    return f"{step.id} = {step.shown.result} {spelled(step.unit)}".rstrip()


def _source(step: Step) -> str:
    return ", ".join(filter(None, [step.kind * (step.kind in ("given", "default")), step.clause]))


def _tree(trace: Trace, branches: Sequence[Branch]) -> Iterator[str]:
    terminal = Terminal(trace)
    for branch in branches:
        step, indent = branch.step, "|  " * branch.depth
        end = " (opened elsewhere)" if branch.repeated else " ..." if branch.cut else ""
        yield f"{indent}{_valued(step)}: {say(joined(step.meaning, step.label))} [{_source(step)}]{end}"
        if step.kind in ("formula", "solved", "analysis") and step.uses and (not end or not branch.depth):
            yield f"{indent}|  = {terminal.step(step).removeprefix(f'{step.name} = ')}"


def _influences(trace: Trace, top: Step, moved_by: Sequence[Influence]) -> Iterator[str]:
    if moved_by:
        yield f"\nWhat moves {top.id} most, with every branch held as it is:"
        rows = [
            (
                _valued(trace.by_id[each.id]),
                "" if each.elasticity is None else f"{each.elasticity:+.3g} %",
                f"{each.derivative:+.3g} {spelled(top.unit)}".rstrip()
                + f" per {spelled(trace.by_id[each.id].unit) or 'unit'}",
            )
            for each in moved_by[:_MOST_INFLUENCES]
        ]
        yield columns([("input", "for +1 %", "derivative"), *rows], "  ")


def _graph(trace: Trace, branches: Sequence[Branch], language: str) -> Iterator[str]:
    steps = {branch.step.id: branch.step for branch in branches}
    names = {key: f"n{number}" for number, key in enumerate(steps)}
    is_dot = language == "dot"
    yield "digraph clausier {\n  rankdir=LR;\n  node [shape=box];" if is_dot else "flowchart LR"
    for key, step in steps.items():
        texts, is_input = (_valued(step), _source(step)), step.kind in ("given", "default")
        if is_dot:
            label = "\\n".join(text.replace("\\", "\\\\").replace('"', '\\"') for text in texts)
            yield f'  {names[key]} [label="{label}"{", style=rounded" * is_input}];'
        else:
            label = "<br/>".join("".join(f"#{ord(c)};" if c in '"#&<>*`\n' else c for c in text) for text in texts)
            yield f'  {names[key]}(["{label}"])' if is_input else f'  {names[key]}["{label}"]'
    for step in (branch.step for branch in branches if not (branch.repeated or branch.cut)):
        for used in operands(trace, step):
            yield f"  {names[used.id]} -> {names[step.id]};" if is_dot else f"  {names[used.id]} --> {names[step.id]}"
    yield from ["}"] * is_dot
