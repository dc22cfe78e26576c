"""Expand *, ? and ~ in the names of files, which the shells of Windows leave as typed."""

import glob
import os
from argparse import Namespace
from pathlib import Path

import clausier


def expand_paths(arguments: Namespace) -> None:
    """A list of files takes every match. Any other argument must match one."""
    for name, value in vars(arguments).items():
        if isinstance(value, list) and value and isinstance(value[0], Path):
            setattr(arguments, name, [match for path in value for match in _matches(path)])
        elif isinstance(value, Path):
            first, *others = _matches(value)
            if others:
                raise clausier.Error(f"{value}: matches {len(others) + 1} files, where one is expected")
            setattr(arguments, name, first)


def _matches(path: Path) -> list[Path]:
    if os.path.lexists(path):
        return [path]
    name = os.path.expanduser(path)  # noqa: PTH111  Path.expanduser raises for an unknown user
    # The long form of a Windows path starts with a question mark.
    if not {"*", "?"} & set(name.removeprefix("\\\\?\\")):
        return [Path(name)]
    # Brackets are common in the names of folders, and ~$ starts the file by which Excel locks another.
    found = map(Path, sorted(glob.glob(name.replace("[", "[[]"))))  # noqa: PTH207  Path.glob takes no absolute pattern
    if matches := [match for match in found if not match.name.startswith("~$")]:
        return matches
    raise clausier.Error(f"{path}: no file matches")
