"""6.1.5: shear."""

from clauses.core import POSITIVE, Branch, Check, Clause, Reading, Symbol, Topic, each, flag
from clauses.en1993_1_1.material import E
from clauses.en1993_1_3.corners import s_bottom, s_d, s_top, s_w
from clauses.en1993_1_3.factors import gamma_M0
from clauses.en1993_1_3.steel import f_yb
from clauses.en1993_1_3.thickness import t
from clauses.en1993_1_3.webs import I_sa, s_eff_0, s_eff_1
from clauses.en1993_1_5.plates import b_p
from clauses.mechanics.continuous_beam import V_Ed
from clauses.mechanics.trapezoid import h, n_s, pitch, theta

cleats = flag("cleats", "Cleats take the reactions", default=False)
lambda_w = Symbol("lambda_w", "", "Relative slenderness of the web", POSITIVE, written="bar(lambda)_w")
k_tau = Symbol("k_tau", "", "Buckling factor in shear", POSITIVE)
s_p = Symbol("s_p", "mm", "Widest flat of the web", POSITIVE)
f_bv = Symbol("f_bv", "MPa", "Shear buckling strength", POSITIVE)
V_b_Rd = Symbol("V_b_Rd", "kN/m", "Shear resistance", POSITIVE)

PLAIN_WEB = Topic(Clause("EN 1993-1-3 (6.10a)", lambda_w, "0.346*(s_w/t)*sqrt(f_yb/E)"), needs=[s_w, t, f_yb, E])

BESIDE_A_FOLD = Topic(
    Clause("EN 1993-1-3 5.5.3.4.3(6)", s_eff_1, "min(s_eff_0, min(s_top, s_bottom)/2.5)"),
    needs=[s_eff_0, s_top, s_bottom],
    reading=Reading(
        "rebuilt", "A short flat lowers this width by (5.35a); its least value holds for both signs of moment."
    ),
)
STIFFENED_WEB = Topic(
    Clause("EN 1993-1-3 6.1.5(2)", s_p, "max(b_p_i)"),
    Clause("EN 1993-1-3 (6.10b)", k_tau, "5.34 + 2.10/t*cbrt(n_s*I_sa/s_d)"),
    Clause("EN 1993-1-3 (6.10b)", lambda_w, "max(0.346*(s_d/t)*sqrt(5.34*f_yb/(k_tau*E)), 0.346*(s_p/t)*sqrt(f_yb/E))"),
    needs=[each(b_p), t, n_s, I_sa, s_d, f_yb, E],
    reading=Reading("rebuilt", "The roots of (6.10b) are lost in our copy."),
)

STRENGTH = Topic(
    Clause(
        "EN 1993-1-3 Table 6.1",
        f_bv,
        Branch("0.58*f_yb", when="lambda_w <= 0.83"),
        Branch("0.48*f_yb/lambda_w", when="0.83 < lambda_w < 1.40"),
        Branch("0.67*f_yb/lambda_w**2", when="lambda_w >= 1.40 and cleats == False"),
        Branch("0.48*f_yb/lambda_w", when="lambda_w >= 1.40 and cleats == True"),
    ),
    needs=[lambda_w, f_yb, cleats],
)

SHEET = Topic(
    Clause("EN 1993-1-3 (6.8)", V_b_Rd, "h/sin(theta)*t*f_bv/gamma_M0/(pitch/2)"),
    needs=[h, theta, t, f_bv, gamma_M0, pitch],
)

V_z_Rd = Symbol("V_z_Rd", "kN/m", "Shear resistance normal to the sheet", POSITIVE)
NORMAL_TO_THE_SHEET = Topic(
    Clause(
        "Statics",
        V_z_Rd,
        "V_b_Rd*sin(theta)",
        reading=Reading("rebuilt", "(6.8) lies along the webs; across a sloping web it could pass the plastic limit."),
    ),
    needs=[V_b_Rd, theta],
)

SHEET_SHEAR = Topic(Check("EN 1993-1-3 6.1.5", "shear", "Shear", "V_Ed/V_b_Rd", written="u_V"), needs=[V_Ed, V_b_Rd])
