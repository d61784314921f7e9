"""A result as a PDF that can be signed and submitted."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from classcheck.reports.overview import Line, overview
from classcheck.reports.pdf.references import References, anchor
from classcheck.reports.pdf.render import render, weasyprint
from classcheck.reports.pdf.sheets import sheets_of
from classcheck.reports.pdf.tables import tables_of
from classcheck.reports.phrases import not_described_text
from classcheck.reports.typesetting.conditions import applying_texts

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_MOST_BARS = 45
_FREE_LINES, _LINE_LENGTH = 26, 125  # of page one, for the scope and the open items


def document(result: Result) -> bytes:
    weasyprint()  # refuses before any work is done
    return render("report.html", **context_of(result))


def context_of(result: Result) -> dict[str, Any]:
    sheets, shared = sheets_of(result), overview(result)
    return {
        **shared,
        "sheets": sheets,
        "references": References(result, sheets),
        "anchor": anchor,
        "applying": applying_texts,
        "tables_of": partial(tables_of, steps=result.steps, rows=result.rows_by_node),
        "bars": _governing(shared["lines"])[:_MOST_BARS],
        "room": _room_on_page_one(result),
    }


def _governing(lines: Sequence[Line]) -> list[Line]:
    """The row of each check with the highest utilisation, highest first."""
    rated = sorted((n for n in lines if n.row.utilisation is not None), key=lambda n: -(n.row.utilisation or 0))
    first: dict[str, Line] = {}
    for line in rated:
        first.setdefault(line.row.id, line)
    return list(first.values())


def _room_on_page_one(result: Result) -> int:
    """How many open items fit under the scope, at two lines each."""
    remarks = (result.design.project and result.design.project.remarks) or ""
    texts = [
        remarks,
        not_described_text(result),
        *result.notes,
        *(notice for use in result.packs for notice in use.pack.header.notices),
    ]
    taken = 2 * len(result.packs) + sum(-(-len(text) // _LINE_LENGTH) for text in texts)
    taken += 3 + len(result.changes.notes) if result.changes else 0
    return max(0, (_FREE_LINES - taken) // 2)
