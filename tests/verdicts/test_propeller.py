"""Unsound blades, hubs, blade bolts and pitch mechanisms are not compliant. Expected figures are model-computed."""

from math import pi, sqrt
from pathlib import Path

import pytest
import yaml
from pytest import approx

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
DESIGNS = Path(__file__).parent / "designs"
SETTLED = {"pass", "attested", "not-applicable"}
HUB_CLAUSE = ["fsicr:6.6.3"]
GUIDELINE = ["dnv-cg-0041:Sec.2,Sec.3"]
TYPED = {"extreme_load": 1.6, "fatigue": 1.9, "blade_failure": 1.1}

# The ferry, by FSICR 6.5.1 and 6.5.4: IA, D 4.1 m, 155 rpm, EAR 0.62, 4 blades, a root of 790 x 190 mm at 720 mm.
FERRY_F_EX = 300 * 0.79 * 0.19**2 * (0.6 * 250 + 0.4 * 640) / (0.8 * 4.1 - 2 * 0.72)
FERRY_F_F = 250 * 0.62 / 4 * 4.1**2
FERRY_BOLT_MOMENT = FERRY_F_EX * (0.8 * 4.1 / 2 - 0.56)


def check(file, line, changes, rules):
    """A path that starts with a dot starts at the propeller."""
    paths = {f"shaft_lines.{line}.propeller{key}" if key[0] == "." else key: new for key, new in changes.items()}
    design = yaml.load(file.read_text("utf-8"), yaml.BaseLoader)
    if rules:
        design["rules"] = [selection(text) for text in rules]
    return classcheck.check(classcheck.load(design, paths))


def selection(text):
    """From `pack` or `pack:section,section`."""
    pack, _, sections = text.partition(":")
    return {"pack": pack, "sections": sections.split(",")} if sections else pack


def ferry(changes, rules):
    """Without the torsional simulation, which takes the time and has no bearing on the propeller."""
    return check(FIXTURES / "cp-ferry.yaml", "main", {"shaft_lines.main.torsional_model": None, **changes}, rules)


def ducted(changes, rules=()):
    return check(FIXTURES / "ducted-cp-pc6.yaml", "port", changes, rules)


def thruster(changes):
    return check(FIXTURES / "baltic-thruster.yaml", "port", changes, ["fsicr:6.6.2"])


def icebreaker(changes, rules):
    return check(FIXTURES / "polar-icebreaker.yaml", "port", changes, rules)


def open_ids(result):
    """The requirements on the propeller that are not settled."""
    rows = (row for row in result.checks if row.level == "requirement" and row.status not in SETTLED)
    return {row.id for row in rows if ".propeller" in row.subject}


def row(result, id, case=None, subject=""):
    (found,) = (row for row in result.checks if (row.id, row.case) == (id, case) and row.subject.endswith(subject))
    return found


def typed(part):
    return {f".ice_safety.{part}.{name}": factor for name, factor in TYPED.items()}


def hot_spot(**fields):
    usual = {
        "material": "bronze",
        "mean_stress": "20 MPa",
        "loading": "bending",
        "stress_concentration": 1.1,
        "notch_radius": "20 mm",
        "thickness": "40 mm",
        "roughness": "1.6 µm",
        "in_sea_water": "no",
        "loaded_by_all_blades": "no",
    }
    return {f".hub.hot_spots.web.{name}": value for name, value in (usual | fields).items()}


@pytest.mark.parametrize("rules", [HUB_CLAUSE, GUIDELINE, ["fsicr:6.6.2"]])
def test_the_ferry_is_sound(rules):
    assert open_ids(ferry({}, rules)) == set()


def test_the_ferry_is_sound_with_typed_factors():
    assert open_ids(ferry(typed("blade_bolts") | typed("mechanism") | typed("hub"), HUB_CLAUSE)) == set()


def test_the_factor_of_the_blade_bolts_is_calculated_where_none_is_stated():
    area = pi / 4 * 54**2
    modulus = (8 * pi / 64 * 54**4 + area * 3 / 8 * 8 * 590**2) / 590
    external = (0.5 + 590 / (2 * 770)) * FERRY_BOLT_MOMENT * 1e6 / modulus
    found = row(ferry({}, HUB_CLAUSE), "fsicr/hub-blade-failure", "blade bolts")
    assert (found.status, found.basis) == ("pass", "calculated")
    assert found.provided.value == approx(690 / external)


def test_typed_factors_do_not_hide_two_blade_bolts():
    found = row(ferry(typed("blade_bolts") | {".blade_bolts.count": 2}, HUB_CLAUSE), "fsicr/blade-bolt-limit")
    assert found.status == "review"
    assert found.provided.value == approx(2 * pi / 4 * 54**2 * 690 * 295 / 1e6)
    assert found.required.value == approx(FERRY_BOLT_MOMENT)


@pytest.mark.parametrize(
    ("part", "changes"),
    [
        ("blade_bolts", {".blade_bolts.count": 5}),
        ("hub", {".hub.blade_carrier.thickness": "55 mm"}),
        ("mechanism", {".mechanism.crank_pin.diameter": "100 mm"}),
        ("mechanism", {".mechanism.crank_pin.diameter": "100 mm", ".mechanism.retaining_wall": None}),
        ("mechanism", {".mechanism.rod.threads.nut.length": "20 mm"}),
    ],
)
def test_a_typed_factor_is_disputed_by_any_part_that_fails_as_calculated(part, changes):
    result = ferry(typed(part) | changes, HUB_CLAUSE)
    assert row(result, "fsicr/hub-blade-failure-by-calculation", part.replace("_", " ")).status == "review"


def test_a_weak_part_fails_where_no_factor_is_typed():
    result = ferry({".mechanism.crank_pin.diameter": "100 mm"}, HUB_CLAUSE)
    assert row(result, "fsicr/hub-blade-failure", "mechanism").status == "fail"


@pytest.mark.parametrize(
    "part", [".mechanism", ".mechanism.crank_pin", ".mechanism.retaining_wall", ".hub.blade_carrier", ".blade_bolts"]
)
def test_a_factor_with_neither_its_parts_nor_a_statement_is_incomplete(part):
    result = ferry({part: None}, HUB_CLAUSE)
    statuses = {row.status for row in result.checks if row.id.startswith("fsicr/hub-")}
    assert statuses - SETTLED <= {"incomplete", "review"}
    assert "incomplete" in statuses


def test_typed_factors_need_their_document():
    result = ferry({".evidence.fsicr/hub-analysis-loads": None}, HUB_CLAUSE)
    assert row(result, "fsicr/hub-extreme-load", "fitting").status == "review"


def test_a_stated_peak_stress_does_not_hide_calculated_fatigue():
    exempt = {".ice_safety.mechanism.peak_stress": "400 MPa", ".ice_safety.mechanism.material": "casting"}
    documented = exempt | {".evidence.hub-strength": "Hub analysis HB-310"}
    sharp = {".mechanism.crank_pin.fillet_radius": "0.5 mm", ".mechanism.crank_pin.diameter": "105 mm"}
    disputed = "iacs-i3/hub-fatigue-by-calculation"
    assert disputed not in open_ids(ducted(documented, ["iacs-i3:6.4.1"]))
    assert disputed in open_ids(ducted(documented | sharp, ["iacs-i3:6.4.1"]))


def test_fsicr_asks_for_no_shear_pins():
    assert open_ids(ferry({".shear_pins": None}, ["fsicr"])) == set()


def test_controllable_pitch_implies_a_servo_cylinder():
    result = ferry(typed("mechanism") | {".mechanism.cylinder": None}, ["fsicr"])
    assert row(result, "fsicr/servo-cylinder-described").status == "incomplete"


def test_a_stress_ratio_is_held_against_that_of_the_clause():
    result = thruster({".blade.root.thickness": "90 mm", ".blade.root_stress_ratio": 0.8})
    found = row(result, "fsicr/blade-static-by-calculation")
    assert found.status == "review"
    assert found.provided.value == approx(1.6 * (0.75 * 1.4 - 0.41) * 250 * 0.17 * 2.8**2 / (100 * 0.69 * 0.09**2))


def test_a_fatigue_strength_is_held_against_the_table_of_its_grade():
    stresses = {".blade.stress_forward": "300 MPa", ".blade.stress_backward": "-250 MPa"}
    result = thruster(stresses | {".blade.fatigue_strength": "400 MPa"})
    assert row(result, "fsicr/blade-fatigue-by-calculation").status == "review"


def test_the_failure_load_is_that_of_the_weakest_section():
    section = {".blade.sections.outer.radius": "900 mm", ".blade.sections.outer.chord": "900 mm"}
    result = ferry(section | {".blade.sections.outer.thickness": "150 mm"}, ["fsicr:6.5.4"])
    assert result.value("fsicr/F_ex").value == approx(300 * 0.9 * 0.15**2 * 406 / (3.28 - 1.8))


@pytest.mark.parametrize(("pack", "rules"), [("iacs-i3", ["iacs-i3:6.3.2"]), ("dnv-cg-0041", ())])
def test_a_thin_section_at_half_the_radius_cannot_lower_the_failure_load_unchecked(pack, rules):
    section = {"radius": "775 mm", "chord": "700 mm", "thickness": "40 mm"}
    result = ducted({f".blade.sections.outer.{name}": size for name, size in section.items()}, rules)
    assert row(result, f"{pack}/blade-section-static").status == "fail"


def test_the_shaft_must_not_yield_before_the_blade():
    result = ferry({"shaft_lines.main.shafts.tail.outer_diameter": "300 mm"}, GUIDELINE)
    found = row(result, "dnv-cg-0041/shaft-outlasts-blade", subject="tail")
    modulus, area = pi / 32 * (300**4 - 130**4) / 300, pi / 4 * (300**2 - 130**2)
    assert found.status == "fail"
    assert found.provided.value == approx(450 / (1640 / modulus + 1 / area) / 1000)
    assert found.required.value == approx(FERRY_F_EX)


def test_the_shaft_is_checked_behind_a_propeller_in_one_piece():
    solid = {".type": "fixed pitch", ".blade_attachment": "integral", ".mechanism": None, ".blade_bolts": None}
    result = ducted(solid | {"shaft_lines.port.shafts.tail.outer_diameter": "250 mm"})
    assert row(result, "dnv-cg-0041/shaft-outlasts-blade").status == "fail"


def test_the_mean_stress_counts_in_a_baltic_class():
    result = ferry({".blade.mean_stress": "110 MPa"}, GUIDELINE)
    assert result.value("fsicr/gamma_m").value == approx(1 - (1.4 * 110 / 640) ** 0.75)
    found = row(result, "dnv-cg-0041/blade-fatigue")
    assert (found.status, found.provided.value) == ("fail", approx(1.46, abs=0.01))


def test_a_hot_spot_must_not_yield():
    assert open_ids(ferry(hot_spot(stress_amplitude="60 MPa"), GUIDELINE)) == set()
    found = row(ferry(hot_spot(stress_amplitude="260 MPa"), GUIDELINE), "dnv-cg-0041/hot-spot-yield")
    assert (found.status, found.provided.value, found.required.value) == ("fail", approx(1.3 * 280), 250)


def test_a_short_thread_strips_however_thick_its_nut():
    nut = ".mechanism.rod.threads.nut"
    result = ferry({f"{nut}.outer_diameter": "400 mm", f"{nut}.length": "8 mm"}, GUIDELINE)
    found = row(result, "dnv-cg-0041/rod-thread-stripping", "blade failure", "nut")
    assert found.status == "fail"
    assert found.provided.value == approx(651, abs=0.5)
    assert found.required.value == approx(700 / sqrt(3))


def test_waisted_blade_bolts_must_carry_the_moment():
    design = DESIGNS / "waisted-bolts.yaml"
    assert check(design, "main", {".blade_bolts.shank_diameter": "58 mm"}, ()).verdict == "compliant"
    result = check(design, "main", {}, ())
    assert row(result, "iacs-i3/blade-bolt-moment").status == "fail"
    limit = row(result, "iacs-i3/blade-bolt-limit")
    assert (limit.provided.value, limit.required.value) == approx((3573, 3767), abs=0.5)


def test_a_stated_moment_capacity_is_held_against_the_bolts():
    result = icebreaker({".blade_bolts.shank_diameter": "52 mm"}, ["iacs-i3:6.4.2"])
    assert row(result, "iacs-i3/blade-bolt-moment-by-calculation").status == "review"


def test_a_low_moment_capacity_is_read_in_a_baltic_class():
    low = {".blade_bolts.moment_capacity": "1000 kNm"}
    assert open_ids(ferry(low, HUB_CLAUSE)) == {"fsicr/blade-bolt-capacity"}
    assert row(ferry(low, GUIDELINE), "dnv-cg-0041/blade-bolt-capacity").status == "fail"


def test_a_low_scatter_factor_counts_in_either_kind_of_class():
    assert ferry({".blade.scatter_factor": 0.425}, GUIDELINE).value("fsicr/gamma_e").value == approx(0.335)
    assert ducted({".blade.scatter_and_size_factor": 0.4}).value("iacs-i3/gamma_e").value == approx(0.4)


def test_another_joint_does_not_silence_a_shrink_fit():
    assert open_ids(ducted({".mechanism.rod.crosshead_joint": "thread"})) == {"consistency/fit-holds-crosshead"}


def test_a_core_cannot_be_wider_than_its_thread_allows():
    design = DESIGNS / "bolt-core.yaml"
    assert "consistency/core-within-thread" not in open_ids(check(design, "main", {".blade_bolts.thread": "M90x4"}, ()))
    found = row(check(design, "main", {}, ()), "consistency/core-within-thread")
    assert (found.status, found.required.value) == ("error", approx(80.67 + 0.05, abs=0.005))


def test_a_bolt_circle_cannot_be_wider_than_the_hub():
    design = FIXTURES / "built-up-propeller-revised.yaml"
    result = check(design, "main", {".blade_bolts.pitch_circle": "3000 mm"}, ["gl-machinery"])
    assert row(result, "consistency/bolt-circle-within-hub").status == "error"


@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({".blade_bolts.count": 5, ".blade_bolts.plane_radius": "1120 mm"}, "bolt-plane-inside-root", "error"),
        ({".blade_bolts.count": 40}, "bolts-fit-circle", "error"),
        ({".blade_bolts.pitch_circle": "700 mm"}, "bolts-within-carrier", "review"),
        ({".blade_bolts.tilting_line_face": "100 mm"}, "even-circle-with-positions", "error"),
        ({".type": "fixed pitch"}, "fixed-pitch-with-mechanism", "error"),
        ({".area_ratio": 0.3}, "chord-suits-area-ratio", "review"),
        ({".thrust": "50 kN"}, "thrust-suits-power", "review"),
        ({".blade.root.radius": "1000 mm"}, "root-near-hub", "review"),
        ({".blade.trailing_edge_08": "100 mm"}, "edges-suit-chord", "review"),
        ({".blade.fatigue_slope": 3}, "usual-fatigue-slope", "review"),
        ({".mechanism.type": "other"}, "crosshead-denied", "error"),
        ({".mechanism.cylinder.clamped": "no"}, "clamping-denied", "error"),
        ({".mechanism.crank_radius": "600 mm"}, "crank-within-hub", "review"),
        ({".mechanism.piston_area": "0.9 m2"}, "piston-within-cylinder", "review"),
        ({".mechanism.stop_angle": "5 deg"}, "stop-beyond-pitch", "review"),
        ({".mechanism.cylinder.bolts.core_diameter": "29 mm"}, "core-within-thread", "error"),
        ({".mechanism.rod.notches.shoulder.bore": "0 mm"}, "feature-has-bore", "review"),
    ],
)
def test_parts_that_do_not_fit_each_other_are_reported(changes, name, status):
    assert row(ferry(changes, ["fsicr:6.6.1"]), f"consistency/{name}").status == status


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({".blade.stress_forward": "20 MPa", ".blade.stress_backward": "-20 MPa"}, "blade-fatigue-amplitude"),
        ({".blade.spindle_torque_forward": "0 kNm"}, "spindle-torque-cases"),
        ({".blade.analysis.edge_pressure": "5 MPa"}, "blade-analysis-practice"),
        ({".blade.fatigue_strength": "60 MPa"}, "blade-tested-strength"),
        ({".blade_bolts.tightening_factor": None}, "greatest-preload"),
        ({".blade_bolts.preload": "190 kN", ".shear_pins.diameter": "60 mm"}, "least-preload"),
        ({".shear_pins.diameter": "41 mm"}, "least-preload-slip"),
        (
            {".mechanism.rod.welds.mid length.kind": "ground transverse butt"}
            | {".mechanism.rod.welds.mid length.diameter": "100 mm"},
            "rod-weld-range",
        ),
        ({".hub.hot_spots.stop lug.stress_amplitude": "210 MPa"}, "hot-spot-blade-failure"),
    ],
)
def test_a_doubt_that_decides_the_verdict_goes_to_review(changes, name):
    result = ducted(changes)
    assert (result.verdict, open_ids(result) - {"consistency/weld-suits-rod"}) == ("open", {f"dnv-cg-0041/{name}"})


def test_the_scatter_of_the_preload_counts_under_fsicr_alone():
    result = ferry({".blade_bolts.tightening_factor": 1.8}, HUB_CLAUSE)
    assert open_ids(result) == {"fsicr/hub-preload-scatter", "fsicr/blade-bolt-preload-yield"}


@pytest.mark.parametrize(
    "classes",
    [
        {"vessel.ice_class": "IA Super", "vessel.polar_class": "PC7"},
        {"vessel.ice_class": "PC7", "vessel.baltic_class": "IA Super"},
        {"vessel.ice_class": None, "vessel.baltic_class": "IA Super", "vessel.polar_class": "PC7"},
    ],
)
def test_a_ship_with_both_classes_takes_the_more_severe_load(classes):
    result = ferry(classes | {"vessel.icebreaker": "no"}, GUIDELINE)
    baltic = 23 * (155 / 60 * 4.1) ** 0.7 * (0.62 / 4) ** 0.3 * 4.1 * 1.75**1.4
    assert result.value("dnv-cg-0041/F_b").value == approx(baltic)
    assert result.value("iacs-i3/F_b").value == approx(baltic * (1.5 / 1.75) ** 1.4)


def test_a_baltic_class_alone_may_be_given_in_its_own_field():
    result = ferry({"vessel.ice_class": None, "vessel.baltic_class": "IA"}, GUIDELINE)
    assert open_ids(result) == set()
    assert result.value("dnv-cg-0041/F_f").value == approx(FERRY_F_F)


def built_up(changes, rules):
    return check(FIXTURES / "built-up-propeller-revised.yaml", "main", changes, rules)


def statuses(result, id):
    return {row.status for row in result.checks if row.id == id}


WEAK_ROD = {"material": "shaft steel", "diameter": "30 mm", "least_diameter": "25 mm", "bore": "0 mm"}
SPOT = {"material": "shaft steel", "stress_amplitude": "150 MPa", "mean_stress": "20 MPa"}
WHOLE_SPOT = SPOT | {
    "loading": "bending",
    "stress_concentration": 2,
    "notch_radius": "5 mm",
    "thickness": "50 mm",
    "roughness": "3.2 µm",
    "in_sea_water": "no",
    "loaded_by_all_blades": "no",
}


@pytest.mark.parametrize(
    "changes",
    [
        {".mechanism.rod": WEAK_ROD},
        {".mechanism.cylinder.wall_thickness": "8 mm"},
        {".mechanism.guide_block": {"material": "shaft steel", "breadth": "180 mm", "height": "5 mm"}},
        {".mechanism.retaining_wall": {"material": "shaft steel", "thickness": "6 mm"}},
        {".mechanism.crank_pin.fillet_radius": "0.3 mm"},
        {".hub.blade_carrier": {"thickness": "8 mm"}},
        {".hub.hot_spots": {"web": SPOT}},
    ],
)
def test_a_part_with_a_size_is_incomplete_until_it_can_be_calculated(changes):
    assert statuses(icebreaker(changes, ["iacs-i3:6.4"]), "iacs-i3/hub-parts-whole") == {"incomplete"}


@pytest.mark.parametrize("changes", [{".blade_bolts.pitch_circle": None}, {".shear_pins": {"diameter": "6 mm"}}])
def test_bolts_and_pins_with_a_size_are_incomplete_until_they_can_be_calculated(changes):
    assert statuses(built_up({}, HUB_CLAUSE), "fsicr/hub-parts-whole") == {"pass"}
    assert statuses(built_up(changes, HUB_CLAUSE), "fsicr/hub-parts-whole") == {"incomplete"}


def test_a_hot_spot_challenges_the_stated_factor_of_a_hub_whose_carrier_is_not_described():
    spot = WHOLE_SPOT | {"stress_amplitude": "400 MPa"}  # 520 / 420 is below 1.5
    result = icebreaker({".hub.hot_spots": {"web": spot}}, ["iacs-i3:6.4"])
    assert row(result, "iacs-i3/hub-extreme-load-by-calculation", "hub").status == "review"


def test_a_hot_spot_challenges_the_stated_peak_stress_that_waives_fatigue():
    spot = WHOLE_SPOT | {"stress_amplitude": "300 MPa", "stress_concentration": 4}  # 520 / 320 is above 1.5
    result = icebreaker({".hub.hot_spots": {"web": spot}}, ["iacs-i3:6.4"])
    assert any(id.startswith("iacs-i3/hub-fatigue") for id in open_ids(result))


FIT = "shaft_lines.main.shafts.tail.propeller_fit"
ROUND = {"material": "bronze", "bore": "140 mm", "outer_diameter": "920 mm"}
CAP_BOLTS = {"material": "bolt steel", "count": 6, "thread": "M12", "preload": "300 kN"}


@pytest.mark.parametrize(
    ("changes", "id", "status"),
    [
        ({".hub.hot_spots": {"web": {"stress_amplitude": "500 MPa"}}}, "hot-spot-holds", "error"),
        ({f"{FIT}.push_up": "60 mm"}, "hub-holds-fit", "error"),
        ({f"{FIT}.push_up": "60 mm", f"{FIT}.pressure": "45 MPa"}, "hub-holds-fit", "error"),
        ({f"{FIT}.pressure": "200 MPa"}, "hub-holds-fit", "error"),
        ({f"{FIT}.push_up": "25 mm"}, "hub-fit-stress-usual", "review"),
        ({".blade_bolts.count": 1}, "bolts-form-circle", "review"),
        ({".blade_bolts.count": 3}, "bolts-outlast-root", "review"),
        ({".blade_bolts.head_diameter": "100 mm"}, "head-carries-preload", "error"),
        ({".blade_bolts.head_diameter": "115 mm"}, "flange-carries-head", "review"),
        ({".hub_cap": {"exposed_to_ice": "no"}}, "cap-ice-denied", "review"),
        ({".hub_cap": {"bolts": CAP_BOLTS}}, "preload-within-strength", "error"),
        ({"rotating_discs": {"a": ROUND | {"speed": "20000 rpm"}}}, "disc-holds-together", "error"),
        (
            {
                "cylinders": {
                    "a": ROUND | {"bore": "900 mm", "internal_pressure": "20 MPa", "external_pressure": "0 MPa"}
                }
            },
            "cylinder-holds-together",
            "error",
        ),
        ({".ice_safety.hub.peak_stress": "900 MPa"}, "peak-stress-within-yield", "review"),
        ({".ice_safety.blade_bolts": {"blade_failure": 0.4}}, "hub-factors-hold", "error"),
        ({".ice_safety.fitting.fatigue": 0.9}, "hub-factors-hold", "error"),
        (
            {".blade_bolts.working_stress": None, ".blade_bolts.stress_at_blade_yield": "700 MPa"},
            "bolt-stresses-hold",
            "error",
        ),
        ({".blade_bolts.working_stress": "900 MPa"}, "bolt-stresses-hold", "error"),
        ({".blade.equivalent_stress": "900 MPa"}, "blade-stress-holds", "error"),
        ({".blade.stress_backward": "-700 MPa"}, "blade-fatigue-stresses-hold", "error"),
        ({".hub.hydrodynamic_stress": "400 MPa"}, "hub-stress-holds", "error"),
        ({".blade_bolts.tightening_method": "torque"}, "scatter-suits-method", "review"),
        ({".blade_bolts.tightening_method": None}, "scatter-suits-method", "review"),
        ({".blade.flange.thickness": "10 mm"}, "flange-suits-bolts", "review"),
        ({".blade.mass": "40 kg"}, "mass-suits-blade", "review"),
    ],
)
def test_a_built_up_propeller_that_cannot_hold_is_noticed_whatever_the_pack(changes, id, status):
    assert statuses(built_up(changes, ["bv-nr467"]), f"consistency/{id}") == {status}


@pytest.mark.parametrize(
    ("changes", "id", "status"),
    [
        ({".mechanism.cylinder.wall_thickness": "2 mm"}, "cylinder-holds-pressure", "error"),
        ({".mechanism.rod.bolted_joints.piston.tightening_factor": 1}, "preload-scatters", "review"),
        ({".mechanism.rod.diameter": "250 mm"}, "rod-suits-least-section", "review"),
        ({".mechanism.rod.diameter": "155 mm"}, "weld-suits-rod", "review"),
        ({".mechanism.rod.threads.coupling sleeve.diameter": "140 mm"}, "threads-mate", "review"),
        ({".mechanism.guide_block.height": "400 mm"}, "block-suits-pin", "review"),
        ({".nozzle_polar_ice.diameter": "3.15 m"}, "nozzle-bore-clears-propeller", "error"),
        ({".blade.bollard_moment": "0 kNm"}, "bollard-moment-suits-power", "review"),
    ],
)
def test_a_ducted_propeller_that_cannot_be_built_is_noticed_whatever_the_pack(changes, id, status):
    assert statuses(ducted(changes, ["dnv-cg-0041:Sec.1"]), f"consistency/{id}") == {status}


@pytest.mark.parametrize("changes", [{".blade.thickness_06": "35 mm"}, {".blade.equivalent_stress": "10 MPa"}])
def test_a_stated_blade_stress_far_below_beam_theory_goes_to_review(changes):
    assert statuses(built_up(changes, ["fsicr:6.6.2"]), "fsicr/blade-stress-floor") == {"review"}
    assert statuses(icebreaker(changes, ["iacs-i3:6.3"]), "iacs-i3/blade-stress-floor") == {"review"}
    assert statuses(ducted(changes, ["dnv-cg-0041:Sec.2"]), "dnv-cg-0041/blade-stress-floor") == {"review"}


def test_principal_stresses_far_below_beam_theory_go_to_review():
    changes = {".blade.stress_forward": "5 MPa", ".blade.stress_backward": "-5 MPa"}
    assert statuses(built_up(changes, ["fsicr:6.6.2"]), "fsicr/blade-principal-stress-floor") == {"review"}
    assert statuses(icebreaker(changes, ["iacs-i3:6.3"]), "iacs-i3/blade-principal-stress-floor") == {"review"}


@pytest.mark.parametrize("pack", ["dnv-ship-4-5", "gl-machinery"])
def test_stated_bolt_stresses_do_not_settle_a_joint_of_four_bolts(pack):
    open_water = {"vessel.ice_class": "none"}
    assert open_ids(built_up(open_water, [pack])) == set()
    result = built_up(open_water | {".blade_bolts.count": 4}, [pack])
    mean_stress = 0.15 * 849 * 328**2 * (0.6 * 270 + 0.4 * 590) / (4 * pi / 4 * 83**2 * 450)
    floor = row(result, "consistency/bolt-stress-suits-root")
    outer = row(result, "consistency/outer-bolt-outlasts-root")
    assert (floor.status, floor.utilisation) == ("review", approx(mean_stress / 418))
    assert (outer.status, outer.utilisation) == ("review", approx(4 / 3 * mean_stress / 640))


@pytest.mark.parametrize(
    ("preload", "opened"),
    [
        ("2000 kN", set()),
        ("3800 kN", {"iacs-i3/blade-bolt-preload-yield"}),
        ("20 kN", {"iacs-i3/blade-bolt-preload-slack"}),
    ],
)
def test_a_polar_blade_bolt_is_neither_yielded_nor_slack(preload, opened):
    assert open_ids(icebreaker({".blade_bolts.preload": preload}, ["iacs-i3:6.4.2"])) == opened


@pytest.mark.parametrize(("preload", "torque", "id"), [(3300, 75000, "yield"), (220, 5020, "slack")])
def test_a_baltic_blade_bolt_is_neither_yielded_by_scatter_nor_slack(preload, torque, id):
    changes = {".blade_bolts.preload": f"{preload} kN", ".blade_bolts.tightening_torque": f"{torque} Nm"}
    assert row(built_up({}, HUB_CLAUSE), f"fsicr/blade-bolt-preload-{id}").status == "pass"
    assert row(built_up(changes, HUB_CLAUSE), f"fsicr/blade-bolt-preload-{id}").status == "review"


@pytest.mark.parametrize("bore", ["0 mm", "100 mm"])
def test_the_rod_of_an_inboard_servo_needs_a_bore_in_the_shaft(bore):
    result = ducted({"shaft_lines.port.shafts.tail.bore": bore}, GUIDELINE)
    assert row(result, "consistency/rod-passes-shaft").status == "error"


def test_a_hub_that_is_bored_out_to_a_shell_goes_to_review():
    found = row(thruster({"shaft_lines.port.shafts.tail.outer_diameter": "640 mm"}), "consistency/hub-wall-usual")
    assert (found.status, found.utilisation) == ("review", approx(640 / (0.75 * 690)))
