"""The length at which the worst bolt of a ring yields, where the ring holds a uniformly loaded cantilever."""

import math
from collections.abc import Callable


def length_at_yield(
    *,
    force_coefficient: float,
    exponent: float,
    bolts: float,
    bolt_circle: float,
    preload: float,
    stiffness_ratio: float,
    yield_force: float,
) -> dict[str, float]:
    """The lateral force is `force_coefficient * length**exponent`. `stiffness_ratio` is flange over bolt."""

    def holds(length: float) -> bool:
        shear = force_coefficient * length**exponent / bolts
        external = 2 * shear * length / bolt_circle
        tension = max(preload + external / (1 + stiffness_ratio), external)
        return math.hypot(tension, math.sqrt(3) * shear) < yield_force

    if preload >= yield_force:
        return {"length": 0.0}
    # Here the external load alone reaches the yield force, so the root lies below.
    longest = (yield_force * bolts * bolt_circle / (2 * force_coefficient)) ** (1 / (1 + exponent))
    return {"length": _last_that_holds(holds, longest)}


def _last_that_holds(holds: Callable[[float], bool], high: float) -> float:
    """Bisects to the last digit. Importing SciPy for this would take longer than the whole check."""
    low = 0.0
    while True:
        middle = (low + high) / 2
        if not low < middle < high:
            return low
        if holds(middle):
            low = middle
        else:
            high = middle
