"""Input as people write it: each spelling gives one meaning, or a refusal that names its cause."""

import datetime
import math

import pytest

import classcheck

LINE = "shaft_lines.main."
PROPELLER = LINE + "propeller."


def read(path, typed, **more):
    found = classcheck.load({}, {path: typed, **more})
    for name in path.split("."):
        found = found[name] if isinstance(found, dict) else getattr(found, name)
    return found


def refusal(path, typed, **more):
    with pytest.raises(classcheck.InputError) as caught:
        read(path, typed, **more)
    return str(caught.value)


@pytest.mark.parametrize(
    "typed", ["6 m", "6m", "6000 mm", "600 cm", "6e3 mm", "236.22 in", "19.685 ft", "6 M", "+6.0 m"]
)
def test_a_length_is_read_in_any_unit(typed):
    assert read(PROPELLER + "diameter", typed) == pytest.approx(6, rel=1e-5)


@pytest.mark.parametrize(
    "typed",
    ["19 500 kW", "19\u2009500 kW", "19\u00a0500\u00a0kW", "19\u202f500 kW", "19,500.0 kW", "19.500,0 kW", "19.5 MW",
     "26513 PS", "19500 KW", "19'500 kW", "19,500,000 W"],
)  # fmt: skip
def test_thousands_may_be_grouped(typed):
    assert read(LINE + "power", typed) == pytest.approx(19500, rel=2e-5)


def test_a_decimal_comma_is_read():
    assert read(PROPELLER + "diameter", "1,5 m") == 1.5
    assert read(PROPELLER + "area_ratio", "0,581") == 0.581


def test_a_comma_before_three_digits_is_ambiguous():
    assert "ambiguous" in refusal(LINE + "power", "1,500 kW")


def test_a_point_before_three_digits_is_ambiguous_beside_decimal_commas():
    assert "decimal commas" in refusal(LINE + "power", "19.500 kW", **{PROPELLER + "area_ratio": "0,581"})
    assert read(LINE + "power", "19.500 kW") == 19.5


@pytest.mark.parametrize(
    ("mark", "typed", "power"),
    [("point", "1,500 kW", 1500), ("comma", "1,500 kW", 1.5), ("comma", "19.500 kW", 19500), (",", "19.500 kW", 19500)],
)
def test_a_stated_decimal_mark_settles_it(mark, typed, power):
    assert read(LINE + "power", typed, decimal_mark=mark) == power


@pytest.mark.parametrize("typed", ["19 50 kW", "1,95,00 kW", "19.5.0 kW", "19 500 0 kW", "19-20 MW"])
def test_broken_grouping_is_refused(typed):
    assert LINE + "power" in refusal(LINE + "power", typed)


@pytest.mark.parametrize(
    "typed",
    [
        "133 rpm",
        "133 RPM",
        "133 r/min",
        "133 1/min",
        "133 min-1",
        "133 min⁻¹",
        "2.2167 rps",
        "2.2167 Hz",
        "13.928 rad/s",
    ],
)
def test_a_speed_of_rotation_counts_revolutions(typed):
    assert read(LINE + "speed", typed) == pytest.approx(133, rel=3e-5)


@pytest.mark.parametrize("typed", ["270 MPa", "270 Mpa", "270 N/mm2", "270 N/mm²", "270 N/mm^2", "39.16 ksi"])
def test_a_stress_is_read_in_any_spelling(typed):
    assert read("materials.steel.yield_strength", typed) == pytest.approx(270, rel=1e-5)


@pytest.mark.parametrize("typed", ["12 kNm", "12 kN m", "12 kN·m", "12 kN-m", "12 kN.m", "12000 Nm", "12 KNm"])
def test_a_torque_is_read_in_any_spelling(typed):
    assert read(LINE + "shafts.tail.peak_torque", typed) == 12


@pytest.mark.parametrize(
    ("typed", "unit", "figure"),
    [("2 KN", "N", 2000), ("2 t", "kg", 2000), ("180°", "rad", math.pi), ("180 deg", "rad", math.pi),
     ("3 µm", "mm", 0.003), ("3 μm", "mm", 0.003), ("3 um", "mm", 0.003), ("-10 °C", "degC", -10)],
)  # fmt: skip
def test_units_mean_what_an_engineer_means(typed, unit, figure):
    from classcheck.units.conversion import read_quantity

    assert read_quantity(typed, unit).number == pytest.approx(figure, rel=1e-12)


@pytest.mark.parametrize("typed", ["16 kn", "16 kt", "16 knots", "8.23111 m/s"])
def test_kn_is_knots_for_a_speed(typed):
    assert read("vessel.speed_ahead", typed) == pytest.approx(16, rel=1e-6)


def test_kn_for_a_force_is_refused_with_a_hint():
    assert "a force is in kN" in refusal(PROPELLER + "thrust", "1112 kn")


@pytest.mark.parametrize(
    ("path", "typed", "unit"),
    [("materials.steel.yield_strength", "270 mPa", "MPa"), (PROPELLER + "blade.mass", "5 ton", "kg"),
     (LINE + "power", "20 mW", "kW"), (LINE + "power", "900 hp", "kW"),
     *((PROPELLER + "diameter", typed, "m") for typed in ("6000", "6 kg", "nan", "inf", "nan m", "1e999 m", "6 m m/"))],
)  # fmt: skip
def test_a_wrong_or_missing_unit_is_refused_naming_the_one_expected(path, typed, unit):
    assert f"expected a figure in {unit} " in refusal(path, typed)


@pytest.mark.parametrize(
    ("path", "typed", "beside"),
    [
        (PROPELLER + "diameter", "6000 m", {}),
        (PROPELLER + "hub.diameter", "4500 mm", {PROPELLER + "diameter": "4 m"}),
        (LINE + "shafts.tail.bore", "0.7 m", {LINE + "shafts.tail.outer_diameter": "650 mm"}),
        ("materials.steel.yield_strength", "700 MPa", {"materials.steel.tensile_strength": "590 MPa"}),
        (PROPELLER + "blades", "4.5", {}),
        (PROPELLER + "blade_attachment", "monobloc", {PROPELLER + "type": "CP"}),
        (PROPELLER + "blade.root.thickness", "-328 mm", {}),
    ],
)
def test_what_cannot_be_true_is_refused_as_implausible(path, typed, beside):
    message = refusal(path, typed, **beside)
    assert "implausible" in message and path in message


@pytest.mark.parametrize(
    ("path", "spellings", "meaning"),
    [
        ("vessel.ice_class", ["IA Super", "ia super", "1A Super", "1A*", "Ice(1A*)", "IAS"], "IA Super"),
        ("vessel.ice_class", ["IA", "1A", "Ice(1A)"], "IA"),
        ("vessel.ice_class", ["PC6", "PC-6", "PC(6)"], "PC6"),
        (PROPELLER + "type", ["FP", "FPP", "Fixed Pitch"], "fixed pitch"),
        (PROPELLER + "ducted", ["yes", "Y", "TRUE"], True),
        (PROPELLER + "ducted", ["no", "N", "False"], False),
        (PROPELLER + "blade_bolts.thread", ["M85x4", "M85 × 4", "m85X4,0"], "M85x4"),
        (
            "vessel.contract_date",
            ["2022-08-01", "1 Aug 2022", "01.08.2022", "August 1, 2022"],
            datetime.date(2022, 8, 1),
        ),
    ],
)
def test_spellings_have_one_meaning(path, spellings, meaning):
    assert {read(path, typed) for typed in spellings} == {meaning}


def test_a_date_with_strokes_is_ambiguous():
    assert "ambiguous" in refusal("vessel.contract_date", "01/08/2022")


@pytest.mark.parametrize("typed", ["", "-", "n/a", "N/A", "TBD"])
def test_a_blank_is_not_given_and_never_zero(typed):
    assert read(LINE + "power", typed) is None


def test_a_misspelt_key_or_choice_or_material_gets_the_nearest_name():
    assert "Did you mean diameter?" in refusal(PROPELLER + "diamter", "6 m")
    assert "Did you mean diesel?" in refusal(LINE + "prime_mover", "deisel")
    assert "Did you mean bronze?" in refusal(PROPELLER + "hub.material", "bronce", **{"materials.bronze.grade": "CU3"})
