"""Every lesson, run in each language."""

import re
import runpy
from pathlib import Path

import pytest
from export_notebooks import executed
from notebook_pages import as_html
from visible import english_in, visible_text

from clausier.course.notebook import notebook_of
from clausier.course.source import lessons

# By lesson, then by exercise: the texts that the answer must print, each calculated apart from clausier.
ANSWERS = {
    number: answers
    for path in Path(__file__).parent.glob("answers_*.py")
    for number, answers in runpy.run_path(str(path))["ANSWERS"].items()
}
EVERY = [*lessons("en"), *lessons("fr")]
# A decimal point, unless it is in a reference such as 5.5.3, 4.4(2), (6.36) or tableau 6.3.
DECIMAL_POINT = re.compile(r"(?<![\w.(§])(?<![Tt]ableau\s)(?<![Ff]igure\s)(?<!§\s)\d+\.\d+(?![\w.(])")


def named(lesson):
    return f"{lesson.lang}-{lesson.name}"


def prose(lesson):
    return [part.text for part in lesson.parts if part.kind == "text"]


@pytest.mark.parametrize("lesson", EVERY, ids=named)
def test_a_lesson_runs_to_its_answers(lesson):
    notebook = executed(notebook_of(lesson, with_checks=True))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert not [output.text for output in outputs if output.get("name") == "stderr"]
    assert any("image/png" in output.get("data", ()) for output in outputs)

    answers = [cell.outputs for cell in notebook.cells if "answer" in cell.metadata.get("tags", ())]
    assert 2 <= len(answers) <= 4
    for (output,), expected in zip(answers, ANSWERS[int(lesson.name[:2])], strict=True):
        assert output.data["text/markdown"].startswith("<details>") and expected
        for text in expected:
            assert (text.replace(".", ",") if lesson.lang == "fr" else text) in output.data["text/plain"]

    page = as_html(notebook, lesson.lang)
    assert not re.search(r'<script|(?:src|href)="http', page)
    assert not re.findall(r"\$|\\[a-zA-Z]+", visible_text(page)), "a formula was not typeset"
    if lesson.lang == "fr":
        assert not english_in(page)
        numbers = [output.get("text", "") for output in outputs]
        numbers += [cell.data["text/plain"] for (cell,) in answers] + re.findall(r"<mn>([^<]*)", page)
        assert not DECIMAL_POINT.findall(re.sub(r"\[.*?\]", "", " ".join(numbers)))


@pytest.mark.parametrize("lesson", lessons("en"), ids=named)
def test_a_lesson_uses_the_public_interface_alone(lesson):
    code = "\n".join(part.text for part in lesson.parts if part.kind in ("code", "hidden"))
    assert not re.findall(r"\b(?:calcs|clauses)\.\w+|\._[a-z]\w*|(?:from|import) clausier\.(?!extend)\w+", code)


@pytest.mark.parametrize(("english", "french"), list(zip(lessons("en"), lessons("fr"), strict=True)), ids=named)
def test_both_languages_state_the_same_numbers(english, french):
    def decimals(text):
        return set(re.findall(r"\d+(?:\.\d+)+", re.sub(r"(?<=\d)(?:,|\{,\})(?=\d)", ".", text)))

    assert english.path.stem == english.name != french.name
    for first, second in zip(prose(english), prose(french), strict=True):
        assert decimals(first) == decimals(second), second
