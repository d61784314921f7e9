"""Choosing the values at which to look at one input."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Any

import numpy as np

from classcheck.units.text import DIGITS


def rounded(value: float, upward: bool, digits: int = DIGITS) -> float:
    """Round up or down to this many significant digits."""
    context = Context(digits, ROUND_CEILING if upward else ROUND_FLOOR)
    return float(context.plus(Decimal(repr(float(value)))))


def neighbour(value: float, upward: bool, digits: int = DIGITS) -> float:
    """The next value that can be printed."""
    return rounded(float(np.nextafter(value, np.inf if upward else -np.inf)), upward, digits)


def spread(low: float, high: float, count: int, decades: int) -> Any:
    """Even steps and even ratios, as a plausible range often spans several powers of ten."""
    values = [np.linspace(low, high, max(2, count // 4))]
    if low < 0 < high:
        values.append(np.zeros(1))
    for sign, near, far in ((1, low, high), (-1, -high, -low)):
        if far > 0:
            values.append(sign * np.geomspace(near if near > 0 else far / 10**decades, far, count))
    return np.clip(np.concatenate(values), low, high)


def dips(differences: Any, near_only: bool) -> Any:
    """The cells on both sides of a point where a margin is least: it may cross zero and come back within them.

    With `near_only`, just those where its slope could take it there.
    """
    size = np.abs(differences)
    before, here, after = size[:-2], size[1:-1], size[2:]
    rise = np.maximum(before, after) - here
    least = (here <= before) & (here <= after) & (here > 0) & (rise > here * (1 if near_only else 1e-6))
    level = np.pad(size[1:] == size[:-1], 1)  # the foot of a slope that runs into a level stretch is no dip
    least &= ~((level[:-3] & level[1:-2]) | (level[2:-1] & level[3:]))
    return np.pad(least, (1, 0)) | np.pad(least, (0, 1))


def crossings(differences: Any) -> Any:
    """The cells in which a margin changes its sign."""
    return np.abs(np.diff(np.sign(differences))) > 0


def around_root(low: float, high: float, at_low: float, at_high: float) -> list[float]:
    """Two printable values that should hold the root between them, if the margin is smooth."""
    root = low + (high - low) * at_low / (at_low - at_high)
    doubt = (high - low) * min(0.1, 0.2 * (high - low) / max(abs(low), abs(high)))
    return [rounded(root - doubt, False), rounded(root + doubt, True)]
