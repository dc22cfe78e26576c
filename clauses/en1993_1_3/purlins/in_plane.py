"""Loads in the plane of the cladding: the weight of a wall, and what a slope turns down the roof."""

from clauses.core import NOT_NEGATIVE, Clause, Reading, Symbol, Topic, choice, each
from clauses.en1990.factors import gamma_G_sup
from clauses.en1993_1_3.purlins.free_flange import L_a, W_fz_l, W_fz_r, bars, k_h
from clauses.en1993_1_3.purlins.loading import P, q, width
from clauses.mechanics.continuous_beam import a
from clauses.mechanics.load_shapes import P_k, p_1, p_2
from clauses.mechanics.shapes import b
from clauses.mechanics.simple_span import L
from clauses.mechanics.slope import alpha, g, g_n

carried_by = choice(
    "in_plane", "What carries the loads in the plane of the cladding", ("member", "cladding"), default="member"
)
q_y = Symbol("q_y", "kN/m", "Load in the plane of the cladding", NOT_NEGATIVE, written="q_y,Ed")
# Taking the wind's pressure for a weight is on the safe side.
LINE_LOAD = {
    "gravity": Topic(Clause("Statics", q_y, "q*tan(abs(alpha))"), needs=[q, alpha]),
    "uplift": Topic(
        Clause("Statics", q_y, "gamma_G_sup*g_n*width*tan(abs(alpha))"), needs=[gamma_G_sup, g_n, width, alpha]
    ),
    "wall": Topic(Clause("EN 1993-1-3 10.1.6(2)", q_y, "gamma_G_sup*g*width"), needs=[gamma_G_sup, g, width]),
}

# A concentrated weight counts as the line load that gives the same moment in the shortest bay.
# Twice that load bounds its moment at the tip of an overhang, whatever the overhang's length.
WITH_HUNG_LOADS = {
    name: Topic(
        Clause(
            "Statics",
            q_y,
            f"gamma_G_sup*(g + sum(max(p_1_i, p_2_i)) + sum(P_k_i)*{factor}*(bars + 1)/min(L_i))*width",
        ),
        needs=[gamma_G_sup, g, each(p_1), each(p_2), each(P_k), bars, each(L), width],
    )
    for name, factor in (("spans", 2), ("overhang", 4))
}

M_z = Symbol("M_z", "kN*m", "Moment about the weak axis", NOT_NEGATIVE, written="M_z,Ed")
_LOADS = [q_y, P, alpha, L_a, a]
MOMENT = {
    name: Topic(Clause("Beam theory", M_z, formula), needs=_LOADS)
    for name, formula in (
        ("span", "q_y*L_a**2/8"),
        ("span, concentrated", "q_y*L_a**2/8 + P*tan(abs(alpha))*L_a/4"),
        ("overhang", "q_y*max(a**2/2, L_a**2/8)"),
        ("overhang, concentrated", "q_y*max(a**2/2, L_a**2/8) + P*tan(abs(alpha))*max(a, L_a/4)"),
    )
}
sigma_z = Symbol("sigma_z", "MPa", "Stress from bending about the weak axis", NOT_NEGATIVE)
STRESS = Topic(
    Clause(
        "Beam theory",
        sigma_z,
        "M_z/2/min(W_fz_l, W_fz_r)*max(b_bottom/b_top, 1)**2",
        reading=Reading("rebuilt", "Each flange takes half the moment; a narrower top flange is weaker as its square."),
    ),
    needs=[M_z, W_fz_l, W_fz_r, b.named("b_top"), b.named("b_bottom")],
)
NO_BENDING = Topic(Clause("Beam theory", sigma_z, "0"))

F_bar = Symbol("F_bar", "kN", "Force that this purlin puts on one anti-sag bar", NOT_NEGATIVE)
# 1.25 is the largest reaction of a continuous beam. The spring's share of the lateral load is not deducted.
ON_A_BAR = Topic(Clause("Beam theory", F_bar, "1.25*(q_y + abs(k_h*q))*L/(bars + 1)"), needs=[q_y, k_h, q, L, bars])
