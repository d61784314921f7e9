"""The members that carry ice frames, and direct analyses of the side structure."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, flag, material_name, quantity, stated
from classcheck.schemas.design.panel import SIDE_STRUCTURE

LINE_LOAD_PERMIT = Analysis("line-load-permit", "society's consent to a lower line load on a deck strip")


class Girder(Component):
    """What stringers and web frames have in common. Section properties are the effective ones."""

    ordered = ("belt_distance < stringer_distance",)

    material: str | None = material_name("Material of the member")
    span: float | None = quantity("Span of the member", "m", 0.3, 50)
    section_modulus: float | None = quantity("Section modulus with the attached plate", "cm3", 10, 1e6)
    in_belt: bool | None = flag("The stringer, or what loads the web frame, lies within the ice belt")
    belt_distance: float | None = quantity("Distance from a stringer outside the ice belt to the belt", "m", 0, 10)
    stringer_distance: float | None = quantity("Distance from that stringer to the next ice stringer", "m", 0.2, 15)


class Stringer(Girder):
    """An ice stringer, or a deck strip beside a hatch that serves as one."""

    shear_area: float | None = quantity("Effective shear area of the stringer", "cm2", 1, 5000)
    continuous: bool | None = flag("The stringer acts as a continuous beam with brackets")
    boundary_factor: float | None = stated(
        quantity("Boundary factor m of a stringer held otherwise", "", 2, 13.3), SIDE_STRUCTURE
    )
    hatch_length: float | None = quantity("Length of the hatch opening, if the stringer is a deck strip", "m", 1, 200)
    permitted_line_load: float | None = stated(
        quantity(
            "Lower bound on p·h that the society permits for a deck strip beside a very long hatch", "MN/m", 0.01, 0.15
        ),
        LINE_LOAD_PERMIT,
    )


class WebFrame(Girder):
    """A web frame that carries ice stringers or longitudinal frames."""

    spacing: float | None = quantity("Distance between web frames", "m", 0.4, 20)
    web_area: float | None = quantity("Effective cross-section of the web plate", "cm2", 2, 5000)
    flange_area: float | None = quantity("Cross-section of the free flange", "cm2", 0, 5000)
    shear_force: float | None = stated(
        quantity("Greatest shear force in the web frame under the rule's ice load F, from analysis", "MN", 0.01, 50),
        SIDE_STRUCTURE,
    )


class StructuralAnalysis(Component):
    """A direct analysis of side structure under the ice load patch."""

    material: str | None = material_name("Material at the most stressed place")
    load_length: float | None = stated(quantity("Length of the load patch", "m", 0.1, 50), SIDE_STRUCTURE)
    load_height: float | None = stated(quantity("Height of the load patch", "m", 0.05, 3), SIDE_STRUCTURE)
    pressure: float | None = stated(quantity("Pressure applied on the patch", "MPa", 0.05, 50), SIDE_STRUCTURE)
    lowest_load: float | None = stated(
        quantity("Depth below the lower ice waterline of the lowest patch centre", "m", 0, 10), SIDE_STRUCTURE
    )
    equivalent_stress: float | None = stated(
        quantity("Greatest von Mises stress from bending and shear", "MPa", 1, 3000), SIDE_STRUCTURE
    )
    beam_theory: bool | None = flag("The analysis uses beam theory")
    shear_stress: float | None = stated(
        quantity("Greatest shear stress, in size, by beam theory", "MPa", 1, 2000), SIDE_STRUCTURE
    )
