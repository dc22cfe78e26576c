"""Spot welds, fillet welds and arc spot welds."""

from collections.abc import Sequence

from calcs.engine.design import Scope
from calcs.engine.words import phrase
from clauses.en1993_1_3.connections import arc_spot_welds, fillet_welds, general, spot_welds

WELD_INPUTS = (
    spot_welds.process, fillet_welds.a, fillet_welds.L_w_s, fillet_welds.L_w_e,
    arc_spot_welds.f_uw, arc_spot_welds.L_w, arc_spot_welds.weld_washer,
)  # fmt: skip
SHEAR_ONLY = {
    "spot-weld": spot_welds.SHEAR_ONLY,
    "fillet-weld": fillet_welds.SHEAR_ONLY,
    "arc-spot-weld": arc_spot_welds.SHEAR_ONLY,
}


def add_limits(weld: Scope, kind: str, distances: Sequence[str]) -> None:
    weld.use(general.THINNER_PART, *(general.POSSIBLE_DISTANCES[name] for name in distances))
    if kind == "spot-weld":
        weld.use(spot_welds.WEAKER_PART).let({general.d_h: weld["d_s"]})
        weld.use(spot_welds.THICKNESSES, spot_welds.DIAMETER, *(spot_welds.DISTANCES[name] for name in distances))
    elif kind == "fillet-weld":
        weld.use(general.WEAKER_PART, fillet_welds.THIN_SUPPORT, fillet_welds.THROAT)
    else:
        # An arc spot weld's resistance is that of all its sheets together, which the support must match.
        weld.use(general.WEAKER_PART, t=weld["t_sum"]).let({general.d_h: weld["d_w"]})
        weld.use(arc_spot_welds.DIAMETERS, arc_spot_welds.RANGE, arc_spot_welds.EDGES[_shape(weld)])


def add_shear(root: Scope, weld: Scope, shear: Scope, kind: str, distances: Sequence[str]) -> list[str]:
    """The resistances and their checks. Returns the names of the results."""
    if kind == "spot-weld":
        shear.use(spot_welds.SHEAR).child("ductility").use(spot_welds.DUCTILE)
        shear.use(spot_welds.CHECKS)
        root.not_checked(phrase("The diameter that the welding really gives, which 8.4(7) asks to test."))
        return ["F_tb_Rd", "F_e_Rd", "F_n_Rd", "F_v_Rd"]
    if kind == "fillet-weld":
        if root.children["support"].has("b"):
            shear.use(fillet_welds.WIDER_SUPPORT, b_sup=root["support.b"])
        sides, end = weld.has("L_w_s"), weld.has("L_w_e")
        total = fillet_welds.TOTAL["both" if sides and end else "end" if end else "sides"]
        shear.use(fillet_welds.SIDE, fillet_welds.END, total, fillet_welds.CHECK)
        root.not_checked(phrase("Any eccentricity of the force from the centroid of the welds."))
        return ["F_w_Rd"]
    shear.use(arc_spot_welds.RESISTANCES[_shape(weld)], arc_spot_welds.CHECKS)
    if "p_1" in distances:
        shear.use(arc_spot_welds.BETWEEN_WELDS)
    return ["F_w_Rd", "e_min"]


def _shape(weld: Scope) -> str:
    return "elongated" if weld.has("L_w") else "circular"
