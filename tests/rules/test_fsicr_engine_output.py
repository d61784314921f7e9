"""FSICR chapters 1 and 3, and Annexes I and II."""

import json
from pathlib import Path

import pytest

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
UIWL = "hull.upper_waterline"

# Table I-1: ice class, waterline angle, stem rake, breadth, propeller.
SHIPS = {
    1: ("IA Super", 24, 90, 25, "CP"),
    2: ("IA", 24, 90, 25, "CP"),
    3: ("IB", 24, 90, 25, "CP"),
    4: ("IC", 24, 90, 25, "CP"),
    5: ("IA Super", 24, 30, 25, "CP"),
    6: ("IA Super", 24, 90, 22, "CP"),
    7: ("IA", 36, 30, 25, "CP"),
    8: ("IA", 20, 30, 25, "CP"),
    9: ("IB", 24, 90, 25, "FP"),
}
NEW = {1: 7840, 2: 4941, 3: 3478, 4: 2253, 5: 6799, 6: 6406, 8: 5017, 9: 3872}
EXISTING = {1: 9192, 2: 6614, 5: 8466, 6: 7645, 7: 6614, 8: 6614}
OLD_SHIP = {"vessel.keel_date": "2003-08-31", "hull.form_unknown": "yes"}


@pytest.fixture
def sample(tmp_path):
    def checked(number, overrides=None, more_lines=None):
        ice_class, angle, rake, breadth, propeller = SHIPS[number]
        form = {"draught": "9 m", "bow_length": "45 m", "parallel_length": "70 m", "bow_area": "500 m2"}
        form |= {"waterline_angle": f"{angle} deg", "stem_rake": f"{rake} deg", "bow_rake": "30 deg"}
        upper = {"length": "150 m", "breadth": f"{breadth} m", **form}
        line = {"prime_mover": "diesel", "power": "9500 kW", "propeller": {"type": propeller, "diameter": "5 m"}}
        design = {
            "format": 1,
            "rules": [{"pack": "fsicr", "edition": "2021", "sections": ["3"]}],
            "vessel": {"ice_class": ice_class, "keel_date": "2003-09-01"},
            "hull": {"bulbous_bow": rake == 90, "upper_waterline": upper, "lower_waterline": form},
            "shaft_lines": {"main": line, **(more_lines or {})},
        }
        (tmp_path / "ship.json").write_text(json.dumps(design))
        return classcheck.check(classcheck.load(tmp_path / "ship.json", overrides=overrides))

    return checked


def required(result):
    return result.row("fsicr/channel-output", subject=UIWL).required.value


def coaster(overrides):
    return classcheck.check(classcheck.load(FIXTURES / "existing-coaster.yaml", overrides=overrides))


@pytest.mark.parametrize("number", NEW)
def test_new_sample_ships_agree_to_the_kilowatt(sample, number):
    assert round(required(sample(number))) == NEW[number]


def test_new_sample_ship_7_is_two_kilowatts_above_the_print(sample):
    assert round(required(sample(7))) == 5343 + 2


@pytest.mark.parametrize("number", EXISTING)
def test_existing_sample_ships_agree_to_the_kilowatt(sample, number):
    assert round(required(sample(number, OLD_SHIP))) == EXISTING[number]


def test_a_new_ship_cannot_use_the_formula_for_existing_ones(sample):
    assert round(required(sample(1, {"hull.form_unknown": "yes"}))) == NEW[1]


def test_a_bulb_overrides_the_stem_rake(sample):
    assert round(required(sample(5, {"hull.bulbous_bow": "yes"}))) == NEW[1]


def test_an_electric_drive_counts_as_controllable_pitch(sample):
    assert round(required(sample(9, {"shaft_lines.main.prime_mover": "electric"}))) == NEW[3]


@pytest.mark.parametrize(("power", "verdict"), [("4942 kW", "compliant"), ("4940 kW", "non-compliant")])
def test_the_verdict_turns_at_the_published_output(sample, power, verdict):
    assert sample(2, {"shaft_lines.main.power": power}).verdict == verdict


def test_a_restricted_output_replaces_that_of_the_shaft_lines(sample):
    assert sample(2, {"vessel.engine_output": "4900 kW"}).verdict == "non-compliant"


def test_the_lower_waterline_can_govern(sample):
    result = sample(2, {"shaft_lines.main.power": "5000 kW", "hull.lower_waterline.waterline_angle": "36 deg"})
    assert [row.subject for row in result.checks if row.status == "fail"] == ["hull.lower_waterline"]


def test_one_waterline_is_not_enough(sample):
    assert sample(2, {"hull.lower_waterline": None}).verdict == "open"


def test_unlike_shaft_lines_take_fixed_pitch_and_the_smaller_propeller(sample):
    line = {"prime_mover": "diesel", "power": "900 kW", "propeller": {"type": "FP", "diameter": "4 m"}}
    result = sample(2, more_lines={"wing": line})
    assert required(result) == pytest.approx(NEW[2] * 1.60 / 2.03 * 5 / 4, rel=2e-4)


def test_four_propellers_lie_outside_the_table(sample):
    line = {"power": "900 kW", "propeller": {"type": "CP", "diameter": "5 m"}}
    result = sample(2, more_lines=dict.fromkeys("abc", line))
    assert result.row("fsicr/channel-output", subject=UIWL).status == "out-of-range"


@pytest.mark.parametrize(
    ("ice_class", "tonnes", "kilowatts"),
    [("IB", 8000, 2130), ("IC", 8000, 1440), ("IB", 30000, 6970), ("IC", 29999.99, 5400), ("IC", 95000, 10900)],
)
def test_annex_ii_is_linear_in_displacement_when_its_factors_are_one(ice_class, tonnes, kilowatts):
    overrides = {"vessel.ice_class": ice_class, f"{UIWL}.displacement": f"{tonnes} t", f"{UIWL}.stem_rake": "65 deg"}
    result = coaster(overrides | {"shaft_lines.main.propeller.type": "FP"})
    assert result.row("fsicr/existing-output").required.value == pytest.approx(kilowatts)


def test_annex_ii_bounds_the_gain_from_pitch_and_rake():
    result = coaster({f"{UIWL}.displacement": "8000 t", f"{UIWL}.stem_rake": "25 deg"})
    assert result.row("fsicr/existing-output").required.value == pytest.approx(0.85 * 2130)


def test_an_old_ship_of_class_ib_needs_no_bow_form():
    assert coaster({}).verdict == "compliant"
    assert coaster({"vessel.keel_date": "2003-09-01"}).verdict == "open"


@pytest.mark.parametrize(
    ("contracted", "keel_laid", "edition"),
    [
        ("2021-07-05", "2022-01-01", "2021"),
        ("2021-07-04", "2022-01-01", "2017"),
        ("2018-12-31", "2019-06-01", "2010"),
        ("2011-12-31", "2012-06-01", "2008"),
        ("2002-12-31", "2003-09-01", "2002"),
        ("1985-12-31", "1986-11-01", "1985"),
        ("1985-12-31", "1986-10-31", "1971"),
    ],
)
def test_the_dates_decide_the_edition(contracted, keel_laid, edition):
    vessel = {"ice_class": "IA", "contract_date": contracted, "keel_date": keel_laid}
    design = {"format": 1, "rules": [{"pack": "fsicr", "edition": "2021", "sections": ["1"]}], "vessel": vessel}
    result = classcheck.check(classcheck.load(design))
    assert result.value("fsicr/edition_due").value == edition
    assert result.row("fsicr/earlier-edition").status == ("not-applicable" if edition == "2021" else "review")
