"""What supports a rudder below its neck bearing: a pintle in a sole piece or a horn."""

from classcheck.schemas.design.analysis import YACHT_RULE_FIGURES
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, flag, material_name, part, parts, quantity, stated
from classcheck.schemas.design.rudder_coupling import RudderCone
from classcheck.schemas.design.rudder_stock import RudderBearing


class PintleBearing(RudderBearing):
    """The bearing in the sole piece or horn."""

    wall_thickness: float | None = quantity("Wall thickness of the boss round the bush", "mm", 2, 600)


class Pintle(Component):
    """The pin on which the blade turns."""

    ordered = ("diameter <= bearing.diameter",)

    material: str | None = material_name("Material of the pintle")
    diameter: float | None = quantity("Diameter of the pintle, without its liner", "mm", 10, 1500)
    position: float | None = quantity(
        "From the blade's lower edge to the middle of the pintle bearing: up to a horn's, down to a sole piece's",
        "m",
        0.01,
        20,
    )
    fitting: str | None = choice("How the pintle is held", ["keyed cone", "hydraulic cone", "cylindrical"])
    cone: RudderCone | None = part("Cone of the pintle")
    bearing: PintleBearing | None = part("Pintle bearing")


class SolePieceRoot(Component):
    """A cross-section of a sole piece."""

    modulus_vertical_axis: float | None = quantity("Section modulus about the vertical axis", "cm3", 1, 1e6)
    modulus_transverse_axis: float | None = quantity("Section modulus about the transverse axis", "cm3", 1, 1e6)
    area: float | None = quantity("Area of the section", "mm2", 50, 2e6)


class SolePieceSection(SolePieceRoot):
    """A cross-section between the hull and the rudder axis."""

    position: float | None = quantity("Distance of the section from the rudder axis", "m", 0, 15)


class SolePiece(Component):
    """The arm that carries the bottom pintle."""

    material: str | None = material_name("Material of the sole piece")
    length: float | None = quantity("Free length from the rudder axis to the hull", "m", 0.1, 15)
    inertia: float | None = quantity("Second moment of area about the vertical axis", "cm4", 1, 1e8)
    has_rudder_post: bool | None = flag("A rudder post or rudder axle is fitted")
    root: SolePieceRoot | None = part("Section at the hull")
    sections: dict[str, SolePieceSection] = parts("Further sections, the weakest among them")


class HornRoot(Component):
    """A horizontal section of a rudder horn."""

    torsion_lever: float | None = quantity("From the stock axis to the section's centre of twist", "m", 0, 8)
    section_modulus: float | None = quantity("Section modulus about the fore-and-aft axis", "cm3", 1, 1e7)
    shear_area: float | None = quantity("Area that carries transverse shear", "mm2", 50, 2e6)
    enclosed_area: float | None = quantity("Area that the plating encloses", "m2", 0.001, 20)
    thickness: float | None = quantity("Least thickness of the plating", "mm", 1, 300)


class HornSection(HornRoot):
    """A section between the hull and the pintle bearing."""

    position: float | None = quantity("Height of the section above the middle of the pintle bearing", "m", 0, 15)


class HornPlate(Component):
    """One plate of the wall of the horn's mean section."""

    breadth: float | None = quantity("Breadth of the plate along the wall", "mm", 10, 10000)
    thickness: float | None = quantity("Thickness of the plate", "mm", 1, 300)


class RudderHorn(Component):
    """The fixed fin that carries the pintle of a semi-spade rudder."""

    material: str | None = material_name("Material of the horn")
    area: float | None = quantity("Projected side area of the horn", "m2", 0.01, 60)
    height: float | None = quantity("From the middle of the pintle bearing up to the hull", "m", 0.1, 15)
    inertia: float | None = quantity("Second moment of area about the fore-and-aft axis, at half height", "cm4", 1, 1e9)
    torsion_lever: float | None = quantity("From the stock axis to the centre of twist, at half height", "m", 0, 8)
    enclosed_area: float | None = quantity("Area that the plating of the mean section encloses", "m2", 0.001, 20)
    plates: dict[str, HornPlate] = parts("Every plate round the mean section")
    root: HornRoot | None = part("Section at the hull")
    sections: dict[str, HornSection] = parts("Further sections, the weakest among them")
    floor_thickness: float | None = quantity("Thickness of the floors in line with the horn's webs", "mm", 1, 150)
    rule_floor_thickness: float | None = stated(
        quantity("Floor thickness that the yacht rules ask for in Pt.3 Ch.4 Sec.8", "mm", 1, 60), YACHT_RULE_FIGURES
    )
    curved_transition: bool | None = flag("The horn's plating runs into the shell in a curve")
    web_modulus: float | None = quantity(
        "Section modulus of the webs alone, 0.7 times the curve's radius above its start", "cm3", 1, 1e7
    )
