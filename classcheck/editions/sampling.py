"""Trying two formulas on the same values. One point at which they differ settles it; agreement is only evidence."""

import math
import random
from collections.abc import Collection, Sequence
from typing import Any

from classcheck.expressions import tree as x
from classcheck.expressions.to_python import program
from classcheck.expressions.unknown import Unknown

POINTS = 240
# The powers of ten between which values are drawn. Far out, rounding may part equal formulas, so that is tried last.
ORDINARY = ((-0.3, 0.3), (-1.3, 0.0), (-1.0, 2.0), (-2.0, 3.5))
FAR_OUT = ((-4.0, -1.0), (3.0, 6.0), (6.0, 10.0), (-4.0, 10.0))


def agreements(
    first: x.Expression,
    second: x.Expression,
    positive: Collection[str],
    flags: Collection[str],
    words: Collection[str],
    decades: Sequence[tuple[float, float]] = ORDINARY,
) -> int | None:
    """The number of points at which both gave a value and agreed; None if they differ at any."""
    keys = list(x.references(first) | x.references(second))
    runs, draw = (program(first, keys), program(second, keys)), random.Random(0)
    texts = [node.value for tree in (first, second) for node in x.walk(tree) if isinstance(node, x.Word)]

    def draw_value(key: str, point: int) -> Any:
        if key in flags or key in words:
            return draw.choice([True, False] if key in flags else [*texts, "one text", "another"])
        sign = draw.choice((1, -1)) if point % 3 == 2 and key not in positive else 1
        return sign * 10 ** draw.uniform(*decades[point % len(decades)])

    agreed = 0
    for point in range(POINTS):
        values = [draw_value(key, point) for key in keys]
        alike = _alike([run(*values) for run in runs], signed=point % 3 == 2)
        if alike is False:
            return None
        agreed += alike is True
    return agreed


def _alike(outcomes: Sequence[Any], signed: bool) -> bool | None:
    """None where the point says nothing. √a·√b counts as √(a·b), though only one of them takes negative values."""
    if any(isinstance(outcome, float) and not math.isfinite(outcome) for outcome in outcomes):
        return None
    if gaps := [outcome for outcome in outcomes if isinstance(outcome, Unknown)]:
        return None if signed or len(gaps) == 2 or gaps[0].overflow else False
    if all(isinstance(outcome, float) for outcome in outcomes):
        return math.isclose(outcomes[0], outcomes[1], rel_tol=1e-9, abs_tol=1e-300)
    return bool(outcomes[0] == outcomes[1])
