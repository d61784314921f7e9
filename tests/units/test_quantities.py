"""pint quantities go into the Python API and come out of it."""

import math
import re
from functools import reduce

import numpy
import pint
import pydantic
import pytest

import classcheck
from classcheck import Design, InputError
from classcheck.units.conversion import read_quantity
from classcheck.units.quantities import make_quantity, quantity_text

OURS = classcheck.ureg.Quantity
THEIRS = pint.UnitRegistry().Quantity
SPEED = "shaft_lines.main.speed"
POWER = "shaft_lines.main.power"
DIAMETER = "shaft_lines.main.propeller.diameter"
BLADES = "shaft_lines.main.propeller.blades"
TEMPERATURE = "materials.steel.impact_temperature"
ELONGATION = "materials.steel.elongation"


def nested(path, value):
    return reduce(lambda inner, name: {name: inner}, reversed(path.split(".")), value)


def by_mapping(path, value):
    return classcheck.load(nested(path, value))


def by_override(path, value):
    return classcheck.load({}, {path: value})


def by_model(path, value):
    return Design.model_validate(nested(path, value))


def value_at(design, path):
    return reduce(
        lambda part, name: part[name] if isinstance(part, dict) else getattr(part, name), path.split("."), design
    )


each_way_in = pytest.mark.parametrize("read", [by_mapping, by_override, by_model])


@each_way_in
@pytest.mark.parametrize("make", [OURS, THEIRS], ids=["ours", "theirs"])
@pytest.mark.parametrize(
    ("path", "number", "unit", "expected"),
    [
        (DIAMETER, 6125, "mm", 6.125),
        (DIAMETER, numpy.float32(6.125), "m", 6.125),
        (DIAMETER, numpy.array(10), "ft", 3.048),
        (POWER, 19.5, "MW", 19500),
        (SPEED, 133, "rpm", 133),
        (SPEED, 2, "Hz", 120),
        (SPEED, 4 * math.pi, "rad/s", 120),
        (SPEED, 120, "revolution/minute", 120),
        (TEMPERATURE, -10, "degC", -10),
        (ELONGATION, 18, "percent", 18),
        (BLADES, 4, "", 4),
    ],
)
def test_a_quantity_is_converted_to_the_fields_unit(read, make, path, number, unit, expected):
    assert value_at(read(path, make(number, unit)), path) == pytest.approx(expected, rel=1e-13)


@each_way_in
@pytest.mark.parametrize(
    ("path", "quantity", "expected"),
    [
        (DIAMETER, THEIRS(5, "yard"), 4.572),
        (POWER, THEIRS(1000, "hp"), 745.69987),
        (TEMPERATURE, THEIRS(14, "degF"), -10),
        (SPEED, THEIRS(0.002, "kHz"), 120),
        (SPEED, OURS(133, "1/min"), 133),
    ],
)
def test_a_unit_has_the_size_that_its_own_registry_gives_it(read, path, quantity, expected):
    assert value_at(read(path, quantity), path) == pytest.approx(expected, rel=1e-8)


@each_way_in
@pytest.mark.parametrize(
    ("path", "quantity", "message"),
    [
        (DIAMETER, THEIRS(6, "kg"), "kg cannot be converted to m"),
        (DIAMETER, OURS(6, ""), "no unit"),
        (DIAMETER, OURS(numpy.array([6.0]), "m"), "one real number"),
        (DIAMETER, THEIRS(6 + 1j, "m"), "one real number"),
        (DIAMETER, THEIRS(math.nan, "m"), "does not start with a number"),
        (POWER, THEIRS(5000, "PS"), "does not know"),  # petasiemens
        (SPEED, THEIRS(13.9, "1/s"), "revolutions or radians"),
        (TEMPERATURE, THEIRS(10, "delta_degC"), "K cannot be converted to degC"),
        (ELONGATION, THEIRS(18, ""), "no unit"),
        (BLADES, THEIRS(4, "rad"), "cannot be converted to a pure number"),
        (BLADES, THEIRS(4, "dB"), "logarithmic"),
    ],
)
def test_a_quantity_that_could_be_misread_is_refused(read, path, quantity, message):
    field = path.rpartition(".")[2]
    with pytest.raises((InputError, pydantic.ValidationError), match=f"{field}: .*{re.escape(message)}"):
        read(path, quantity)


def test_power_over_speed_does_not_lose_a_factor_of_two_pi():
    torque = THEIRS(1000, "kW") / THEIRS(100, "rpm")
    with pytest.raises(InputError, match="cannot be converted to kNm"):
        by_mapping("shaft_lines.main.gears.first.wheel_fit_torque", torque)
    design = by_mapping("shaft_lines.main.gears.first.wheel_fit_torque", torque.to("kN*m"))
    assert design.shaft_lines["main"].gears["first"].wheel_fit_torque == pytest.approx(95.493, abs=1e-3)


@pytest.mark.parametrize("make", [classcheck.load, Design.model_validate])
def test_decimal_commas_do_not_change_a_quantity(make):
    stated = {"fsicr/F_ex": {"value": THEIRS(1.234, "MN"), "source": "Report 12"}}
    propeller = {"diameter": THEIRS(6.125, "m"), "substantiated": stated}
    design = make({"decimal_mark": "comma", **nested("shaft_lines.main.propeller", propeller)})
    assert value_at(design, DIAMETER) == 6.125
    assert design.shaft_lines["main"].propeller.substantiated["fsicr/F_ex"].value == "1.2340 MN"


def test_calc_takes_and_gives_quantities():
    given = {"ducted": False, "n": THEIRS(133, "rpm"), "D": OURS(6000, "mm"), "EAR": THEIRS(58.1, "percent")}
    force = classcheck.calc("fsicr/F_b", {**given, "Z": 5, "H_ice": "1.75 m"})
    assert force.quantity.to("MN").magnitude == pytest.approx(0.96915, abs=1e-5)  # Zar Ni (2022), Table 20


def test_calc_names_the_symbol_of_an_array():
    with pytest.raises(InputError, match=r"D: .*one real number"):
        classcheck.calc("fsicr/F_b", {"D": THEIRS([5, 6], "m")})


def test_a_calculation_with_no_value_has_no_quantity():
    assert classcheck.calc("fsicr/F_b").quantity is None


def test_a_value_and_the_two_sides_of_a_row_have_quantities(make_pack):
    section = """
        id: shafts
        title: Shafts
        for_each: shaft_lines.*
        inputs: {n: {from: speed, unit: rpm}}
        rules:
          - {value: n_max, clause: "1", title: Overspeed, unit: rpm, formula: 1.5 * n}
          - {value: is_fast, clause: "2", title: Fast, type: flag, formula: "n > 100 [rpm]"}
          - {check: speed, clause: "3", title: Speed, require: "n_max <= 240 [rpm]"}
    """
    result = classcheck.check(by_mapping(SPEED, "120 rpm"), "demo", rules_path=make_pack(section))
    row = result.row("demo/speed")
    assert result.value("demo/n_max").quantity.to("Hz").magnitude == pytest.approx(3)
    assert result.value("demo/is_fast").quantity is None
    assert row.provided.quantity.to("rad/s").magnitude == pytest.approx(6 * math.pi)
    assert row.required.quantity == OURS(240, "rpm")


@pytest.mark.parametrize("unit", ["degC", "%", "kg m2", "kNm s/rad", "mm^0.5", "µm", "1/min", ""])
def test_a_quantity_that_comes_out_goes_in_unchanged(unit):
    assert read_quantity(quantity_text(make_quantity(-12.125, unit)), unit).number == -12.125
