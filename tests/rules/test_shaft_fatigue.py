"""CG-0041 Sec.5, Sec.6 and App.A, on torques that the design states."""

import json
from math import exp, log, log10, pi

import pytest
from scipy.integrate import quad

import classcheck

MODULUS = pi * (400**4 - 110**4) / (16 * 400) / 1e6  # kNm per MPa
M_1, M_2 = log(300) / log(120 / 45), log(1e9 / 3e6) / log(1.5 * 45 / 58)


@pytest.fixture
def run(tmp_path):
    def check(stress, **fields):
        curve = {
            "low_cycle_amplitude": "120 MPa",
            "high_cycle_amplitude": "45 MPa",
            "torsional_fatigue_strength": "58 MPa",
        }
        shaft = {"material": "steel", "outer_diameter": "400 mm", "bore": "110 mm", "stress_concentration": 1.3}
        torques = {"torque_amplitude": f"{stress * MODULUS} kNm", "peak_torque": f"{(stress + 40) * MODULUS} kNm"}
        propeller = {"type": "CP", "ducted": "no", "position": "centre", "pulling": "no", "blades": 4}
        line = {
            **{"prime_mover": "diesel", "power": "6000 kW", "speed": "150 rpm", "azimuthing": "no"},
            "evidence": {"torsional-analysis": "TV-1", "shaft-calculation": "SC-2"},
            "propeller": {**propeller, "diameter": "4 m", "immersion": "3 m"},
            "shafts": {"tail": {**shaft, **curve, **torques, **fields}},
            "gears": {"main": {"peak_torque": "900 kNm", "torque_amplitude": "370 kNm", "average_torque": "560 kNm"}},
        }
        design = {
            "format": 1,
            "rules": [{"pack": "dnv-cg-0041", "sections": ["Sec.5", "Sec.6", "App.A"]}],
            "vessel": {"ice_class": "IA", "stern_first": "no"},
            "materials": {"steel": {"yield_strength": "450 MPa"}},
            "shaft_lines": {"main": line},
        }
        (path := tmp_path / "line.json").write_text(json.dumps(design))
        return classcheck.check(classcheck.load(path))

    return check


def value(result, name, **where):
    return result.value(f"dnv-cg-0041/{name}", **where).value


def life(stress):
    return 3e6 * (45 / stress) ** (M_1 if stress >= 45 else M_2)


def integral(highest, cycles):
    scale = highest / log(cycles)
    return quad(lambda stress: cycles * exp(-stress / scale) / scale / life(stress), 0, highest, points=[45])[0]


def test_the_damage_is_the_integral_of_the_spectrum_over_the_curve(run):
    result = run(140)
    assert value(result, "MDR") == pytest.approx(integral(140, value(result, "n_0_torque")), rel=1e-6)


def test_more_blocks_approach_the_integral_plus_the_highest_cycle_from_above(run):
    results = [run(70, stress_blocks=count) for count in (10, 30, 100, 1000)]
    whole = integral(70, value(results[0], "n_0_torque"))
    excess = [value(result, "MDR_blocks") / (whole + 1 / life(70)) - 1 for result in results]
    assert excess == sorted(excess, reverse=True)
    assert 0 < excess[-1] < 0.012


def test_a_million_cycles_at_the_equivalent_amplitude_do_the_same_damage(run):
    result = run(170)
    assert 1e6 / life(value(result, "tau_eq_ice")) == pytest.approx(value(result, "MDR"))


@pytest.mark.parametrize(("stress", "status"), [(140, "pass"), (200, "fail")])
def test_the_shaft_fails_when_its_damage_exceeds_one(run, stress, status):
    assert run(stress).row("dnv-cg-0041/shaft-ice-fatigue").status == status


@pytest.mark.parametrize(("stress", "status"), [(44, "pass"), (46, "incomplete")])
def test_below_the_knee_the_rest_of_the_curve_is_not_needed(run, stress, status):
    assert run(stress, low_cycle_amplitude="TBD").row("dnv-cg-0041/shaft-ice-fatigue").status == status


def test_a_curve_that_rises_beyond_the_knee_cannot_pass(run):
    assert run(90, torsional_fatigue_strength="70 MPa").row("dnv-cg-0041/shaft-ice-fatigue").status == "out-of-range"


def test_a_peak_stress_beyond_yield_in_the_notch_fails(run):
    row = run(165).row("dnv-cg-0041/shaft-yield-cut-off")
    assert (row.status, row.utilisation) == ("fail", pytest.approx(1.3 * 205 * 3**0.5 / 450))


def test_the_gear_gets_the_peak_for_scuffing_and_the_torque_at_three_million_cycles_for_the_subsurface(run):
    result = run(90)
    amplitude = 370 * (1 - log10(3e6) / log10(value(result, "n_0_torque")))
    assert value(result, "T_scuffing") == pytest.approx(900)
    assert value(result, "T_subsurface") == pytest.approx(560 + amplitude)
