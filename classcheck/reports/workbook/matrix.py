"""The compliance matrix. It only shows what the calculations come to, so it may be filtered and sorted."""

import re

from classcheck.output.workbooks import Cell, Column, Jump, Sheet
from classcheck.reports.change_phrases import mark
from classcheck.reports.phrases import place_text
from classcheck.reports.workbook import captions
from classcheck.reports.workbook.calculations import BASIS, CLAUSE, NAME, Calculations
from classcheck.reports.workbook.limits import as_checked
from classcheck.reports.workbook.rows import RowCells
from classcheck.reports.workbook.syntax import Code, address
from classcheck.reports.workbook.workings import live

_COLUMNS = (
    Column("No.", 5),
    Column("Rule", 19),
    Column("Clause", 9),
    Column("Title", 24),
    Column("Component and load case", 23),
    Column("Level", 10),
    Column("Status", 12, "status"),
    Column("Provided", 11, "figure"),
    Column("Test", 6, "centre"),
    Column("Required", 11, "figure"),
    Column("Unit", 7),
    Column("Utilisation", 12, "ratio"),
    Column("Basis", 11, "centre"),
    Column("Document", 20),
    Column("Remarks", 32),
    Column("Reviewer's comment", 14, "entry"),
)
_PROVIDED, _REQUIRED, _UTILISATION = 7, 9, 11


def write_matrix(sheet: Sheet, calculations: Calculations) -> None:
    result = calculations.trace.result
    sheet.head((*_COLUMNS, Column("Change, as checked", 18, "bold")) if result.changes else _COLUMNS)
    for place, (row, cells) in enumerate(zip(result.checks, calculations.rows, strict=False), 1):
        marks = [mark(result, row)] if result.changes else []
        sheet.add([place, *_cells(cells), *marks], height=27)
        if row.limit and row.limit.unit == "date":
            sheet.highlight((place, _PROVIDED, place, _REQUIRED), "TRUE", num_format="yyyy-mm-dd")
    # A row that fails by a hair must look like one.
    close = 'IF(COUNT($H2,$J2)=2,AND($G2="fail",$H2<>$J2,ABS($H2-$J2)<{}*ABS($J2)),FALSE)'
    for within, digits in (("1E-5", "0.0#########"), ("1E-3", "0.0#####")):
        sheet.highlight((1, _PROVIDED, sheet.row, _UTILISATION), close.format(within), num_format=digits)
    sheet.finish(filters=True)


def _cells(cells: RowCells) -> list[Cell]:
    row = cells.row
    clause = _pinned(address(NAME, cells.at, CLAUSE), captions.clause_of(cells.line)[1])
    return [
        Jump(row.id, NAME, cells.at),
        row.clause if row.disputes else clause,
        row.title,
        place_text(row),
        row.level,
        _pinned(cells.status, cells.stored),
        *map(_pinned, cells.limit, as_checked(row)),
        _pinned(address(NAME, cells.at, BASIS), row.basis),
        _pinned(*cells.document),
        _pinned(*cells.remark),
        None,
    ]


def _pinned(formula: Code, stored: str | float) -> Cell:
    """Sorting would shift a relative reference to another sheet."""
    return live(re.sub(r"!([A-Z])(\d+)", r"!$\1$\2", str(formula)), stored, "Matrix")
