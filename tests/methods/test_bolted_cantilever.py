import pytest

from classcheck.methods.bolted_cantilever import length_at_yield

JOINT = {
    "force_coefficient": 6e4,
    "exponent": 0,
    "bolts": 12,
    "bolt_circle": 0.9,
    "stiffness_ratio": 7,
    "yield_force": 1e5,
}
TENSION_AT_YIELD = (1e5**2 - 3 * 5e3**2) ** 0.5
EXTERNAL_PER_METRE = 2 * 5e3 / 0.9


def test_a_closed_joint_passes_an_eighth_of_the_load_to_the_bolt():
    length = length_at_yield(**JOINT, preload=9.5e4)["length"]
    assert length == pytest.approx(8 * (TENSION_AT_YIELD - 9.5e4) / EXTERNAL_PER_METRE, rel=1e-12)


def test_an_open_joint_passes_all_of_the_load_to_the_bolt():
    length = length_at_yield(**JOINT, preload=3e4)["length"]
    assert length == pytest.approx(TENSION_AT_YIELD / EXTERNAL_PER_METRE, rel=1e-12)


def test_a_bolt_that_its_preload_yields_allows_no_length():
    assert length_at_yield(**JOINT, preload=1.1e5) == {"length": 0.0}
