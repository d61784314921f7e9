"""Ice torque on a propeller that mills a block: half-sine blade impacts that follow its angle."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from classcheck.methods.torsion_springs import Array


@dataclass(frozen=True)
class Milling:
    """One sequence for each run. Angles are in radians from the first impact."""

    height: Array  # of one impact
    duration: Array  # of one impact
    spacing: Array  # from one impact to the next
    length: float
    ramp: float

    @cached_property
    def _lags(self) -> Array:
        """How much earlier the impacts began that may still be going on."""
        overlapping = int(np.ceil((self.duration / self.spacing).max() - 1e-9))
        return np.outer(np.arange(overlapping, dtype=float), self.spacing)

    def torque(self, angle: Array) -> Array:
        ages = angle % self.spacing + self._lags
        impacts = np.sin(ages * (np.pi / self.duration)) * ((ages < self.duration) & (ages <= angle))
        envelope = np.maximum(np.minimum(np.minimum(angle, self.length - angle), self.ramp), 0.0) / self.ramp
        total: Array = self.height * envelope * impacts.sum(axis=0)
        return total
