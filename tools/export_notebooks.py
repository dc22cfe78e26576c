"""Run the course and export it: python tools/export_notebooks.py [--out DIR] [--format html|md] [--lang L] [NUMBER ...]

Each lesson becomes DIR/LANG/NAME.html or .md, which needs no script and no network, beside its notebook.
"""

import argparse
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from clausier.course.notebook import notebook_of
from clausier.course.source import lessons
from clausier.course.wording import LANGUAGES

ROOT = Path(__file__).resolve().parent.parent


def executed(source: bytes):
    """Run in an empty folder, so that a notebook can lean on nothing but the installed package."""
    import nbformat
    from nbconvert.preprocessors import ExecutePreprocessor
    from traitlets.config import Config

    notebook = nbformat.reads(source.decode(), as_version=4)
    nbformat.validate(notebook)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # threads slow the small matrices of finite strips
    with TemporaryDirectory() as folder:
        # Files in place of ports, where there are such sockets: nobody else can then listen to the kernel.
        private = {"transport": "ipc", "ip": f"{folder}/kernel"} if os.name == "posix" else {}
        config = Config({"KernelManager": private})
        # With no state saved, a page shows the still picture of the sliders, and needs no script for them.
        runner = ExecutePreprocessor(config=config, timeout=300, store_widget_state=False, record_timing=False)
        runner.preprocess(notebook, {"metadata": {"path": folder}})
    return notebook


def export(folder: Path, format: str = "html", langs=LANGUAGES, numbers=()) -> list[Path]:
    from notebook_pages import as_html, as_markdown

    written = []
    for lesson in (lesson for lang in langs for lesson in lessons(lang)):
        if numbers and int(lesson.name.partition("-")[0]) not in numbers:
            continue
        target = folder / lesson.lang / f"{lesson.name}.{format}"
        target.parent.mkdir(parents=True, exist_ok=True)
        source = notebook_of(lesson)
        notebook = executed(source)
        page = as_html(notebook, lesson.lang) if format == "html" else as_markdown(notebook)
        target.write_text(page, encoding="utf-8")
        target.with_suffix(".ipynb").write_bytes(source)
        written.append(target)
    return written


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("numbers", nargs="*", type=int, help="of the lessons; by default all")
    parser.add_argument("--out", type=Path, default=ROOT / "build" / "course")
    parser.add_argument("--format", choices=("html", "md"), default="html")
    parser.add_argument("--lang", choices=LANGUAGES, help="by default each")
    options = parser.parse_args(arguments)
    try:
        for path in export(options.out, options.format, [options.lang] if options.lang else LANGUAGES, options.numbers):
            print(f"wrote {path}")
    except ModuleNotFoundError as error:
        sys.exit(f"{error.name} is missing: pip install -e '.[dev]'")


if __name__ == "__main__":
    main()
