"""An audit as a PDF to send to the supplier."""

from classcheck.reports.audit import phrases as audit_phrases
from classcheck.reports.pdf_render import render
from classcheck.schemas.audit import AuditRecord
from classcheck.schemas.result import Row


def document(audit: AuditRecord) -> bytes:
    failing = [row for row in audit.unaddressed if row.status == "fail"]
    others: dict[tuple[str, str], list[Row]] = {}
    for row in audit.unaddressed:
        if row.status != "fail":
            others.setdefault((row.status, row.id), []).append(row)
    return render("audit.html", audit=audit, words=audit_phrases, failing=failing, others=list(others.values()))
