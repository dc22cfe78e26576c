"""Print what a second reader needs of modules of `clauses`, and none of their formulas.

python tools/blind_sheet.py en1993_1_3.crippling grispe
"""

import importlib
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

from second_reading.subjects import subjects

from clauses.core import Condition, Table


def describe(subject):
    statement = subject.statement
    head = f"{subject.key} | {type(statement).__name__} | {', '.join(statement.refs)}"
    if isinstance(statement, Table):
        keys = [symbol for symbol in (*statement.keys, statement.along) if symbol]
        rows = "; ".join(", ".join(row[: len(keys)]) for row in statement.rows)
        text = f"{head} | {[s.name for s in keys]} -> {[s.name for s in statement.columns]} | rows: {rows}"
        return text, [*keys, *statement.columns]
    inputs = [subject.topic[name] for name in sorted(subject.names)]
    text = f"{head} | of {', '.join(s.name + '[]' if s.name in subject.rows else s.name for s in inputs)}"
    if subject.topic.applies:
        text += f" | only where {subject.topic.applies}"
    if isinstance(statement, Condition):
        return f"{text} | {statement.meaning}", inputs
    return text, [*inputs, statement.gives]


def main(prefixes):
    told = {}
    for module, own in subjects().items():
        if not any(f"{module}.".startswith(f"{prefix}.") for prefix in prefixes):
            continue
        print(f"\n# {module}: {importlib.import_module(f'clauses.{module}').__doc__}")
        for subject in own:
            text, symbols = describe(subject)
            for symbol in symbols:
                if told.get(symbol.name) is not symbol:
                    told[symbol.name] = symbol
                    print(f"    {symbol.name}: {symbol.meaning} {symbol.choices or f'[{symbol.unit}]'} {symbol.within}")
            print(text)


if __name__ == "__main__":
    main(sys.argv[1:])
