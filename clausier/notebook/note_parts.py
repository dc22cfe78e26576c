"""The parts of a result's note, for display: a step, a chapter, the drawings, the first page, or all of it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

from calcs.designs import calculation
from calcs.engine import trace as traced
from calcs.engine.case import RawCase
from calcs.engine.problems import InputError, Problem, suggestion
from calcs.engine.resolver import Resolver
from calcs.engine.run import resolve
from calcs.engine.words import phrase, say
from calcs.notes import document as doc
from calcs.notes.chapters import chapter_blocks
from calcs.notes.compose import framed
from calcs.notes.figures import drawings
from calcs.notes.headings import Numbering
from calcs.notes.language import language
from calcs.notes.line_numbers import LineNumbers
from calcs.notes.lines import Lines
from calcs.notes.project.schedule import schedule_blocks
from calcs.notes.summary import Summary
from clausier.pint_bridge import HasRegistry
from clausier.view import View, display_language, said

if TYPE_CHECKING:
    from clausier.clause.interface import Clause


class Resolution:
    """A trace keeps only the branches taken, so a step's clause needs the case resolved again. Its steps share that."""

    def __init__(self, trace: traced.Trace) -> None:
        self.trace = trace

    @cached_property
    def resolver(self) -> Resolver:
        return resolve(calculation(self.trace.calc), RawCase(self.trace.calc, self.trace.givens, self.trace.waivers))

    def __reduce__(self) -> tuple[Any, ...]:
        return Resolution, (self.trace,)


class StepView(View, HasRegistry):
    """One line of the note. `Result.step` makes one."""

    def __init__(self, step: traced.Step, resolution: Resolution, registry: Any) -> None:
        self._step, self._resolution, self._registry = step, resolution, registry

    @property
    def clause(self) -> "Clause":
        """The clause that gave this step, with the step's values as its current point."""
        from clausier.clause.extraction import of_step
        from clausier.clause.interface import Clause

        return Clause([of_step(self._step, self._resolution.trace, self._resolution.resolver)], self._registry)

    def _blocks(self) -> Iterator[doc.Block]:
        step = self._step
        line = Lines(self._resolution.trace, display_language()).step(step)
        if step.override:
            line = replace(line, remark=(doc.Span(said(phrase("Given instead of calculated.")), "warn", bold=True),))
        elif step.kind in ("given", "default"):
            origin = phrase("Given.") if step.kind == "given" else phrase("Default.")
            line = replace(line, remark=(doc.Span(said(origin), "muted"),))
        yield line


class Figures(View, Sequence[View]):
    """Shows every drawing, and gives each by its position."""

    def __init__(self, items: Iterable[doc.Drawing]) -> None:
        self._items = tuple(items)
        super().__init__([doc.Drawings(self._items)])

    def __len__(self) -> int:
        return len(self._items)

    @overload
    def __getitem__(self, index: int) -> View: ...
    @overload
    def __getitem__(self, index: slice) -> "Figures": ...
    def __getitem__(self, index: Any) -> Any:
        return Figures(self._items[index]) if isinstance(index, slice) else View([doc.Drawings((self._items[index],))])


def drawn(trace: traced.Trace, figures: Iterable[traced.Figure]) -> Iterator[doc.Drawing]:
    """Away from its page, a drawing needs the title of its chapter."""
    lines = Lines(trace, display_language())
    for figure in figures:
        chapters = Numbering(lines).lineage(figure.section)[:1] if figure.section else []
        place = "".join(f"{lines.language.sentence(each.title)}. " for each in chapters if each.title != figure.title)
        for row in drawings([figure], lines.maths):
            yield from (replace(drawing, caption=place + drawing.caption) for drawing in row.items)


def first_page(trace: traced.Trace) -> list[doc.Block]:
    lines = Lines(trace, display_language())
    if trace.parts:
        blocks = list(schedule_blocks(lines))
    else:
        summary = Summary(lines, is_alone=True)
        blocks = [*summary.blocks, *summary.left_over]
    # The page is alone, so it has no line to cite.
    return LineNumbers([]).linked(blocks)


def whole_note(document: doc.Document) -> View:
    fields = [f"{caption} – {text}" for caption, text in document.fields.values() if text]
    head = doc.Paragraph((doc.Span(" · ".join(filter(None, [document.firm, *fields])), "muted"),), small=True)
    return View([head, *document.blocks, doc.Paragraph((doc.Span(" ".join(document.footer), "muted"),), small=True)])


def section(trace: traced.Trace, name: str) -> View:
    """Every chapter with this id, title or number; or else the drawings with this title.

    A title is known in English and in the language of the display, so that the same code runs in each.
    """
    wanted = name.casefold().strip()
    words = display_language()
    known: dict[str, str] = {}
    # The middle passes of an iteration are only in the full note.
    for full in (False, True):
        blocks = chapter_blocks(trace, words, full)
        headings = [block for block in blocks if isinstance(block, doc.Heading)]
        chosen = [each for each in headings if name and name in (each.section, each.number)]
        if chosen := chosen or _titled(headings, wanted) or _titled_in_english(headings, wanted, trace, full):
            return View(framed(_under(chosen, blocks), trace, words).blocks)
        known |= {each.text: each.section for each in headings if each.level == 1}
    figures = [
        each for each in trace.figures if wanted in (say(each.title).casefold(), words.say(each.title).casefold())
    ]
    if items := list(drawn(trace, figures)):
        return Figures(items)
    listed = ", ".join(f'"{title}" ({key})' if key else f'"{title}"' for title, key in known.items())
    close = suggestion(name, [text for each in headings for text in (each.section, each.text) if text])
    raise InputError([Problem(name, f"the note has no such section{close or f'; its chapters are {listed}'}")])


def _titled(blocks: Iterable[doc.Block], wanted: str) -> list[doc.Heading]:
    return [each for each in blocks if isinstance(each, doc.Heading) and each.text.casefold() == wanted]


def _titled_in_english(
    headings: Iterable[doc.Heading], wanted: str, trace: traced.Trace, full: bool
) -> list[doc.Heading]:
    places = {(each.section, each.number) for each in _titled(chapter_blocks(trace, language("en"), full), wanted)}
    return [each for each in headings if (each.section, each.number) in places]


def _under(chosen: Sequence[doc.Heading], blocks: Iterable[doc.Block]) -> Iterator[doc.Block]:
    """The blocks under these headings, each after the headings that lead to it."""
    path: list[doc.Heading] = []
    shown: list[doc.Heading] = []
    for block in blocks:
        if isinstance(block, doc.Heading):
            path = [*(each for each in path if each.level < block.level), block]
        if any(each in chosen for each in path):
            yield from (each for each in path if each not in shown)
            shown = path
            if not isinstance(block, doc.Heading):
                yield block
