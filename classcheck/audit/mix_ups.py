"""The factors by which a figure comes out wrong when units, or a radius and a diameter, are mixed up."""

import math
from collections.abc import Iterator

from classcheck.schemas.design.fields import Spec
from classcheck.units.conversion import factor, unit_of
from classcheck.units.text import number_text

MixUp = tuple[str, str, float]
_CONFUSED = (
    ("m", "cm", "mm"),
    ("mm", "um"),
    ("m2", "cm2", "mm2"),
    ("m3", "cm3", "mm3"),
    ("m4", "cm4", "mm4"),
    ("kg", "t"),
    ("N", "kN", "MN", "kgf"),
    ("Nmm", "Nm", "kNm", "MNm"),
    ("Pa", "kPa", "bar", "MPa", "GPa"),
    ("W", "kW", "MW", "PS"),
    ("rpm", "rps", "rad/s"),
    ("rpm", "Hz", "rad/s"),
    ("kn", "m/s"),
    ("deg", "rad"),
)
_SCALES = {"10": 10.0, "100": 1e2, "1000": 1e3, "10⁶": 1e6, "10⁹": 1e9}
_TURNS = {"2π": math.tau, "(2π)²": math.tau**2}


def of_result(spec: Spec) -> Iterator[MixUp]:
    """The kind of each slip, how it is said after the figure's name, and its factor."""
    yield from _other_units(spec.unit, "is the figure in {other}, not {unit}")
    for kind, factors in (("unit", _SCALES), ("2π", _TURNS)):
        for name, times in factors.items():
            yield kind, f"is {name} times too large", times
            yield kind, f"is {name} times too small", 1 / times
    yield "sign", "has the wrong sign", -1.0
    yield from _radius_or_diameter(spec)


def of_operand(spec: Spec) -> Iterator[MixUp]:
    others = list(_other_units(spec.unit, "was put in as its figure in {other}, not {unit}"))
    yield from others
    # The supplier may work in other units than the rule prints, and so lose the same factor the other way.
    for kind, _, times in others or [("unit", "", 1e3), ("unit", "", 1e-3)] * bool(spec.unit):
        size = "2π" if math.isclose(max(times, 1 / times), math.tau) else number_text(max(times, 1 / times))
        yield kind, f"was put in {size} times too {'small' if times > 1 else 'large'}", 1 / times
    yield from _radius_or_diameter(spec)


def _other_units(unit: str, wording: str) -> Iterator[MixUp]:
    for other in dict.fromkeys(o for group in _CONFUSED if unit in group for o in group if o != unit):
        kind = "2π" if unit_of(other).angle != unit_of(unit).angle else "unit"
        yield kind, wording.format(other=other, unit=unit), factor(unit, other)


def _radius_or_diameter(spec: Spec) -> Iterator[MixUp]:
    if spec.unit and unit_of(spec.unit).dimension == unit_of("m").dimension:
        words = spec.description.lower()
        if "radius" in words:
            yield "radius for diameter", "was taken as a diameter, not a radius", 2.0
        if any(word in words for word in ("diameter", "bore", "circle")):
            yield "radius for diameter", "was taken as a radius, not a diameter", 0.5
