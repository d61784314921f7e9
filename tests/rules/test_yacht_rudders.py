"""Sec.1 and Sec.2 of the yacht rules, on whole designs."""

from functools import cache
from pathlib import Path

import pytest
import yaml

import classcheck

ROOT = Path(__file__).parents[2]
PACK = "dnv-yacht-3-7"
SPADE, SEMI, SOLE, THREE = "spade-rudder", "semi-spade-rudder", "sole-piece-rudder", "three-spade-rudders"
RUDDER = {SPADE: "port", SEMI: "centre", SOLE: "centre", THREE: "high lift"}


@cache
def run(fixture, *changes):
    """Each change is PATH=VALUE, from the rudder unless the path starts at the top of the design."""
    top = ("vessel.", "materials.", "rudders.", "workmanship.")
    pairs = (change.split("=") for change in changes)
    overrides = {path if path.startswith(top) else f"rudders.{RUDDER[fixture]}.{path}": text for path, text in pairs}
    return classcheck.check(classcheck.load(ROOT / "fixtures" / f"{fixture}.yaml", overrides=overrides))


def figure(result, name, case=None):
    return result.value(f"{PACK}/{name}", case=case).value


def statuses(result, name):
    return {row.status for row in result.checks if row.id == f"{PACK}/{name}"} - {"not-applicable"}


@pytest.mark.parametrize(
    ("name", "case", "expected"),
    [
        ("C_R", "ahead", 82.89),
        ("Q_R", "astern", 9.550),
        ("D_t", "astern", 75.99),
        ("M_b", "ahead", 83.20),
        ("D_1", "ahead", 164.3),
        ("Q_F", None, 28.57),
    ],
)
def test_the_spade_rudder_gives_its_reference_figures(name, case, expected):
    assert float(f"{figure(run(SPADE), name, case):.4g}") == expected


def test_the_spade_rudders_stock_passes_and_the_parts_left_out_are_incomplete():
    result = run(SPADE)
    for name in ("stock-torque-diameter", "stock-neck-diameter", "stock-stress"):
        assert statuses(result, name) == {"pass"}
    missing = " ".join(path for row in result.checks if row.status == "incomplete" for path in row.missing)
    for part in ("coupling", "body", "trunk", "neck_bearing", "upper_bearing", "steering_gear"):
        assert f"rudders.port.{part}" in missing
    assert not any(part in missing for part in ("horn", "pintle", "sole_piece"))
    assert result.verdict == "open"


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("a_s", {"Q_F": "30 kNm", "d_k": "150 mm", "R_eH1": "355 MPa"}, 901.4),
        ("a_k", {"Q_F": "30 kNm", "d_k": "150 mm", "R_eH2": "235 MPa"}, 425.5),
        ("f_t", {"d": "2 m", "e": "0.5 m", "sum_u_t": "160", "A_T": "0.18 m2"}, 7.863e-6),
        ("tau_t_cut", {"M_t": "12 kNm", "l": "400 mm", "h": "350 mm", "t": "12 mm"}, 3.571),
    ],
)
def test_a_misprinted_formula_is_applied_as_corrected(name, given, expected):
    assert float(f"{classcheck.calc(f'{PACK}/{name}', given).value:.4g}") == expected


@pytest.mark.parametrize("fixture", [SEMI, SOLE, THREE])
def test_a_complete_rudder_is_compliant(fixture):
    assert run(fixture).verdict == "compliant"


def test_the_complete_rudders_pass_every_check_between_them():
    files = (ROOT / "classcheck" / "rules" / PACK / "2018-07").glob("sec[12]-*.yaml")
    checks = {rule["check"] for file in files for rule in yaml.safe_load(file.read_bytes())["rules"] if "check" in rule}
    passed = {row.id for fixture in (SEMI, SOLE, THREE) for row in run(fixture).checks if row.status == "pass"}
    assert passed == {f"{PACK}/{name}" for name in checks - {"rudder-ice-speed"}}


@pytest.mark.parametrize(
    ("fixture", "change", "name"),
    [
        (SPADE, "stock.neck_diameter=164 mm", "stock-neck-diameter"),
        (SPADE, "stock.tiller_diameter=75.5 mm", "stock-torque-diameter"),
        (SEMI, "test_pressure=42 kPa", "test-pressure"),
        (SEMI, "workmanship.welds_tested=99 %", "weld-testing"),
        (SEMI, "coupling.cone.push_up=12 mm", "push-up-greatest"),
        (SEMI, "coupling.cone.nut.securing=plate", "nut-securing"),
        (SEMI, "horn.floor_thickness=12.5 mm", "horn-floors"),
        (SEMI, "steering_gear.bending_moment=200 kNm", "cone-diameter"),
        (SOLE, "coupling.flange.bolts.count=5", "flange-bolt-count"),
        (SOLE, "pintle.bearing.bush_thickness=21 mm", "pintle-bush"),
        (SOLE, "materials.flange bolt steel.tensile_strength=1000 MPa", "rudder-material-tensile"),
        (THREE, "coupling.cone.key.shear_area=50 mm2", "key-shear-area"),
        (THREE, "coupling.cone.length=270 mm", "cone-taper-keyed"),
        (THREE, "coupling.type=flange", "high-lift-cone"),
        (THREE, "trunk.stuffing_boxes=1", "stuffing-boxes"),
    ],
)
def test_a_part_that_falls_short_fails(fixture, change, name):
    result = run(fixture, change)
    assert "fail" in statuses(result, name)
    assert result.verdict == "non-compliant"


@pytest.mark.parametrize(
    ("fixture", "change", "name"),
    [
        (SPADE, "stock.bore=40 mm", "stock-stress"),
        (SEMI, "materials.rudder plate.kind=aluminium", "horn-stress"),
        (SEMI, "horn.sections.half height.position=1.8 m", "horn-modulus"),
        (SOLE, "materials.rudder plate.kind=aluminium", "sole-piece-stress"),
        (THREE, "materials.rudder plate.yield_strength=205 MPa", "body-bending"),
        (THREE, "neck_bearing.lining=other", "bearing-surface"),
    ],
)
def test_what_the_formulas_do_not_cover_cannot_pass(fixture, change, name):
    result = run(fixture, change)
    assert statuses(result, name) & {"out-of-range", "incomplete"}
    assert result.verdict != "compliant"


@pytest.mark.parametrize(("speed", "cases"), [("5.9 kn", {"ahead"}), ("6 kn", {"ahead", "astern"})])
def test_astern_is_left_out_only_below_the_threshold_speed(speed, cases):
    rows = run(SPADE, f"vessel.speed_astern={speed}").checks
    assert {row.case for row in rows if row.id == f"{PACK}/stock-stress" and row.status == "pass"} == cases


def test_a_profile_with_no_row_in_the_table_asks_for_its_coefficient():
    row = run(SPADE, "profile=hollow").row(f"{PACK}/stock-stress", case="ahead")
    assert (row.status, list(row.missing)) == ("incomplete", ["rudders.port.profile_factor_ahead"])


def test_a_composite_spade_is_not_judged_as_a_metal_one():
    assert statuses(run(SPADE, "materials.stock steel.kind=composite"), "stock-stress") == set()


def test_a_rudder_wholly_of_metal_cannot_escape_by_being_called_composite():
    result = run(THREE, "construction=composite", "stock.neck_diameter=80 mm")
    assert "fail" in statuses(result, "stock-stress")
    assert statuses(result, "composite-rudder-force") == set()


def test_a_pintle_that_necks_down_at_its_cone_fails():
    cone = {"large_diameter": "100 mm", "small_diameter": "85 mm", "nut.thread_diameter": "70 mm"}
    result = run(SEMI, *(f"pintle.cone.{name}={size}" for name, size in cone.items()))
    assert statuses(result, "pintle-diameter") == {"pass"}
    assert statuses(result, "pintle-cone-diameter") == {"fail"}


def test_the_coupling_is_sized_for_the_moment_at_the_blade_where_that_is_greater():
    loads = {"gear_type": "rotary vane", "M_b": "1 kNm", "M_top": "20 kNm", "Q_R": "10 kNm", "D_t": "100 mm"}
    diameter = classcheck.calc(f"{PACK}/D_increased", loads).value
    # Its von Mises stress equals that of D_t under the torque alone
    assert (4 * 20**2 + 3 * 10**2) ** 0.5 / diameter**3 == pytest.approx(3**0.5 * 10 / 100**3)


def test_a_bearing_lower_than_its_diameter_needs_acceptance():
    result = run(SEMI, "upper_bearing.height=170 mm")
    assert statuses(result, "bearing-low") == {"review"}
    assert result.verdict == "open"


def test_the_line_loads_of_a_semi_spade_rudder_add_up_to_its_force():
    result = run(SEMI)
    total = figure(result, "P_R10", "ahead") * 1.5 + figure(result, "P_R20", "ahead") * 1.6
    assert total == pytest.approx(figure(result, "C_R", "ahead"))


@pytest.mark.parametrize("fixture", [SEMI, SOLE])
def test_with_a_limp_stock_above_the_neck_the_pintle_force_follows_the_lever_rule(fixture):
    result = run(fixture, "stock.span_diameter=10 mm", "bearing_span=15 m")
    assert figure(result, "B_1", "ahead") == pytest.approx(figure(result, "B_1_rigid"), rel=1e-4)


def test_the_longest_push_up_is_the_one_that_reaches_the_permissible_pressure():
    cone = {"d_m": "153 mm", "alpha_cone": "0.63", "C": "0.071", "R_tm": "0.012 mm"}
    cone |= {"E_cone": "206 GPa", "E_gudgeon": "206 GPa"}
    pressure = classcheck.calc(f"{PACK}/p_perm", {"R_eH": "320 MPa", "alpha_cone": "0.63"}).value
    least = classcheck.calc(f"{PACK}/Delta_l_1", cone | {"p_req": f"{pressure} MPa"}).value
    assert classcheck.calc(f"{PACK}/Delta_l_2", cone | {"R_eH": "320 MPa"}).value == pytest.approx(least)


@pytest.mark.parametrize(
    ("has_rudder", "status"), [("no", "not-applicable"), ("yes", "incomplete"), ("TBD", "incomplete")]
)
def test_a_yacht_without_a_rudder_is_exempt_only_if_it_says_so(tmp_path, has_rudder, status):
    design = {
        "format": 1,
        "rules": [{"pack": PACK, "sections": [2]}],
        "vessel": {"type": "motor yacht", "has_rudder": has_rudder},
    }
    (tmp_path / "yacht.yaml").write_text(yaml.safe_dump(design))
    assert {row.status for row in classcheck.check(classcheck.load(tmp_path / "yacht.yaml")).checks} == {status}


def test_a_rudder_that_is_described_is_checked_whatever_the_vessel_says():
    assert statuses(run(SPADE, "vessel.has_rudder=no"), "stock-stress") == {"pass"}


def test_the_plot_shows_the_rudder_beside_its_shear_force_and_bending_moment():
    sketch, shear, moment = (curves for _, curves in run(SPADE).plots[0].panels)
    assert max(sketch[0].y) == pytest.approx(1.7)
    assert max(shear[0].x) == pytest.approx(82.89, abs=0.005)
    assert max(zip(moment[0].x, moment[0].y, strict=True)) == pytest.approx((83.20, 1.9), abs=0.005)
