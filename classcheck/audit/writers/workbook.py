"""An audit as a workbook to send to the supplier: numbered findings, each with a cell for the reply."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from classcheck.audit.findings import AuditedClaim, Finding
from classcheck.audit.writers import phrases as words
from classcheck.output.workbooks import Book, Cell, Column, Sheet
from classcheck.reports.phrases import (
    DISCLAIMER,
    design_name,
    not_described_text,
    place_text,
    scope_text,
    verdict_reason,
)
from classcheck.units.text import typeset_unit, value_text

if TYPE_CHECKING:
    from classcheck.audit.result import Audit

_REPLY = Column("Supplier's reply", 30, "entry")
_FINDINGS = (
    Column("No.", 5, "centre bold"), Column("Claim", 28), Column("Stated", 11), Column("Computed", 11),
    Column("Difference", 12), Column("Status", 11, "status"), Column("Why", 36), Column("Does it matter", 40), _REPLY,
)  # fmt: skip
_CLAIMS = (
    Column("Id", 26), Column("Title", 38), Column("Clause", 11), Column("Component", 30), Column("Case", 9),
    Column("Where", 13), Column("As typed", 13), Column("Stated", 11, "figure"),
    Column("Computed", 11, "figure"), Column("Unit", 7, "centre"), Column("Status", 12, "status"),
    Column("Finding", 9, "centre"), Column("Note", 44),
)  # fmt: skip
_EFFECTS = (
    Column("Finding", 9, "centre"), Column("Check", 32), Column("Component and case", 48), Column("Level", 12),
    Column("True status", 13, "status"), Column("True utilisation", 12, "ratio"),
    Column("Status as stated", 13, "status"), Column("Utilisation as stated", 12, "ratio"),
    Column("Side", 14, "centre"),
)  # fmt: skip
_UNADDRESSED = (
    Column("Check", 30), Column("Title", 40), Column("Clause", 11), Column("Component and case", 32),
    Column("Level", 11), Column("Status", 12, "status"), Column("Figures", 40), _REPLY,
)  # fmt: skip


def workbook(audit: Audit) -> bytes:
    book = Book(f"Audit of {words.document_name(audit)}")
    _summary(book.sheet("Summary", (24, 78), landscape=False), audit)
    _table(book, "Findings", _FINDINGS, map(_finding, audit.findings), "Worst first." if audit.findings else "None.")
    _table(book, "Claims", _CLAIMS, (_claim(claim, audit) for claim in audit.claims))
    _table(
        book,
        "Effects",
        _EFFECTS,
        _effects(audit),
        "Each check as it is, and with one figure as the supplier states it.",
    )
    _table(book, "Not addressed", _UNADDRESSED, _unaddressed(audit), words.UNADDRESSED)
    return book.finished()


def _table(book: Book, name: str, columns: Sequence[Column], rows: Iterable[Sequence[Cell]], note: str = "") -> None:
    """Each row is given the height that its text needs, which not every program works out for itself."""
    sheet = book.sheet(name)
    sheet.head(columns, note)
    for row in rows:
        sheet.spread(*((cell, 1, f"ruled {column.style}") for cell, column in zip(row, columns, strict=True)))
    sheet.finish(filters=True)


def _summary(sheet: Sheet, audit: Audit) -> None:
    result = audit.result

    def entry(label: str, text: str, style: str = "") -> None:
        sheet.spread((label, 1, "ruled bold"), (text, 1, f"ruled {style}"))

    sheet.paragraph("Audit of a supplier's calculation", "title")
    entry("Calculation", words.document_name(audit))
    entry("Design", design_name(result))
    entry("Audit", f"{words.OUTCOMES[audit.outcome]}. {words.counts_text(audit)}", "bold")
    entry("Findings", words.findings_text(audit))
    entry("The design itself", f"{result.verdict.capitalize()}. {verdict_reason(result)}", "bold")
    if undescribed := not_described_text(result):
        entry("Not described", undescribed)
    entry("Not addressed", words.unaddressed_text(audit))
    sheet.paragraph("How to read it", "heading")
    sheet.paragraph(words.METHOD)
    sheet.paragraph(words.SCOPE)
    sheet.paragraph("Rules", "heading")
    for use in result.packs:
        said = (f"{use.pack.header.title}: {scope_text(use)} ({use.why})", *use.pack.header.notices)
        entry(f"{use.pack.id} {use.pack.edition}", "\n".join((*said, f"SHA-256 {use.pack.sha256}")))
    for note in result.notes:
        entry("Note on the input", note)
    entry("Made by", f"classcheck {result.tool_version}\nSHA-256 of the design {result.design_sha256}")
    sheet.paragraph(DISCLAIMER, "bold")


def _finding(finding: Finding) -> list[Cell]:
    claim = finding.claim
    about = (words.claim_name(claim), claim.title, claim.subject, words.sources_text(claim))
    return [
        finding.number, "\n".join(filter(None, about)), words.stated_text(claim), words.computed_text(claim),
        words.size_text(claim), claim.status, words.explanation(claim),
        "\n".join(filter(None, (words.effect_text(claim), words.inherited_text(finding)))), None,
    ]  # fmt: skip


def _claim(claim: AuditedClaim, audit: Audit) -> list[Cell]:
    dated = claim.unit == "date"
    figures = [value_text(f, "date") if dated and f else f for f in (claim.stated, claim.computed)]
    return [
        claim.id, claim.title, claim.clause, claim.subject, claim.case, claim.claim.where, str(claim.claim.stated),
        *figures, "" if dated else typeset_unit(claim.unit), claim.status, ", ".join(map(str, audit.numbers[claim])),
        words.size_text(claim) if claim.status == "differs" else words.explanation(claim),
    ]  # fmt: skip


def _effects(audit: Audit) -> Iterator[list[Cell]]:
    for finding in audit.findings:
        pairs = [(e.row, e.as_stated, words.SIDE_WORDS[e.side]) for e in finding.claim.effects]
        for row, shown, side in [*pairs, *((row, row, "no answer") for row in finding.claim.waiting)]:
            named = (finding.number, row.id, place_text(row), row.level)
            yield [*named, row.status, row.utilisation, shown.status, shown.utilisation, side]


def _unaddressed(audit: Audit) -> Iterator[list[Cell]]:
    for row in audit.unaddressed:
        yield [row.id, row.title, row.clause, place_text(row), row.level, row.status, words.row_figures(row), None]
