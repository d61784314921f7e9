"""A sweep as a workbook: what was varied, every point, and the checks behind the columns."""

from __future__ import annotations

from typing import TYPE_CHECKING

from classcheck.errors import InputError
from classcheck.output.workbooks import Book, Cell, Column, Sheet
from classcheck.reports.phrases import DISCLAIMER, scope_text
from classcheck.schemas.facts import design_hash
from classcheck.sizing.grid import Track
from classcheck.sizing.varied import POINT_STATUSES, POINT_VERDICTS
from classcheck.sizing.writers.phrases import counts_text, design_name, span_text, steps_text
from classcheck.sizing.writers.table import Series, lines_of, series_of
from classcheck.version import __version__

if TYPE_CHECKING:
    from classcheck.sizing.sweep_result import Sweep

_MOST_ROWS, _MOST_COLUMNS, _MOST_CELLS = 1_048_000, 16_384, 3_000_000
_COLUMNS = (
    Column("Id", 30), Column("Title", 42), Column("Clause", 11), Column("Component", 34), Column("Case", 12),
    Column("Level", 11), Column("Points", 30), Column("Utilisation or value", 24),
)  # fmt: skip
_HOW_TO_READ = (
    "Status is the gravest among the checks that depend on the varied inputs, and utilisation the highest. The verdict "
    "is that of the whole design. An implausible point is one that a design file would be refused for. The numbers are "
    "stored results, not formulas."
)


def workbook(grid: Sweep) -> bytes:
    series = list(series_of(grid))
    if len(grid) > _MOST_ROWS or len(series) > _MOST_COLUMNS or len(grid) * len(series) > _MOST_CELLS:
        raise InputError(f"{len(grid)} rows of {len(series)} columns are too many for a workbook; write a .csv")
    book = Book(f"Sweep of {design_name(grid)}")
    _summary(book.sheet("Summary", (30, 72), landscape=False), grid)
    points = book.table("Points", [_column(one) for one in series], lines_of(series))
    points.raw.set_row(0, 62)
    points.raw.freeze_panes(1, len(grid.axes))
    points.raw.fit_to_pages(-(-len(series) // 12), 0)
    book.table("Checks and values", _COLUMNS, map(_described, (*grid.values, *grid.checks)))
    return book.finished()


def _column(series: Series) -> Column:
    if series.words in (POINT_STATUSES, POINT_VERDICTS):
        return Column(series.heading, 15, "status")
    return (
        Column(series.heading, 15 if "." not in series.name else 24, "figure")
        if series.data.dtype.kind in "if" and series.words is None
        else Column(series.heading, 30)
    )


def _described(track: Track) -> list[Cell]:
    points = counts_text(track.statuses) if track.level else ""
    return [
        track.id,
        track.title,
        track.clause,
        track.node.path,
        track.node.case,
        track.level,
        points,
        span_text(track),
    ]


def _summary(sheet: Sheet, grid: Sweep) -> None:
    def entry(label: str, text: str) -> None:
        sheet.spread((label, 1, "ruled bold"), (text, 1, "ruled"))

    sheet.paragraph(f"Sweep of {design_name(grid)}", "title")
    for axis in grid.axes:
        entry(axis.input.title, f"{axis.input.path}\n{steps_text(axis)}")
    entry("Status of the points", counts_text(grid.summary.statuses))
    if grid.verdicts is not None:
        entry("The design as a whole", counts_text(grid.verdicts, POINT_VERDICTS))
    for note in grid.notes:
        entry("Note", f"{note}.")
    entry("How to read it", _HOW_TO_READ)
    sheet.paragraph("Rules", "heading")
    for use in grid.packs:
        said = (f"{use.pack.header.title}: {scope_text(use)} ({use.why})", *use.pack.header.notices)
        entry(f"{use.pack.id} {use.pack.edition}", "\n".join((*said, f"SHA-256 {use.pack.sha256}")))
    entry("Made by", f"classcheck {__version__}\nSHA-256 of the design before it was varied {design_hash(grid.design)}")
    sheet.paragraph(DISCLAIMER, "bold")
