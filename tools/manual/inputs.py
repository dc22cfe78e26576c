"""The keys of each calculation, from its symbols."""

import re
from pathlib import Path

import calcs.examples
from calcs.designs import CALCULATIONS, calculation
from calcs.engine.run import build
from calcs.files.case_file import CaseFile
from clauses.core.quantities import in_text
from manual.markdown import code, page, table

EXAMPLES = Path(calcs.examples.__file__).parent
MOST_CHOICES = 12
HOW_TO_READ = """\
- The key `layout.L` is written `L = ...` under `[layout]`. In a key, `N` stands for the number of a row.
- *Values* gives the choices, or the range that is physically possible: (0, 100] mm is above 0 and at most 100 mm.
  Any unit of the same kind will do. The method's limits of validity are narrower, and are on the calculation's page.
- A value outside its *usual size* is accepted with a warning, since its unit may be wrong.
- *Default* is the value that is taken if you give none, with its source."""


def keys_of(name, cases):
    """Those that it declares, and those that its examples add row by row. Defaults are as in its template."""
    calc = calculation(name)
    roots = [build(calc, case) for case in cases]
    scopes = {scope.id: scope for scope in roots[0].subtree()}
    found = {f"{path}.{symbol.name}": (symbol, scopes.get(path)) for path, own in calc.inputs.items() for symbol in own}
    for scope in (scope for root in roots for scope in root.subtree()):
        for symbol in (symbol for each, symbol in scope.symbols.items() if each in scope.inputs):
            key = scope.key(symbol.name)
            if key not in found and any(key.startswith(given) for case in cases for given in case.givens):
                numbered = (
                    re.sub(r"(?<=\.)\d+(?=\.)", "N", key)
                    if scope.id not in calc.inputs
                    else re.sub(r"_\d+$", "_N", key)
                )
                found.setdefault(numbered, (symbol, None))
    return found


def values(symbol):
    if symbol.choices:
        options = [str(option).lower() if isinstance(option, bool) else option for option in symbol.choices]
        listed = ", ".join(options[:MOST_CHOICES]) + (", …" if len(options) > MOST_CHOICES else "")
        return ("a list of " if symbol.several else "") + listed
    usual = "(usual size {:g} to {:g})".format(*symbol.usual) if symbol.usual[0] else ""
    parts = [symbol.within.replace("inf", "∞"), in_text(symbol.unit), "whole" if symbol.whole else "", usual]
    return " ".join(filter(None, parts))


def row(key, symbol, scope):
    default, source = scope.default_of(symbol) if scope else (symbol.default, symbol.source)
    default = "" if default is None else str(default).lower() if isinstance(default, bool) else default
    return code(key.lstrip(".")), symbol.meaning, values(symbol), default + (f" ({source})" if source else "")


def pages():
    paths = [*sorted(EXAMPLES.glob("templates/*.toml")), *sorted(EXAMPLES.glob("*.toml"))]
    cases = [CaseFile.read(path).case() for path in paths]
    for name in (name for name in CALCULATIONS if name != "custom"):
        keys = keys_of(name, [case for case in cases if case.calc == name])
        rows = [row(key, *found) for key, found in sorted(keys.items(), key=lambda item: item[0].partition(".")[0])]
        about = (
            f"These are the keys that a [case file](../files.md) for `{name}` may give. You will need only some of "
            f"them: start from `clausier new {name}`, and clausier names any that is missing.\n\n{HOW_TO_READ}"
        )
        header = ("Key", "Meaning", "Values", "Default")
        yield f"inputs/{name}.md", page(f"Inputs of {name}", about, table(header, rows))
