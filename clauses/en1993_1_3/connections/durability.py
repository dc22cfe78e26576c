"""Annex B: the material of a fastener against corrosion."""

from clauses.core import Branch, Clause, Condition, Symbol, Table, Topic, choice, flag
from clauses.core.table import cells
from clauses.en1993_1_3.connections.notation import kind

REF = "EN 1993-1-3 Table B.1"

# X is recommended, c is recommended with an insulating washer, and - is not recommended.
_COLUMNS = (("aluminium",), ("electroplated",), ("hot-dip",), ("1.4006",), ("1.4301", "1.4436"), ("monel",))
_TABLE_B_1 = cells("""
    C1    ABC  X X X X X X
    C1    DES  X X X X X X
    C2    A    X - X X X X
    C2    CDE  X - X X X X
    C2    S    X - X X X X
    C3    A    X - X - X X
    C3    CE   X - X c c -
    C3    D    X - X - c X
    C3    S    - - X X X X
    C4    A    X - c - c -
    C4    D    - - X - c -
    C4    E    X - X - c -
    C4    S    - - X - X X
    C5-I  A    X - - - c -
    C5-I  D    - - X - c -
    C5-I  S    - - - - X -
    C5-M  A    X - - - c -
    C5-M  D    - - X - c -
    C5-M  S    - - - - X -
""")
_SHEETS = {"A": "aluminium", "B": "uncoated", "C": "galvanised", "D": "painted", "E": "AZ185", "S": "stainless"}
_RATINGS = {"X": "2", "c": "1", "-": "0"}
# The table's note allows uncoated steel in C1.
_ROWS = [
    (category, _SHEETS[letter], material, _RATINGS[mark])
    for category, letters, *marks in _TABLE_B_1
    for letter in letters
    for materials, mark in zip((*_COLUMNS, ("uncoated",)), (*marks, "X" if category == "C1" else "-"), strict=True)
    for material in materials
]

corrosivity = choice("corrosivity", "Corrosivity", tuple(dict.fromkeys(row[0] for row in _ROWS)))
sheet_material = choice("sheet_material", "Sheet", tuple(_SHEETS.values()))
fastener_material = choice("fastener_material", "Fastener", tuple(dict.fromkeys(row[2] for row in _ROWS)))
insulating_washer = flag("insulating_washer", "Insulating washer", default=False)
rating = Symbol(
    "rating", "", "Rating: 2 recommended, 1 with an insulating washer, 0 not recommended", "[0, 2]", written="X"
)
least_rating = Symbol("least_rating", "", "Rating needed", "[0, 2]", written="X_min")

RATING = Topic(
    Table(REF, [corrosivity, sheet_material, fastener_material], [rating], _ROWS),
    Clause(
        REF, least_rating, Branch("1", when="insulating_washer == True"), Branch("2", when="insulating_washer == False")
    ),
    needs=[corrosivity, sheet_material, fastener_material, insulating_washer],
)
LISTED = {
    sheet: Topic(
        Condition(
            REF,
            "listed",
            "The table lists this sheet for this environment",
            " or ".join(f"corrosivity == '{category}'" for category in categories),
            advice="Take a sheet that is better protected.",
        ),
        needs=[corrosivity, sheet_material],
        applies=f"sheet_material == '{sheet}'",
    )
    for sheet, categories in (
        ("uncoated", ("C1",)),
        ("galvanised", ("C1", "C2", "C3")),
        ("AZ185", ("C1", "C2", "C3", "C4")),
    )
}
RECOMMENDED = Topic(
    Condition(
        REF,
        "recommended",
        "The fastener's material suits the environment",
        "rating >= least_rating",
        advice="Take another material, or an insulating washer where the rating is 1.",
    ),
    needs=[rating, least_rating],
)
FOOTNOTES = {
    material: Topic(
        Condition(REF, "made_as", "The table lists this material for this kind of fastener", test),
        needs=[kind, fastener_material],
        applies=f"fastener_material == '{material}'",
    )
    for material, test in (("monel", "type == 'rivet'"), ("hot-dip", "type == 'screw' or type == 'bolt'"))
}
