"""What a beam carries: a load on each bay, and the patterns in which a free action may lie."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from calcs.designs.beam.layout import Beam, bay_name, support_name
from calcs.engine.design import Ref, Scope
from calcs.engine.words import Words, joined, phrase

# With more bays than this, the pattern for each support is only solved near that support, to keep the work linear.
_MOST_BAYS_SOLVED_WHOLE = 5


@dataclass(frozen=True, eq=False)
class Shape:
    """A characteristic load that is not uniform. Its scope offers the symbols of `load_shapes` for its kind."""

    name: str
    scope: Scope
    kind: Literal["spread", "point", "station"]
    station: str = ""  # where in its bay a movable load stands


class Piece(NamedTuple):
    factor: Ref
    shape: Shape


@dataclass(frozen=True, eq=False)
class Load:
    """A factored load that a bay may carry: a uniform part, and whatever of each piece lies on that bay."""

    name: str
    label: Words
    q: Ref
    pieces: tuple[Piece, ...] = ()


Loads = tuple[Load | None, ...]  # one for each bay, and None where there is no overhang


@dataclass(frozen=True)
class LoadCase:
    """One combination of actions. Each bay carries its `full` load or, if an action is free, its `bare` one.

    `peak` bounds the intensity on each bay. The case occurs only where the scopes that it `needs` do.
    """

    name: str
    label: Words
    full: Loads
    bare: Loads
    peak: Loads
    upward: bool = False
    minor: bool = True
    needs: tuple[Scope, ...] = ()
    beside: Loads | None = None  # stands for `bare` on the bays next to the support that is checked
    is_variable: bool = False  # of the variable actions alone, whose deflection has a limit of its own


@dataclass(frozen=True)
class Loading:
    """One arrangement of a load case, with the bays and the supports at which it is checked."""

    case: LoadCase
    name: str
    label: Words
    loads: Loads
    bays: tuple[int, ...]
    supports: tuple[int, ...]
    minor: bool
    needs: tuple[Scope, ...]
    whole: bool = False

    def row(self, table: Scope, name: str, label: Words, mark: str, sees: Iterable[Scope] = ()) -> Scope:
        label = joined(self.label, label)
        row = table.child(f"{self.name}_{name}", label=label, mark=mark, sees=tuple(sees), minor=self.minor)
        return row.only_with(*self.needs)

    def support_row(self, table: Scope, support: int, sees: Iterable[Scope] = ()) -> Scope:
        name = support_name(support)
        return self.row(table, name, phrase("support {name}", name=name), name, sees)

    def bay_row(self, table: Scope, beam: Beam, bay: int) -> Scope:
        mark = str(bay) if beam.is_span(bay) else "r" if bay else "l"
        return self.row(table, str(bay), beam.label(bay), mark)


class Pattern(NamedTuple):
    """For one support: whether the bay on each side is loaded, and whether those beyond it raise the reaction."""

    left: bool
    right: bool
    far_left: bool = True
    far_right: bool = True

    def loaded(self, beam: Beam, support: int) -> set[int]:
        def is_loaded(bay: int) -> bool:
            near, far = (self.left, self.far_left) if bay <= support else (self.right, self.far_right)
            steps_away = support - bay if bay <= support else bay - support - 1
            return (steps_away % 2 == 0) == far if steps_away else near

        return set(filter(is_loaded, beam.lengths))


BOTH_SIDES, LEFT_SIDE, RIGHT_SIDE = Pattern(True, True), Pattern(True, False), Pattern(False, True)
NEITHER_SIDE = Pattern(False, False, False, False)


def everywhere(beam: Beam, case: LoadCase) -> Loading:
    bays, supports = tuple(beam.lengths), tuple(range(beam.count + 1))
    label = phrase("full load") if case.name == "all" and not beam.is_simple else case.label
    return Loading(case, case.name, label, case.full, bays, supports, case.minor, case.needs, whole=True)


def whole_loadings(beam: Beam, case: LoadCase) -> list[Loading]:
    """Every bay loaded, and alternate bays: between them they give the extremes of each span."""
    loadings = [everywhere(beam, case)]
    for name, parity in (("odd", 1), ("even", 0)):
        if loaded := {bay for bay in beam.lengths if bay % 2 == parity}:
            loading = _arranged(beam, case, name, loaded)
            if loading.loads != case.full:
                loadings.append(loading)
    return loadings


def around_each_support(beam: Beam, case: LoadCase) -> list[Loading]:
    """The patterns for the largest reactions, over the whole beam. On a long beam they are only drawn."""
    loadings = []
    for support in inner_supports(beam, case) if case.name == "all" else ():
        loading = _arranged(beam, case, f"around_{support_name(support)}", BOTH_SIDES.loaded(beam, support))
        if loading.loads != case.full:
            loadings.append(loading)
    return loadings


def is_short(beam: Beam) -> bool:
    return len(beam.lengths) <= _MOST_BAYS_SOLVED_WHOLE


def inner_supports(beam: Beam, case: LoadCase) -> Iterator[int]:
    """Those with a bay on each side, less any that only mirror others."""
    last = beam.count // 2 if is_mirrored(beam, case) else beam.count
    return filter(beam.has_moment, range(last + 1))


def is_mirrored(beam: Beam, case: LoadCase) -> bool:
    """Whether the right half of the beam repeats the left under this case."""
    return beam.symmetric and all(
        loads == loads[::-1] and not any(load and load.pieces for load in loads) for loads in (case.full, case.bare)
    )


def near_support(beam: Beam, case: LoadCase, support: int, pattern: Pattern) -> Loading:
    name = support_name(support) + "".join(str(int(each)) for each in pattern)
    bare = (*case.bare[:support], *(case.beside or case.bare)[support : support + 2], *case.bare[support + 2 :])
    loading = _arranged(beam, replace(case, minor=True, bare=bare), name, pattern.loaded(beam, support))
    return replace(loading, case=case, bays=(), supports=(support,), whole=False)


def _arranged(beam: Beam, case: LoadCase, name: str, loaded: set[int]) -> Loading:
    loads = tuple((case.full if bay in loaded else case.bare)[bay] for bay in range(len(beam.bays)))
    varied = [bay for bay in beam.lengths if case.full[bay] is not case.bare[bay]]
    listed = " + ".join(bay_name(beam, bay) for bay in varied if (bay in loaded) != case.upward)
    if case.upward:
        label = phrase("relieved on {bays}", bays=listed) if listed else phrase("not relieved")
    else:
        label = phrase("load on {bays}", bays=listed) if listed else phrase("no free load")
    is_main = case.name == "all" and not case.minor
    if case.name == "all" and not listed:
        label = phrase("permanent load alone")
    elif not is_main:
        label = joined(case.label, label)
    return replace(
        everywhere(beam, case),
        name=name if is_main else f"{case.name}_{name}",
        label=label,
        loads=loads,
        minor=not is_main,
    )
