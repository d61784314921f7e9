"""The propeller, its blades and its hub."""

from classcheck.schemas.model.additions import (
    appendages,
    fastening,
    ice_hull,
    ice_machinery,
    ice_strength,
    machine_elements,
    steering,
    torsion,
)
from classcheck.schemas.model.bolts import Bolts
from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import choice, flag, material_name, part, quantity, whole


class RootSection(Component):
    """The weakest cylindrical section outside the root fillet."""

    ordered = ("thickness < chord",)

    radius: float | None = quantity("Radius of the root section", "mm", 15, 4000)
    chord: float | None = quantity("Chord of the root section", "mm", 15, 5000)
    thickness: float | None = quantity("Greatest thickness of the root section", "mm", 2, 1000)


class BladeFlange(Component):
    """The foot of a bolted blade."""

    diameter: float | None = quantity("Diameter of the blade flange, or its short side", "mm", 40, 3500)
    thickness: float | None = quantity("Thickness of the blade flange", "mm", 4, 600)


class Blade(
    ice_machinery.Blade,
    ice_strength.Blade,
    torsion.Blade,
    ice_hull.Blade,
    fastening.Blade,
    steering.Blade,
    appendages.Blade,
    machine_elements.Blade,
    Component,
):
    """One blade."""

    material: str | None = material_name("Material of the blade")
    root: RootSection | None = part("Root section")
    flange: BladeFlange | None = part("Flange of a bolted blade")
    mass: float | None = quantity("Mass of one blade", "kg", 0.1, 40000)
    centroid_radius: float | None = quantity("Radius of the blade's centre of gravity", "mm", 20, 5000)
    chord_07: float | None = quantity("Chord at 0.7R", "mm", 20, 8000)
    leading_edge_08: float | None = quantity("Spindle axis to the leading edge at 0.8R", "mm", 0, 5000)
    trailing_edge_08: float | None = quantity("Spindle axis to the trailing edge at 0.8R", "mm", 0, 5000)
    fatigue_strength: float | None = quantity("Mean fatigue strength in sea water at 1e8 cycles", "MPa", 20, 600)
    stress_forward: float | None = quantity(
        "Principal stress under the forward ice load, from analysis", "MPa", -2000, 2000
    )
    stress_backward: float | None = quantity(
        "Principal stress at the same place under the backward ice load, with its sign", "MPa", -2000, 2000
    )


class Hub(
    ice_machinery.Hub,
    ice_strength.Hub,
    torsion.Hub,
    ice_hull.Hub,
    fastening.Hub,
    steering.Hub,
    appendages.Hub,
    machine_elements.Hub,
    Component,
):
    """The propeller's boss."""

    material: str | None = material_name("Material of the hub")
    diameter: float | None = quantity("Outer diameter of the hub in the propeller plane", "mm", 20, 5000)
    length: float | None = quantity("Length of the hub", "mm", 20, 6000)


class BladeBolts(
    ice_machinery.BladeBolts,
    ice_strength.BladeBolts,
    torsion.BladeBolts,
    ice_hull.BladeBolts,
    fastening.BladeBolts,
    steering.BladeBolts,
    appendages.BladeBolts,
    machine_elements.BladeBolts,
    Bolts,
):
    """The bolts that hold one blade to the hub."""


class Propeller(
    ice_machinery.Propeller,
    ice_strength.Propeller,
    torsion.Propeller,
    ice_hull.Propeller,
    fastening.Propeller,
    steering.Propeller,
    appendages.Propeller,
    machine_elements.Propeller,
    Component,
):
    """A fixed or controllable pitch propeller, open or in a nozzle."""

    ordered = (
        "hub.diameter < diameter",
        "blade.root.radius < 0.5 * diameter",
        "blade.centroid_radius < 0.5 * diameter",
    )

    type: str | None = choice(
        "Fixed or controllable pitch", {"fixed pitch": ("FP", "FPP"), "controllable pitch": ("CP", "CPP")}
    )
    ducted: bool | None = flag("Runs in a nozzle")
    position: str | None = choice("Position on the vessel", {"centre": ("center",), "wing": (), "bow": ()})
    pulling: bool | None = flag("A pulling propeller")
    diameter: float | None = quantity("Diameter of the propeller", "m", 0.1, 15)
    blades: int | None = whole("Number of blades", 2, 9)
    area_ratio: float | None = quantity("Expanded blade area ratio", "", 0.15, 1.6)
    pitch: float | None = quantity("Pitch at 0.7R, at MCR, free running", "m", 0.05, 25)
    bollard_pitch: float | None = quantity("Pitch at 0.7R, at MCR, in bollard condition", "m", 0.05, 25)
    thrust: float | None = quantity("Thrust at MCR, free running", "kN", 0.1, 15000)
    bollard_thrust: float | None = quantity("Thrust at MCR, in bollard condition", "kN", 0.1, 20000)
    immersion: float | None = quantity("Depth of the shaft's centreline below the lower ice waterline", "m", 0, 30)
    blade_failure_factor: float | None = quantity(
        "Safety factor S_Fex that the designer puts on the blade failure load", "", 0.5, 5
    )
    hub: Hub | None = part("Hub")
    blade: Blade | None = part("Blade")
    blade_bolts: BladeBolts | None = part("Bolts of one blade")
