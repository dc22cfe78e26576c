"""Every statement of the library, by standard, and the paragraphs that have none."""

import re
from pathlib import Path

from clauses import library
from clauses.core import Table
from clausier.library import describe
from manual.markdown import code, page, table

OMISSIONS = Path(__file__).with_name("omissions.txt")
MECHANICS = "Geometry and mechanics"
NATIONAL = {
    prefix: f"Annexes of {country}"
    for prefixes, country in (
        ("NF Arrêté", "France"),
        ("DIN", "Germany"),
        ("NEN", "the Netherlands"),
        ("NBN", "Belgium"),
    )
    for prefix in prefixes.split()
}
ABOUT = """\
These pages list every *statement* that clausier holds: each formula, table and limit. There is a page for each
standard, which starts with the paragraphs that are not implemented. `clausier clauses WORDS` searches the statements.
The last three columns count those that we could not read in the standard; they are explained below."""
HOW_TO_READ = """\
## How to read a page

A formula is shown as clausier holds it, in the notation of Python: `t**2` is t², and `0.55*mm` is 0.55 mm.
Where a clause has several formulas, each is followed by the test under which it applies.

| A meaning that starts with | Is |
|---|---|
| Check | a comparison of an effect with a resistance or a limit |
| Condition | a [limit of validity](../glossary.md#limit-of-validity), which a case may waive |
| Requirement | something that is true of any real object. If it is false, the input is refused |

The column *Reading* is filled in where we could not read the statement in our sources. It says how we came by it.
You can [confirm these](../readings.md) against your own copy of the standard.

| Grade | The statement was |
|---|---|
| seen | found in someone else's program or notes |
| rebuilt | fitted to what remains of the text, or derived from mechanics |
| unconfirmed | recalled by a language model |"""


def standard_of(ref):
    cited = re.match(r"EN [\d-]+|GRISPE|Cahier 3644", ref)
    return cited[0] if cited else NATIONAL.get(re.split("[ -]", ref)[0], MECHANICS)


def file_of(standard):
    return re.sub(r"\W+", "-", standard.lower()) + ".md"


def in_order(ref):
    """Sections before annexes, and equations and tables beside the paragraphs of their section."""
    place = ref.removeprefix(standard_of(ref)).strip()
    parts = re.findall(r"\d+|\b[A-EIV]+\b", place)
    key = [(0, int(part), "") if part.isdigit() else (1, 0, part) for part in parts]
    return key[:1], not place[:1].isalnum() or place.startswith(("Table", "Figure")), key, place


def rows_of(standard):
    rows = {}
    for topic in library.topics():
        for statement in (each for each in topic.statements if standard_of(each.ref) == standard):
            entry = describe(statement)
            formulas = [code(text) for text in entry["statements"]]
            if isinstance(statement, Table):
                formulas.append(f"{len(statement.rows)} rows")
            if topic.applies:
                formulas.append(f"only where {code(topic.applies)}")
            kind = f"{entry['kind'].capitalize()}: " if entry["kind"] in ("check", "condition", "requirement") else ""
            reading = f"*{statement.reading.grade}*: {statement.reading.reason}" if statement.reading else ""
            refs = ", ".join(ref.removeprefix(f"{standard} ") for ref in entry["refs"])
            rows.setdefault((refs, kind + entry["meaning"], "<br>".join(formulas), reading), statement.ref)
    return sorted(rows, key=lambda row: in_order(rows[row]))


def omissions():
    lines = (line.partition(" | ") for line in OMISSIONS.read_text(encoding="utf-8").splitlines() if line)
    return sorted(((ref, why) for ref, _, why in lines), key=lambda omission: in_order(omission[0]))


def pages():
    standards = sorted({standard_of(each.ref) for topic in library.topics() for each in topic.statements})
    index = []
    for standard in standards:
        rows = rows_of(standard)
        missing = [
            (ref.removeprefix(standard).strip(" ,"), why) for ref, why in omissions() if standard_of(ref) == standard
        ]
        parts = ["[How to read this page](README.md)."]
        parts += ["## Not implemented", table(("Paragraph", "Why"), missing)] if missing else []
        parts += ["## Clauses", table(("Reference", "Meaning", "Statement", "Reading"), rows)]
        yield f"reference/{file_of(standard)}", page(standard, *parts)
        doubted = [sum(row[3].startswith(f"*{grade}") for row in rows) for grade in ("seen", "rebuilt", "unconfirmed")]
        index.append((f"[{standard}]({file_of(standard)})", len(rows), *doubted))
    header = ("Standard", "Statements", "Seen", "Rebuilt", "Unconfirmed")
    yield "reference/README.md", page("The clauses", ABOUT, table(header, index), HOW_TO_READ)
