"""A result as a workbook whose formulas follow its inputs as the engine would."""

from __future__ import annotations

from typing import TYPE_CHECKING

from classcheck.output.workbooks import Book
from classcheck.reports.phrases import design_name
from classcheck.reports.workbook.calculations import Calculations
from classcheck.reports.workbook.change_sheet import write_changes
from classcheck.reports.workbook.departures import write_defaults, write_errata, write_unused
from classcheck.reports.workbook.entries import entries_of
from classcheck.reports.workbook.inputs import Inputs
from classcheck.reports.workbook.matrix import write_matrix
from classcheck.reports.workbook.reach import reach_of
from classcheck.reports.workbook.summary import WIDTHS, write_summary
from classcheck.reports.workbook.trace import Trace
from classcheck.reports.workbook.workings import Workings

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_SHEETS = ("Matrix", "Inputs", "Calculations", "Errata", "Defaults", "Unused", "Workings")


def workbook(result: Result) -> bytes:
    footer = f"classcheck {result.tool_version}, design {result.design_sha256[:12]} as checked. Not a class approval."
    book = Book(design_name(result), footer)
    summary = book.sheet("Summary", WIDTHS, landscape=False)
    if result.changes:
        write_changes(book.sheet("Changes"), result.changes, result.verdict)
    sheets = {name: book.sheet(name) for name in _SHEETS}
    reach = reach_of(result)
    workings = Workings(sheets["Workings"])
    inputs = Inputs(sheets["Inputs"], result, entries_of(result, reach.offered), workings)
    calculations = Calculations(sheets["Calculations"], Trace(result, inputs, workings), reach)
    lines = sorted(calculations.lines.values(), key=lambda line: line.row)
    write_matrix(sheets["Matrix"], calculations)
    write_errata(sheets["Errata"], lines)
    write_defaults(sheets["Defaults"], lines)
    write_unused(sheets["Unused"], result)
    write_summary(summary, calculations)
    return book.finished()
