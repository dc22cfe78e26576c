"""The point load of a roof, tried along each span. It acts with the permanent load alone."""

from collections.abc import Iterator

from calcs.designs.actions.factored import Combination
from calcs.designs.actions.load_cases import LoadCases
from calcs.designs.beam.layout import Beam
from calcs.designs.beam.loadings import Load, LoadCase, Loading, Piece, Shape
from calcs.engine.design import Ref
from calcs.engine.words import Words, joined, phrase
from clauses.mechanics import load_shapes, own_loads, slope


class MovableLoad:
    """`width` is that of a purlin, which takes the whole load."""

    def __init__(self, cases: LoadCases, width: Ref | None = None) -> None:
        self.cases, self.beam, loads = cases, cases.beam, cases.loads
        self.is_given = loads.has("Q_k") and not cases.is_wall
        self.shapes: dict[str, Shape] = {}
        if not self.is_given:
            if not cases.is_wall:
                cases.root.not_checked(phrase("The point load of a roof: the case gives none."))
            return
        scope = loads.child("movable", label=phrase("the point load")).let({slope.alpha: cases.actions.pitch})
        scope.use(own_loads.NORMAL_SHARE["vertical"])
        scope.use(own_loads.PER_UNIT_WIDTH["point"], point=loads["Q_k"], width=width or loads["b_Q"])
        self.shapes = {each: Shape(f"Q{each}", scope, "station", each) for each in load_shapes.STATIONS}

    def ultimate(self) -> Iterator[Loading]:
        loads = self.cases.loads
        if not self.is_given:
            return
        is_reduced = loads.read("combination") == "6.10ab"
        levels = {"point": (phrase("point load"), self.cases.factored.factor("reduced") if is_reduced else loads["gamma_G_sup"])}
        if not self.beam.is_simple:
            levels["point_light"] = (phrase("point load, least permanent load"), loads["gamma_G_inf"])
        for name, (label, permanent) in levels.items():
            # On equal spans the permanent load only relieves what a load at midspan does further away.
            stations = ("40", "50", "60") if name != "point" and not self.cases.both_ends else load_shapes.STATIONS
            yield from self._loadings(name, label, Combination("q_Ed", permanent, {}), loads["gamma_Q"], stations)

    def service(self) -> Iterator[Loading]:
        """It is short-lived, so it belongs to the characteristic combination only."""
        if self.is_given and self.cases.loads.read("service") == "characteristic":
            one = self.cases.factored.factor("unfactored")
            yield from self._loadings(
                "point", phrase("point load"), Combination("q_ser", one, {}), one, ("45", "50", "55")
            )

    def _loadings(
        self, name: str, label: Words, combination: Combination, factor: Ref, stations: tuple[str, ...]
    ) -> Iterator[Loading]:
        beam, factored = self.beam, self.cases.factored
        bare = factored.on_each_bay([combination], {}, phrase("permanent load alone"))

        def with_load(bay: int, station: str) -> Load:
            load = bare[bay]
            assert load
            return factored.load(load.q, (*load.pieces, Piece(factor, self.shapes[station])), label)

        peak = tuple(load and with_load(bay, "50") for bay, load in enumerate(bare))
        case = LoadCase(name, label, peak, bare, peak)
        for bay in beam.lengths:
            if not self.cases.both_ends and 2 * bay > beam.count + 1:
                break
            for station in stations if beam.is_span(bay) else ["100" if bay else "0"]:
                loads = (*bare[:bay], with_load(bay, station), *bare[bay + 1 :])
                place = phrase("at {share} % of {bay}", share=station, bay=beam.label(bay))
                bays, supports = _checked_at(beam, bay, int(station))
                yield Loading(case, f"{name}_{bay}_{station}", joined(label, place), loads, bays, supports, True, ())


def _checked_at(beam: Beam, bay: int, station: int) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The bays and the supports for which a load at this station may be the worst."""
    if station in (40, 50, 60) or not beam.is_span(bay):
        bays = tuple(each for each in (bay - 1, bay, bay + 1) if each in beam.lengths)
        return bays, tuple(range(max(bay - 2, 0), min(bay + 1, beam.count) + 1))
    return (bay,) if 30 <= station <= 70 else (), (bay - 1,) if station < 50 else (bay,)
