"""The search for a single slip that reproduces a wrong value."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from classcheck.audit.findings import Cause
from classcheck.audit.slips import slips_in
from classcheck.audit.statements import Statement
from classcheck.audit.supplier_calculation import SupplierCalculation
from classcheck.audit.trials import recalculate, same, trace_back, without_methods
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.expressions.tree import Symbol
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

MATCH = 1e-3  # how near, as a fraction, a slip must come to the stated value
# How unlikely each kind of slip is. Each step upstream adds one.
_COST = {
    "misprint": 0,
    "limit": 1,
    "branch": 1,
    "table row": 1,
    "unit": 2,
    "2π": 2,
    "sign": 2,
    "radius for diameter": 2,
    "choice": 2,
    "other case": 3,
    "factor left out": 3,
    "term left out": 4,
}
_MAX_STEPS = 40  # searched upstream
_MAX_CAUSES = 3
_NEARBY = 0.2  # slips that come within this fraction of the stated value count as rivals
_MAX_CHANCE = 0.01  # that a slip fits by luck


@dataclass(frozen=True)
class _Candidate:
    cause: Cause
    cost: int


def find_causes(
    statement: Statement, supplier: SupplierCalculation, rows: Mapping[int, Row], wrong_upstream: bool
) -> tuple[Cause, ...]:
    """Return the likely slips, simplest first.

    If a value upstream is wrong too, the supplier may have continued from the wrong one or from the right one.
    """
    stated = statement.stated
    step = statement.steps[0]
    if not isinstance(stated, float) or not step.known:
        return ()
    bases = (supplier.own, supplier.true) if wrong_upstream else (supplier.true,)
    for base in bases:
        right = base.outcomes[statement.index]
        if not isinstance(right, float):
            continue
        candidates = [*_misplaced_values(step, base, rows), *_slips(statement.index, base, supplier)]
        if causes := _keep_likely(candidates, stated, right, statement.rounding):
            return causes
    return ()


def _keep_likely(candidates: Sequence[_Candidate], stated: float, right: float, rounding: float) -> tuple[Cause, ...]:
    """Keep the slips that give the stated value and are unlikely to do so by luck, one of each kind."""
    tolerance = min(MATCH * abs(stated), max(rounding, abs(stated - right) / 10))
    rivals = [candidate for candidate in candidates if not same(candidate.cause.figure, right)]
    hits = [rival for rival in rivals if abs(rival.cause.figure - stated) <= tolerance]
    likely = [hit for hit in hits if _chance_of_luck(hit, rivals, stated, right, rounding) <= _MAX_CHANCE]
    likely.sort(key=lambda hit: hit.cost)
    by_kind: dict[str, Cause] = {}
    for hit in likely:
        if hit.cost <= likely[0].cost + 2:
            by_kind.setdefault(hit.cause.kind, hit.cause)
    return tuple(by_kind.values())[:_MAX_CAUSES]


def _chance_of_luck(
    hit: _Candidate, rivals: Sequence[_Candidate], stated: float, right: float, rounding: float
) -> float:
    """Estimate the chance that an equally simple slip comes as near by luck, from how many lie near the value."""
    if not stated:  # many slips give zero
        return 0.0 if hit.cost <= _COST["branch"] else 1.0
    width = min(_NEARBY * abs(stated), 2 * abs(stated - right))
    as_simple = [rival.cause.figure for rival in rivals if rival.cost <= hit.cost]
    nearby = {f"{value:.6g}" for value in as_simple if abs(value - stated) <= width}
    nearby.discard(f"{hit.cause.figure:.6g}")
    if not nearby:
        return 0.0
    distance = max(abs(hit.cause.figure - stated), rounding)
    return len(nearby) * distance / width


def _slips(end: int, base: Evaluation, supplier: SupplierCalculation) -> Iterator[_Candidate]:
    """Try each slip, upstream as far as a stated value. Methods are not run again, as one may take seconds."""
    base = without_methods(base)

    def stops_at(index: int) -> bool:
        return index in supplier.stated or _has_method(base.steps[index])

    path = [end]
    if not _has_method(base.steps[end]):
        path, _ = trace_back(base, [end], stops_at)
    for step, depth in islice(_upstream(end, base, set(path)), _MAX_STEPS):
        later = [index for index in path if index > step.node.index]
        for kind, text, outcome in slips_in(step, base):
            if type(outcome) is not type(step.outcome) or same(outcome, step.outcome):
                continue
            value, detail = outcome, ""
            if depth:
                value = recalculate(base, {step.node.index: outcome}, later).outcomes[end]
                detail = _describe_slip_upstream(step, outcome)
            if isinstance(value, float) and math.isfinite(value):
                yield _Candidate(Cause(kind, step.id, text, value, detail), _COST[kind] + depth)


def _has_method(step: Step) -> bool:
    return step.branch is not None and step.branch.method is not None


def _upstream(end: int, base: Evaluation, path: set[int]) -> Iterator[tuple[Step, int]]:
    """Yield the inputs and values on the path with their distance from the end, nearest first."""
    depths, queue = {end: 0}, [end]
    for index in queue:
        yield base.steps[index], depths[index]
        for source in base.steps[index].reads():
            if source in path and source not in depths and base.steps[source].node.kind in ("input", "value"):
                depths[source] = depths[index] + 1
                queue.append(source)


def _describe_slip_upstream(step: Step, outcome: Any) -> str:
    """What the slip makes of a value upstream."""
    if not isinstance(outcome, float) or step.node.rule is None:
        return ""
    share = 100 * step.outcome / outcome if outcome else 0.0
    of_it = f", {share:.0f} % of that" if 1 < share < 100 and math.isclose(share, round(share)) else ""
    wrong, right = value_text(outcome, step.unit), value_text(step.outcome, step.unit)
    return f"That makes it {wrong}; the rule has {right}{of_it}."


def _misplaced_values(step: Step, base: Evaluation, rows: Mapping[int, Row]) -> Iterator[_Candidate]:
    """Yield right values in the wrong place: the limit that a check sets, or the same value elsewhere."""
    for row in rows.values():
        if row.required and row.provided and row.provided.value and _provides(step, row):
            limit = row.required.value * step.outcome / row.provided.value
            text = f"it is the limit that {row.id} sets, not the figure of this design"
            yield _Candidate(Cause("limit", row.id, text, limit), _COST["limit"])
    for other in base.steps if step.node.rule else ():
        if other.node.rule is step.node.rule and isinstance(other.outcome, float):
            where = other.subject if other.subject != step.subject else ""
            text = "it is the figure for " + ", ".join(filter(None, (where, other.case and f"load case {other.case}")))
            yield _Candidate(Cause("other case", step.id, text, other.outcome), _COST["other case"])


def _provides(step: Step, row: Row) -> bool:
    """Whether the step's own value is what the row compares with its limit."""
    provided = row.limit.provided.written if row.limit else None
    return isinstance(provided, Symbol) and row.step.node.links[provided.key].nodes == (step.node.index,)
