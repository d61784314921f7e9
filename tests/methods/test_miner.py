from math import exp, log

import pytest
from scipy.integrate import quad

from classcheck.methods.fatigue import miner


@pytest.mark.parametrize(
    ("highest", "shape", "flat"), [(130, 1.0, 31.0), (130, 0.75, 10.0), (40, 1.0, 31.0), (60, 1, 400)]
)
def test_the_closed_form_equals_quadrature(highest, shape, flat):
    cycles, knee, steep = 7.3e7, 47.0, 5.8
    scale = highest / log(cycles) ** (1 / shape)

    def damage(stress, slope):
        density = shape / scale * (stress / scale) ** (shape - 1) * exp(-((stress / scale) ** shape))
        return cycles * density * (stress / knee) ** slope / 3e6

    bend = min(knee, highest)
    below, above = quad(damage, 0, bend, (flat,), epsabs=0)[0], quad(damage, bend, highest, (steep,), epsabs=0)[0]
    found = miner.integral(highest, cycles, shape, knee, 3e6, steep, flat)
    assert found == pytest.approx({"below_knee": below, "above_knee": above}, rel=1e-7, abs=0)
