"""Equations of motion of a plant in ice, for many runs at once: each run is a column of the state.

The arrays are small, so the time goes into NumPy's calls and not into arithmetic. All that is linear is therefore
gathered into matrices beforehand.
"""

import numpy as np

from classcheck.methods.torsion_drives import Drives
from classcheck.methods.torsion_harmonic import unit_response
from classcheck.methods.torsion_milling import IceTorque
from classcheck.methods.torsion_plant import Plant
from classcheck.methods.torsion_runs import Runs
from classcheck.methods.torsion_springs import Array, column


class Motion:
    """The state's rows: twist of the springs, speed of the bodies, their filtered speed, the propeller's angle.

    The loads' rows: torque in the springs, of the drives and of their harmonics, against the propeller, and a 1.
    """

    def __init__(self, plant: Plant, runs: Runs, drives: Drives, filter_time: float) -> None:
        self.plant, self.system, self.runs = plant, plant.system, runs
        self._drives, self._harmonics, self._ice = drives, plant.harmonics(), IceTorque(runs.cases, runs.case)
        count, demand = len(self.system.springs.names), plant.demand(runs.speed)
        self.twists, self.speeds, self.filtered = slice(count), slice(count, 2 * count + 1), slice(2 * count + 1, -1)
        self.shape = (3 * count + 3, len(runs.speed))
        self.mean_twist, self._parabola = plant.twist(demand), demand / runs.speed**2
        self._impact_frequency = 2 * np.pi * runs.speed / runs.milling("spacing")
        self._carried = self.system.springs.dynamics(self._impact_frequency)
        self._lay_out_loads(count)
        self._assemble(filter_time)

    def start(self) -> Array:
        """Steady running, with the engines' own vibration fully built up."""
        self._drives.restart()
        state, runs = np.zeros(self.shape), self.runs
        state[self.twists], state[self.speeds], state[self.filtered] = self.mean_twist, runs.speed, runs.speed
        for harmonic in self._harmonics:
            unit, _ = unit_response(self.plant, runs.speed, harmonic.order, harmonic.mass, self._impact_frequency)
            angles = unit * harmonic.amplitude * np.exp(1j * (harmonic.order * runs.crank_angle + harmonic.phase))
            state[self.twists] += self.system.incidence @ angles.imag
            state[self.speeds] += harmonic.order * runs.speed * angles.real
        return state

    def rates(self, time: float, flat: Array) -> Array:
        state, loads = flat.reshape(self.shape), self._loads
        self._state[...] = state
        propeller_speed = state[self.speeds.start]
        loads[self.twists] = self._carried(state[self.twists], self._twist_rate.dot(state))
        loads[self._driving] = self._drives.torque(self._sensed.dot(state))
        loads[-2] = self._parabola * propeller_speed * np.abs(propeller_speed) + self._ice(state[-1])
        if self._harmonics:
            loads[self._firing] = np.sin(self._crank.dot(state) + self._phases)
        rates: Array = self._rates.dot(self._terms).ravel()
        return rates

    def link_torques(self) -> Array:
        """In the state that `rates` was last called with."""
        torques: Array = self._link_torques.dot(self._terms)
        return torques

    def mean_speed(self, state: Array) -> Array:
        """The speed of the line as a whole, free of vibration."""
        speed: Array = self._mean_speed.dot(state)
        return speed

    def advance(self, time: float, state: Array) -> None:
        self._drives.advance(time, self._sensed.dot(state))

    def _lay_out_loads(self, count: int) -> None:
        self._driving = slice(count, count + len(self.plant.drives))
        self._firing = slice(self._driving.stop, -2)
        self._terms = np.ones((self.shape[0] + self._driving.stop + len(self._harmonics) + 2, self.shape[1]))
        self._state, self._loads = self._terms[: self.shape[0]], self._terms[self.shape[0] :]

    def _assemble(self, filter_time: float) -> None:
        system, size, rows = self.system, self.shape[0], np.eye(len(self._terms))
        speed, filtered, loads = rows[:size][self.speeds], rows[:size][self.filtered], rows[size:]
        applied = self._applied(speed - filtered, loads)
        acceleration = (system.members @ applied - system.incidence.T @ loads[self.twists]) / system.body_inertia
        self._rates = np.vstack([system.incidence @ speed, acceleration, (speed - filtered) / filter_time, speed[0]])
        # What acts on the masses beyond a link, less what accelerates them. This holds for a rigid mesh too.
        self._link_torques = system.beyond @ (applied - system.inertia * (system.members.T @ acceleration))
        self._twist_rate = system.incidence @ speed[:, :size]
        self._sensed = (system.members @ self.plant.placement).T @ filtered[:, :size]
        self._mean_speed = system.body_inertia[:, 0] @ speed[:, :size] / system.inertia.sum()
        self._assemble_firing(np.eye(size))

    def _applied(self, vibration: Array, loads: Array) -> Array:
        """Torque on each mass from outside the line."""
        system = self.system
        applied: Array = self.plant.placement @ loads[self._driving] - self.plant.take_off * loads[-1]
        applied -= system.absolute_damping * (system.members.T @ vibration)
        applied[0] -= loads[-2]
        for harmonic, sine in zip(self._harmonics, loads[self._firing], strict=True):
            applied[harmonic.mass] += harmonic.amplitude * sine
        return applied

    def _assemble_firing(self, rows: Array) -> None:
        """The firing follows the angle of the line as a whole; the crank's own vibration hardly shifts it."""
        system, orders = self.system, column(harmonic.order for harmonic in self._harmonics)
        centre = (system.beyond_springs @ system.inertia)[:, 0] / system.inertia.sum()
        phases = column(harmonic.phase for harmonic in self._harmonics)
        self._crank = orders * (rows[-1] + centre @ rows[self.twists])
        self._phases = phases + orders * (self.runs.crank_angle - centre @ self.mean_twist)
