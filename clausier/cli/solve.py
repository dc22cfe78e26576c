"""clausier solve."""

from argparse import Namespace
from collections.abc import Sequence

from calcs.designs import calculation
from calcs.engine.case import RawCase
from calcs.engine.words import say
from calcs.files.case_file import CaseFile, parse_setting
from calcs.notes.answers import answer
from calcs.search.solver import Search
from calcs.search.tabulation import listed_values
from clausier.cli.output import chosen_formats
from clausier.cli.run import report
from clausier.cli.sources import explained


def solve_command(arguments: Namespace) -> int:
    formats = chosen_formats(arguments.format)
    source = CaseFile.read(arguments.case, arguments.set)
    with explained(source):
        search = open_search(source.case(), arguments)
        solution = search.solve()
        trace = search.traced(solution)
    status = report(trace, arguments.case, arguments.case.stem, formats, arguments, [say(answer(trace))])
    return status if solution.value is not None else 3 if solution.reason == "outside-scope" else 1


def open_search(case: RawCase, arguments: Namespace, varied: Sequence[str] = ()) -> Search:
    key, among = (arguments.target or "").strip(), []
    if "=" in key:
        key, text = parse_setting(key)
        among = listed_values(key, text)
    return Search(calculation(case.calc), case, key, varied, arguments.step, among=among)
