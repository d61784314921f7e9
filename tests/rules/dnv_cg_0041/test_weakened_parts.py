"""Each part of the hub, made too weak, fails its own check."""

import pytest

M, ROD = ".mechanism.", ".mechanism.rod."
ON_THE_FERRY = [
    ("blade-static", "", {".blade.equivalent_stress": "280 MPa"}),
    ("blade-fatigue", "", {".blade.stress_backward": "-260 MPa"}),
    ("blade-carrier-yield", "", {".hub.blade_carrier.thickness": "55 mm"}),
    ("part-fatigue", "blade_carrier", {".hub.blade_carrier.thickness": "24 mm"}),
    ("cylinder-wall", "", {M + "cylinder.wall_thickness": "13 mm"}),
    ("cylinder-end", "", {M + "cylinder.end_thickness": "19 mm"}),
    ("cylinder-bolt-yield", "", {M + "cylinder.bolts.count": "4"}),
    ("cylinder-separation", "", {M + "cylinder.bolts.preload": "30 kN"}),
    ("blade-bolt-yield", "", {".blade_bolts.shank_diameter": "46 mm"}),
    ("blade-bolt-ice", "", {".blade_bolts.preload": "1500 kN"}),
    ("blade-separation", "", {".blade_bolts.preload": "280 kN"}),
    ("shear-pin-yield", "", {".shear_pins.diameter": "38 mm"}),
    ("crank-pin-yield", "", {M + "crank_pin.diameter": "105 mm"}),
    ("crank-pin-pressure", "", {M + "crank_pin.height": "30 mm"}),
    ("part-fatigue", "crank_pin", {M + "crank_pin.fillet_radius": "1 mm", M + "crank_pin.diameter": "95 mm"}),
    ("guide-block-pressure", "", {M + "guide_block.height": "33 mm"}),
    ("retaining-wall-yield", "", {M + "retaining_wall.thickness": "45 mm"}),
    ("retaining-wall-pressure", "", {M + "retaining_wall.height": "21 mm"}),
    ("part-fatigue", "retaining_wall", {M + "retaining_wall.thickness": "34 mm"}),
    ("rod-yield", "", {ROD + "least_diameter": "76 mm"}),
    ("rod-buckling", "", {ROD + "support_spacing": "5.6 m"}),
    ("rod-thread-yield", "crosshead", {ROD + "threads.crosshead.diameter": "76 mm"}),
    ("rod-thread-shear", "crosshead", {ROD + "threads.crosshead.length": "48 mm"}),
    ("rod-thread-yield", "nut", {ROD + "threads.nut.outer_diameter": "140 mm"}),
    ("part-fatigue", "shoulder", {ROD + "notches.shoulder.diameter": "62 mm"}),
    ("rod-notch-yield", "shoulder", {ROD + "notches.shoulder.diameter": "76 mm"}),
    ("part-fatigue", "oil hole", {ROD + "notches.oil hole.diameter": "68 mm"}),
]
ON_THE_DUCTED_PROPELLER = [
    ("rod-sleeve-yield", "", {ROD + "sleeves.coupling.outer_diameter": "128 mm"}),
    ("rod-weld-yield", "", {ROD + "welds.mid length.diameter": "56 mm"}),
    ("rod-bolt-yield", "", {ROD + "bolted_joints.piston.count": "2"}),
    ("rod-fit-slip", "", {ROD + "shrink_fit.least_interference": "0.1 mm"}),
    ("rod-fit-stress", "", {ROD + "shrink_fit.greatest_interference": "0.34 mm"}),
    (
        "part-fatigue",
        "mid length",
        {ROD + "welds.mid length.kind": "other", ROD + "welds.mid length.diameter": "66 mm"},
    ),
    ("part-fatigue", "piston web", {".hub.hot_spots.piston web.stress_amplitude": "140 MPa"}),
]


@pytest.fixture(scope="module")
def sound_ferry(ferry):
    return ferry()


@pytest.fixture(scope="module")
def sound_ducted(ducted):
    return ducted()


@pytest.mark.parametrize(("name", "subject", "changes"), ON_THE_FERRY)
def test_a_weakened_part_of_the_ferry_fails_its_own_check(ferry, sound_ferry, statuses, name, subject, changes):
    assert statuses(sound_ferry, name, subject) - {"not-applicable"} == {"pass"}
    assert "fail" in statuses(ferry(changes), name, subject)


@pytest.mark.parametrize(("name", "subject", "changes"), ON_THE_DUCTED_PROPELLER)
def test_a_weakened_rod_joint_or_hot_spot_fails_its_own_check(ducted, sound_ducted, statuses, name, subject, changes):
    assert statuses(sound_ducted, name, subject) == {"pass"}
    assert "fail" in statuses(ducted(changes), name, subject)


def test_the_ducted_propeller_is_compliant(sound_ducted):
    assert sound_ducted.verdict == "compliant"


@pytest.mark.parametrize(
    "part",
    [
        ".mechanism",
        ".shear_pins",
        ".blade_bolts",
        ".blade_bolts.positions",
        ".hub.blade_carrier",
        M + "crank_pin",
        M + "guide_block",
        M + "retaining_wall",
        M + "cylinder",
        M + "rod",
        ROD + "shrink_fit",
        ".nozzle_polar_ice",
    ],
)
def test_leaving_a_part_out_opens_the_verdict(ducted, part):
    result = ducted({part: None})
    assert result.verdict == "open"
    assert "error" not in {row.status for row in result.checks}


@pytest.mark.parametrize(("joint", "part"), [("thread", "threads"), ("bolts", "bolted_joints"), ("weld", "welds")])
def test_the_joint_that_holds_the_crosshead_must_be_described(ducted, joint, part):
    assert ducted({ROD + part: None}).verdict == "compliant"
    assert ducted({ROD + part: None, ROD + "crosshead_joint": joint}).verdict == "open"


def test_a_servo_that_is_integral_with_the_crosshead_needs_no_rod(ducted):
    assert ducted({M + "rod": None, M + "servo_location": "integral"}).verdict == "compliant"


def test_another_type_of_mechanism_goes_to_review(ducted, statuses):
    result = ducted({M + "type": "other", M + "guide_block": None, M + "retaining_wall": None, M + "rod": None})
    assert statuses(result, "equivalent-mechanism") == {"review"}
    assert statuses(result, "crank-pin-yield") == {"not-applicable"}
    assert "error" not in {row.status for row in result.checks}


def test_blade_stresses_typed_as_magnitudes_do_not_pass(ducted, statuses):
    assert statuses(ducted({".blade.stress_backward": "74 MPa"}), "blade-fatigue") == {"out-of-range"}
