"""A sweep in the terminal: how the points came out, and the points themselves if they are few."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rich.text import Text

from classcheck.reports.phrases import scope_text
from classcheck.reports.terminal import COLOURS, line
from classcheck.sizing.varied import FAIL, POINT_VERDICTS
from classcheck.sizing.writers.phrases import counts_text, design_name, span_text, steps_text, warnings_of
from classcheck.sizing.writers.table import lines_of, series_of
from classcheck.units.text import digits_to_differ, value_text

if TYPE_CHECKING:
    from classcheck.sizing.sweep_result import Sweep

_CHECKS, _POINTS = 12, 30


def sweep_lines(grid: Sweep) -> Iterator[Text]:
    yield line((design_name(grid), "bold"))
    yield from (line((f"  {use.pack.id}@{use.pack.edition}: {scope_text(use)}", "dim")) for use in grid.packs)
    yield from (line(f"  {axis.input.path}: {steps_text(axis)}") for axis in grid.axes)
    yield from _checks(grid)
    if grid.values:
        yield line(("\nValues", "bold"))
        yield from (line(f"  {track.label}: {span_text(track) or 'no value at any point'}") for track in grid.values)
    if len(grid) <= _POINTS:
        yield from _points(grid)
    yield from (line(f"\nNote: {warning}") for warning in warnings_of(grid))
    yield line(
        (f"\n{len(grid)} points", "bold"), f"  By the checks that depend on them: {counts_text(grid.summary.statuses)}."
    )
    if grid.verdicts is not None:
        yield line(f"  The design as a whole: {counts_text(grid.verdicts, POINT_VERDICTS)}.")


def _checks(grid: Sweep) -> Iterator[Text]:
    if grid.checks:
        yield line(("\nRows that depend on the inputs", "bold"), (", with the number of points in each status", "dim"))
    for track in sorted(grid.checks, key=lambda track: -(track.statuses == FAIL).sum())[:_CHECKS]:
        rated = span_text(track) and f"; utilisation {span_text(track)}"
        yield line(f"  {track.label}: {counts_text(track.statuses)}", (rated, "dim"))
    if len(grid.checks) > _CHECKS:
        yield line((f"  and {len(grid.checks) - _CHECKS} more; a .csv or .xlsx holds them all", "dim"))


def _points(grid: Sweep) -> Iterator[Text]:
    names = {*grid.points, "status", "utilisation", "governing", *(track.label for track in grid.values[:4])}
    series = [one for one in series_of(grid) if one.name in names]
    headings = [
        one.heading.removeprefix(one.name.rpartition(".")[0] + ".") if one.name in grid.points else one.heading
        for one in series
    ]
    table = [headings, *([_cell(cell) for cell in cells] for cells in lines_of(series))]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    yield line("")
    for cells in table:
        padded = [*(cell.ljust(width) for cell, width in zip(cells[:-1], widths, strict=False)), cells[-1]]
        yield line(*((f"  {cell}", "bold" if cells is headings else COLOURS.get(cell.strip(), "")) for cell in padded))


def _cell(cell: str | float | None) -> str:
    """A utilisation just beyond 1 never reads as 1."""
    if cell is None:
        return "-"
    return value_text(cell, "", digits_to_differ(cell, 1.0)) if isinstance(cell, float) else str(cell)
