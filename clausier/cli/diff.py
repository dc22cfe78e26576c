"""clausier diff."""

import json
from argparse import Namespace

from calcs.files.result import plain
from calcs.notes.writers.terminal import columns, printable
from calcs.review.compare import compare
from clausier.cli.sources import load_trace

_MOST_LISTED = 25


def diff_command(arguments: Namespace) -> int:
    first, second = load_trace(arguments.first), load_trace(arguments.second)
    changes = compare(first, second)
    if arguments.json:
        print(json.dumps(plain(changes), indent=1))
        return 0
    for kind, items in changes.items():
        if items and kind != "verdict":
            rows = [(item.id, item.before or "(none)", "->", item.after or "(none)") for item in items[:_MOST_LISTED]]
            print(kind, printable(columns(rows, "  ")), sep="\n")
            if len(items) > _MOST_LISTED:
                print(f"  and {len(items) - _MOST_LISTED} more; --json lists them all")
    if not any(changes.values()):
        print("no difference")
    print(f"verdict: {first.verdict}" + (f" -> {second.verdict}" if changes["verdict"] else " in both"))
    return 0
