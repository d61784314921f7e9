import numpy as np
import pytest

from classcheck.methods.torsion.milling import IceTorque, Milling

TURN = 2 * np.pi


def sequence(height, degrees, impacts):
    return Milling(height, np.radians(degrees), TURN / impacts, 3 * TURN, TURN)


@pytest.mark.parametrize(("blades", "mean", "first"), [(3, 0.7, 0.33), (5, 1.19, 0.17), (6, 1.435, 0.1)])
def test_overlapping_impacts_have_the_fourier_terms_of_fsicr_table_6_12(blades, mean, first):
    angles = np.linspace(TURN, 2 * TURN, 1440, endpoint=False)
    terms = np.abs(np.fft.rfft(sequence(1.0, 135, blades).torque(angles))) / len(angles)
    assert (terms[0], 2 * terms[blades]) == pytest.approx((mean, first), abs=0.02)


def test_the_impacts_ramp_up_and_down_in_one_revolution_each():
    crests = np.radians(45 + 90 * np.arange(13))
    expected = [1, 3, 5, 7, 8, 8, 8, 8, 7, 5, 3, 1, 0]
    assert sequence(8.0, 90, 4).torque(crests) == pytest.approx(expected)


def test_each_run_looks_up_its_own_case_and_is_free_of_ice_outside_it():
    ice = IceTorque([sequence(0.75, 90, 4), sequence(0.5, 45, 8)], np.array([0.0, 1.0, 0.0, 1.0]))
    found = ice(np.radians([360 + 30.03, 360 + 45 + 22.5, 5000, -100]))
    assert found == pytest.approx([0.75 * np.sin(np.radians(60.06)), 0.5, 0, 0], abs=1e-5)
