"""A rudder."""

from classcheck.schemas.design.analysis import RUDDER_COEFFICIENTS
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.composite_rudder import CompositeRudder
from classcheck.schemas.design.fields import choice, flag, part, parts, quantity, stated
from classcheck.schemas.design.ice_exposure import RudderExposure
from classcheck.schemas.design.panel import Panel
from classcheck.schemas.design.polar_systems import RudderActuator
from classcheck.schemas.design.rudder_body import LowerBlade, RudderBody
from classcheck.schemas.design.rudder_coupling import RudderCoupling
from classcheck.schemas.design.rudder_stock import RudderBearing, RudderStock, RudderTrunk, SteeringGear
from classcheck.schemas.design.rudder_support import Pintle, RudderHorn, SolePiece

PROFILES = {
    "NACA": ("NACA-00",),
    "Göttingen": ("Goettingen", "Gottingen"),
    "flat side": (),
    "mixed": ("HSVA",),
    "hollow": (),
    "plate": (),
    "high lift": (),
}


class Rudder(Component):
    """A rudder with its stock and supports."""

    ordered = (
        "area_forward < area",
        "lower_blade.area < area",
        "lower_blade.area_forward <= area_forward",
        "lower_blade.height < height",
        "pintle.position < height",
        "coupling.position <= neck_distance",
        "stock.neck_diameter <= neck_bearing.diameter",
        "height < 4 * composite.effort_distance",
    )

    type: str | None = choice("How the rudder is supported", ["spade", "semi-spade", "sole piece"])
    area: float | None = quantity("Movable area of the rudder", "m2", 0.02, 200)
    height: float | None = quantity("Mean height of the rudder blade", "m", 0.1, 25)
    scantling_speed: float | None = quantity("Ship speed for which the rudder and steering gear are sized", "kn", 1, 80)
    construction: str | None = choice(
        "Metal or composite rudder; else composite if the stock or the body is", {"metal": (), "composite": ("FRP",)}
    )
    profile: str | None = choice("Profile of the blade; high lift is a hollow section made for high lift", PROFILES)
    high_lift: bool | None = flag("A high-lift rudder with another profile, such as a flap rudder")
    in_propeller_jet: bool | None = flag("The rudder lies in a propeller's jet")
    behind_fixed_structure: bool | None = flag("The whole blade, if not a semi-spade, lies behind a post or skeg")
    area_forward: float | None = quantity("Area of the blade ahead of the stock axis", "m2", 0, 100)
    top_chord: float | None = quantity("Chord at the top of the blade", "m", 0.03, 15)
    bottom_chord: float | None = quantity("Chord at the bottom of the blade", "m", 0.03, 15)
    neck_distance: float | None = quantity("From the top of the blade to the middle of the neck bearing", "m", 0, 8)
    bearing_span: float | None = quantity("From the middle of the neck bearing to that of the upper one", "m", 0.05, 15)
    profile_factor_ahead: float | None = stated(
        quantity("Profile coefficient κ2 ahead, if not tabulated or if higher than tabulated", "", 0.5, 4),
        RUDDER_COEFFICIENTS,
    )
    profile_factor_astern: float | None = stated(
        quantity(
            "Profile coefficient κ2 astern, if not tabulated, if higher, or if the rudder angle is limited",
            "",
            0.1,
            4,
        ),
        RUDDER_COEFFICIENTS,
    )
    astern_angle_limited: bool | None = flag("A limit on the rudder angle is laid down for going astern")
    pressure_centre_ahead: float | None = stated(
        quantity("Centre of pressure of a high-lift rudder going ahead, in chords from the leading edge", "", 0.1, 0.9),
        RUDDER_COEFFICIENTS,
    )
    pressure_centre_astern: float | None = stated(
        quantity("Centre of pressure of a high-lift rudder going astern, in chords from the leading edge", "", 0.3, 1),
        RUDDER_COEFFICIENTS,
    )
    hollow: bool | None = flag("The blade is a hollow construction")
    test_pressure: float | None = quantity("Internal pressure of the hydraulic test", "kPa", 1, 1000)

    actuator: RudderActuator | None = part("Rudder actuator of a Polar Class ship")
    polar_ice: RudderExposure | None = part("The rudder in polar ice")
    ice_panels: dict[str, Panel] = parts("Fields of rudder plating with their frames, for ice pressure")
    lower_blade: LowerBlade | None = part("Part of a semi-spade blade below the horn")
    stock: RudderStock | None = part("Rudder stock")
    trunk: RudderTrunk | None = part("Rudder trunk")
    coupling: RudderCoupling | None = part("Coupling of stock and blade")
    body: RudderBody | None = part("Plating and webs of a metal blade")
    neck_bearing: RudderBearing | None = part("Neck bearing: the lower bearing of the stock")
    upper_bearing: RudderBearing | None = part("Upper bearing of the stock")
    pintle: Pintle | None = part("Pintle")
    sole_piece: SolePiece | None = part("Sole piece")
    horn: RudderHorn | None = part("Rudder horn")
    steering_gear: SteeringGear | None = part("Steering gear, stoppers and locking device")
    composite: CompositeRudder | None = part("Load geometry and analysis of a composite spade rudder")
