"""The statuses, utilisations and values of a variation at many points: on arrays, or else one by one."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from classcheck.engine.evaluate.rows import is_silent
from classcheck.expressions import columns as c
from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.result import BY_CALCULATION, Row
from classcheck.schemas.trace import Node
from classcheck.sizing import varied as v
from classcheck.sizing.array_criteria import rated_where
from classcheck.sizing.array_evaluator import ArrayEvaluation
from classcheck.sizing.array_statuses import ArrayStatuses
from classcheck.sizing.grid import Key, Track, key_of
from classcheck.sizing.variation import Point, Variation
from classcheck.sizing.varied_inputs import plausibility_tests

Points = Mapping[str, Any]
_CHUNK = 65536  # a few columns of this length stay in the processor's cache
_CHUNK_WITH_METHODS = 512
_FIGURES_IN_HAND = 2**23


class Table:
    """The tracks of a variation at these points. A row that some counts of load cases lack does not apply there.

    A consistency check and a row by calculation get a track only if `check` shows them at some point, or if their ids
    are `kept`. For the kept ones, `unmet` says where a criterion does not hold.
    """

    def __init__(self, variation: Variation, points: Points, kept: Collection[str] = ()) -> None:
        self.variation, self.points, self.size = variation, points, len(next(iter(points.values())))
        self.plausible = np.empty(self.size, bool)
        self.rows: dict[Key, Track] = {}
        self.values: dict[Key, Track] = {}
        self.unmet: dict[Key, Any] = {}
        self._kept = kept
        for node, disputes in possible_rows(variation):
            if _key(node, disputes)[0] in kept:
                self._row(node, variation.job.plan.rows[node.index], disputes)

    @property
    def tracks(self) -> list[Track]:
        """Those of the rows, in the order of the matrix."""
        places: dict[str, int] = {}
        for place, index in enumerate(self.variation.watched):
            places.setdefault(key_of(self.variation.reach.nodes[index])[0], place)
        return sorted(self.rows.values(), key=lambda track: (places.get(key_of(track.node)[0], 0), track.disputes))

    def fill(self) -> "Table":
        if self.variation.pointwise:
            return self.fill_by_points(self.variation.at)
        arrays, step = ArrayEvaluation(self.variation), self._chunk()
        for start in range(0, self.size, step):
            self._enter_part(arrays, slice(start, start + step))
        return self._finished()

    def _chunk(self) -> int:
        nodes = self.variation.moving
        if any(branch.method for node in nodes if node.rule for branch in node.rule.branches):
            return _CHUNK_WITH_METHODS
        return min(_CHUNK, max(1024, _FIGURES_IN_HAND // max(1, len(nodes))))

    def _live(self, part: slice) -> c.Mask:
        facts, points = self.variation.job.facts, {path: figures[part] for path, figures in self.points.items()}
        tests = (test for found in self.variation.inputs for test in plausibility_tests(found, facts, points))
        live = self.plausible[part] = reduce(c.meet, map(c.uniform, tests), True)
        return live

    def fill_by_arrays(self, arrays: ArrayEvaluation) -> "Table":
        self._enter_part(arrays, slice(None))
        return self._finished()

    def _finished(self) -> "Table":
        for track in () if self.plausible.all() else self.rows.values():
            track.statuses[~self.plausible] = v.IMPLAUSIBLE
        return self

    def _enter_part(self, arrays: ArrayEvaluation, part: slice) -> None:
        variation, nodes, live = self.variation, arrays.graph.nodes, self._live(part)
        arrays.run({path: figures[part] for path, figures in self.points.items()}, live)
        judge, levels = ArrayStatuses(arrays), variation.job.plan.rows
        for node in map(nodes.__getitem__, variation.rows):
            outcome, statuses = c.column(arrays.outcomes[node.index]), judge.of_row(node)
            shown = c.meet(live, c.uniform(statuses != v.NOT_APPLICABLE)) if may_be_silent(node) else live
            if shown is not False or not may_be_silent(node):
                rated = rated_where(
                    c.meet(shown, c.outside(c.unknown(outcome))), arrays.utilisations.get(node.index, np.nan)
                )
                track = self._row(node, levels[node.index])
                track.statuses[part], track.figures[part] = statuses, rated
                if track.key in self.unmet and node.kind == "check":
                    self.unmet[track.key][part] = c.being(False, outcome)
        for index, (statuses, rated) in judge.disputes(live).items():
            if c.uniform(statuses != v.NOT_APPLICABLE) is not False:
                track = self._row(nodes[index], levels[index], disputes=True)
                track.statuses[part], track.figures[part] = statuses, rated
        for index in variation.values:
            outcome, figures = c.column(arrays.outcomes[index]), self._value(nodes[index]).figures[part]
            if outcome.values is not None:
                np.copyto(figures, outcome.values, where=c.meet(live, c.outside(c.unknown(outcome))))

    def fill_by_points(self, point_at: Callable[[tuple[Fact, ...]], Point]) -> "Table":
        self._live(slice(None))
        figures = list(zip(*(column.tolist() for column in self.points.values()), strict=True))
        # In the order of the figures, so that equal counts of load cases follow each other and share their graph.
        for place in sorted(np.flatnonzero(self.plausible).tolist(), key=figures.__getitem__):
            self._enter(point_at(figures[place]), place)
        return self._finished()

    def _enter(self, point: Point, place: int) -> None:
        for row in (row for row in point.rows.values() if not is_silent(row)):
            track = self._row(row.step.node, row.level, bool(row.disputes))
            if track.key in self.unmet:
                self.unmet[track.key][place] = is_unmet(row)
            track.statuses[place] = v.POINT_STATUSES.index(row.status)
            track.figures[place] = np.nan if row.utilisation is None else row.utilisation
        for step in point.values.values():
            track = self._value(step.node)
            if step.known:
                track.figures[place] = step.value

    def _row(self, node: Node, level: str, disputes: bool = False) -> Track:
        if (key := _key(node, disputes)) not in self.rows:
            statuses = np.full(self.size, v.NOT_APPLICABLE, np.int8)
            self.rows[key] = Track(node, level, np.full(self.size, np.nan), statuses, disputes=disputes)
            if key[0] in self._kept:
                self.unmet[key] = np.full(self.size, disputes)
        return self.rows[key]

    def _value(self, node: Node) -> Track:
        if (key := key_of(node)) not in self.values:
            blank = np.nan if node.spec.kind in (*v.NUMERIC_KINDS, "date") else None
            self.values[key] = Track(node, "", np.full(self.size, blank), np.empty(0, np.int8))
        return self.values[key]


def _key(node: Node, disputes: bool) -> Key:
    id, subject, case = key_of(node)
    return id + BY_CALCULATION * disputes, subject, case


def possible_rows(variation: Variation) -> list[tuple[Node, bool]]:
    """The node of each row that the inputs reach, and whether it is that node's row by calculation."""
    own = ((variation.reach.nodes[index], False) for index in variation.rows)
    return [*own, *((node, True) for node in variation.disputed.values())]


def possible_ids(variation: Variation) -> set[str]:
    return {_key(*row)[0] for row in possible_rows(variation)}


def may_be_silent(node: Node) -> bool:
    return node.rule is not None and node.rule.pack.header.always_runs


def is_unmet(row: Row) -> bool:
    """Whether the row's criterion is known not to hold, whatever status that gives it."""
    return bool(row.disputes) or (row.step.node.kind == "check" and row.step.outcome is False)


def labelled(tracks: Sequence[Track]) -> tuple[Track, ...]:
    subjects = Counter(id for id, _ in {(track.id, track.node.path) for track in tracks})
    for track in tracks:
        subject = f" {track.node.path}" if subjects[track.id] > 1 else ""
        track.label = track.id + subject + (f" [{track.node.case}]" if track.node.case else "")
    return tuple(tracks)
