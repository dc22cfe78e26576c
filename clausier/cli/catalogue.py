"""clausier calcs and clausier new."""

import json
import os
import re
import tomllib
import unicodedata
from argparse import Namespace
from importlib.resources import files

from calcs.designs import calculation, names
from calcs.engine.problems import suggestion
from calcs.files.rows import names_a_sheet
from calcs.notes.writers.terminal import columns
from clauses.core.errors import ClausierError
from clausier.cli.output import save

_SHIPPED = files("calcs.examples")


def calcs_command(arguments: Namespace) -> int:
    listed = [(name, calculation(name).title) for name in names()]
    print(
        json.dumps([{"name": n, "title": title} for n, title in listed], indent=1)
        if arguments.json
        else columns(listed)
    )
    return 0


def examples() -> list[str]:
    return sorted(file.name.removesuffix(".toml") for file in _SHIPPED.iterdir() if file.name.endswith(".toml"))


def new_command(arguments: Namespace) -> int:
    if not (name := arguments.calc):
        others = [each for each in examples() if each not in names()]
        print("calculations:", *names(), sep="\n  ")
        print("examples:", *others, sep="\n  ")
        return 0
    text = _case_text(name)
    sheets = [str(value) for key, value in tomllib.loads(text).items() if names_a_sheet(key, value)]
    if arguments.out:
        companions = {sheet: _SHIPPED / sheet for sheet in sheets}
        companions[f"{name}-claims.csv"] = _SHIPPED / "claims" / f"{name}.csv"
        contents = {file: source.read_bytes() for file, source in companions.items() if source.is_file()}
        wanted = {arguments.out / file: data for file, data in ({f"{name}.toml": text.encode()} | contents).items()}
        if taken := [path for path in wanted if os.path.lexists(path)]:
            raise ClausierError(f"{taken[0]}: already exists; remove it, or choose another --out")
        print(*save(wanted, []), sep="\n")
    elif sheets:
        raise ClausierError(f"{name} needs {sheets[0]} beside it; write both with: clausier new {name} --out DIR")
    else:
        print(_in_ascii(text), end="")
    return 0


def _case_text(name: str) -> str:
    if name in names():
        template, shipped = calculation(name).template, _SHIPPED / "templates" / f"{name}.toml"
        if not (template or shipped.is_file()):
            raise ClausierError(f"the package that provides {name} has no template for it")
        return template or shipped.read_text(encoding="utf-8")
    if name not in examples():
        advice = suggestion(name, [*names(), *examples()]) or "; `clausier new` lists them"
        raise ClausierError(f'"{name[:60]}" is neither a known calculation nor an example{advice}')
    return (_SHIPPED / f"{name}.toml").read_text(encoding="utf-8")


def _in_ascii(text: str) -> str:
    """Only ASCII comes through every shell's redirection: PowerShell reads it in another code page than is written.

    >>> print(_in_ascii('territory = "Réunion"  # or Réunion'))
    territory = "R\\u00e9union"  # or Reunion
    """

    def spelt(found: re.Match[str]) -> str:
        if found[0][0] == '"':
            return "".join(char if char.isascii() else _escaped(char) for char in found[0])
        return "".join(char for char in unicodedata.normalize("NFKD", found[0]) if not unicodedata.combining(char))

    return re.sub(r'"(?:[^"\\\n]|\\.)*"|#.*', spelt, text)


def _escaped(char: str) -> str:
    return f"\\u{ord(char):04x}" if ord(char) < 0x10000 else f"\\U{ord(char):08x}"
