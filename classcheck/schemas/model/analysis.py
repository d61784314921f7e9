"""Results of a structural analysis, which the rules set limits on."""

from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import material_name, quantity


class LaminateLimits(Component):
    """What the rules for composites allow at one place, before any factor of the clause that cites them."""

    permissible_strain: float | None = quantity(
        "Permissible strain of the laminate by the rules for composites, with no further factor", "%", 0.02, 3
    )
    required_safety_factor: float | None = quantity(
        "Safety factor that the rules for composites ask for, with no further factor", "", 1, 10
    )


class Laminate(LaminateLimits):
    """One place in a composite part."""

    strain: float | None = quantity("Magnitude of the governing strain under the design load", "%", 0.0001, 10)
    safety_factor: float | None = quantity(
        "Least safety factor under the design load: buckling, core shear or bond", "", 0.01, 1000
    )


class LaminateStrain(Component):
    """One place in a composite part whose rule limits the strain alone."""

    strain: float | None = quantity("Magnitude of the governing strain under the design load", "%", 0.0001, 10)
    permissible_strain: float | None = quantity("Permissible strain by the rules for composites", "%", 0.02, 3)


class MetalPart(Component):
    """One place in a metal part."""

    material: str | None = material_name("Material of the part")
    bending_stress: float | None = quantity("Magnitude of the bending stress under the design load", "MPa", 0, 3000)
    shear_stress: float | None = quantity("Magnitude of the shear stress under the design load", "MPa", 0, 3000)
