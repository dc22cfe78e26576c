"""The course as pages of the manual. A lesson takes seconds to run, so its page is kept until its source changes."""

import hashlib
from functools import cache

import nbformat
from export_notebooks import executed
from notebook_pages import as_markdown

from clausier.course.notebook import notebook_of
from clausier.course.source import lessons
from static_site.build import ROOT, engine_files, zipped

KEPT = ROOT / "build" / "lessons"
WORDS = {
    "en": {
        "title": "The lessons",
        "about": "Read them here, or [download all the notebooks](lessons-en.zip) and run them in Jupyter. "
        "[The course](../../course.md) says how.",
        "download": "Download the notebook",
        "other": "En français",
        "not run": "This preview lacks the lesson's results, pictures and answers.",
    },
    "fr": {
        "title": "Les leçons",
        "about": "Lisez-les ici, ou [téléchargez tous les notebooks](lessons-fr.zip) pour les exécuter dans Jupyter. "
        "La marche à suivre est dans [The course](../../course.md), en anglais.",
        "download": "Télécharger le notebook",
        "other": "In English",
        "not run": "Cet aperçu ne contient ni les résultats de la leçon, ni ses figures, ni ses corrigés.",
    },
}


def course_files(numbers=None) -> dict[str, str | bytes]:
    """By path. With `numbers`, only those lessons are run, and the others lack their output unless it is kept."""
    files = {}
    for lang, other in (("en", "fr"), ("fr", "en")):
        words, notebooks, contents = WORDS[lang], {}, []
        for lesson, twin in zip(lessons(lang), lessons(other), strict=True):
            notebooks[f"{lesson.name}.ipynb"] = source = notebook_of(lesson)
            may_run = numbers is None or int(lesson.name.partition("-")[0]) in numbers
            title, _, body = _page(lesson, source, may_run).partition("\n")
            links = f'<a href="{lesson.name}.ipynb" download>{words["download"]}</a> · '
            links += f"[{words['other']}](../{other}/{twin.name}.md)"
            # The tools that every lesson starts with would be found by half of all searches.
            body = body.replace('<details class="code">', '<details class="code" data-search-exclude>')
            files[f"course/{lang}/{lesson.name}.md"] = f"{title}\n\n{links}\n{body}"
            contents.append(f"- [{title.removeprefix('# ')}]({lesson.name}.md)")
        files |= {f"course/{lang}/{name}": source for name, source in notebooks.items()}
        files[f"course/{lang}/lessons-{lang}.zip"] = zipped(notebooks)
        about = f"{words['about']} [{words['other']}](../{other}/index.md)."
        files[f"course/{lang}/index.md"] = "\n".join([f"# {words['title']}", "", about, "", *contents, ""])
    return files


def _page(lesson, source, may_run):
    kept = KEPT / lesson.lang / f"{lesson.name}.md"
    stamp = hashlib.sha256(_program() + source).hexdigest() + "\n"
    if kept.exists() and (text := kept.read_text(encoding="utf-8")).startswith(stamp):
        return text.removeprefix(stamp)
    if not may_run:
        page = as_markdown(nbformat.reads(source.decode(), as_version=4))
        return page.replace("\n", f"\n\n**{WORDS[lesson.lang]['not run']}**\n", 1)
    print(f"running {lesson.name}", flush=True)
    page = as_markdown(executed(source))
    kept.parent.mkdir(parents=True, exist_ok=True)
    kept.write_text(stamp + page, encoding="utf-8")
    return page


@cache
def _program():
    """A digest of whatever, beside its own source, can change what a lesson shows."""
    exporters = [(ROOT / "tools" / name).read_bytes() for name in ("export_notebooks.py", "notebook_pages.py")]
    return hashlib.sha256(b"".join([*engine_files().values(), *exporters])).digest()
