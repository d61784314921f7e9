"""Miner's sum in closed form, for a Weibull spectrum on an S-N curve with two slopes."""

from math import exp, log

__all__ = ["integral"]


def integral(
    highest: float, cycles: float, shape: float, knee: float, knee_cycles: float, steep: float, flat: float
) -> dict[str, float]:
    """Damage by amplitudes up to `highest`, which is exceeded once in `cycles`.

    The curve's inverse slope is `steep` above the amplitude `knee`, and `flat` below it.
    """
    from scipy.special import hyp1f1

    def damage_up_to(amplitude: float, slope: float) -> float:
        # The incomplete gamma function in Kummer's form, which does not underflow on a nearly level curve.
        reduced, order = log(cycles) * (amplitude / highest) ** shape, 1 + slope / shape
        share = reduced * exp(-reduced) / order * hyp1f1(1, order + 1, reduced)
        return float(cycles / knee_cycles * (amplitude / knee) ** slope * share)

    bend = min(knee, highest)
    return {
        "below_knee": damage_up_to(bend, flat),
        "above_knee": damage_up_to(highest, steep) - damage_up_to(bend, steep),
    }
