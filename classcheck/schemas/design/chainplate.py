"""A chainplate and what ties it to the hull."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, material_name, parts, quantity, stated, whole

CHAINPLATE_ANALYSIS = Analysis("chainplate-analysis", "analysis of the load path from the chainplate into the hull")


class ChainplateMember(Component):
    """A link in the load path from the chainplate to the hull: bolts, a weld, a tie rod, a bond, a bulkhead."""

    material: str | None = material_name("Material of the member")
    loading: str | None = choice("Kind of stress that is assessed", ["tension", "shear", "bearing"])
    load_share: float | None = stated(
        quantity("Force in the member over the chainplate's design load", "", 0.01, 10), CHAINPLATE_ANALYSIS
    )
    area: float | None = quantity("Net area that carries this force", "mm2", 5, 5e6)
    analysed_stress: float | None = stated(
        quantity(
            "Magnitude of the stress at the design load, from analysis, where force over area does not describe it",
            "MPa",
            0.01,
            4000,
        ),
        CHAINPLATE_ANALYSIS,
    )
    ultimate_strength: float | None = quantity(
        "Ultimate strength of a composite member for that kind and direction of stress", "MPa", 0.5, 4000
    )


class Chainplate(Component):
    """The fitting that takes one or two shrouds, or a stay."""

    ordered = ("pin_diameter <= hole_diameter",)

    material: str | None = material_name("Material of the chainplate")
    shrouds: int | None = whole("Number of shrouds or stays on the chainplate", 1, 6)
    breaking_load: float | None = quantity("Breaking load of the shroud or stay", "kN", 1, 30000)
    second_breaking_load: float | None = quantity("Breaking load of the other shroud, if there are two", "kN", 1, 30000)
    thickness: float | None = quantity("Thickness of the chainplate at the pin hole", "mm", 1, 300)
    hole_diameter: float | None = quantity("Diameter of the pin hole", "mm", 3, 400)
    pin_diameter: float | None = quantity("Diameter of the pin", "mm", 3, 400)
    pin_material: str | None = material_name("Material of the pin; if none is given, that of a metal chainplate")
    end_distance: float | None = quantity("Edge of the hole to the end of the plate, along the load: a", "mm", 1, 1000)
    side_distance: float | None = quantity("Edge of the hole to the nearer side of the plate: c", "mm", 1, 1000)
    section_area: float | None = quantity("Least net section of the chainplate that is in tension", "mm2", 5, 500000)
    ultimate_strength: float | None = quantity(
        "Ultimate tensile strength of a composite chainplate in that section, along the load", "MPa", 10, 4000
    )
    members: dict[str, ChainplateMember] = parts("Members that carry the load on into the hull")
