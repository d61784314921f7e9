"""An azimuthing thruster or pod."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import material_name, part
from classcheck.schemas.design.foundation import ThrusterFoundation
from classcheck.schemas.design.ice_exposure import PodCapacity, PodExposure
from classcheck.schemas.design.thruster_body import ThrusterBody


class Thruster(Component):
    """An azimuthing thruster or pod."""

    material: str | None = material_name("Material of the thruster body")

    body: ThrusterBody | None = part("Shape and analysis of the body, for the Baltic ice loads")
    ice_exposure: PodExposure | None = part("How the unit meets the ice")
    ice_capacity: PodCapacity | None = part("Ice forces that the unit has been analysed for")
    foundation: ThrusterFoundation | None = part("Hull structure that supports the unit")
