"""The values printed in someone's note, each tied to a step, with the precision that its digits show."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from calcs.engine.problems import InputError, Problem, one_step
from calcs.engine.trace import Step, Trace
from clauses.core import Symbol
from clauses.core.errors import QuantityError, WrongKindOfUnit
from clauses.core.formula import si_factor
from clauses.core.quantities import conversion_for, read_value, split_quantity, unit_factor

_FEWEST_FIGURES = 3
_NOISE = 1e-11  # what a spreadsheet leaves of a zero
_ROUNDED_TWICE = 1.12  # 2.1945 becomes 2.195, and then 2.20


@dataclass(frozen=True)
class Printed:
    """One row of a sheet of claims. `place` says where it stands, for messages."""

    symbol: str
    value: str
    unit: str = ""
    place: str = ""


@dataclass(frozen=True)
class Claim:
    """`value` and `rounding`, about half a unit of the last digit, are in SI."""

    step: Step
    digits: str
    unit: str
    value: float
    rounding: float
    unit_is_wrong: bool = False


def read_claims(rows: Iterable[Printed], trace: Trace) -> list[Claim]:
    claims, problems = [], []
    for row in rows:
        key = f"{row.place}: {row.symbol}" if row.place else row.symbol
        try:
            claims.append(_claim(row, one_step(trace, row.symbol)))
        except InputError as error:
            withheld = "; the case is outside scope, so some are withheld" if trace.verdict == "outside-scope" else ""
            problems.append(Problem(key, error.problems[0].message + withheld))
        except QuantityError as error:
            problems.append(Problem(key, f'"{row.value[:40]}": {error}'))
        if len(problems) == 20:
            break
    if problems:
        raise InputError(problems)
    return claims


def _claim(row: Printed, step: Step) -> Claim:
    if not isinstance(step.value, float):
        raise QuantityError("this step is a choice, and only numbers can be audited")
    symbol = Symbol(step.name, step.unit, "")
    digits, unit = split_quantity(f"{row.value} {row.unit if row.unit.strip() not in ('-', '–', '1') else ''}", symbol)
    if not abs(float(digits)) < 1e100:
        raise QuantityError("the number is too large")
    factor, is_wrong = _factor(unit, digits, symbol)
    if conversion_for(f"1 {unit}", symbol):  # a mass for a load, which is in proportion to it
        factor, is_wrong = float(read_value(f"1 {unit}", symbol).value), False
    size = factor * si_factor(step.unit)
    rounding = max(_ROUNDED_TWICE * half_digit(digits) * size, _NOISE * si_factor(step.unit))
    return Claim(step, digits, unit, float(digits) * size, rounding, is_wrong)


def _factor(unit: str, digits: str, symbol: Symbol) -> tuple[float, bool]:
    # Notes on sheeting often leave out the "per metre".
    per_metre = [f"{unit}/m"] if symbol.unit.endswith(("/m", "/mm")) else []
    for candidate in (unit, *per_metre):
        try:
            return unit_factor(candidate, digits, symbol), False
        except WrongKindOfUnit:
            continue
    return 1.0, True


def half_digit(digits: str) -> float:
    """Half a unit of the last digit. Zeros that end a whole number count only up to three figures.

    A lone digit is good to 5 %: a factor printed as 1 was taken as 1, and is no rounding of 0.7.

    >>> [half_digit(digits) for digits in ("8.57", "0.60", "17300", "600000", "20", "4.14e6", "1", "8", "0")]
    [0.005, 0.005, 50.0, 500.0, 0.5, 5000.0, 0.05, 0.4, 0.05]
    """
    number = Decimal(digits)
    if digits.lstrip("-").isdigit() and abs(number) < 10:
        return float(max(abs(number), Decimal(1)) / 20)
    exponent = int(number.as_tuple().exponent)
    if digits.lstrip("-").isdigit() and number:
        exponent = max(0, min(int(number.normalize().as_tuple().exponent), number.adjusted() + 1 - _FEWEST_FIGURES))
    return float(Decimal(5).scaleb(min(exponent, 100) - 1))
