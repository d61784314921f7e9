"""The result of an audit."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.audit.findings import CLAIM_STATUSES, SIDES, AuditedClaim, ClaimStatus, Finding, Outcome
from classcheck.audit.writers import records as audit_records
from classcheck.output.files import File, paths_of, write_reports
from classcheck.reports.result import Result
from classcheck.schemas.claims import Claims
from classcheck.schemas.result import Row

if TYPE_CHECKING:
    import pandas

AUDIT_FORMATS = (".xlsx", ".pdf", ".json", ".csv")


@dataclass(eq=False, repr=False)
class Audit:
    """`result` is the design's own check. `unaddressed` are its applicable rows on which the supplier is silent."""

    result: Result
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

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each claim."""
        return audit_records.frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        return audit_records.audit_record(self)

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension."""
        inputs = [Path(self.result.design.origin.file), Path(self.source.file)]
        write_reports(paths_of(paths), AUDIT_FORMATS, self.render, inputs)

    def render(self, suffix: str) -> bytes:
        """The content of the file with this extension. Each writer is imported only when it is used."""
        if suffix == ".xlsx":
            from classcheck.audit.writers.workbook import workbook

            return workbook(self)
        if suffix == ".pdf":
            from classcheck.audit.writers.pdf import document

            return document(self)
        if suffix == ".json":
            from classcheck.audit.writers.records import json_bytes

            return json_bytes(self)
        from classcheck.audit.writers.records import csv_bytes

        return csv_bytes(self)


def _severity(claim: AuditedClaim) -> tuple[int, int, float]:
    """Sort a hidden failure of a requirement first, then one of guidance; then by side, and by size."""
    hidden_levels = {effect.row.level for effect in claim.effects if effect.hides_failure}
    if "requirement" in hidden_levels or claim.computed == "non-compliant":
        rank = 0
    elif hidden_levels:
        rank = 1
    else:
        rank = 2
    side_rank = SIDES.index(claim.side) if claim.side else len(SIDES)
    ratio = claim.ratio
    size = abs(math.log(ratio)) if ratio and ratio > 0 else math.inf
    return rank, side_rank, -size
