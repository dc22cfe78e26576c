"""Section 7 for a trapezoidal sheet: its stiffness in service, and its deflection."""

from clauses.core import NOT_NEGATIVE, POSITIVE, Branch, Check, Clause, Reading, Symbol, Topic, choice, each
from clauses.en1993_1_3.curling import W_com
from clauses.en1993_1_3.service import deflection_limit, delta, delta_lim
from clauses.en1993_1_3.steel import f_yb
from clauses.en1993_1_5.plates import sigma_com
from clauses.en1993_1_5.shear_lag import beta
from clauses.mechanics.continuous_beam import M, a, w
from clauses.mechanics.half_wave import I_eff, I_g
from clauses.mechanics.simple_span import L
from clauses.mechanics.strips import e

inertia = choice("inertia", "Inertia in service", ("effective", "interpolated"), default="effective")
M_ser = Symbol("M_ser", "kN*m/m", "Largest service moment of this sign", NOT_NEGATIVE)
sigma_gr = Symbol("sigma_gr", "MPa", "Compressive stress on the gross section", NOT_NEGATIVE)
I_fic = Symbol("I_fic", "mm**4/m", "Interpolated second moment of area", POSITIVE)
I_ser = Symbol("I_ser", "mm**4/m", "Second moment of area in service", POSITIVE)

LARGEST_MOMENT = {
    sign: Topic(Clause("Envelope", M_ser, formula), needs=[each(M)])
    for sign, formula in (("sagging", "max(max(M_i), 0)"), ("hogging", "max(-min(M_i), 0)"))
}

# The ultimate modulus overstates the stress. The floor keeps (5.32) finite under no load.
STRESS = Topic(Clause("EN 1993-1-3 5.5.1(4)", sigma_com, "max(M_ser/W_com, 1*MPa)"), needs=[M_ser, W_com])

# I_eff is that at the yield stress, which no service stress may pass.
INTERPOLATED = Topic(
    Clause("EN 1993-1-3 7.1(3)", sigma_gr, "M_ser*e/I_g"),
    Clause("EN 1993-1-3 (7.1)", I_fic, "I_g - min(sigma_gr/f_yb, 1)*(I_g - I_eff)"),
    needs=[M_ser, e, I_g, I_eff, f_yb],
)

UNIFORM_INERTIA = Topic(Clause("EN 1993-1-3 7.1(4)", I_ser, "min(I_eff_i)"), needs=[each(I_eff)])
WITH_SHEAR_LAG = Topic(Clause("EN 1993-1-3 7.1(4)", I_ser, "beta*min(I_eff_i)"), needs=[beta, each(I_eff)])

OVERHANG_LIMIT = Topic(
    Clause(
        "EN 1993-1-3 7.1(1)",
        delta_lim,
        Branch("2*a/deflection_limit", when="w*M < 0"),
        Branch("max(2*a, L)/deflection_limit", when="w*M >= 0"),
    ),
    needs=[a, L, w, M, deflection_limit],
    reading=Reading(
        "rebuilt",
        "The standard sets no limit: an overhang counts as a span twice as long, or as its span if it only tilts.",
    ),
)
MAGNITUDE = Topic(Clause("Envelope", delta, "abs(w)"), needs=[w])
DEFLECTION = Topic(
    Check("EN 1993-1-3 7.3", "deflection", "Deflection", "abs(w)/delta_lim", written="u_delta"), needs=[w, delta_lim]
)
