"""A propeller and its hub."""

from classcheck.schemas.design.blade import Blade
from classcheck.schemas.design.blade_analysis import HYDRODYNAMIC_LOADS
from classcheck.schemas.design.blade_bolts import BladeBolts
from classcheck.schemas.design.blade_fitting import BladeCarrier, HotSpot, ShearPins
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, flag, material_name, part, parts, quantity, stated, whole
from classcheck.schemas.design.hub_cap import HubCap
from classcheck.schemas.design.ice_exposure import NozzleExposure
from classcheck.schemas.design.ice_safety import HUB_STRENGTH, HubSafety
from classcheck.schemas.design.pitch_mechanism import PitchMechanism


class Hub(Component):
    """The propeller's boss."""

    material: str | None = material_name("Material of the hub")
    diameter: float | None = quantity("Outer diameter of the hub in the propeller plane", "mm", 20, 5000)
    length: float | None = quantity("Length of the hub", "mm", 20, 6000)
    hydrodynamic_stress: float | None = stated(
        quantity(
            "Equivalent stress in the hub under the greatest hydrodynamic load on a blade, from analysis",
            "MPa",
            1,
            3000,
        ),
        HUB_STRENGTH,
    )

    blade_carrier: BladeCarrier | None = part("Blade carrier bearing")
    hot_spots: dict[str, HotSpot] = parts("Further notches, with stresses from analysis")


class Propeller(Component):
    """A fixed or controllable pitch propeller, open or in a nozzle."""

    ordered = (
        "hub.diameter < diameter",
        "0.5 * hub.diameter <= blade.root.radius",
        "blade.root.radius < 0.5 * diameter",
        "blade.centroid_radius < 0.5 * diameter",
    )
    contradictory = ({"type": "controllable pitch", "blade_attachment": "integral"},)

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
    bollard_pitch: float | None = stated(
        quantity("Pitch at 0.7R, at MCR, in bollard condition", "m", 0.05, 25), HYDRODYNAMIC_LOADS
    )
    thrust: float | None = quantity("Thrust at MCR, free running", "kN", 0.1, 15000)
    bollard_thrust: float | None = stated(
        quantity("Thrust at MCR, in bollard condition", "kN", 0.1, 20000), HYDRODYNAMIC_LOADS
    )
    immersion: float | None = quantity("Depth of the shaft's centreline below the lower ice waterline", "m", 0, 30)
    blade_failure_factor: float | None = quantity(
        "Safety factor S_Fex that the designer puts on the blade failure load", "", 0.5, 5
    )
    ballast_immersion: float | None = quantity(
        "Depth of the shaft's centreline below the water, in ballast", "m", 0, 30
    )
    reversible: bool | None = flag("A controllable pitch propeller that can also be run in the reverse direction")
    servo_relief_pressure: float | None = quantity("Set pressure of the pitch servo's relief valve", "bar", 5, 1000)
    stress_blocks: int | None = whole("Number of blocks in the ice stress spectrum of the blade and hub", 2, 200)
    hull_clearance: float | None = quantity("Least distance from the propeller to the hull or stern frame", "m", 0, 10)
    strengthened_shell_length: float | None = quantity(
        "Lesser of the distances forward and aft of a wing propeller over which shell and framing are "
        "ice-strengthened down to the tank top",
        "m",
        0,
        50,
    )
    blade_attachment: str | None = choice(
        "How the blades are joined to the hub; bolted where blade bolts are described",
        {"integral": ("monobloc", "solid"), "bolted": ("built-up",), "other": ()},
    )
    tolerance_class: str | None = choice("Manufacturing tolerance class to ISO 484", ["S", "I", "II", "III"])

    hub: Hub | None = part("Hub")
    blade: Blade | None = part("Blade")
    blade_bolts: BladeBolts | None = part("Bolts of one blade")
    ice_safety: HubSafety | None = part("Safety factors of bolts, mechanism, hub and fitting in ice, from analysis")
    mechanism: PitchMechanism | None = part("Pitch mechanism")
    shear_pins: ShearPins | None = part("Dowel pins of one blade")
    nozzle_polar_ice: NozzleExposure | None = part("The nozzle in polar ice")
    hub_cap: HubCap | None = part("Hub cap")
