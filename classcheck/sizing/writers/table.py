"""A sweep as a table with a row for each point: a pandas frame, or CSV."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from classcheck.reports.records import as_csv
from classcheck.sizing.grid import Track
from classcheck.sizing.varied import POINT_STATUSES, POINT_VERDICTS
from classcheck.units.text import value_text

if TYPE_CHECKING:
    import pandas

    from classcheck.sizing.sweep_result import Sweep

_BATCH = 10_000


@dataclass(frozen=True)
class Series:
    """One column. With `words`, `data` holds places in them, and -1 for none."""

    name: str
    data: Any
    unit: str = ""
    words: Sequence[str] | None = None

    @property
    def heading(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def cells(self, part: slice) -> list[Any]:
        """Plain values and words, with None where there is none."""
        if self.words is not None:
            return [None if place < 0 else self.words[place] for place in self.data[part].tolist()]
        plain = (value_text(cell) if isinstance(cell, bool) else cell for cell in self.data[part].tolist())
        return [cell if cell == cell else None for cell in plain]


def series_of(grid: Sweep) -> Iterator[Series]:
    for given in (axis.input for axis in grid.axes):
        values = grid.points[given.path]
        yield Series(given.path, values.astype(np.int64) if given.whole else values, given.unit)
    if grid.verdicts is not None:
        yield Series("verdict", grid.verdicts, words=POINT_VERDICTS)
    yield Series("status", grid.summary.statuses, words=POINT_STATUSES)
    yield Series("utilisation", grid.summary.utilisations)
    yield Series("governing", grid.summary.governing, words=[track.label for track in grid.summary.counted])
    yield from map(value_series, grid.values)
    for track in grid.checks:
        yield Series(f"{track.label} status", track.statuses, words=POINT_STATUSES)
        if track.node.kind == "check":
            yield Series(f"{track.label} utilisation", track.figures)


def value_series(track: Track) -> Series:
    if track.figures.dtype != object and track.unit != "date":
        return Series(track.label, track.figures, track.unit)
    values = [value if value == value else None for value in track.figures.tolist()]
    places = {value: place for place, value in enumerate(f for f in dict.fromkeys(values) if f is not None)}
    words = [value_text(value, track.unit) for value in places]
    return Series(track.label, np.array([places.get(value, -1) for value in values]), words=words)


def frame(grid: Sweep) -> pandas.DataFrame:
    import pandas

    series = list(series_of(grid))
    columns = {
        one.name: one.data if one.words is None else pandas.Categorical.from_codes(one.data, pandas.Index(one.words))
        for one in series
    }
    table = pandas.DataFrame(columns)
    table.attrs["units"] = {one.name: one.unit for one in series if one.unit}
    return table


def lines_of(series: Sequence[Series]) -> Iterator[tuple[Any, ...]]:
    for start in range(0, len(series[0].data), _BATCH):
        yield from zip(*(one.cells(slice(start, start + _BATCH)) for one in series), strict=True)


def csv_bytes(grid: Sweep) -> bytes:
    series = list(series_of(grid))
    headings = [one.heading for one in series]
    return as_csv(headings, (dict(zip(headings, cells, strict=True)) for cells in lines_of(series)))
