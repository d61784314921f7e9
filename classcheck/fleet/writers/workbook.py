"""The summary of a fleet as a workbook: the designs, then checks against designs by status and by utilisation."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from classcheck.errors import InputError
from classcheck.fleet.members import Finding, Member
from classcheck.fleet.writers.phrases import (
    NOT_CHECKED,
    by_check,
    counts_text,
    governing,
    tally,
    undescribed_text,
    verdict_of,
)
from classcheck.output.file_names import file_text
from classcheck.output.workbooks import COLOURS, Book, Cell, Column, Sheet
from classcheck.reports.phrases import DISCLAIMER

if TYPE_CHECKING:
    from classcheck.fleet.result import Fleet

_DESIGNS = (
    Column("Design", 20), Column("Title and file", 30), Column("Verdict", 15, "status"), Column("Requirements", 16),
    Column("Highest utilisation", 12, "ratio"), Column("In check", 20), Column("Rules", 30), Column("Remarks", 34),
    Column("SHA-256 of the design", 66),
)  # fmt: skip
_CHECKS = (Column("Check", 32), Column("Clause", 11), Column("Title", 46), Column("Level", 12))
_MOST_DESIGNS, _DESIGNS_A_PAGE = 16_000, 8
_STATUS = "The gravest status among the rows of each check. A cell is empty where the design has no such row."
_UTILISATION = "The highest utilisation among the rows that have one. Other rows may be open: see the status."


def workbook(fleet: Fleet) -> bytes:
    if len(fleet.designs) > _MOST_DESIGNS:
        raise InputError(f"{len(fleet.designs)} designs are too many for a workbook; write a .csv")
    book = Book(f"Fleet of {len(fleet.designs)} designs")
    _designs(book.sheet("Summary"), fleet)
    statuses = _matrix(book.sheet("Status"), fleet, _STATUS, "status", lambda check: check.status, NOT_CHECKED)
    _flag_unchecked(statuses, len(_CHECKS))
    figures = _matrix(book.sheet("Utilisation"), fleet, _UTILISATION, "ratio centre", lambda c: c.utilisation, None)
    area = (2, len(_CHECKS), figures.row, len(figures.columns) - 1)
    figures.highlight(area, "IF(ISNUMBER({0}),{0}>1+1E-9,FALSE)", **COLOURS["fail"])
    if fleet.skipped:
        others = ([file_text(other.file), other.reason] for other in fleet.skipped)
        book.table("Skipped", (Column("File", 60), Column("What it is", 60)), others)
    return book.finished()


def _designs(sheet: Sheet, fleet: Fleet) -> None:
    sheet.head(_DESIGNS, f"The fleet is {fleet.verdict}. {tally(fleet)} {DISCLAIMER}", printed=len(_DESIGNS) - 1)
    for member in fleet.designs:
        sheet.add(_design(member))
    sheet.finish(filters=True)
    _flag_unchecked(sheet, 2)


def _flag_unchecked(sheet: Sheet, column: int) -> None:
    sheet.highlight((2, column, sheet.row, len(sheet.columns) - 1), f'{{0}}="{NOT_CHECKED}"', **COLOURS["fail"])


def _design(member: Member) -> list[Cell]:
    highest = governing(member)
    stale = (f"Its earlier report is now {path}" for path in member.stale)
    return [
        file_text(member.name),
        file_text(f"{member.title}\n{member.file}".strip()),
        verdict_of(member),
        counts_text(member),
        *((highest.utilisation, highest.id) if highest else (None, None)),
        "\n".join(f"{pack.id} {pack.edition}: {pack.scope}" for pack in member.packs),
        file_text("\n".join(filter(None, (*member.faults, *stale, undescribed_text(member), member.changes)))),
        member.design_sha256,
    ]


def _matrix(sheet: Sheet, fleet: Fleet, note: str, style: str, cell: Callable[[Finding], Cell], gap: Cell) -> Sheet:
    """`gap` fills the column of a design that was not checked."""
    sheet.head([*_CHECKS, *(Column(file_text(member.name), 15, style) for member in fleet.designs)], note)
    for number, column in list(enumerate(sheet.columns))[len(_CHECKS) :]:
        sheet.put(sheet.row - 1, number, column.title, "header centre")
    sheet.raw.set_row(sheet.row - 1, 40)
    for found in by_check(fleet).values():
        first = next(iter(found.values()))
        cells = [cell(found[m.name]) if m.name in found else None if m.verdict else gap for m in fleet.designs]
        if any(one is not None for one in cells):
            sheet.add([first.id, first.clause, first.title, first.level, *cells])
    sheet.finish(filters=True)
    sheet.raw.freeze_panes(2, 1)
    sheet.raw.repeat_columns(0)
    sheet.raw.fit_to_pages(-(-len(fleet.designs) // _DESIGNS_A_PAGE), 0)
    return sheet
