"""Traceable Eurocode calculations for cold-formed steel.

The names listed here and in `clausier.extend` are the public interface. The packages `calcs` and `clauses` are private.

>>> result = example("corrugated-detailed").run()
>>> result.verdict, f"{result['sheet.t']:~}"
('pass', '0.6 mm')
"""

from calcs import __version__
from clauses.core.errors import ClausierError as Error
from clausier.audit import Audit, Finding
from clausier.case import Case, example, load
from clausier.clause.interface import clause
from clausier.result import Result

__all__ = ["Audit", "Case", "Error", "Finding", "Result", "__version__", "clause", "example", "load"]
