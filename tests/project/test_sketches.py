"""The manual's sketches are current, and name only what a case file can hold."""

import re
import tomllib

import pytest
from sketches import FOLDER, drawn
from support import EXAMPLES

SKETCHES = {path.name: sketch for path, sketch in drawn().items()}


def dotted(table, prefix=""):
    for name, value in table.items():
        yield prefix + name
        if isinstance(value, dict):
            yield from dotted(value, f"{prefix}{name}.")


def keys_and_choices(calc):
    """From the generated page of its inputs. A project has none, and its sketch is of the shed."""
    if calc == "project":
        return list(dotted(tomllib.loads((EXAMPLES / "shed.toml").read_text(encoding="utf-8")))), []
    page = (FOLDER.parent / "inputs" / f"{calc}.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `(.*?)` \|.*?\| (.*?) \|", page, re.MULTILINE)
    return [key for key, _ in rows], [choice for _, values in rows for choice in values.split(", ")]


def test_the_sketches_are_current():
    committed = {path.name: path.read_text(encoding="utf-8") for path in FOLDER.iterdir()}
    assert committed.keys() == SKETCHES.keys()
    assert [name for name, sketch in SKETCHES.items() if sketch.svg() != committed[name]] == [], "run make docs"


@pytest.mark.parametrize("name", SKETCHES)
def test_each_label_is_a_key_or_a_choice_of_its_calculation(name):
    keys, choices = keys_and_choices(SKETCHES[name].calc)

    def is_known(table, label):
        if label.startswith('"'):
            return label.strip('"') in choices
        if table:
            return any(f"{key}.".startswith(f"{table}.{label}.") for key in keys)
        return any(f".{key}".endswith(f".{label}") for key in keys)

    assert [each for each in SKETCHES[name].names if not is_known(*each)] == []


def test_each_sketch_is_on_a_page():
    manual = "".join(page.read_text(encoding="utf-8") for page in FOLDER.parent.glob("*.md"))
    assert [name for name in SKETCHES if f"](sketches/{name})" not in manual] == []
