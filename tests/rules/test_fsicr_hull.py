"""FSICR chapters 2, 4, 5 and 7, and Annex III."""

from pathlib import Path

import pytest
import yaml

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
BOW, MID = "hull.bow.panels.side", "hull.midbody.panels.side"
FRAME, LONGITUDINAL = f"{BOW}.frames.main", f"{MID}.frames.longitudinal"
STRINGER, WEB = "hull.bow.stringers.waterline", "hull.bow.web_frames.typical"
STRIP, ANALYSIS = "hull.midbody.stringers.deck strip", "hull.bow.analyses.thruster tunnel"
RUDDER, PORT = "rudders.main.ice_panels.side", "shaft_lines.port"

# The ferry without its machinery rules, whose torsional simulation is slow.
FERRY_HULL = {
    **yaml.load((FIXTURES / "cp-ferry.yaml").read_text(encoding="utf-8"), yaml.BaseLoader),
    "rules": [{"pack": "fsicr", "sections": ["1", "2", "3", "4", "5", "7", "Annex III"]}],
}

# The numbered headings of the document outside chapter 6.
CLAUSES = """
    1 1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 2 2.1 2.2 3 3.1 3.2 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5 4 4.1 4.1.1 4.2 4.2.1 4.2.2
    4.3 4.3.1 4.3.2 4.4 4.4.1 4.4.2 4.4.2.1 4.4.2.2 4.4.2.3 4.4.3 4.4.4 4.4.4.1 4.4.4.2 4.5 4.5.1 4.5.2 4.5.3
    4.6 4.6.1 4.6.2 4.7 4.8 5 7 7.1 7.2 8
"""


def ship(overrides=None):
    return classcheck.check(classcheck.load(FIXTURES / "ia-super-hull.yaml", overrides=overrides))


def ferry(overrides=None):
    return classcheck.check(classcheck.load(FERRY_HULL, overrides=overrides))


def outstanding(result):
    """The requirements outside chapter 6 that are not met."""
    rows = (row for row in result.checks if row.pack == "fsicr" and not row.clause.startswith("6"))
    met = ("pass", "attested", "not-applicable")
    return [(row.id, row.status) for row in rows if row.level == "requirement" and row.status not in met]


def test_the_ledger_has_every_clause_and_leaves_to_review_only_those_without_figures():
    ledger = {line.clause: line.standing for line in classcheck.coverage("fsicr") if not line.clause.startswith("6")}
    assert set(ledger) == {*CLAUSES.split(), "Annex I", "Annex II", "Annex III"}
    assert {clause for clause in ledger if ledger[clause] == "review"} == {"2.1", "4.4.2.2", "4.4.2.3"}
    assert {clause for clause in ledger if ledger[clause] == "informative"} == {"1.8", "8"}


def test_both_example_hulls_comply():
    assert ship().verdict == "compliant"
    assert outstanding(ferry()) == []


@pytest.mark.parametrize(
    "part",
    [
        *(f"hull.{name}" for name in ("bow", "midbody", "stern", "stem", "blunt_bow", "fore_foot", "upper_bow_belt")),
        *("hull", "hull.sea_chest", "hull.fore_foot.panels", "hull.stern.panels", f"{MID}.frames"),
        *("hull.bow.stringers", "hull.stern.web_frames", "rudders", "rudders.main.ice_panels", f"{RUDDER}.frames"),
        f"{PORT}.starting_air",
    ],
)
def test_leaving_out_a_needed_part_leaves_the_verdict_open(part):
    result = ship({part: None})
    assert result.verdict == "open"
    assert any(path.startswith(part) for row in result.checks for path in row.missing)


@pytest.mark.parametrize(
    ("path", "figure", "check"),
    [
        ("hull.lower_waterline.forward_draught", "3.99 m", "forward-draught"),
        (f"{PORT}.propeller.immersion", "2.55 m", "propeller-submerged"),
        ("hull.midbody.overlap", "5.99 m", "region-overlap"),
        (f"{ANALYSIS}.pressure", "3.9 MPa", "analysis-pressure"),
        (f"{ANALYSIS}.lowest_load", "0.49 m", "analysis-load-depth"),
        (f"{ANALYSIS}.equivalent_stress", "355 MPa", "analysis-stress"),
        (f"{ANALYSIS}.shear_stress", "185 MPa", "analysis-shear"),
        ("hull.stern.belt_above", "0.59 m", "belt-above"),
        ("hull.midbody.belt_below", "1.19 m", "belt-below"),
        ("hull.fore_foot.length", "3.99 m", "fore-foot-length"),
        ("hull.fore_foot.panels.bottom.thickness", "17 mm", "plate-thickness"),
        ("hull.upper_bow_belt.top", "2.59 m", "upper-belt-top"),
        ("hull.upper_bow_belt.length", "36.6 m", "upper-belt-length"),
        (f"{MID}.thickness", "19 mm", "plate-thickness"),
        ("hull.bow.framing_above", "2.59 m", "framing-above"),
        ("hull.midbody.framing_above", "0.94 m", "framing-above"),
        ("hull.stern.deck_at_bottom", None, "framing-below"),
        ("hull.bow.framing_to_tank_top", "no", "framing-to-tank-top"),
        (f"{FRAME}.section_modulus", "400 cm3", "frame-modulus"),
        (f"{LONGITUDINAL}.shear_area", "20 cm2", "frame-shear-area"),
        (f"{FRAME}.bracket_thickness", "12 mm", "frame-bracket"),
        ("hull.stern.panels.side.frames.longitudinal.web_thickness", "16.6 mm", "frame-web"),
        (f"{LONGITUDINAL}.tripping_spacing", "1301 mm", "frame-tripping"),
        (f"{BOW}.decks.lower deck.thickness", "11 mm", "deck-thickness"),
        (f"{STRINGER}.section_modulus", "1000 cm3", "stringer-modulus"),
        (f"{STRINGER}.shear_area", "60 cm2", "stringer-shear-area"),
        (f"{WEB}.section_modulus", "4000 cm3", "web-frame-modulus"),
        (f"{WEB}.web_area", "70 cm2", "web-frame-shear-area"),
        ("materials.stem casting.kind", "nodular cast iron", "stem-material"),
        ("hull.stem.top", "2.59 m", "stem-top"),
        ("hull.blunt_bow.thickness", "22 mm", "stem-thickness"),
        ("hull.stem.bracket_spacing", "0.61 m", "stem-bracket-spacing"),
        ("hull.stem.bracket_thickness", "13.9 mm", "stem-bracket-thickness"),
        (f"{PORT}.propeller.strengthened_shell_length", "1.49 m", "wing-propeller-shell"),
        ("rudders.main.scantling_speed", "20 kn", "rudder-speed"),
        (f"{RUDDER}.thickness", "15 mm", "rudder-plate-thickness"),
        (f"{RUDDER}.frames.rib.web_thickness", "8.9 mm", "rudder-frame-web"),
        (f"{PORT}.starting_air.starts", "11", "engine-starts"),
        (f"{PORT}.starting_air.charging_time", "31 min", "charging-time"),
        ("hull.sea_chest.strainer_area", "1.13 m2", "strainer-area"),
    ],
)
def test_a_weakened_part_fails_its_own_check_alone(path, figure, check):
    assert outstanding(ship({path: figure})) == [(f"fsicr/{check}", "fail")]


@pytest.mark.parametrize(
    ("overrides", "check", "subject"),
    [
        ({f"{MID}.spacing": "0.19 m"}, "plate-thickness", MID),
        ({f"{FRAME}.span": "0.24 m"}, "frame-modulus", FRAME),
    ],
)
def test_figures_beyond_a_formula_are_out_of_range(overrides, check, subject):
    assert ship(overrides).row(f"fsicr/{check}", subject=subject).status == "out-of-range"


def test_a_stringer_cannot_be_further_from_the_belt_than_from_its_neighbour():
    with pytest.raises(classcheck.InputError, match="belt_distance"):
        ship({f"{STRIP}.belt_distance": "3 m"})


def test_a_frame_is_exempt_only_below_15_percent_of_its_span():
    frame = f"{BOW}.frames.tween deck"
    rows = [ship({f"{frame}.span_in_zone": z}).row("fsicr/frame-modulus", subject=frame) for z in ("0.49 m", "0.5 m")]
    assert [row.status for row in rows] == ["not-applicable", "incomplete"]


def test_a_member_that_is_not_continuous_needs_its_own_boundary_factor():
    row = ship({f"{LONGITUDINAL}.continuous": "no"}).row("fsicr/frame-modulus", subject=LONGITUDINAL)
    assert list(row.missing) == [f"{LONGITUDINAL}.boundary_factor"]


@pytest.mark.parametrize(("hatch", "permitted", "load"), [("16.8 m", "0.05 MN/m", 0.10), ("13 m", "0.1 MN/m", 0.15)])
def test_only_a_very_long_hatch_lowers_the_line_load_and_never_below_the_floor(hatch, permitted, load):
    strip = {f"{STRIP}.hatch_length": hatch, f"{STRIP}.permitted_line_load": permitted, "vessel.ice_class": "IC"}
    assert ship(strip).value("fsicr/ph_stringer", subject=STRIP).value == pytest.approx(load)


def test_a_described_stringer_is_checked_even_if_the_region_denies_having_any():
    result = ship({"hull.bow.has_stringers": "no", f"{STRINGER}.shear_area": "5 cm2"})
    assert result.verdict == "non-compliant"


def test_blunt_angles_overrule_the_designs_own_word():
    sharp = {"hull.blunt": "no", "hull.blunt_bow": None}
    angles = {"hull.upper_waterline.waterline_angle": "30 deg", "hull.upper_waterline.bow_rake": "62 deg"}
    assert outstanding(ship(sharp)) == []
    assert outstanding(ship(sharp | angles)) == [("fsicr/stem-plating", "incomplete")]


def test_an_unusual_steel_goes_to_review():
    found = outstanding(ship({"materials.mild steel.yield_strength": "275 MPa"}))
    assert found == [("fsicr/frame-steel", "review"), ("fsicr/deck-steel", "review")]


def test_azimuthing_propellers_need_no_rudder():
    pods = {f"shaft_lines.{side}.azimuthing": "yes" for side in ("port", "starboard")}
    assert ship(pods | {"rudders": None}).verdict == "compliant"


def test_a_load_line_above_the_ice_waterline_calls_for_the_mark():
    assert outstanding(ship({"hull.upper_waterline.least_draught": "8.3 m"})) == [("fsicr/draught-mark", "incomplete")]


def test_the_triangle_stays_below_the_deck_line():
    assert outstanding(ferry({"hull.draught_mark.deck_line_height": "900 mm"})) == [("fsicr/triangle-height", "fail")]


def test_18_knots_call_for_an_upper_bow_belt_with_framing_and_stem_to_its_top():
    found = {name for name, _ in outstanding(ferry({"vessel.service_speed": "18 kn"}))}
    due = ("upper-bow-belt", "plating", "framing-above", "upper-belt-framing", "stem-top")
    assert found == {f"fsicr/{name}" for name in due}


@pytest.mark.parametrize(("region", "factor"), [("bow", 0.59), ("midbody", 0.31)])
def test_the_size_factor_is_continuous_where_its_coefficients_change(region, factor):
    for k in (12, 12.000001):
        assert classcheck.calc("fsicr/c_d", {"region": region, "k_hull": k}).value == pytest.approx(factor)


def test_the_frame_modulus_tends_to_that_of_a_simple_beam_under_a_point_load():
    """With m0 = 4 the rule's factor tends to that of a point load at mid-span, M = F·l/4, as the patch shrinks."""
    given = {"framing": "transverse", "p_frame": "2 MPa", "s": "0.5 m", "h_load": "0.001 m", "l": "10 m"}
    modulus = classcheck.calc("fsicr/Z_frame", given | {"m_0": 4, "sigma_y": "250 MPa"}).value
    force = 2e6 * 0.5 * 0.001
    assert modulus == pytest.approx(force * 10 / 4 / 250e6 * 1e6, rel=1e-4)


def test_chapter_6_asks_for_nothing_of_the_hull():
    design = classcheck.load(FIXTURES / "built-up-propeller.yaml")
    rows = [row for row in classcheck.check(design).checks if row.pack == "fsicr"]
    assert rows
    assert not [path for row in rows for path in row.missing if path.startswith("hull")]
