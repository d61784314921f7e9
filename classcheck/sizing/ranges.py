"""From a stretch of a scan to a range that can be printed: rounded inwards, and checked again point by point."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from classcheck.engine.evaluate.rows import is_silent
from classcheck.schemas.result import Row
from classcheck.sizing import feasibility, probes
from classcheck.sizing import varied as v
from classcheck.sizing.scan import Scan
from classcheck.sizing.solution import End, Range
from classcheck.sizing.tabulation import is_unmet
from classcheck.units.text import DIGITS

Test = Callable[[Any], Any]
_MOST_DIGITS = 13


@dataclass(frozen=True)
class Ranges:
    """`limits` say why the search ends where it does. `aside` has the status in which a check waits throughout."""

    scan: Scan
    limits: tuple[str, str]
    aside: Any

    def where(self, test: Test, lines: Sequence[int], by_cause: bool = False) -> tuple[Range, ...]:
        """`test` picks points from a matrix of statuses; the checks of `lines` can end a range.

        With `by_cause`, a range also ends where what hinders it changes.
        """
        hindering = feasibility.hindering(self.scan.statuses, self.aside)
        breaks = by_cause and (hindering[:, 1:] != hindering[:, :-1]).any(axis=0)
        found = (
            self._range(first, last, test, lines) for first, last in feasibility.runs(test(self.scan.statuses), breaks)
        )
        return tuple(one for one in found if one)

    def statuses_at(self, figure: float) -> Any:
        """As a matrix of one column, by the evaluator that `check` uses."""
        rows = self.scan.point_at((figure,)).rows
        found = [rows.get(track.key) for track in self.scan.tracks]
        codes = (
            v.POINT_STATUSES.index(row.status) if row and not is_silent(row) else v.NOT_APPLICABLE for row in found
        )
        return self.scan.counted([np.array([code]) for code in codes], [bool(row and is_unmet(row)) for row in found])

    def rows_at(self, figure: float, lines: Iterable[int]) -> tuple[Row, ...]:
        rows = self.scan.point_at((float(figure),)).rows
        return tuple(rows[key] for line in lines if (key := self.scan.tracks[line].key) in rows)

    def _range(self, first: int, last: int, test: Test, lines: Sequence[int]) -> Range | None:
        start, stop = self.scan.figures[[first, last]].tolist()
        for digits in range(_MOST_DIGITS if self.scan.input.whole else DIGITS, _MOST_DIGITS + 1):
            low, high = probes.rounded(start, True, digits), probes.rounded(stop, False, digits)
            faithful = high - low >= 0.8 * (stop - start) or stop - start < 1e-8 * abs(stop)
            if low <= high and faithful and all(test(self.statuses_at(end))[0] for end in (low, high)):
                ends = self._end(low, first, -1, digits, lines), self._end(high, last, 1, digits, lines)
                return Range(*ends, self._open((first + last) // 2, lines))
        return None

    def _open(self, place: int, lines: Sequence[int]) -> tuple[Row, ...]:
        hindering = feasibility.hindering(self.scan.statuses[:, [place]], self.aside)[:, 0]
        open_lines = [line for line in lines if hindering[line]]
        return self.rows_at(self.scan.figures[place], open_lines) if open_lines else ()

    def _end(self, value: float, place: int, way: int, digits: int, lines: Sequence[int]) -> End:
        if not 0 <= place + way < len(self.scan.figures):
            return End(value, limit=self.limits[way > 0])
        inner, outer = self.scan.statuses[:, place], self.scan.statuses[:, place + way]
        changed = [line for line in lines if inner[line] != outer[line]]
        hindering = feasibility.hindering(outer[:, None], self.aside)[:, 0]
        governing = sorted((line for line in changed if hindering[line]), key=outer.__getitem__) or changed
        beyond = value + way if self.scan.input.whole else probes.neighbour(value, way > 0, digits)
        fits = value != 0 and self.scan.low <= beyond <= self.scan.high
        if not fits or (self.statuses_at(beyond)[governing, 0] != outer[governing]).any():
            beyond = float(self.scan.figures[place + way])
        return End(value, self.rows_at(beyond, governing), beyond)
