"""Torsional response of a shaft line to ice, from its lumped mass-elastic model.

`model` is the design's torsional model, and `link` names one of its springs or meshes. `power` and `speed` are the
propeller's at MCR. Speeds are in rev/s. A link's torques come back at its own speed.
"""

import json
from functools import lru_cache
from typing import Any

import numpy as np

from classcheck.methods.torsion.plant import Plant, sweep, unit_response
from classcheck.methods.torsion.study import Study
from classcheck.methods.torsion.system import System
from classcheck.methods.torsion.tree import Fields, require

TURN = 2 * np.pi
LOAD_LEVELS = 11


def inertia(model: Fields) -> dict[str, Any]:
    """The inertia of the whole line, reduced to the propeller's speed."""
    return {"total": float(System.from_model(model).inertia.sum())}


def link(model: Fields, link: str, power: float, speed: float) -> dict[str, Any]:
    """A link's speed ratio, the reduced inertia beyond it, and its power at MCR over the propeller's."""
    plant = Plant.from_model(model, power, speed, speed)
    system = plant.system
    index = system.link_index(link)
    return {
        "ratio": float(system.link_ratio[index, 0]),
        "engine_side_inertia": float(system.beyond[index] @ system.inertia[:, 0]),
        "power_share": float(abs(plant.link_torques(np.array([plant.rated_torque]))[index, 0]) / plant.rated_torque),
    }


def modes(model: Fields, power: float, speed: float) -> dict[str, Any]:
    """Undamped natural frequencies at full load, in Hz."""
    plant = Plant.from_model(model, power, speed, speed)
    frequencies = plant.system.natural_frequencies(plant.twist(np.array([plant.rated_torque])))[:, 0] / TURN
    return {"frequencies": frequencies, "lowest": float(frequencies[0]), "highest": float(frequencies[-1])}


def resonance(model: Fields, power: float, speed: float, order: float, low: float, high: float) -> dict[str, Any]:
    """How many modes this order meets between two speeds, at any load from none to full."""
    plant = Plant.from_model(model, power, speed, speed)
    twist = plant.twist(np.linspace(0.0, plant.rated_torque, LOAD_LEVELS))
    speeds = plant.system.natural_frequencies(twist) / (TURN * order)
    return {"count": float(((speeds.max(axis=1) >= low) & (speeds.min(axis=1) <= high)).sum())}


def engine_response(
    model: Fields, link: str, power: float, speed: float, bollard_speed: float, low: float, high: float
) -> dict[str, Any]:
    """The greatest sum of the amplitudes that the engine orders cause in open water, between two speeds."""
    plant = Plant.from_model(model, power, speed, bollard_speed)
    index = plant.system.link_index(link)
    harmonics = plant.harmonics()
    if not harmonics:
        require([f"model.drives.{name}.harmonics" for name in plant.drives])
    speeds = sweep(plant, TURN * low, TURN * high, [harmonic.order for harmonic in harmonics])
    torques = []
    for harmonic in harmonics:
        _, link_torques = unit_response(plant, speeds, harmonic.order, harmonic.mass)
        torques.append(harmonic.amplitude * np.abs(link_torques[index]))
    return {"amplitude": float(np.sum(torques, axis=0).max() / plant.system.link_ratio[index, 0])}


def ice_response(
    model: Fields,
    link: str,
    power: float,
    speed: float,
    bollard_speed: float,
    low: float,
    high: float,
    order: float,
    first: float,
    second: float,
) -> dict[str, Any]:
    """Amplitudes under torques `first` at `order` and `second` at twice that, where their sum is greatest."""
    plant = Plant.from_model(model, power, speed, bollard_speed)
    index = plant.system.link_index(link)
    speeds = sweep(plant, TURN * low, TURN * high, [order, 2 * order])
    _, at_first = unit_response(plant, speeds, order, mass=0)
    _, at_second = unit_response(plant, speeds, 2 * order, mass=0)
    reduced = np.array([first * np.abs(at_first[index]), second * np.abs(at_second[index])])
    torques = reduced / plant.system.link_ratio[index, 0]
    worst = int(torques.sum(axis=0).argmax())
    return {
        "first": float(torques[0, worst]),
        "second": float(torques[1, worst]),
    }


def simulate(model: Fields, link: str, **conditions: Any) -> dict[str, Any]:
    """The worst that one link sees in ice milling. The conditions are the fields of `Study`; links share the survey."""
    System.from_model(model).link_index(link)  # refuses an unknown link before the long work starts
    key = json.dumps({"model": model, **conditions}, sort_keys=True, default=dict)
    return dict(_worst(key, link))


@lru_cache(maxsize=256)
def _worst(conditions: str, link: str) -> dict[str, Any]:
    return _study(conditions).worst(link)


@lru_cache(maxsize=2)  # a study holds every step of every run
def _study(conditions: str) -> Study:
    return Study(**json.loads(conditions))
