"""3.2.2: the average yield strength after cold forming."""

from clauses.core import NOT_NEGATIVE, POSITIVE, Branch, Clause, Condition, Symbol, Table, Topic, choice, each, flag
from clauses.en1993_1_3.corners import r
from clauses.en1993_1_3.steel import f_u, f_yb
from clauses.en1993_1_3.thickness import t
from clauses.mechanics.outline import b_0
from clauses.mechanics.trapezoid import phi

forming = choice("forming", "Method of forming", ("rolling", "other"), default="rolling")
k = Symbol("k", "", "Factor for the method of forming", POSITIVE)
n = Symbol("n", "", "Number of right-angle bends with r at most 5t", NOT_NEGATIVE)
A_g = Symbol("A_g", "mm**2", "Gross area", POSITIVE)
f_ya = Symbol("f_ya", "MPa", "Average yield strength", "[100, 2000]")

AVERAGE_YIELD = Topic(
    Table("EN 1993-1-3 3.2.2(3)", [forming], [k], [("rolling", "7"), ("other", "5")]),
    Clause("EN 1993-1-3 (3.1)", f_ya, "min(f_yb + (f_u - f_yb)*(k*n*t**2/A_g), (f_u + f_yb)/2)"),
    needs=[forming, f_yb, f_u, n, t, A_g],
)

# (3.1) is for carbon steel with no holes.
NO_GAIN = Topic(Clause("EN 1993-1-3 3.2.2(1)", f_ya, "f_yb"), needs=[f_yb])

# The two corners of a half wave. The folds of its stiffeners are left out, on the safe side.
BENDS_OF_A_SHEET = Topic(
    Clause("EN 1993-1-3 3.2.2(3)", n, Branch("2*phi/(90*deg)", when="r <= 5*t"), Branch("0", when="r > 5*t")),
    needs=[phi, r, t],
)

heat_treated = flag("heat_treated", "Heated above 580 °C after forming", default=False, source="EN 1993-1-3 3.2.2(7)")


def _bends(share: str) -> Topic:
    small = Branch(f"{share}sum(phi_i)/(90*deg)", when="r <= 5*t")
    return Topic(Clause("EN 1993-1-3 3.2.2(3)", n, small, Branch("0", when="r > 5*t")), needs=[each(phi), r, t])


BENDS_OF_A_SECTION = _bends("")
# A bend counts half for each of its two flats.
BENDS_OF_A_PART = _bends("0.5*")

f_y_mean = Symbol("f_y_mean", "MPa", "Mean of the yield strengths of the parts", "[100, 2000]")
AREA_OF_A_PART = Topic(Clause("Geometry", A_g, "b_0*t"), needs=[b_0, t])
BY_PARTS = Topic(
    Clause("EN 1993-1-3 (3.2)", f_y_mean, "sum(A_g_i*f_ya_i)/sum(A_g_i)"),
    Condition("EN 1993-1-3 (3.2)", "mean_yield", "The parts gain no more than the whole", "f_y_mean <= f_ya"),
    needs=[each(A_g), each(f_ya), f_ya],
)
