"""The beam against closed forms from strength of materials."""

import numpy as np
import pytest

from classcheck.methods import MethodError
from classcheck.methods.rudder.beam import Beam, Girder, Support, diagram, reactions

LOAD, LENGTH, STIFFNESS = 17.3e3, 2.7, 4.1e6


def test_two_equal_spans_share_their_load_three_ten_three():
    beam = Beam([Girder(0, 2 * LENGTH, STIFFNESS, LOAD, LOAD)], [Support(0), Support(LENGTH), Support(2 * LENGTH)])
    forces = reactions(beam)
    assert forces == pytest.approx(np.array([3, 10, 3]) / 8 * LOAD * LENGTH)
    moment = diagram(beam, forces).moment
    assert (moment.max(), moment.min()) == pytest.approx((LOAD * LENGTH**2 / 8, -9 * LOAD * LENGTH**2 / 128))


def test_a_spring_at_midspan_takes_what_closes_the_gap():
    spring = 3.3e6
    supports = [Support(0), Support(LENGTH / 2, spring), Support(LENGTH)]
    sag = 5 * LOAD * LENGTH**4 / (384 * STIFFNESS)
    force = reactions(Beam([Girder(0, LENGTH, STIFFNESS, LOAD, LOAD)], supports))[1]
    assert force == pytest.approx(sag / (LENGTH**3 / (48 * STIFFNESS) + 1 / spring))


def test_the_peak_moment_under_a_triangular_load_is_found_between_the_points():
    beam = Beam([Girder(0, LENGTH, STIFFNESS, 0, LOAD)], [Support(0), Support(LENGTH)])
    along = diagram(beam, reactions(beam), points=2)
    assert along.moment.min() == pytest.approx(-LOAD * LENGTH**2 / (9 * 3**0.5))
    assert along.position[along.moment.argmin()] == pytest.approx(LENGTH / 3**0.5)


def test_unequal_spans_follow_the_three_moment_equation():
    second, other = 1.15, 0.9e6
    girders = [Girder(0, LENGTH, STIFFNESS, LOAD, LOAD), Girder(LENGTH, LENGTH + second, other)]
    forces = reactions(Beam(girders, [Support(0), Support(LENGTH), Support(LENGTH + second)]))
    moment = LOAD * LENGTH**3 / (4 * STIFFNESS) / (2 * (LENGTH / STIFFNESS + second / other))
    assert forces[2] == pytest.approx(-moment / second)


@pytest.mark.parametrize(
    ("girders", "supports", "message"),
    [
        ([Girder(0, 1, 1)], [Support(0)], "two or more supports"),
        ([Girder(0, 1, 1)], [Support(1), Support(1)], "different places"),
        ([Girder(0, 1, 1)], [Support(0), Support(1, 0)], "positive stiffness"),
        ([Girder(0, 1, 1)], [Support(0), Support(2)], "beyond the end"),
        ([Girder(0, 1, 0)], [Support(0), Support(1)], "positive length and stiffness"),
        ([Girder(0, 1, 1), Girder(2, 3, 1)], [Support(0), Support(3)], "must start where"),
    ],
)
def test_a_beam_that_makes_no_sense_is_refused(girders, supports, message):
    with pytest.raises(MethodError, match=message):
        reactions(Beam(girders, supports))
