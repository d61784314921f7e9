"""IACS UR I3. Figures follow from the printed formulas or from mechanics, as written here."""

import math
from pathlib import Path

import pytest

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
LINE = "shaft_lines.port"
TAIL = f"{LINE}.shafts.tail"
FORWARD = f"{LINE}.shafts.intermediate"


def run(overrides=None, name="polar-icebreaker"):
    return classcheck.check(classcheck.load(FIXTURES / f"{name}.yaml", overrides=overrides or {}))


def figure(result, name, subject=None):
    return result.value(f"iacs-i3/{name}", subject=subject).value


def series(result, name, subject):
    return [value.value for value in result.values if (value.id, value.subject) == (f"iacs-i3/{name}", subject)]


def calc(name, pack="iacs-i3", **given):
    return classcheck.calc(f"{pack}/{name}", {symbol: str(text) for symbol, text in given.items()}).value


@pytest.fixture(scope="module")
def icebreaker():
    return run()


def test_the_icebreaker_is_compliant(icebreaker):
    assert icebreaker.verdict == "compliant"


def test_the_podded_vessel_meets_every_requirement_and_is_asked_for_no_rudder():
    found = {row.status for row in run(name="podded-pc5").checks if row.id.startswith("iacs-i3/")}
    assert found == {"pass", "attested", "not-applicable"}


@pytest.mark.parametrize(("polar", "baltic"), [("PC6", "IA Super"), ("PC7", "IA")])
@pytest.mark.parametrize("ducted", ["yes", "no"])
@pytest.mark.parametrize("diameter", ["1.3 m", "7.4 m"])
def test_the_two_lightest_classes_have_the_baltic_loads(polar, baltic, ducted, diameter):
    common = {"ducted": ducted, "D": diameter, "n": "2.3 rps"}
    blade, torque = {"EAR": 0.63, "Z": 4, **common}, {"d": "0.4 m", "P_07": "1.7 m", **common}
    assert calc("F_b", ice_class=polar, icebreaker="no", **blade) == pytest.approx(
        calc("F_b", "fsicr", ice_class=baltic, **blade)
    )
    assert calc("Q_max", ice_class=polar, **torque) == pytest.approx(
        calc("Q_max", "fsicr", ice_class=baltic, **torque), rel=3e-3
    )


def test_an_icebreaker_has_more_backward_force_and_three_times_the_loads(icebreaker):
    plain = run({"vessel.icebreaker": "no"})
    ratios = [figure(icebreaker, name) / figure(plain, name) for name in ("F_b", "F_f", "N_ice")]
    assert ratios == pytest.approx([1.1, 1, 3])


def test_the_thesis_shaft_would_need_693_mm():
    given = {"F_ex": "3926 kN", "D": "6 m", "sigma_02": "290 MPa", "d": "650 mm", "d_i": "0 mm", "moment_share": 1}
    assert calc("d_p_failure", **given) == pytest.approx(693, abs=0.5)


def test_the_diameter_for_blade_failure_is_the_one_that_just_yields(icebreaker):
    modulus = math.pi / 32 * figure(icebreaker, "d_p_failure", TAIL) ** 3 * (1 - (150 / 540) ** 4)
    assert figure(icebreaker, "F_ex") * 1e3 * 0.8 * 1950 / modulus == pytest.approx(520, rel=0.01)


@pytest.mark.parametrize(("place", "share"), [("1", 1), ("1.5", 0.625), ("2", 0.25), ("2.5", 0.125), ("4", 0)])
def test_the_blade_failure_moment_dies_out_at_the_third_bearing(place, share):
    assert figure(run({f"{FORWARD}.bearing_position": place}), "moment_share", FORWARD) == pytest.approx(share)


def test_the_pin_stress_is_in_megapascals():
    bending, shear = 2e6 * 55 / (math.pi * 175**3 / 32), 2e6 / (math.pi / 4 * 175**2)
    stress = calc("sigma_vMises", F_pin="2000 kN", h_pin="110 mm", d_pin="175 mm")
    assert stress == pytest.approx(math.hypot(bending, math.sqrt(3) * shear))


def test_the_shaft_blocks_count_the_loads_of_every_blade(icebreaker):
    assert sum(series(icebreaker, "n_i", TAIL)) == pytest.approx(4 * figure(icebreaker, "N_ice"))


def test_the_damage_sum_falls_towards_the_integral_as_blocks_are_added():
    heavy = {f"{TAIL}.torque_amplitude": "3000 kNm", f"{TAIL}.peak_torque": "3600 kNm"}
    results = [run({**heavy, f"{TAIL}.stress_blocks": count}) for count in ("10", "200")]
    cycles, peak = 4 * figure(results[0], "N_ice"), 16 * 3000e6 * 540 / (math.pi * (540**4 - 150**4))
    high, low = (0.436 * 520 + 77) / math.sqrt(3) / (1.45 * 1.27 * 1.13 * 1.6), 0.7 * 730 / math.sqrt(3) / 1.25
    slopes = {True: math.log(300) / math.log(low / high), False: math.log(1e9 / 3e6) / math.log(1.8 / 1.6)}
    shares = [(step + 0.5) / 5000 for step in range(5000)]
    integral = sum(
        math.log(cycles) * cycles ** (1 - share) / 5000 / 3e6 * (share * peak / high) ** slopes[share * peak > high]
        for share in shares
    )
    coarse, fine = (figure(result, "D_miner", TAIL) for result in results)
    assert integral < fine < 1.1 * integral < coarse


@pytest.mark.parametrize("ducted", ["yes", "no"])
def test_the_blade_damage_sum_and_the_regression_allow_the_same_stress(ducted):
    given = {"ducted": ducted, "N_ice": "3e7", "sigma_fl": "55 MPa"}
    low, high = (1.5 * calc("sigma_fat", sigma_ice_max=f"{peak} MPa", **given) / 55 for peak in (100, 1000))
    limit = 100 * low ** (-1 / math.log10(high / low))
    less, more = (
        calc("D_blade", sigma_ice_max=f"{limit * side:.2f} MPa", by_blocks="yes", **given) for side in (0.96, 1.04)
    )
    assert less < 1 < more


def test_an_icebreaker_blade_beyond_the_regression_is_checked_by_blocks(icebreaker):
    found = {row.id: row.status for row in icebreaker.checks}
    assert (found["iacs-i3/blade-fatigue"], found["iacs-i3/blade-damage-sum"]) == ("not-applicable", "pass")


def test_accelerations_come_out_in_metres_per_second_squared(icebreaker):
    found = [figure(icebreaker, name, "vessel.equipment.emergency generator") for name in ("a_l", "a_v", "a_t")]
    forward = (58 - 42) / 42
    assert found == pytest.approx(
        [
            17.5 / 7.4 * (1.1 * math.tan(math.radians(31)) + 7 * 11.5 / 84),
            2.5 * 17.5 / 7.4 * (0.2 + 1.1 * forward),
            3 * 14.2 / 7.4 * (0.25 + 1.25 * forward),
        ]
    )


def test_unprotected_ferritic_steel_loses_30_mpa_of_fatigue_strength():
    assert [calc("sigma_exp", grade="12Cr 1Ni", protected=flag) for flag in ("yes", "no")] == pytest.approx([144, 114])


@pytest.mark.parametrize(
    ("path", "weak", "name"),
    [
        (f"{LINE}.propeller.immersion", "1.9 m", "propeller-submerged"),
        ("materials.blade steel.elongation", "14 %", "elongation"),
        ("materials.deck steel.impact_energy", "19 J", "air-impact-energy"),
        ("materials.alloy steel.kind", "nodular cast iron", "blade-bolt-material"),
        (f"{LINE}.propeller.blade.stress_forward", "760 MPa", "blade-damage-sum"),
        (f"{LINE}.propeller.ice_safety.mechanism.extreme_load", "1.5", "hub-extreme-load"),
        (f"{LINE}.propeller.blade_bolts.core_diameter", "50 mm", "blade-bolt-diameter"),
        (f"{LINE}.propeller.blade_bolts.moment_capacity", "3000 kNm", "blade-bolt-moment"),
        (f"{LINE}.propeller.blade.sections.outer.thickness", "80 mm", "blade-section-static"),
        ("materials.alloy steel.kind", "nodular cast iron", "part-ductility"),
        (f"{LINE}.propeller.shear_pins.diameter", "55 mm", "fitted-pins"),
        (f"{LINE}.propeller.mechanism.crank_pin.diameter", "130 mm", "actuating-pin"),
        (f"{LINE}.propeller.mechanism.piston_area", "0.2 m2", "servo-pressure"),
        (f"{LINE}.propeller.servo_relief_pressure", "140 bar", "servo-relief-pressure"),
        (f"{TAIL}.connection", "keyed", "propeller-not-keyed"),
        (f"{TAIL}.propeller_flange.thickness", "110 mm", "propeller-flange-thickness"),
        (f"{TAIL}.propeller_flange.fillet_radius", "45 mm", "propeller-flange-fillet"),
        (f"{TAIL}.propeller_flange.pins.count", "2", "propeller-flange-pins"),
        (f"{TAIL}.propeller_flange.bolts.shank_diameter", "52 mm", "propeller-flange-bolts"),
        (f"{TAIL}.outer_diameter", "480 mm", "shaft-blade-failure"),
        (f"{TAIL}.torque_amplitude", "7500 kNm", "shaft-fatigue"),
        (f"{TAIL}.couplings.sleeve.shrink_fit.pressure", "70 MPa", "coupling-pressure"),
        (f"{FORWARD}.peak_torque", "2700 kNm", "shaft-peak-torque"),
        (f"{FORWARD}.stress_concentration", "3.7", "shaft-notch"),
        (f"{FORWARD}.couplings.gear flange.flange.pins.diameter", "38 mm", "coupling-flange-pins"),
        (f"{FORWARD}.couplings.quill.spline_torque", "1630 kNm", "spline-torque"),
        (f"{LINE}.gears.main.wheel_fit_torque", "1870 kNm", "gear-wheel-fit"),
        (f"{LINE}.clutches.main.static_torque", "296 kNm", "clutch-static"),
        (f"{LINE}.elastic_couplings.flywheel.repeated_range", "70 kNm", "elastic-coupling-range"),
        (f"{LINE}.bearings.thrust_capacity", "3000 kN", "thrust-bearing"),
        (f"{LINE}.starting_air.reversing", "yes", "air-starts"),
        (f"{LINE}.starting_air.reversing", "yes", "air-charging"),
        ("vessel.equipment.main engine.position", "83 m", "vertical-acceleration"),
        ("vessel.installed_power", "17300 kW", "ice-box-volume"),
        ("rudders.port.actuator.holding_torque", "929 kNm", "actuator-holding-torque"),
        ("rudders.port.actuator.fast_relief_pressure", "231 bar", "actuator-fast-relief-pressure"),
    ],
)
def test_a_weakened_part_fails_its_own_check(path, weak, name):
    assert "fail" in {row.status for row in run({path: weak}).checks if row.id == f"iacs-i3/{name}"}


def test_a_rudder_is_checked_even_on_a_podded_vessel():
    result = run({"rudders.centre.actuator.hydraulic": "yes"}, "podded-pc5")
    assert {row.status for row in result.checks if row.id == "iacs-i3/actuator-holding-torque"} == {"incomplete"}


def test_a_design_that_says_nothing_but_its_class_passes_nothing():
    result = classcheck.check(classcheck.load({"format": 1, "rules": ["iacs-i3"], "vessel": {"ice_class": "PC4"}}))
    assert "pass" not in {row.status for row in result.checks}
    assert {row.status for row in result.checks if row.id == "iacs-i3/steering"} == {"incomplete"}


def test_the_weakest_section_out_to_half_the_radius_gives_the_failure_load():
    outer = f"{LINE}.propeller.blade.sections.outer"
    result = run({f"{outer}.radius": "975 mm", f"{outer}.thickness": "140 mm"})
    strength = 0.6 * 540 + 0.4 * 760
    assert figure(result, "F_ex") == pytest.approx(300 * 1.04 * 0.14**2 * strength / (0.8 * 3.9 - 2 * 0.975))


@pytest.mark.parametrize("bore", [0, 150, 480])
def test_the_required_diameter_of_an_oversized_hollow_shaft_solves_equation_65(bore):
    result = run({f"{TAIL}.outer_diameter": "800 mm", f"{TAIL}.bore": f"{bore} mm"})
    found = figure(result, "d_required", TAIL)
    assert found == pytest.approx(160 * (figure(result, "F_ex") * 3.9 / (520 * (1 - (bore / found) ** 4))) ** (1 / 3))


def test_an_elastic_coupling_that_is_only_mentioned_must_be_described():
    bare = {"format": 1, "rules": ["iacs-i3"], "vessel": {"ice_class": "PC4"}}
    result = classcheck.check(classcheck.load({**bare, "shaft_lines": {"main": {"elastic_coupling": "yes"}}}))
    assert result.row("iacs-i3/elastic-couplings").status == "incomplete"


@pytest.mark.parametrize(
    ("path", "text", "name"),
    [
        (f"{LINE}.propeller.position", "bow", "bow-propeller"),
        (f"{LINE}.propeller.blade.mean_stress_factor", "1", "blade-fatigue-data"),
        (f"{TAIL}.kind", "intermediate shaft", "no-propeller-shaft"),
        ("rudders.port.actuator.withstands_rapid_turning", "yes", "actuator-conventional-relief"),
    ],
)
def test_what_the_formulas_do_not_cover_goes_to_review(path, text, name):
    assert run({path: text}).row(f"iacs-i3/{name}").status == "review"
