"""Any outline, node by node: its gross properties, and its critical stresses by finite strips."""

from dataclasses import replace

from calcs.designs.material import add_thickness
from calcs.designs.section import finite_strips
from calcs.designs.section.effective import add_fibres, open_bending
from calcs.designs.section.geometry import ends
from calcs.designs.section.gross import add_annex_c, add_moments, summed
from calcs.engine.design import Ref, Scope
from calcs.engine.words import phrase
from clauses.core import Symbol
from clauses.en1993_1_3 import annex_c, critical_stresses
from clauses.mechanics import finite_strips as strip_model
from clauses.mechanics import outline

MOST_NODES = 60
POLYLINE_INPUTS = tuple(
    Symbol(name, "", meaning, f"[1, {MOST_NODES}]", written=written, whole=True)
    for name, meaning, written in (
        ("cell_from", "Node at which the closed cell starts", "i_1"),
        ("cell_to", "Node at which the closed cell ends", "i_2"),
    )
)
_NODE_INPUTS = (outline.y, outline.z, replace(annex_c.t_e, name="t"))


def add_polyline(root: Scope, scope: Scope) -> tuple[Scope, list[Scope]]:
    """Returns the scope that has the properties, and the nodes."""
    add_thickness(scope)
    table = scope.child("nodes")
    count = next(
        number for number in range(MOST_NODES + 2) if number > MOST_NODES or not table.has_table(str(number + 1))
    )
    if not 3 <= count <= MOST_NODES:
        scope.refuse("nodes", f"give 3 to {MOST_NODES} nodes, each as [[section.nodes]] with y and z on the mid-line")
    nodes = [
        table.child(str(number), label=phrase("node {number}", number=number), mark=str(number)).takes(*_NODE_INPUTS)
        for number in range(1, max(count, 3) + 1)
    ]
    thicknesses = [node["t"] if node.has("t") else scope["t"] for node in nodes[1:]]
    gross = root.child("gross", phrase("Gross section"))
    method, is_closed = root.children["method"], scope.has("cell_from", "cell_to")
    by_strips = method.has("critical") and method.read("critical") == "strips"
    if by_strips and is_closed:
        method.refuse("critical", "finite strips are for an open section; remove this key, or the cell")
    if by_strips and not is_closed:
        properties = add_annex_c(gross, nodes, thicknesses).whole
        _add_critical(root, properties, nodes, thicknesses)
        return properties, nodes
    root.not_checked(phrase("Local and distortional buckling: a polyline has gross properties only."))
    if not is_closed:
        return add_annex_c(gross, nodes, thicknesses).whole, nodes
    root.not_checked(phrase("The shear centre and the warping of a closed cell, and the torsion of its open parts."))
    return _add_cell(gross, scope, nodes, thicknesses), nodes


def _add_critical(root: Scope, properties: Scope, nodes: list[Scope], thicknesses: list[Ref]) -> None:
    root.not_checked(phrase("Effective properties: a polyline has gross ones, and its elastic critical stresses."))
    root.children["section"].use(strip_model.RADIUS["sharp"])
    axes = "uv" if root.children["method"].read("axes") == "principal" else "yz"
    cases = [(root.child("compression", phrase("Compression"), mark="N"), "")]
    cases += [(open_bending(root, axis + sign), axis + sign) for axis in axes for sign in "+-"]
    for case, direction in cases:
        case.sees = (properties, *properties.sees)
        case.use(strip_model.UNBRANCHED, t_e_i=list(dict.fromkeys(thicknesses)))
        depths, centroid = add_fibres(case, nodes, properties, direction) if direction else ([], None)
        model = finite_strips.add_model(case, nodes, thicknesses, depths, centroid)
        case.use(strip_model.LOCAL, strip_model.DISTORTIONAL, strip_model.COUNT, **model)
        distorts = case.child("distorts", label=phrase("distortional buckling")).only_if(strip_model.DISTORTS)
        distorts.use(critical_stresses.OF_THE_STIFFENER)
        root.results(**{f"sigma_cr_l_{case.id}": case["sigma_cr_l"], f"sigma_cr_d_{case.id}": distorts["sigma_cr_s"]})
        finite_strips.add_curve(case, {"sigma_cr_l": case["sigma_cr_l"]})


def _add_cell(gross: Scope, scope: Scope, nodes: list[Scope], thicknesses: list[Ref]) -> Scope:
    scope.default("cell_from", "1")
    scope.default("cell_to", str(min(len(nodes), MOST_NODES)))
    first, last = (int(scope.read(name) or 1) for name in ("cell_from", "cell_to"))
    if not (first + 3 <= last <= len(nodes)):
        scope.refuse("cell_to", f"a cell has three walls or more, and ends at node {len(nodes)} at the latest")
        first, last = 1, len(nodes)
    moments, elements = add_moments(gross, nodes, thicknesses)
    moments.use(annex_c.PRINCIPAL_AXES)
    cell = gross.child("cell", phrase("Closed cell"), style="table", sees=[moments])
    walls = [
        cell.child(str(n), label=elements[n - 1].label, sees=[elements[n - 1]]).use(annex_c.CELL_ELEMENT)
        for n in range(first, last)
    ]
    cell.let(ends(nodes[first - 1], nodes[last - 1]))
    return cell.use(
        annex_c.CLOSED_CELL,
        **summed(walls, "dA_t", "dS_t"),
        t_e_i=list(dict.fromkeys(thicknesses[first - 1 : last - 1])),
    )
