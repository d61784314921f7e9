"""Which way the peak torque is found, in both load packs. Expected figures are closed forms of the rule text."""

import json
import subprocess
import sys
from math import pi
from pathlib import Path

import pytest

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
LINE, TAIL = "shaft_lines.main", "shaft_lines.main.shafts.tail"
Q_N = 6000 / (2 * pi * 2.5)
# Equations 6.22 and 27, which agree for IA and PC7 but for 20.7 against 1.9 * 10.9.
ICE = (1 - 1.2 / 4) * (0.7 * 3.6 / 4) ** 0.16 * (2.5 * 4) ** 0.17 * 4**1.9 * 1.5**1.1
Q_MAX = {"fsicr": 20.7 * ICE, "iacs-i3": 1.9 * 10.9 * ICE}
REDUCED_INERTIA = 3e4 * 2e4 / 5e4


def model(resonant_rpm, **fields):
    """Two masses whose one mode meets the blade order at this speed."""
    stiffness = REDUCED_INERTIA * (4 * resonant_rpm * pi / 30) ** 2
    curve = {"mcr": {"speed": "100 %", "torque": "100 %"}}
    return {
        "propeller": "propeller",
        "filter_time": "0.3 s",
        "masses": {"engine": {"inertia": "30000 kg m2"}, "propeller": {"inertia": "20000 kg m2"}},
        "springs": {"tail": {"input": "engine", "output": "propeller", "stiffness": f"{stiffness} Nm/rad"}},
        "drives": {"engine": {"mass": "engine", "droop": "4 %", "torque_curve": curve}},
        **fields,
    }


@pytest.fixture(params=["fsicr", "iacs-i3"])
def pack(request):
    return request.param


@pytest.fixture
def run(pack, tmp_path):
    def check(tail=None, **line):
        propeller = {"type": "CP", "ducted": "no", "diameter": "4 m", "blades": 4, "pitch": "3.6 m"}
        main = {
            **{"prime_mover": "diesel", "power": "6000 kW", "speed": "150 rpm", "lowest_speed": "110 rpm"},
            **{"elastic_coupling": "yes", "azimuthing": "no", **line},
            "propeller": {**propeller, "hub": {"diameter": "1.2 m"}},
            "shafts": {"tail": {"kind": "propeller shaft", "model_link": "tail", **(tail or {})}},
        }
        vessel = {"ice_class": "IA" if pack == "fsicr" else "PC7", "stern_first": "no", "icebreaker": "no"}
        path = tmp_path / "line.json"
        path.write_text(json.dumps({"format": 1, "rules": [pack], "vessel": vessel, "shaft_lines": {"main": main}}))
        return classcheck.check(classcheck.load(path))

    return check


def test_the_designers_own_peak_torque_stands_in(run, pack):
    assert run({"peak_torque": "911 kNm"}).value(f"{pack}/Q_peak").value == pytest.approx(911)


def test_a_response_without_the_mean_torque_gets_the_engine_torque_added(run, pack):
    assert run({"ice_response_torque": "500 kNm"}).value(f"{pack}/Q_peak").value == pytest.approx(500 + Q_N)


def test_a_given_peak_below_the_nominal_torque_fails(run, pack):
    assert run({"peak_torque": "350 kNm"}).row(f"{pack}/peak-torque-has-mean").status == "fail"


@pytest.mark.parametrize(("coupling", "vibration"), [("yes", 0), ("no", 70)])
def test_the_estimate_adds_the_vibratory_torque_only_for_a_rigid_two_stroke(run, pack, coupling, vibration):
    plant = {"blade_order_resonance": "no", "total_inertia": "50000 kg m2", "direct_two_stroke": "yes"}
    result = run(
        {"engine_side_inertia": "30000 kg m2", "vibratory_torque": "70 kNm"}, elastic_coupling=coupling, **plant
    )
    assert result.value(f"{pack}/Q_peak").value == pytest.approx(Q_N + vibration + 0.6 * Q_MAX[pack])


def test_a_model_with_no_resonance_gives_the_simulated_peak_if_that_is_above_the_estimate(run, pack):
    result = run(torsional_model=model(185))
    assert result.value(f"{pack}/Q_estimate").value == pytest.approx(Q_N + 0.6 * Q_MAX[pack])
    assert result.value(f"{pack}/Q_peak").value == pytest.approx(result.value(f"{pack}/Q_peak_td").value)
    assert result.row(f"{pack}/estimate-covers-simulation").status == "fail"


@pytest.mark.parametrize(
    ("rpm", "baltic", "polar"), [(105, False, False), (115, True, False), (125, True, True), (178, True, True)]
)
def test_fsicr_counts_a_resonance_in_the_operating_range_and_i3_only_near_the_bollard_speed(
    run, pack, rpm, baltic, polar
):
    result = run(torsional_model=model(rpm, filter_time="TBD"))
    assert result.value(f"{pack}/resonant").value is (baltic if pack == "fsicr" else polar)
    assert result.value(f"{pack}/n_top").value == pytest.approx(157.5 if rpm == 178 else 150)


def test_a_resonant_line_is_simulated_and_comes_out_above_the_estimate(run, pack):
    result = run(torsional_model=model(135))
    assert result.value(f"{pack}/torque_basis").value == "time domain"
    assert result.value(f"{pack}/Q_peak").value > 1.5 * (Q_N + 0.6 * Q_MAX[pack])


def test_the_frequency_domain_gives_the_closed_form_far_below_the_mode(run, pack):
    """Case 2 with four blades governs: a mean of 0.9375, and 0.0625 at twice the blade order, worst at top speed."""
    result = run(
        {"vibratory_torque": "25 kNm"}, torsional_model=model(1500, method="frequency domain", filter_time="TBD")
    )
    expected = Q_N + 25 + 0.6 * Q_MAX[pack] * (0.9375 + 0.0625 / (1 - (2 * 150 / 1500) ** 2))
    assert result.value(f"{pack}/Q_peak").value == pytest.approx(expected, rel=1e-4)


def test_a_simulation_that_diverges_gives_error(run, pack):
    softening = model(260)
    softening["springs"]["tail"]["cubic_stiffness"] = "-2e9 kNm"
    row = run(torsional_model=softening).row(f"{pack}/estimate-covers-simulation")
    assert row.status == "error"
    assert "diverged" in row.reason


def test_a_stall_is_told_beside_the_check(run, pack):
    assert "stalls" in run(torsional_model=model(260), power="1500 kW").row(f"{pack}/estimate-covers-simulation").reason


def test_a_thin_model_names_the_field_that_it_lacks(run, pack):
    row = run(torsional_model=model(260, filter_time="TBD")).row(f"{pack}/estimate-covers-simulation")
    assert (row.status, list(row.missing)) == ("incomplete", [f"{LINE}.torsional_model.filter_time"])


def test_with_no_analysis_and_no_model_only_the_peak_torque_is_asked_for_and_no_solver_is_loaded():
    script = (
        "import sys, classcheck; result = classcheck.check(classcheck.load(sys.argv[1]));"
        "print(*{path for row in result.checks for path in row.missing}, *sys.modules)"
    )
    command = [sys.executable, "-c", script, FIXTURES / "built-up-propeller.yaml"]
    words = subprocess.run(command, capture_output=True, text=True, check=True, cwd=FIXTURES.parent).stdout.split()
    assert f"{TAIL}.peak_torque" in words
    assert not {f"{LINE}.total_inertia", f"{LINE}.lowest_speed", "scipy.integrate", "scipy.special"} & set(words)


def test_the_ferry_is_resonant_and_its_parts_get_their_own_simulated_torques():
    result = classcheck.check(classcheck.load(FIXTURES / "cp-ferry.yaml"))
    parts = (TAIL, f"{LINE}.elastic_couplings.engine")
    tail, coupling = (result.value("fsicr/Q_peak", subject=part).value for part in parts)
    nominal = 7200 / (2 * pi * 155 / 60)
    assert result.value("fsicr/torque_basis").value == "time domain"
    assert tail > 1.5 * nominal
    assert nominal / 3.871 < coupling < tail / 3
