"""What a student typed for an answer, read as a teacher would read it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace

from calcs.engine.trace import Step
from calcs.review.claims import Claim, Printed, digits_and_unit, read_claim, scale
from clauses.core.errors import QuantityError
from clauses.core.quantities import spelled

_NO_ANSWER = re.compile(r"[-–—?._…/\s]*|n/?a", re.IGNORECASE)
_VERDICT = r"(?:(?:not|non|pas)\s+)?(?:ok|ko|v[ée]rifi[ée]e?|pass(?:es)?|fails?|oui|non|yes|no)\b|[✓✔✗✘]"
_AFTER = re.compile(rf"[\s,;:→]*(?:(?:[<>]=?|[≤≥])\s*1(?:[.,]0+)?(?![\d.,])|[\s,;:→(](?:{_VERDICT})).*", re.IGNORECASE)
_BEFORE = re.compile(r".*[=≈≃~]|(about|approx\.?|env\.?|environ|ca\.?)(?=[\s\d])", re.IGNORECASE)
_RESPELLINGS = (
    (re.compile(r"^([-−–+]) "), r"\1"),
    (re.compile(r"(?<=\d)\.(?=10[\^⁻⁰¹²³⁴-⁹])"), "×"),  # 8,82.10², as it is written in France
    (re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]$"), r" \1"),
    (re.compile(r" [-–]$"), ""),
    (re.compile(r"degr[ée]e?s?$", re.IGNORECASE), "deg"),
)
_EITHER_COMMA = re.compile(r"[-−+]?[1-9]\d{0,2},\d{3}(?![\d,.])")
_THOUSANDS = re.compile(r"[-−+]?\d{1,3}(,\d{3})+\.\d*|[-−+]?\d{1,3}(,\d{3}){2,}")
_LEADING_NUMBER = re.compile(r"[-−+]?\d+([.,]\d+)?(?=\s|$)")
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


def decimal_signs(answers: Iterable[Answer]) -> str:
    """Those that a student uses, as far as the answers show it."""
    texts = (_number_and_unit(answer.value) for answer in answers)
    plain = [text for text in texts if not (_EITHER_COMMA.match(text) or _THOUSANDS.match(text))]
    return "".join(sign for sign in ",." if any(re.match(rf"[-−+]?\d*[{sign}]\d", text) for text in plain))


def readings(answer: Answer, step: Step, signs: str = "") -> list[Claim]:
    """Empty if it is not one number. 1,250 has two, unless the student's decimal `signs` tell which is meant."""
    text = "" if answer.doubt else _number_and_unit(answer.value)
    texts = [text.replace(",", "")] if _THOUSANDS.match(text) else [text]
    if _EITHER_COMMA.match(text):
        texts = [text.replace(",", meant, 1) for meant in {",": ["."], ".": [""]}.get(signs, [".", ""])]
    claims = []
    for each in texts:
        with suppress(QuantityError):
            claims.append(_claim(each, answer.unit, step))
    return claims


def leading_number(answer: Answer) -> Answer:
    """Of a cell that cannot be read, what its student most likely went on with."""
    found = None if answer.doubt else _LEADING_NUMBER.match(_number_and_unit(answer.value))
    return Answer(found[0] if found else "")


def _number_and_unit(typed: str) -> str:
    text = _AFTER.sub("", typed).strip(" '\"") if len(typed) <= _LONGEST else ""
    text = text[start.end() :].strip() if (start := _BEFORE.match(text)) else text
    for pattern, spelling in _RESPELLINGS:
        text = pattern.sub(spelling, text)
    return text


def _claim(text: str, row_unit: str, step: Step) -> Claim:
    """With no unit of its own, a number has that of its row."""
    digits, unit = digits_and_unit(Printed(step.id, text))
    unit, own = unit or row_unit.strip(), spelled(step.unit)
    unit = own if unit.casefold() in ("", own.casefold()) else unit
    claim = read_claim(Printed(step.id, digits, unit), step, by_id=True)
    # A moment on sheeting may go without its "per metre", but a pressure in kN/m is a line load.
    is_a_line_load = step.unit.endswith("/m**2") and claim.unit and scale(claim.unit, step.unit).per_metre
    return replace(claim, unit_is_wrong=True) if is_a_line_load else claim
