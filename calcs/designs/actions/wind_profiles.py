"""How the suction lies along a member: zone by zone, and with the wall's pressure beneath an overhang."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from calcs.designs.actions.shapes import mirrored
from calcs.designs.actions.wind import Zones, dimension
from calcs.designs.beam.layout import Beam, Places
from calcs.designs.beam.loadings import Shape
from calcs.engine.design import Ref, Scope
from calcs.engine.words import Words, phrase
from clauses.core.table import ANY
from clauses.en1991_1_4 import along_a_member as rules
from clauses.en1991_1_4 import coefficients, pressure
from clauses.mechanics import load_shapes

PROFILE_INPUTS = (rules.runs, rules.edge_distance)
_EDGE = "FG"


@dataclass(frozen=True)
class Profile:
    """The characteristic suction: an even part on each bay, and shapes."""

    name: str
    label: Words
    even: Sequence[Ref | None]
    shapes: tuple[Shape, ...] = ()
    needs: tuple[Scope, ...] = ()


class _Stretch(NamedTuple):
    """Zones that a member meets in one place, and where they end: the topic, its x, and the depth that must pass x."""

    zones: str
    measured: str = ""
    size: str = ""
    depth: str = "d"


_ALONG_THE_WIND = (_Stretch(_EDGE, "from the edge", "x_F"), _Stretch("H", "from the edge", "x_H"), _Stretch("I"))
_ONE_SLOPE = (_Stretch(_EDGE, "from the edge", "x_F"), _Stretch("H"))
_LEEWARD = (_Stretch("J", "from the edge", "x_F", "d_s"), _Stretch("I"))
_TWO_SLOPES = (
    _Stretch(_EDGE, "from the edge", "x_F", "d_s"),
    _Stretch("H", "from the edge", "d_s"),
    _Stretch("J", "from the ridge", "x_F", "d_s"),
    _Stretch("I"),
)
_SIDE_WALL = (_Stretch("A", "from the edge", "x_A"), _Stretch("B", "from the edge", "e"), _Stretch("C"))
_ACROSS_THE_WIND = (
    _Stretch(_EDGE, "from the edge", "y_F", "b"),
    _Stretch("G", "from the far edge", "y_F", "b"),
    _Stretch(_EDGE),
)


def _along_the_wind(form: str, angle: str) -> list[tuple[_Stretch, ...]]:
    if form == "wall":
        return [_SIDE_WALL]
    if form == "flat" or angle == "90":
        return [_ALONG_THE_WIND]
    return [_ONE_SLOPE] if form == "monopitch" else [_TWO_SLOPES, _LEEWARD]


class Profiles:
    """The profiles of one member, for the wind on one loaded area. `both_ends` is false where one mirrors the other."""

    def __init__(self, zones: Zones, beam: Beam, places: Places, pitch: Ref, both_ends: bool) -> None:
        self.zones, self.beam, self.places, self.pitch, self.both_ends = zones, beam, places, pitch, both_ends
        self.wind = zones.wind
        self.table = zones.net.child("along", phrase("Suction along the member"), style="table", minor=True)
        self.angles = list(dict.fromkeys(angle for angle, _, _ in zones.rows))
        self._pressures: dict[tuple[Scope, ...], Ref] = {}
        self.uniform = Profile("", phrase("suction"), [zones.suction] * len(beam.bays))

    @cached_property
    def all(self) -> list[Profile]:
        if not self.zones.gives_suction:
            return [self.uniform]
        if self.wind.has("length", "width") and not self.wind.has("zones"):
            return [self.uniform, *self._by_size()] if self.zones.is_overridden else list(self._by_size())
        return [self.uniform, *(self._on_the_end_span() if not self.beam.is_simple else ())]

    def _rows(self, angle: str, zones: str, bound: str = "lowest") -> tuple[Scope, ...]:
        known = self.zones.rows
        keys = [key for key in known if key[0] == angle and key[1][0] in zones and key[2] == "lowest"]
        return tuple(known.get((*key[:2], bound), known[key]) for key in keys)

    def _pressure(self, members: tuple[Scope, ...], label: Words = "") -> Ref:
        """The net pressure in the worst of these zones."""
        if members not in self._pressures:
            row = self.table.child(f"zone{len(self._pressures) + 1}", label=label or members[0].label)
            self._pressures[members] = self.zones.add_suction(row, members)
        return self._pressures[members]

    def _on_the_end_span(self) -> Iterator[Profile]:
        """Where the sizes of the zones are not known: the first on an end span, and the next on all the rest."""
        for angle in self.angles[:1] if self.zones.form == "wall" else self.angles:
            for line in _along_the_wind(self.zones.form, angle):
                met = [(each.zones, found) for each in line if (found := self._rows(angle, each.zones))]
                if len(met) < 2:
                    continue
                (letters, edge), (_, rest) = met[:2]
                zone = letters[0]
                for end, bays in self._ends():
                    even = [self._pressure(edge if bay in bays else rest) for bay in range(len(self.beam.bays))]
                    label = _END_SPAN[end](zone, _wind_at(angle))
                    yield Profile(f"{zone}_{angle}_{end}", label, even, needs=(edge[0], rest[0]))

    def _ends(self) -> Iterator[tuple[str, tuple[int, ...]]]:
        """The bays that the edge zone may cover."""
        count = self.beam.count
        yield "left", (0, 1)
        if self.both_ends:
            yield "right", (count, count + 1)

    def _by_size(self) -> Iterator[Profile]:
        runs, form = self.wind.read("runs"), self.zones.form
        in_the_field: list[Scope] = []
        for angle in self.angles:
            parallel = "along-eaves" if angle == "90" or form == "wall" else "across-eaves"
            if runs in (parallel, "either"):
                for line in _along_the_wind(form, angle):
                    yield from self._from_each_end(angle, line, parallel == "across-eaves")
                in_the_field += self._rows(angle, "BCEHI")
            if runs != parallel:
                if form != "wall":
                    yield from self._from_each_end(angle, _ACROSS_THE_WIND, parallel == "along-eaves")
                in_the_field += self._rows(angle, "ABCEGHIJ")
        label = phrase("suction away from the corners")
        yield Profile("field", label, [self._pressure(tuple(dict.fromkeys(in_the_field)), label)] * len(self.beam.bays))

    def _from_each_end(self, angle: str, line: Sequence[_Stretch], climbs: bool) -> Iterator[Profile]:
        letters = "".join(each.zones[0] for each in line)
        name, nothing = f"{letters}_{angle}", [None] * len(self.beam.bays)
        shapes = self._shapes(name, angle, line, climbs and self.zones.form != "flat")
        variants = [(name, shapes, tuple[Scope, ...]())]
        # The last zones may press while the first ones suck.
        higher = [self._rows(angle, each.zones, "highest" if each.zones in "IJ" else "lowest") for each in line]
        changed = [n for n, each in enumerate(line) if higher[n] != self._rows(angle, each.zones)]
        if changed and changed[0] > 0 and line is not _LEEWARD:
            reached = self.table.child(f"{name}_reached", sees=[shapes[changed[0]].scope])
            reached.only_if(rules.IS_REACHED, X_end=self.places.end)
            swapped = [self._with(shape, higher[n]) if n in changed else shape for n, shape in enumerate(shapes)]
            variants.append((f"{name}_upper", swapped, (reached,)))
        for name, shapes, needs in variants:
            zones: Words = "–".join(letters)
            zones = phrase("{zones}, upper values", zones=zones) if needs else zones
            for end, _ in self._ends():
                placed = shapes if end == "left" else [mirrored(self.table, each, self.places) for each in shapes]
                yield Profile(f"{name}_{end}", _FROM_AN_END[end](zones, _wind_at(angle)), nothing, tuple(placed), needs)

    def _shapes(self, name: str, angle: str, line: Sequence[_Stretch], climbs: bool) -> list[Shape]:
        plan = self.zones.plans["90" if angle == "90" else "0"]
        start = self.table.child(name, label=phrase("left end"))
        start.use(rules.FIRST_ZONE).use(rules.STRETCH["climbing" if climbs else "level"], alpha=self.pitch)
        begin, shapes, distance = start["x_1"], [], self.wind["edge_distance"]
        if self.wind.has("edge_distance"):
            sides = {name: self.wind[name] for name in ("length", "width")}
            depth = dimension(self.wind, plan, line[0].depth)
            distance = start.use(rules.TO_THE_NEARER_EDGE, d=depth, X_end=self.places.end, **sides)["x_0"]
        for number, each in enumerate(line, 1):
            members = self._rows(angle, each.zones)
            row = self.table.child(f"{name}_{number}", label=members[0].label, sees=[plan])
            row.let({load_shapes.x_1: begin, load_shapes.p_1: self._pressure(members)}).use(load_shapes.EVEN)
            if each.measured:
                sizes = {"x": plan[each.size], "d": dimension(self.wind, plan, each.depth)}
                sizes |= {"b": dimension(self.wind, plan, "b"), "edge_distance": distance}
                begin = row.use(rules.ZONE_END[each.measured], k_l=start["k_l"], X_end=self.places.end, **sizes)["x_2"]
            else:
                row.let({load_shapes.x_2: self.places.end})
            shapes.append(Shape(f"{name}_{number}", row, "spread"))
        return shapes

    def _with(self, shape: Shape, members: tuple[Scope, ...]) -> Shape:
        """The same stretch under another pressure."""
        row = self.table.child(f"{shape.name}_upper", label=members[0].label)
        row.let({end: ref for end in (load_shapes.x_1, load_shapes.x_2) if (ref := shape.scope.find(end))})
        row.let({load_shapes.p_1: self._pressure(members)}).use(load_shapes.EVEN)
        return replace(shape, name=f"{shape.name}_upper", scope=row)


def _wind_at(angle: str) -> Words:
    return phrase("any wind") if angle == ANY else phrase("wind at {angle}°", angle=angle)


_END_SPAN = {
    "left": lambda zone, wind: phrase("zone {zone} on the first span alone, {wind}", zone=zone, wind=wind),
    "right": lambda zone, wind: phrase("zone {zone} on the last span alone, {wind}", zone=zone, wind=wind),
}
_FROM_AN_END = {
    "left": lambda zones, wind: phrase("zones {zones} from the left, {wind}", zones=zones, wind=wind),
    "right": lambda zones, wind: phrase("zones {zones} from the right, {wind}", zones=zones, wind=wind),
}


@dataclass(frozen=True)
class Beneath:
    """What the wall adds to the suction on an overhang, at most and at least, and the net pressure on it."""

    lifting: Ref
    relieving: Ref
    pressure: Ref


def add_beneath(zones: Zones) -> Beneath:
    """A windward wall presses on the underside, and a side wall sucks on it."""
    scope = zones.net.child("beneath", phrase("Wind beneath an overhang"), style="table")
    # Zone D is highest at h/d of 1 and more.
    tall = zones.net.child("tall_wall", minor=True).use(coefficients.TALL_WALL)
    found = {}
    for zone in "DAB":
        row = scope.child(zone, label=phrase("wall in zone {zone}", zone=zone), sees=[tall], mark=zone)
        row.use(coefficients.WALL, direction=ANY, zone=zone, bound="lowest").use(pressure.LOADED_AREA, A=zones.area)
        found[zone] = row.use(rules.BENEATH_AN_OVERHANG).use(rules.PRESSURE_ON_AN_OVERHANG)
    # Above zone A, a flat roof is itself sucked harder.
    return Beneath(found["D"]["w_u"], found["A"]["w_u"], found["B" if zones.form == "flat" else "A"]["w_o"])
