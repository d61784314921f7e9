"""Units: their size, their dimension, and conversion between them."""

import math
from dataclasses import dataclass
from functools import lru_cache

from classcheck.errors import ParseError, quoted
from classcheck.units.numbers import Mark, TypedNumber, read_number
from classcheck.units.spelling import unit_powers
from classcheck.units.table import UNITS

# degC is a temperature and K is a difference of temperatures, so neither converts to the other.
BASES = ("kg", "m", "s", "degC", "K", "date")
Dimension = tuple[float, ...]
NO_DIMENSION: Dimension = (0.0,) * len(BASES)
_HIGHEST_POWER = 12


@dataclass(frozen=True)
class Unit:
    """`scale` is the size in SI units. The power of the angle is kept apart, because a formula takes a radian as 1."""

    scale: float
    dimension: Dimension
    angle: float = 0.0


@lru_cache(maxsize=2048)
def unit_of(text: str) -> Unit:
    """Returns the unit with this spelling. An empty text is a pure number."""
    scale = 1.0
    powers = dict.fromkeys((*BASES, "rad"), 0.0)
    for name, power in unit_powers(text):
        if abs(power) > _HIGHEST_POWER:
            raise ParseError(f"{quoted(text)} is not a unit")
        size, bases = UNITS[name]
        scale *= size**power
        for base, base_power in bases.items():
            powers[base] += base_power * power
    if not 0 < scale < math.inf:
        raise ParseError(f"{quoted(text)} is not a unit")
    return Unit(scale, dimension=tuple(powers[base] for base in BASES), angle=powers["rad"])


@lru_cache(maxsize=2048)
def factor(source: str, target: str) -> float:
    """Returns the factor that converts a number from the unit `source` to the unit `target`."""
    if source == target:
        return 1.0
    old, new = unit_of(source), unit_of(target)
    if old.dimension == new.dimension and old.angle == new.angle:
        return tidy(old.scale / new.scale)

    both_per_time = old.dimension == new.dimension == unit_of("Hz").dimension
    if both_per_time and {old.angle, new.angle} == {0, 1}:  # such as rpm and rad/s
        return old.scale / new.scale * math.pow(math.tau, new.angle - old.angle)

    message = f"{source or 'a pure number'} cannot be converted to {target or 'a pure number'}"
    if source == "kn" and new.dimension == unit_of("N").dimension:
        message += " (kn is knots; a force is in kN)"
    raise ParseError(message)


def tidy(number: float) -> float:
    """Drops the rounding error of a conversion, so that 6000 mm is exactly 6 m."""
    return float(f"{number:.15g}")


def read_quantity(text: str, unit: str, mark: Mark = "unstated") -> TypedNumber:
    """Reads a text such as `6000 mm`, and converts it to `unit`. The result's `rest` is the unit as typed."""
    expected = f"expected a figure in {unit} or a unit of the same kind" if unit else "expected a pure number"
    try:
        typed = read_number(text, mark)
    except ParseError as error:
        raise ParseError(f"{error}; {expected}") from None
    if unit and not typed.rest:
        raise ParseError(f"found {quoted(text)} with no unit; {expected}")

    try:
        multiplier = factor(typed.rest, unit)
    except ParseError as error:
        raise ParseError(f"found {quoted(text)}: {error}; {expected}") from None
    number = typed.number if multiplier == 1 else tidy(typed.number * multiplier)
    if not math.isfinite(number):
        raise ParseError(f"found {quoted(text)}, which is too large")
    return TypedNumber(number, step=typed.step * multiplier, rest=typed.rest)


def si_name(dimension: Dimension) -> str:
    """Returns the SI unit of this dimension, for messages and for a value that has no other unit."""
    return unit_text(dict(zip(BASES, dimension, strict=True)))


def unit_text(powers: dict[str, float]) -> str:
    """Writes units and their powers as one unit, such as `kg m^-3`."""
    return " ".join(name if power == 1 else f"{name}^{power:g}" for name, power in powers.items() if power)
