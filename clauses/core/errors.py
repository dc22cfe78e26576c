"""The errors that clausier raises on purpose."""

import re
import sys


class ClausierError(Exception):
    """The base of every error whose message is meant for the user."""


class FormulaError(ClausierError):
    """A text is not an allowed formula."""


class DimensionError(ClausierError):
    """A formula is not dimensionally homogeneous."""


class QuantityError(ClausierError):
    """A typed value does not fit its symbol."""


class WrongKindOfUnit(QuantityError):
    """A unit is known, but measures something else."""


class MissingPackage(ClausierError):
    """An optional package is not installed."""

    @classmethod
    def named(cls, package: str, needed_by: str) -> "MissingPackage":
        # A bare pip may be another Python's, and no way of quoting a path works in every shell.
        python = sys.executable if sys.executable and re.fullmatch(r"[\w:./\\~-]+", sys.executable) else "python"
        return cls(f"{needed_by} need the package {package}; install it with: {python} -m pip install {package}")
