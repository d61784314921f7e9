"""Side view of a rudder, for a sketch. x runs forward from the stock axis, and z up from the blade's lower edge.

Each part comes as a pair of arrays, `NAME_x` and `NAME_z`. `area` is that of the blade as drawn.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

Points = Sequence[tuple[float, float]]


def spade(
    *,
    height: float,
    bottom_chord: float,
    top_chord: float,
    balance: float,
    neck_distance: float,
    bearing_span: float,
    diameter: float,
) -> dict[str, Any]:
    """A trapezium, with the same share of every chord ahead of the stock."""
    blade = _trapezium(height, bottom_chord, top_chord, balance)
    neck = height + neck_distance
    return _arrays(blade, _stock(height, neck + bearing_span, diameter), [neck, neck + bearing_span], [])


def sole_piece(
    *,
    height: float,
    chord: float,
    balance: float,
    pintle_position: float,
    sole_length: float,
    neck_distance: float,
    bearing_span: float,
    diameter: float,
) -> dict[str, Any]:
    """A rectangle of the mean chord, above the centre line of the sole piece."""
    neck = height + neck_distance
    sole = [(0.0, 0.0), (0.0, -pintle_position), (sole_length, -pintle_position)]
    stock = _stock(height, neck + bearing_span, diameter)
    blade = _trapezium(height, chord, chord, balance)
    return _arrays(blade, stock, [-pintle_position, neck, neck + bearing_span], sole)


def semi_spade(
    *,
    height: float,
    lower_height: float,
    lower_chord: float,
    lower_balance: float,
    upper_chord: float,
    upper_balance: float,
    pintle_position: float,
    horn_height: float,
    horn_area: float,
    neck_distance: float,
    bearing_span: float,
    diameter: float,
) -> dict[str, Any]:
    """Two rectangles of the mean chords, and ahead of the upper one a rectangle of the horn's area."""
    lower, upper = lower_balance * lower_chord, upper_balance * upper_chord
    front = [(lower, 0.0), (lower, lower_height), (upper, lower_height), (upper, height)]
    back = [(x - chord, z) for (x, z), chord in zip(front, [lower_chord] * 2 + [upper_chord] * 2, strict=True)]
    foot, head = min(lower_height, pintle_position), pintle_position + horn_height
    horn = _rectangle(upper, upper + horn_area / (head - foot), foot, head)
    neck = height + neck_distance
    stock = _stock(height, neck + bearing_span, diameter)
    return _arrays([*front, *reversed(back), front[0]], stock, [pintle_position, neck, neck + bearing_span], horn)


def _trapezium(height: float, bottom: float, top: float, balance: float) -> Points:
    aft = balance - 1
    return [
        (balance * bottom, 0.0),
        (balance * top, height),
        (aft * top, height),
        (aft * bottom, 0.0),
        (balance * bottom, 0.0),
    ]


def _rectangle(aft: float, fore: float, low: float, high: float) -> Points:
    return [(fore, low), (fore, high), (aft, high), (aft, low), (fore, low)]


def _stock(low: float, high: float, diameter: float) -> Points:
    return _rectangle(-diameter / 2, diameter / 2, low, high)


def _arrays(blade: Points, stock: Points, bearings: Sequence[float], support: Points) -> dict[str, Any]:
    parts = {"blade": blade, "stock": stock, "bearing": [(0.0, z) for z in bearings], "support": support}
    arrays = {
        f"{name}_{axis}": np.array([point[index] for point in points])
        for name, points in parts.items()
        for index, axis in enumerate("xz")
    }
    x, z = arrays["blade_x"], arrays["blade_z"]
    area = abs(float(x[:-1] @ z[1:] - x[1:] @ z[:-1])) / 2  # the shoelace formula
    return {"area": area, **arrays}
