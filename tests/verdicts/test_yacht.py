"""Rudders and appendages of yachts: a careless or hopeful design does not pass, and a sound one does.

The expected figures are model-computed from the rule text.
"""

from functools import cache
from pathlib import Path

import pytest

import classcheck

PACK = "dnv-yacht-3-7"
DESIGNS = Path(__file__).parent / "designs"
FIXTURES = Path(__file__).parents[2] / "fixtures"
SETTLED = {"pass", "attested", "not-applicable"}

MOTOR, SAILING, JETS = "motor-yacht", "sailing-yacht", "waterjet-yacht"
LIFTING, CANTING, PODS = "lifting-keel-yacht", "canting-keel-yacht", "azimuthing-yacht"
SEMI, SOLE, THREE = "semi-spade-rudder", "sole-piece-rudder", "three-spade-rudders"
PORT, CENTRE, MAIN = "rudders.port", "rudders.centre", "rudders.main"
V_BRACKET = "shaft_lines.port.brackets.aft"
SEAT = "shaft_lines.port.thruster.foundation"


def check(name, changes=None):
    file = DESIGNS / f"{name}.yaml"
    if not file.exists():
        file = FIXTURES / f"{name}.yaml"
    return classcheck.check(classcheck.load(file, changes))


@cache
def unchanged(name):
    return check(name)


def rows(result, name):
    return [row for row in result.checks if row.id.partition("/")[2] == name and row.status != "not-applicable"]


def worst(result, name):
    return max(rows(result, name), key=lambda row: (row.status not in SETTLED, row.utilisation or 0))


def assert_row(result, name, status, provided=None, required=None):
    row = worst(result, name)
    assert row.status == status
    if provided is not None:
        assert row.provided.value == pytest.approx(provided, rel=1e-3)
    if required is not None:
        assert row.required.value == pytest.approx(required, rel=1e-3)


def test_an_area_below_the_outline_goes_to_review():
    result = check("rudder-area")
    assert_row(result, "rudder-area-against-outline", "review", 1.2, 0.97 * 1.89975)
    assert result.verdict == "open"


def test_the_area_of_the_outline_needs_a_thicker_stock():
    result = check("rudder-area", {f"{PORT}.area": "1.9 m2", f"{PORT}.area_forward": "0.45 m2"})
    assert rows(result, "rudder-area-against-outline") == []
    assert_row(result, "stock-neck-diameter", "fail", 150, 164.3)


def test_a_composite_rudder_is_sized_for_the_yachts_speed_above_the_design_speed():
    assert_row(check("design-speed"), "composite-rudder-stock-neck", "fail", 510, 193.2)
    assert check("design-speed", {"vessel.speed_ahead": "15 kn"}).verdict == "compliant"


def test_the_stock_is_sized_for_the_scantling_speed():
    assert_row(check("ice-rudder"), "stock-neck-diameter", "fail", 170, 190.7)
    assert_row(check("ice-rudder", {f"{PORT}.scantling_speed": "16 kn"}), "stock-neck-diameter", "pass", 170, 164.3)


def test_a_metal_rudder_is_sized_for_a_higher_design_speed():
    assert_row(check(MOTOR, {"vessel.design_speed": "20 kn"}), "stock-neck-diameter", "fail", 170, 190.7)


@pytest.mark.parametrize(("ice_class", "status", "speed"), [("IA", "review", 18), ("IB", "pass", 16)])
def test_the_rudder_of_an_ice_class_yacht_is_sized_for_the_speed_of_the_class(ice_class, status, speed):
    assert_row(check(MOTOR, {"vessel.ice_class": ice_class}), "rudder-ice-speed", status, 16, speed)


def test_fitted_bolts_in_clearance_holes_fail():
    result = check(SOLE, {f"{CENTRE}.coupling.flange.bolts.hole_diameter": "26 mm"})
    assert_row(result, "flange-bolt-fit", "fail", 26, 21.21)


def test_an_opening_that_is_described_is_checked_whatever_the_flag_says():
    result = check(MOTOR, {f"{PORT}.body.has_opening": "no", f"{PORT}.body.opening.section_modulus": "100 cm3"})
    assert_row(result, "opening-denied", "error")
    assert_row(result, "cut-out-bending", "fail", 666.2, 90)


def test_a_welded_bracket_contradicts_a_yacht_with_no_welds():
    result = check(MOTOR, {"workmanship.welded": "no", "workmanship.welds_tested": "10 %"})
    assert_row(result, "welded-bracket-denied", "error")
    assert_row(result, "tested-welds-denied", "error")


def test_a_trunk_that_carries_the_neck_bearing_is_checked_though_called_unloaded():
    result = check(MOTOR, {f"{PORT}.trunk.type": "unloaded", f"{PORT}.trunk.thickness": "3 mm"})
    assert_row(result, "loaded-trunk-denied", "error")
    # B_2 = 82.89 + 83.20/1.1 kN, on 0.25 m of a tube 298 x 3 mm: 195.2 MPa of bending, and 57.0 MPa of shear
    assert_row(result, "trunk-stress", "fail", 218.8, 82.25)


def test_each_plate_of_the_horn_has_the_least_thickness():
    assert_row(check("horn-plate"), "horn-mean-section-plating", "fail", 12, 21.2)
    assert check("horn-plate", {f"{CENTRE}.horn.plates.port side.thickness": "24 mm"}).verdict == "compliant"


def test_the_plating_at_an_opening_has_the_least_thickness():
    assert_row(check("opening-plate"), "cut-out-plating", "fail", 3, 8.23)
    sound = {f"{PORT}.body.opening.thickness": "12 mm", "evidence.yacht-rule-figures": "Scantling calculation R-101"}
    assert check("opening-plate", sound).verdict == "compliant"


def test_only_a_mechanical_gear_allows_a_thinner_stock_head():
    result = check("stock-head")
    assert_row(result, "stock-head-diameter", "fail", 30, 75.99)
    assert_row(result, "tiller-square-side", "fail", 20, 58.51)
    mechanical = check("stock-head", {f"{PORT}.steering_gear.type": "mechanical"})
    assert_row(mechanical, "stock-head-diameter", "fail", 30, 68.39)


def test_a_mechanical_gear_needs_no_auxiliary_tiller():
    tiller = f"{CENTRE}.steering_gear.auxiliary_tiller"
    result = check(SOLE, {tiller: None})
    assert result.verdict == "compliant"
    assert tiller in result.not_described


def test_a_lines_only_bracket_is_sized_as_the_aft_one():
    result = check("bracket")
    assert_row(result, "aft-bracket-described", "incomplete")
    assert_row(result, "bracket-arm-modulus", "fail", 6, 30.47)


def test_an_intermediate_bracket_takes_a_shorter_span_from_the_aft_bracket():
    result = check(MOTOR, {f"{V_BRACKET}.bearing_span": "0.5 m"})
    # 0.32 * 135 mm / sin(83 deg) * sqrt(0.52/0.5)
    assert_row(result, "bracket-arm-thickness", "fail", 42, 44.39)


def test_an_access_opening_is_not_held_to_the_radius_of_a_cut_out():
    result = check("opening-radius")
    assert rows(result, "cut-out-radius") == []
    assert result.verdict == "compliant"
    assert_row(check(SEMI, {f"{CENTRE}.body.cut_out.corner_radius": "100 mm"}), "cut-out-radius", "fail", 100, 110)


@pytest.mark.parametrize("changes", [{}, {f"{MAIN}.profile": "hollow", f"{MAIN}.high_lift": "yes"}])
def test_type_and_profile_are_two_factors_on_the_area_of_a_high_lift_rudder(changes):
    assert_row(check("high-lift-rudder", changes), "rudder-area", "pass", 6.013, 6.013)


def test_a_high_lift_rudder_with_a_plain_profile_gets_no_reduction_for_it():
    flap = check("high-lift-rudder", {f"{MAIN}.profile": "NACA", f"{MAIN}.high_lift": "yes"})
    assert_row(flap, "rudder-area", "fail", 6.013, 7.516)
    assert_row(check("high-lift-rudder"), "rudder-area-high-lift", "review", 6.013, 7.516)


def test_a_profile_coefficient_above_the_table_counts():
    result = check(MOTOR, {f"{PORT}.profile_factor_ahead": "1.65"})
    assert result.value(f"{PACK}/C_R", PORT, "ahead").value == pytest.approx(82.89 * 1.5, rel=1e-4)


def test_a_stated_trunk_stress_does_not_hide_the_calculated_one():
    stated = {f"{PORT}.trunk.equivalent_stress": "40 MPa", "evidence.trunk-analysis": "Trunk analysis R-206"}
    assert check(MOTOR, stated).verdict == "compliant"
    result = check(MOTOR, {**stated, f"{PORT}.trunk.thickness": "3 mm"})
    assert_row(result, "trunk-stress-by-calculation", "review", 218.8, 82.25)


@pytest.mark.parametrize(
    ("design", "evidence", "name"),
    [
        (MOTOR, "evidence.stopper-analysis", "stopper-strength"),
        (MOTOR, "evidence.yacht-rule-figures", "bracket-boss-length"),
        (MOTOR, f"deck_foundations.stopper.evidence.{PACK}/deck-foundation-analysis", "deck-foundation-stress"),
        (THREE, "rudders.flanged.trunk.evidence.trunk-analysis", "trunk-stress"),
        (THREE, f"rudders.welded.evidence.{PACK}/rudder-profile-coefficient", "stock-stress"),
        (SEMI, f"{CENTRE}.pintle.bearing.evidence.{PACK}/bearing-material-approval", "bearing-surface"),
        (SEMI, f"{CENTRE}.evidence.{PACK}/rudder-steering-gear", "stock-stress-with-gear"),
        (SAILING, f"{MAIN}.evidence.{PACK}/composite-rudder-analysis", "composite-rudder-strain"),
        (SAILING, f"keels.main.evidence.{PACK}/keel-analysis", "keel-normal-stress"),
        (SAILING, f"chainplates.backstay.evidence.{PACK}/chainplate-hull-structure", "chainplate-member-stress"),
        (
            CANTING,
            f"shaft_lines.main.brackets.aft.evidence.{PACK}/composite-bracket-analysis",
            "composite-bracket-strain",
        ),
        (JETS, f"waterjets.port.evidence.{PACK}/jet-load-path", "jet-fatigue"),
        (PODS, f"shaft_lines.port.evidence.{PACK}/thruster-support-analysis", "thruster-support-stress"),
    ],
)
def test_a_stated_result_passes_only_with_its_document(design, evidence, name):
    assert_row(unchanged(design), name, "pass")
    row = worst(check(design, {evidence: None}), name)
    assert (row.status, row.basis) == ("review", "stated")


DENIED = [
    (MOTOR, "vessel.has_rudder", "no", "rudder-denied", "error"),
    (MOTOR, "vessel.has_engine", "no", "engine-denied", "error"),
    (MOTOR, "vessel.has_windlass", "no", "windlass-denied", "error"),
    (SAILING, "vessel.has_ballast_keel", "no", "keel-denied", "error"),
    (SAILING, "vessel.has_chainplates", "no", "chainplates-denied", "error"),
    (MOTOR, "workmanship.cast", "no", "casting-denied", "error"),
    (SAILING, "workmanship.fibre_reinforced", "no", "laminate-denied", "error"),
    (MOTOR, f"{PORT}.hollow", "no", "hollow-rudder-denied", "review"),
    (MOTOR, f"{PORT}.body.has_wet_webs", "no", "wet-webs-denied", "error"),
    (MOTOR, f"{PORT}.coupling.type", "none", "cone-denied", "error"),
    (MOTOR, f"{PORT}.trunk.type", "none", "trunk-denied", "error"),
    (SOLE, f"{CENTRE}.body.has_extension", "no", "extension-denied", "error"),
    (SOLE, f"{CENTRE}.pintle.fitting", "cylindrical", "pintle-cone-denied", "error"),
    (SEMI, f"{CENTRE}.type", "spade", "rudder-type-and-horn", "error"),
    (SEMI, f"{CENTRE}.horn.curved_transition", "no", "curved-transition-denied", "error"),
    (SEMI, f"{CENTRE}.coupling.cone.nut.securing", "other", "securing-bar-denied", "error"),
    (THREE, "materials.stock steel.kind", "composite", "composite-rudder-other-parts", "review"),
    (LIFTING, "keels.main.type", "fixed", "lifting-keel-denied", "error"),
    (LIFTING, "shaft_lines.main.brackets.aft.built_up", "no", "built-up-denied", "error"),
    (JETS, "waterjets.port.booster", "yes", "steering-jet-denied", "error"),
    (PODS, f"{SEAT}.has_castings", "no", "castings-denied", "error"),
    (PODS, "shaft_lines.port.azimuthing", "no", "azimuthing-seat-denied", "error"),
]
MISFITS = [
    (MOTOR, "materials.stock steel.material_factor", "1.5", "factored-yield-below-tensile", "error"),
    (MOTOR, "materials.stock steel.material_factor", "1.2", "material-factor-above-one", "review"),
    (MOTOR, f"{PORT}.body.opening.section_modulus", "9200 cm3", "box-modulus-against-size", "review"),
    (MOTOR, f"{PORT}.body.section_modulus", "11500 cm3", "blade-modulus-against-plating", "review"),
    (MOTOR, f"{PORT}.neck_distance", "0 m", "neck-bearing-above-blade", "review"),
    (MOTOR, "engine_foundations.port engine.power", "108 kW", "engine-power-against-lines", "review"),
    (MOTOR, "deck_foundations.stopper.chain_breaking_load", "100 kN", "chain-loads-agree", "review"),
    (LIFTING, "shaft_lines.main.brackets.forward.overhang", "0.1 m", "overhangs-agree", "error"),
    (LIFTING, f"{MAIN}.composite.effort_distance", "0.5 m", "effort-distance-against-height", "review"),
    (SEMI, f"{CENTRE}.horn.height", "0.9 m", "horn-reaches-hull", "review"),
    (PODS, f"{SEAT}.equivalent_stress", "100 MPa", "seat-stresses-agree", "error"),
]
UNREAD = [
    (MOTOR, f"{PORT}.steering_gear.bending_moment", "60 kNm", "stock-stress-with-gear", "fail"),
    (MOTOR, f"{PORT}.neck_bearing.clearance", "0.1 mm", "bearing-clearance-agreed", "review"),
    (SOLE, f"{CENTRE}.coupling.flange.bolts.thread", "M10", "flange-bolt-thread", "review"),
    (SEMI, f"{CENTRE}.coupling.cone.nut.height", "20 mm", "hydraulic-nut-height", "review"),
    (JETS, "waterjets.port.duct_thickness", "3 mm", "jet-thin-duct", "review"),
    (PODS, f"{SEAT}.cast_stress", "300 MPa", "thruster-casting-peak", "fail"),
    (SAILING, f"{MAIN}.high_lift", "yes", "composite-rudder-high-lift", "review"),
    (MOTOR, f"{V_BRACKET}.attachment", "bolted", "bracket-fastening", "review"),
]
IMPLIED = [
    (MOTOR, "deck_foundations.stopper", None, "chain-stopper-described", "incomplete"),
    (MOTOR, V_BRACKET, None, "aft-bracket-described", "incomplete"),
    (MOTOR, "rudders", "none", "steering-without-rudder", "review"),
]


@pytest.mark.parametrize(("design", "path", "value", "name", "status"), DENIED + MISFITS + UNREAD + IMPLIED)
def test_one_careless_input_is_noticed(design, path, value, name, status):
    assert unchanged(design).verdict == "compliant"
    result = check(design, {path: value})
    assert_row(result, name, status)
    assert result.verdict != "compliant"


def test_a_rig_implies_a_keel_whatever_the_yacht_is_called():
    assert_row(check(SAILING, {"vessel.type": "motor yacht", "keels": None}), "keel-loads", "incomplete")


def test_shear_in_a_horn_between_the_two_readings_goes_to_review():
    given = {"tau_horn": "55 MPa", "f_m": "1", "R_eH": "235 MPa"}
    assert classcheck.calc(f"{PACK}/horn-shear", given).status == "pass"
    assert classcheck.calc(f"{PACK}/horn-shear-strict", given).status == "review"


def test_a_key_between_the_two_readings_goes_to_review():
    result = check(MOTOR, {f"{PORT}.coupling.cone.key.shear_area": "870 mm2"})
    # Q_F = 28.57 kNm on 154 mm, in a key of 355 MPa
    assert_row(result, "key-shear-area", "pass", 870, 836.2)
    assert_row(result, "key-shear-area-strict", "review", 870, 917.2)


def test_a_thin_liner_at_the_neck_bearing_goes_to_review():
    bearing = {f"{PORT}.neck_bearing.diameter": "176 mm"}
    assert_row(check(MOTOR, bearing), "stock-liner", "review", 3, 8)
    assert check(MOTOR, {**bearing, f"{PORT}.neck_bearing.liner_thickness": "0 mm"}).verdict == "compliant"


def test_a_composite_high_lift_rudder_needs_the_area_of_a_plain_section_or_review():
    result = check("composite-motor-yacht", {f"{PORT}.profile": "high lift", f"{PORT}.area": "0.25 m2"})
    # 0.8 * 0.7 * 1.75 * 22.4 m * 1.25 m / 100
    assert_row(result, "composite-rudder-area-high-lift", "review", 0.25, 0.2744)
