"""The figures of a criterion: what is provided, what is required, and the utilisation."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from classcheck.expressions.operations import RELATIONS, both, either, gap_in
from classcheck.schemas.compiled import Formula, Limit, Limits


@dataclass(slots=True)
class Measure:
    holds: Any
    limit: Limit | None = None
    provided: float | None = None
    required: float | None = None
    utilisation: float | None = None


def measure(limits: Limit | Limits | Formula, figures: Sequence[Any]) -> Measure:
    """That of the limit that governs: among those that agree with the outcome, the worst of `and`, the best of `or`."""
    if isinstance(limits, Limit):
        return _of_one(limits, limits.provided.run(*figures), limits.required.run(*figures))
    if isinstance(limits, Formula):
        return Measure(limits.run(*figures))
    parts = [measure(part, figures) for part in limits.parts]
    holds = (both if limits.operator == "and" else either)(*(part.holds for part in parts))
    agreeing = [
        p
        for p in parts
        if p.limit and (p.holds is holds or (not isinstance(holds, bool) and not isinstance(p.holds, bool)))
    ]
    rated = [part for part in agreeing if part.utilisation is not None]
    if rated:
        chosen = (max if limits.operator == "and" else min)(rated, key=lambda part: part.utilisation or 0.0)
    else:
        chosen = agreeing[0] if agreeing else Measure(holds)
    chosen.holds = holds
    return chosen


def _of_one(limit: Limit, provided: Any, required: Any) -> Measure:
    holds = RELATIONS[limit.operator](provided, required)
    if isinstance(holds, bool):
        return Measure(holds, limit, provided, required, utilisation(provided, limit.operator, required))
    return Measure(holds, limit, *(side if gap_in((side,)) is None else None for side in (provided, required)))


def utilisation(provided: float, operator: str, required: float) -> float | None:
    """Demand over capacity. None where that would mislead: an equality, no capacity, or a negative demand."""
    if operator in ("==", "!="):
        return None
    demand, capacity = (required, provided) if operator[0] == ">" else (provided, required)
    return demand / capacity if capacity > 0 and 0 <= demand < capacity * 1e300 else None
