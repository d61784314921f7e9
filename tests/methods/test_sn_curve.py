from math import log10

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from classcheck.methods import MethodError
from classcheck.methods.fatigue.sn_curve import life_at, spectrum_factor, strength_at

POWER_LAW = {"cycles": [1e3, 1e7, 1e9], "strength": [800.0, 200.0, 200.0 * 0.01**0.1]}


def factors(life):
    decades = log10(min(max(life, 1e3), 1e7) / 1e3)
    return 1 - 0.05 * decades, 1 - 0.04 * decades, 1.2 + 0.55 * decades


def notched(life):
    size, load, notch = factors(life)
    initial = 800 * (1e3 / life) ** 0.12 if life <= 1e7 else 800 * 1e-4**0.12 * (1e7 / life) ** 0.02
    return initial * size * load / notch


def notched_curve():
    cycles = [1e7, 1e3, 1e9, 1e3]  # out of order, and one twice
    size, load, notch = zip(*map(factors, cycles), strict=True)
    return {"cycles": cycles, "strength": [notched(n) for n in cycles], "size": size, "load": load, "notch": notch}


@settings(derandomize=True, deadline=None)
@given(st.floats(3.01, 14))
def test_the_bends_alone_give_the_whole_curve(decade):
    life = 10**decade
    assert strength_at(life, **notched_curve())["amplitude"] == pytest.approx(notched(life), rel=1e-9)
    assert life_at(notched(life), **notched_curve())["life"] == pytest.approx(life, rel=1e-6)


def test_a_curve_without_factors_is_a_power_law():
    assert life_at(400.0, **POWER_LAW)["life"] == pytest.approx(1e5)


def test_an_amplitude_above_the_curve_is_borne_once():
    assert life_at(800.1, **POWER_LAW)["life"] == 1


def test_a_part_with_no_strength_bears_one_cycle():
    assert life_at(0.0, cycles=[1e3, 1e7], strength=[0.0, 0.0])["life"] == 1


def test_no_amplitude_gives_a_finite_life():
    assert life_at(0.0, **POWER_LAW)["life"] == 1e30


def test_the_plotted_curve_is_level_before_its_first_point_and_in_order():
    curve = strength_at(10.0, **POWER_LAW)
    assert curve["amplitude"] == curve["strength"][0] == 800
    assert curve["cycles"] == sorted(curve["cycles"])
    assert (curve["cycles"][0], curve["cycles"][-1]) == pytest.approx((1, 1e9))


@pytest.mark.parametrize(
    "curve",
    [
        {"cycles": [1e3], "strength": [5.0]},
        {"cycles": [1e3, 1e7], "strength": [5.0]},
        {"cycles": [1e3, 1e7], "strength": [5.0, -1.0]},
        {"cycles": [1e3, 1e7], "strength": [5.0, 1.0], "notch": [1.0, 0.0]},
    ],
)
def test_a_curve_that_makes_no_sense_is_refused(curve):
    with pytest.raises(MethodError):
        life_at(2.0, **curve)


def test_the_factor_on_a_spectrum_brings_its_damage_to_one():
    # On one slope m the damage grows with the m-th power of the factor.
    slope = 4 / log10(800 / 200)
    damage = 2e3 / (1e7 * (200 / 450) ** slope) + 4e4 / (1e7 * (200 / 300) ** slope)
    found = spectrum_factor([450.0, 300.0], [2e3, 4e4], 1.5, **POWER_LAW)
    assert found["factor"] == pytest.approx(1.5 * damage ** (-1 / slope))


def test_the_factor_on_a_spectrum_lies_from_zero_to_fifty():
    assert spectrum_factor([0.0], [1e7], 1.5, **POWER_LAW)["factor"] == 50
    assert spectrum_factor([10.0], [1e7], 1.5, [1e3, 1e7], [0.0, 0.0])["factor"] == 0
