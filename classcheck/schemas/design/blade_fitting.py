"""What holds a blade in the hub."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, flag, material_name, quantity, stated, whole
from classcheck.schemas.design.ice_safety import HUB_STRENGTH


class BladeCarrier(Component):
    """The ring of the hub that a blade's flange and crank disk bear on."""

    ordered = ("inner_diameter < diameter", "breadth < 0.5 * diameter", "notch_radius < thickness")

    diameter: float | None = quantity("Effective diameter of the ring's axial bearing face", "mm", 40, 3500)
    inner_diameter: float | None = quantity("Inner diameter of the ring, at its radial bearing face", "mm", 30, 3500)
    breadth: float | None = quantity("Radial breadth of the axial bearing face", "mm", 3, 500)
    thickness: float | None = quantity("Thickness of the ring along the spindle axis", "mm", 4, 600)
    flange_share: float | None = quantity("Share of the radial bearing's height that the blade flange has", "", 0, 1)
    notch: str | None = choice("Shape of the ring's root", {"U notch": ("O-ring groove",), "shoulder fillet": ()})
    notch_radius: float | None = quantity("Radius of the notch at the ring's root", "mm", 0.2, 100)
    roughness: float | None = quantity("Mean roughness Ra in the notch", "µm", 0.2, 100)
    in_sea_water: bool | None = flag("The notch lies at or outside the seal")


class BoltPosition(Component):
    """Where one blade bolt stands."""

    offset: float | None = quantity(
        "Distance from the spindle axis, square to the root chord: positive towards the face (pressure side)",
        "mm",
        -2000,
        2000,
    )


class ShearPins(Component):
    """The dowel pins under one blade's flange."""

    ordered = ("diameter < pitch_circle",)

    material: str | None = material_name("Material of the pins")
    count: int | None = whole("Number of pins for one blade", 1, 24)
    diameter: float | None = quantity("Diameter of a pin", "mm", 4, 400)
    pitch_circle: float | None = quantity("Diameter of the circle that the pins stand on", "mm", 20, 3500)


class HotSpot(Component):
    """A further notch in the hub or its mechanism, with stresses from the designer's analysis."""

    material: str | None = material_name("Material at the notch")
    stress_amplitude: float | None = stated(
        quantity("Half the nominal stress range between the largest forward and backward ice loads", "MPa", 0.1, 2000),
        HUB_STRENGTH,
    )
    mean_stress: float | None = stated(quantity("Nominal mean stress", "MPa", 0, 2000), HUB_STRENGTH)
    loading: str | None = choice("Kind of stress that dominates", ["bending", "axial", "shear"])
    stress_concentration: float | None = stated(
        quantity("Geometrical stress concentration factor", "", 1, 20), HUB_STRENGTH
    )
    notch_radius: float | None = quantity("Radius of the notch", "mm", 0.2, 500)
    thickness: float | None = quantity("Thickness or diameter of the loaded part", "mm", 2, 1500)
    roughness: float | None = quantity("Mean roughness Ra in the notch", "µm", 0.2, 100)
    in_sea_water: bool | None = flag("Sea water reaches the notch")
    loaded_by_all_blades: bool | None = flag("Takes the ice loads of every blade, not of one")
