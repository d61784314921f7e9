"""The utilisation of a criterion on columns, by the same choices as `criteria`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from classcheck.expressions import columns as c
from classcheck.expressions.array_operations import both, either
from classcheck.expressions.columns import Column
from classcheck.expressions.operations import RELATION_NAMES
from classcheck.schemas.compiled import Formula, Limit, Limits


@dataclass(frozen=True)
class Criteria:
    """`run` evaluates a formula of the rule in hand."""

    run: Callable[[Formula], Column]
    operations: dict[str, Any]

    def measure(self, limits: Limit | Limits | Formula) -> tuple[Column, Any]:
        """Whether it holds, and the utilisation, which is NaN where there is none."""
        if isinstance(limits, Limit):
            return self._of_one(limits)
        if isinstance(limits, Formula):
            return self.run(limits), np.nan
        parts = [self.measure(part) for part in limits.parts]
        holds = (both if limits.operator == "and" else either)(*(truth for truth, _ in parts))
        pick = np.fmax if limits.operator == "and" else np.fmin
        governing: Any = np.nan
        for truth, rated in parts:
            agrees = c.union(
                *(
                    c.intersect(c.known_equal(outcome, truth), c.known_equal(outcome, holds))
                    for outcome in (True, False)
                )
            )
            governing = pick(governing, rated_where(agrees, rated))
        return holds, governing

    def _of_one(self, limit: Limit) -> tuple[Column, Any]:
        provided, required = c.check_finite(self.run(limit.provided)), c.check_finite(self.run(limit.required))
        holds = self.operations[RELATION_NAMES[limit.operator]](provided, required)
        if holds.values is None or limit.operator in ("==", "!="):
            return holds, np.nan
        demand, capacity = (required, provided) if limit.operator[0] == ">" else (provided, required)
        ratio = np.divide(demand.values, capacity.values)
        sound = c.intersect(
            c.intersect(c.uniform(capacity.values > 0), c.uniform(demand.values >= 0)), c.uniform(ratio < 1e300)
        )
        return holds, rated_where(c.intersect(sound, c.invert(c.where_unknown(holds))), ratio)


def rated_where(mask: c.Mask, utilisations: Any, elsewhere: Any = np.nan) -> Any:
    return (utilisations if mask else elsewhere) if type(mask) is bool else np.where(mask, utilisations, elsewhere)
