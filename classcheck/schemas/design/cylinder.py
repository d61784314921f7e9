"""Round parts under pressure or in rotation."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import flag, material_name, quantity


class Cylinder(Component):
    """A tube or vessel with one wall, thin or thick."""

    ordered = ("bore < outer_diameter",)

    material: str | None = material_name("Material of the cylinder")
    bore: float | None = quantity("Inner diameter of the cylinder", "mm", 0.5, 20000)
    outer_diameter: float | None = quantity("Outer diameter of the cylinder", "mm", 1, 20000)
    closed_ends: bool | None = flag("The wall carries the pressure on the ends")
    internal_pressure: float | None = quantity("Gauge pressure inside; 0 MPa for none", "MPa", 0, 3000)
    external_pressure: float | None = quantity("Gauge pressure outside; 0 MPa for none", "MPa", 0, 3000)
    safety_factor: float | None = quantity("Safety factor on yield", "", 1, 20)


class CompoundCylinder(Component):
    """Two cylinders, one shrunk on the other, under internal pressure."""

    ordered = (
        "bore < fit_diameter",
        "fit_diameter < outer_diameter",
        "least_interference <= greatest_interference",
        "greatest_interference < 0.02 * fit_diameter",
    )

    inner_material: str | None = material_name("Material of the inner cylinder")
    outer_material: str | None = material_name("Material of the outer cylinder")
    bore: float | None = quantity("Inner diameter of the inner cylinder", "mm", 0.5, 5000)
    fit_diameter: float | None = quantity("Diameter at which the two cylinders meet", "mm", 1, 8000)
    outer_diameter: float | None = quantity("Outer diameter of the outer cylinder", "mm", 2, 10000)
    least_interference: float | None = quantity("Least interference on the diameter", "mm", 0, 20)
    greatest_interference: float | None = quantity("Greatest interference on the diameter", "mm", 0, 20)
    internal_pressure: float | None = quantity("Gauge pressure inside", "MPa", 0, 3000)
    safety_factor: float | None = quantity("Safety factor on yield", "", 1, 20)


class RotatingDisc(Component):
    """A disc of constant thickness whose edges are free."""

    ordered = ("bore < outer_diameter",)

    material: str | None = material_name("Material of the disc")
    bore: float | None = quantity("Diameter of the central hole; 0 mm for a solid disc", "mm", 0, 20000)
    outer_diameter: float | None = quantity("Outer diameter of the disc", "mm", 5, 20000)
    thickness: float | None = quantity("Axial thickness of the disc", "mm", 0.1, 3000)
    speed: float | None = quantity("Greatest speed of rotation", "rpm", 0, 500000)
    safety_factor: float | None = quantity("Safety factor on yield", "", 1, 20)
