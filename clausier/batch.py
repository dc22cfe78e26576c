"""Several cases, or the variants in a sheet: a note for each, and one summary."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from pathlib import Path

from calcs.designs import calculate
from calcs.engine.trace import Trace
from calcs.files.case_file import CaseFile
from calcs.files.result import FORMAT
from calcs.files.settings import parse_setting
from calcs.files.sheets import Cell
from calcs.files.text import FileError, for_system, from_system
from calcs.files.variants import is_sheet, read_variants
from calcs.notes.writers.terminal import Terminal, columns, printable
from calcs.search.workers import map_over
from clauses.core.errors import ClausierError
from clauses.core.quantities import spelled
from clausier.result import Result
from clausier.writing import SHEET_FORMATS, File, Options, Writable

_SUMMARY = "summary"


@dataclass(frozen=True)
class _Job:
    """`place` is the row of a sheet that the `settings` come from, and `typed` the name that it gives."""

    name: str
    case: Path | None
    settings: Mapping[str, object] = field(default_factory=dict)
    place: str = ""
    typed: str = ""


@dataclass(frozen=True)
class _Outcome:
    """With an `error`, either the case was not calculated and its verdict is "error", or its note was not written."""

    job: _Job
    verdict: str
    utilisation: float | None = None
    printed: str = ""
    governing: str = ""
    remark: str = ""
    results: Mapping[str, Cell] = field(default_factory=dict)
    error: str = ""


class Batch(Writable):
    """The summary that `run_batch` returns."""

    formats = (*SHEET_FORMATS, "json")
    default_formats = SHEET_FORMATS

    def __init__(self, outcomes: Sequence[_Outcome], sources: Sequence[Path]) -> None:
        self._outcomes, self._name, self._sources = outcomes, _SUMMARY, sources

    @property
    def rows(self) -> list[dict[str, Cell]]:
        """For each case its verdict, utilisation, governing check, remarks and main results."""
        header, *rows = self._sheet(Options())
        return [dict(zip(map(str, header), row, strict=True)) for row in rows]

    @property
    def errors(self) -> list[str]:
        """Why some cases were not calculated, or their notes not written."""
        return [outcome.error for outcome in self._outcomes if outcome.error]

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, "cases": self.rows}, indent=1) + "\n"

    def _sheet(self, options: Options) -> list[list[Cell]]:
        names = list(dict.fromkeys(name for outcome in self._outcomes for name in outcome.results))
        rows: list[list[Cell]] = [["case", "verdict", "utilisation", "governing", "remark", "name", *names]]
        for each in self._outcomes:
            remark = "; ".join(filter(None, [each.remark, each.error]))
            row = [each.job.name, each.verdict, each.utilisation, each.governing, remark, each.job.typed]
            rows.append([*row, *map(each.results.get, names)])
        return rows

    def __repr__(self) -> str:
        rows = [(each.job.name, each.verdict, each.printed, each.governing, each.remark) for each in self._outcomes]
        return printable(columns([("case", "verdict", "utilisation", "governing", ""), *rows], "  "))


def run_batch(
    paths: Iterable[File],
    folder: File | None = None,
    formats: str | Iterable[str] | None = None,
    *,
    settings: Sequence[str] = (),
    lang: str = "en",
    full: bool = False,
    pdf_engine: str = "typst",
    workers: int | None = 1,
) -> Batch:
    """Run case files, each with every row of the sheets among `paths`. With a `folder`, write each note there.

    A bad case does not stop the others: see `Batch.errors`. `workers` is as for `Case.table`.
    """
    sources = [Path(paths)] if isinstance(paths, str | Path) else list(map(Path, paths))
    options, formats = Options(lang, full, pdf_engine), Result.checked_formats(formats)
    jobs = _with_distinct_names(list(_jobs(sources)))
    work = partial(_run, settings=settings, folder=folder, formats=formats, options=options)
    return Batch(map_over(work, jobs, "case", workers), sources)


def _jobs(paths: Sequence[Path]) -> Iterator[_Job]:
    sheets = [path for path in paths if is_sheet(path)]
    cases = [path for path in paths if path not in sheets]
    if not sheets:
        yield from (_Job(path.stem, path) for path in cases)
    for sheet in sheets:
        variants = list(read_variants(sheet))
        if not variants:
            raise FileError(f"{sheet}: there is no row under the header")
        bases: list[Path | None] = [*cases] or [None]
        for case in bases:
            for row in variants:
                name = f"{(row.case or case or sheet).stem}-{row.name or row.line}"
                yield _Job(name, row.case or case, row.settings, f"{sheet}:{row.line}", row.name)


def _with_distinct_names(jobs: Sequence[_Job]) -> list[_Job]:
    """Names that are safe as file names, even where case is not told apart."""
    taken, named = {_SUMMARY}, []
    for job in jobs:
        safe = re.sub(r"[^\w.+-]+", "_", from_system(job.name))[:100]
        base = safe.encode()[:200].decode(errors="ignore").strip(".") or "case"
        names = (base if number == 1 else f"{base}-{number}" for number in range(1, len(jobs) + 3))
        named.append(replace(job, name=next(name for name in names if name.casefold() not in taken)))
        taken.add(named[-1].name.casefold())
    return named


def _run(job: _Job, settings: Sequence[str], folder: File | None, formats: Sequence[str], options: Options) -> _Outcome:
    try:
        if job.case:
            source = CaseFile.read(job.case, settings)
        else:
            source = CaseFile(Path(job.place), "", dict(map(parse_setting, settings)))
        source = source.overlaid(job.settings, job.place)
        with source.explained():
            trace = calculate(source.case())
    except ClausierError as error:
        return _Outcome(job, "error", error=printable(str(error)))
    try:
        if folder is not None:
            Result(trace, None, source.path, for_system(job.name)).write_all(folder, formats, **asdict(options))
    except ClausierError as error:
        return replace(_outcome(job, trace), error=printable(str(error)))
    return _outcome(job, trace)


def _outcome(job: _Job, trace: Trace) -> _Outcome:
    results: dict[str, Cell] = {
        f"{name} [{spelled(trace[name].unit)}]".removesuffix(" []"): trace[name].value for name in trace.results
    }
    remark = "; ".join(Terminal(trace).qualifications())
    if trace.utilisation is None:
        return _Outcome(job, trace.verdict, remark=remark, results=results)
    worst = max(trace.checks, key=lambda check: check.utilisation)
    printed = trace.by_id[worst.step].shown.result
    return _Outcome(job, trace.verdict, trace.utilisation, printed, worst.id, remark, results)
