"""clausier audit."""

import json
from argparse import Namespace
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from calcs.designs import calculate, calculation
from calcs.engine.digits import rounded
from calcs.engine.words import say
from calcs.files.case_file import CaseFile
from calcs.files.claims import read_printed
from calcs.files.result import FORMAT, plain
from calcs.files.text import FileError
from calcs.notes.audit import compose_audit, consequence, tally, verdicts
from calcs.notes.language import language
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.writers.terminal import EXIT_STATUS, Terminal, columns
from calcs.review.audit import Audit, audit
from clauses.core.quantities import spelled
from clausier.cli.exercise import blank_sheets
from clausier.cli.output import chosen_formats, note_files, save
from clausier.cli.sources import explained


def audit_command(arguments: Namespace) -> int:
    if bool(arguments.claims) == arguments.blank:
        raise FileError("give a sheet of claims, or --blank to write one to fill in")
    formats = (
        chosen_formats(arguments.format, ("csv", "xlsx"), "csv")
        if arguments.blank
        else chosen_formats(arguments.format, DOCUMENT_FORMATS)
    )
    source = CaseFile.read(arguments.case, arguments.set)
    with explained(source):
        case = source.case()
        trace = calculate(case)
    if arguments.blank:
        files = blank_sheets(trace, f"{arguments.case.stem}-claims", formats, arguments)
        written = save(files, [arguments.case])
        print(json.dumps({"files": list(map(str, files))}) if arguments.json else "\n".join(written))
        return 0
    found = audit(calculation(case.calc), case, read_printed(arguments.claims), trace)
    written = write_audit(found, f"{arguments.case.stem}-audit", formats, [arguments.case, arguments.claims], arguments)
    print(audit_json(found).rstrip() if arguments.json else "\n".join([*report_lines(found), *written]))
    if found.of("wrong") or found.verdict_changes:
        return 1
    return EXIT_STATUS[trace.verdict] * (trace.verdict == "outside-scope")


def write_audit(found: Audit, name: str, formats: list[str], sources: list[Path], arguments: Namespace) -> list[str]:
    document = partial(compose_audit, found, language(arguments.lang))
    return save(note_files(document, audit_json(found), name, formats, arguments), sources)


def audit_json(found: Audit) -> str:
    trace = found.trace
    findings = [
        plain(finding)
        | ({"causes": [plain(cause) | {"text": say(cause.text)} for cause in finding.causes]} if finding.causes else {})
        | ({"changes_verdict": finding.changes_verdict} if finding.side else {})
        for finding in found.findings
    ]
    data = {"format": FORMAT, "calc": trace.calc, "version": trace.version, "digest": trace.digest}
    data |= {"verdict": trace.verdict, "utilisation": trace.utilisation}
    data |= {"claimed_verdict": found.claimed_verdict, "claimed_utilisation": found.claimed_utilisation}
    return json.dumps(data | {"findings": findings}, indent=1) + "\n"


def report_lines(found: Audit) -> Iterator[str]:
    yield say(tally(found))
    for finding in found.of("wrong"):
        unit = f" {spelled(finding.unit)}".rstrip()
        correct = found.trace.by_id[finding.id].shown.result + unit
        theirs = finding.inherited_from and finding.expected is not None
        expected = f"the author's numbers give {rounded(finding.expected or 0, 3)}{unit}; " * bool(theirs)
        yield f"wrong: {finding.id} = {finding.printed}; {expected}correct is {correct}"
        yield from (f"  {say(cause.text)}" for cause in finding.causes)
        yield from [f"  {' '.join(map(say, consequence(finding)))}"] * bool(finding.side)
    if inherited := found.of("inherited"):
        yield columns(
            [("inherited:", f"{f.id} = {f.printed}", f"from {', '.join(f.inherited_from)}") for f in inherited]
        )
    terminal = Terminal(found.trace)
    yield from (f"outside scope: {terminal.condition(each)}" for each in found.trace.conditions if each.violated)
    yield from map(say, verdicts(found))
