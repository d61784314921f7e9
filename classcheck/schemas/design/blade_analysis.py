"""What a finite element analysis of a blade was, and what it found."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, quantity, stated, whole

BLADE_ANALYSIS = Analysis("blade-analysis", "finite element analysis of the blade")
BLADE_FATIGUE_TESTS = Analysis("blade-fatigue-tests", "fatigue tests of the blade material", holds_at_any_load=True)
HYDRODYNAMIC_LOADS = Analysis("hydrodynamic-loads", "calculation or test of the propeller in bollard condition")
DNV_BLADE_THICKNESS = Analysis("dnv-blade-thickness", "calculation of the blade's least thickness by DNV's rules")


class BladeAnalysis(Component):
    """The finite element model of a blade."""

    elements_through_thickness: int | None = whole("Fewest elements through the thickness where bending is high", 1, 99)
    modelled_radius: float | None = quantity("Radius at which the model ends, over the tip radius", "", 0.5, 1)
    edge_pressure: float | None = stated(
        quantity("Local ice pressure that the edges and tip are shown to bear", "MPa", 1, 200), BLADE_ANALYSIS
    )
    trial_load: float | None = stated(
        quantity("Load at 0.8R in a linear analysis of blade failure", "kN", 0.1, 100000), BLADE_ANALYSIS
    )
    trial_stress: float | None = stated(
        quantity("Von Mises stress in the root section under that load", "MPa", 0.1, 5000), BLADE_ANALYSIS
    )
