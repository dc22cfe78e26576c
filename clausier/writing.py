"""What results, tables and audits share: they write themselves, in one format or in several at once."""

import os
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import Any, ClassVar

from calcs.engine.problems import InputError, Problem, suggestion
from calcs.engine.trace import Trace
from calcs.files.atomic import write_files
from calcs.files.sheets import Cell, write_csv, write_xlsx
from calcs.files.text import FileError, for_system
from calcs.notes.document import Document
from calcs.notes.language import LANGUAGES, Language, language
from calcs.notes.render import DETAILS, PDF_ENGINES, companions, render
from calcs.notes.stamp import Stamp, typesetter
from calcs.notes.writers.stand_ins import stand_in

File = str | os.PathLike[str]
SHEET_FORMATS = ("csv", "xlsx")


@dataclass(frozen=True)
class Options:
    lang: str = "en"
    full: bool = False
    pdf_engine: str = "typst"
    detail: str = "standard"

    def __post_init__(self) -> None:
        for name, known in (("lang", list(LANGUAGES)), ("pdf_engine", PDF_ENGINES), ("detail", DETAILS)):
            if getattr(self, name) not in known:
                raise InputError([Problem(name, f"choose from {', '.join(known)}")])
        if self.full and self.detail != "standard":
            raise InputError([Problem("detail", f"a full note has everything, so it cannot be {self.detail}")])

    @property
    def language(self) -> Language:
        return language(self.lang)


class StandInWarning(UserWarning):
    """A file was written with a code point in place of a character."""


@contextmanager
def gathered_warnings() -> Iterator[list[str]]:
    """Keeps the block's warnings of stand-ins, to report in the caller's own way."""
    messages: list[str] = []
    with warnings.catch_warnings(action="always", category=StandInWarning):
        show = warnings.showwarning

        def gather(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
            if category is StandInWarning:
                messages.append(str(message))
            else:
                show(message, category, *place, **more)

        warnings.showwarning = gather
        yield messages


class Writable:
    """A subclass gives `to_json`, and whichever of `_document` and `_sheet` its formats need."""

    formats: ClassVar[tuple[str, ...]]
    default_formats: ClassVar[tuple[str, ...]]
    _name: str  # of its files, unless the caller gives one
    _sources: Sequence[Path]  # the files that it was made from, which it must not overwrite

    def to_json(self) -> str:
        raise NotImplementedError

    def _document(self, options: Options, linked: bool) -> Document:
        raise NotImplementedError

    def _sheet(self, options: Options) -> Sequence[Sequence[Cell]]:
        raise NotImplementedError

    def _case_trace(self) -> Trace | None:
        """The trace whose texts the document prints."""
        return getattr(self, "_trace", None)

    @classmethod
    def checked_formats(cls, formats: str | Iterable[str] | None) -> list[str]:
        """The formats of a list or of a text such as "pdf,json", to refuse a wrong one before any long work."""
        listed = formats.split(",") if isinstance(formats, str) else cls.default_formats if formats is None else formats
        chosen = list(dict.fromkeys(str(name).strip().lower() for name in listed))
        for name in chosen:
            if name not in cls.formats:
                advice = suggestion(name, cls.formats) or f"; choose from {', '.join(cls.formats)}"
                raise InputError([Problem("", f'"{name[:60]}" is not a known format{advice}')])
        return chosen

    def write(
        self, path: File, *, lang: str = "en", full: bool = False, pdf_engine: str = "typst", detail: str = "standard"
    ) -> Path:
        """Write one file, in the format that its name ends with."""
        path = Path(path)
        if (format := path.suffix.lower().removeprefix(".")) not in self.formats:
            endings = ", ".join(f".{each}" for each in self.formats)
            raise InputError([Problem(str(path), f"end the name with one of {endings}")])
        return self.write_all(
            path.parent, [format], name=path.stem, lang=lang, full=full, pdf_engine=pdf_engine, detail=detail
        )[0]

    def write_all(
        self,
        folder: File = "build",
        formats: str | Iterable[str] | None = None,
        *,
        name: str | None = None,
        lang: str = "en",
        full: bool = False,
        pdf_engine: str = "typst",
        detail: str = "standard",
    ) -> list[Path]:
        """Write a file for each format. If one cannot be written, none is changed."""
        contents = self._files(
            name or self._name, self.checked_formats(formats), Options(lang, full, pdf_engine, detail)
        )
        files = {Path(folder, for_system(file)): data for file, data in contents.items()}
        self._refuse_to_overwrite(files)
        write_files(files := self._with_backups(files))
        return list(files)

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        data = cache(lambda: self.to_json().encode())
        # Only html pays for links, and for the steps that paper omits.
        document = cache(lambda linked: self._document(options, linked))
        files = {}
        for format in formats:
            file = f"{name}.{format}"
            if format == "json":
                files[file] = data()
            elif format == "csv":
                files[file] = write_csv(self._sheet(options), options.language.decimal)
            elif format == "xlsx":
                files[file] = write_xlsx(self._sheet(options))
            else:
                written = document(format == "html")
                files[file] = render(
                    replace(written, stamp=str(self._stamp(options))) if format == "pdf" else written,
                    data(),
                    format,
                    options.pdf_engine,
                    partial(self._warn_of_stand_ins, file),
                )
                files |= companions(written, format)
        return files

    def _stamp(self, options: Options) -> Stamp:
        level = "full" if options.full else options.detail
        return Stamp(type(self).__name__, options.lang, level, options.pdf_engine, typesetter())

    def _warn_of_stand_ins(self, file: str, characters: set[str], fonts: str) -> None:
        """One warning for each key whose text has such a character."""
        trace = self._case_trace()
        texts: dict[str, object] = {}
        if trace:
            texts = {f"note.{key}": text for key, text in trace.note.items()} | dict(trace.givens)
            texts |= {f"waive.{key}": text for key, text in trace.waivers.items()}
        found = {key: characters & set(unicodedata.normalize("NFC", str(text))) for key, text in texts.items()}
        found["a name in a sheet"] = characters.difference(*found.values())
        for key, lacking in found.items():
            if lacking:
                first, more = min(lacking), f" and {len(lacking) - 1} more" if len(lacking) > 1 else ""
                message = f"{key}: {fonts} has {first}{more}, so {file} prints a stand-in, {stand_in(first)}"
                warnings.warn(message, StandInWarning, stacklevel=2)

    def _with_backups(self, files: Mapping[Path, bytes]) -> dict[Path, bytes]:
        """These files, and copies of any that they replace and that someone may have edited."""
        return dict(files)

    def _refuse_to_overwrite(self, files: Mapping[Path, bytes]) -> None:
        sources = {os.path.normcase(os.path.realpath(path)) for path in self._sources}
        for path in files:
            if os.path.normcase(os.path.realpath(path)) in sources:
                raise FileError(f"{path}: this would overwrite an input; rename it, or write to another folder")
