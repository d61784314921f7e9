"""The joint between a rudder and its stock: a flange or a cone."""

from classcheck.schemas.design.bolts import Bolts
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, material_name, part, quantity, stated, whole

NUT_FRICTION = Analysis("nut-friction", "test of the friction under the nut", holds_at_any_load=True)


class RudderFlangeBolts(Bolts):
    """The fitted bolts of a horizontal coupling."""

    ordered = ("count_forward <= count", "shank_diameter < mean_radius", "shank_diameter < 2 * edge_distance")

    count_forward: int | None = whole("Number of bolts forward of the stock axis", 0, 100)
    mean_radius: float | None = quantity("Mean distance of the bolt axes from the centre of the group", "mm", 10, 2000)
    edge_distance: float | None = quantity("Least distance from a bolt axis to the flange's edge", "mm", 3, 600)


class RudderFlange(Component):
    """A horizontal flange coupling."""

    material: str | None = material_name("Material of the flanges; the weaker, if they differ")
    thickness: float | None = quantity("Thickness of the flanges at the bolt holes", "mm", 3, 500)
    thickness_clear: float | None = quantity("Least thickness of the flanges away from the bolt holes", "mm", 3, 500)
    keyed: bool | None = flag("A fitted key relieves the bolts")
    bolts: RudderFlangeBolts | None = part("Coupling bolts")


class ConeKey(Component):
    """The key of a cone coupling."""

    material: str | None = material_name("Material of the key")
    cone_diameter: float | None = quantity("Diameter of the cone at the key", "mm", 10, 1500)
    shear_area: float | None = quantity("Shear area of the key", "mm2", 10, 500000)
    bearing_area: float | None = quantity(
        "Area of the key's flank, without its rounded ends, on the stock or on the gudgeon, whichever is less",
        "mm2",
        10,
        500000,
    )


class ConeNut(Component):
    """The nut that holds a cone in its gudgeon."""

    ordered = ("thread_diameter < outer_diameter", "thread_diameter < friction_diameter")

    thread_diameter: float | None = quantity("Outer diameter of the thread", "mm", 5, 1200)
    height: float | None = quantity("Height of the nut", "mm", 3, 1000)
    outer_diameter: float | None = quantity("Outer diameter of the nut", "mm", 8, 2000)
    securing: str | None = choice(
        "What secures the nut: a flat bar to the stock or pintle, a plate to the rudder body, or another device",
        ["flat bar", "plate", "other"],
    )
    friction_diameter: float | None = quantity("Mean diameter of the face that bears on the rudder", "mm", 8, 2000)
    friction: float | None = stated(
        quantity("Coefficient of friction between nut and rudder body", "", 0.05, 0.8), NUT_FRICTION
    )
    bar_material: str | None = material_name("Material of the securing flat bar")
    bar_area: float | None = quantity("Shear area of the securing flat bar", "mm2", 5, 100000)


class RudderCone(Component):
    """A taper fit of the stock or a pintle in its gudgeon."""

    ordered = (
        "small_diameter < large_diameter",
        "large_diameter < gudgeon_diameter",
        "nut.thread_diameter <= small_diameter",
        "key.cone_diameter <= large_diameter",
        "small_diameter <= key.cone_diameter",
    )

    large_diameter: float | None = quantity("Diameter at the large end of the cone", "mm", 10, 1500)
    small_diameter: float | None = quantity("Diameter at the small end of the cone", "mm", 8, 1500)
    length: float | None = quantity("Length of the cone in contact", "mm", 15, 4000)
    gudgeon_material: str | None = material_name("Material of the gudgeon")
    gudgeon_diameter: float | None = quantity("Outer diameter of the gudgeon at mid-length", "mm", 15, 3000)
    push_up: float | None = quantity("Push-up length specified for fitting", "mm", 0.01, 80)
    roughness: float | None = quantity("Mean roughness of the cone's faces", "mm", 0.0002, 0.1)
    key: ConeKey | None = part("Key")
    nut: ConeNut | None = part("Nut")


class RudderCoupling(Component):
    """How the stock is joined to the blade."""

    type: str | None = choice(
        "Kind of coupling; none if the stock runs on into the blade",
        {"flange": ("horizontal", "horizontal flange"), "keyed cone": (), "hydraulic cone": (), "none": ()},
    )
    position: float | None = quantity(
        "Height of a cone's large end above the top of the blade; 0 m if it lies level or lower", "m", 0, 5
    )
    flange: RudderFlange | None = part("Flange coupling")
    cone: RudderCone | None = part("Cone coupling")
