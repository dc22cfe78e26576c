"""Every command that the manual shows is run, page by page, in order, in a folder of its own."""

import os
import re
import shutil
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path
from unittest import mock

import other_programs
import pytest
from pages import PAGES, WALK_THROUGH, Block, blocks, name, prose, read
from shell import SHELLS, commands, split
from support import EXAMPLES

from clausier.cli.arguments import parser

# Their reader has the repository. Anyone else has only what the wheel installs.
IN_A_CHECKOUT = ("README.md", "docs/architecture.md", "docs/internals.md", "docs/testing.md", "docs/speed.md")
# A kernel runs this page's Python, in tests/clausier/notebook.
IN_A_NOTEBOOK = "docs/jupyter.md"
PRINTED_BY_PYTHON = {"docs/python.md": ("sheet.eta wrong", "h = 48 mm > 46 mm", "steps replay", "1.1 m  ->  1.23 m")}
A_COMMAND = re.compile(r"^(\$ |(\S*[/\\])?(clausier (?!is |\d)|(make|pip|py|python3?|pytest|npm|jupyter) ))", re.M)


def shown(page):
    """The walk-through changes the source, so test_adding_a_clause.py runs it in a copy."""
    found = blocks(WALK_THROUGH.sub("", read(page)))
    return [block for block in found if (name(page), block.language) != (IN_A_NOTEBOOK, "python")]


@pytest.fixture
def follow(clausier, capsys):
    """Do as the blocks say. Returns what their Python prints."""

    def call(found):
        names, printed = {}, ""
        for block in found:
            if block.language in SHELLS:
                for command in commands(block):
                    if command.words[0] == "clausier":
                        run_clausier(command, clausier)
                    else:
                        other_programs.run(command.words)
                continue
            if block.title:
                Path(block.title).parent.mkdir(parents=True, exist_ok=True)
                Path(block.title).write_text(block.text, encoding="utf-8")
            if block.language == "python":
                exec(block.text, names)
                printed += capsys.readouterr().out
            else:
                assert not A_COMMAND.search(block.text), f"put this in a sh, console or bat block:\n{block.text}"
        return printed

    with mock.patch.dict(os.environ):
        yield call


def run_clausier(command, clausier):
    line, (_, *arguments), expected = command
    target = None
    if arguments[-2:-1] == [">"]:
        *arguments, _, target = arguments
    assert not {";", "|", "&", "&&", "<", ">", "(", ")"} & set(arguments), f"the shell would cut this up: {line}"
    status, out, error = serve(arguments) if arguments[:1] == ["serve"] else clausier(*arguments)
    assert status in statuses(command), f"{line}\nexit status {status}\n{out}{error}"
    for each in expected:
        assert " ".join(each.removesuffix("...").split()) in " ".join((out + error).split()), f"{line}\n{out}{error}"
    if target:
        Path(target).write_text(out, encoding="utf-8")


def statuses(command):
    """A refusal must be shown as one: in the output, or in a comment on the command."""
    if any(line.startswith("error:") for line in command.shown):
        return {2}
    if re.search(r"outside.scope|hors domaine", " ".join([command.line, *command.shown]), re.IGNORECASE):
        return {0, 1, 3}
    return {0, 1}


def serve(arguments):
    """On a free port and with no browser. What it prints is given with the port that the page asked for."""
    asked = parser().parse_args(arguments).port or 8642
    command = [sys.executable, "-m", "clausier", *arguments, "--no-browser", "--port=0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            out = server.stdout.readline() + server.stdout.readline()
            port, path = re.search(r"http://127\.0\.0\.1:(\d+)(\S*)", out).groups()
            connection = HTTPConnection("127.0.0.1", int(port), timeout=60)
            connection.request("GET", path.partition("#")[0])
            assert connection.getresponse().status < 400
            connection.close()
        finally:
            server.terminate()
    return 0, out.replace(f":{port}", f":{asked}"), ""


@pytest.mark.parametrize("page", [page for page in PAGES if shown(page)], ids=name)
def test_what_a_page_shows(page, follow):
    if name(page) in IN_A_CHECKOUT:
        shutil.copytree(EXAMPLES, Path("calcs", "examples"))
    printed = follow(shown(page))
    assert [text for text in PRINTED_BY_PYTHON.get(name(page), ()) if text not in printed] == []


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_the_commands_that_a_sentence_quotes(page):
    """These hold placeholders, such as CASE, so only the command and its options are checked."""
    (subcommands,) = [action.choices for action in parser()._actions if isinstance(action.choices, dict)]
    for quoted in re.findall(r"`([^`\n]+)`", prose(read(page))):
        if found := re.match(r"clausier ([a-z]+)", quoted):
            assert found[1] in subcommands, quoted
            options = subcommands[found[1]]._option_string_actions
            assert set(re.findall(r"(?<![\w-])--[a-z-]+", quoted)) <= set(options), quoted
        elif A_COMMAND.match(quoted):
            other_programs.check(split(quoted, "bat" if "\\" in quoted else "sh"))


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("", "clausier calcs"),
        ("text", "$ clausier calcs"),
        ("sh", "clausier run missing.toml"),
        ("sh", "clausier new lipped-c --out a;b"),
        ("sh", "clausier new corrugated-detailed > a.toml\nclausier run a.toml --set sheet.h=48mm --format json"),
        ("console", "$ clausier --version\nclausier 0.0.0"),
        ("bat", "clausier new 'lipped-c'"),
        ("sh", "make nothing"),
        ("sh", 'pip install ".[nothing]"'),
        ("sh", "unheard-of --program"),
    ],
)
def test_a_wrong_block_is_caught(language, text, follow):
    with pytest.raises(AssertionError):
        follow([Block(language, "", text)])


def test_a_windows_block_and_a_titled_file(follow):
    markdown = r"""
```csv title="my job/rows.csv"
name,layout.L
short,1 m
```
```bat
rem A comment
.venv\Scripts\clausier new corrugated-detailed > "my job\roof.toml"
cd "my job"
py -m clausier run roof.toml rows.csv ^
  --format json --out a\b
```
"""
    follow(blocks(markdown))
    assert Path("a", "b", "roof-short.json").exists()
