"""Fields that the main components gain for ice machinery."""

from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.fields import choice, flag, part, parts, quantity
from classcheck.schemas.model.ice_safety import HubSafety, SafetyFactors
from classcheck.schemas.model.polar_systems import (
    EmergencyPower,
    Equipment,
    ExposedPart,
    IceBox,
    IceImpact,
    RudderActuator,
)
from classcheck.schemas.model.shaft_joint import TIGHTENING, ShaftCoupling, ShaftFlange, ShrinkFit
from classcheck.schemas.model.thruster_body import ThrusterBody
from classcheck.schemas.model.transmission import Clutch, ElasticCoupling, Gear, ShaftBearings


class Design(Fields):
    pass


class Vessel(Fields):
    stern_first: bool | None = flag("Is meant to break ice going astern, as a double acting ship is")
    lowest_air_temperature: float | None = quantity("Lowest design temperature of the air", "degC", -70, 0)
    installed_power: float | None = quantity("Total installed power, main and auxiliary", "kW", 10, 400000)
    exposed_parts: dict[str, ExposedPart] = parts("Machinery and foundations exposed to cold air")
    emergency_power: EmergencyPower | None = part("Emergency power unit")
    ice_impact: IceImpact | None = part("Design ice forces on the hull of a Polar Class ship")
    equipment: dict[str, Equipment] = parts("Essential equipment, for accelerations from ice impact")
    ice_boxes: dict[str, IceBox] = parts("Ice boxes of a Polar Class ship")


class Material(Fields):
    pass


class ShaftLine(Fields):
    ice_safety: SafetyFactors | None = part("Lowest safety factors of bearings, couplings, flanges, seals and notches")
    bearings: ShaftBearings | None = part("Bearings")
    gears: dict[str, Gear] = parts("Stages of gearing")
    clutches: dict[str, Clutch] = parts("Clutches")
    elastic_couplings: dict[str, ElasticCoupling] = parts("Elastic couplings")


class Shaft(Fields):
    blade_failure_moment: float | None = quantity(
        "Bending moment that the blade failure load causes in a shaft other than the propeller shaft", "kNm", 0, 200000
    )
    bearing_position: float | None = quantity(
        "Place of the section, counted in bearings: 1 at the aft one, 2 at the next, 2.5 half way to the third",
        "",
        1,
        30,
    )
    open_water_diameter: float | None = quantity("Diameter that the class rules for open water require", "mm", 10, 2000)
    stress_concentration: float | None = quantity(
        "Stress concentration factor in torsion; 1 for a plain shaft", "", 1, 10
    )
    notch_factor: float | None = quantity("Divisor of the torsional fatigue strength for notch and surface", "", 1, 10)
    size_factor: float | None = quantity("Divisor of the torsional fatigue strength for size", "", 1, 3)
    mean_stress_factor: float | None = quantity("Divisor of the torsional fatigue strength for mean stress", "", 1, 5)
    ice_fatigue_safety: float | None = quantity("Safety factor against fatigue from ice, from analysis", "", 0.05, 50)
    propeller_fit: ShrinkFit | None = part("Contact in a keyless fit of the propeller, for the Polar Class rules")
    propeller_flange: ShaftFlange | None = part("Flange that the propeller is bolted to")
    couplings: dict[str, ShaftCoupling] = parts("Rigid joints to other shafts")


class Propeller(Fields):
    ballast_immersion: float | None = quantity(
        "Depth of the shaft's centreline below the water, in ballast", "m", 0, 30
    )
    reversible: bool | None = flag("A controllable pitch propeller that can also be run in the reverse direction")
    servo_relief_pressure: float | None = quantity("Set pressure of the pitch servo's relief valve", "bar", 5, 1000)
    ice_safety: HubSafety | None = part("Safety factors of bolts, mechanism, hub and fitting in ice, from analysis")


class Blade(Fields):
    spindle_torque_backward: float | None = quantity(
        "Largest magnitude of the spindle torque in the load cases of the backward ice force", "kNm", 0, 20000
    )
    spindle_torque_forward: float | None = quantity(
        "Largest magnitude of the spindle torque in the load cases that press on the blade's face", "kNm", 0, 20000
    )
    root_stress_ratio: float | None = quantity("True stress at the root over that of beam theory, C1", "", 0.8, 4)
    equivalent_stress: float | None = quantity(
        "Greatest von Mises stress from 0.5R to the tip in any ice load case, from finite element analysis",
        "MPa",
        5,
        3000,
    )
    fatigue_slope: float | None = quantity("Slope m of the material's S-N curve, if it has a single one", "", 2, 20)
    scatter_and_size_factor: float | None = quantity(
        "Reduction of the fatigue strength for scatter and size together, for a Baltic class", "", 0.1, 1
    )
    scatter_factor: float | None = quantity(
        "Reduction of the fatigue strength for scatter, for a polar class", "", 0.1, 1
    )
    variable_amplitude_factor: float | None = quantity(
        "Reduction of the fatigue strength for variable amplitude", "", 0.1, 1
    )
    mean_stress_factor: float | None = quantity("Reduction of the fatigue strength for mean stress", "", 0.1, 1)
    mean_stress: float | None = quantity("Mean stress at the place that is checked for fatigue", "MPa", 0, 1000)
    galvanic_protection: bool | None = flag("The blade has full and active galvanic protection")


class Hub(Fields):
    pass


class BladeBolts(Fields):
    tightening_method: str | None = choice("What guides the tightening, or stretched by other means", TIGHTENING)
    moment_capacity: float | None = quantity(
        "Bending moment about the joint's tilting line at which a bolt yields, from analysis", "kNm", 0.1, 200000
    )


class Thruster(Fields):
    body: ThrusterBody | None = part("Shape and analysis of the body, for the Baltic ice loads")


class Rudder(Fields):
    actuator: RudderActuator | None = part("Rudder actuator of a Polar Class ship")


class Bracket(Fields):
    pass
