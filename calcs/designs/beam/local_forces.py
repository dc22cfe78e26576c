"""The places where a concentrated load presses on a member."""

from collections.abc import Iterator

from calcs.designs.beam.forces import Forces
from calcs.engine.design import Scope
from calcs.engine.words import phrase
from clauses.mechanics import load_shapes, uneven_span


def under_loads(table: Scope, forces: Forces) -> Iterator[Scope]:
    """For each concentrated load that a loading is tried for, a row with M, F_c and `clear`."""
    loading = forces.loading
    for bay, each in forces.bays.items():
        for number, point in enumerate(each.load.points, 1):
            is_movable = point.presence is None
            if loading.whole or is_movable:
                label = phrase("under {load}", load=point.sees[0].label)
                row = loading.row(table, f"{bay}_load{number}", label, "F", [point]).only_with(point)
                row.minor = True
                row.use(uneven_span.SECTION, u=point["c"], **each.along)
                yield row.use(load_shapes.LOCAL_FORCE, L=each.load.length)
