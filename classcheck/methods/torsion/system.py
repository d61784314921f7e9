"""A torsional model as springs and matrices, reduced to the propeller's speed.

Masses that meshes join form one rigid body, and body 0 holds the propeller. A spring's twist and a link's torque are
positive when they drive the propeller.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from classcheck.methods.errors import MethodError
from classcheck.methods.torsion.tree import Fields, walk

Array = NDArray[np.float64]

NEWTON_STEPS = 200


def column(numbers: Iterable[float]) -> Array:
    """Returns an array with a row for each part, to broadcast against a column for each run."""
    return np.array(list(numbers), dtype=float).reshape(-1, 1)


@dataclass(frozen=True)
class Springs:
    """All springs of a model, reduced to the propeller's speed."""

    names: tuple[str, ...]
    linear: Array
    cubic: Array
    quintic: Array
    limiter_twist: Array
    limiter_stiffness: Array
    constant_damping: Array
    loss_factor: Array

    @classmethod
    def reduced(cls, springs: Mapping[str, Fields], ratios: Array) -> Self:
        def read(field: str, otherwise: float = 0.0) -> Array:
            return column(spring.get(field, otherwise) for spring in springs.values())

        for name, spring in springs.items():
            if "damping" in spring and "magnifier" in spring:
                raise MethodError(f"spring '{name}' has both a damping and a magnifier; give one of them")
        return cls(
            names=tuple(springs),
            linear=read("stiffness") * ratios**2,
            cubic=read("cubic_stiffness") * ratios**4,
            quintic=read("quintic_stiffness") * ratios**6,
            limiter_twist=read("limiter_twist", np.inf) / ratios,
            limiter_stiffness=read("limiter_stiffness") * ratios**2,
            constant_damping=read("damping") * ratios**2,
            loss_factor=1 / read("magnifier", np.inf),
        )

    def torque(self, twist: Array) -> Array:
        square = twist * twist
        beyond = np.copysign(np.maximum(np.abs(twist) - self.limiter_twist, 0.0), twist)
        return twist * (self.linear + square * (self.cubic + square * self.quintic)) + self.limiter_stiffness * beyond

    def stiffness(self, twist: Array) -> Array:
        return self._polynomial_stiffness(twist) + self.limiter_stiffness * (np.abs(twist) > self.limiter_twist)

    def damping(self, twist: Array, frequency: Array) -> Array:
        """A limiter is taken to add no damping, which errs towards a higher torque."""
        return self.constant_damping + self._polynomial_stiffness(twist) * self.loss_factor / frequency

    def dynamics(self, frequency: Array) -> Callable[[Array, Array], Array]:
        """Returns a function from the twist and its rate to the elastic and damping torque, for a simulation."""
        each_run = np.ones_like(frequency)
        k1 = self.linear * each_run
        k3 = self.cubic * each_run
        k5 = self.quintic * each_run
        polynomial = bool(k3.any() or k5.any())

        loss = self.loss_factor / frequency
        d1 = self.constant_damping + k1 * loss
        d3 = 3 * k3 * loss
        d5 = 5 * k5 * loss

        stop = self.limiter_twist * each_run
        back_stop = -stop
        buffer = self.limiter_stiffness * each_run
        limited = bool(buffer.any())

        def carried(twist: Array, rate: Array) -> Array:
            torque = k1 * twist + d1 * rate
            if polynomial:
                square = twist * twist
                torque += square * (k3 * twist + d3 * rate + square * (k5 * twist + d5 * rate))
            if limited:
                torque += buffer * (twist - np.minimum(np.maximum(twist, back_stop), stop))
            return torque

        return carried

    def twist_under(self, torque: Array) -> Array:
        """Newton's method from zero, which finds the root on the rising part of each curve."""
        twist = np.zeros_like(torque)
        for _ in range(NEWTON_STEPS):
            stiffness = self.stiffness(twist)
            excess = self.torque(twist) - torque
            not_converged = (stiffness <= 0) | (np.abs(excess) > 1e-12 * np.abs(torque))
            if not not_converged.any():
                return twist
            if (stiffness <= 0).any():
                break
            twist = twist - excess / stiffness
        name = self.names[int(not_converged.any(axis=1).argmax())]
        raise MethodError(f"spring '{name}' cannot carry the mean torque: its torque falls as it twists")

    def _polynomial_stiffness(self, twist: Array) -> Array:
        square = twist * twist
        return self.linear + square * (3 * self.cubic + 5 * square * self.quintic)


@dataclass(frozen=True)
class System:
    """Mass 0 is the propeller. The links are the springs, then the meshes."""

    masses: tuple[str, ...]
    links: tuple[str, ...]
    springs: Springs
    mass_ratio: Array
    link_ratio: Array
    inertia: Array
    absolute_damping: Array
    load_power: Array
    members: Array  # bodies × masses: 1 where the mass is part of the body
    incidence: Array  # springs × bodies: twist = incidence @ angle
    beyond: Array  # links × masses: 1 where the link lies between the mass and the propeller

    @classmethod
    def from_model(cls, model: Fields) -> Self:
        nodes, links = walk(model)
        names = (*model["springs"], *model.get("meshes", {}))
        ratio = column(node.ratio for node in nodes.values())
        link_ratio = column(nodes[links[name].near].ratio for name in names)
        bodies = np.eye(len(model["springs"]) + 1)
        ends = [(nodes[links[name].far].body, nodes[links[name].near].body) for name in model["springs"]]

        def read(field: str) -> Array:
            return column(model["masses"][name].get(field, 0.0) for name in nodes)

        return cls(
            masses=tuple(nodes),
            links=names,
            springs=Springs.reduced(model["springs"], link_ratio[: len(ends)]),
            mass_ratio=ratio,
            link_ratio=link_ratio,
            inertia=read("inertia") * ratio**2,
            absolute_damping=read("damping") * ratio**2,
            load_power=read("load_power"),
            members=bodies[:, [node.body for node in nodes.values()]],
            incidence=np.array([bodies[far] - bodies[near] for far, near in ends]),
            beyond=np.array([[float(name in node.path) for node in nodes.values()] for name in names]),
        )

    @cached_property
    def body_inertia(self) -> Array:
        return self.members @ self.inertia

    @cached_property
    def beyond_springs(self) -> Array:
        return self.beyond[: len(self.springs.names)]

    def link_index(self, name: str) -> int:
        if name not in self.links:
            raise MethodError(f"the torsional model has no spring or mesh '{name}'; it has {', '.join(self.links)}")
        return self.links.index(name)

    def assemble(self, coefficients: Array) -> Array:
        """A stiffness or damping matrix of the bodies for each column of the springs' coefficients."""
        matrices: Array = np.einsum("si,sr,sj->rij", self.incidence, coefficients, self.incidence)
        return matrices

    def natural_frequencies(self, twist: Array) -> Array:
        """In rad/s, rising down each column, for small vibrations about that column's twist. No rigid-body mode."""
        scale = self.body_inertia**-0.5
        squares = np.linalg.eigvalsh(scale * self.assemble(self.springs.stiffness(twist)) * scale.T)
        frequencies: Array = np.sqrt(np.maximum(squares[:, 1:], 0.0)).T
        return frequencies
