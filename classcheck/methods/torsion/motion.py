"""Equations of motion of a plant and its drives in ice, for many runs at once: each run is a column of the state.

The arrays are small, so the time goes into NumPy's calls and not into arithmetic. All that is linear is therefore
gathered into matrices beforehand.
"""

from collections.abc import Iterator

import numpy as np

from classcheck.methods.errors import MethodError
from classcheck.methods.torsion.milling import IceTorque, Runs
from classcheck.methods.torsion.plant import SHARE_TOLERANCE, Plant, unit_response
from classcheck.methods.torsion.system import Array, column
from classcheck.methods.torsion.tree import absent


class Drives:
    """Proportional governors under each drive's torque curve, with a row for each drive and a column for each run.

    They see only the filtered speed, since a curve that rises with speed would otherwise act as negative damping.
    """

    def __init__(self, plant: Plant, speeds: Array, prime_mover: str, turbocharger_time: float) -> None:
        kinds = [drive.get("kind", prime_mover) for drive in plant.drives.values()]
        self._curves = plant.torque_curves()
        self._ratings = plant.drive_ratings
        self._speeds = speeds
        self._start = plant.drive_torques(plant.demand(speeds))
        droops = column(drive["droop"] for drive in plant.drives.values())
        self._gain = self._ratings / (droops * plant.rated_speed)

        self._turbocharged = column(kind == "diesel" for kind in kinds)
        self._any_turbocharged = "diesel" in kinds
        self._turbocharger_time = turbocharger_time
        self._overload_time = column(
            drive.get("overload_time", np.inf) if kind == "electric" else np.inf
            for drive, kind in zip(plant.drives.values(), kinds, strict=True)
        )
        self._any_overload = bool(np.isfinite(self._overload_time).any())
        self._noise = 1e-9 * self._ratings
        self.restart()

    def restart(self) -> None:
        self._short_since = np.full_like(self._start, np.inf)
        self._overloaded_since = np.full_like(self._start, np.inf)
        self._limit = self._start

    def torque(self, filtered: Array) -> Array:
        return np.maximum(np.minimum(self._start + self._gain * (self._speeds - filtered), self._limit), 0.0)

    def advance(self, time: float, filtered: Array) -> None:
        """Sets the torque available for the next step. It changes slowly, as the speed is filtered."""
        limit = np.array([np.interp(speed, *curve) for speed, curve in zip(filtered, self._curves, strict=True)])
        if self._any_turbocharged:
            limit += self._turbocharger_torque(time, limit)
        self._limit = limit
        if self._any_overload:
            self._end_overload(time, filtered)

    def _turbocharger_torque(self, time: float, static: Array) -> Array:
        """The turbocharger's momentum makes up the shortfall at first, and fades linearly."""
        shortfall = np.maximum(self._start - static, 0.0)
        np.minimum(self._short_since, time, out=self._short_since, where=shortfall > self._noise)
        spent = np.maximum(time - self._short_since, 0.0) / self._turbocharger_time
        return self._turbocharged * shortfall * np.maximum(1 - spent, 0.0)

    def _end_overload(self, time: float, filtered: Array) -> None:
        overloaded = self.torque(filtered) > self._ratings + self._noise
        np.minimum(self._overloaded_since, time, out=self._overloaded_since, where=overloaded)
        time_is_up = time - self._overloaded_since >= self._overload_time
        np.minimum(self._limit, self._ratings, out=self._limit, where=time_is_up)


def check_strength(plant: Plant, max_torque: float) -> None:
    """Drives that are weaker than the shaft line says would give too low a peak."""
    greatest = sum(torques.max() for _, torques in plant.torque_curves()) - plant.take_off.sum()
    if greatest < max_torque * (1 - SHARE_TOLERANCE):
        raise MethodError(
            f"the torque curves give the propeller {greatest / 1e3:.4g} kNm at most, "
            f"but the prime mover's greatest torque is {max_torque / 1e3:.4g} kNm"
        )


def drive_gaps(plant: Plant, prime_mover: str, firing: bool) -> Iterator[str]:
    """The fields that a simulation needs and the drives lack."""
    for name, drive in plant.drives.items():
        path = f"model.drives.{name}"
        kind = drive.get("kind", prime_mover)
        yield from absent(drive, path, "droop", "torque_curve")
        if kind == "diesel" and firing:
            yield from absent(drive, path, "harmonics")
        if kind == "electric" and any(point.get("torque", 0) > 1 for point in drive.get("torque_curve", {}).values()):
            yield from absent(drive, path, "overload_time")


class Motion:
    """The state's rows: twist of the springs, speed of the bodies, their filtered speed, the propeller's angle.

    The loads' rows: torque in the springs, of the drives and of their harmonics, against the propeller, and a 1.
    """

    def __init__(self, plant: Plant, runs: Runs, drives: Drives, filter_time: float) -> None:
        self.plant = plant
        self.system = plant.system
        self.runs = runs
        self._drives = drives
        self._harmonics = plant.harmonics()
        self._ice = IceTorque(runs.cases, runs.case)

        count = len(self.system.springs.names)  # there is one body more
        self.twists = slice(count)
        self.speeds = slice(count, 2 * count + 1)
        self.filtered = slice(2 * count + 1, -1)
        self.shape = (3 * count + 3, len(runs.speed))

        demand = plant.demand(runs.speed)
        self.mean_twist = plant.twist(demand)
        self._parabola = demand / runs.speed**2
        self._impact_frequency = 2 * np.pi * runs.speed / runs.of_each_case(lambda case: case.spacing)
        self._spring_torque = self.system.springs.dynamics(self._impact_frequency)
        self._lay_out_loads(count)
        self._assemble(filter_time)

    def start(self) -> Array:
        """Steady running, with the engines' own vibration fully built up."""
        self._drives.restart()
        runs = self.runs
        state = np.zeros(self.shape)
        state[self.twists] = self.mean_twist
        state[self.speeds] = runs.speed
        state[self.filtered] = runs.speed
        for harmonic in self._harmonics:
            unit, _ = unit_response(self.plant, runs.speed, harmonic.order, harmonic.mass, self._impact_frequency)
            angles = unit * harmonic.amplitude * np.exp(1j * (harmonic.order * runs.crank_angle + harmonic.phase))
            state[self.twists] += self.system.incidence @ angles.imag
            state[self.speeds] += harmonic.order * runs.speed * angles.real
        return state

    def rates(self, time: float, flat: Array) -> Array:
        state = flat.reshape(self.shape)
        loads = self._loads
        self._state[...] = state
        propeller_speed = state[self.speeds.start]
        loads[self.twists] = self._spring_torque(state[self.twists], self._twist_rate.dot(state))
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
        self._state = self._terms[: self.shape[0]]
        self._loads = self._terms[self.shape[0] :]

    def _assemble(self, filter_time: float) -> None:
        """Builds the matrices. Each row of the identity matrix stands for one row of the state or of the loads."""
        system = self.system
        size = self.shape[0]
        rows = np.eye(len(self._terms))
        speed = rows[:size][self.speeds]
        filtered = rows[:size][self.filtered]
        loads = rows[size:]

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
        system = self.system
        orders = column(harmonic.order for harmonic in self._harmonics)
        centre = (system.beyond_springs @ system.inertia)[:, 0] / system.inertia.sum()
        phases = column(harmonic.phase for harmonic in self._harmonics)
        self._crank = orders * (rows[-1] + centre @ rows[self.twists])
        self._phases = phases + orders * (self.runs.crank_angle - centre @ self.mean_twist)
