"""Judging claimed verdicts: on one check, and on the whole design."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from classcheck.audit.effects import side_of_statuses
from classcheck.audit.figures import described, why_not
from classcheck.audit.findings import AuditedClaim, Effect
from classcheck.audit.reckoning import Reckoning
from classcheck.audit.statements import NOT_APPLICABLE, Statement
from classcheck.expressions.unknown import Unknown
from classcheck.reports.result import Result
from classcheck.schemas.claims import Claim
from classcheck.schemas.result import STATUSES, Row

_SHOWN = 4


def judged_check(statement: Statement, reckoning: Reckoning, rows: Mapping[int, Row]) -> AuditedClaim:
    """A verdict that covers several rows is held against the worst of them."""
    covered = [rows[step.node.index] for step in statement.steps]
    worst = min(covered, key=lambda row: (STATUSES.index(row.status), -(row.utilisation or 0)))
    remark = f"The worst of {len(covered)} rows." if len(covered) > 1 else ""
    claim = replace(described(statement, worst.step), computed=worst.status, title=worst.title, remark=remark)
    stated: Any = statement.stated
    if stated == worst.status or (stated, worst.status) == ("pass", "attested"):
        return replace(claim, status="agrees", remark=f"{worst.reason}" if worst.status == "attested" else remark)
    stretch = reckoning.behind([row.step.node.index for row in covered])
    if (roots := stretch.roots()) and stretch.can_give(lambda outcomes: _status_of(outcomes, covered) == stated):
        return replace(claim, status="inherited", roots=roots)
    applies = any(row.step.known or row.step.outcome.applies for row in covered)
    if worst.status in ("pass", "fail") or (stated == NOT_APPLICABLE and applies):
        effect = Effect(worst, replace(worst, status=stated), side_of_statuses(worst.status, stated))
        return replace(claim, status="differs", side=effect.side, effects=(effect,))
    if worst.status not in ("review", "attested"):
        reason = worst.reason if worst.step.known else why_not(worst.step)
    elif worst.step.node.kind == "check":
        reason = worst.reason
    else:
        reason = "A person must judge it."
    return replace(claim, remark=reason, missing=_missing(covered))


def _status_of(outcomes: Sequence[Any], rows: Sequence[Row]) -> str:
    """Of several rows together, with these outcomes in place of their own."""
    found: set[str] = set()
    for outcome, row in zip(outcomes, rows, strict=True):
        if outcome is row.step.outcome:
            found.add("pass" if row.status == "attested" else row.status)
        elif isinstance(outcome, Unknown):
            found.add(NOT_APPLICABLE if outcome.applies is False else outcome.status)
        else:
            found.add("review" if row.step.node.kind != "check" else "pass" if outcome else "fail")
    return min(found, key=list[str](STATUSES).index, default=NOT_APPLICABLE)


def judged_design(
    stated: str,
    result: Result,
    reckoning: Reckoning,
    rows: Sequence[Row],
    checks: Mapping[Statement, AuditedClaim],
) -> AuditedClaim:
    """`rows` are the result's requirements, as the reckoning's graph has them."""
    claim = AuditedClaim(Claim("verdict", stated), "agrees", stated, result.verdict, title="Verdict on the design")
    if stated == result.verdict:
        return claim
    if roots := _roots_of_verdict(stated, reckoning, rows, checks):
        return replace(claim, status="inherited", roots=roots)
    if result.verdict == "open":
        return replace(claim, status="unverifiable", remark="The design's own check is open.", missing=_missing(rows))
    failing = list(dict.fromkeys(row.id for row in rows if row.status == "fail"))
    more = f" and {len(failing) - _SHOWN} more" if len(failing) > _SHOWN else ""
    remark = f"The design fails {', '.join(failing[:_SHOWN])}{more}." if failing else "No requirement fails."
    return replace(claim, status="differs", side="unsafe" if failing else "safe", remark=remark)


def _roots_of_verdict(
    stated: str, reckoning: Reckoning, rows: Sequence[Row], checks: Mapping[Statement, AuditedClaim]
) -> tuple[AuditedClaim, ...]:
    """The wrong figures and wrong verdicts on checks that would make the stated verdict right."""
    wrong = {step.node.index: c for s, c in checks.items() if c.status in ("differs", "inherited") for step in s.steps}
    shown: set[str] = set()
    roots: list[AuditedClaim] = []
    for row in rows:
        index = row.step.node.index
        status = str(wrong[index].stated) if index in wrong else _status_of([reckoning.own.outcomes[index]], [row])
        shown.add(status)
        if (status == "fail") != (row.status == "fail"):
            roots += wrong[index].roots or [wrong[index]] if index in wrong else reckoning.behind([index]).roots()
    follows = "fail" in shown if stated == "non-compliant" else shown - {NOT_APPLICABLE} == {"pass"}
    return tuple(dict.fromkeys(roots)) if follows else ()


def _missing(rows: Sequence[Row]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(path for row in rows for path in row.missing))
