"""A propeller blade."""

from classcheck.schemas.design.blade_analysis import (
    BLADE_ANALYSIS,
    BLADE_FATIGUE_TESTS,
    DNV_BLADE_THICKNESS,
    HYDRODYNAMIC_LOADS,
    BladeAnalysis,
)
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import flag, material_name, part, parts, quantity, stated


class RootSection(Component):
    """The weakest cylindrical section outside the root fillet."""

    ordered = ("thickness < chord",)

    radius: float | None = quantity("Radius of the root section", "mm", 15, 4000)
    chord: float | None = quantity("Chord of the root section", "mm", 15, 5000)
    thickness: float | None = quantity("Greatest thickness of the root section", "mm", 2, 1000)


class BladeSection(Component):
    """A cylindrical section between the root section and 0.5R."""

    ordered = ("thickness < chord",)

    radius: float | None = quantity("Radius of the section", "mm", 15, 4000)
    chord: float | None = quantity("Chord of the section", "mm", 15, 8000)
    thickness: float | None = quantity("Greatest thickness of the section", "mm", 2, 1000)


class BladeFlange(Component):
    """The foot of a bolted blade."""

    diameter: float | None = quantity("Diameter of the blade flange, or its short side", "mm", 40, 3500)
    thickness: float | None = quantity("Thickness of the blade flange", "mm", 4, 600)


class Blade(Component):
    """One blade."""

    material: str | None = material_name("Material of the blade")
    mass: float | None = quantity("Mass of one blade", "kg", 0.1, 40000)
    centroid_radius: float | None = quantity("Radius of the blade's centre of gravity", "mm", 20, 5000)
    chord_07: float | None = quantity("Chord at 0.7R", "mm", 20, 8000)
    leading_edge_08: float | None = quantity("Spindle axis to the leading edge at 0.8R", "mm", 0, 5000)
    trailing_edge_08: float | None = quantity("Spindle axis to the trailing edge at 0.8R", "mm", 0, 5000)
    fatigue_strength: float | None = stated(
        quantity("Mean fatigue strength in sea water at 1e8 cycles", "MPa", 20, 600), BLADE_FATIGUE_TESTS
    )
    stress_forward: float | None = stated(
        quantity("Principal stress under the forward ice load, from analysis", "MPa", -2000, 2000), BLADE_ANALYSIS
    )
    stress_backward: float | None = stated(
        quantity("Principal stress at the same place under the backward ice load, with its sign", "MPa", -2000, 2000),
        BLADE_ANALYSIS,
    )
    spindle_torque_backward: float | None = stated(
        quantity(
            "Largest magnitude of the spindle torque in the load cases of the backward ice force", "kNm", 0, 20000
        ),
        BLADE_ANALYSIS,
    )
    spindle_torque_forward: float | None = stated(
        quantity(
            "Largest magnitude of the spindle torque in the load cases that press on the blade's face", "kNm", 0, 20000
        ),
        BLADE_ANALYSIS,
    )
    root_stress_ratio: float | None = stated(
        quantity("True stress at the root over that of beam theory, C1", "", 0.8, 4), BLADE_ANALYSIS
    )
    equivalent_stress: float | None = stated(
        quantity(
            "Greatest von Mises stress from 0.5R to the tip in any ice load case, from finite element analysis",
            "MPa",
            5,
            3000,
        ),
        BLADE_ANALYSIS,
    )
    fatigue_slope: float | None = stated(
        quantity("Slope m of the material's S-N curve, if it has a single one", "", 2, 20), BLADE_FATIGUE_TESTS
    )
    scatter_and_size_factor: float | None = stated(
        quantity("Reduction of the fatigue strength for scatter and size together, for a Baltic class", "", 0.1, 1),
        BLADE_FATIGUE_TESTS,
    )
    scatter_factor: float | None = stated(
        quantity("Reduction of the fatigue strength for scatter, for a polar class", "", 0.1, 1), BLADE_FATIGUE_TESTS
    )
    variable_amplitude_factor: float | None = stated(
        quantity("Reduction of the fatigue strength for variable amplitude", "", 0.1, 1), BLADE_FATIGUE_TESTS
    )
    mean_stress_factor: float | None = stated(
        quantity("Reduction of the fatigue strength for mean stress", "", 0.1, 1), BLADE_FATIGUE_TESTS
    )
    mean_stress: float | None = stated(
        quantity("Mean stress at the place that is checked for fatigue", "MPa", 0, 1000), BLADE_ANALYSIS
    )
    galvanic_protection: bool | None = flag("The blade has full and active galvanic protection")
    ice_load_radius: float | None = stated(
        quantity(
            "Radius at which the largest ice loads act: the centre of the patch from 0.6R to the tip", "m", 0.03, 7.5
        ),
        BLADE_ANALYSIS,
    )
    bollard_spindle_torque: float | None = stated(
        quantity("Magnitude of the hydrodynamic spindle torque in ice (bollard) condition", "kNm", 0, 5000),
        HYDRODYNAMIC_LOADS,
    )
    bollard_moment: float | None = stated(
        quantity("Hydrodynamic bending moment at the bolt plane in ice (bollard) condition", "kNm", 0, 20000),
        HYDRODYNAMIC_LOADS,
    )
    thickness_035: float | None = quantity("Greatest thickness of the finished section at 0.35R", "mm", 2, 1000)
    thickness_06: float | None = quantity("Greatest thickness of the finished section at 0.6R", "mm", 1, 800)
    dnv_thickness_035: float | None = stated(
        quantity("Least thickness at 0.35R by DNV's own calculation", "mm", 2, 1000), DNV_BLADE_THICKNESS
    )
    dnv_thickness_06: float | None = stated(
        quantity("Least thickness at 0.6R by DNV's own calculation", "mm", 1, 800), DNV_BLADE_THICKNESS
    )

    root: RootSection | None = part("Root section")
    sections: dict[str, BladeSection] = parts("Further sections inside 0.5R that may be weaker than the root")
    flange: BladeFlange | None = part("Flange of a bolted blade")
    analysis: BladeAnalysis | None = part("Finite element model of the blade")
