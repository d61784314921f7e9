"""Reading an S-N curve between the points at which a rule has worked it out.

The strength at the points already holds the factors `size` and `load` and the divisor `notch`. Between two points each
of these is straight in log N, and what remains is a power law, so the reading is exact if every bend is a point.
Before the first point the curve is level; beyond the last it keeps its last slope.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import log10

from classcheck.methods import MethodError

__all__ = ["life_at", "strength_at"]

LONGEST_DECADE = 30.0
Figures = Sequence[float]


@dataclass(frozen=True, order=True)
class _Point:
    decade: float
    strength: float
    size: float
    load: float
    notch: float

    @property
    def initial(self) -> float:
        return self.strength * self.notch / (self.size * self.load)


def life_at(
    amplitude: float, cycles: Figures, strength: Figures, size: Figures = (), load: Figures = (), notch: Figures = ()
) -> dict[str, float]:
    """The cycles at which the strength first falls below `amplitude`: from 1 to 1e30."""
    from scipy.optimize import brentq

    points = _points(cycles, strength, size, load, notch)
    if amplitude > points[0].strength or points[0].strength == 0:
        return {"life": 1.0}
    for start, end in pairwise([*(point.decade for point in points), LONGEST_DECADE]):
        if _strength(points, end) < amplitude:
            return {"life": 10 ** float(brentq(lambda decade: _strength(points, decade) - amplitude, start, end))}
    return {"life": 10**LONGEST_DECADE}


def strength_at(
    life: float, cycles: Figures, strength: Figures, size: Figures = (), load: Figures = (), notch: Figures = ()
) -> dict[str, float | list[float]]:
    """The `amplitude` that is borne for `life` cycles, and the curve for plotting."""
    points = _points(cycles, strength, size, load, notch)
    decades = sorted({step / 4 for step in range(int(4 * points[-1].decade))} | {point.decade for point in points})
    return {
        "amplitude": _strength(points, log10(life)),
        "cycles": [10**decade for decade in decades],
        "strength": [_strength(points, decade) for decade in decades],
    }


def _points(cycles: Figures, strength: Figures, *factors: Figures) -> list[_Point]:
    columns = [strength, *(factor or [1.0] * len(cycles) for factor in factors)]
    if any(len(column) != len(cycles) for column in columns):
        raise MethodError("the S-N curve needs a strength and each factor at every one of its points")
    if min(strength, default=0) < 0 or any(figure <= 0 for column in (cycles, *columns[1:]) for figure in column):
        raise MethodError("the S-N curve has a negative strength, or cycles or a factor that are not positive")
    by_decade = {
        round(log10(count), 9): _Point(log10(count), *rest) for count, *rest in zip(cycles, *columns, strict=True)
    }
    if len(by_decade) < 2:
        raise MethodError("the S-N curve needs at least two points")
    return sorted(by_decade.values())


def _strength(points: list[_Point], decade: float) -> float:
    if decade <= points[0].decade:
        return points[0].strength
    left, right = next((pair for pair in pairwise(points) if decade <= pair[1].decade), (points[-2], points[-1]))
    if decade == right.decade or left.strength == 0:
        return right.strength
    share = (decade - left.decade) / (right.decade - left.decade)
    initial: float = left.initial * (right.initial / left.initial) ** share
    size, load = _between(left.size, right.size, share), _between(left.load, right.load, share)
    return initial * size * load / _between(left.notch, right.notch, share)


def _between(start: float, end: float, share: float) -> float:
    return start + (end - start) * min(share, 1.0)
