"""A number whose unit may stand in its own cell, in the next one, or in both."""

from classcheck.errors import ParseError, quoted
from classcheck.schemas.design.scalars import is_blank
from classcheck.units.conversion import unit_of
from classcheck.units.numbers import split_number

_LONGEST_UNIT = 100


def is_unit(text: str) -> bool:
    if not text or len(text) > _LONGEST_UNIT:
        return False
    try:
        unit_of(text)
    except ParseError:
        return False
    return True


def with_unit(value: str, unit: str) -> str:
    """Joins the two cells. A value that is not a number, such as `pass` or `TBD`, takes no unit."""
    if unit[:1] + unit[-1:] in ("[]", "()"):
        unit = unit[1:-1].strip()
    parts = split_number(value)
    if parts is None or is_blank(unit) or unit == "1":
        return value
    if unit[0].isdigit() and not unit.startswith("1/"):
        raise ParseError(f"found {quoted(unit)} in the unit column; expected a unit")

    _, own_unit = parts
    if not own_unit:
        return f"{value} {unit}"
    if own_unit == unit or unit_of(own_unit) == unit_of(unit):
        return value
    raise ParseError(f"found {quoted(value)}, but the unit column says {unit}; give the unit in one of the two")
