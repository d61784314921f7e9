"""Miner's sum in closed form, for a Weibull spectrum on an S-N curve with two slopes."""

from math import exp, lgamma, log

__all__ = ["integral"]


def integral(
    highest: float, cycles: float, shape: float, knee: float, knee_cycles: float, steep: float, flat: float
) -> dict[str, float]:
    """Damage by amplitudes up to `highest`, which is exceeded once in `cycles`.

    The curve's inverse slope is `steep` above the amplitude `knee`, and `flat` below it.
    """
    scale = highest / log(cycles) ** (1 / shape)
    top, bend = log(cycles), (min(knee, highest) / scale) ** shape
    below = _moment(scale / knee, flat, shape, 0.0, bend)
    above = _moment(scale / knee, steep, shape, bend, top) if highest > knee else 0.0
    return {"below_knee": cycles / knee_cycles * below, "above_knee": cycles / knee_cycles * above}


def _moment(scale: float, slope: float, shape: float, start: float, end: float) -> float:
    """The mean of amplitude**slope between two limits of (amplitude/scale)**shape, in logarithms against overflow."""
    from scipy.special import gammainc, gammaincc

    order = 1 + slope / shape
    # Past the integrand's summit the upper function keeps the digits that the lower one would lose.
    share = (
        gammaincc(order, start) - gammaincc(order, end)
        if start > order
        else gammainc(order, end) - gammainc(order, start)
    )
    return exp(slope * log(scale) + lgamma(order) + log(share)) if share > 0 else 0.0
