"""Ways in which a design could be let off too lightly."""

import pytest
from pytest import approx

FAILURE = "blade failure"
LINE = "shaft_lines.port."


def substantiated(name, value):
    return {f"dnv-cg-0041/{name}": {"value": value, "source": "Test"}}


@pytest.fixture(scope="module")
def plain(ducted):
    return ducted()


def test_a_stronger_blade_loads_the_crank_pin_in_proportion(ducted, plain, figure):
    stronger = ducted({".blade.analysis.trial_load": "600 kN"})
    assert figure(stronger, "F_crp", FAILURE) == approx(1.2 * figure(plain, "F_crp", FAILURE))


def test_an_analysed_torque_gets_the_friction_of_the_trailing_edge_case(plain, figure):
    assert figure(plain, "Q_crp", "forward") == approx(1.3 * 121 - 0.6 * figure(plain, "Q_fr1", "forward"))


def test_an_open_propeller_gets_the_friction_of_the_tip_case(ducted, figure):
    result = ducted({".ducted": "no", ".blade.spindle_torque_backward": "400 kNm"})
    assert figure(result, "Q_crp", "backward") == approx(1.3 * 400 - 0.5 * figure(result, "Q_fr1", "backward"))
    friction = 0.5 * figure(result, "Q_fr1_flange", "backward") + 0.15 * 640 * 7 * 0.225
    assert figure(result, "Q_pin", "backward") == approx(1.3 * 400 - friction)


def test_a_design_may_show_that_the_whole_force_gives_the_torque(ducted, figure):
    result = ducted({".substantiated": substantiated("k_case[forward]", "1")})
    assert figure(result, "Q_crp", "forward") == approx(1.3 * 121 - figure(result, "Q_fr1", "forward"))


def test_a_pin_in_the_crosshead_does_not_pass_at_an_easier_pitch(ducted, statuses):
    result = ducted({".mechanism.substantiated": substantiated("phi", "60 deg")})
    assert statuses(result, "crank-pin-yield") == {"review"}


def test_what_the_design_leaves_out_is_put_to_review(ducted, statuses):
    result = ducted({"rudders": None, LINE + "brackets": None, ".blade.spindle_torque_forward": None})
    for name in ("rudder-described", "brackets-described", "spindle-torque-cases"):
        assert statuses(result, name) == {"review"}


def test_what_the_design_describes_is_checked_whatever_its_flags_say(ducted, statuses):
    flagged = {".mechanism.servo_location": "integral", ".mechanism.cylinder.bolts": {"count": "4"}}
    flagged[".mechanism.cylinder.material"] = "casting"
    result = ducted({**flagged, ".mechanism.rod.least_diameter": "45 mm"})
    assert "fail" in statuses(result, "rod-yield")
    assert statuses(result, "cylinder-bolt-yield") == {"incomplete"}


def test_edges_must_bear_the_upper_end_of_the_range_of_pressures(ducted, statuses):
    assert statuses(ducted({".blade.analysis.edge_pressure": "39 MPa"}), "blade-edge-pressure") == {"fail"}


def test_a_pod_that_does_not_steer_still_takes_the_ice_loads(pod, statuses):
    changes = {"shaft_lines.pod.azimuthing": "no", "shaft_lines.pod.thruster.ice_capacity.strut_axial": "3 MN"}
    assert "fail" in statuses(pod(changes), "pod-ice-force")
