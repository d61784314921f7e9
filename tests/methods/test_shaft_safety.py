"""The safety factor of a shaft against fatigue, against quadrature and a plain sum."""

from math import exp, log

import pytest
from scipy.integrate import quad

from classcheck.methods import MethodError
from classcheck.methods.fatigue.miner import shaft_safety

CYCLES, LOW, KNEE, END = 4e7, 150.0, 60.0, 52.0


def life(stress):
    if stress >= KNEE:
        return 3e6 * 300 ** -(log(stress / KNEE) / log(LOW / KNEE))
    return 3e6 * (1e9 / 3e6) ** (log(stress / KNEE) / log(END / KNEE))


@pytest.mark.parametrize("highest", [20.0, 400.0])
def test_the_factor_brings_the_integral_to_one(highest):
    top = highest * shaft_safety(highest, CYCLES, LOW, KNEE, END)["factor"]
    scale = top / log(CYCLES)
    damage, _ = quad(lambda stress: CYCLES * exp(-stress / scale) / scale / life(stress), 1, top, points=[KNEE])
    assert damage == pytest.approx(1, rel=1e-6)


def test_the_factor_brings_the_sum_over_blocks_to_one():
    top = 90 * shaft_safety(90, CYCLES, LOW, KNEE, END, blocks=2)["factor"]
    assert CYCLES**0.5 / life(top) + (CYCLES - CYCLES**0.5) / life(top / 2) == pytest.approx(1, rel=1e-6)


def test_a_curve_that_does_not_fall_is_refused():
    with pytest.raises(MethodError, match="must fall"):
        shaft_safety(90, CYCLES, LOW, KNEE, KNEE)
