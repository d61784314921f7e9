"""The body of an azimuthing thruster, as the Baltic ice rules load it."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, quantity, stated

THRUSTER_ANALYSIS = Analysis("thruster-analysis", "strength analysis of the thruster or pod in ice")
THRUSTER_VIBRATION = Analysis("thruster-vibration", "vibration analysis of the thruster", holds_at_any_load=True)


class ThrusterBody(Component):
    """The shapes that ice strikes, and what the analysis of the unit found."""

    diameter: float | None = quantity("Diameter of the pod or gear housing", "m", 0.1, 10)
    end_cap_radius: float | None = quantity("Radius of the sphere that best fits the body's end cap", "m", 0.03, 6)
    hub_cap_radius: float | None = quantity("Radius of the sphere that best fits the propeller's cap", "m", 0.02, 4)
    nozzle_thickness: float | None = quantity("Radial thickness of the nozzle's profile", "m", 0.02, 3)
    nozzle_length: float | None = quantity("Axial length of the nozzle", "m", 0.1, 10)
    front_area: float | None = quantity(
        "Projected area of the unit seen along the shaft, over a height of at most the design ridge", "m2", 0.05, 150
    )
    side_area: float | None = quantity(
        "Projected area of the unit seen from the side, over a height of at most the design ridge", "m2", 0.05, 200
    )
    impact_magnification: float | None = stated(
        quantity("Dynamic magnification of an ice impact, from analysis", "", 1, 4), THRUSTER_ANALYSIS
    )
    nominal_stress: float | None = stated(
        quantity(
            "Greatest nominal von Mises stress in the body in any impact or ridge load case, from analysis",
            "MPa",
            5,
            3000,
        ),
        THRUSTER_ANALYSIS,
    )
    local_stress: float | None = stated(
        quantity(
            "Greatest stress at a stress concentration in any impact or ridge load case, from analysis", "MPa", 5, 5000
        ),
        THRUSTER_ANALYSIS,
    )
    operable_load_factor: float | None = stated(
        quantity(
            "Multiple of the impact and ridge loads that slewing bearing, bolts and the like bear without repair",
            "",
            0.05,
            50,
        ),
        THRUSTER_ANALYSIS,
    )
    longitudinal_frequency: float | None = stated(
        quantity("Natural frequency of the whole unit along the shaft", "Hz", 0.5, 300), THRUSTER_VIBRATION
    )
    transverse_frequency: float | None = stated(
        quantity("Natural frequency of the whole unit across the shaft", "Hz", 0.5, 300), THRUSTER_VIBRATION
    )
    half_power_speed: float | None = quantity(
        "Lowest propeller speed at which the unit takes half of its greatest power", "rpm", 10, 6000
    )
