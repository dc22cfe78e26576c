"""Change each number of each clause in turn, and count the changes that tests/oracles/test_second_reading.py catches.

A number grows by a tenth, and a zero becomes 0.1. Arguments narrow the modules: python tools/mutate.py grispe
"""

import sys
from copy import copy
from dataclasses import replace
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

from second_reading.comparison import difference
from second_reading.subjects import readings, subjects

from clauses.core import Table
from clauses.core.formula import Formula
from clauses.core.tree import Number, map_children, walk

TARGET = 0.95


def changed(text):
    return f"{float(text) * 1.1 or 0.1:.12f}"


def swapped(node, target):
    if node is target:
        return Number(changed(node.text))
    return map_children(node, lambda child: swapped(child, target))


def formula_mutants(subject):
    for place, formula in enumerate(subject.formulas):
        for number in (node for node in walk(formula.tree) if isinstance(node, Number)):
            formulas = list(subject.formulas)
            formulas[place] = Formula(swapped(formula.tree, number))
            yield formulas[place].text, replace(subject, formulas=tuple(formulas))


def cell_mutants(subject):
    table = subject.statement
    for place, row in enumerate(table.rows):
        for column in range(len(row) - len(table.columns), len(row)):
            mutant, cells = copy(table), (*row[:column], changed(row[column]), *row[column + 1 :])
            mutant.rows = (*table.rows[:place], cells, *table.rows[place + 1 :])
            yield " ".join(cells), replace(subject, statement=mutant)


def main(prefixes):
    counts = {"formulas": [0, 0], "tables": [0, 0]}
    for module, own in subjects().items():
        if prefixes and not any(f"{module}.".startswith(f"{prefix}.") for prefix in prefixes):
            continue
        for subject in own:
            reading, is_table = readings(module)[subject.key], isinstance(subject.statement, Table)
            if text := difference(subject, reading):
                sys.exit(f"{module} {subject.key} differs before any change: {text}")
            count = counts["tables" if is_table else "formulas"]
            for text, mutant in (cell_mutants if is_table else formula_mutants)(subject):
                caught = bool(difference(mutant, reading))
                count[0], count[1] = count[0] + caught, count[1] + 1
                if not caught:
                    print(f"survives: {module} {subject.key}: {text}")
    for kind, (caught, total) in counts.items():
        print(f"numbers in {kind}: {caught} of {total} caught ({caught / max(total, 1):.1%})")
    return any(caught < TARGET * total for caught, total in counts.values())


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
