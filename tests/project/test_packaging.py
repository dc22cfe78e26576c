"""The wheel, away from the checkout, and the command line on systems that do not speak UTF-8."""

import json
import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder
from support import EXAMPLES, ROOT, is_on_first_page, program

from calcs import __version__
from calcs.designs import CALCULATIONS
from calcs.files.case_file import CaseFile
from clausier import examples

ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site packages")
    return folder / "site packages"


@pytest.fixture
def installed(unpacked, tmp_path):
    """Run the wheel's command in a folder with a space and an accent. The checkout is off the path."""
    (folder := tmp_path / "Mes études").mkdir()
    script = (
        f"import sys; sys.path = [{str(unpacked)!a}] + [each for each in sys.path if each != {str(ROOT)!a}]\n"
        "from clausier.cli import main; assert 'site packages' in main.__file__; sys.exit(main.main())"
    )

    def call(*arguments, **environment):
        # Any text file that is opened in the locale's encoding is an error.
        command = [sys.executable, "-X", "warn_default_encoding", "-c", script, *map(str, arguments)]
        strict = {"PYTHONWARNINGS": ",".join(f"error::EncodingWarning:{name}" for name in ("calcs", "clauses"))}
        variables = os.environ | strict | {"PYTHONDONTWRITEBYTECODE": ""} | environment
        done = subprocess.run(command, cwd=folder, env=variables, capture_output=True)
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        assert str(unpacked).encode() not in done.stderr
        return done.stdout

    call.folder = folder
    return call


def test_the_wheel_has_every_example_translation_and_asset(unpacked):
    kinds = (".py", ".toml", ".csv", ".po", ".tex", ".typ", ".css", ".js", ".md")
    sources = [path for package in ("calcs", "clauses", "clausier") for path in (ROOT / package).rglob("*")]
    assert [path for path in sources if path.suffix in kinds and not (unpacked / path.relative_to(ROOT)).exists()] == []
    (points,) = unpacked.glob("*.dist-info/entry_points.txt")
    assert "clausier = clausier.cli.main:main" in points.read_text(encoding="utf-8")


def test_the_wheel_writes_a_french_note_in_an_ascii_locale(installed):
    assert installed("--version").split() == [b"clausier", __version__.encode()]
    (installed.folder / "pré.toml").write_bytes(installed("new", "corrugated-duopitch", **ASCII))
    (installed.folder / "é.toml").write_text('title = "Annexe σ"', encoding="utf-8")
    options = ["--set", "note.project=Liège σ", "--set", "annex=é.toml", "--lang=fr", "--out", "à lire"]
    installed("run", "pré.toml", *options, "--format=pdf,tex,html,json", **ASCII)
    assert is_on_first_page(installed.folder / "à lire" / "pré.pdf", "Liège σ", "Annexe σ", "VÉRIFICATEUR")


def test_a_batch_with_accents_in_an_ascii_locale(installed):
    (installed.folder / "pré.toml").write_bytes((EXAMPLES / "corrugated-duopitch.toml").read_bytes())
    (installed.folder / "rangées.csv").write_text("name;layout.L\nŁódź;2 m\n", encoding="utf-8")
    installed("run", "pré.toml", "rangées.csv", "--format=json", **ASCII)
    assert (installed.folder / "build" / "pré-Łódź.json").exists()
    assert "pré-Łódź" in (installed.folder / "build" / "summary.csv").read_text(encoding="utf-8")


def test_a_windows_console_and_powershells_redirection(installed):
    """PowerShell 5 reads a command's output in code page 850, and saves it as UTF-16."""
    printed = installed("new", "deck-from-tests", PYTHONIOENCODING="cp1252")
    (installed.folder / "deck.toml").write_bytes(printed.decode("cp850").encode("utf-16"))
    out = installed("run", "deck.toml", "--set", "note.project=σ", "--json", "--format=json", PYTHONIOENCODING="cp1252")
    result = json.loads(out.decode("cp850"))
    assert (result["givens"]["site.territory"], result["note"]["project"]) == ("Réunion", "σ")


@pytest.mark.parametrize("name", dict.fromkeys([*CALCULATIONS, *examples()]))
def test_new_gives_every_template_and_example(clausier, name):
    shipped = EXAMPLES / ("templates" if name in CALCULATIONS else "") / f"{name}.toml"
    status, out, error = clausier("new", name)
    if status:
        assert f"clausier new {name} --out ." in error
    else:
        assert out.isascii()
        assert tomllib.loads(out) == tomllib.loads(shipped.read_text(encoding="utf-8"))
    assert clausier("new", name, "--out", "here")[0] == 0
    assert CaseFile.read(Path("here", f"{name}.toml")).entries == CaseFile.read(shipped).entries


def test_new_lists_writes_claims_and_overwrites_nothing(clausier):
    assert {"purlin", "lipped-c"} <= set(clausier("new")[1].split())
    assert "did you mean lipped-c" in clausier("new", "liped-c")[2]
    name = "corrugated-simplified"
    clausier("new", name, "--out", ".")
    assert "Wrong: 1." in clausier("audit", f"{name}.toml", f"{name}-claims.csv", "--format=json")[1]
    assert "already exists" in clausier("new", name, "--out", ".")[2]


def test_bash_completes_an_example(clausier):
    script = clausier("completion", "bash")[1]
    script += '\nCOMP_WORDS=(clausier new lip); COMP_CWORD=2; _shtab_clausier; echo "${COMPREPLY[@]}"'
    done = subprocess.run([program("bash")], input=script.encode(), capture_output=True)
    assert done.stdout.split() == [b"lipped-c"]
