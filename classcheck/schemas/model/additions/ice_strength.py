"""Fields that the main components gain for ice strength."""

from classcheck.schemas.model.blade_analysis import BladeAnalysis
from classcheck.schemas.model.blade_fitting import BladeCarrier, BoltPosition, HotSpot, ShearPins
from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.fields import choice, flag, part, parts, quantity, whole
from classcheck.schemas.model.ice_exposure import (
    BracketExposure,
    NozzleExposure,
    PodCapacity,
    PodExposure,
    RudderExposure,
)
from classcheck.schemas.model.pitch_mechanism import PitchMechanism


class Design(Fields):
    pass


class Vessel(Fields):
    ice_management: bool | None = flag("Is an ice management vessel")


class Material(Fields):
    fatigue_group: str | None = choice(
        "Row of the fatigue parameters of DNVGL-CG-0041, where the kind of material does not settle it",
        ["bronze alloy", "cast steel", "forged or rolled steel", "nodular cast iron"],
    )


class ShaftLine(Fields):
    pass


class Shaft(Fields):
    pass


class Propeller(Fields):
    stress_blocks: int | None = whole("Number of blocks in the ice stress spectrum of the blade and hub", 2, 200)
    mechanism: PitchMechanism | None = part("Pitch mechanism")
    shear_pins: ShearPins | None = part("Dowel pins of one blade")
    nozzle_polar_ice: NozzleExposure | None = part("The nozzle in polar ice")


class Blade(Fields):
    ice_load_radius: float | None = quantity(
        "Radius at which the largest ice loads act: the centre of the patch from 0.6R to the tip", "m", 0.03, 7.5
    )
    bollard_spindle_torque: float | None = quantity(
        "Magnitude of the hydrodynamic spindle torque in ice (bollard) condition", "kNm", 0, 5000
    )
    bollard_moment: float | None = quantity(
        "Hydrodynamic bending moment at the bolt plane in ice (bollard) condition", "kNm", 0, 20000
    )
    analysis: BladeAnalysis | None = part("Finite element model of the blade")


class Hub(Fields):
    blade_carrier: BladeCarrier | None = part("Blade carrier bearing")
    hot_spots: dict[str, HotSpot] = parts("Further notches, with stresses from analysis")


class BladeBolts(Fields):
    plane_radius: float | None = quantity("Shaft centreline to the bolt plane", "mm", 10, 2500)
    pattern: str | None = choice("Evenly spaced on the pitch circle, or listed by position", ["even circle", "listed"])
    positions: dict[str, BoltPosition] = parts("Bolts of a listed pattern")
    tilting_line_face: float | None = quantity(
        "Spindle axis to the tilting line on the face side, for a joint that is not circular", "mm", 10, 2000
    )
    tilting_line_back: float | None = quantity(
        "Spindle axis to the tilting line on the back side, for a joint that is not circular", "mm", 10, 2000
    )


class Thruster(Fields):
    ice_exposure: PodExposure | None = part("How the unit meets the ice")
    ice_capacity: PodCapacity | None = part("Ice forces that the unit has been analysed for")


class Rudder(Fields):
    polar_ice: RudderExposure | None = part("The rudder in polar ice")


class Bracket(Fields):
    polar_ice: BracketExposure | None = part("The bracket and its shaft in polar ice")
