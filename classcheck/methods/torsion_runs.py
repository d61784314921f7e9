"""Which runs to simulate: every excitation case, from every speed that matters, at every phase of the engine."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from classcheck.methods.torsion_milling import Milling
from classcheck.methods.torsion_plant import Plant
from classcheck.methods.torsion_springs import Array

EVEN_SPEEDS = 5
# Ice slows the line, so the worst start lies above a resonance, by an amount that is not known beforehand.
ABOVE_RESONANCE = (1.0, 1.03, 1.06, 1.1, 1.15, 1.2, 1.25, 1.3, 1.4, 1.5)
PHASES = 12


@dataclass(frozen=True)
class Runs:
    """What sets the runs apart."""

    cases: Sequence[Milling]
    case: Array  # index into `cases`
    speed: Array  # at the start, in rad/s
    crank_angle: Array  # of the engines at the first impact, reduced to the propeller's speed

    def milling(self, name: str) -> Array:
        """One figure of each run's excitation case."""
        return np.array([getattr(self.cases[int(index)], name) for index in self.case])


def plan(plant: Plant, cases: Sequence[Milling], low: float, high: float) -> Runs:
    speeds = start_speeds(plant, low, high, [2 * np.pi / case.spacing for case in cases])
    return Runs(cases, *np.array(list(product(range(len(cases)), speeds, crank_angles(plant)))).T.copy())


def start_speeds(plant: Plant, low: float, high: float, orders: Sequence[float]) -> Array:
    """MCR, bollard, an even spread over the range, and each resonance with some speeds above it."""
    resonances = [plant.resonant_speeds(order) for order in {*orders, *_strongest_order(plant)}]
    near = np.outer(np.concatenate(resonances), ABOVE_RESONANCE).ravel()
    fixed = [plant.rated_speed, plant.bollard_speed, *np.linspace(low, high, EVEN_SPEEDS)]
    return np.unique(np.concatenate([fixed, near[(low <= near) & (near <= high)]]))


def crank_angles(plant: Plant) -> Array:
    """Spread over one period of the strongest engine order."""
    orders = _strongest_order(plant)
    return np.linspace(0.0, 2 * np.pi / orders[0], PHASES, endpoint=False) if orders else np.zeros(1)


def _strongest_order(plant: Plant) -> list[float]:
    return [harmonic.order for harmonic in sorted(plant.harmonics(), key=lambda harmonic: harmonic.amplitude)[-1:]]
