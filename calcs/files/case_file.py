"""Case files: TOML, read into a RawCase, with the line of each key kept for error messages."""

import math
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcs.engine.case import MAX_PARTS, PROJECT, Item, Provenance, RawCase, part_names, under, unfed
from calcs.engine.problems import InputError, Problem, suggestion
from calcs.files import confirmations
from calcs.files.logo import read_logo
from calcs.files.rows import PRODUCT, Rows, names_a_sheet, read_rows
from calcs.files.settings import parse_setting
from calcs.files.text import FileError, named_in
from calcs.files.toml import MAX_KEYS, key_by_name, lines_of_keys, read_toml

FORMAT = 1
MAX_REASON = 1_000
# The longest text that each cell of the title block holds.
NOTE_FIELDS = {"project": 140, "subject": 140, "author": 40, "checker": 40, "date": 30, "revision": 12, "firm": 60}
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class CaseFile:
    path: Path
    text: str
    entries: Mapping[str, object]
    places: Mapping[str, str] = field(default_factory=dict)  # of the keys that come from elsewhere
    sheets: Mapping[str, Provenance] = field(default_factory=dict)  # by the array of tables that each gave
    unread: Mapping[str, str] = field(default_factory=dict)  # why a file that a part of a project names is bad

    @staticmethod
    def read(path: Path, settings: Sequence[str] = ()) -> "CaseFile":
        """Read a file, with `key=value` settings laid over it."""
        text, entries = read_toml(path)
        return CaseFile(path, text, entries).overlaid(dict(map(parse_setting, settings)), f"{path}, --set")

    def overlaid(self, changes: Mapping[str, object], place: str) -> "CaseFile":
        """With these keys changed, and with the contents of any sheet or annex that a key names."""
        changes = {key_by_name(key): value for key, value in changes.items()}
        entries = {**self.entries, **changes}
        parts = part_names(entries)[: MAX_PARTS + 1] if entries.get("calc") == PROJECT else []
        shared = {key: value for key, value in changes.items() if not key.startswith(tuple(f"{p}." for p in parts))}
        changed = replace(self._with(shared, place), unread={})
        for part in parts:
            changed = changed._with_part(part, under(part, changes), place)
        return changed

    def _with_part(self, part: str, changes: Mapping[str, object], place: str) -> "CaseFile":
        """A part of a project is read as a case file is. A file that it names, and that is bad, spoils no other."""
        alone = CaseFile(self.path, "", under(part, self.entries), under(part, self.places), under(part, self.sheets))
        unread = dict(self.unread)
        try:
            alone = alone._with(changes, place)
        except FileError as error:
            alone, unread[part] = replace(alone, entries={**alone.entries, **changes}), str(error)
        return replace(
            self,
            entries=_with_table(self.entries, part, alone.entries),
            places=_with_table(self.places, part, alone.places),
            sheets=_with_table(self.sheets, part, alone.sheets),
            unread=unread,
        )

    def _with(self, changes: Mapping[str, object], place: str) -> "CaseFile":
        entries, places, read = dict(self.entries), dict(self.places), dict(self.sheets)
        sheets = {key: str(value) for key, value in {**entries, **changes}.items() if names_a_file(key, value)}
        for name, file in sheets.items():
            rows = _read_table(name, named_in(self.path.parent, file))
            entries = {key: value for key, value in entries.items() if key.partition(".")[0] != name} | rows.entries
            places |= rows.places
            read[name] = rows.provenance
        changes = {key: value for key, value in changes.items() if key not in sheets}
        entries = unfed(entries, [key for key, value in changes.items() if entries.get(key) != value])
        entries, places = {**entries, **changes}, places | dict.fromkeys(changes, place)
        if self._names_a_country(entries.get("annex")):
            if "annex" in changes:
                entries = {key: v for key, v in entries.items() if not key.startswith("annex.") or key in changes}
        elif isinstance(entries.get("annex"), str):
            if not (name := str(entries.pop("annex")).strip()):
                advice = "name a country or a file, or remove the key to have the recommended values"
                raise FileError(f"{places.get('annex', self.path)}: annex: is empty; {advice}")
            path = named_in(self.path.parent, name)
            text, annex = read_toml(path)
            if not annex:
                raise FileError(f"{path}: the annex is empty")
            lines = lines_of_keys(text)
            entries = {key: value for key, value in entries.items() if not key.startswith("annex.") or key in changes}
            entries = {f"annex.{key}": value for key, value in annex.items()} | entries
            places |= {"annex": str(path)} | {f"annex.{key}": f"{path}:{line}" for key, line in lines.items()}
            places |= {key: place for key in changes if key != "annex"}
        return replace(self, entries=entries, places=places, sheets=read)

    def _names_a_country(self, annex: object) -> bool:
        """A name with no folder and no suffix is that of a shipped annex, unless there is such a file."""
        is_bare = isinstance(annex, str) and bool(re.fullmatch(r"\s*[^\W\d_]{2,20}\s*", annex))
        return is_bare and not named_in(self.path.parent, str(annex)).is_file()

    def respelled(self, keys: Mapping[str, str]) -> "CaseFile":
        """With these keys under their right names, where they take the place of what the file gave."""
        entries = unfed({key: value for key, value in self.entries.items() if key not in keys}, keys.values())
        for typed, key in keys.items():
            if list(keys.values()).count(key) > 1 or self.places.get(key) == self.places[typed]:
                raise FileError(f"{self.places[typed]}: {key} is given by two columns")
            # A later change to one cell stands.
            if key not in self.places or key.partition(".")[0] not in self.sheets:
                entries[key] = self.entries[typed]
        return replace(self, entries=entries, places={keys.get(key, key): at for key, at in self.places.items()})

    def confirmations_file(self) -> Path | None:
        named = self.entries.get(confirmations.KEY)
        if not isinstance(named, str | None):
            raise InputError([Problem(confirmations.KEY, 'expected the name of a file, such as "office.toml"')])
        return confirmations.office_file(self.path.parent, named)

    def without_confirmations(self) -> "CaseFile":
        return replace(self, entries={**self.entries, confirmations.KEY: ""})

    def case(self) -> RawCase:
        givens = dict(self.entries)
        problems = [Problem(key, cause) for key, value in givens.items() if (cause := _unreadable(value))]
        if problems:
            raise InputError(problems)
        calc = givens.pop("calc", None)
        if not isinstance(calc, str):
            problems.append(Problem("calc", 'missing; start the file with a line such as calc = "corrugated-sheet"'))
        if (version := givens.pop("format", FORMAT)) != FORMAT:
            message = f"{str(version)[:20]} is not a format that this version reads; it reads {FORMAT}"
            problems.append(Problem("format", message))
        givens.pop(confirmations.KEY, None)
        if (office := self.confirmations_file()) and not os.path.exists(office):  # noqa: PTH110  Path.exists may raise
            cause = f"{office} does not exist; `clausier readings --confirm` makes it"
            raise InputError([Problem(confirmations.KEY, cause)])
        confirmed = {each.id: each.confirmation for each in confirmations.read_records(office)} if office else {}
        note, waivers, logo = _take(givens, "note."), _take(givens, "waive."), {}
        for part in part_names(givens) if calc == PROJECT else ():
            waivers |= {f"{part}.{name}": reason for name, reason in _take(givens, f"{part}.waive.").items()}
        givens |= {f"{part}.unread": ["", cause] for part, cause in self.unread.items()}
        try:
            logo = {"logo": read_logo(str(note.pop("logo")), self.path.parent)} if "logo" in note else {}
        except FileError as error:
            problems.append(Problem("note.logo", str(error)))
        for name, value in note.items():
            if name not in NOTE_FIELDS:
                advice = suggestion(name, [*NOTE_FIELDS, "logo"]) or f"; [note] takes {', '.join(NOTE_FIELDS)}, logo"
                problems.append(Problem(f"note.{name}", f"unknown key{advice}"))
            elif isinstance(value, bool | list) or len(str(value)) > NOTE_FIELDS[name]:
                problems.append(Problem(f"note.{name}", f"expected a text of at most {NOTE_FIELDS[name]} characters"))
        for name, reason in waivers.items():
            if not isinstance(reason, str) or not 0 < len(reason.strip()) <= MAX_REASON:
                problems.append(
                    Problem(f"waive.{name}", f"a waiver needs its reason, in at most {MAX_REASON} characters")
                )
        if problems:
            raise InputError(problems)
        case = RawCase(
            str(calc),
            givens,
            _texts(waivers),
            _texts(note) | logo,
            tuple(self.sheets.values()),
            confirmations=confirmed,
        )
        if any(key.endswith((".catalogue", "section.name")) for key in givens):
            from calcs.files.catalogue import with_catalogues

            return with_catalogues(case, self.path.parent)
        return case

    def _rows_named(self) -> dict[str, str]:
        """The place of each key that a catalogue gives."""
        try:
            case = self.case()
        except InputError:
            return {}
        rows = ((each, each.chosen(case.givens)) for each in case.catalogues.values())
        return {each.prefix + key: row.place for each, row in rows if row for key in row.values}

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Put the file and the line before each problem that the block raises."""
        try:
            yield
        except InputError as error:
            raise self.explain(error) from None

    def explain(self, error: InputError) -> FileError:
        """The same problems, each behind the file and line that it comes from."""
        places = {key: f"{self.path}:{line}" for key, line in lines_of_keys(self.text).items()}
        places |= self._rows_named() if error.problems else {}
        elsewhere = {key for key in self.places if "." not in key}
        places = {key: at for key, at in places.items() if key.partition(".")[0] not in elsewhere} | dict(self.places)

        def place(key: str) -> str:
            """A key that is missing has no line, but its row or its table may."""
            return places.get(key) or (place(key.rpartition(".")[0]) if key else str(self.path))

        def at_the_change(problem: Problem) -> Problem:
            """Of several keys that do not fit together, the one that a setting or a sheet has changed."""
            changed = [key for key in (problem.key, *problem.suspects) if key in self.places]
            return replace(problem, key=changed[0]) if changed else problem

        problems: dict[tuple[str, str], Problem] = {}
        for problem in map(at_the_change, error.problems):
            problems.setdefault((problem.key, "" if problem.suspects else problem.message), problem)
        return FileError("\n".join(said_once(f"{place(each.key)}: {each}" for each in problems.values())))


def names_a_file(key: str, value: object) -> bool:
    """Whether the value is the name of a file that holds the key's table."""
    return names_a_sheet(key, value) or (key == PRODUCT and isinstance(value, str) and value.lower().endswith(".toml"))


def _read_table(name: str, path: Path) -> Rows:
    if name != PRODUCT:
        return read_rows(name, path, MAX_KEYS)
    from calcs.files.product import read_product

    return read_product(path)


def said_once(errors: Iterable[str]) -> list[str]:
    """A fault that several rows share, at its first place.

    >>> said_once(["a.csv:2: tests.1.R: unknown key", "a.csv:3: tests.2.R: unknown key"])
    ['a.csv:2: tests.1.R: unknown key (and in 1 more row)']
    """
    groups: dict[str, list[str]] = {}
    for error in dict.fromkeys(errors):
        groups.setdefault(re.sub(r"^(.*?):\d+: |(?<=\w)\.\d+(?=\.[^\W\d])", r"\1", error), []).append(error)
    return [
        f"{first} (and in {len(others)} more row{'s' if others[1:] else ''})" if others else first
        for first, *others in groups.values()
    ]


def _unreadable(value: object) -> str:
    """Why no key could take this value, if so."""
    for item in value if isinstance(value, list) else [value]:
        if isinstance(item, float) and not math.isfinite(item):
            return f"{item}: expected a number that is finite"
        if isinstance(item, int) and abs(item) > 1e100:
            return "the number is too large"
        if isinstance(item, str) and (found := _CONTROL.search(item)):
            return f"has the control character {found[0]!a}; put a text that has a backslash between single quotes"
    return ""


def _with_table(entries: Mapping[str, Item], table: str, contents: Mapping[str, Item]) -> dict[str, Item]:
    """With new contents in a table, which keeps its place among the others."""
    new = {f"{table}.{key}": value for key, value in contents.items()}
    return {key: value for key, value in entries.items() if key in new or not key.startswith(f"{table}.")} | new


def _take(entries: dict[str, object], prefix: str) -> dict[str, object]:
    return {key.removeprefix(prefix): entries.pop(key) for key in list(entries) if key.startswith(prefix)}


def _texts(entries: Mapping[str, object]) -> dict[str, str]:
    return {name: " ".join(str(value).split()) for name, value in entries.items()}
