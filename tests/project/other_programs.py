"""Each command of the manual that is not clausier's: it is run, or else checked as far as it can be, for a reason."""

import json
import os
import re
import shlex
import shutil
import subprocess
import tomllib
import venv
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from support import ROOT, program


def _set_variable(*words):
    variable, _, value = " ".join(words).partition("=")
    os.environ[variable.strip()] = value.strip()


@cache
def _make(*arguments):
    done = subprocess.run([program("make"), "--dry-run", *arguments], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def _install(*arguments):
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["optional-dependencies"]
    for argument in set(arguments) - {"-e", "--editable", "--upgrade", "--user"}:
        ours = re.fullmatch(r"(?:\.|clausier|\S*clausier-\S*\.whl)(?:\[(.*)\])?", argument)
        assert ours, f"{argument} is not this project"
        assert not ours[1] or set(ours[1].split(",")) <= set(extras), argument


def _pytest(*arguments):
    for path in re.findall(r"tests/[\w/.-]*", " ".join(arguments)):
        assert (ROOT / path).exists(), path


def _script(script, *arguments):
    assert script.startswith("tools/"), f"python {script}: say in {Path(__file__).name} how this is tested"
    source = (ROOT / script).read_text(encoding="utf-8")
    compile(source, script, "exec")
    for option in re.findall(r"--[a-z-]+", " ".join(arguments)):
        assert f'"{option}"' in source or (option == "--help" and "argparse" in source), option


def _npm_script(script="", *arguments):
    assert script in json.loads((ROOT / "package.json").read_text(encoding="utf-8"))["scripts"]


def _jupyter(*arguments):
    assert find_spec("jupyterlab")
    assert all(Path(path).exists() for path in arguments), "no earlier command writes it"


def _ci():
    subprocess.run([program("bash"), "-n", ROOT / ".ci" / "run"], check=True)


def _nothing(*arguments):
    pass


# How a command starts, and what is called with the rest of its words.
RUN = {
    "cd": os.chdir,
    "mkdir": os.mkdir,
    "cp|copy": shutil.copy,
    "export|set": _set_variable,
    "python -m venv": venv.create,
}
# The same, after the reason why it is not run.
CHECKED = {
    "make": ("a target takes minutes; .ci/run runs note, site, test and compatibility", _make),
    "pip install": ("it needs a registry; .ci/run installs the project, and test_packaging.py the wheel", _install),
    "pytest": ("it would run this test again", _pytest),
    "npm run": ("it reads or rewrites the source, and needs node_modules", _npm_script),
    "jupyter lab": ("it opens a browser and stays; the notebooks have their own tests", _jupyter),
    r"\.ci/run": ("it would run this test again", _ci),
    r"python -m http\.server": ("it stays; the tests of the site serve it with the same module", _nothing),
    r"(source|\.) \S*venv/bin/activate": ("it only changes the path of the shell", _nothing),
    r"[Aa]ctivate(\.ps1|\.bat)?": ("it only changes the path of the shell", _nothing),
    "python": ("a tool takes minutes, or rewrites the source", _script),
}
_CHECKS = {start: check for start, (_, check) in CHECKED.items()}


def run(words):
    assert _call(RUN | _CHECKS, words), f"{shlex.join(words)}: say in {Path(__file__).name} how this is tested"


def check(words):
    """For a command that a sentence quotes, where no earlier command has written any file."""
    if words[1:] and words[0] != "jupyter" and words[1:3] != ["-m", "venv"]:
        _call(_CHECKS, words)


def _call(table, words):
    for start, function in table.items():
        length = len(start.split())
        if re.fullmatch(start, " ".join(words[:length])):
            function(*words[length:])
            return True
    return False
