"""A case, from keywords or from a file."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.designs import calculate
from calcs.engine.case import PROJECT, unfed
from calcs.engine.problems import InputError, Problem, suggestion
from calcs.files.case_file import CaseFile
from calcs.files.toml import flatten
from clausier.header_keys import with_headers_as_keys
from clausier.pint_bridge import HasRegistry, as_typed, registries
from clausier.result import Result
from clausier.writing import File

if TYPE_CHECKING:
    from clausier.audit import Audit
    from clausier.classes import ClassExercises
    from clausier.datasheet import Datasheet
    from clausier.product import Product
    from clausier.readings import Readings
    from clausier.table import DesignTable
    from clausier.teaching.marks import Marks

_FROM_KEYWORDS = Path("case")


class Case(HasRegistry):
    """The inputs of a calculation, with the keys of a case file. A case never changes.

    Give tables as keywords, `layout={"L": "1.3 m"}`, or dotted keys in a mapping, `{"layout.L": "1.3 m"}`. A value is
    a text as in a case file, a number, or a pint quantity. Results are quantities of `registry`; by default, of the
    registry of the first quantity given, or else of pint's application registry.
    """

    def __init__(
        self, calc: str, values: Mapping[str, Any] | None = None, /, *, registry: Any = None, **tables: Any
    ) -> None:
        self._file, self._registry = CaseFile(_FROM_KEYWORDS, "", {"calc": calc}), registry
        self._change({**(values or {}), **tables})

    def _change(self, values: Mapping[str, Any]) -> None:
        if self._registry is None:
            self._registry = next(registries(values), None)
        try:
            typed = as_typed(values, "")
            assert isinstance(typed, dict)
            changes = dict(flatten(typed, ""))
        except RecursionError:
            raise InputError([Problem("", "the tables are nested too deeply")]) from None
        # A list replaces the whole array of tables that it stands for.
        dropped = [
            key for key, value in (*changes.items(), *values.items()) if value is None or isinstance(value, list)
        ]
        kept = {key: value for key, value in self._file.entries.items() if not _is_under(key, dropped)}
        changes = {key: value for key, value in changes.items() if value is not None}
        kept = unfed(kept, [key for key in self._file.entries if key not in kept])
        sheets = {name: read for name, read in self._file.sheets.items() if name not in dropped}
        changed = replace(self._file, entries=kept, sheets=sheets).overlaid(changes, str(self._file.path))
        self._file = with_headers_as_keys(changed)

    @staticmethod
    def of(result: Result) -> "Case":
        """The case that gave a result, with its title block and its waivers."""
        trace = result._trace
        waivers = {f"waive.{key}": reason for key, reason in trace.waivers.items()}
        return Case(trace.calc, {**trace.givens, **waivers}, note=dict(trace.note), registry=result._registry)

    @property
    def inputs(self) -> dict[str, Any]:
        """Every key, as typed. `Case(case.calc, case.inputs)` is the same case."""
        return {key: copy(value) for key, value in self._file.entries.items() if key != "calc"}

    @property
    def calc(self) -> str:
        return str(self._file.entries.get("calc", ""))

    @property
    def parts(self) -> dict[str, str]:
        """The calc of each part of a project, by its name. A key of a part starts with that name: "roof.layout.L"."""
        if self.calc != PROJECT:
            return {}
        from calcs.designs.project.inheritance import planned

        with self._file.explained():
            return {name: part.calc for name, part in planned(self._file.case()).parts.items()}

    @property
    def catalogues(self) -> dict[str, list[str]]:
        """The names that each key such as "section.name" may take, in the order of its catalogue."""
        with self._file.explained():
            return {key: list(each.entries) for key, each in self._file.case().catalogues.items()}

    def part(self, name: str) -> "Case":
        """One part of a project as a case of its own, with the values that it takes written in."""
        from calcs.designs.project.assembly import part_alone

        with self._file.explained():
            alone = part_alone(self._file.case(), name)
        texts = {"note": alone.note, "waive": alone.waivers}
        return Case(alone.calc, {**alone.givens, **texts}, registry=self._registry)

    def replace(self, values: Mapping[str, Any] | None = None, /, **tables: Any) -> "Case":
        """A copy with these keys changed. None removes a key, or a whole table."""
        changed = copy(self)
        changed._change({**(values or {}), **tables})
        return changed

    def run(self) -> Result:
        """Raises `clausier.Error` with all that is wrong with the inputs. A case that fails still has a result.

        So has a project in which only some parts have bad input: see `Result.errors`.
        """
        with self._file.explained():
            return Result(calculate(self._file.case()), self._registry, self._file.path, file=self._file)

    def solve(self, key: str, *, among: Sequence[Any] | None = None, step: Any = None) -> Result:
        """The result at the limiting value of an input, or at the first of `among` that passes. See `Result.solved`.

        For the name of a row of a catalogue, such as "section.name", it is the lightest that passes.
        """
        from clausier.searches import open_search

        with self._file.explained():
            search = open_search(self._file.case(), key, among, step)
            trace = search.traced(search.solve())
        return Result(trace, self._registry_for(among, step), self._file.path, file=self._file)

    def table(
        self,
        vary: Mapping[str, Any],
        solve_for: str | None = None,
        *,
        among: Sequence[Any] | None = None,
        step: Any = None,
        workers: int | None = 1,
        progress: Callable[[int, int], object] | None = None,
    ) -> "DesignTable":
        """The limiting value of `solve_for`, or else the utilisation, for each combination of the varied inputs.

        Each key of `vary` takes a list, or a text such as "0.6 mm;0.75 mm" or "1..3 by 0.5 m". With `workers=None`
        long work is shared among all the cores; a script then needs the guard `if __name__ == "__main__":`.
        `progress` is called after each cell with the number done and the total, and may raise to stop the work.
        """
        from clausier.searches import Variants
        from clausier.table import DesignTable

        with self._file.explained():
            variants = Variants(self._file, self._registry_for(vary, among, step), vary, solve_for, among, step)
            return DesignTable(variants, workers, progress)

    def table_cell(
        self,
        number: int,
        vary: Mapping[str, Any],
        solve_for: str | None = None,
        *,
        among: Sequence[Any] | None = None,
        step: Any = None,
    ) -> Result:
        """The result behind one cell of that table, without the work of the others."""
        from clausier.searches import Variants

        with self._file.explained():
            variants = Variants(self._file, self._registry_for(vary, among, step), vary, solve_for, among, step)
            return variants.result(number)

    def datasheet(self, *, step: Any = None) -> "Datasheet":
        """The data sheet of an overseas deck, to Cahier 3644. Its spans are rounded down to `step`."""
        from clausier.datasheet import Datasheet

        with self._file.explained():
            return Datasheet(self._file, as_typed(step, "step"))

    def product(self, thicknesses: Any = None) -> "Product":
        """The table of a trapezoidal sheet, for `tabulated-sheet`. Give a list, or a text: "0.63 mm;0.75 mm"."""
        from clausier.product import Product
        from clausier.searches import as_list

        with self._file.explained():
            return Product(self._file, None if thicknesses is None else as_list(thicknesses, "thicknesses"))

    def _registry_for(self, *values: Any) -> Any:
        return next(registries(values), None) if self._registry is None else self._registry

    def audit(
        self, claims: File | Mapping[str, str], *, matches: File | Mapping[int, str | None] | None = None
    ) -> "Audit":
        """Sort the values of someone's note: a document, a CSV or xlsx sheet, or a mapping such as `{"eta": "0.761"}`.

        Give values as texts, since their digits say how far they were rounded. `matches` corrects an earlier audit
        of the same note: its sheet of matches, or for the `number` of a match the id of a step, or None.
        """
        from clausier.audit import audit_note

        return audit_note(self._file, claims, matches, self._registry)

    def exercises(
        self,
        students: File | Iterable[str],
        vary: Mapping[str, Any] | None = None,
        *,
        ask: str | Iterable[str] = "main",
        seed: int | str = 0,
    ) -> "ClassExercises":
        """A worksheet for each student of a class list, or of a list of names, on numbers drawn from `vary`.

        `vary` is as for `table`. Every draw is within scope, and no two students have the same answers.
        """
        from clausier.classes import ClassExercises

        return ClassExercises(self._file, students, vary or {}, ask, seed)

    def mark(
        self, sheets: File | Iterable[File], *, ask: str | Iterable[str] | None = None, students: File | None = None
    ) -> "Marks":
        """Mark answer sheets, or the folders that hold them. A bad sheet does not stop the others: see `Marks.errors`.

        `ask` is needed only where it was a list. `students` is the sheet of their numbers that `exercises` wrote.
        """
        from clausier.classes import mark_sheets

        return mark_sheets(self._file, sheets, ask, students)

    def readings(self, confirmations: File | None = None) -> "Readings":
        """The graded statements that the case uses, and which of them the office's file, or this one, confirms."""
        from clausier.readings import Readings

        return Readings(self._file, confirmations)

    def explore(self, ranges: Mapping[str, Any]) -> Any:
        """Sliders that run the case again, for a notebook. Each key takes (low, high), (low, high, step) or a list."""
        from clausier.notebook.sliders import explore

        return explore(lambda changes: self.replace(changes).run()._trace, ranges)

    def with_aside(
        self,
        title: str,
        working: str | Callable[..., Any],
        variables: Mapping[str, Any] | None = None,
        *,
        feeds: Mapping[str, str] | None = None,
    ) -> "Case":
        """A copy with a side calculation, which the note marks as its author's own.

        `working` is a function, with or without `@handcalc`, and `variables` its arguments; or the text of a
        `%%render` cell, and its variables. It is run as Python. `feeds` maps keys of the case to its variables.
        """
        from clausier.notebook.side_calculation import work_out

        if not all(each is None or isinstance(each, Mapping) for each in (variables, feeds)):
            raise InputError([Problem("aside", 'variables and feeds are mappings, as in feeds={"loads.g": "g"}')])
        lines, fed = work_out(working, variables or {}, feeds or {})
        numbers = [key.split(".")[1] for key in self._file.entries if key.startswith("aside.")]
        number = 1 + max((int(each) for each in numbers if each.isdecimal()), default=0)
        return self.replace({**fed, f"aside.{number}": {"title": title, "lines": lines, "feeds": list(fed)}})

    def __repr__(self) -> str:
        listed = "".join(f"    {key!r}: {value!r},\n" for key, value in self.inputs.items())
        return f"Case({self.calc!r}, {{\n{listed}}})"


def _is_under(key: str, tables: Sequence[str]) -> bool:
    return any(key == table or key.startswith(f"{table}.") for table in tables)


def load(path: File, *, settings: Sequence[str] = (), registry: Any = None) -> Case:
    """Read a case file. `settings` are texts such as "layout.L=1.3 m", which change its keys as --set does."""
    case = Case("", registry=registry)
    case._file = with_headers_as_keys(CaseFile.read(Path(path), [settings] if isinstance(settings, str) else settings))
    return case


def example(name: str, *, registry: Any = None) -> Case:
    """A shipped example, or the template of a calculation, by its name."""
    folder = Path(str(files("calcs.examples")))
    shipped = {path.stem: path for path in (*folder.glob("templates/*.toml"), *folder.glob("*.toml"))}
    if name not in shipped:
        advice = suggestion(name, shipped) or f"; choose from {', '.join(sorted(shipped))}"
        raise InputError([Problem(name, f"no example has this name{advice}")])
    return load(shipped[name], registry=registry)
