"""The trace: a finished calculation as plain data. Notes and reviewers' tools read nothing else."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from calcs.engine.words import Words
from clauses.core import Reading
from clauses.core.formula import Value
from clauses.core.greek import by_name

Kind = Literal["given", "default", "table", "formula", "solved", "analysis"]
INPUTS = ("given", "default")  # the kinds that are not calculated
Verdict = Literal["pass", "fail", "outside-scope", "error"]  # an error is the bad input of a part of a project
Style = Literal["", "rows", "sums", "table", "pass"]
# A detail is worked in the appendix. So is a quoted step, but the working shows its value even if no line needs it.
Role = Literal["", "detail", "quoted"]
# A rectangle of a drawing: its name, then its left, right, bottom and top, as formulas in the drawing's values.
Area = tuple[str, str, str, str, str]


@dataclass(frozen=True)
class Side:
    """One side of a comparison, as printed."""

    digits: str
    unit: str = ""


@dataclass(frozen=True)
class ShownTest:
    """A test with the digits printed for its symbols and for each side, and the truth of each link."""

    test: str
    operands: Mapping[str, str]
    sides: tuple[Side, ...]
    links: tuple[bool, ...]


@dataclass(frozen=True, slots=True)
class Shown:
    """The digits that a note prints for a step."""

    result: str
    numbers: str = ""
    operands: Mapping[str, str] = field(default_factory=dict)
    branch: ShownTest | None = None
    residual: str = ""


@dataclass(frozen=True)
class Equation:
    """What a `solved` step is the root of: `zero` vanishes when `unknown` has the step's value."""

    zero: str
    unknown: str
    residual: float
    unit: str


# Never changed, but not frozen: with so many fields, that would make it five times slower to create.
@dataclass(slots=True)
class Step:
    id: str
    kind: Kind
    value: Value
    unit: str
    shown: Shown
    meaning: Words
    notation: str = ""
    section: str = ""
    label: Words = ""  # tells apart the steps that share a meaning: a zone, a combination, a strip
    clause: str = ""  # or the source of a default
    formula: str = ""
    uses: Mapping[str, str] = field(default_factory=dict)
    when: str = ""
    chosen_by: tuple[str, ...] = ()  # steps that selected the clause, or showed that an iteration had settled
    generic: str = ""  # a sum or an envelope before it was written out
    generic_notations: Mapping[str, str] = field(default_factory=dict)
    plain_notations: Mapping[str, str] = field(default_factory=dict)  # as its clause writes them, with no marks
    plain_meanings: Mapping[str, Words] = field(default_factory=dict)  # of those two, where no step has the meaning
    wording: Mapping[str, str] = field(default_factory=dict)  # of a choice's options, where they are not plain words
    governing: Words = ""
    equation: Equation | None = None
    reading: Reading | None = None
    statement: str = ""  # the id of a graded statement, by which an office confirms it
    override: bool = False
    national: bool = False  # a recommended value, which a national annex may change
    own: bool = False  # from a clause of the author
    minor: bool = False  # of one of many rows that are tried; a note prints it only where it leads to a result
    taken: bool = False  # in a project, from another part or from what the parts share: `uses` says where
    role: Role = ""
    origin: tuple[str, ...] = ()  # in the chapter of one part, the lines elsewhere that give this input
    method: Words = ""  # how an analysis found the value
    series: Mapping[str, tuple[float, ...]] = field(default_factory=dict)  # what it offers to a drawing, in SI

    @property
    def name(self) -> str:
        return self.id.rpartition(".")[2]

    @property
    def scope(self) -> str:
        return self.id.rpartition(".")[0]

    @property
    def depends_on(self) -> tuple[str, ...]:
        return (*self.uses.values(), *self.chosen_by)


@dataclass(frozen=True)
class CheckResult:
    id: str
    clause: str
    utilisation: float
    ok: bool
    step: str
    governing: Words = ""
    sides: tuple[Side, ...] = ()  # the effect and the resistance, where the utilisation is their ratio


@dataclass(frozen=True)
class ConditionResult:
    id: str
    clause: str
    meaning: Words
    test: str
    uses: Mapping[str, str]
    holds: bool
    shown: ShownTest
    section: str = ""
    after: str = ""  # the step that it is printed after
    label: Words = ""
    waiver: str = ""
    advice: Words = ""
    reading: Reading | None = None
    statement: str = ""  # the id of a graded statement, by which an office confirms it
    own: bool = False

    @property
    def violated(self) -> bool:
        return not self.holds and not self.waiver


@dataclass(frozen=True)
class CautionResult:
    """`text` is the sentence in English, and `words` the same for a note to translate."""

    id: str
    text: str
    words: Words = ""
    cause: ConditionResult | None = None  # the test that did not hold


@dataclass(frozen=True)
class Notice:
    """A word on how the input was read. `text` is in English, and `words` the same for a note to translate."""

    text: str
    words: Words = ""


@dataclass(frozen=True)
class Stop:
    """A step that has no value, although no condition warned of it."""

    id: str
    clause: str
    reason: Words


@dataclass(frozen=True)
class Section:
    id: str
    title: Words
    parent: str = ""
    style: Style = ""


@dataclass(frozen=True)
class Iteration:
    """The passes of a loop, as section ids, and the names that had to settle."""

    id: str
    passes: tuple[str, ...]
    watched: tuple[str, ...]
    tolerance: float


@dataclass(frozen=True)
class Figure:
    """A drawing to make from steps. With no section it goes on the first page."""

    kind: str
    values: Mapping[str, str]
    section: str = ""
    title: Words = ""
    areas: tuple[Area, ...] = ()


@dataclass(frozen=True)
class Aside:
    """A side calculation of the author, as text, and the keys of the inputs that come from it."""

    title: str
    lines: tuple[str, ...]
    feeds: tuple[str, ...] = ()
    part: str = ""  # of a project


@dataclass(frozen=True)
class Solved:
    """The input that was searched for, and why the search ended there. It has no value if nothing passes."""

    key: str
    value: Value | None
    unit: str
    governing: str
    reason: str


@dataclass(frozen=True)
class Part:
    """One calculation of a project. `title` is its author's, and `method` is that of its calculation."""

    name: str
    calc: str
    title: str
    method: Words
    verdict: Verdict
    utilisation: float | None
    sources: tuple[str, ...] = ()  # the parts that it takes values from
    held_by: tuple[str, ...] = ()  # the parts that it leans on, and that are outside scope or have bad input
    errors: tuple[tuple[str, str], ...] = ()  # each key at fault, and why
    not_checked: tuple[Words, ...] = ()


@dataclass(frozen=True)
class Trace:
    calc: str
    title: Words
    version: str
    digest: str
    verdict: Verdict
    utilisation: float | None
    results: Mapping[str, str]
    steps: tuple[Step, ...]
    headline: tuple[str, ...] = ()  # the steps that the first page repeats
    checks: tuple[CheckResult, ...] = ()
    conditions: tuple[ConditionResult, ...] = ()
    cautions: tuple[CautionResult, ...] = ()
    absent: tuple[ConditionResult, ...] = ()  # parts that do not exist here, with the test that says so
    stops: tuple[Stop, ...] = ()
    sections: tuple[Section, ...] = ()
    iterations: tuple[Iteration, ...] = ()
    figures: tuple[Figure, ...] = ()
    not_checked: tuple[Words, ...] = ()
    unused: tuple[str, ...] = ()
    unusual: tuple[str, ...] = ()  # givens of a size that suggests a slip of unit
    warnings: tuple[Notice, ...] = ()  # on input that was left out, or that may have been meant otherwise
    read: tuple[Notice, ...] = ()  # the rows of spreadsheets that gave inputs
    note: Mapping[str, str] = field(default_factory=dict)
    givens: Mapping[str, Any] = field(default_factory=dict)  # as typed, so that the case can be run again
    waivers: Mapping[str, str] = field(default_factory=dict)
    solved: Solved | None = None
    asides: tuple[Aside, ...] = ()
    country: str = ""  # of the shipped annex that the case uses, or that its own builds on
    parts: tuple[Part, ...] = ()  # of a project, whose ids start with the name of their part
    prefix: str = ""  # of the ids, in the chapter of one part
    passed: tuple[str, ...] = ()  # in such a chapter, the steps that other parts take

    @cached_property
    def by_id(self) -> Mapping[str, Step]:
        return {step.id: step for step in self.steps}

    def __getitem__(self, name: str) -> Step:
        """A step by its id or by its name in `results`."""
        return self.by_id[self.results.get(name, name)]

    def table_of(self, key: str) -> str:
        """The table of the case file, or the top scope, that a step belongs to."""
        return key.removeprefix(self.prefix).partition(".")[0]

    def find(self, name: str) -> list[Step]:
        """The steps that a user may mean by an id, a name in `results`, the name of a check, or the end of an id."""
        name = by_name(name)
        if name in self.results or name in self.by_id:
            return [self[name]]
        if checks := [check.step for check in self.checks if check.id == name and check.step in self.by_id]:
            return [self.by_id[checks[0]]]
        name = name.replace(",", "_")
        found = [step for step in self.steps if step.id.endswith(f".{name}")] or [
            step for step in self.steps if step.notation.replace(",", "_").replace("bar(lambda)", "lambda") == name
        ]
        return [step for step in found if not (step.minor or step.taken)] or found
