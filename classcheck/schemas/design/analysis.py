"""Results of a structural analysis, which the rules set limits on."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, material_name, quantity, stated

RUDDER_ANALYSIS = Analysis("rudder-analysis", "structural analysis of the composite rudder")
RUDDER_COEFFICIENTS = Analysis(
    "rudder-coefficients", "tests or analysis behind the rudder's flow coefficients", holds_at_any_load=True
)
BRACKET_ANALYSIS = Analysis("bracket-analysis", "structural analysis of the composite bracket")
YACHT_RULE_FIGURES = Analysis(
    "yacht-rule-figures", "calculation of the least sizes by other chapters of the yacht rules", holds_at_any_load=True
)


class Laminate(Component):
    """One place in a composite bracket."""

    permissible_strain: float | None = stated(
        quantity(
            "Permissible strain of the laminate by the rules for composites, with no further factor", "%", 0.02, 3
        ),
        BRACKET_ANALYSIS,
    )
    required_safety_factor: float | None = stated(
        quantity("Safety factor that the rules for composites ask for, with no further factor", "", 1, 10),
        BRACKET_ANALYSIS,
    )
    strain: float | None = stated(
        quantity("Magnitude of the governing strain under the design load", "%", 0.0001, 10), BRACKET_ANALYSIS
    )
    safety_factor: float | None = stated(
        quantity("Least safety factor under the design load: buckling, core shear or bond", "", 0.01, 1000),
        BRACKET_ANALYSIS,
    )


class LaminateStrain(Component):
    """One place in a composite rudder, whose rule limits the strain alone."""

    strain: float | None = stated(
        quantity("Magnitude of the governing strain under the design load", "%", 0.0001, 10), RUDDER_ANALYSIS
    )
    permissible_strain: float | None = stated(
        quantity("Permissible strain by the rules for composites", "%", 0.02, 3), RUDDER_ANALYSIS
    )


class MetalPart(Component):
    """One place in a metal part of a composite rudder."""

    material: str | None = material_name("Material of the part")
    bending_stress: float | None = stated(
        quantity("Magnitude of the bending stress under the design load", "MPa", 0, 3000), RUDDER_ANALYSIS
    )
    shear_stress: float | None = stated(
        quantity("Magnitude of the shear stress under the design load", "MPa", 0, 3000), RUDDER_ANALYSIS
    )
