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
_VALUES_IN_MEMORY = 2**23


class Table:
    """The tracks of a variation at these points. A row that some counts of load cases lack does not apply there.

    A consistency check and a row by calculation get a track only if `check` shows them at some point, or if their ids
    are `kept`. For the kept ones, `unmet` says where a criterion does not hold.
    """

    def __init__(self, variation: Variation, points: Points, kept: Collection[str] = ()) -> None:
        self.variation = variation
        self.points = points
        self.size = len(next(iter(points.values())))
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
        arrays, step = ArrayEvaluation(self.variation), self._chunk_size()
        for start in range(0, self.size, step):
            self._enter_part(arrays, slice(start, start + step))
        return self._mark_implausible()

    def _chunk_size(self) -> int:
        nodes = self.variation.moving
        if any(branch.method for node in nodes if node.rule for branch in node.rule.branches):
            return _CHUNK_WITH_METHODS
        return min(_CHUNK, max(1024, _VALUES_IN_MEMORY // max(1, len(nodes))))

    def _points_in(self, part: slice) -> Points:
        return {path: values[part] for path, values in self.points.items()}

    def _live(self, part: slice) -> c.Mask:
        """Record and return where the points of this part are plausible."""
        facts = self.variation.job.facts
        points = self._points_in(part)
        tests = (test for found in self.variation.inputs for test in plausibility_tests(found, facts, points))
        live = self.plausible[part] = reduce(c.intersect, map(c.uniform, tests), True)
        return live

    def fill_by_arrays(self, arrays: ArrayEvaluation) -> "Table":
        self._enter_part(arrays, slice(None))
        return self._mark_implausible()

    def _mark_implausible(self) -> "Table":
        if not self.plausible.all():
            for track in self.rows.values():
                track.statuses[~self.plausible] = v.IMPLAUSIBLE
        return self

    def _enter_part(self, arrays: ArrayEvaluation, part: slice) -> None:
        nodes = arrays.graph.nodes
        live = self._live(part)
        arrays.run(self._points_in(part), live)
        judge = ArrayStatuses(arrays)
        for index in self.variation.rows:
            self._enter_row(nodes[index], judge.of_row(nodes[index]), arrays, part, live)

        for index, (statuses, utilisations) in judge.disputes(live).items():
            if c.uniform(statuses != v.NOT_APPLICABLE) is not False:
                track = self._row(nodes[index], self.variation.job.plan.rows[index], disputes=True)
                track.statuses[part] = statuses
                track.figures[part] = utilisations

        for index in self.variation.values:
            outcome = c.column(arrays.outcomes[index])
            track = self._value(nodes[index])
            if outcome.values is not None:
                known = c.intersect(live, c.invert(c.where_unknown(outcome)))
                np.copyto(track.figures[part], outcome.values, where=known)

    def _enter_row(self, node: Node, statuses: Any, arrays: ArrayEvaluation, part: slice, live: c.Mask) -> None:
        shown = live
        if may_be_silent(node):
            shown = c.intersect(live, c.uniform(statuses != v.NOT_APPLICABLE))
            if shown is False:
                return
        outcome = c.column(arrays.outcomes[node.index])
        known = c.intersect(shown, c.invert(c.where_unknown(outcome)))
        track = self._row(node, self.variation.job.plan.rows[node.index])
        track.statuses[part] = statuses
        track.figures[part] = rated_where(known, arrays.utilisations.get(node.index, np.nan))
        if track.key in self.unmet and node.kind == "check":
            self.unmet[track.key][part] = c.known_equal(False, outcome)

    def fill_by_points(self, point_at: Callable[[tuple[Fact, ...]], Point]) -> "Table":
        self._live(slice(None))
        values = list(zip(*(column.tolist() for column in self.points.values()), strict=True))
        # In the order of the values, so that equal counts of load cases follow each other and share their graph.
        for place in sorted(np.flatnonzero(self.plausible).tolist(), key=values.__getitem__):
            self._enter(point_at(values[place]), place)
        return self._mark_implausible()

    def _enter(self, point: Point, place: int) -> None:
        for row in point.rows.values():
            if is_silent(row):
                continue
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
    return (id + BY_CALCULATION if disputes else id), subject, case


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
