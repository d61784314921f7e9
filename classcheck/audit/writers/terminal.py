"""An audit in the terminal: the findings, worst first, then what agrees and what was not addressed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rich.text import Text

from classcheck.audit.findings import AuditedClaim, Finding
from classcheck.audit.writers import phrases as words
from classcheck.reports.phrases import design_name, not_described_text, scope_text, verdict_reason
from classcheck.reports.terminal import COLOURS, line, row_lines
from classcheck.schemas.result import Row

if TYPE_CHECKING:
    from classcheck.audit.result import Audit

_COLOURS = {"differs": "bold red", "inherited": "yellow", "unverifiable": "yellow", "agrees": "green"}
_OUTCOMES = {"differences": "bold red", "open": "bold yellow", "clean": "bold green"}
_SHOWN = 12


def audit_summary(audit: Audit, every_row: bool = False) -> Iterator[Text]:
    result = audit.result
    yield line((f"Audit of {words.document_name(audit)}", "bold"))
    yield line(f"  Design: {design_name(result)}")
    yield from (line(f"  {use.pack.id}@{use.pack.edition}: {scope_text(use)}") for use in result.packs)
    if any(use.selected and use.sections is not None for use in result.packs):
        yield line((f"  {words.SCOPE}", "dim"))
    yield from (line(f"  Note: {note}") for note in result.notes)
    if audit.findings:
        yield line(("\nFindings", "bold"), (", worst first", "dim"))
    for finding in audit.findings:
        yield from _finding(finding, every_row)
    yield from _agreeing([claim for claim in audit.claims if claim.status == "agrees"], every_row)
    yield from _unaddressed(audit.unaddressed, every_row)
    yield line("\nThe design itself is ", (result.verdict, COLOURS[result.verdict]), f". {verdict_reason(result)}")
    if undescribed := not_described_text(result):
        yield line((undescribed, "yellow"))
    yield line((words.OUTCOMES[audit.outcome].upper(), _OUTCOMES[audit.outcome]), f"  {words.counts_text(audit)}")


def _finding(finding: Finding, every_row: bool) -> Iterator[Text]:
    claim = finding.claim
    side = f", {words.SIDE_WORDS[claim.side]}" if claim.side else ""
    where = "; ".join(filter(None, (claim.subject, claim.claim.where)))
    yield line(
        f"{finding.number:>3}. ", (claim.status + side, _COLOURS[claim.status]),
        f"  {words.claim_name(claim)}  {claim.title}", (where and f"  ({where})", "dim"),
    )  # fmt: skip
    for text in filter(None, (_figures(claim), words.explanation(claim), words.effect_text(claim))):
        yield line(f"       {text}")
    yield from _claims(finding.inherited, " " * 7, every_row)


def _figures(claim: AuditedClaim) -> str:
    size = words.size_text(claim)
    return f"stated {words.stated_text(claim)}, computed {words.computed_text(claim)}" + (size and f": {size}")


def _claims(claims: Sequence[AuditedClaim], indent: str, every_row: bool) -> Iterator[Text]:
    """One with a remark is always shown."""
    shown = [claim for number, claim in enumerate(claims) if every_row or number < _SHOWN or claim.remark]
    for claim in shown:
        status = (claim.status, _COLOURS[claim.status])
        remark = (claim.remark and f". {claim.remark}", "yellow")
        yield line(indent, status, f"  {words.claim_name(claim)}  {_figures(claim)}", remark)
    if len(shown) < len(claims):
        yield line((f"{indent}and {len(claims) - len(shown)} more; --all lists them", "dim"))


def _agreeing(claims: Sequence[AuditedClaim], every_row: bool) -> Iterator[Text]:
    if claims:
        yield line(("\nIn agreement", "bold"))
    yield from _claims(claims, "  ", every_row)


def _unaddressed(rows: Sequence[Row], every_row: bool) -> Iterator[Text]:
    if rows:
        yield line(("\nChecks that the supplier did not address", "bold"))
    for row in rows:
        if every_row or row.status == "fail":
            yield from row_lines(row)
    for status, count in Counter(row.status for row in rows if not every_row and row.status != "fail").items():
        ids = list(dict.fromkeys(row.id for row in rows if row.status == status))
        yield line("  ", (status, COLOURS[status]), f" ({count})  {words.listed(ids)}")
    if not every_row and any(row.status != "fail" for row in rows):
        yield line(("  --all lists every row", "dim"))
