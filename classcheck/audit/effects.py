"""Whether a wrong value matters: the checks that depend on it, worked out again with that value."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from classcheck.audit.findings import SIDES, Effect, Side
from classcheck.audit.trials import recalculate
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.job import Job
from classcheck.schemas.result import Row

# How much a status asks of the designer. A value that makes a check ask less errs on the unsafe side.
_BURDEN = {"not-applicable": 0, "pass": 1, "attested": 1, "review": 2, "fail": 3}
_NO_ANSWER = ("incomplete", "out-of-range", "error")


def find_effects(
    job: Job, true: Evaluation, rows: Mapping[int, Row], index: int, value: Any
) -> tuple[Side, tuple[Effect, ...], tuple[Row, ...]]:
    """Put `value` at a node. Return the side it errs on, the checks that move, and those that have no answer."""
    ahead = true.graph.ahead([index])
    trial = recalculate(true, {index: value}, ahead)
    reached = [node for node in _dependents(index, ahead, true, trial) if node in rows]
    effects = []
    waiting = []
    for node, as_stated in zip(reached, job.rows(trial, reached), strict=True):
        row = rows[node]
        side = _side(row, as_stated)
        if side != "neutral":
            effects.append(Effect(row, as_stated, side))
        if row.status == as_stated.status and row.status in _NO_ANSWER:
            waiting.append(row)
    return _overall_side(effects, bool(waiting)), tuple(sorted(effects, key=_worst_first)), tuple(waiting)


def _dependents(index: int, ahead: Sequence[int], *evaluations: Evaluation) -> list[int]:
    """Return the node and all that read it in any of the evaluations. An undecided step may read any of its terms."""
    reached = {index}
    for later in ahead:
        for evaluation in evaluations:
            step = evaluation.steps[later]
            if step.status == "incomplete" and step.branch is None:
                read = [node for link in step.node.links.values() for node in link.nodes]
            else:
                read = list(step.reads())
            if not reached.isdisjoint(read):
                reached.add(later)
    return sorted(reached)


def _side(row: Row, as_stated: Row) -> Side:
    if row.status != as_stated.status:
        return side_of_statuses(row.status, as_stated.status)
    if not (row.step.known and as_stated.step.known and row.step.node.kind == "check"):
        return "neutral"
    true, shown = row.utilisation, as_stated.utilisation
    if true is None or shown is None:
        if row.limit is not as_stated.limit:
            return "unknown"
        true, shown = _excess(row), _excess(as_stated)
    if true is None or shown is None or math.isclose(true, shown, rel_tol=1e-9):
        return "neutral"
    return "unsafe" if shown < true else "safe"


def side_of_statuses(true: str, shown: str) -> Side:
    """Return the side that a calculation errs on if it shows one status in place of the true one."""
    if true in _NO_ANSWER and shown in ("pass", "not-applicable"):
        return "unsafe"
    if true in _NO_ANSWER or shown in _NO_ANSWER:
        return "unknown"
    if _BURDEN[shown] == _BURDEN[true]:
        return "neutral"
    return "unsafe" if _BURDEN[shown] < _BURDEN[true] else "safe"


def _excess(row: Row) -> float | None:
    """Demand less capacity, for a row that has no utilisation."""
    if not (row.limit and row.provided and row.required) or row.limit.operator in ("==", "!="):
        return None
    return (row.provided.value - row.required.value) * (1 if row.limit.operator[0] == "<" else -1)


def _overall_side(effects: Sequence[Effect], some_are_waiting: bool) -> Side:
    sides = {effect.side for effect in effects}
    hides_failure = any(effect.hides_failure for effect in effects)
    if "unsafe" in sides:
        stricter = [effect for effect in effects if effect.side == "safe"]
        # An extra review item does not make up for a hidden failure.
        only_adds_reviews = all(effect.flips and effect.as_stated.status == "review" for effect in stricter)
        if not stricter or (only_adds_reviews and hides_failure):
            return "unsafe"
        return "mixed"
    if hides_failure:
        return "unknown"
    if "safe" in sides:
        return "safe"
    return "unknown" if sides or some_are_waiting else "neutral"


def _worst_first(effect: Effect) -> tuple[object, ...]:
    row = effect.row
    rank = SIDES.index(effect.side)
    return not effect.hides_failure, rank, not effect.flips, row.level != "requirement", -(row.utilisation or 0)
