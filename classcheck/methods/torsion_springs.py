"""Torque against twist, for shafts and for polynomial couplings with twist limiters."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from classcheck.methods import MethodError
from classcheck.methods.torsion_tree import Fields

Array = NDArray[np.float64]

NEWTON_STEPS = 200


def column(figures: Iterable[float]) -> Array:
    """A row for each part, to broadcast against a column for each run."""
    return np.array(list(figures), dtype=float).reshape(-1, 1)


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
        """Elastic and damping torque from the twist and its rate, with the terms worked out once for a simulation."""
        full, loss = np.ones_like(frequency), self.loss_factor / frequency
        k1, k3, k5 = self.linear * full, self.cubic * full, self.quintic * full
        d1, d3, d5 = self.constant_damping + k1 * loss, 3 * k3 * loss, 5 * k5 * loss
        stop, buffer, back_stop = self.limiter_twist * full, self.limiter_stiffness * full, -self.limiter_twist * full
        polynomial, limited = bool(k3.any() or k5.any()), bool(buffer.any())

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
            stiffness, excess = self.stiffness(twist), self.torque(twist) - torque
            unsettled = (stiffness <= 0) | (np.abs(excess) > 1e-12 * np.abs(torque))
            if not unsettled.any():
                return twist
            if (stiffness <= 0).any():
                break
            twist = twist - excess / stiffness
        name = self.names[int(unsettled.any(axis=1).argmax())]
        raise MethodError(f"spring '{name}' cannot carry the mean torque: its torque falls as it twists")

    def _polynomial_stiffness(self, twist: Array) -> Array:
        square = twist * twist
        return self.linear + square * (3 * self.cubic + 5 * square * self.quintic)
