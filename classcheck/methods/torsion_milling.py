"""Ice torque on a propeller that mills a block: half-sine blade impacts that follow its angle."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from classcheck.methods.torsion_springs import Array

SAMPLES_IN_A_TURN = 2880  # an eighth of a degree, so that impacts begin and end on a sample
SHELF = 1e6  # radians between two sequences in the table: more than any run turns through


@dataclass(frozen=True)
class Milling:
    """One excitation case. Angles are in radians from the first impact."""

    height: float  # of one impact
    duration: float  # of one impact
    spacing: float  # from one impact to the next
    length: float
    ramp: float

    def torque(self, angle: Array) -> Array:
        ages = angle - np.arange(0.0, self.length, self.spacing)[:, None]
        impacts = np.sin(np.pi * ages / self.duration) * ((ages > 0) & (ages < self.duration))
        envelope = np.clip(np.minimum(angle, self.length - angle) / self.ramp, 0.0, 1.0)
        total: Array = self.height * envelope * impacts.sum(axis=0)
        return total


class IceTorque:
    """The torque of many runs in one look-up: their sequences are sampled, and laid end to end."""

    def __init__(self, cases: Sequence[Milling], case_of_run: Array) -> None:
        grids = [
            np.linspace(0, case.length, 1 + round(SAMPLES_IN_A_TURN * case.length / (2 * np.pi))) for case in cases
        ]
        self._angles = np.concatenate([grid + SHELF * index for index, grid in enumerate(grids)])
        self._torques = np.concatenate([case.torque(grid) for case, grid in zip(cases, grids, strict=True)])
        self._offsets = SHELF * case_of_run

    def __call__(self, angle: Array) -> Array:
        torque: Array = np.interp(angle + self._offsets, self._angles, self._torques)
        return torque
