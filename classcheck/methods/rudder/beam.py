"""A straight Euler-Bernoulli beam of several girders on elastic supports, under linearly varying line loads.

The force method is used: the unknowns are the reactions and the rigid motion of the beam. Unlike a stiffness matrix, it
stays well conditioned when a girder is very short or very stiff. Loads are positive one way, and reactions the other.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from classcheck.methods.errors import MethodError

Array = NDArray[np.float64]
GAUSS_POINTS, GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)  # exact for a cubic moment times a lever


@dataclass(frozen=True)
class Girder:
    """A length of constant bending stiffness EI, with the line load at each of its ends."""

    start: float
    end: float
    stiffness: float
    load_start: float = 0.0
    load_end: float = 0.0

    @property
    def load_slope(self) -> float:
        return (self.load_end - self.load_start) / (self.end - self.start)

    def shear(self, z: Array) -> Array:
        """The part of this girder's load that lies before each z."""
        s = np.clip(z, self.start, self.end) - self.start
        return self.load_start * s + self.load_slope * s**2 / 2

    def moment(self, z: Array) -> Array:
        """The moment of that part about each z."""
        s = np.clip(z, self.start, self.end) - self.start
        return self.shear(z) * (z - self.start) - self.load_start * s**2 / 2 - self.load_slope * s**3 / 3


@dataclass(frozen=True)
class Support:
    """A pin, rigid unless it has a spring constant."""

    position: float
    spring: float = math.inf


@dataclass(frozen=True)
class Beam:
    """Girders that follow one another without gaps, on two or more supports."""

    girders: Sequence[Girder]
    supports: Sequence[Support]

    def load_shear(self, z: Array) -> Array:
        return np.asarray(np.sum([girder.shear(z) for girder in self.girders], axis=0))

    def load_moment(self, z: Array) -> Array:
        return np.asarray(np.sum([girder.moment(z) for girder in self.girders], axis=0))

    def spans(self) -> list[tuple[float, float, Girder]]:
        """Cuts the girders at the supports. Returns the start, the end and the girder of each piece."""
        spans = []
        for girder in self.girders:
            inside = {support.position for support in self.supports if girder.start < support.position < girder.end}
            cuts = sorted({girder.start, girder.end, *inside})
            spans += [(low, high, girder) for low, high in pairwise(cuts)]
        return spans

    def deflection(self, moment: Callable[[Array], Array], at: float) -> float:
        """The deflection that a moment diagram causes, measured from the tangent at the beam's start."""
        total = 0.0
        for low, high, girder in self.spans():
            if high <= at:
                z = (low + high) / 2 + (high - low) / 2 * GAUSS_POINTS
                total += (high - low) / 2 * float(GAUSS_WEIGHTS @ (moment(z) * (at - z))) / girder.stiffness
        return total


@dataclass(frozen=True)
class Diagram:
    """Internal forces along the beam. Both sides of each jump, and every extreme, are among the points."""

    position: Array
    shear: Array
    moment: Array


def reactions(beam: Beam) -> Array:
    """The force in each support."""
    _validate(beam)
    pins = np.array([support.position for support in beam.supports])
    end = np.array([beam.girders[-1].end])
    flexibility = np.array([[beam.deflection(_lever(source), at) for source in pins] for at in pins])
    flexibility += np.diag([1 / support.spring for support in beam.supports])
    sag = np.array([beam.deflection(beam.load_moment, at) for at in pins])
    scale = np.abs(flexibility).max()
    statics = np.array([np.ones_like(pins), end - pins])
    matrix = np.block([[flexibility / scale, statics.T], [statics, np.zeros((2, 2))]])
    known = np.concatenate([sag / scale, beam.load_shear(end), beam.load_moment(end)])
    return np.asarray(np.linalg.solve(matrix, known)[: len(pins)], dtype=np.float64)


def diagram(beam: Beam, forces: Array, points: int = 13) -> Diagram:
    """The internal forces under these reactions, at so many points of each span."""
    pins = np.array([support.position for support in beam.supports])
    pieces = []
    for low, high, girder in beam.spans():
        carried = float(forces[pins <= low].sum())
        z = np.unique([*np.linspace(low, high, points), *_zero_shear(beam, girder, carried, low, high)])
        moment = beam.load_moment(z) - np.clip(z[:, None] - pins, 0, None) @ forces
        pieces.append((z, beam.load_shear(z) - carried, moment))
    return Diagram(*(np.concatenate(column) for column in zip(*pieces, strict=True)))


def _zero_shear(beam: Beam, girder: Girder, carried: float, low: float, high: float) -> list[float]:
    before = float(beam.load_shear(np.array([girder.start]))[0]) - carried
    roots = np.roots([girder.load_slope / 2, girder.load_start, before])
    return [z for z in girder.start + roots[np.isreal(roots)].real if low < z < high]


def _lever(source: float) -> Callable[[Array], Array]:
    return lambda z: np.clip(z - source, 0, None)


def _validate(beam: Beam) -> None:
    girders = beam.girders
    pins = [support.position for support in beam.supports]
    if not girders or not all(girder.end > girder.start and girder.stiffness > 0 for girder in girders):
        raise MethodError("every girder needs a positive length and stiffness")
    if any(first.end != second.start for first, second in pairwise(girders)):
        raise MethodError("each girder must start where the one before it ends")
    if len(pins) < 2 or len(set(pins)) < len(pins) or not all(support.spring > 0 for support in beam.supports):
        raise MethodError("the beam needs two or more supports, at different places and of positive stiffness")
    if min(pins) < girders[0].start or max(pins) > girders[-1].end:
        raise MethodError("a support lies beyond the end of the beam")
