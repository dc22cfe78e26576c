"""Several cases, or the variants in a sheet: a note for each, and one summary."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from calcs.designs import calculate
from calcs.engine.assembly import notices
from calcs.engine.case import Provenance
from calcs.engine.trace import Trace
from calcs.engine.words import Words
from calcs.files.case_file import CaseFile, said_once
from calcs.files.result import FORMAT, plain
from calcs.files.settings import parse_setting
from calcs.files.sheets import Cell
from calcs.files.text import distinct_file_names, for_system
from calcs.files.variants import Variant, is_sheet, read_variants
from calcs.notes.writers.terminal import Terminal, columns, printable
from calcs.search.workers import map_over
from clauses.core.errors import ClausierError
from clauses.core.quantities import spelled
from clausier.header_keys import with_headers_as_keys
from clausier.result import Result
from clausier.writing import SHEET_FORMATS, File, Options, Writable, gathered_warnings

_SUMMARY = "summary"


@dataclass(frozen=True)
class _Job:
    """`place` is the row of a sheet that the `settings` come from, and `typed` the name that it gives."""

    name: str
    case: Path | None
    settings: Mapping[str, object] = field(default_factory=dict)
    place: str = ""
    typed: str = ""
    source: Words = ""


class _Input(NamedTuple):
    value: Cell
    unit: str = ""


@dataclass(frozen=True)
class _SummaryRow:
    """With an `error`, either the case was not calculated and its verdict is "error", or its note was not written."""

    job: _Job
    verdict: str
    utilisation: float | None = None
    printed: str = ""
    governing: str = ""
    remark: str = ""
    results: Mapping[str, Cell] = field(default_factory=dict)
    error: str = ""
    warnings: tuple[str, ...] = ()
    inputs: Mapping[str, _Input] = field(default_factory=dict)


class Batch(Writable):
    """The summary that `run_batch` returns."""

    formats = (*SHEET_FORMATS, "json")
    default_formats = SHEET_FORMATS

    def __init__(
        self, outcomes: Sequence[_SummaryRow], sources: Sequence[Path], sheets: Sequence[Provenance] = ()
    ) -> None:
        self._outcomes, self._name, self._sources = outcomes, _SUMMARY, sources
        self._read = notices(each for sheet in sheets for each in sheet.read)
        self._left_out = notices(each for sheet in sheets for each in sheet.left_out)

    @property
    def rows(self) -> list[dict[str, Cell]]:
        """For each case its verdict, utilisation, governing check, remarks, main results, and the inputs that vary."""
        header, *rows = self._sheet(Options())
        return [dict(zip(map(str, header), row, strict=True)) for row in rows]

    @property
    def errors(self) -> list[str]:
        """Why some cases were not calculated, or their notes not written. A fault that they share is said once."""
        lines = (line for outcome in self._outcomes for line in outcome.error.splitlines())
        return said_once(lines)

    @property
    def warnings(self) -> list[str]:
        """What was left out of the spreadsheets, such as hidden rows, and what a note could not print."""
        texts = [
            *(notice.text for notice in self._left_out),
            *(text for each in self._outcomes for text in each.warnings),
        ]
        return [f"warning: {text}" for text in texts]

    def to_json(self) -> str:
        data = {"format": FORMAT, "cases": self.rows, "read": plain(self._read), "warnings": plain(self._left_out)}
        return json.dumps(data, indent=1) + "\n"

    def _sheet(self, options: Options) -> list[list[Cell]]:
        names = list(dict.fromkeys(name for outcome in self._outcomes for name in outcome.results))
        inputs = [{_headed(key, unit): value for key, (value, unit) in each.inputs.items()} for each in self._outcomes]
        keys = [key for key in dict.fromkeys(key for used in inputs for key in used) if key not in names]
        rows: list[list[Cell]] = [["case", "verdict", "utilisation", "governing", "remark", "name", *names, *keys]]
        for each, used in zip(self._outcomes, inputs, strict=True):
            remark = "; ".join(filter(None, [each.remark, each.error]))
            row = [each.job.name, each.verdict, each.utilisation, each.governing, remark, each.job.typed]
            rows.append([*row, *map(each.results.get, names), *map(used.get, keys)])
        return rows

    def __repr__(self) -> str:
        keys = list(dict.fromkeys(key for each in self._outcomes for key in each.inputs))
        rows = [("case", "verdict", "utilisation", "governing", *keys, "")]
        for each in self._outcomes:
            used = (_printed(each.inputs.get(key, _Input(""))) for key in keys)
            rows.append((each.job.name, each.verdict, each.printed, each.governing, *used, each.remark))
        read = (f"read: {notice.text}" for notice in self._read)
        return printable("\n".join([columns(rows, "  "), *read, *self.warnings]))


def _headed(name: str, unit: str) -> str:
    return f"{name} [{spelled(unit)}]" if unit else name


def _printed(used: _Input) -> str:
    return f"{used.value:.12g} {spelled(used.unit)}".rstrip() if isinstance(used.value, float) else str(used.value)[:30]


def run_batch(
    paths: Iterable[File],
    folder: File | None = None,
    formats: str | Iterable[str] | None = None,
    *,
    settings: Sequence[str] = (),
    lang: str = "en",
    full: bool = False,
    pdf_engine: str = "typst",
    detail: str = "standard",
    workers: int | None = 1,
) -> Batch:
    """Run case files, each with every row of the sheets among `paths`. With a `folder`, write each note there.

    A bad case does not stop the others: see `Batch.errors`. `workers` is as for `Case.table`.
    """
    sources = [Path(paths)] if isinstance(paths, str | Path) else list(map(Path, paths))
    options, formats = Options(lang, full, pdf_engine, detail), Result.checked_formats(formats)
    sheets = {path: read_variants(path) for path in sources if is_sheet(path)}
    cases = [path for path in sources if path not in sheets]
    jobs = _with_distinct_names(list(_jobs(cases, {path: rows for path, (rows, _) in sheets.items()})))
    varied = list(dict.fromkeys(key for job in jobs for key in job.settings))
    work = partial(_run, settings=settings, varied=varied, folder=folder, formats=formats, options=options)
    return Batch(map_over(work, jobs, "case", workers), sources, [provenance for _, provenance in sheets.values()])


def _jobs(cases: Sequence[Path], sheets: Mapping[Path, Sequence[Variant]]) -> Iterator[_Job]:
    if not sheets:
        yield from (_Job(path.stem, path) for path in cases)
    for sheet, variants in sheets.items():
        bases: list[Path | None] = [*cases] or [None]
        for case in bases:
            for row in variants:
                name = f"{(row.case or case or sheet).stem}-{row.name or row.line}"
                yield _Job(name, row.case or case, row.settings, row.place, row.name, row.source)


def _with_distinct_names(jobs: Sequence[_Job]) -> list[_Job]:
    names = distinct_file_names([job.name for job in jobs], [_SUMMARY])
    return [replace(job, name=name) for job, name in zip(jobs, names, strict=True)]


def _run(
    job: _Job,
    settings: Sequence[str],
    varied: Sequence[str],
    folder: File | None,
    formats: Sequence[str],
    options: Options,
) -> _SummaryRow:
    try:
        if job.case:
            source = CaseFile.read(job.case, settings)
        else:
            source = CaseFile(Path(job.place), "", dict(map(parse_setting, settings)))
        source = with_headers_as_keys(source.overlaid(job.settings, job.place), job.settings)
        if job.source:
            source = replace(source, sheets={"": Provenance((job.source,)), **source.sheets})
        with source.explained():
            trace = calculate(source.case())
    except ClausierError as error:
        return _SummaryRow(job, "error", error=printable(str(error)))
    errors = printable("\n".join(Result(trace, None, source.path, file=source).errors))
    outcome = replace(_outcome(job, trace), inputs=dict(_inputs(trace, source, job, varied)), error=errors)
    try:
        if folder is not None:
            with gathered_warnings() as warnings:
                Result(trace, None, source.path, for_system(job.name)).write_all(folder, formats, **asdict(options))
            outcome = replace(outcome, warnings=tuple(warnings))
    except ClausierError as error:
        return replace(outcome, error=printable(str(error)))
    return outcome


def _inputs(trace: Trace, source: CaseFile, job: _Job, varied: Sequence[str]) -> Iterator[tuple[str, _Input]]:
    """The value that this case took for each key that any row sets: the row's own, the case file's, or a default."""
    spelt = {key.casefold(): key for key in (*trace.by_id, *source.entries)}
    for header in varied:
        key = header if header in trace.by_id or header in source.entries else spelt.get(header.casefold(), header)
        if step := trace.by_id.get(key):
            yield key, _Input(step.value if isinstance(step.value, float) else str(step.value), step.unit)
        elif key not in trace.unused and (typed := source.entries.get(key, job.settings.get(key))) is not None:
            yield key, _Input(str(typed))


def _outcome(job: _Job, trace: Trace) -> _SummaryRow:
    results: dict[str, Cell] = {_headed(name, trace[name].unit): trace[name].value for name in trace.results}
    remark = "; ".join(Terminal(trace).qualifications())
    if trace.utilisation is None:
        return _SummaryRow(job, trace.verdict, remark=remark, results=results)
    worst = max(trace.checks, key=lambda check: check.utilisation)
    printed = trace.by_id[worst.step].shown.result
    return _SummaryRow(job, trace.verdict, trace.utilisation, printed, worst.id, remark, results)
