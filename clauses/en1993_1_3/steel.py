"""3.1: the grades of Tables 3.1a and 3.1b."""

from clauses.core import Branch, Clause, Condition, Reading, Requirement, Symbol, Table, Topic, choice, flag
from clauses.core.table import cells

# grade, f_yb, f_u
_TABLE_3_1A = cells("""
    S235    235 360
    S275    275 430
    S355    355 510
    S275N   275 370
    S355N   355 470
    S420N   420 520
    S460N   460 550
    S275NL  275 370
    S355NL  355 470
    S420NL  420 520
    S460NL  460 550
    S275M   275 360
    S355M   355 450
    S420M   420 500
    S460M   460 530
    S275ML  275 360
    S355ML  355 450
    S420ML  420 500
    S460ML  460 530
""")

_TABLE_3_1B = cells("""
    CR220      220 300
    CR250      250 330
    CR320      320 400
    S220GD+Z   220 300
    S250GD+Z   250 330
    S280GD+Z   280 360
    S320GD+Z   320 390
    S350GD+Z   350 420
    S315MC     315 390
    S355MC     355 430
    S420MC     420 480
    S460MC     460 520
    S500MC     500 550
    S550MC     550 600
    S600MC     600 650
    S650MC     650 700
    S700MC     700 750
    S260NC     260 370
    S315NC     315 430
    S355NC     355 470
    S420NC     420 530
    H240LA     240 340
    H280LA     280 370
    H320LA     320 400
    H360LA     360 430
    H400LA     400 460
    H260LAD    240 340
    H300LAD    280 370
    H340LAD    320 400
    H380LAD    360 430
    H420LAD    400 460
    S220GD+ZA  220 300
    S250GD+ZA  250 330
    S280GD+ZA  280 360
    S320GD+ZA  320 390
    S350GD+ZA  350 420
    S220GD+AZ  220 300
    S250GD+AZ  250 330
    S280GD+AZ  280 360
    S320GD+AZ  320 390
    S350GD+AZ  350 420
    DX51D+Z    140 270
    DX52D+Z    140 270
    DX53D+Z    140 270
""")

# A coating does not change the strength of the steel under it.
_TABLE_3_1B += [
    [name.removesuffix("+Z") + coating, *strengths]
    for coating in ("", "+ZM")
    for name, *strengths in _TABLE_3_1B
    if name.endswith("+Z")
]

HOT_ROLLED_GRADES = tuple(row[0] for row in _TABLE_3_1A)
STRIP_GRADES = tuple(row[0] for row in _TABLE_3_1B)

grade = choice(
    "grade",
    "Steel grade",
    STRIP_GRADES + HOT_ROLLED_GRADES,
    hint='for example "S320GD+Z"; for a grade that EN 1993-1-3 Table 3.1 lacks, leave it out and give f_yb and f_u',
)
wide_strip = flag("wide_strip", "Formed from strip at least 600 mm wide", default=True)
f_yb = Symbol("f_yb", "MPa", "Basic yield strength", "[100, 1500]")
f_u = Symbol("f_u", "MPa", "Ultimate tensile strength", "[100, 2000]")
f_yb_nom = Symbol("f_yb_nom", "MPa", "Tabulated yield strength", "[100, 1500]")
f_u_nom = Symbol("f_u_nom", "MPa", "Tabulated tensile strength", "[100, 2000]")

_NOTE_1 = Reading("rebuilt", "Our copy of Note 1 sets no limit on thickness, so the factor 0.9 applies to any.")

HOT_ROLLED = Topic(
    Table("EN 1993-1-3 Table 3.1a", [grade], [f_yb_nom, f_u_nom], _TABLE_3_1A),
    Clause(
        "EN 1993-1-3 Table 3.1a",
        f_yb,
        Branch("0.9*f_yb_nom", when="wide_strip == True"),
        Branch("f_yb_nom", when="wide_strip == False"),
        reading=_NOTE_1,
    ),
    Clause(
        "EN 1993-1-3 Table 3.1a",
        f_u,
        Branch("0.9*f_u_nom", when="wide_strip == True"),
        Branch("f_u_nom", when="wide_strip == False"),
        reading=_NOTE_1,
    ),
    needs=[grade, wide_strip],
)

STRIP = Topic(Table("EN 1993-1-3 Table 3.1b", [grade], [f_yb, f_u], _TABLE_3_1B), needs=[grade])

# For strengths that the case gives.
YIELD_RANGE = Topic(
    Condition(
        "EN 1993-1-3 3.1",
        "yield_range",
        "No stronger than the tabulated grades",
        "f_yb <= 700*MPa",
        reading=Reading("rebuilt", "The standard states no limit; ours is its strongest grade."),
    ),
    needs=[f_yb],
)
STRONGER_THAN_YIELD = Topic(
    Requirement("EN 1993-1-3 3.1", "strengths", "The tensile strength is at least the yield strength", "f_u >= f_yb"),
    needs=[f_yb, f_u],
)
