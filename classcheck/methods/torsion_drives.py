"""Torque of the engines and motors while ice slows them down."""

from collections.abc import Iterator

import numpy as np

from classcheck.methods import MethodError
from classcheck.methods.torsion_plant import SHARE_TOLERANCE, Plant
from classcheck.methods.torsion_springs import Array, column
from classcheck.methods.torsion_tree import absent


class Drives:
    """Proportional governors under each drive's torque curve, with a row for each drive and a column for each run.

    They see only the filtered speed, since a curve that rises with speed would otherwise act as negative damping.
    """

    def __init__(self, plant: Plant, speeds: Array, prime_mover: str, turbocharger_time: float) -> None:
        kinds = [drive.get("kind", prime_mover) for drive in plant.drives.values()]
        self._curves, self._ratings = plant.torque_curves(), plant.drive_ratings
        self._speeds, self._start = speeds, plant.drive_torques(plant.demand(speeds))
        self._gain = self._ratings / (column(drive["droop"] for drive in plant.drives.values()) * plant.rated_speed)
        self._turbocharged, self._turbocharger_time = column(kind == "diesel" for kind in kinds), turbocharger_time
        self._overload_time = column(
            drive.get("overload_time", np.inf) if kind == "electric" else np.inf
            for drive, kind in zip(plant.drives.values(), kinds, strict=True)
        )
        self._any_turbocharged, self._any_overload = "diesel" in kinds, bool(np.isfinite(self._overload_time).any())
        self._noise = 1e-9 * self._ratings
        self.restart()

    def restart(self) -> None:
        self._starved_since = np.full_like(self._start, np.inf)
        self._overloaded_since = np.full_like(self._start, np.inf)
        self._limit = self._start

    def torque(self, filtered: Array) -> Array:
        return np.maximum(np.minimum(self._start + self._gain * (self._speeds - filtered), self._limit), 0.0)

    def advance(self, time: float, filtered: Array) -> None:
        """Sets the torque available for the next step. It changes slowly, as the speed is filtered."""
        limit = np.array([np.interp(speed, *curve) for speed, curve in zip(filtered, self._curves, strict=True)])
        if self._any_turbocharged:
            limit += self._hump(time, limit)
        self._limit = limit
        if self._any_overload:
            self._end_overload(time, filtered)

    def _hump(self, time: float, static: Array) -> Array:
        """The turbocharger's momentum makes up the shortfall at first, and fades linearly."""
        shortfall = np.maximum(self._start - static, 0.0)
        np.minimum(self._starved_since, time, out=self._starved_since, where=shortfall > self._noise)
        spent = np.maximum(time - self._starved_since, 0.0) / self._turbocharger_time
        return self._turbocharged * shortfall * np.maximum(1 - spent, 0.0)

    def _end_overload(self, time: float, filtered: Array) -> None:
        overloaded = self.torque(filtered) > self._ratings + self._noise
        np.minimum(self._overloaded_since, time, out=self._overloaded_since, where=overloaded)
        np.minimum(
            self._limit, self._ratings, out=self._limit, where=time - self._overloaded_since >= self._overload_time
        )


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
        path, kind = f"model.drives.{name}", drive.get("kind", prime_mover)
        yield from absent(drive, path, "droop", "torque_curve")
        if kind == "diesel" and firing:
            yield from absent(drive, path, "harmonics")
        if kind == "electric" and any(point.get("torque", 0) > 1 for point in drive.get("torque_curve", {}).values()):
            yield from absent(drive, path, "overload_time")
