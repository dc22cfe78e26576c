"""The course on cold-formed steel: one source for each lesson, written as a notebook in each language."""

from pathlib import Path

from calcs.files.atomic import write_files
from calcs.files.text import FileError, read_bytes
from clausier.course.notebook import notebook_of
from clausier.course.source import lessons
from clausier.writing import File, Options

_MOST_BYTES = 200_000_000


def write_course(folder: File = "course", *, lang: str = "en") -> list[Path]:
    """Write the notebooks. If one of them is there already and has been changed, write none."""
    code = Options(lang).lang
    files = {Path(folder, f"{lesson.name}.ipynb"): notebook_of(lesson) for lesson in lessons(code)}
    if changed := [path for path, new in files.items() if path.is_file() and read_bytes(path, _MOST_BYTES) != new]:
        advice = "exists, and may hold your work; move it, or write to another folder"
        raise FileError("\n".join(f"{path}: {advice}" for path in changed))
    write_files(files)
    return list(files)
