"""The critical stresses of one case by finite strips, and their drawing."""

from collections.abc import Sequence

from calcs.designs.section.geometry import Geometry
from calcs.engine.design import Binding, Ref, Scope, rows
from calcs.engine.words import phrase
from clauses.mechanics import finite_strips

LOCAL, DISTORTIONAL = "sigma_cr_l", "sigma_cr_d"
MODES = {LOCAL: finite_strips.LOCAL, DISTORTIONAL: finite_strips.DISTORTIONAL}


def add_model(
    case: Scope,
    points: Sequence[Scope],
    thicknesses: Sequence[Ref],
    depths: Sequence[Ref] = (),
    axis: Ref | None = None,
) -> dict[str, Binding]:
    """What an analysis is bound to. Bending has the depth of each point, and that of the neutral `axis`."""
    if axis:
        table = case.child("model", style="table")
        stressed = [
            table.child(point.id.rpartition(".")[2], label=point.label, mark=point.mark).use(
                finite_strips.STRESS["bending"], depth=depth, e_n=axis
            )
            for point, depth in zip(points, depths, strict=True)
        ]
    else:
        stressed = [case.child("model").use(finite_strips.STRESS["compression"])] * len(points)
    coordinates = {f"{name}_i": rows(points, name) for name in "yz"}
    return {**coordinates, "psi_i": rows(stressed, "psi"), "t_e_i": list(thicknesses)}


def model_of(
    case: Scope, geometry: Geometry, depths: Sequence[Ref] = (), axis: Ref | None = None
) -> dict[str, Binding]:
    """Of two channels back to back, one is analysed, with no help from the other."""
    return add_model(case, geometry.vertices, [geometry.scope["t"]] * len(geometry.plates), depths, axis)


def can_distort(geometry: Geometry) -> bool:
    """The folds of three plates or fewer can only move as those of a rigid section do."""
    return len(geometry.plates) > 3


def add_curve(case: Scope, values: dict[str, Ref]) -> None:
    """The drawing also shows a distortional stress that the case has found for its stiffeners."""
    case.figure("signature", values, phrase("Signature curve and buckled shapes, by finite strips"))
