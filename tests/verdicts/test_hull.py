"""Careless or hopeful designs of the vessel, its hull, its thrusters and its bolts get no false pass."""

from math import pi, sqrt
from pathlib import Path

import pytest
from pytest import approx

import classcheck
from classcheck.schemas.design.model import Selection

DESIGNS = Path(__file__).parent / "designs"
FIXTURES = Path(__file__).parents[2] / "fixtures"
SETTLED = ("pass", "attested", "not-applicable")

WEB = "hull.bow.web_frames.typical"
MID = "hull.midbody.panels.side"
POD = "shaft_lines.pod.thruster"
UNIT = "shaft_lines.port.thruster"
TAIL = "shaft_lines.main.shafts.tail"
BOLTS = "shaft_lines.main.propeller.blade_bolts"


def with_rules(design, packs):
    rules = tuple(Selection(pack=pack, sections=sections) for pack, sections in packs.items())
    return design.model_copy(update={"rules": rules})


def check(name, changes=None, pack=None, *sections):
    """Checks a fixture, or a design of this folder. With a pack, only that pack or these sections of it."""
    folder = DESIGNS if (DESIGNS / f"{name}.yaml").exists() else FIXTURES
    design = classcheck.load(folder / f"{name}.yaml", changes or {})
    if pack is not None:
        design = with_rules(design, {pack: sections or None})
    return classcheck.check(design)


def unsettled(result):
    return {row.id: row.status for row in result.checks if row.level == "requirement" and row.status not in SETTLED}


def pod(changes=None):
    return check("podded-pc5", changes, "dnv-cg-0041", "Sec.7")


# Stated results


def test_the_ice_of_a_baltic_pod_needs_its_source_and_is_compared_with_the_propellers():
    baltic = {
        "vessel.ice_class": "IA Super",
        f"{POD}.ice_exposure.ice_thickness": "1.75 m",
        f"{POD}.ice_exposure.ice_pressure": "1.4 MPa",
    }
    source = {f"{POD}.evidence.baltic-pod-ice": "Extract of the ship rules"}
    thin = {f"{POD}.ice_exposure.ice_thickness": "0.3 m", f"{POD}.ice_exposure.ice_pressure": "0.3 MPa"}

    assert unsettled(pod(baltic))["dnv-cg-0041/pod-ice-force"] == "review"
    assert pod(baltic | source).verdict == "compliant"
    result = pod(baltic | source | thin)
    assert unsettled(result) == {
        "dnv-cg-0041/pod-baltic-ice-thickness": "review",
        "dnv-cg-0041/pod-baltic-ice-pressure": "review",
    }
    assert result.row("dnv-cg-0041/pod-baltic-ice-thickness").utilisation == approx(1.75 / 0.3)


@pytest.mark.parametrize(
    ("name", "document", "row"),
    [
        ("ia-super-hull", "hull.evidence.side-structure-analysis", "fsicr/web-frame-shear-area"),
        ("ia-super-hull", "shaft_lines.port.evidence.fsicr/other-air-users", "fsicr/engine-starts"),
        ("ia-super-hull", "hull.midbody.stringers.deck strip.evidence.fsicr/long-hatch", "fsicr/stringer-modulus"),
        ("baltic-thruster", f"{UNIT}.evidence.fsicr/thruster-analysis-loads", "fsicr/thruster-nominal-stress"),
        ("polar-icebreaker", "vessel.evidence.ice-force-calculation", "iacs-i3/vertical-acceleration"),
        ("polar-icebreaker", "rudders.port.evidence.iacs-i3/actuator-recovery", "iacs-i3/actuator-holding-torque"),
    ],
)
def test_a_stated_result_passes_only_with_its_document(name, document, row):
    assert unsettled(check(name, {document: None})).get(row) == "review"


def test_a_lower_impact_magnification_than_the_tables_goes_to_review():
    result = check("baltic-thruster", {f"{UNIT}.body.impact_magnification": "1"})
    assert unsettled(result) == {"fsicr/impact-magnification": "review"}


# Figures and flags that contradict each other


def test_two_shafts_declared_and_one_described():
    single = {"vessel.propulsion_shafts": "1", "shaft_lines.port.propeller.position": "centre"}
    assert "fsicr/plate-thickness" not in unsettled(check("one-of-two-lines", single))

    found = unsettled(check("one-of-two-lines"))
    assert found["consistency/all-lines-described"] == "incomplete"
    assert found["fsicr/plate-thickness"] == "incomplete"

    result = check("one-of-two-lines", {"vessel.engine_output": "24000 kW"})
    assert result.row("fsicr/plate-thickness", subject=MID).status == "fail"
    assert result.value("fsicr/t_plate", MID).value == approx(21.52, abs=0.005)


def test_a_wing_propeller_alone_does_not_give_the_engine_output():
    row = check("one-of-two-lines", {"vessel.propulsion_shafts": None}).row("fsicr/plate-thickness", subject=MID)
    assert (row.status, row.missing) == ("incomplete", ("vessel.engine_output",))


def test_installed_power_below_one_lines():
    changes = {"vessel.installed_power": "3000 kW", "vessel.ice_boxes.port.volume": "4.5 m3"}
    row = check("polar-icebreaker", changes, "iacs-i3", "10").row("consistency/installed-power-holds-engine")
    assert row.status == "error"
    assert row.utilisation == approx(6400 / 3000)


@pytest.mark.parametrize(
    ("name", "path", "figure", "row", "status"),
    [
        ("ia-super-hull", "vessel.baltic_class", "IC", "one-baltic-class", "error"),
        ("ia-super-hull", "vessel.ice_class", "none", "ice-class-denied", "review"),
        ("ia-super-hull", "vessel.keel_date", "1999-05-01", "keel-after-contract", "review"),
        ("ia-super-hull", "vessel.engine_output", "15000 kW", "engine-output", "review"),
        ("ia-super-hull", "vessel.propulsion_shafts", "1", "no-more-lines-than-declared", "error"),
        ("ia-super-hull", "vessel.service_speed", "17 kn", "service-speed", "review"),
        ("ia-super-hull", "shaft_lines.port.air_started", "no", "starting-air-denied", "error"),
        ("ia-super-hull", "shaft_lines.port.propeller.immersion", "9 m", "immersion-within-draught", "review"),
        ("ia-super-hull", "hull.upper_waterline.displacement", "9000 t", "ice-block-coefficient", "review"),
        ("ia-super-hull", "hull.upper_waterline.breadth", "20 m", "ice-waterline-breadth", "review"),
        ("ia-super-hull", "hull.upper_waterline.bow_area", "440 m2", "bow-area", "review"),
        ("ia-super-hull", "hull.lower_waterline.draught", "2 m", "lower-waterline-trim", "review"),
        ("ia-super-hull", "hull.form_unknown", "yes", "bow-form-denied", "error"),
        ("ia-super-hull", "hull.blunt", "no", "blunt-bow-denied", "error"),
        ("ia-super-hull", "hull.bow.has_stringers", "no", "stringers-denied", "error"),
        ("ia-super-hull", f"{WEB}.section_modulus", "67000 cm3", "web-frame-modulus-fits-areas", "review"),
        ("ia-super-hull", "hull.stern.web_frames.typical.spacing", "1.4 m", "longitudinal-span", "review"),
        ("ia-super-hull", "hull.bow.stringers.waterline.span", "1.2 m", "stringer-span", "review"),
        ("ia-super-hull", f"{MID}.frames.longitudinal.shear_area", "90 cm2", "frame-area-fits-web", "review"),
        ("baltic-thruster", "shaft_lines.port.azimuthing", "no", "thruster-denied", "review"),
        ("baltic-thruster", "shaft_lines.port.propeller.ducted", "no", "nozzle-denied", "error"),
        ("baltic-thruster", f"{UNIT}.body.side_area", "2 m2", "ridge-areas-hold-nozzle", "review"),
        ("baltic-thruster", f"{UNIT}.body.half_power_speed", "230 rpm", "half-power-speed", "review"),
        ("baltic-thruster", "materials.housing steel.austenitic", "yes", "austenitic-fits-kind", "review"),
        ("baltic-thruster", "materials.bronze.kind", "forged steel", "grade-fits-kind", "error"),
        ("baltic-thruster", "materials.bronze.yield_strength", "400 MPa", "strength-fits-grade", "review"),
        ("baltic-thruster", "materials.bronze.impact_energy", "8 J", "exempt-but-brittle", "review"),
        ("polar-icebreaker", "rudders.port.actuator.hydraulic", "no", "hydraulics-denied", "error"),
        ("polar-icebreaker", "vessel.icebreaker", "no", "icebreaker-denied", "review"),
        ("built-up-propeller-revised", f"{BOLTS}.tightening_torque", "12000 Nm", "torque-gives-preload", "review"),
        ("built-up-propeller-revised", f"{BOLTS}.engaged_length", "40 mm", "blade-bolt-engagement", "review"),
    ],
)
def test_a_contradiction_is_found_whichever_section_is_checked(name, path, figure, row, status):
    assert unsettled(check(name, {path: figure}, "fsicr", "8")).get(f"consistency/{row}") == status


@pytest.mark.parametrize("name", ["ia-super-hull", "baltic-thruster", "built-up-propeller-revised", "existing-coaster"])
def test_a_sound_design_is_compliant(name):
    assert check(name).verdict == "compliant"


def test_a_described_thruster_body_is_checked_whatever_the_flag_says():
    changes = {"shaft_lines.port.azimuthing": "no", f"{UNIT}.body.nominal_stress": "280 MPa"}
    assert unsettled(check("baltic-thruster", changes))["fsicr/thruster-nominal-stress"] == "fail"


# Figures that were dropped, and parts that were left out


def test_the_designers_higher_shaft_factor_counts():
    assert check("shaft-factor", {f"{TAIL}.gl_shaft_factor": "1.22"}).verdict == "compliant"
    result = check("shaft-factor")
    assert unsettled(result) == {"gl-machinery/shaft-diameter": "fail"}
    assert result.value("gl-machinery/d_shaft").value == approx(170.00, abs=0.005)


def test_a_shaft_that_needs_more_tensile_strength_than_the_source_shows_goes_to_review():
    assert check("strong-shaft", {f"{TAIL}.outer_diameter": "166 mm"}).verdict == "compliant"
    result = check("strong-shaft")
    assert unsettled(result) == {"gl-machinery/shaft-strength-counted": "review"}
    assert result.value("gl-machinery/d_shaft_590").value == approx(122 * (1000 / 300 * 560 / 750) ** (1 / 3))


def test_a_panel_of_the_ice_belt_needs_an_ice_frame():
    result = check("no-ice-frame")
    assert unsettled(result)["fsicr/ice-frame-described"] == "incomplete"
    assert result.row("fsicr/ice-frame-described", subject=MID).missing == (f"{MID}.frames",)


def test_a_controllable_pitch_propeller_implies_a_servo_cylinder_but_no_shear_pins_in_the_baltic_rules():
    propeller = "shaft_lines.main.propeller"
    result = check("cp-ferry", {f"{propeller}.mechanism.cylinder": None}, "fsicr", "6.4")
    assert unsettled(result) == {"fsicr/servo-cylinder-described": "incomplete"}
    assert check("cp-ferry", {f"{propeller}.shear_pins": None}, "fsicr", "6.4").verdict == "compliant"


# False failures, and failures that a range of validity hid


def test_a_steering_torque_above_18_knots_is_scaled_down():
    changes = {
        "vessel.speed_ahead": "21 kn",
        "rudders.port.actuator.open_water_speed": "21 kn",
        "rudders.port.actuator.open_water_torque": "422 kNm",
    }
    result = check("polar-icebreaker", changes, "iacs-i3", "13")
    assert result.verdict == "compliant"
    assert result.value("iacs-i3/Q_holding_min").value == approx(3 * 422 * (18 / 21) ** 2)


def test_a_hopeless_web_frame_fails():
    result = check("ia-super-hull", {f"{WEB}.web_area": "29 cm2"})
    assert result.row("fsicr/web-frame-shear-area", subject=WEB).status == "fail"
    assert result.value("fsicr/A_web", WEB).value == approx(sqrt(3) * 1.04 * 1.1 * 1.35 / 355 * 1e4)


def test_an_impossible_shear_force_hides_no_weak_web():
    found = unsettled(check("ia-super-hull", {f"{WEB}.shear_force": "0.1 MN", f"{WEB}.web_area": "35 cm2"}))
    assert found["fsicr/web-frame-shear-force"] == "error"
    assert found["fsicr/web-frame-shear-area"] == "fail"


def test_thin_plate_and_web_fail_on_longitudinals_too_close_for_the_formula():
    changes = {
        f"{MID}.spacing": "0.19 m",
        f"{MID}.thickness": "8 mm",
        f"{MID}.frames.longitudinal.web_thickness": "8 mm",
    }
    found = unsettled(check("ia-super-hull", changes))
    assert (found["fsicr/plate-thickness"], found["fsicr/frame-web-least"]) == ("fail", "fail")


@pytest.mark.parametrize(("energy", "status"), [("12 J", "fail"), ("31 J", "out-of-range")])
def test_a_warm_charpy_test_fails_if_it_already_falls_short(energy, status):
    steel = "materials.housing steel"
    result = check("baltic-thruster", {f"{steel}.impact_temperature": "20 degC", f"{steel}.impact_energy": energy})
    assert unsettled(result) == {"fsicr/impact-energy": status}


# Doubts


def test_a_total_load_on_a_pod_is_no_less_than_that_on_one_part():
    def force(result, case):
        return result.value("dnv-cg-0041/F_pod_design", case=case).value

    pushing = pod({"shaft_lines.pod.propeller.pulling": "no"})
    assert force(pushing, "pod axial") == approx(2**0.8 * 4.5**0.3 * 1.5 * 1.2)
    assert force(pushing, "total axial") == approx(2**0.8 * (4.5 + 2.3) ** 0.3 * 1.5 * 1.2)

    pulling = pod()
    assert force(pulling, "total axial") == approx(2**0.8 * (pi / 4 * 1.3**2) ** 0.3 * 2.2 * 1.2)
    assert force(pulling, "total transverse") == approx(2**0.8 * 7.4**0.3 * 1.5 * 1.2)


def test_a_nozzle_that_bears_the_symmetric_load_on_one_reading_only_goes_to_review():
    changes = {"shaft_lines.port.propeller.nozzle_polar_ice.symmetric_capacity": "910 kN"}
    assert unsettled(check("ducted-cp-pc6", changes, "dnv-cg-0041", "Sec.8")) == {
        "dnv-cg-0041/nozzle-both-sides": "review"
    }


@pytest.mark.parametrize(
    ("pack", "path", "figure", "row"),
    [
        ("gl-machinery", f"{TAIL}.outer_diameter", "665 mm", "ice-shaft-bending"),
        ("gl-machinery", f"{BOLTS}.stress_at_blade_yield", "200 MPa", "bolt-stress-with-pretension"),
        ("gl-machinery", f"{BOLTS}.tightening_factor", "1.7", "bolt-pretension-scatter"),
        ("dnv-ship-4-5", f"{BOLTS}.tightening_factor", "1.7", "bolt-pretension-scatter"),
        ("bv-nr467", f"{BOLTS}.tightening_factor", "1.7", "stud-pretension-scatter"),
        ("bv-nr467", "shaft_lines.main.propeller.blade.flange.thickness", "89 mm", "flange-thickness-over-bolts"),
    ],
)
def test_a_pass_that_rests_on_a_doubtful_quotation_goes_to_review(pack, path, figure, row):
    assert unsettled(check("built-up-propeller-revised", {path: figure}, pack))[f"{pack}/{row}"] == "review"


# Two ice classes


@pytest.mark.parametrize(
    "classes",
    [
        {"vessel.baltic_class": "IA Super"},
        {"vessel.ice_class": "IA Super", "vessel.polar_class": "PC5"},
        {"vessel.ice_class": None, "vessel.baltic_class": "IA Super", "vessel.polar_class": "PC5"},
    ],
)
def test_a_ship_with_both_classes_is_checked_for_both(classes):
    design = classcheck.load(FIXTURES / "podded-pc5.yaml", classes)
    packs = {"fsicr": ("6.5.1", "6.6.2"), "iacs-i3": ("6.3",), "dnv-cg-0041": ("Sec.7",)}
    result = classcheck.check(with_rules(design, packs))

    assert result.value("fsicr/H_ice").value == 1.75
    assert result.value("iacs-i3/H_ice").value == 2
    assert result.value("dnv-cg-0041/H_ice_pod").value == 2
    assert result.row("dnv-cg-0041/pod-baltic-loads").status == "review"
    assert not [name for name in unsettled(result) if name.startswith("consistency/")]
