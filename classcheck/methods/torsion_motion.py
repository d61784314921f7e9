"""Equations of motion of a plant in ice, for many runs at once: each run is a column of the state."""

from dataclasses import dataclass

import numpy as np

from classcheck.methods.torsion_drives import Drives
from classcheck.methods.torsion_harmonic import unit_response
from classcheck.methods.torsion_milling import Milling
from classcheck.methods.torsion_plant import Plant
from classcheck.methods.torsion_springs import Array, column


@dataclass(frozen=True)
class Runs:
    """What sets the runs apart."""

    case: Array  # excitation case, from 1
    speed: Array  # at the start, in rad/s
    crank_angle: Array  # of the engines at the first impact, reduced to the propeller's speed
    milling: Milling


class Motion:
    """The state's rows: twist of the springs, speed of the bodies, their filtered speed, the propeller's angle."""

    def __init__(self, plant: Plant, runs: Runs, drives: Drives, filter_time: float) -> None:
        self.plant, self.system, self.runs = plant, plant.system, runs
        self._drives, self._filter_time = drives, filter_time
        count = len(self.system.springs.names)
        self.twists, self.speeds, self.filtered = slice(count), slice(count, 2 * count + 1), slice(2 * count + 1, -1)
        self.shape = (3 * count + 3, len(runs.speed))
        demand = plant.demand(runs.speed)
        self.mean_twist, self._parabola = plant.twist(demand), demand / runs.speed**2
        self.impact_frequency = 2 * np.pi * runs.speed / runs.milling.spacing
        self._drive_bodies = (self.system.members @ plant.placement).T
        self._prepare_harmonics()

    def start(self) -> Array:
        """Steady running, with the engines' own vibration fully built up."""
        self._drives.restart()
        state = np.zeros(self.shape)
        state[self.twists], state[self.speeds], state[self.filtered] = self.mean_twist, self.runs.speed, self.runs.speed
        for harmonic in self._harmonics:
            unit, _ = unit_response(self.plant, self.runs.speed, harmonic.order, harmonic.mass, self.impact_frequency)
            angles = unit * harmonic.amplitude * np.exp(1j * (harmonic.order * self.runs.crank_angle + harmonic.phase))
            state[self.twists] += self.system.incidence @ angles.imag
            state[self.speeds] += harmonic.order * self.runs.speed * angles.real
        return state

    def rates(self, time: float, flat: Array) -> Array:
        state, rates = flat.reshape(self.shape), np.empty(self.shape)
        twist, speed, system = state[self.twists], state[self.speeds], self.system
        rates[self.twists] = twist_rate = system.incidence @ speed
        carried = system.springs.torque(twist) + system.springs.damping(twist, self.impact_frequency) * twist_rate
        rates[self.speeds] = (
            system.members @ self._applied(state) - system.incidence.T @ carried
        ) / system.body_inertia
        rates[self.filtered] = (speed - state[self.filtered]) / self._filter_time
        rates[-1] = speed[0]
        return rates.ravel()

    def link_torques(self, state: Array, rates: Array) -> Array:
        """What acts on the masses beyond a link, less what accelerates them. This holds for a rigid mesh too."""
        accelerations = self.system.members.T @ rates[self.speeds]
        return self.system.beyond @ (self._applied(state) - self.system.inertia * accelerations)

    def mean_speed(self, state: Array) -> Array:
        """The speed of the line as a whole, free of vibration."""
        inertia = self.system.body_inertia[:, 0]
        return inertia @ state[self.speeds] / float(inertia.sum())

    def advance(self, time: float, state: Array) -> None:
        self._drives.advance(time, self._drive_bodies @ state[self.filtered])

    def _applied(self, state: Array) -> Array:
        speed, filtered, system = state[self.speeds], state[self.filtered], self.system
        torque = self.plant.placement @ self._drives.torque(self._drive_bodies @ filtered) - self.plant.take_off
        torque -= system.absolute_damping * (system.members.T @ (speed - filtered))
        torque[0] -= self._parabola * speed[0] * np.abs(speed[0]) + self.runs.milling.torque(state[-1])
        if self._harmonics:
            # The crank is taken to follow the line as a whole; its own vibration hardly shifts the firing.
            angle = self.runs.crank_angle + state[-1] + self._centre @ (state[self.twists] - self.mean_twist)
            torque += self._firing @ np.sin(self._orders * angle + self._phases)
        return torque

    def _prepare_harmonics(self) -> None:
        system, self._harmonics = self.system, self.plant.harmonics()
        self._orders = column(harmonic.order for harmonic in self._harmonics)
        self._phases = column(harmonic.phase for harmonic in self._harmonics)
        self._firing = np.array(
            [[h.amplitude * (h.mass == m) for h in self._harmonics] for m in range(len(system.masses))]
        )
        self._centre = (system.beyond_springs @ system.inertia)[:, 0] / system.inertia.sum()
