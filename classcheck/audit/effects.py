"""Whether a wrong figure matters: the checks that depend on it, worked out again with that figure."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from classcheck.audit.findings import SIDES, Effect, Side
from classcheck.audit.trials import tried
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.job import Job
from classcheck.schemas.result import Row

# How much a status asks of the designer. A figure that makes a check ask less errs on the unsafe side.
_BURDEN = {"not-applicable": 0, "pass": 1, "attested": 1, "review": 2, "fail": 3}
_NO_ANSWER = ("incomplete", "out-of-range", "error")


def effects_of(
    job: Job, true: Evaluation, rows: Mapping[int, Row], index: int, figure: Any
) -> tuple[Side, tuple[Effect, ...], tuple[Row, ...]]:
    """The side, the checks that move, and those that depend on the figure but have no answer."""
    ahead = true.graph.ahead([index])
    trial = tried(true, {index: figure}, ahead)
    reached = [i for i in _resting_on(index, ahead, true, trial) if i in rows]
    pairs = list(zip((rows[i] for i in reached), job.rows(trial, reached), strict=True))
    moved = [Effect(row, other, side) for row, other in pairs if (side := _side(row, other)) != "neutral"]
    waiting = tuple(row for row, other in pairs if row.status == other.status and row.status in _NO_ANSWER)
    return _overall(moved, bool(waiting)), tuple(sorted(moved, key=_gravity)), waiting


def _resting_on(index: int, ahead: Sequence[int], *evaluations: Evaluation) -> list[int]:
    """A step with no figure may come to read any of its terms."""
    reached = {index}
    for later in ahead:
        for step in (evaluation.steps[later] for evaluation in evaluations):
            undecided = step.status == "incomplete" and step.branch is None
            read = [i for link in step.node.links.values() for i in link.nodes] if undecided else step.reads()
            if not reached.isdisjoint(read):
                reached.add(later)
    return sorted(reached)


def _side(row: Row, other: Row) -> Side:
    if row.status != other.status:
        return side_of_statuses(row.status, other.status)
    if not (row.step.known and other.step.known and row.step.node.kind == "check"):
        return "neutral"
    true, shown = row.utilisation, other.utilisation
    if true is None or shown is None:
        true, shown = _excess(row), _excess(other)
        if true is None or shown is None or row.limit is not other.limit:
            return "neutral" if row.limit is other.limit else "unknown"
    return "neutral" if math.isclose(true, shown, rel_tol=1e-9) else "unsafe" if shown < true else "safe"


def side_of_statuses(true: str, shown: str) -> Side:
    if true in _NO_ANSWER and shown in ("pass", "not-applicable"):
        return "unsafe"
    if true in _NO_ANSWER or shown in _NO_ANSWER:
        return "unknown"
    return "unsafe" if _BURDEN[shown] < _BURDEN[true] else "safe" if _BURDEN[shown] > _BURDEN[true] else "neutral"


def _excess(row: Row) -> float | None:
    """Demand less capacity, for a row that has no utilisation."""
    if not (row.limit and row.provided and row.required) or row.limit.operator in ("==", "!="):
        return None
    return (row.provided.value - row.required.value) * (1 if row.limit.operator[0] == "<" else -1)


def _overall(effects: Sequence[Effect], waiting: bool) -> Side:
    sides = {effect.side for effect in effects}
    if "unsafe" in sides:
        # An extra review item does not make up for a hidden failure.
        stricter = (effect for effect in effects if effect.side == "safe")
        only_reviews = all(effect.row.status != effect.as_stated.status == "review" for effect in stricter)
        hides_failure = any(effect.hides_failure for effect in effects)
        return "unsafe" if "safe" not in sides or (only_reviews and hides_failure) else "mixed"
    if any(effect.hides_failure for effect in effects):
        return "unknown"
    return "safe" if "safe" in sides else "unknown" if sides or waiting else "neutral"


def _gravity(effect: Effect) -> tuple[object, ...]:
    row = effect.row
    rank = SIDES.index(effect.side)
    return not effect.hides_failure, rank, not effect.flips, row.level != "requirement", -(row.utilisation or 0)
