"""What differs on Windows and macOS, played here: spawned workers, locked files and a shell that expands nothing."""

import copy
import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import pint
import pytest
from support import EXAMPLES

import clausier as api
from calcs.search import workers

DETAILED = EXAMPLES / "corrugated-detailed.toml"


@pytest.fixture
def spawning(monkeypatch):
    """Share even the shortest work, among fresh processes. Returns the number of items of each sharing."""
    shared, original = [], workers._shared
    monkeypatch.setattr(workers, "_WORTH_SHARING", 0)
    monkeypatch.setattr(workers, "_start_method", lambda: "spawn")
    monkeypatch.setattr(workers, "_shared", lambda *given: shared.append(len(given[1])) or original(*given))
    return shared


@pytest.mark.parametrize(
    ("name", "vary", "key"),
    [
        ("corrugated-detailed", {"sheet.t": "0.6 mm;0.75 mm;1 mm", "steel.grade": "S320GD+Z;S350GD+Z"}, "layout.L"),
        ("member-channel", {"steel.f_yb": "280..360 by 20 MPa"}, None),
    ],
)
def test_spawned_workers_give_the_table_of_one_process(spawning, name, vary, key):
    case = api.example(name)
    alone = case.table(vary, key)
    assert not spawning and not alone.errors
    assert case.table(vary, key, workers=2).rows == alone.rows
    assert spawning == [len(alone.cells) - 2]


def test_spawned_workers_run_a_batch(spawning, tmp_path):
    (tmp_path / "rows.csv").write_text("layout.L\n1 m\n1.1 m\n1.5 m\n1 kN\n")
    batch = api.run_batch([DETAILED, tmp_path / "rows.csv"], tmp_path, "json", workers=2)
    assert ([row["verdict"] for row in batch.rows], spawning) == (["pass", "pass", "fail", "error"], [2])
    assert len(list(tmp_path.glob("*.json"))) == 3


def dies_at_three(number):
    return os._exit(1) if number == 3 else number


def test_a_worker_that_dies_is_an_error(spawning):
    with pytest.raises(api.Error, match="a worker process died"):
        workers.map_over(dies_at_three, range(6), "item", 2)


def pickled(value):
    return pickle.loads(pickle.dumps(value))


def test_what_the_interface_returns_survives_a_pickle():
    u = pint.UnitRegistry()
    case = api.example("corrugated-detailed").replace({"layout.L": 110 * u.cm})
    result = case.run()
    clause = result.step("sheet.eta").clause
    table = case.table({"sheet.t": [0.6 * u.mm]}, "layout.L")
    for value in (case, result, clause, table, case.audit({"eta": "0.716"}), result.explain("eta"), result.step("eta")):
        assert repr(pickled(value)) == repr(value)
    assert pickled(case).run().to_json() == pickled(result).to_json() == result.to_json()
    assert pickled(result)["layout.L"].m_as("mm") == pytest.approx(1100)
    assert pickled(result).step("sheet.eta").clause.value.m == pickled(clause).value.m == clause.value.m
    assert pickled(table).result(1).solved.m == table.cells[0].value.m
    assert copy.deepcopy(result)["layout.L"] + copy.copy(case).run()["layout.L"] == 2.2 * u.m


@pytest.mark.parametrize(
    "fail",
    [
        lambda: api.example("nothing"),
        lambda: api.load("nothing.toml"),
        lambda: api.Case("member").run(),
        lambda: api.example("screw").run()["nothing"],
    ],
)
def test_an_error_survives_a_pickle(fail):
    with pytest.raises(api.Error) as caught:
        fail()
    again = pickled(caught.value)
    assert (type(again), str(again)) == (caught.type, str(caught.value))


@pytest.fixture
def lock(monkeypatch):
    """Refuse to replace the files with an ending, as Windows does while a viewer has one open."""

    def locked(ending):
        replace = Path.replace

        def refusing(draft, target):
            if target.name.endswith(ending):
                raise PermissionError(13, "Access is denied")
            return replace(draft, target)

        monkeypatch.setattr(Path, "replace", refusing)

    return locked


def test_an_open_pdf_changes_no_file_and_hides_no_verdict(clausier, lock):
    clausier("run", DETAILED)
    before = {path: path.read_bytes() for path in Path("build").iterdir()}
    lock(".pdf")
    status, out, error = clausier("run", DETAILED, "--set", "layout.L=1.3 m", "--format=html,tex,pdf,json")
    assert (status, "verdict: fail" in out, "wrote" in out) == (2, True, False)
    assert "corrugated-detailed.pdf: cannot be written" in error and "close it" in error
    assert {path: path.read_bytes() for path in Path("build").iterdir()} == before


@pytest.mark.parametrize("ending", ["summary.xlsx", "screw.json"])
def test_an_open_file_hides_no_verdict_of_a_batch(clausier, lock, ending):
    lock(ending)
    status, out, error = clausier("run", DETAILED, EXAMPLES / "screw.toml", "--format=json", "--json")
    assert (status, [row["verdict"] for row in json.loads(out)["cases"]]) == (2, ["pass", "pass"])
    assert f"{ending}: cannot be written" in error


def test_wildcards_are_expanded(clausier):
    (folder := Path("Projet [2025]")).mkdir()
    for name in ("b.toml", "a.toml", "~$a.toml"):
        (folder / name).write_bytes(DETAILED.read_bytes())
    out = clausier("run", folder / "*.toml", "--format=json", "--json")[1]
    assert [row["case"] for row in json.loads(out)["cases"]] == ["a", "b"]
    assert clausier("verify", "build/a.js?n")[0] == 0
    assert "matches 2 files" in clausier("verify", "build/*.json")[2]
    assert "*.tml: no file matches" in clausier("run", "*.tml")[2]


@pytest.mark.parametrize("file", ["calcs.py", "clauses.py", "calcs/__init__.py"])
def test_a_users_file_that_hides_our_package_is_named(tmp_path, file):
    (tmp_path / file).parent.mkdir(exist_ok=True)
    (tmp_path / file).write_text("raise RuntimeError('it must not run')")
    named = f"{tmp_path.resolve() / file.partition('/')[0]} hides the package"

    def python(*arguments):
        return subprocess.run([sys.executable, *arguments], cwd=tmp_path, capture_output=True, text=True)

    command = python("-m", "clausier", "calcs")
    assert (command.returncode, command.stderr.startswith(f"error: {named}")) == (2, True), command.stderr
    assert python("-c", "import clausier.extend").stderr.splitlines()[-1].startswith(f"ImportError: {named}")


def test_a_plain_folder_of_that_name_hides_nothing(tmp_path):
    (tmp_path / "calcs").mkdir()
    assert subprocess.run([sys.executable, "-m", "clausier", "--version"], cwd=tmp_path).returncode == 0
