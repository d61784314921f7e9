"""Units: their size, their dimension, and conversion between them."""

import math
from dataclasses import dataclass
from functools import lru_cache

from classcheck.errors import ParseError, quoted
from classcheck.units.numbers import Mark, TypedNumber, read_number
from classcheck.units.spelling import unit_powers
from classcheck.units.table import BASES, DERIVED

_NAMES = frozenset({*BASES, "rad", *DERIVED})
Dimension = tuple[float, ...]
NO_DIMENSION: Dimension = (0.0,) * len(BASES)


@dataclass(frozen=True)
class Unit:
    """`scale` is the size in SI units. The power of the angle stands apart, as a formula takes a radian for 1."""

    scale: float
    dimension: Dimension
    angle: float = 0.0


def _named(name: str) -> Unit:
    if name not in DERIVED:
        return Unit(1.0, tuple(float(name == base) for base in BASES), float(name == "rad"))
    times, of = DERIVED[name]
    unit = unit_of(of)
    return Unit(times * unit.scale, unit.dimension, unit.angle)


@lru_cache(maxsize=2048)
def unit_of(text: str) -> Unit:
    """The unit of this name; "" is a pure number."""
    scale, dimension, angle = 1.0, NO_DIMENSION, 0.0
    for name, power in unit_powers(text, _NAMES) if text else ():
        unit = _named(name)
        if abs(power) > 12:
            raise ParseError(f"{quoted(text)} is not a unit")
        scale *= unit.scale**power
        dimension = tuple(a + b * power for a, b in zip(dimension, unit.dimension, strict=True))
        angle += unit.angle * power
    if not 0 < scale < math.inf:
        raise ParseError(f"{quoted(text)} is not a unit")
    return Unit(scale, dimension, angle)


@lru_cache(maxsize=2048)
def factor(source: str, target: str) -> float:
    """What a figure in `source` is multiplied by to be in `target`."""
    if source == target:
        return 1.0
    a, b = unit_of(source), unit_of(target)
    if a.dimension == b.dimension and a.angle == b.angle:
        return tidy(a.scale / b.scale)
    if a.dimension == b.dimension == unit_of("Hz").dimension and {a.angle, b.angle} == {0, 1}:
        return a.scale / b.scale * math.pow(math.tau, b.angle - a.angle)
    hint = " (kn is knots; a force is in kN)" if source == "kn" and b.dimension == unit_of("N").dimension else ""
    raise ParseError(f"{source or 'a pure number'} cannot be converted to {target or 'a pure number'}{hint}")


def tidy(number: float) -> float:
    """Drops the last bit of noise from a conversion, so that 6000 mm is exactly 6 m."""
    return float(f"{number:.15g}")


def read_quantity(text: str, unit: str, mark: Mark = "unstated") -> TypedNumber:
    """The figure of a text such as `6000 mm`, in `unit`. Its `rest` is the unit as typed."""
    expected = f"expected a figure in {unit} or a unit of the same kind" if unit else "expected a pure number"
    try:
        figure = read_number(text, mark)
    except ParseError as error:
        raise ParseError(f"{error}; {expected}") from None
    if unit and not figure.rest:
        raise ParseError(f"found {quoted(text)} with no unit; {expected}")
    try:
        times = factor(figure.rest, unit)
    except ParseError as error:
        raise ParseError(f"found {quoted(text)}: {error}; {expected}") from None
    number = figure.number if times == 1 else tidy(figure.number * times)
    if not math.isfinite(number):
        raise ParseError(f"found {quoted(text)}, which is too large")
    return TypedNumber(number, figure.step * times, figure.rest)


def si_name(dimension: Dimension) -> str:
    """A unit for this dimension, for messages and for a figure that has no other."""
    return " ".join(base + ("" if p == 1 else f"^{p:g}") for base, p in zip(BASES, dimension, strict=True) if p)
