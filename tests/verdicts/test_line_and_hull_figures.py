"""Figures of a shaft line or a hull that contradict the rest of the design are noticed, whichever packs are run."""

from functools import cache
from math import pi, sqrt
from pathlib import Path

import pytest
import yaml
from pytest import approx

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
SETTLED = {"pass", "attested", "not-applicable"}
POLAR, POD, TUG, HULL, FERRY = "polar-icebreaker", "podded-pc5", "baltic-thruster", "ia-super-hull", "cp-ferry"
# Sections that read none of the changed figures.
ASIDE = {POLAR: ("iacs-i3", "9"), POD: ("iacs-i3", "9"), TUG: ("fsicr", "6.5.1"), HULL: ("fsicr", "1")}
SLEEVE = ".shafts.tail.couplings.sleeve.shrink_fit"
BOLTS = ".shafts.tail.propeller_flange.bolts"
GEAR_FLANGE = ".shafts.intermediate.couplings.gear flange.flange"
STRINGER = "hull.bow.stringers.waterline"
CONE = {"diameter": "300 mm", "length": "500 mm", "pressure": "80 MPa"}


def check(name, changes, pack, section):
    """A path that starts with a dot starts at the design's first shaft line."""
    design = yaml.safe_load((FIXTURES / f"{name}.yaml").read_text("utf-8"))
    design["rules"] = [{"pack": pack, "sections": [section]}]
    line = next(iter(design["shaft_lines"]))
    paths = {f"shaft_lines.{line}{key}" if key[0] == "." else key: new for key, new in changes.items()}
    return classcheck.check(classcheck.load(design, paths))


def findings(result):
    return {(row.id, row.status) for row in result.checks if row.status not in SETTLED}


@cache
def findings_when_sound(name):
    return {id for id, _ in findings(check(name, {}, *ASIDE[name]))}


CASES = [
    (POLAR, {".gears.main.peak_torque": "420 kNm"}, "peaks-agree", "review"),
    (POLAR, {".clutches.main.peak_torque": "165 kNm"}, "peaks-agree", "review"),
    (POLAR, {".shafts.tail.peak_torque": "570 kNm"}, "peaks-agree", "review"),
    (POLAR, {".max_engine_torque": "3000 kNm"}, "peak-covers-drive-torque", "review"),
    (POLAR, {f"{SLEEVE}.diameter": "250 mm"}, "seat-suits-shaft", "review"),
    (POLAR, {f"{BOLTS}.pitch_circle": "500 mm"}, "flange-bolts-clear-shaft", "error"),
    (POLAR, {f"{GEAR_FLANGE}.pins.pitch_circle": "440 mm"}, "flange-bolts-clear-shaft", "error"),
    (POLAR, {f"{BOLTS}.preload": "20000 kN"}, "flange-preload-within-strength", "error"),
    (POLAR, {f"{BOLTS}.preload": "20 kN"}, "flange-preload-plausible", "review"),
    (POLAR, {f"{GEAR_FLANGE}.thickness": "8 mm"}, "flange-suits-shaft", "review"),
    (POLAR, {f"{GEAR_FLANGE}.pins.diameter": "12 mm"}, "capacity-covers-greatest-torque", "review"),
    (POLAR, {f"{SLEEVE}.pressure": "5 MPa"}, "capacity-covers-mean-torque", "error"),
    (
        POLAR,
        {".shafts.intermediate.couplings.quill.spline_torque": "9 kNm"},
        "capacity-covers-greatest-torque",
        "review",
    ),
    (POLAR, {".gears.main.wheel_fit_torque": "400 kNm"}, "capacity-covers-mean-torque", "error"),
    (POLAR, {".shafts.tail.bore": "535 mm"}, "capacity-covers-mean-torque", "error"),
    (POLAR, {".gears.main.pitting_safety": 0.9}, "gear-factors-hold", "error"),
    (POLAR, {".gears.main.wheel_hub_stress": "600 MPa"}, "wheel-hub-within-yield", "error"),
    (POLAR, {".elastic_couplings.flywheel.vibratory_torque": "120 kNm"}, "coupling-bears-vibration", "review"),
    (POLAR, {".bearings.thrust_capacity": "560 kN"}, "thrust-bearing-holds-thrust", "error"),
    (POLAR, {".bearings.rolling_life": "100 h"}, "bearing-life-plausible", "review"),
    (POLAR, {"rudders.port.actuator.holding_torque": "102 kNm"}, "actuator-holds-rudder", "error"),
    (POLAR, {"vessel.displacement": "74000 t"}, "displacement-suits-length", "review"),
    (POLAR, {"vessel.breadth": "12 m", "vessel.draught": "6 m"}, "block-coefficient", "review"),
    (POLAR, {"vessel.ice_impact.bow_force": "0.5 MN"}, "ice-impact-plausible", "review"),
    (POLAR, {"vessel.baltic_class": "IA Super"}, "second-ice-class", "review"),
    (TUG, {"vessel.polar_class": "PC3"}, "second-ice-class", "review"),
    (TUG, {".gears": "none"}, "thruster-gears-denied", "review"),
    (TUG, {".thruster.ice_capacity": {"total_axial": "10 kN"}}, "pod-holds-thrust", "error"),
    (TUG, {".thruster.ice_capacity": {"total_transverse": "10 kN"}}, "pod-capacities-plausible", "review"),
    (TUG, {".thruster.body.nominal_stress": "310 MPa"}, "thruster-body-holds", "error"),
    (TUG, {".thruster.body.local_stress": "310 MPa"}, "thruster-local-yield", "review"),
    (
        TUG,
        {".shafts.tail.propeller_fit": {**CONE, "taper": 0.05, "push_up": "0.2 mm"}},
        "push-up-gives-pressure",
        "review",
    ),
    (POD, {".thruster.ice_exposure.strut_side_area": "0.5 m2"}, "pod-suits-propeller", "review"),
    (POD, {".shafts.tail.propeller_fit.pressure": "5 MPa"}, "capacity-covers-greatest-torque", "review"),
    (HULL, {"hull.bow.framing_below": "0.1 m"}, "framing-reaches-tank-top", "review"),
    (HULL, {"hull.sea_chest.auxiliary_power": "0 kW", "vessel.installed_power": "26 MW"}, "auxiliary-power", "review"),
    (
        HULL,
        {f"{STRINGER}.in_belt": False, f"{STRINGER}.belt_distance": "2.3 m", f"{STRINGER}.stringer_distance": "2.4 m"},
        "stringer-under-frames",
        "review",
    ),
]


@pytest.mark.parametrize(("name", "changes", "id", "status"), CASES, ids=[case[2] for case in CASES])
def test_the_figure_is_noticed_where_no_chosen_rule_reads_it(name, changes, id, status):
    assert f"consistency/{id}" not in findings_when_sound(name)
    assert (f"consistency/{id}", status) in findings(check(name, changes, *ASIDE[name]))


def test_a_coupling_rated_barely_above_its_mean_torque_goes_to_review():
    result = check(FERRY, {".elastic_couplings.engine.single_torque": "135 kNm"}, "dnv-cg-0041", "Sec.1")
    assert ("consistency/capacity-covers-greatest-torque", "review") in findings(result)


def test_a_peak_to_which_ice_adds_nothing_goes_to_review():
    result = check(TUG, {".shafts.tail.peak_torque": "102 kNm"}, "fsicr", "6.6.4")
    assert findings(result) == {("fsicr/peak-torque-has-ice", "review")}


def test_peaks_that_agree_but_are_all_too_low_go_to_review():
    slow = {f".{part}.peak_torque": "450 kNm" for part in ("shafts.tail", "shafts.intermediate", "gears.main")}
    fast = {f".{part}.peak_torque": "110 kNm" for part in ("clutches.main", "elastic_couplings.flywheel")}
    result = check(POLAR, slow | fast, "iacs-i3", "6.5")
    assert [row.status for row in result.checks if row.id == "iacs-i3/peak-torque-has-ice"] == ["review"] * 5


def test_an_amplitude_with_no_ice_in_it_goes_to_review():
    result = check(POLAR, {".shafts.tail.torque_amplitude": "20 kNm"}, "dnv-cg-0041", "Sec.5")
    assert ("dnv-cg-0041/amplitude-has-ice", "review") in findings(result)


def test_a_thin_seat_under_a_sleeve_fails():
    changes = {f"{SLEEVE}.diameter": "250 mm", f"{SLEEVE}.length": "1400 mm", f"{SLEEVE}.pressure": "150 MPa"}
    assert ("iacs-i3/coupling-seat", "fail") in findings(check(POLAR, changes, "iacs-i3", "6.5.4"))


def test_a_thin_seat_under_the_propeller_fails():
    result = check(TUG, {".shafts.tail.propeller_fit": {**CONE, "diameter": "160 mm"}}, "fsicr", "6.6.4")
    (row,) = (row for row in result.checks if row.id == "fsicr/propeller-fit-seat")
    assert (row.status, row.utilisation) == ("fail", approx(1.3 * 236e6 / (560 / sqrt(3) * pi / 16 * 160**3)))


def test_a_flange_connection_needs_its_flange_or_a_document():
    result = check(TUG, {".shafts.tail.connection": "flange"}, "fsicr", "6.6.4")
    assert findings(result) == {("fsicr/propeller-flange-strength", "review")}
