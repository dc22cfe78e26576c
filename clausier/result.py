"""A finished calculation."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.engine.parts import governing_check
from calcs.engine.problems import InputError, Problem, one_step
from calcs.engine.trace import Step, Trace
from calcs.engine.words import say
from calcs.files import result as saved
from calcs.files.case_file import CaseFile
from calcs.files.text import FileError
from calcs.notes.document import Document
from calcs.notes.render import FORMATS
from calcs.notes.writers.terminal import Terminal, printable
from clausier.pint_bridge import HasRegistry, quantity
from clausier.writing import File, Options, Writable

if TYPE_CHECKING:
    from clausier.explanation import Explanation
    from clausier.notebook import note_parts
    from clausier.teaching.blank_sheet import BlankSheet
    from clausier.teaching.exercise import Exercise
    from clausier.view import View


@dataclass(frozen=True)
class Limit:
    """A limit of validity. A case waives it under its `id`, or waives all those of its `clause`."""

    id: str
    text: str
    clause: str
    holds: bool
    waiver: str  # the reason that the case gives, if the limit is not met and is waived


@dataclass(frozen=True)
class RaisedCaution:
    """A sentence that warns of a result which may be unsafe although it follows the standard."""

    id: str
    text: str


@dataclass(frozen=True)
class PartResult:
    """A part of a project. `governing` is the id of its largest check, and `sources` the parts that it draws on."""

    title: str
    calc: str
    verdict: str
    utilisation: float | None
    governing: str
    sources: tuple[str, ...]
    errors: tuple[str, ...]


class NoSuchValue(InputError, KeyError):
    __str__ = Exception.__str__


class Result(Mapping[str, Any], Writable, HasRegistry):
    """Maps the id of each step to its value. `Case.run`, `Case.solve` and `read_result` make one.

    A key may also be the name of a main result, or a symbol that occurs once. A number is a pint quantity.
    """

    formats = FORMATS
    default_formats = ("tex", "pdf", "json")

    def __init__(self, trace: Trace, registry: Any, source: Path, name: str = "", file: CaseFile | None = None) -> None:
        self._trace, self._registry, self._sources, self._name = trace, registry, [source], name or source.stem
        self._file = file or CaseFile(source, "", {})

    @property
    def verdict(self) -> str:
        """pass, fail or outside-scope; or error, for a project in which a part has bad input."""
        return self._trace.verdict

    @property
    def utilisation(self) -> float | None:
        """The largest. None outside scope, or with no check."""
        return self._trace.utilisation

    @property
    def checks(self) -> dict[str, float]:
        """The utilisation of each check."""
        return {check.id: check.utilisation for check in self._trace.checks}

    @property
    def parts(self) -> dict[str, PartResult]:
        """The schedule of a project: each part by its name. Its values are under keys such as "roof.delta"."""
        return {
            part.name: PartResult(
                part.title,
                part.calc,
                part.verdict,
                part.utilisation,
                check.id if (check := governing_check(self._trace, part)) else "",
                part.sources,
                self._explained(part.errors),
            )
            for part in self._trace.parts
        }

    @property
    def errors(self) -> list[str]:
        """What is wrong with the input of the parts of a project."""
        return list(self._explained([error for part in self._trace.parts for error in part.errors]))

    def _explained(self, errors: Sequence[tuple[str, str]]) -> tuple[str, ...]:
        return tuple(str(self._file.explain(InputError(Problem(*each) for each in errors))).splitlines())

    @property
    def limits(self) -> list[Limit]:
        """Every limit of validity that was tested, met or not."""
        terminal = Terminal(self._trace)
        return [
            Limit(each.id, terminal.condition(each), each.clause, each.holds, each.waiver)
            for each in self._trace.conditions
        ]

    @property
    def cautions(self) -> list[RaisedCaution]:
        """An ordinary case has none."""
        return [RaisedCaution(each.id, each.text) for each in self._trace.cautions]

    @property
    def warnings(self) -> list[str]:
        """Inputs that were not used, are of an unusual size, or may have been meant otherwise."""
        return list(Terminal(self._trace).warnings())

    @property
    def remarks(self) -> list[str]:
        """What qualifies the verdict: limits not met or waived, overrides, the author's rules, doubtful inputs."""
        return list(Terminal(self._trace).qualifications())

    @property
    def solved(self) -> Any:
        """The value that `Case.solve` found. None if nothing passes, or after `Case.run`."""
        solved = self._trace.solved
        if solved and isinstance(solved.value, float):
            return quantity(solved.value, solved.unit, self._registry)
        return solved and solved.value

    def explain(self, name: str, *, depth: int = 3) -> "Explanation":
        """The clauses behind one value, down to `depth` levels, and the inputs that move it most."""
        from clausier.explanation import Explanation

        return Explanation(self._trace, self._step(name), depth)

    def blank_claims(self) -> "BlankSheet":
        """A sheet of the symbols that `Case.audit` reads, for someone to fill in."""
        from calcs.notes.minor_rows import without_idle_rows
        from clausier.teaching.blank_sheet import blank_claims

        steps = (step for step in without_idle_rows(self._trace).steps if step.kind not in ("given", "default"))
        numbers = [step for step in steps if isinstance(step.value, float)]
        return blank_claims(self._trace, numbers, f"{self._name}-claims", self._sources)

    def exercise(self, ask: str | Iterable[str] | None = None) -> "Exercise":
        """A worksheet with the formulas, and their numbers left to the student.

        `ask` is "main", "all" or a list of steps. With none, all are asked, on an answer sheet that `audit` reads too.
        """
        from clausier.teaching.exercise import Exercise, worksheet

        with self._file.explained():
            sheet = worksheet(self._trace, "all" if ask is None else ask)
        return Exercise(sheet, "", self._name, self._sources, by_id=ask is None)

    def to_json(self) -> str:
        return saved.to_json(self._trace)

    def _document(self, options: Options, linked: bool) -> Document:
        from calcs.notes.compose import compose

        if self._trace.parts:
            from calcs.notes.project.compose import compose_project

            return compose_project(self._trace, options.language, options.full, linked, options.detail)
        return compose(self._trace, options.language, options.full, linked, options.detail)

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        files = super()._files(name, [format for format in formats if format != "ipynb"], options)
        if "ipynb" in formats:
            from calcs.notes.writers.notebook import write_notebook

            files[f"{name}.ipynb"] = write_notebook(self._trace, options.language, options.full, options.detail)
        return files

    def step(self, name: str) -> "note_parts.StepView":
        """One line of the note, to display. Its `clause` can be rearranged, differentiated and plotted."""
        from clausier.notebook.note_parts import StepView

        return StepView(self._step(name), self._resolution, self._registry)

    @cached_property
    def _resolution(self) -> "note_parts.Resolution":
        from clausier.notebook.note_parts import Resolution

        return Resolution(self._trace)

    def section(self, name: str) -> "View":
        """A chapter of the note by its id, its title or its number, or a drawing by its title."""
        from clausier.notebook.note_parts import section

        return section(self._trace, str(name))

    @property
    def figures(self) -> "note_parts.Figures":
        """The drawings of the note, to display together or one by one."""
        from clausier.notebook.note_parts import Figures, drawn

        return Figures(drawn(self._trace, sorted(self._trace.figures, key=lambda figure: bool(figure.section))))

    def note(self, *, lang: str | None = None, full: bool = False, detail: str = "standard") -> "View":
        """The note, by default in the language of `set_language`. `detail` is "summary", "brief" or "standard"."""
        from clausier.notebook.note_parts import whole_note
        from clausier.view import display_language

        lang = display_language().code if lang is None else lang
        return whole_note(self._document(Options(lang, full, detail=detail), linked=False))

    def _repr_html_(self) -> str:
        from calcs.notes.writers.html.fragment import write_fragment
        from clausier.notebook.note_parts import first_page

        return write_fragment(first_page(self._trace))

    def _step(self, name: str) -> Step:
        try:
            return one_step(self._trace, str(name))
        except InputError as error:
            message = error.problems[0].message
            if self.verdict == "outside-scope":
                message += "; the case is outside scope, so some values are withheld"
            raise NoSuchValue([Problem(str(name), message)]) from None

    def __getitem__(self, name: str) -> Any:
        step = self._step(name)
        return quantity(step.value, step.unit, self._registry) if isinstance(step.value, float) else step.value

    def __iter__(self) -> Iterator[str]:
        return iter(self._trace.by_id)

    def __len__(self) -> int:
        return len(self._trace.steps)

    def __repr__(self) -> str:
        from calcs.notes.answers import answer

        lines = [say(self._trace.title), *Terminal(self._trace).report()]
        if self._trace.solved:
            lines.append(say(answer(self._trace, by_key=True)))
        return printable("\n".join(lines))


def read_result(path: File, *, registry: Any = None) -> Result:
    """A saved result: a JSON file, or a PDF with one attached. It must be intact; `verify` says where it is not."""
    from calcs.review.verify import replay

    trace = saved.read_result(path := Path(path))
    if faults := replay(trace):
        raise FileError(f'{path}: not intact, at {faults[0].id[:80]}; see: clausier verify "{path}"')
    return Result(trace, registry, path)
