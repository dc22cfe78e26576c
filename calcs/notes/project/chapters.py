"""The chapters of a project's document: the site, then each part as a note of its own."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calcs.engine.trace import INPUTS, Part, Trace
from calcs.engine.words import AsTyped, phrase
from calcs.notes.compose import Note, with_own_ids
from calcs.notes.document import Banner, Block, Bullets, Drawings, Heading, PageBreak, Paragraph, Span, Title
from calcs.notes.language import Language
from calcs.notes.lines import Lines
from calcs.notes.project.emphasis import emphasised, governing_checks
from calcs.notes.project.excerpts import Excerpts
from calcs.notes.project.exchanges import formula_blocks, passed_blocks
from calcs.notes.project.repeats import Repeats
from calcs.notes.project.schedule import obstacles
from calcs.notes.standing import first_page_blocks
from calcs.notes.summary import Summary


@dataclass
class Chapter:
    """Its `opening` has no numbered line. `whole` has every step, for a screen."""

    note: Note
    whole: Lines
    opening: list[Block]
    working: list[Block]
    appendix: list[Block]


def _excerpts(project: Trace, language: Language) -> Excerpts:
    return Excerpts(project, {"": language.say(phrase("Site"))} | {part.name: part.title for part in project.parts})


def chapters_of(project: Trace, language: Language, full: bool, linked: bool, is_brief: bool) -> Iterator[Chapter]:
    excerpts, repeats = _excerpts(project, language), Repeats()

    def chapter(trace: Trace, number: int, title: str) -> Chapter:
        note = Note(trace, language, full, linked, under=str(number))
        working = _with_formulas(note.working, list(formula_blocks(excerpts, note.lines)), is_first=number == 1)
        appendix = list(note.appendix)
        if appendix and isinstance(heading := appendix[0], Heading):
            appendix[0] = replace(heading, text=language.say(phrase("Appendix: {part}", part=AsTyped(title))))
        whole = Lines(with_own_ids(trace), language, full, linked) if linked else note.lines
        working += passed_blocks(note.lines, note.numbering)
        return Chapter(note, whole, [Heading(1, title, str(number))], working, appendix)

    site, governing = excerpts.site(), governing_checks(project)
    if site.steps:
        yield chapter(site, 1, language.say(phrase("Site and shared inputs")))
    for number, part in enumerate(project.parts, 2 if site.steps else 1):
        trace, homes = excerpts.part(part), dict[str, str]()
        if not full:
            trace, homes = repeats.once(emphasised(trace, governing), part.title)
        own = chapter(trace, number, part.title)
        own.opening = [*own.opening, *_summary(own.note.summary, own.note.lines, part, project)]
        own.opening += _worked_before(homes, trace, own.note, language)
        if is_brief and part.name in excerpts.later:
            own.working = [block for block in own.working if not isinstance(block, Drawings)]
        yield own


def summaries(project: Trace, language: Language) -> Iterator[Block]:
    excerpts = _excerpts(project, language)
    for number, part in enumerate(project.parts, 1):
        lines = Lines(excerpts.part(part), language)
        summary = Summary(lines, is_alone=True)
        yield from (
            PageBreak(),
            Heading(1, part.title, str(number)),
            *_summary(summary.blocks, lines, part, project),
        )


def _summary(blocks: Sequence[Block], lines: Lines, part: Part, project: Trace) -> Iterator[Block]:
    """Less its title, and what the first page says of the whole project."""
    language, say = lines.language, lines.language.say
    yield Paragraph((Span(say(part.method), "muted"),))
    said = set(first_page_blocks(lines.trace, language))
    rest = [
        block for block in blocks if not (isinstance(block, Title) or (isinstance(block, Paragraph) and block in said))
    ]
    if not (reasons := tuple(obstacles(part, project, language))):
        yield from rest
        return
    if part.errors:
        yield Banner("bad", say(phrase("Bad input")), say(phrase("This part is not calculated.")))
    else:
        yield Banner("warn", say(phrase("Not verified")), say(phrase("No check of this part can be relied on.")))
    yield Bullets(reasons)
    if any(
        step.id.startswith(f"{part.name}.") and step.kind not in INPUTS and not step.taken for step in project.steps
    ):
        yield from (block for block in rest if not isinstance(block, Banner))


def _with_formulas(working: Sequence[Block], formulas: Sequence[Block], is_first: bool) -> list[Block]:
    """After the inputs, whose closing remark on digits is made once."""
    chapters = [place for place, block in enumerate(working) if isinstance(block, Heading) and block.number]
    end = chapters[1] if chapters[1:] else len(working)
    return [*working[: end if is_first else end - 1], *formulas, *working[end:]]


def _worked_before(homes: Mapping[str, str], trace: Trace, note: Note, language: Language) -> Iterator[Block]:
    """`homes` has, for each section that is not worked again, the title of the part that works it."""
    numbering = note.numbering
    worked = {step.section for step in trace.steps if step.kind not in INPUTS}
    remaining = {section.id for key in worked for section in numbering.lineage(key)}
    by_home: dict[str, dict[str, None]] = {}
    for key, home in homes.items():
        if gone := [section for section in numbering.lineage(key) if section.id not in remaining]:
            by_home.setdefault(home, {})[language.sentence(gone[0].title)] = None
    for home, titles in by_home.items():
        said = phrase(
            "Worked with the same numbers under {part}, and not repeated here: {sections}.",
            part=AsTyped(home),
            sections=AsTyped(" / ".join(titles)),
        )
        yield Paragraph((Span(language.say(said), "muted"),), small=True)
