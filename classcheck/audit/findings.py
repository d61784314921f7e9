"""What an audit of a supplier's claims comes to."""

import math
from dataclasses import dataclass, field
from typing import Literal

from classcheck.schemas.claims import Claim
from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.result import Row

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
