"""Each command: from its arguments to the public interface, and from that to a text and an exit status."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import clausier
from calcs.files.settings import parse_setting
from calcs.files.variants import is_sheet
from calcs.notes.writers.terminal import columns, printable
from clausier.sources import result_of
from clausier.writing import SHEET_FORMATS, gathered_warnings

EXIT_STATUS = {"pass": 0, "fail": 1, "error": 2, "outside-scope": 3}
_WORST_FIRST = ("error", "outside-scope", "fail", "pass")


def run(arguments: Namespace) -> int:
    formats = clausier.Result.checked_formats(arguments.format)
    path, *others = arguments.cases
    if others or is_sheet(path):
        return _run_batch(arguments, formats)
    result = clausier.load(path, settings=arguments.set).run()
    with _reporting(result, arguments) as written:
        written += _write(result, formats, arguments)
    return EXIT_STATUS[result.verdict]


def _run_batch(arguments: Namespace, formats: Sequence[str]) -> int:
    options = _note_options(arguments)
    batch = clausier.run_batch(arguments.cases, arguments.out, formats, settings=arguments.set, workers=None, **options)
    for error in batch.errors:
        print(*(f"error: {line}" for line in error.splitlines()), sep="\n", file=sys.stderr)
    with _reporting(batch, arguments) as written:
        written += _write(batch, None, arguments)
    verdicts = ["error"] if batch.errors else [str(row["verdict"]) for row in batch.rows]
    return EXIT_STATUS[min(verdicts, key=_WORST_FIRST.index)]


def solve(arguments: Namespace) -> int:
    formats = clausier.Result.checked_formats(arguments.format)
    key, among = _target(arguments)
    result = _case(arguments).solve(key, among=among, step=arguments.step)
    _publish(result, formats, arguments)
    return EXIT_STATUS[result.verdict]


def table(arguments: Namespace) -> int:
    formats = (clausier.Result if arguments.cell else clausier.DesignTable).checked_formats(arguments.format)
    case, (key, among), vary = _case(arguments), _target(arguments), _varied(arguments)
    if arguments.cell:
        results = [case.table_cell(number, vary, key, among=among, step=arguments.step) for number in arguments.cell]
        for result in results:
            _publish(result, formats, arguments)
        return max(EXIT_STATUS[result.verdict] for result in results)
    found = case.table(vary, key, among=among, step=arguments.step, workers=None)
    _publish(found, formats, arguments)
    return EXIT_STATUS["error" if found.errors else "pass"]


def datasheet(arguments: Namespace) -> int:
    formats = clausier.Datasheet.checked_formats(arguments.format)
    sheet = _case(arguments).datasheet(step=arguments.step)
    if sheet.outside is not None:
        _show(sheet, arguments)
        return EXIT_STATUS["outside-scope"]
    _publish(sheet, formats, arguments)
    return 0


def product(arguments: Namespace) -> int:
    formats = clausier.Product.checked_formats(arguments.format)
    found = _case(arguments).product(arguments.thickness)
    if found.outside is not None:
        _show(found, arguments)
        return EXIT_STATUS["outside-scope"]
    _publish(found, formats, arguments)
    return 0


def audit(arguments: Namespace) -> int:
    if bool(arguments.claims) == arguments.blank:
        raise clausier.Error("give a note or a sheet of its values, or --blank to write a sheet to fill in")
    if arguments.blank:
        written = _write(_case(arguments).run().blank_claims(), arguments.format, arguments)
        print(json.dumps({"files": list(map(str, written))}) if arguments.json else _wrote(written))
        return 0
    formats = clausier.Audit.checked_formats(arguments.format)
    found = _case(arguments).audit(arguments.claims, matches=arguments.matches)
    sheets = [each for each in formats if each in SHEET_FORMATS]
    with _reporting(found, arguments) as written:
        if reports := [each for each in formats if each not in sheets]:
            written += _write(found, reports, arguments)
        if not sheets and any(match.certainty not in ("given", "left out") for match in found.matches):
            sheets = ["xlsx" if arguments.claims.suffix.lower() == ".xlsx" else "csv"]
        written += [found.write_matches(arguments.out, each, lang=arguments.lang) for each in sheets]
    if found.passes:
        return 0
    has_findings = found.wrong or found.miscalculated or found.unmet
    return EXIT_STATUS["outside-scope"] if found.verdict == "outside-scope" and not has_findings else 1


def proofread(arguments: Namespace) -> int:
    formats = arguments.format and clausier.Proofreading.checked_formats(arguments.format)
    found = clausier.proofread(arguments.note)
    with _reporting(found, arguments) as written, gathered_warnings():
        written += found.write_all(arguments.out, formats, lang=arguments.lang)
    return 1 if found.wrong else 0


def explain(arguments: Namespace) -> int:
    explanation = result_of(arguments.case, arguments.set).explain(arguments.symbol, depth=arguments.depth)
    if arguments.graph and not arguments.json:
        print(explanation.graph(arguments.graph))
    else:
        _show(explanation, arguments)
    return 0


def verify(arguments: Namespace) -> int:
    verification = clausier.verify(arguments.result)
    _show(verification, arguments)
    return 0 if verification else 1


def diff(arguments: Namespace) -> int:
    if not (arguments.second or arguments.set):
        raise clausier.Error("give a second case or result, or say with --set how the first one changes")
    second = result_of(arguments.second or arguments.first, arguments.set)
    _show(clausier.diff(arguments.first, second), arguments)
    return 0


def new(arguments: Namespace) -> int:
    if not arguments.calc:
        names = clausier.calculations()
        print("calculations:", *names, sep="\n  ")
        print("examples:", *(name for name in clausier.examples() if name not in names), sep="\n  ")
    elif arguments.out:
        print(_wrote(clausier.write_template(arguments.calc, arguments.out)))
    else:
        print(clausier.template(arguments.calc), end="")
    return 0


def calcs(arguments: Namespace) -> int:
    listed = list(clausier.calculations().items())
    if arguments.json:
        print(json.dumps([{"name": name, "title": title} for name, title in listed], indent=1))
    else:
        print(columns(listed))
    return 0


def clauses(arguments: Namespace) -> int:
    matching = clausier.find_clauses(*arguments.words)
    if arguments.json:
        print(json.dumps(matching, indent=1))
        return 0
    if not matching:
        print(f"no clause matches {' '.join(arguments.words)}")
    for entry in matching:
        grade = f" [{entry['reading']['grade']}]" if entry["reading"] else ""
        print(f"{', '.join(entry['refs'])}: {entry['meaning']}{grade}", *entry["statements"], sep="\n    ")
    return 0


def evaluate(arguments: Namespace) -> int:
    result = clausier.evaluate(arguments.ref, dict(map(parse_setting, arguments.values)))
    print(result.to_json().rstrip() if arguments.json else result)
    return EXIT_STATUS[result.verdict]


def _case(arguments: Namespace) -> "clausier.Case":
    return clausier.load(arguments.case, settings=arguments.set)


def _target(arguments: Namespace) -> tuple[str, Any]:
    """The key of --for, and the values that it lists, if any."""
    target = (arguments.target or "").strip()
    return parse_setting(target) if "=" in target else (target, None)


def _varied(arguments: Namespace) -> dict[str, object]:
    varied: dict[str, object] = {}
    # The name of a row, with no values, runs over its whole catalogue.
    for key, values in (parse_setting(f"{each}=*" if each.endswith(".name") else each) for each in arguments.vary):
        if key in varied:
            raise clausier.Error(f"{key}: is varied twice; list all its values in one --vary")
        varied[key] = values
    return varied


def _note_options(arguments: Namespace) -> dict[str, Any]:
    return {
        "lang": arguments.lang,
        "full": arguments.full,
        "pdf_engine": arguments.pdf_engine,
        "detail": arguments.detail,
    }


def _write(what: Any, formats: str | Sequence[str] | None, arguments: Namespace, name: str | None = None) -> list[Path]:
    with gathered_warnings() as warnings:
        written: list[Path] = what.write_all(arguments.out, formats, name=name, **_note_options(arguments))
    for warning in warnings:
        print(printable(f"warning: {warning}"), file=sys.stderr)
    return written


def _wrote(paths: Sequence[Path]) -> str:
    return printable("\n".join(f"wrote {path}" for path in paths))


def _show(what: Any, arguments: Namespace) -> None:
    for error in what.errors if isinstance(what, clausier.Result) else ():
        print(printable(f"error: {error}"), file=sys.stderr)
    if not arguments.json:
        print(what)
        return
    print(what.to_json(), end="")
    is_outside = isinstance(what, clausier.Result) and what.verdict == "outside-scope"
    if is_outside or getattr(what, "warnings", None):
        print(what, file=sys.stderr)


@contextmanager
def _reporting(what: Any, arguments: Namespace) -> Iterator[list[Path]]:
    """Print the outcome and the files that the block writes. A file that cannot be written hides no verdict."""
    written: list[Path] = []
    try:
        yield written
    except clausier.Error:
        _show(what, arguments)
        raise
    _show(what, arguments)
    if not arguments.json:
        print(_wrote(written))


def _publish(what: Any, formats: Sequence[str], arguments: Namespace) -> None:
    with _reporting(what, arguments) as written:
        written += _write(what, formats, arguments)
