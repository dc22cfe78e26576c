"""What a student typed for an answer, read as a teacher would read it."""

import re
from contextlib import suppress
from dataclasses import dataclass

from calcs.engine.trace import Step
from calcs.review.claims import Claim, Printed, digits_and_unit, read_claim
from clauses.core.errors import QuantityError
from clauses.core.quantities import spelled

_NO_ANSWER = re.compile(r"[-–—?._…/\s]*|n/?a", re.IGNORECASE)
_BEFORE = re.compile(r".*[=≈≃~]|(about|approx\.?|env\.?|environ|ca\.?)(?=[\s\d])", re.IGNORECASE)
_AFTER = re.compile(r"([\s,;:→]+(ok|vérifié)\b\W*|\s*([<>]=?|[≤≥])\s*1([.,]0+)?|\s*[✓✔])+$", re.IGNORECASE)
_COMMA_OF_EITHER_KIND = re.compile(r"[-−+]?[1-9]\d{0,2},\d{3}(?![\d,.])")
_THOUSANDS = re.compile(r"[-−+]?\d{1,3}(,\d{3})+\.\d*|[-−+]?\d{1,3}(,\d{3}){2,}")
_LONGEST = 200


@dataclass(frozen=True)
class Answer:
    """One row of an answer sheet. A `doubt` says why its cell cannot be trusted."""

    value: str
    unit: str = ""
    doubt: str = ""

    @property
    def is_blank(self) -> bool:
        return not self.doubt and bool(_NO_ANSWER.fullmatch(self.value))


def readings(answer: Answer, step: Step) -> list[Claim]:
    """Empty if it is not one number, and two for 1,250. With no unit of its own, it has that of its row."""
    if answer.doubt or len(answer.value) > _LONGEST:
        return []
    text = _AFTER.sub("", answer.value).strip(" '\"")
    text = text[start.end() :].strip() if (start := _BEFORE.match(text)) else text
    if _THOUSANDS.match(text):
        texts = [text.replace(",", "")]
    elif _COMMA_OF_EITHER_KIND.match(text):
        texts = [text.replace(",", sign, 1) for sign in (".", "")]
    else:
        texts = [text]
    row_unit, claims = answer.unit.strip() or spelled(step.unit), []
    for each in texts:
        with suppress(QuantityError):
            unit = "" if digits_and_unit(Printed(step.id, each))[1] else row_unit
            claims.append(read_claim(Printed(step.id, each, unit), step, by_id=True))
    return claims
