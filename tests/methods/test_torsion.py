"""The linear methods, against closed forms and against opentorsion. All figures are in SI units."""

import numpy as np
import opentorsion as ot
import pytest

from classcheck.methods import MethodError, MissingFieldsError
from classcheck.methods.torsion import api as torsion

RATING = {"power": 3e6, "speed": 3.0}
TORQUE = 3e6 / (6 * np.pi)
AT_MCR = {**RATING, "bollard_speed": 3.0, "low": 3.0, "high": 3.0}


@pytest.fixture
def geared():
    """An engine at four times the propeller's speed, and a generator at 2.5 times the engine's."""
    inertias = {"engine": 310, "pinion": 22, "wheel": 640, "propeller": 4100, "pto": 0.7, "generator": 11}
    return {
        "propeller": "propeller",
        "filter_time": 1.0,
        "masses": {name: {"inertia": inertia} for name, inertia in inertias.items()},
        "springs": {
            "coupling": {"input": "engine", "output": "pinion", "stiffness": 3.3e5, "damping": 900},
            "shaft": {"input": "wheel", "output": "propeller", "stiffness": 7.1e6, "damping": 2100},
            "pto coupling": {"input": "pto", "output": "generator", "stiffness": 4.6e4, "damping": 70},
        },
        "meshes": {
            "gear": {"input": "pinion", "output": "wheel", "ratio": 4.0},
            "pto gear": {"input": "pinion", "output": "pto", "ratio": 0.4},
        },
        "drives": {"engine": {"mass": "engine", "droop": 1.0, "torque_curve": {"mcr": {"speed": 1, "torque": 1}}}},
    }


def reference(speed=3.0):
    """The same line in opentorsion: nodes 0 engine, 1 pinion, 2 wheel, 3 propeller, 4 take-off, 5 generator."""
    pinion = ot.Gear(1, 22, 100)
    gears = [pinion, ot.Gear(2, 640, 400, parent=pinion), ot.Gear(4, 0.7, 40, parent=pinion)]
    shafts = [ot.Shaft(0, 1, k=3.3e5, c=900), ot.Shaft(2, 3, k=7.1e6, c=2100), ot.Shaft(4, 5, k=4.6e4, c=70)]
    propeller_damping = 2 * TORQUE * (speed / 3.0) ** 2 / (2 * np.pi * speed)
    disks = [ot.Disk(0, 310), ot.Disk(3, 4100, c=propeller_damping), ot.Disk(5, 11)]
    return ot.Assembly(shafts, disks, gears)


def reference_torques(node, frequency, speed=3.0):
    """Amplitudes under a unit torque on one node."""
    line = reference(speed)
    constraint = line.T(line.E())
    angles = constraint @ line.ss_response(constraint.T[:, [node]].astype(complex), [frequency])[0][:, 0]
    springs = {"coupling": (0, 3.3e5, 900), "shaft": (2, 7.1e6, 2100), "pto coupling": (4, 4.6e4, 70)}
    torques = {name: (k + 1j * frequency * c) * (angles[i] - angles[i + 1]) for name, (i, k, c) in springs.items()}
    torques["gear"] = torques["shaft"] - frequency**2 * 640 * angles[2]
    return {name: abs(torque) for name, torque in torques.items()}


def two_masses(**spring):
    return {
        "propeller": "b",
        "masses": {"a": {"inertia": 700.0}, "b": {"inertia": 300.0}},
        "springs": {"s": {"input": "a", "output": "b", "stiffness": 2.1e6, **spring}},
        "drives": {"motor": {"mass": "a"}},
    }


def test_two_masses_vibrate_at_the_closed_form_frequency():
    assert torsion.modes(two_masses(), **RATING)["lowest"] == pytest.approx(100 / (2 * np.pi), rel=1e-9)


def test_a_progressive_coupling_is_linearised_at_its_mean_twist():
    twist, cubic, quintic = 0.05, 2e8, 3e10
    power = 6 * np.pi * (2.1e6 * twist + cubic * twist**3 + quintic * twist**5)
    tangent = 2.1e6 + 3 * cubic * twist**2 + 5 * quintic * twist**4
    found = torsion.modes(two_masses(cubic_stiffness=cubic, quintic_stiffness=quintic), power, 3.0)
    assert found["lowest"] == pytest.approx(np.sqrt(tangent / 210) / (2 * np.pi), rel=1e-9)


def test_a_geared_and_branched_line_has_the_natural_frequencies_of_opentorsion(geared):
    squares = np.sort(reference().undamped_modal_analysis()[0].real)[1:]
    assert torsion.modes(geared, **RATING)["frequencies"] == pytest.approx(np.sqrt(squares) / (2 * np.pi), rel=1e-9)


@pytest.mark.parametrize("link", ["coupling", "shaft", "pto coupling", "gear"])
def test_forced_response_to_ice_matches_opentorsion(geared, link):
    found = torsion.ice_response(geared, link, **AT_MCR, order=4, first=9e4, second=2e4)
    assert found["first"] == pytest.approx(9e4 * reference_torques(3, 24 * np.pi)[link], rel=1e-9)
    assert found["second"] == pytest.approx(2e4 * reference_torques(3, 48 * np.pi)[link], rel=1e-9)


def test_the_sweep_finds_the_resonant_peak_that_opentorsion_has(geared):
    peak = max(reference_torques(3, 8 * np.pi * speed, speed)["shaft"] for speed in np.linspace(1, 3, 500))
    found = torsion.ice_response(geared, "shaft", **{**AT_MCR, "low": 1.0}, order=4, first=1.0, second=0.0)
    assert found["first"] == pytest.approx(peak, rel=1e-3)


@pytest.mark.parametrize("link", ["coupling", "shaft", "gear"])
def test_engine_excitation_matches_opentorsion_in_both_domains(geared, link):
    geared["drives"]["engine"]["harmonics"] = {"first": {"order": 1, "amplitude": 6e3}}
    no_ice = {
        "ice_torque": 0,
        "blades": 4,
        "factors": [1],
        "durations": [1],
        "blocks": [1],
        "revolutions": 2,
        "ramp": 1,
    }
    drive = {"prime_mover": "diesel", "max_torque": TORQUE, "firing": True, "turbocharger_time": 3}
    expected = 6e3 * reference_torques(0, 24 * np.pi)[link]
    simulated = torsion.simulate(geared, link, **AT_MCR, **no_ice, **drive, step_share=0.05)
    assert torsion.engine_response(geared, link, **AT_MCR)["amplitude"] == pytest.approx(expected, rel=1e-9)
    assert simulated["amplitude"] == pytest.approx(expected, rel=5e-3)


def test_inertia_is_reduced_by_the_square_of_the_speed_ratio(geared):
    behind_the_gear = (310 + 22) * 4**2 + (0.7 + 11) * 10**2
    assert torsion.inertia(geared)["total"] == pytest.approx(behind_the_gear + 640 + 4100)
    assert torsion.link(geared, "gear", **RATING)["engine_side_inertia"] == pytest.approx(behind_the_gear)
    assert torsion.link(geared, "pto coupling", **RATING)["ratio"] == pytest.approx(10)


def test_a_take_off_loads_the_engine_side_only(geared):
    geared["masses"]["generator"]["load_power"] = 6e5
    shares = [torsion.link(geared, name, **RATING)["power_share"] for name in ("coupling", "shaft", "pto coupling")]
    assert shares == pytest.approx([1.2, 1.0, 0.2])


@pytest.mark.parametrize(("low", "high", "count"), [(3.9, 4.0, 1), (4.0, 5.0, 0), (1.0, 3.9, 0)])
def test_a_resonance_counts_only_inside_the_range(low, high, count):
    """The mode is at 100 rad/s, which four blades meet at 3.979 rev/s."""
    assert torsion.resonance(two_masses(), **RATING, order=4, low=low, high=high)["count"] == count


def test_a_progressive_coupling_resonates_at_part_load_too():
    model = two_masses(cubic_stiffness=2e9)
    assert torsion.modes(model, **RATING)["lowest"] / 4 > 5
    assert torsion.resonance(model, **RATING, order=4, low=3.9, high=4.0)["count"] == 1


def test_every_missing_field_is_named_at_once(geared):
    del geared["masses"]["wheel"]["inertia"], geared["meshes"]["gear"]["ratio"]
    geared["springs"]["coupling"]["limiter_twist"] = 0.3
    with pytest.raises(MissingFieldsError) as refusal:
        torsion.inertia(geared)
    expected = {"model.masses.wheel.inertia", "model.meshes.gear.ratio", "model.springs.coupling.limiter_stiffness"}
    assert set(refusal.value.paths) == expected


@pytest.mark.parametrize(
    ("group", "name", "fields", "message"),
    [
        ("masses", "spare", {"inertia": 1}, "joins spare to the propeller"),
        ("springs", "extra", {"input": "engine", "output": "wheel", "stiffness": 1e6}, "closes a loop"),
        ("springs", "shaft", {"output": "screw"}, "no mass 'screw'"),
        ("springs", "shaft", {"magnifier": 180}, "both a damping and a magnifier"),
        ("springs", "coupling", {"cubic_stiffness": -1e8}, "'coupling' cannot carry the mean torque"),
        ("meshes", "shaft", {"input": "wheel", "output": "pto", "ratio": 2}, "both a spring and a mesh"),
        ("drives", "engine", {"share": 0.6}, "add up to 60.0%"),
    ],
)
def test_a_model_that_makes_no_sense_is_refused(geared, group, name, fields, message):
    geared[group].setdefault(name, {}).update(fields)
    with pytest.raises(MethodError, match=message):
        torsion.modes(geared, **RATING)


def test_an_unknown_link_is_refused_with_the_known_ones(geared):
    with pytest.raises(MethodError, match="no spring or mesh 'tail'; it has coupling, shaft"):
        torsion.link(geared, "tail", **RATING)
