"""The commands and their options."""

import argparse
from pathlib import Path

from clausier import __version__

_EXIT_STATUS = "exit status: 0 pass, 1 a check fails, 2 bad input, 3 outside scope"
_AUDIT_STATUS = "exit status: 0 all is well, 1 a wrong value, a failing check or an unmet limit, 2 bad input"
_PROOFREAD_STATUS = "exit status: 0 no line is wrong, 1 a line is wrong, 2 the note cannot be read"
_SOLVE_STATUS = "exit status: 0 found, 1 nothing passes, 2 bad input, 3 every value is outside scope"
_MARK_STATUS = "exit status: 0 every sheet was marked, 2 bad input or a sheet that could not be marked"
_NOTE_FORMATS = "tex,pdf,html,docx,ipynb,json (default: tex,pdf,json)"
_VERIFY_STATUS = "exit status: 0 intact and the same today, 1 not so, 2 not a result"


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="clausier",
        description="Traceable Eurocode calculations for cold-formed steel.",
        epilog="Start with: clausier new corrugated-sheet > roof.toml, then clausier run roof.toml",
    )
    top.add_argument("--version", action="version", version=f"clausier {__version__}")
    commands = top.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, summary: str, epilog: str | None = None) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, epilog=epilog, allow_abbrev=False)
        sub.set_defaults(command=name)
        return sub

    run = command("run", "calculate cases and write their notes", _EXIT_STATUS)
    several = "TOML case files; or one, then a CSV or xlsx sheet with a variant of it in each row"
    run.add_argument("cases", type=Path, nargs="+", metavar="CASE", help=several)
    _note_options(run)
    _exercise_options(run)

    solve = command("solve", "find the limiting value of an input, and write its note", _SOLVE_STATUS)
    _search_options(solve, required=True)

    example = 'example: clausier table roof.toml --for layout.L --vary sheet.t="0.6 mm;0.75 mm"'
    table = command("table", "tabulate a limiting value, or the utilisation, over varied inputs", example)
    vary = 'a list "a;b;c" or a range "1..3 by 0.5 m"; the last goes across the page'
    table.add_argument("--vary", action="append", required=True, metavar="KEY=VALUES", help=vary)
    table.add_argument(
        "--cell", type=int, action="append", metavar="N", help="write the full note of this cell instead"
    )
    _search_options(table, required=False, formats="csv,xlsx,tex,pdf,html,docx,json (default: csv,xlsx,tex,pdf)")

    datasheet = command("datasheet", "write the data sheet of an overseas deck, to Cahier 3644")
    datasheet.add_argument("case", type=Path, metavar="CASE", help="a TOML case file for overseas-deck")
    datasheet.add_argument("--step", metavar="LENGTH", help="round spans down to this (default: 0.05 m)")
    _note_options(datasheet, "csv,xlsx,tex,pdf,html,docx,json")

    product = command("product", "write the table of a trapezoidal sheet, as a product for tabulated-sheet")
    product.add_argument("case", type=Path, metavar="CASE", help="a TOML case file for trapezoidal-sheet")
    product.add_argument("--thickness", metavar="LIST", help='such as "0.63 mm;0.75 mm" (default: that of the case)')
    _note_options(product, "toml,csv,xlsx, and pdf,tex,html,docx,json for the working (default: toml)")

    audit = command("audit", "sort the values of someone's note into right, wrong and inherited", _AUDIT_STATUS)
    audit.add_argument("case", type=Path, metavar="CASE", help="a TOML case file with the note's inputs")
    note = "a PDF, docx, tex or notebook; or a CSV or xlsx sheet with symbol, value and unit"
    audit.add_argument("claims", type=Path, nargs="?", metavar="NOTE", help=note)
    audit.add_argument("--matches", type=Path, metavar="SHEET", help="the sheet of matches of this note, corrected")
    audit.add_argument("--blank", action="store_true", help="write a sheet of symbols to fill in (--format csv,xlsx)")
    _note_options(audit, "tex,pdf,html,docx,json,marked; csv,xlsx for the matches (default: tex,pdf,json,marked)")

    proofread = command("proofread", "redo the arithmetic of anyone's note, and mark its slips", _PROOFREAD_STATUS)
    proofread.add_argument("note", type=Path, metavar="NOTE", help="a PDF, docx, tex or ipynb file")
    _output_options(proofread, "marked,pdf,html,docx,tex,json (default: marked,pdf,json)")
    _json_option(proofread)

    explain = command("explain", "show the clauses behind one value, and the inputs that move it most")
    explain.add_argument("case", type=Path, metavar="CASE", help="a case file or a saved result")
    explain.add_argument("symbol", metavar="SYMBOL", help="a step's id, a result's name, or a symbol that occurs once")
    explain.add_argument("--depth", type=int, default=3, metavar="N", help="levels of the tree (default: 3)")
    explain.add_argument("--graph", choices=("mermaid", "dot"), help="print the tree as a graph instead")
    _set_option(explain)
    _json_option(explain)

    verify = command("verify", "replay a saved result, and run it again with today's clauses", _VERIFY_STATUS)
    verify.add_argument("result", type=Path, metavar="RESULT", help="a JSON result, or a PDF with one attached")
    _json_option(verify)

    diff = command("diff", "compare two cases or results")
    diff.add_argument("first", type=Path, metavar="A", help="a case file, a JSON result or a PDF")
    diff.add_argument("second", type=Path, nargs="?", metavar="B", help="by default A, changed by --set")
    _set_option(diff)
    _json_option(diff)

    readings = command("readings", "write a sheet of the graded statements that a case uses, or confirm some")
    readings.add_argument("case", type=Path, metavar="CASE", help="a TOML case file")
    readings.add_argument("--confirm", nargs="+", metavar="ID", help="record these in the office's file instead")
    readings.add_argument("--by", metavar="NAME", help="who compared them with the printed document")
    readings.add_argument("--against", metavar="DOCUMENT", help="that document, with its edition")
    readings.add_argument("--date", metavar="YYYY-MM-DD", help="when (default: today)")
    readings.add_argument("--file", type=Path, metavar="FILE", help="the office's file (default: that of the case)")
    _note_options(readings, "pdf,tex,html,docx,json (default: pdf)")

    mark = command("mark", "mark the answer sheets of a class, and write feedback and scores", _MARK_STATUS)
    mark.add_argument("case", type=Path, metavar="CASE", help="the case file of the exercise")
    mark.add_argument("sheets", type=Path, nargs="+", metavar="SHEET", help="CSV or xlsx answer sheets, or folders")
    mark.add_argument("--ask", metavar="main|all|IDS", help="as the exercise was set (default: main or all, as fits)")
    numbers = "the sheet of the students' own numbers, <case>-class.csv; or a class list"
    mark.add_argument("--class", dest="students", type=Path, metavar="SHEET", help=numbers)
    _note_options(mark, "csv,xlsx,json for the scores; pdf,html,docx,tex for the feedback (default: csv,xlsx,pdf)")

    course = command("course", "write the notebooks of the course on cold-formed steel")
    course.add_argument("--out", type=Path, default=Path("course"), metavar="DIR", help="where (default: course)")
    course.add_argument("--lang", choices=("en", "fr"), default="en", help="language of the course (default: en)")

    new = command("new", "print a commented case file that runs, or a shipped example")
    new.add_argument("calc", nargs="?", metavar="NAME", help="a calculation or an example; leave it out to list them")
    new.add_argument("--out", type=Path, metavar="DIR", help="write it there instead, with the sheets that go with it")

    serve = command("serve", "open a form and a live note in the browser, on this machine only")
    serve.add_argument("--port", type=int, metavar="N", help="0 for any that is free (default: 8642, if it is free)")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")

    _json_option(command("calcs", "list the calculations"))

    clauses = command("clauses", "list the clauses, or those that match every word")
    clauses.add_argument("words", nargs="*", metavar="WORD")
    _json_option(clauses)

    example = 'example: clausier eval "GRISPE 6.3.2" t="0.6 mm" h="18 mm"'
    evaluate = command("eval", "evaluate the formulas of one clause", example)
    evaluate.add_argument("ref", metavar="REF", help="a reference from `clausier clauses`")
    evaluate.add_argument("values", nargs="*", metavar="name=value", help="separate the rows of a sum by semicolons")
    _json_option(evaluate)

    example = 'example, in ~/.bashrc: eval "$(clausier completion bash)"'
    completion = command("completion", "print a script that completes commands in a shell", example)
    completion.add_argument("shell", choices=("bash", "zsh", "tcsh"))
    return top


def _exercise_options(run: argparse.ArgumentParser) -> None:
    add = run.add_argument_group("exercises").add_argument
    add("--exercise", action="store_true", help="write a worksheet, an answer sheet, a key and the solution")
    add("--ask", metavar="main|all|IDS", help="the 10 to 30 main values; every value; or these steps, with commas")
    add("--class", dest="students", type=Path, metavar="LIST", help="a class list: write a worksheet for each student")
    values = 'values from which each student\'s are drawn: a list "a;b;c" or a range "1..3 by 0.1 m"'
    add("--vary", action="append", metavar="KEY=VALUES", help=values)
    add("--seed", metavar="TEXT", help="another seed gives other numbers (default: 0)")


def _json_option(command: argparse.ArgumentParser) -> None:
    command.add_argument("--json", action="store_true", help="print JSON, and nothing else")


def _set_option(command: argparse.ArgumentParser) -> None:
    example = 'change an input: --set layout.L="1.3 m"'
    command.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help=example)


def _search_options(command: argparse.ArgumentParser, required: bool, formats: str = _NOTE_FORMATS) -> None:
    add = command.add_argument
    add("case", type=Path, metavar="CASE", help="a TOML case file")
    target = 'an input, such as layout.L; or a list to take the first that passes from: sheet.t="0.6 mm;0.75 mm"'
    add("--for", dest="target", required=required, metavar="KEY", help=target)
    add("--step", metavar="QUANTITY", help="round to this (default: 10 mm for a span, else three figures)")
    _note_options(command, formats)


def _output_options(command: argparse.ArgumentParser, formats: str) -> None:
    add = command.add_argument
    add("--out", type=Path, default=Path("build"), metavar="DIR", help="where to write (default: build)")
    add("--format", metavar="LIST", help=f"any of {formats}")
    add("--lang", choices=("en", "fr"), default="en", help="language of the note (default: en)")


def _note_options(command: argparse.ArgumentParser, formats: str = _NOTE_FORMATS) -> None:
    add = command.add_argument
    _output_options(command, formats)
    _set_option(command)
    levels = "the summary alone; with the working; or with the appendix too (default: standard)"
    add("--detail", choices=("summary", "brief", "standard"), default="standard", help=levels)
    add("--full", action="store_true", help="write out every step as a line, with no repeat left to a table")
    add("--pdf-engine", choices=("typst", "latex"), default="typst", help="latex needs TeX (default: typst)")
    _json_option(command)
