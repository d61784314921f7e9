"""The numbers of a criterion: what is provided, what is required, and the utilisation."""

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


def measure(limits: Limit | Limits | Formula, values: Sequence[Any]) -> Measure:
    """Return whether a criterion holds, with the numbers of the limit that governs it."""
    if isinstance(limits, Limit):
        return _measure_one(limits, values)
    if isinstance(limits, Formula):
        return Measure(limits.run(*values))

    parts = [measure(part, values) for part in limits.parts]
    combine = both if limits.operator == "and" else either
    holds = combine(*(part.holds for part in parts))
    agreeing = [part for part in parts if part.limit and _agree(part.holds, holds)]
    governing = _find_governing(agreeing, limits.operator)
    governing.holds = holds
    return governing


def _agree(first: Any, second: Any) -> bool:
    """Return whether two truths are the same, or are both unknown."""
    return first is second or not (isinstance(first, bool) or isinstance(second, bool))


def _find_governing(parts: Sequence[Measure], operator: str) -> Measure:
    """Return the part with the highest utilisation of an `and`, or the lowest of an `or`; failing that, the first."""
    rated = [part for part in parts if part.utilisation is not None]
    if rated:
        pick = max if operator == "and" else min
        return pick(rated, key=lambda part: part.utilisation or 0.0)
    return parts[0] if parts else Measure(None)


def _measure_one(limit: Limit, values: Sequence[Any]) -> Measure:
    provided = limit.provided.run(*values)
    required = limit.required.run(*values)
    holds = RELATIONS[limit.operator](provided, required)
    if isinstance(holds, bool):
        return Measure(holds, limit, provided, required, utilisation(provided, limit.operator, required))
    return Measure(holds, limit, _if_known(provided), _if_known(required))


def _if_known(value: Any) -> Any:
    return value if gap_in((value,)) is None else None


def utilisation(provided: float, operator: str, required: float) -> float | None:
    """Demand over capacity. None where that would mislead: an equality, no capacity, or a negative demand."""
    if operator in ("==", "!="):
        return None
    demand, capacity = (required, provided) if operator[0] == ">" else (provided, required)
    return demand / capacity if capacity > 0 and 0 <= demand < capacity * 1e300 else None
