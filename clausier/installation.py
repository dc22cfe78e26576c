"""Whether Python will find our own packages `calcs` and `clauses`, or a user's files of those names."""

import sys
from importlib.util import find_spec
from pathlib import Path


def require_own_packages() -> None:
    """Raises ImportError, or ends the command with the same message."""
    for name in ("calcs", "clauses"):
        if not (spec := find_spec(name)) or not spec.origin:
            continue
        found = Path(spec.origin).resolve()
        if found.parent.parent == Path(__file__).resolve().parent.parent and found.name == "__init__.py":
            continue
        theirs = found.parent if found.name == "__init__.py" else found
        message = (
            f'{theirs} hides the package "{name}", which is a part of clausier; rename it, or work in another folder'
        )
        if _is_the_command():
            print(f"error: {message}", file=sys.stderr)
            raise SystemExit(2)
        raise ImportError(message, name=name, path=str(theirs))


def _is_the_command() -> bool:
    """Under `python -m clausier`, this runs before any code of the command that could catch an error."""
    program = sys.argv[0] if sys.argv else ""
    return Path(program).stem == "clausier" or (program == "-m" and "clausier" in sys.orig_argv)
