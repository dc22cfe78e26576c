"""A TOML file as dotted keys, with the line of each key for error messages."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from calcs.files.text import FileError, decode, read_bytes
from clauses.core.greek import by_name

MAX_BYTES = 1_000_000
MAX_KEYS = 5_000
MAX_ITEMS = 20_000
MAX_NESTING = 12
MAX_KEY_LENGTH = 200

# The closing quotes are optional, so that a broken file is scanned only once.
_STRING = (
    r'"""(?:[^"\\]+|\\[\s\S]|"(?!""))*+"{0,5}'
    r"|'''(?:[^']+|'(?!''))*+'{0,5}"
    r'|"(?:[^"\\\n]+|\\.)*+"?'
    r"|'[^'\n]*'?"
)
_TEXTS = re.compile(rf"{_STRING}|#.*")
_TOKEN = re.compile(rf"{_STRING}|#.*|[\w-]+|\S|\n")


def read_toml(path: Path) -> tuple[str, dict[str, object]]:
    """The text, and the value of each dotted key."""
    text = decode(read_bytes(path, MAX_BYTES), path)
    _require_limits(text, path)
    try:
        text, table = _parsed(text, path)
        pairs = list(flatten(table, ""))
    except (RecursionError, ValueError):
        raise FileError(f"{path}: a value is too long, or nested more than {MAX_NESTING} deep") from None
    entries: dict[str, object] = {}
    for key, value in pairs:
        if key in entries or len(key) > MAX_KEY_LENGTH:
            cause = "is given twice" if key in entries else f"a key may have at most {MAX_KEY_LENGTH} characters"
            raise FileError(f"{path}:{lines_of_keys(text).get(key, 1)}: {key[:60]}: {cause}")
        entries[key] = value
    if any(key.startswith("note.") and isinstance(value, float) for key, value in pairs):
        # Revision 1.10 is not revision 1.1.
        entries |= {k: v for k, v in flatten(tomllib.loads(text, parse_float=str), "") if k.startswith("note.")}
    return text, entries


def _require_limits(text: str, path: Path) -> None:
    """Before parsing, which is slow on a large file."""
    bare = _TEXTS.sub(lambda found: ("_" if found[0][0] != "#" else "") + "\n" * found[0].count("\n"), text)
    if bare.count("=") > MAX_KEYS:
        raise FileError(f"{path}: more than the limit of {MAX_KEYS} keys")
    if sum(map(bare.count, ",[")) > MAX_ITEMS:
        raise FileError(f"{path}: more than the limit of {MAX_ITEMS} items in lists")
    for pattern, cause in (
        (rf"(?:\.[^.=,\n]*+){{{MAX_NESTING + 1}}}", f"a key is nested more than {MAX_NESTING} deep"),
        (rf"(?<!\w)\w{{{MAX_KEY_LENGTH + 1}}}", f"a key or a number may have at most {MAX_KEY_LENGTH} characters"),
        (r"=[ \t\[]*+\{ *\}", "the value is empty; give one, or remove the line"),
    ):
        if found := re.search(pattern, bare):
            line = bare.count("\n", 0, found.start()) + 1
            raise FileError(f"{path}:{line}: {cause}")


def _parsed(text: str, path: Path) -> tuple[str, dict[str, Any]]:
    try:
        return text, tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        # Text pasted from a document has spaces that TOML does not know, and that nobody can see.
        plain = re.sub("[\u00a0\u2000-\u200a\u202f\u3000]", " ", re.sub("[\u200b\ufeff]", "", text))
        # TOML takes a Greek key only between quotes.
        plain = _TOKEN.sub(lambda token: token[0] if token[0][0] in "\"'#" else by_name(token[0]), plain)
        if plain != text:
            return _parsed(plain, path)
        raise FileError(_broken(path, text, str(error))) from None


def _broken(path: Path, text: str, message: str) -> str:
    position = re.search(r" \(at line (\d+), column \d+\)", message)
    if not position:
        last = text.rstrip().count("\n") + 1
        return f"{path}:{last}: not valid TOML: {message[:200]}; is a quote or a bracket left open?"
    line = text.split("\n")[int(position[1]) - 1].strip()[:120]
    key, _, value = (part.strip() for part in line.partition("#")[0].partition("="))
    fix = f": {line}"
    if value and value[0] not in "\"'[{" and "overwrite" not in message:
        fix = f'; write {key} = "{value.strip("“”«» ")}"'
    elif "\\" in line:
        fix += "; put a text that has a backslash between single quotes"
    return f"{path}:{position[1]}: not valid TOML ({message.replace(position[0], '').lower()[:200]}){fix}"


def key_by_name(key: str) -> str:
    """With its Greek letters spelled. A waiver's key may be the author's own reference, which stays as typed."""
    return key if key.startswith("waive.") and not key.startswith("waive.own.") else by_name(key)


def flatten(table: Mapping[str, object], prefix: str, depth: int = 0) -> Iterator[tuple[str, object]]:
    if depth > MAX_NESTING:
        raise RecursionError
    for name, value in table.items():
        if isinstance(value, list) and value and all(isinstance(row, dict) for row in value):
            value = {str(number): row for number, row in enumerate(value, 1)}
        if isinstance(value, dict):
            yield from flatten(value, f"{prefix}{name}.", depth + 1)
        else:
            yield key_by_name(prefix + name), value


def lines_of_keys(text: str) -> dict[str, int]:
    """The line of each key and each table of a valid file, since tomllib keeps no positions.

    >>> lines_of_keys("[[a]]\\n[[a]]\\nb = [\\n{c = 1},\\n{c = 2}]")
    {'a': 1, 'a.1': 1, 'a.2': 2, 'a.2.b': 3, 'a.2.b.1': 4, 'a.2.b.1.c': 4, 'a.2.b.2': 5, 'a.2.b.2.c': 5}
    """
    lines: dict[str, int] = {}
    rows: dict[str, int] = {}  # so far, of each array of tables
    table = key = ""
    opened: list[str] = []  # the key of each list and inline table that is still open
    words: list[str] = []
    line, header = 1, 0

    def descend(path: str, names: list[str]) -> str:
        for name in names:
            path = f"{path}.{rows[path]}" if path in rows else path
            path = key_by_name(f"{path}.{name}".removeprefix("."))
            lines.setdefault(path, line)
        return path

    def add_row(path: str) -> str:
        rows[path] = rows.get(path, 0) + 1
        lines[f"{path}.{rows[path]}"] = line
        return f"{path}.{rows[path]}"

    for token in _TOKEN.findall(text):
        if token == "=":
            key = descend(opened[-1] if opened else table, words)
        elif token == "[" and not (key or opened):
            header += 1
        elif token == "]" and header:
            table = add_row(descend("", words)) if header == 2 else descend("", words)
            header = 0
        elif token in ("[", "{"):
            opened.append(key or (add_row(opened[-1]) if opened else ""))
            key = ""
        elif token in ("]", "}", ",", "\n"):
            opened, key = opened[:-1] if token in "]}" else opened, ""
        elif token != "." and token[0] != "#":
            words.append(token.strip("\"'"))
        if token in "=[]{},\n":
            words = []
        line += token.count("\n")
    return lines
