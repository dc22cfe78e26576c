"""clausier clauses."""

import json
from argparse import Namespace
from dataclasses import asdict
from typing import Any

from clauses.core import Analysis, Check, Clause, Condition, Root, Table
from clauses.core.quantities import spelled
from clauses.core.topic import Rule, given_by
from clauses.library import topics


def clauses_command(arguments: Namespace) -> int:
    described = (describe(statement) for topic in topics() for statement in topic.statements)
    entries = list({json.dumps(entry): entry for entry in described}.values())
    words = [word.casefold() for word in arguments.words]
    matching = [entry for entry in entries if all(word in _searchable(entry) for word in words)]
    if arguments.json:
        print(json.dumps(matching, indent=1))
    elif not matching:
        print(f"no clause matches {' '.join(arguments.words)}")
    for entry in [] if arguments.json else matching:
        grade = f" [{entry['reading']['grade']}]" if entry["reading"] else ""
        print(f"{', '.join(entry['refs'])}: {entry['meaning']}{grade}", *entry["statements"], sep="\n    ")
    return 0


def _searchable(entry: dict[str, Any]) -> str:
    return " ".join([*entry["refs"], entry["meaning"], entry["kind"], *entry["statements"]]).casefold()


def describe(statement: Rule | Condition) -> dict[str, Any]:
    gives = [] if isinstance(statement, Condition) else given_by(statement)
    meanings = [symbol.meaning + f" ({spelled(symbol.unit)})" * bool(symbol.unit) for symbol in gives]
    return {
        "refs": list(statement.refs),
        "kind": type(statement).__name__.lower(),
        "gives": [symbol.name for symbol in gives],
        "meaning": statement.meaning if isinstance(statement, Condition) else "; ".join(meanings),
        "statements": formulas_of(statement),
        "reading": statement.reading and asdict(statement.reading),
    }


def formulas_of(statement: Rule | Condition) -> list[str]:
    match statement:
        case Clause():
            form = "{formula} <= 1" if isinstance(statement, Check) else statement.gives.name + " = {formula}"
            return [
                form.format(formula=statement.read(case.formula).text) + f"  when {case.when}" * bool(case.when)
                for case in statement.cases
            ]
        case Root():
            return [f"{statement.gives.name} solves {statement.zero} = 0"]
        case Analysis():
            return [f"{statement.gives.name} from {', '.join(statement.of)}. {statement.method}"]
        case Table():
            keys = [symbol.name for symbol in (*statement.keys, statement.along) if symbol]
            return [f"{', '.join(symbol.name for symbol in statement.columns)} by {', '.join(keys)}"]
        case Condition():
            return [f"requires {statement.test}"]
