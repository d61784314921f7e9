"""What a finite element analysis of a blade was, and what it found."""

from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import quantity, whole


class BladeAnalysis(Component):
    """The finite element model of a blade."""

    elements_through_thickness: int | None = whole("Fewest elements through the thickness where bending is high", 1, 99)
    modelled_radius: float | None = quantity("Radius at which the model ends, over the tip radius", "", 0.5, 1)
    edge_pressure: float | None = quantity("Local ice pressure that the edges and tip are shown to bear", "MPa", 1, 200)
    trial_load: float | None = quantity("Load at 0.8R in a linear analysis of blade failure", "kN", 0.1, 100000)
    trial_stress: float | None = quantity("Von Mises stress in the root section under that load", "MPa", 0.1, 5000)
