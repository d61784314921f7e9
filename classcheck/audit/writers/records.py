"""An audit as plain data: the result JSON with the claims added, CSV and a pandas frame."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from classcheck.audit.findings import AuditedClaim, Effect
from classcheck.audit.writers import phrases as words
from classcheck.reports.records import as_csv, as_json, result_record
from classcheck.schemas.result import Row
from classcheck.units.text import value_text

if TYPE_CHECKING:
    import pandas

    from classcheck.audit.result import Audit

COLUMNS = (
    "findings", "id", "subject", "case", "clause", "title", "where", "stated", "computed", "unit", "status", "ratio",
    "side", "note", "missing",
)  # fmt: skip


def audit_record(audit: Audit) -> dict[str, Any]:
    source = audit.source
    return {
        **result_record(audit.result),
        "audit": {"outcome": audit.outcome, "document": source.document, "supplier": source.supplier, **audit.counts},
        "claims": [_claim(claim, audit) for claim in audit.claims],
        "unaddressed": [{**_named(row), "level": row.level, "status": row.status} for row in audit.unaddressed],
    }


def _named(item: AuditedClaim | Row) -> dict[str, Any]:
    return {"id": item.id, "subject": item.subject, "case": item.case}


def _claim(claim: AuditedClaim, audit: Audit) -> dict[str, Any]:
    dated = claim.unit == "date"
    stated, computed = (value_text(f, "date") if dated and f else f for f in (claim.stated, claim.computed))
    return {
        **_named(claim),
        "clause": claim.clause,
        "title": claim.title,
        "where": claim.claim.where,
        "typed": str(claim.claim.stated),
        "stated": stated,
        "computed": computed,
        "unit": "" if dated else claim.unit,
        "status": claim.status,
        "note": words.note(claim),
        "findings": list(audit.numbers[claim]),
        "ratio": None if dated else claim.ratio,
        "side": claim.side,
        "causes": [{"kind": c.kind, "id": c.id, "text": c.text, "gives": c.figure} for c in claim.causes],
        "effects": [_effect(effect) for effect in claim.effects],
        "not_evaluable": [_named(row) for row in claim.waiting],
        "inherited_from": [_named(root) for root in claim.roots],
        "missing": list(claim.missing),
    }


def _effect(effect: Effect) -> dict[str, Any]:
    row, shown = effect.row, effect.as_stated
    return {
        **_named(row),
        "level": row.level,
        "side": effect.side,
        "status": row.status,
        "utilisation": row.utilisation,
        "status_as_stated": shown.status,
        "utilisation_as_stated": shown.utilisation,
    }


def json_bytes(audit: Audit) -> bytes:
    return as_json(audit_record(audit))


def claim_lines(audit: Audit) -> list[dict[str, Any]]:
    records = (_claim(claim, audit) for claim in audit.claims)
    return [{**r, **{key: "; ".join(map(str, r[key])) for key in ("findings", "missing")}} for r in records]


def csv_bytes(audit: Audit) -> bytes:
    return as_csv(COLUMNS, claim_lines(audit))


def frame(audit: Audit) -> pandas.DataFrame:
    import pandas

    return pandas.DataFrame(claim_lines(audit), columns=list(COLUMNS))
