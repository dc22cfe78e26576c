"""clausier run, for several cases or for a sheet of variants: a note for each, and one summary."""

import json
import re
import sys
from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from calcs.designs import calculate
from calcs.files.case_file import CaseFile, parse_setting
from calcs.files.result import FORMAT
from calcs.files.sheets import Cell
from calcs.files.text import FileError, for_system, from_system
from calcs.files.variants import read_variants
from calcs.notes.writers.terminal import EXIT_STATUS, Terminal, columns, printable
from calcs.search.workers import map_over
from clauses.core.errors import ClausierError
from clauses.core.quantities import spelled
from clausier.cli.output import save, sheet_files
from clausier.cli.run import SHEETS, write_note
from clausier.cli.sources import explained

_SUMMARY = "summary"
_WORST_FIRST = (2, 3, 1, 0)


@dataclass(frozen=True)
class Job:
    """`place` is the row of a sheet that the `settings` come from, and `typed` the name that it gives."""

    name: str
    case: Path | None
    settings: Mapping[str, object] = field(default_factory=dict)
    place: str = ""
    typed: str = ""


@dataclass(frozen=True)
class Row:
    name: str
    verdict: str
    utilisation: float | None = None
    printed: str = ""
    governing: str = ""
    remark: str = ""
    results: Mapping[str, Cell] = field(default_factory=dict)


def run_batch(arguments: Namespace, formats: Sequence[str]) -> int:
    jobs = _with_distinct_names(list(_jobs(arguments.cases)))
    rows = map_over(partial(_run, formats=formats, arguments=arguments), jobs, "case")
    names = list(dict.fromkeys(name for row in rows for name in row.results))
    table: list[list[Cell]] = [["case", "verdict", "utilisation", "governing", "remark", "name", *names]]
    table += [
        [row.name, row.verdict, row.utilisation, row.governing, row.remark, job.typed, *map(row.results.get, names)]
        for row, job in zip(rows, jobs, strict=True)
    ]
    written = save(sheet_files(table, _SUMMARY, ("csv", "xlsx"), arguments), arguments.cases)
    for row in rows:
        if row.verdict == "error":
            print(*(f"error: {printable(line)}" for line in row.remark.splitlines()), sep="\n", file=sys.stderr)
    if arguments.json:
        cases = [dict(zip(map(str, table[0]), row, strict=True)) for row in table[1:]]
        print(json.dumps({"format": FORMAT, "cases": cases}, indent=1))
    else:
        shown = [
            (row.name, row.verdict, row.printed, row.governing, row.remark * (row.verdict != "error")) for row in rows
        ]
        print(columns([("case", "verdict", "utilisation", "governing", ""), *shown], "  "), *written, sep="\n")
    return min((EXIT_STATUS.get(row.verdict, 2) for row in rows), key=_WORST_FIRST.index)


def _jobs(paths: Sequence[Path]) -> Iterator[Job]:
    sheets = [path for path in paths if path.suffix.lower() in SHEETS]
    cases = [path for path in paths if path not in sheets]
    if not sheets:
        yield from (Job(path.stem, path) for path in cases)
    for sheet in sheets:
        variants = list(read_variants(sheet))
        if not variants:
            raise FileError(f"{sheet}: there is no row under the header")
        bases: list[Path | None] = [*cases] or [None]
        for case in bases:
            for row in variants:
                name = f"{(row.case or case or sheet).stem}-{row.name or row.line}"
                yield Job(name, row.case or case, row.settings, f"{sheet}:{row.line}", row.name)


def _with_distinct_names(jobs: Sequence[Job]) -> list[Job]:
    """Names that are safe as file names, even where case is not told apart."""
    taken, named = {_SUMMARY}, []
    for job in jobs:
        safe = re.sub(r"[^\w.+-]+", "_", from_system(job.name))[:100]
        base = safe.encode()[:200].decode(errors="ignore").strip(".") or "case"
        names = (base if number == 1 else f"{base}-{number}" for number in range(1, len(jobs) + 3))
        named.append(replace(job, name=next(name for name in names if name.casefold() not in taken)))
        taken.add(named[-1].name.casefold())
    return named


def _run(job: Job, formats: Sequence[str], arguments: Namespace) -> Row:
    try:
        if job.case:
            source = CaseFile.read(job.case, arguments.set)
        else:
            source = CaseFile(Path(job.place), "", dict(map(parse_setting, arguments.set)))
        with explained(source.overlaid(job.settings, job.place)) as source:
            trace = calculate(source.case())
        write_note(trace, source.path, for_system(job.name), formats, arguments)
    except ClausierError as error:
        return Row(job.name, "error", remark=printable(str(error)))
    results: dict[str, Cell] = {
        f"{name} [{spelled(trace[name].unit)}]".removesuffix(" []"): trace[name].value for name in trace.results
    }
    remark = "; ".join(Terminal(trace).qualifications())
    if trace.utilisation is None:
        return Row(job.name, trace.verdict, remark=remark, results=results)
    worst = max(trace.checks, key=lambda check: check.utilisation)
    return Row(
        job.name, trace.verdict, trace.utilisation, trace.by_id[worst.step].shown.result, worst.id, remark, results
    )
