"""Damage and safety factor of a shaft under a spectrum of ice loads whose Weibull shape is 1.

The S-N curve is straight in logarithms between its strengths at 1e4, 3e6 and 1e9 cycles, and goes on beyond them.
"""

from math import exp, log

from classcheck.methods import MethodError
from classcheck.methods.miner import integral

__all__ = ["damage", "safety"]

LOW_CYCLES, KNEE_CYCLES, END_CYCLES = 1e4, 3e6, 1e9
HALVINGS = 50


def damage(highest: float, cycles: float, knee: float, steep: float, flat: float) -> dict[str, float]:
    """Miner's sum as an integral. The inverse slope is `steep` above the `knee`, and `flat` below it."""
    return {"total": sum(integral(highest, cycles, 1, knee, KNEE_CYCLES, steep, flat).values())}


def safety(highest: float, cycles: float, low: float, knee: float, end: float, blocks: float = 0) -> dict[str, float]:
    """The factor on all amplitudes that brings Miner's sum to 1.

    `highest` is exceeded once in `cycles`. The sum runs over `blocks` of equal height, each taken at its upper edge.
    With no blocks it is the integral.
    """
    if not low > knee > end > 0:
        raise MethodError("the S-N curve must fall from 1e4 to 3e6 cycles, and again from there to 1e9 cycles")
    if highest <= 0 or cycles <= 1:
        raise MethodError("the spectrum needs a stress amplitude, and more than one cycle")
    steep = log(KNEE_CYCLES / LOW_CYCLES) / log(low / knee)
    flat = log(END_CYCLES / KNEE_CYCLES) / log(knee / end)

    def miner_sum(top: float) -> float:
        if blocks:
            return _block_sum(top / knee, cycles, steep, flat, round(blocks))
        return damage(top, cycles, knee, steep, flat)["total"]

    borne, broken = 0.0, knee
    while miner_sum(broken) < 1:
        borne, broken = broken, 2 * broken
    for _ in range(HALVINGS):
        middle = (borne + broken) / 2
        if miner_sum(middle) < 1:
            borne = middle
        else:
            broken = middle
    return {"factor": borne / highest}


def _block_sum(top: float, cycles: float, steep: float, flat: float, blocks: int) -> float:
    """`top` is the greatest amplitude over the strength at the knee."""
    total, counted = 0.0, 0.0
    for block in range(blocks):
        amplitude = top * (1 - block / blocks)
        reached = exp(log(cycles) * (block + 1) / blocks)
        slope = steep if amplitude >= 1 else flat
        total += (reached - counted) / KNEE_CYCLES * amplitude**slope
        counted = reached
    return total
