"""From a run of points of a scan to a range that can be printed: rounded inwards, and checked again point by point."""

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
        runs = feasibility.runs(test(self.scan.statuses), breaks)
        found = (self._range(first, last, test, lines) for first, last in runs)
        return tuple(filter(None, found))

    def statuses_at(self, value: float) -> Any:
        """Return the statuses at one value as a matrix of one column, by the evaluator that `check` uses."""
        rows = self.scan.point_at((value,)).rows
        statuses, unmet = [], []
        for track in self.scan.tracks:
            row = rows.get(track.key)
            code = v.POINT_STATUSES.index(row.status) if row and not is_silent(row) else v.NOT_APPLICABLE
            statuses.append(np.array([code]))
            unmet.append(row is not None and is_unmet(row))
        return self.scan.counted(statuses, unmet)

    def rows_at(self, value: float, lines: Iterable[int]) -> tuple[Row, ...]:
        rows = self.scan.point_at((float(value),)).rows
        return tuple(rows[key] for line in lines if (key := self.scan.tracks[line].key) in rows)

    def _range(self, first: int, last: int, test: Test, lines: Sequence[int]) -> Range | None:
        """Round a run of points inwards, with the fewest digits that keep most of it and pass at both ends."""
        start, stop = self.scan.points[[first, last]].tolist()
        fewest_digits = _MOST_DIGITS if self.scan.input.whole else DIGITS
        for digits in range(fewest_digits, _MOST_DIGITS + 1):
            low = probes.rounded(start, upward=True, digits=digits)
            high = probes.rounded(stop, upward=False, digits=digits)
            keeps_most = high - low >= 0.8 * (stop - start) or stop - start < 1e-8 * abs(stop)
            if low <= high and keeps_most and all(test(self.statuses_at(end))[0] for end in (low, high)):
                ends = self._end(low, first, -1, digits, lines), self._end(high, last, 1, digits, lines)
                return Range(*ends, self._open((first + last) // 2, lines))
        return None

    def _open(self, place: int, lines: Sequence[int]) -> tuple[Row, ...]:
        hindering = feasibility.hindering(self.scan.statuses[:, [place]], self.aside)[:, 0]
        open_lines = [line for line in lines if hindering[line]]
        return self.rows_at(self.scan.points[place], open_lines) if open_lines else ()

    def _end(self, value: float, place: int, direction: int, digits: int, lines: Sequence[int]) -> End:
        """Return the low end of a range (`direction` -1) or its high end (1), with the checks that govern it."""
        if not 0 <= place + direction < len(self.scan.points):
            return End(value, limit=self.limits[direction > 0])
        inner, outer = self.scan.statuses[:, place], self.scan.statuses[:, place + direction]
        changed = [line for line in lines if inner[line] != outer[line]]
        hindering = feasibility.hindering(outer[:, None], self.aside)[:, 0]
        governing = sorted((line for line in changed if hindering[line]), key=outer.__getitem__) or changed
        beyond = value + direction if self.scan.input.whole else probes.neighbour(value, direction > 0, digits)
        fits = value != 0 and self.scan.low <= beyond <= self.scan.high
        if not fits or (self.statuses_at(beyond)[governing, 0] != outer[governing]).any():
            beyond = float(self.scan.points[place + direction])
        return End(value, self.rows_at(beyond, governing), beyond)
