"""clausier verify."""

import json
from argparse import Namespace
from collections.abc import Sequence

from calcs import __version__
from calcs.files.result import plain, read_result
from calcs.notes.writers.terminal import printable
from calcs.review.verify import Fault, verify

_MOST_LISTED = 20


def verify_command(arguments: Namespace) -> int:
    saved = read_result(arguments.result)
    faults, differences = verify(saved)
    if arguments.json:
        outcome = {"intact": not faults, "same_today": not differences}
        print(json.dumps(outcome | {"faults": plain(faults), "differences": plain(differences)}, indent=1))
        return bool(faults or differences)
    print(
        printable(f"{saved.calc[:60]}, by clausier {saved.version[:20]}, inputs {saved.digest[:20]}: {saved.verdict}")
    )
    _list("NOT INTACT:" if faults else f"intact: all {len(saved.steps)} steps replay", faults)
    _list(
        f"NOT THE SAME with today's clauses ({__version__}):" if differences else "today's clauses give the same",
        differences,
    )
    if arguments.result.suffix.lower() == ".pdf":
        print("This covers the attached result, not the pages: compare their verdict and their digest with it.")
    return bool(faults or differences)


def _list(heading: str, faults: Sequence[Fault]) -> None:
    print(heading, *(printable(f"  {fault.id[:100]}: {fault.problem}") for fault in faults[:_MOST_LISTED]), sep="\n")
    if len(faults) > _MOST_LISTED:
        print(f"  and {len(faults) - _MOST_LISTED} more; --json lists them all")
