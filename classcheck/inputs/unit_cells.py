"""A figure whose unit may stand in its own cell, in the next one, or in both."""

from classcheck.errors import ParseError, quoted
from classcheck.schemas.design.scalars import is_blank
from classcheck.units.conversion import unit_of
from classcheck.units.numbers import split_number


def is_unit(text: str) -> bool:
    try:
        unit_of(text[:100])
    except ParseError:
        return False
    return bool(text) and len(text) <= 100


def with_unit(figure: str, unit: str) -> str:
    """The two as one text. What is no figure, such as `pass` or `TBD`, takes no unit."""
    unit = unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit
    if is_blank(unit) or (parts := split_number(figure)) is None:
        return figure
    own = parts[1]
    if unit[0].isdigit() and not unit.startswith("1/"):
        if unit == "1":
            return figure
        raise ParseError(f"found {quoted(unit)} in the unit column; expected a unit")
    if not own:
        return f"{figure} {unit}"
    if own == unit or unit_of(own) == unit_of(unit):
        return figure
    raise ParseError(f"found {quoted(figure)}, but the unit column says {unit}; give the unit in one of the two")
