"""Sec.3 to Sec.9 of the yacht pack: weak parts fail, and what is not described or not covered never passes."""

from pathlib import Path

import pytest
import yaml

import classcheck

PACK = "dnv-yacht-3-7"
FIXTURES = Path(__file__).parents[2] / "fixtures"
RUDDER = "rudders.main"
JET = "waterjets.port"
ENGINE = "engine_foundations.port engine"
SUPPORT = "shaft_lines.port.thruster.foundation"
V_BRACKET = "shaft_lines.port.brackets.aft"
BRACKET = "shaft_lines.main.brackets.aft"
KEEL = "keels.main"
STAY = "chainplates.backstay"

WEAKENED = [
    ("sailing", "vessel.design_speed", "17 kn", "composite-rudder-force"),
    ("sailing", f"{RUDDER}.composite.axis_position", "-0.05 m", "composite-rudder-torque"),
    ("sailing", f"{RUDDER}.composite.axis_position", "0.4 m", "composite-rudder-torque"),
    ("sailing", f"{RUDDER}.composite.stock_laminates.lower bearing.strain", "0.26 %", "composite-rudder-strain"),
    ("lifting-keel", f"{RUDDER}.stock.neck_diameter", "130 mm", "composite-rudder-stock-neck"),
    ("lifting-keel", f"{RUDDER}.stock.tiller_diameter", "62 mm", "composite-rudder-stock-head"),
    ("lifting-keel", "materials.duplex.yield_strength", "190 MPa", "composite-rudder-stock-yield"),
    ("lifting-keel", "materials.duplex.tensile_strength", "910 MPa", "composite-rudder-stock-tensile"),
    ("lifting-keel", f"{RUDDER}.composite.metal_parts.webs.bending_stress", "111 MPa", "composite-rudder-part-bending"),
    ("lifting-keel", f"{RUDDER}.composite.metal_parts.webs.shear_stress", "51 MPa", "composite-rudder-part-shear"),
    ("lifting-keel", f"{RUDDER}.composite.metal_parts.webs.shear_stress", "49 MPa", "composite-rudder-part-equivalent"),
    ("waterjet", f"{JET}.reversing_speed", "9 kn", "jet-reversing-speed"),
    ("waterjet", f"{JET}.crash_stop_stress", "107 MPa", "jet-crash-stop"),
    ("waterjet", f"{JET}.design_life_years", "20", "jet-design-life"),
    ("waterjet", f"{JET}.steering.endurance", "7e7", "jet-fatigue"),
    ("waterjet", f"{JET}.flanges.transom.bolt_count", "25", "jet-bolt-count"),
    ("motor", f"{ENGINE}.bolt_offset", "73 mm", "engine-bolt-offset"),
    ("motor", f"{ENGINE}.barred_ranges.low.highest_speed", "1900 rpm", "barred-range-clear-of-rated-speed"),
    ("motor", f"{ENGINE}.barred_ranges.low.highest_speed", "2500 rpm", "barred-range-clear-of-rated-speed"),
    ("motor", f"{ENGINE}.speed", "700 rpm", "barred-range-clear-of-rated-speed"),
    ("motor", f"{ENGINE}.girder_thickness", "8 mm", "engine-girder-thickness"),
    ("motor", f"{ENGINE}.top_plate_thickness", "21 mm", "engine-top-plate-thickness"),
    ("motor", f"{ENGINE}.elastic_mounts", "no", "engine-top-plate-area"),
    ("motor", f"{ENGINE}.speed", "1000 rpm", "engine-top-plate-area"),
    ("motor", "auxiliary_foundations.generators.top_plate_area", "16 cm2", "auxiliary-top-plate-area"),
    ("motor", "deck_foundations.stopper.analysed_force", "200 kN", "deck-foundation-load"),
    ("motor", "deck_foundations.windlass.holding_load", "120 kN", "windlass-holding-load"),
    ("motor", "deck_foundations.stopper.stress", "356 MPa", "deck-foundation-stress"),
    ("sailing", "deck_foundations.windlass.stress", "250 MPa", "deck-foundation-stress"),
    ("azimuthing", f"{SUPPORT}.seat_distortion", "0.4 mm", "thruster-seat-flatness"),
    ("azimuthing", f"{SUPPORT}.shell.thickness", "12 mm", "thruster-shell-thickness"),
    ("azimuthing", f"{SUPPORT}.tank_top.surrounding_thickness", "13 mm", "thruster-tank-top-thickness"),
    ("azimuthing", f"{SUPPORT}.pedestal_thickness", "8 mm", "thruster-pedestal-thickness"),
    ("azimuthing", f"{SUPPORT}.shear_stress", "125 MPa", "thruster-support-stress"),
    ("motor", f"{V_BRACKET}.arm_angle", "59 deg", "bracket-arm-angle"),
    ("motor", f"{V_BRACKET}.arm_angle", "121 deg", "bracket-arm-angle"),
    ("motor", f"{V_BRACKET}.arm_thickness", "43 mm", "bracket-arm-thickness"),
    ("motor", f"{V_BRACKET}.arm_area", "30 cm2", "bracket-arm-area"),
    ("motor", f"{V_BRACKET}.boss_thickness", "26 mm", "bracket-boss-thickness"),
    ("motor", f"{V_BRACKET}.boss_length", "500 mm", "bracket-boss-length"),
    ("lifting-keel", f"{BRACKET}.plating_thickness", "4 mm", "bracket-plating"),
    ("sailing", f"{BRACKET}.arm_length", "0.8 m", "bracket-arm-modulus"),
    ("canting-keel", "shaft_lines.main.shafts.tail.outer_diameter", "55 mm", "composite-bracket-load"),
    ("canting-keel", f"{BRACKET}.laminates.root.strain", "0.22 %", "composite-bracket-strain"),
    ("canting-keel", f"{BRACKET}.laminates.root.safety_factor", "2.9", "composite-bracket-safety-factor"),
    ("sailing", f"{KEEL}.mass", "25 t", "keel-heeling-load"),
    ("sailing", f"{KEEL}.analysed.heel_angle", "30 deg", "keel-heel-angle"),
    ("canting-keel", f"{KEEL}.analysed.heel_angle", "90 deg", "keel-heel-angle"),
    ("lifting-keel", f"{KEEL}.sails_raised", "yes", "keel-raised-heel-angle"),
    ("sailing", "vessel.displacement", "70 t", "keel-pounding-load"),
    ("sailing", f"{KEEL}.bulb_mass", "16 t", "keel-grounding-load"),
    ("sailing", f"{KEEL}.side_load_factor", "1.3", "keel-grounding-side-load"),
    ("sailing", f"{KEEL}.locations.bolts.grounding.shear_stress", "110 MPa", "keel-equivalent-stress"),
    ("sailing", f"{KEEL}.locations.bolts.heeling.normal_stress", "230 MPa", "keel-normal-stress"),
    ("sailing", f"{KEEL}.locations.bolts.pounding.shear_stress", "143 MPa", "keel-shear-stress"),
    ("sailing", f"{KEEL}.locations.floors.pounding.strain", "0.32 %", "keel-laminate-strain"),
    ("sailing", f"{KEEL}.locations.floors.heeling.safety_factor", "2.05", "keel-laminate-safety-factor"),
    ("sailing", f"{STAY}.end_distance", "42 mm", "chainplate-end-distance"),
    ("sailing", f"{STAY}.side_distance", "32 mm", "chainplate-side-distance"),
    ("sailing", f"{STAY}.thickness", "18 mm", "chainplate-bearing-stress"),
    ("sailing", f"{STAY}.section_area", "900 mm2", "chainplate-tension"),
    ("sailing", "chainplates.port shrouds.second_breaking_load", "700 kN", "composite-chainplate-tension"),
    ("sailing", f"{STAY}.members.bolts.area", "500 mm2", "chainplate-member-stress"),
]
AGAINST_GUIDANCE = [
    ("sailing", f"{RUDDER}.composite.emergency_tiller_torque", "4 kNm", "emergency-tiller"),
    ("composite-motor", "rudders.port.in_propeller_jet", "no", "composite-rudder-area"),
    ("waterjet", f"{JET}.duct_thickness", "14 mm", "jet-duct-thickness"),
    ("azimuthing", f"{SUPPORT}.cast_stress", "160 MPa", "thruster-casting-stress"),
    ("sailing", f"{BRACKET}.built_up", "yes", "bracket-single-arm-solid"),
]
NOT_COVERED = [
    ("motor", "materials.bracket casting.kind", "bronze", "bracket-arm-thickness"),
    ("motor", "vessel.service_area", "R2", "bracket-arm-area"),
    ("sailing", f"{BRACKET}.attachment", "bolted", "bracket-arm-modulus"),
    ("sailing", "materials.fin plate.kind", "grey cast iron", "keel-normal-stress"),
    ("sailing", "vessel.displacement", "20 t", "keel-pounding-load"),
    ("sailing", "chainplates.forestay.pin_diameter", "32.4 mm", "chainplate-end-distance"),
    ("sailing", "chainplates.port shrouds.shrouds", "3", "composite-chainplate-tension"),
    (
        "lifting-keel",
        f"{RUDDER}.composite.metal_parts.webs.material",
        "welded aluminium",
        "composite-rudder-part-shear",
    ),
]
NEEDED = [
    ("sailing", "keels", "keel-loads"),
    ("sailing", f"{KEEL}.locations", "keel-scantlings"),
    ("sailing", f"{KEEL}.locations.bolts.grounding", "keel-normal-stress"),
    ("sailing", "chainplates", "chainplates"),
    ("sailing", f"{STAY}.members", "chainplate-members"),
    ("sailing", "chainplates.port shrouds.second_breaking_load", "composite-chainplate-tension"),
    ("sailing", f"{RUDDER}.composite.stock_laminates", "composite-rudder-laminates"),
    ("sailing", f"{RUDDER}.composite.blade_laminates", "composite-rudder-laminates"),
    ("sailing", "vessel.design_speed", "composite-rudder-force"),
    ("sailing", "shaft_lines.main.shafts", "bracket-arm-modulus"),
    ("sailing", "engine_foundations", "engine-foundations"),
    ("sailing", "deck_foundations", "deck-foundations"),
    ("lifting-keel", "vessel.has_chainplates", "chainplates"),
    ("canting-keel", f"{BRACKET}.laminates", "composite-bracket-laminates"),
    ("waterjet", f"{JET}.flanges", "waterjet-flanges"),
    ("waterjet", "waterjets", "shaft-line-supports"),
    ("sailing", "shaft_lines", "shaft-line-supports"),
    ("azimuthing", "shaft_lines.port.thruster", "thruster-support-stress"),
]


def checked(yacht, overrides=None):
    return classcheck.check(classcheck.load(FIXTURES / f"{yacht}-yacht.yaml", overrides=overrides))


def checked_without(yacht, path, folder):
    design = yaml.load((FIXTURES / f"{yacht}-yacht.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    *parents, name = path.split(".")
    owner = design
    for parent in parents:
        owner = owner[parent]
    del owner[name]
    (folder / "yacht.yaml").write_text(yaml.safe_dump(design), encoding="utf-8")
    return classcheck.check(classcheck.load(folder / "yacht.yaml"))


def statuses(result, name):
    return {row.status for row in result.checks if row.id == f"{PACK}/{name}"}


def calc(name, **given):
    return classcheck.calc(f"{PACK}/{name}", given).value


@pytest.mark.parametrize(("yacht", "path", "value", "name"), WEAKENED)
def test_a_weakened_part_fails_its_check(yacht, path, value, name):
    result = checked(yacht, {path: value})
    assert "fail" in statuses(result, name)
    assert result.verdict == "non-compliant"


@pytest.mark.parametrize(("yacht", "path", "value", "name"), AGAINST_GUIDANCE)
def test_missed_guidance_shows_but_does_not_condemn_the_yacht(yacht, path, value, name):
    result = checked(yacht, {path: value})
    assert "fail" in statuses(result, name)
    assert result.verdict != "non-compliant"


@pytest.mark.parametrize(("yacht", "path", "value", "name"), NOT_COVERED)
def test_what_the_formulas_do_not_cover_is_out_of_range(yacht, path, value, name):
    result = checked(yacht, {path: value})
    assert "out-of-range" in statuses(result, name)
    assert result.verdict == "open"


@pytest.mark.parametrize(("yacht", "path", "name"), NEEDED)
def test_leaving_out_what_the_yacht_must_have_is_incomplete(yacht, path, name, tmp_path):
    result = checked_without(yacht, path, tmp_path)
    assert "incomplete" in statuses(result, name)
    assert result.verdict == "open"


@pytest.mark.parametrize("name", ["waterjets", "waterjet-flanges", "keel-loads", "keel-scantlings", "chainplates"])
def test_a_motor_yacht_may_lack_waterjets_keel_and_rig(name):
    assert statuses(checked("motor"), name) == {"not-applicable"}


def test_a_shaft_line_is_not_exempt_by_saying_nothing_of_brackets(tmp_path):
    result = checked_without("sailing", "shaft_lines.main.brackets", tmp_path)
    assert statuses(result, "shaft-without-brackets") == {"review"}
    assert result.verdict == "open"


def test_a_keel_that_is_described_is_checked_whatever_the_vessel_says():
    result = checked("sailing", {"vessel.has_ballast_keel": "no", f"{KEEL}.mass": "25 t"})
    assert statuses(result, "keel-heeling-load") == {"fail"}


def test_fewer_load_cycles_than_normal_need_a_justification():
    result = checked("waterjet", {f"{JET}.steering.cycles": "1000"})
    assert result.row(f"{PACK}/jet-fewer-cycles", subject=JET, case="steering").status == "review"
    assert result.verdict == "open"


def test_the_chainplate_formula_takes_its_load_in_kilonewtons():
    width = calc("a_min", F="200 kN", t="20 mm", sigma_perm="220 MPa", d_L="30 mm")
    assert width == pytest.approx(42.73, abs=0.005)


def test_the_composite_rudder_force_is_lift_in_sea_water():
    lift = 0.5 * 1025 * (15.8 * 1852 / 3600) ** 2 * 2.35 * 1.1 / 1000
    assert calc("C_R_composite", c_L="1.1", v_0="15.8 kn", A="2.35 m2") == pytest.approx(lift, rel=0.003)


@pytest.mark.parametrize("elastic_mounts", ["yes", "no"])
def test_the_top_plate_area_has_no_step_at_750_kw(elastic_mounts):
    engine = {"machine": "diesel engine", "elastic_mounts": elastic_mounts, "n": "1800 rpm"}
    below, above = (calc("A_T_seating", P=power, **engine) for power in ("749.99 kW", "750.01 kW"))
    assert above == pytest.approx(below, rel=1e-4)
