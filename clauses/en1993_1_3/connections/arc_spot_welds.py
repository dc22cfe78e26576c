"""8.5.3: arc spot welds. An elongated weld's distances run from the centre of its nearest rounded end."""

from clauses.core import (
    NOT_NEGATIVE,
    POSITIVE,
    Branch,
    Check,
    Clause,
    Condition,
    Reading,
    Symbol,
    Topic,
    flag,
)
from clauses.en1993_1_3.connections.fillet_welds import F_w_Rd
from clauses.en1993_1_3.connections.notation import NOTATION
from clauses.en1993_1_3.connections.spot_welds import d_s

weld_washer = flag("weld_washer", "Welded through a washer", default=False)
f_uw = Symbol("f_uw", "MPa", "Tensile strength of the electrodes", "[100, 2000]")
L_w = Symbol("L_w", "mm", "Length of the weld, between the centres of its ends", "[1, 1000]")
t_sum = Symbol("t_sum", "mm", "Total thickness of the sheets", POSITIVE, written="Sigma t")
d_p = Symbol("d_p", "mm", "Effective peripheral diameter", POSITIVE)
F_w_v_Rd = Symbol("F_w_v_Rd", "kN", "Resistance of the weld metal", POSITIVE)
F_w_p_Rd = Symbol("F_w_p_Rd", "kN", "Resistance of the sheet around the weld", POSITIVE)
e_min = Symbol("e_min", "mm", "Length of sheet needed ahead of the weld", NOT_NEGATIVE)
_NEEDS = [*NOTATION, weld_washer, f_uw, L_w, t_sum, d_s, d_p, F_w_v_Rd, F_w_p_Rd, F_w_Rd, e_min]

SHEAR_ONLY = Topic(
    Condition("EN 1993-1-3 8.5.3(1)", "shear_only", "The weld carries shear alone", "F_t_Ed <= 0"), needs=NOTATION
)
DIAMETERS = Topic(
    Clause("Geometry", t_sum, "n*t"),
    Clause("EN 1993-1-3 (8.6)", d_s, "max(0.7*d_w - 1.5*t_sum, 0.55*d_w)"),
    Clause(
        "EN 1993-1-3 8.5.3(8)", d_p, Branch("d_w - t", "n <= 1", "(8.7a)"), Branch("d_w - 2*t_sum", "n > 1", "(8.7b)")
    ),
    needs=_NEEDS,
)
RANGE = Topic(
    Condition("EN 1993-1-3 8.5.3(2)", "total_thickness", "Total thickness of the sheets", "t_sum <= 4*mm"),
    Condition("EN 1993-1-3 8.5.3(3)", "interface", "Interface diameter of the weld", "d_s >= 10*mm"),
    Condition(
        "EN 1993-1-3 8.5.3(4)",
        "washer",
        "A thin sheet is welded through a washer",
        "t >= 0.7*mm or weld_washer == True",
    ),
    needs=_NEEDS,
)
EDGES = {
    shape: Topic(Condition("EN 1993-1-3 8.5.3(5)", "edges", "Distance to the end and the edge", test), needs=_NEEDS)
    for shape, test in (("circular", "min(e_1, e_2) >= 1.5*d_w"), ("elongated", "min(e_1, e_2) - d_w/2 >= 1.0*d_w"))
}

_SLENDERNESS = "d_p/(t_sum*sqrt(420*MPa/f_u))"
RESISTANCES = {
    "circular": Topic(
        Clause("EN 1993-1-3 (8.5a)", F_w_v_Rd, "(pi/4)*d_s**2*0.625*f_uw/gamma_M2"),
        Clause(
            "EN 1993-1-3 8.5.3(6)",
            F_w_p_Rd,
            Branch("1.5*d_p*t_sum*f_u/gamma_M2", f"{_SLENDERNESS} <= 18", "(8.5b)"),
            Branch("27*sqrt(420*MPa/f_u)*t_sum**2*f_u/gamma_M2", f"18 < {_SLENDERNESS} < 30", "(8.5c)"),
            Branch("0.9*d_p*t_sum*f_u/gamma_M2", f"{_SLENDERNESS} >= 30", "(8.5d)"),
        ),
        Clause("EN 1993-1-3 8.5.3(6)", F_w_Rd, "min(F_w_v_Rd, F_w_p_Rd)"),
        needs=_NEEDS,
    ),
    "elongated": Topic(
        Clause("EN 1993-1-3 (8.8a)", F_w_v_Rd, "((pi/4)*d_s**2 + L_w*d_s)*0.625*f_uw/gamma_M2"),
        Clause("EN 1993-1-3 (8.8b)", F_w_p_Rd, "(0.5*L_w + 1.67*d_p)*t_sum*f_u/gamma_M2"),
        Clause("EN 1993-1-3 8.5.3(9)", F_w_Rd, "min(F_w_v_Rd, F_w_p_Rd)"),
        needs=_NEEDS,
    ),
}

_REVERSED = Reading(
    "rebuilt", "Our copy gives 1.8 to the less ductile steels and 2.1 to the others, which looks reversed. We take 2.1."
)
CHECKS = Topic(
    Clause("EN 1993-1-3 8.5.3(5)", e_min, "2.1*F_v_Ed/(t*f_u/gamma_M2)", reading=_REVERSED),
    Check("EN 1993-1-3 8.5.3(6)", "weld", "Welded joint", "F_v_Ed/F_w_Rd", written="u_w"),
    Check("EN 1993-1-3 8.5.3(5)", "sheet_end", "End of the sheet", "e_min/e_1", written="u_e"),
    needs=_NEEDS,
)
BETWEEN_WELDS = Topic(
    Check("EN 1993-1-3 8.5.3(5)", "between_welds", "Sheet between two welds", "e_min/(p_1 - d_w/2)", written="u_p"),
    needs=_NEEDS,
)
