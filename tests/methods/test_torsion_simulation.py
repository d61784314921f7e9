"""The time-domain simulation, against closed forms and a separate integration. All figures are in SI units."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from classcheck.methods import MethodError, MissingFieldsError
from classcheck.methods.torsion import api as torsion

SPEED, TORQUE = 5 * np.pi, 2e5
LEVEL = {"mcr": {"speed": 1.0, "torque": 1.0}}
CONDITIONS = {
    "power": TORQUE * SPEED,
    **dict.fromkeys(("speed", "bollard_speed", "low", "high"), 2.5),
    "prime_mover": "turbine",
    "max_torque": TORQUE,
    "firing": False,
    "turbocharger_time": 3.0,
    "ice_torque": 3e5,
    "blades": 4,
    "factors": [0.75],
    "durations": [np.pi / 2],
    "blocks": [1],
    "revolutions": 3,
    "ramp": 2 * np.pi,
    "step_share": 0.05,
}


def line(engine=9e3, propeller=6e3, drive=None, **spring):
    return {
        "propeller": "propeller",
        "filter_time": 0.2,
        "masses": {"engine": {"inertia": engine}, "propeller": {"inertia": propeller}},
        "springs": {"shaft": {"input": "engine", "output": "propeller", "stiffness": 9e6, **spring}},
        "drives": {"engine": {"mass": "engine", "droop": 0.04, "torque_curve": LEVEL, **(drive or {})}},
    }


def simulate(model, **changes):
    return torsion.simulate(model, "shaft", **{**CONDITIONS, **changes})


@pytest.mark.parametrize("ratio", [0.45, 0.8, 1.3, 2.2])
def test_one_impact_on_two_masses_matches_the_closed_form(ratio):
    """The shock response to a half sine, whose frequency is `ratio` times the natural one. The masses barely slow."""
    engine, propeller, natural = 3e7, 1e7, 2 * SPEED / ratio
    model = line(engine, propeller, stiffness=natural**2 * engine * propeller / (engine + propeller))
    found = simulate(model, blades=1, revolutions=1, ramp=1e-6, factors=[1.0])
    static = 3e5 * engine / (engine + propeller)
    after = 2 * ratio / abs(1 - ratio**2) * abs(np.cos(np.pi / (2 * ratio)))
    during = np.sin(2 * np.pi * ratio / (1 + ratio)) / (1 - ratio) if ratio < 1 else 0
    assert found["peak"] - TORQUE == pytest.approx(static * max(during, after), rel=5e-3)
    assert found["amplitude"] == pytest.approx(static * (max(during, after) + after) / 2, rel=5e-3)


def ice(angle):
    return 0.75 * 3e5 * abs(np.sin(2 * angle)) * np.clip(min(angle, 6 * np.pi - angle) / (2 * np.pi), 0, 1)


def test_a_geared_line_with_a_limiter_matches_a_separate_integration_in_its_own_angles():
    """The engine turns three times as fast as the propeller, and has absolute damping and a governor."""
    twist, stiffness, cubic, stop, buffer = 0.1, 5e5, 1e8 / 6, 0.125, 6e6

    def coupling(x):
        angle, rate = x[0] - 3 * x[1], x[2] - 3 * x[3]
        damping = (stiffness + 3 * cubic * angle**2) / (7 * 4 * SPEED)
        return stiffness * angle + cubic * angle**3 + buffer * np.maximum(angle - stop, 0) + damping * rate

    def rates(_, x):
        governed = TORQUE / 3 * min(1, 1 + (1 - x[4] / (3 * SPEED)) / 0.04)
        engine = (governed - coupling(x) - 400 * (x[2] - x[4])) / 900
        propeller = (3 * coupling(x) - TORQUE * (x[3] / SPEED) ** 2 - ice(x[1])) / (6e3 + 9 * 50)
        return [x[2], x[3], engine, propeller, (x[2] - x[4]) / 0.2]

    start = [twist, 0, 3 * SPEED, SPEED, 3 * SPEED]
    expected = coupling(solve_ivp(rates, (0, 2), start, t_eval=np.linspace(0, 2, 9000), rtol=1e-8, atol=1e-9).y)
    spring = {"cubic_stiffness": cubic, "magnifier": 7, "limiter_twist": stop, "limiter_stiffness": buffer}
    model = line(900, output="pinion", stiffness=stiffness, **spring)
    model["masses"] |= {"pinion": {"inertia": 50}, "engine": {"inertia": 900, "damping": 400}}
    model["meshes"] = {"gear": {"input": "pinion", "output": "propeller", "ratio": 3}}
    found = simulate(model)
    assert found["peak"] == pytest.approx(expected.max(), rel=1e-3)
    assert found["amplitude"] == pytest.approx(np.ptp(expected) / 2, rel=2e-3)
    assert found["note"] == "Spring 'shaft' reaches its twist limiter."


def test_without_ice_the_line_stays_at_its_mean_torque():
    found = simulate(line(cubic_stiffness=1e9), ice_torque=0.0)
    assert (found["peak"], found["average"]) == pytest.approx((TORQUE, TORQUE), rel=1e-9)
    assert found["amplitude"] < 1e-3
    assert found["note"] == ""


def test_the_worst_run_starts_above_a_resonance_inside_the_range():
    """The mode is at 50 rad/s, which four blades meet at 1.99 rev/s."""
    found = simulate(line(9e4, 6e4, stiffness=9e7), low=1.2)
    assert 50 / (8 * np.pi) <= found["start_speed"] < 2.3
    assert found["peak"] > 1.5 * simulate(line(9e4, 6e4, stiffness=9e7))["peak"]


def test_the_worst_phase_of_the_engine_does_not_depend_on_where_its_angle_is_counted_from():
    firing = [{"harmonics": {"fourth": {"order": 4, "amplitude": 5e4, "phase": phase}}} for phase in (0.0, 2.9)]
    first, second = (simulate(line(9e4, 6e4, drive, stiffness=9e7))["peak"] for drive in firing)
    assert first == pytest.approx(second, rel=5e-3)
    assert first > 1.05 * simulate(line(9e4, 6e4, stiffness=9e7))["peak"]


def test_a_softening_coupling_that_gives_way_is_reported_as_divergence():
    with pytest.raises(MethodError, match="diverged"):
        simulate(line(cubic_stiffness=-2.4e9))


def test_a_line_that_stalls_says_so_and_keeps_the_peak_on_the_way_down():
    found = simulate(line(), ice_torque=2e6)
    assert "stalls in excitation case 1" in found["note"]
    assert found["speed"][-1] <= 0
    assert found["peak"] > 2 * TORQUE


def test_the_plotted_samples_are_few_and_keep_the_peak():
    found = simulate(line(stiffness=2e8))
    assert len(found["time"]) == len(found["torque"]) <= 602
    assert found["torque"].max() == pytest.approx(found["peak"], rel=5e-3)


def test_a_model_too_stiff_to_step_through_asks_to_be_lumped():
    with pytest.raises(MethodError, match="lump the masses"):
        simulate(line(engine=0.1, stiffness=1e9))


def test_a_rigidly_coupled_diesel_needs_its_firing_pulses():
    with pytest.raises(MissingFieldsError, match=r"model\.drives\.engine\.harmonics"):
        simulate(line(), prime_mover="diesel", firing=True)


def test_a_torque_curve_below_the_stated_peak_torque_is_refused():
    with pytest.raises(MethodError, match="200 kNm at most"):
        simulate(line(), prime_mover="electric", max_torque=3e5)


def test_a_repeated_run_is_not_simulated_again():
    assert simulate(line())["torque"] is simulate(line())["torque"]


def test_a_narrow_peak_from_dwelling_on_a_higher_blade_order_is_not_stepped_over():
    """The mode is at 202 rad/s, which the 16th order meets at 2.01 rev/s. A strong motor holds the speed just there."""
    motor = {"droop": 0.02, "torque_curve": {"peak": {"speed": 0.7, "torque": 2.5}, **LEVEL}}
    model = {**line(7400, 8800, motor, stiffness=1.64e8, magnifier=180), "filter_time": 0.05}
    case = {"factors": [0.5], "durations": [np.pi / 4], "blocks": [2], "ice_torque": 5e5, "revolutions": 4}
    across = simulate(model, **case, low=2.0, high=2.3)
    closely = simulate(model, **case, low=across["start_speed"] * 0.997, high=across["start_speed"] * 1.003)
    assert 2.01 < across["start_speed"] < 2.2
    assert across["peak"] == pytest.approx(closely["peak"], rel=5e-3)
    assert across["amplitude"] > 1.5 * simulate(model, **case)["amplitude"]
