"""Miner's sums against Sec.3 [6.2] evaluated directly at every number of cycles."""

from math import exp, log, log10, sqrt

import pytest
from pytest import approx
from scipy.optimize import brentq

PROPELLER = "shaft_lines.port.propeller."
CASTING = {"tensile": 690, "proof": 480, "at_1e7": 276, "knuckle": 1e8}
FORGING = {"tensile": 780, "proof": 560, "at_1e7": 390, "knuckle": 1e7, "size": 25}
WET_BRONZE = 120 * 0.85 * (1 - 0.10 * log(142 / 25)) * 0.75  # with the blade's factors of UR I3 6.3.3.3
PARTS = {
    "hub.blade_carrier": {"tensile": 650, "proof": 255, "at_1e7": WET_BRONZE, "knuckle": 1e8, "sea": True}
    | {"size": 96, "radius": 7, "roughness": 1.6},
    "mechanism.crank_pin": CASTING | {"size": 124, "radius": 9, "roughness": 1.6},
    "mechanism.retaining_wall": CASTING | {"size": 68, "radius": 8, "roughness": 3.2},
    "mechanism.rod.notches.piston flange": FORGING | {"radius": 11, "roughness": 3.2, "loading": "axial"},
    "hub.hot_spots.piston web": {"tensile": 500, "proof": 320, "at_1e7": 175, "knuckle": 1e99}
    | {"size": 62, "radius": 12, "roughness": 6.3, "loading": "shear"},
}
ALL_BLADES = {"mechanism.rod.notches.piston flange", "hub.hot_spots.piston web"}


def strength(cycles, notch, mean, tensile, proof, at_1e7, knuckle, size, radius, roughness, sea=False, loading=""):
    low, high = (4.5, 10) if sea else (4 / log10(tensile / at_1e7), 50)
    initial = at_1e7 * (1e7 / min(cycles, knuckle)) ** (1 / low) * min(knuckle / cycles, 1) ** (1 / high)
    decades = min(max(log10(cycles) - 3, 0), 4)
    rough = decades * (tensile - 200) * (0.8 + log10(roughness)) / 1e4
    onset = log10(2.2e4 * exp(-max(proof, 400) / 130))
    grown = min(max((log10(cycles) - onset) / (7 - onset), 0), 1)
    sensitivity = grown / (1 + (0.82 - max(proof, 400) / 1500) / sqrt(radius))
    for_mean = 1 - ((1.4 * mean / tensile) ** 0.75 if sea else mean / tensile)
    for_load = {"axial": 1 - 0.04 * decades, "shear": 1 / sqrt(3), "": 1}[loading]
    factors = for_mean * for_load * (1 - 0.03 * decades * log(size / 25))
    return min(initial, tensile) * factors / (1 + rough + sensitivity * (notch - 1))


def miner_sum(highest, cycles, life, blocks=14, shape=1.0):
    exceeding = [0] + [cycles ** (1 - (1 - block / blocks) ** shape) for block in range(1, blocks + 1)]
    return sum((exceeding[n + 1] - exceeding[n]) / life(highest * (1 - n / blocks)) for n in range(blocks))


@pytest.fixture(scope="module")
def result(ducted):
    return ducted()


@pytest.mark.parametrize("part", PARTS)
def test_the_damage_of_a_part_is_that_of_the_whole_chain(result, figure, part):
    amplitude, notch, mean, damage = (
        figure(result, name, subject=PROPELLER + part) for name in ("sigma_Amax_part", "K_t", "sigma_mean", "MDR_part")
    )

    def life(stress):
        return 10 ** brentq(lambda decade: strength(10**decade, notch, mean, **PARTS[part]) - stress, 0, 200)

    cycles = figure(result, "N_ice") * (4 if part in ALL_BLADES else 1)
    assert damage == approx(miner_sum(1.5 * amplitude, cycles, life), rel=1e-6, abs=1e-21)


def test_a_weld_takes_its_own_curve_and_no_other_factor(result, figure):
    weld = PROPELLER + "mechanism.rod.welds.mid length"
    highest, cycles = 1.5 * figure(result, "sigma_awld"), 4 * figure(result, "N_ice")
    expected = miner_sum(highest, cycles, lambda stress: (8100 / stress) ** (1 / 0.29))
    assert figure(result, "MDR_part", subject=weld) == approx(expected)


def test_the_blade_takes_two_slopes_reduced_by_the_baltic_factors(ferry, figure):
    result = ferry({".blade.stress_forward": "214 MPa", ".blade.stress_backward": "-166 MPa"})
    knee = 120 * 0.67 * 0.75 * 0.75 / 1.5 / 10 ** (1 / 4.5)

    def life(stress):
        return 1e8 * (knee / stress) ** (4.5 if stress > knee else 10)

    assert figure(result, "MDR_blade") == approx(miner_sum(190, figure(result, "N_ice"), life, 10, 0.75))


def test_the_trace_has_every_block_and_the_blocks_hold_every_cycle(result, figure):
    pin = PROPELLER + "mechanism.crank_pin"
    blocks = [value.value for value in result.values if value.id == "dnv-cg-0041/n_i_part" and value.subject == pin]
    assert len(blocks) == 14
    assert sum(blocks) == approx(figure(result, "N_ice"))


def test_more_blocks_give_less_damage(ducted, figure):
    coarse, fine = (figure(ducted({".stress_blocks": count}), "MDR_blade") for count in ("10", "40"))
    assert fine < coarse


def test_a_mean_stress_that_leaves_no_strength_fails(ducted, statuses):
    result = ducted({".hub.hot_spots.stop lug.mean_stress": "900 MPa"})
    assert statuses(result, "part-fatigue", "stop lug") == {"fail"}


def test_stainless_steel_must_say_which_row_of_the_table_it_takes(ducted, statuses):
    result = ducted({"materials.bolt steel.fatigue_group": None})
    assert statuses(result, "part-fatigue", "stop lug") == {"incomplete"}


def test_a_substantiated_roughness_factor_reaches_the_damage(ducted, result, figure):
    pin = PROPELLER + "mechanism.crank_pin"
    smooth = {f"dnv-cg-0041/f_rough[{point}]": {"value": "0", "source": "Test"} for point in ("E5", "E7", "E8", "E9")}
    polished = ducted({".mechanism.crank_pin.substantiated": smooth})
    assert figure(polished, "MDR_part", subject=pin) < figure(result, "MDR_part", subject=pin)
