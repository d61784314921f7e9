"""An audit as a PDF to send to the supplier."""

from __future__ import annotations

from typing import TYPE_CHECKING

from classcheck.audit.writers import phrases as audit_phrases
from classcheck.reports.pdf.render import render
from classcheck.schemas.result import Row

if TYPE_CHECKING:
    from classcheck.audit.result import Audit


def document(audit: Audit) -> bytes:
    failing = [row for row in audit.unaddressed if row.status == "fail"]
    others: dict[tuple[str, str], list[Row]] = {}
    for row in audit.unaddressed:
        if row.status != "fail":
            others.setdefault((row.status, row.id), []).append(row)
    return render(
        "audit/writers/audit.html", audit=audit, words=audit_phrases, failing=failing, others=list(others.values())
    )
