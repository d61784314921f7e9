"""Every method that a rule may call, under the name that packs use for it.

The methods that need NumPy are listed inside functions, so that NumPy is imported only when a rule calls one.
"""

from collections.abc import Callable, Mapping
from typing import Any

from classcheck.methods import bolted_cantilever
from classcheck.methods.fatigue import miner, sn_curve
from classcheck.methods.torsion import parts

Method = Callable[..., Mapping[str, Any]]

_WITHOUT_NUMPY: dict[str, Method] = {
    "bolted_cantilever.length_at_yield": bolted_cantilever.length_at_yield,
    "miner.integral": miner.integral,
    "shaft_fatigue.damage": miner.shaft_damage,
    "shaft_fatigue.safety": miner.shaft_safety,
    "sn_curve.life_at": sn_curve.life_at,
    "sn_curve.spectrum_factor": sn_curve.spectrum_factor,
    "sn_curve.strength_at": sn_curve.strength_at,
    "torsion_parts.damping": parts.damping,
    "torsion_parts.limiter": parts.limiter,
    "torsion_parts.meshes_without_gear": parts.meshes_without_gear,
    "torsion_parts.place": parts.place,
    "torsion_parts.propeller": parts.propeller,
    "torsion_parts.shared_links": parts.shared_links,
    "torsion_parts.springs_without_part": parts.springs_without_part,
}


def _load_rudder_methods() -> dict[str, Method]:
    from classcheck.methods.rudder import forces, outline

    return {
        "rudder_beam.semi_spade": forces.semi_spade,
        "rudder_beam.sole_piece": forces.sole_piece,
        "rudder_beam.spade": forces.spade,
        "rudder_outline.semi_spade": outline.semi_spade,
        "rudder_outline.sole_piece": outline.sole_piece,
        "rudder_outline.spade": outline.spade,
    }


def _load_torsion_methods() -> dict[str, Method]:
    from classcheck.methods.torsion import api

    return {
        "torsion.engine_response": api.engine_response,
        "torsion.ice_response": api.ice_response,
        "torsion.inertia": api.inertia,
        "torsion.link": api.link,
        "torsion.modes": api.modes,
        "torsion.resonance": api.resonance,
        "torsion.simulate": api.simulate,
    }


def find_method(name: str) -> Method:
    """Returns the method of this name. Raises LookupError if there is none."""
    if name in _WITHOUT_NUMPY:
        return _WITHOUT_NUMPY[name]
    for load_methods in (_load_rudder_methods, _load_torsion_methods):
        if method := load_methods().get(name):
            return method
    raise LookupError(f"there is no method {name}")
