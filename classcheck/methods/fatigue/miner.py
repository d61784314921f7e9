"""Miner's sum for a Weibull spectrum on an S-N curve with two slopes, and the safety factor of a shaft.

For a shaft under ice loads the Weibull shape is 1. Its S-N curve is straight in logarithms between its strengths at
1e4, 3e6 and 1e9 cycles, and goes on beyond them.
"""

from math import exp, log

from classcheck.methods.errors import MethodError

LOW_CYCLES = 1e4
KNEE_CYCLES = 3e6
END_CYCLES = 1e9
HALVINGS = 50


def integral(
    highest: float, cycles: float, shape: float, knee: float, knee_cycles: float, steep: float, flat: float
) -> dict[str, float]:
    """Damage by amplitudes up to `highest`, which is exceeded once in `cycles`.

    The curve's inverse slope is `steep` above the amplitude `knee`, and `flat` below it.
    """
    from scipy.special import hyp1f1

    def damage_up_to(amplitude: float, slope: float) -> float:
        # The incomplete gamma function in Kummer's form, which does not underflow on a nearly level curve.
        reduced = log(cycles) * (amplitude / highest) ** shape
        order = 1 + slope / shape
        share = reduced * exp(-reduced) / order * hyp1f1(1, order + 1, reduced)
        return float(cycles / knee_cycles * (amplitude / knee) ** slope * share)

    bend = min(knee, highest)
    return {
        "below_knee": damage_up_to(bend, flat),
        "above_knee": damage_up_to(highest, steep) - damage_up_to(bend, steep),
    }


def shaft_damage(highest: float, cycles: float, knee: float, steep: float, flat: float) -> dict[str, float]:
    """Miner's sum as an integral. The inverse slope is `steep` above the `knee`, and `flat` below it."""
    parts = integral(highest, cycles, shape=1, knee=knee, knee_cycles=KNEE_CYCLES, steep=steep, flat=flat)
    return {"total": sum(parts.values())}


def shaft_safety(
    highest: float, cycles: float, low: float, knee: float, end: float, blocks: float = 0
) -> dict[str, float]:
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
        return shaft_damage(top, cycles, knee, steep, flat)["total"]

    survived, failed = 0.0, knee
    while miner_sum(failed) < 1:
        survived, failed = failed, 2 * failed
    for _ in range(HALVINGS):
        middle = (survived + failed) / 2
        if miner_sum(middle) < 1:
            survived = middle
        else:
            failed = middle
    return {"factor": survived / highest}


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
