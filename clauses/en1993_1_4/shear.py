"""5.6: shear buckling. It is written for girders, so a cold-formed web takes the lower of this and Table 6.1."""

from clauses.core import POSITIVE, RECALLED, Branch, Clause, Symbol, Topic
from clauses.en1993_1_3.shear import f_bv, lambda_w
from clauses.en1993_1_3.steel import f_yb
from clauses.en1993_1_4.material import edition

chi_w = Symbol("chi_w", "", "Reduction factor for shear buckling", POSITIVE)
f_bv_s = Symbol("f_bv_s", "MPa", "Shear buckling strength of stainless steel", POSITIVE)

# eta is 1.2, and the end post is not rigid.
STRENGTH = Topic(
    Clause(
        "EN 1993-1-4 5.6",
        chi_w,
        Branch("1.2", when="edition == '2006' and lambda_w <= 0.6/1.2"),
        Branch("0.11 + 0.64/lambda_w - 0.05/lambda_w**2", when="edition == '2006' and lambda_w > 0.6/1.2"),
        Branch("1.2", when="edition == 'A1:2015' and lambda_w <= 0.65/1.2"),
        Branch("0.65/lambda_w", when="edition == 'A1:2015' and 0.65/1.2 < lambda_w < 0.65"),
        Branch("1.19/(0.54 + lambda_w)", when="edition == 'A1:2015' and lambda_w >= 0.65"),
    ),
    Clause("EN 1993-1-4 5.6", f_bv_s, "min(f_bv, chi_w*f_yb/sqrt(3))"),
    needs=[edition, lambda_w, f_bv, f_yb],
    reading=RECALLED,
)
