"""Fields that the main components gain for steering."""

from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.fields import choice, flag, part, quantity
from classcheck.schemas.model.rudder_body import LowerBlade, RudderBody
from classcheck.schemas.model.rudder_coupling import RudderCoupling
from classcheck.schemas.model.rudder_stock import RudderBearing, RudderStock, RudderTrunk, SteeringGear
from classcheck.schemas.model.rudder_support import Pintle, RudderHorn, SolePiece
from classcheck.schemas.model.workmanship import Workmanship

PROFILES = {
    "NACA": ("NACA-00",),
    "Göttingen": ("Goettingen", "Gottingen"),
    "flat side": (),
    "mixed": ("HSVA",),
    "hollow": (),
    "plate": (),
    "high lift": (),
}


class Design(Fields):
    workmanship: Workmanship | None = part("How the appendages are made")


class Vessel(Fields):
    has_rudder: bool | None = flag("Has a rudder; no if waterjets or azimuthing units do all the steering")


class Material(Fields):
    pass


class ShaftLine(Fields):
    pass


class Shaft(Fields):
    pass


class Propeller(Fields):
    pass


class Blade(Fields):
    pass


class Hub(Fields):
    pass


class BladeBolts(Fields):
    pass


class Thruster(Fields):
    pass


class Rudder(Fields):
    ordered = (
        "area_forward < area",
        "lower_blade.area < area",
        "lower_blade.area_forward <= area_forward",
        "lower_blade.height < height",
        "pintle.position < height",
        "coupling.position <= neck_distance",
        "stock.neck_diameter <= neck_bearing.diameter",
    )

    construction: str | None = choice(
        "Metal or composite rudder; else composite if the stock or the body is", {"metal": (), "composite": ("FRP",)}
    )
    profile: str | None = choice("Profile of the blade", PROFILES)
    in_propeller_jet: bool | None = flag("The rudder lies in a propeller's jet")
    behind_fixed_structure: bool | None = flag("The whole blade lies behind a post, skeg or other fixed structure")
    area_forward: float | None = quantity("Area of the blade ahead of the stock axis", "m2", 0, 100)
    top_chord: float | None = quantity("Chord at the top of the blade", "m", 0.03, 15)
    bottom_chord: float | None = quantity("Chord at the bottom of the blade", "m", 0.03, 15)
    neck_distance: float | None = quantity("From the top of the blade to the middle of the neck bearing", "m", 0, 8)
    bearing_span: float | None = quantity("From the middle of the neck bearing to that of the upper one", "m", 0.05, 15)
    profile_factor_ahead: float | None = quantity("Profile coefficient κ2 ahead, if not tabulated", "", 0.5, 4)
    profile_factor_astern: float | None = quantity(
        "Profile coefficient κ2 astern, if not tabulated or if the rudder angle is limited", "", 0.1, 4
    )
    astern_angle_limited: bool | None = flag("A limit on the rudder angle is laid down for going astern")
    pressure_centre_ahead: float | None = quantity(
        "Centre of pressure of a high-lift rudder going ahead, in chords from the leading edge", "", 0.1, 0.9
    )
    pressure_centre_astern: float | None = quantity(
        "Centre of pressure of a high-lift rudder going astern, in chords from the leading edge", "", 0.3, 1
    )
    hollow: bool | None = flag("The blade is a hollow construction")
    test_pressure: float | None = quantity("Internal pressure of the hydraulic test", "kPa", 1, 1000)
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


class Bracket(Fields):
    hollow: bool | None = flag("The bracket is a hollow construction")
    test_pressure: float | None = quantity("Internal pressure of the hydraulic test", "kPa", 1, 1000)
