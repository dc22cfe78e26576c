"""The moment resistance of a section about one axis, and one way."""

from itertools import pairwise

from calcs.designs.section.effective import Effective, Section, add_bending, add_depths, add_drawing
from calcs.designs.section.gross import found, summed
from calcs.engine.design import Scope
from calcs.engine.words import phrase
from clauses.core import Topic
from clauses.en1993_1_3 import annex_c, member_resistance, sheet_bending
from clauses.mechanics import plate_strips, strips


def add_resistance(section: Section, direction: str, resistance: Topic, holder: Scope | None = None) -> Effective:
    effective = add_bending(section, direction, holder)
    add_drawing(section, effective)
    scope, geometry = effective.scope, section.geometry
    _add_plastic_moduli(section, effective)
    scope.heading(phrase("Moment resistance"))
    scope.use(member_resistance.FIRST_YIELD, sheet_bending.LARGEST_RATIO, ratio_i=effective.ratios).use(resistance)
    # About any other axis, the flanges are not a couple with the height for its lever.
    if direction[0] != "y" or geometry.shape == "angle":
        scope.use(member_resistance.NO_FLANGES)
        return effective
    flanges = [plate for plate in geometry.plates if plate.role == "flange"]
    compressed = [plate for plate in flanges if plate.sides[0] == direction[1]]
    scope.use(
        member_resistance.FLANGES_ALONE,
        b_c_i=[plate.scope["b_0"] for plate in compressed],
        b_t_i=[plate.scope["b_0"] for plate in flanges if plate not in compressed],
        A_i=[row["A"] for loss, row in effective.strips if loss.plate in compressed],
        h=geometry.scope["h_m"],
    )
    return effective


def _add_plastic_moduli(section: Section, effective: Effective) -> None:
    scope, gross, direction = effective.scope, section.gross, effective.stress.direction
    plastic = scope.child("plastic", phrase("Plastic moduli"), sees=[effective.totals])
    nodes = effective.stress.depths
    if section.geometry.corners == "rounded":
        nodes = [
            node["depth"]
            for node in add_depths(plastic.child("nodes", style="table"), section.geometry.nodes, direction)
        ]
    table = plastic.child("elements", style="table")
    members = []
    for number, (element, (first, second)) in enumerate(zip(gross.elements, pairwise(nodes), strict=True), 1):
        row = table.child(str(number), label=element.label).let({strips.A: element["dA"]})
        row.use(plate_strips.ELEMENT_IN_BENDING, strips.EDGES["top"], e_a=first, e_b=second)
        members.append(row.use(strips.PLASTIC_STRIP, strips.YIELDED_STRIP))
    edges = {"A_i": [element["dA"] for element in gross.elements], **summed(members, "z_1", "z_2")}
    plastic.use(strips.PLASTIC_AXIS, A_tot=found(gross.outline, annex_c.A), **edges).use(strips.YIELD_DEPTH, **edges)
    plastic.use(strips.PARTLY_PLASTIC, **summed(members, "S_y", "J_y"))
    own = {}
    if section.geometry.shape == "back-to-back" and direction[0] == "z":
        own["W_pl"] = plastic.use(member_resistance.PAIR_ABOUT_ITS_PLANE, y_gc_1=found(gross.outline, annex_c.y_gc))[
            "W_pl"
        ]
        scope.let({member_resistance.W_pl: own["W_pl"]})
    scope.use(
        member_resistance.PLASTIC_MODULI,
        I_tot=effective.totals["I_tot"],
        W_pp=plastic["W_pp"],
        **summed(members, "Q"),
        **own,
    )
