"""Units: their size, their dimension, and conversion between them."""

import math
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from classcheck.schemas.errors import MisreadError, quoted
from classcheck.schemas.numbers import Figure, Mark, read_figure
from classcheck.schemas.unit_spelling import unit_powers

BASES = ("kg", "m", "s", "degC", "K", "date")
Dimension = tuple[float, ...]
NO_DIMENSION: Dimension = (0.0,) * len(BASES)


@dataclass(frozen=True)
class Unit:
    """`scale` is the size in SI units. The power of the angle stands apart, as a formula takes a radian for 1."""

    scale: float
    dimension: Dimension
    angle: float = 0.0


@cache
def _units() -> dict[str, Unit]:
    import pint

    source = Path(__file__).with_name("units.txt")
    registry: Any = pint.UnitRegistry(str(source))
    names = [line.split()[0] for line in source.read_text("utf-8").splitlines() if " = " in line]
    return {name: _in_si(registry.Quantity(1.0, name).to_root_units()) for name in names}


def _in_si(quantity: Any) -> Unit:
    powers = dict(quantity.unit_items())
    return Unit(float(quantity.magnitude), tuple(float(powers.get(b, 0)) for b in BASES), float(powers.get("rad", 0)))


@lru_cache(maxsize=2048)
def unit_of(text: str) -> Unit:
    """The unit of this name; "" is a pure number."""
    scale, dimension, angle = 1.0, NO_DIMENSION, 0.0
    for name, power in unit_powers(text, frozenset(_units())) if text else ():
        unit = _units()[name]
        if abs(power) > 12:
            raise MisreadError(f"{quoted(text)} is not a unit")
        scale *= unit.scale**power
        dimension = tuple(a + b * power for a, b in zip(dimension, unit.dimension, strict=True))
        angle += unit.angle * power
    if not 0 < scale < math.inf:
        raise MisreadError(f"{quoted(text)} is not a unit")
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
    raise MisreadError(f"{source or 'a pure number'} cannot be converted to {target or 'a pure number'}{hint}")


def tidy(number: float) -> float:
    """Drops the last bit of noise from a conversion, so that 6000 mm is exactly 6 m."""
    return float(f"{number:.15g}")


def read_quantity(text: str, unit: str, mark: Mark = "unstated") -> Figure:
    """The figure of a text such as `6000 mm`, in `unit`. Its `rest` is the unit as typed."""
    expected = f"expected a figure in {unit} or a unit of the same kind" if unit else "expected a pure number"
    try:
        figure = read_figure(text, mark)
    except MisreadError as error:
        raise MisreadError(f"{error}; {expected}") from None
    if unit and not figure.rest:
        raise MisreadError(f"found {quoted(text)} with no unit; {expected}")
    try:
        times = factor(figure.rest, unit)
    except MisreadError as error:
        raise MisreadError(f"found {quoted(text)}: {error}; {expected}") from None
    number = figure.number if times == 1 else tidy(figure.number * times)
    if not math.isfinite(number):
        raise MisreadError(f"found {quoted(text)}, which is too large")
    return Figure(number, figure.step * times, figure.rest)


def si_name(dimension: Dimension) -> str:
    """A unit for this dimension, for messages and for a figure that has no other."""
    return " ".join(base + ("" if p == 1 else f"^{p:g}") for base, p in zip(BASES, dimension, strict=True) if p)
