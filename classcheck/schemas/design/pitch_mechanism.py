"""The mechanism that turns the blades of a controllable pitch propeller."""

from classcheck.schemas.design.bolts import Bolts
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, flag, material_name, part, quantity
from classcheck.schemas.design.push_pull_rod import PushPullRod


class CrankPin(Component):
    """The pin that carries the spindle torque of one blade."""

    ordered = ("fillet_radius < height",)

    material: str | None = material_name("Material of the crank pin")
    diameter: float | None = quantity("Diameter of the crank pin", "mm", 8, 800)
    height: float | None = quantity("Height of the crank pin", "mm", 5, 600)
    fillet_radius: float | None = quantity("Radius of the fillet at the pin's root", "mm", 0.2, 100)
    roughness: float | None = quantity("Mean roughness Ra in the fillet", "µm", 0.2, 100)


class GuideBlock(Component):
    """The sliding block between the crank pin and the wall of its slot."""

    material: str | None = material_name("Material of the guide block")
    breadth: float | None = quantity("Breadth of the guide block along its slot", "mm", 10, 1200)
    height: float | None = quantity("Bearing height of the guide block, less its chamfers", "mm", 5, 600)


class RetainingWall(Component):
    """The wall of the guide block's slot."""

    material: str | None = material_name("Material of the retaining wall")
    thickness: float | None = quantity("Thickness of the retaining wall", "mm", 5, 600)
    height: float | None = quantity("Bearing height of the retaining wall, less its chamfers", "mm", 5, 600)
    fillet_radius: float | None = quantity("Radius of the fillet at the wall's root", "mm", 0.2, 100)
    roughness: float | None = quantity("Mean roughness Ra in the fillet", "µm", 0.2, 100)


class ServoCylinder(Component):
    """The cylinder of the pitch servo."""

    ordered = ("wall_thickness < 0.5 * outer_diameter", "end_thickness < 0.5 * outer_diameter")

    material: str | None = material_name("Material of the servo cylinder")
    outer_diameter: float | None = quantity("Outer diameter of the servo cylinder", "mm", 40, 4000)
    wall_thickness: float | None = quantity("Least thickness of the cylindrical part", "mm", 2, 400)
    end_thickness: float | None = quantity("Least thickness of the curved end", "mm", 2, 400)
    end_height: float | None = quantity("Axial height of the curved end; 0 mm for a flat one", "mm", 0, 3000)
    clamped: bool | None = flag("The cylinder is bolted to the hub")
    bolts: Bolts | None = part("Bolts that clamp the cylinder to the hub")


class PitchMechanism(Component):
    """Crank, crosshead and servo."""

    ordered = ("crank_pin.diameter < guide_block.breadth",)

    type: str | None = choice("Principle of the mechanism", {"crosshead": ("cross head",), "other": ()})
    pin_location: str | None = choice(
        "Part that the crank pin is fixed in", {"crank disk": ("crank disc",), "crosshead": ("cross head",)}
    )
    servo_location: str | None = choice(
        "Where the servo piston is; only one that is integral with the crosshead needs no push-pull rod",
        {"integral": (), "hub": (), "inboard": ("shaft line", "gearbox")},
    )
    crank_radius: float | None = quantity("Spindle axis to the axis of the crank pin", "mm", 10, 1500)
    stop_angle: float | None = quantity(
        "Crank angle from its zero position at the farther mechanical stop", "deg", 5, 80
    )
    piston_area: float | None = quantity("Pressurised area of the servo piston, on its smaller side", "mm2", 500, 1e7)
    design_pressure: float | None = quantity("Design pressure of the servo system", "bar", 5, 1000)
    actuator_relief_valves: bool | None = flag("Has relief valves on the actuator side of the directional valves")
    crank_disk_material: str | None = material_name("Material of the crank disk")
    crank_pin: CrankPin | None = part("Crank pin")
    guide_block: GuideBlock | None = part("Guide block")
    retaining_wall: RetainingWall | None = part("Retaining wall")
    cylinder: ServoCylinder | None = part("Servo cylinder")
    rod: PushPullRod | None = part("Push-pull rod")
