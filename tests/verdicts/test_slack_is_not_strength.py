"""A figure inside the band of a consistency check gives no strength. Expected figures are model-computed."""

from math import cbrt
from pathlib import Path

import pytest
import yaml
from pytest import approx

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
SETTLED = {"pass", "attested", "not-applicable"}
FRAME = "hull.midbody.panels.side.frames.longitudinal"
STRINGER = "hull.bow.stringers.waterline"
STRIP = "hull.midbody.stringers.deck strip"
TAIL, SHAFT = ".shafts.tail", ".shafts.intermediate"
SLEEVE = f"{TAIL}.couplings.sleeve.shrink_fit"
IRON = {"materials.iron": {"kind": "grey cast iron", "yield_strength": "300 MPa", "tensile_strength": "350 MPa"}}


def check(name, pack, section, changes):
    """A path that starts with a dot starts at the design's first shaft line."""
    design = yaml.safe_load((FIXTURES / f"{name}.yaml").read_text("utf-8"))
    design["rules"] = [{"pack": pack, "sections": [section]}]
    line = next(iter(design["shaft_lines"]))
    paths = {f"shaft_lines.{line}{key}" if key[0] == "." else key: new for key, new in changes.items()}
    return classcheck.check(classcheck.load(design, paths))


def polar(changes, section="6.5.2"):
    return check("polar-icebreaker", "iacs-i3", section, changes)


def findings(result):
    return {(row.id, row.status) for row in result.checks if row.status not in SETTLED}


@pytest.mark.parametrize(
    ("member", "span", "field", "weak", "id"),
    [
        (FRAME, "2.15 m", "section_modulus", "290 cm3", "frame-full-span"),
        (STRINGER, "1.85 m", "section_modulus", "870 cm3", "stringer-full-span"),
        (STRIP, "15.2 m", "section_modulus", "14500 cm3", "deck-strip-full-span"),
    ],
)
def test_a_short_span_goes_to_review_only_where_it_decides(member, span, field, weak, id):
    short = {f"{member}.span": span}
    assert findings(check("ia-super-hull", "fsicr", "4", short)) == set()
    result = check("ia-super-hull", "fsicr", "4", {**short, f"{member}.{field}": weak})
    assert findings(result) == {(f"fsicr/{id}", "review")}


def test_shear_area_beyond_the_web_goes_to_review_where_it_decides():
    result = check("ia-super-hull", "fsicr", "4", {f"{FRAME}.web_height": "230 mm", f"{FRAME}.shear_area": "40 cm2"})
    assert findings(result) == {("fsicr/frame-web-area", "review")}


def test_a_seat_is_held_to_the_blade_failure_moment():
    fit = {"diameter": "390 mm", "length": "700 mm", "pressure": "110 MPa"}
    result = polar(
        {
            f"{SHAFT}.bearing_position": 1.2,
            f"{SHAFT}.outer_diameter": "480 mm",
            f"{SHAFT}.couplings.gear flange": {"kind": "shrink fit", "shrink_fit": fit},
        }
    )
    assert findings(result) == {("iacs-i3/seat-strength", "review")}
    (found,) = (row for row in result.checks if row.status == "review")
    assert found.utilisation == approx(cbrt((476**4 - 150**4) / 476 / ((390**4 - 150**4) / 390)), rel=0.005)


def test_a_seat_with_no_place_takes_the_moment_of_its_shaft():
    assert findings(polar({f"{SLEEVE}.bearing_position": None})) == {("iacs-i3/seat-strength", "review")}


def test_a_baltic_seat_is_held_to_the_loads_of_its_shaft():
    thin = {f"{SLEEVE}.diameter": "260 mm", f"{SLEEVE}.bearing_position": 1}
    found = findings(check("cp-ferry", "fsicr", "6.6.4", thin))
    assert {("fsicr/seat-blade-failure", "review"), ("fsicr/seat-extreme-load", "review")} <= found


def test_a_thicker_shaft_does_not_hold_up_a_sound_seat():
    assert findings(polar({f"{TAIL}.outer_diameter": "600 mm"})) == set()


@pytest.mark.parametrize(
    ("changes", "id", "status"),
    [
        ({f"{SLEEVE}.pressure": "240 MPa"}, "fit-bore-within-yield", "error"),  # 535 MPa against 520
        ({f"{SLEEVE}.pressure": "400 MPa", f"{TAIL}.bore": "0 mm"}, "fit-pressure-plausible", "review"),
        ({f"{SHAFT}.speed_ratio": 4.05}, "fast-shaft-clear-of-propeller", "review"),
        ({**IRON, f"{SHAFT}.material": "iron"}, "shaft-material-plausible", "review"),
        ({**IRON, f"{TAIL}.propeller_flange.pins.material": "iron"}, "flange-fastener-material", "review"),
    ],
)
def test_an_impossible_or_unusual_shaft_is_noticed_by_any_pack(changes, id, status):
    assert (f"consistency/{id}", status) in findings(polar(changes, "9"))


def test_a_polar_shaft_of_grey_iron_fails():
    assert ("iacs-i3/shaft-ductility", "fail") in findings(polar({**IRON, f"{SHAFT}.material": "iron"}, "3"))


@pytest.mark.parametrize(
    ("pinions", "shares", "held"), [(2, (50, 50), False), (1, (50, 50), True), (2, (50,), True), (2, (20, 80), True)]
)
def test_a_share_of_the_power_stands_where_the_other_path_is_described(pinions, shares, held):
    clutches = {f"engine {n}": {"speed_ratio": 4.05, "power_share": f"{share} %"} for n, share in enumerate(shares)}
    result = polar({".gears.main.pinions": pinions, ".clutches": clutches}, "9")
    assert (("consistency/part-of-the-power", "review") in findings(result)) == held
