"""Read a block of commands as its shell would."""

import re
import shlex
from typing import NamedTuple


class Syntax(NamedTuple):
    continuation: str
    quotes: str
    comment: str
    operators: str
    windows: bool


_POSIX = Syntax("\\", "'\"", "#", "();<>|&", windows=False)
SHELLS = {
    "sh": _POSIX,
    "console": _POSIX,
    "bat": Syntax("^", '"', "", "<>|&", windows=True),
    "powershell": Syntax("`", "'\"", "#", "();<>|&", windows=True),
}


class Command(NamedTuple):
    line: str
    words: list[str]
    shown: list[str]  # lines of its output


def commands(block):
    """In a `console` block a command follows `$ `, and the other lines are its output."""
    found = []
    for line in block.text.replace(SHELLS[block.language].continuation + "\n", "").splitlines():
        if block.language == "console" and not line.startswith("$ "):
            found[-1].shown.append(line)
        elif words := split(line.removeprefix("$ "), block.language):
            found.append(Command(line, words, []))
    return found


def split(line, shell):
    """The words, with forward slashes in paths, and the program under its plain name."""
    syntax = SHELLS[shell]
    if shell == "bat" and re.match(r"(?i)\s*(rem\b|::)", line):
        return []
    lexer = shlex.shlex(line, posix=True, punctuation_chars=syntax.operators)
    lexer.whitespace_split, lexer.quotes, lexer.commenters = True, syntax.quotes, syntax.comment
    if syntax.windows:
        lexer.escape = ""
    words = [word.replace("\\", "/") if syntax.windows else word for word in lexer]
    if not words:
        return []
    if words[0].startswith("$env:"):
        return ["set", words[0].removeprefix("$env:"), *words[1:]]
    program = re.sub(r"^.*venv/(bin|Scripts)/|\.exe$", "", words[0])
    words[0] = "python" if program in ("py", "python3") else program
    if words[:2] == ["python", "-m"] and words[2:3] in (["clausier"], ["pip"], ["pytest"], ["jupyter"]):
        return words[2:]
    return words
