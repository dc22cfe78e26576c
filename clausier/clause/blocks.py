"""A relation as blocks of a note: its branches, its symbols, its limits and its value."""

from collections.abc import Iterator, Mapping, Sequence

from calcs.engine.problems import InputError
from calcs.engine.trace import Trace
from calcs.engine.words import AsTyped, phrase
from calcs.notes.document import Block, Column, Equation, Fold, Line, Maths, Paragraph, Span, Table, Text
from calcs.notes.maths import Typesetter
from calcs.notes.standing import GRADES
from clauses import core
from clauses.core.formula import Formula, Value
from clauses.core.printing.boxes import EQUALS, WIDE, Glyph, Row, width
from clauses.core.printing.layout import Layout
from clauses.core.printing.notation import quantity_boxes
from clauses.core.quantities import in_text
from clauses.core.tree import Logic, Word, substitute
from clausier.clause.evaluation import digits, solutions, unmet
from clausier.clause.relation import Piece, Relation, StatedLimit, Values, boxes_of, holds, is_met, notation_of
from clausier.view import display_language, said

_SYMBOL_COLUMNS = (Column(22), Column(88), Column(35), Column(35))
_NO_METHOD = phrase("The limits of validity of the whole method are tested only in a case.")
_HEADER = (phrase("Symbol"), phrase("Meaning"), phrase("Name"), phrase("Value"))


def typesetter() -> Typesetter:
    """Breaks lines as a note does."""
    return Typesetter(Trace("", "", "", "", "pass", None, {}, ()), display_language())


def row(formula: Formula, symbols: Mapping[str, core.Symbol]) -> Row:
    words = display_language()
    meanings = {name: said(symbols[name].meaning) for name in formula.names if symbols[name].choices}
    choices = {name: Word(meaning[:1].lower() + meaning[1:]) for name, meaning in meanings.items()}
    notations = {name: notation_of(symbols[name]) for name in formula.names}

    def translate(text: str) -> str:
        chosen = (symbols[name] for name in meanings if text in symbols[name].choices)
        return next((words.choice(each.meaning, text, each.wording) for each in chosen), words.translate(text))

    return Layout(notations, words.decimal, translate, typesetter().room - 7).row(substitute(formula.tree, choices))


def value_row(value: Value, symbol: core.Symbol) -> Row:
    if isinstance(value, float):
        return quantity_boxes(digits(value, symbol), symbol.unit, display_language().decimal)
    return (Glyph("text", display_language().choice(symbol.meaning, value, symbol.wording)),)


def cited(ref: str) -> str:
    return display_language().reference(ref)


def statements(relations: Sequence[Relation], limits: Sequence[core.Condition]) -> Iterator[Block]:
    """All that one reference says, with what selects each formula."""
    for relation in relations:
        forms = [each for each in relations if each.gives.name == relation.gives.name]
        form = next(number for number, each in enumerate(forms, 1) if each is relation)
        yield from _formulas(relation, f'gives="{relation.gives.name}"' + (f", form={form}" if len(forms) > 1 else ""))
    for limit in limits:
        test = typesetter().broken(row(limit.read(limit.test), limit.vocabulary))
        yield Line((said(phrase("Limit: {meaning}", meaning=limit.meaning)),), (test,), (cited(limit.ref),))


def statement(relation: Relation) -> Iterator[Block]:
    yield from _formulas(relation)
    try:
        states = solutions(relation)
    except InputError as error:
        states = []
        if all(name in relation.point for name in relation.names):
            cause = AsTyped(error.problems[0].message.split(". ")[0])
            yield Paragraph((Span(said(phrase("At the current point, {cause}", cause=cause)), "bad"),))
    for state in states:
        yield _value(relation, state)
    values = states[0] if states else {k: v for k, v in relation.point.items() if k not in relation.calculated}
    limits = list({(each.ref, each.meaning, _line(each, relation, values)): each for each in relation.limits}.values())
    folded = [each for each in limits if not each.beside and is_met(each, values)]
    yield from (_line(each, relation, values) for each in limits if each not in folded)
    if relation.names:
        yield _symbols(relation)
    if folded:
        lines = tuple(_line(each, relation, values) for each in folded)
        yield Fold(
            said(phrase("Other limits of the calculation in these symbols, all met: {count}", count=len(lines))), lines
        )
    remarks = list(relation.remarks) if relation.in_a_case else [*relation.remarks, said(_NO_METHOD)]
    yield from (Paragraph((Span(remark, "muted"),), small=True) for remark in remarks)


def _formulas(relation: Relation, call: str = "") -> Iterator[Block]:
    rule, maths = relation.rule, typesetter()
    named = said(relation.gives.meaning)
    meaning: Text = (f"{named} ", Span(call, "muted", code=True)) if call else (named,)
    if isinstance(rule, core.Table) and relation.kind == "stated":
        yield Line(
            meaning, (Equation(relation.lead, ((WIDE, *maths.word(phrase("from the table"))),)),), (cited(rule.ref),)
        )
        yield _cells(rule, relation)
    else:
        pieces = [piece for piece in relation.pieces if not _is_another_row(piece, relation)]
        equations = [equation for piece in pieces for equation in _equations(piece, relation)]
        refs = ", ".join(dict.fromkeys(cited(piece.ref) for piece in pieces))
        if worked := {"rearranged": phrase("rearranged"), "derivative": phrase("differentiated")}.get(relation.kind):
            refs += f", {said(worked)}"
        author = phrase("Author")
        own = Span(said(author) if rule.ref == "Author" else said(phrase("{name}: ", name=author)) + refs, "warn")
        yield Line(meaning, tuple(equations), (own if rule.own else refs,))
    if relation.applies:
        yield Paragraph((said(phrase("Applies where ")), Maths(row(relation.applies, relation.symbols))), small=True)
    if reading := rule.reading:
        text = said(phrase("Reading, {grade}: {reason}", grade=GRADES[reading.grade], reason=reading.reason))
        yield Paragraph((Span(text, "muted" if reading.grade == "seen" else "warn"),), small=True)


def _is_another_row(piece: Piece, relation: Relation) -> bool:
    keys = piece.when[: len(relation.rule.keys)] if isinstance(relation.rule, core.Table) else ()
    return any(test.names[0] in relation.point and not holds(test, relation.point) for test in keys)


def _equations(piece: Piece, relation: Relation) -> Iterator[Equation]:
    maths, formula = typesetter(), row(piece.formula, relation.symbols)
    if relation.kind == "root":
        yield maths.broken((*formula, EQUALS, Glyph("number", "0")), (*relation.lead, WIDE, *maths.word("the root of")))
        return
    if isinstance(relation.rule, core.Check) and relation.kind == "stated":
        formula += (Glyph("operator", "≤"), Glyph("number", "1"))
    stated = maths.chain(relation.lead, [formula])
    if not piece.when:
        yield stated
        return
    trees = [p.tree for t in piece.when for p in (t.parts if getattr(t.tree, "operator", "") == "and" else [t])]
    tests = Formula(Logic("and", tuple(trees)) if trees[1:] else trees[0])
    test = (*maths.word("where"), *row(tests, relation.symbols))
    if len(stated.lines) == 1 and width((*relation.lead, *stated.lines[0], WIDE, *test)) <= maths.room:
        yield Equation(relation.lead, ((*stated.lines[0], WIDE, *test),))
    else:
        yield from (stated, maths.broken(test, (WIDE, WIDE)))


def _cells(table: core.Table, relation: Relation) -> Table:
    symbols = [*table.keys, *([table.along] if table.along else []), *table.columns]
    shown = [n for n, symbol in enumerate(symbols) if symbol not in table.columns or symbol is relation.gives]
    header = [
        (said(s.meaning),) if s.choices else (Maths(boxes_of(s)), f" ({in_text(s.unit)})" if s.unit else "")
        for s in (symbols[n] for n in shown)
    ]
    rows = [cells for cells in table.rows if all(
        str(relation.point.get(key.name, cell)) == cell for key, cell in zip(table.keys, cells, strict=False)
    )] if relation.in_a_case else table.rows  # fmt: skip
    columns = (Column(180 / len(shown)),) * len(shown)
    return Table(columns, tuple(header), tuple(tuple((_cell(cells[n], symbols[n]),) for n in shown) for cells in rows))


def _cell(text: str, symbol: core.Symbol) -> str:
    words = display_language()
    return words.choice(symbol.meaning, text, symbol.wording) if symbol.choices else words.number(text)


def _value(relation: Relation, state: Values) -> Line:
    here = (said(phrase("At the current point")),)
    if not all(limit.waived for limit in unmet(relation, state)):
        return Line(here, (), remark=(Span(said(phrase("Outside scope: no value.")), "bad", bold=True),))
    value = value_row(state[relation.gives.name], relation.gives)
    return Line(here, (typesetter().chain(relation.lead, [value]),))


def _line(limit: StatedLimit, relation: Relation, values: Values) -> Line:
    met = is_met(limit, values)
    if met is None:
        status = Span(said(phrase("not tested")), "muted")
    elif met:
        status = Span(said(phrase("met")), "good", bold=True)
    elif limit.waived:
        status = Span(said(phrase("not met, waived")), "warn", bold=True)
    else:
        status = Span(said(phrase("not met")), "bad", bold=True)
    test = typesetter().broken(row(limit.test, relation.symbols))
    return Line((said(phrase("{name}: ", name=limit.meaning)), status), (test,), (cited(limit.ref),))


def _symbols(relation: Relation) -> Table:
    def cells(name: str) -> tuple[Text, ...]:
        symbol = relation.symbols[name]
        value: Text = (Span(in_text(symbol.unit), "muted"),)
        if name in relation.point:
            value = (Maths(value_row(relation.point[name], symbol)),)
        written = (Maths(boxes_of(symbol)),) if symbol.notation else ()
        return written, (said(symbol.meaning),), (Span(name.replace("__", "."), code=True),), value

    return Table(_SYMBOL_COLUMNS, tuple((said(title),) for title in _HEADER), tuple(map(cells, relation.names)))
