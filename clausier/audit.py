"""Someone else's values, sorted."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.engine.words import say
from clausier.pint_bridge import quantity
from clausier.writing import File, options

if TYPE_CHECKING:
    from calcs.review import audit as engine


@dataclass(frozen=True)
class Finding:
    """`status` is agrees, wrong or inherited. `claimed` and `correct` are quantities, and `causes` sentences."""

    id: str
    status: str
    claimed: Any
    correct: Any
    causes: tuple[str, ...]


class Audit:
    """`Case.audit` makes one."""

    def __init__(self, audit: "engine.Audit", registry: Any, sources: list[Path]) -> None:
        self._audit, self._registry, self._sources = audit, registry, sources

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

    def write(self, path: File, *, lang: str = "en") -> Path:
        """Write the audit as a note: tex, pdf, html, docx or json."""
        from calcs.notes.render import DOCUMENT_FORMATS
        from clausier.cli.audit import write_audit

        path, format, arguments = options(path, DOCUMENT_FORMATS, lang)
        write_audit(self._audit, path.stem, [format], self._sources, arguments)
        return path

    def _repr_html_(self) -> str:
        from calcs.notes.audit import compose_audit
        from calcs.notes.language import language
        from clausier.notebook.html import html

        return html(compose_audit(self._audit, language("en")).blocks)

    def __repr__(self) -> str:
        from clausier.cli.audit import report_lines

        return "\n".join(report_lines(self._audit))
