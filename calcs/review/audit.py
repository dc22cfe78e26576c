"""Sort someone's printed values into those that agree, those that are wrong, and those that inherit an error."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from calcs.engine.assembly import assemble
from calcs.engine.case import RawCase
from calcs.engine.design import Calculation
from calcs.engine.records import Found
from calcs.engine.resolver import Resolver
from calcs.engine.run import resolve
from calcs.engine.trace import Trace, Verdict
from calcs.review.causes import Cause, causes
from calcs.review.claims import Claim, Printed, read_claims
from calcs.review.follower import Band, Follower, follows
from clauses.core.formula import si_factor

_SIGNED_AS_A_RULE = 10  # negative figures to each one that lacks its sign
_MOST_TRIALS = 12

Status = Literal["agrees", "wrong", "inherited"]
Side = Literal["unsafe", "safe", "neutral", ""]


@dataclass(frozen=True)
class JudgedClaim:
    """`claimed`, `expected` from the author's earlier numbers, and `correct` are in `unit`."""

    id: str
    status: Status
    printed: str
    claimed: float
    expected: float | None
    correct: float
    unit: str
    operands: Mapping[str, float] = field(default_factory=dict)  # the author's, by the names of the step's formula
    inherited_from: tuple[str, ...] = ()
    causes: tuple[Cause, ...] = ()
    side: Side = ""
    changes_verdict: bool | None = None


@dataclass(frozen=True)
class SortedClaims:
    """The `claimed_` fields are what the author's numbers lead to."""

    trace: Trace
    findings: tuple[JudgedClaim, ...]
    claimed_verdict: Verdict
    claimed_utilisation: float | None

    @property
    def verdict_changes(self) -> bool:
        return self.claimed_verdict != self.trace.verdict

    def of(self, status: Status) -> list[JudgedClaim]:
        return [finding for finding in self.findings if finding.status == status]


def audit(calculation: Calculation, case: RawCase, rows: Iterable[Printed], trace: Trace | None = None) -> SortedClaims:
    """`trace` saves work where the caller has already run the case."""
    exact = resolve(calculation, case)
    trace = trace or assemble(calculation, case, exact)
    position = {step.id: number for number, step in enumerate(trace.steps)}
    claims = sorted(read_claims(rows, trace), key=lambda claim: position[claim.step.id])
    sorting = _with_signs(exact, trace, claims)
    sorting = _without_misprints(sorting)
    utilisations = _utilisations(sorting.follower, trace)
    findings = tuple(sorting.finding(claim) for claim in sorting.claims)
    return SortedClaims(trace, findings, _verdict(trace, utilisations), max(utilisations.values(), default=None))


class _Sorting:
    """One reading of the claims. Those in `ignored` are judged, but were not carried forward."""

    def __init__(
        self, exact: Resolver, trace: Trace, claims: Sequence[Claim], magnitudes: set[str], ignored: Iterable[str] = ()
    ) -> None:
        self.exact, self.trace, self.as_printed, self.magnitudes = exact, trace, claims, magnitudes
        carried = {claim.step.id: claim for claim in reversed(claims)}
        for key in ignored:
            del carried[key]
        self.follower = Follower(exact, carried, magnitudes)
        self.sources: dict[str, tuple[str, ...]] = {}
        for step in trace.steps:
            if isinstance(step.value, float) and (found := self.follower.follow(step.id)):
                self._trace_errors(found)
        self.claims = [self._signed(claim) for claim in claims]
        self.wrong = [claim.step.id for claim in self.claims if self.status(claim) == "wrong"]

    def _signed(self, claim: Claim) -> Claim:
        ways = self.follower.ways.get(claim.step.id)
        is_negative = (ways[0][1].centre if ways else float(claim.step.value)) < 0
        return replace(claim, value=-abs(claim.value)) if is_negative and claim.step.id in self.magnitudes else claim

    def inherited(self, key: str) -> tuple[str, ...]:
        operands = (used for way, _ in self.follower.ways.get(key, ()) for used in way.depends_on)
        return tuple(dict.fromkeys(source for used in operands for source in self._trace_errors(used)))

    def _trace_errors(self, found: Found) -> tuple[str, ...]:
        """The wrong values that a step is off because of."""
        key = found.id
        if key not in self.sources:
            self.sources[key] = ()
            if claim := self.follower.claims.get(key):
                by_status = {"agrees": (), "wrong": (key,), "inherited": self.inherited(key)}
                self.sources[key] = () if self._is_exact(claim) else by_status[self.status(claim)]
            else:
                self.sources[key] = self.inherited(key)
        return self.sources[key]

    def _correct(self, claim: Claim) -> float:
        return float(claim.step.value) * si_factor(claim.step.unit)

    def _is_exact(self, claim: Claim) -> bool:
        return follows(claim, Band(self._correct(claim)))

    def status(self, claim: Claim) -> Status:
        if claim.unit_is_wrong:
            return "wrong"
        if self._is_exact(claim):
            return "agrees"
        bands = [band for _, band in self.follower.ways.get(claim.step.id, ())]
        band = next((band for band in bands if follows(claim, band)), None)
        if not self.inherited(claim.step.id):
            return "agrees" if band else "wrong"
        if band and follows(claim, replace(band, centre=self._correct(claim))):
            return "agrees"
        return "inherited" if band or not bands else "wrong"

    def finding(self, claim: Claim) -> JudgedClaim:
        step, status = claim.step, self.status(claim)
        size, ways = si_factor(step.unit), self.follower.ways.get(step.id, [])
        finding = JudgedClaim(
            step.id,
            status,
            f"{claim.digits} {claim.unit}".strip(),
            float(f"{claim.value / size:.12g}"),
            float(f"{ways[0][0].value:.12g}") if ways else None,
            float(step.value),
            step.unit,
            inherited_from=self.inherited(step.id) if status != "agrees" else (),
        )
        if status != "wrong" or not ways:
            return finding
        way, band = ways[0]
        same = way.formula and way.formula.text == step.formula and way.kind == "formula"
        operands = {name: float(way.uses[name].value) for name in way.formula.names} if way.formula and same else {}
        side, changes_verdict = self._consequence(claim, band)
        likely = tuple(causes(claim, way, band, self.follower))
        return replace(finding, operands=operands, causes=likely, side=side, changes_verdict=changes_verdict)

    def _consequence(self, claim: Claim, band: Band) -> tuple[Side, bool | None]:
        """Which way this slip alone moves the checks of the right calculation, and whether the verdict changes."""
        if not self.trace.checks or self.trace.verdict == "outside-scope":
            return "", None
        if claim.unit_is_wrong:
            return "neutral", False
        correct = self._correct(claim)
        alone = correct * claim.value / band.centre if correct and band.centre else correct + claim.value - band.centre
        follower = Follower(self.exact, {claim.step.id: replace(claim, value=alone, rounding=0)})
        moved = _utilisations(follower, self.trace)
        changes = [moved[check.id] - check.utilisation for check in self.trace.checks if check.id in moved] or [0.0]
        side: Side = "unsafe" if min(changes) < -1e-7 else "safe" if max(changes) > 1e-7 else "neutral"
        return side, _verdict(self.trace, moved) != self.trace.verdict


def _utilisations(follower: Follower, trace: Trace) -> dict[str, float]:
    found = {check.id: follower.follow(check.step) for check in trace.checks}
    return {name: float(check.value) for name, check in found.items() if check}


def _verdict(trace: Trace, utilisations: Mapping[str, float]) -> Verdict:
    if trace.verdict == "outside-scope":
        return trace.verdict
    return "pass" if all(value <= 1 for value in utilisations.values()) else "fail"


def _with_signs(exact: Resolver, trace: Trace, claims: Sequence[Claim]) -> _Sorting:
    """A positive figure for a negative value is a magnitude, unless the rest shows that its sign was lost."""
    unsigned = [claim.step.id for claim in claims if claim.value > 0 > float(claim.step.value)]
    if sum(claim.value < 0 for claim in claims) >= _SIGNED_AS_A_RULE * max(len(unsigned), 1):
        return _Sorting(exact, trace, claims, set())
    best = _Sorting(exact, trace, claims, set(unsigned))
    for key in unsigned[:_MOST_TRIALS]:
        if set(best.wrong) - {key}:
            other = _Sorting(exact, trace, claims, best.magnitudes - {key})
            if len(set(other.wrong) - {key}) < len(set(best.wrong) - {key}):
                best = other
    return best


def _without_misprints(best: _Sorting) -> _Sorting:
    """A wrong value that its author did not go on with is a misprint, and makes no later one wrong."""
    ignored: list[str] = []
    for key in list(dict.fromkeys(key for wrong in best.wrong for key in best.inherited(wrong)))[:_MOST_TRIALS]:
        other = _Sorting(best.exact, best.trace, best.as_printed, best.magnitudes, [*ignored, key])
        if len(other.wrong) < len(best.wrong):
            best = other
            ignored.append(key)
    return best
