"""Section 3: shear lag in wide flanges."""

from clauses.core import POSITIVE, RECALLED, SEEN, Branch, Clause, Symbol, Topic, each, flag
from clauses.en1993_1_3.thickness import t
from clauses.mechanics.continuous_beam import a
from clauses.mechanics.half_wave import A_f
from clauses.mechanics.simple_span import L
from clauses.mechanics.trapezoid import b

shear_lag = flag("shear_lag", "Shear lag is allowed for", default=True, source="EN 1993-1-3 6.1.4.3")
b_0 = Symbol("b_0", "mm", "Half the width of the flange", POSITIVE)
alpha_0 = Symbol("alpha_0", "", "Factor for the area of the stiffeners", POSITIVE)
L_e = Symbol("L_e", "m", "Length between points of zero moment", POSITIVE)
kappa = Symbol("kappa", "", "Shear lag parameter", POSITIVE)
beta = Symbol("beta", "", "Elastic shear lag factor", "(0, 1]")
beta_ult = Symbol("beta_ult", "", "Shear lag factor at the ultimate limit state", "(0, 1]")

FLANGE = Topic(
    Clause("EN 1993-1-5 3.1(1)", b_0, "b/2"),
    Clause("EN 1993-1-5 Table 3.1", alpha_0, "sqrt(max(A_f/(b_0*t), 1))"),
    needs=[b, A_f, t],
    reading=SEEN,
)

# The shortest span stands for each of them, which errs on the safe side.
EFFECTIVE_LENGTH = {
    place: Topic(Clause("EN 1993-1-5 3.2.1(2)", L_e, length), needs=[each(L), a], reading=SEEN)
    for place, length in {
        "single span": "min(L_i)",
        "end span": "0.85*min(L_i)",
        "inner span": "0.70*min(L_i)",
        "support": "0.25*2*min(L_i)",
        "overhang": "2*a",
    }.items()
}


def _factor(moderate: str, strong: str) -> Topic:
    return Topic(
        Clause("EN 1993-1-5 Table 3.1", kappa, "max(alpha_0_i*b_0_i)/L_e"),
        Clause(
            "EN 1993-1-5 Table 3.1",
            beta,
            Branch("1", when="kappa <= 0.02"),
            Branch(moderate, when="0.02 < kappa <= 0.70"),
            Branch(strong, when="kappa > 0.70"),
        ),
        Clause("EN 1993-1-5 3.3(1)", beta_ult, "max(beta**kappa, beta)", reading=RECALLED),
        needs=[each(alpha_0), each(b_0), L_e],
        reading=SEEN,
    )


IN_A_SPAN = _factor("1/(1 + 6.4*kappa**2)", "1/(5.9*kappa)")
OVER_A_SUPPORT = _factor("1/(1 + 6.0*(kappa - 1/(2500*kappa)) + 1.6*kappa**2)", "1/(8.6*kappa)")
