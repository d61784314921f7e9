"""The definitions of the units, the table made from them, and the registry."""

import math
import subprocess
import sys

import pytest

import classcheck
from classcheck.units.conversion import BASES, unit_of
from classcheck.units.table import UNITS
from tools.unit_table import TABLE, build_table

POUND_FORCE = 0.45359237 * 9.80665

# By the definitions of the SI, the international yard and pound, standard gravity and the Julian year.
SIZES = {
    "m": {"km": 1e3, "dm": 0.1, "cm": 0.01, "mm": 1e-3, "um": 1e-6, "inch": 0.0254, "ft": 0.3048},
    "m3": {"l": 1e-3},
    "kg": {"g": 1e-3, "t": 1e3, "lb": 0.45359237},
    "s": {"ms": 1e-3, "minute": 60, "h": 3600, "day": 86_400, "year": 31_557_600},
    "": {"percent": 0.01, "rev": 1},
    "rad": {"deg": math.pi / 180, "mrad": 1e-3},
    "1/s": {"Hz": 1, "rps": 1, "rpm": 1 / 60},
    "m/s": {"kn": 1852 / 3600},
    "kg m/s2": {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "lbf": POUND_FORCE},
    "kg m2/s2": {"Nmm": 1e-3, "Nm": 1, "kNm": 1e3, "MNm": 1e6, "J": 1, "kJ": 1e3},
    "kg/m s2": {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5, "psi": 6894.757293168, "ksi": 6894757.293168},
    "kg m2/s3": {"W": 1, "kW": 1e3, "MW": 1e6, "PS": 735.49875},
}


def test_the_table_is_what_pint_makes_of_the_definitions():
    assert TABLE.read_text("utf-8") == build_table(), "run `python -m tools.unit_table`"


def test_each_unit_has_its_published_size():
    assert {name for sizes in SIZES.values() for name in sizes} | {*BASES, "rad"} == set(UNITS)
    for base_units, sizes in SIZES.items():
        base = unit_of(base_units)
        for name, size in sizes.items():
            unit = unit_of(name)
            assert unit.scale == pytest.approx(size, rel=1e-12), name
            assert (unit.dimension, unit.angle) == (base.dimension, base.angle), name


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("60 rpm", "Hz", 1),
        ("60 rpm", "rad/s", math.tau),
        ("360 deg/s", "rpm", 60),
        ("2 kNm", "N*m", 2000),
        ("1000 PS", "kW", 735.49875),
        ("1,5 m", "mm", 1500),
        ("1 500 kW", "MW", 1.5),
        ("1.5e3 N/mm2", "GPa", 1.5),
        ("3 Nms/rad", "kg m2/s/rad", 3),
        ("18 %", "", 0.18),
    ],
)
def test_the_registry_reads_as_an_engineer_does(typed, unit, expected):
    assert classcheck.ureg.Quantity(typed).to(unit).magnitude == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("typed", ["1,500 kW", "2 * 1,5 m"])
def test_the_registry_refuses_a_comma_that_it_cannot_read(typed):
    with pytest.raises(ValueError, match=r"ambiguous|one number"):
        classcheck.ureg.Quantity(typed)


def test_a_check_imports_neither_pint_nor_numpy(fixtures):
    program = "import sys, classcheck; classcheck.check(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", program, str(fixtures / "hub-cap.yaml")]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert "classcheck.units.table" in modules
    assert not {"pint", "numpy"} & set(modules)
