import numpy as np
import pytest

from classcheck.methods import MethodError
from classcheck.methods.torsion.motion import Drives, drive_gaps
from classcheck.methods.torsion.plant import Plant

RATED = 2 * np.pi


def plant(curve, bollard=1.0, **drive):
    """Rated at 1 rev/s and 100 Nm."""
    points = {str(speed): {"speed": speed, "torque": torque} for speed, torque in curve.items()}
    model = {
        "propeller": "b",
        "masses": {"a": {"inertia": 1.0}, "b": {"inertia": 1.0}},
        "springs": {"s": {"input": "a", "output": "b", "stiffness": 1e4}},
        "drives": {"main": {"mass": "a", "droop": 0.05, "torque_curve": points, **drive}},
    }
    return Plant.from_model(model, 100 * RATED, 1.0, bollard)


def torques(subject, kind, speed, times, start=1.0):
    drives, filtered = Drives(subject, np.array([start * RATED]), kind, 3.0), np.array([[speed * RATED]])
    return [drives.advance(time, filtered) or drives.torque(filtered).item() for time in times]


def test_a_turbocharger_holds_the_rated_torque_at_first_and_fades_in_three_seconds():
    found = torques(plant({0.5: 0.4, 1.0: 1.0}), "diesel", 0.5, [1, 2.5, 4, 9])
    assert found == pytest.approx([100, 70, 40, 40])


def test_a_turbine_follows_its_static_curve():
    assert torques(plant({0.5: 0.4, 1.0: 1.0}), "turbine", 0.75, [0, 1]) == pytest.approx([70, 70])


def test_a_motor_falls_back_to_its_rated_torque_when_its_overload_time_is_up():
    found = torques(plant({0.5: 2.0, 1.0: 1.0}, overload_time=2.0), "electric", 0.5, [1, 2.9, 3.1])
    assert found == pytest.approx([200, 200, 100])


def test_a_governor_at_part_speed_adds_torque_by_its_droop():
    assert torques(plant({1.0: 1.0}), "turbine", 0.79, [0], start=0.8) == pytest.approx([64 + 20])


def test_a_motor_that_can_be_overloaded_needs_a_time_limit():
    assert list(drive_gaps(plant({0.5: 2.0, 1.0: 1.0}), "electric", False)) == ["model.drives.main.overload_time"]


def test_a_fixed_pitch_propeller_follows_the_bollard_parabola_and_then_the_engine():
    subject = plant({0.6: 0.6, 1.0: 1.0}, bollard=0.8)
    assert subject.demand(RATED * np.array([0.4, 0.8, 0.9, 1.0])) == pytest.approx([20, 80, 90, 100])


def test_a_curve_that_misses_the_rated_point_is_refused():
    with pytest.raises(MethodError, match="100 % torque at 100 % speed"):
        plant({0.5: 0.4, 1.0: 0.9}).torque_curves()
