"""The search for a single slip that reproduces a wrong figure."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from classcheck.audit.findings import Cause
from classcheck.audit.reckoning import Reckoning
from classcheck.audit.slips import slips_in
from classcheck.audit.statements import Statement
from classcheck.audit.trials import between, same, tried, without_methods
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.expressions.tree import Symbol
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

MATCH = 1e-3
# How far-fetched each kind of slip is; each step upstream adds one.
_COST = {
    "misprint": 0, "limit": 1, "branch": 1, "table row": 1, "unit": 2, "2π": 2, "sign": 2, "radius for diameter": 2,
    "choice": 2, "other case": 3, "factor left out": 3, "term left out": 4,
}  # fmt: skip
_STEPS, _SHOWN = 40, 3
_NEARBY, _CHANCE = 0.2, 0.01


@dataclass(frozen=True)
class _Candidate:
    cause: Cause
    cost: int


def causes_of(statement: Statement, reckoning: Reckoning, rows: Mapping[int, Row], tainted: bool) -> tuple[Cause, ...]:
    """The simplest first. Where a figure upstream is wrong too, the supplier may have gone on from either."""
    stated = statement.stated
    if not isinstance(stated, float) or not statement.steps[0].known:
        return ()
    for base in (reckoning.own, reckoning.true) if tainted else (reckoning.true,):
        if isinstance(right := base.outcomes[statement.index], float):
            candidates = [*_confusions(statement.steps[0], base, rows), *_slips(statement.index, base, reckoning)]
            if found := _likely(candidates, stated, right, statement.rounding):
                return found
    return ()


def _likely(candidates: Sequence[_Candidate], stated: float, right: float, rounding: float) -> tuple[Cause, ...]:
    """A slip must reproduce the figure, account for the difference, and be more than a lucky one of many."""
    reach = min(MATCH * abs(stated), max(rounding, abs(stated - right) / 10))
    moving = [c for c in candidates if not same(c.cause.figure, right)]
    hits = [c for c in moving if abs(c.cause.figure - stated) <= reach]
    kept = sorted((c for c in hits if _chance(c, moving, stated, right, rounding) <= _CHANCE), key=lambda c: c.cost)
    first_of_kind = {c.cause.kind: c.cause for c in reversed(kept) if c.cost <= kept[0].cost + 2}
    return tuple(c.cause for c in kept if first_of_kind.get(c.cause.kind) is c.cause)[:_SHOWN]


def _chance(hit: _Candidate, rivals: Sequence[_Candidate], stated: float, right: float, rounding: float) -> float:
    """That some slip as simple comes as near by luck, from how thickly their figures lie around the stated one."""
    if not stated:  # many slips give nought
        return 0.0 if hit.cost <= _COST["branch"] else 1.0
    width = min(_NEARBY * abs(stated), 2 * abs(stated - right))
    near = (c.cause.figure for c in rivals if c.cost <= hit.cost and abs(c.cause.figure - stated) <= width)
    others = {f"{figure:.6g}" for figure in near} - {f"{hit.cause.figure:.6g}"}
    return len(others) * max(abs(hit.cause.figure - stated), rounding) / width if others else 0.0


def _slips(end: int, base: Evaluation, reckoning: Reckoning) -> Iterator[_Candidate]:
    """Upstream as far as a figure that the supplier states. Methods are not run again: one may take seconds."""

    def stops(index: int) -> bool:
        return index in reckoning.pins or _has_method(base.steps[index])

    base = without_methods(base)
    path = [end] if _has_method(base.steps[end]) else between(base, [end], stops)[0]
    for step, depth in islice(_upstream(end, base, set(path)), _STEPS):
        index, later = step.node.index, [i for i in path if i > step.node.index]
        for kind, text, outcome in slips_in(step, base):
            if type(outcome) is type(step.outcome) and not same(outcome, step.outcome):
                figure = tried(base, {index: outcome}, later).outcomes[end] if depth else outcome
                if isinstance(figure, float) and math.isfinite(figure):
                    cause = Cause(kind, step.id, text, figure, _shift(step, outcome) if depth else "")
                    yield _Candidate(cause, _COST[kind] + depth)


def _has_method(step: Step) -> bool:
    return step.branch is not None and step.branch.method is not None


def _upstream(end: int, base: Evaluation, path: set[int]) -> Iterator[tuple[Step, int]]:
    """Nearest first."""
    depths, queue = {end: 0}, [end]
    for index in queue:
        yield base.steps[index], depths[index]
        for source in base.steps[index].reads():
            if source in path and source not in depths and base.steps[source].node.kind in ("input", "value"):
                depths[source] = depths[index] + 1
                queue.append(source)


def _shift(step: Step, outcome: Any) -> str:
    """What the slip makes of a value upstream."""
    if not isinstance(outcome, float) or step.node.rule is None:
        return ""
    share = 100 * step.outcome / outcome if outcome else 0.0
    of_it = f", {share:.0f} % of that" if 1 < share < 100 and math.isclose(share, round(share)) else ""
    wrong, right = value_text(outcome, step.unit), value_text(step.outcome, step.unit)
    return f"That makes it {wrong}; the rule has {right}{of_it}."


def _confusions(step: Step, base: Evaluation, rows: Mapping[int, Row]) -> Iterator[_Candidate]:
    """Right figures in the wrong place: the limit that a check sets, or the same value elsewhere."""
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
    """Whether the step's figure itself is what the row holds against its limit."""
    provided = row.limit.provided.written if row.limit else None
    return isinstance(provided, Symbol) and row.step.node.links[provided.key].nodes == (step.node.index,)
