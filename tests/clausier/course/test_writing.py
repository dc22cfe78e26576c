"""Writing the course, and reading the source of a lesson."""

import json
import subprocess
import sys

import pytest
from support import ROOT

import clausier
from clausier import write_course
from clausier.course.notebook import notebook_of
from clausier.course.source import lessons, read_lesson

HEAD = "@name 99-one 99-un\n@en\n# 99. One\n@fr\n# 99. Un\n"


def lesson(tmp_path, text, lang="fr"):
    (path := tmp_path / "99-one.md").write_text(text, encoding="utf-8", newline="\r\n")
    return read_lesson(path, lang)


def test_each_language_has_its_own_files_which_need_no_extra(tmp_path):
    script = (
        "import sys; from clausier import write_course; write_course(); write_course(lang='fr');"
        "assert not {'nbformat', 'IPython', 'matplotlib'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    names = {path.name for path in (tmp_path / "course").iterdir()}
    assert {"02-local-buckling.ipynb", "02-voilement-local.ipynb"} <= names


def test_a_changed_notebook_is_never_overwritten(tmp_path):
    first, *_, last = paths = write_course(tmp_path)
    assert write_course(tmp_path) == paths
    last.write_bytes(mine := last.read_bytes().replace(b"# Your work", b"rho = 0.4"))
    first.unlink()
    with pytest.raises(clausier.Error, match=f"{last.name}: exists, and may hold your work"):
        write_course(tmp_path)
    assert last.read_bytes() == mine and not first.exists()


def test_an_unknown_language_and_a_file_for_a_folder_are_refused(tmp_path):
    with pytest.raises(clausier.Error, match="choose from en, fr"):
        write_course(tmp_path, lang="de")
    (tmp_path / "taken").write_text("")
    with pytest.raises(clausier.Error, match="is not a folder"):
        write_course(tmp_path / "taken")


def test_an_exercise_has_an_empty_cell_then_a_folded_answer_and_no_check(tmp_path):
    text = "```python check\nassert 1\n```\n@exercise\n@en\nWhy?\n@fr\nPourquoi ?\n@answer\n@both\n$0.5$\n"
    text += "```python\nsay(tr('a # b', f'c{1}'))  # so | donc\n```\n@end\n@both\nFin\n"
    question, work, answer, end = json.loads(notebook_of(lesson(tmp_path, HEAD + text)))["cells"][3:]
    assert "".join(question["source"]) == "### Exercice 1\n\nPourquoi\u00a0?"
    assert work["source"] == ["# À vous\n"] and end["source"] == ["Fin"]
    assert answer["metadata"]["jupyter"] == {"source_hidden": True}
    assert "".join(answer["source"]).endswith("1\n#: $0{,}5$\n#:\n#! shown\nsay(f'c{1}')  # donc")


@pytest.mark.parametrize("lang", ["en", "fr"])
@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "@en\nAlone\n", ":6: a text after @fr is missing"),
        (HEAD + "@en\nAlone\n@fr\n\n```python\n1\n```", ":8: a text after @fr is missing"),
        (HEAD + "@en\nAlone\n@en\nAgain\n@fr\nEncore", ":8: a text after @fr is missing"),
        (HEAD + "@fr\nSeul\n", ":6: a text after @en is missing"),
        (HEAD + "```python\n1\n```\nStray", ":9: this text has no language"),
        (HEAD + "```python\ntr('Alone')\n```", ":6: write tr.* with two texts"),
        (HEAD + "```python\n1  # alone\n```", ":6: write the comment “alone”"),
        (HEAD + "```python\n1\n", ":6: this cell is never closed"),
        (HEAD + "@de\nEins", ":6: @de is not known"),
        (HEAD + "@exercise\n@both\n1", ":6: this exercise has no @answer"),
        (HEAD + "@answer", ":6: this answer has no @exercise"),
        (HEAD.replace("99-un", "../99-un"), ":1: start with the name"),
        (HEAD.replace("# ", ""), ":1: the first text after @name must start with the title"),
        ("", ":1: start with the name"),
    ],
)
def test_a_fault_in_a_source_names_its_line(tmp_path, text, message, lang):
    with pytest.raises(clausier.Error, match=f"99-one.md{message}"):
        lesson(tmp_path, text, lang)


def test_the_manual_lists_every_lesson_and_its_example_is_one(tmp_path):
    page = (ROOT / "docs/course.md").read_text(encoding="utf-8")
    for pair in zip(lessons("en"), lessons("fr"), strict=True):
        (number, english), (_, french) = (each.parts[0].text[2:].partition("\n")[0].split(". ", 1) for each in pair)
        assert f"| {number} | {english} | {french} |" in page
    example = page.split("```markdown")[1].split("```")[0]
    (path := tmp_path / "17-ties.md").write_text(example, encoding="utf-8")
    assert read_lesson(path, "fr").name == "17-tirants"
