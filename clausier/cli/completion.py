"""clausier completion."""

import argparse

import shtab

from clausier import calculations, examples
from clausier.cli.arguments import parser


def completion(arguments: argparse.Namespace) -> int:
    top = parser()
    commands = next(action for action in top._actions if isinstance(action, argparse._SubParsersAction))
    for action in (action for command in commands.choices.values() for action in command._actions):
        if action.dest == "calc":
            action.choices = [*dict.fromkeys([*calculations(), *examples()])]
        elif action.metavar in ("CASE", "CLAIMS", "RESULT", "A", "B", "DIR"):
            vars(action)["complete"] = shtab.DIRECTORY if action.metavar == "DIR" else shtab.FILE
    print(shtab.complete(top, arguments.shell))
    return 0
