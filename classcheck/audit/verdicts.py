"""Judging claimed verdicts: on one check, and on the whole design."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from classcheck.audit.effects import side_of_statuses
from classcheck.audit.findings import AuditedClaim, Effect
from classcheck.audit.statements import NOT_APPLICABLE, Statement
from classcheck.audit.supplier_calculation import SupplierCalculation
from classcheck.audit.values import unverified_claim, why_no_value
from classcheck.expressions.unknown import Unknown
from classcheck.reports.result import Result
from classcheck.schemas.claims import Claim
from classcheck.schemas.result import STATUSES, Row

_SHOWN = 4


def judge_check(statement: Statement, supplier: SupplierCalculation, rows: Mapping[int, Row]) -> AuditedClaim:
    """Judge the verdict on a check. If it covers several rows, compare it with the worst of them."""
    covered = [rows[step.node.index] for step in statement.steps]
    worst = min(covered, key=lambda row: (STATUSES.index(row.status), -(row.utilisation or 0)))
    remark = f"The worst of {len(covered)} rows." if len(covered) > 1 else ""
    claim = replace(unverified_claim(statement, worst.step), computed=worst.status, title=worst.title, remark=remark)
    stated: Any = statement.stated
    if worst.status == "attested" and stated in ("pass", "attested"):
        return replace(claim, status="agrees", remark=worst.reason)
    if stated == worst.status:
        return replace(claim, status="agrees")

    subgraph = supplier.subgraph_to([row.step.node.index for row in covered])
    roots = subgraph.roots()
    if roots and subgraph.can_give(lambda outcomes: _worst_status(outcomes, covered) == stated):
        return replace(claim, status="inherited", roots=roots)

    applies = any(row.step.known or row.step.outcome.applies for row in covered)
    if worst.status in ("pass", "fail") or (stated == NOT_APPLICABLE and applies):
        effect = Effect(worst, replace(worst, status=stated), side_of_statuses(worst.status, stated))
        return replace(claim, status="differs", side=effect.side, effects=(effect,))
    return replace(claim, remark=_why_unverifiable(worst), missing=_missing(covered))


def _why_unverifiable(row: Row) -> str:
    if row.status in ("review", "attested"):
        return row.reason if row.step.node.kind == "check" else "A person must judge it."
    return row.reason if row.step.known else why_no_value(row.step)


def _worst_status(outcomes: Sequence[Any], rows: Sequence[Row]) -> str:
    """Return the worst status of the rows, with these outcomes in place of their own."""
    statuses = [_status_with(outcome, row) for outcome, row in zip(outcomes, rows, strict=True)]
    return next((status for status in STATUSES if status in statuses), NOT_APPLICABLE)


def _status_with(outcome: Any, row: Row) -> str:
    if outcome is row.step.outcome:
        return "pass" if row.status == "attested" else row.status
    if isinstance(outcome, Unknown):
        return NOT_APPLICABLE if outcome.applies is False else outcome.status
    if row.step.node.kind != "check":
        return "review"
    return "pass" if outcome else "fail"


def judge_design(
    stated: str,
    result: Result,
    supplier: SupplierCalculation,
    rows: Sequence[Row],
    checks: Mapping[Statement, AuditedClaim],
) -> AuditedClaim:
    """Judge the verdict on the design. `rows` are its requirements, in the graph of the supplier's calculation."""
    claim = AuditedClaim(Claim("verdict", stated), "agrees", stated, result.verdict, title="Verdict on the design")
    if stated == result.verdict:
        return claim
    if roots := _roots_of_verdict(stated, supplier, rows, checks):
        return replace(claim, status="inherited", roots=roots)
    if result.verdict == "open":
        return replace(claim, status="unverifiable", remark="The design's own check is open.", missing=_missing(rows))
    failing = list(dict.fromkeys(row.id for row in rows if row.status == "fail"))
    more = f" and {len(failing) - _SHOWN} more" if len(failing) > _SHOWN else ""
    remark = f"The design fails {', '.join(failing[:_SHOWN])}{more}." if failing else "No requirement fails."
    return replace(claim, status="differs", side="unsafe" if failing else "safe", remark=remark)


def _roots_of_verdict(
    stated: str, supplier: SupplierCalculation, rows: Sequence[Row], checks: Mapping[Statement, AuditedClaim]
) -> tuple[AuditedClaim, ...]:
    """Return the wrong values and wrong verdicts on checks that would make the stated verdict right."""
    wrong_verdicts = {}
    for statement, claim in checks.items():
        if claim.status in ("differs", "inherited"):
            wrong_verdicts.update({step.node.index: claim for step in statement.steps})

    shown: set[str] = set()
    roots: list[AuditedClaim] = []
    for row in rows:
        index = row.step.node.index
        wrong = wrong_verdicts.get(index)
        status = str(wrong.stated) if wrong else _status_with(supplier.own.outcomes[index], row)
        shown.add(status)
        if (status == "fail") == (row.status == "fail"):
            continue
        if wrong:
            roots += wrong.roots or [wrong]
        else:
            roots += supplier.subgraph_to([index]).roots()
    follows = "fail" in shown if stated == "non-compliant" else shown - {NOT_APPLICABLE} == {"pass"}
    return tuple(dict.fromkeys(roots)) if follows else ()


def _missing(rows: Sequence[Row]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(path for row in rows for path in row.missing))
