"""Numbers that carry their unit through the Python API: pint's quantities, and the numbers of a dumped design.

On the way in, each is written as text and then read as an entry of a design file is, so the same checks apply.
"""

from __future__ import annotations

import math
import sys
from decimal import Decimal
from numbers import Real
from typing import TYPE_CHECKING, Any, Self, TypeAlias

import yaml

from classcheck.errors import ParseError, quoted
from classcheck.units.conversion import factor, tidy, unit_text
from classcheck.units.numbers import is_either_way
from classcheck.units.spelling import unit_powers

if TYPE_CHECKING:
    import pint

Quantity: TypeAlias = "pint.Quantity[Any]"

# The units to which pint's default registry, or ours, reduces all others.
_ROOT_UNITS = {"gram": "g", "kilogram": "kg", "meter": "m", "second": "s", "kelvin": "K", "radian": "rad"}


class FloatWithUnit(float):
    """A float that remembers its unit. It prints and compares as a float, and arithmetic on it gives a plain float."""

    __slots__ = ("unit",)
    unit: str

    def __new__(cls, number: float, unit: str = "") -> Self:
        made = super().__new__(cls, number)
        made.unit = unit
        return made

    def __reduce__(self) -> tuple[type[Self], tuple[float, str]]:
        return type(self), (float(self), self.unit)


# PyYAML looks at the exact type, and would refuse to write a dumped design.
for _representer in (yaml.representer.SafeRepresenter, yaml.representer.Representer):
    _representer.add_representer(FloatWithUnit, yaml.representer.SafeRepresenter.represent_float)


def make_quantity(value: object, unit: str) -> Quantity | None:
    """Returns a quantity of `classcheck.ureg`, or None for what is not a number: a date, a flag, a text or no value."""
    if isinstance(value, bool) or not isinstance(value, int | float) or unit == "date":
        return None
    from classcheck.units.registry import ureg

    units = ureg.Unit("")
    for name, power in unit_powers(unit):
        units *= ureg.Unit(name) ** (int(power) if power.is_integer() else power)
    return ureg.Quantity(value, units)


def carries_unit(entry: object) -> bool:
    """Whether this is a FloatWithUnit, or a quantity of any pint registry."""
    if isinstance(entry, FloatWithUnit):
        return True
    loaded_pint = sys.modules.get("pint")  # if nobody has imported pint, there is no quantity
    return loaded_pint is not None and isinstance(entry, loaded_pint.Quantity)


def quantity_text(entry: Any) -> str:
    """Writes an entry that carries its unit as a design file would have it. Raises ParseError."""
    if isinstance(entry, FloatWithUnit):
        number, unit = float(entry), entry.unit
    else:
        number, unit = _convert_to_our_units(entry)
    digits = repr(number).removesuffix(".0")
    if is_either_way(digits, "."):  # where the decimal mark is a comma, 1.234 is 1234 but 1.2340 is not
        digits = digits.replace("e", "0e") if "e" in digits else f"{digits}0"
    return f"{digits} {unit}".strip()


def _convert_to_our_units(quantity: Any) -> tuple[float, str]:
    """The quantity's own registry says how large its unit is. The name alone may mean something else to us."""
    import pint

    number = _single_number(quantity)
    make = type(quantity)
    try:
        zero = make(0.0, quantity.units).to_root_units()
        one = make(1.0, quantity.units).to_root_units()
        root_unit = _root_unit(one, quantity)
        if zero.magnitude != 0 and root_unit == "K":
            celsius = make(number, quantity.units).to("degC")
            return round(float(celsius.magnitude), 10), "degC"
    except pint.PintError as error:
        raise ParseError(f"found {quoted(quantity)}: {error}") from None
    if zero.magnitude != 0:
        raise ParseError(f"found {quoted(quantity)}; a logarithmic unit is not accepted")
    if root_unit == "s^-1":
        _require_clear_speed(quantity)

    symbols = unit_text({f"{make(1, name).units:~C}": float(power) for name, power in quantity.unit_items()})
    if _has_size(symbols, float(one.magnitude), root_unit):
        return number, symbols
    return tidy(number * float(one.magnitude)), root_unit


def _single_number(quantity: Any) -> float:
    magnitude = quantity.magnitude
    if getattr(magnitude, "ndim", None) == 0:
        magnitude = magnitude.item()
    if not isinstance(magnitude, Real | Decimal):
        raise ParseError(f"found {quoted(quantity)}; expected one real number with its unit")
    try:
        return float(magnitude)
    except OverflowError:
        raise ParseError("found a number that is too large") from None


def _root_unit(one: Any, quantity: Any) -> str:
    powers = {}
    for name, power in one.unit_items():
        if name in _ROOT_UNITS:
            powers[_ROOT_UNITS[name]] = float(power)
        elif name != "count":
            raise ParseError(f"found {quoted(quantity)}, whose unit classcheck does not know")
    return unit_text(powers)


def _require_clear_speed(quantity: Any) -> None:
    """To pint's default registry 1/s is a radian per second, and to a design file it is a revolution per second."""
    from classcheck.units.registry import ureg

    is_in_hertz = any(name.endswith("hertz") for name, _ in quantity.unit_items())
    if not is_in_hertz and not isinstance(quantity, ureg.Quantity):
        raise ParseError(f"found {quoted(quantity)}, which may count revolutions or radians; use rpm, Hz or rad/s")


def _has_size(unit: str, size: float, root_unit: str) -> bool:
    """Whether we read `unit` as `size` times `root_unit`."""
    try:
        return math.isclose(factor(unit, root_unit), size, rel_tol=1e-12)
    except ParseError:
        return False
