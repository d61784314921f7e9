"""Unsound shaft lines are not compliant, and sound ones do not fail. Expected figures are model-computed."""

from math import cbrt, pi, sqrt
from pathlib import Path

import pytest
import yaml
from pytest import approx

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
DESIGNS = Path(__file__).parent / "designs"
SETTLED = {"pass", "attested", "not-applicable"}
SHAFT_CLAUSE = [{"pack": "fsicr", "sections": ["6.6.4"]}]


def check(file, changes=None, rules=None):
    """A path that starts with a dot starts at the design's only shaft line."""
    design = yaml.safe_load(file.read_text("utf-8"))
    (line,) = design["shaft_lines"]
    if rules:
        design["rules"] = rules
    paths = {f"shaft_lines.{line}{key}" if key[0] == "." else key: new for key, new in (changes or {}).items()}
    return classcheck.check(classcheck.load(design, paths))


def case(name, changes=None, rules=None):
    return check(DESIGNS / f"{name}.yaml", changes, rules)


def fixture(name, changes=None, rules=None):
    return check(FIXTURES / f"{name}.yaml", changes, rules)


def row(result, id, part=""):
    (found,) = (row for row in result.checks if row.id == id and row.subject.endswith(part))
    return found


def value(result, id, part=""):
    (found,) = (value for value in result.values if value.id == id and value.subject.endswith(part))
    return found.value


def unsettled(result):
    return {(row.id, row.status) for row in result.checks if row.level == "requirement" and row.status not in SETTLED}


def nominal_torque(power, rpm):
    return power / (2 * pi * rpm / 60)


@pytest.mark.parametrize("name", ["two-stroke-line", "podded-pc5", "polar-icebreaker"])
def test_the_sound_designs_are_compliant(name):
    assert fixture(name).verdict == "compliant"


def test_the_ferry_needs_no_typed_safety_factor_for_its_shaft_line():
    result = fixture("cp-ferry", rules=SHAFT_CLAUSE)
    assert result.verdict == "compliant"
    assert row(result, "fsicr/shafting-extreme-load").status == "not-applicable"
    assert "ice_fatigue_safety" not in (FIXTURES / "cp-ferry.yaml").read_text("utf-8")
    assert row(result, "fsicr/shaft-fatigue", "intermediate").status == "pass"


def test_a_clutch_below_the_running_torque_fails():
    found = row(case("clutch"), "iacs-i3/clutch-static")
    assert (found.status, found.required.value) == ("fail", approx(1.3 * nominal_torque(6400, 148) / 4.05))


def test_a_sound_clutch_passes_once_its_documents_are_named():
    sound = {
        ".clutches.main.peak_torque": "110 kNm",
        ".clutches.main.static_torque": "150 kNm",
        ".clutches.main.dynamic_torque": "110 kNm",
    }
    documents = {".evidence.torsional-analysis": "TV-1", ".evidence.clutch-rating": "CL-2"}
    assert row(case("clutch", sound), "iacs-i3/clutch-static").status == "review"
    assert case("clutch", {**sound, **documents}).verdict == "compliant"


def test_a_low_peak_torque_asks_for_the_speed_of_its_part():
    found = row(case("clutch", {".clutches.main.speed_ratio": None}), "iacs-i3/clutch-static")
    assert (found.status, found.missing) == ("incomplete", ("shaft_lines.main.clutches.main.speed_ratio",))


def test_a_share_of_the_power_lowers_the_floor_but_goes_to_review():
    result = case("clutch", {".clutches.main.power_share": "50 %"})
    assert value(result, "iacs-i3/Q_peak") == approx(nominal_torque(6400, 148) / 4.05 / 2)
    assert row(result, "consistency/part-of-the-power").status == "review"


def test_a_peak_below_the_nominal_torque_is_an_error_with_the_guideline_alone():
    result = case("stated-torque")
    assert row(result, "consistency/peak-covers-mean-torque").status == "error"
    assert value(result, "dnv-cg-0041/T_peak") == approx(nominal_torque(9400, 118))
    sound = case("stated-torque", {".shafts.tail.peak_torque": "1500 kNm"})
    assert ("consistency/peak-covers-mean-torque", "error") not in unsettled(sound)


def test_a_typed_fatigue_factor_does_not_hide_the_miner_sum():
    typed = {
        ".shafts.inter.ice_fatigue_safety": 1.5,
        ".evidence.shaft-line-strength": "SL-1",
        ".evidence.torsional-analysis": "TV-1",
    }
    result = case("polar-shaft", typed)
    assert value(result, "iacs-i3/D_miner") == approx(5.72, abs=0.005)
    assert row(result, "iacs-i3/shaft-fatigue-analysis").status == "pass"
    assert row(result, "iacs-i3/shaft-fatigue-analysis-by-calculation").status == "review"


def test_a_typed_fatigue_factor_does_not_hide_a_weak_curve_in_a_baltic_class():
    curve = {
        ".shafts.tail.low_cycle_amplitude": "30 MPa",
        ".shafts.tail.high_cycle_amplitude": "10 MPa",
        ".shafts.tail.torsional_fatigue_strength": "13 MPa",
    }
    assert row(fixture("cp-ferry", curve, SHAFT_CLAUSE), "fsicr/shaft-fatigue", "tail").status == "fail"
    typed = fixture("cp-ferry", {**curve, ".shafts.tail.ice_fatigue_safety": 1.8}, SHAFT_CLAUSE)
    assert row(typed, "fsicr/shaft-fatigue-by-calculation").status == "review"


def test_a_stated_response_does_not_hide_the_simulated_torque():
    hopeful = {
        ".shafts.intermediate.outer_diameter": "380 mm",
        ".shafts.intermediate.ice_response_torque": "600 kNm",
        ".shafts.intermediate.torque_amplitude": "500 kNm",
    }
    assert unsettled(fixture("two-stroke-line", hopeful)) == {
        ("dnv-cg-0041/shaft-ice-fatigue-by-calculation", "review"),
        ("dnv-cg-0041/shaft-yield-cut-off-by-calculation", "review"),
    }


@pytest.mark.parametrize(("capacity", "status"), [("100 kN", "fail"), ("2000 kN", "review")])
def test_typed_factors_do_not_hide_a_weak_thrust_bearing(capacity, status):
    result = case("thrust-bearing", {".bearings.thrust_capacity": capacity})
    found = row(result, "fsicr/thrust-bearing-extreme-load")
    thrust = 0.75 * 265 + 2.2 * 1.1 * 250 * 0.68 / 4 * 2.8**2
    assert (found.status, found.required.value) == (status, approx(1.3 * thrust))


@pytest.mark.parametrize(
    ("changes", "id"),
    [
        ({".clutches.c.static_torque": "200 kNm", ".clutches.c.peak_torque": "236 kNm"}, "clutch-static"),
        (
            {".elastic_couplings.c.single_torque": "300 kNm", ".elastic_couplings.c.peak_torque": "236 kNm"},
            "elastic-coupling-peak",
        ),
        (
            {".shafts.tail.couplings.c.kind": "splined", ".shafts.tail.couplings.c.spline_torque": "300 kNm"},
            "spline-torque",
        ),
        (
            {
                ".shafts.tail.propeller_fit.diameter": "300 mm",
                ".shafts.tail.propeller_fit.length": "600 mm",
                ".shafts.tail.propeller_fit.pressure": "30 MPa",
            },
            "propeller-fit-slip",
        ),
    ],
)
def test_typed_factors_do_not_hide_other_weak_parts(changes, id):
    assert row(case("thrust-bearing", changes), f"fsicr/{id}").status == "fail"


def test_a_propeller_shaft_linked_to_the_generator_is_an_error():
    result = fixture("cp-ferry", {".shafts.tail.model_link": "pto coupling"}, SHAFT_CLAUSE)
    assert row(result, "consistency/propeller-shaft-link").status == "error"
    assert "tail" in row(result, "fsicr/springs-described").reason


def test_a_gear_wheel_given_the_pinions_speed_is_checked_at_the_propellers():
    result = case("gear")
    found = row(result, "iacs-i3/gear-wheel-fit")
    assert (found.status, found.required.value) == ("fail", approx(1.8 * (573.0 + 996.2 * 38 / 62), rel=1e-4))
    assert row(result, "consistency/wheel-turns-with-propeller").status == "error"


@pytest.mark.parametrize("pack", ["fsicr", "dnv-cg-0041"])
def test_gear_factors_of_0_4_fail_in_a_baltic_class(pack):
    weak = {".gears.reduction.tooth_root_safety": 0.4, ".gears.reduction.pitting_safety": 0.4}
    assert unsettled(fixture("cp-ferry", weak, [pack])) == {
        (f"{pack}/gear-tooth-root", "fail"),
        (f"{pack}/gear-pitting", "fail"),
        ("consistency/gear-factors-hold", "error"),
    }


def test_a_shaft_in_the_torsional_model_only_is_incomplete():
    found = row(fixture("two-stroke-line", {".shafts.intermediate": None}), "dnv-cg-0041/springs-described")
    assert found.status == "incomplete"
    assert "intermediate" in found.reason


def test_a_gear_in_the_torsional_model_only_is_incomplete():
    assert row(fixture("cp-ferry", {".gears": None}, SHAFT_CLAUSE), "fsicr/meshes-described").status == "incomplete"


def test_a_fast_clutch_implies_a_gear():
    found = row(fixture("polar-icebreaker", {".gears": None}), "iacs-i3/gear-described")
    assert (found.status, found.missing) == ("incomplete", ("shaft_lines.port.gears",))


def test_each_clutch_gets_its_own_engines_torque():
    result = case("twin-engine")
    assert value(result, "iacs-i3/Q_peak") == approx((286.5 + 670.2 * 16533 / 55035) / 4.286, rel=1e-3)
    assert unsettled(result) == {("iacs-i3/clutch-static", "review"), ("iacs-i3/clutch-dynamic", "review")}


def test_the_wheel_between_two_engines_gets_the_torque_of_both():
    gear = {".gears.g.model_link": "m1", ".gears.g.wheel_fit_torque": "1200 kNm"}
    result = case("twin-engine", gear, [{"pack": "iacs-i3", "sections": ["6.5.5.4"]}])
    found = row(result, "iacs-i3/gear-wheel-fit")
    assert found.status == "fail"
    assert found.required.value > 1.8 * (573.0 + 670.2 * 2 * 16533 / 55035)
    assert row(result, "iacs-i3/meshes-described").status == "pass"


def test_the_ice_thrust_does_not_reach_a_gears_input_shaft():
    result = case("input-shaft")
    assert value(result, "fsicr/sigma_shaft", "input") == approx(sqrt(3) * 16 * 27e6 / (pi * 84**3))
    assert not {status for _, status in unsettled(result)} & {"fail", "error"}


@pytest.mark.parametrize(("diameter", "status"), [(1.001, "pass"), (0.999, "fail")])
def test_a_hollow_shaft_of_the_required_diameter_just_passes(diameter, status):
    thin = {".shafts.tail.outer_diameter": "420 mm", ".shafts.tail.bore": "300 mm"}
    first = fixture("polar-icebreaker", thin)
    required = row(first, "iacs-i3/shaft-blade-failure", "tail").required.value
    assert required == approx(160 * cbrt(value(first, "iacs-i3/F_ex") * 3.9 / (520 * (1 - (300 / required) ** 4))))
    second = fixture("polar-icebreaker", {**thin, ".shafts.tail.outer_diameter": f"{diameter * required} mm"})
    assert row(second, "iacs-i3/shaft-blade-failure", "tail").status == status


def test_a_shaft_that_passes_only_without_its_running_torque_goes_to_review():
    force = 300 * 0.69 * 0.142**2 * (0.6 * 255 + 0.4 * 630) / (0.8 * 2.8 - 2 * 0.41)
    stress = force * 1e3 * (1120 / (pi / 32 * 320**3) + 1 / (pi / 4 * 320**2))
    shear = nominal_torque(2450, 232) * 1e6 / (pi / 16 * 320**3)
    result = case("thrust-bearing", {"materials.s.yield_strength": f"{stress + 0.3} MPa"})
    found = row(result, "fsicr/shaft-blade-failure-running")
    assert row(result, "fsicr/shaft-blade-failure").status == "pass"
    assert (found.status, found.provided.value) == ("review", approx(sqrt(stress**2 + 3 * shear**2)))


def test_bending_in_ice_can_send_a_propeller_shaft_to_review():
    curve = {
        ".shafts.tail.low_cycle_amplitude": "30 MPa",
        ".shafts.tail.high_cycle_amplitude": "14 MPa",
        ".shafts.tail.torsional_fatigue_strength": "18 MPa",
    }
    result = fixture("cp-ferry", curve, [{"pack": "dnv-cg-0041", "sections": ["Sec.5"]}])
    assert unsettled(result) == {("dnv-cg-0041/shaft-combined-fatigue", "review")}


def test_the_second_order_of_case_4_is_that_of_the_half_sine_impacts():
    """A half-sine of height h that lasts half the period has a second harmonic of 2h/3π."""
    result = fixture("two-stroke-line")
    assert result.value("fsicr/C_q2_applied", case="4").value == approx(2 * 0.5 / (3 * pi))


def test_a_twist_limiter_in_the_model_limits_the_coupling():
    coupling = {
        ".elastic_couplings.c1.model_link": "c1",
        ".torsional_model.springs.c1.limiter_twist": "0.8 rad",
        ".torsional_model.springs.c1.limiter_stiffness": "900 kNm/rad",
    }
    result = case("twin-engine", coupling, [{"pack": "iacs-i3", "sections": ["6.5.7"]}])
    found = row(result, "iacs-i3/elastic-coupling-limiter")
    assert (found.status, found.required.value) == ("fail", approx(0.8 * 150 * 0.8))


@pytest.mark.parametrize(
    ("path", "text", "id", "status"),
    [
        (".max_engine_torque", "100 kNm", "engine-torque-covers-power", "error"),
        (".elastic_coupling", "no", "elastic-coupling-denied", "review"),
        (".bearings.rolling", "no", "rolling-bearing-denied", "error"),
        (".ice_safety.fatigue", 0.4, "shafting-factors-hold", "error"),
        (".gears", "none", "speed-without-gear", "error"),
        (".gears.main.ratio", None, "gear-ratio-given", "incomplete"),
        (".clutches.main.speed_ratio", 40, "speed-within-gears", "review"),
        (".elastic_couplings.flywheel.repeated_torque", "90 kNm", "rating-covers-mean-torque", "error"),
        (".shafts.tail.torque_amplitude", "20 kNm", "amplitude-covers-peak", "review"),
        (".shafts.tail.open_water_diameter", "560 mm", "shaft-meets-open-water-diameter", "error"),
        (".shafts.tail.connection", "keyless", "propeller-flange-denied", "error"),
        (".shafts.tail.notch_factor", 1, "notch-factor-plausible", "review"),
        (".shafts.tail.propeller_flange.bolts.pitch_circle", "1500 mm", "flange-circle-within-hub", "error"),
        (".shafts.tail.couplings.sleeve.kind", "splined", "joint-fit-denied", "error"),
        (".shafts.tail.couplings.sleeve.shrink_fit.diameter", "900 mm", "sleeve-fits-shaft", "review"),
    ],
)
def test_a_shaft_line_that_contradicts_itself_is_noticed(path, text, id, status):
    assert (f"consistency/{id}", status) in unsettled(fixture("polar-icebreaker", {path: text}))


@pytest.mark.parametrize(
    ("path", "text", "id", "status"),
    [
        (".torsional_model.masses.propeller.inertia", "9e5 kg m2", "propeller-inertia-plausible", "review"),
        (".torsional_model.springs.tail.magnifier", 5, "shaft-damping-plausible", "review"),
        (".torsional_model.drives.engine.kind", "electric", "prime-mover-in-model", "error"),
        (".shafts.intermediate.model_link", None, "stated-part-is-linked", "incomplete"),
        (".shafts.tail.model_link", "intermediate", "propeller-shaft-at-propeller", "review"),
    ],
)
def test_a_torsional_model_that_contradicts_its_line_is_noticed(path, text, id, status):
    loads_only = [{"pack": "fsicr", "sections": ["6.5.3.1"]}]
    assert (f"consistency/{id}", status) in unsettled(fixture("two-stroke-line", {path: text}, loads_only))


def test_the_guideline_takes_the_greater_torque_of_two_ice_classes():
    both = {"vessel.ice_class": None, "vessel.baltic_class": "IA Super", "vessel.polar_class": "PC7"}
    result = fixture("podded-pc5", both, [{"pack": "dnv-cg-0041", "sections": ["Sec.5", "App.A"]}])
    assert value(result, "fsicr/Q_peak") > value(result, "iacs-i3/Q_peak")
    assert value(result, "dnv-cg-0041/T_peak") == approx(value(result, "fsicr/Q_peak"))
