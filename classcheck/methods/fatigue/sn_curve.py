"""Reading an S-N curve between the points at which a rule has worked it out.

The strength at the points already holds the factors `size` and `load` and the divisor `notch`. Between two points each
of these is straight in log N, and what remains is a power law, so the reading is exact if every bend is a point.
Before the first point the curve is level; beyond the last it keeps its last slope.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import log10

from classcheck.methods.errors import MethodError

LONGEST_DECADE = 30.0
GREATEST_FACTOR = 50.0
LEAST_FACTOR = 0.001
Numbers = Sequence[float]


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
    amplitude: float, cycles: Numbers, strength: Numbers, size: Numbers = (), load: Numbers = (), notch: Numbers = ()
) -> dict[str, float]:
    """The cycles at which the strength first falls below `amplitude`: from 1 to 1e30."""
    return {"life": _life(_build_points(cycles, strength, size, load, notch), amplitude)}


def spectrum_factor(
    amplitudes: Numbers,
    counts: Numbers,
    included: float,
    cycles: Numbers,
    strength: Numbers,
    size: Numbers = (),
    load: Numbers = (),
    notch: Numbers = (),
) -> dict[str, float]:
    """The `factor` on a spectrum's amplitudes at which its Miner sum reaches 1: from 0 to 50.

    The `amplitudes` already hold the factor `included`, and the result holds it too.
    """
    from scipy.optimize import brentq

    points = _build_points(cycles, strength, size, load, notch)

    def log_damage(log_factor: float) -> float:
        scale = 10**log_factor / included
        blocks = zip(amplitudes, counts, strict=True)
        return log10(sum(count / _life(points, scale * amplitude) for amplitude, count in blocks))

    least, greatest = log10(LEAST_FACTOR), log10(GREATEST_FACTOR)
    if log_damage(greatest) < 0:
        return {"factor": GREATEST_FACTOR}
    if log_damage(least) >= 0:
        return {"factor": 0.0}
    return {"factor": 10 ** float(brentq(log_damage, least, greatest, xtol=1e-9))}


def _life(points: list[_Point], amplitude: float) -> float:
    from scipy.optimize import brentq

    if amplitude > points[0].strength or points[0].strength == 0:
        return 1.0
    for start, end in pairwise([*(point.decade for point in points), LONGEST_DECADE]):
        if _strength(points, end) < amplitude:
            return 10 ** float(brentq(lambda decade: _strength(points, decade) - amplitude, start, end))
    return 10**LONGEST_DECADE


def strength_at(
    life: float, cycles: Numbers, strength: Numbers, size: Numbers = (), load: Numbers = (), notch: Numbers = ()
) -> dict[str, float | list[float]]:
    """The `amplitude` that the material survives for `life` cycles, and the curve for plotting."""
    points = _build_points(cycles, strength, size, load, notch)
    decades = sorted({step / 4 for step in range(int(4 * points[-1].decade))} | {point.decade for point in points})
    return {
        "amplitude": _strength(points, log10(life)),
        "cycles": [10**decade for decade in decades],
        "strength": [_strength(points, decade) for decade in decades],
    }


def _build_points(cycles: Numbers, strength: Numbers, *factors: Numbers) -> list[_Point]:
    """Checks the curve, and sorts its points. A factor that is not given is 1 throughout."""
    filled = [factor or [1.0] * len(cycles) for factor in factors]
    if any(len(column) != len(cycles) for column in (strength, *filled)):
        raise MethodError("the S-N curve needs a strength and each factor at every one of its points")
    if min(strength, default=0) < 0 or any(number <= 0 for column in (cycles, *filled) for number in column):
        raise MethodError("the S-N curve has a negative strength, or cycles or a factor that are not positive")

    by_decade = {}
    for count, *rest in zip(cycles, strength, *filled, strict=True):
        decade = log10(count)
        by_decade[round(decade, 9)] = _Point(decade, *rest)
    if len(by_decade) < 2:
        raise MethodError("the S-N curve needs at least two points")
    return sorted(by_decade.values())


def _strength(points: list[_Point], decade: float) -> float:
    if decade <= points[0].decade:
        return points[0].strength
    segments = list(pairwise(points))
    left, right = next(((start, end) for start, end in segments if decade <= end.decade), segments[-1])
    if decade == right.decade or left.strength == 0:
        return right.strength
    share = (decade - left.decade) / (right.decade - left.decade)
    initial: float = left.initial * (right.initial / left.initial) ** share
    size = _between(left.size, right.size, share)
    load = _between(left.load, right.load, share)
    notch = _between(left.notch, right.notch, share)
    return initial * size * load / notch


def _between(start: float, end: float, share: float) -> float:
    return start + (end - start) * min(share, 1.0)
