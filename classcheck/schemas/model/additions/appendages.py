"""Fields that the main components gain for appendages."""

from classcheck.schemas.model.analysis import Laminate
from classcheck.schemas.model.chainplate import Chainplate
from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.composite_rudder import CompositeRudder
from classcheck.schemas.model.fields import choice, flag, part, parts, quantity, whole
from classcheck.schemas.model.fin_stabiliser import FinStabiliser
from classcheck.schemas.model.foundation import DeckFoundation, EngineFoundation, Seating, ThrusterFoundation
from classcheck.schemas.model.keel import Keel
from classcheck.schemas.model.waterjet import Waterjet


class Design(Fields):
    fin_stabilisers: dict[str, FinStabiliser] = parts("Fin stabilisers")
    waterjets: dict[str, Waterjet] = parts("Waterjets")
    engine_foundations: dict[str, EngineFoundation] = parts("Foundations of the main engines, gears and generators")
    auxiliary_foundations: dict[str, Seating] = parts("Foundations of auxiliary engines")
    deck_foundations: dict[str, DeckFoundation] = parts("Foundations of windlasses and chain stoppers")
    keels: dict[str, Keel] = parts("Ballast keels")
    chainplates: dict[str, Chainplate] = parts("Chainplates")


class Vessel(Fields):
    design_speed: float | None = quantity("Design speed v_0 of the yacht rules, Pt.3 Ch.3 Sec.2 [1]", "kn", 3, 80)
    service_area: str | None = choice(
        "Service area notation", {"unlimited": ("unrestricted",), "R0": (), "R1": (), "R2": (), "R3": (), "RE": ()}
    )
    propulsion_shafts: int | None = whole("Number of propulsion shafts", 1, 8)
    has_engine: bool | None = flag("Say no for a yacht with no propulsion engine")
    has_windlass: bool | None = flag("Say no for a yacht with neither windlass nor chain stopper")
    has_ballast_keel: bool | None = flag("Say no for a sailing yacht with no ballast keel, such as a multihull")
    has_chainplates: bool | None = flag("Say no for a sailing yacht whose rig has no shrouds or stays")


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
    foundation: ThrusterFoundation | None = part("Hull structure that supports the unit")


class Rudder(Fields):
    composite: CompositeRudder | None = part("Load geometry and analysis of a composite spade rudder")


class Bracket(Fields):
    ordered = ("plating_thickness < arm_thickness",)

    arms: int | None = whole("Number of arms", 1, 2)
    intermediate: bool | None = flag("An intermediate bracket, not the one next to the propeller")
    built_up: bool | None = flag("The arms are welded up from plates, not solid")
    attachment: str | None = choice(
        "How the arms are fixed to the hull", ["welded", "cast resin", "bolted", "laminated"]
    )
    welded_at_foundation: bool | None = flag("An arm set in cast resin has a weld in way of that foundation")
    arm_angle: float | None = quantity("Angle between the two arms", "deg", 10, 180)
    shaft_angle: float | None = quantity(
        "Angle between the shaft's centreline and the arm's axis; of two, the one farther from a right angle",
        "deg",
        10,
        170,
    )
    arm_length: float | None = quantity(
        "Centreline of the boss to the support in the hull; of two arms, the shorter", "m", 0.05, 10
    )
    axis_offset: float | None = quantity("Centreline of the boss to the point where the arms' axes meet", "m", 0, 2)
    overhang: float | None = quantity("Propeller's centre of gravity to the middle of the aft bearing", "m", 0.02, 5)
    propeller_distance: float | None = quantity(
        "Propeller's centre of gravity to the middle of an intermediate composite bracket", "m", 0.2, 40
    )
    bearing_span: float | None = quantity("This bracket's bearing to the next radial bearing", "m", 0.2, 25)
    arm_thickness: float | None = quantity("Thickness of the arm's section; of two, the lesser", "mm", 3, 1000)
    arm_area: float | None = quantity("Area of the arm's section; of two, the lesser", "cm2", 1, 20000)
    arm_modulus: float | None = quantity("Least section modulus of a single arm at the hull", "cm3", 0.5, 500000)
    plating_thickness: float | None = quantity("Thickness of the plating of a built-up arm", "mm", 2, 200)
    boss_thickness: float | None = quantity("Wall thickness of the boss", "mm", 2, 500)
    boss_length: float | None = quantity("Length of the boss", "mm", 30, 5000)
    required_bearing_length: float | None = quantity(
        "Length that the shaft bearing needs by the yacht rules, Pt.4", "mm", 20, 5000
    )
    analysed_force: float | None = quantity(
        "Radial force at the propeller that the analysis of a composite bracket applies", "kN", 0.05, 20000
    )
    laminates: dict[str, Laminate] = parts("Places where a composite bracket and its supporting structure are assessed")
