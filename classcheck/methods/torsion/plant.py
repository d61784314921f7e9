"""A torsional model with its drives and its propeller: steady running, and the response to a sinusoidal torque.

Speeds are the propeller's, in rad/s.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from classcheck.methods.errors import MethodError
from classcheck.methods.torsion.system import Array, System, column
from classcheck.methods.torsion.tree import Fields, absent_in_each, require

SHARE_TOLERANCE = 0.005  # lets three drives be written as 33.3 % each
RESONANCE_ITERATIONS = 30
Phasors = NDArray[np.complex128]

SWEEP_POINTS = 400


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
        system = System.from_model(model)
        drives = dict(model["drives"])
        rated_speed = 2 * np.pi * speed
        shares = column(drive.get("share", 1.0) for drive in drives.values())
        if abs(shares.sum() - 1) > SHARE_TOLERANCE:
            raise MethodError(f"the shares of the drives add up to {shares.sum():.1%}, not to 100%")
        placement = np.array([[float(drive["mass"] == mass) for drive in drives.values()] for mass in system.masses])
        return cls(
            system=system,
            drives=drives,
            rated_speed=rated_speed,
            bollard_speed=2 * np.pi * bollard_speed,
            rated_torque=power / rated_speed,
            take_off=system.load_power / rated_speed,
            shares=shares / shares.sum(),
            placement=placement,
        )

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
            for given in orders.values():
                phase = given.get("phase", 0.0)
                found.append(Harmonic(mass, given["order"] * ratio, given["amplitude"] * ratio, phase))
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
            previous = speeds
            twist = self.twist(self.demand(previous))
            speeds = self.system.natural_frequencies(twist).diagonal() / order
            if np.allclose(previous, speeds, rtol=1e-6):
                break
        return speeds

    def _available(self, speeds: Array) -> Array:
        curves = np.array([np.interp(speeds, *curve) for curve in self.torque_curves()])
        total: Array = np.minimum(curves, self.drive_ratings).sum(axis=0) - self.take_off.sum()
        return np.maximum(total, 0.0)


def unit_response(
    plant: Plant, speeds: Array, order: float, mass: int, major: Array | None = None
) -> tuple[Phasors, Phasors]:
    """Angles of the bodies and torques in the links, for each speed, under a unit torque of this order on one mass.

    `major` is the frequency that a magnifier's damping is set for, where that is not the torque's own.
    """
    system = plant.system
    demand = plant.demand(speeds)
    frequency = order * speeds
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
