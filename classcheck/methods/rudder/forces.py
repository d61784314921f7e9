"""Blade and stock of a rudder as one beam. Heights run upward from the lower edge of the blade.

Forces and moments are returned as magnitudes; the arrays `height`, `shear` and `moment` keep their signs.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from classcheck.methods.errors import MethodError
from classcheck.methods.rudder.beam import Beam, Girder, Support, diagram, reactions


def spade(
    *, force: float, height: float, bottom_chord: float, top_chord: float, neck_distance: float, bearing_span: float
) -> dict[str, Any]:
    """A blade that hangs from two bearings, loaded in proportion to its chord. Stiffness plays no part in that."""
    pressure = force / (height * (bottom_chord + top_chord) / 2)
    blade = Girder(0.0, height, 1.0, pressure * bottom_chord, pressure * top_chord)
    return _solve([blade], [], height, _stock(height, neck_distance, bearing_span, 1.0, 1.0))


def semi_spade(
    *,
    lower_load: float,
    upper_load: float,
    lower_height: float,
    height: float,
    pintle_position: float,
    spring: float,
    neck_distance: float,
    bearing_span: float,
    blade_stiffness: float,
    neck_stiffness: float,
    span_stiffness: float,
) -> dict[str, Any]:
    """A blade in two evenly loaded parts, with a pintle in an elastic horn somewhere up its height."""
    if not 0 < pintle_position < height:
        raise MethodError("the pintle bearing of a semi-spade rudder must lie within the height of the blade")
    blade = [
        Girder(0.0, lower_height, blade_stiffness, lower_load, lower_load),
        Girder(lower_height, height, blade_stiffness, upper_load, upper_load),
    ]
    stock = _stock(height, neck_distance, bearing_span, neck_stiffness, span_stiffness)
    return _solve(blade, [Support(pintle_position, spring)], height, stock)


def sole_piece(
    *,
    load: float,
    height: float,
    pintle_position: float,
    spring: float,
    neck_distance: float,
    bearing_span: float,
    pintle_stiffness: float,
    blade_stiffness: float,
    neck_stiffness: float,
    span_stiffness: float,
) -> dict[str, Any]:
    """An evenly loaded blade that stands on a pintle in an elastic sole piece below it."""
    blade = [Girder(-pintle_position, 0.0, pintle_stiffness), Girder(0.0, height, blade_stiffness, load, load)]
    stock = _stock(height, neck_distance, bearing_span, neck_stiffness, span_stiffness)
    return _solve(blade, [Support(-pintle_position, spring)], height, stock)


def _stock(top: float, neck_distance: float, span: float, neck_stiffness: float, span_stiffness: float) -> list[Girder]:
    neck = top + neck_distance
    below = [Girder(top, neck, neck_stiffness)] if neck != top else []
    return [*below, Girder(neck, neck + span, span_stiffness)]


def _solve(blade: Sequence[Girder], pintle: Sequence[Support], top: float, stock: Sequence[Girder]) -> dict[str, Any]:
    neck, upper = stock[-1].start, stock[-1].end
    beam = Beam([*blade, *stock], [*pintle, Support(neck), Support(upper)])
    forces = reactions(beam)
    along = diagram(beam, forces)
    # A height with a jump comes twice: the first is the side below it
    body = slice(0, int(np.argmax(along.position >= top)) + 1)
    return {
        "pintle_force": abs(float(forces[0])) if pintle else 0.0,
        "neck_force": abs(float(forces[-2])),
        "upper_force": abs(float(forces[-1])),
        "neck_moment": abs(float(along.moment[np.argmax(along.position >= neck)])),
        "top_moment": abs(float(along.moment[body][-1])),
        "body_moment": float(np.abs(along.moment[body]).max()),
        "body_shear": float(np.abs(along.shear[body]).max()),
        "reactions": forces,
        "height": along.position,
        "shear": along.shear,
        "moment": along.moment,
    }
