"""FSICR chapter 6. Figures are the thesis', or follow from the printed formulas and beam theory as written here."""

import math
from pathlib import Path

import pytest

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
LINE = "shaft_lines.main"
UNIT = "shaft_lines.port"


def run(name, overrides=None):
    return classcheck.check(classcheck.load(FIXTURES / f"{name}.yaml", overrides=overrides or {}))


def rows(result, name):
    return [row for row in result.checks if row.id == f"fsicr/{name}"]


def statuses(result, name):
    return {row.status for row in rows(result, name)}


def figure(result, name, case=None):
    return result.value(f"fsicr/{name}", case=case).value


def calc(name, **given):
    return classcheck.calc(f"fsicr/{name}", {symbol: str(text) for symbol, text in given.items()}).value


@pytest.fixture(scope="module")
def thesis():
    return run("built-up-propeller")


@pytest.fixture(scope="module")
def thruster():
    return run("baltic-thruster")


@pytest.mark.parametrize(
    ("name", "expected"),
    [("F_b", 969.1485 * 0.85**0.7), ("F_f", 813.4), ("Q_max", 1329.9), ("F_ex", 3926), ("sigma_st", 211.8)],
)
def test_the_thesis_propeller_gets_its_loads_with_no_immersion_or_position(thesis, name, expected):
    assert figure(thesis, name) == pytest.approx(expected, abs=0.05)


def test_the_thesis_blade_root_passes(thesis):
    assert statuses(thesis, "blade-static") == {"pass"}


def test_the_thesis_shaft_yields_when_a_blade_fails(thesis):
    bending, tension = 3926e3 * 2400 / (math.pi / 32 * 650**3), 3926e3 / (math.pi / 4 * 650**2)
    assert figure(thesis, "sigma_shaft_ex") == pytest.approx(bending + tension)
    assert statuses(thesis, "shaft-blade-failure") == {"fail"}


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("shaft-extreme-load", "shafts.tail.peak_torque"),
        ("blade-static-analysis", "propeller.blade.equivalent_stress"),
        ("hub-blade-failure", "propeller.ice_safety.blade_bolts.blade_failure"),
    ],
)
def test_a_check_without_its_analysis_names_what_is_missing(thesis, name, path):
    assert f"{LINE}.{path}" in [
        need for row in rows(thesis, name) if row.status == "incomplete" for need in row.missing
    ]


@pytest.mark.parametrize(
    ("overrides", "cases"),
    [
        ({}, "12345"),
        ({"type": "CP"}, "1234"),
        ({"ducted": "yes"}, "135"),
        ({"ducted": "yes", "type": "CP"}, "13"),
    ],
)
def test_load_cases_follow_the_type_of_propeller(overrides, cases):
    result = run("built-up-propeller", {f"{LINE}.propeller.{key}": text for key, text in overrides.items()})
    assert "".join(str(value.case) for value in result.values if value.id == "fsicr/F_case") == cases


def test_a_polar_class_gets_no_baltic_verdict():
    result = run("built-up-propeller", {"vessel.ice_class": "PC6"})
    assert {row.status for row in result.checks if row.id.startswith("fsicr/")} == {"not-applicable"}


@pytest.mark.parametrize(
    ("ice_class", "immersion", "block"),
    [("IB", "1.99 m", 1.5), ("IB", "2.0 m", 1.2), ("IC", "1.79 m", 1.5), ("IC", "1.8 m", 1.0)],
)
def test_a_shallow_propeller_of_a_light_class_is_designed_to_ia(ice_class, immersion, block):
    result = run("baltic-thruster", {"vessel.ice_class": ice_class, f"{UNIT}.propeller.ballast_immersion": immersion})
    assert figure(result, "H_ice") == block


def test_a_light_class_is_not_given_its_lower_loads_until_the_tip_depth_is_known():
    (row,) = rows(run("built-up-propeller", {"vessel.ice_class": "IC"}), "blade-static")
    assert (row.status, list(row.missing)) == ("incomplete", [f"{LINE}.propeller.ballast_immersion"])


@pytest.mark.parametrize(
    ("name", "ducted", "limit"),
    [("F_b", "no", 0.85 * 1.5**1.4), ("F_b", "yes", 6), ("Q_max", "no", 2.7), ("Q_max", "yes", 2.7)],
)
def test_a_load_has_no_step_at_its_limiting_diameter(name, ducted, limit):
    rest = {"EAR": 0.6, "Z": 4} if name == "F_b" else {"d": "0.7 m", "P_07": "2.4 m"}
    below, above = (
        calc(name, D=f"{limit * side:.6f} m", ducted=ducted, n="3 rps", H_ice="1.5 m", **rest)
        for side in (0.9999, 1.0001)
    )
    assert above == pytest.approx(below, rel=0.01)


@pytest.mark.parametrize("ratio", [step / 2 for step in range(6, 25)])
def test_the_table_of_g_is_the_gamma_function(ratio):
    assert calc("G", m=ratio, ducted="yes") == pytest.approx(math.gamma(ratio + 1), rel=3e-3)


def test_a_lost_minus_sign_cannot_pass_the_blade_for_fatigue():
    result = run("baltic-thruster", {f"{UNIT}.propeller.blade.stress_backward": "61 MPa"})
    assert statuses(result, "blade-fatigue") == {"out-of-range"}


def test_too_few_load_cycles_are_outside_the_fatigue_formula():
    assert statuses(
        run("baltic-thruster", {f"{UNIT}.propeller.immersion": "8 m", f"{UNIT}.propeller.position": "centre"}),
        "blade-fatigue",
    ) == {"out-of-range"}


def test_a_charpy_test_that_is_too_warm_does_not_pass():
    result = run("baltic-thruster", {"materials.shaft steel.impact_temperature": "0 degC"})
    assert statuses(result, "cold-impact-energy") == {"out-of-range"}


def test_the_thruster_is_compliant(thruster):
    assert thruster.verdict == "compliant"


@pytest.mark.parametrize(
    ("case", "share", "radius", "speed"),
    [
        ("T1a", 1, 0.43, 5),
        ("T1b", 0.5, 0.43, 5),
        ("T1c", 1, math.sqrt(0.27 / math.pi), 5),
        ("T2a", 1, 0.345, 3),
        ("T2b", 0.5, 0.345, 3),
        ("T3a", 1, 0.47, 3),
        ("T3b", 1, 0.5, 3),
    ],
)
def test_a_pushing_wing_thruster_takes_each_impact_at_its_own_speed(thruster, case, share, radius, speed):
    force = 1.2 * 34.5 * radius**0.5 * (5460 * speed**2) ** 0.333
    assert figure(thruster, "F_ti_case", case) == pytest.approx(share * force)


def test_going_stern_first_doubles_the_speed_into_a_ridge(thruster):
    astern = run("baltic-thruster", {"vessel.stern_first": "yes"})
    assert figure(thruster, "F_tr_case", "T4a") == pytest.approx(32 * 2**0.66 * 8**0.9 * 9.6**0.74)
    assert figure(astern, "F_tr_case", "T5b") == pytest.approx(16 * 2**0.66 * 8**0.9 * 7.3**0.74)


def test_a_resonance_at_high_power_goes_to_review():
    result = run("baltic-thruster", {f"{UNIT}.thruster.body.transverse_frequency": "14 Hz"})
    assert (statuses(result, "thruster-resonance"), result.verdict) == ({"review"}, "open")


@pytest.mark.parametrize(
    ("path", "weak", "name"),
    [
        ("propeller.blade.root.thickness", "105 mm", "blade-static"),
        ("propeller.blade.sections.outer.thickness", "70 mm", "blade-section-static"),
        ("propeller.blade.equivalent_stress", "315 MPa", "blade-static-analysis"),
        ("propeller.blade.stress_forward", "260 MPa", "blade-fatigue"),
        ("propeller.ice_safety.hub.extreme_load", "1.3", "hub-extreme-load"),
        ("propeller.ice_safety.fitting.fatigue", "1.5", "hub-fatigue"),
        ("propeller.ice_safety.hub.blade_failure", "1", "hub-blade-failure"),
        ("shafts.tail.peak_torque", "1700 kNm", "shaft-extreme-load"),
        ("shafts.tail.outer_diameter", "280 mm", "shaft-blade-failure"),
        ("shafts.tail.ice_fatigue_safety", "1.49", "shaft-fatigue"),
        ("ice_safety.extreme_load", "1.29", "shafting-extreme-load"),
        ("thruster.body.nominal_stress", "231 MPa", "thruster-nominal-stress"),
        ("thruster.body.local_stress", "301 MPa", "thruster-local-stress"),
        ("thruster.body.operable_load_factor", "1.29", "thruster-operability"),
    ],
)
def test_a_weakened_part_fails_its_own_check(path, weak, name):
    assert "fail" in statuses(run("baltic-thruster", {f"{UNIT}.{path}": weak}), name)


def test_the_blade_row_shows_the_stress_against_the_permissible_one(thesis):
    row = thesis.row("fsicr/blade-static")
    assert (row.provided.value, row.required.value) == pytest.approx((211.8, 398 / 1.3), abs=0.05)


def test_the_side_of_a_wide_pod_keeps_its_whole_radius():
    result = run("baltic-thruster", {f"{UNIT}.thruster.body.diameter": "1.6 m"})
    assert [figure(result, "R_c", case) for case in ("T3a", "T3b")] == pytest.approx([0.8, 0.8])


def test_a_line_with_no_propeller_shaft_stays_open():
    tail = f"{UNIT}.shafts.tail"
    result = run("baltic-thruster", {f"{tail}.kind": "intermediate shaft", f"{tail}.blade_failure_moment": "0 kNm"})
    assert (statuses(result, "no-propeller-shaft"), result.verdict) == ({"review"}, "open")


def test_a_peak_torque_from_an_analysis_that_nobody_vouches_for_is_a_required_review():
    result = run("built-up-propeller", {f"{LINE}.shafts.tail.peak_torque": "2850 kNm"})
    row = result.row("fsicr/own-torsional-analysis")
    assert (row.status, row.level) == ("review", "requirement")


def test_a_shaft_of_grey_iron_fails_whatever_its_impact_energy():
    result = run("baltic-thruster", {"materials.shaft steel.kind": "grey cast iron"})
    assert statuses(result, "cold-ductility") == {"fail"}


def test_a_propeller_grade_does_not_spare_a_steel_its_charpy_test():
    result = run("built-up-propeller", {"materials.bronze.kind": "cast steel"})
    assert "not-applicable" not in statuses(result, "impact-energy")


def test_a_brittle_servo_cylinder_fails_its_own_row():
    cylinder = f"{UNIT}.propeller.mechanism.cylinder"
    brittle = {f"{cylinder}.material": "shaft steel", "materials.shaft steel.impact_energy": "12 J"}
    assert run("baltic-thruster", brittle).row("fsicr/part-impact-energy", subject=cylinder).status == "fail"


def test_an_attested_analysis_stays_incomplete_while_its_loads_are_unknown():
    thruster = {"body": {"nominal_stress": "100 MPa"}, "evidence": {"fsicr/thruster-analysis-loads": "Report"}}
    lines = {"main": {"azimuthing": "yes", "thruster": thruster}}
    design = {"format": 1, "rules": ["fsicr"], "vessel": {"ice_class": "IA"}, "shaft_lines": lines}
    row = classcheck.check(classcheck.load(design)).row("fsicr/thruster-analysis-loads")
    assert row.status == "incomplete"
    assert f"{LINE}.thruster.body.side_area" in row.missing


def test_the_hub_analysis_waits_for_the_spindle_torques(thesis):
    assert f"{LINE}.propeller.blade.chord_07" in thesis.row("fsicr/hub-analysis-loads").missing
