"""A rudder."""

from classcheck.schemas.model.additions import (
    appendages,
    fastening,
    ice_hull,
    ice_machinery,
    ice_strength,
    machine_elements,
    steering,
    torsion,
)
from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import choice, quantity


class Rudder(
    ice_machinery.Rudder,
    ice_strength.Rudder,
    torsion.Rudder,
    ice_hull.Rudder,
    fastening.Rudder,
    steering.Rudder,
    appendages.Rudder,
    machine_elements.Rudder,
    Component,
):
    """A rudder with its stock and supports."""

    type: str | None = choice("How the rudder is supported", ["spade", "semi-spade", "sole piece"])
    area: float | None = quantity("Movable area of the rudder", "m2", 0.02, 200)
    height: float | None = quantity("Mean height of the rudder blade", "m", 0.1, 25)
