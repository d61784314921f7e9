"""Following the checks along one input, until every change of status lies between two close figures.

Statuses alone would miss a window between two samples. So the scan also closes in on every comparison that turns, and
on every place where one comes near to turning. Where each point costs a numerical method, it is `frugal`: it starts
from few points, aims at the roots, stops at the printed digits, and leaves what cannot matter.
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

_FEW, _MANY = 20, 1200
_ROUNDS = 60
_PIECES = 16
_MOST_POINTS = {True: 600, False: 60_000}
_RESOLUTION = 1e-12


class Scan:
    """`statuses` has a line for each of the `tracks` and a column for each of the `figures`, which rise."""

    def __init__(self, variation: Variation, low: float, high: float) -> None:
        self.variation, self.low, self.high, self.input = variation, low, high, variation.inputs[0].input
        variation.keeps_outputs = True
        self.point_at = cache(variation.at)
        self.arrays = ArrayEvaluation(variation, watching=True)
        self.figures: Any = np.array([low, high])
        self.tracks: list[Track] = []
        self._ids = possible_ids(variation)
        self.statuses: Any = None
        self.frugal, self.finished = True, False

    def run(self) -> "Scan":
        current = [self.input.current * k for k in (0.9, 1, 1.1)] if isinstance(self.input.current, float) else []
        few = _FEW // 2 if 0 < self.high <= 5 * self.low else _FEW
        first = (probes.rounded(figure, True) for figure in probes.spread(self.low, self.high, few, 3))
        self._look([*first, *current])
        self.frugal = self.variation.pointwise or any(calls > 1 for calls in self.arrays.methods.calls.values())
        if not self.frugal:
            self._look(probes.spread(self.low, self.high, _MANY, 12))
        for turn in range(_ROUNDS):
            fresh = [
                figure for cell in np.flatnonzero(self._unsettled()).tolist() for figure in self._inside(cell, turn)
            ]
            self.finished = not fresh
            if self.finished or len(self.figures) + len(fresh) > _MOST_POINTS[self.frugal]:
                break
            self._look(fresh)
        return self

    def _look(self, figures: Iterable[float]) -> None:
        """Evaluates all the points together, so that their margins line up. A method's answers are remembered."""
        fresh = np.rint(list(figures)) if self.input.whole else np.array(list(figures))
        self.figures = np.union1d(self.figures, fresh[(self.low <= fresh) & (fresh <= self.high)]) + 0.0
        points = {self.input.path: self.figures}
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
        """Without the tracks of rows that `check` would show at no point."""
        optional = (track for track in self.tracks if track.disputes or may_be_silent(track.node))
        silent = [track for track in optional if (track.statuses == v.NOT_APPLICABLE).all()]
        return [track for track in self.tracks if track not in silent]

    def _unsettled(self) -> Any:
        changes = self.statuses[:, 1:] != self.statuses[:, :-1]
        turning: dict[int, Any] = {}
        # A run of a model is too dear to spend on a branch point at which no status is seen to change.
        moving = (node.index for node in self.variation.moving)
        followed = set(self.variation.watched if self.variation.runs_models else moving)
        for margin in (margin for margin in self.arrays.margins if margin.node in followed):
            cells = probes.crossings(margin.differences) | probes.dips(margin.differences, self.frugal)
            turning[margin.node] = turning.get(margin.node, False) | cells
        unsettled = changes.any(axis=0) | np.any([*turning.values(), changes[0]], axis=0)
        return self._mattering(unsettled, changes, turning) if self.frugal else unsettled

    def _mattering(self, unsettled: Any, changes: Any, turning: dict[int, Any]) -> Any:
        """Not the cells that some check fails throughout, unless they bound what a check in conflict needs."""
        fails = self.statuses == v.FAIL
        for line, track in enumerate(self.tracks):
            unsettled = unsettled & (~(fails[line, 1:] & fails[line, :-1]) | turning.get(track.node.index, False))
        if feasibility.passing(self.statuses, feasibility.set_aside(self.statuses)).any():
            return unsettled
        lines = [line for conflict in feasibility.conflicts(self.statuses) for line in conflict]
        return unsettled | changes[lines].any(axis=0)

    def _inside(self, cell: int, turn: int) -> list[float]:
        low, high = self.figures[cell : cell + 2].tolist()
        if high - low <= _RESOLUTION * max(abs(low), abs(high), min(1.0, self.high - self.low) * 1e-3):
            return []
        figures = self._aimed(cell, low, high, turn) if self.frugal else np.linspace(low, high, _PIECES + 1).tolist()
        return [figure for figure in (map(round, figures) if self.input.whole else figures) if low < figure < high]

    def _aimed(self, cell: int, low: float, high: float, turn: int) -> list[float]:
        """The first margin to turn is the cause of any later ones. Halving makes sure of progress all the same."""
        if high - low < 1e-6 * min(1.0, self.high - self.low):
            return []
        pairs = (margin.differences[cell : cell + 2].tolist() for margin in self.arrays.margins)
        ends = next((pair for pair in pairs if abs(np.sign(pair[0]) - np.sign(pair[1])) > 0), None)
        aimed = [f for f in (probes.around_root(low, high, *ends) if ends else []) if low < f < high]
        if aimed and turn < 4 and not self.input.whole:
            return aimed
        halves = (probes.rounded((low + high) / 2, upward) for upward in (False, True))
        return [*aimed, *[half for half in halves if low < half < high][:1]]


def _counted(track: Track, statuses: Any, unmet: Any) -> Any:
    """An item that a person must judge is no limit on the input. A contradiction is one, like a failure.

    Only a row whose criterion holds keeps the status `review`.
    """
    if track.node.kind == "review":
        statuses = np.where(statuses == v.REVIEW, v.NOT_APPLICABLE, statuses)
    statuses = np.where(unmet & (statuses == v.ERROR), v.FAIL, statuses)
    statuses = np.where(statuses == v.OUT_OF_RANGE, feasibility.UNANSWERED, statuses)
    return np.where(unmet & (statuses == v.REVIEW), feasibility.DOUBTED, statuses)
