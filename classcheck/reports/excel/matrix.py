"""The compliance matrix. It only shows what the calculations come to, so it may be filtered and sorted."""

import re
from collections.abc import Sequence

from classcheck.reports.change_phrases import mark
from classcheck.reports.excel import captions
from classcheck.reports.excel.calculations import CLAUSE, NAME, Calculations
from classcheck.reports.excel.limits import as_checked
from classcheck.reports.excel.lines import Line
from classcheck.reports.excel.syntax import Code, address
from classcheck.reports.excel.workings import live
from classcheck.reports.phrases import place_text
from classcheck.reports.sheets import Cell, Column, Jump, Sheet
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step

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
    Column("Remarks", 34),
    Column("Reviewer's comment", 14, "entry"),
)
_PROVIDED, _REQUIRED, _UTILISATION = 7, 9, 11


def write_matrix(sheet: Sheet, calculations: Calculations) -> None:
    result = calculations.trace.result
    noted = _noted(result.steps)
    sheet.head((*_COLUMNS, Column("Change, as checked", 18, "bold")) if result.changes else _COLUMNS)
    for place, row in enumerate(result.checks, 1):
        index = row.step.node.index
        marks = [mark(result, row)] if result.changes else []
        sheet.add([place, *_cells(row, calculations.lines[index], calculations, index in noted), *marks], height=27)
        if row.limit and row.limit.unit == "date":
            sheet.highlight((place, _PROVIDED, place, _REQUIRED), "TRUE", num_format="yyyy-mm-dd")
    # A row that fails by a hair must look like one.
    close = 'IF(COUNT($H2,$J2)=2,AND($G2="fail",$H2<>$J2,ABS($H2-$J2)<{}*ABS($J2)),FALSE)'
    for within, digits in (("1E-5", "0.0#########"), ("1E-3", "0.0#####")):
        sheet.highlight((1, _PROVIDED, sheet.row, _UTILISATION), close.format(within), num_format=digits)
    sheet.finish(filters=True)


def _cells(row: Row, line: Line, calculations: Calculations, noted: bool) -> list[Cell]:
    figures = calculations.figures[line.node.index]
    return [
        Jump(row.id, NAME, line.row),
        _pinned(address(NAME, line.row, CLAUSE), captions.clause_of(line)[1]),
        row.title,
        place_text(row),
        row.level,
        _pinned(line.own.value, row.status),
        *map(_pinned, figures, as_checked(row)),
        _pinned(*captions.remark_of(line, row, noted)),
        None,
    ]


def _pinned(formula: Code, stored: str | float) -> Cell:
    """Sorting would shift a relative reference to another sheet."""
    return live(re.sub(r"!([A-Z])(\d+)", r"!$\1$\2", str(formula)), stored, "Matrix")


def _noted(steps: Sequence[Step]) -> set[int]:
    """The steps that rest on a method that left a note."""
    noted: set[int] = set()
    for step in steps:
        if (step.outputs and step.outputs.get("note")) or (noted and not noted.isdisjoint(step.reads())):
            noted.add(step.node.index)
    return noted
