"""Following the checks along one input, until every change of status lies between two close values.

Statuses alone would miss a window between two samples. So the scan also adds points where a comparison changes its
outcome, and where one comes near to changing. A cell is the interval between two neighbouring points.

Where each point needs a numerical method, the scan is `frugal`: it starts from few points, aims at the roots, stops at
the printed digits, and skips the cells that cannot change the answer.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import numpy as np

from classcheck.sizing import feasibility, probes
from classcheck.sizing import varied as v
from classcheck.sizing.array_evaluator import ArrayEvaluation
from classcheck.sizing.grid import Track
from classcheck.sizing.tabulation import Table, may_be_silent, possible_ids
from classcheck.sizing.variation import Variation

_FEW_POINTS = 20
_MANY_POINTS = 1200
_ROUNDS = 60
_PIECES = 16
_MOST_POINTS = 60_000
_MOST_FRUGAL_POINTS = 600
_RESOLUTION = 1e-12


class Scan:
    """`statuses` has a line for each of the `tracks` and a column for each of the `points`, which rise."""

    def __init__(self, variation: Variation, low: float, high: float) -> None:
        self.variation = variation
        self.low = low
        self.high = high
        self.input = variation.inputs[0].input
        variation.keeps_outputs = True
        self.point_at = cache(variation.at)
        self.arrays = ArrayEvaluation(variation, watching=True)
        self.points: Any = np.array([low, high])
        self.tracks: list[Track] = []
        self._ids = possible_ids(variation)
        self.statuses: Any = None
        self.frugal = True
        self.finished = False

    def run(self) -> "Scan":
        self._add_points(self._first_points())
        self.frugal = self.variation.pointwise or any(calls > 1 for calls in self.arrays.methods.calls.values())
        if not self.frugal:
            self._add_points(probes.spread(self.low, self.high, count=_MANY_POINTS, decades=12))

        most_points = _MOST_FRUGAL_POINTS if self.frugal else _MOST_POINTS
        for turn in range(_ROUNDS):
            cells = np.flatnonzero(self._unsettled_cells()).tolist()
            fresh = [point for cell in cells for point in self._points_inside(cell, turn)]
            self.finished = not fresh
            if self.finished or len(self.points) + len(fresh) > most_points:
                break
            self._add_points(fresh)
        return self

    def _first_points(self) -> list[float]:
        """Return a few points over the whole range, and three around the design's own value."""
        is_narrow = 0 < self.high <= 5 * self.low
        count = _FEW_POINTS // 2 if is_narrow else _FEW_POINTS
        spread = probes.spread(self.low, self.high, count=count, decades=3)
        points = [probes.rounded(point, upward=True) for point in spread]
        if isinstance(self.input.current, float):
            points += [self.input.current * factor for factor in (0.9, 1, 1.1)]
        return points

    def _add_points(self, values: Iterable[float]) -> None:
        """Add these points, and evaluate all points together, so that their margins line up."""
        fresh = np.rint(list(values)) if self.input.whole else np.array(list(values))
        self.points = np.union1d(self.points, fresh[(self.low <= fresh) & (fresh <= self.high)]) + 0.0
        points = {self.input.path: self.points}
        if not self.variation.recounts:
            table = Table(self.variation, points, self._ids).fill_by_arrays(self.arrays)
        if self.variation.pointwise:
            table = Table(self.variation, points, self._ids).fill_by_points(self.point_at)
        self.tracks = table.tracks
        unmet = [table.unmet.get(track.key, False) for track in self.tracks]
        self.statuses = self.counted([track.statuses for track in self.tracks], unmet)

    def counted(self, statuses: Sequence[Any], unmet: Sequence[Any]) -> Any:
        """The statuses of the tracks as the search counts them. Where a named pack is idle, its rows have no answer."""
        lines = np.array([_counted(*line) for line in zip(self.tracks, statuses, unmet, strict=True)])
        for pack in self.variation.may_be_idle:
            if own := [line for line, track in enumerate(self.tracks) if track.pack == pack]:
                idle = np.all([statuses[line] == v.NOT_APPLICABLE for line in own], axis=0)
                lines[np.ix_([line for line in own if not self.tracks[line].disputes], idle)] = feasibility.UNANSWERED
        return lines

    @property
    def shown(self) -> list[Track]:
        """The tracks, without those of rows that `check` would show at no point."""
        optional = (track for track in self.tracks if track.disputes or may_be_silent(track.node))
        silent = [track for track in optional if (track.statuses == v.NOT_APPLICABLE).all()]
        return [track for track in self.tracks if track not in silent]

    def _unsettled_cells(self) -> Any:
        """Return the cells in which a status changes, or a comparison may change its outcome."""
        changes = self.statuses[:, 1:] != self.statuses[:, :-1]
        if self.variation.runs_models:  # too slow to spend on a condition at which no status is seen to change
            followed = set(self.variation.watched)
        else:
            followed = {node.index for node in self.variation.moving}

        turning: dict[int, Any] = {}
        for margin in self.arrays.margins:
            if margin.node in followed:
                cells = probes.crossings(margin.differences) | probes.dips(margin.differences, near_only=self.frugal)
                turning[margin.node] = turning.get(margin.node, False) | cells
        unsettled = changes.any(axis=0) | np.any([*turning.values(), changes[0]], axis=0)
        return self._cells_that_matter(unsettled, changes, turning) if self.frugal else unsettled

    def _cells_that_matter(self, unsettled: Any, changes: Any, turning: dict[int, Any]) -> Any:
        """Leave out the cells that some check fails throughout, unless they bound what a check in conflict needs."""
        fails = self.statuses == v.FAIL
        for line, track in enumerate(self.tracks):
            fails_at_both_ends = fails[line, 1:] & fails[line, :-1]
            unsettled = unsettled & (~fails_at_both_ends | turning.get(track.node.index, False))
        if feasibility.passing(self.statuses, feasibility.set_aside(self.statuses)).any():
            return unsettled
        lines = [line for conflict in feasibility.conflicts(self.statuses) for line in conflict]
        return unsettled | changes[lines].any(axis=0)

    def _points_inside(self, cell: int, turn: int) -> list[float]:
        """Return the next points to try in a cell; none if it is narrow enough."""
        low, high = self.points[cell : cell + 2].tolist()
        size = max(abs(low), abs(high), min(1.0, self.high - self.low) * 1e-3)
        if high - low <= _RESOLUTION * size:
            return []
        points = self._aim(cell, low, high, turn) if self.frugal else np.linspace(low, high, _PIECES + 1).tolist()
        if self.input.whole:
            points = [round(point) for point in points]
        return [point for point in points if low < point < high]

    def _aim(self, cell: int, low: float, high: float, turn: int) -> list[float]:
        """Return points around the estimated root. After a few turns add the middle, to be sure of progress."""
        if high - low < 1e-6 * min(1.0, self.high - self.low):
            return []
        aimed = [point for point in self._around_first_root(cell, low, high) if low < point < high]
        if aimed and turn < 4 and not self.input.whole:
            return aimed
        middles = (probes.rounded((low + high) / 2, upward) for upward in (False, True))
        inside = [middle for middle in middles if low < middle < high]
        return aimed + inside[:1]

    def _around_first_root(self, cell: int, low: float, high: float) -> list[float]:
        """The first margin that changes its sign in the cell is the cause of any later ones."""
        for margin in self.arrays.margins:
            at_low, at_high = margin.differences[cell : cell + 2].tolist()
            if abs(np.sign(at_low) - np.sign(at_high)) > 0:  # false if either is NaN
                return probes.around_root(low, high, at_low, at_high)
        return []


def _counted(track: Track, statuses: Any, unmet: Any) -> Any:
    """An item that a person must judge is no limit on the input. A contradiction is one, like a failure.

    Only a row whose criterion holds keeps the status `review`.
    """
    if track.node.kind == "review":
        statuses = np.where(statuses == v.REVIEW, v.NOT_APPLICABLE, statuses)
    statuses = np.where(unmet & (statuses == v.ERROR), v.FAIL, statuses)
    statuses = np.where(statuses == v.OUT_OF_RANGE, feasibility.UNANSWERED, statuses)
    return np.where(unmet & (statuses == v.REVIEW), feasibility.DOUBTED, statuses)
