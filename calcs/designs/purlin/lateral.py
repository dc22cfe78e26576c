"""Gravity or uplift on a purlin: the stresses that its load causes sideways, in each bay and under each load case."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.designs.actions.shapes import of_shape
from calcs.designs.beam.loadings import Load, LoadCase, Shape
from calcs.designs.purlin import flange
from calcs.designs.purlin.flange import Span
from calcs.designs.purlin.model import Purlin
from calcs.engine.design import Ref, Scope
from calcs.engine.words import joined, phrase
from clauses.en1993_1_3.purlins import free_flange, in_plane, loading
from clauses.mechanics import load_shapes
from clauses.mechanics.envelopes import envelope

_PLACES = {
    "pinned, middle": ("m", phrase("at midspan")),
    "propped, middle": ("m1", phrase("within a pinned–continuous bay")),
    "propped, end": ("e1", phrase("at the end of a pinned–continuous bay")),
    "continuous, middle": ("m2", phrase("within a continuous bay")),
    "continuous, end": ("e2", phrase("at the end of a continuous bay")),
}


@dataclass(frozen=True)
class Lateral:
    """Stresses in the free flange from its lateral load, and in both from bending about the weak axis."""

    within: Ref
    at_support: Ref
    weak_axis: Ref


class Direction:
    """`scope` has the line load q of the even case, whose load per unit width is `even`, and the springs."""

    def __init__(self, purlin: Purlin, scope: Scope, even: Ref, hung: Sequence[Shape]) -> None:
        self.purlin, self.scope, self.even, beam = purlin, scope, even, purlin.beam
        self.hung = hung
        self.peaks: list[Ref] = []  # the line loads of the other cases
        self.concentrated: list[Ref] = []
        self._peaks: dict[Load, Scope] = {}
        self._laterals: dict[tuple[Span, Scope], Lateral] = {}
        self.bays = dict(enumerate(flange.add_spans(purlin, scope), 1))
        for bay, behind in ((0, 1), (beam.count + 1, beam.count)):
            if length := beam.bays[bay]:
                self.bays[bay] = flange.add_overhang(scope, beam.label(bay), bay, length, self.bays[behind])
        self.add_in_plane(scope)

    def add_in_plane(self, scope: Scope) -> Scope:
        """Give a scope that has q its load q_y in the plane of the cladding."""
        purlin = self.purlin
        if not self.hung:
            return scope.use(
                in_plane.LINE_LOAD["wall" if purlin.is_wall and purlin.has_load_in_plane else self.scope.id]
            )
        kinds = {load_shapes.p_1: "spread", load_shapes.p_2: "spread", load_shapes.P_k: "point"}
        loads = {
            f"{symbol.name}_i": [of_shape(shape, symbol) for shape in self.hung if shape.kind == kind]
            for symbol, kind in kinds.items()
        }
        beam = purlin.beam
        topic = in_plane.WITH_HUNG_LOADS["overhang" if beam.has_overhang else "spans"]
        spans = dict.fromkeys(length for bay, length in beam.lengths.items() if beam.is_span(bay))
        return scope.use(topic, L_i=list(spans), **loads)

    def lateral(self, case: LoadCase, bay: int) -> Lateral:
        span, peak = self.bays[bay], self.peak(case, bay)
        if (span, peak) not in self._laterals:
            scope = span.scope
            if peak is not self.scope:
                name = peak.id.rpartition(".")[2]
                scope = scope.child(name, label=peak.label, sees=[peak], minor=True)
            self._laterals[span, peak] = self._add_lateral(scope, case, bay, "P" in peak.rules)
        return self._laterals[span, peak]

    def peak(self, case: LoadCase, bay: int, counts: bool = True) -> Scope:
        """A scope with the uniform load q that bounds this case on a bay, and the sum P of any concentrated ones.

        One that `counts` is a load on the purlin itself.
        """
        load = case.peak[bay]
        assert load
        if load.q == self.even and not load.pieces:
            return self.scope
        if load not in self._peaks:
            scope = self.scope.child(load.name, label=load.label, mark="max", minor=True).only_with(*case.needs)
            spread = [piece for piece in load.pieces if piece.shape.kind == "spread"]
            ends = {
                f"{end.name}_i": [of_shape(piece.shape, end) for piece in spread]
                for end in (load_shapes.p_1, load_shapes.p_2)
            }
            scope.use(loading.PEAK[self.scope.id], q_Ed=load.q, f_i=[piece.factor for piece in spread], **ends)
            if points := [piece for piece in load.pieces if piece not in spread]:
                forces = [of_shape(piece.shape, load_shapes.P_k) for piece in points]
                scope.use(loading.CONCENTRATED, f_i=[piece.factor for piece in points], P_k_i=forces)
            self._peaks[load] = self.add_in_plane(scope.use(free_flange.OTHER_LOAD))
            if counts:
                self.peaks.append(scope["q"])
                self.concentrated += [scope["P"]] if points else []
        return self._peaks[load]

    def _add_lateral(self, scope: Scope, case: LoadCase, bay: int, has_points: bool) -> Lateral:
        beam, place = self.purlin.beam, "span" if self.purlin.beam.is_span(bay) else "overhang"
        own = {} if beam.is_span(bay) else {"a": beam.lengths[bay]}
        if own:
            stresses = [scope.use(free_flange.ON_AN_OVERHANG, **own)["sigma_fz"]]
        else:
            stresses = _add_table_10_1(scope, self.bays[bay].kind, self.purlin.bars)
        if has_points:
            label = phrase("{load}, with its concentrated loads", load=scope.label)
            holders = [scope.child(f"points{number}", label=label, mark="F") for number, _ in enumerate(stresses, 1)]
            stresses = [
                holder.use(free_flange.WITH_CONCENTRATED[place], sigma_q=stress, **own)["sigma_fz"]
                for holder, stress in zip(holders, stresses, strict=True)
            ]
        if own:  # the flange is continuous with that of the span behind
            both = [*stresses, self.lateral(case, beam.count if bay else 1).at_support]
            root = scope.child("root", label=phrase("at the root of the overhang"), mark="max")
            stresses = [root.use(envelope(free_flange.sigma_fz), sigma_fz_i=both)["sigma_fz"]] * 2
        purlin = self.purlin
        if not ((purlin.has_load_in_plane or self.hung) and purlin.layout.read("in_plane") == "member"):
            return Lateral(stresses[0], stresses[1], purlin.root["free.sigma_z"])
        scope.use(in_plane.MOMENT[f"{place}, concentrated" if has_points else place], **own)
        scope.use(in_plane.STRESS, b_top=purlin.dimension("b", "top"), b_bottom=purlin.dimension("b", "bottom"))
        return Lateral(stresses[0], stresses[1], scope["sigma_z"])


def _add_table_10_1(scope: Scope, kind: str, bars: int) -> list[Ref]:
    """The worst stress within the span, and the one at its inner support."""
    places = {
        name: scope.child(mark, label=joined(scope.label, label), mark=mark).use(free_flange.LATERAL_MOMENT[name])
        for name, (mark, label) in _PLACES.items()
    }
    inside, at_support = _places(kind, bars)
    stresses = [places[name]["sigma_fz"] for name in inside]
    if len(stresses) > 1:
        stresses = [scope.use(envelope(free_flange.sigma_fz), sigma_fz_i=stresses)["sigma_fz"]]
    return [stresses[0], places[at_support]["sigma_fz"]]


def _places(kind: str, bars: int) -> tuple[list[str], str]:
    """The rows of Table 10.1 that occur within a span, and the one at its inner support."""
    pinned_ends = {"single": 2, "end": 1, "inner": 0}[kind]
    if not bars:
        system = ("continuous", "propped", "pinned")[pinned_ends]
        return [f"{system}, middle"], "propped, end" if pinned_ends else "continuous, end"
    occurs = {"propped": pinned_ends > 0, "continuous": bars + 1 > pinned_ends}
    systems = [system for system in occurs if occurs[system]]
    return [f"{system}, {place}" for system in systems for place in ("middle", "end")], "continuous, end"
