"""The statuses, utilisations and values of a variation at many points: on arrays, or else one by one."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from classcheck.engine.varying import columns as c
from classcheck.engine.varying.array_criteria import rated_where
from classcheck.engine.varying.array_evaluator import ArrayEvaluation
from classcheck.engine.varying.variation import Point, Variation
from classcheck.engine.varying.varied_inputs import plausibility_tests
from classcheck.schemas import varied as v
from classcheck.schemas.scalars import Fact
from classcheck.schemas.sweep import Key, Track, key_of
from classcheck.schemas.trace import Node

Points = Mapping[str, Any]
_CHUNK = 65536  # a few columns of this length stay in the processor's cache
_CHUNK_WITH_METHODS = 512
_FIGURES_IN_HAND = 2**23


class Table:
    """The tracks of a variation at these points. A row that some counts of load cases lack does not apply there."""

    def __init__(self, variation: Variation, points: Points) -> None:
        self.variation, self.points, self.size = variation, points, len(next(iter(points.values())))
        self.plausible = np.empty(self.size, bool)
        self.rows: dict[Key, Track] = {}
        self.values: dict[Key, Track] = {}

    def fill(self) -> "Table":
        if self.variation.pointwise:
            return self.fill_by_points(self.variation.at)
        arrays, step = ArrayEvaluation(self.variation), self._chunk()
        for start in range(0, self.size, step):
            self.fill_by_arrays(arrays, slice(start, start + step))
        return self

    def _chunk(self) -> int:
        nodes = [self.variation.reach.reached[index] for index in self.variation.changing]
        if any(branch.method for node in nodes if node.rule for branch in node.rule.branches):
            return _CHUNK_WITH_METHODS
        return min(_CHUNK, max(1024, _FIGURES_IN_HAND // max(1, len(nodes))))

    def _live(self, part: slice) -> c.Mask:
        facts, points = self.variation.job.facts, {path: figures[part] for path, figures in self.points.items()}
        tests = (test for found in self.variation.inputs for test in plausibility_tests(found, facts, points))
        live = self.plausible[part] = reduce(c.meet, map(c.uniform, tests), True)
        return live

    def fill_by_arrays(self, arrays: ArrayEvaluation, part: slice = slice(None)) -> "Table":
        variation, nodes, live = self.variation, arrays.graph.nodes, self._live(part)
        arrays.run({path: figures[part] for path, figures in self.points.items()}, live)
        for index in variation.rows:
            outcome, track = c.column(arrays.outcomes[index]), self._row(nodes[index], variation.job.plan.rows[index])
            statuses = _statuses(outcome, nodes[index], bool(variation.evidence(index)))
            track.statuses[part] = c.codes(live, statuses, v.IMPLAUSIBLE)
            known = c.meet(live, c.outside(c.unknown(outcome)))
            track.figures[part] = rated_where(known, arrays.utilisations.get(index, np.nan))
        for index in variation.values:
            outcome, figures = c.column(arrays.outcomes[index]), self._value(nodes[index]).figures[part]
            if outcome.values is not None:
                np.copyto(figures, outcome.values, where=c.meet(live, c.outside(c.unknown(outcome))))
        return self

    def fill_by_points(self, point_at: Callable[[tuple[Fact, ...]], Point]) -> "Table":
        self._live(slice(None))
        figures = list(zip(*(column.tolist() for column in self.points.values()), strict=True))
        # In the order of the figures, so that equal counts of load cases follow each other and share their graph.
        for place in sorted(np.flatnonzero(self.plausible).tolist(), key=figures.__getitem__):
            self._enter(point_at(figures[place]), place)
        for track in self.rows.values():
            track.statuses[~self.plausible] = v.IMPLAUSIBLE
        return self

    def _enter(self, point: Point, place: int) -> None:
        for row in point.rows.values():
            track = self._row(row.step.node, row.level)
            track.statuses[place] = v.POINT_STATUSES.index(row.status)
            track.figures[place] = np.nan if row.utilisation is None else row.utilisation
        for step in point.values.values():
            track = self._value(step.node)
            if step.known:
                track.figures[place] = step.value

    def _row(self, node: Node, level: str) -> Track:
        if (key := key_of(node)) not in self.rows:
            self.rows[key] = Track(
                node, level, np.full(self.size, np.nan), np.full(self.size, v.NOT_APPLICABLE, np.int8)
            )
        return self.rows[key]

    def _value(self, node: Node) -> Track:
        if (key := key_of(node)) not in self.values:
            blank = np.nan if node.spec.kind in (*v.NUMERIC_KINDS, "date") else None
            self.values[key] = Track(node, "", np.full(self.size, blank), np.empty(0, np.int8))
        return self.values[key]


def _statuses(outcome: c.Column, node: Node, has_evidence: bool) -> Any:
    judged = v.ATTESTED if has_evidence else v.REVIEW
    known = c.codes(c.being(True, outcome), v.PASS, v.FAIL) if node.kind == "check" else judged
    if (unknown := c.unknown(outcome)) is False:
        return known
    without = c.codes(
        c.uniform(outcome.applies == c.EXCLUDED), v.NOT_APPLICABLE, v.INCOMPLETE + c.MISSING - outcome.gap
    )
    return c.codes(unknown, without, known)


def labelled(tracks: Sequence[Track]) -> tuple[Track, ...]:
    subjects = Counter(id for id, _ in {(track.id, track.node.path) for track in tracks})
    for track in tracks:
        subject = f" {track.node.path}" if subjects[track.id] > 1 else ""
        track.label = track.id + subject + (f" [{track.node.case}]" if track.node.case else "")
    return tuple(tracks)
