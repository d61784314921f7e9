"""A torsional model as matrices, reduced to the propeller's speed.

Masses that meshes join form one rigid body, and body 0 holds the propeller. A spring's twist and a link's torque are
positive when they drive the propeller.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from classcheck.methods import MethodError
from classcheck.methods.torsion_springs import Array, Springs, column
from classcheck.methods.torsion_tree import Fields, walk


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
        ratio, link_ratio = column(n.ratio for n in nodes.values()), column(nodes[links[n].near].ratio for n in names)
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
