"""The GL, DNV and BV packs on the built-up propeller."""

import math
from pathlib import Path

import pytest
import yaml
from scipy.optimize import brentq

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
THESIS = FIXTURES / "built-up-propeller.yaml"
REVISED = FIXTURES / "built-up-propeller-revised.yaml"
PROPELLER = "shaft_lines.main.propeller"
BOLTS = f"{PROPELLER}.blade_bolts"
TAIL = "shaft_lines.main.shafts.tail"
PRETENSION = ["gl-machinery/bolt-pretension", "dnv-ship-4-5/bolt-pretension", "bv-nr467/stud-pretension"]
QUOTED = ("gl-machinery/", "dnv-ship-4-5/", "bv-nr467/")


def run(path, overrides=None):
    return classcheck.check(classcheck.load(path, overrides=overrides or {}))


@pytest.fixture(scope="module")
def thesis():
    return run(THESIS)


@pytest.fixture
def without_bolts(tmp_path):
    design = yaml.load(THESIS.read_text(), yaml.BaseLoader)
    propeller = design["shaft_lines"]["main"]["propeller"]
    del propeller["blade_bolts"], propeller["blade"]["flange"]
    path = tmp_path / "no-bolts.yaml"
    path.write_text(yaml.safe_dump(design))
    return path


def bolt_statuses(result):
    return {r.status for r in result.checks if r.id.startswith(QUOTED) and "blade_bolts" in r.subject}


def test_the_thesis_shaft_passes_without_ice(thesis):
    row = thesis.row("gl-machinery/shaft-diameter")
    assert row.status == "pass"
    assert row.required.value == pytest.approx(583.62, abs=0.005)


def test_the_thesis_bolt_core_fails(thesis):
    row = thesis.row("gl-machinery/bolt-core")
    assert row.status == "fail"
    assert (row.provided.value, row.required.value) == pytest.approx((80.61, 84.09), abs=0.005)
    assert "S_Fex = 1.1 is the designer's choice" in row.reason
    assert thesis.verdict == "non-compliant"


@pytest.mark.parametrize(("factor", "status"), [("1.010", "pass"), ("1.012", "fail")])
def test_the_thesis_bolt_core_holds_up_to_a_factor_of_1_011(factor, status):
    result = run(THESIS, {f"{PROPELLER}.blade_failure_factor": factor})
    assert result.row("gl-machinery/bolt-core").status == status
    assert result.value("gl-machinery/S_Fex_max").value == pytest.approx(1.011, abs=0.0005)


def test_a_blade_failure_factor_of_one_is_not_enough():
    result = run(REVISED, {f"{PROPELLER}.blade_failure_factor": "1.0"})
    assert result.row("gl-machinery/blade-failure-factor").status == "fail"


@pytest.mark.parametrize("check", PRETENSION)
def test_the_thesis_pretension_fails_in_every_pack(thesis, check):
    row = thesis.row(check)
    assert row.status == "fail"
    assert row.provided.value == pytest.approx(117.1, abs=0.05)


def test_the_ice_shaft_waits_for_the_peak_torque(thesis):
    row = thesis.row("gl-machinery/ice-shaft-diameter")
    assert row.status == "incomplete"
    assert f"{TAIL}.peak_torque" in row.missing


@pytest.mark.parametrize(
    ("preload", "statuses"),
    [
        (1413, ["fail", "fail", "fail"]),
        (1696.4, ["fail", "pass", "fail"]),
        (1696.5, ["pass", "pass", "pass"]),
        (1979.2, ["pass", "pass", "pass"]),
        (1979.3, ["fail", "fail", "fail"]),
    ],
)
def test_the_preload_has_two_bounds(preload, statuses):
    result = run(THESIS, {f"{BOLTS}.preload": f"{preload} kN"})
    assert [result.row(check).status for check in PRETENSION] == statuses


def test_dnv_caps_the_pretension_by_the_tensile_strength():
    result = run(THESIS, {f"{BOLTS}.preload": "1900 kN", "materials.bolt steel.tensile_strength": "700 MPa"})
    assert [result.row(check).status for check in PRETENSION] == ["pass", "fail", "pass"]


@pytest.mark.parametrize(
    ("core", "strength", "shank"),
    [(83.33, "fail", "pass"), (83.34, "fail", "fail"), (84.08, "fail", "fail"), (84.09, "pass", "fail")],
)
def test_no_core_suits_both_the_load_and_the_75_mm_shank(core, strength, shank):
    result = run(THESIS, {f"{BOLTS}.core_diameter": f"{core} mm"})
    checks = ["gl-machinery/bolt-core", "gl-machinery/bolt-shank", "bv-nr467/stud-shank"]
    assert [result.row(check).status for check in checks] == [strength, shank, shank]


def test_a_shank_wider_than_the_core_does_not_lower_the_pretension():
    result = run(THESIS, {f"{BOLTS}.shank_diameter": "85 mm"})
    assert result.value("gl-machinery/sigma_pre").value == pytest.approx(517320 / (math.pi / 4 * 80.61**2))


@pytest.mark.parametrize("bore", [1, 150, 400, 640])
def test_a_hollow_shaft_solves_the_implicit_formula(bore):
    root = brentq(lambda d: d - 628.733 / (1 - (bore / d) ** 4) ** (1 / 3), bore + 1e-6, 2000)
    given = {"d_ps_solid": "628.733 mm", "d_i": f"{bore} mm"}
    assert classcheck.calc("gl-machinery/d_ps", given).value == pytest.approx(root, rel=1e-9)


def test_a_keyed_shaft_needs_its_own_factor():
    row = run(THESIS, {f"{TAIL}.connection": "keyed"}).row("gl-machinery/shaft-diameter")
    assert (row.status, list(row.missing)) == ("incomplete", [f"{TAIL}.gl_shaft_factor"])


def test_a_line_with_no_propeller_shaft_is_not_exempt():
    result = run(REVISED, {f"{TAIL}.kind": "intermediate shaft"})
    assert result.row("gl-machinery/propeller-shaft-described").status == "review"


def test_a_polar_class_is_sent_to_review():
    result = run(REVISED, {"vessel.ice_class": "PC6"})
    assert result.row("gl-machinery/polar-class").status == "review"
    assert result.verdict != "compliant"


def test_bolts_left_out_are_not_exempt(without_bolts):
    assert bolt_statuses(run(without_bolts)) == {"incomplete"}


def test_a_propeller_cast_in_one_piece_needs_no_bolts(without_bolts):
    assert bolt_statuses(run(without_bolts, {f"{PROPELLER}.blade_attachment": "integral"})) == {"not-applicable"}


def test_a_warm_impact_test_proves_nothing():
    result = run(REVISED, {"materials.bolt steel.impact_temperature": "20 degC"})
    assert result.row("gl-machinery/ice-impact-energy", subject=BOLTS).status == "out-of-range"


def test_the_revised_design_complies_and_meets_all_guidance():
    result = run(REVISED)
    assert result.verdict == "compliant"
    assert {row.status for row in result.checks} == {"pass", "attested", "not-applicable"}


def test_a_brittle_crank_pin_fails_for_ice_class():
    steel = {"kind": "cast steel", "impact_energy": "12 J", "impact_temperature": "-10 degC"}
    changes = {"materials.brittle": steel, f"{PROPELLER}.mechanism": {"crank_pin": {"material": "brittle"}}}
    rows = [row for row in run(REVISED, changes).checks if row.id == "gl-machinery/part-impact-energy"]
    assert [row.status for row in rows] == ["fail"]
