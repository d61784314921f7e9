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


BRACKET = "shaft_lines.main.brackets.aft"
SHROUDS, FORESTAY, BACKSTAY = "chainplates.port shrouds", "chainplates.forestay", "chainplates.backstay"
BOND = f"{SHROUDS}.members.bond to the hull"
FIN = "keels.main.locations.fin root"
HORN, SOLE_PIECE = f"{CENTRE}.horn", f"{CENTRE}.sole_piece"
STOCK_LAMINATE = f"{MAIN}.composite.stock_laminates.lower bearing"
CARBON = {"materials.carbon.elastic_modulus": "100 GPa", "materials.carbon.tensile_strength": "1300 MPa"}


def under(path, **fields):
    return {f"{path}.{name}": value for name, value in fields.items()}


def test_a_composite_stock_must_carry_the_force_that_it_was_analysed_for():
    # 93 kN at 1.46 m on a round bar of 20 mm
    thin = check(SAILING, {**CARBON, **under(f"{MAIN}.stock", neck_diameter="20 mm", tiller_diameter="15 mm")})
    assert_row(thin, "composite-section-carries-load", "error", 172880, 1300)
    assert_row(thin, "composite-stock-carries-torque", "review", 14336, 650)
    assert_row(check(SAILING, {**CARBON, f"{MAIN}.stock.neck_diameter": "120 mm"}), "strain-against-section", "review")
    sound = under(f"{MAIN}.stock", neck_diameter="185 mm", tiller_diameter="110 mm")
    assert check(SAILING, {**CARBON, **sound}).verdict == "compliant"


def test_a_composite_bracket_must_carry_the_force_that_it_was_analysed_for():
    result = check(CANTING, {**CARBON, **under(BRACKET, arm_modulus="0.5 cm3", arm_length="0.6 m")})
    assert_row(result, "composite-section-carries-load", "error", 8160, 1300)
    assert_row(result, "composite-bracket-sizes", "review")


def test_the_lug_of_a_composite_chainplate_is_checked_where_it_is_described():
    lug = under(SHROUDS, thickness="3 mm", pin_diameter="9.5 mm", end_distance="2 mm", side_distance="2 mm")
    result = check(SAILING, lug)
    assert_row(result, "composite-lug-tension", "fail", 56750, 737.5)
    assert_row(result, "composite-lug-strength", "review")
    assert_row(result, "chainplate-pin-material", "incomplete")


def test_the_pin_of_a_chainplate_is_checked_in_shear():
    pin = under(FORESTAY, thickness="80 mm", hole_diameter="10 mm", pin_diameter="9.5 mm")
    assert_row(check(SAILING, pin), "chainplate-pin-material", "incomplete")
    result = check(SAILING, {**pin, f"{FORESTAY}.pin_material": "duplex"})
    assert_row(result, "chainplate-pin-shear", "fail", 2857, 259.8)


def test_a_shaft_too_thin_for_its_power_does_not_lighten_its_brackets():
    result = check(MOTOR, {"shaft_lines.port.shafts.tail.outer_diameter": "40 mm"})
    assert_row(result, "bracket-shaft-diameter", "review", 40, 108.5)
    assert_row(result, "bracket-shaft-carries-torque", "error", 2961, 660)


@pytest.mark.parametrize(
    ("design", "changes", "name", "status"),
    [
        (SAILING, {f"{MAIN}.stock.neck_diameter": "20 mm"}, "composite-section-carries-load", "error"),
        (
            CANTING,
            under(BRACKET, boss_length="30 mm", required_bearing_length="190 mm"),
            "composite-boss-holds-bearing",
            "error",
        ),
        (
            SAILING,
            under(f"{BACKSTAY}.members.bolts", area="20 mm2", load_share=0.02),
            "chainplate-member-share",
            "review",
        ),
        (SAILING, {f"{BRACKET}.arm_length": "0.05 m"}, "arm-clears-propeller", "review"),
        (SAILING, {"shaft_lines.main.propeller.diameter": "1.4 m"}, "arm-clears-propeller", "review"),
        (MOTOR, {"shaft_lines.port.brackets.forward.arm_length": "0.09 m"}, "arm-clears-boss", "error"),
        (SAILING, {f"{BRACKET}.overhang": "0.05 m"}, "propeller-clears-boss", "review"),
        (MOTOR, {f"{V_BRACKET}.required_bearing_length": "30 mm"}, "bearing-length-against-shaft", "review"),
        (SAILING, {"vessel.displacement": "24 t"}, "keel-mass-against-displacement", "review"),
        (SAILING, under("keels.main", mass="2.35 t", bulb_mass="1.82 t"), "keel-mass-against-displacement", "review"),
        (MOTOR, {"materials.bracket casting.yield_strength": "40 MPa"}, "metal-is-structural", "review"),
        (JETS, {"materials.welded aluminium.yield_strength": "20 MPa"}, "metal-is-structural", "review"),
        (SEMI, {f"{HORN}.root.section_modulus": "900000 cm3"}, "horn-modulus-against-section", "review"),
        (SEMI, {f"{HORN}.sections.half height.shear_area": "145000 mm2"}, "horn-shear-area-against-section", "review"),
        (SEMI, {f"{HORN}.root.enclosed_area": "3.1 m2"}, "horn-section-against-mean", "review"),
        (SEMI, {f"{HORN}.inertia": "1350000 cm4"}, "horn-inertia-against-plates", "review"),
        (
            SOLE,
            {f"{SOLE_PIECE}.root.modulus_transverse_axis": "100000 cm3"},
            "sole-piece-moduli-against-area",
            "review",
        ),
        (SOLE, {f"{SOLE_PIECE}.sections.inboard.area": "118000 mm2"}, "sole-piece-area-against-moduli", "review"),
        (SOLE, {f"{SOLE_PIECE}.inertia": "36000 cm4"}, "sole-piece-inertia-against-root", "review"),
        (SAILING, {f"{BACKSTAY}.section_area": "14000 mm2"}, "chainplate-section-against-lug", "review"),
        (MOTOR, {"vessel.draught": "0.5 m"}, "rudder-height-against-draught", "review"),
        (
            SAILING,
            under(STOCK_LAMINATE, strain="2.5 %", permissible_strain="3 %"),
            "permissible-strains-agree",
            "review",
        ),
        (SAILING, {f"{STOCK_LAMINATE}.strain": "0.00228 %"}, "loaded-laminate-is-strained", "review"),
        (SAILING, {f"{BOND}.ultimate_strength": "1100 MPa"}, "shear-strength-against-tension", "review"),
        (SAILING, {f"{BOND}.ultimate_strength": "400 MPa"}, "shear-strengths-agree", "review"),
        (
            SAILING,
            under(f"{FIN}.heeling", normal_stress="0 MPa", shear_stress="0 MPa"),
            "keel-load-causes-stress",
            "review",
        ),
        (
            SAILING,
            {
                f"{FIN}.{case}.{kind}_stress": "1 MPa"
                for case in ("heeling", "grounding")
                for kind in ("normal", "shear")
            },
            "loaded-part-is-stressed",
            "review",
        ),
        (
            LIFTING,
            under(f"{MAIN}.composite.metal_parts.webs", bending_stress="0 MPa", shear_stress="0 MPa"),
            "loaded-part-is-stressed",
            "review",
        ),
        (SAILING, {f"{SHROUDS}.members.ring frame.analysed_stress": "0.2 MPa"}, "loaded-part-is-stressed", "review"),
        (MOTOR, {"deck_foundations.stopper.stress": "0.3 MPa"}, "loaded-part-is-stressed", "review"),
        (THREE, {"rudders.flanged.trunk.equivalent_stress": "0.1 MPa"}, "loaded-part-is-stressed", "review"),
        (JETS, {"waterjets.port.crash_stop_stress": "0.1 MPa"}, "loaded-part-is-stressed", "review"),
        (SEMI, {f"{CENTRE}.steering_gear.bending_moment": "0 kNm"}, "double-piston-bends-stock", "review"),
    ],
)
def test_a_figure_that_the_rest_of_the_design_belies_is_noticed(design, changes, name, status):
    result = check(design, changes)
    assert_row(result, name, status)
    assert result.verdict != "compliant"


@pytest.mark.parametrize(("design", "path"), [(SOLE, f"{CENTRE}.trunk"), (THREE, "rudders.welded.coupling")])
def test_none_for_a_trunk_or_coupling_is_the_type_none(design, path):
    def statuses(result):
        return [(row.id, row.status) for row in result.checks if row.status != "not-applicable"]

    assert statuses(check(design, {path: "none"})) == statuses(unchanged(design))


@pytest.mark.parametrize(
    ("design", "clause"), [(MOTOR, "Sec.2 [3.2.1]"), (MOTOR, "Sec.2 [7.4]"), (SAILING, "Sec.3 [4]")]
)
def test_one_clause_alone_has_the_guard_on_the_speed_of_the_ice_class(design, clause):
    only = {"vessel.ice_class": "IA", "rules": [{"pack": PACK, "edition": "2018-07", "sections": [clause]}]}
    assert_row(check(design, only), "rudder-ice-speed", "review", required=18)


def test_a_strong_flange_does_not_excuse_a_limit_above_the_yield_of_a_weak_one():
    changes = under("waterjets.port", crash_stop_stress="240 MPa", permissible_stress="275 MPa")
    changes["waterjets.port.flanges.hatch"] = {"material": "duplex", "insulated": "no"}
    assert_row(check(JETS, changes), "jet-limit-against-material", "review", 275, 125)


THIN_SHAFT = {
    "shaft_lines.port.shafts.stub": {
        "kind": "intermediate shaft",
        "material": "shaft steel",
        "outer_diameter": "40 mm",
        "bore": "0 mm",
    }
}
SMALL_LINE = {"shaft_lines.wing": {"power": "100 kW", "speed": "480 rpm"}}
THICK_STRIP = {f"{CENTRE}.horn.plates.strip": {"breadth": "60 mm", "thickness": "80 mm"}}
SECOND_WINDLASS = {
    "deck_foundations.second": {"equipment": "windlass", "integral_stopper": "no", "chain_breaking_load": "211 kN"}
}


@pytest.mark.parametrize(
    ("design", "path", "value", "part", "name", "status"),
    [
        (MOTOR, f"{V_BRACKET}.arm_length", "90 mm", THIN_SHAFT, "arm-clears-boss", "error"),
        (MOTOR, f"{V_BRACKET}.arm_length", "300 mm", THIN_SHAFT, "arm-clears-propeller", "review"),
        (MOTOR, f"{V_BRACKET}.required_bearing_length", "100 mm", THIN_SHAFT, "bearing-length-against-shaft", "review"),
        (MOTOR, "engine_foundations.port gear.power", "105 kW", SMALL_LINE, "gear-power-against-lines", "review"),
        (
            MOTOR,
            "deck_foundations.windlass.chain_breaking_load",
            "100 kN",
            SECOND_WINDLASS,
            "chain-loads-agree",
            "review",
        ),
        (SEMI, f"{CENTRE}.horn.inertia", "600000 cm4", THICK_STRIP, "horn-inertia-against-plates", "review"),
    ],
)
def test_one_more_part_does_not_clear_a_guard(design, path, value, part, name, status):
    assert_row(check(design, {path: value} | part), name, status)


def test_a_line_with_half_the_power_of_its_engine_and_sister_goes_to_review():
    result = check(MOTOR, {"shaft_lines.port.power": "540 kW"})
    assert_row(result, "line-power-against-engine", "review", 540, 864)
    assert_row(result, "line-powers-agree", "review", 540, 972)


def test_the_engines_speed_given_for_a_line_goes_to_review():
    result = check(MOTOR, {"shaft_lines.port.speed": "2100 rpm"})
    assert_row(result, "line-speed-against-engine", "review", 2100, 1890)
    assert_row(result, "line-speeds-agree", "review", 2100, 528)
    assert_row(check(SAILING, {"shaft_lines.main.speed": "2600 rpm"}), "line-speed-against-engine", "review")


@pytest.mark.parametrize(("share", "verdict"), [(0.5, "compliant"), (0.4, "open")])
def test_two_like_tie_rods_must_carry_the_whole_load_between_them(share, verdict):
    rod = {"material": "duplex", "loading": "tension", "load_share": share, "area": "600 mm2"}
    changes = {f"chainplates.forestay.members.{name}": dict(rod) for name in ("tie rod", "second rod")}
    assert check(SAILING, changes).verdict == verdict


def test_a_cautious_strain_limit_casts_no_doubt_on_the_usual_one():
    floors = "keels.main.locations.floors"
    strains = {f"{floors}.{case}.strain": "0.1 %" for case in ("heeling", "pounding", "grounding")}
    assert check(SAILING, strains | {f"{floors}.permissible_strain": "0.15 %"}).verdict == "compliant"


@pytest.mark.parametrize(("bore", "verdict"), [("20 mm", "compliant"), ("40 mm", "open")])
def test_only_a_small_bore_leaves_the_stock_within_the_formulas(bore, verdict):
    assert check(MOTOR, {f"{PORT}.stock.bore": bore}).verdict == verdict


def test_a_small_bore_needs_a_margin():
    neck = under(f"{PORT}.stock", neck_diameter="165 mm")
    assert_row(check(MOTOR, neck), "stock-neck-diameter", "pass")
    assert worst(check(MOTOR, neck | {f"{PORT}.stock.bore": "20 mm"}), "stock-neck-diameter").status not in SETTLED
