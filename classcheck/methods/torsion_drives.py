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
        self.restart()

    def restart(self) -> None:
        self._starved_since = np.full_like(self._start, np.inf)
        self._overloaded_since = np.full_like(self._start, np.inf)
        self._hump, self._ceiling = self._turbocharged * np.ones_like(self._start), np.full_like(self._start, np.inf)

    def torque(self, filtered: Array) -> Array:
        static = self._static(filtered)
        limit = np.minimum(static + np.maximum(self._start - static, 0.0) * self._hump, self._ceiling)
        return np.maximum(np.minimum(self._start + self._gain * (self._speeds - filtered), limit), 0.0)

    def advance(self, time: float, filtered: Array) -> None:
        """Moves the clocks on, between steps: the turbocharger runs down, and a motor's overload runs out."""
        starved = self._static(filtered) < self._start * (1 - 1e-9)
        overloaded = self.torque(filtered) > self._ratings * (1 + 1e-9)
        self._starved_since[starved] = np.minimum(self._starved_since[starved], time)
        self._overloaded_since[overloaded] = np.minimum(self._overloaded_since[overloaded], time)
        spent = np.maximum(time - self._starved_since, 0.0) / self._turbocharger_time
        self._hump = self._turbocharged * np.maximum(1 - spent, 0.0)
        self._ceiling = np.where(time - self._overloaded_since >= self._overload_time, self._ratings, np.inf)

    def _static(self, filtered: Array) -> Array:
        return np.array([np.interp(speed, *curve) for speed, curve in zip(filtered, self._curves, strict=True)])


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
