"""clausier eval."""

from argparse import Namespace

from calcs.designs.single_clause import evaluate
from calcs.engine.words import say
from calcs.files.case_file import parse_setting
from calcs.files.result import to_json
from calcs.notes.writers.terminal import EXIT_STATUS, Terminal


def eval_command(arguments: Namespace) -> int:
    trace = evaluate(arguments.ref, dict(map(parse_setting, arguments.values)))
    if arguments.json:
        print(to_json(trace), end="")
        return EXIT_STATUS[trace.verdict]
    terminal = Terminal(trace)
    for step in trace.steps:
        if step.kind != "given":
            source = ", ".join(filter(None, ["default" * (step.kind == "default"), step.clause]))
            print(f"{say(step.meaning)} [{source}]", terminal.step(step), sep="\n    ")
    for condition in trace.conditions:
        print(f"{'met' if condition.holds else 'outside scope'}: {terminal.condition(condition)}")
    for stop in trace.stops:
        print(f"outside scope: {stop.id}: {say(stop.reason)}")
    for item in trace.not_checked:
        print(say(item))
    for warning in (*terminal.cautions(), *terminal.warnings()):
        print(warning)
    return EXIT_STATUS[trace.verdict]
