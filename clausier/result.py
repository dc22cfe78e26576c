"""A finished calculation."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.engine.problems import InputError, Problem, one_step
from calcs.engine.trace import Step, Trace
from calcs.engine.words import say
from calcs.notes.writers.terminal import Terminal
from clausier.pint_bridge import quantity
from clausier.writing import File, options, require_language

if TYPE_CHECKING:
    from calcs.engine.resolver import Resolver
    from clausier.notebook import note_parts
    from clausier.notebook.view import View


class NoSuchValue(InputError, KeyError):
    __str__ = Exception.__str__


class Result(Mapping[str, Any]):
    """Maps the id of each step to its value. `Case.run` and `Case.solve` make one.

    A key may also be the name of a main result, or a symbol that occurs once. A number is a pint quantity.
    """

    def __init__(self, trace: Trace, registry: Any, source: Path) -> None:
        self._trace, self._registry, self._source = trace, registry, source

    @property
    def verdict(self) -> str:
        """pass, fail or outside-scope."""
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
    def cautions(self) -> dict[str, str]:
        """By id, each sentence that warns of a result which may be unsafe although it follows the standard."""
        return {caution.id: caution.text for caution in self._trace.cautions}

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

    def write(self, path: File, *, lang: str = "en", full: bool = False) -> Path:
        """Write the note, in the format that the name ends with: tex, pdf, html, docx, ipynb or json."""
        from calcs.notes.render import FORMATS
        from clausier.cli.run import write_note

        path, format, arguments = options(path, FORMATS, lang, full)
        write_note(self._trace, self._source, path.stem, [format], arguments)
        return path

    def step(self, name: str) -> "note_parts.Step":
        """One line of the note, to display. Its `clause` can be rearranged, differentiated and plotted."""
        from clausier.notebook.note_parts import Step

        return Step(self._step(name), self)

    def section(self, name: str) -> "View":
        """A chapter of the note by its id, its title or its number, or a drawing by its title."""
        from clausier.notebook.note_parts import section

        return section(self._trace, str(name))

    @property
    def figures(self) -> "note_parts.Figures":
        """The drawings of the note, to display together or one by one."""
        from clausier.notebook.note_parts import Figures, drawn

        return Figures(drawn(self._trace, sorted(self._trace.figures, key=lambda figure: bool(figure.section))))

    def note(self, *, lang: str = "en", full: bool = False) -> "View":
        """The whole note, to display."""
        from clausier.notebook.note_parts import whole_note

        require_language(lang)
        return whole_note(self._trace, lang, full)

    @cached_property
    def _resolver(self) -> "Resolver":
        """A trace keeps only the branches taken, so a clause needs the case resolved again."""
        from calcs.designs import calculation
        from calcs.engine.case import RawCase
        from calcs.engine.run import resolve

        trace = self._trace
        return resolve(calculation(trace.calc), RawCase(trace.calc, trace.givens, trace.waivers))

    def _repr_html_(self) -> str:
        from clausier.notebook.html import html
        from clausier.notebook.note_parts import first_page

        return html(first_page(self._trace))

    def _step(self, name: str) -> Step:
        try:
            return one_step(self._trace, str(name))
        except InputError as error:
            withheld = "; the case is outside scope, so some values are withheld" * (self.verdict == "outside-scope")
            raise NoSuchValue([Problem(str(name), error.problems[0].message + withheld)]) from None

    def __getitem__(self, name: str) -> Any:
        step = self._step(name)
        return quantity(step.value, step.unit, self._registry) if isinstance(step.value, float) else step.value

    def __iter__(self) -> Iterator[str]:
        return iter(self._trace.by_id)

    def __len__(self) -> int:
        return len(self._trace.steps)

    def __repr__(self) -> str:
        from calcs.notes.answers import answer

        trace = self._trace
        return "\n".join([say(trace.title), *Terminal(trace).report(), *([say(answer(trace))] if trace.solved else [])])
