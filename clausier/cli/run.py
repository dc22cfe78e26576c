"""clausier run."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from calcs.designs import calculate
from calcs.engine.trace import Trace
from calcs.engine.words import say
from calcs.files.case_file import CaseFile
from calcs.files.result import to_json
from calcs.files.text import FileError
from calcs.notes.compose import compose
from calcs.notes.language import language
from calcs.notes.writers.terminal import EXIT_STATUS, Terminal, printable
from clausier.cli.output import chosen_formats, note_files, save
from clausier.cli.sources import explained

SHEETS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")


def run_command(arguments: Namespace) -> int:
    formats = chosen_formats(arguments.format)
    path = arguments.cases[0]
    if len(arguments.cases) > 1 or path.suffix.lower() in SHEETS:
        from clausier.cli.batch import run_batch

        if arguments.exercise:
            raise FileError("--exercise takes one case file")
        return run_batch(arguments, formats)
    source = CaseFile.read(path, arguments.set)
    with explained(source):
        trace = calculate(source.case())
    if arguments.exercise:
        from clausier.cli.exercise import write_exercise

        return report(
            trace, path, f"{path.stem}-solution", formats, arguments, write_exercise(trace, path, formats, arguments)
        )
    return report(trace, path, path.stem, formats, arguments)


def write_note(trace: Trace, source: Path, name: str, formats: Sequence[str], arguments: Namespace) -> list[str]:
    result = to_json(trace)
    files: dict[Path, bytes] = {}
    if "ipynb" in formats:
        from calcs.notes.writers.notebook import write_notebook

        files[arguments.out / f"{name}.ipynb"] = write_notebook(trace, language(arguments.lang), arguments.full)
        formats = [each for each in formats if each != "ipynb"]
    # Only html pays for links, and for the steps that paper omits.
    for linked in (False, True):
        document = partial(compose, trace, language(arguments.lang), arguments.full, linked)
        files |= note_files(document, result, name, [each for each in formats if (each == "html") == linked], arguments)
    return save(files, [source])


def report(
    trace: Trace, source: Path, name: str, formats: Sequence[str], arguments: Namespace, answer: Sequence[str] = ()
) -> int:
    """Write the note, print the outcome, and return the exit status."""
    written = write_note(trace, source, name, formats, arguments)
    outcome = printable("\n".join([*Terminal(trace).report(), *answer]))
    if arguments.json:
        print(to_json(trace), end="")
        if trace.verdict == "outside-scope" or trace.unused or trace.unusual:
            print(outcome, file=sys.stderr)
    else:
        print(say(trace.title), outcome, *written, sep="\n")
    return EXIT_STATUS[trace.verdict]
