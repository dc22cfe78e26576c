"""Someone else's values, sorted."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcs.engine.digits import rounded
from calcs.engine.trace import Trace
from calcs.engine.words import say
from calcs.files.result import FORMAT, plain
from calcs.notes.audit import compose_audit, consequence, tally, verdicts
from calcs.notes.document import Document
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.writers.terminal import Terminal, columns, printable
from calcs.review import audit as review
from clauses.core.quantities import spelled
from clausier.pint_bridge import HasRegistry, quantity
from clausier.writing import Options, Writable


@dataclass(frozen=True)
class Finding:
    """`status` is agrees, wrong or inherited. `claimed` and `correct` are quantities, and `causes` sentences."""

    id: str
    status: str
    claimed: Any
    correct: Any
    causes: tuple[str, ...]


class Audit(Writable, HasRegistry):
    """`Case.audit` makes one."""

    formats = DOCUMENT_FORMATS
    default_formats = ("tex", "pdf", "json")

    def __init__(self, audit: review.SortedClaims, registry: Any, sources: list[Path]) -> None:
        self._audit, self._registry, self._sources = audit, registry, sources
        self._name = f"{sources[0].stem}-audit"

    @property
    def verdict(self) -> str:
        """That of the case, calculated correctly."""
        return self._audit.trace.verdict

    @property
    def claimed_verdict(self) -> str:
        """The one that the author's numbers lead to."""
        return self._audit.claimed_verdict

    @property
    def findings(self) -> list[Finding]:
        """One for each claim, in the order of the calculation."""
        return [
            Finding(
                each.id,
                each.status,
                quantity(each.claimed, each.unit, self._registry),
                quantity(each.correct, each.unit, self._registry),
                tuple(say(cause.text) for cause in each.causes),
            )
            for each in self._audit.findings
        ]

    @property
    def wrong(self) -> list[str]:
        """The ids of the values that do not follow from the author's own earlier numbers."""
        return [finding.id for finding in self._audit.of("wrong")]

    @property
    def warnings(self) -> list[str]:
        """What was left out of the spreadsheets, such as hidden rows."""
        return list(Terminal(self._audit.trace).notices())

    def to_json(self) -> str:
        found, trace = self._audit, self._audit.trace
        data = {"format": FORMAT, "calc": trace.calc, "version": trace.version, "digest": trace.digest}
        data |= {"verdict": trace.verdict, "utilisation": trace.utilisation}
        data |= {"claimed_verdict": found.claimed_verdict, "claimed_utilisation": found.claimed_utilisation}
        data |= {"read": plain(trace.read), "warnings": plain(trace.warnings)}
        return json.dumps(data | {"findings": list(map(_as_data, found.findings))}, indent=1) + "\n"

    def _case_trace(self) -> Trace:
        return self._audit.trace

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_audit(self._audit, options.language)

    def _repr_html_(self) -> str:
        from calcs.notes.writers.html.fragment import write_fragment

        return write_fragment(self._document(Options(), linked=False).blocks)

    def __repr__(self) -> str:
        return printable("\n".join(_lines(self._audit)))


def _as_data(finding: review.JudgedClaim) -> dict[str, Any]:
    data: dict[str, Any] = plain(finding)
    if finding.causes:
        data["causes"] = [plain(cause) | {"text": say(cause.text)} for cause in finding.causes]
    if finding.side:
        data["changes_verdict"] = finding.changes_verdict
    return data


def _lines(found: review.SortedClaims) -> Iterator[str]:
    yield say(tally(found))
    for finding in found.of("wrong"):
        unit = f" {spelled(finding.unit)}".rstrip()
        correct = f"correct is {found.trace.by_id[finding.id].shown.result}{unit}"
        if finding.inherited_from and finding.expected is not None:
            correct = f"the author's numbers give {rounded(finding.expected, 3)}{unit}; {correct}"
        yield f"wrong: {finding.id} = {finding.printed}; {correct}"
        yield from (f"  {say(cause.text)}" for cause in finding.causes)
        if finding.side:
            yield f"  {' '.join(map(say, consequence(finding)))}"
    if inherited := found.of("inherited"):
        yield columns(
            [("inherited:", f"{f.id} = {f.printed}", f"from {', '.join(f.inherited_from)}") for f in inherited]
        )
    terminal = Terminal(found.trace)
    yield from (f"outside scope: {terminal.condition(each)}" for each in found.trace.conditions if each.violated)
    yield from (*terminal.sheets(), *terminal.notices())
    yield from map(say, verdicts(found))
