"""What an audit of a supplier's claims comes to."""

import math
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from classcheck.schemas.claims import Claim, Claims
from classcheck.schemas.result import Assessment, Row
from classcheck.schemas.scalars import Fact

ClaimStatus = Literal["agrees", "differs", "inherited", "unverifiable"]
Side = Literal["unsafe", "mixed", "unknown", "safe", "neutral"]
Outcome = Literal["differences", "open", "clean"]
CLAIM_STATUSES: tuple[ClaimStatus, ...] = ("differs", "inherited", "unverifiable", "agrees")
SIDES: tuple[Side, ...] = ("unsafe", "mixed", "unknown", "safe", "neutral")
AUDIT_EXIT_CODES = {"clean": 0, "differences": 1, "open": 3}


@dataclass(frozen=True)
class Cause:
    """A slip in the step `id` that gives `figure`, which is within 0.1 % of the stated one.

    `detail` says what the slip makes of that step, where it lies upstream.
    """

    kind: str
    id: str
    text: str
    figure: float
    detail: str = ""


@dataclass(frozen=True, eq=False)
class Effect:
    """One check as it is, and as it looks with the supplier's figure."""

    row: Row
    as_stated: Row
    side: Side

    @property
    def flips(self) -> bool:
        return self.row.status != self.as_stated.status

    @property
    def hides_failure(self) -> bool:
        return self.row.status == "fail" and self.flips


@dataclass(frozen=True, eq=False)
class AuditedClaim:
    """`stated` and `computed` are in `unit`, or are statuses.

    `roots` are the wrong claims that an inherited one follows from. `effects` are the checks that a root difference
    moves, worst first; `waiting` are those that depend on it but cannot be evaluated.
    """

    claim: Claim
    status: ClaimStatus
    stated: Fact
    computed: Fact | None = None
    unit: str = ""
    title: str = ""
    clause: str = ""
    subject: str = ""
    case: str | None = None
    remark: str = ""
    missing: tuple[str, ...] = ()
    roots: tuple["AuditedClaim", ...] = field(default=(), repr=False)
    side: Side | None = None
    causes: tuple[Cause, ...] = ()
    effects: tuple[Effect, ...] = field(default=(), repr=False)
    waiting: tuple[Row, ...] = field(default=(), repr=False)

    @property
    def id(self) -> str:
        return self.claim.id

    @property
    def ratio(self) -> float | None:
        """Stated over computed."""
        if isinstance(self.stated, float) and isinstance(self.computed, float) and self.computed:
            return ratio if math.isfinite(ratio := self.stated / self.computed) else None
        return None


@dataclass(frozen=True, eq=False)
class Finding:
    """A root difference with the claims that inherit it, or a claim that cannot be verified."""

    number: int
    claim: AuditedClaim
    inherited: tuple[AuditedClaim, ...] = ()


@dataclass(eq=False, repr=False)
class AuditRecord:
    """`result` is the design's own check. `unaddressed` are its applicable rows on which the supplier is silent."""

    result: Assessment
    source: Claims
    claims: tuple[AuditedClaim, ...]
    unaddressed: tuple[Row, ...]

    @cached_property
    def counts(self) -> dict[ClaimStatus, int]:
        found = Counter(claim.status for claim in self.claims)
        return {status: found[status] for status in CLAIM_STATUSES}

    @property
    def outcome(self) -> Outcome:
        if self.counts["differs"] or self.counts["inherited"]:
            return "differences"
        return "open" if self.counts["unverifiable"] else "clean"

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """Worst first."""
        found = sorted((claim for claim in self.claims if claim.status in ("differs", "unverifiable")), key=_severity)
        heirs = [claim for claim in self.claims if claim.roots]
        return tuple(
            Finding(number, claim, tuple(heir for heir in heirs if claim in heir.roots))
            for number, claim in enumerate(found, 1)
        )

    @cached_property
    def numbers(self) -> dict[AuditedClaim, tuple[int, ...]]:
        """The findings that each claim belongs to."""
        own = {finding.claim: finding.number for finding in self.findings}
        return {c: tuple(sorted(own[root] for root in (c, *c.roots) if root in own)) for c in self.claims}

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.outcome}, {len(self.claims)} claims, {len(self.findings)} findings>"


def _severity(claim: AuditedClaim) -> tuple[int, int, float]:
    """A hidden failure of a requirement, then of guidance; then by side, and by size."""
    hidden = {effect.row.level for effect in claim.effects if effect.hides_failure}
    grave = "requirement" in hidden or claim.computed == "non-compliant"
    ratio = claim.ratio
    size = abs(math.log(ratio)) if ratio and ratio > 0 else math.inf
    return 0 if grave else 1 if hidden else 2, SIDES.index(claim.side) if claim.side else len(SIDES), -size
