"""The entry point: parse the arguments, run the command, and turn an error into a message."""

import atexit
import gc
import os
import sys
from argparse import Namespace
from collections.abc import Sequence

import clausier
from clausier.cli.arguments import parser
from clausier.cli.wildcards import expand_paths

_BAD_INPUT = 2
_MOST_ERRORS = 60


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    # The matrices of finite strips are small, and threads only slow them. A table has processes of its own.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A calculation keeps nearly all that it allocates, and frequent collections cost a third of a long one.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # nor is there any need to collect it on leaving
    arguments = parser().parse_args(argv)
    try:
        try:
            expand_paths(arguments)
            return _run(arguments)
        except clausier.Error as error:
            _complain(error)
            return _BAD_INPUT
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _run(arguments: Namespace) -> int:
    # Imported here, so that --help and --version need not wait for them.
    if arguments.command == "completion":
        from clausier.cli.completion import completion

        return completion(arguments)
    if arguments.command == "readings":
        from clausier.cli.readings import readings

        return readings(arguments)
    if arguments.command in ("mark", "course") or (arguments.command == "run" and _sets_an_exercise(arguments)):
        from clausier.cli import teaching

        return teaching.COMMANDS[arguments.command](arguments)
    if arguments.command == "serve":
        from clausier.cli.serve import serve

        return serve(arguments)
    from clausier.cli import commands

    status: int = getattr(commands, "evaluate" if arguments.command == "eval" else arguments.command)(arguments)
    return status


def _sets_an_exercise(arguments: Namespace) -> bool:
    options = (arguments.ask, arguments.students, arguments.vary, arguments.seed)
    return arguments.exercise or any(option is not None for option in options)


def _complain(error: Exception) -> None:
    from calcs.notes.writers.terminal import printable

    lines = printable(str(error)).splitlines()
    if len(lines) > _MOST_ERRORS:
        lines[_MOST_ERRORS:] = [f"and {len(lines) - _MOST_ERRORS} more"]
    sys.stdout.flush()
    print(*(f"error: {line}" for line in lines), sep="\n", file=sys.stderr)
