"""The vessel as a whole."""

import datetime

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, day, flag, part, parts, quantity, text, whole
from classcheck.schemas.design.polar_systems import EmergencyPower, Equipment, ExposedPart, IceBox, IceImpact

BALTIC_CLASSES = {
    "IA Super": ("1A Super", "1A*", "IA*", "Ice(1A*)", "IAS", "1AS"),
    **{f"I{letter}": (f"1{letter}", f"Ice(1{letter})") for letter in "ABC"},
}
POLAR_CLASSES = {f"PC{number}": (f"Polar Class {number}",) for number in range(1, 8)}
ICE_CLASSES = {**BALTIC_CLASSES, **POLAR_CLASSES, "none": ("no", "no ice class")}


class Vessel(Component):
    """Main particulars and class notations."""

    ordered = ("service_speed <= speed_ahead",)

    name: str | None = text("Name or yard number")
    type: str | None = choice(
        "Type of vessel", ["motor yacht", "sailing yacht", "passenger ship", "cargo ship", "tug", "other"]
    )
    ice_class: str | None = choice("Ice class", ICE_CLASSES)
    baltic_class: str | None = choice("Baltic ice class, of a ship that also holds a polar class", BALTIC_CLASSES)
    polar_class: str | None = choice("Polar class, of a ship that also holds a Baltic ice class", POLAR_CLASSES)
    icebreaker: bool | None = flag("Has the notation Icebreaker")
    contract_date: datetime.date | None = day("Date of the building contract, which selects the editions")
    length: float | None = quantity("Rule length", "m", 2, 500)
    breadth: float | None = quantity("Greatest breadth", "m", 1, 90)
    draught: float | None = quantity("Draught, fully loaded", "m", 0.1, 30)
    displacement: float | None = quantity("Displacement at that draught", "t", 0.2, 700000)
    speed_ahead: float | None = quantity("Greatest speed ahead", "kn", 1, 80)
    speed_astern: float | None = quantity("Greatest speed astern", "kn", 0, 40)
    stern_first: bool | None = flag("Is meant to break ice going astern, as a double acting ship is")
    lowest_air_temperature: float | None = quantity("Lowest design temperature of the air", "degC", -70, 0)
    installed_power: float | None = quantity("Total installed power, main and auxiliary", "kW", 10, 400000)
    ice_management: bool | None = flag("Is an ice management vessel")
    keel_date: datetime.date | None = day("Date of laying the keel, or of a similar stage of construction")
    delivery_year: int | None = whole("Year of delivery", 1900, 2200)
    service_speed: float | None = quantity("Service speed in open water", "kn", 1, 80)
    engine_output: float | None = quantity(
        "Total continuous output to the propellers, where a restriction or a shaft motor makes it differ from the "
        "sum of the shaft lines",
        "kW",
        10,
        400000,
    )
    has_rudder: bool | None = flag("Has a rudder; no if waterjets or azimuthing units do all the steering")
    design_speed: float | None = quantity("Design speed v_0 of the yacht rules, Pt.3 Ch.3 Sec.2 [1]", "kn", 3, 80)
    service_area: str | None = choice(
        "Service area notation", {"unlimited": ("unrestricted",), "R0": (), "R1": (), "R2": (), "R3": (), "RE": ()}
    )
    propulsion_shafts: int | None = whole("Number of propulsion shafts", 1, 8)
    has_engine: bool | None = flag("Say no for a yacht with no propulsion engine")
    has_windlass: bool | None = flag("Say no for a yacht with neither windlass nor chain stopper")
    has_ballast_keel: bool | None = flag("Say no for a sailing yacht with no ballast keel, such as a multihull")
    has_chainplates: bool | None = flag("Say no for a sailing yacht whose rig has no shrouds or stays")

    exposed_parts: dict[str, ExposedPart] = parts("Machinery and foundations exposed to cold air")
    emergency_power: EmergencyPower | None = part("Emergency power unit")
    ice_impact: IceImpact | None = part("Design ice forces on the hull of a Polar Class ship")
    equipment: dict[str, Equipment] = parts("Essential equipment, for accelerations from ice impact")
    ice_boxes: dict[str, IceBox] = parts("Ice boxes of a Polar Class ship")
