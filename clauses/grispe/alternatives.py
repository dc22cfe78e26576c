"""1.2: two other methods that the manual reports, from the silo Eurocode and from a study of cylindrical panels."""

from clauses.core import POSITIVE, Branch, Clause, Reading, Symbol, Topic
from clauses.en1993_1_1.material import E, nu
from clauses.en1993_1_3.bending import M_c_Rd
from clauses.en1993_1_3.factors import gamma_M0
from clauses.en1993_1_3.steel import f_yb
from clauses.en1993_1_3.thickness import t
from clauses.grispe.resistance import sigma_c
from clauses.grispe.section import I_y, R, h, p, theta
from clauses.mechanics.simple_span import I_ser

C_y = Symbol("C_y", "kN/m", "Axial stiffness along the corrugations", POSITIVE)

SILO = Topic(
    Clause("GRISPE 1.2", C_y, "E*t*(1 + pi**2*h**2/(4*p**2))", also=["EN 1993-4-1 4.4"]),
    Clause("GRISPE 1.2", I_y, "0.13*t*h**2", also=["EN 1993-4-1 4.4"]),
    Clause("GRISPE 1.2", I_ser, "I_y"),
    Clause("GRISPE 1.2", M_c_Rd, "0.26*t*h*f_yb/gamma_M0"),
    needs=[E, t, h, p, f_yb, gamma_M0],
)

b = Symbol("b", "mm", "Arc length of the panel", POSITIVE)
Z = Symbol("Z", "", "Curvature parameter", POSITIVE)
sigma_E = Symbol("sigma_E", "MPa", "Euler stress", POSITIVE)
k_plate = Symbol("k_plate", "", "Buckling coefficient of a flat plate", POSITIVE, default="4", source="GRISPE 1.2")
k_c = Symbol("k_c", "", "Buckling coefficient of the panel", POSITIVE)
sigma_cr = Symbol("sigma_cr", "MPa", "Critical stress", POSITIVE)
lambda_bar = Symbol("lambda_bar", "", "Relative slenderness", POSITIVE, written="bar(lambda)")
lambda_0 = Symbol(
    "lambda_0", "", "End of the plateau", "(0, 0.73)", written="bar(lambda)_0", default="0.33", source="GRISPE 1.2"
)
beta = Symbol("beta", "", "Parameter of the buckling curve", POSITIVE, default="0.73", source="GRISPE 1.2")
alpha_Z = Symbol(
    "alpha_Z", "", "Imperfection parameter of the panel", "(0, 1]", hint="the manual does not print its table against Z"
)
chi = Symbol("chi", "", "Reduction factor", "(0, 1]")

PANEL_BUCKLING = Topic(
    Clause(
        "GRISPE 1.2",
        b,
        "2*R*theta",
        reading=Reading("rebuilt", "The manual says only that b is the arc length; we take the arc of one crest."),
    ),
    Clause("GRISPE 1.2", Z, "b**2/(R*t)"),
    Clause("GRISPE 1.2", sigma_E, "pi**2*E/(12*(1 - nu**2))*(t/b)**2"),
    Clause("GRISPE 1.2", k_c, "k_plate/2*(1 + sqrt(1 + 48*(1 - nu**2)/(pi**4*k_plate**2)*Z**2))"),
    Clause("GRISPE 1.2", sigma_cr, "k_c*sigma_E"),
    needs=[R, theta, t, E, nu, k_plate],
)

PANEL_STRENGTH = Topic(
    Clause("GRISPE 1.2", lambda_bar, "sqrt(f_yb/sigma_cr)"),
    Clause(
        "GRISPE 1.2",
        chi,
        Branch("1", when="lambda_bar <= lambda_0"),
        Branch(
            """2*beta/(beta + lambda_bar
               + sqrt((beta + lambda_bar)**2 - 4*beta*(lambda_bar - alpha_Z*(lambda_bar - lambda_0))))""",
            when="lambda_bar > lambda_0",
        ),
        reading=Reading("rebuilt", "The formula reaches 1 at the end of the plateau; we keep 1 below it."),
    ),
    Clause("GRISPE 1.2", sigma_c, "chi*f_yb"),
    needs=[f_yb, sigma_cr, lambda_0, beta, alpha_Z],
)
