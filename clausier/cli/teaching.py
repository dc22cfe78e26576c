"""The commands of a teacher: set an exercise, mark it, and write the course."""

from argparse import Namespace
from collections.abc import Callable

import clausier
from clausier.cli.commands import EXIT_STATUS, _case, _publish, _reporting, _varied, _write, _wrote
from clausier.writing import SHEET_FORMATS

_MANY_QUESTIONS = 30


def exercise(arguments: Namespace) -> int:
    path, *others = arguments.cases
    if others or path.suffix.lower()[1:] in SHEET_FORMATS:
        raise clausier.Error("--exercise takes one case file; give a class list with --class")
    case = clausier.load(path, settings=arguments.set)
    if arguments.students:
        return _for_a_class(case, arguments)
    if arguments.vary or arguments.seed:
        raise clausier.Error("--vary and --seed go with --class, and its list of students")
    named = [each.strip().lower() for each in arguments.format.split(",")] if arguments.format else None
    sheets = [each for each in named or () if each in SHEET_FORMATS]
    formats = clausier.Result.checked_formats(named and [each for each in named if each not in sheets])
    result = case.run()
    worksheet = result.exercise(arguments.ask)
    documents = [each for each in formats if each in worksheet.formats]
    with _reporting(result, arguments) as written:
        written += _write(worksheet.answers, sheets or None, arguments)
        written += _write(worksheet, documents, arguments)
        written += _write(worksheet.key, documents, arguments)
        written += _write(result, formats, arguments, f"{path.stem}-solution")
    if arguments.ask is None and not arguments.json and (count := len(worksheet.questions())) > _MANY_QUESTIONS:
        print(f"{count} values are asked; --ask main asks for the main ones, and gives the rest")
    return EXIT_STATUS[result.verdict]


def _for_a_class(case: "clausier.Case", arguments: Namespace) -> int:
    formats = clausier.ClassExercises.checked_formats(arguments.format)
    vary = _varied(arguments) if arguments.vary else None
    made = case.exercises(arguments.students, vary, ask=arguments.ask or "main", seed=arguments.seed or 0)
    _publish(made, formats, arguments)
    return 0


def mark(arguments: Namespace) -> int:
    formats = clausier.Marks.checked_formats(arguments.format)
    marks = _case(arguments).mark(arguments.sheets, ask=arguments.ask, students=arguments.students)
    _publish(marks, formats, arguments)
    if marks.errors:
        raise clausier.Error("\n".join(marks.errors))
    return 0


def course(arguments: Namespace) -> int:
    print(_wrote(clausier.write_course(arguments.out, lang=arguments.lang)))
    return 0


COMMANDS: dict[str, Callable[[Namespace], int]] = {"run": exercise, "mark": mark, "course": course}
