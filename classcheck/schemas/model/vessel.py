"""The vessel as a whole."""

import datetime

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
from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import choice, day, flag, quantity, text

ICE_CLASSES = {
    "IA Super": ("1A Super", "1A*", "IA*", "Ice(1A*)", "IAS", "1AS"),
    **{f"I{letter}": (f"1{letter}", f"Ice(1{letter})") for letter in "ABC"},
    **{f"PC{number}": (f"Polar Class {number}",) for number in range(1, 8)},
    "none": ("no", "no ice class"),
}


class Vessel(
    ice_machinery.Vessel,
    ice_strength.Vessel,
    torsion.Vessel,
    ice_hull.Vessel,
    fastening.Vessel,
    steering.Vessel,
    appendages.Vessel,
    machine_elements.Vessel,
    Component,
):
    """Main particulars and class notations."""

    name: str | None = text("Name or yard number")
    type: str | None = choice(
        "Type of vessel", ["motor yacht", "sailing yacht", "passenger ship", "cargo ship", "tug", "other"]
    )
    ice_class: str | None = choice("Ice class", ICE_CLASSES)
    icebreaker: bool | None = flag("Has the notation Icebreaker")
    contract_date: datetime.date | None = day("Date of the building contract, which selects the editions")
    length: float | None = quantity("Rule length", "m", 2, 500)
    breadth: float | None = quantity("Greatest breadth", "m", 1, 90)
    draught: float | None = quantity("Draught, fully loaded", "m", 0.1, 30)
    displacement: float | None = quantity("Displacement at that draught", "t", 0.2, 700000)
    speed_ahead: float | None = quantity("Greatest speed ahead", "kn", 1, 80)
    speed_astern: float | None = quantity("Greatest speed astern", "kn", 0, 40)
