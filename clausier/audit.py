"""Someone else's note, audited."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from itertools import count
from os import PathLike
from pathlib import Path
from typing import Any

from calcs.designs import calculation
from calcs.engine.case import Provenance
from calcs.engine.digits import rounded
from calcs.engine.problems import InputError, Problem
from calcs.engine.trace import Trace
from calcs.engine.words import say
from calcs.files.atomic import write_files
from calcs.files.case_file import CaseFile
from calcs.files.claims import corrected, printed_in, provenance_of, read_claims
from calcs.files.documents import MAX_BYTES, is_document, parse_document
from calcs.files.result import FORMAT, plain
from calcs.files.sheets import Cell
from calcs.files.text import FileError, read_bytes
from calcs.notes import audit_words
from calcs.notes.audit import compose_audit
from calcs.notes.document import Document
from calcs.notes.language import language
from calcs.notes.matches import described, match_rows
from calcs.notes.proofreading import comment, place
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.writers.terminal import Terminal, columns, printable
from calcs.review.audit import SortedClaims, audit
from calcs.review.claims import Printed
from calcs.review.findings import JudgedClaim
from calcs.review.routes import Route
from clauses.core.quantities import spelled
from clausier.pint_bridge import HasRegistry, as_typed, quantity
from clausier.writing import SHEET_FORMATS, File, Options, Writable


@dataclass(frozen=True)
class Finding:
    """`status` is agrees, wrong or inherited. `claimed` and `correct` are quantities, and `causes` sentences.

    `symbol` is the author's, and `number` that of its `Match`.
    """

    id: str
    status: str
    claimed: Any
    correct: Any
    causes: tuple[str, ...]
    symbol: str = ""
    page: int | None = None
    number: int = 0


@dataclass(frozen=True)
class Match:
    """The value that is `number` in the note, as printed, and the id of its `step`, or None.

    `certainty` is sure, doubtful, unmatched, given or left out. `others` are further steps that it could be.
    """

    number: int
    symbol: str
    value: str
    unit: str
    page: int | None
    step: str | None
    certainty: str
    others: tuple[str, ...]


class Audit(Writable, HasRegistry):
    """`Case.audit` makes one. As csv or xlsx it is the sheet of matches, and as `marked` a copy of the note's PDF."""

    formats = (*DOCUMENT_FORMATS, "marked", *SHEET_FORMATS)
    default_formats = ("tex", "pdf", "json", "marked")

    def __init__(self, audit: SortedClaims, registry: Any, sources: list[Path], document: bytes = b"") -> None:
        self._audit, self._registry, self._sources, self._note_bytes = audit, registry, sources, document
        self._name = f"{sources[0].stem}-audit"

    @property
    def passes(self) -> bool:
        """Whether no value is wrong, every limit of validity is met, and every check passes, omitted or not."""
        return self._audit.passes

    @property
    def verdict(self) -> str:
        """That of the case, calculated correctly by the note's route."""
        return self._audit.trace.verdict

    @property
    def claimed_verdict(self) -> str:
        """The one that the author's numbers lead to."""
        return self._audit.claimed_verdict

    @property
    def route(self) -> dict[str, str | bool]:
        """The options of the method in which the note differs from the case, as keys of a case."""
        return {step.id: step.value for step in self._audit.route if not isinstance(step.value, float)}

    @property
    def findings(self) -> list[Finding]:
        """One for each value that was judged, in the order of the calculation."""
        return [
            Finding(
                each.id,
                each.status,
                quantity(each.claimed, each.unit, self._registry),
                quantity(each.correct, each.unit, self._registry),
                tuple(say(cause.text) for cause in each.causes),
                each.symbol,
                each.page,
                each.number,
            )
            for each in self._audit.findings
        ]

    @property
    def wrong(self) -> list[str]:
        """The ids of the values that do not follow from the author's own earlier numbers."""
        return [finding.id for finding in self._audit.of("wrong")]

    @property
    def omitted(self) -> dict[str, float]:
        """The utilisation of each check that the note does not make."""
        return {check.id: check.utilisation for check in self._audit.omitted}

    @property
    def unmet(self) -> dict[str, str]:
        """A sentence on each limit of validity that is not met, by its id."""
        return {each.id: Terminal(self._audit.trace).condition(each) for each in self._audit.unmet}

    @property
    def miscalculated(self) -> list[str]:
        """A sentence on each line of a document that fails its own arithmetic, and is not among the wrong values."""
        note = self._audit.note
        return [
            f"{say(place(each.line, note))}: {each.line.text}. {comment(each, note, language('en'))}"
            for each in self._audit.miscalculated
            if note
        ]

    @property
    def matches(self) -> list[Match]:
        """One for each value of the note, in its order."""
        return [
            Match(
                each.row.number,
                each.row.symbol,
                each.row.value,
                each.row.unit,
                each.row.page,
                each.claim.step.id if each.claim else None,
                each.certainty,
                each.others,
            )
            for each in self._audit.matches
        ]

    def steps(self, lang: str = "en") -> dict[str, str]:
        """What a value may be matched to: the id of each number on the note's route, and what it is."""
        trace, language = self._audit.trace, Options(lang).language
        return {step.id: described(step, trace, language) for step in trace.steps if isinstance(step.value, float)}

    @property
    def warnings(self) -> list[str]:
        """What was left out of the note, such as hidden rows."""
        return list(Terminal(self._audit.trace).notices())

    def write_matches(self, folder: File = "build", format: str = "csv", *, lang: str = "en") -> Path:
        """Write the sheet of matches, under a new name if one that may have been corrected is in its place."""
        if format not in SHEET_FORMATS:
            raise InputError([Problem("format", f"choose from {', '.join(SHEET_FORMATS)}")])
        (sheet,) = self._files("", [format], Options(lang)).values()
        stem = f"{self._sources[0].stem}-matches"
        paths = (Path(folder, f"{stem}-{number}.{format}" if number > 1 else f"{stem}.{format}") for number in count(1))
        path = next(each for each in paths if not each.is_file() or read_bytes(each, MAX_BYTES) == sheet)
        write_files({path: sheet})
        return path

    def to_json(self) -> str:
        found, trace = self._audit, self._audit.trace
        data = {"format": FORMAT, "calc": trace.calc, "version": trace.version, "digest": trace.digest}
        data |= {"passes": self.passes, "verdict": trace.verdict, "utilisation": trace.utilisation}
        data |= {"claimed_verdict": found.claimed_verdict, "claimed_utilisation": found.claimed_utilisation}
        data |= {"route": self.route, "omitted": self.omitted, "unmet": self.unmet}
        data |= {"miscalculated": self.miscalculated}
        data |= {"read": plain(trace.read), "warnings": plain(trace.warnings)}
        data |= {"findings": list(map(_as_data, found.findings)), "matches": list(map(asdict, self.matches))}
        return json.dumps(data, indent=1) + "\n"

    def _case_trace(self) -> Trace:
        return self._audit.trace

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_audit(self._audit, options.language)

    def _sheet(self, options: Options) -> Sequence[Sequence[Cell]]:
        return match_rows(self._audit, options.language)

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        others, note = [each for each in formats if each != "marked"], self._audit.note
        files = super()._files(name, others, options)
        if "marked" in formats and note and note.counted_in == "page":
            from calcs.files.documents.pdf.marks import marked_pdf
            from calcs.notes.audit_marks import marks

            files[f"{name}-marked.pdf"] = marked_pdf(
                self._note_bytes, marks(self._audit, options.language), self._sources[1]
            )
        elif not others:
            raise FileError("only a PDF can be marked; ask for a report, such as pdf or html")
        return files

    def _repr_html_(self) -> str:
        from calcs.notes.writers.html.fragment import write_fragment
        from clausier.view import display_options

        return write_fragment(self._document(display_options(), linked=False).blocks)

    def __repr__(self) -> str:
        return printable("\n".join(_lines(self._audit, self.miscalculated)))


def audit_note(
    case: CaseFile, note: File | Mapping[str, str], matches: File | Mapping[int, str | None] | None, registry: Any
) -> Audit:
    sources, provenance, written, data = [case.path], Provenance(), None, b""
    if isinstance(note, Mapping):
        numbered = enumerate(note.items(), 1)
        rows = [Printed(str(name), str(as_typed(value, name)), number=number) for number, (name, value) in numbered]
    elif is_document(path := Path(note)):
        written = parse_document(data := read_bytes(path, MAX_BYTES), path)
        rows, provenance = printed_in(written, path), provenance_of(written, path)
    else:
        rows, provenance = read_claims(path)
    if matches is not None:
        rows = corrected(rows, matches if isinstance(matches, Mapping) else Path(matches))
    sources += [Path(each) for each in (note, matches) if isinstance(each, str | PathLike)]
    with case.explained():
        given = case.case()
        start = Route(calculation(given.calc), replace(given, sheets=(*given.sheets, provenance)))
    return Audit(audit(start, rows, written), registry, sources, data)


def _as_data(finding: JudgedClaim) -> dict[str, Any]:
    data: dict[str, Any] = plain(finding)
    if finding.causes:
        data["causes"] = [plain(cause) | {"text": say(cause.text)} for cause in finding.causes]
    if finding.side:
        data["changes_verdict"] = finding.changes_verdict
    return data


def _lines(found: SortedClaims, miscalculated: Sequence[str]) -> Iterator[str]:
    terminal = Terminal(found.trace)
    yield say(audit_words.tally(found))
    if found.route:
        yield f"route: {', '.join(f'{step.id} = {str(step.value).lower()}' for step in found.route)}"
    for finding in found.of("wrong"):
        yield from _wrong(finding, found.trace)
    if inherited := found.of("inherited"):
        symbols = {finding.id: finding.symbol for finding in found.of("wrong")}
        sources = (", ".join(symbols.get(key, key) for key in finding.inherited_from) for finding in inherited)
        rows = zip(inherited, sources, strict=True)
        yield columns([("inherited:", f"{each.symbol} = {each.printed}", f"from {source}") for each, source in rows])
    yield from (f"miscalculated: {sentence}" for sentence in miscalculated)
    for match in found.unjudged:
        row, guess = match.row, match.claim and match.claim.step
        maybe = f"; it may be {guess.id} = {guess.shown.result} {spelled(guess.unit)}" if guess else ""
        yield f"not audited: {row.symbol[:60]} = {row.value[:40]} {row.unit[:20]}".rstrip() + maybe.rstrip()
    yield from (f"omitted: {say(audit_words.omission(each, found.trace))}" for each in found.omitted if not each.ok)
    if passing := [check.id for check in found.omitted if check.ok]:
        yield f"omitted, but passing: {', '.join(passing)}"
    yield from (f"outside scope: {terminal.condition(each)}" for each in found.unmet)
    yield from (f"outside scope: {stop.id}: {say(stop.reason)}" for stop in found.trace.stops)
    yield from (*terminal.cautions(), *terminal.sheets(), *terminal.notices())
    yield from map(say, audit_words.verdicts(found))


def _wrong(finding: JudgedClaim, trace: Trace) -> Iterator[str]:
    unit = f" {spelled(finding.unit)}".rstrip()
    correct = f"correct is {trace.by_id[finding.id].shown.result}{unit}"
    if finding.inherited_from and finding.expected is not None:
        correct = f"the author's numbers give {rounded(finding.expected, 3)}{unit}; {correct}"
    where = [finding.id] if finding.symbol != finding.id else []
    where += [f"page {finding.page}"] if finding.page else []
    yield f"wrong: {finding.symbol} = {finding.printed}; {correct}" + (f" ({', '.join(where)})" if where else "")
    yield from (f"  {say(cause.text)}" for cause in finding.causes)
    if finding.side:
        yield f"  {' '.join(map(say, audit_words.consequence(finding)))}"
