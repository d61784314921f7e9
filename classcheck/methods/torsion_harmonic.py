"""Steady response of a plant to sinusoidal torque, linearised about its running state."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from classcheck.methods import MethodError
from classcheck.methods.torsion_plant import Plant
from classcheck.methods.torsion_springs import Array

Phasors = NDArray[np.complex128]

SWEEP_POINTS = 400


def unit_response(
    plant: Plant, speeds: Array, order: float, mass: int, major: Array | None = None
) -> tuple[Phasors, Phasors]:
    """Angles of the bodies and torques in the links, for each speed, under a unit torque of this order on one mass.

    `major` is the frequency that a magnifier's damping is set for, where that is not the torque's own.
    """
    system, demand, frequency = plant.system, plant.demand(speeds), order * speeds
    twist = plant.twist(demand)
    relative = system.springs.damping(twist, frequency if major is None else major)
    resistance = 1j * frequency * _absolute_damping(plant, speeds, demand) - frequency**2 * system.inertia
    matrices = system.assemble(system.springs.stiffness(twist) + 1j * frequency * relative)
    matrices = matrices + (system.members @ resistance).T[:, :, None] * np.eye(len(system.members))
    load = np.eye(len(system.masses))[:, [mass]]
    try:
        angles = np.linalg.solve(matrices, (system.members @ load)[None])[:, :, 0].T.astype(complex)
    except np.linalg.LinAlgError as error:
        raise MethodError("the response diverges at a resonance with no damping") from error
    return angles, system.beyond @ (load - resistance * (system.members.T @ angles))


def sweep(plant: Plant, low: float, high: float, orders: Iterable[float]) -> Array:
    """Speeds across the range, crowded about each resonance so that a sharp peak is not stepped over."""
    offsets = np.geomspace(1e-5, 0.05, 40)
    around = 1 + np.concatenate([-offsets, [0.0], offsets])
    near = [np.outer(plant.resonant_speeds(order), around).ravel() for order in orders]
    return np.unique(np.clip(np.concatenate([np.linspace(low, high, SWEEP_POINTS), *near]), low, high))


def _absolute_damping(plant: Plant, speeds: Array, demand: Array) -> Array:
    """The propeller's damping is the slope of its parabola."""
    damping = np.repeat(plant.system.absolute_damping, len(speeds), axis=1)
    damping[0] += 2 * demand / speeds
    return damping
