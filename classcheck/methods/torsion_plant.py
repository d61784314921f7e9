"""A torsional model with its drives and its propeller, running steadily. Speeds are the propeller's, in rad/s."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from classcheck.methods import MethodError
from classcheck.methods.torsion_springs import Array, column
from classcheck.methods.torsion_system import System
from classcheck.methods.torsion_tree import Fields, absent_in_each, require

SHARE_TOLERANCE = 0.005  # lets three drives be written as 33.3 % each
RESONANCE_ITERATIONS = 30


@dataclass(frozen=True)
class Harmonic:
    """Engine excitation, with its order and amplitude reduced to the propeller's speed."""

    mass: int
    order: float
    amplitude: float
    phase: float


@dataclass(frozen=True)
class Plant:
    system: System
    drives: dict[str, Fields]
    rated_speed: float
    bollard_speed: float
    rated_torque: float  # at the propeller
    take_off: Array  # torque that each mass gives to a generator or pump
    shares: Array
    placement: Array  # masses × drives: 1 where the drive acts

    @classmethod
    def from_model(cls, model: Fields, power: float, speed: float, bollard_speed: float) -> Self:
        """The two speeds are in rev/s."""
        system, drives, rated_speed = System.from_model(model), dict(model["drives"]), 2 * np.pi * speed
        shares = column(drive.get("share", 1.0) for drive in drives.values())
        if abs(shares.sum() - 1) > SHARE_TOLERANCE:
            raise MethodError(f"the shares of the drives add up to {shares.sum():.1%}, not to 100%")
        placement = np.array([[float(drive["mass"] == mass) for drive in drives.values()] for mass in system.masses])
        rating = (rated_speed, 2 * np.pi * bollard_speed, power / rated_speed)
        return cls(system, drives, *rating, system.load_power / rated_speed, shares / shares.sum(), placement)

    @property
    def drive_ratings(self) -> Array:
        """The drives cover the take-offs on top of the propeller's rated torque."""
        return self.shares * (self.rated_torque + float(self.take_off.sum()))

    def torque_curves(self) -> list[tuple[Array, Array]]:
        """Speeds and torques of each drive. Without a curve, only its rated torque is known."""
        curves = []
        for (name, drive), rating in zip(self.drives.items(), self.drive_ratings[:, 0], strict=True):
            require(absent_in_each(drive, f"model.drives.{name}", "torque_curve", "speed", "torque"))
            points = sorted((point["speed"], point["torque"]) for point in drive.get("torque_curve", {}).values())
            speeds, torques = np.array(points or [(1.0, 1.0)]).T
            if (np.diff(speeds) == 0).any() or np.interp(1.0, speeds, torques) < 1 - SHARE_TOLERANCE:
                raise MethodError(
                    f"the torque curve of '{name}' needs distinct speeds, and 100 % torque at 100 % speed"
                )
            curves.append((speeds * self.rated_speed, torques * rating))
        return curves

    def harmonics(self) -> list[Harmonic]:
        found = []
        for name, drive in self.drives.items():
            orders = drive.get("harmonics", {})
            needed = ("order", "amplitude", "phase") if len(orders) > 1 else ("order", "amplitude")
            require(absent_in_each(drive, f"model.drives.{name}", "harmonics", *needed))
            mass = self.system.masses.index(drive["mass"])
            ratio = float(self.system.mass_ratio[mass, 0])
            found += [
                Harmonic(mass, h["order"] * ratio, h["amplitude"] * ratio, h.get("phase", 0.0)) for h in orders.values()
            ]
        return found

    def demand(self, speeds: Array) -> Array:
        """The propeller's steady torque: the bollard parabola, as far as the drives can follow it."""
        bollard = self._available(np.array([self.bollard_speed]))
        return np.minimum(bollard * (speeds / self.bollard_speed) ** 2, self._available(speeds))

    def drive_torques(self, demand: Array) -> Array:
        return self.shares * (demand + float(self.take_off.sum()))

    def link_torques(self, demand: Array) -> Array:
        return self.system.beyond @ (self.placement @ self.drive_torques(demand) - self.take_off)

    def twist(self, demand: Array) -> Array:
        springs = self.system.springs
        return springs.twist_under(self.link_torques(demand)[: len(springs.names)])

    def resonant_speeds(self, order: float) -> Array:
        """Where this order meets each mode. A progressive coupling moves the modes with the load, hence the loop."""
        speeds = np.full(len(self.system.springs.names), self.bollard_speed)
        for _ in range(RESONANCE_ITERATIONS):
            previous, speeds = (
                speeds,
                self.system.natural_frequencies(self.twist(self.demand(speeds))).diagonal() / order,
            )
            if np.allclose(previous, speeds, rtol=1e-6):
                break
        return speeds

    def _available(self, speeds: Array) -> Array:
        curves = np.array([np.interp(speeds, *curve) for curve in self.torque_curves()])
        total: Array = np.minimum(curves, self.drive_ratings).sum(axis=0) - self.take_off.sum()
        return np.maximum(total, 0.0)
