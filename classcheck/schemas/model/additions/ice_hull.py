"""Fields that the main components gain for ice hull."""

import datetime

from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.fields import day, flag, part, parts, quantity, whole
from classcheck.schemas.model.hull import Hull
from classcheck.schemas.model.panel import Panel
from classcheck.schemas.model.starting_air import StartingAir


class Design(Fields):
    hull: Hull | None = part("Hull of an ice-strengthened ship")


class Vessel(Fields):
    ordered = ("service_speed <= speed_ahead",)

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


class Material(Fields):
    pass


class ShaftLine(Fields):
    air_started: bool | None = flag("The propulsion engine is started by compressed air")
    starting_air: StartingAir | None = part("Starting air of the propulsion engine")


class Shaft(Fields):
    pass


class Propeller(Fields):
    hull_clearance: float | None = quantity("Least distance from the propeller to the hull or stern frame", "m", 0, 10)
    strengthened_shell_length: float | None = quantity(
        "Lesser of the distances forward and aft of a wing propeller over which shell and framing are "
        "ice-strengthened down to the tank top",
        "m",
        0,
        50,
    )


class Blade(Fields):
    pass


class Hub(Fields):
    pass


class BladeBolts(Fields):
    pass


class Thruster(Fields):
    pass


class Rudder(Fields):
    scantling_speed: float | None = quantity("Ship speed for which the rudder and steering gear are sized", "kn", 1, 80)
    ice_panels: dict[str, Panel] = parts("Fields of rudder plating with their frames, for ice pressure")


class Bracket(Fields):
    pass
