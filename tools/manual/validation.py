"""Each published value that we have, beside ours."""

import sys
from pathlib import Path

import clausier
from calcs.files.claims import read_printed
from manual.inputs import EXAMPLES
from manual.markdown import code, page, table

HERE = Path(__file__).parent
TESTS = HERE.parent.parent / "tests"
ANNEXES = TESTS / "cases" / "deck-annexes.txt"
PUBLISHED = {
    "corrugated-simplified": "GRISPE PLUS manual, simplified method",
    "corrugated-detailed": "GRISPE PLUS manual, detailed method",
    "trapezoidal-stainless": "Design manual for structural stainless steel, example 3",
    "lipped-c": "Access Steel SX022a, as quoted by SCIA's benchmark 38",
}


def example_rows(name):
    case, claims = clausier.example(name), EXAMPLES / "claims" / f"{name}.csv"
    trace = case.run()._trace
    printed = {trace[row.symbol].id: row for row in read_printed(claims)}
    for finding in case.audit(claims).findings:
        claimed, ours, row = finding.claimed.magnitude, finding.correct.magnitude, printed[finding.id]
        in_their_unit = float(row.value) * abs(ours / claimed)
        difference = round(100 * (abs(ours / claimed) - 1), 1) + 0.0
        status = "" if finding.status == "agrees" else f"**{finding.status}**"
        yield code(finding.id), row.unit, row.value, f"{in_their_unit:.6g}", f"{difference:+.1f} %", status


def deck_suctions():
    """(table and symbol, published, ours) in Pa, along each row of the annexes."""
    deck, results = clausier.example("deck-guadeloupe").replace(layout={"spans": "single"}), {}
    sites = [(f"{h} m", exposure) for h in (10, 12, 15, 18, 20) for exposure in ("normal", "exposed")]
    for number, roof, building, name, *cells in map(str.split, ANNEXES.read_text(encoding="utf-8").splitlines()[1:]):
        for (h, exposure), cell in zip(sites, cells, strict=True):
            site = {"roof": roof, "building": building, "h": h, "exposure": exposure}
            if (key := tuple(site.values())) not in results:
                results[key] = deck.replace(site=site).run()._trace
            yield f"{number} {code(name)}", float(cell), results[key][name].value


def deck_section():
    compared, rows = list(deck_suctions()), {}
    for label, published, ours in compared:
        rows.setdefault(label, []).append(f"{published:.0f}<br>{ours:.0f}")
    worst = max(abs(ours - published) for _, published, ours in compared)
    header = ["Table", *(f"{h} m, {site}" for h in (10, 12, 15, 18, 20) for site in ("normal", "exposed"))]
    about = (
        "These are wind suctions in Pa, by the height of the building and its site. Each cell has the published value "
        f"above ours. The largest difference over the {len(compared)} values is {worst:.1f} Pa."
    )
    return [
        "### Cahier 3644, Annexes 1 and 2",
        about,
        table(header, [[label, *cells] for label, cells in rows.items()]),
    ]


def marked(folder, mark):
    return sum(path.read_text(encoding="utf-8").count(mark) for path in (TESTS / folder).rglob("*.py"))


def counts():
    """The figures that validation.md names in braces."""
    sys.path.append(str(TESTS))
    from second_reading.subjects import subjects

    return {
        "statements": sum(map(len, subjects().values())),
        "revised": marked("second_reading", "# revised"),
        "by_the_author": marked("second_reading", "# by the clause's author"),
        "revised_by_hand": marked("by_hand", "# revised"),
    }


def pages():
    parts = [(HERE / "validation.md").read_text(encoding="utf-8").strip().format_map(counts())]
    for name, title in PUBLISHED.items():
        header = ("Step", "Unit as printed", "Published", "Ours", "Difference", "Audit")
        parts += [f"### {title}", f"The case is {code(f'clausier new {name}')}.", table(header, example_rows(name))]
    yield "validation.md", page("Validation", *parts, *deck_section())
