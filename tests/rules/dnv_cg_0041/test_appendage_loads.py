"""Sec.7 and Sec.8."""

from math import pi

import pytest
from pytest import approx

THRUSTER = "shaft_lines.pod.thruster."
HUB_LOAD = 2**0.8 * (pi / 4 * 1.3**2) ** 0.3 * 2.2 * 1.2


def test_an_area_beyond_the_cap_still_raises_the_pod_load(pod, figure):
    result = pod({"vessel.ice_class": "PC6", THRUSTER + "ice_exposure.pod_side_area": "12 m2"})
    assert figure(result, "F_pod", "pod transverse") == approx(2.874, abs=5e-4)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"vessel.ice_management": "yes"}, 1.25),
        ({THRUSTER + "ice_exposure.location": "under bottom", ".immersion": "6 m"}, 1),
        ({THRUSTER + "ice_exposure.location": "under bottom", ".immersion": "6.1 m"}, 2 / 3),
        ({THRUSTER + "ice_exposure.location": "under bow", ".immersion": "6.1 m"}, 1),
    ],
)
def test_the_hub_load_of_a_pulling_pod_takes_its_factors(pod, figure, changes, factor):
    assert figure(pod(changes), "F_pod", "pod axial") == approx(HUB_LOAD * factor)


def test_a_baltic_pod_asks_for_the_ice_that_the_table_lacks(pod):
    row = pod({"vessel.ice_class": "IA"}).row("dnv-cg-0041/pod-ice-force", case="pod axial")
    assert row.status == "incomplete"
    assert THRUSTER + "ice_exposure.ice_pressure" in row.missing


@pytest.mark.parametrize(
    ("name", "field", "weak"),
    [
        ("pod-ice-force", "ice_capacity.strut_axial", "3 MN"),
        ("thrust-support", "ice_capacity.thrust_support", "5.2 MN"),
        ("thrust-bearing-response", "ice_exposure.dynamic_factor", "1.05"),
    ],
)
def test_a_pod_designed_for_too_little_fails(pod, statuses, name, field, weak):
    assert "fail" not in statuses(pod(), name)
    assert "fail" in statuses(pod({THRUSTER + field: weak}), name)


def test_appendage_forces_follow_the_two_equations(ducted, figure):
    result = ducted()
    rudder = 140 * (0.28 * 2.125) ** 0.85 * (1 + 1.65 / (4.7 - 0.78)) * 4.8 * 0.6
    assert figure(result, "F_R", "LC3") == approx(rudder)
    assert figure(result, "F_nozzle", "LC4") == approx(580 * 0.6 * (0.65 * 3.72 * 0.29) ** 0.85 * 4.8)
    assert figure(result, "F_bracket", "LC2") == approx(580 * 0.6 * (2.8 * 0.41**2) ** 0.85 * 4.8)


@pytest.mark.parametrize(
    ("name", "path", "weak"),
    [
        ("nozzle-ice-force", ".nozzle_polar_ice.lower_edge_capacity", "1200 kN"),
        ("rudder-ice-force", "rudders.port.polar_ice.middle_capacity", "360 kN"),
        ("upper-rudder-ice-force", "rudders.port.polar_ice.upper_capacity", "1300 kN"),
        ("ice-horn", "rudders.port.polar_ice.horn_extension", "0.7 m"),
        ("ice-horn", "rudders.port.polar_ice.horn_extension", "0 m"),
        ("bracket-ice-force", "shaft_lines.port.brackets.aft.polar_ice.arm_capacity", "480 kN"),
    ],
)
def test_an_appendage_that_falls_short_fails(ducted, statuses, name, path, weak):
    assert "fail" in statuses(ducted({path: weak}), name)


@pytest.mark.parametrize("height", ["0.78 m", "0.5 m"])
def test_a_rudder_that_barely_reaches_the_water_is_out_of_range(ducted, statuses, height):
    result = ducted({"rudders.port.polar_ice.waterline_height": height})
    assert statuses(result, "rudder-ice-force") == {"out-of-range"}


def test_a_baltic_class_has_no_appendage_loads_here(ferry, statuses):
    assert statuses(ferry(), "rudder-ice-force") == {"not-applicable"}
