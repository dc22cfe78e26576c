"""Bring each gettext catalogue in line with the texts that a note can print: python tools/update_catalogues.py"""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

import polib

from calcs.designs import CALCULATIONS, calculation
from calcs.notes.language import LANGUAGES, WORD_SUBSCRIPTS, in_context
from clauses import library, national
from clauses.core import Analysis, Condition, Requirement, Symbol
from clauses.core.annex import Omission, Parameter
from clauses.core.conversions import CONVERSIONS

ROOT = Path(__file__).resolve().parent.parent
CALCS = ROOT / "calcs"
_OTHERS = ("Envelope", *(in_context("subscript", word) for word in WORD_SUBSCRIPTS))


def messages() -> set[str]:
    calculations = [calculation(name) for name in CALCULATIONS]
    inputs = [symbol for calc in calculations for table in calc.inputs.values() for symbol in table]
    of_symbols = (
        text
        for symbol in (*library.symbols(), *inputs, *(each.source for each in CONVERSIONS))
        for text in _of_symbol(symbol)
    )
    return {
        *_OTHERS,
        *(calc.title for calc in calculations),
        *of_symbols,
        *_of_statements(),
        *_of_annexes(),
        *_marked(),
    } - {""}


def _of_symbol(symbol: Symbol) -> Iterator[str]:
    yield symbol.meaning
    options = (symbol.wording.get(option, option) for option in symbol.choices if isinstance(option, str))
    yield from (in_context(symbol.meaning, option) for option in options if re.search("[a-z]{3}", option))


def _of_statements() -> Iterator[str]:
    for statement in (statement for topic in library.topics() for statement in topic.statements):
        if isinstance(statement, Requirement):
            yield statement.meaning  # no note prints it, but the display of a clause does
            continue
        if not re.search(r"\d", statement.ref):
            yield statement.ref
        if statement.reading:
            yield statement.reading.reason
        if isinstance(statement, Analysis):
            yield from (statement.method, statement.fallback)
        if isinstance(statement, Condition):
            yield from (statement.meaning, statement.advice)


def _of_annexes() -> Iterator[str]:
    for annex in map(national.shipped, national.MODULES):
        yield annex.country
        for each in annex.provisions:
            if isinstance(each, Omission):
                yield each.text
            elif isinstance(each, Parameter) and each.reading:
                yield each.reading.reason


def _marked() -> Iterator[str]:
    for path in (*CALCS.rglob("*.py"), *(ROOT / "clausier").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(func=ast.Name(id="phrase"), args=[ast.Constant(value=str() as text)]):
                    yield text


def _in_french_type(text: str) -> str:
    """No line may break before a double sign, inside quotation marks, or between a number and its unit."""
    text = re.sub(r"(?<=«) | (?=[:;?!%»])|(?<=\d) (?=(?:mm|m|m²|MPa|Pa|Nm|°C)\b)", "\u00a0", text)
    return text.replace("’", "'")


_TYPOGRAPHY = {"fr": _in_french_type}


def main() -> None:
    wanted = sorted(messages())
    for code in LANGUAGES.keys() - {"en"}:
        path = CALCS / "notes" / "locale" / f"{code}.po"
        known = {entry.msgid: entry.msgstr for entry in polib.pofile(str(path))} if path.exists() else {}
        catalogue = polib.POFile(wrapwidth=0)
        catalogue.metadata = {"Language": code, "Content-Type": "text/plain; charset=UTF-8"}
        catalogue.extend(polib.POEntry(msgid=text, msgstr=_TYPOGRAPHY[code](known.get(text, ""))) for text in wanted)
        catalogue.save(str(path))
        print(f"{path.name}: {len(catalogue.untranslated_entries())} of {len(wanted)} texts to translate")


if __name__ == "__main__":
    main()
