"""Which runs to simulate: every excitation case, from every speed that matters, at every phase of the engine."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from classcheck.methods.torsion_milling import Milling
from classcheck.methods.torsion_motion import Runs
from classcheck.methods.torsion_plant import Plant
from classcheck.methods.torsion_springs import Array

EVEN_SPEEDS = 5
# Ice slows the line, so the worst start lies above a resonance, by an amount that is not known beforehand.
ABOVE_RESONANCE = (1.0, 1.03, 1.06, 1.1, 1.15, 1.2, 1.3)
PHASES = 12


def start_speeds(plant: Plant, low: float, high: float, orders: Sequence[float]) -> Array:
    """MCR, bollard, an even spread over the range, and each resonance with some speeds above it."""
    strongest = sorted(plant.harmonics(), key=lambda harmonic: harmonic.amplitude)[-1:]
    resonances = [plant.resonant_speeds(order) for order in {*orders, *(harmonic.order for harmonic in strongest)}]
    near = np.outer(np.concatenate(resonances), ABOVE_RESONANCE).ravel()
    fixed = [plant.rated_speed, plant.bollard_speed, *np.linspace(low, high, EVEN_SPEEDS)]
    return np.unique(np.concatenate([fixed, near[(low <= near) & (near <= high)]]))


def crank_angles(plant: Plant) -> Array:
    """Spread over one period of the strongest engine order."""
    if not (harmonics := plant.harmonics()):
        return np.zeros(1)
    order = max(harmonics, key=lambda harmonic: harmonic.amplitude).order
    return np.linspace(0.0, 2 * np.pi / order, PHASES, endpoint=False)


def plan(plant: Plant, cases: Milling, low: float, high: float) -> Runs:
    """`cases` holds each excitation case once."""
    speeds = start_speeds(plant, low, high, list(2 * np.pi / cases.spacing))
    index, speed, crank = np.array(list(product(range(len(cases.height)), speeds, crank_angles(plant)))).T
    pick = index.astype(int)
    milling = Milling(cases.height[pick], cases.duration[pick], cases.spacing[pick], cases.length, cases.ramp)
    return Runs(index + 1, speed, crank, milling)
